/* Solves an indefinite 3 by 3 system, and reports its inertia. */

#include <stdio.h>

#include "galahad_sls.h"

int main(void) {
    const ipc_ rows[] = {0, 1, 2, 2}, columns[] = {0, 0, 1, 2};
    const rpc_ values[] = {2, 1, 3, -1};
    rpc_ x[] = {4, 10, 3};

    void *data;
    struct sls_control_type control;
    struct sls_inform_type inform;
    ipc_ status;
    sls_initialize("ssids", &data, &control, &status);
    sls_analyse_matrix(&control, &data, &status, 3, "coordinate", 4, rows, columns, NULL);
    sls_factorize_matrix(&data, &status, 4, values);
    sls_solve_system(&data, &status, 3, x);
    sls_terminate(&data, &control, &inform);

    printf("status %d, x = (%g, %g, %g), %d negative eigenvalue\n", status, x[0], x[1], x[2],
           inform.negative_eigenvalues);
    return status != 0;
}
