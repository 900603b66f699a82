#include "galahad_glrt.h"
#include "krylov.h"

static void *data;
static struct glrt_control_type control;
static struct glrt_inform_type inform;
static double x[N], r[N], vector[N];

static int solve(int status, double power, double weight) {
    fill(r, N, 1);
    do {
        glrt_solve_problem(&data, &status, N, power, weight, x, r, vector);
        if (status == 2) apply_preconditioner(vector);
        if (status == 3) apply_hessian(vector);
        if (status == 4) fill(r, N, 1);
    } while (status > 0);
    glrt_information(&data, &inform, &(int){0});
    CHECK_EQUAL(inform.status, status);
    return status;
}

int main(void) {
    int status;
    glrt_initialize(&data, &control, &status);
    control.unitm = false;
    control.f_0 = 5;
    glrt_import_control(&control, &data, &status);

    CHECK_EQUAL(solve(1, 3, 1), 0);
    check_stationary(x, r, 2 * inform.multiplier);
    CHECK_NEAR(inform.multiplier, sqrt(2) * norm(x, N), 1e-9);
    CHECK_NEAR(inform.obj_regularized - inform.obj, pow(inform.xpo_norm, 3) / 3, 1e-12);

    CHECK_EQUAL(solve(6, 3, 10), 0);
    check_stationary(x, r, 2 * inform.multiplier);
    CHECK_NEAR(inform.multiplier, 10 * inform.xpo_norm, 1e-9);

    CHECK_EQUAL(solve(1, 2, 0.1), -7);
    double product[N], slope = 0, curvature = 0;
    memcpy(product, vector, sizeof product);
    apply_hessian(product);
    for (int i = 0; i < N; i++) {
        slope += vector[i] * (r[i] + 0.2 * x[i]);
        curvature += vector[i] * (product[i] + 0.2 * vector[i]);
    }
    CHECK(slope < 0 && curvature <= 0);

    CHECK_PRINTS(stderr, "power", CHECK_EQUAL(solve(1, 1, 1), -3));

    glrt_terminate(&data, &control, &inform);
    return finish();
}
