/* PSLS through the C interface: every preconditioner, subsets, updates and mistakes. */

#include "check.h"
#include "galahad_psls.h"

/* The tridiagonal matrix of order 4 with 2 on its diagonal and -1 beside it. */
static const ipc_ pointers[] = {0, 1, 3, 5, 7}, columns[] = {0, 0, 1, 1, 2, 2, 3};
static const rpc_ values[] = {2, -1, 2, -1, 2, -1, 2};

static void *data;
static struct psls_control_type control;
static struct psls_inform_type inform;
static ipc_ status;

static void check_applies(rpc_ *b, const rpc_ *expected) {
    CHECK_EQUAL(status, 0);
    psls_apply_preconditioner(&data, &status, 4, b);
    CHECK_EQUAL(status, 0);
    for (int i = 0; i < 4; i++) CHECK_NEAR(b[i], expected[i], 1e-14);
}

static void the_factorizations_are_exact_here(void) {
    psls_import(&control, &data, &status, 4, "sparse_by_rows", 7, NULL, columns, pointers);
    for (control.preconditioner = 2; control.preconditioner <= 7; control.preconditioner++) {
        psls_reset_control(&control, &data, &status);
        psls_form_preconditioner(&data, &status, 7, values);
        check_applies((rpc_[]){0, 0, 0, 5}, (rpc_[]){1, 2, 3, 4});
        psls_form_subset_preconditioner(&data, &status, 7, values, 3, (ipc_[]){0, 1, 2});
        check_applies((rpc_[]){0, 0, 4, 9}, (rpc_[]){1, 2, 3, 9});
        psls_update_preconditioner(&data, &status, 7, values, 1, (ipc_[]){0});
        check_applies((rpc_[]){8, 1, 4, 9}, (rpc_[]){8, 2, 3, 9});
        psls_information(&data, &inform, &status);
        CHECK_EQUAL(inform.preconditioner, control.preconditioner);
        CHECK(!inform.perturbed);
    }
}

static void subsets_follow_the_index_base(void) {
    control.f_indexing = true;
    control.preconditioner = 77;
    psls_import(&control, &data, &status, 4, "diagonal", 4, NULL, NULL, NULL);
    psls_form_subset_preconditioner(&data, &status, 4, (rpc_[]){2, 2, 2, 2}, 2, (ipc_[]){1, 4});
    CHECK_PRINTS(stderr, "del[0] is not one", psls_update_preconditioner(&data, &status, 0, NULL, 1, (ipc_[]){0}));
    CHECK_EQUAL(status, -3);
    psls_update_preconditioner(&data, &status, 0, NULL, 1, (ipc_[]){1});
    check_applies((rpc_[]){2, 2, 2, 2}, (rpc_[]){2, 2, 2, 1});
}

static void preconditioner_8_does_not_exist(void) {
    control.preconditioner = 8;
    psls_reset_control(&control, &data, &status);
    CHECK_PRINTS(stderr, "preconditioner 8", psls_form_preconditioner(&data, &status, 4, values));
    CHECK_EQUAL(status, -45);
}

int main(void) {
    psls_initialize(&data, &control, &status);
    CHECK_EQUAL(control.mi28_control.tau1, 0.001);
    the_factorizations_are_exact_here();
    subsets_follow_the_index_base();
    preconditioner_8_does_not_exist();
    psls_terminate(&data, &control, &inform);
    return finish();
}
