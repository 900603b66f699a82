/* Loads the Java side into a runtime, and asks it for the upcall stub. */

#include <stdlib.h>
#include <string.h>

#include "internal.h"

#define OLDEST_JAVA 25
#define STRING "Ljava/lang/String;"
#define MODULE "Ljava/lang/Module;"
#define LOADER "Ljava/lang/ClassLoader;"

/* These helpers do nothing and return NULL once an exception is pending, so a chain is checked at its end. */

static bool threw(JNIEnv *java) {
    return (*java)->ExceptionCheck(java);
}

static jclass find(JNIEnv *java, const char *name) {
    return threw(java) ? NULL : (*java)->FindClass(java, name);
}

static jstring text(JNIEnv *java, const char *characters) {
    return threw(java) ? NULL : (*java)->NewStringUTF(java, characters);
}

/* Calls a constructor if the name is <init>, a static method if there is no object, or else the object's method. */
static jobject call(JNIEnv *java, const char *class_name, jobject object, const char *name, const char *type, ...) {
    jclass owner = find(java, class_name);
    if (!owner) return NULL;
    bool constructs = strcmp(name, "<init>") == 0;
    jmethodID method = (object || constructs ? (*java)->GetMethodID : (*java)->GetStaticMethodID)(java, owner, name, type);
    if (!method) return NULL;
    va_list arguments;
    va_start(arguments, type);
    jobject result = NULL;
    if (constructs) {
        result = (*java)->NewObjectV(java, owner, method, arguments);
    } else if (object) {
        result = (*java)->CallObjectMethodV(java, object, method, arguments);
    } else if (type[strlen(type) - 1] == 'V') {
        (*java)->CallStaticVoidMethodV(java, owner, method, arguments);
    } else {
        result = (*java)->CallStaticObjectMethodV(java, owner, method, arguments);
    }
    va_end(arguments);
    return threw(java) ? NULL : result;
}

static void report_exception(JNIEnv *java) {
    jthrowable thrown = (*java)->ExceptionOccurred(java);
    (*java)->ExceptionClear(java);
    jstring description = thrown ? call(java, "java/lang/Object", thrown, "toString", "()" STRING) : NULL;
    const char *cause = description ? (*java)->GetStringUTFChars(java, description, NULL) : NULL;
    (*java)->ExceptionClear(java);
    char *jar = private_file("galahad-ffi.jar");
    start_failed("%s cannot be loaded: %s", jar ? jar : "galahad-ffi.jar", cause ? cause : "out of memory");
    free(jar);
}

static dispatcher *link_dispatcher(JNIEnv *java, jclass type) {
    jmethodID link = type ? (*java)->GetStaticMethodID(java, type, "link", "(JJ)J") : NULL;
    jlong stub = link ? (*java)->CallStaticLongMethod(java, type, link, (jlong)print_line, (jlong)is_mapped) : 0;
    if (!threw(java) && stub) return (dispatcher *)stub;
    report_exception(java);
    return NULL;
}

dispatcher *link_from_class_path(JNIEnv *java) {
    return link_dispatcher(java, find(java, "org/galahad4j/ffi/Dispatcher"));
}

static bool is_recent(JNIEnv *java) {
    jstring version = call(java, "java/lang/System", NULL, "getProperty", "(" STRING ")" STRING,
                           text(java, "java.specification.version"));
    const char *digits = version ? (*java)->GetStringUTFChars(java, version, NULL) : NULL;
    if (!digits) {
        report_exception(java);
        return false;
    }
    bool recent = atoi(digits) >= OLDEST_JAVA;
    if (!recent) start_failed("this process runs Java %s, and the library needs Java %d or later", digits, OLDEST_JAVA);
    (*java)->ReleaseStringUTFChars(java, version, digits);
    return recent;
}

/* A loader of our jars alone, so that no other version on the host's class path can stand in for them. */
static jobject private_loader(JNIEnv *java) {
    char *path = private_file("galahad-ffi.jar");
    jobject file = call(java, "java/io/File", NULL, "<init>", "(" STRING ")V", text(java, path ? path : ""));
    free(path);
    jobject uri = call(java, "java/io/File", file, "toURI", "()Ljava/net/URI;");
    jobject url = call(java, "java/net/URI", uri, "toURL", "()Ljava/net/URL;");
    jobject parent = call(java, "java/lang/ClassLoader", NULL, "getPlatformClassLoader", "()" LOADER);
    jclass url_type = find(java, "java/net/URL");
    jobject urls = url_type ? (*java)->NewObjectArray(java, 1, url_type, url) : NULL;
    return call(java, "java/net/URLClassLoader", NULL, "<init>", "([Ljava/net/URL;" LOADER ")V", urls, parent);
}

/*
 * Does what --enable-native-access and --add-exports do for our own runtime. A later Java may lack these methods;
 * it then warns of native access, and the kernels use plain loops.
 */
static void grant_access(JNIEnv *java, jclass dispatcher_type) {
    const char *modules = "jdk/internal/module/Modules";
    jobject ours = call(java, "java/lang/Class", dispatcher_type, "getModule", "()" MODULE);
    jobject base = call(java, "java/lang/Class", find(java, modules), "getModule", "()" MODULE);
    call(java, modules, NULL, "addExports", "(" MODULE STRING MODULE ")V", base, text(java, "jdk.internal.module"), ours);
    (*java)->ExceptionClear(java);
    call(java, "java/lang/Module", NULL, "implAddEnableNativeAccessToAllUnnamed", "()V");
    (*java)->ExceptionClear(java);
}

dispatcher *link_in_foreign_runtime(JNIEnv *java) {
    if (!is_recent(java)) return NULL;
    jobject loader = private_loader(java);
    jclass type = call(java, "java/lang/ClassLoader", loader, "loadClass", "(" STRING ")Ljava/lang/Class;",
                       text(java, "org.galahad4j.ffi.Dispatcher"));
    if (type) grant_access(java, type);
    return link_dispatcher(java, type);
}
