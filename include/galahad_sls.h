/* SLS solves sparse symmetric linear systems. See docs/sls.md. */

#ifndef GALAHAD_SLS_H
#define GALAHAD_SLS_H

#include "galahad_precision.h"
#include "galahad_external.h"

#ifdef __cplusplus
extern "C" {
#endif

struct sls_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ warning;
    ipc_ out;
    ipc_ statistics;
    ipc_ print_level;
    ipc_ print_level_solver;
    ipc_ bits;
    ipc_ block_size_kernel;
    ipc_ block_size_elimination;
    ipc_ blas_block_size_factorize;
    ipc_ blas_block_size_solve;
    ipc_ node_amalgamation;
    ipc_ initial_pool_size;
    ipc_ min_real_factor_size;
    ipc_ min_integer_factor_size;
    int64_t max_real_factor_size;
    int64_t max_integer_factor_size;
    int64_t max_in_core_store;
    rpc_ array_increase_factor;
    rpc_ array_decrease_factor;
    ipc_ pivot_control;
    ipc_ ordering;
    ipc_ full_row_threshold;
    ipc_ row_search_indefinite;
    ipc_ scaling;
    ipc_ scale_maxit;
    rpc_ scale_thresh;
    rpc_ relative_pivot_tolerance;
    rpc_ minimum_pivot_tolerance;
    rpc_ absolute_pivot_tolerance;
    rpc_ zero_tolerance;
    rpc_ zero_pivot_tolerance;
    rpc_ negative_pivot_tolerance;
    rpc_ static_pivot_tolerance;
    rpc_ static_level_switch;
    rpc_ consistency_tolerance;
    ipc_ max_iterative_refinements;
    rpc_ acceptable_residual_relative;
    rpc_ acceptable_residual_absolute;
    bool multiple_rhs;
    bool generate_matrix_file;
    ipc_ matrix_file_device;
    char matrix_file_name[31];
    char out_of_core_directory[401];
    char out_of_core_integer_factor_file[401];
    char out_of_core_real_factor_file[401];
    char out_of_core_real_work_file[401];
    char out_of_core_indefinite_file[401];
    char out_of_core_restart_file[501];
    char prefix[31];
    struct nodend_control_type nodend_control;
};

struct sls_time_type {
    rpc_ total;
    rpc_ analyse;
    rpc_ factorize;
    rpc_ solve;
    rpc_ order_external;
    rpc_ analyse_external;
    rpc_ factorize_external;
    rpc_ solve_external;
    rpc_ clock_total;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
    rpc_ clock_order_external;
    rpc_ clock_analyse_external;
    rpc_ clock_factorize_external;
    rpc_ clock_solve_external;
};

struct sls_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ more_info;
    ipc_ entries;
    ipc_ out_of_range;
    ipc_ duplicates;
    ipc_ upper;
    ipc_ missing_diagonals;
    ipc_ max_depth_assembly_tree;
    ipc_ nodes_assembly_tree;
    int64_t real_size_desirable;
    int64_t integer_size_desirable;
    int64_t real_size_necessary;
    int64_t integer_size_necessary;
    int64_t real_size_factors;
    int64_t integer_size_factors;
    int64_t entries_in_factors;
    ipc_ max_task_pool_size;
    ipc_ max_front_size;
    ipc_ compresses_real;
    ipc_ compresses_integer;
    ipc_ two_by_two_pivots;
    ipc_ semi_bandwidth;
    ipc_ delayed_pivots;
    ipc_ pivot_sign_changes;
    ipc_ static_pivots;
    ipc_ first_modified_pivot;
    ipc_ rank;
    ipc_ negative_eigenvalues;
    ipc_ num_zero;
    ipc_ iterative_refinements;
    int64_t flops_assembly;
    int64_t flops_elimination;
    int64_t flops_blas;
    rpc_ largest_modified_pivot;
    rpc_ minimum_scaling_factor;
    rpc_ maximum_scaling_factor;
    rpc_ condition_number_1;
    rpc_ condition_number_2;
    rpc_ backward_error_1;
    rpc_ backward_error_2;
    rpc_ forward_error;
    bool alternative;
    char solver[21];
    struct sls_time_type time;
    struct sils_ainfo_type sils_ainfo;
    struct sils_finfo_type sils_finfo;
    struct sils_sinfo_type sils_sinfo;
    struct ma57_ainfo ma57_ainfo;
    struct ma57_finfo ma57_finfo;
    struct ma57_sinfo ma57_sinfo;
    struct ma77_info ma77_info;
    struct ma86_info ma86_info;
    struct ma87_info ma87_info;
    struct ma97_info ma97_info;
    struct ssids_inform_type ssids_inform;
    struct nodend_inform_type nodend_inform;
    ipc_ mc61_info[10];
    rpc_ mc61_rinfo[15];
    struct mc64_info mc64_info;
    struct mc68_info mc68_info;
    ipc_ mc77_info[10];
    rpc_ mc77_rinfo[10];
    ipc_ mumps_error;
    ipc_ mumps_info[80];
    rpc_ mumps_rinfo[40];
    ipc_ pardiso_error;
    ipc_ pardiso_IPARM[64];
    rpc_ pardiso_DPARM[64];
    ipc_ mkl_pardiso_error;
    ipc_ mkl_pardiso_IPARM[64];
    ipc_ pastix_info;
    ipc_ wsmp_error;
    ipc_ wsmp_iparm[64];
    rpc_ wsmp_dparm[64];
    ipc_ mpi_ierr;
    ipc_ lapack_error;
};

/* Makes a handle in *data and sets the default controls. */
void sls_initialize(const char *solver, void **data, struct sls_control_type *control,
                    ipc_ *status);

/* Sets the controls that a specfile names. */
void sls_read_specfile(struct sls_control_type *control, const char *specfile);

/* Takes the controls and the pattern of the lower triangle, and orders it. */
void sls_analyse_matrix(struct sls_control_type *control, void **data, ipc_ *status, ipc_ n,
                        const char *type, ipc_ ne, const ipc_ *row, const ipc_ *col,
                        const ipc_ *ptr);

/* Takes changed controls. */
void sls_reset_control(struct sls_control_type *control, void **data, ipc_ *status);

/* Factorizes the matrix with these values. */
void sls_factorize_matrix(void **data, ipc_ *status, ipc_ ne, const rpc_ *val);

/* Overwrites the right-hand side sol with the solution. */
void sls_solve_system(void **data, ipc_ *status, ipc_ n, rpc_ *sol);

/* Solves with one factor of L D U: part is "L", "D", "U", or "S" for L sqrt(D). */
void sls_partial_solve_system(const char *part, void **data, ipc_ *status, ipc_ n, rpc_ *sol);

/* Reports on the last call. */
void sls_information(void **data, struct sls_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void sls_terminate(void **data, struct sls_control_type *control, struct sls_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
