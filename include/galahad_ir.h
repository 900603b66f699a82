/* IR refines the solution of a linear system. See docs/ir.md. */

#ifndef GALAHAD_IR_H
#define GALAHAD_IR_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

struct ir_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ itref_max;
    rpc_ acceptable_residual_relative;
    rpc_ acceptable_residual_absolute;
    rpc_ required_residual_relative;
    bool record_residuals;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct ir_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    rpc_ norm_initial_residual;
    rpc_ norm_final_residual;
};

/* Makes a handle in *data and sets the default controls. */
void ir_initialize(void **data, struct ir_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void ir_read_specfile(struct ir_control_type *control, const char *specfile);

/* Reports on the last call. */
void ir_information(void **data, struct ir_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void ir_terminate(void **data, struct ir_control_type *control, struct ir_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
