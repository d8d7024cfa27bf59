/* Records a small case of each family of transforms that build_plans.c leaves out. */
#include <math.h>

#include "harness.h"

static const size_t fields = 2;

enum { LMAX = 15, COEFFS = (LMAX + 1) * (LMAX + 2) / 2, POINTS = 20 };

/* There and back on a `grid`, by iteration where it has no exact rule. */
static void sphere(swt_grid grid, swt_field_kind kind) {
    swt_sht *plan;
    swt_sht_fields described;
    swt_convergence report;
    size_t coeffs_len, grid_len, bytes;
    OPTIONS(swt_sht);
    options.lmax = LMAX, options.grid = grid, options.threads = 2;
    if (grid == SWT_GRID_HEALPIX) options.nside = 8;
    CALL(swt_sht_create, &options, &plan);
    CALL(swt_sht_fields_init, &described, sizeof described);
    described.kind = kind, described.count = grid == SWT_GRID_GAUSS ? 9 : 1;
    if (kind == SWT_FIELD_SPIN) described.spin = 2;
    CALL(swt_sht_fields_lengths, plan, &described, &coeffs_len, &grid_len);
    CALL(swt_sht_fields_scratch_bytes, plan, &described, &bytes);
    void *scratch = take(bytes), *values = take(8 * grid_len);
    void *coeffs = random_reals(8, coeffs_len);
    CALL(swt_sht_fields_synthesis_f64, plan, &described, coeffs, coeffs_len, values, grid_len,
         scratch, bytes);
    record("swt_sht_fields_synthesis_f64", DOUBLE, 8, values, grid_len);
    CALL(swt_sht_fields_analysis_f64, plan, &described, values, grid_len, coeffs, coeffs_len,
         &report, scratch, bytes);
    record("swt_sht_fields_analysis_f64", 100 * DOUBLE, 8, coeffs, coeffs_len);
    CALL(swt_sht_fields_synthesis_f32, plan, &described, random_reals(4, coeffs_len), coeffs_len,
         values, grid_len, scratch, bytes);
    record("swt_sht_fields_synthesis_f32", SINGLE, 4, values, grid_len);
    CALL(swt_sht_destroy, plan);
}

static void spectral_tools(void) {
    swt_c64 *coeffs = random_reals(8, 2 * COEFFS), rotated[COEFFS];
    double spectrum[LMAX + 1], weights[LMAX + 1];
    size_t bytes;
    CALL(swt_spectral_power_f64, LMAX, LMAX, 1, coeffs, COEFFS, spectrum, LMAX + 1);
    record("swt_spectral_power_f64", DOUBLE, 8, spectrum, LMAX + 1);
    CALL(swt_rotation_scratch_bytes, LMAX, &bytes);
    CALL(swt_rotation_apply_f64, LMAX, LMAX, 0.3, 1.1, -2, 1, coeffs, COEFFS, rotated, COEFFS,
         take(bytes), bytes);
    record("swt_rotation_apply_f64", DOUBLE, 8, rotated, 2 * COEFFS);
    CALL(swt_gauss_legendre, LMAX + 1, spectrum, LMAX + 1, weights, LMAX + 1);
    record("swt_gauss_legendre", DOUBLE, 8, weights, LMAX + 1);
}

static void at_points(void) {
    const double points[] = {1.5, 0.7, 0.4};
    double value, gradient[3];
    OPTIONS(swt_point);
    options.lmax = options.mmax = LMAX, options.radius = 1;
    CALL(swt_point_spherical_f64, &options, 1, random_reals(8, 2 * COEFFS), COEFFS, points, 3,
         &value, 1, gradient, 3);
    record("swt_point_spherical_f64", DOUBLE, 8, gradient, 3);
}

static void scattered(void) {
    double colatitudes[POINTS], values[POINTS];
    swt_scattered *plan;
    size_t bytes;
    OPTIONS(swt_scattered);
    options.lmax = options.mmax = LMAX, options.tolerance = 1e-10;
    for (int i = 0; i < POINTS; i++) colatitudes[i] = 0.15 * i;
    CALL(swt_scattered_create, &options, &plan);
    CALL(swt_scattered_scratch_bytes, plan, &bytes);
    CALL(swt_scattered_synthesis_f64, plan, 1, POINTS, random_reals(8, 2 * COEFFS), COEFFS,
         colatitudes, POINTS, random_reals(8, POINTS), POINTS, values, POINTS, take(bytes), bytes);
    record("swt_scattered_synthesis_f64", 1e-9, 8, values, POINTS);
    CALL(swt_scattered_destroy, plan);
}

