/* The tests that ARC, TRU and CAT share. The including file defines NAME(suffix) as its package's name for it. */

#include "check.h"

enum { N = 3, NE = 5 };

static const ipc_ rows[NE] = {0, 1, 2, 2, 2}, columns[NE] = {0, 1, 0, 1, 2}, pointers[N + 1] = {0, 1, 2, 5};

struct problem {
    double shift;     /* the 4 of the manual's example */
    int f_calls, fails_at, preconditionings;
    double cached_x0; /* where the last product without got_h was */
};

static ipc_ objective(ipc_ n, const rpc_ *x, rpc_ *f, const void *userdata) {
    struct problem *p = (struct problem *)userdata;
    *f = pow(x[0] + x[n - 1] + p->shift, 2) + pow(x[1] + x[2], 2) + cos(x[0]);
    if (++p->f_calls != p->fails_at) return 0;
    *f = -1e300; /* must be ignored */
    return 1;
}

static ipc_ gradient(ipc_ n, const rpc_ *x, rpc_ *g, const void *userdata) {
    double first = 2 * (x[0] + x[n - 1] + ((const struct problem *)userdata)->shift);
    g[0] = first - sin(x[0]);
    g[1] = 2 * (x[1] + x[2]);
    g[2] = first + g[1];
    return 0;
}

/* Five values are the sparse form, and six the dense one. */
static ipc_ hessian(ipc_ n, ipc_ ne, const rpc_ *x, rpc_ *h, const void *userdata) {
    CHECK(n == N && userdata);
    *h++ = 2 - cos(x[0]);
    if (ne > NE) *h++ = 0;
    h[0] = h[1] = h[2] = 2;
    h[3] = 4;
    return 0;
}

static ipc_ product(ipc_ n, const rpc_ *x, rpc_ *u, const rpc_ *v, bool got_h, const void *userdata) {
    struct problem *p = (struct problem *)userdata;
    if (!got_h) p->cached_x0 = x[0];
    CHECK_EQUAL(p->cached_x0, x[0]);
    u[0] += (2 - cos(x[0])) * v[0] + 2 * v[n - 1];
    u[1] += 2 * (v[1] + v[2]);
    u[2] += 2 * (v[0] + v[1]) + 4 * v[2];
    return 0;
}

static ipc_ preconditioner(ipc_ n, const rpc_ *x, rpc_ *u, const rpc_ *v, const void *userdata) {
    ((struct problem *)userdata)->preconditionings += x != NULL;
    for (int i = 0; i < n; i++) u[i] = v[i] / (i < 2 ? 2 : 4);
    return 0;
}

static void *data;
static struct NAME(control_type) control;
static struct NAME(inform_type) inform;
static struct problem problem;
static ipc_ status;
static rpc_ x[N], g[N];

static void begin(void) {
    NAME(initialize)(&data, &control, &status);
    CHECK_EQUAL(status, 0);
    problem = (struct problem){.shift = 4};
    x[0] = x[1] = x[2] = 1.5;
}

static void import(const char *type) {
    bool indexed = strcmp(type, "dense") && strcmp(type, "ABSENT");
    NAME(import)(&control, &data, &status, N, type, indexed ? NE : -7, indexed ? rows : NULL,
                 indexed ? columns : NULL, indexed ? pointers : NULL);
    CHECK_EQUAL(status, 1);
}

static void end_solved(void) {
    CHECK_EQUAL(status, 0);
    NAME(information)(&data, &inform, &status);
    CHECK_EQUAL(inform.status, 0);
    CHECK_NEAR(inform.obj, -1, 1e-8);
    CHECK_EQUAL(inform.f_eval, problem.f_calls);
    rpc_ true_g[N];
    gradient(N, x, true_g, &problem);
    CHECK(memcmp(g, true_g, sizeof g) == 0);
    CHECK_NEAR(inform.norm_g, sqrt(g[0] * g[0] + g[1] * g[1] + g[2] * g[2]), 1e-15);
    CHECK(access(control.alive_file, F_OK) != 0);
    NAME(terminate)(&data, &control, &inform);
}

static void solve_with_mat(void) {
    NAME(solve_with_mat)(&data, &problem, &status, N, x, g, NE, objective, gradient, hessian, NULL);
}

