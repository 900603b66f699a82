/* The cases of the subproblem solvers. Each answer must satisfy its first-order conditions. */

#include <math.h>
#include <string.h>

#include "cases.h"

#define POWER 3.0
#define TOLERANCE 1e-5

#define QUADRATIC(dimensions, shift)                                                    \
    struct matrix h = laplacian(dimensions, points, shift);                             \
    int n = h.n;                                                                        \
    double *c = random_vector(n), *x = zeros(n), radius = sqrt(n), weight = 1 / radius; \
    (void)weight

#define STATIONARY require(residual(h, report.multiplier, x, 1, c) < TOLERANCE, "wrong answer")

#define FACTORIZED(package, ...)                                                                                    \
    QUADRATIC(3, 1);                                                                                                \
    BEGIN(package);                                                                                                 \
    CALL(package##_import, &control, &data, &status, n, PATTERN(h));                                                \
    CALL(package##_solve_problem, &data, &status, n, __VA_ARGS__, 0, c, h.ne, h.val, x, 0, NULL, 0, 0, NULL, NULL); \
    END(package);                                                                                                   \
    STATIONARY

void case_trs(int points) {
    FACTORIZED(trs, radius);
}

void case_rqs(int points) {
    FACTORIZED(rqs, POWER, weight);
}

/* For a definite H the diagonalising norm is that of H, so the answer is a multiple of Newton's step. */
void case_dps(int points) {
    QUADRATIC(2, 0);
    BEGIN(dps);
    CALL(dps_import, &control, &data, &status, n, PATTERN(h));
    CALL(dps_solve_tr_problem, &data, &status, n, h.ne, h.val, c, 0, 1, x);
    END(dps);
    for (int i = 0; i < n; i++) x[i] *= 1 + report.multiplier;
    require(residual(h, 0, x, 1, c) < TOLERANCE, "wrong answer");
}

#define EXTENDED_KRYLOV(package, ...)                                                          \
    QUADRATIC(2, 0);                                                                           \
    BEGIN(package);                                                                            \
    CALL(package##_import, &control, &data, &status, n, PATTERN(h));                           \
    CALL(package##_solve_problem, &data, &status, n, h.ne, h.val, c, __VA_ARGS__, x, 0, NULL); \
    END(package);                                                                              \
    STATIONARY

void case_trek(int points) {
    EXTENDED_KRYLOV(trek, radius);
}

void case_nrek(int points) {
    EXTENDED_KRYLOV(nrek, POWER, weight / 10);
}

#define LANCZOS(package, setting, ...)                                          \
    QUADRATIC(2, 0.5);                                                          \
    double *r = copy_of(c, n), *v = zeros(n), *product = zeros(n);              \
    BEGIN(package);                                                             \
    setting;                                                                    \
    CALL(package##_import_control, &control, &data, &status);                   \
    for (status = 1; status > 0;) {                                             \
        CALL(package##_solve_problem, &data, &status, n, __VA_ARGS__, x, r, v); \
        if (status == 3) {                                                      \
            add_product(h, 1, v, memset(product, 0, n * sizeof *v));            \
            memcpy(v, product, n * sizeof *v);                                  \
        } else if (status > 3) {                                                \
            memcpy(r, c, n * sizeof *r);                                        \
        }                                                                       \
    }                                                                           \
    END(package);                                                               \
    STATIONARY

void case_gltr(int points) {
    LANCZOS(gltr, control.unitm = true, radius);
}

void case_glrt(int points) {
    LANCZOS(glrt, control.stopping_rule = 0, POWER, weight);
}

/* At a solution A'(Ax - b) is a multiple of x, whichever the regularisation. */
static void require_least_squares(struct matrix a, const double *x, const double *b) {
    double *r = copy_of(b, a.m), *g = zeros(a.n);
    add_product(a, -1, x, r);
    add_transpose_product(a, 1, r, g);
    double multiplier = dot(g, x, a.n) / dot(x, x, a.n);
    for (int j = 0; j < a.n; j++) g[j] -= multiplier * x[j];
    require(multiplier > 0 && sqrt(dot(g, g, a.n) / dot(b, b, a.m)) < TOLERANCE, "wrong answer");
}

#define BIDIAGONAL(package, setting, ...)                                                   \
    struct matrix a = transpose(incidence(2, points));                                      \
    double *b = random_vector(a.m), *u = copy_of(b, a.m), *x = zeros(a.n), *v = zeros(a.n); \
    BEGIN(package);                                                                         \
    setting;                                                                                \
    CALL(package##_import_control, &control, &data, &status);                               \
    for (status = 1; status > 0;) {                                                         \
        CALL(package##_solve_problem, &data, &status, a.m, a.n, __VA_ARGS__, x, u, v);      \
        if (status == 2) add_product(a, 1, v, u);                                           \
        if (status == 3) add_transpose_product(a, 1, u, v);                                 \
        if (status == 4) memcpy(u, b, a.m * sizeof *u);                                     \
    }                                                                                       \
    END(package);                                                                           \
    require_least_squares(a, x, b)

void case_lstr(int points) {
    BIDIAGONAL(lstr, control.steihaug_toint = false, 0.25 * sqrt(a.n));
}

void case_lsrt(int points) {
    BIDIAGONAL(lsrt, control.stopping_rule = 0, POWER, 2 / sqrt(a.n));
}

void case_l2rt(int points) {
    BIDIAGONAL(l2rt, control.stopping_rule = 0, POWER, 2.0 / a.n, 0);
}

void case_eqp(int points) {
    struct matrix a = incidence(2, points), h = laplacian(1, a.n, -1);
    double *g = random_vector(a.n), *c = random_vector(a.m), *x = zeros(a.n), *y = zeros(a.m);
    double *scratch = copy_of(c, a.m);
    BEGIN(eqp);
    CALL(eqp_import, &control, &data, &status, a.n, a.m, PATTERN(h), PATTERN(a));
    CALL(eqp_solve_qp, &data, &status, a.n, a.m, h.ne, h.val, g, 0, a.ne, a.val, scratch, x, y);
    END(eqp);
    add_transpose_product(a, -1, y, g);
    require(residual(a, 0, x, 1, c) < TOLERANCE && residual(h, 0, x, 1, g) < TOLERANCE, "wrong answer");
}
