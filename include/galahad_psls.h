/* PSLS builds positive-definite preconditioners. See docs/psls.md. */

#ifndef GALAHAD_PSLS_H
#define GALAHAD_PSLS_H

#include "galahad_precision.h"
#include "galahad_external.h"
#include "galahad_sls.h"

#ifdef __cplusplus
extern "C" {
#endif

struct psls_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ preconditioner;
    ipc_ semi_bandwidth;
    ipc_ scaling;
    ipc_ ordering;
    ipc_ max_col;
    ipc_ icfs_vectors;
    ipc_ mi28_lsize;
    ipc_ mi28_rsize;
    rpc_ min_diagonal;
    bool new_structure;
    bool get_semi_bandwidth;
    bool get_norm_residual;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct mi28_control mi28_control;
};

struct psls_time_type {
    real_sp_ total;
    real_sp_ assemble;
    real_sp_ analyse;
    real_sp_ factorize;
    real_sp_ solve;
    real_sp_ update;
    rpc_ clock_total;
    rpc_ clock_assemble;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
    rpc_ clock_update;
};

struct psls_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    ipc_ analyse_status;
    ipc_ factorize_status;
    ipc_ solve_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    ipc_ preconditioner;
    ipc_ semi_bandwidth;
    ipc_ reordered_semi_bandwidth;
    ipc_ out_of_range;
    ipc_ duplicates;
    ipc_ upper;
    ipc_ missing_diagonals;
    ipc_ semi_bandwidth_used;
    ipc_ neg1;
    ipc_ neg2;
    bool perturbed;
    rpc_ fill_in_ratio;
    rpc_ norm_residual;
    char bad_alloc[81];
    ipc_ mc61_info[10];
    rpc_ mc61_rinfo[15];
    struct psls_time_type time;
    struct sls_inform_type sls_inform;
    struct mi28_info mi28_info;
};

/* Makes a handle in *data and sets the default controls. */
void psls_initialize(void **data, struct psls_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void psls_read_specfile(struct psls_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void psls_import(struct psls_control_type *control, void **data, ipc_ *status, ipc_ n,
                 const char *type, ipc_ ne, const ipc_ *row, const ipc_ *col, const ipc_ *ptr);

/* Takes changed controls. */
void psls_reset_control(struct psls_control_type *control, void **data, ipc_ *status);

/* Builds the preconditioner from these values. */
void psls_form_preconditioner(void **data, ipc_ *status, ipc_ ne, const rpc_ *val);

/* Builds the preconditioner for the rows and columns in sub. */
void psls_form_subset_preconditioner(void **data, ipc_ *status, ipc_ ne, const rpc_ *val,
                                     ipc_ n_sub, const ipc_ *sub);

/* Removes the rows and columns in del from the preconditioner. */
void psls_update_preconditioner(void **data, ipc_ *status, ipc_ ne, const rpc_ *val, ipc_ n_del,
                                const ipc_ *del);

/* Overwrites sol with the preconditioned vector. */
void psls_apply_preconditioner(void **data, ipc_ *status, ipc_ n, rpc_ *sol);

/* Reports on the last call. */
void psls_information(void **data, struct psls_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void psls_terminate(void **data, struct psls_control_type *control,
                    struct psls_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
