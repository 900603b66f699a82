/* Generated problems, and the arithmetic that checks answers. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "race.h"

#define MOST_BLOCKS 256

static void *blocks[MOST_BLOCKS];
static int block_count;

static void *allocate(size_t bytes) {
    require(block_count < MOST_BLOCKS, "too many arrays");
    blocks[block_count] = calloc(bytes + 1, 1);
    require(blocks[block_count], "out of memory");
    return blocks[block_count++];
}

void free_problems(void) {
    while (block_count > 0) free(blocks[--block_count]);
    srand48(1);
}

double *zeros(int n) {
    return allocate(n * sizeof(double));
}

double *random_vector(int n) {
    double *x = zeros(n);
    for (int i = 0; i < n; i++) x[i] = 2 * drand48() - 1;
    return x;
}

double *copy_of(const double *x, int n) {
    return memcpy(zeros(n), x, n * sizeof *x);
}

static struct matrix empty(int m, int n, int room, bool symmetric) {
    return (struct matrix){m, n, 0, allocate(room * sizeof(int)), allocate(room * sizeof(int)),
                           allocate((m + 1) * sizeof(int)), zeros(room), symmetric};
}

/* Rows must come in order, and none may be empty. */
static void put(struct matrix *a, int i, int j, double value) {
    a->row[a->ne] = i;
    a->col[a->ne] = j;
    a->val[a->ne++] = value;
    a->ptr[i + 1] = a->ne;
}

static int side_of(int dimensions, int points) {
    return (int)lround(pow(points, 1.0 / dimensions));
}

struct matrix laplacian(int dimensions, int points, double shift) {
    int side = side_of(dimensions, points), n = (int)lround(pow(side, dimensions));
    struct matrix a = empty(n, n, (dimensions + 1) * n, true);
    for (int i = 0; i < n; i++) {
        for (int stride = n / side; stride > 0; stride /= side) {
            if (i / stride % side > 0) put(&a, i, i - stride, -1);
        }
        put(&a, i, i, 2 * dimensions - shift);
    }
    return a;
}

struct matrix incidence(int dimensions, int points) {
    int side = side_of(dimensions, points), m = (int)lround(pow(side, dimensions)), edges = m + m / side;
    struct matrix a = empty(m, dimensions * edges, 2 * dimensions * m, false);
    for (int i = 0; i < m; i++) {
        for (int axis = 0, stride = 1; axis < dimensions; axis++, stride *= side) {
            int edge = axis * edges + i + i / (stride * side) * stride;
            put(&a, i, edge, 1);
            put(&a, i, edge + stride, -1);
        }
    }
    return a;
}

struct matrix saddle_point(struct matrix a) {
    struct matrix k = empty(a.n + a.m, a.n + a.m, a.n + a.ne, true);
    for (int j = 0; j < a.n; j++) put(&k, j, j, 1);
    for (int p = 0; p < a.ne; p++) put(&k, a.n + a.row[p], a.col[p], a.val[p]);
    return k;
}

struct matrix convection(int points) {
    int side = side_of(2, points), n = side * side;
    struct matrix a = empty(n, n, 5 * n, false);
    for (int i = 0; i < n; i++) {
        if (i >= side) put(&a, i, i - side, -1.25);
        if (i % side > 0) put(&a, i, i - 1, -1.5);
        put(&a, i, i, 4);
        if (i % side < side - 1) put(&a, i, i + 1, -0.5);
        if (i < n - side) put(&a, i, i + side, -0.75);
    }
    return a;
}

struct matrix transpose(struct matrix a) {
    struct matrix t = empty(a.n, a.m, a.ne, false);
    t.ne = a.ne;
    for (int p = 0; p < a.ne; p++) t.ptr[a.col[p]]++;
    for (int i = 0; i < t.m; i++) t.ptr[i + 1] += t.ptr[i];
    for (int p = a.ne - 1; p >= 0; p--) {
        int q = --t.ptr[a.col[p]];
        t.row[q] = a.col[p];
        t.col[q] = a.row[p];
        t.val[q] = a.val[p];
    }
    return t;
}

void add_product(struct matrix a, double factor, const double *x, double *y) {
    for (int p = 0; p < a.ne; p++) {
        y[a.row[p]] += factor * a.val[p] * x[a.col[p]];
        if (a.symmetric && a.row[p] != a.col[p]) y[a.col[p]] += factor * a.val[p] * x[a.row[p]];
    }
}

void add_transpose_product(struct matrix a, double factor, const double *x, double *y) {
    for (int p = 0; p < a.ne; p++) y[a.col[p]] += factor * a.val[p] * x[a.row[p]];
}

double dot(const double *x, const double *y, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) sum += x[i] * y[i];
    return sum;
}

double residual(struct matrix a, double shift, const double *x, double sign, const double *b) {
    double *r = zeros(a.m);
    for (int i = 0; i < a.m; i++) r[i] = sign * b[i] + (shift == 0 ? 0 : shift * x[i]);
    add_product(a, 1, x, r);
    return sqrt(dot(r, r, a.m) / dot(b, b, a.m));
}
