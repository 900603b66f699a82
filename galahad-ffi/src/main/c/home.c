/* The folder of the jars and the runtime: galahad4j, beside the library's real file. */

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"

static char library_folder[PATH_MAX];

/* At load time, because the library's path may be relative and the host may change directory. */
__attribute__((constructor(101))) static void find_library(void) {
    Dl_info library;
    if (dladdr(library_folder, &library) && realpath(library.dli_fname, library_folder)) {
        *strrchr(library_folder, '/') = '\0';
    }
}

char *private_file(const char *name) {
    char *path;
    return asprintf(&path, "%s/galahad4j/%s", library_folder, name) < 0 ? NULL : path;
}
