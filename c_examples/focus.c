/* Focuses the waves from one plate on a point of another, with a tensor butterfly and its adjoint.
 * See docs/butterfly.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { N = 64, POINTS = N * N };

static void check(swt_status status) {
    if (status != SWT_OK) {
        fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
        exit(EXIT_FAILURE);
    }
}

/* exp(-i omega rho) / rho between two unit squares that lie one apart; `user` points to omega.
 * Point (i, j) of a plate has the index i + N j. */
static int fill(void *user, const size_t *rows, size_t nrows, const size_t *cols, size_t ncols,
                swt_c64 *block) {
    const double omega = *(const double *)user;
    for (size_t k = 0; k < ncols; k++) {
        for (size_t j = 0; j < nrows; j++) {
            const double dx = ((double)(rows[j] % N) - (double)(cols[k] % N)) / N;
            const double dy = ((double)(rows[j] / N) - (double)(cols[k] / N)) / N;
            const double rho = sqrt(dx * dx + dy * dy + 1);
            block[j + nrows * k] = (swt_c64){cos(omega * rho) / rho, -sin(omega * rho) / rho};
        }
    }
    return 0;
}

int main(void) {
    swt_tensor_options options;
    check(swt_tensor_options_init(&options, sizeof options));
    options.tolerance = 1e-4;

    swt_tensor *plan;
    const size_t grid[] = {N, N};
    double omega = acos(-1) * N / 2;
    check(swt_tensor_from_entries_c64(grid, 2, grid, 2, fill, &omega, &options, &plan));

    size_t stored, bytes;
    check(swt_tensor_stored_bytes(plan, &stored));
    check(swt_tensor_scratch_bytes(plan, 1, &bytes));
    void *scratch = malloc(bytes);
    if (!scratch) {
        perror("malloc");
        exit(EXIT_FAILURE);
    }

    /* The adjoint gives the sources whose waves arrive at (20, 40) in phase. */
    static swt_c64 field[POINTS], sources[POINTS];
    field[20 + N * 40].re = 1;
    check(swt_tensor_apply_adjoint_c64(plan, 1, field, POINTS, sources, POINTS, scratch, bytes));
    check(swt_tensor_apply_c64(plan, 1, sources, POINTS, field, POINTS, scratch, bytes));

    int peak = 0;
    for (int i = 0; i < POINTS; i++) {
        if (hypot(field[i].re, field[i].im) > hypot(field[peak].re, field[peak].im)) peak = i;
    }
    printf("share of the dense matrix's bytes: %.3f\n", (double)stored / (sizeof field * POINTS));
    printf("brightest point, and its field: %d %d %.2f\n", peak % N, peak / N, field[peak].re);

    free(scratch);
    swt_tensor_destroy(plan);
    return EXIT_SUCCESS;
}
