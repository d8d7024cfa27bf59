/* Records a small case of each wave solver that build_plans.c leaves out. */
#include <math.h>

#include "harness.h"

enum { SIDE = 24, POINTS = SIDE * SIDE };

/* A smooth periodic medium. */
static double speed[POINTS];

static void helmholtz(swt_helmholtz_method method) {
    static swt_c64 f[POINTS], u[POINTS];
    swt_helmholtz *plan;
    swt_convergence report;
    size_t bytes;
    OPTIONS(swt_helmholtz);
    options.speed = speed, options.nx = options.ny = SIDE, options.spacing = 1, options.omega = 0.5;
    options.method = method, options.tolerance = 1e-9, options.threads = 2;
    f[5 * SIDE + 7].re = 1;
    CALL(swt_helmholtz_create, &options, &plan);
    CALL(swt_helmholtz_scratch_bytes, plan, 1, &bytes);
    CALL(swt_helmholtz_solve_c64, plan, 1, f, POINTS, u, POINTS, &report, 1, NULL, 0, take(bytes),
         bytes);
    record("swt_helmholtz_solve_c64", 1e-7, 8, u, 2 * POINTS);
    CALL(swt_helmholtz_destroy, plan);
}

static void scattering(void) {
    const double vertices[] = {0, 0, 8, 0, 8, 3};
    swt_scattering *plan;
    swt_convergence report;
    size_t rows, n, bytes;
    OPTIONS(swt_scattering);
    options.vertices = vertices, options.nvertices = 3, options.wavelength = 1;
    options.segments_per_wavelength = 10, options.tolerance = 1e-8;
    CALL(swt_scattering_create, &options, &plan);
    CALL(swt_scattering_shape, plan, &rows, &n);
    CALL(swt_scattering_solve_scratch_bytes, plan, &bytes);
    swt_c64 *incident = take(16 * n), *currents = take(16 * n);
    CALL(swt_scattering_plane_wave_c64, plan, 1, incident, n);
    CALL(swt_scattering_solve_c64, plan, incident, n, currents, n, &report, take(bytes), bytes);
    record("swt_scattering_solve_c64", 1e-5, 8, currents, 2 * n);
    CALL(swt_scattering_destroy, plan);
}

static void traveltime(void) {
    static double times[POINTS];
    const double source[] = {8, 3};
    OPTIONS(swt_traveltime);
    options.speed = speed, options.nx = options.ny = SIDE, options.spacing = 1;
    CALL(swt_traveltime_f64, &options, source, 2, times, POINTS, NULL, 0, NULL, 0);
    record("swt_traveltime_f64", 1e-7, 8, times, POINTS);
}

static void symbol(void) {
    static swt_c64 one[SIDE], y[SIDE];
    swt_symbol *a, *root;
    swt_symbol_operator *plan;
    size_t bytes;
    OPTIONS(swt_symbol);
    options.dim = 1, options.band = 100, options.tolerance = 1e-6;
    for (int i = 0; i < SIDE; i++) one[i].re = 1;
    CALL(swt_symbol_from_coefficients, &options, SIDE, 0, speed, SIDE, one, SIDE, &a);
    CALL(swt_symbol_sqrt, a, &root);
    CALL(swt_symbol_operator_create, root, SIDE, 0, 0, &plan);
    CALL(swt_symbol_operator_scratch_bytes, plan, 1, &bytes);
    CALL(swt_symbol_operator_apply_c64, plan, 1, random_reals(8, 2 * SIDE), SIDE, y, SIDE,
         take(bytes), bytes);
    record("swt_symbol_operator_apply_c64", 1e-5, 8, y, 2 * SIDE);
    CALL(swt_symbol_operator_destroy, plan);
    CALL(swt_symbol_destroy, root);
    CALL(swt_symbol_destroy, a);
}

static void schrodinger(void) {
    static swt_c64 state[POINTS];
    swt_schrodinger *plan;
    size_t bytes;
    OPTIONS(swt_schrodinger);
    options.nx = POINTS, options.spacing = 6.0 / POINTS, options.hbar = 0.1, options.step = 0.2;
    options.potential = speed, options.coupling = -0.1, options.kernel_width = 0.1;
    for (int i = 0; i < POINTS; i++) state[i].re = exp(-5 * pow(i * options.spacing - 3, 2));
    CALL(swt_schrodinger_create, &options, &plan);
    CALL(swt_schrodinger_scratch_bytes, plan, &bytes);
    CALL(swt_schrodinger_advance_c64, plan, 3, state, POINTS, NULL, 0, take(bytes), bytes);
    record("swt_schrodinger_advance_c64", 1e-10, 8, state, 2 * POINTS);
    CALL(swt_schrodinger_destroy, plan);
}

int main(void) {
    for (int i = 0; i < POINTS; i++) speed[i] = 1 + 0.05 * sin(TURN * (i % SIDE + i / SIDE) / SIDE);
    for (swt_helmholtz_method m = SWT_HELMHOLTZ_DIRECT; m <= SWT_HELMHOLTZ_POLARIZED_TRACES; m++) {
        helmholtz(m);
    }
    scattering();
    traveltime();
    symbol();
    schrodinger();
    return 0;
}
