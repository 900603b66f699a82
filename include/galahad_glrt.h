/* GLRT solves the regularised subproblem from products, by the Lanczos method. See docs/glrt.md. */

#ifndef GALAHAD_GLRT_H
#define GALAHAD_GLRT_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

struct glrt_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ itmax;
    ipc_ stopping_rule;
    ipc_ freq;
    ipc_ extra_vectors;
    ipc_ ritz_printout_device;
    rpc_ stop_relative;
    rpc_ stop_absolute;
    rpc_ fraction_opt;
    rpc_ rminvr_zero;
    rpc_ f_0;
    bool unitm;
    bool impose_descent;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};

struct glrt_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ iter;
    ipc_ iter_pass2;
    rpc_ obj;
    rpc_ obj_regularized;
    rpc_ multiplier;
    rpc_ xpo_norm;
    rpc_ leftmost;
    bool negative_curvature;
    bool hard_case;
};

/* Makes a handle in *data and sets the default controls. */
void glrt_initialize(void **data, struct glrt_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void glrt_read_specfile(struct glrt_control_type *control, const char *specfile);

/* Takes the controls. */
void glrt_import_control(struct glrt_control_type *control, void **data, ipc_ *status);

/* Solves by reverse communication. Enter with status 1 (6 for a larger weight) and r = c.
 * Status 2 asks for vector = M^-1 vector, 3 for vector = H vector, and 4 for r = c again. */
void glrt_solve_problem(void **data, ipc_ *status, ipc_ n, rpc_ power, rpc_ weight, rpc_ *x,
                        rpc_ *r, rpc_ *vector);

/* Reports on the last call. */
void glrt_information(void **data, struct glrt_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void glrt_terminate(void **data, struct glrt_control_type *control,
                    struct glrt_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
