/* The kernel of benches/butterfly.py, as `swt_fill_c64`. */
#include <complex.h>
#include <math.h>
#include <stddef.h>

typedef struct {
    size_t n, read;   /* the matrix's order, and the entries given so far */
    const double *c;  /* c(x) for each row */
    double amplitude;
} wave;

/* It counts without a lock, so it serves builds on one thread. */
int fill_wave(wave *of, const size_t *rows, size_t nrows, const size_t *cols, size_t ncols,
              double complex *block) {
    of->read += nrows * ncols;
    for (size_t j = 0; j < ncols; j++) {
        const double k = (double)cols[j] - (double)(of->n / 2);
        for (size_t i = 0; i < nrows; i++) {
            const double turns = (double)rows[i] / (double)of->n * k + of->c[rows[i]] * fabs(k);
            const double phase = 2 * M_PI * (turns - (double)(long long)turns);
            *block++ = of->amplitude * CMPLX(cos(phase), sin(phase));
        }
    }
    return 0;
}
