/* BSC through the C interface: the order of the entries, optional arguments and mistakes. */

#include "check.h"
#include "galahad_bsc.h"

static const ipc_ rows[] = {1, 1, 2, 2, 3, 3}, columns[] = {1, 2, 3, 4, 1, 4};
static const rpc_ ones[] = {1, 1, 1, 1, 1, 1}, d[] = {1, 2, 3, 4};

int main(void) {
    void *data;
    struct bsc_control_type control;
    struct bsc_inform_type inform;
    ipc_ status, count, s_row[5], s_col[5], s_ptr[4];
    rpc_ s_val[5];

    bsc_initialize(&data, &control, &status);
    control.f_indexing = true;
    control.max_col = 1;
    bsc_import(&control, &data, &status, 3, 4, "coordinate", 6, rows, columns, NULL, &count);
    CHECK_EQUAL(status, -46);
    bsc_form_s(&data, &status, 3, 4, 6, ones, 5, s_row, s_col, NULL, s_val, NULL);
    CHECK_EQUAL(status, -46);
    bsc_information(&data, &inform, &status);
    CHECK_EQUAL(inform.exceeds_max_col, 2);

    control.max_col = 2;
    bsc_import(&control, &data, &status, 3, 4, "coordinate", 6, rows, columns, NULL, &count);
    CHECK_EQUAL(count, 5);
    CHECK_PRINTS(stderr, "s_ne is 4", bsc_form_s(&data, &status, 3, 4, 6, ones, 4, s_row, s_col, NULL, s_val, d));
    CHECK_PRINTS(stderr, "S_col is NULL", bsc_form_s(&data, &status, 3, 4, 6, ones, 5, s_row, NULL, NULL, s_val, d));
    CHECK_EQUAL(status, -3);
    bsc_form_s(&data, &status, 3, 4, 6, ones, 5, s_row, s_col, s_ptr, s_val, d);
    CHECK_EQUAL(status, 0);
    CHECK(!memcmp(s_row, (ipc_[]){1, 3, 2, 3, 3}, sizeof s_row));
    CHECK(!memcmp(s_col, (ipc_[]){1, 1, 2, 2, 3}, sizeof s_col));
    CHECK(!memcmp(s_ptr, (ipc_[]){1, 3, 5, 6}, sizeof s_ptr));
    CHECK(!memcmp(s_val, (rpc_[]){3, 1, 7, 4, 5}, sizeof s_val));
    bsc_form_s(&data, &status, 3, 4, 6, ones, 5, s_row, s_col, NULL, s_val, NULL);
    CHECK(!memcmp(s_val, (rpc_[]){2, 1, 2, 1, 2}, sizeof s_val));
    bsc_terminate(&data, &control, &inform);
    return finish();
}
