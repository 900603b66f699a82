/* ULS through the C interface: solver names, rectangular and singular matrices, and mistakes. */

#include "check.h"
#include "galahad_uls.h"

static void *data;
static struct uls_control_type control;
static struct uls_inform_type inform;
static ipc_ status;

/* The matrix [1 2; 0 3; 4 0] maps (1, 2) to (5, 6, 4). */
static const ipc_ rows[] = {1, 1, 2, 3}, columns[] = {1, 2, 2, 1};
static const rpc_ values[] = {1, 2, 3, 4};

static void every_name_solves_a_tall_system_and_its_transpose(void) {
    const char *names[] = {"gls", "MA28", "ma33", "ma48  ", "getr"};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        rpc_ x[] = {5, 6, 4}, y[] = {9, 8, 0}, impossible[] = {5, 6, 5};
        uls_initialize(names[k], &data, &control, &status);
        control.f_indexing = true;
        uls_factorize_matrix(&control, &data, &status, 3, 2, "coordinate", 4, values, rows, columns, NULL);
        uls_solve_system(&data, &status, 3, 2, x, false);
        CHECK_EQUAL(status, 0);
        CHECK_NEAR(x[0], 1, 1e-14);
        CHECK_NEAR(x[1], 2, 1e-14);
        uls_solve_system(&data, &status, 3, 2, y, true);
        CHECK_NEAR(y[0] + 4 * y[2], 9, 1e-14);
        CHECK_NEAR(2 * y[0] + 3 * y[1], 8, 1e-14);
        uls_solve_system(&data, &status, 3, 2, impossible, false);
        CHECK_EQUAL(status, -14);
        uls_terminate(&data, &control, &inform);
        CHECK(inform.alternative);
        CHECK_EQUAL(inform.rank, 2);
    }
    CHECK(strcmp(inform.solver, "getr") == 0);
}

static void mistakes_are_named(void) {
    rpc_ x[] = {1, 2};
    CHECK_PRINTS(stderr, "must be one of gls", uls_initialize("gauss", &data, &control, &status));
    CHECK_EQUAL(status, -26);
    CHECK_PRINTS(stderr, "must come first", uls_solve_system(&data, &status, 2, 2, x, false));
    CHECK_PRINTS(stderr, "m is 0",
                 uls_factorize_matrix(&control, &data, &status, 0, 2, "dense", 0, values, NULL, NULL, NULL));
    CHECK_EQUAL(status, -3);
    uls_factorize_matrix(&control, &data, &status, 2, 2, "dense", 4, (rpc_[]){1, 1, 2, 2}, NULL, NULL, NULL);
    uls_solve_system(&data, &status, 2, 2, x, false);
    CHECK_EQUAL(status, 0);
    CHECK_NEAR(x[0] + x[1], 1, 1e-15);
    uls_terminate(&data, &control, &inform);
    CHECK_EQUAL(inform.rank, 1);
    CHECK_EQUAL(inform.structural_rank, 2);
}

int main(void) {
    every_name_solves_a_tall_system_and_its_transpose();
    mistakes_are_named();
    return finish();
}
