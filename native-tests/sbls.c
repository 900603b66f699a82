/* SBLS through the C interface: the C block, a given diagonal, inertia and mistakes. */

#include "check.h"
#include "galahad_sbls.h"

static void *data;
static struct sbls_control_type control;
static struct sbls_inform_type inform;
static ipc_ status;
static const rpc_ A[] = {1, 1};

static void import(const char *C_type) {
    sbls_import(&control, &data, &status, 2, 1, "diagonal", 0, NULL, NULL, NULL, "dense", 0, NULL, NULL, NULL, C_type,
                0, NULL, NULL, NULL);
}

/* Each right-hand side belongs to the solution (1, 2, 3). */
static void check_solves(rpc_ *sol) {
    CHECK_EQUAL(status, 0);
    sbls_solve_system(&data, &status, 2, 1, sol);
    CHECK_EQUAL(status, 0);
    for (int i = 0; i < 3; i++) CHECK_NEAR(sol[i], i + 1, 1e-13);
    sbls_information(&data, &inform, &status);
}

int main(void) {
    sbls_initialize(&data, &control, &status);
    for (control.factorization = 1; control.factorization <= 3; control.factorization++) {
        import("zero");
        sbls_factorize_matrix(&data, &status, 2, 2, (rpc_[]){2, 4}, 2, A, 0, NULL, NULL);
        check_solves((rpc_[]){5, 11, 3});
        CHECK_EQUAL(inform.factorization, control.factorization);
        CHECK_EQUAL(inform.preconditioner, 2);
    }

    control.factorization = 0;
    control.preconditioner = 5;
    import("scaled_identity");
    sbls_factorize_matrix(&data, &status, 2, 2, (rpc_[]){2, 4}, 2, A, 1, (rpc_[]){2}, (rpc_[]){7, 1});
    check_solves((rpc_[]){10, 5, -3});

    control.preconditioner = 2;
    control.perturb_to_make_definite = false;
    import("zero");
    sbls_factorize_matrix(&data, &status, 2, 2, (rpc_[]){2, -4}, 2, A, 0, NULL, NULL);
    CHECK_EQUAL(status, -20);
    CHECK_PRINTS(stderr, "must come first", sbls_solve_system(&data, &status, 2, 1, (rpc_[]){1, 1, 1}));
    CHECK_PRINTS(stderr, "a_ne is 1", sbls_factorize_matrix(&data, &status, 2, 2, A, 1, A, 0, NULL, NULL));
    control.preconditioner = 99;
    CHECK_PRINTS(stderr, "preconditioner is 99", import("zero"));
    CHECK_EQUAL(status, -3);
    sbls_terminate(&data, &control, &inform);
    return finish();
}
