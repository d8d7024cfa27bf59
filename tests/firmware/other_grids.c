/* Asks for the grids and fields that a microcontroller lacks, and prints the statuses. */
#include "harness.h"

static const uint64_t image[] = {
#include "healpix_image.h"
};

#define REPORT(function, ...) print_number(#function " status", (size_t)function(__VA_ARGS__))

enum { LEN = 1024, BYTES = 1 << 16 };

#define TRANSFORMS(suffix)                                                                       \
    REPORT(swt_sht_fields_synthesis_##suffix, plan, &fields, in, LEN, out, LEN, scratch, BYTES); \
    REPORT(swt_sht_fields_analysis_##suffix, plan, &fields, in, LEN, out, LEN, &report, scratch, \
           BYTES);                                                                               \
    REPORT(swt_sht_fields_adjoint_synthesis_##suffix, plan, &fields, in, LEN, out, LEN, scratch, \
           BYTES);                                                                               \
    REPORT(swt_sht_fields_adjoint_analysis_##suffix, plan, &fields, in, LEN, out, LEN, scratch,  \
           BYTES);                                                                               \
    REPORT(swt_sht_fields_convert_##suffix, plan, &fields, in, LEN, &fields, out, LEN, scratch,  \
           BYTES)

#define ARRAYS in, LEN, NULL, 0, NULL, 0, out, LEN, NULL, 0, NULL, 0
#define SPLIT_TRANSFORMS(suffix)                                                             \
    REPORT(swt_sht_split_synthesis_##suffix, plan, &fields, ARRAYS, scratch, BYTES);         \
    REPORT(swt_sht_split_analysis_##suffix, plan, &fields, ARRAYS, &report, scratch, BYTES); \
    REPORT(swt_sht_split_adjoint_synthesis_##suffix, plan, &fields, ARRAYS, scratch, BYTES); \
    REPORT(swt_sht_split_adjoint_analysis_##suffix, plan, &fields, ARRAYS, scratch, BYTES)

static void make(const swt_sht_options *options) {
    swt_sht *plan;
    size_t bytes;
    REPORT(swt_sht_plan_bytes, options, &bytes);
    REPORT(swt_sht_init, options, take(BYTES), BYTES, &plan);
}

int main(void) {
    static const uint32_t points[] = {8, 12, 12, 8};
    swt_sht_options gauss, other;
    succeed("options", swt_sht_options_init(&gauss, sizeof gauss));
    gauss.lmax = 3;
    for (other = gauss; other.grid++ < SWT_GRID_RINGS;) make(&other);
    other = gauss;
    other.listed_rings = 4;
    other.ring_points = points;
    make(&other);
    other = gauss;
    other.mres = 2;
    make(&other);

    swt_sht *plan;
    size_t a, b;
    void *in = random_reals(8, LEN), *out = take(8 * LEN), *scratch = take(BYTES);
    REPORT(swt_sht_image_plan_bytes, image, sizeof image, NULL, &a);
    REPORT(swt_sht_init_from_image, image, sizeof image, NULL, scratch, BYTES, &plan);

    swt_sht_fields fields;
    swt_convergence report;
    succeed("plan", swt_sht_init(&gauss, take(BYTES), BYTES, &plan));
    REPORT(swt_sht_rings, plan, take(32), 4, take(16), 4, take(32), 4, take(32), 4);
    REPORT(swt_sht_fields_init, &fields, sizeof fields);
    REPORT(swt_sht_fields_lengths, plan, &fields, &a, &b);
    REPORT(swt_sht_fields_scratch_bytes, plan, &fields, &a);
    REPORT(swt_sht_check_shapes, plan, &fields, NULL, 0, NULL, 0);
    TRANSFORMS(f32);
    TRANSFORMS(f64);
    SPLIT_TRANSFORMS(f32);
    SPLIT_TRANSFORMS(f64);
    return 0;
}
