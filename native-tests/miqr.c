/* MIQR through the C interface: a matrix, its transpose and mistakes. */

#include "check.h"
#include "galahad_miqr.h"

static const ipc_ rows[] = {0, 0, 1, 2, 3}, columns[] = {0, 1, 0, 1, 2};
static void *data;
static ipc_ status;

static void check_solves_normal_equations(void) {
    rpc_ x[] = {14, 42, 75};
    miqr_form(&data, &status, 5, (rpc_[]){1, 2, 3, 4, 5});
    miqr_apply(&data, &status, 3, x, true);
    CHECK_NEAR(x[1], 4.4272, 5e-5);
    miqr_apply(&data, &status, 3, x, false);
    CHECK_EQUAL(status, 0);
    for (int i = 0; i < 3; i++) CHECK_NEAR(x[i], i + 1, 1e-14);
}

int main(void) {
    struct miqr_control_type control;
    struct miqr_inform_type inform;
    rpc_ x[4] = {0};

    miqr_initialize(&data, &control, &status);
    CHECK_EQUAL(control.tol_drop, 0.01);
    CHECK_PRINTS(stderr, "miqr_import must come first", miqr_form(&data, &status, 4, x));
    miqr_import(&control, &data, &status, 4, 3, "coordinate", 5, rows, columns, NULL);
    check_solves_normal_equations();
    CHECK_PRINTS(stderr, "R has the order 3", miqr_apply(&data, &status, 4, x, false));
    CHECK_EQUAL(status, -3);

    control.transpose = true;
    miqr_import(&control, &data, &status, 3, 4, "coordinate", 5, columns, rows, NULL);
    check_solves_normal_equations();
    miqr_terminate(&data, &control, &inform);
    CHECK_EQUAL(inform.entries_in_factors, 4);
    return finish();
}
