/* EQP through the C interface: the three solves, the outcomes without a minimizer, and mistakes. */

#include "check.h"
#include "galahad_eqp.h"

static void *data;
static struct eqp_control_type control;
static struct eqp_inform_type inform;
static ipc_ status;
static const rpc_ ones[] = {1, 1, 1}, zeros[] = {0, 0, 0}, g[] = {0, 2, 0}, A[] = {2, 1, 0, 0, 1, 1};
static rpc_ c[] = {3, 0}, x[3], y[2];

static void import(const char *H_type) {
    eqp_import(&control, &data, &status, 3, 2, H_type, 0, NULL, NULL, NULL, "dense", 0, NULL, NULL, NULL);
}

static void check_outcome(ipc_ expected) {
    CHECK_EQUAL(status, expected);
    eqp_information(&data, &inform, &status);
    CHECK_EQUAL(inform.status, expected);
}

static void the_three_solves_agree(void) {
    import("diagonal");
    eqp_solve_qp(&data, &status, 3, 2, 3, ones, g, 1, 6, A, c, x, y);
    check_outcome(0);
    CHECK_NEAR(inform.obj, 4.0 / 9, 1e-14);
    CHECK_NEAR(x[0], 2 * y[0], 1e-14);
    CHECK_EQUAL(inform.cg_iter, 1);

    import("SHIFTED_LEAST_DISTANCE");
    eqp_solve_sldqp(&data, &status, 3, 2, ones, zeros, zeros, 0, 6, A, c, x, y);
    eqp_resolve_qp(&data, &status, 3, 2, g, 1, c, x, y);
    check_outcome(0);
    CHECK_NEAR(inform.obj, 4.0 / 9, 1e-14);
    CHECK_PRINTS(stderr, "call eqp_solve_sldqp", eqp_solve_qp(&data, &status, 3, 2, 3, ones, g, 1, 6, A, c, x, y));
}

static void a_linear_objective_stops_on_the_radius(void) {
    import("zero");
    eqp_solve_qp(&data, &status, 3, 2, 0, NULL, g, 1, 6, A, c, x, y);
    check_outcome(-7);
    control.radius = 10;
    eqp_reset_control(&control, &data, &status);
    eqp_resolve_qp(&data, &status, 3, 2, g, 1, c, x, y);
    check_outcome(0);
    CHECK_NEAR(inform.gltr_inform.mnormx, 10, 1e-10);
    CHECK(inform.gltr_inform.multiplier > 0);
}

static void dependent_constraints_must_agree(void) {
    import("identity");
    eqp_solve_qp(&data, &status, 3, 2, 0, NULL, g, 1, 6, (rpc_[]){1, 1, 0, 2, 2, 0}, c, x, y);
    check_outcome(-5);
    eqp_resolve_qp(&data, &status, 3, 2, g, 1, (rpc_[]){3, 6}, x, y);
    check_outcome(0);
    CHECK_NEAR(x[0] + x[1], -3, 1e-14);
    CHECK_EQUAL(inform.sbls_inform.rank, 1);
}

static void mistakes_are_named(void) {
    import("identity");
    CHECK_PRINTS(stderr, "must come first", eqp_resolve_qp(&data, &status, 3, 2, g, 1, c, x, y));
    CHECK_PRINTS(stderr, "x is NULL", eqp_solve_qp(&data, &status, 3, 2, 0, NULL, g, 1, 6, A, c, NULL, y));
    check_outcome(-3);
    CHECK_PRINTS(stderr, "above the diagonal",
                 eqp_import(&control, &data, &status, 3, 2, "coordinate", 1, (ipc_[]){0}, (ipc_[]){1}, NULL, "dense",
                            0, NULL, NULL, NULL));
    check_outcome(-23);
}

int main(void) {
    eqp_initialize(&data, &control, &status);
    the_three_solves_agree();
    a_linear_objective_stops_on_the_radius();
    dependent_constraints_must_agree();
    mistakes_are_named();
    eqp_terminate(&data, &control, &inform);
    return finish();
}
