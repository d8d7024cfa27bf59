/* The wave of a point source behind a slow lens, where rays cross. See docs/green.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { NX = 17, NY = 33, POINTS = NX * NY };

static void check(swt_status status) {
    if (status == SWT_OK) return;
    fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
    exit(EXIT_FAILURE);
}

int main(void) {
    static double speed[POINTS], times[POINTS];
    for (int at = 0; at < POINTS; at++) {
        const double x = at % NX - 8, y = at / NX - 13;
        speed[at] = 2000 * (1 - 0.25 * exp(-(x * x + y * y) / 36));
    }
    const double source[2] = {8, 0}, omegas[2] = {100, 200};
    const int behind = POINTS - 1 - 8;

    swt_traveltime_options t;
    check(swt_traveltime_options_init(&t, sizeof t));
    t.speed = speed;
    t.nx = NX;
    t.ny = NY;
    t.spacing = 100;
    check(swt_traveltime_f64(&t, source, 2, times, POINTS, NULL, 0, NULL, 0));
    printf("the first arrival behind the lens, in seconds: %.3f\n", times[behind]);

    swt_green_options o;
    check(swt_green_options_init(&o, sizeof o));
    o.speed = speed;
    o.nx = NX;
    o.ny = NY;
    o.spacing = 100;
    o.table_step = 1.5;
    swt_green *plan;
    check(swt_green_create(&o, &plan));

    /* One field for each frequency, on the medium's grid. */
    static swt_c64 fields[2][POINTS];
    swt_green_field_options f;
    swt_green_report report;
    check(swt_green_field_options_init(&f, sizeof f));
    check(swt_green_fields_c64(plan, &f, source, 2, omegas, 2, fields[0], 2 * POINTS, &report,
                               sizeof report));
    printf("layers swept: %zu\n", report.layers);
    for (int k = 0; k < 2; k++) {
        const double plain = 1 / sqrt(8 * acos(-1) * omegas[k] * 3200 / 2000);
        printf("the lens's gain: %.2f\n", hypot(fields[k][behind].re, fields[k][behind].im) / plain);
    }

    check(swt_green_destroy(plan));
    return EXIT_SUCCESS;
}
