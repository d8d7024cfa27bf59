/* The square root of A = 1 - div(alpha grad), applied twice and compared with A. See docs/wave.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { SIDE = 32, POINTS = SIDE * SIDE };

static void check(swt_status status) {
    if (status == SWT_OK) return;
    fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
    exit(EXIT_FAILURE);
}

static void apply(const swt_symbol *symbol, const swt_c64 *x, swt_c64 *y) {
    swt_symbol_operator *plan;
    size_t bytes;
    check(swt_symbol_operator_create(symbol, SIDE, SIDE, 0, &plan));
    check(swt_symbol_operator_scratch_bytes(plan, 1, &bytes));
    void *scratch = malloc(bytes);
    check(swt_symbol_operator_apply_c64(plan, 1, x, POINTS, y, POINTS, scratch, bytes));
    free(scratch);
    check(swt_symbol_operator_destroy(plan));
}

int main(void) {
    static double alpha[POINTS];
    static swt_c64 one[POINTS], f[POINTS], half[POINTS], twice[POINTS], whole[POINTS];
    for (int at = 0; at < POINTS; at++) {
        const double turn = 2 * acos(-1) / SIDE, x = turn * (at % SIDE), y = turn * (at / SIDE);
        alpha[at] = 1 + 0.25 * sin(x + y);
        one[at].re = 1;
        f[at].re = cos(7 * x - 6 * y) * exp(sin(y));
    }

    swt_symbol_options o;
    check(swt_symbol_options_init(&o, sizeof o));
    o.dim = 2;
    o.band = 1000;
    swt_symbol *a, *root;
    check(swt_symbol_from_coefficients(&o, SIDE, SIDE, alpha, POINTS, one, POINTS, &a));
    check(swt_symbol_sqrt(a, &root));

    /* Far out in frequency, the root's symbol tends to 2 pi sqrt(alpha) |xi|. */
    swt_c64 value;
    check(swt_symbol_value(root, 0.25, 0, 600, 800, &value));
    printf("the root's symbol at |xi| = 1000: %.2f\n", value.re);

    apply(a, f, whole);
    apply(root, f, half);
    apply(root, half, twice);
    double miss = 0, size = 0;
    for (int at = 0; at < POINTS; at++) {
        miss = hypot(miss, hypot(twice[at].re - whole[at].re, twice[at].im - whole[at].im));
        size = hypot(size, whole[at].re);
    }
    printf("relative error of its square: %.1e\n", miss / size);

    check(swt_symbol_destroy(root));
    check(swt_symbol_destroy(a));
    return EXIT_SUCCESS;
}
