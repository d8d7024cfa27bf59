/* What the programs in this folder share. tests/python/board.py builds and runs them. */
#ifndef HARNESS_H
#define HARNESS_H

#include <stdbool.h>

#define SWT_BARE_METAL
#include "swallowtail.h"

#include "board.h"

#if defined(__unix__) || defined(__APPLE__)
#define ON_BOARD 0
#else
#define ON_BOARD 1
#endif

/* Prints "name number". */
void print_number(const char *name, size_t number);
void fail(const char *what, const char *why);

/* Memory full of NaNs, with a little to spare, which lasts until `release`. */
void *take(size_t bytes);
void release(void);

/* Frees `memory` and all that was taken after it. */
void give_back(void *memory);

/* The same numbers on every processor. Reals have `width` bytes and lie in [-1, 1). */
uint32_t random_bits(void);
void *random_reals(size_t width, size_t count);

/* On Arm, asks the emulator for an operation that takes up to three words. */
enum { SYS_OPEN = 1, SYS_WRITE = 5, SYS_EXIT_EXTENDED = 0x20, MODE_WB = 5 };
uintptr_t semihost(uintptr_t operation, uintptr_t a, uintptr_t b, uintptr_t c);

/* Appends an array of reals to results.bin. */
void record(const char *name, size_t width, const void *values, size_t count);

/* Makes a call that must succeed. On the board, it prints the call's bytes of stack and its
 * software f64 operations, or with SWEEP defined it first tries the call with bad arguments. */
#if !ON_BOARD
#define CALL(function, ...) succeed(#function, function(__VA_ARGS__))
#elif defined(SWEEP)
#define CALL(function, ...)                                  \
    (sweep(#function, (void (*)(void))function, __VA_ARGS__), \
     succeed(#function, function(__VA_ARGS__)))
#else
#define CALL(function, ...) (start_meters(), read_meters(#function, function(__VA_ARGS__)))
#endif

void succeed(const char *name, swt_status status);
void sweep(const char *name, void (*function)(void), ...);
void start_meters(void);
void read_meters(const char *name, swt_status status);

#endif
