/* Bad handles, overlong arrays, forks and a runtime that cannot start each give a status and a cause. */

#include "guest.h"

#include <sys/mman.h>

#include "galahad_ir.h"

static void *data;
static struct sls_control_type control;
static struct sls_inform_type inform;
static ipc_ status;

static void check_refused(void **handle, const char *cause) {
    status = 0;
    CHECK_PRINTS(stderr, cause, sls_solve_system(handle, &status, 1, (rpc_[]){1}));
    CHECK(status < 0);
    inform.status = 0;
    CHECK_PRINTS(stderr, cause, sls_terminate(handle, &control, &inform));
    CHECK(inform.status < 0);
}

static void bad_handles_are_refused(void) {
    void *garbage = &control, *other;
    struct ir_control_type other_control;
    struct ir_inform_type other_inform;
    check_refused(NULL, "data is NULL");
    check_refused(&data, "not a live handle");
    check_refused(&garbage, "not a live handle");

    sls_initialize("sytr", &data, &control, &status);
    void *copy = data;
    sls_terminate(&data, &control, &inform);
    CHECK_EQUAL(inform.status, 0);
    check_refused(&data, "not a live handle");
    check_refused(&copy, "not a live handle");

    ir_initialize(&other, &other_control, &status);
    check_refused(&other, "a handle of ir");
    ir_terminate(&other, &other_control, &other_inform);
    CHECK_EQUAL(other_inform.status, 0);
}

static void an_array_that_leaves_mapped_memory_is_refused(void) {
    const size_t megabyte = 1 << 20;
    sls_initialize("ssids", &data, &control, &status);
    char *indices = mmap(NULL, 2 * megabyte, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    /* One page, so that nothing large can be mapped into the hole. */
    munmap(indices + megabyte, (size_t)sysconf(_SC_PAGESIZE));
    const ipc_ *zeros = (const ipc_ *)indices;
    sls_analyse_matrix(&control, &data, &status, 1, "coordinate", megabyte / sizeof *zeros, zeros, zeros, NULL);
    CHECK_EQUAL(status, 0);
    sls_analyse_matrix(&control, &data, &status, 1, "coordinate", 100000000, zeros, zeros, NULL);
    CHECK_EQUAL(status, -3);
}

static void calls_fail(void) {
    data = &control;
    sls_initialize("sytr", &data, &control, &status);
    CHECK_EQUAL(status, NO_RUNTIME);
    CHECK(data == NULL);
    sls_terminate(&data, &control, &inform);
    CHECK_EQUAL(inform.status, NO_RUNTIME);
}

static void a_fork_after_first_use_fails_at_once(void) {
    CHECK_EQUAL(solve_small(), 0);
    for (int i = 0; i < 20; i++) {
        CHECK_CONTAINS(PASSES(calls_fail), "sls_initialize: this process was forked");
        CHECK_EQUAL(solve_small(), 0);
    }
}

static const char *bad_options;

static void cannot_start(void) {
    struct sigaction action;
    setenv("GALAHAD_JAVA_OPTIONS", bad_options, 1);
    calls_fail();
    sigaction(SIGSEGV, NULL, &action);
    CHECK(action.sa_handler == SIG_DFL);
    printf("the host goes on\n");
}

static void check_cannot_start(const char *options, const char *cause) {
    bad_options = options;
    const char *output = PASSES(cannot_start);
    CHECK_CONTAINS(output, "GALAHAD_JAVA_OPTIONS");
    CHECK_CONTAINS(output, cause);
    CHECK_CONTAINS(output, "the host goes on");
}

int main(void) {
    PASSES(bad_handles_are_refused);
    CHECK_CONTAINS(PASSES(an_array_that_leaves_mapped_memory_is_refused), "row");
    PASSES(a_fork_after_first_use_fails_at_once);
    check_cannot_start("-Xnonsense", "Unrecognized option");
    check_cannot_start("-XX:+Nonsense", "Unrecognized VM option");
    check_cannot_start("-Xmx1k", "heap");
    check_cannot_start("-Xms200000g -Xmx200000g", "reserve");
    check_cannot_start("-Xss1k", "stack size");
    check_cannot_start("-XX:+UseSerialGC -XX:+UseG1GC", "Multiple garbage collectors");
    check_cannot_start("-agentlib:missing", "Could not find agent library");
    check_cannot_start("--add-modules=missing", "Module missing not found");
    check_cannot_start("-Xlog:help", "\"-Xlog:help\"");
    check_cannot_start("abort", "\"abort\"");
    return finish();
}
