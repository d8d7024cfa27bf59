#include "harness.h"

#include <stdio.h>
#include <stdlib.h>

void fail(const char *what, const char *why) {
    fprintf(stderr, "%s: %s\n", what, why);
    exit(EXIT_FAILURE);
}

void succeed(const char *name, swt_status status) {
    if (status != SWT_OK) fail(name, swt_last_error_message());
}

void *take(size_t bytes) {
    void *memory = calloc(bytes + 1, 1);
    REQUIRE(memory);
    return memory;
}

/* Marsaglia's xorshift. */
void *random_reals(size_t width, size_t count) {
    void *values = take(width * count);
    uint32_t state = 2463534242u + (uint32_t)count;
    for (size_t i = 0; i < count; i++) {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        const float value = (float)(state >> 8) / (1 << 23) - 1;
        if (width == sizeof(float)) ((float *)values)[i] = value;
        else ((double *)values)[i] = value;
    }
    return values;
}

void record(const char *name, double tolerance, size_t width, const void *values, size_t count) {
    const float *singles = values;
    const double *doubles = values;
    printf("%s %g", name, tolerance);
    for (size_t i = 0; i < count; i++) {
        printf(" %.17g", width == sizeof(float) ? singles[i] : doubles[i]);
    }
    printf("\n");
}
