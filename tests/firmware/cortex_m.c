/* Start-up for any emulated Cortex-M. It uses no peripheral: output goes by semihosting. */
#include <string.h>

#include "harness.h"

/* From the linker script. */
extern char data_image[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];

int main(void);

void board_print(const char *text) {
    static uintptr_t console;
    if (!console) console = semihost(SYS_OPEN, (uintptr_t) ":tt", MODE_WB, strlen(":tt"));
    semihost(SYS_WRITE, console, (uintptr_t)text, strlen(text));
}

void board_exit(int status) {
    enum { APPLICATION_EXIT = 0x20026 };
    semihost(SYS_EXIT_EXTENDED, APPLICATION_EXIT, (uintptr_t)status, 0);
}

void reset(void) {
#if defined(__ARM_FP)
    *(volatile uint32_t *)0xE000ED88 |= 0xFu << 20; /* switches the FPU on */
    __asm__ volatile("dsb; isb" ::: "memory");
#endif
    memcpy(data_start, data_image, (size_t)(data_end - data_start));
    memset(bss_start, 0, (size_t)(bss_end - bss_start));
    board_exit(main());
}

static void fault(void) { fail("processor", "fault"); }

__attribute__((section(".vectors"), used)) static const struct {
    char *stack;
    void (*reset)(void), (*non_maskable)(void), (*hard_fault)(void);
} vectors = {stack_top, reset, fault, fault};
