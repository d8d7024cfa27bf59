/* A pulse through a layered medium, there and back again in long steps. See docs/wave.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { SIDE = 32, POINTS = SIDE * SIDE, STEPS = 3 };

static void check(swt_status status) {
    if (status == SWT_OK) return;
    fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
    exit(EXIT_FAILURE);
}

int main(void) {
    static double speed[POINTS], u0[POINTS], u[POINTS], ut[POINTS], back[POINTS];
    for (int at = 0; at < POINTS; at++) {
        const double turn = 2 * acos(-1) / SIDE, x = turn * (at % SIDE), y = turn * (at / SIDE);
        speed[at] = 1 + 0.1 * sin(y);
        u0[at] = exp(4 * (cos(x) + cos(y) - 2));
    }

    swt_wave_options o;
    check(swt_wave_options_init(&o, sizeof o));
    o.speed = speed;
    o.n = SIDE;
    o.tolerance = 1e-3;
    swt_wave_steps limits;
    swt_wave_bands bands;
    check(swt_wave_limits(&o, &limits, sizeof limits));
    check(swt_wave_data_band_f64(&o, u0, POINTS, NULL, 0, &bands, sizeof bands));
    o.step = limits.usual_step;
    o.band = bands.lasting;
    printf("the first caustic, and the step: %.3f %.3f\n", limits.caustic, o.step);
    swt_wave *plan;
    check(swt_wave_create(&o, &plan));

    size_t bytes;
    check(swt_wave_scratch_bytes(plan, &bytes));
    void *scratch = malloc(bytes);
    check(swt_wave_advance_f64(plan, 1, STEPS, u0, POINTS, NULL, 0, u, POINTS, ut, POINTS, scratch,
                               bytes));
    for (int at = 0; at < POINTS; at++) ut[at] = -ut[at];
    check(swt_wave_advance_f64(plan, 1, STEPS, u, POINTS, ut, POINTS, back, POINTS, NULL, 0, scratch,
                               bytes));
    printf("the peak at the start, there, and back: %.5f %.5f %.5f\n", u0[0], u[0], back[0]);

    free(scratch);
    check(swt_wave_destroy(plan));
    return EXIT_SUCCESS;
}
