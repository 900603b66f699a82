/* Solves of medium size, so that the start-up cache holds the classes of dissection and of the threads. */

#include <stdlib.h>

#include "galahad_sls.h"
#include "galahad_trs.h"

struct matrix {
    ipc_ n, ne, *row, *col;
    rpc_ *val;
};

static void add(struct matrix *a, ipc_ row, ipc_ col, rpc_ value) {
    a->row[a->ne] = row;
    a->col[a->ne] = col;
    a->val[a->ne++] = value;
}

/* The Laplacian of a grid, which is indefinite if the diagonal is below twice the number of dimensions. */
static struct matrix grid(int side, int dimensions, rpc_ diagonal) {
    ipc_ n = 1;
    for (int d = 0; d < dimensions; d++) n *= side;
    size_t room = (size_t)n * (dimensions + 1);
    struct matrix a = {n, 0, calloc(room, sizeof(ipc_)), calloc(room, sizeof(ipc_)), calloc(room, sizeof(rpc_))};
    for (ipc_ i = 0; i < n; i++) {
        add(&a, i, i, diagonal);
        for (ipc_ stride = 1; stride < n; stride *= side) {
            if (i / stride % side > 0) add(&a, i, i - stride, -1);
        }
    }
    return a;
}

static rpc_ *ramp(ipc_ n) {
    rpc_ *vector = calloc(n, sizeof *vector);
    for (ipc_ i = 0; i < n; i++) vector[i] = 1 + i % 7;
    return vector;
}

static void solve_system(const char *solver, struct matrix a) {
    void *data;
    struct sls_control_type control;
    struct sls_inform_type inform;
    ipc_ status;
    rpc_ *x = ramp(a.n);
    sls_initialize(solver, &data, &control, &status);
    sls_analyse_matrix(&control, &data, &status, a.n, "coordinate", a.ne, a.row, a.col, NULL);
    sls_factorize_matrix(&data, &status, a.ne, a.val);
    sls_solve_system(&data, &status, a.n, x);
    sls_terminate(&data, &control, &inform);
    free(x);
}

static void solve_trust_region(struct matrix h, rpc_ radius) {
    void *data;
    struct trs_control_type control;
    struct trs_inform_type inform;
    ipc_ status;
    rpc_ *c = ramp(h.n), *x = ramp(h.n);
    trs_initialize(&data, &control, &status);
    trs_import(&control, &data, &status, h.n, "coordinate", h.ne, h.row, h.col, NULL);
    trs_solve_problem(&data, &status, h.n, radius, 0, c, h.ne, h.val, x, 0, NULL, 0, 0, NULL, NULL);
    trs_information(&data, &inform, &status);
    trs_terminate(&data, &control, &inform);
    free(c);
    free(x);
}

int main(void) {
    solve_system("ssids", grid(30, 3, 5.5));
    solve_trust_region(grid(16, 3, 5), 10);
    return 0;
}
