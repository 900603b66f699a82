/* ULS solves sparse unsymmetric linear systems. See docs/uls.md. */

#ifndef GALAHAD_ULS_H
#define GALAHAD_ULS_H

#include "galahad_precision.h"
#include "galahad_external.h"

#ifdef __cplusplus
extern "C" {
#endif

struct uls_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ warning;
    ipc_ out;
    ipc_ print_level;
    ipc_ print_level_solver;
    ipc_ initial_fill_in_factor;
    ipc_ min_real_factor_size;
    ipc_ min_integer_factor_size;
    int64_t max_factor_size;
    ipc_ blas_block_size_factorize;
    ipc_ blas_block_size_solve;
    ipc_ pivot_control;
    ipc_ pivot_search_limit;
    ipc_ minimum_size_for_btf;
    ipc_ max_iterative_refinements;
    bool stop_if_singular;
    rpc_ array_increase_factor;
    rpc_ switch_to_full_code_density;
    rpc_ array_decrease_factor;
    rpc_ relative_pivot_tolerance;
    rpc_ absolute_pivot_tolerance;
    rpc_ zero_tolerance;
    rpc_ acceptable_residual_relative;
    rpc_ acceptable_residual_absolute;
    char prefix[31];
};

struct uls_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ more_info;
    int64_t out_of_range;
    int64_t duplicates;
    int64_t entries_dropped;
    int64_t workspace_factors;
    ipc_ compresses;
    int64_t entries_in_factors;
    ipc_ rank;
    ipc_ structural_rank;
    ipc_ pivot_control;
    ipc_ iterative_refinements;
    bool alternative;
    char solver[21];
    struct gls_ainfo_type gls_ainfo;
    struct gls_finfo_type gls_finfo;
    struct gls_sinfo_type gls_sinfo;
    struct ma48_ainfo ma48_ainfo;
    struct ma48_finfo ma48_finfo;
    struct ma48_sinfo ma48_sinfo;
    ipc_ lapack_error;
};

/* Makes a handle in *data and sets the default controls. */
void uls_initialize(const char *solver, void **data, struct uls_control_type *control,
                    ipc_ *status);

/* Sets the controls that a specfile names. */
void uls_read_specfile(struct uls_control_type *control, const char *specfile);

/* Takes the controls and the matrix, and factorizes it. */
void uls_factorize_matrix(struct uls_control_type *control, void **data, ipc_ *status, ipc_ m,
                          ipc_ n, const char *type, ipc_ ne, const rpc_ *val, const ipc_ *row,
                          const ipc_ *col, const ipc_ *ptr);

/* Takes changed controls. */
void uls_reset_control(struct uls_control_type *control, void **data, ipc_ *status);

/* Overwrites the right-hand side sol with the solution, for the transpose if trans is set. */
void uls_solve_system(void **data, ipc_ *status, ipc_ m, ipc_ n, rpc_ *sol, bool trans);

/* Reports on the last call. */
void uls_information(void **data, struct uls_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void uls_terminate(void **data, struct uls_control_type *control, struct uls_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
