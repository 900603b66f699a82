/* Minimizes c'x + x'Hx/2 subject to ||x|| <= 1. */
#include <stdio.h>
#include "galahad_trs.h"

int main(void) {
    int row[] = {0, 1, 2, 2}, col[] = {0, 1, 2, 0}, status; /* the lower triangle of H */
    double h[] = {1, 2, 3, 4}, c[] = {5, 0, 4}, x[3];
    void *data;
    struct trs_control_type control;
    struct trs_inform_type inform;

    trs_initialize(&data, &control, &status);
    trs_import(&control, &data, &status, 3, "coordinate", 4, row, col, NULL);
    trs_solve_problem(&data, &status, 3, 1.0, 0.0, c, 4, h, x, 0, NULL, 0, 0, NULL, NULL);
    trs_terminate(&data, &control, &inform);
    printf("objective %g, multiplier %g\n", inform.obj, inform.multiplier); /* -4.5 and 4 */
    return status != 0;
}
