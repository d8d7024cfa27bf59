/* Each way in which building or saving fails has its own status, and harms no older plan file.
 * The test runs this under a leak checker. */
#define _XOPEN_SOURCE 700

#include <assert.h>
#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>

#include "swallowtail.h"

enum { N = 200 };

typedef enum { NONE, NOT_A_NUMBER, FAILURE } Fault;

/* The fault strikes at the last column, when much has been allocated. */
static int fill(void *user, const size_t *rows, size_t nrows, const size_t *cols, size_t ncols,
                double *block) {
    for (size_t k = 0; k < ncols; k++) {
        const Fault fault = cols[k] == N - 1 ? *(Fault *)user : NONE;
        if (fault == FAILURE) return -1;
        for (size_t j = 0; j < nrows; j++) {
            block[j + nrows * k] = fault ? NAN : cos(0.002 * (double)(rows[j] * cols[k]));
        }
    }
    return 0;
}

/* The identity matrix. */
static int product(void *user, size_t fields, const double *x, size_t x_len, double *y,
                   size_t y_len) {
    assert(x_len == fields * N && y_len == x_len);
    memcpy(y, x, x_len * sizeof *x);
    if (*(Fault *)user == NOT_A_NUMBER) y[y_len - 1] = NAN;
    return *(Fault *)user == FAILURE;
}

static int cancel(void *user, double done) { return done >= *(double *)user; }

static double point_of_cancelling = 0.3;

static void refuse_matrix(swt_butterfly_options options, Fault fault, swt_status expected) {
    swt_butterfly *plan = NULL;
    for (swt_algorithm algorithm = 0; algorithm <= SWT_ALGORITHM_SINGULAR_VALUES; algorithm++) {
        options.algorithm = algorithm;
        assert(swt_butterfly_from_entries_f64(N, N, fill, &fault, &options, &plan) == expected);
    }
    assert(swt_butterfly_from_products_f64(N, N, product, product, &fault, &options, &plan) ==
           expected);
    assert(!plan);
}

static void refuse_transforms(swt_progress progress, size_t budget, swt_status expected) {
    swt_sht_options sphere;
    swt_legendre_options order;
    swt_sht *sht = NULL;
    swt_legendre *legendre = NULL;
    assert(swt_sht_options_init(&sphere, sizeof sphere) == SWT_OK);
    assert(swt_legendre_options_init(&order, sizeof order) == SWT_OK);
    sphere.lmax = 63;
    order.lmax = 511;
    sphere.method = order.method = SWT_METHOD_BUTTERFLY;
    sphere.memory_budget = order.memory_budget = budget;
    sphere.progress = order.progress = progress;
    sphere.progress_user = order.progress_user = &point_of_cancelling;
    assert(swt_sht_create(&sphere, &sht) == expected && !sht);
    assert(swt_legendre_create(&order, &legendre) == expected && !legendre);
}

int main(void) {
    swt_butterfly_options options;
    swt_butterfly *older, *newer, *loaded;
    Fault none = NONE;
    assert(swt_butterfly_options_init(&options, sizeof options) == SWT_OK);
    options.tolerance = 1e-6;
    assert(swt_butterfly_from_entries_f64(9, 9, fill, &none, &options, &older) == SWT_OK);
    assert(swt_butterfly_from_entries_f64(N, N, fill, &none, &options, &newer) == SWT_OK);
    assert(swt_butterfly_save(older, "kept.plan") == SWT_OK);

    refuse_matrix(options, NOT_A_NUMBER, SWT_ERROR_NOT_FINITE);
    refuse_matrix(options, FAILURE, SWT_ERROR_CALLBACK_FAILED);
    options.memory_budget = 5000;
    refuse_matrix(options, NONE, SWT_ERROR_BUDGET_EXCEEDED);
    refuse_transforms(NULL, 100000, SWT_ERROR_BUDGET_EXCEEDED);
    options.memory_budget = 0;
    options.progress = cancel;
    options.progress_user = &point_of_cancelling;
    refuse_matrix(options, NONE, SWT_ERROR_CANCELLED);
    refuse_transforms(cancel, 0, SWT_ERROR_CANCELLED);

    /* A limit on file size fails a write halfway, as a full disk does. */
    const struct rlimit limit = {4096, 4096};
    assert(signal(SIGXFSZ, SIG_IGN) != SIG_ERR && setrlimit(RLIMIT_FSIZE, &limit) == 0);
    assert(swt_butterfly_save(newer, "kept.plan") == SWT_ERROR_DISK_FULL);
    assert(swt_butterfly_save(newer, "new.plan") == SWT_ERROR_DISK_FULL);
    assert(swt_butterfly_load("new.plan", NULL, &loaded) == SWT_ERROR_FILE_NOT_FOUND);

    const void *saved, *found;
    size_t saved_bytes, found_bytes;
    assert(swt_butterfly_load("kept.plan", NULL, &loaded) == SWT_OK);
    assert(swt_butterfly_image(older, &saved, &saved_bytes) == SWT_OK);
    assert(swt_butterfly_image(loaded, &found, &found_bytes) == SWT_OK);
    assert(saved_bytes == found_bytes && memcmp(saved, found, saved_bytes) == 0);
    return swt_butterfly_destroy(older) | swt_butterfly_destroy(newer) |
           swt_butterfly_destroy(loaded);
}
