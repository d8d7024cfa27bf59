/* The far field of a ring of sources, by one sparse Fourier transform. See docs/fio.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { N = 256, POINTS = 4000 };

int main(void) {
    static double k[POINTS][2], x[POINTS][2];
    static swt_c64 f[POINTS], u[POINTS];
    const double pi = acos(-1);

    /* Sources and directions both lie on the circle that fills the domain. Each source cancels the
     * phase that it gets from that circle's centre. */
    for (int j = 0; j < POINTS; j++) {
        const double angle = 2 * pi * j / POINTS;
        k[j][0] = x[j][0] = N * (1 + cos(angle)) / 2;
        k[j][1] = x[j][1] = N * (1 + sin(angle)) / 2;
        f[j].re = cos(pi * (k[j][0] + k[j][1])) / POINTS;
        f[j].im = -sin(pi * (k[j][0] + k[j][1])) / POINTS;
    }

    swt_status status = swt_sparse_fourier_c64(2, N, POINTS, *k, f, POINTS, *x, 1e-9, u);
    if (status != SWT_OK) {
        fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
        return EXIT_FAILURE;
    }

    /* The ring radiates |J_0(pi N / 2)| in every direction. */
    double least = 1, most = 0;
    for (int i = 0; i < POINTS; i++) {
        least = fmin(least, hypot(u[i].re, u[i].im));
        most = fmax(most, hypot(u[i].re, u[i].im));
    }
    printf("least and greatest amplitude: %.9f %.9f\n", least, most);
    return EXIT_SUCCESS;
}
