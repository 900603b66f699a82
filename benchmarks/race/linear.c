/* The cases of the linear solvers and the preconditioners. */

#include "cases.h"

/* A preconditioner is built once and applied this often. */
#define APPLICATIONS 20

static void solve_symmetric(struct matrix a, int pivot_control) {
    double *b = random_vector(a.n), *x = copy_of(b, a.n);
    DECLARE(sls);
    CALL(sls_initialize, "ssids", &data, &control, &status);
    control.pivot_control = pivot_control;
    CALL(sls_analyse_matrix, &control, &data, &status, a.n, PATTERN(a));
    CALL(sls_factorize_matrix, &data, &status, a.ne, a.val);
    CALL(sls_solve_system, &data, &status, a.n, x);
    END(sls);
    require(residual(a, 0, x, -1, b) < 1e-8, "wrong answer");
}

void case_sls_3d(int points) {
    solve_symmetric(laplacian(3, points, 0), 2);
}

void case_sls_2d(int points) {
    solve_symmetric(laplacian(2, points, 0), 2);
}

void case_sls_saddle(int points) {
    solve_symmetric(saddle_point(incidence(3, points)), 1);
}

void case_uls(int points) {
    struct matrix a = convection(points);
    double *b = random_vector(a.n), *x = copy_of(b, a.n);
    DECLARE(uls);
    CALL(uls_initialize, "getr", &data, &control, &status);
    CALL(uls_factorize_matrix, &control, &data, &status, a.m, a.n, "coordinate", a.ne, a.val, a.row, a.col, NULL);
    require(status >= 0, "negative status");
    CALL(uls_solve_system, &data, &status, a.m, a.n, x, false);
    END(uls);
    require(residual(a, 0, x, -1, b) < 1e-8, "wrong answer");
}

void case_fdc(int points) {
    struct matrix a = incidence(2, points);
    ipc_ dependent_count, *dependent = (ipc_ *)zeros(a.m);
    BEGIN(fdc);
    control.use_sls = true;
    double *b = random_vector(a.m);
    CALL(fdc_find_dependent_rows, &control, &data, &inform, &status, a.m, a.n, a.ne, a.col, a.ptr, a.val, b,
         &dependent_count, dependent);
    require(inform.status == 0 && dependent_count == 0, "wrong answer");
    CALL(fdc_terminate, &data, &control, &inform);
}

void case_sbls(int points) {
    struct matrix a = incidence(2, points), k = saddle_point(a);
    double *b = random_vector(k.n), *x = copy_of(b, k.n);
    BEGIN(sbls);
    control.preconditioner = 2;
    /* The first entries of the block matrix are those of its identity. */
    CALL(sbls_import, &control, &data, &status, a.n, a.m, "coordinate", a.n, k.row, k.col, NULL, PATTERN(a),
         "coordinate", 0, k.row, k.col, NULL);
    CALL(sbls_factorize_matrix, &data, &status, a.n, a.n, k.val, a.ne, a.val, 0, k.val, NULL);
    CALL(sbls_solve_system, &data, &status, a.n, a.m, x);
    END(sbls);
    require(residual(k, 0, x, -1, b) < 1e-8, "wrong answer");
}

void case_bsc(int points) {
    struct matrix a = incidence(3, points), s = laplacian(3, points, 0);
    ipc_ count;
    BEGIN(bsc);
    CALL(bsc_import, &control, &data, &status, a.m, a.n, PATTERN(a), &count);
    require(count == s.ne, "wrong answer");
    double *x = random_vector(a.m), *expected = zeros(a.m);
    add_product(s, 1, x, expected);
    CALL(bsc_form_s, &data, &status, a.m, a.n, a.ne, a.val, count, s.row, s.col, NULL, s.val, NULL);
    END(bsc);
    require(residual(s, 0, x, -1, expected) < 1e-12, "wrong answer");
}

void case_psls(int points) {
    struct matrix a = laplacian(3, points, 0);
    BEGIN(psls);
    control.preconditioner = 6;
    CALL(psls_import, &control, &data, &status, a.n, PATTERN(a));
    CALL(psls_form_preconditioner, &data, &status, a.ne, a.val);
    double *b = random_vector(a.n), *x = copy_of(b, a.n);
    for (int k = 0; k < APPLICATIONS; k++) CALL(psls_apply_preconditioner, &data, &status, a.n, x);
    END(psls);
    require(dot(b, x, a.n) > 0, "wrong answer");
}

void case_icfs(int points) {
    struct matrix columns = transpose(laplacian(3, points, 0));
    int n = columns.n;
    double *diagonal = zeros(n);
    /* Each column starts with its diagonal entry, which ICFS takes apart. */
    for (int p = 0; p < columns.ne; p++) {
        int j = columns.row[p];
        if (columns.col[p] == j) {
            diagonal[j] = columns.val[p];
            columns.ptr[j] -= j;
        } else {
            columns.col[p - j - 1] = columns.col[p];
            columns.val[p - j - 1] = columns.val[p];
        }
    }
    columns.ptr[n] -= n;
    BEGIN(icfs);
    CALL(icfs_reset_control, &control, &data, &status);
    CALL(icfs_factorize_matrix, &data, &status, n, columns.ptr, columns.col, diagonal, columns.val);
    double *b = random_vector(n), *x = copy_of(b, n);
    for (int k = 0; k < 2 * APPLICATIONS; k++) CALL(icfs_solve_system, &data, &status, n, x, k % 2);
    END(icfs);
    require(dot(b, x, n) > 0, "wrong answer");
}

void case_miqr(int points) {
    struct matrix a = transpose(incidence(2, points));
    BEGIN(miqr);
    CALL(miqr_import, &control, &data, &status, a.m, a.n, PATTERN(a));
    CALL(miqr_form, &data, &status, a.ne, a.val);
    double *b = random_vector(a.n), *x = copy_of(b, a.n);
    for (int k = 0; k < 2 * APPLICATIONS; k++) CALL(miqr_apply, &data, &status, a.n, x, k % 2 == 0);
    END(miqr);
    require(dot(b, x, a.n) > 0, "wrong answer");
}
