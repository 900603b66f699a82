/* Signals reach the host as they would without the library, and the host ends when it wants to. */

#include "guest.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>

static const int hosts_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGPIPE, SIGXFSZ, SIGCHLD};
#define SIGNAL_COUNT ((int)(sizeof hosts_signals / sizeof *hosts_signals))

static volatile sig_atomic_t caught;

static void count(int number) {
    (void)number;
    caught++;
}

static void check_handlers_stay(void (*handler)(int)) {
    struct sigaction action;
    for (int i = 0; i < SIGNAL_COUNT; i++) signal(hosts_signals[i], handler);
    CHECK_EQUAL(solve_small(), 0);
    for (int i = 0; i < SIGNAL_COUNT; i++) {
        sigaction(hosts_signals[i], NULL, &action);
        CHECK(action.sa_handler == handler);
    }
}

static void keeps_handlers(void) {
    check_handlers_stay(count);
    for (int i = 0; i < SIGNAL_COUNT; i++) kill(getpid(), hosts_signals[i]);
    CHECK_EQUAL(caught, SIGNAL_COUNT);
}

static void keeps_default_actions(void) {
    check_handlers_stay(SIG_DFL);
}

/* If a thread of the runtime accepted the signal, it would end the process. */
static void lets_the_host_wait_for_a_signal(void) {
    sigset_t term;
    int number = 0;
    CHECK_EQUAL(solve_small(), 0);
    sigemptyset(&term);
    sigaddset(&term, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &term, NULL);
    kill(getpid(), SIGTERM);
    sigwait(&term, &number);
    CHECK_EQUAL(number, SIGTERM);
}

static void crashes(void) {
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    CHECK_EQUAL(solve_small(), 0);
    *(volatile char *)mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) = 1;
}

static void leave(int number) {
    _exit(number);
}

static void crashes_into_its_own_handler(void) {
    signal(SIGSEGV, leave);
    crashes();
}

static void *solve_for_ever(void *unused) {
    for (;;) caught = solve_dense(300) == 0;
    return unused;
}

static void exits_while_another_thread_solves(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, solve_for_ever, NULL);
    while (!caught) usleep(1000);
    exit(7);
}

int main(void) {
    PASSES(keeps_handlers);
    PASSES(keeps_default_actions);
    PASSES(lets_the_host_wait_for_a_signal);

    struct outcome *outcome = run_in_child(crashes);
    CHECK(WIFSIGNALED(outcome->ending) && WTERMSIG(outcome->ending) == SIGSEGV);
    CHECK_SILENT(outcome->output);
    outcome = run_in_child(crashes_into_its_own_handler);
    CHECK(WIFEXITED(outcome->ending) && WEXITSTATUS(outcome->ending) == SIGSEGV);
    outcome = run_in_child(exits_while_another_thread_solves);
    CHECK(WIFEXITED(outcome->ending) && WEXITSTATUS(outcome->ending) == 7);
    CHECK_SILENT(outcome->output);
    return finish();
}
