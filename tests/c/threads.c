/* Eight threads create, use and free their own plans, and share another; all get the serial bits. */
#define _POSIX_C_SOURCE 200809L

#include <assert.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "swallowtail.h"

enum { THREADS = 8, ROUNDS = 50, LMAX = 31, COEFFS = 32 * 33 / 2, POINTS = 32 * 64 };

typedef struct {
    double grid[POINTS];
    swt_c64 coeffs[COEFFS];
} Result;

typedef struct {
    swt_c64 input[COEFFS];
    Result serial;
    int matches;
} Job;

static swt_sht *shared;
static pthread_barrier_t start;

static swt_sht *create(void) {
    swt_sht_options options;
    swt_sht *plan;
    assert(swt_sht_options_init(&options, sizeof options) == SWT_OK);
    options.lmax = LMAX;
    assert(swt_sht_create(&options, &plan) == SWT_OK);
    return plan;
}

static void round_trip(const swt_sht *plan, const swt_c64 *input, Result *out) {
    size_t bytes;
    assert(swt_sht_scratch_bytes(plan, 1, &bytes) == SWT_OK);
    void *scratch = malloc(bytes);
    memset(out, 0xFF, sizeof *out);
    assert(!swt_sht_synthesis_f64(plan, 1, input, COEFFS, out->grid, POINTS, scratch, bytes));
    assert(!swt_sht_analysis_f64(plan, 1, out->grid, POINTS, out->coeffs, COEFFS, scratch, bytes));
    free(scratch);
}

static int matches_serial(const swt_sht *plan, const Job *job) {
    Result result;
    round_trip(plan, job->input, &result);
    return memcmp(&result, &job->serial, sizeof result) == 0;
}

static void *work(void *argument) {
    Job *job = argument;
    pthread_barrier_wait(&start);
    for (int round = 0; round < ROUNDS; round++) {
        swt_sht *own = create();
        job->matches += matches_serial(own, job) + matches_serial(shared, job);
        assert(swt_sht_destroy(own) == SWT_OK);
    }
    return NULL;
}

int main(void) {
    static Job jobs[THREADS];
    pthread_t threads[THREADS];

    shared = create();
    for (int t = 0; t < THREADS; t++) {
        for (int i = 0; i < COEFFS; i++) {
            jobs[t].input[i] = (swt_c64){rand() / (double)RAND_MAX, rand() / (double)RAND_MAX};
        }
        round_trip(shared, jobs[t].input, &jobs[t].serial);
    }

    int matches = 0;
    assert(pthread_barrier_init(&start, NULL, THREADS) == 0);
    for (int t = 0; t < THREADS; t++) assert(!pthread_create(&threads[t], NULL, work, &jobs[t]));
    for (int t = 0; t < THREADS; t++) {
        assert(pthread_join(threads[t], NULL) == 0);
        matches += jobs[t].matches;
    }
    printf("%d of %d match\n", matches, 2 * THREADS * ROUNDS);
    return swt_sht_destroy(shared);
}
