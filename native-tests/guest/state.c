/* The host's locale, floating-point mode, limits and folder are its own, and hold for the library's file names. */

#include "guest.h"

#include <fenv.h>
#include <float.h>
#include <locale.h>
#include <sys/resource.h>
#include <sys/stat.h>

static void check_locale_stays(void) {
    char *before = strdup(setlocale(LC_ALL, NULL));
    CHECK_EQUAL(solve_small(), 0);
    CHECK(strcmp(setlocale(LC_ALL, NULL), before) == 0);
    CHECK(uselocale((locale_t)0) == LC_GLOBAL_LOCALE);
}

static void keeps_the_c_locale(void) {
    setenv("LC_ALL", "C.UTF-8", 1);
    check_locale_stays();
    CHECK_CONTAINS(getenv("LC_ALL"), "C.UTF-8");
}

static void keeps_a_mixed_locale(void) {
    unsetenv("LC_ALL");
    CHECK(setlocale(LC_NUMERIC, "C.UTF-8") != NULL);
    check_locale_stays();
    CHECK(getenv("LC_ALL") == NULL);
}

static void keeps_the_floating_point_mode(void) {
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    fesetround(FE_UPWARD);
    feenableexcept(traps);
    int enabled = fegetexcept();
    CHECK_EQUAL(solve_small(), 0);
    CHECK_EQUAL(solve_dense(500), 0);
    CHECK_EQUAL(fegetround(), FE_UPWARD);
    CHECK_EQUAL(fegetexcept(), enabled);
    volatile double one = 1, tiny = DBL_MIN;
    CHECK(one + tiny > one);
}

/* Solves 3 x = b for each b. */
static double third_of(double b) {
    void *data;
    struct sls_control_type control;
    struct sls_inform_type inform;
    ipc_ status;
    sls_initialize("sytr", &data, &control, &status);
    sls_analyse_matrix(&control, &data, &status, 1, "dense", 0, NULL, NULL, NULL);
    sls_factorize_matrix(&data, &status, 1, (rpc_[]){3});
    sls_solve_system(&data, &status, 1, &b);
    sls_terminate(&data, &control, &inform);
    return b;
}

static void computes_in_its_own_mode(void) {
    fesetround(FE_UPWARD);
    double upward = third_of(1);
    fesetround(FE_DOWNWARD);
    feclearexcept(FE_ALL_EXCEPT);
    double downward = third_of(1);
    CHECK_EQUAL(fetestexcept(FE_ALL_EXCEPT), 0);
    CHECK_EQUAL(upward, downward);
    CHECK_NEAR(upward, 1.0 / 3, 1e-15);
}

static void keeps_the_limit_on_open_files(void) {
    struct rlimit limit;
    getrlimit(RLIMIT_NOFILE, &limit);
    limit.rlim_cur = 200;
    setrlimit(RLIMIT_NOFILE, &limit);
    CHECK_EQUAL(solve_small(), 0);
    getrlimit(RLIMIT_NOFILE, &limit);
    CHECK_EQUAL(limit.rlim_cur, 200);
}

static void check_reads_specfile(const char *name) {
    struct sls_control_type control = {.error = 6};
    write_file(name, "BEGIN SLS\n print-level 3\nEND\n");
    sls_read_specfile(&control, name);
    CHECK_EQUAL(control.print_level, 3);
}

static void opens_any_name_in_the_hosts_current_folder(void) {
    setenv("LC_ALL", "C", 1);
    CHECK(mkdir("données", 0700) == 0 && chdir("données") == 0);
    check_reads_specfile("réglages 最適.spc");
    CHECK(mkdir("later", 0700) == 0 && chdir("later") == 0);
    check_reads_specfile("moved.spc");
}

int main(void) {
    PASSES(keeps_the_c_locale);
    PASSES(keeps_a_mixed_locale);
    PASSES(keeps_the_floating_point_mode);
    PASSES(computes_in_its_own_mode);
    PASSES(keeps_the_limit_on_open_files);
    PASSES(opens_any_name_in_the_hosts_current_folder);
    return finish();
}
