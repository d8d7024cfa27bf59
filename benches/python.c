/* The calls of benches/python.py as a C program makes them, each in a loop. */
#include <swallowtail.h>

static swt_sht *sht;
static swt_sht_fields wind_fields, split_fields;
static swt_fft *fft;
static swt_butterfly *butterfly;
static _Alignas(64) char scratch[1 << 20];

/* Each function returns zero unless the library refuses a call. */
int prepare(size_t lmax, size_t n, const char *butterfly_file) {
    swt_sht_options sphere;
    swt_fft_options sequence;
    swt_open_options opening;
    if (swt_sht_options_init(&sphere, sizeof sphere) ||
        swt_sht_fields_init(&wind_fields, sizeof wind_fields) ||
        swt_fft_options_init(&sequence, sizeof sequence) ||
        swt_open_options_init(&opening, sizeof opening))
        return 1;
    sphere.lmax = lmax;
    wind_fields.kind = SWT_FIELD_WINDS;
    wind_fields.count = 1;
    split_fields = wind_fields;
    split_fields.coeffs_split = split_fields.grid_split = 1;
    sequence.len = n;
    sequence.data_type = SWT_TYPE_F64;
    return swt_sht_create(&sphere, &sht) || swt_fft_create(&sequence, &fft) ||
           swt_butterfly_load(butterfly_file, &opening, &butterfly);
}

/* Makes so many calls from the `nx` doubles of `x` to the `ny` of `y`. */
#define LOOP(name, function, ...)                                         \
    int name(size_t calls, double *x, size_t nx, double *y, size_t ny) {  \
        for (size_t call = 0; call < calls; call++)                       \
            if (function(__VA_ARGS__, scratch, sizeof scratch)) return 1; \
        return 0;                                                         \
    }
#define COMPLEX(array, doubles) (swt_c64 *)array, doubles / 2
#define HALVES(array, doubles) array, doubles / 2, array + doubles / 2, doubles / 2, NULL, 0

LOOP(synthesis, swt_sht_synthesis_f64, sht, 1, COMPLEX(x, nx), y, ny)
LOOP(analysis, swt_sht_analysis_f64, sht, 1, x, nx, COMPLEX(y, ny))
LOOP(winds, swt_sht_fields_synthesis_f64, sht, &wind_fields, x, nx, y, ny)
LOOP(forward, swt_fft_forward_f64, fft, 1, x, nx, COMPLEX(y, ny))
LOOP(product, swt_butterfly_apply_f64, butterfly, 1, x, nx, y, ny)
LOOP(split_winds, swt_sht_split_synthesis_f64, sht, &split_fields, HALVES(x, nx), HALVES(y, ny))
