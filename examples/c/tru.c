/* Minimizes Rosenbrock's function. With arc_ or cat_ for tru_, the same program runs ARC or CAT. */

#include <stdio.h>

#include "galahad_tru.h"

static ipc_ objective(ipc_ n, const rpc_ *x, rpc_ *f, const void *userdata) {
    (void)n;
    rpc_ a = *(const rpc_ *)userdata, valley = x[1] - x[0] * x[0];
    *f = a * valley * valley + (1 - x[0]) * (1 - x[0]);
    return 0;
}

static ipc_ gradient(ipc_ n, const rpc_ *x, rpc_ *g, const void *userdata) {
    (void)n;
    g[1] = 2 * *(const rpc_ *)userdata * (x[1] - x[0] * x[0]);
    g[0] = -2 * x[0] * g[1] - 2 * (1 - x[0]);
    return 0;
}

/* The lower triangle, by rows. */
static ipc_ hessian(ipc_ n, ipc_ ne, const rpc_ *x, rpc_ *h, const void *userdata) {
    (void)n, (void)ne;
    rpc_ a = *(const rpc_ *)userdata;
    h[0] = 12 * a * x[0] * x[0] - 4 * a * x[1] + 2;
    h[1] = -4 * a * x[0];
    h[2] = 2 * a;
    return 0;
}

int main(void) {
    void *data;
    struct tru_control_type control;
    struct tru_inform_type inform;
    ipc_ status;
    rpc_ a = 100, x[] = {-1.2, 1}, g[2];

    tru_initialize(&data, &control, &status);
    tru_import(&control, &data, &status, 2, "dense", 3, NULL, NULL, NULL);
    tru_solve_with_mat(&data, &a, &status, 2, x, g, 3, objective, gradient, hessian, NULL);
    tru_terminate(&data, &control, &inform);
    if (status == 0) printf("x = (%.6f, %.6f) after %d iterations\n", x[0], x[1], inform.iter);
    return status != 0;
}
