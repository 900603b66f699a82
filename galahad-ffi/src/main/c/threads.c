/* Stacks that Java can run on. */

#include "internal.h"

/* The runtime keeps about 100 KB in reserve, and loading a package's classes takes as much again. */
#define LEAST_FREE_STACK_BYTES (256 << 10)
#define ROOMY_STACK_BYTES (8 << 20)

static _Thread_local uintptr_t stack_low, stack_high;

static void measure_stack(void) {
    pthread_attr_t attributes;
    void *low;
    size_t bytes;
    /* Where the bounds cannot be had, the runtime cannot have them either: an empty range sends calls elsewhere. */
    stack_low = stack_high = UINTPTR_MAX;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return;
    if (pthread_attr_getstack(&attributes, &low, &bytes) == 0) {
        stack_low = (uintptr_t)low;
        stack_high = stack_low + bytes;
    }
    pthread_attr_destroy(&attributes);
}

/* False if the stack is nearly full, or is not the thread's own, as in a coroutine. */
bool stack_suits_java(void) {
    if (!stack_high) measure_stack();
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    return stack_low < here && here < stack_high && here - stack_low >= LEAST_FREE_STACK_BYTES;
}

/* The new thread, and those that it creates, take none of the signals that are sent to the process. */
bool create_roomy_thread(pthread_t *thread, void *(*work)(void *), void *argument) {
    sigset_t blocked, previous;
    sigfillset(&blocked);
    /* The runtime tries instructions that fault before it sets any mask itself. */
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    sigdelset(&blocked, SIGFPE);
    sigdelset(&blocked, SIGILL);

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, ROOMY_STACK_BYTES);
    pthread_sigmask(SIG_SETMASK, &blocked, &previous);
    bool created = pthread_create(thread, &attributes, work, argument) == 0;
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    pthread_attr_destroy(&attributes);
    return created;
}
