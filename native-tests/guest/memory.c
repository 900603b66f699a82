/* Small work takes little memory however long it goes on, and large work may have most of the machine. */

#include "guest.h"

#include <sys/resource.h>

#define LIFECYCLES 100000

/* A leak of 100 bytes a lifecycle would reach this. */
#define MOST_GROWTH_MEGABYTES 10
#define MOST_ROUNDS 4

static double resident_megabytes(void) {
    long pages = 0;
    FILE *statistics = fopen("/proc/self/statm", "r");
    CHECK(fscanf(statistics, "%*d %ld", &pages) == 1);
    fclose(statistics);
    return pages * (double)sysconf(_SC_PAGESIZE) / 1e6;
}

static void a_small_solve_is_small(void) {
    CHECK_EQUAL(solve_small(), 0);
    CHECK_NEAR(resident_megabytes(), 0, 100);
}

/* The least that is resident during some lifecycles, which leaves out the compilers' passing needs. */
static double least_memory_over(int lifecycles) {
    double least = INFINITY;
    for (int i = 1; i <= lifecycles && !failures; i++) {
        CHECK_EQUAL(solve_small(), 0);
        if (i % 500 == 0) least = fmin(least, resident_megabytes());
    }
    return least;
}

/* Memory grows until the compilers have finished, which a busy machine delays. A leak would show in every round. */
static void memory_is_flat(void) {
    least_memory_over(LIFECYCLES / 4);
    double early, late = least_memory_over(LIFECYCLES / 10);
    int round = 0;
    do {
        early = late;
        least_memory_over(LIFECYCLES * 9 / 10);
        late = least_memory_over(LIFECYCLES / 10);
    } while (late > early + MOST_GROWTH_MEGABYTES && ++round < MOST_ROUNDS);
    CHECK_NEAR(fmax(late, early), early, MOST_GROWTH_MEGABYTES);
    CHECK_NEAR(late, 0, 150);
}

static const char *options;

static void solves_with_options(void) {
    setenv("GALAHAD_JAVA_OPTIONS", options, 1);
    CHECK_EQUAL(solve_small(), 0);
}

static double heap_limit(const char *given) {
    options = given;
    const char *flag = strstr(PASSES(solves_with_options), "-XX:MaxHeapSize=");
    return flag ? atof(strchr(flag, '=') + 1) : NAN;
}

static void running_out_is_a_status(void) {
    setenv("GALAHAD_JAVA_OPTIONS", "-Xmx24m", 1);
    CHECK_EQUAL(solve_dense(3000), -1);
    CHECK_EQUAL(solve_small(), 0);
}

int main(void) {
    PASSES(a_small_solve_is_small);
    PASSES(memory_is_flat);
    /* The runtime knows the machine's memory better than a test can: it reads the limits of containers too. */
    double half = heap_limit("-XX:+PrintCommandLineFlags -XX:MaxRAMPercentage=50");
    CHECK(heap_limit("-XX:+PrintCommandLineFlags") > 1.5 * half);
    CHECK_EQUAL(heap_limit("-XX:+PrintCommandLineFlags\t'-Xmx64m'  -XX:+UseG1GC"), 64 << 20);
    CHECK_EQUAL(heap_limit("-XX:+PrintCommandLineFlags -Xmx16m"), 16 << 20);
    CHECK_CONTAINS(PASSES(running_out_is_a_status), "out of memory");
    return finish();
}
