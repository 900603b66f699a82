/* The library works when it is loaded by dlopen, after dlclose, and when a second copy of it is loaded. */

#include "guest.h"

#include <dlfcn.h>

static void check_serves(void *library) {
    void *data;
    struct sls_control_type control;
    struct sls_inform_type inform = {.status = 1};
    ipc_ status = 1;
    CHECK(library != NULL);
    ((__typeof__(sls_initialize) *)dlsym(library, "sls_initialize"))("sytr", &data, &control, &status);
    CHECK_EQUAL(status, 0);
    ((__typeof__(sls_terminate) *)dlsym(library, "sls_terminate"))(&data, &control, &inform);
    CHECK_EQUAL(inform.status, 0);
}

static void loads_and_unloads(void) {
    CHECK(dlopen("libgalahad_double.so", RTLD_LAZY | RTLD_NOLOAD) == NULL);
    for (int i = 0; i < 3; i++) {
        void *library = dlopen("libgalahad_double.so", RTLD_NOW | RTLD_LOCAL);
        check_serves(library);
        CHECK_EQUAL(dlclose(library), 0);
    }
}

/* The copy joins the first one's runtime. It is loaded by a relative path, which is no longer good at its first call. */
static void loads_a_second_copy(void) {
    check_serves(dlopen("libgalahad_double.so", RTLD_NOW));
    CHECK_EQUAL(system("lib=$GALAHAD_ROOT/target/dist/lib; cp \"$lib/libgalahad_double.so\" . && ln -s \"$lib/galahad4j\""), 0);
    void *copy = dlopen("./libgalahad_double.so", RTLD_NOW);
    CHECK_EQUAL(chdir("/"), 0);
    check_serves(copy);
}

int main(void) {
    CHECK_SILENT(PASSES(loads_and_unloads));
    CHECK_SILENT(PASSES(loads_a_second_copy));
    return finish();
}
