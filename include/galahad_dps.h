/* DPS solves both subproblems in a diagonalising norm. See docs/dps.md. */

#ifndef GALAHAD_DPS_H
#define GALAHAD_DPS_H

#include "galahad_precision.h"
#include "galahad_sls.h"

#ifdef __cplusplus
extern "C" {
#endif

struct dps_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ problem;
    ipc_ print_level;
    ipc_ new_h;
    ipc_ taylor_max_degree;
    rpc_ eigen_min;
    rpc_ lower;
    rpc_ upper;
    rpc_ stop_normal;
    rpc_ stop_absolute_normal;
    bool goldfarb;
    bool space_critical;
    bool deallocate_error_fatal;
    char problem_file[31];
    char symmetric_linear_solver[31];
    char prefix[31];
    struct sls_control_type sls_control;
};

struct dps_time_type {
    rpc_ total;
    rpc_ analyse;
    rpc_ factorize;
    rpc_ solve;
    rpc_ clock_total;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

struct dps_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    ipc_ mod_1by1;
    ipc_ mod_2by2;
    rpc_ obj;
    rpc_ obj_regularized;
    rpc_ x_norm;
    rpc_ multiplier;
    rpc_ pole;
    bool hard_case;
    char bad_alloc[81];
    struct dps_time_type time;
    struct sls_inform_type sls_inform;
};

/* Makes a handle in *data and sets the default controls. */
void dps_initialize(void **data, struct dps_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void dps_read_specfile(struct dps_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void dps_import(struct dps_control_type *control, void **data, ipc_ *status, ipc_ n,
                const char *H_type, ipc_ ne, const ipc_ *H_row, const ipc_ *H_col,
                const ipc_ *H_ptr);

/* Takes changed controls. */
void dps_reset_control(struct dps_control_type *control, void **data, ipc_ *status);

/* Factorizes H and solves the trust-region problem. */
void dps_solve_tr_problem(void **data, ipc_ *status, ipc_ n, ipc_ ne, rpc_ *H_val, rpc_ *c, rpc_ f,
                          rpc_ radius, rpc_ *x);

/* Factorizes H and solves the regularised problem. */
void dps_solve_rq_problem(void **data, ipc_ *status, ipc_ n, ipc_ ne, rpc_ *H_val, rpc_ *c, rpc_ f,
                          rpc_ power, rpc_ weight, rpc_ *x);

/* Solves a trust-region problem with the same H. */
void dps_resolve_tr_problem(void **data, ipc_ *status, ipc_ n, rpc_ *c, rpc_ f, rpc_ radius,
                            rpc_ *x);

/* Solves a regularised problem with the same H. */
void dps_resolve_rq_problem(void **data, ipc_ *status, ipc_ n, rpc_ *c, rpc_ f, rpc_ power,
                            rpc_ weight, rpc_ *x);

/* Reports on the last call. */
void dps_information(void **data, struct dps_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void dps_terminate(void **data, struct dps_control_type *control, struct dps_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
