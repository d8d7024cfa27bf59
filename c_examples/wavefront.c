/* A ring that spreads from a point, faster towards the east, as a Fourier integral operator. An
 * argument sets the points along each axis; try 256. See docs/fio.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

/* Phi(x, k) = x . k - t c(x) |k|, with the speed c = 1 + x_1 and `user` pointing to the time t. */
static int phase(void *user, size_t dim, const double *x, size_t nx, const double *k, size_t nk,
                 double *turns) {
    const double time = *(const double *)user, *k1 = k, *k2 = k + nk;
    for (size_t i = 0; i < nx; i++) {
        const double x1 = x[i], x2 = x[nx + i], distance = time * (1 + x1);
        for (size_t j = 0; j < nk; j++) {
            const double length = sqrt(k1[j] * k1[j] + k2[j] * k2[j]);
            turns[j + nk * i] = x1 * k1[j] + x2 * k2[j] - distance * length;
        }
    }
    return dim != 2;
}

static void check(swt_status status) {
    if (status == SWT_OK) return;
    fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
    exit(EXIT_FAILURE);
}

int main(int argc, char **argv) {
    double time = 0.2;
    swt_fio_options options;
    check(swt_fio_options_init(&options, sizeof options));
    options.dim = 2;
    options.n = argc > 1 ? strtoul(argv[1], NULL, 10) : 24;
    options.phase = phase;
    options.user = &time;
    options.tolerance = 1e-4;

    swt_fio *plan;
    size_t bytes;
    check(swt_fio_create(&options, &plan));
    check(swt_fio_scratch_bytes(plan, 1, &bytes));
    const size_t n = options.n, len = n * n;
    swt_c64 *f = calloc(len, sizeof *f), *u = calloc(len, sizeof *u);
    void *scratch = malloc(bytes);

    /* The spectrum of a point in the middle of the square. */
    if (!f) {
        perror("malloc");
        exit(EXIT_FAILURE);
    }
    for (size_t j = 0; j < len; j++) f[j].re = (j % n + j / n) % 2 ? -1 : 1;

    double error;
    check(swt_fio_apply_c64(plan, 1, f, len, u, len, scratch, bytes));
    check(swt_fio_measure_error_c64(plan, 1, 64, f, len, u, len, &error, scratch, bytes));

    /* The ring crosses the middle line where |x_1 - 1/2| = t c: at 1/4 and at 7/8. */
    const swt_c64 *line = u + n / 2 * n;
    size_t peaks[2] = {0, n - 1};
    for (size_t i = 0; i < n; i++) {
        size_t *peak = &peaks[2 * i >= n];
        if (hypot(line[i].re, line[i].im) > hypot(line[*peak].re, line[*peak].im)) *peak = i;
    }
    printf("western and eastern front: %.3f %.3f\n", (double)peaks[0] / n, (double)peaks[1] / n);
    printf("relative error: %.1e\n", error);

    free(f);
    free(u);
    free(scratch);
    check(swt_fio_destroy(plan));
    return EXIT_SUCCESS;
}
