/* Solves a large trust-region problem: minimize c'x + x'Hx/2 subject to ||x|| <= radius.
 * H comes from the Matrix Market file that is named, or else is an indefinite operator on a 3-D grid. */

#include <time.h>
#include "galahad_trs.h"
#include "matrix_market.h"

enum { SIDE = 34 };

static const double WORST_BACKWARD_ERROR = 1e-8;

/* The seven-point Laplacian less the identity. */
static struct matrix grid_hessian(void) {
    struct matrix h = {.n = SIDE * SIDE * SIDE};
    for (int i = 0; i < h.n; i++) {
        add_entry(&h, i, i, 5);
        for (int stride = 1; stride < h.n; stride *= SIDE) {
            if (i / stride % SIDE > 0) add_entry(&h, i, i - stride, -1);
        }
    }
    return h;
}

static double norm(int n, const double *vector) {
    double length = 0;
    for (int i = 0; i < n; i++) length = hypot(length, vector[i]);
    return length;
}

/* The norm of Hx + multiplier x + c, which is zero at the solution. `terms` receives that of the terms summed. */
static double residual(const struct matrix *h, const double *c, const double *x, double multiplier, double *terms) {
    double *sum = resize(NULL, h->n, sizeof *sum), *size = resize(NULL, h->n, sizeof *size);
    for (int i = 0; i < h->n; i++) {
        sum[i] = c[i] + multiplier * x[i];
        size[i] = fabs(c[i]) + fabs(multiplier * x[i]);
    }
    for (int k = 0; k < h->entries; k++) {
        int i = h->row[k], j = h->column[k];
        double mirrored = i == j ? 0 : h->value[k];
        sum[i] += h->value[k] * x[j];
        sum[j] += mirrored * x[i];
        size[i] += fabs(h->value[k] * x[j]);
        size[j] += fabs(mirrored * x[i]);
    }
    double length = norm(h->n, sum);
    *terms = norm(h->n, size);
    free(sum);
    free(size);
    return length;
}

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

int main(int argc, char **argv) {
    if (argc > 2) {
        fprintf(stderr, "usage: %s [hessian.mtx]\n", argv[0]);
        return EXIT_FAILURE;
    }
    struct matrix h = argc == 2 ? read_matrix_market(argv[1]) : grid_hessian();
    double *c = resize(NULL, h.n, sizeof *c), *x = resize(NULL, h.n, sizeof *x), radius = sqrt(h.n) / 4;
    for (int i = 0; i < h.n; i++) c[i] = cos((double)i * i);
    printf("unknowns           %d\nHessian entries    %d\nradius             %g\n", h.n, h.entries, radius);

    void *data;
    struct trs_control_type control;
    struct trs_inform_type inform;
    int status;
    double start = seconds();
    trs_initialize(&data, &control, &status);
    trs_import(&control, &data, &status, h.n, "coordinate", h.entries, h.row, h.column, NULL);
    trs_solve_problem(&data, &status, h.n, radius, 0, c, h.entries, h.value, x, 0, NULL, 0, 0, NULL, NULL);
    trs_terminate(&data, &control, &inform);
    double elapsed = seconds() - start;
    if (status != 0) {
        fprintf(stderr, "TRS failed with status %d; see docs/trs.md\n", status);
        return EXIT_FAILURE;
    }

    double terms, error = residual(&h, c, x, inform.multiplier, &terms);
    printf("objective          %.10e\n", inform.obj);
    printf("multiplier         %.10e\n", inform.multiplier);
    printf("norm of x          %g\n", norm(h.n, x));
    printf("relative residual  %.1e\n", error / norm(h.n, c));
    printf("factorizations     %d\n", inform.factorizations);
    printf("time               %.2f s, start-up included\n", elapsed);
    if (!(error <= WORST_BACKWARD_ERROR * terms)) {
        fputs("the residual is too large\n", stderr);
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
