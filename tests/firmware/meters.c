/* Measures a call's stack by painting it, and counts its software f64 operations. */
#include "harness.h"

enum { PAINTED_WORDS = 4096, PAINT = 0x5AC3A53C };

/* The linker's --wrap sends each of libgcc's f64 routines through a stub that counts it. */
uint32_t f64_operations;
#define COUNT(routine)                                                                 \
    __asm__(".text\n.global __wrap_" #routine "\n.thumb_func\n__wrap_" #routine ":\n"  \
            "push {r0, r1}\n"                                                          \
            "movw r0, #:lower16:f64_operations\nmovt r0, #:upper16:f64_operations\n"   \
            "ldr r1, [r0]\nadd r1, r1, #1\nstr r1, [r0]\n"                             \
            "pop {r0, r1}\nb __real_" #routine);
#include "f64_routines.h"

static volatile uint32_t *top;

/* A leaf without a frame, so its stack pointer is the caller's. */
void start_meters(void) {
#if defined(__riscv)
    __asm__ volatile("mv %0, sp" : "=r"(top));
#else
    __asm__ volatile("mov %0, sp" : "=r"(top));
#endif
    for (volatile uint32_t *word = top - PAINTED_WORDS; word < top; word++) *word = PAINT;
    f64_operations = 0;
}

void read_meters(const char *name, swt_status status) {
    uint32_t operations = f64_operations;
    volatile uint32_t *word = top - PAINTED_WORDS;
    while (*word == PAINT) word++;
    succeed(name, status);
    board_print(name);
    print_number(" stack", (size_t)(top - word) * sizeof *word);
    board_print(name);
    print_number(" f64", operations);
}
