/* Builds a plan of each kind that can be saved, records a use of it, and saves it as
 * KIND-VARIANT.plan. Two systems choose their own skeletons, so agree to the tolerance only. */
#include <math.h>

#include "kinds.h"

#define KEEP(kind, slack, path)               \
    use_##kind(plan, slack);                  \
    CALL(swt_##kind##_save, plan, path);      \
    CALL(swt_##kind##_destroy, plan)

enum { N = 128, SIDE = 12 };

static int waves(void *user, const size_t *rows, size_t m, const size_t *cols, size_t n,
                 swt_c64 *a) {
    (void)user;
    for (size_t i = 0; i < m * n; i++) {
        const double phase = 80.0 * (double)(rows[i % m] * cols[i / m]) / (N * N);
        a[i] = (swt_c64){cos(phase), sin(phase)};
    }
    return 0;
}

static int cosines(void *user, const size_t *rows, size_t m, const size_t *cols, size_t n,
                   float *a) {
    const double *points = user;
    for (size_t i = 0; i < m * n; i++) {
        a[i] = (float)cos(40 * points[rows[i % m]] * (double)cols[i / m] / N);
    }
    return 0;
}

/* Between two parallel plates. */
static int plates(void *user, const size_t *rows, size_t m, const size_t *cols, size_t n,
                  swt_c64 *a) {
    (void)user;
    for (size_t i = 0; i < m * n; i++) {
        const int row = (int)rows[i % m], col = (int)cols[i / m];
        const double rho = hypot(hypot(row % SIDE - col % SIDE, row / SIDE - col / SIDE) / SIDE, 4);
        a[i] = (swt_c64){cos(8 * rho) / rho, -sin(8 * rho) / rho};
    }
    return 0;
}

static void butterflies(void) {
    swt_butterfly *plan;
    OPTIONS(swt_butterfly);
    options.tolerance = 1e-10;
    options.threads = 2;
    CALL(swt_butterfly_from_entries_c64, N, N, waves, NULL, &options, &plan);
    KEEP(butterfly, 1e-9, "butterfly-doubles.plan");
    options.tolerance = 1e-4;
    CALL(swt_butterfly_from_entries_c64, N, N, waves, NULL, &options, &plan);
    KEEP(butterfly, 1e-3, "butterfly-loose.plan");
    double *points = random_reals(8, N);
    options.row_dim = 1, options.row_points = points, options.row_points_len = N;
    CALL(swt_butterfly_from_entries_f32, N, N, cosines, points, &options, &plan);
    KEEP(butterfly, 1e-3, "butterfly-reordered.plan");
}

static void tensor(void) {
    const size_t grid[] = {SIDE, SIDE};
    swt_tensor *plan;
    OPTIONS(swt_tensor);
    options.tolerance = 1e-4, options.leaf_size = 3;
    CALL(swt_tensor_from_entries_c64, grid, 2, grid, 2, plates, NULL, &options, &plan);
    KEEP(tensor, 1e-3, "tensor-plates.plan");
}

static void legendre(void) {
    swt_legendre *plan;
    OPTIONS(swt_legendre);
    options.lmax = 200, options.m = 7;
    CALL(swt_legendre_create, &options, &plan);
    KEEP(legendre, DOUBLE, "legendre-recurrence.plan");
    options.method = SWT_METHOD_BUTTERFLY, options.tolerance = 1e-9;
    CALL(swt_legendre_create, &options, &plan);
    KEEP(legendre, 1e-8, "legendre-stored.plan");
}

static void spheres(void) {
    const double colatitudes[] = {0.3, 1, 2.5}, phi0[] = {0.1, 0.2, 0.3}, weights[] = {1, 2, 3};
    const uint32_t points[] = {5, 12, 7};
    swt_sht *plan;
    OPTIONS(swt_sht);
    swt_sht_options listed = options;
    options.lmax = 47, options.mmax = 9, options.phi0 = 0.5, options.threads = 2;
    options.method = SWT_METHOD_BUTTERFLY, options.tolerance = 1e-9;
    CALL(swt_sht_create, &options, &plan);
    KEEP(sht, 1e-8, "sphere-stored.plan");
    listed.lmax = 5, listed.grid = SWT_GRID_RINGS, listed.listed_rings = 3;
    listed.colatitudes = colatitudes, listed.ring_points = points;
    listed.ring_phi0 = phi0, listed.ring_weights = weights;
    CALL(swt_sht_create, &listed, &plan);
    KEEP(sht, DOUBLE, "sphere-rings.plan");
}

static void ffts(void) {
    const char *paths[] = {"fft-c64.plan", "fft-c32.plan", "fft-f64.plan", "fft-f32.plan"};
    swt_fft *plan;
    OPTIONS(swt_fft);
    for (swt_type type = 0; type < 4; type++) {
        options.data_type = type, options.len = type % 2 ? 240 : 2 * 7 * 101;
        CALL(swt_fft_create, &options, &plan);
        KEEP(fft, DOUBLE, paths[type]);
    }
}

static void wave(void) {
    static double speed[32 * 32];
    swt_wave *plan;
    OPTIONS(swt_wave);
    for (int i = 0; i < 32 * 32; i++) speed[i] = 1 + 0.02 * sin(TURN * (i % 32) / 32);
    options.speed = speed, options.n = 32, options.band = 13;
    options.step = 0.1, options.tolerance = 1e-2;
    CALL(swt_wave_create, &options, &plan);
    KEEP(wave, 1e-2, "wave-layers.plan");
}

static void green(void) {
    static double speed[9 * 13];
    const double plane = 5;
    swt_green *plan;
    OPTIONS(swt_green);
    for (int i = 0; i < 9 * 13; i++) speed[i] = 1 + 0.01 * (i / 9);
    options.speed = speed, options.nx = 9, options.ny = 13, options.spacing = 1;
    options.planes = &plane, options.nplanes = 1;
    CALL(swt_green_create, &options, &plan);
    KEEP(green, 1e-5, "green-gradient.plan");
}

int main(void) {
    butterflies();
    tensor();
    legendre();
    spheres();
    ffts();
    wave();
    green();
    return 0;
}
