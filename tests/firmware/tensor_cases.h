/* The part of cases.c that applies tensor butterflies from flash. */
#include "tensor_c64.h"
#include "tensor_v1.h"

static void tensor_butterfly(emitted from, size_t fields) {
    OPEN(swt_tensor, from);
    size_t rows, cols, row_extents[3], col_extents[3];
    swt_type type;
    CALL(swt_tensor_shape, plan, &rows, &cols);
    CALL(swt_tensor_extents, plan, row_extents, 3, col_extents, 3);
    size_t all_extents[2][6];
    CALL(swt_tensor_all_extents, plan, all_extents[0], 6, all_extents[1], 6);
    if (cols != col_extents[0] * col_extents[1] * col_extents[2]) fail("swt_tensor", "the extents");
    CALL(swt_tensor_data_type, plan, &type);
    CALL(swt_tensor_scratch_bytes, plan, fields, &bytes);
    size_t x_len = fields * cols, y_len = fields * rows;
    void *scratch = take(bytes);
    if (type == SWT_TYPE_C32) {
        APPLY(swt_tensor_apply_c32, 4, 2, x_len, 2, y_len);
        APPLY(swt_tensor_apply_adjoint_c32, 4, 2, y_len, 2, x_len);
    } else {
        APPLY(swt_tensor_apply_c64, 8, 2, x_len, 2, y_len);
        APPLY(swt_tensor_apply_adjoint_c64, 8, 2, y_len, 2, x_len);
    }
    release();
}

static void tensor_butterflies(void) {
    tensor_butterfly(EMITTED(tensor_v1, TENSOR_V1), LARGE_CASES ? 3 : 1);
    tensor_butterfly(EMITTED(tensor_c64, TENSOR_C64), 1);
}
