#include "harness.h"

#include <string.h>

void print_number(const char *name, size_t number) {
    char text[24] = "", *digit = &text[sizeof text - 1];
    *--digit = '\n';
    do *--digit = (char)('0' + number % 10);
    while (number /= 10);
    *--digit = ' ';
    board_print(name);
    board_print(digit);
}

void fail(const char *what, const char *why) {
    board_print(what);
    board_print(": ");
    board_print(why);
    board_print("\n");
    board_exit(1);
}

void succeed(const char *name, swt_status status) {
    if (status != SWT_OK) fail(name, swt_status_message(status));
}

static uint64_t pool[(sizeof(size_t) == 4 ? 3900 : 32000) * 1024 / 8];
static size_t taken;

void *take(size_t bytes) {
    size_t words = bytes / 8 + 2;
    if (words > sizeof pool / 8 - taken) fail("take", "the pool is empty");
    taken += words;
    return memset(&pool[taken - words], 0xFF, 8 * words);
}

void release(void) { taken = 0; }

void give_back(void *memory) { taken = (size_t)((uint64_t *)memory - pool); }

/* Marsaglia's xorshift. */
uint32_t random_bits(void) {
    static uint32_t state = 1;
    state ^= state << 13;
    state ^= state >> 17;
    return state ^= state << 5;
}

void *random_reals(size_t width, size_t count) {
    void *values = take(width * count);
    for (size_t i = 0; i < count; i++) {
        float value = (float)(random_bits() >> 8) / (1 << 23) - 1;
        if (width == sizeof(float)) ((float *)values)[i] = value;
        else ((double *)values)[i] = value;
    }
    return values;
}

#if defined(__arm__)
uintptr_t semihost(uintptr_t operation, uintptr_t a, uintptr_t b, uintptr_t c) {
    uintptr_t block[3] = {a, b, c};
    register uintptr_t r0 __asm__("r0") = operation, *r1 __asm__("r1") = block;
    __asm__ volatile("bkpt 0xab" : "+r"(r0) : "r"(r1) : "memory");
    return r0;
}

static void append(const void *data, size_t bytes) {
    static uintptr_t file;
    if (!file) file = semihost(SYS_OPEN, (uintptr_t) "results.bin", MODE_WB, strlen("results.bin"));
    if (semihost(SYS_WRITE, file, (uintptr_t)data, bytes) != 0) fail("results.bin", "not written");
}
#else
#include <stdio.h>

static void append(const void *data, size_t bytes) {
    static FILE *file;
    if (!file) file = fopen("results.bin", "wb");
    if (!file || fwrite(data, 1, bytes, file) != bytes || fflush(file))
        fail("results.bin", "not written");
}
#endif

void record(const char *name, size_t width, const void *values, size_t count) {
    uint32_t head[3] = {(uint32_t)strlen(name), (uint32_t)width, (uint32_t)count};
    append(head, sizeof head);
    append(name, head[0]);
    append(values, width * count);
}
