#include "galahad_gltr.h"
#include "krylov.h"

static void *data;
static struct gltr_control_type control;
static struct gltr_inform_type inform;
static double x[N], r[N], vector[N];

static int solve(int status, double radius) {
    fill(r, N, 1);
    do {
        gltr_solve_problem(&data, &status, N, radius, x, r, vector);
        if (status == 2) apply_preconditioner(vector);
        if (status == 3) apply_hessian(vector);
        if (status == 5) fill(r, N, 1);
    } while (status > 0);
    gltr_information(&data, &inform, &(int){0});
    CHECK_EQUAL(inform.status, status);
    return status;
}

int main(void) {
    int status;
    gltr_initialize(&data, &control, &status);

    for (int m = 1; m <= 2; m++) {
        control.unitm = m == 1;
        gltr_import_control(&control, &data, &status);
        CHECK_EQUAL(status, 1);
        CHECK_EQUAL(solve(1, 10), 0);
        check_stationary(x, r, m * inform.multiplier);
        CHECK_NEAR(sqrt(m) * norm(x, N), 10, 1e-9);
        CHECK(inform.negative_curvature && inform.piv <= 0 && inform.leftmost < 0 && inform.iter_pass2 > 0);

        CHECK_EQUAL(solve(4, 1), 0);
        check_stationary(x, r, m * inform.multiplier);
        CHECK_NEAR(inform.mnormx, 1, 1e-12);
        CHECK_EQUAL(inform.iter, 0);
    }

    control.steihaug_toint = true;
    gltr_import_control(&control, &data, &status);
    CHECK_EQUAL(solve(1, 1), -30);

    CHECK_PRINTS(stderr, "radius", CHECK_EQUAL(solve(1, -1), -3));
    CHECK_PRINTS(stderr, "status is -5", CHECK_EQUAL(solve(-5, 1), -25));
    CHECK_PRINTS(stderr, "was not made", CHECK_EQUAL(solve(3, 1), -25));
    status = 1;
    CHECK_PRINTS(stderr, "r is NULL", gltr_solve_problem(&data, &status, N, 1, x, NULL, vector));
    CHECK_EQUAL(status, -3);
    status = 1;
    CHECK_PRINTS(stderr, "n is 0", gltr_solve_problem(&data, &status, 0, 1, x, r, vector));
    CHECK_EQUAL(status, -3);

    status = 1;
    gltr_solve_problem(&data, &status, N, 1, x, r, vector);
    vector[3] = NAN;
    CHECK_PRINTS(stderr, "NaN", gltr_solve_problem(&data, &status, N, 1, x, r, vector));
    CHECK_EQUAL(status, -78);
    CHECK_EQUAL(solve(4, 1), -30);

    gltr_terminate(&data, &control, &inform);
    return finish();
}
