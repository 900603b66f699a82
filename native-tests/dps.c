#include "check.h"
#include "galahad_dps.h"

/* For H = diag(4, -9), M = diag(4, 9), and the problem in the variables (2 x0, 3 x1) is easy to solve by hand. */
int main(void) {
    double h[] = {4, 0, -9}, c[] = {0, 6}, x[2];
    void *data;
    struct dps_control_type control;
    struct dps_inform_type inform;
    int status;

    dps_initialize(&data, &control, &status);
    dps_import(&control, &data, &status, 2, "dense", 0, NULL, NULL, NULL);
    CHECK_EQUAL(status, 0);
    CHECK_PRINTS(stderr, "solve must come first", dps_resolve_tr_problem(&data, &status, 2, c, 0, 1, x));
    CHECK_EQUAL(status, -31);

    dps_solve_tr_problem(&data, &status, 2, 3, h, c, 1, 3, x);
    CHECK_EQUAL(status, 0);
    CHECK_NEAR(x[1], -1, 1e-14);
    dps_information(&data, &inform, &status);
    CHECK_NEAR(inform.obj, 1 - 6 - 4.5, 1e-13);
    CHECK_EQUAL(inform.mod_1by1, 1);

    dps_resolve_tr_problem(&data, &status, 2, c, 0, 6, x);
    CHECK_NEAR(x[1], -2, 1e-14);

    dps_resolve_rq_problem(&data, &status, 2, c, 0, 4, 0.5, x);
    CHECK_NEAR(x[1], -2.0 / 3, 1e-14);
    dps_solve_rq_problem(&data, &status, 2, 3, h, c, 0, 3, 1, x);
    CHECK_NEAR(x[1], -2.0 / 3, 1e-14);

    CHECK_PRINTS(stderr, "weight", dps_resolve_rq_problem(&data, &status, 2, c, 0, 3, -1, x));
    CHECK_EQUAL(status, -3);
    dps_terminate(&data, &control, &inform);
    CHECK_NEAR(inform.obj_regularized, -4 - 2 + 8.0 / 3, 1e-13);
    return finish();
}
