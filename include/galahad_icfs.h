/* ICFS computes an incomplete Cholesky factor L. See docs/icfs.md. */

#ifndef GALAHAD_ICFS_H
#define GALAHAD_ICFS_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

struct icfs_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ icfs_vectors;
    rpc_ shift;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
};

struct icfs_time_type {
    real_sp_ total;
    real_sp_ factorize;
    real_sp_ solve;
    rpc_ clock_total;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

struct icfs_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ mc61_info[10];
    rpc_ mc61_rinfo[15];
    struct icfs_time_type time;
};

/* Makes a handle in *data and sets the default controls. */
void icfs_initialize(void **data, struct icfs_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void icfs_read_specfile(struct icfs_control_type *control, const char *specfile);

/* Takes changed controls, f_indexing among them. There is no import, so call this to set any. */
void icfs_reset_control(struct icfs_control_type *control, void **data, ipc_ *status);

/* Computes L from the diagonal, and from the strict lower triangle stored by columns. */
void icfs_factorize_matrix(void **data, ipc_ *status, ipc_ n, const ipc_ *ptr, const ipc_ *row,
                           const rpc_ *diag, const rpc_ *val);

/* Overwrites sol with the solution of L x = sol, or of L' x = sol if trans is true. */
void icfs_solve_system(void **data, ipc_ *status, ipc_ n, rpc_ *sol, bool trans);

/* Gives the shift that the last factorization used. */
void icfs_get_shift(void **data, ipc_ *status, rpc_ *shift);

/* Reports on the last call. */
void icfs_information(void **data, struct icfs_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void icfs_terminate(void **data, struct icfs_control_type *control,
                    struct icfs_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
