/* Parabolic Radon demultiple from C. See docs/radon.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { SAMPLES = 250, TRACES = 30, SLOWNESSES = 41 };
enum { GATHER = TRACES * SAMPLES, PANEL = SLOWNESSES * SAMPLES };

static void check(swt_status status) {
    if (status != SWT_OK) {
        fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
        exit(EXIT_FAILURE);
    }
}

/* A wavelet of 20 Hz. */
static double ricker(double t) {
    double square = pow(20 * 3.14159265358979 * t, 2);
    return (1 - 2 * square) * exp(-square);
}

int main(void) {
    static float flat[GATHER], gather[GATHER], primaries[GATHER], panel[PANEL];
    double offsets[TRACES];

    /* A flat primary, and a multiple that crosses it. Offsets are in kilometres. */
    for (int trace = 0; trace < TRACES; trace++) {
        double h = offsets[trace] = 0.05 * (trace + 1);
        for (int sample = 0; sample < SAMPLES; sample++) {
            double t = 0.004 * sample;
            flat[trace * SAMPLES + sample] = (float)(0.5 * ricker(t - 0.5));
            gather[trace * SAMPLES + sample] =
                flat[trace * SAMPLES + sample] + (float)ricker(t - 0.4 - 0.1 * h * h);
        }
    }

    swt_radon_options options;
    check(swt_radon_options_init(&options, sizeof options));
    options.data_type = SWT_TYPE_F32;
    options.moveout = SWT_MOVEOUT_PARABOLIC;
    options.offsets = offsets;
    options.traces = TRACES;
    options.samples = SAMPLES;
    options.interval = 0.004;
    options.slownesses = SLOWNESSES;
    options.min_slowness = -0.05;
    options.max_slowness = 0.15;
    options.max_frequency = 70;
    swt_radon *plan;
    check(swt_radon_create(&options, &plan));

    swt_radon_inversion_options inversion;
    check(swt_radon_inversion_options_init(&inversion, sizeof inversion));
    inversion.multiples_min_slowness = 0.04;

    /* An inversion's scratch is enough for a scan too. */
    size_t bytes;
    check(swt_radon_inversion_scratch_bytes(plan, &inversion, &bytes));
    void *scratch = malloc(bytes);
    if (!scratch) {
        perror("malloc");
        exit(EXIT_FAILURE);
    }

    check(swt_radon_scan_f32(plan, 1, gather, GATHER, panel, PANEL, scratch, bytes));
    int peak = 0;
    for (int i = 0; i < PANEL; i++) peak = panel[i] > panel[peak] ? i : peak;
    printf("tau, p and height of the scan's peak: %.3f %.3f %.2f\n", 0.004 * (peak % SAMPLES),
           -0.05 + 0.005 * (peak / SAMPLES), panel[peak]);

    swt_convergence report;
    check(swt_radon_demultiple_f32(plan, &inversion, gather, GATHER, primaries, GATHER, panel,
                                   PANEL, &report, scratch, bytes));
    double before = 0, after = 0;
    for (int i = 0; i < GATHER; i++) {
        before += pow(gather[i] - flat[i], 2);
        after += pow(primaries[i] - flat[i], 2);
    }
    printf("residual, and decibels removed: %.4f %.1f\n", report.residual,
           10 * log10(before / after));

    free(scratch);
    swt_radon_destroy(plan);
    return EXIT_SUCCESS;
}
