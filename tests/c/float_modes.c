/* Whatever the host's floating-point modes, results have the same bits, the modes and flags come
   back as they were, and callbacks run under them. Prints how many modes were tried. */
#define _GNU_SOURCE

#include <assert.h>
#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "swallowtail.h"

#ifdef __SSE2__
#include <xmmintrin.h>
/* Flush to zero, and denormals are zero. */
enum { FLUSH = 0x8040 };
#endif

typedef struct {
    int rounding, traps, flags, flushes;
} Modes;

/* Those under which the host makes its calls. */
static Modes host;

static void set(Modes modes) {
    fesetenv(FE_DFL_ENV);
    fesetround(modes.rounding);
    feraiseexcept(modes.flags);
    feenableexcept(modes.traps);
#ifdef __SSE2__
    if (modes.flushes) _mm_setcsr(_mm_getcsr() | FLUSH);
#endif
}

static Modes current(void) {
    Modes modes = {fegetround(), fegetexcept(), fetestexcept(FE_ALL_EXCEPT), 0};
#ifdef __SSE2__
    /* The C library reads the x87 unit, but doubles obey MXCSR. */
    const unsigned control = _mm_getcsr();
    modes.rounding = (int)(control >> 3 & 0xc00);
    modes.traps = (int)(~control >> 7) & FE_ALL_EXCEPT;
    modes.flushes = (control & FLUSH) == FLUSH;
#endif
    return modes;
}

static void require_host_modes(void) {
    const Modes found = current();
    assert(!memcmp(&found, &host, sizeof host));
}

static void ok(swt_status status) {
    require_host_modes();
    assert(status == SWT_OK);
}

/* Each callback notes that it was called. Their own arithmetic is exact, so it raises no flag. */
enum { FILL, PRODUCT, PROGRESS, PHASE, AMPLITUDE, SYMBOL, CLASSIFY, VISIT, CALLBACKS };
static int called;

static int note(int callback) {
    require_host_modes();
    __atomic_or_fetch(&called, 1 << callback, __ATOMIC_RELAXED);
    return 0;
}

static int fill(void *user, const size_t *rows, size_t m, const size_t *cols, size_t n, double *a) {
    (void)user;
    for (size_t i = 0; i < m * n; i++) a[i] = (double)(long)(rows[i % m] * cols[i / m] % 7);
    return note(FILL);
}

static int identity(void *user, size_t fields, const double *x, size_t len, double *y, size_t y_len) {
    (void)user, (void)fields, (void)y_len;
    memcpy(y, x, len * sizeof *x);
    return note(PRODUCT);
}

static int progress(void *user, double done) {
    (void)user, (void)done;
    return note(PROGRESS);
}

static int phase(void *user, size_t dim, const double *x, size_t nx, const double *k, size_t nk,
                 double *turns) {
    (void)user, (void)dim, (void)x, (void)k;
    memset(turns, 0, nx * nk * sizeof *turns);
    return note(PHASE);
}

static int amplitude(void *user, size_t dim, const double *x, size_t nx, const double *k, size_t nk,
                     swt_c64 *a) {
    (void)user, (void)dim, (void)x, (void)k;
    for (size_t i = 0; i < nx * nk; i++) a[i] = (swt_c64){1, 0};
    return note(AMPLITUDE);
}

static int symbol(void *user, size_t dim, const double *x, size_t nx, const double *xi, swt_c64 *a) {
    (void)user, (void)dim, (void)x, (void)xi;
    for (size_t i = 0; i < nx; i++) a[i] = (swt_c64){1, 0};
    return note(SYMBOL);
}

static swt_tile_kind classify(void *user, size_t row, size_t nrows, size_t col, size_t ncols) {
    (void)user, (void)row, (void)nrows, (void)col, (void)ncols;
    return note(CLASSIFY) + SWT_TILE_SMOOTH;
}

static int visit(void *user, size_t row, size_t m, size_t col, size_t n, swt_tile_kind kind) {
    (void)user, (void)row, (void)m, (void)col, (void)n, (void)kind;
    return note(VISIT);
}

enum { LMAX = 63, COEFFS = 64 * 65 / 2, POINTS = 65 * 128, N = 16, SCRATCH = 8 << 20 };
static char scratch[SCRATCH];

/* A Clenshaw-Curtis grid has rings on the poles, where infinities arise. */
static void synthesise(double *grid) {
    static swt_c64 coeffs[COEFFS];
    for (int i = 0; i < COEFFS; i++) coeffs[i] = (swt_c64){i % 5, i % 3};
    swt_sht_options o;
    swt_sht *plan;
    ok(swt_sht_options_init(&o, sizeof o));
    o.lmax = LMAX, o.grid = SWT_GRID_CLENSHAW_CURTIS, o.threads = 2, o.progress = progress;
    ok(swt_sht_create(&o, &plan));
    ok(swt_sht_synthesis_f64(plan, 1, coeffs, COEFFS, grid, POINTS, scratch, SCRATCH));
    ok(swt_sht_destroy(plan));
    o.tolerance = 1e-300;
    assert(swt_sht_create(&o, &plan) == SWT_ERROR_TOLERANCE_UNREACHABLE);
    require_host_modes();
}

/* `fio` was planned under other modes. */
static void use_every_callback(const swt_fio *fio) {
    swt_butterfly_options b;
    swt_butterfly *butterfly;
    ok(swt_butterfly_options_init(&b, sizeof b));
    b.tolerance = 1e-8, b.threads = 2, b.progress = progress;
    ok(swt_butterfly_from_entries_f64(300, 300, fill, NULL, &b, &butterfly));
    ok(swt_butterfly_destroy(butterfly));
    ok(swt_butterfly_from_products_f64(N, N, identity, identity, NULL, &b, &butterfly));
    ok(swt_butterfly_destroy(butterfly));

    swt_c64 x[N * N] = {{1, 0}}, y[N * N];
    ok(swt_fio_apply_c64(fio, 1, x, N * N, y, N * N, scratch, SCRATCH));

    swt_symbol_options s;
    swt_symbol *one;
    ok(swt_symbol_options_init(&s, sizeof s));
    s.dim = 1, s.band = 8;
    ok(swt_symbol_from_function(&s, 0, symbol, NULL, &one));
    ok(swt_symbol_destroy(one));

    ok(swt_partition_by_classifier(N, N, 2, classify, visit, NULL));
}

int main(void) {
    const Modes all[] = {
        {FE_TONEAREST, 0, 0, 0},
        {FE_TONEAREST, FE_ALL_EXCEPT, 0, 0},
        {FE_UPWARD, FE_INVALID | FE_OVERFLOW, FE_DIVBYZERO, 0},
        {FE_TOWARDZERO, 0, FE_INVALID, 1},
    };
    const size_t count = sizeof all / sizeof *all;
    static double first[POINTS], grid[POINTS];

    swt_fio_options o;
    swt_fio *fio;
    set(all[0]), host = current();
    ok(swt_fio_options_init(&o, sizeof o));
    o.dim = 2, o.n = N, o.phase = phase, o.amplitude = amplitude, o.method = SWT_FIO_BUTTERFLY;
    ok(swt_fio_create(&o, &fio));
    synthesise(first);

    for (size_t i = 0; i < count; i++) {
        set(all[i]), host = current(), called = 0;
        synthesise(grid);
        assert(!memcmp(grid, first, sizeof grid));
        use_every_callback(fio);
        assert(called == (1 << CALLBACKS) - 1);
    }
    printf("%zu modes\n", count);
    return swt_fio_destroy(fio);
}
