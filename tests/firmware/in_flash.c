/* Opens emitted FFT and sphere plans in buffers of exactly their macros' sizes, and records each
 * transform's input and output. On the board, a plan from `_init` must give the same bits. */
#include <string.h>

#include "harness.h"

#include "in_flash.h"

#if ON_BOARD
#define SCRATCH_BYTES(NAME) NAME##_SCALAR_SCRATCH_BYTES
#else
#define SCRATCH_BYTES(NAME) NAME##_SCRATCH_BYTES
#endif

/* Declares `opened` from the image and `made` from `options`, and prints their sizes. */
#define BOTH_PLANS(family, name, NAME)                                                           \
    family *opened, *made;                                                                       \
    const char *label = #name;                                                                   \
    const size_t in_len = NAME##_INPUT_LEN, out_len = NAME##_OUTPUT_LEN;                         \
    const size_t bytes = SCRATCH_BYTES(NAME);                                                    \
    size_t needed;                                                                               \
    void *scratch = take(bytes);                                                                 \
    succeed(label, family##_init_from_image(name##_image, NAME##_IMAGE_BYTES, NULL,              \
                                            take(NAME##_MEMORY_BYTES), NAME##_MEMORY_BYTES, &opened)); \
    print_number(#name " image", NAME##_IMAGE_BYTES);                                            \
    print_number(#name " macro", NAME##_MEMORY_BYTES);                                           \
    succeed(label, family##_image_plan_bytes(name##_image, NAME##_IMAGE_BYTES, NULL, &needed));  \
    print_number(#name " opened", needed);                                                       \
    succeed(label, family##_plan_bytes(&options, &needed));                                      \
    print_number(#name " made", needed);                                                         \
    succeed(label, family##_init(&options, take(needed), needed, &made))

/* Runs `call`, which reads `x` and writes `y`, with each `plan`. `y` starts as a copy of `x`. */
#define COMPARE(family, width, x_reals, y_reals, call)                                  \
    do {                                                                                \
        void *x = random_reals(width, x_reals), *results[2];                            \
        for (int own = 0; own <= ON_BOARD; own++) {                                     \
            const family *plan = own ? made : opened;                                   \
            void *y = results[own] = take(width * (x_reals + y_reals));                 \
            memcpy(y, x, width * x_reals);                                              \
            succeed(label, call);                                                       \
            if (memcmp(y, results[0], width * y_reals)) fail(label, "the plans differ"); \
        }                                                                               \
        record(label, width, x, x_reals);                                               \
        record(label, width, results[0], y_reals);                                      \
    } while (0)

#define FFT_PLANS(name, NAME, type)                                      \
    swt_fft_options options;                                             \
    succeed("options", swt_fft_options_init(&options, sizeof options));  \
    options.len = NAME##_INPUT_LEN;                                      \
    options.data_type = type;                                            \
    BOTH_PLANS(swt_fft, name, NAME)

#define COMPLEX_FFT(name, NAME, bits)                                                          \
    {                                                                                          \
        FFT_PLANS(name, NAME, SWT_TYPE_C##bits);                                               \
        for (swt_direction sign = SWT_FORWARD; sign <= SWT_BACKWARD; sign += 2) {              \
            COMPARE(swt_fft, bits / 8, 2 * in_len, 2 * out_len,                                \
                    swt_fft_transform_c##bits(plan, sign, 1, y, in_len, scratch, bytes));      \
        }                                                                                      \
    }

#define REAL_FFT(name, NAME, bits)                                                             \
    {                                                                                          \
        FFT_PLANS(name, NAME, SWT_TYPE_F##bits);                                               \
        COMPARE(swt_fft, bits / 8, in_len, 2 * out_len,                                        \
                swt_fft_forward_f##bits(plan, 1, x, in_len, y, out_len, scratch, bytes));      \
        COMPARE(swt_fft, bits / 8, 2 * out_len, in_len,                                        \
                swt_fft_backward_f##bits(plan, 1, x, out_len, y, in_len, scratch, bytes));     \
    }

#define SPHERE_TRANSFORMS(bits)                                                            \
    COMPARE(swt_sht, bits / 8, 2 * in_len, out_len,                                        \
            swt_sht_synthesis_f##bits(plan, 1, x, in_len, y, out_len, scratch, bytes));    \
    COMPARE(swt_sht, bits / 8, out_len, 2 * in_len,                                        \
            swt_sht_analysis_f##bits(plan, 1, x, out_len, y, in_len, scratch, bytes))

#define SPHERE(name, NAME, degree, order, rings, points, longitude)         \
    {                                                                       \
        swt_sht_options options;                                            \
        succeed("options", swt_sht_options_init(&options, sizeof options)); \
        options.lmax = degree, options.mmax = order;                        \
        options.nlat = rings, options.nlon = points;                        \
        options.phi0 = longitude;                                           \
        BOTH_PLANS(swt_sht, name, NAME);                                    \
        SPHERE_TRANSFORMS(32);                                              \
        SPHERE_TRANSFORMS(64);                                              \
    }

int main(void) {
    PLANS
    return 0;
}
