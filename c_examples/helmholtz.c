/* Two shots at 12 Hz over a salt body, from one factorization. See docs/helmholtz.md. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "swallowtail.h"

enum { NX = 300, DEPTH = 120, POINTS = NX * DEPTH, SHOTS = 2, HISTORY = 50 };

static void check(swt_status status) {
    if (status == SWT_OK) return;
    fprintf(stderr, "swallowtail: %s\n", swt_last_error_message());
    exit(EXIT_FAILURE);
}

int main(void) {
    static double speed[DEPTH][NX], history[SHOTS][HISTORY];
    static swt_c64 f[SHOTS][DEPTH][NX], u[SHOTS][DEPTH][NX];
    for (int k = 0; k < DEPTH; k++) {
        for (int i = 0; i < NX; i++) {
            const int is_salt = hypot((i - 160) / 50.0, (k - 70) / 20.0) < 1;
            speed[k][i] = is_salt ? 4500 : 1500 + 10 * k;
        }
    }

    swt_helmholtz_options o;
    check(swt_helmholtz_options_init(&o, sizeof o));
    o.speed = (const double *)speed;
    o.nx = NX;
    o.ny = DEPTH;
    o.spacing = 10;
    o.omega = 2 * acos(-1) * 12;
    o.method = SWT_HELMHOLTZ_SWEEP;
    swt_helmholtz *plan;
    check(swt_helmholtz_create(&o, &plan));

    size_t bytes;
    check(swt_helmholtz_scratch_bytes(plan, SHOTS, &bytes));
    void *scratch = malloc(bytes);
    swt_convergence reports[SHOTS];
    f[0][5][40].re = f[1][5][250].re = 1 / (o.spacing * o.spacing);
    check(swt_helmholtz_solve_c64(plan, SHOTS, (swt_c64 *)f, SHOTS * POINTS, (swt_c64 *)u,
                                  SHOTS * POINTS, reports, SHOTS, (double *)history,
                                  SHOTS * HISTORY, scratch, bytes));

    printf("residuals of the first shot:");
    for (size_t i = 0; i < reports[0].iterations && i < HISTORY; i++) printf(" %.1e", history[0][i]);
    /* By reciprocity, each shot is heard alike at the other. */
    printf("\nthe first at the second: %.7f\n", hypot(u[0][5][250].re, u[0][5][250].im));
    printf("the second at the first: %.7f\n", hypot(u[1][5][40].re, u[1][5][40].im));

    free(scratch);
    check(swt_helmholtz_destroy(plan));
    return EXIT_SUCCESS;
}
