/* LSRT solves regularised linear least squares. See docs/lsrt.md. */

#ifndef GALAHAD_LSRT_H
#define GALAHAD_LSRT_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

struct lsrt_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ start_print;
    ipc_ stop_print;
    ipc_ print_gap;
    ipc_ itmin;
    ipc_ itmax;
    ipc_ bitmax;
    ipc_ extra_vectors;
    ipc_ stopping_rule;
    ipc_ freq;
    rpc_ stop_relative;
    rpc_ stop_absolute;
    rpc_ fraction_opt;
    rpc_ time_limit;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct lsrt_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ iter;
    ipc_ iter_pass2;
    ipc_ biters;
    ipc_ biter_min;
    ipc_ biter_max;
    rpc_ obj;
    rpc_ multiplier;
    rpc_ x_norm;
    rpc_ r_norm;
    rpc_ Atr_norm;
    rpc_ biter_mean;
};

/* Makes a handle in *data and sets the default controls. */
void lsrt_initialize(void **data, struct lsrt_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void lsrt_read_specfile(struct lsrt_control_type *control, const char *specfile);

/* Takes the controls. */
void lsrt_import_control(struct lsrt_control_type *control, void **data, ipc_ *status);

/* Solves by reverse communication. Enter with status 1 and u = b.
 * Status 2 asks for u += A v, 3 for v += A'u, and 4 for u = b again. */
void lsrt_solve_problem(void **data, ipc_ *status, ipc_ m, ipc_ n, rpc_ power, rpc_ weight, rpc_ *x,
                        rpc_ *u, rpc_ *v);

/* Reports on the last call. */
void lsrt_information(void **data, struct lsrt_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void lsrt_terminate(void **data, struct lsrt_control_type *control,
                    struct lsrt_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
