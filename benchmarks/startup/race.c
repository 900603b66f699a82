/* Usage: race SOLVER JAVA. Times whole processes, in turns: the solver's, and `java -version` as the yardstick. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define RUNS 21

struct sample {
    double seconds, megabytes;
};

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static struct sample run(char *const *command) {
    double start = now();
    pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
        execv(command[0], command);
        _exit(EXIT_FAILURE);
    }
    int ending;
    struct rusage usage;
    if (wait4(child, &ending, 0, &usage) < 0 || ending != 0) {
        fprintf(stderr, "%s failed\n", command[0]);
        exit(EXIT_FAILURE);
    }
    return (struct sample){now() - start, usage.ru_maxrss * 1024 / 1e6};
}

static int by_time(const void *left, const void *right) {
    double difference = ((const struct sample *)left)->seconds - ((const struct sample *)right)->seconds;
    return (difference > 0) - (difference < 0);
}

static double report(const char *name, struct sample *samples) {
    qsort(samples, RUNS, sizeof *samples, by_time);
    struct sample median = samples[RUNS / 2];
    printf("%-20s %6.3f s (best %.3f) %6.1f MB\n", name, median.seconds, samples[0].seconds, median.megabytes);
    return median.seconds;
}

int main(int count, char **arguments) {
    if (count != 3) return EXIT_FAILURE;
    struct sample solves[RUNS], versions[RUNS];
    for (int i = 0; i < RUNS; i++) {
        solves[i] = run((char *[]){arguments[1], NULL});
        versions[i] = run((char *[]){arguments[2], "-version", NULL});
    }
    printf("medians of %d processes\n", RUNS);
    double solve = report("one 3 by 3 solve", solves);
    printf("ratio %.1f\n", solve / report("java -version", versions));
}
