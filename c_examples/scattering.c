/* The radar echo of a metal strip 24 cm wide, at a wavelength of 3 cm. See docs/scattering.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

static void check(swt_status status) {
    if (status == SWT_OK) return;
    fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
    exit(EXIT_FAILURE);
}

int main(void) {
    const double pi = acos(-1), above = pi / 2, strip = 0.24;
    const double vertices[2][2] = {{0, 0}, {strip, 0}};

    swt_scattering_options o;
    check(swt_scattering_options_init(&o, sizeof o));
    o.vertices = *vertices;
    o.nvertices = 2;
    o.wavelength = 0.03;
    o.segments_per_wavelength = 20;
    swt_scattering *plan;
    check(swt_scattering_create(&o, &plan));

    size_t rows, n, bytes;
    check(swt_scattering_shape(plan, &rows, &n));
    check(swt_scattering_solve_scratch_bytes(plan, &bytes));
    swt_c64 *incident = malloc(n * sizeof *incident), *currents = malloc(n * sizeof *currents);
    void *scratch = malloc(bytes);

    /* The wave comes from above, and the echo is wanted in the same direction. */
    swt_convergence report;
    double width;
    check(swt_scattering_plane_wave_c64(plan, above, incident, n));
    check(swt_scattering_solve_c64(plan, incident, n, currents, n, &report, scratch, bytes));
    check(swt_scattering_cross_section_c64(plan, currents, n, 1, &above, 1, &width, 1));

    printf("iterations and residual: %zu %.1e\n", report.iterations, report.residual);
    printf("echo width in metres: %.3f\n", width);
    printf("by physical optics: %.3f\n", 2 * pi / o.wavelength * strip * strip);

    free(scratch);
    free(currents);
    free(incident);
    check(swt_scattering_destroy(plan));
    return EXIT_SUCCESS;
}
