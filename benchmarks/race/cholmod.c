/* cholmod DIMENSIONS POINTS: CHOLMOD's analysis, factorization and solve of a Laplacian, with its defaults. */

#include <stdlib.h>
#include <string.h>
#include <suitesparse/cholmod.h>

#include "race.h"

static int dimensions;

static void run(int size) {
    struct matrix a = laplacian(dimensions, size, 0);
    double *b = random_vector(a.n);
    cholmod_common common;
    cholmod_start(&common);
    /* The rows of the lower triangle are the columns of the upper one. */
    cholmod_sparse *upper = cholmod_allocate_sparse(a.n, a.n, a.ne, true, true, 1, CHOLMOD_REAL, &common);
    memcpy(upper->p, a.ptr, (a.n + 1) * sizeof(int));
    memcpy(upper->i, a.col, a.ne * sizeof(int));
    memcpy(upper->x, a.val, a.ne * sizeof(double));
    cholmod_dense *right = cholmod_zeros(a.n, 1, CHOLMOD_REAL, &common);
    memcpy(right->x, b, a.n * sizeof(double));

    start_timing();
    cholmod_factor *factor = cholmod_analyze(upper, &common);
    cholmod_factorize(upper, factor, &common);
    cholmod_dense *x = cholmod_solve(CHOLMOD_A, factor, right, &common);
    stop_timing();

    require(x && residual(a, 0, x->x, -1, b) < 1e-8, "wrong answer");
    cholmod_free_dense(&x, &common);
    cholmod_free_dense(&right, &common);
    cholmod_free_factor(&factor, &common);
    cholmod_free_sparse(&upper, &common);
    cholmod_finish(&common);
}

int main(int argc, char **argv) {
    require(argc == 3, "usage: cholmod DIMENSIONS POINTS");
    dimensions = atoi(argv[1]);
    race(run, atoi(argv[2]));
}
