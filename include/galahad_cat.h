/* CAT minimizes a smooth function by a consistently adaptive trust-region method. Its calls are
 * those of TRU. See docs/cat.md. */

#ifndef GALAHAD_CAT_H
#define GALAHAD_CAT_H

#include "galahad_precision.h"
#include "galahad_callbacks.h"
#include "galahad_dps.h"
#include "galahad_external.h"
#include "galahad_gltr.h"
#include "galahad_psls.h"
#include "galahad_trs.h"

#ifdef __cplusplus
extern "C" {
#endif

struct cat_control_type {
    bool f_indexing;
    ipc_ error;
    ipc_ out;
    ipc_ print_level;
    ipc_ start_print;
    ipc_ stop_print;
    ipc_ print_gap;
    ipc_ maxit;
    ipc_ alive_unit;
    char alive_file[31];
    ipc_ non_monotone;
    ipc_ model;
    ipc_ norm;
    ipc_ semi_bandwidth;
    ipc_ lbfgs_vectors;
    ipc_ max_dxg;
    ipc_ icfs_vectors;
    ipc_ mi28_lsize;
    ipc_ mi28_rsize;
    ipc_ advanced_start;
    rpc_ stop_g_absolute;
    rpc_ stop_g_relative;
    rpc_ stop_s;
    rpc_ initial_radius;
    rpc_ maximum_radius;
    rpc_ eta_successful;
    rpc_ gradient_weight;
    rpc_ radius_increase;
    rpc_ radius_reduce;
    rpc_ obj_unbounded;
    rpc_ cpu_time_limit;
    rpc_ clock_time_limit;
    bool hessian_available;
    bool subproblem_direct;
    bool space_critical;
    bool deallocate_error_fatal;
    char prefix[31];
    struct trs_control_type trs_control;
    struct gltr_control_type gltr_control;
    struct dps_control_type dps_control;
    struct psls_control_type psls_control;
    struct lms_control_type lms_control;
    struct lms_control_type lms_control_prec;
    struct sec_control_type sec_control;
    struct sha_control_type sha_control;
};

struct cat_time_type {
    real_sp_ total;
    real_sp_ preprocess;
    real_sp_ analyse;
    real_sp_ factorize;
    real_sp_ solve;
    rpc_ clock_total;
    rpc_ clock_preprocess;
    rpc_ clock_analyse;
    rpc_ clock_factorize;
    rpc_ clock_solve;
};

struct cat_inform_type {
    ipc_ status;
    ipc_ alloc_status;
    char bad_alloc[81];
    ipc_ iter;
    ipc_ cg_iter;
    ipc_ f_eval;
    ipc_ g_eval;
    ipc_ h_eval;
    ipc_ factorization_max;
    ipc_ factorization_status;
    int64_t max_entries_factors;
    int64_t factorization_integer;
    int64_t factorization_real;
    rpc_ factorization_average;
    rpc_ obj;
    rpc_ norm_g;
    rpc_ radius;
    struct cat_time_type time;
    struct trs_inform_type trs_inform;
    struct gltr_inform_type gltr_inform;
    struct dps_inform_type dps_inform;
    struct psls_inform_type psls_inform;
    struct lms_inform_type lms_inform;
    struct lms_inform_type lms_inform_prec;
    struct sec_inform_type sec_inform;
    struct sha_inform_type sha_inform;
};

/* Makes a handle in *data and sets the default controls. */
void cat_initialize(void **data, struct cat_control_type *control, ipc_ *status);

/* Sets the controls that a specfile names. */
void cat_read_specfile(struct cat_control_type *control, const char *specfile);

/* Takes the controls and the structure of the problem. */
void cat_import(struct cat_control_type *control, void **data, ipc_ *status, ipc_ n,
                const char *H_type, ipc_ ne, const ipc_ *H_row, const ipc_ *H_col,
                const ipc_ *H_ptr);

/* Takes changed controls. */
void cat_reset_control(struct cat_control_type *control, void **data, ipc_ *status);

/* Minimizes from x, with callbacks that give the Hessian matrix. eval_prec may be NULL. */
void cat_solve_with_mat(void **data, void *userdata, ipc_ *status, ipc_ n, rpc_ *x, rpc_ *g,
                        ipc_ ne, galahad_f *eval_f, galahad_g *eval_g, galahad_h *eval_h,
                        galahad_prec *eval_prec);

/* Minimizes from x, with callbacks that give Hessian products. eval_prec may be NULL. */
void cat_solve_without_mat(void **data, void *userdata, ipc_ *status, ipc_ n, rpc_ *x, rpc_ *g,
                           galahad_f *eval_f, galahad_g *eval_g, galahad_hprod *eval_hprod,
                           galahad_prec *eval_prec);

/* Minimizes by reverse communication. Enter with status 1. Status 2 asks for f, 3 for g,
 * 4 for H_val, and 6 for u = P v. */
void cat_solve_reverse_with_mat(void **data, ipc_ *status, ipc_ *eval_status, ipc_ n, rpc_ *x,
                                rpc_ f, rpc_ *g, ipc_ ne, rpc_ *H_val, const rpc_ *u, rpc_ *v);

/* Minimizes by reverse communication. Enter with status 1. Status 2 asks for f, 3 for g,
 * 5 for u += H v, and 6 for u = P v. */
void cat_solve_reverse_without_mat(void **data, ipc_ *status, ipc_ *eval_status, ipc_ n, rpc_ *x,
                                   rpc_ f, rpc_ *g, rpc_ *u, rpc_ *v);

/* Reports on the last call. */
void cat_information(void **data, struct cat_inform_type *inform, ipc_ *status);

/* Reports on the last call, frees the handle and sets *data to NULL. */
void cat_terminate(void **data, struct cat_control_type *control, struct cat_inform_type *inform);

#ifdef __cplusplus
}
#endif

#endif
