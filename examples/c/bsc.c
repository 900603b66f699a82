/* Forms S = A D A' for a 3 by 4 matrix A. */

#include <stdio.h>

#include "galahad_bsc.h"

int main(void) {
    const ipc_ m = 3, n = 4, a_ptr[] = {0, 2, 4, 6}, a_col[] = {0, 1, 2, 3, 0, 3};
    const rpc_ a_val[] = {1, 1, 1, 1, 1, 1}, d[] = {1, 2, 3, 4};
    void *data;
    struct bsc_control_type control;
    struct bsc_inform_type inform;
    ipc_ status, count;

    bsc_initialize(&data, &control, &status);
    bsc_import(&control, &data, &status, m, n, "sparse_by_rows", 6, NULL, a_col, a_ptr, &count);
    if (status != 0) return 1;

    ipc_ row[count], col[count];
    rpc_ val[count];
    bsc_form_s(&data, &status, m, n, 6, a_val, count, row, col, NULL, val, d);
    for (ipc_ k = 0; status == 0 && k < count; k++) printf("S(%d, %d) = %g\n", row[k], col[k], val[k]);
    bsc_terminate(&data, &control, &inform);
    return status != 0;
}
