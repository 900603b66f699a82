/* FDC finds dependent linear constraints. See docs/fdc.md. */

#ifndef GALAHAD_FDC_H
#define GALAHAD_FDC_H

#include "galahad_precision.h"
#include "galahad_sls.h"
#include "galahad_uls.h"

#ifdef __cplusplus
extern "C" {
#endif

struct fdc_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ indmin;
    ipc_ valmin;
    rpc_ pivot_tol;
    rpc_ zero_pivot;
    rpc_ max_infeas;
    bool use_sls;
    bool scale;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct uls_control_type uls_control;
};

struct fdc_time_type {
    rpc_ total;
    rpc_ analyse;
    rpc_ factorize;
    rpc_ clock_total;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
};

struct fdc_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ factorization_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    rpc_ non_negligible_pivot;
    struct fdc_time_type time;
    struct sls_inform_type sls_inform;
    struct uls_inform_type uls_inform;
};

/* Makes a handle in *data and sets the default controls. */
void fdc_initialize(void **data, struct fdc_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void fdc_read_specfile(struct fdc_control_type *control, const char *specfile);

/* Lists in depen the rows of Ax = b that depend on the others. */
void fdc_find_dependent_rows(struct fdc_control_type *control, void **data,
                             struct fdc_inform_type *inform, ipc_ *status, ipc_ m, ipc_ n,
                             ipc_ A_ne, const ipc_ *A_col, const ipc_ *A_ptr, const rpc_ *A_val,
                             const rpc_ *b, ipc_ *n_depen, ipc_ *depen);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void fdc_terminate(void **data, struct fdc_control_type *control, struct fdc_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
