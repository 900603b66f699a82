/* The library prints nothing unless asked, keeps its lines in order with the host's, and leaves no files. */

#include "guest.h"

#include <dirent.h>
#include <pwd.h>

static void solves(void) {
    CHECK_EQUAL(solve_small(), 0);
    CHECK_EQUAL(solve_dense(900), 0);
}

static void solves_among_options_for_other_programs(void) {
    setenv("JAVA_TOOL_OPTIONS", "-javaagent:missing.jar", 1);
    setenv("_JAVA_OPTIONS", "-Xmx1k", 1);
    CHECK_EQUAL(solve_small(), 0);
    CHECK_CONTAINS(getenv("JAVA_TOOL_OPTIONS"), "missing.jar");
    CHECK_CONTAINS(getenv("_JAVA_OPTIONS"), "-Xmx1k");
}

static void solves_without_an_environment(void) {
    clearenv();
    CHECK_EQUAL(solve_small(), 0);
    CHECK(!environ || !*environ);
}

static void prints_between_the_hosts_lines(void) {
    void *none = NULL;
    ipc_ status;
    printf("[first]\n");
    CHECK_EQUAL(solve_scaled(1, 1), 0);
    printf("[second]\n");
    sls_solve_system(&none, &status, 0, NULL);
    printf("[third]\n");
}

static void check_order(const char *output) {
    const char *second = strstr(output, "\n[second]\nsls_solve_system: "), *third = strstr(output, ")\n[third]\n");
    CHECK(strncmp(output, "[first]\n", 8) == 0);
    CHECK(second > output + 8);
    CHECK(third > second && strlen(third) == 10);
}

static int files_here(void) {
    int count = 0;
    DIR *folder = opendir(".");
    while (readdir(folder)) count++;
    closedir(folder);
    return count - 2;
}

/* A JVM's usual traces are an attach socket and a statistics file, both named after the process. */
static void creates_no_files(void) {
    char path[PATH_MAX];
    int before = files_here();
    CHECK_EQUAL(solve_small(), 0);
    CHECK_EQUAL(files_here(), before);
    snprintf(path, sizeof path, "/tmp/.java_pid%d", (int)getpid());
    CHECK(access(path, F_OK) != 0);
    struct passwd *user = getpwuid(geteuid());
    snprintf(path, sizeof path, "/tmp/hsperfdata_%s/%d", user ? user->pw_name : "", (int)getpid());
    CHECK(access(path, F_OK) != 0);
}

int main(void) {
    int before = files_here();
    CHECK_SILENT(PASSES(solves));
    CHECK_SILENT(PASSES(solves_among_options_for_other_programs));
    CHECK_SILENT(PASSES(solves_without_an_environment));
    check_order(PASSES(prints_between_the_hosts_lines));
    PASSES(creates_no_files);
    CHECK_EQUAL(files_here(), before);
    return finish();
}
