/* NREK solves the regularised subproblem with one factorization. See docs/nrek.md. */

#ifndef GALAHAD_NREK_H
#define GALAHAD_NREK_H

#include "galahad_precision.h"
#include "galahad_rqs.h"
#include "galahad_sls.h"

#ifdef __cplusplus
extern "C" {
#endif

struct nrek_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ eks_max;
    ipc_ it_max;
    rpc_ f;
    rpc_ increase;
    rpc_ stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_weight;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct sls_control_type sls_s_control;
    struct rqs_control_type rqs_control;
};

struct nrek_time_type {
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

struct nrek_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    ipc_ iter;
    ipc_ n_vec;
    rpc_ obj;
    rpc_ obj_regularized;
    rpc_ x_norm;
    rpc_ multiplier;
    rpc_ weight;
    rpc_ next_weight;
    rpc_ error;
    char bad_alloc[81];
    struct nrek_time_type time;
    struct sls_inform_type sls_inform;
    struct sls_inform_type sls_s_inform;
    struct rqs_inform_type rqs_inform;
};

/* Makes a handle in *data and sets the default controls. */
void nrek_initialize(void **data, struct nrek_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void nrek_read_specfile(struct nrek_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void nrek_import(struct nrek_control_type *control, void **data, ipc_ *status, ipc_ n,
                 const char *H_type, ipc_ H_ne, const ipc_ *H_row, const ipc_ *H_col,
                 const ipc_ *H_ptr);

/* Takes the pattern of S, which defines the norm. */
void nrek_s_import(void **data, ipc_ *status, ipc_ n, const char *S_type, ipc_ S_ne,
                   const ipc_ *S_row, const ipc_ *S_col, const ipc_ *S_ptr);

/* Takes changed controls. */
void nrek_reset_control(struct nrek_control_type *control, void **data, ipc_ *status);

/* Minimizes c'x + x'Hx/2 + weight/power ||x||_S^power. S_val may be NULL. */
void nrek_solve_problem(void **data, ipc_ *status, ipc_ n, ipc_ H_ne, const rpc_ *H_val,
                        const rpc_ *c, rpc_ power, rpc_ weight, rpc_ *x, ipc_ S_ne,
                        const rpc_ *S_val);

/* Reports on the last call. */
void nrek_information(void **data, struct nrek_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void nrek_terminate(void **data, struct nrek_control_type *control,
                    struct nrek_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
