#include "kinds.h"

#include <math.h>

static const size_t fields = 2;

/* A product and its adjoint, for a plan of `rows` by `cols`. */
#define PRODUCTS(family, type, rounding, width, parts)                                           \
    APPLY(family##_apply_##type, rounding + slack, width, parts, fields * cols, parts,           \
          fields * rows);                                                                        \
    APPLY(family##_apply_adjoint_##type, rounding + slack, width, parts, fields * rows, parts,   \
          fields * cols)

/* Only the same plan has the same summary. */
static void record_summary(const swt_summary *s, double slack) {
    const double errors[] = {s->tolerance, s->measured_error, s->measured_on_all_entries};
    const double sizes[] = {(double)s->entries, (double)s->max_rank};
    if (slack > 0) return;
    record("errors", 0, 8, errors, 3);
    record("sizes", 0, 8, sizes, 2);
}

void use_butterfly(const swt_butterfly *plan, double slack) {
    size_t rows, cols, bytes;
    swt_type type;
    swt_summary summary;
    CALL(swt_butterfly_shape, plan, &rows, &cols);
    CALL(swt_butterfly_data_type, plan, &type);
    CALL(swt_butterfly_scratch_bytes, plan, fields, &bytes);
    CALL(swt_butterfly_summary, plan, &summary, sizeof summary);
    record_summary(&summary, slack);
    void *scratch = take(bytes);
    switch (type) {
    case SWT_TYPE_F32: PRODUCTS(swt_butterfly, f32, SINGLE, 4, 1); break;
    case SWT_TYPE_F64: PRODUCTS(swt_butterfly, f64, DOUBLE, 8, 1); break;
    case SWT_TYPE_C32: PRODUCTS(swt_butterfly, c32, SINGLE, 4, 2); break;
    default: PRODUCTS(swt_butterfly, c64, DOUBLE, 8, 2);
    }
}

void use_tensor(const swt_tensor *plan, double slack) {
    size_t rows, cols, bytes;
    swt_type type;
    swt_summary summary;
    CALL(swt_tensor_shape, plan, &rows, &cols);
    CALL(swt_tensor_data_type, plan, &type);
    CALL(swt_tensor_scratch_bytes, plan, fields, &bytes);
    CALL(swt_tensor_summary, plan, &summary, sizeof summary);
    record_summary(&summary, slack);
    void *scratch = take(bytes);
    if (type == SWT_TYPE_C32) {
        PRODUCTS(swt_tensor, c32, SINGLE, 4, 2);
    } else {
        PRODUCTS(swt_tensor, c64, DOUBLE, 8, 2);
    }
}

void use_legendre(const swt_legendre *plan, double slack) {
    size_t coeffs, values, bytes;
    swt_summary summary;
    CALL(swt_legendre_lengths, plan, fields, &coeffs, &values);
    CALL(swt_legendre_scratch_bytes, plan, fields, &bytes);
    CALL(swt_legendre_summary, plan, &summary, sizeof summary);
    record_summary(&summary, slack);
    void *scratch = take(bytes);
    APPLY(swt_legendre_synthesis_f64, DOUBLE + slack, 8, 1, coeffs, 1, values);
    APPLY(swt_legendre_analysis_f64, DOUBLE + slack, 8, 1, values, 1, coeffs);
    APPLY(swt_legendre_synthesis_f32, SINGLE + slack, 4, 1, coeffs, 1, values);
}

void use_sht(const swt_sht *plan, double slack) {
    size_t coeffs, grid, bytes;
    swt_summary summary;
    CALL(swt_sht_lengths, plan, fields, &coeffs, &grid);
    CALL(swt_sht_scratch_bytes, plan, fields, &bytes);
    CALL(swt_sht_summary, plan, &summary, sizeof summary);
    record_summary(&summary, slack);
    void *scratch = take(bytes);
    APPLY(swt_sht_synthesis_f64, DOUBLE + slack, 8, 2, coeffs, 1, grid);
    APPLY(swt_sht_adjoint_synthesis_f64, DOUBLE + slack, 8, 1, grid, 2, coeffs);
    APPLY(swt_sht_synthesis_f32, SINGLE + slack, 4, 2, coeffs, 1, grid);
}

/* A plan does not tell its type, but it refuses the calls of the others. */
void use_fft(const swt_fft *plan, double slack) {
    size_t len, bins, bytes;
    CALL(swt_fft_lengths, plan, fields, &len, &bins);
    CALL(swt_fft_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes), *spectrum = take(16 * bins);
    void *singles = random_reals(4, 2 * len), *doubles = random_reals(8, 2 * len);
    if (!swt_fft_forward_f32(plan, fields, singles, len, spectrum, bins, scratch, bytes)) {
        record("swt_fft_forward_f32", SINGLE + slack, 4, spectrum, 2 * bins);
    } else if (!swt_fft_forward_f64(plan, fields, doubles, len, spectrum, bins, scratch, bytes)) {
        record("swt_fft_forward_f64", DOUBLE + slack, 8, spectrum, 2 * bins);
    } else if (!swt_fft_transform_c32(plan, SWT_FORWARD, fields, singles, len, scratch, bytes)) {
        record("swt_fft_transform_c32", SINGLE + slack, 4, singles, 2 * len);
    } else {
        CALL(swt_fft_transform_c64, plan, SWT_FORWARD, fields, doubles, len, scratch, bytes);
        record("swt_fft_transform_c64", DOUBLE + slack, 8, doubles, 2 * len);
    }
}

/* A propagator of a loose tolerance sums in single precision. */
void use_wave(const swt_wave *plan, double slack) {
    swt_wave_info info;
    size_t bytes;
    CALL(swt_wave_summary, plan, &info, sizeof info);
    CALL(swt_wave_scratch_bytes, plan, &bytes);
    if (slack == 0) record("measured_error", 0, 8, &info.measured_error, 1);
    const size_t n = info.n, len = n * n;
    double *start = take(8 * len), *u = take(8 * len), *ut = take(8 * len);
    for (size_t i = 0; i < len; i++) {
        const double x = TURN * (double)(i % n) / (double)n, y = TURN * (double)(i / n) / (double)n;
        start[i] = cos(2 * x - y) + sin((double)info.band * x + 3 * y);
    }
    CALL(swt_wave_advance_f64, plan, 1, 1, start, len, NULL, 0, u, len, ut, len, take(bytes),
         bytes);
    record("swt_wave_advance_f64", SINGLE + slack, 8, u, len);
}

void use_green(const swt_green *plan, double slack) {
    swt_green_info info;
    swt_green_report report;
    size_t len;
    OPTIONS(swt_green_field);
    CALL(swt_green_summary, plan, &info, sizeof info);
    CALL(swt_green_field_len, plan, 1, &len);
    const double source[] = {1, 1, 1}, omega = 0.5 / info.spacing;
    swt_c64 *values = take(16 * len);
    CALL(swt_green_fields_c64, plan, &options, source, info.nz > 1 ? 3 : 2, &omega, 1, values, len,
         &report, sizeof report);
    record("swt_green_fields_c64", 1e-6 + slack, 8, values, 2 * len);
}
