/* Each family refuses a size just past its limit in docs/errors.md. The test runs this within one
   second and 2 GB. */
#include <stdio.h>

#include "swallowtail.h"

static const double ones[64] = {1, 1, 2, 1};
static int refusals;

static void expect(swt_status status, const char *what) {
    if (status == SWT_ERROR_LIMIT_EXCEEDED) refusals++;
    else fprintf(stderr, "%s: %s\n", what, swt_status_message(status));
}

#define REFUSED(family, call, ...)                       \
    do {                                                 \
        swt_##family##_options o;                        \
        swt_##family *plan;                              \
        swt_##family##_options_init(&o, sizeof o);       \
        __VA_ARGS__;                                     \
        expect(call, #family ": " #__VA_ARGS__);         \
    } while (0)
#define CREATE(family, ...) REFUSED(family, swt_##family##_create(&o, &plan), __VA_ARGS__)
#define PAST(bits) (((size_t)1 << bits) + 1)

static int fill(void *user, const size_t *rows, size_t nrows, const size_t *cols, size_t ncols, swt_c64 *block) {
    return user || rows || nrows || cols || ncols || block;
}

static int phase(void *user, size_t dim, const double *x, size_t nx, const double *k, size_t nk, double *turns) {
    return user || dim || x || nx || k || nk || turns;
}

#define GATHER o.offsets = ones, o.traces = 2, o.samples = o.slownesses = 8, o.interval = o.max_slowness = 1
#define MEDIUM o.speed = ones + 4, o.nx = o.ny = 2, o.spacing = 1

int main(void) {
    const size_t extents[2] = {PAST(15), PAST(15)};
    const double line[4] = {0, 0, 1e6, 0}, unit[4] = {1, 1, 1, 1};
    CREATE(sht, o.lmax = 65536);
    CREATE(sht, o.lmax = 3, o.threads = 1025);
    CREATE(sht, o.lmax = 3, o.nlat = PAST(19));
    CREATE(sht, o.lmax = 3, o.nlon = PAST(20));
    CREATE(sht, o.lmax = 3, o.grid = SWT_GRID_HEALPIX, o.nside = PAST(17));
    CREATE(scattered, o.lmax = 65536);
    CREATE(legendre, o.lmax = PAST(20) - 1);
    CREATE(fft, o.len = PAST(24));
    REFUSED(butterfly, swt_butterfly_from_entries_c64(PAST(30), 4, fill, NULL, &o, &plan), (void)0);
    REFUSED(tensor, swt_tensor_from_entries_c64(extents, 2, extents, 2, fill, NULL, &o, &plan), (void)0);
    CREATE(radon, GATHER, o.samples = PAST(18));
    CREATE(radon, GATHER, o.slownesses = PAST(24));
    CREATE(fio, o.phase = phase, o.dim = 2, o.n = 1 << 15);
    CREATE(sparse_fourier, o.sources = o.targets = ones, o.nsources = o.ntargets = 1, o.dim = 2, o.n = PAST(20));
    CREATE(scattering, o.vertices = line, o.nvertices = 2, o.wavelength = 1);
    CREATE(scattering, o.vertices = line, o.nvertices = 2, o.wavelength = 1e3, o.segments_per_wavelength = 2e4);
    CREATE(helmholtz, MEDIUM, o.omega = 1, o.nx = o.ny = PAST(15));
    CREATE(helmholtz, MEDIUM, o.speed = unit, o.omega = 1, o.pml_points = 1025);
    CREATE(helmholtz, MEDIUM, o.speed = unit, o.omega = 1e-6);
    CREATE(green, MEDIUM, o.nx = o.ny = PAST(15));
    REFUSED(symbol, swt_symbol_polariser(&o, 4, 0, unit, 4, &plan), o.dim = 1, o.band = PAST(20));
    CREATE(wave, o.speed = unit, o.n = 4097);
    CREATE(wave, o.speed = unit, o.n = 2, o.band = 1537);
    CREATE(schrodinger, o.nx = PAST(23), o.spacing = o.hbar = o.step = 1);
    CREATE(schrodinger, o.nx = o.ny = PAST(15), o.spacing = o.hbar = o.step = 1);
    printf("%d refusals\n", refusals);
    return 0;
}
