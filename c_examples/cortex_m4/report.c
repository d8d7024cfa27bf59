#include "report.h"

#include <math.h>

#include "board.h"

void check(swt_status status) {
    if (status == SWT_OK) return;
    board_print(swt_status_message(status));
    board_print("\n");
    board_exit(1);
}

void report(const char *name, float value) {
    char text[24] = "", *digit = &text[sizeof text - 1];
    float whole, fraction = modff(fabsf(value), &whole);
    uint64_t millionths = (uint64_t)(uint32_t)whole * 1000000 + (uint32_t)(fraction * 1e6f + 0.5f);
    for (int place = 0; place < 7 || millionths > 0; place++, millionths /= 10) {
        if (place == 6) *--digit = '.';
        *--digit = (char)('0' + millionths % 10);
    }
    board_print(name);
    board_print(value < 0 ? ": -" : ": ");
    board_print(isfinite(value) ? digit : "nan");
    board_print("\n");
}
