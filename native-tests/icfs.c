/* ICFS through the C interface: both index bases, the shift and mistakes. */

#include "check.h"
#include "galahad_icfs.h"

int main(void) {
    void *data;
    struct icfs_control_type control;
    struct icfs_inform_type inform;
    ipc_ status;
    rpc_ x[] = {3, 8, 3, 8, 3}, shift;

    icfs_initialize(&data, &control, &status);
    CHECK_EQUAL(control.icfs_vectors, 10);
    CHECK_PRINTS(stderr, "must come first", icfs_solve_system(&data, &status, 5, x, false));
    CHECK_PRINTS(stderr, "n is 0", icfs_factorize_matrix(&data, &status, 0, NULL, NULL, NULL, NULL));
    CHECK_EQUAL(status, -3);

    icfs_factorize_matrix(&data, &status, 5, (ipc_[]){0, 1, 3, 4, 4, 4}, (ipc_[]){1, 2, 4, 3},
                          (rpc_[]){2, 5, 1, 7, 2}, (rpc_[]){1, 1, 1, 1});
    icfs_solve_system(&data, &status, 5, x, false);
    icfs_solve_system(&data, &status, 5, x, true);
    CHECK_EQUAL(status, 0);
    for (int i = 0; i < 5; i++) CHECK_NEAR(x[i], 1, 1e-14);

    /* [3 4; 4 3] needs a shift above 0.2, so the estimate is doubled once. */
    control.f_indexing = true;
    control.shift = 0.15;
    icfs_reset_control(&control, &data, &status);
    icfs_factorize_matrix(&data, &status, 2, (ipc_[]){1, 2, 2}, (ipc_[]){2}, (rpc_[]){3, 3}, (rpc_[]){4});
    icfs_get_shift(&data, &status, &shift);
    CHECK_NEAR(shift, 0.3, 1e-15);
    icfs_terminate(&data, &control, &inform);
    CHECK(inform.time.clock_factorize > 0);
    return finish();
}
