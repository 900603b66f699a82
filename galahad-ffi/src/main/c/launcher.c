/* Hands every call to one upcall stub, on a thread that Java can run on. The first call starts the runtime. */

#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#include "internal.h"

struct call {
    const char *signature;
    const union galahad_argument *arguments;
    const char *failure;
};

static pthread_once_t once = PTHREAD_ONCE_INIT;
static struct runtime runtime;
static atomic_bool used;
static bool forked_after_use;

/* Set on the threads that we attached to the runtime, so that each detaches when it ends. */
static pthread_key_t attachment;

static void note_fork(void) {
    forked_after_use = used;
}

__attribute__((constructor)) static void watch_forks(void) {
    pthread_atfork(NULL, NULL, note_fork);
}

static void detach(void *attached_to) {
    JavaVM *vm = attached_to;
    if (!forked_after_use) (*vm)->DetachCurrentThread(vm);
}

static void start(void) {
    used = true;
    if (pthread_key_create(&attachment, detach) == 0) {
        runtime = start_runtime();
    } else {
        runtime.failure = "the process has no thread-specific key left";
    }
}

/* The stub would attach the thread itself, but it aborts if that fails, and detaches in exit(), even after a fork. */
static bool attach(JavaVM *vm) {
    void *java;
    if ((*vm)->GetEnv(vm, &java, JNI_VERSION_1_8) == JNI_OK) return true;
    if ((*vm)->AttachCurrentThreadAsDaemon(vm, &java, NULL) != JNI_OK) return false;
    pthread_setspecific(attachment, vm);
    return true;
}

static void *run(void *argument) {
    struct call *call = argument;
    if (!attach(runtime.vm)) {
        call->failure = "this thread cannot join the Java runtime, which is out of memory or has shut down";
    } else if (!runtime.dispatch(call->signature, call->arguments)) {
        call->failure = "the Java runtime is out of memory or stack";
    }
    return NULL;
}

static void run_on_suitable_stack(struct call *call) {
    pthread_t thread;
    if (stack_suits_java()) {
        run(call);
    } else if (create_roomy_thread(&thread, run, call)) {
        pthread_join(thread, NULL);
    } else {
        call->failure = "this thread's stack is too small, and no other thread could be created";
    }
}

bool galahad_call(const char *signature, const union galahad_argument *arguments) {
    struct call call = {signature, arguments, NULL};
    /* Java's frames cannot be unwound, so a cancellation waits for the call's end. */
    int cancel_state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    if (forked_after_use) {
        call.failure = "this process was forked after the library's first use, and the Java runtime does not "
                       "survive a fork; fork before the first call, or exec";
    } else {
        pthread_once(&once, start);
        call.failure = runtime.failure;
    }
    if (!call.failure) run_on_suitable_stack(&call);
    if (call.failure) {
        int name_length = (int)strcspn(signature, " ");
        fprintf(stderr, "%.*s: %s (status %d)\n", name_length, signature, call.failure, GALAHAD_NO_RUNTIME);
    }
    pthread_setcancelstate(cancel_state, NULL);
    return !call.failure;
}
