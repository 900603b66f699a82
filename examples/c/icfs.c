/* Applies the inverse of an incomplete Cholesky factorization L L' to a vector. */

#include <stdio.h>

#include "galahad_icfs.h"

int main(void) {
    /* The diagonal, and the strict lower triangle by columns. */
    const ipc_ n = 5, ptr[] = {0, 1, 3, 4, 4, 4}, row[] = {1, 2, 4, 3};
    const rpc_ diag[] = {2, 5, 1, 7, 2}, val[] = {1, 1, 1, 1};
    rpc_ x[] = {3, 8, 3, 8, 3};
    void *data;
    struct icfs_control_type control;
    struct icfs_inform_type inform;
    ipc_ status;

    icfs_initialize(&data, &control, &status);
    control.icfs_vectors = 1;
    icfs_reset_control(&control, &data, &status);
    icfs_factorize_matrix(&data, &status, n, ptr, row, diag, val);
    if (status == 0) icfs_solve_system(&data, &status, n, x, false);
    if (status == 0) icfs_solve_system(&data, &status, n, x, true);
    printf("status %d, x = %g %g %g %g %g\n", status, x[0], x[1], x[2], x[3], x[4]);
    icfs_terminate(&data, &control, &inform);
    return status != 0;
}
