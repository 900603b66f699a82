/* The cases of the minimizers. The callbacks' own time is not counted. */

#include <math.h>
#include <string.h>

#include "cases.h"

/* sin(pace x) + x^2 / 50 has many local minima, and its global one is below -0.9 for a pace of at least one. */
static ipc_ wave(rpc_ x, rpc_ *f, rpc_ *g, rpc_ *h, const void *userdata) {
    double pace = *(const double *)userdata;
    *f = sin(pace * x) + x * x / 50;
    *g = pace * cos(pace * x) + x / 25;
    *h = -pace * pace * sin(pace * x) + 1.0 / 25;
    return 0;
}

void case_ugo(int problems) {
    for (int k = 0; k < problems; k++) {
        double pace = 1 + 5.0 * k / problems, lower = -3, upper = 5, x, f, g, h;
        BEGIN(ugo);
        control.alive_unit = 0;
        control.second_derivative_available = true;
        CALL(ugo_import, &control, &data, &status, &lower, &upper);
        status = 1;
        CALL(ugo_solve_direct, &data, &pace, &status, &x, &f, &g, &h, wave);
        END(ugo);
        require(f < -0.9, "wrong answer");
    }
}

/* The Ginzburg-Landau energy x'Ax/2 + sum (x_i^2 - 1)^2 / 4 on a grid, which is not convex. */
static ipc_ gradient(ipc_ n, const rpc_ *x, rpc_ *g, const void *grid) {
    stop_timing();
    for (int i = 0; i < n; i++) g[i] = (x[i] * x[i] - 1) * x[i];
    add_product(*(const struct matrix *)grid, 1, x, g);
    start_timing();
    return 0;
}

static ipc_ energy(ipc_ n, const rpc_ *x, rpc_ *f, const void *grid) {
    stop_timing();
    const struct matrix *a = grid;
    *f = 0;
    for (int i = 0; i < n; i++) *f += (x[i] * x[i] - 1) * (x[i] * x[i] - 1) / 4;
    for (int p = 0; p < a->ne; p++) *f += (a->row[p] == a->col[p] ? 0.5 : 1) * a->val[p] * x[a->row[p]] * x[a->col[p]];
    start_timing();
    return 0;
}

static ipc_ hessian(ipc_ n, ipc_ ne, const rpc_ *x, rpc_ *h, const void *grid) {
    stop_timing();
    const struct matrix *a = grid;
    memcpy(h, a->val, ne * sizeof *h);
    for (int i = 0; i < n; i++) h[a->ptr[i + 1] - 1] += 3 * x[i] * x[i] - 1;
    start_timing();
    return 0;
}

#define MINIMIZE(package)                                                                                 \
    struct matrix a = laplacian(2, points, 0);                                                            \
    double *x = random_vector(a.n), *g = zeros(a.n);                                                      \
    for (int i = 0; i < a.n; i++) x[i] += 0.5;                                                            \
    BEGIN(package);                                                                                       \
    control.alive_unit = 0;                                                                               \
    CALL(package##_import, &control, &data, &status, a.n, PATTERN(a));                                    \
    status = 1;                                                                                           \
    CALL(package##_solve_with_mat, &data, &a, &status, a.n, x, g, a.ne, energy, gradient, hessian, NULL); \
    END(package);                                                                                         \
    gradient(a.n, x, g, &a);                                                                              \
    require(sqrt(dot(g, g, a.n)) < 1e-4, "wrong answer")

void case_arc(int points) {
    MINIMIZE(arc);
}

void case_tru(int points) {
    MINIMIZE(tru);
}

void case_cat(int points) {
    MINIMIZE(cat);
}
