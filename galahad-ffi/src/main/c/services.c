/* What Java asks of the process. */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "internal.h"

#define TERMINAL_UNIT 6

/* Defined by libgalahad_fortran, in a program that has it. Returns false if the unit cannot be written. */
extern bool galahad_fortran_print(int unit, bool is_problem, const char *line, int length)
    __attribute__((weak, visibility("default")));

/* Prints through the host's own streams, so that lines keep their order. Returns 0 for a unit that it lacks. */
int print_line(int unit, int is_problem, const char *line) {
    if (unit == TERMINAL_UNIT) fflush(stdout);
    if (galahad_fortran_print && galahad_fortran_print(unit, is_problem, line, (int)strlen(line))) return 1;
    if (unit != TERMINAL_UNIT) return 0;
    FILE *stream = is_problem ? stderr : stdout;
    fprintf(stream, "%s\n", line);
    fflush(stream);
    return 1;
}

/* An asynchronous msync does nothing but look for holes in the range. */
int is_mapped(uintptr_t address, size_t bytes) {
    size_t offset = address % (size_t)sysconf(_SC_PAGESIZE);
    return msync((void *)(address - offset), offset + bytes, MS_ASYNC) == 0 || errno != ENOMEM;
}
