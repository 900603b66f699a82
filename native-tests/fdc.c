/* FDC through the C interface: both methods, both index bases, and mistakes. */

#include "check.h"
#include "galahad_fdc.h"

static void *data;
static struct fdc_control_type control;
static struct fdc_inform_type inform;
static ipc_ status, count, dependent[3];

/* The last of three rows is twice the second. */
static void find(ipc_ base, ipc_ last_column, rpc_ last_b) {
    ipc_ columns[] = {base, base + 1, base + last_column}, pointers[] = {base, base + 1, base + 2, base + 3};
    control.f_indexing = base;
    fdc_find_dependent_rows(&control, &data, &inform, &status, 3, 2, 3, columns, pointers, (rpc_[]){1, 1, 2},
                            (rpc_[]){7, 1, last_b}, &count, dependent);
}

int main(void) {
    fdc_initialize(&data, &control, &status);
    for (int variant = 0; variant < 4; variant++) {
        ipc_ base = variant % 2;
        control.use_sls = variant / 2;
        find(base, 1, 2);
        CHECK_EQUAL(status, 0);
        CHECK_EQUAL(count, 1);
        CHECK(dependent[0] == base + 1 || dependent[0] == base + 2);
        CHECK(inform.non_negligible_pivot > 0);
        CHECK_EQUAL(control.use_sls ? inform.sls_inform.rank : inform.uls_inform.rank, control.use_sls ? 4 : 2);
        find(base, 1, 3);
        CHECK_EQUAL(status, -5);
        CHECK_EQUAL(inform.status, -5);
    }
    CHECK_PRINTS(stderr, "lies outside", find(0, 2, 2));
    CHECK_EQUAL(status, -3);
    CHECK_PRINTS(stderr, "b[2] is NaN", find(0, 1, NAN));
    find(0, 0, 14);
    CHECK_EQUAL(status, 0);
    fdc_terminate(&data, &control, &inform);
    return finish();
}
