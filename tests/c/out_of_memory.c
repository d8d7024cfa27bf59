/* Wherever memory runs out, a call gives a status, frees what it took, and works when tried again.
 *
 * Link the static library with --wrap for malloc, calloc, realloc, posix_memalign and free. */
#define _POSIX_C_SOURCE 200809L

#include <assert.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "swallowtail.h"

/* ---- An allocator that fails on request ---- */

/* Requests of at least `smallest` bytes are numbered; those from `first` to `last` fail. */
static struct { size_t smallest; long first, last; } fault = {0, -1, -1};
static long requests, failures, live_blocks;

void *__real_malloc(size_t), *__real_calloc(size_t, size_t), *__real_realloc(void *, size_t);
int __real_posix_memalign(void **, size_t, size_t);
void __real_free(void *);

static int fails(size_t bytes) {
    if (bytes < fault.smallest) return 0;
    const long number = __sync_fetch_and_add(&requests, 1);
    if (number < fault.first || number > fault.last) return 0;
    __sync_fetch_and_add(&failures, 1);
    return 1;
}

static void *counted(void *block) {
    __sync_fetch_and_add(&live_blocks, block != NULL);
    return block;
}

void *__wrap_malloc(size_t bytes) { return fails(bytes) ? NULL : counted(__real_malloc(bytes)); }

void *__wrap_calloc(size_t count, size_t size) {
    return fails(count * size) ? NULL : counted(__real_calloc(count, size));
}

/* As in real allocators, a block can always shrink. */
size_t malloc_usable_size(void *);
void *__wrap_realloc(void *block, size_t bytes) {
    return bytes > malloc_usable_size(block) && fails(bytes) ? NULL : __real_realloc(block, bytes);
}

int __wrap_posix_memalign(void **block, size_t alignment, size_t bytes) {
    if (fails(bytes) || __real_posix_memalign(block, alignment, bytes)) return ENOMEM;
    counted(*block);
    return 0;
}

void __wrap_free(void *block) {
    __sync_fetch_and_sub(&live_blocks, block != NULL);
    __real_free(block);
}

/* ---- The calls. Each destroys the plan it makes. ---- */

enum { N = 256 };

static swt_sht_options sphere;
static swt_geodetic_options geoid;
static swt_legendre_options order;
static swt_fft_options fourier;
static swt_radon_options gather;
static swt_butterfly_options matrix;
static swt_helmholtz_options waves;
static swt_symbol_options calculus;
static swt_wave_options medium;
static swt_schrodinger_options particle;
static swt_green_options rays;
static swt_open_options opening;
static const double ones[4] = {1, 1, 1, 1};
static swt_sht *kept_sht;
static swt_legendre *kept_legendre;
static swt_butterfly *kept_butterfly;
static double entries[N][N];

static int fill(void *user, const size_t *rows, size_t nrows, const size_t *cols, size_t ncols,
                double *block) {
    (void)user;
    for (size_t k = 0; k < ncols; k++) {
        for (size_t j = 0; j < nrows; j++) block[j + nrows * k] = entries[cols[k]][rows[j]];
    }
    return 0;
}

/* The matrix is symmetric, so this is its adjoint too. */
static int product(void *user, size_t fields, const double *x, size_t x_len, double *y,
                   size_t y_len) {
    (void)user, (void)x_len;
    memset(y, 0, y_len * sizeof *y);
    for (size_t k = 0; k < fields * N; k++) {
        for (size_t j = 0; x[k] != 0 && j < N; j++) y[k / N * N + j] += entries[k % N][j] * x[k];
    }
    return 0;
}

#define CREATING(name, type, call)                   \
    static swt_status name(void) {                   \
        type *plan = NULL;                           \
        const swt_status status = call;              \
        assert((status == SWT_OK) == (plan != 0));   \
        return plan ? type##_destroy(plan) : status; \
    }

CREATING(create_sht, swt_sht, swt_sht_create(&sphere, &plan))
CREATING(create_geodetic, swt_geodetic, swt_geodetic_create(&geoid, &sphere, &plan))
CREATING(create_legendre, swt_legendre, swt_legendre_create(&order, &plan))
CREATING(create_fft, swt_fft, swt_fft_create(&fourier, &plan))
CREATING(create_radon, swt_radon, swt_radon_create(&gather, &plan))
CREATING(create_helmholtz, swt_helmholtz, swt_helmholtz_create(&waves, &plan))
CREATING(create_polariser, swt_symbol, swt_symbol_polariser(&calculus, 4, 0, ones, 4, &plan))
CREATING(create_wave, swt_wave, swt_wave_create(&medium, &plan))
CREATING(create_schrodinger, swt_schrodinger, swt_schrodinger_create(&particle, &plan))
CREATING(create_green, swt_green, swt_green_create(&rays, &plan))
CREATING(from_entries, swt_butterfly,
         swt_butterfly_from_entries_f64(N, N, fill, NULL, &matrix, &plan))
