/* Assertions for the C tests. A test's main returns finish(). */

#ifndef CHECK_H
#define CHECK_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int failures;

#define CHECK(condition) check_that(condition, #condition, __LINE__)
#define CHECK_EQUAL(actual, expected) check_near(actual, expected, 0, #actual, __LINE__)
#define CHECK_NEAR(actual, expected, tolerance) check_near(actual, expected, tolerance, #actual, __LINE__)

/* Runs a statement, and checks that what it writes to a stream contains some text. */
#define CHECK_PRINTS(stream, text, statement)              \
    do {                                                   \
        struct capture capture_ = begin_capture(stream);   \
        statement;                                         \
        check_text(end_capture(capture_), text, __LINE__); \
    } while (0)

static inline void check_that(int holds, const char *text, int line) {
    if (!holds) {
        printf("line %d: %s does not hold\n", line, text);
        failures++;
    }
}

static inline void check_near(double actual, double expected, double tolerance, const char *text, int line) {
    if (!(fabs(actual - expected) <= tolerance)) {
        printf("line %d: %s is %.17g, not %.17g\n", line, text, actual, expected);
        failures++;
    }
}

static inline void check_text(const char *printed, const char *wanted, int line) {
    if (!strstr(printed, wanted)) {
        printf("line %d: \"%s\" is not in \"%s\"\n", line, wanted, printed);
        failures++;
    }
}

struct capture {
    FILE *stream, *file;
    int saved;
};

static inline struct capture begin_capture(FILE *stream) {
    fflush(stream);
    struct capture capture = {stream, tmpfile(), dup(fileno(stream))};
    dup2(fileno(capture.file), fileno(stream));
    return capture;
}

/* What was written since begin_capture. The text lasts until the next call. */
static inline const char *end_capture(struct capture capture) {
    static char text[1 << 16];
    fflush(capture.stream);
    dup2(capture.saved, fileno(capture.stream));
    close(capture.saved);
    rewind(capture.file);
    text[fread(text, 1, sizeof text - 1, capture.file)] = '\0';
    fclose(capture.file);
    return text;
}

static inline void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    fputs(text, file);
    fclose(file);
}

static inline int finish(void) {
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

#endif