static void solve_reverse(int ne) {
    rpc_ f = 0, h[NE + 1], u[N] = {7, 7, 7}, v[N];
    ipc_ failed = 0;
    do {
        if (ne > 0) {
            NAME(solve_reverse_with_mat)(&data, &status, &failed, N, x, f, g, ne, h, u, v);
        } else {
            NAME(solve_reverse_without_mat)(&data, &status, &failed, N, x, f, g, u, v);
        }
        if (status == 2) failed = objective(N, x, &f, &problem);
        if (status == 3) failed = gradient(N, x, g, &problem);
        if (status == 4) failed = hessian(N, ne, x, h, &problem);
        if (status == 5) failed = product(N, x, u, v, false, &problem);
        if (status == 6) failed = preconditioner(N, x, u, v, &problem);
    } while (status > 0);
}

static void test_every_scheme_with_a_failed_evaluation(void) {
    const char *types[] = {"coordinate", "sparse_by_rows", "dense"};
    for (int k = 0; k < 12; k++) {
        begin();
        problem.fails_at = 2;
        control.subproblem_direct = k % 2;
        import(types[k / 4]);
        if (k % 4 < 2) {
            solve_with_mat();
        } else {
            solve_reverse(k / 4 == 2 ? NE + 1 : NE);
        }
        end_solved();
    }
}

static void test_products_and_a_preconditioner(void) {
    for (int k = 0; k < 4; k++) {
        begin();
        control.norm = k % 2 ? -3 : 1;
        import("ABSENT");
        if (k < 2) {
            NAME(solve_without_mat)(&data, &problem, &status, N, x, g, objective, gradient, product, preconditioner);
        } else {
            solve_reverse(0);
        }
        CHECK_EQUAL(problem.preconditionings > 0, k % 2);
        end_solved();
    }
}

static void test_a_secant_model_needs_no_hessian(void) {
    for (int model = 4; model <= 8; model++) {
        begin();
        control.model = model;
        import("coordinate");
        NAME(solve_with_mat)(&data, &problem, &status, N, x, g, NE, objective, gradient, NULL, NULL);
        end_solved();
    }
}

static void test_a_limit_from_a_specfile_and_a_restart(void) {
    begin();
    write_file("minimizer.spc", "BEGIN " SECTION "\n maximum-number-of-iterations 1\n print-level 1\nEND\n"
                                "BEGIN PREC-LMS\n limited-memory-length 3\nEND\n");
    NAME(read_specfile)(&control, "minimizer.spc");
    remove("minimizer.spc");
    CHECK_EQUAL(control.lms_control_prec.memory_length, 3);
    control.error = 0;
    import("coordinate");
    CHECK_PRINTS(stdout, "gradient", solve_with_mat());
    CHECK_EQUAL(status, -18);
    control.maxit = 100;
    control.print_level = 0;
    NAME(reset_control)(&control, &data, &status);
    CHECK_EQUAL(status, 1);
    problem.f_calls = 0;
    solve_with_mat();
    end_solved();
}

static void test_mistakes_leave_the_handle_usable(void) {
    rpc_ h[NE], u[N];
    ipc_ failed = 0;
    begin();
    CHECK_PRINTS(stderr, "import must come first", solve_with_mat());
    CHECK_EQUAL(status, -31);
    CHECK_PRINTS(stderr, "outside", NAME(import)(&control, &data, &status, 2, "coordinate", NE, rows, columns, NULL));
    CHECK_EQUAL(status, -3);
    import("coordinate");
    CHECK_PRINTS(stderr, "eval_h is NULL",
                 NAME(solve_with_mat)(&data, &problem, &status, N, x, g, NE, objective, gradient, NULL, NULL));
    CHECK_EQUAL(status, -3);
    status = 4;
    CHECK_PRINTS(stderr, "not requested", NAME(solve_reverse_with_mat)(&data, &status, &failed, N, x, 0, g, NE, h, u, u));
    CHECK_EQUAL(status, -25);
    problem.fails_at = problem.f_calls + 1;
    solve_with_mat();
    CHECK_EQUAL(status, -78);
    problem = (struct problem){.shift = 4};
    solve_with_mat();
    end_solved();
}

int main(void) {
    test_every_scheme_with_a_failed_evaluation();
    test_products_and_a_preconditioner();
    test_a_secant_model_needs_no_hessian();
    test_a_limit_from_a_specfile_and_a_restart();
    test_mistakes_leave_the_handle_usable();
    return finish();
}
