/* MIQR computes the factor R of a multilevel incomplete QR factorization. See docs/miqr.md. */

#ifndef GALAHAD_MIQR_H
#define GALAHAD_MIQR_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

struct miqr_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ max_level;
    ipc_ max_order;
    ipc_ max_fill;
    ipc_ max_fill_q;
    ipc_ increase_size;
    ipc_ buffer;
    rpc_ smallest_diag;
    rpc_ tol_level;
    rpc_ tol_orthogonal;
    rpc_ tol_orthogonal_increase;
    rpc_ average_max_fill;
    rpc_ average_max_fill_q;
    rpc_ tol_drop;
    rpc_ cpu_time_limit;
    rpc_ clock_time_limit;
    bool transpose;
    bool multi_level;
    bool sort;
    bool deallocate_after_factorization;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct miqr_time_type {
    rpc_ total;
    rpc_ levels;
    rpc_ iqr;
    rpc_ form;
    rpc_ apply;
    rpc_ clock_total;
    rpc_ clock_levels;
    rpc_ clock_iqr;
    rpc_ clock_form;
    rpc_ clock_apply;
};

struct miqr_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    int64_t entries_in_factors;
    int64_t drop;
    int64_t zero_diagonals;
    char bad_alloc[81];
    struct miqr_time_type time;
};

/* Makes a handle in *data and sets the default controls. */
void miqr_initialize(void **data, struct miqr_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void miqr_read_specfile(struct miqr_control_type *control, const char *specfile);

/* Takes the controls and the structure of the m by n matrix A. */
void miqr_import(struct miqr_control_type *control, void **data, ipc_ *status, ipc_ m, ipc_ n,
                 const char *A_type, ipc_ A_ne, const ipc_ *A_row, const ipc_ *A_col,
                 const ipc_ *A_ptr);

/* Takes changed controls. */
void miqr_reset_control(struct miqr_control_type *control, void **data, ipc_ *status);

/* Computes R from these values: of order n for A, or of order m for A' if control.transpose is set. */
void miqr_form(void **data, ipc_ *status, ipc_ A_ne, const rpc_ *A_val);

/* Overwrites sol with the solution of R x = sol, or of R' x = sol if trans is true. n is the order of R. */
void miqr_apply(void **data, ipc_ *status, ipc_ n, rpc_ *sol, bool trans);

/* Reports on the last call. */
void miqr_information(void **data, struct miqr_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void miqr_terminate(void **data, struct miqr_control_type *control,
                    struct miqr_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
