/* For tests of what the library does to its host. Each scenario runs in a process that has not used it yet. */

#ifndef GUEST_H
#define GUEST_H

#define _GNU_SOURCE

#include <limits.h>
#include <signal.h>
#include <sys/wait.h>

#include "../check.h"
#include "galahad_sls.h"

#define NO_RUNTIME (-50)

/* A scenario that takes this long has hung. */
#define PATIENCE_SECONDS 120

/* One whole lifecycle on [2 1 0; 1 0 3; 0 3 -1]. Returns the first bad status, or 1 for a wrong answer. */
static inline int solve_scaled(double scale, int print_level) {
    void *data;
    struct sls_control_type control;
    struct sls_inform_type inform;
    ipc_ status;
    rpc_ x[] = {4 * scale, 10 * scale, 3 * scale};
    sls_initialize("ssids", &data, &control, &status);
    if (status != 0) return status;
    control.print_level = print_level;
    sls_analyse_matrix(&control, &data, &status, 3, "coordinate", 4, (ipc_[]){0, 1, 2, 2}, (ipc_[]){0, 0, 1, 2}, NULL);
    if (status == 0) sls_factorize_matrix(&data, &status, 4, (rpc_[]){2, 1, 3, -1});
    if (status == 0) sls_solve_system(&data, &status, 3, x);
    sls_terminate(&data, &control, &inform);
    for (int i = 0; i < 3 && status == 0; i++) status = !(fabs(x[i] / scale - (i + 1)) < 1e-13);
    return status;
}

static inline int solve_small(void) {
    return solve_scaled(1, 0);
}

/* Factorizes a dense matrix large enough for the vector kernels and their threads. Returns as solve_scaled does. */
static inline int solve_dense(int n) {
    void *data;
    struct sls_control_type control;
    struct sls_inform_type inform;
    ipc_ status, count = n * (n + 1) / 2;
    rpc_ *values = malloc(count * sizeof *values), *x = malloc(n * sizeof *x);
    for (int i = 0, k = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) values[k++] = i == j ? n + 1 : 1;
        x[i] = 2 * n;
    }
    sls_initialize("potr", &data, &control, &status);
    if (status == 0) sls_analyse_matrix(&control, &data, &status, n, "dense", 0, NULL, NULL, NULL);
    if (status == 0) sls_factorize_matrix(&data, &status, count, values);
    if (status == 0) sls_solve_system(&data, &status, n, x);
    sls_terminate(&data, &control, &inform);
    for (int i = 0; i < n && status == 0; i++) status = !(fabs(x[i] - 1) < 1e-11);
    free(values);
    free(x);
    return status;
}

/* How a child process ended, as from waitpid, and what it wrote to standard output and error, which share a pipe. */
struct outcome {
    int ending;
    char output[1 << 16];
};

static inline struct outcome *run_in_child(void (*scenario)(void)) {
    static struct outcome outcome;
    int ends[2];
    fflush(NULL);
    if (pipe(ends) != 0) abort();
    pid_t child = fork();
    if (child == 0) {
        dup2(ends[1], STDOUT_FILENO);
        dup2(ends[1], STDERR_FILENO);
        close(ends[0]);
        alarm(PATIENCE_SECONDS);
        failures = 0;
        scenario();
        exit(finish());
    }
    close(ends[1]);
    FILE *from_child = fdopen(ends[0], "r");
    outcome.output[fread(outcome.output, 1, sizeof outcome.output - 1, from_child)] = '\0';
    fclose(from_child);
    waitpid(child, &outcome.ending, 0);
    return &outcome;
}

/* Runs a scenario in a child, whose checks must hold, and returns its output. */
#define PASSES(scenario) passes(scenario, #scenario)

static inline const char *passes(void (*scenario)(void), const char *name) {
    struct outcome *outcome = run_in_child(scenario);
    if (outcome->ending != 0) {
        printf("%s ended with wait status %#x:\n%s\n", name, outcome->ending, outcome->output);
        failures++;
    }
    return outcome->output;
}

#define CHECK_CONTAINS(output, text) check_text(output, text, __LINE__)
#define CHECK_SILENT(output) check_silent(output, __LINE__)

static inline void check_silent(const char *output, int line) {
    if (*output) {
        printf("line %d: unexpected output \"%s\"\n", line, output);
        failures++;
    }
}

#endif
