/* UGO through the C interface: callbacks, reverse communication, failed evaluations and mistakes. */

#include "check.h"
#include "galahad_ugo.h"

static void *data;
static struct ugo_control_type control;
static struct ugo_inform_type inform;
static ipc_ status;
static rpc_ x, f, g, h;

/* t^2 cos 10t, which is undefined below *userdata. */
static ipc_ wave(rpc_ t, rpc_ *value, rpc_ *slope, rpc_ *curvature, const void *userdata) {
    if (userdata && t < *(const rpc_ *)userdata) return 1;
    *value = t * t * cos(10 * t);
    *slope = 2 * t * cos(10 * t) - 10 * t * t * sin(10 * t);
    *curvature = (2 - 100 * t * t) * cos(10 * t) - 40 * t * sin(10 * t);
    return 0;
}

static void import(rpc_ lower, rpc_ upper) {
    ugo_import(&control, &data, &status, &lower, &upper);
    CHECK_EQUAL(status, 1);
}

static void a_callback_finds_the_minimum(void) {
    import(-1, 2);
    ugo_solve_direct(&data, NULL, &status, &x, &f, &g, &h, wave);
    CHECK_EQUAL(status, 0);
    CHECK_NEAR(x, 1.583361, 1e-6);
    CHECK_NEAR(f, -2.487269, 1e-6);
    CHECK(h > 0);
    ugo_information(&data, &inform, &status);
    CHECK(inform.f_eval > 2 && inform.h_eval == inform.f_eval && inform.time.clock_total > 0);
    rpc_ edge = 1.7;
    status = 1;
    ugo_solve_direct(&data, &edge, &status, &x, &f, &g, &h, wave);
    CHECK_EQUAL(status, 0);
    CHECK(x >= edge && x < edge + 1e-5);
}

static void reverse_communication_needs_no_second_derivative(void) {
    control.second_derivative_available = false;
    ugo_reset_control(&control, &data, &status);
    CHECK_EQUAL(status, 1);
    ipc_ eval_status = 12345;
    rpc_ edge = 0;
    for (;;) {
        ugo_solve_reverse(&data, &status, &eval_status, &x, &f, &g, NULL);
        if (status != 3) break;
        if (wave(x, &f, &g, &h, &edge)) eval_status = 1;
    }
    CHECK_EQUAL(status, 0);
    CHECK_NEAR(f, -2.487269, 1e-6);
}

static ipc_ solving_inside(rpc_ t, rpc_ *value, rpc_ *slope, rpc_ *curvature, const void *userdata) {
    void *inner;
    struct ugo_control_type options;
    struct ugo_inform_type report;
    ipc_ outcome;
    rpc_ lower = 1, upper = 2, at;
    ugo_initialize(&inner, &options, &outcome);
    ugo_import(&options, &inner, &outcome, &lower, &upper);
    ugo_solve_direct(&inner, NULL, &outcome, &at, value, slope, curvature, wave);
    ugo_terminate(&inner, &options, &report);
    CHECK_EQUAL(outcome, 0);
    return wave(t, value, slope, curvature, userdata);
}

static void a_callback_may_solve_with_the_same_alive_file(void) {
    import(-1, 1);
    ugo_solve_direct(&data, NULL, &status, &x, &f, &g, &h, solving_inside);
    CHECK_EQUAL(status, 0);
    CHECK(access("ALIVE.d", F_OK) != 0);
}

static void mistakes_are_named(void) {
    ipc_ eval_status = 0;
    import(2, -1);
    CHECK_PRINTS(stderr, "exceeds the upper", ugo_solve_direct(&data, NULL, &status, &x, &f, &g, &h, wave));
    CHECK_EQUAL(status, -4);
    import(-1, 2);
    CHECK_PRINTS(stderr, "eval_fgh is NULL", ugo_solve_direct(&data, NULL, &status, &x, &f, &g, &h, NULL));
    CHECK_EQUAL(status, -3);
    status = 4;
    CHECK_PRINTS(stderr, "must come first", ugo_solve_reverse(&data, &status, &eval_status, &x, &f, &g, &h));
    CHECK_EQUAL(status, -31);
}

int main(void) {
    ugo_initialize(&data, &control, &status);
    a_callback_finds_the_minimum();
    reverse_communication_needs_no_second_derivative();
    a_callback_may_solve_with_the_same_alive_file();
    mistakes_are_named();
    ugo_terminate(&data, &control, &inform);
    return finish();
}
