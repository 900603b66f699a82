/* TREK and NREK through the C interface: S, re-solves, the hard case, specfiles and mistakes. */

#include "check.h"
#include "galahad_nrek.h"
#include "galahad_trek.h"

/* H = [1 0 4; 0 2 0; 4 0 3] has the leftmost eigenvalue 2 - sqrt(17), whose eigenvector is orthogonal to hidden_c. */
static const ipc_ rows[] = {1, 2, 3, 3}, columns[] = {1, 2, 3, 1};
static const rpc_ h[] = {1, 2, 3, 4}, c[] = {5, 0, 4}, hidden_c[] = {0, 2, 0}, s[] = {4, 4, 4};

static void *data;
static struct trek_control_type control;
static struct trek_inform_type inform;
static ipc_ status;
static rpc_ x[3];

static void import(void) {
    trek_import(&control, &data, &status, 3, "coordinate", 4, rows, columns, NULL);
    CHECK_EQUAL(status, 0);
}

static void solve(const rpc_ *gradient, rpc_ radius, const rpc_ *s_values) {
    trek_solve_problem(&data, &status, 3, 4, h, gradient, radius, x, 3, s_values);
    CHECK_EQUAL(status, 0);
    trek_information(&data, &inform, &status);
}

static void the_hard_case_is_solved(void) {
    import();
    solve(hidden_c, 1, NULL);
    CHECK_NEAR(inform.multiplier, sqrt(17) - 2, 1e-10);
    CHECK_NEAR(inform.obj, -2 / sqrt(17) - (sqrt(17) - 2) / 2, 1e-10);
    CHECK(inform.trs_inform.hard_case);
}

static void a_smaller_radius_reuses_the_factors(void) {
    import();
    trek_s_import(&data, &status, 3, "diagonal", 3, NULL, NULL, NULL);
    solve(c, 4, s);
    CHECK(inform.time.clock_factorize > 0 && inform.sls_s_inform.rank == 3);
    CHECK_EQUAL(inform.next_radius, 2);
    rpc_ factorizing = inform.time.clock_factorize;
    control.new_radius = true;
    trek_reset_control(&control, &data, &status);
    solve(c, inform.next_radius, s);
    CHECK_NEAR(inform.obj, -4.5, 1e-10);
    CHECK_NEAR(x[0], -1, 1e-7);
    CHECK_EQUAL(inform.time.clock_factorize, factorizing);
    control.new_radius = false;
}

static void mistakes_are_named(void) {
    import();
    CHECK_PRINTS(stderr, "H_ne is 2", trek_solve_problem(&data, &status, 3, 2, h, c, 1, x, 0, NULL));
    CHECK_EQUAL(status, -3);
    trek_s_import(&data, &status, 3, "scaled_identity", 1, NULL, NULL, NULL);
    CHECK_PRINTS(stderr, "S_val is absent", trek_solve_problem(&data, &status, 3, 4, h, c, 1, x, 0, NULL));
    CHECK_EQUAL(status, -79);
    CHECK_PRINTS(stderr, "S is not positive", trek_solve_problem(&data, &status, 3, 4, h, c, 1, x, 1, (rpc_[]){-1}));
    CHECK_EQUAL(status, -15);
    solve(c, 1, (rpc_[]){1});
    CHECK_NEAR(inform.multiplier, 4, 1e-6);
}

static void nrek_reads_a_specfile_and_solves(void) {
    struct nrek_control_type options;
    struct nrek_inform_type report;
    nrek_initialize(&data, &options, &status);
    write_file("NREK.SPC", "BEGIN NREK\n weight-increase-factor 3.0\nEND\nBEGIN SLS-S\n ordering 1\nEND\n");
    nrek_read_specfile(&options, "NREK.SPC");
    CHECK(options.sls_s_control.ordering == 1 && options.sls_control.ordering == 0);
    options.f_indexing = true;
    nrek_import(&options, &data, &status, 3, "coordinate", 4, rows, columns, NULL);
    nrek_solve_problem(&data, &status, 3, 4, h, c, 3, 4, x, 0, NULL);
    CHECK_EQUAL(status, 0);
    nrek_terminate(&data, &options, &report);
    CHECK_NEAR(report.obj_regularized, -4.5 + 4.0 / 3, 1e-10);
    CHECK_NEAR(report.rqs_inform.obj_regularized, report.obj_regularized, 1e-12);
    CHECK_EQUAL(report.next_weight, 12);
}

int main(void) {
    trek_initialize(&data, &control, &status);
    control.f_indexing = true;
    the_hard_case_is_solved();
    a_smaller_radius_reuses_the_factors();
    mistakes_are_named();
    trek_terminate(&data, &control, &inform);
    nrek_reads_a_specfile_and_solves();
    return finish();
}
