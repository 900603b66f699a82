#include "galahad_l2rt.h"
#include "krylov.h"

static void *data;
static struct l2rt_control_type control;
static struct l2rt_inform_type inform;
static double x[N], u[M], v[N];

static int solve(int status, double power, double weight, double shift) {
    fill(u, M, 1);
    do {
        l2rt_solve_problem(&data, &status, M, N, power, weight, shift, x, u, v);
        meet_request(status, u, v);
    } while (status > 0);
    l2rt_information(&data, &inform, &(int){0});
    CHECK_EQUAL(inform.status, status);
    return status;
}

int main(void) {
    int status;
    l2rt_initialize(&data, &control, &status);
    l2rt_import_control(&control, &data, &status);
    CHECK_EQUAL(status, 1);

    for (int shift = 0; shift <= 1; shift++) {
        CHECK_EQUAL(solve(1, 3, 1, shift), 0);
        double length = norm(x, N), loss = hypot(check_fit(x, inform.multiplier), shift * length);
        CHECK_NEAR(inform.multiplier, shift + length * loss, 1e-6);
        CHECK_NEAR(inform.obj, loss + pow(length, 3) / 3, 1e-9);
    }

    CHECK_PRINTS(stderr, "shift", CHECK_EQUAL(solve(1, 3, 1, -1), -3));

    l2rt_terminate(&data, &control, &inform);
    return finish();
}
