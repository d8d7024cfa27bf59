/* A spherical harmonic round trip from C. See docs/installing.md for how to build it. */
#include <math.h>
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

    swt_sht *plan;
    size_t nlat, nlon, coeffs_len, grid_len, bytes;
    check(swt_sht_create(&options, &plan));
    check(swt_sht_grid_shape(plan, &nlat, &nlon));
    check(swt_sht_lengths(plan, 1, &coeffs_len, &grid_len));
    check(swt_sht_scratch_bytes(plan, 1, &bytes));

    swt_c64 *coeffs = calloc(coeffs_len, sizeof *coeffs);
    swt_c64 *recovered = malloc(coeffs_len * sizeof *recovered);
    double *grid = malloc(grid_len * sizeof *grid);
    void *scratch = malloc(bytes);
    if (!coeffs || !recovered || !grid || !scratch) {
        perror("malloc");
        exit(EXIT_FAILURE);
    }

    size_t index;
    check(swt_sht_coefficient_index(options.lmax, 1, 1, &index));
    coeffs[index].re = 1;

    check(swt_sht_synthesis_f64(plan, 1, coeffs, coeffs_len, grid, grid_len, scratch, bytes));
    check(swt_sht_analysis_f64(plan, 1, grid, grid_len, recovered, coeffs_len, scratch, bytes));

    double squares = 0;
    for (size_t i = 0; i < coeffs_len; i++) {
        double re = recovered[i].re - coeffs[i].re, im = recovered[i].im - coeffs[i].im;
        squares += re * re + im * im;
    }
    printf("Swallowtail %s on %s\n", swt_version(), swt_simd_name(swt_simd_best()));
    printf("a_11 = 1 on the equator at longitude 0: %.8f\n", grid[nlat / 2 * nlon]);
    printf("round trip error: %.1e\n", sqrt(squares));

    free(scratch);
    free(grid);
    free(recovered);
    free(coeffs);
    swt_sht_destroy(plan);
    return EXIT_SUCCESS;
}
