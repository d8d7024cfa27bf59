/* Counts the instructions of single calls. QEMU must run it with `-icount shift=7`, under which each
 * instruction takes 128 ns of the board's time. */
#include "harness.h"

#include "dct.h"
#include "fft_c32_1024.h"
#include "fft_c32_4096.h"
#include "sphere_31.h"

/* The board's first timer, which counts down every 40 ns. */
#define TIMER ((volatile uint32_t *)0x40000000)
enum { CONTROL, VALUE, RELOAD, TICK_NS = 40, INSTRUCTION_NS = 128 };

static void report(const char *name, size_t size, uint32_t ticks) {
    uint64_t instructions = ((uint64_t)ticks * TICK_NS + INSTRUCTION_NS / 2) / INSTRUCTION_NS;
    board_print(name);
    print_number(" size", size);
    board_print(name);
    print_number(" instructions", (size_t)instructions);
}

/* Counts a call with the passing of its arguments. */
#define COUNT(name, size, call)                  \
    do {                                         \
        uint32_t before = TIMER[VALUE];          \
        swt_status status = call;                \
        uint32_t ticks = before - TIMER[VALUE];  \
        succeed(name, status);                   \
        report(name, size, ticks);               \
    } while (0)

/* Two instructions for each of the `turns`. */
__attribute__((noinline)) static swt_status spin(uint32_t turns) {
    __asm__ volatile("1: subs %0, #1; bne 1b" : "+r"(turns) : : "cc");
    return SWT_OK;
}

static void fixed_ffts(size_t len) {
    void *data = random_reals(sizeof(float), 2 * len);
    COUNT("fixed_complex", len, swt_fft_fixed_c32(SWT_FORWARD, data, len));
    COUNT("fixed_complex_backward", len, swt_fft_fixed_c32(SWT_BACKWARD, data, len));
    COUNT("fixed_real", len, swt_fft_fixed_f32(SWT_FORWARD, data, len));
    COUNT("fixed_real_backward", len, swt_fft_fixed_f32(SWT_BACKWARD, data, len));
}

static void planned_fft(size_t len) {
    swt_fft_options options;
    swt_fft *plan;
    size_t bytes;
    succeed("options", swt_fft_options_init(&options, sizeof options));
    options.len = len;
    options.data_type = SWT_TYPE_C32;
    succeed("bytes", swt_fft_plan_bytes(&options, &bytes));
    void *memory = take(bytes), *data = random_reals(sizeof(float), 2 * len);
    COUNT("fft_plan", len, swt_fft_init(&options, memory, bytes, &plan));
    succeed("scratch", swt_fft_scratch_bytes(plan, 1, &bytes));
    void *scratch = take(bytes);
    COUNT("planned", len, swt_fft_transform_c32(plan, SWT_FORWARD, 1, data, len, scratch, bytes));
}

static void fft_in_flash(size_t len, const void *image, size_t image_bytes) {
    enum { ROOM = FFT_C32_4096_MEMORY_BYTES, BYTES = FFT_C32_4096_SCALAR_SCRATCH_BYTES };
    swt_fft *plan;
    void *memory = take(ROOM), *scratch = take(BYTES), *data = random_reals(sizeof(float), 2 * len);
    COUNT("fft_open", len, swt_fft_init_from_image(image, image_bytes, NULL, memory, ROOM, &plan));
    COUNT("planned_in_flash", len,
          swt_fft_transform_c32(plan, SWT_FORWARD, 1, data, len, scratch, BYTES));
}

/* The cosine transform of c_examples/cortex_m4. */
static void butterfly(void) {
    enum { N = DCT_INPUT_LEN, ROOM = DCT_MEMORY_BYTES, BYTES = DCT_SCALAR_SCRATCH_BYTES };
    swt_butterfly *plan;
    void *memory = take(ROOM), *scratch = take(BYTES);
    float *x = random_reals(sizeof(float), N), *y = take(N * sizeof(float));
    COUNT("butterfly_open", N,
          swt_butterfly_init_from_image(dct_image, DCT_IMAGE_BYTES, NULL, memory, ROOM, &plan));
    COUNT("butterfly", N, swt_butterfly_apply_f32(plan, 1, x, N, y, N, scratch, BYTES));
    COUNT("butterfly_transpose", N,
          swt_butterfly_apply_transpose_f32(plan, 1, x, N, y, N, scratch, BYTES));
}

/* A series with the degree and the convention of the World Magnetic Model. */
static void field_at_a_point(void) {
    enum { LMAX = 12, TERMS = (LMAX + 1) * (LMAX + 2) / 2 };
    const float point[3] = {50, 10, 400};
    const swt_c32 *coeffs = random_reals(sizeof(float), 2 * TERMS);
    float value, gradient[3], elements[7];
    swt_point_options options;
    succeed("options", swt_point_options_init(&options, sizeof options));
    options.lmax = LMAX;
    options.convention = SWT_CONVENTION_SCHMIDT;
    options.radius = 6371200;
    COUNT("point", LMAX,
          swt_point_geodetic_f32(&options, 1, coeffs, TERMS, point, 3, &value, 1, gradient, 3));
    COUNT("magnetic", LMAX, swt_magnetic_field_f32(&options, 1, coeffs, TERMS, point, 3, elements, 7));
}

static void sphere(size_t lmax) {
    swt_sht_options options;
    swt_sht *plan;
    size_t bytes, terms, points;
    succeed("options", swt_sht_options_init(&options, sizeof options));
    options.lmax = lmax;
    succeed("bytes", swt_sht_plan_bytes(&options, &bytes));
    void *memory = take(bytes);
    COUNT("sphere_plan", lmax, swt_sht_init(&options, memory, bytes, &plan));
    succeed("lengths", swt_sht_lengths(plan, 1, &terms, &points));
    succeed("scratch", swt_sht_scratch_bytes(plan, 1, &bytes));
    void *coeffs = random_reals(sizeof(float), 2 * terms), *scratch = take(bytes);
    float *grid = take(points * sizeof *grid);
    COUNT("synthesis", lmax,
          swt_sht_synthesis_f32(plan, 1, coeffs, terms, grid, points, scratch, bytes));
    COUNT("sphere_open", lmax,
          swt_sht_init_from_image(sphere_31_image, SPHERE_31_IMAGE_BYTES, NULL, memory,
                                  SPHERE_31_MEMORY_BYTES, &plan));
    COUNT("synthesis_in_flash", lmax,
          swt_sht_synthesis_f32(plan, 1, coeffs, terms, grid, points, scratch, bytes));
}

int main(void) {
    TIMER[RELOAD] = TIMER[VALUE] = UINT32_MAX;
    TIMER[CONTROL] = 1;
    COUNT("spin", 50000, spin(50000));
    for (size_t len = 256; len <= 4096; len *= 4) fixed_ffts(len);
    planned_fft(1000);
    planned_fft(1024);
    planned_fft(4096);
    butterfly();
    field_at_a_point();
    sphere(31);
    fft_in_flash(1024, fft_c32_1024_image, FFT_C32_1024_IMAGE_BYTES);
    fft_in_flash(4096, fft_c32_4096_image, FFT_C32_4096_IMAGE_BYTES);
    return 0;
}
