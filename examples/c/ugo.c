/* Finds the global minimum of x^2 cos(10 x) on [-1, 2]. */

#include <math.h>
#include <stdio.h>

#include "galahad_ugo.h"

static ipc_ evaluate(rpc_ x, rpc_ *f, rpc_ *g, rpc_ *h, const void *userdata) {
    rpc_ a = *(const rpc_ *)userdata;
    *f = x * x * cos(a * x);
    *g = 2 * x * cos(a * x) - a * x * x * sin(a * x);
    *h = (2 - a * a * x * x) * cos(a * x) - 4 * a * x * sin(a * x);
    return 0;
}

int main(void) {
    void *data;
    struct ugo_control_type control;
    struct ugo_inform_type inform;
    ipc_ status;
    rpc_ lower = -1, upper = 2, a = 10, x, f, g, h;

    ugo_initialize(&data, &control, &status);
    ugo_import(&control, &data, &status, &lower, &upper);
    ugo_solve_direct(&data, &a, &status, &x, &f, &g, &h, evaluate);
    ugo_terminate(&data, &control, &inform);
    if (status == 0) printf("f(%.6f) = %.6f after %d evaluations\n", x, f, inform.f_eval);
    return status != 0;
}
