/* Any thread may call, on any stack, and a callback may call again. */

#include "guest.h"

#include <alloca.h>
#include <pthread.h>
#include <sys/resource.h>
#include <ucontext.h>

#include "galahad_ugo.h"

#define RACERS 16
#define WAVES 20

static pthread_barrier_t starting_line;

/* Each thread has its own right-hand side, so that mixing two up would show. */
static void *race(void *number) {
    pthread_barrier_wait(&starting_line);
    intptr_t status = 0;
    for (int i = 0; i < 3 && status == 0; i++) status = solve_scaled(1 + (intptr_t)number, 0);
    return (void *)status;
}

static void run_wave(size_t stack_bytes) {
    pthread_t threads[RACERS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    CHECK_EQUAL(pthread_attr_setstacksize(&attributes, stack_bytes), 0);
    pthread_barrier_init(&starting_line, NULL, RACERS);
    for (intptr_t i = 0; i < RACERS; i++) pthread_create(&threads[i], &attributes, race, (void *)i);
    for (int i = 0; i < RACERS; i++) {
        void *status;
        pthread_join(threads[i], &status);
        CHECK_EQUAL((intptr_t)status, 0);
    }
}

static void short_lived_threads_race_for_the_first_call(void) {
    for (int wave = 0; wave < WAVES; wave++) run_wave(512 << 10);
}

static void stacks_of_any_size_will_do(void) {
    for (size_t kilobytes = 320; kilobytes >= 128; kilobytes -= 48) run_wave(kilobytes << 10);
}

static void solves(void) {
    CHECK_EQUAL(solve_small(), 0);
}

static void a_coroutine_may_call(void) {
    static char stack[128 << 10];
    ucontext_t caller, coroutine;
    getcontext(&coroutine);
    coroutine.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
    coroutine.uc_link = &caller;
    makecontext(&coroutine, solves, 0);
    swapcontext(&caller, &coroutine);
}

/* Fortran programs keep large arrays on the stack. */
static void the_main_thread_keeps_its_whole_stack(void) {
    struct rlimit limit;
    getrlimit(RLIMIT_STACK, &limit);
    size_t bytes = (limit.rlim_cur < (64 << 20) ? limit.rlim_cur : (64 << 20)) / 4 * 3;
    solves();
    volatile char *array = alloca(bytes);
    for (size_t i = bytes; i > 0; i--) array[i - 1] = 1;
    solves();
}

/* Minimizes (x - centre)^2. While depth remains, the callback finds the centre by minimizing again. */
static double minimize(int depth);

static ipc_ parabola(rpc_ x, rpc_ *f, rpc_ *g, rpc_ *h, const void *userdata) {
    int depth = *(const int *)userdata;
    double centre = depth ? minimize(depth - 1) + 0.25 : 0.25;
    *f = (x - centre) * (x - centre);
    *g = 2 * (x - centre);
    *h = 2;
    return solve_small();
}

static double minimize(int depth) {
    void *data;
    struct ugo_control_type control;
    struct ugo_inform_type inform;
    ipc_ status;
    rpc_ lower = -1, upper = 2, x = 0, f, g, h;
    ugo_initialize(&data, &control, &status);
    ugo_import(&control, &data, &status, &lower, &upper);
    ugo_solve_direct(&data, &depth, &status, &x, &f, &g, &h, parabola);
    CHECK_EQUAL(status, 0);
    ugo_terminate(&data, &control, &inform);
    return x;
}

static void a_callback_may_call_the_library(void) {
    CHECK_NEAR(minimize(1), 0.5, 1e-6);
}

int main(void) {
    CHECK_SILENT(PASSES(short_lived_threads_race_for_the_first_call));
    CHECK_SILENT(PASSES(stacks_of_any_size_will_do));
    CHECK_SILENT(PASSES(a_coroutine_may_call));
    CHECK_SILENT(PASSES(the_main_thread_keeps_its_whole_stack));
    CHECK_SILENT(PASSES(a_callback_may_call_the_library));
    return finish();
}
