/* Minimizes an indefinite quadratic in a ball, knowing its Hessian only by products. */

#include <math.h>
#include <stdio.h>

#include "galahad_gltr.h"

enum { N = 1000 };

int main(void) {
    static double x[N], r[N], vector[N];
    void *data;
    struct gltr_control_type control;
    struct gltr_inform_type inform;
    int status;

    gltr_initialize(&data, &control, &status);
    gltr_import_control(&control, &data, &status); /* leaves status 1, which starts a solve */
    do {
        for (int i = 0; i < N; i++) {
            if (status == 1 || status == 5) r[i] = 1;   /* r = c */
            if (status == 3) vector[i] *= cos(i + 1.0); /* vector = H vector */
        }
        gltr_solve_problem(&data, &status, N, 10.0, x, r, vector);
    } while (status > 0);

    gltr_information(&data, &inform, &(int){0});
    printf("status %d, objective %.6f, multiplier %.6f, %d iterations\n", status, inform.obj, inform.multiplier,
           inform.iter);
    gltr_terminate(&data, &control, &inform);
    return status != 0;
}
