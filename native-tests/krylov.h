/* The test problems of the packages that work from products. */

#ifndef KRYLOV_H
#define KRYLOV_H

#include "check.h"

enum { N = 50, M = 2 * N };

static inline void fill(double *v, int length, double value) {
    for (int i = 0; i < length; i++) v[i] = value;
}

static inline double norm(const double *v, int length) {
    double squares = 0;
    for (int i = 0; i < length; i++) squares += v[i] * v[i];
    return sqrt(squares);
}

/* v = H v for the indefinite H = tridiag(1, 1, 1). */
static inline void apply_hessian(double *v) {
    double before = 0;
    for (int i = 0; i < N; i++) {
        double own = v[i];
        v[i] += before + (i + 1 < N ? v[i + 1] : 0);
        before = own;
    }
}

/* v = M^-1 v for M = 2 I. */
static inline void apply_preconditioner(double *v) {
    for (int i = 0; i < N; i++) v[i] /= 2;
}

/* Checks that r = Hx + c and r + shift x = 0, for c = 1. */
static inline void check_stationary(const double *x, const double *r, double shift) {
    double product[N];
    memcpy(product, x, sizeof product);
    apply_hessian(product);
    for (int i = 0; i < N; i++) {
        CHECK_NEAR(r[i], product[i] + 1, 1e-12);
        CHECK_NEAR(r[i] + shift * x[i], 0, 2e-7);
    }
}

/* Meets a least-squares request, for b = 1 and the identity above diag(1, ..., N). */
static inline void meet_request(int status, double *u, double *v) {
    for (int i = 0; i < N; i++) {
        if (status == 2) {
            u[i] += v[i];
            u[N + i] += (i + 1) * v[i];
        } else if (status == 3) {
            v[i] += u[i] + (i + 1) * u[N + i];
        }
    }
    if (status == 4) fill(u, M, 1);
}

/* Checks (A'A + multiplier I) x = A'b, which is diagonal, and returns the norm of Ax - b. */
static inline double check_fit(const double *x, double multiplier) {
    double residual[M];
    for (int i = 0; i < N; i++) {
        CHECK_NEAR((1 + (i + 1) * (i + 1) + multiplier) * x[i], i + 2, 4e-6);
        residual[i] = x[i] - 1;
        residual[N + i] = (i + 1) * x[i] - 1;
    }
    return norm(residual, M);
}

#endif
