/*
 * Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
 * Generated from ffi/ by `make bindings`; do not edit.
 *
 * - A call that can be refused returns a swt_status. A refused call writes nothing.
 * - A length counts elements of its pointer's type, over all fields, which lie one after another.
 *   A buffer may be longer than needed; the excess is left alone.
 * - A buffer that a call writes may not overlap any other that it uses.
 * - Scratch and plan memory may have any alignment and any contents.
 * - A plan is immutable. Threads may share it, each with its own scratch.
 */

#ifndef SWALLOWTAIL_H
#define SWALLOWTAIL_H

#include <stddef.h>
#include <stdint.h>

/* Define SWT_BARE_METAL to hide the declarations that need an operating system or a heap. */
#if !defined(SWT_BARE_METAL) && !defined(SWT_HOSTED)
#define SWT_HOSTED
#endif

/**
 * The largest `lmax` of a spherical harmonic transform.
 */
#define SWT_SHT_MAX_DEGREE 65535

/**
 * As `mmax`: every order up to `lmax`.
 */
#define SWT_ALL_ORDERS (size_t)-1

/**
 * A plan for Fourier transforms of one length and one data type. Neither direction is scaled, so
 * a round trip multiplies by the length.
 */
typedef struct swt_fft swt_fft;

/**
 * A plan for spherical harmonic transforms of real fields, in either precision.
 *
 * Y_lm is orthonormal, with the Condon-Shortley phase, and a field is the sum of a_l0 Y_l0 and
 * of 2 Re a_lm Y_lm over m > 0. The coefficient a_lm has the index m (2 lmax + 1 - m) / 2 + l.
 * The grid has Gauss-Legendre rings, north first, with longitude fastest.
 */
typedef struct swt_sht swt_sht;

/**
 * The outcome of a call: `SWT_OK` or one of `SWT_ERROR_*`.
 */
typedef int swt_status;

/**
 * The type of the data that a plan serves: one of `SWT_TYPE_*`.
 */
typedef int swt_type;

/**
 * An instruction set: one of `SWT_SIMD_*`.
 */
typedef int swt_simd;

/**
 * What to plan. Call `swt_fft_options_init`, then set `len` and whatever else differs.
 */
