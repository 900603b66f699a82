/* race LIBRARY CASE SIZE times one case on any libgalahad_double.so. Without arguments it lists the cases. */

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cases.h"

#define ROW(name, size) {#name, size, case_##name},

static const struct {
    const char *name;
    int size;
    void (*run)(int);
} cases[] = {CASES(ROW)};

static void *library;

void *symbol(const char *name) {
    void *function = dlsym(library, name);
    require(function, "not offered");
    return function;
}

int main(int argc, char **argv) {
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        if (argc < 4) {
            printf("%s %d\n", cases[i].name, cases[i].size);
        } else if (strcmp(argv[2], cases[i].name) == 0) {
            TIMED(library = dlopen(argv[1], RTLD_NOW));
            require(library, "the library cannot be loaded");
            race(cases[i].run, atoi(argv[3]));
        }
    }
}
