/* The stopwatch, and the repetition of a case. */

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "race.h"

/* Quick cases repeat until they have taken this long in all. */
#define ENOUGH_SECONDS 2.0
#define FEWEST_RUNS 3
#define MOST_RUNS 15

static double seconds;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

void start_timing(void) {
    seconds -= now();
}

void stop_timing(void) {
    seconds += now();
}

void require(bool condition, const char *reason) {
    if (!condition) {
        printf("\nfailed %s\n", reason);
        exit(EXIT_FAILURE);
    }
}

/* getrusage would count the peak of the process that started this one. */
static double peak_megabytes(void) {
    FILE *status = fopen("/proc/self/status", "r");
    char line[256];
    double kilobytes = NAN;
    while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %lf", &kilobytes);
    if (status) fclose(status);
    return kilobytes / 1024;
}

void race(void (*run)(int size), int size) {
    double first = 0, warm = INFINITY, total = 0, megabytes = 0;
    for (int runs = 0; runs < FEWEST_RUNS || (runs < MOST_RUNS && total < ENOUGH_SECONDS); runs++) {
        free_problems();
        run(size);
        if (runs == 0) {
            first = seconds;
            megabytes = peak_megabytes();
        } else {
            warm = fmin(warm, seconds);
        }
        total += seconds;
        seconds = 0;
    }
    printf("\nresult %g %g %g\n", first, warm, megabytes);
}
