/* Solves a trust-region problem with a tridiagonal Hessian for four radii, from one factorization. */

#include <stdio.h>
#include <string.h>

#include "galahad_trek.h"

enum { N = 10000, ENTRIES = 2 * N - 1 };

static ipc_ rows[ENTRIES], columns[ENTRIES];
static rpc_ h[ENTRIES], c[N], x[N];

int main(void) {
    void *data;
    struct trek_control_type control;
    struct trek_inform_type inform;
    ipc_ status;

    for (int k = 0; k < ENTRIES; k++) {
        rows[k] = (k + 1) / 2;
        columns[k] = k / 2;
        h[k] = rows[k] == columns[k] ? -2 : 1;
        c[k / 2] = 1;
    }

    trek_initialize(&data, &control, &status);
    strcpy(control.linear_solver, "pbtr");
    trek_import(&control, &data, &status, N, "coordinate", ENTRIES, rows, columns, NULL);
    for (rpc_ radius = 10; radius > 1; radius = inform.next_radius) {
        trek_solve_problem(&data, &status, N, ENTRIES, h, c, radius, x, 0, NULL);
        if (status != 0) return 1;
        trek_information(&data, &inform, &status);
        printf("radius %5.2f: objective %8.2f, multiplier %5.2f\n", radius, inform.obj, inform.multiplier);
        control.new_radius = true;
        trek_reset_control(&control, &data, &status);
    }
    trek_terminate(&data, &control, &inform);
    return 0;
}
