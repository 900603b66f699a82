/* TRS and RQS, which share their adapter. */

#include "check.h"
#include "galahad_rqs.h"
#include "galahad_trs.h"

static const int row[] = {0, 1, 2, 2}, col[] = {0, 1, 2, 0};
static const double h[] = {1, 2, 3, 4}, easy[] = {5, 0, 4}, hard[] = {0, 2, 0};

static void *data;
static struct trs_control_type control;
static struct trs_inform_type inform;
static int status;
static double x[3];

static void start(void) {
    trs_initialize(&data, &control, &status);
    trs_import(&control, &data, &status, 3, "coordinate", 4, row, col, NULL);
    CHECK_EQUAL(status, 0);
}

static int solve(double radius, const double *c) {
    int result;
    trs_solve_problem(&data, &result, 3, radius, 0, c, 4, h, x, 0, NULL, 0, 0, NULL, NULL);
    trs_information(&data, &inform, &status);
    return result;
}

static void reports_the_solution_and_its_history(void) {
    start();
    CHECK_EQUAL(solve(1, easy), 0);
    CHECK_NEAR(inform.obj, -4.5, 1e-11);
    CHECK_NEAR(x[0], -1, 1e-11);
    CHECK(inform.len_history >= 1 && inform.max_entries_factors > 0 && inform.time.clock_total > 0);
    CHECK_NEAR(inform.history[inform.len_history - 1].lambda, 4, 1e-11);
    CHECK_NEAR(inform.history[inform.len_history - 1].x_norm, 1, 1e-11);
    CHECK_EQUAL(solve(1, hard), 0);
    CHECK(inform.hard_case);
    control.max_factorizations = 0;
    trs_reset_control(&control, &data, &status);
    CHECK_EQUAL(solve(1, hard), -18);
    trs_terminate(&data, &control, &inform);
}

static void takes_a_norm_and_constraints_with_fortran_indices(void) {
    const int pointers[] = {1, 2, 3, 5}, columns[] = {1, 2, 3, 1};
    const double m[] = {1, 2, 1}, a[] = {1, 1, 1, 2, 2, 2};
    double y[2];
    trs_initialize(&data, &control, &status);
    control.f_indexing = true;
    trs_import(&control, &data, &status, 3, "sparse_by_rows", 0, NULL, columns, pointers);
    trs_import_m(&data, &status, 3, "diagonal", 0, NULL, NULL, NULL);
    trs_import_a(&data, &status, 2, "dense", 0, NULL, NULL, NULL);
    trs_solve_problem(&data, &status, 3, 1, 0, easy, 4, h, x, 3, m, 2, 6, a, y);
    CHECK_EQUAL(status, 0);
    trs_information(&data, &inform, &status);
    CHECK_NEAR(x[0] + x[1] + x[2], 0, 1e-13);
    CHECK_NEAR(x[0] * x[0] + 2 * x[1] * x[1] + x[2] * x[2], 1, 1e-11);
    CHECK_NEAR((2 + 2 * inform.multiplier) * x[1] + y[0] + 2 * y[1], 0, 1e-10);
    CHECK_EQUAL(solve(1, easy), 0); /* NULL leaves M and A out */
    CHECK_NEAR(inform.obj, -4.5, 1e-11);
    trs_terminate(&data, &control, &inform);
}

static void names_mistakes_and_stays_usable(void) {
    start();
    CHECK_PRINTS(stderr, "radius", CHECK_EQUAL(solve(-1, easy), -3));
    CHECK_PRINTS(stderr, "c is NULL", CHECK_EQUAL(solve(1, NULL), -3));
    CHECK_PRINTS(stderr, "import of M",
                 trs_solve_problem(&data, &status, 3, 1, 0, easy, 4, h, x, 3, h, 0, 0, NULL, NULL));
    CHECK_EQUAL(status, -31);
    CHECK_PRINTS(stderr, "x is NULL",
                 trs_solve_problem(&data, &status, 3, 1, 0, easy, 4, h, NULL, 0, NULL, 0, 0, NULL, NULL));
    CHECK_EQUAL(solve(1, easy), 0);
    trs_terminate(&data, &control, &inform);
}

static void rqs_takes_the_power_before_the_weight(void) {
    struct rqs_control_type options;
    struct rqs_inform_type report;
    rqs_initialize(&data, &options, &status);
    rqs_import(&options, &data, &status, 3, "coordinate", 4, row, col, NULL);
    rqs_solve_problem(&data, &status, 3, 3, 4, 1, easy, 4, h, x, 0, NULL, 0, 0, NULL, NULL);
    CHECK_EQUAL(status, 0);
    rqs_terminate(&data, &options, &report);
    CHECK_NEAR(report.obj, 1 - 4.5, 1e-11);
    CHECK_NEAR(report.obj_regularized, 1 - 4.5 + 4.0 / 3, 1e-11);
}

int main(void) {
    reports_the_solution_and_its_history();
    takes_a_norm_and_constraints_with_fortran_indices();
    names_mistakes_and_stays_usable();
    rqs_takes_the_power_before_the_weight();
    return finish();
}
