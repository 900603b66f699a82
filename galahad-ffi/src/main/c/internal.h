/* What the parts of the launcher share. None of it is exported. */

#ifndef GALAHAD_INTERNAL_H
#define GALAHAD_INTERNAL_H

#include <jni.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>

#include "launcher.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Dispatcher.dispatch. It returns false if it could not even report a failure. */
typedef bool dispatcher(const char *signature, const union galahad_argument *arguments);

/* start.c: the runtime, ours or the host's. Without a dispatcher, `failure` says why. */
struct runtime {
    JavaVM *vm;
    dispatcher *dispatch;
    const char *failure;
};
struct runtime start_runtime(void);
void start_failed(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* classes.c: each returns NULL after start_failed. */
dispatcher *link_from_class_path(JNIEnv *java);
dispatcher *link_in_foreign_runtime(JNIEnv *java);

/* options.c */
struct options {
    JavaVMOption *list;
    int count;
};
bool gather_options(struct options *options, bool is_private_runtime);
bool add_option(struct options *options, const char *text, void *hook);
const char *user_options(void);

/* home.c: the path of a file among the jars, which the caller frees; NULL if memory is short. */
char *private_file(const char *name);

/* host.c: what starting a runtime would change in the process. */
struct host_state {
    char *locale;
    char **environment, **shown_environment, **hidden_entries;
    struct sigaction actions[NSIG];
};
void protect_host(struct host_state *host);
void restore_host(struct host_state *host, bool runtime_runs);

/* threads.c */
bool stack_suits_java(void);
bool create_roomy_thread(pthread_t *thread, void *(*work)(void *), void *argument);

/* services.c: HostOutput and HostMemory call these. */
int print_line(int unit, int is_problem, const char *line);
int is_mapped(uintptr_t address, size_t bytes);

#endif
