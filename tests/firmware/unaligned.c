/* Gives plans memory and scratch at every alignment. With LOAD defined, it first loads a word from
 * an odd address itself, to show whether the processor allows that. */
#include "harness.h"

static void sphere(size_t offset) {
    swt_sht_options options;
    swt_sht *plan;
    size_t bytes, coeffs_len, grid_len;
    succeed("options", swt_sht_options_init(&options, sizeof options));
    options.lmax = 9;
    succeed("bytes", swt_sht_plan_bytes(&options, &bytes));
    succeed("plan", swt_sht_init(&options, (char *)take(bytes) + offset, bytes, &plan));
    succeed("lengths", swt_sht_lengths(plan, 1, &coeffs_len, &grid_len));
    succeed("scratch", swt_sht_scratch_bytes(plan, 1, &bytes));
    void *coeffs = random_reals(8, 2 * coeffs_len), *grid = take(8 * grid_len);
    succeed("sphere", swt_sht_synthesis_f64(plan, 1, coeffs, coeffs_len, grid, grid_len,
                                            (char *)take(bytes) + offset, bytes));
    record("sphere", 8, grid, grid_len);
}

static void fft(size_t offset) {
    swt_fft_options options;
    swt_fft *plan;
    size_t bytes, len = 202;
    succeed("options", swt_fft_options_init(&options, sizeof options));
    options.len = len;
    options.data_type = SWT_TYPE_C32;
    succeed("bytes", swt_fft_plan_bytes(&options, &bytes));
    succeed("plan", swt_fft_init(&options, (char *)take(bytes) + offset, bytes, &plan));
    succeed("scratch", swt_fft_scratch_bytes(plan, 1, &bytes));
    void *data = random_reals(4, 2 * len);
    succeed("fft", swt_fft_transform_c32(plan, SWT_FORWARD, 1, data, len,
                                         (char *)take(bytes) + offset, bytes));
    record("fft", 4, data, 2 * len);
}

int main(void) {
#if defined(LOAD)
    volatile uintptr_t odd = (uintptr_t)take(8) + 1;
    print_number("loaded", *(volatile uint32_t *)odd);
#endif
    for (size_t offset = 0; offset < 8; offset++) {
        sphere(offset);
        fft(offset);
    }
    return 0;
}