static void geodetic(void) {
    swt_geodetic *plan;
    swt_sht_options grid;
    size_t coeffs_len, grid_len, bytes;
    OPTIONS(swt_geodetic);
    options.model_kind = SWT_MODEL_MAGNETIC, options.quantity = SWT_QUANTITY_TOTAL;
    options.radius = 6371200;
    CALL(swt_sht_options_init, &grid, sizeof grid);
    grid.lmax = LMAX;
    CALL(swt_geodetic_create, &options, &grid, &plan);
    CALL(swt_geodetic_lengths, plan, &coeffs_len, &grid_len);
    CALL(swt_geodetic_scratch_bytes, plan, &bytes);
    double *values = take(8 * grid_len);
    CALL(swt_geodetic_synthesis_f64, plan, random_reals(8, 2 * coeffs_len), coeffs_len, values,
         grid_len, take(bytes), bytes);
    record("swt_geodetic_synthesis_f64", DOUBLE, 8, values, grid_len);
    CALL(swt_geodetic_destroy, plan);
}

static void array_ffts(void) {
    swt_fftn *plan;
    size_t len, bins, bytes;
    OPTIONS(swt_fftn);
    options.nx = 12, options.ny = 7, options.nz = 5, options.data_type = SWT_TYPE_F64;
    CALL(swt_fftn_create, &options, &plan);
    CALL(swt_fftn_lengths, plan, &len, &bins);
    CALL(swt_fftn_scratch_bytes, plan, &bytes);
    void *spectrum = take(16 * bins), *fixed = random_reals(4, 2 * 256);
    CALL(swt_fftn_forward_f64, plan, random_reals(8, len), len, spectrum, bins, take(bytes), bytes);
    record("swt_fftn_forward_f64", DOUBLE, 8, spectrum, 2 * bins);
    CALL(swt_fftn_destroy, plan);
    CALL(swt_fft_fixed_c32, SWT_FORWARD, fixed, 256);
    record("swt_fft_fixed_c32", SINGLE, 4, fixed, 2 * 256);
}

/* Random columns have no ties, so every system finds the same skeleton. */
static void decomposition(swt_id_method method) {
    enum { ROWS = 30, COLS = 20 };
    swt_id_outcome outcome;
    size_t order[COLS], len, bytes;
    double places[COLS];
    OPTIONS(swt_id);
    options.max_rank = 6, options.method = method;
    CALL(swt_id_sizes, ROWS, COLS, SWT_TYPE_F64, &options, &len, &bytes);
    double *interpolation = take(8 * len);
    CALL(swt_id_of_matrix_f64, ROWS, COLS, random_reals(8, ROWS * COLS), ROWS * COLS, ROWS,
         &options, &outcome, order, COLS, interpolation, len, take(bytes), bytes);
    for (int i = 0; i < COLS; i++) places[i] = (double)order[i];
    record("skeleton", 0, 8, places, COLS);
    record("swt_id_of_matrix_f64", DOUBLE, 8, interpolation, outcome.rank * (COLS - outcome.rank));
}

static int add_tile(void *user, size_t row, size_t m, size_t col, size_t n, swt_tile_kind kind) {
    ((double *)user)[kind] += (double)(m * n + row + col);
    return 0;
}

static void partition(void) {
    double sines[64], sums[3] = {0};
    for (int i = 0; i < 64; i++) sines[i] = (i + 1) / 64.0;
    CALL(swt_partition_by_turning_point, 40, sines, 64, 40, 2, 64, 4, add_tile, sums);
    record("swt_partition_by_turning_point", 0, 8, sums, 3);
}

