/* What the racing programs share: problems, a stopwatch, and the report that Race.java reads. */

#ifndef RACE_H
#define RACE_H

#include <stdbool.h>

/* Entries by ascending row, with 0-based indices; a symmetric matrix has its lower triangle. */
struct matrix {
    int m, n, ne;
    int *row, *col, *ptr;
    double *val;
    bool symmetric;
};

/* The Laplacian of a grid of about `points` points, less shift times the identity. */
struct matrix laplacian(int dimensions, int points, double shift);

/* The node-edge incidence matrix of such a grid with a fixed boundary: it has full row rank. */
struct matrix incidence(int dimensions, int points);

/* The matrix [I A'; A 0]. */
struct matrix saddle_point(struct matrix a);

/* An unsymmetric square matrix: convection and diffusion on a plane grid. */
struct matrix convection(int points);

struct matrix transpose(struct matrix a);

/* These vectors, and the matrices above, last until the end of the repetition. */
double *zeros(int n);
double *random_vector(int n);
double *copy_of(const double *x, int n);

/* y += factor A x, and y += factor A'x */
void add_product(struct matrix a, double factor, const double *x, double *y);
void add_transpose_product(struct matrix a, double factor, const double *x, double *y);

double dot(const double *x, const double *y, int n);

/* The norm of (A + shift I) x + sign b, relative to that of b. */
double residual(struct matrix a, double shift, const double *x, double sign, const double *b);

void free_problems(void);

/* Only the time between these two counts. */
void start_timing(void);
void stop_timing(void);

#define TIMED(statement) (start_timing(), statement, stop_timing())

/* Ends the process, with a reason for the table, unless the answer is right. */
void require(bool condition, const char *reason);

/* Repeats a case, and prints the first time, the best later time and the peak megabytes of the first run. */
void race(void (*run)(int size), int size);

#endif
