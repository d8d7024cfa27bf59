/* Calls every heap-free function, with buffers of exactly the length needed, and records the
 * results. It runs on the board and on the host. */
#include <string.h>

#include "harness.h"

#include "butterfly_c32.h"
#include "butterfly_c64.h"
#include "butterfly_f32.h"
#include "butterfly_f64.h"
#include "butterfly_v1.h"
#include "butterfly_v2.h"
#include "fft_c64_707.h"
#include "fft_f32_154.h"
#include "legendre_new.h"
#include "legendre_v1.h"
#include "sphere_files.h"
#include "sphere_new.h"
#include "sphere_v1.h"

#if defined(SWEEP)
enum { LARGE_CASES = false };
#else
enum { LARGE_CASES = true };
#endif

/* Applies a plan to random input. An element has 1 or 2 parts, each a real of `width` bytes. */
#define APPLY(function, width, in_parts, in_len, out_parts, out_len)                  \
    do {                                                                              \
        void *in = random_reals(width, in_parts * in_len);                            \
        void *out = take(width * out_parts * out_len);                                \
        CALL(function, plan, fields, in, in_len, out, out_len, scratch, bytes);       \
        record(#function, width, out, out_parts * out_len);                           \
        give_back(in);                                                                \
    } while (0)

/* An emitted plan, and what its macros promise. */
typedef struct {
    const void *image;
    size_t bytes, memory_bytes, scratch_bytes;
} emitted;

#if ON_BOARD
#define EMITTED(name, NAME) \
    (emitted) { name##_image, NAME##_IMAGE_BYTES, NAME##_MEMORY_BYTES, NAME##_SCALAR_SCRATCH_BYTES }
#else
#define EMITTED(name, NAME) \
    (emitted) { name##_image, NAME##_IMAGE_BYTES, NAME##_MEMORY_BYTES, NAME##_SCRATCH_BYTES }
#endif

/* Declares `plan`, and opens it. */
#define OPEN_IMAGE(family, from)                                                                 \
    family *plan;                                                                                \
    swt_open_options options;                                                                    \
    const void *image;                                                                           \
    size_t bytes;                                                                                \
    CALL(swt_open_options_init, &options, sizeof options);                                       \
    CALL(family##_image_plan_bytes, from.image, from.bytes, &options, &bytes);                   \
    if (bytes > from.memory_bytes) fail(#family, "the emitted memory is too short");             \
    void *memory = take(bytes);                                                                  \
    CALL(family##_init_from_image, from.image, from.bytes, &options, memory, bytes, &plan);      \
    CALL(family##_image, plan, &image, &bytes);                                                  \
    if (image != from.image) fail(#family, "the image was copied");                              \
    CALL(family##_scratch_bytes, plan, 1, &bytes);                                               \
    if (bytes > from.scratch_bytes) fail(#family, "the emitted scratch is too short")

/* The same, with its `summary`. */
#define OPEN(family, from)                                  \
    OPEN_IMAGE(family, from);                               \
    swt_summary summary;                                    \
    CALL(family##_summary, plan, &summary, sizeof summary); \
    CALL(family##_stored_bytes, plan, &bytes)

/* Declares `plan`, and makes it from `options`. */
#define INIT(family)                                 \
    family *plan;                                    \
    size_t bytes;                                    \
    CALL(family##_plan_bytes, &options, &bytes);     \
    void *memory = take(bytes);                      \
    CALL(family##_init, &options, memory, bytes, &plan)

/* The host approximates with a plan's stored orders, and the board does not. A Radon sum
 * depends on the width of the vectors, within its tolerance. */
static void allow(double tolerance) { record("tolerance", 8, &tolerance, 1); }

static void sphere_transforms(const swt_sht *plan, size_t fields, bool also_f64) {
    size_t coeffs_len, grid_len, bytes, a, b;
    double phi0;
    swt_simd simd;
    CALL(swt_sht_degrees, plan, &a, &b);
    CALL(swt_sht_arrangement, plan, &a, &b);
    CALL(swt_sht_locate, plan, 0, 0, &a);
    CALL(swt_sht_grid_shape, plan, &a, &b);
    CALL(swt_sht_phi0, plan, &phi0);
    swt_grid grid;
    int exact;
    CALL(swt_sht_grid_kind, plan, &grid);
    CALL(swt_sht_is_exact, plan, &exact);
    if (grid != SWT_GRID_GAUSS || exact != 1) fail("swt_sht", "not an exact Gauss grid");
    CALL(swt_sht_simd, plan, &simd);
    CALL(swt_sht_lengths, plan, fields, &coeffs_len, &grid_len);
    CALL(swt_sht_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes);
    APPLY(swt_sht_synthesis_f32, 4, 2, coeffs_len, 1, grid_len);
    APPLY(swt_sht_analysis_f32, 4, 1, grid_len, 2, coeffs_len);
    APPLY(swt_sht_adjoint_synthesis_f32, 4, 1, grid_len, 2, coeffs_len);
    APPLY(swt_sht_adjoint_analysis_f32, 4, 2, coeffs_len, 1, grid_len);
    if (also_f64) {
        APPLY(swt_sht_synthesis_f64, 8, 2, coeffs_len, 1, grid_len);
        APPLY(swt_sht_analysis_f64, 8, 1, grid_len, 2, coeffs_len);
        APPLY(swt_sht_adjoint_synthesis_f64, 8, 1, grid_len, 2, coeffs_len);
        APPLY(swt_sht_adjoint_analysis_f64, 8, 2, coeffs_len, 1, grid_len);
    }
    release();
}

static void sphere(size_t lmax, size_t mmax, size_t nlat, size_t nlon, double phi0, size_t fields) {
    swt_sht_options options;
    CALL(swt_sht_options_init, &options, sizeof options);
    options.lmax = lmax;
    options.mmax = mmax;
    options.nlat = nlat;
    options.nlon = nlon;
    options.phi0 = phi0;
    options.south_first = fields > 1;
    INIT(swt_sht);
    sphere_transforms(plan, fields, lmax < 100);
}

static void saved_sphere(emitted from) {
    OPEN(swt_sht, from);
    allow(summary.tolerance);
    sphere_transforms(plan, 1, true);
    allow(0);
}

static void legendre_transforms(const swt_legendre *plan, size_t fields) {
    size_t coeffs_len, values_len, bytes, lmax, m;
    CALL(swt_legendre_degrees, plan, &lmax, &m);
    CALL(swt_legendre_lengths, plan, fields, &coeffs_len, &values_len);
    CALL(swt_legendre_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes);
    APPLY(swt_legendre_synthesis_f32, 4, 1, coeffs_len, 1, values_len);
    APPLY(swt_legendre_analysis_f32, 4, 1, values_len, 1, coeffs_len);
    APPLY(swt_legendre_synthesis_f64, 8, 1, coeffs_len, 1, values_len);
    APPLY(swt_legendre_analysis_f64, 8, 1, values_len, 1, coeffs_len);
    release();
}

static void legendre(size_t lmax, size_t m, size_t fields) {
    swt_legendre_options options;
    CALL(swt_legendre_options_init, &options, sizeof options);
    options.lmax = lmax;
    options.m = m;
    INIT(swt_legendre);
    legendre_transforms(plan, fields);
}

static void saved_legendre(emitted from) {
    OPEN(swt_legendre, from);
    allow(summary.tolerance);
    legendre_transforms(plan, 1);
    allow(0);
}

#define PRODUCTS(type, width, parts)                                                    \
    do {                                                                                \
        APPLY(swt_butterfly_apply_##type, width, parts, x_len, parts, y_len);           \
        APPLY(swt_butterfly_apply_transpose_##type, width, parts, y_len, parts, x_len); \
        APPLY(swt_butterfly_apply_adjoint_##type, width, parts, y_len, parts, x_len);   \
    } while (0)

static void butterfly(emitted from, size_t fields) {
    OPEN(swt_butterfly, from);
    size_t rows, cols;
    swt_type type;
    CALL(swt_butterfly_shape, plan, &rows, &cols);
    CALL(swt_butterfly_data_type, plan, &type);
    CALL(swt_butterfly_scratch_bytes, plan, fields, &bytes);
    size_t x_len = fields * cols, y_len = fields * rows;
    void *scratch = take(bytes);
    if (type == SWT_TYPE_F32) PRODUCTS(f32, 4, 1);
    if (type == SWT_TYPE_C32) PRODUCTS(c32, 4, 2);
    if (type == SWT_TYPE_F64) PRODUCTS(f64, 8, 1);
    if (type == SWT_TYPE_C64) PRODUCTS(c64, 8, 2);
    release();
}

#define COMPLEX_FFT(function, width)                                               \
    for (swt_direction direction = SWT_FORWARD; direction <= 1; direction += 2) {  \
        void *data = random_reals(width, 2 * values);                              \
        CALL(function, plan, direction, fields, data, values, scratch, bytes);     \
        record(#function, width, data, 2 * values);                                \
    }

static void fft_transforms(const swt_fft *plan, size_t len, swt_type type) {
    const size_t fields = 2, values = fields * len, bins = fields * (len / 2 + 1);
    size_t signal_len, spectrum_len, bytes;
    CALL(swt_fft_lengths, plan, fields, &signal_len, &spectrum_len);
    CALL(swt_fft_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes);
    if (type == SWT_TYPE_C32) COMPLEX_FFT(swt_fft_transform_c32, 4)
    if (type == SWT_TYPE_C64) COMPLEX_FFT(swt_fft_transform_c64, 8)
    if (type == SWT_TYPE_F32) APPLY(swt_fft_forward_f32, 4, 1, values, 2, bins);
    if (type == SWT_TYPE_F32) APPLY(swt_fft_backward_f32, 4, 2, bins, 1, values);
    if (type == SWT_TYPE_F64) APPLY(swt_fft_forward_f64, 8, 1, values, 2, bins);
    if (type == SWT_TYPE_F64) APPLY(swt_fft_backward_f64, 8, 2, bins, 1, values);
    release();
}

static void planned_fft(size_t len, swt_type type) {
    swt_fft_options options;
    CALL(swt_fft_options_init, &options, sizeof options);
    options.len = len;
    options.data_type = type;
    INIT(swt_fft);
    fft_transforms(plan, len, type);
}

static void saved_fft(emitted from, size_t len, swt_type type) {
    OPEN_IMAGE(swt_fft, from);
    fft_transforms(plan, len, type);
}

#define ARRAY_FFT(function, width)                                         \
    do {                                                                   \
        void *data = random_reals(width, 2 * values);                      \
        CALL(function, plan, SWT_BACKWARD, data, values, scratch, bytes);  \
        record(#function, width, data, 2 * values);                        \
    } while (0)

#define REAL_ARRAY_FFT(suffix, width)                                                          \
    do {                                                                                       \
        void *signal = random_reals(width, values), *spectrum = take(2 * width * bins);        \
        CALL(swt_fftn_forward_##suffix, plan, signal, values, spectrum, bins, scratch, bytes); \
        record("swt_fftn_forward_" #suffix, width, spectrum, 2 * bins);                        \
        CALL(swt_fftn_backward_##suffix, plan, spectrum, bins, signal, values, scratch, bytes); \
        record("swt_fftn_backward_" #suffix, width, signal, values);                           \
    } while (0)

/* Padded rows, so that lines are copied as well as taken where they lie. */
static void array_fft(swt_type type) {
    swt_fftn_options options;
    CALL(swt_fftn_options_init, &options, sizeof options);
    options.nx = 6, options.ny = 5, options.nz = 4, options.y_stride = 7;
    options.data_type = type;
    INIT(swt_fftn);
    size_t values, bins;
    CALL(swt_fftn_lengths, plan, &values, &bins);
    CALL(swt_fftn_scratch_bytes, plan, &bytes);
    void *scratch = take(bytes);
    if (type == SWT_TYPE_C32) ARRAY_FFT(swt_fftn_transform_c32, 4);
    if (type == SWT_TYPE_C64) ARRAY_FFT(swt_fftn_transform_c64, 8);
    if (type == SWT_TYPE_F32) REAL_ARRAY_FFT(f32, 4);
    if (type == SWT_TYPE_F64) REAL_ARRAY_FFT(f64, 8);
    release();
}

#define FIXED_FFT(function, width, parts)               \
    do {                                                \
        void *data = random_reals(width, parts * len);  \
        CALL(function, direction, data, len);           \
        record(#function, width, data, parts * len);    \
    } while (0)

static void fixed_fft(swt_direction direction, size_t len) {
    FIXED_FFT(swt_fft_fixed_f32, 4, 1);
    FIXED_FFT(swt_fft_fixed_c32, 4, 2);
    FIXED_FFT(swt_fft_fixed_f64, 8, 1);
    FIXED_FFT(swt_fft_fixed_c64, 8, 2);
    release();
}

/* A matrix of rank `RANK`, as a product of random factors. Decomposing it, by its array and then by
 * its entries, records the product of the skeleton and the weights: the matrix, for any pivots. */
enum { RANK = 5, ROWS = LARGE_CASES ? 300 : 12, COLS = LARGE_CASES ? 200 : 9 };

#define DECOMPOSITION(suffix, element, number, real, data_type)                                    \
    static int fill_##suffix(void *matrix, const size_t *rows, size_t nrows, const size_t *cols,   \
                             size_t ncols, element *block) {                                       \
        for (size_t j = 0; j < ncols; j++)                                                         \
            for (size_t i = 0; i < nrows; i++)                                                     \
                *block++ = ((element *)matrix)[rows[i] + ROWS * cols[j]];                          \
        return 0;                                                                                  \
    }                                                                                              \
                                                                                                   \
    static void rebuild_##suffix(const char *name, const number *matrix, size_t rank,              \
                                 const size_t *order, const number *weights) {                     \
        number top[COLS] = {0};                                                                    \
        if (rank != RANK) fail(name, "wrong rank");                                                \
        for (size_t k = 0; k < RANK; k++) {                                                        \
            top[order[k]] = matrix[ROWS * order[k]];                                               \
            for (size_t j = 0; j < COLS - RANK; j++)                                               \
                top[order[RANK + j]] += top[order[k]] * weights[k + RANK * j];                     \
        }                                                                                          \
        record(name, sizeof(real), top, sizeof top / (sizeof(real)));                              \
    }                                                                                              \
                                                                                                   \
    static void decompose_##suffix(swt_id_method method) {                                         \
        const size_t parts = sizeof(number) / sizeof(real), entries = ROWS * COLS;                 \
        number *left = random_reals(sizeof(real), parts * ROWS * RANK);                            \
        number *right = random_reals(sizeof(real), parts * RANK * COLS);                           \
        number *matrix = memset(take(entries * sizeof *matrix), 0, entries * sizeof *matrix);      \
        for (size_t i = 0; i < entries; i++)                                                       \
            for (size_t k = 0; k < RANK; k++)                                                      \
                matrix[i] += left[i % ROWS + ROWS * k] * right[k + RANK * (i / ROWS)];             \
                                                                                                   \
        swt_id_options options;                                                                    \
        swt_id_outcome outcome;                                                                    \
        size_t order[COLS], len, bytes;                                                            \
        CALL(swt_id_options_init, &options, sizeof options);                                       \
        options.tolerance = 1e-4;                                                                  \
        options.max_rank = 2 * RANK;                                                               \
        options.method = method;                                                                   \
        CALL(swt_id_sizes, ROWS, COLS, data_type, &options, &len, &bytes);                         \
        void *weights = take(len * sizeof(number)), *scratch = take(bytes);                        \
        CALL(swt_id_of_matrix_##suffix, ROWS, COLS, (element *)matrix, entries, ROWS, &options,    \
             &outcome, order, COLS, weights, len, scratch, bytes);                                 \
        rebuild_##suffix("swt_id_of_matrix_" #suffix, matrix, outcome.rank, order, weights);       \
        CALL(swt_id_of_entries_##suffix, ROWS, COLS, fill_##suffix, matrix, &options, &outcome,    \
             order, COLS, weights, len, scratch, bytes);                                           \
        rebuild_##suffix("swt_id_of_entries_" #suffix, matrix, outcome.rank, order, weights);      \
        release();                                                                                 \
    }

DECOMPOSITION(f32, float, float, float, SWT_TYPE_F32)
DECOMPOSITION(f64, double, double, double, SWT_TYPE_F64)
DECOMPOSITION(c32, swt_c32, float _Complex, float, SWT_TYPE_C32)
DECOMPOSITION(c64, swt_c64, double _Complex, double, SWT_TYPE_C64)

/* Three points, one of them a pole, repeated to fill `count`. */
#define EVALUATE(function, real, ...)                                                       \
    do {                                                                                    \
        const real three[9] = {__VA_ARGS__};                                                \
        void *coeffs = random_reals(sizeof(real), 2 * terms);                               \
        real *points = take(3 * count * sizeof(real));                                      \
        real *values = take(count * sizeof(real)), *slopes = take(3 * count * sizeof(real)); \
        for (size_t i = 0; i < 3 * count; i++) points[i] = three[i % 9];                    \
        CALL(function, &options, count, coeffs, terms, points, 3 * count, values, count,    \
             slopes, 3 * count);                                                            \
        record(#function, sizeof(real), values, count);                                     \
        record(#function, sizeof(real), slopes, 3 * count);                                 \
    } while (0)

/* A model at a date, and its field at two places. */
#define MAGNETIC(suffix, real)                                                                     \
    do {                                                                                           \
        const real places[6] = {50, 10, 0.25, -20, 300, 0};                                        \
        void *coeffs = random_reals(sizeof(real), 2 * terms);                                      \
        void *rates = random_reals(sizeof(real), 2 * terms), *now = take(2 * terms * sizeof(real)); \
        real elements[14];                                                                         \
        CALL(swt_model_at_year_##suffix, &options, 2025.0, 2030.0, 2026.5, coeffs, terms, rates,   \
             terms, now, terms);                                                                   \
        CALL(swt_magnetic_field_##suffix, &options, 2, now, terms, places, 6, elements, 14);       \
        record("swt_magnetic_field_" #suffix, sizeof(real), elements, 14);                         \
    } while (0)

static void point_values(size_t lmax, size_t lmin, swt_convention convention, size_t count) {
    swt_point_options options;
    size_t terms, index;
    CALL(swt_sht_coefficient_count, lmax, lmax, &terms);
    CALL(swt_sht_coefficient_index, lmax, 2, 1, &index);
    CALL(swt_point_options_init, &options, sizeof options);
    options.lmax = lmax;
    options.lmin = lmin;
    options.convention = convention;
    options.semi_major_axis = 1;
    if (lmax < 20) {
        MAGNETIC(f32, float);
        MAGNETIC(f64, double);
    }
    EVALUATE(swt_point_spherical_f32, float, 1.25, 0.5, 2, 1, 0, 1, 2, 3, -40);
    EVALUATE(swt_point_spherical_f64, double, 1.25, 0.5, 2, 1, 0, 1, 2, 3, -40);
    EVALUATE(swt_point_geodetic_f32, float, 50, 10, 0.25, 90, 0, 0.125, -20, 300, 1);
    EVALUATE(swt_point_geodetic_f64, double, 50, 10, 0.25, 90, 0, 0.125, -20, 300, 1);
    release();
}

/* A few well damped iterations, so that rounding does not grow. */
#define RADON(suffix, width)                                                                     \
    do {                                                                                         \
        APPLY(swt_radon_scan_##suffix, width, 1, gather_len, 1, panel_len);                      \
        APPLY(swt_radon_model_##suffix, width, 1, panel_len, 1, gather_len);                     \
        void *gather = random_reals(width, gather_len), *primaries = take(width * gather_len);   \
        void *panel = take(width * panel_len);                                                   \
        CALL(swt_radon_inversion_scratch_bytes, plan, &inversion, &bytes);                       \
        scratch = take(bytes);                                                                   \
        CALL(swt_radon_invert_##suffix, plan, &inversion, gather, gather_len, panel, panel_len,  \
             &report, scratch, bytes);                                                           \
        record("swt_radon_invert_" #suffix, width, panel, panel_len);                            \
        CALL(swt_radon_demultiple_##suffix, plan, &inversion, gather, gather_len, primaries,     \
             gather_len, panel, panel_len, &report, scratch, bytes);                             \
        record("swt_radon_demultiple_" #suffix, width, primaries, gather_len);                   \
        CALL(swt_radon_band_scratch_bytes, &options, type, &bytes);                              \
        scratch = take(bytes);                                                                   \
        CALL(swt_radon_signal_band_##suffix, &options, traces, gather, gather_len, band, 2,      \
             scratch, bytes);                                                                    \
        record("swt_radon_signal_band_" #suffix, 8, band, 2);                                    \
    } while (0)

static void radon(swt_type type, swt_moveout moveout, size_t samples, double highest) {
    static const double offsets[] = {1, -0.25, 2, 0.5};
    swt_radon_options options;
    CALL(swt_radon_options_init, &options, sizeof options);
    options.data_type = type;
    options.moveout = moveout;
    options.offsets = offsets;
    options.traces = LARGE_CASES ? 4 : 2;
    options.samples = samples;
    options.interval = 1;
    options.slownesses = LARGE_CASES ? 9 : 2;
    options.max_slowness = 2;
    options.max_frequency = highest;
    options.tolerance = type == SWT_TYPE_F64 && highest == 0 ? 1e-10 : 1e-3;
    INIT(swt_radon);
    allow(options.tolerance);
#if ON_BOARD
    swt_radon_options forced = options;
    swt_radon *none;
    forced.method = SWT_RADON_BUTTERFLY;
    if (swt_radon_init(&forced, take(bytes), bytes, &none) != SWT_ERROR_UNSUPPORTED)
        fail("swt_radon_init", "planned a butterfly");
#endif

    swt_radon_inversion_options inversion;
    CALL(swt_radon_inversion_options_init, &inversion, sizeof inversion);
    inversion.iterations = 2;
    inversion.reweightings = 1;
    inversion.damping = 0.5;
    inversion.multiples_min_slowness = 1;

    const size_t fields = 1;
    size_t traces, rows, gather_len, panel_len;
    double band[2];
    swt_radon_info info;
    swt_convergence report;
    CALL(swt_radon_summary, plan, &info, sizeof info);
    CALL(swt_radon_gather_shape, plan, &traces, &samples);
    CALL(swt_radon_panel_shape, plan, &rows, &samples);
    CALL(swt_radon_lengths, plan, fields, &gather_len, &panel_len);
    CALL(swt_radon_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes);
    if (type == SWT_TYPE_F32) RADON(f32, 4);
    if (type == SWT_TYPE_F64) RADON(f64, 8);
    allow(0);
    release();
}

#define SPARSE_FOURIER(suffix, width)                                            \
    do {                                                                         \
        APPLY(swt_sparse_fourier_apply_##suffix, width, 2, cols, 2, rows);         \
        APPLY(swt_sparse_fourier_apply_adjoint_##suffix, width, 2, rows, 2, cols); \
    } while (0)

/* Between two halves of a curve that winds through the domain. */
static void sparse_fourier(swt_type type, size_t dim, size_t n, size_t count) {
    double *points = take(sizeof(double) * 3 * 2 * count);
    for (size_t i = 0; i < 3 * 2 * count; i++)
        points[i] = (double)(n * (i / dim * (1 + i % dim) % (2 * count))) / (double)(2 * count);
    swt_sparse_fourier_options options;
    CALL(swt_sparse_fourier_options_init, &options, sizeof options);
    options.data_type = type;
    options.dim = dim;
    options.n = n;
    options.sources = points;
    options.targets = points + dim * count;
    options.nsources = count;
    options.ntargets = count - 1;
    options.tolerance = 1e-4;
    INIT(swt_sparse_fourier);
    allow(options.tolerance);

    const size_t fields = 1;
    size_t rows, cols;
    swt_sparse_fourier_info info;
    CALL(swt_sparse_fourier_summary, plan, &info, sizeof info);
    CALL(swt_sparse_fourier_shape, plan, &rows, &cols);
    CALL(swt_sparse_fourier_scratch_bytes, plan, fields, &bytes);
    void *scratch = take(bytes);
    if (type == SWT_TYPE_C32) SPARSE_FOURIER(c32, 4);
    if (type == SWT_TYPE_C64) SPARSE_FOURIER(c64, 8);
    allow(0);
    release();
}

/* Calls a function whose last arguments are `array` and its length, and records the array. */
#define FILL(function, width, parts, array, len, ...) \
    (CALL(function, __VA_ARGS__, array, len), record(#function, width, array, parts * len))

/* Two fields go through every tool. */
#define SPECTRAL(type, width)                                                                      \
    do {                                                                                           \
        void *a = random_reals(width, 2 * len), *b = random_reals(width, 2 * len);                 \
        void *spectra = take(width * spectra_len), *window = take(width * degrees);                \
        void *rotated = take(2 * width * rotated_len);                                             \
        FILL(swt_spectral_power_##type, width, 1, spectra, spectra_len, lmax, mmax, 2, a, len);    \
        FILL(swt_spectral_cross_##type, width, 1, spectra, spectra_len, lmax, mmax, 2, a, len, b,  \
             len);                                                                                 \
        CALL(swt_rotation_apply_##type, lmax, mmax, 0.5, 1.25, -0.75, 2, a, len, rotated,          \
             rotated_len, scratch, bytes);                                                         \
        record("swt_rotation_apply_" #type, width, rotated, 2 * rotated_len);                      \
        FILL(swt_window_gaussian_##type, width, 1, window, degrees, lmax, 0.1);                    \
        FILL(swt_window_cosine_##type, width, 1, window, degrees, lmax, lmax / 3, lmax);           \
        FILL(swt_window_exponential_##type, width, 1, window, degrees, lmax, 36.0, 8.0);           \
        FILL(swt_spectral_filter_##type, width, 2, a, len, lmax, mmax, window, degrees, 2);        \
        FILL(swt_spectral_laplacian_##type, width, 2, a, len, lmax, mmax, 6371e3, 2);              \
        FILL(swt_spectral_inverse_laplacian_##type, width, 2, b, len, lmax, mmax, 6371e3, 2);      \
    } while (0)

static void spectral_tools(size_t lmax, size_t mmax) {
    size_t len, spectra_len, rotated_len, bytes, degrees = lmax + 1;
    CALL(swt_spectral_lengths, lmax, mmax, 2, &len, &spectra_len);
    CALL(swt_rotation_lengths, lmax, mmax, 2, &len, &rotated_len);
    CALL(swt_rotation_scratch_bytes, lmax, &bytes);
    void *scratch = take(bytes);
    SPECTRAL(f32, 4);
    SPECTRAL(f64, 8);
    release();
}

/* Sums something of every tile, and stops a partition that the sweep has made vast. */
static int visit(void *sum, size_t row, size_t nrows, size_t col, size_t ncols, swt_tile_kind kind) {
    *(double *)sum += (double)(row + 3 * col + nrows * ncols * (size_t)(kind + 1));
    return *(double *)sum > 1e6;
}

static swt_tile_kind classify(void *sum, size_t row, size_t nrows, size_t col, size_t ncols) {
    (void)sum;
    return row < col + ncols && col < row + nrows ? SWT_TILE_CROSSING : SWT_TILE_SMOOTH;
}

static void quadrature_and_partitions(void) {
    enum { N = 40 };
    double nodes[N], weights[N], sines[N], sum = 0;
    CALL(swt_gauss_legendre, N, nodes, N, weights, N);
    record("nodes", 8, nodes, N);
    record("weights", 8, weights, N);

    size_t ring_order[48];
    CALL(swt_sht_healpix_ring_indices, 2, ring_order, 48);
    for (size_t i = 0; i < N; i++) nodes[i] = (double)ring_order[i];
    record("ring order", 8, nodes, N);

    for (size_t i = 0; i < N; i++) sines[i] = (double)(i + 1) / N;
#if defined(SWEEP)
#define VISITED(function, ...) (sweep(#function, (void (*)(void))function, __VA_ARGS__), sum = 0)
#else
#define VISITED(function, ...) (CALL(function, __VA_ARGS__), record(#function, 8, &sum, 1))
#endif
    VISITED(swt_partition_by_classifier, N, N, 4, classify, visit, &sum);
    VISITED(swt_partition_by_turning_point, 20, sines, N, 20, 2, N, 4, visit, &sum);
    VISITED(swt_partition_by_stieltjes, sines, N, 0, 2, N, 4, visit, &sum);
}

#include "tensor_cases.h"

int main(void) {
    const size_t lengths[] = {12, 1, 2, 97, 202, 210, 1000, 1009, 1024};

    sphere(6, 4, 9, 11, 0.5, 2);
    legendre(20, 3, 2);
    saved_sphere(EMITTED(sphere_new, SPHERE_NEW));
    saved_legendre(EMITTED(legendre_new, LEGENDRE_NEW));
    butterfly(EMITTED(butterfly_f32, BUTTERFLY_F32), 1);
    butterfly(EMITTED(butterfly_c32, BUTTERFLY_C32), 3);
    butterfly(EMITTED(butterfly_f64, BUTTERFLY_F64), 3);
    butterfly(EMITTED(butterfly_c64, BUTTERFLY_C64), 1);
    for (size_t i = 0; i < (LARGE_CASES ? sizeof lengths / sizeof *lengths : 1); i++) {
        for (swt_type type = 0; type < 4; type++) planned_fft(lengths[i], type);
    }
    saved_fft(EMITTED(fft_f32_154, FFT_F32_154), 154, SWT_TYPE_F32);
    for (swt_type type = 0; type < 4; type++) array_fft(type);
    fixed_fft(SWT_FORWARD, 8);
    for (swt_id_method method = 0; method < (LARGE_CASES ? 3 : 1); method++) {
        decompose_f32(method);
        decompose_c32(method);
        decompose_f64(method);
        decompose_c64(method);
    }
    point_values(4, 0, SWT_CONVENTION_ORTHONORMAL, 3);
    for (swt_type type = SWT_TYPE_F64; type <= SWT_TYPE_F32; type++) {
        radon(type, SWT_MOVEOUT_HYPERBOLIC, 8, 0.25);
        if (!LARGE_CASES) continue;
        radon(type, SWT_MOVEOUT_HYPERBOLIC, 70, 0);
        radon(type, SWT_MOVEOUT_PARABOLIC, 70, 0);
        radon(type, SWT_MOVEOUT_LINEAR, 16, 0.125);
    }
    for (swt_type type = SWT_TYPE_C64; type <= SWT_TYPE_C32; type++) {
        sparse_fourier(type, 3, 4, 3);
        if (LARGE_CASES) sparse_fourier(type, 2, 64, 1000);
    }
    tensor_butterflies();
    spectral_tools(4, 2);
    quadrature_and_partitions();
    if (!LARGE_CASES) return 0;

    sphere(0, 0, 0, 0, 0, 1);
    sphere(8, 0, 9, 1, 0, 1);
    sphere(16, 16, 0, 101, 0, 3);
    sphere(31, 31, 0, 0, 0, 1);
    sphere(40, 17, 45, 214, -1, 2);
    sphere(255, 255, 0, 0, 0, 1);
    legendre(300, 0, 1);
    legendre(300, 200, 3);
    saved_sphere(EMITTED(sphere_v1, SPHERE_V1));
    saved_sphere((emitted){sphere_without_tables, sizeof sphere_without_tables, SIZE_MAX, SIZE_MAX});
    saved_sphere((emitted){sphere_with_tables, sizeof sphere_with_tables, SIZE_MAX, SIZE_MAX});
    saved_fft(EMITTED(fft_c64_707, FFT_C64_707), 707, SWT_TYPE_C64);
    saved_legendre(EMITTED(legendre_v1, LEGENDRE_V1));
    butterfly(EMITTED(butterfly_v1, BUTTERFLY_V1), 1);
    butterfly(EMITTED(butterfly_v2, BUTTERFLY_V2), 2); /* doubles, with factors in single precision */
    butterfly(EMITTED(butterfly_f32, BUTTERFLY_F32), 17);
    for (size_t len = 2; len <= 4096; len *= 2) {
        fixed_fft(SWT_FORWARD, len);
        fixed_fft(SWT_BACKWARD, len);
    }
    point_values(60, 0, SWT_CONVENTION_ORTHONORMAL, 120);
    for (swt_convention convention = 0; convention < 3; convention++) {
        point_values(13, 1, convention, 3); /* the highest degree that has tables */
        point_values(14, 0, convention, 3);
        point_values(13, 10, convention, 3);
    }
    spectral_tools(150, 150);
    return 0;
}
