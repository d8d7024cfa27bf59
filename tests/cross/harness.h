/* What the programs in this folder share. They print their results, and tests/python/cross.py
 * compares those of two systems. All is plain C99. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stddef.h>

#include "swallowtail.h"

#define TURN 6.283185307179586

/* Ends the program unless the call succeeds, or the condition holds. */
#define CALL(function, ...) succeed(#function, function(__VA_ARGS__))
#define REQUIRE(condition) ((condition) ? (void)0 : fail(#condition, "does not hold"))

/* Declares `options`, with the defaults. */
#define OPTIONS(family)       \
    family##_options options; \
    CALL(family##_options_init, &options, sizeof options)

/* Applies `plan` to `fields` random inputs, given `scratch` of so many `bytes`, and records the
 * result. An element has 1 or 2 parts, each a real of `width` bytes. */
#define APPLY(function, tolerance, width, in_parts, in_len, out_parts, out_len)   \
    do {                                                                          \
        void *in = random_reals(width, in_parts * (in_len));                      \
        void *out = take(width * out_parts * (out_len));                          \
        CALL(function, plan, fields, in, in_len, out, out_len, scratch, bytes);   \
        record(#function, tolerance, width, out, out_parts * (out_len));          \
    } while (0)

/* The relative differences that rounding explains. */
#define DOUBLE 1e-12
#define SINGLE 1e-5

void fail(const char *what, const char *why);
void succeed(const char *name, swt_status status);

/* Zeros that last until the program ends. */
void *take(size_t bytes);

/* Reals of `width` bytes in [-1, 1), which depend on nothing but their `count`. */
void *random_reals(size_t width, size_t count);

/* Prints a line: the name, the relative l2 difference allowed between systems, and the reals. */
void record(const char *name, double tolerance, size_t width, const void *values, size_t count);

#endif
