#include "galahad_lstr.h"
#include "krylov.h"

static void *data;
static struct lstr_control_type control;
static struct lstr_inform_type inform;
static double x[N], u[M], v[N];

static int solve(int status, double radius) {
    fill(u, M, 1);
    do {
        lstr_solve_problem(&data, &status, M, N, radius, x, u, v);
        meet_request(status, u, v);
    } while (status > 0);
    lstr_information(&data, &inform, &(int){0});
    CHECK_EQUAL(inform.status, status);
    return status;
}

int main(void) {
    int status;
    lstr_initialize(&data, &control, &status);
    lstr_import_control(&control, &data, &status);
    CHECK_EQUAL(status, 1);

    CHECK_EQUAL(solve(1, 1), 0);
    CHECK_NEAR(check_fit(x, inform.multiplier), inform.r_norm, 1e-9);
    CHECK_NEAR(norm(x, N), 1, 1e-6);
    CHECK(inform.biters > 0 && inform.Atr_norm > 0);

    CHECK_EQUAL(solve(5, 0.1), 0);
    CHECK_NEAR(check_fit(x, inform.multiplier), inform.r_norm, 1e-9);
    CHECK_NEAR(inform.x_norm, 0.1, 1e-7);

    CHECK_PRINTS(stderr, "radius", CHECK_EQUAL(solve(1, 0), -3));
    CHECK_PRINTS(stderr, "status is 0", CHECK_EQUAL(solve(0, 1), -25));

    lstr_terminate(&data, &control, &inform);
    return finish();
}
