/* Polarisation on a HEALPix grid: from E and B to Q and U, and back by iteration.
 * See docs/installing.md for how to build it. */
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

static void check(swt_status status) {
    if (status != SWT_OK) {
        fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    swt_sht_options options;
    check(swt_sht_options_init(&options, sizeof options));
    options.lmax = 64;
    options.grid = SWT_GRID_HEALPIX;
    options.nside = 32;

    swt_sht_fields fields;
    check(swt_sht_fields_init(&fields, sizeof fields));
    fields.kind = SWT_FIELD_SPIN;
    fields.spin = 2;

    swt_sht *plan;
    size_t coeffs_len, grid_len, bytes, index;
    check(swt_sht_create(&options, &plan));
    check(swt_sht_fields_lengths(plan, &fields, &coeffs_len, &grid_len));
    check(swt_sht_fields_scratch_bytes(plan, &fields, &bytes));

    /* Lengths count reals. B follows E, and U follows Q. */
    double *coeffs = calloc(coeffs_len, sizeof *coeffs), *maps = malloc(grid_len * sizeof *maps);
    void *scratch = malloc(bytes);
    if (!coeffs || !maps || !scratch) {
        perror("malloc");
        exit(EXIT_FAILURE);
    }
    const size_t pixels = grid_len / 2;

    check(swt_sht_coefficient_index(options.lmax, 2, 0, &index));
    coeffs[2 * index] = 1;
    check(swt_sht_fields_synthesis_f64(plan, &fields, coeffs, coeffs_len, maps, grid_len, scratch,
                                       bytes));
    printf("pixels: %zu\n", pixels);
    printf("Q on the equator for E_20 = 1: %.8f\n", maps[pixels / 2]);

    /* HEALPix has no exact quadrature, so look at the report. */
    swt_convergence report;
    check(swt_sht_fields_analysis_f64(plan, &fields, maps, grid_len, coeffs, coeffs_len, &report,
                                      scratch, bytes));
    printf("E_20 recovered: %.12f\n", coeffs[2 * index]);
    printf("iterations and residual: %zu %.1e\n", report.iterations, report.residual);

    free(scratch);
    free(maps);
    free(coeffs);
    swt_sht_destroy(plan);
    return report.converged ? EXIT_SUCCESS : EXIT_FAILURE;
}
