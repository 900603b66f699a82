/* BSC forms the Schur complement A D A'. See docs/bsc.md. */

#ifndef GALAHAD_BSC_H
#define GALAHAD_BSC_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

struct bsc_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ max_col;
    ipc_ new_a;
    ipc_ extra_space_s;
    bool s_also_by_column;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct bsc_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ max_col_a;
    ipc_ exceeds_max_col;
    rpc_ time;
    rpc_ clock_time;
};

/* Makes a handle in *data and sets the default controls. */
void bsc_initialize(void **data, struct bsc_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void bsc_read_specfile(struct bsc_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void bsc_import(struct bsc_control_type *control, void **data, ipc_ *status, ipc_ m, ipc_ n,
                const char *A_type, ipc_ A_ne, const ipc_ *A_row, const ipc_ *A_col,
                const ipc_ *A_ptr, ipc_ *S_ne);

/* Takes changed controls. */
void bsc_reset_control(struct bsc_control_type *control, void **data, ipc_ *status);

/* Writes the lower triangle of S = A D A'. S_ptr and D may be NULL. */
void bsc_form_s(void **data, ipc_ *status, ipc_ m, ipc_ n, ipc_ a_ne, const rpc_ *A_val, ipc_ s_ne,
                ipc_ *S_row, ipc_ *S_col, ipc_ *S_ptr, rpc_ *S_val, const rpc_ *D);

/* Reports on the last call. */
void bsc_information(void **data, struct bsc_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void bsc_terminate(void **data, struct bsc_control_type *control, struct bsc_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
