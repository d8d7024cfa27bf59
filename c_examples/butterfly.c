/* Compresses a Fourier matrix from a callback, saves it, loads it again and applies it. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { N = 1024 };

static void check(swt_status status) {
    if (status != SWT_OK) {
        fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
        exit(EXIT_FAILURE);
    }
}

/* A(j, k) = exp(i step j k), with `user` pointing to the step. */
static int fill(void *user, const size_t *rows, size_t nrows, const size_t *cols, size_t ncols,
                swt_c64 *block) {
    const double step = *(const double *)user;
    for (size_t k = 0; k < ncols; k++) {
        for (size_t j = 0; j < nrows; j++) {
            const double phase = step * (double)rows[j] * (double)cols[k];
            block[j + nrows * k] = (swt_c64){cos(phase), sin(phase)};
        }
    }
    return 0;
}

int main(void) {
    swt_butterfly_options options;
    check(swt_butterfly_options_init(&options, sizeof options));
    options.tolerance = 1e-8;

    swt_butterfly *plan;
    double step = 2 * acos(-1) / N;
    check(swt_butterfly_from_entries_c64(N, N, fill, &step, &options, &plan));
    check(swt_butterfly_save(plan, "fourier.plan"));
    swt_butterfly_destroy(plan);

    /* A later run starts here. */
    size_t stored, bytes;
    check(swt_butterfly_load("fourier.plan", NULL, &plan));
    check(swt_butterfly_stored_bytes(plan, &stored));
    check(swt_butterfly_scratch_bytes(plan, 1, &bytes));
    void *scratch = malloc(bytes);
    if (!scratch) {
        perror("malloc");
        exit(EXIT_FAILURE);
    }

    /* The matrix turns this wave into N at index 5, and zero elsewhere. */
    static swt_c64 x[N], y[N];
    for (int k = 0; k < N; k++) x[k] = (swt_c64){cos(5 * step * k), -sin(5 * step * k)};
    check(swt_butterfly_apply_c64(plan, 1, x, N, y, N, scratch, bytes));

    double squares = 0;
    y[5].re -= N;
    for (int j = 0; j < N; j++) squares += y[j].re * y[j].re + y[j].im * y[j].im;
    printf("share of the dense matrix's bytes: %.2f\n", (double)stored / (sizeof x * N));
    printf("relative error: %.1e\n", sqrt(squares) / N);

    free(scratch);
    swt_butterfly_destroy(plan);
    return EXIT_SUCCESS;
}
