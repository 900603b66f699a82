/* RQS solves the regularised subproblem by factorizations. See docs/rqs.md. */

#ifndef GALAHAD_RQS_H
#define GALAHAD_RQS_H

#include "galahad_precision.h"
#include "galahad_ir.h"
#include "galahad_sls.h"

#ifdef __cplusplus
extern "C" {
#endif

struct rqs_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ problem;
    ipc_ print_level;
    ipc_ dense_factorization;
    ipc_ new_h;
    ipc_ new_m;
    ipc_ new_a;
    ipc_ max_factorizations;
    ipc_ inverse_itmax;
    ipc_ taylor_max_degree;
    rpc_ initial_multiplier;
    rpc_ lower;
    rpc_ upper;
    rpc_ stop_normal;
    rpc_ stop_hard;
    rpc_ start_invit_tol;
    rpc_ start_invitmax_tol;
    bool use_initial_multiplier;
    bool initialize_approx_eigenvector;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char definite_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct ir_control_type ir_control;
};

struct rqs_time_type {
    rpc_ total;
    rpc_ assemble;
    rpc_ analyse;
    rpc_ factorize;
    rpc_ solve;
    rpc_ clock_total;
    rpc_ clock_assemble;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

struct rqs_history_type {
    rpc_ lambda;
    rpc_ x_norm;
};

struct rqs_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    ipc_ factorizations;
    int64_t max_entries_factors;
    ipc_ len_history;
    rpc_ obj;
    rpc_ obj_regularized;
    rpc_ x_norm;
    rpc_ multiplier;
    rpc_ pole;
    bool dense_factorization;
    bool hard_case;
    char bad_alloc[81];
    struct rqs_time_type time;
    struct rqs_history_type history[100];
    struct sls_inform_type sls_inform;
    struct ir_inform_type ir_inform;
};

/* Makes a handle in *data and sets the default controls. */
void rqs_initialize(void **data, struct rqs_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void rqs_read_specfile(struct rqs_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void rqs_import(struct rqs_control_type *control, void **data, ipc_ *status, ipc_ n,
                const char *H_type, ipc_ H_ne, const ipc_ *H_row, const ipc_ *H_col,
                const ipc_ *H_ptr);

/* Takes the pattern of M, which defines the norm. */
void rqs_import_m(void **data, ipc_ *status, ipc_ n, const char *M_type, ipc_ M_ne,
                  const ipc_ *M_row, const ipc_ *M_col, const ipc_ *M_ptr);

/* Takes the pattern of A, for the constraints Ax = 0. */
void rqs_import_a(void **data, ipc_ *status, ipc_ m, const char *A_type, ipc_ A_ne,
                  const ipc_ *A_row, const ipc_ *A_col, const ipc_ *A_ptr);

/* Takes changed controls. */
void rqs_reset_control(struct rqs_control_type *control, void **data, ipc_ *status);

/* Minimizes f + c'x + x'Hx/2 + weight/power ||x||_M^power with Ax = 0.
 * M_val, A_val and y may be NULL. */
void rqs_solve_problem(void **data, ipc_ *status, ipc_ n, rpc_ power, rpc_ weight, rpc_ f,
                       const rpc_ *c, ipc_ H_ne, const rpc_ *H_val, rpc_ *x, ipc_ M_ne,
                       const rpc_ *M_val, ipc_ m, ipc_ A_ne, const rpc_ *A_val, rpc_ *y);

/* Reports on the last call. */
void rqs_information(void **data, struct rqs_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void rqs_terminate(void **data, struct rqs_control_type *control, struct rqs_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
