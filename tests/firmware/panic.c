/* Provokes a panic by breaking a promise: it overwrites the tables that a plan is using. */
#include <string.h>

#include "harness.h"

static void hook(void) { board_print("hook\n"); }

int main(void) {
    enum { HANDLE = 1024, LEN = 1024, ROOM = 1 << 16 };
    swt_fft_options options;
    swt_fft *plan;
    char *memory = take(ROOM);
    succeed("options", swt_fft_options_init(&options, sizeof options));
    options.len = LEN;
    options.data_type = SWT_TYPE_C32;
    succeed("plan", swt_fft_init(&options, memory, ROOM, &plan));
    memset(memory + HANDLE, 0x7F, ROOM - HANDLE);
    swt_set_panic_hook(hook);
    swt_fft_transform_c32(plan, SWT_FORWARD, 1, take(ROOM), LEN, take(ROOM), ROOM);
    board_print("returned\n");
    return 0;
}
