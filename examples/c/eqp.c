/* Solves an equality-constrained quadratic program, and then another from the same factors. */

#include <stdio.h>

#include "galahad_eqp.h"

int main(void) {
    const ipc_ n = 3, m = 2;
    const ipc_ H_row[] = {0, 1, 2, 2}, H_col[] = {0, 1, 2, 0}, A_row[] = {0, 0, 1, 1}, A_col[] = {0, 1, 1, 2};
    const rpc_ H_val[] = {1, 2, 3, 4}, A_val[] = {2, 1, 1, 1}, g[] = {0, 2, 0};
    rpc_ c[] = {-2, -2}, x[3], y[2];
    void *data;
    struct eqp_control_type control;
    struct eqp_inform_type inform;
    ipc_ status, first, second;

    eqp_initialize(&data, &control, &status);
    eqp_import(&control, &data, &status, n, m, "coordinate", 4, H_row, H_col, NULL, "coordinate", 4, A_row, A_col,
               NULL);
    eqp_solve_qp(&data, &first, n, m, 4, H_val, g, 1, 4, A_val, c, x, y);
    eqp_information(&data, &inform, &status);
    printf("status %d, objective %.4f at (%.4f, %.4f, %.4f)\n", first, inform.obj, x[0], x[1], x[2]);

    c[0] = -3;
    eqp_resolve_qp(&data, &second, n, m, g, 1, c, x, y);
    eqp_terminate(&data, &control, &inform);
    printf("status %d, objective %.4f at (%.4f, %.4f, %.4f)\n", second, inform.obj, x[0], x[1], x[2]);
    return first != 0 || second != 0;
}
