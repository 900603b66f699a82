/* EQP solves quadratic programs with equality constraints. See docs/eqp.md. */

#ifndef GALAHAD_EQP_H
#define GALAHAD_EQP_H

#include "galahad_precision.h"
#include "galahad_fdc.h"
#include "galahad_gltr.h"
#include "galahad_sbls.h"

#ifdef __cplusplus
extern "C" {
#endif

struct eqp_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ factorization;
    ipc_ max_col;
    ipc_ indmin;
    ipc_ valmin;
    ipc_ len_ulsmin;
    ipc_ itref_max;
    ipc_ cg_maxit;
    ipc_ preconditioner;
    ipc_ semi_bandwidth;
    ipc_ new_a;
    ipc_ new_h;
    ipc_ sif_file_device;
    rpc_ pivot_tol;
    rpc_ pivot_tol_for_basis;
    rpc_ zero_pivot;
    rpc_ inner_fraction_opt;
    rpc_ radius;
    rpc_ min_diagonal;
    rpc_ max_infeasibility_relative;
    rpc_ max_infeasibility_absolute;
    rpc_ inner_stop_relative;
    rpc_ inner_stop_absolute;
    rpc_ inner_stop_inter;
    bool find_basis_by_transpose;
    bool remove_dependencies;
    bool space_critical;
    bool deallocate_error_fatal;
    bool generate_sif_file;
    char sif_file_name[31];
    char prefix[31];
    struct fdc_control_type fdc_control;
    struct sbls_control_type sbls_control;
    struct gltr_control_type gltr_control;
};

struct eqp_time_type {
    rpc_ total;
    rpc_ find_dependent;
    rpc_ factorize;
    rpc_ solve;
    rpc_ solve_inter;
    rpc_ clock_total;
    rpc_ clock_find_dependent;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

struct eqp_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ cg_iter;
    ipc_ cg_iter_inter;
    int64_t factorization_integer;
    int64_t factorization_real;
    rpc_ obj;
    struct eqp_time_type time;
    struct fdc_inform_type fdc_inform;
    struct sbls_inform_type sbls_inform;
    struct gltr_inform_type gltr_inform;
};

/* Makes a handle in *data and sets the default controls. */
void eqp_initialize(void **data, struct eqp_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void eqp_read_specfile(struct eqp_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void eqp_import(struct eqp_control_type *control, void **data, ipc_ *status, ipc_ n, ipc_ m,
                const char *H_type, ipc_ H_ne, const ipc_ *H_row, const ipc_ *H_col,
                const ipc_ *H_ptr, const char *A_type, ipc_ A_ne, const ipc_ *A_row,
                const ipc_ *A_col, const ipc_ *A_ptr);

/* Takes changed controls. */
void eqp_reset_control(struct eqp_control_type *control, void **data, ipc_ *status);

/* Minimizes f + g'x + x'Hx/2 subject to Ax + c = 0; y receives the multipliers. */
void eqp_solve_qp(void **data, ipc_ *status, ipc_ n, ipc_ m, ipc_ h_ne, const rpc_ *H_val,
                  const rpc_ *g, rpc_ f, ipc_ a_ne, const rpc_ *A_val, rpc_ *c, rpc_ *x, rpc_ *y);

/* Minimizes f + g'x + ||W(x - x0)||^2/2 subject to Ax + c = 0. */
void eqp_solve_sldqp(void **data, ipc_ *status, ipc_ n, ipc_ m, const rpc_ *w, const rpc_ *x0,
                     const rpc_ *g, rpc_ f, ipc_ a_ne, const rpc_ *A_val, rpc_ *c, rpc_ *x,
                     rpc_ *y);

/* Solves again for new g, f and c, without factorizing. */
void eqp_resolve_qp(void **data, ipc_ *status, ipc_ n, ipc_ m, const rpc_ *g, rpc_ f, rpc_ *c,
                    rpc_ *x, rpc_ *y);

/* Reports on the last call. */
void eqp_information(void **data, struct eqp_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void eqp_terminate(void **data, struct eqp_control_type *control, struct eqp_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
