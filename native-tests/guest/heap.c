/* Repeated large solves reuse their memory, and one that does not fit harms nothing. */

#include "guest.h"

#include <sys/resource.h>

static long peak_kilobytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

/* Each solve leaves about 70 MB of garbage, so keeping it all would add more than a gigabyte. */
static void reuses_the_heap(void) {
    for (int i = 0; i < 3; i++) CHECK_EQUAL(solve_dense(1500), 0);
    long early = peak_kilobytes();
    for (int i = 0; i < 20; i++) CHECK_EQUAL(solve_dense(1500), 0);
    CHECK(peak_kilobytes() < early + 200 * 1024);
}

static void survives_running_out(void) {
    setenv("GALAHAD_JAVA_OPTIONS", "-Xmx64m", 1);
    CHECK_PRINTS(stderr, "out of memory", CHECK_EQUAL(solve_dense(3000), -1));
    CHECK_EQUAL(solve_dense(100), 0);
}

int main(void) {
    PASSES(reuses_the_heap);
    PASSES(survives_running_out);
    return finish();
}
