/* Joins the Java runtime that the process has, or starts our own. A failure never ends the host. */

#include <ctype.h>
#include <dlfcn.h>
#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

typedef jint creator(JavaVM **vm, void **java, void *arguments);
typedef jint finder(JavaVM **vms, jsize capacity, jsize *count);
typedef jint version_check(void *arguments);

static struct runtime runtime;
static char failure[4096];
static sem_t finished;

/* What the runtime prints while it is created is held back, to become the cause if it fails. */
static atomic_bool creating;
static FILE *held_output;
static char *held_text;
static size_t held_length;

static struct host_state host;

/* The first cause stands. It is made one line, since it may quote the runtime or the user. */
void start_failed(const char *format, ...) {
    if (failure[0]) return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(failure, sizeof failure, format, arguments);
    va_end(arguments);
    for (char *next = failure; *next; next++) {
        if (iscntrl((unsigned char)*next)) *next = ' ';
    }
    for (size_t length = strlen(failure); length && failure[length - 1] == ' ';) failure[--length] = '\0';
}

static jint print_hook(FILE *stream, const char *format, va_list arguments) {
    bool hold = creating && (stream == stdout || stream == stderr);
    int length = vfprintf(hold ? held_output : stream, format, arguments);
    if (!hold) fflush(stream);
    return length;
}

static void end_creation(bool succeeded) {
    creating = false;
    restore_host(&host, succeeded);
    fflush(held_output);
    const char *given = user_options();
    if (!succeeded) {
        start_failed("the Java runtime did not start%s%s: %s", *given ? " with GALAHAD_JAVA_OPTIONS=" : "", given,
                     held_length ? held_text : "it gave no cause");
    } else if (*given) {
        /* The user's options may have asked for this output. */
        fputs(held_text, stdout);
    }
}

/* The runtime ends the process when this returns, so during creation it does not return. */
static void abort_hook(void) {
    if (runtime.vm) return;
    if (atomic_exchange(&creating, false)) {
        end_creation(false);
        sem_post(&finished);
    }
    for (;;) pause();
}

static JNIEnv *create(void *library, bool is_private) {
    struct options options = {NULL, 0};
    held_output = open_memstream(&held_text, &held_length);
    /* The hooks come first, to be in place when a later option is refused. */
    if (!held_output || !add_option(&options, "vfprintf", print_hook) || !add_option(&options, "abort", abort_hook)
        || !gather_options(&options, is_private)) {
        return NULL;
    }
    /* The runtime encodes file names as this thread's locale does, and the C locale has only ASCII. */
    locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    if (unicode) uselocale(unicode);

    JavaVMInitArgs arguments = {JNI_VERSION_24, options.count, options.list, JNI_FALSE};
    JavaVM *vm;
    void *java;
    protect_host(&host);
    creating = true;
    bool succeeded = ((creator *)dlsym(library, "JNI_CreateJavaVM"))(&vm, &java, &arguments) == JNI_OK;
    if (succeeded) runtime.vm = vm;
    end_creation(succeeded);
    return succeeded ? java : NULL;
}

/* The runtime looks for its modules before it takes our hooks, and ends the process if they are missing. */
static bool has_modules(void) {
    char *path = private_file("runtime/lib/modules");
    bool readable = path && access(path, R_OK) == 0;
    if (path && !readable) start_failed("the Java runtime cannot be loaded: %s: %s", path, strerror(errno));
    free(path);
    return readable;
}

static JNIEnv *create_private(void) {
    if (!has_modules()) return NULL;
    char *path = private_file("runtime/lib/server/libjvm.so");
    void *library = path ? dlopen(path, RTLD_LAZY | RTLD_GLOBAL) : NULL;
    if (path && !library) start_failed("the Java runtime cannot be loaded: %s", dlerror());
    free(path);
    return library ? create(library, true) : NULL;
}

/* A process can hold only one libjvm, so one that the host has loaded and not started must serve. */
static JNIEnv *create_with(void *library) {
    JavaVMInitArgs wanted = {.version = JNI_VERSION_24};
    if (((version_check *)dlsym(library, "JNI_GetDefaultJavaVMInitArgs"))(&wanted) == JNI_OK) {
        return create(library, false);
    }
    start_failed("this process has loaded an older Java runtime, and the library needs Java 25 or later");
    return NULL;
}

static bool is_running(void *library, JavaVM **vm) {
    jsize count = 0;
    return ((finder *)dlsym(library, "JNI_GetCreatedJavaVMs"))(vm, 1, &count) == JNI_OK && count > 0;
}

static JNIEnv *join(JavaVM *vm) {
    void *java;
    if ((*vm)->AttachCurrentThreadAsDaemon(vm, &java, NULL) != JNI_OK) {
        start_failed("the Java runtime of this process cannot be joined");
        return NULL;
    }
    runtime.vm = vm;
    return java;
}

static void *find_and_link(void *unused) {
    /* The runtime's threads inherit this thread's floating-point mode. */
    fesetenv(FE_DFL_ENV);
    void *loaded = dlopen("libjvm.so", RTLD_LAZY | RTLD_NOLOAD);
    JavaVM *running;
    bool is_foreign = loaded && is_running(loaded, &running);
    JNIEnv *java = is_foreign ? join(running) : loaded ? create_with(loaded) : create_private();
    if (java) {
        runtime.dispatch = is_foreign ? link_in_foreign_runtime(java) : link_from_class_path(java);
        (*runtime.vm)->DetachCurrentThread(runtime.vm);
    }
    sem_post(&finished);
    return unused;
}

/* The work is done on another thread, which has room on its stack and can be left behind if the runtime aborts. */
struct runtime start_runtime(void) {
    pthread_t thread;
    sem_init(&finished, 0, 0);
    if (create_roomy_thread(&thread, find_and_link, NULL)) {
        pthread_detach(thread);
        while (sem_wait(&finished) != 0 && errno == EINTR) continue;
    } else {
        start_failed("no thread could be created for the Java runtime");
    }
    if (!runtime.dispatch) runtime.failure = failure[0] ? failure : "there is no memory to start the Java runtime";
    return runtime;
}