static void radon(swt_moveout moveout, swt_radon_method method) {
    double offsets[16];
    swt_radon *plan;
    size_t gather, panel, bytes;
    OPTIONS(swt_radon);
    for (int i = 0; i < 16; i++) offsets[i] = 0.05 * (i + 1);
    options.offsets = offsets, options.traces = 16, options.samples = 64, options.interval = 0.004;
    options.slownesses = 12, options.min_slowness = 0.05, options.max_slowness = 0.2;
    options.moveout = moveout, options.method = method, options.tolerance = 1e-3;
    options.data_type = SWT_TYPE_F64, options.max_frequency = 40;
    CALL(swt_radon_create, &options, &plan);
    CALL(swt_radon_lengths, plan, fields, &gather, &panel);
    CALL(swt_radon_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes);
    APPLY(swt_radon_scan_f64, 2e-3, 8, 1, gather, 1, panel);
    APPLY(swt_radon_model_f64, 2e-3, 8, 1, panel, 1, gather);
    CALL(swt_radon_destroy, plan);
}

static int phase(void *user, size_t dim, const double *x, size_t nx, const double *k, size_t nk,
                 double *turns) {
    (void)user, (void)dim;
    for (size_t i = 0; i < nx; i++) {
        for (size_t j = 0; j < nk; j++) {
            const double k1 = k[j], k2 = k[nk + j];
            turns[j + nk * i] = x[i] * k1 + x[nx + i] * k2 - 0.1 * (1 + x[i]) * hypot(k1, k2);
        }
    }
    return 0;
}

static void fio(void) {
    swt_fio *plan;
    size_t bytes;
    OPTIONS(swt_fio);
    options.dim = 2, options.n = 16, options.phase = phase;
    options.method = SWT_FIO_BUTTERFLY, options.tolerance = 1e-3;
    CALL(swt_fio_create, &options, &plan);
    CALL(swt_fio_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes);
    APPLY(swt_fio_apply_c64, 2e-3, 8, 2, fields * 256, 2, fields * 256);
    CALL(swt_fio_destroy, plan);
}

static void sparse_fourier(void) {
    enum { N = 64, COUNT = 1000 };
    static double circle[2 * COUNT];
    static swt_c64 sums[COUNT];
    for (int i = 0; i < COUNT; i++) {
        circle[2 * i] = N * (0.5 + 0.45 * cos(TURN * i / COUNT));
        circle[2 * i + 1] = N * (0.5 + 0.45 * sin(TURN * i / COUNT));
    }
    CALL(swt_sparse_fourier_c64, 2, N, COUNT, circle, random_reals(8, 2 * COUNT), COUNT, circle,
         1e-6, sums);
    record("swt_sparse_fourier_c64", 2e-6, 8, sums, 2 * COUNT);
}

/* A size that does not fit `size_t` is refused, whatever its width. */
static void huge_sizes(void) {
    swt_sht *plan;
    size_t bytes;
    OPTIONS(swt_sht);
    options.lmax = LMAX;
    CALL(swt_sht_create, &options, &plan);
    REQUIRE(swt_sht_scratch_bytes(plan, SIZE_MAX / 64, &bytes) == SWT_ERROR_SIZE_OVERFLOW);
    CALL(swt_sht_destroy, plan);
    options.lmax = SWT_SHT_MAX_DEGREE;
    const swt_status status = swt_sht_plan_bytes(&options, &bytes);
    REQUIRE(status == (sizeof bytes == 4 ? SWT_ERROR_SIZE_OVERFLOW : SWT_OK));
}

int main(void) {
    for (swt_grid grid = SWT_GRID_GAUSS; grid <= SWT_GRID_HEALPIX; grid++) {
        sphere(grid, SWT_FIELD_SCALAR);
    }
    sphere(SWT_GRID_GAUSS, SWT_FIELD_WINDS);
    sphere(SWT_GRID_HEALPIX, SWT_FIELD_SPIN);
    spectral_tools();
    at_points();
    scattered();
    geodetic();
    array_ffts();
    decomposition(SWT_ID_DETERMINISTIC);
    decomposition(SWT_ID_RANDOMISED);
    partition();
    radon(SWT_MOVEOUT_HYPERBOLIC, SWT_RADON_BUTTERFLY);
    radon(SWT_MOVEOUT_PARABOLIC, SWT_RADON_DIRECT);
    fio();
    sparse_fourier();
    huge_sizes();
    return 0;
}
