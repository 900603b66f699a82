/* TREK solves the trust-region subproblem with one factorization. See docs/trek.md. */

#ifndef GALAHAD_TREK_H
#define GALAHAD_TREK_H

#include "galahad_precision.h"
#include "galahad_sls.h"
#include "galahad_trs.h"

#ifdef __cplusplus
extern "C" {
#endif

struct trek_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ eks_max;
    ipc_ it_max;
    rpc_ f;
    rpc_ reduction;
    rpc_ stop_residual;
    bool reorthogonalize;
    bool s_version_52;
    bool perturb_c;
    bool stop_check_all_orders;
    bool new_radius;
    bool new_values;
    bool space_critical;
    bool deallocate_error_fatal;
    char linear_solver[31];
    char linear_solver_for_s[31];
    char prefix[31];
    struct sls_control_type sls_control;
    struct sls_control_type sls_s_control;
    struct trs_control_type trs_control;
};

struct trek_time_type {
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

struct trek_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    ipc_ iter;
    ipc_ n_vec;
    rpc_ obj;
    rpc_ x_norm;
    rpc_ multiplier;
    rpc_ radius;
    rpc_ next_radius;
    rpc_ error;
    char bad_alloc[81];
    struct trek_time_type time;
    struct sls_inform_type sls_inform;
    struct sls_inform_type sls_s_inform;
    struct trs_inform_type trs_inform;
};

/* Makes a handle in *data and sets the default controls. */
void trek_initialize(void **data, struct trek_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void trek_read_specfile(struct trek_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void trek_import(struct trek_control_type *control, void **data, ipc_ *status, ipc_ n,
                 const char *H_type, ipc_ H_ne, const ipc_ *H_row, const ipc_ *H_col,
                 const ipc_ *H_ptr);

/* Takes the pattern of S, which defines the norm. */
void trek_s_import(void **data, ipc_ *status, ipc_ n, const char *S_type, ipc_ S_ne,
                   const ipc_ *S_row, const ipc_ *S_col, const ipc_ *S_ptr);

/* Takes changed controls. */
void trek_reset_control(struct trek_control_type *control, void **data, ipc_ *status);

/* Minimizes c'x + x'Hx/2 with ||x||_S <= radius. S_val may be NULL. */
void trek_solve_problem(void **data, ipc_ *status, ipc_ n, ipc_ H_ne, const rpc_ *H_val,
                        const rpc_ *c, rpc_ radius, rpc_ *x, ipc_ S_ne, const rpc_ *S_val);

/* Reports on the last call. */
void trek_information(void **data, struct trek_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void trek_terminate(void **data, struct trek_control_type *control,
                    struct trek_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
