/* GLTR solves the trust-region subproblem from products, by the Lanczos method. See docs/gltr.md. */

#ifndef GALAHAD_GLTR_H
#define GALAHAD_GLTR_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

struct gltr_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ itmax;
    ipc_ Lanczos_itmax;
    ipc_ extra_vectors;
    ipc_ ritz_printout_device;
    rpc_ stop_relative;
    rpc_ stop_absolute;
    rpc_ fraction_opt;
    rpc_ f_min;
    rpc_ rminvr_zero;
    rpc_ f_0;
    bool unitm;
    bool steihaug_toint;
    bool boundary;
    bool equality_problem;
    bool space_critical;
    bool deallocate_error_fatal;
    bool print_ritz_values;
    char ritz_file_name[31];
    char prefix[31];
};

struct gltr_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ iter;
    ipc_ iter_pass2;
    rpc_ obj;
    rpc_ multiplier;
    rpc_ mnormx;
    rpc_ piv;
    rpc_ curv;
    rpc_ rayleigh;
    rpc_ leftmost;
    bool negative_curvature;
    bool hard_case;
};

/* Makes a handle in *data and sets the default controls. */
void gltr_initialize(void **data, struct gltr_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void gltr_read_specfile(struct gltr_control_type *control, const char *specfile);

/* Takes the controls. */
void gltr_import_control(struct gltr_control_type *control, void **data, ipc_ *status);

/* Solves by reverse communication. Enter with status 1 (4 for a smaller radius) and r = c.
 * Status 2 asks for vector = M^-1 vector, 3 for vector = H vector, and 5 for r = c again. */
void gltr_solve_problem(void **data, ipc_ *status, ipc_ n, rpc_ radius, rpc_ *x, rpc_ *r,
                        rpc_ *vector);

/* Reports on the last call. */
void gltr_information(void **data, struct gltr_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void gltr_terminate(void **data, struct gltr_control_type *control,
                    struct gltr_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
