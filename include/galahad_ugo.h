/* UGO finds the global minimum of a function of one variable. See docs/ugo.md. */

#ifndef GALAHAD_UGO_H
#define GALAHAD_UGO_H

#include "galahad_precision.h"
#include "galahad_callbacks.h"

#ifdef __cplusplus
extern "C" {
#endif

struct ugo_control_type {
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ start_print;
    ipc_ stop_print;
    ipc_ print_gap;
    ipc_ maxit;
    ipc_ initial_points;
    ipc_ storage_increment;
    ipc_ buffer;
    ipc_ lipschitz_estimate_used;
    ipc_ next_interval_selection;
    ipc_ refine_with_newton;
    ipc_ alive_unit;
    char alive_file[31];
    rpc_ stop_length;
    rpc_ small_g_for_newton;
    rpc_ small_g;
    rpc_ obj_sufficient;
    rpc_ global_lipschitz_constant;
    rpc_ reliability_parameter;
    rpc_ lipschitz_lower_bound;
    rpc_ cpu_time_limit;
    rpc_ clock_time_limit;
    bool second_derivative_available;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct ugo_time_type {
    real_sp_ total;
    rpc_ clock_total;
};

struct ugo_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ iter;
    ipc_ f_eval;
    ipc_ g_eval;
    ipc_ h_eval;
    struct ugo_time_type time;
};

/* Makes a handle in *data and sets the default controls. */
void ugo_initialize(void **data, struct ugo_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void ugo_read_specfile(struct ugo_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void ugo_import(struct ugo_control_type *control, void **data, ipc_ *status, const rpc_ *x_l,
                const rpc_ *x_u);

/* Takes changed controls. */
void ugo_reset_control(struct ugo_control_type *control, void **data, ipc_ *status);

/* Minimizes, calling eval_fgh for values and derivatives. */
void ugo_solve_direct(void **data, void *userdata, ipc_ *status, rpc_ *x, rpc_ *f, rpc_ *g, rpc_ *h,
                      galahad_fgh *eval_fgh);

/* Minimizes by reverse communication: a positive status asks for values at x. */
void ugo_solve_reverse(void **data, ipc_ *status, ipc_ *eval_status, rpc_ *x, rpc_ *f, rpc_ *g,
                       rpc_ *h);

/* Gives the length of the longest subinterval that is still to be searched. */
void ugo_get_dx_best(void **data, ipc_ *status, rpc_ *dx_best);

/* Reports on the last call. */
void ugo_information(void **data, struct ugo_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void ugo_terminate(void **data, struct ugo_control_type *control, struct ugo_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
