/* Multiply-adds in registers, as fast as the processor can start them. */

#if defined(__AVX512F__)
enum { LANES = 8 };
#elif defined(__AVX__)
enum { LANES = 4 };
#else
enum { LANES = 2 };
#endif

/* Enough independent sums to cover the latency, and few enough for sixteen registers. */
enum { SUMS = 12 };

typedef double pack __attribute__((vector_size(8 * LANES)));

/* Keeps the compiler from knowing the inputs or dropping the results. */
static volatile double opaque = 0.5;

/* Returns the number of multiply-adds done. */
long multiply_add(long rounds) {
    pack sums[SUMS], factor = (pack){0} + opaque, term = (pack){0} + opaque;
    for (int i = 0; i < SUMS; i++) sums[i] = (pack){0} + opaque;
    for (long round = 0; round < rounds; round++) {
#pragma GCC unroll 12
        for (int i = 0; i < SUMS; i++) sums[i] = sums[i] * factor + term;
    }
    for (int i = 0; i < SUMS; i++) {
        for (int lane = 0; lane < LANES; lane++) opaque = sums[i][lane] / 2;
    }
    return rounds * SUMS * LANES;
}