typedef struct swt_fft_options {
  /**
   * Set by `swt_fft_options_init`.
   */
  size_t struct_size;
  /**
   * The length of one signal, from 1 to 2^24.
   */
  size_t len;
  /**
   * The type of the signals. The default is `SWT_TYPE_C64`.
   */
  swt_type data_type;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_fft_options;

/**
 * The sign in a Fourier transform: `SWT_FORWARD` or `SWT_BACKWARD`.
 */
typedef int swt_direction;

/**
 * A double-precision complex number, laid out as C's `double _Complex`.
 */
typedef struct swt_c64 {
  /**
   * The real part.
   */
  double re;
  /**
   * The imaginary part.
   */
  double im;
} swt_c64;

/**
 * A single-precision complex number, laid out as C's `float _Complex`.
 */
typedef struct swt_c32 {
  /**
   * The real part.
   */
  float re;
  /**
   * The imaginary part.
   */
  float im;
} swt_c32;

/**
 * How Legendre sums are computed: one of `SWT_METHOD_*`.
 */
typedef int swt_method;

/**
 * What to plan. Call `swt_sht_options_init`, then set `lmax` and whatever else differs.
 */
typedef struct swt_sht_options {
  /**
   * Set by `swt_sht_options_init`.
   */
  size_t struct_size;
  /**
   * The largest degree.
   */
  size_t lmax;
  /**
   * The largest order, at most `lmax`. The default is `SWT_ALL_ORDERS`; 0 is axisymmetric.
   */
  size_t mmax;
  /**
   * Rings, at least lmax + 1. The default, 0, means lmax + 1.
   */
  size_t nlat;
  /**
   * Points on each ring, at least 2 mmax + 1. The default, 0, means 2 mmax + 2.
   */
  size_t nlon;
  /**
   * The number of fields to plan for; any number may be passed later. The default is 1.
   */
  size_t batch;
  /**
   * Threads that a transform uses. The default is 1, the calling thread alone.
   */
  size_t threads;
  /**
   * The most bytes that the plan may store. The default, 0, leaves this to the library.
   */
  size_t memory_budget;
  /**
   * The longitude of each ring's first point, in radians. The default is 0.
   */
  double phi0;
  /**
   * The relative l2 error allowed. The default, 0, means rounding level.
   */
  double tolerance;
  /**
   * The default is `SWT_METHOD_AUTO`.
   */
  swt_method method;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_sht_options;

/**
 * Sums with exp(-2 pi i j k / len).
 */
#define SWT_FORWARD -1

/**
 * Sums with exp(+2 pi i j k / len), without dividing by len.
 */
#define SWT_BACKWARD 1

/**
 * The widest instruction set that the processor has.
 */
#define SWT_SIMD_AUTO 0

/**
 * No vector instructions; runs anywhere.
 */
#define SWT_SIMD_SCALAR 1

/**
 * 128-bit vectors on AArch64.
 */
#define SWT_SIMD_NEON 2

/**
 * 256-bit vectors with fused multiply-add on x86-64.
 */
#define SWT_SIMD_AVX2 3

/**
 * 512-bit vectors on x86-64.
 */
#define SWT_SIMD_AVX512 4

/**
 * The call succeeded.
 */
#define SWT_OK 0

/**
 * A pointer that the call uses is null.
 */
#define SWT_ERROR_NULL_POINTER 1

/**
 * A buffer is shorter than the call needs.
 */
#define SWT_ERROR_BUFFER_TOO_SHORT 2

/**
 * A buffer that the call writes overlaps another argument.
 */
#define SWT_ERROR_OVERLAP 3

/**
 * A pointer is not aligned for its type.
 */
#define SWT_ERROR_MISALIGNED 4

/**
 * A value is not one of the constants of its type.
 */
#define SWT_ERROR_UNKNOWN_ENUM 5

/**
 * The options were not initialised, or their recorded size is impossible.
 */
#define SWT_ERROR_OPTIONS_SIZE 6

/**
 * An option is set that this version of the library does not have.
 */
#define SWT_ERROR_UNKNOWN_OPTION 7

/**
 * The plan is of another family or data type than the call.
 */
#define SWT_ERROR_WRONG_PLAN 8

/**
 * An argument or option is outside its domain.
 */
#define SWT_ERROR_INVALID_ARGUMENT 9

/**
 * The grid has too few rings or longitudes for the degrees and orders.
 */
#define SWT_ERROR_GRID_TOO_COARSE 10

/**
 * A size does not fit the address space.
 */
#define SWT_ERROR_SIZE_OVERFLOW 11

/**
 * A size is past a documented limit.
 */
#define SWT_ERROR_LIMIT_EXCEEDED 12

/**
 * This build or this processor lacks what was requested.
 */
#define SWT_ERROR_UNSUPPORTED 13

/**
 * The method cannot reach the requested tolerance.
 */
#define SWT_ERROR_TOLERANCE_UNREACHABLE 14

/**
 * The plan does not fit the memory budget.
 */
#define SWT_ERROR_BUDGET_EXCEEDED 15

/**
 * The system refused memory.
 */
#define SWT_ERROR_OUT_OF_MEMORY 16

/**
 * The system refused to start a thread.
 */
#define SWT_ERROR_THREADS_UNAVAILABLE 17

/**
 * A fault in the library stopped the call; its outputs are undefined.
 */
#define SWT_ERROR_INTERNAL 18

/**
 * A matrix entry or a callback's result is NaN or infinite.
 */
#define SWT_ERROR_NOT_FINITE 19

/**
 * A callback reported failure.
 */
#define SWT_ERROR_CALLBACK_FAILED 20

/**
 * The progress callback stopped the build.
 */
#define SWT_ERROR_CANCELLED 21

/**
 * The file or image is not a Swallowtail plan.
 */
#define SWT_ERROR_NOT_A_PLAN 22

/**
 * The saved plan is truncated.
 */
#define SWT_ERROR_PLAN_TRUNCATED 23

/**
 * The saved plan is damaged.
 */
#define SWT_ERROR_PLAN_DAMAGED 24

/**
 * The saved plan comes from a newer version of the library.
 */
#define SWT_ERROR_PLAN_TOO_NEW 25

/**
 * The disk is full, or a quota or a limit on file size is reached.
 */
#define SWT_ERROR_DISK_FULL 26

/**
 * The file, or a folder on its path, does not exist.
 */
#define SWT_ERROR_FILE_NOT_FOUND 27

/**
 * Permission to use the file or its folder is denied.
 */
#define SWT_ERROR_PERMISSION_DENIED 28

/**
 * The file could not be read or written.
 */
#define SWT_ERROR_IO 29

/**
 * Complex data in double precision.
 */
#define SWT_TYPE_C64 0

/**
 * Complex data in single precision.
 */
#define SWT_TYPE_C32 1

/**
 * Real data in double precision.
 */
#define SWT_TYPE_F64 2

/**
 * Real data in single precision.
 */
#define SWT_TYPE_F32 3

/**
 * The library chooses the method.
 */
#define SWT_METHOD_AUTO 0

/**
 * Legendre functions are computed on the fly, by recurrence.
 */
#define SWT_METHOD_RECURRENCE 1

/**
 * Stored butterfly factorizations are applied.
 */
#define SWT_METHOD_BUTTERFLY 2

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_fft_options_init(struct swt_fft_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan on the heap. Free it with `swt_fft_destroy`.
 */
swt_status swt_fft_create(const struct swt_fft_options *options, struct swt_fft **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan from `swt_fft_init`.
 */
swt_status swt_fft_destroy(struct swt_fft *plan);
#endif

/**
 * The bytes of memory that `swt_fft_init` needs for these options.
 */
swt_status swt_fft_plan_bytes(const struct swt_fft_options *options, size_t *bytes);

/**
 * Builds a plan in `memory`, without a heap. The plan lasts as long as that memory
 * is neither changed, moved nor freed.
 */
swt_status swt_fft_init(const struct swt_fft_options *options,
                        void *memory,
                        size_t memory_bytes,
                        struct swt_fft **plan);

/**
 * The scratch that `count` transforms in one call need.
 */
swt_status swt_fft_scratch_bytes(const struct swt_fft *plan, size_t count, size_t *bytes);

/**
 * Transforms `count` complex signals in place. The plan's data type must be this one.
 */
swt_status swt_fft_transform_c64(const struct swt_fft *plan,
                                 swt_direction direction,
                                 size_t count,
                                 struct swt_c64 *data,
                                 size_t data_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * `swt_fft_transform_c64` for single precision.
 */
swt_status swt_fft_transform_c32(const struct swt_fft *plan,
                                 swt_direction direction,
                                 size_t count,
                                 struct swt_c32 *data,
                                 size_t data_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Transforms `count` real signals to len / 2 + 1 frequencies each. The plan's data type must be
 * that of the signals.
 */
swt_status swt_fft_forward_f64(const struct swt_fft *plan,
                               size_t count,
                               const double *signal,
                               size_t signal_len,
                               struct swt_c64 *spectrum,
                               size_t spectrum_len,
                               void *scratch,
                               size_t scratch_bytes);

/**
 * `swt_fft_forward_f64` for single precision.
 */
swt_status swt_fft_forward_f32(const struct swt_fft *plan,
                               size_t count,
                               const float *signal,
                               size_t signal_len,
                               struct swt_c32 *spectrum,
                               size_t spectrum_len,
                               void *scratch,
                               size_t scratch_bytes);

/**
 * Transforms `count` spectra of len / 2 + 1 frequencies to real signals. The plan's data type
 * must be that of the signals.
 */
swt_status swt_fft_backward_f64(const struct swt_fft *plan,
                                size_t count,
                                const struct swt_c64 *spectrum,
                                size_t spectrum_len,
                                double *signal,
                                size_t signal_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * `swt_fft_backward_f64` for single precision.
 */
swt_status swt_fft_backward_f32(const struct swt_fft *plan,
                                size_t count,
                                const struct swt_c32 *spectrum,
                                size_t spectrum_len,
                                float *signal,
                                size_t signal_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Transforms one complex signal in place, without plan or scratch.
 * `len` is a power of two from 2 to 4096.
 */
swt_status swt_fft_fixed_c64(swt_direction direction, struct swt_c64 *data, size_t len);

/**
 * `swt_fft_fixed_c64` for single precision.
 */
swt_status swt_fft_fixed_c32(swt_direction direction, struct swt_c32 *data, size_t len);

/**
 * Transforms one real signal in place, without plan or scratch.
 * `len` is a power of two from 2 to 4096. The spectrum is packed: frequencies 0 and len / 2, both
 * real, then the real and imaginary part of each one between.
 */
swt_status swt_fft_fixed_f64(swt_direction direction, double *data, size_t len);

/**
 * `swt_fft_fixed_f64` for single precision.
 */
swt_status swt_fft_fixed_f32(swt_direction direction, float *data, size_t len);

/**
 * The `n` Gauss-Legendre nodes, as cos(theta) from north to south, and their weights, which sum
 * to 2.
 */
swt_status swt_gauss_legendre(size_t n,
                              double *nodes,
                              size_t nodes_len,
                              double *weights,
                              size_t weights_len);

/**
 * The widest instruction set that this processor has, which plans use by default.
 */
swt_simd swt_simd_best(void);

/**
 * 1 if a plan can use `simd` on this processor, else 0.
 */
int swt_simd_available(swt_simd simd);

/**
 * The name of an instruction set, or "unknown". The text is static.
 */
const char *swt_simd_name(swt_simd simd);

/**
 * The number of coefficients in one field. `mmax` may be `SWT_ALL_ORDERS`.
 */
swt_status swt_sht_coefficient_count(size_t lmax, size_t mmax, size_t *count);

/**
 * The index of a_lm, counted from zero, for m <= l <= lmax.
 */
swt_status swt_sht_coefficient_index(size_t lmax, size_t l, size_t m, size_t *index);

/**
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_sht_options_init(struct swt_sht_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan on the heap. Free it with `swt_sht_destroy`.
 */
swt_status swt_sht_create(const struct swt_sht_options *options, struct swt_sht **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan from `swt_sht_init`.
 */
swt_status swt_sht_destroy(struct swt_sht *plan);
#endif

/**
 * The bytes of memory that `swt_sht_init` needs for these options.
 */
swt_status swt_sht_plan_bytes(const struct swt_sht_options *options, size_t *bytes);

/**
 * Builds a plan in `memory`, without a heap, for one thread. The plan lasts as long as that memory
 * is neither changed, moved nor freed.
 */
swt_status swt_sht_init(const struct swt_sht_options *options,
                        void *memory,
                        size_t memory_bytes,
                        struct swt_sht **plan);

/**
 * The plan's largest degree and order.
 */
swt_status swt_sht_degrees(const struct swt_sht *plan, size_t *lmax, size_t *mmax);

/**
 * The plan's rings, and the points on each.
 */
swt_status swt_sht_grid_shape(const struct swt_sht *plan, size_t *nlat, size_t *nlon);

/**
 * The complex coefficients and the real grid values that `fields` fields have in all.
 */
swt_status swt_sht_lengths(const struct swt_sht *plan,
                           size_t fields,
                           size_t *coeffs_len,
                           size_t *grid_len);

/**
 * The instruction set that the plan runs on.
 */
swt_status swt_sht_simd(const struct swt_sht *plan, swt_simd *simd);

/**
 * The bytes of the plan's tables.
 */
swt_status swt_sht_stored_bytes(const struct swt_sht *plan, size_t *bytes);

/**
 * The scratch that any transform of `fields` fields needs, in either precision.
 */
swt_status swt_sht_scratch_bytes(const struct swt_sht *plan, size_t fields, size_t *bytes);

/**
 * Evaluates coefficients on the grid. Imaginary parts at m = 0 are ignored.
 */
swt_status swt_sht_synthesis_f64(const struct swt_sht *plan,
                                 size_t fields,
                                 const struct swt_c64 *coeffs,
                                 size_t coeffs_len,
                                 double *grid,
                                 size_t grid_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * `swt_sht_synthesis_f64` for single precision.
 */
swt_status swt_sht_synthesis_f32(const struct swt_sht *plan,
                                 size_t fields,
                                 const struct swt_c32 *coeffs,
                                 size_t coeffs_len,
                                 float *grid,
                                 size_t grid_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Finds the coefficients of grid values by quadrature; the inverse of synthesis.
 */
swt_status swt_sht_analysis_f64(const struct swt_sht *plan,
                                size_t fields,
                                const double *grid,
                                size_t grid_len,
                                struct swt_c64 *coeffs,
                                size_t coeffs_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * `swt_sht_analysis_f64` for single precision.
 */
swt_status swt_sht_analysis_f32(const struct swt_sht *plan,
                                size_t fields,
                                const float *grid,
                                size_t grid_len,
                                struct swt_c32 *coeffs,
                                size_t coeffs_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * The adjoint of synthesis: analysis without the quadrature weights.
 */
swt_status swt_sht_adjoint_synthesis_f64(const struct swt_sht *plan,
                                         size_t fields,
                                         const double *grid,
                                         size_t grid_len,
                                         struct swt_c64 *coeffs,
                                         size_t coeffs_len,
                                         void *scratch,
                                         size_t scratch_bytes);

/**
 * `swt_sht_adjoint_synthesis_f64` for single precision.
 */
swt_status swt_sht_adjoint_synthesis_f32(const struct swt_sht *plan,
                                         size_t fields,
                                         const float *grid,
                                         size_t grid_len,
                                         struct swt_c32 *coeffs,
                                         size_t coeffs_len,
                                         void *scratch,
                                         size_t scratch_bytes);

/**
 * The adjoint of analysis: synthesis, then the quadrature weights.
 */
swt_status swt_sht_adjoint_analysis_f64(const struct swt_sht *plan,
                                        size_t fields,
                                        const struct swt_c64 *coeffs,
                                        size_t coeffs_len,
                                        double *grid,
                                        size_t grid_len,
                                        void *scratch,
                                        size_t scratch_bytes);

/**
 * `swt_sht_adjoint_analysis_f64` for single precision.
 */
swt_status swt_sht_adjoint_analysis_f32(const struct swt_sht *plan,
                                        size_t fields,
                                        const struct swt_c32 *coeffs,
                                        size_t coeffs_len,
                                        float *grid,
                                        size_t grid_len,
                                        void *scratch,
                                        size_t scratch_bytes);

/**
 * A description of any status, known or not. The text is static.
 */
const char *swt_status_message(swt_status status);

/**
 * The version of the linked library, as "major.minor.patch". The text is static.
 */
const char *swt_version(void);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* SWALLOWTAIL_H */
