/* Starts the Java runtime on the first call, and hands every call to one upcall stub. */

#define _GNU_SOURCE

#include "launcher.h"

#include <dlfcn.h>
#include <fenv.h>
#include <jni.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_OPTIONS 128
#define START_STACK_BYTES (8 << 20)

typedef void dispatcher(const char *signature, const union galahad_argument *arguments);

static pthread_once_t started = PTHREAD_ONCE_INIT;
static dispatcher *dispatch;
static char failure[PATH_MAX + 256];
static char home[PATH_MAX];

static const char *const fixed_options[] = {
    "-Xrs",
    "-XX:-UsePerfData",
    "-XX:+UseG1GC",
    "-XX:MaxRAMPercentage=85",
    "-XX:+UseTransparentHugePages",
    "-Xlog:disable",
    "--enable-native-access=ALL-UNNAMED",
    /* Lets the kernels load the Vector API when they first need it, which prints no warning. */
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    /* Otherwise a class is generated for each struct field that is copied often. */
    "-Djava.lang.invoke.MethodHandle.CUSTOMIZE_THRESHOLD=-1",
};

/* Java prints through the host's own streams, so that lines keep their order. */
static void print_line(int is_problem, const char *line) {
    FILE *stream = is_problem ? stderr : stdout;
    fflush(stdout);
    fprintf(stream, "%s\n", line);
    fflush(stream);
}

/* The folder of the jars and the runtime, found at load time because the host may change directory. */
__attribute__((constructor)) static void find_home(void) {
    Dl_info library;
    char path[PATH_MAX];
    if (dladdr(&started, &library) && realpath(library.dli_fname, path)) {
        snprintf(home, sizeof home, "%.*s/galahad4j", (int)(strrchr(path, '/') - path), path);
    }
}

static JNIEnv *create_runtime(JavaVM **vm) {
    char path[PATH_MAX + 64], class_path[PATH_MAX + 64];
    snprintf(path, sizeof path, "%s/runtime/lib/server/libjvm.so", home);
    void *jvm = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
    if (!jvm) {
        snprintf(failure, sizeof failure, "%s", dlerror());
        return NULL;
    }
    JavaVMOption options[MOST_OPTIONS] = {{class_path, NULL}};
    snprintf(class_path, sizeof class_path, "-Djava.class.path=%s/galahad-ffi.jar", home);
    int count = 1;
    for (size_t i = 0; i < sizeof fixed_options / sizeof *fixed_options; i++) {
        options[count++].optionString = (char *)fixed_options[i];
    }
    const char *given = getenv("GALAHAD_JAVA_OPTIONS");
    char *words = strdup(given ? given : ""), *rest = words, *word;
    while (rest && count < MOST_OPTIONS && (word = strtok_r(rest, " ", &rest))) {
        options[count++].optionString = word;
    }
    JavaVMInitArgs arguments = {JNI_VERSION_21, count, options, JNI_FALSE};
    jint (*create)(JavaVM **, void **, void *) = dlsym(jvm, "JNI_CreateJavaVM");
    void *environment = NULL;
    jint code = create(vm, &environment, &arguments);
    free(words);
    if (code != JNI_OK) {
        snprintf(failure, sizeof failure, "the Java runtime did not start (JNI code %d)", (int)code);
        return NULL;
    }
    return environment;
}

static void *start_runtime(void *unused) {
    (void)unused;
    /* The runtime's threads inherit this thread's floating-point mode. */
    fesetenv(FE_DFL_ENV);
    JavaVM *vm;
    JNIEnv *java = create_runtime(&vm);
    if (!java) return NULL;
    jclass type = (*java)->FindClass(java, "org/galahad4j/ffi/Dispatcher");
    jmethodID link = type ? (*java)->GetStaticMethodID(java, type, "link", "(J)J") : NULL;
    jlong stub = link ? (*java)->CallStaticLongMethod(java, type, link, (jlong)(intptr_t)print_line) : 0;
    if ((*java)->ExceptionCheck(java)) {
        (*java)->ExceptionClear(java);
        snprintf(failure, sizeof failure, "the classes in %s could not be loaded", home);
    } else {
        dispatch = (dispatcher *)(intptr_t)stub;
    }
    (*vm)->DetachCurrentThread(vm);
    return NULL;
}

/* The runtime starts on a thread of its own, since the caller's stack may be small. */
static void start(void) {
    char *locale = strdup(setlocale(LC_ALL, NULL));
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, START_STACK_BYTES);
    if (pthread_create(&thread, &attributes, start_runtime, NULL) == 0) {
        pthread_join(thread, NULL);
    } else {
        snprintf(failure, sizeof failure, "no thread could be created for the Java runtime");
    }
    pthread_attr_destroy(&attributes);
    /* Starting a runtime sets the locale from the environment. */
    if (locale) setlocale(LC_ALL, locale);
    free(locale);
}

bool galahad_call(const char *signature, const union galahad_argument *arguments) {
    pthread_once(&started, start);
    if (!dispatch) {
        fprintf(stderr, "%.*s: %s\n", (int)strcspn(signature, " "), signature, failure);
        return false;
    }
    dispatch(signature, arguments);
    return true;
}
