/* Makes a positive-definite tridiagonal preconditioner for an indefinite matrix, and applies it. */

#include <stdio.h>

#include "galahad_psls.h"

int main(void) {
    const ipc_ n = 5, ne = 7, row[] = {0, 1, 2, 2, 3, 4, 4}, col[] = {0, 0, 1, 2, 2, 1, 4};
    const rpc_ val[] = {2, 3, 4, 1, 5, 6, 1};
    rpc_ x[] = {8, 45, 31, 15, 17};
    void *data;
    struct psls_control_type control;
    struct psls_inform_type inform;
    ipc_ status;

    psls_initialize(&data, &control, &status);
    control.preconditioner = 2;
    control.semi_bandwidth = 1;
    psls_import(&control, &data, &status, n, "coordinate", ne, row, col, NULL);
    if (status == 0) psls_form_preconditioner(&data, &status, ne, val);
    if (status == 0) psls_apply_preconditioner(&data, &status, n, x);
    printf("status %d, x = %.2f %.2f %.2f %.2f %.2f\n", status, x[0], x[1], x[2], x[3], x[4]);
    psls_terminate(&data, &control, &inform);
    return status != 0;
}
