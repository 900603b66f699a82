/* SBLS factorizes and solves symmetric block (saddle-point) systems. See docs/sbls.md. */

#ifndef GALAHAD_SBLS_H
#define GALAHAD_SBLS_H

#include "galahad_precision.h"
#include "galahad_sls.h"
#include "galahad_uls.h"

#ifdef __cplusplus
extern "C" {
#endif

struct sbls_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ indmin;
    ipc_ valmin;
    ipc_ len_ulsmin;
    ipc_ itref_max;
    ipc_ maxit_pcg;
    ipc_ new_a;
    ipc_ new_h;
    ipc_ new_c;
    ipc_ preconditioner;
    ipc_ semi_bandwidth;
    ipc_ factorization;
    ipc_ max_col;
    ipc_ scaling;
    ipc_ ordering;
    rpc_ pivot_tol;
    rpc_ pivot_tol_for_basis;
    rpc_ zero_pivot;
    rpc_ static_tolerance;
    rpc_ static_level;
    rpc_ min_diagonal;
    rpc_ stop_absolute;
    rpc_ stop_relative;
    bool remove_dependencies;
    bool find_basis_by_transpose;
    bool affine;
    bool allow_singular;
    bool perturb_to_make_definite;
    bool get_norm_residual;
    bool check_basis;
    bool space_critical;
    bool deallocate_error_fatal;
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char unsymmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct uls_control_type uls_control;
};

struct sbls_time_type {
    rpc_ total;
    rpc_ form;
    rpc_ factorize;
    rpc_ apply;
    rpc_ clock_total;
    rpc_ clock_form;
    rpc_ clock_factorize;
    rpc_ clock_apply;
};

struct sbls_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ sort_status;
    int64_t factorization_integer;
    int64_t factorization_real;
    ipc_ preconditioner;
    ipc_ factorization;
    ipc_ d_plus;
    ipc_ rank;
    bool rank_def;
    bool perturbed;
    ipc_ iter_pcg;
    rpc_ norm_residual;
    bool alternative;
    struct sbls_time_type time;
    struct sls_inform_type sls_inform;
    struct uls_inform_type uls_inform;
};

/* Makes a handle in *data and sets the default controls. */
void sbls_initialize(void **data, struct sbls_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void sbls_read_specfile(struct sbls_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void sbls_import(struct sbls_control_type *control, void **data, ipc_ *status, ipc_ n, ipc_ m,
                 const char *H_type, ipc_ H_ne, const ipc_ *H_row, const ipc_ *H_col,
                 const ipc_ *H_ptr, const char *A_type, ipc_ A_ne, const ipc_ *A_row,
                 const ipc_ *A_col, const ipc_ *A_ptr, const char *C_type, ipc_ C_ne,
                 const ipc_ *C_row, const ipc_ *C_col, const ipc_ *C_ptr);

/* Takes changed controls. */
void sbls_reset_control(struct sbls_control_type *control, void **data, ipc_ *status);

/* Forms and factorizes the block matrix with these values. */
void sbls_factorize_matrix(void **data, ipc_ *status, ipc_ n, ipc_ h_ne, const rpc_ *H_val,
                           ipc_ a_ne, const rpc_ *A_val, ipc_ c_ne, const rpc_ *C_val,
                           const rpc_ *D);

/* Overwrites the right-hand side sol, of length n + m, with the solution. */
void sbls_solve_system(void **data, ipc_ *status, ipc_ n, ipc_ m, rpc_ *sol);

/* Reports on the last call. */
void sbls_information(void **data, struct sbls_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void sbls_terminate(void **data, struct sbls_control_type *control,
                    struct sbls_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