CREATING(from_products, swt_butterfly,
         swt_butterfly_from_products_f64(N, N, product, product, NULL, &matrix, &plan))

static swt_green *kept_green;

static swt_status green_field(void) {
    static swt_c64 values[64];
    swt_green_field_options options;
    assert(swt_green_field_options_init(&options, sizeof options) == SWT_OK);
    options.order = 8;
    options.tolerance = 0.1;
    return swt_green_fields_c64(kept_green, &options, ones, 2, ones, 1, values, 64, NULL, 0);
}

static const void *image;
static size_t image_bytes;

#define STORING(family)                                                                           \
    static swt_status save_##family(void) { return swt_##family##_save(kept_##family, #family); } \
    CREATING(load_##family, swt_##family, swt_##family##_load(#family, &opening, &plan))          \
    CREATING(open_##family, swt_##family,                                                         \
             (swt_##family##_image(kept_##family, &image, &image_bytes),                          \
              swt_##family##_create_from_image(image, image_bytes, &opening, &plan)))

STORING(sht)
STORING(legendre)
STORING(butterfly)

static swt_status explain(void) {
    static swt_order_choice choices[N];
    return swt_sht_explain(&sphere, choices, N, sizeof *choices);
}

/* ---- The trials ---- */

/* Threads and paths take a little memory inside Rust's runtime, which aborts if refused. The library
 * checks for room first, with a request of at least this size. */
enum { ANY = 0, LARGE = 4096 };

static long most_trials;

/* Fails one request at a time, and then all from that one on. */
static void starve(const char *name, swt_status (*call)(void), size_t smallest, int threaded) {
    printf("%s: ", name);
    fflush(stdout);
    fault.smallest = smallest;
    requests = 0;
    assert(call() == SWT_OK);

    const long total = requests, before = live_blocks;
    long refusals = 0;
    /* The first and last requests are all different; the many between repeat. */
    const long ends = most_trials / 4, stride = (total / most_trials * 2) | 1;
    for (long n = 0; n < total; n++) {
        if (n >= ends && n < total - ends && n % stride != 0) continue;
        for (int lasting = 0; lasting < 2; lasting++) {
            requests = failures = 0;
            fault.first = n;
            fault.last = lasting ? 1L << 30 : n;
            const swt_status status = call();
            fault.first = fault.last = -1;
            /* The number of requests varies a little, and a plan can do without its threads. */
            assert(status == SWT_OK ? !failures || threaded : status == SWT_ERROR_OUT_OF_MEMORY);
            refusals += status != SWT_OK;
            /* Rayon frees its queues some time later. */
            assert(threaded || live_blocks == before);
        }
    }
    assert(refusals > 0 && call() == SWT_OK);
    printf("%ld refusals\n", refusals);
}

#define STARVE(call, smallest) starve(#call, call, threads > 1 ? LARGE : smallest, threads > 1)

static void starve_every_call(size_t threads) {
    sphere.threads = order.threads = matrix.threads = opening.threads = threads;
    for (swt_method method = SWT_METHOD_AUTO; method <= SWT_METHOD_BUTTERFLY; method++) {
        sphere.method = order.method = method;
        STARVE(create_sht, ANY);
        STARVE(create_legendre, ANY);
    }
    for (swt_algorithm algorithm = 0; algorithm <= SWT_ALGORITHM_SINGULAR_VALUES; algorithm++) {
        matrix.algorithm = algorithm;
        STARVE(from_entries, ANY);
    }
    STARVE(from_products, ANY);
    STARVE(save_sht, LARGE);
    STARVE(load_sht, ANY);
    STARVE(open_sht, ANY);
    if (threads > 1) return;
    STARVE(save_legendre, LARGE);
    STARVE(load_legendre, ANY);
    STARVE(open_legendre, ANY);
    STARVE(save_butterfly, LARGE);
    STARVE(load_butterfly, ANY);
    STARVE(open_butterfly, ANY);
    STARVE(create_geodetic, ANY);
    STARVE(create_fft, ANY);
    STARVE(create_radon, ANY);
    STARVE(explain, ANY);
    STARVE(create_polariser, ANY);
    STARVE(create_wave, ANY);
    STARVE(create_schrodinger, ANY);
    STARVE(create_green, ANY);
    assert(swt_green_create(&rays, &kept_green) == SWT_OK);
    STARVE(green_field, ANY);
    assert(swt_green_destroy(kept_green) == SWT_OK);
    for (waves.method = 1; waves.method <= SWT_HELMHOLTZ_LIPPMANN_SCHWINGER; waves.method++) {
        STARVE(create_helmholtz, ANY);
    }
}

/* Takes all that the allocator will give. A plan with threads then works without. */
static void exhaust_the_heap(void) {
    static swt_c64 coeffs[N * N];
    static double expected[N * N], grid[N * N];
    static char scratch[4 << 20];
    coeffs[1].re = 1;
    assert(!swt_sht_synthesis_f64(kept_sht, 1, coeffs, N * N, expected, N * N, scratch, 4 << 20));

    const struct rlimit limit = {256 << 20, 256 << 20};
    assert(setrlimit(RLIMIT_AS, &limit) == 0);
    void **list = NULL, **block;
    for (size_t size = 1 << 20; size >= sizeof *block; size -= size > 1024 ? size / 2 : 8) {
        while ((block = malloc(size))) {
            *block = list;
            list = block;
        }
    }

    swt_status (*const calls[])(void) = {create_sht,    create_legendre, create_fft, from_entries,
                                         from_products, save_sht,        load_sht,   open_sht};
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        assert(calls[i]() == SWT_ERROR_OUT_OF_MEMORY);
    }
    assert(!swt_sht_synthesis_f64(kept_sht, 1, coeffs, N * N, grid, N * N, scratch, 4 << 20));
    assert(memcmp(grid, expected, sizeof grid) == 0);

    for (; list; list = block) {
        block = *list;
        free(list);
    }
    assert(create_fft() == SWT_OK);
}

int main(int argc, char **argv) {
    assert(argc == 2 && (most_trials = atol(argv[1])) > 0);
    static double points[N];
    for (int j = 0; j < N; j++) {
        points[j] = j;
        for (int k = 0; k < N; k++) entries[j][k] = cos(0.001 * j * k);
    }
    assert(swt_sht_options_init(&sphere, sizeof sphere) == SWT_OK);
    assert(swt_geodetic_options_init(&geoid, sizeof geoid) == SWT_OK);
    geoid.quantity = SWT_QUANTITY_GEOID;
    geoid.radius = geoid.semi_major_axis;
    geoid.gm = geoid.normal_gm;
    assert(swt_legendre_options_init(&order, sizeof order) == SWT_OK);
    assert(swt_fft_options_init(&fourier, sizeof fourier) == SWT_OK);
    assert(swt_butterfly_options_init(&matrix, sizeof matrix) == SWT_OK);
    assert(swt_open_options_init(&opening, sizeof opening) == SWT_OK);
    assert(swt_radon_options_init(&gather, sizeof gather) == SWT_OK);
    gather.offsets = points;
    gather.traces = gather.samples = 8;
    gather.interval = 1;
    assert(swt_helmholtz_options_init(&waves, sizeof waves) == SWT_OK);
    waves.speed = points + 100;
    waves.nx = waves.ny = 12;
    waves.spacing = 1;
    waves.omega = waves.background_speed = 100;
    waves.parts_x = waves.parts_y = waves.pml_points = 2;
    assert(swt_symbol_options_init(&calculus, sizeof calculus) == SWT_OK);
    calculus.dim = 1;
    calculus.band = 20;
    assert(swt_wave_options_init(&medium, sizeof medium) == SWT_OK);
    medium.speed = ones;
    medium.n = 2;
    medium.band = 9;
    medium.step = medium.tolerance = 0.05;
    assert(swt_schrodinger_options_init(&particle, sizeof particle) == SWT_OK);
    particle.potential = points;
    particle.nx = particle.ny = 6;
    particle.spacing = particle.hbar = particle.coupling = 1;
    particle.step = particle.kernel_width = 3;
    static double still[64], plane = 4;
    for (int at = 0; at < 64; at++) still[at] = 1;
    assert(swt_green_options_init(&rays, sizeof rays) == SWT_OK);
    rays.speed = still;
    rays.planes = &plane;
    rays.nplanes = 1;
    rays.nx = rays.ny = 8;
    rays.spacing = 1;
    sphere.lmax = 63;
    order.lmax = 511;
    order.m = 100;
    sphere.method = order.method = SWT_METHOD_BUTTERFLY;
    sphere.tolerance = order.tolerance = matrix.tolerance = 1e-4;
    sphere.threads = 2;
    fourier.len = 1009;
    matrix.row_dim = 1;
    matrix.row_points = points;
    matrix.row_points_len = N;

    assert(swt_sht_create(&sphere, &kept_sht) == SWT_OK);
    assert(swt_legendre_create(&order, &kept_legendre) == SWT_OK);
    assert(swt_butterfly_from_entries_f64(N, N, fill, NULL, &matrix, &kept_butterfly) == SWT_OK);
    assert(save_sht() == SWT_OK);

    starve_every_call(1);
    starve_every_call(3);
    exhaust_the_heap();
    return swt_sht_destroy(kept_sht) | swt_legendre_destroy(kept_legendre) |
           swt_butterfly_destroy(kept_butterfly);
}
