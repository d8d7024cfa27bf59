/* Five uses of Swallowtail in single precision, with no heap. See docs/embedded.md. */
#include <math.h>

#include "board.h"
#include "report.h"

#include "dct.h" /* written by `swallowtail plan emit`; see the Makefile */

#define LEN(array) (sizeof(array) / sizeof *(array))
#define PI 3.14159265f

static void on_panic(void) {
    board_print("a check inside Swallowtail failed\n");
    board_exit(2);
}

/* From coefficients to a grid and back, with a plan made here. */
static void sphere_round_trip(void) {
    enum { LMAX = 31, COEFFS = (LMAX + 1) * (LMAX + 2) / 2, NLAT = LMAX + 1, NLON = 2 * NLAT };
    static unsigned char memory[32768], scratch[65536];
    static swt_c32 coeffs[COEFFS], back[COEFFS];
    static float grid[NLAT * NLON];

    swt_sht_options options;
    swt_sht *plan;
    check(swt_sht_options_init(&options, sizeof options));
    options.lmax = LMAX;
    check(swt_sht_init(&options, memory, sizeof memory, &plan));

    for (size_t i = 0; i < COEFFS; i++) {
        coeffs[i].re = cosf((float)i);
        coeffs[i].im = i > LMAX ? sinf((float)i) : 0; /* order 0 comes first, and is real */
    }
    check(swt_sht_synthesis_f32(plan, 1, coeffs, COEFFS, grid, LEN(grid), scratch, sizeof scratch));
    check(swt_sht_analysis_f32(plan, 1, grid, LEN(grid), back, COEFFS, scratch, sizeof scratch));

    float error = 0;
    for (size_t i = 0; i < COEFFS; i++) {
        error += fabsf(back[i].re - coeffs[i].re) + fabsf(back[i].im - coeffs[i].im);
    }
    report("sphere, value on ring 10", grid[10 * NLON]);
    report("sphere, mean round trip error", error / COEFFS);
}

/* A cosine transform that was compressed on the host. Its entries are read where they lie. */
static void butterfly_from_flash(void) {
    static unsigned char memory[DCT_MEMORY_BYTES], scratch[DCT_SCRATCH_BYTES];
    static float x[DCT_INPUT_LEN], y[DCT_OUTPUT_LEN];

    swt_butterfly *plan;
    check(swt_butterfly_init_from_image(dct_image, DCT_IMAGE_BYTES, NULL, memory, sizeof memory,
                                        &plan));

    for (size_t j = 0; j < LEN(x); j++) x[j] = cosf(5 * PI * ((float)j + 0.5f) / LEN(x));
    check(swt_butterfly_apply_f32(plan, 1, x, LEN(x), y, LEN(y), scratch, sizeof scratch));
    report("butterfly, amplitude of mode 5", 2 * y[5] / LEN(x));
    report("butterfly, amplitude of mode 6", 2 * y[6] / LEN(x));
}

/* The columns of cos(a_i + b_j) all lie in one plane, so two of them give the rest. */
static void interpolative_decomposition(void) {
    enum { ROWS = 24, COLS = 16 };
    static unsigned char scratch[16384];
    static float matrix[ROWS * COLS], weights[COLS * COLS / 4];
    size_t order[COLS];

    for (size_t j = 0; j < COLS; j++) {
        for (size_t i = 0; i < ROWS; i++) matrix[i + ROWS * j] = cosf(0.2f * i + 0.1f * j);
    }
    swt_id_options options;
    swt_id_outcome outcome;
    check(swt_id_options_init(&options, sizeof options));
    options.tolerance = 1e-5;
    check(swt_id_of_matrix_f32(ROWS, COLS, matrix, LEN(matrix), ROWS, &options, &outcome, order,
                               COLS, weights, LEN(weights), scratch, sizeof scratch));

    /* The top of the first column outside the skeleton, from the skeleton. */
    float entry = 0;
    for (size_t k = 0; k < outcome.rank; k++) entry += matrix[ROWS * order[k]] * weights[k];
    report("decomposition, rank", (float)outcome.rank);
    report("decomposition, error of one entry", entry - matrix[ROWS * order[outcome.rank]]);
}

/* In place, with neither plan nor scratch. */
static void fixed_size_fft(void) {
    static float data[256];
    for (size_t j = 0; j < LEN(data); j++) data[j] = 3 * sinf(2 * PI * 7 * j / LEN(data));
    check(swt_fft_fixed_f32(SWT_FORWARD, data, LEN(data)));
    report("fft, amplitude of sine 7", -2 * data[2 * 7 + 1] / LEN(data));
}

/* The magnetic field of a made-up tilted dipole, 400 km above the ellipsoid. */
static void field_at_a_point(void) {
    /* g and h in microtesla, for (l, m) = (0, 0), (1, 0) and (1, 1). */
    static const swt_c32 model[] = {{0, 0}, {-30, 0}, {-2, 5}};
    const float radius = 6371200, point[3] = {50, 10, 400000};

    swt_point_options options;
    check(swt_point_options_init(&options, sizeof options));
    options.lmax = 1;
    options.convention = SWT_CONVENTION_SCHMIDT;
    options.radius = radius;

    /* The potential is the radius times the series, and the field is minus its gradient. */
    float value, gradient[3];
    check(swt_point_geodetic_f32(&options, 1, model, LEN(model), point, 3, &value, 1, gradient, 3));
    report("field, north", -radius * gradient[0]);
    report("field, east", -radius * gradient[1]);
    report("field, down", -radius * gradient[2]);
}

int main(void) {
    swt_set_panic_hook(on_panic);
    sphere_round_trip();
    butterfly_from_flash();
    interpolative_decomposition();
    fixed_size_fft();
    field_at_a_point();
    return 0;
}
