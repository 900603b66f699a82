/* SLS and IR through the C interface: schemes, solver names, specfiles and mistakes. */

#include "check.h"
#include "galahad_ir.h"
#include "galahad_sls.h"
#include "galahad_version.h"

/* The matrix [2 1 0; 1 0 3; 0 3 -1] has one negative eigenvalue, and maps (1, 2, 3) to (4, 10, 3). */
static const ipc_ rows[] = {0, 1, 2, 2}, columns[] = {0, 0, 1, 2};
static const rpc_ values[] = {2, 1, 3, -1};

static void *data;
static struct sls_control_type control;
static struct sls_inform_type inform;
static ipc_ status;

static void check_solves(ipc_ count, const rpc_ *given) {
    rpc_ x[] = {4, 10, 3};
    CHECK_EQUAL(status, 0);
    sls_factorize_matrix(&data, &status, count, given);
    sls_solve_system(&data, &status, 3, x);
    CHECK_EQUAL(status, 0);
    for (int i = 0; i < 3; i++) CHECK_NEAR(x[i], i + 1, 1e-14);
    sls_information(&data, &inform, &status);
    CHECK_EQUAL(inform.negative_eigenvalues, 1);
    CHECK_EQUAL(inform.rank, 3);
    CHECK(inform.time.clock_total > 0);
}

static void every_scheme_gives_the_same_answer(void) {
    sls_initialize("ssids", &data, &control, &status);
    sls_analyse_matrix(&control, &data, &status, 3, "Coordinate ", 4, rows, columns, NULL);
    check_solves(4, values);
    sls_analyse_matrix(&control, &data, &status, 3, "DENSE", -1, NULL, NULL, NULL);
    check_solves(6, (rpc_[]){2, 1, 0, 0, 3, -1});
    control.f_indexing = true;
    sls_analyse_matrix(&control, &data, &status, 3, "sparse_by_rows", 0, NULL, (ipc_[]){1, 1, 2, 3},
                       (ipc_[]){1, 2, 3, 5});
    check_solves(4, values);
    sls_analyse_matrix(&control, &data, &status, 3, "sparse_by_columns", 0, (ipc_[]){1, 2, 3, 3}, NULL,
                       (ipc_[]){1, 3, 4, 5});
    check_solves(4, values);
    sls_terminate(&data, &control, &inform);
    CHECK(data == NULL);
}

static void every_name_selects_a_solver(void) {
    const char *names[] = {"sils", "MA27", "ma57  ", "ma77", "ma86", "ma97", "mumps", "pardiso",
                           "mkl pardiso", "mkl_pardiso", "pastix", "wsmp", "Sytr"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        sls_initialize(names[i], &data, &control, &status);
        sls_analyse_matrix(&control, &data, &status, 3, "coordinate", 4, rows, columns, NULL);
        check_solves(4, values);
        sls_terminate(&data, &control, &inform);
    }
    CHECK(strcmp(inform.solver, "sytr") == 0);
    CHECK_PRINTS(stderr, "'gauss' but must be one of ssids", sls_initialize("gauss", &data, &control, &status));
    CHECK_EQUAL(status, -26);
    sls_terminate(&data, &control, &inform);
}

static void check_refused(ipc_ expected) {
    CHECK_EQUAL(status, expected);
    sls_information(&data, &inform, &status);
    CHECK_EQUAL(inform.status, expected);
}

static void mistakes_get_a_status_and_a_cause(void) {
    rpc_ x[] = {4, 10, 3};
    sls_initialize("ssids", &data, &control, &status);
    CHECK_PRINTS(stderr, "sls_analyse_matrix must come first", sls_factorize_matrix(&data, &status, 4, values));
    check_refused(-31);
    CHECK_PRINTS(stderr, "row is NULL",
                 sls_analyse_matrix(&control, &data, &status, 3, "coordinate", 4, NULL, columns, NULL));
    check_refused(-3);
    CHECK_PRINTS(stderr, "5000050000",
                 sls_analyse_matrix(&control, &data, &status, 100000, "dense", 0, NULL, NULL, NULL));
    check_refused(-3);
    CHECK_PRINTS(stderr, "pointers decrease",
                 sls_analyse_matrix(&control, &data, &status, 3, "sparse_by_rows", 0, NULL, columns,
                                    (ipc_[]){0, 2, 1, 4}));
    check_refused(-3);
    sls_analyse_matrix(&control, &data, &status, 3, "coordinate", 4, rows, columns, NULL);
    check_solves(4, values);
    CHECK_PRINTS(stderr, "n is 4 but was 3", sls_solve_system(&data, &status, 4, x));
    check_refused(-3);
    CHECK_PRINTS(stderr, "val[1] is NaN", sls_factorize_matrix(&data, &status, 4, (rpc_[]){2, NAN, 3, -1}));
    check_refused(-3);
    CHECK_PRINTS(stderr, "ne is 3", sls_factorize_matrix(&data, &status, 3, values));
    /* The factors of the earlier matrix must not answer for the refused one. */
    CHECK_PRINTS(stderr, "the last sls_factorize_matrix failed", sls_solve_system(&data, &status, 3, x));
    check_refused(-3);
    check_solves(4, values);
    sls_terminate(&data, &control, &inform);
}

static void a_specfile_sets_only_what_it_can(void) {
    write_file("RUNSLS.SPC", "BEGIN SLS\r\n\tRelative-Pivot-Tolerance 1.0D-1\r\n scaling many\r\n"
                             " output-line-prefix \"100% ! \"\r\n print-level 1\r\nEND\r\n");
    sls_initialize("ssids", &data, &control, &status);
    control.f_indexing = true;
    CHECK_PRINTS(stderr, "line 3: 'scaling' is ignored", sls_read_specfile(&control, "RUNSLS.SPC"));
    CHECK_EQUAL(control.relative_pivot_tolerance, 0.1);
    CHECK_EQUAL(control.scaling, 0);
    CHECK(control.f_indexing);
    CHECK_PRINTS(stderr, "absent: no such file", sls_read_specfile(&control, "absent"));
    CHECK_PRINTS(stdout, "100% ! analyse",
                 sls_analyse_matrix(&control, &data, &status, 3, "diagonal", 0, NULL, NULL, NULL));
    sls_terminate(&data, &control, &inform);
}

static void ir_has_its_controls(void) {
    struct ir_control_type ir_control;
    struct ir_inform_type ir_inform;
    write_file("RUNIR.SPC", "BEGIN IR\n maximum-refinements 4\nEND\n");
    ir_initialize(&data, &ir_control, &status);
    CHECK_EQUAL(ir_control.itref_max, 1);
    ir_read_specfile(&ir_control, "RUNIR.SPC");
    CHECK_EQUAL(ir_control.itref_max, 4);
    ir_terminate(&data, &ir_control, &ir_inform);
    CHECK_EQUAL(ir_inform.status, 0);
}

int main(void) {
    ipc_ major, minor, patch;
    version_galahad(&major, &minor, &patch);
    CHECK_EQUAL(100 * major + 10 * minor + patch, 551);
    every_scheme_gives_the_same_answer();
    every_name_selects_a_solver();
    mistakes_get_a_status_and_a_cause();
    a_specfile_sets_only_what_it_can();
    ir_has_its_controls();
    return finish();
}
