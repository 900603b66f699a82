/* The cases, and the macros with which they call whichever library was loaded. */

#ifndef CASES_H
#define CASES_H

#include <stddef.h>

#include "galahad.h"
#include "race.h"

void *symbol(const char *name);

#define CALL(function, ...) TIMED(((__typeof__(function) *)symbol(#function))(__VA_ARGS__))

#define DECLARE(package)                   \
    void *data;                            \
    struct package##_control_type control; \
    struct package##_inform_type inform;   \
    ipc_ status

#define BEGIN(package) \
    DECLARE(package);  \
    CALL(package##_initialize, &data, &control, &status)

/* Leaves the report of the last call in `report`. */
#define END(package)                                      \
    CALL(package##_information, &data, &inform, &status); \
    const struct package##_inform_type report = inform;   \
    CALL(package##_terminate, &data, &control, &inform);  \
    require(report.status == 0, "negative status")

#define PATTERN(a) "coordinate", (a).ne, (a).row, (a).col, NULL

/* Each case with a usual size: grid points, or for UGO the number of problems. */
#define CASES(X)                                                                                      \
    X(sls_3d, 12500) X(sls_2d, 49000) X(sls_saddle, 2700) X(uls, 2500) X(fdc, 1000) X(sbls, 1000)     \
    X(bsc, 50000) X(psls, 21600) X(icfs, 21600) X(miqr, 10000) X(trs, 4300) X(rqs, 4300) X(dps, 2500) \
    X(trek, 25000) X(nrek, 25000) X(gltr, 100000) X(glrt, 100000) X(lstr, 50000) X(lsrt, 50000)       \
    X(l2rt, 50000) X(eqp, 1000) X(ugo, 100) X(arc, 2500) X(tru, 2500) X(cat, 2500)

#define PROTOTYPE(name, size) void case_##name(int points);
CASES(PROTOTYPE)

#endif
