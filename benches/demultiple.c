/* The classic least-squares parabolic Radon transform: at each frequency the normal equations are a
 * Hermitian Toeplitz system, which Levinson's recursion solves. */

#include <complex.h>
#include <math.h>

typedef double complex number;

/* Solves T x = b, where T's first column is t. `a` is room for the prediction-error filter. */
static void levinson(int n, const number *t, const number *b, number *x, number *a) {
    double error = creal(t[0]);
    a[0] = 1;
    x[0] = b[0] / error;
    for (int k = 1; k < n; k++) {
        number excess = 0, misfit = b[k];
        for (int j = 0; j < k; j++) {
            excess += t[k - j] * a[j];
            misfit -= t[k - j] * x[j];
        }
        number reflection = -excess / error;
        error *= 1 - creal(reflection * conj(reflection));
        a[k] = x[k] = 0;
        for (int j = 0; 2 * j <= k; j++) {
            number low = a[j], high = a[k - j];
            a[j] = low + reflection * conj(high);
            a[k - j] = high + reflection * conj(low);
        }
        number step = misfit / error;
        for (int j = 0; j <= k; j++) x[j] += step * conj(a[k - j]);
    }
}

/* From `data`, [bin][trace], to `panel`, [bin][row]. At bin 1, row j delays a trace by
 * first[trace] + j step[trace] turns. `damping` is added to the diagonal. */
void least_squares(int bins, int traces, int rows, const double *first, const double *step,
                   double damping, const float complex *data, float complex *panel) {
    number t[rows], b[rows], x[rows], a[rows], turn[traces], power[traces], term[traces];
    for (int bin = 0; bin < bins; bin++) {
        for (int h = 0; h < traces; h++) {
            turn[h] = cexp(2 * M_PI * I * bin * step[h]);
            term[h] = cexp(2 * M_PI * I * bin * first[h]) * data[bin * traces + h];
            power[h] = 1;
        }
        for (int j = 0; j < rows; j++) {
            number diagonal = 0, stack = 0;
            for (int h = 0; h < traces; h++) {
                diagonal += power[h];
                stack += power[h] * term[h];
                power[h] *= turn[h];
            }
            t[j] = diagonal;
            b[j] = stack;
        }
        t[0] += damping;
        levinson(rows, t, b, x, a);
        for (int j = 0; j < rows; j++) panel[bin * rows + j] = x[j];
    }
}
