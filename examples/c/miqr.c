/* Solves R' R x = b, where R is the factor of an incomplete QR factorization of a 4 by 3 matrix. */

#include <stdio.h>

#include "galahad_miqr.h"

int main(void) {
    const ipc_ m = 4, n = 3, ptr[] = {0, 2, 3, 4, 5}, col[] = {0, 1, 0, 1, 2};
    const rpc_ val[] = {1, 2, 3, 4, 5};
    rpc_ x[] = {14, 42, 75};
    void *data;
    struct miqr_control_type control;
    struct miqr_inform_type inform;
    ipc_ status;

    miqr_initialize(&data, &control, &status);
    miqr_import(&control, &data, &status, m, n, "sparse_by_rows", 5, NULL, col, ptr);
    if (status == 0) miqr_form(&data, &status, 5, val);
    if (status == 0) miqr_apply(&data, &status, n, x, true);
    if (status == 0) miqr_apply(&data, &status, n, x, false);
    printf("status %d, x = %g %g %g\n", status, x[0], x[1], x[2]);
    miqr_terminate(&data, &control, &inform);
    return status != 0;
}
