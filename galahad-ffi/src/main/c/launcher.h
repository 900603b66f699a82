/* What the generated entry points need from the launcher. */

#ifndef GALAHAD_LAUNCHER_H
#define GALAHAD_LAUNCHER_H

#include <stdbool.h>
#include <stdint.h>

#define GALAHAD_EXPORT __attribute__((visibility("default")))

/* GALAHAD's status for a technical failure. */
#define GALAHAD_NO_RUNTIME (-50)

union galahad_argument {
    int64_t word;
    double real;
};

/* Runs a function in Java. Returns false, after printing the cause, if that is impossible. */
bool galahad_call(const char *signature, const union galahad_argument *arguments);

#endif
