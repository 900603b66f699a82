#include "galahad_lsrt.h"
#include "krylov.h"

static void *data;
static struct lsrt_control_type control;
static struct lsrt_inform_type inform;
static double x[N], u[M], v[N];

static int solve(int status, double power, double weight) {
    fill(u, M, 1);
    do {
        lsrt_solve_problem(&data, &status, M, N, power, weight, x, u, v);
        meet_request(status, u, v);
    } while (status > 0);
    lsrt_information(&data, &inform, &(int){0});
    CHECK_EQUAL(inform.status, status);
    return status;
}

int main(void) {
    int status;
    lsrt_initialize(&data, &control, &status);
    lsrt_import_control(&control, &data, &status);
    CHECK_EQUAL(status, 1);

    CHECK_EQUAL(solve(1, 3, 1), 0);
    double length = norm(x, N), misfit = check_fit(x, length);
    CHECK_NEAR(inform.multiplier, length, 1e-6);
    CHECK_NEAR(inform.obj, misfit * misfit / 2 + pow(length, 3) / 3, 1e-9);

    CHECK_EQUAL(solve(1, 2, 7), 0);
    check_fit(x, 7);
    CHECK_EQUAL(inform.iter_pass2, 0);

    CHECK_PRINTS(stderr, "weight", CHECK_EQUAL(solve(1, 3, -1), -3));

    lsrt_terminate(&data, &control, &inform);
    return finish();
}
