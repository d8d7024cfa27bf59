/* A self-attracting packet that swings through a harmonic well. See docs/wave.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { POINTS = 4097, STEPS = 200 };

static void check(swt_status status) {
    if (status == SWT_OK) return;
    fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
    exit(EXIT_FAILURE);
}

int main(void) {
    static double x[POINTS], potential[POINTS], masses[STEPS + 1];
    static swt_c64 state[POINTS];
    const double spacing = 6.0 / (POINTS - 1);
    for (int i = 0; i < POINTS; i++) {
        x[i] = i * spacing - 3;
        potential[i] = x[i] * x[i] / 2;
        state[i].re = exp(-5 * (x[i] - 1) * (x[i] - 1));
    }

    swt_schrodinger_options o;
    check(swt_schrodinger_options_init(&o, sizeof o));
    o.nx = POINTS;
    o.spacing = spacing;
    o.hbar = 0.1;
    o.step = acos(-1) / STEPS;
    o.potential = potential;
    o.coupling = -0.1;
    o.kernel_width = 0.1;
    swt_schrodinger *plan;
    check(swt_schrodinger_create(&o, &plan));

    size_t points, bytes;
    check(swt_schrodinger_lengths(plan, &points));
    check(swt_schrodinger_scratch_bytes(plan, &bytes));
    void *scratch = malloc(bytes);
    check(swt_schrodinger_advance_c64(plan, STEPS, state, points, masses, STEPS + 1, scratch, bytes));

    /* Whatever the interaction, the centre swings from 1 to -1 in half a period. */
    double centre = 0;
    for (int i = 0; i < POINTS; i++) centre += x[i] * pow(hypot(state[i].re, state[i].im), 2);
    printf("the centre: %.4f\n", centre * spacing / masses[STEPS]);
    printf("the mass, before and after: %.9f %.9f\n", masses[0], masses[STEPS]);

    free(scratch);
    check(swt_schrodinger_destroy(plan));
    return EXIT_SUCCESS;
}
