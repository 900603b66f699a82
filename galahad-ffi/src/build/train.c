/* Runs the main function of each shared object in one process, and then shuts the Java runtime down, which is when
 * it writes what it has recorded for the start-up cache. */

#include <dlfcn.h>
#include <jni.h>
#include <stdio.h>
#include <stdlib.h>

int main(int count, char **arguments) {
    for (int i = 1; i < count; i++) {
        void *program = dlopen(arguments[i], RTLD_NOW);
        int (*run)(int, char **) = program ? dlsym(program, "main") : NULL;
        if (!run) {
            fprintf(stderr, "%s\n", dlerror());
            return EXIT_FAILURE;
        }
        /* Whether its answers are right is for the tests to say. */
        run(1, (char *[]){arguments[i], NULL});
    }
    void *runtime = dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
    jint (*find)(JavaVM **, jsize, jsize *) = runtime ? dlsym(runtime, "JNI_GetCreatedJavaVMs") : NULL;
    JavaVM *vm;
    jsize found = 0;
    if (find) find(&vm, 1, &found);
    return found && (*vm)->DestroyJavaVM(vm) == JNI_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
