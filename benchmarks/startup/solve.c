/* The smallest useful process: one 3 by 3 trust-region problem. */

#include <math.h>
#include <stddef.h>

#include "galahad_trs.h"

int main(void) {
    void *data;
    struct trs_control_type control;
    struct trs_inform_type inform;
    ipc_ status;
    const rpc_ hessian[] = {1, 0, 2, 4, 0, 3}, gradient[] = {5, 0, 4};
    rpc_ x[3];
    trs_initialize(&data, &control, &status);
    trs_import(&control, &data, &status, 3, "dense", 6, NULL, NULL, NULL);
    trs_solve_problem(&data, &status, 3, 1, 0, gradient, 6, hessian, x, 0, NULL, 0, 0, NULL, NULL);
    trs_terminate(&data, &control, &inform);
    return status != 0 || !(fabs(inform.obj + 4.5) < 1e-10);
}
