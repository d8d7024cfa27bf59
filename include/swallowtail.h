/*
 * Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
 * Generated from ffi/ by `make bindings`; do not edit.
 *
 * - A call that can be refused returns a swt_status. A refused call writes nothing.
 * - A call may take a batch of vectors, series or grids, called fields. They lie one after another.
 * - `x_len` is the length of the buffer `x`, in elements of its pointer's type and over all fields;
 *   `x_bytes` counts bytes. A buffer may be longer than needed; the excess is left alone.
 * - The ending _f64, _f32, _c64 or _c32 names the data: real or complex, double or single precision.
 * - An argument marked (in) is read, one marked (out) is written. `options` and a const `plan` are read.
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

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The most points of a Fourier integral operator's grid.
 */
#define SWT_FIO_MAX_POINTS 268435456

#if defined(SWT_HOSTED)
/**
 * The most planes of secondary sources in a `swt_green` plan.
 */
#define SWT_GREEN_MAX_PLANES 4096
#endif

#if defined(SWT_HOSTED)
/**
 * The most points of a Helmholtz grid with its absorbing layer.
 */
#define SWT_HELMHOLTZ_MAX_UNKNOWNS 1073741824
#endif

/**
 * The most samples in a trace of a Radon transform.
 */
#define SWT_RADON_MAX_SAMPLES 262144

#if defined(SWT_HOSTED)
/**
 * The most segments of a scatterer, after any subdivision.
 */
#define SWT_SCATTERING_MAX_SEGMENTS 16777216
#endif

#if defined(SWT_HOSTED)
/**
 * The greatest width or height of a scatterer, in wavelengths.
 */
#define SWT_SCATTERING_MAX_WAVELENGTHS 524288
#endif

#if defined(SWT_HOSTED)
/**
 * The most points of a Schrodinger plan's grid.
 */
#define SWT_SCHRODINGER_MAX_POINTS 1073741824
#endif

/**
 * The largest `n` of a sparse Fourier transform.
 */
#define SWT_SPARSE_FOURIER_MAX_DOMAIN 1048576

/**
 * The largest `lmax` of a spherical harmonic transform.
 */
#define SWT_SHT_MAX_DEGREE 65535

/**
 * A value of `mmax` that means every order up to `lmax`.
 */
#define SWT_ALL_ORDERS (size_t)-1

#if defined(SWT_HOSTED)
/**
 * The largest `band` of a symbol.
 */
#define SWT_SYMBOL_MAX_BAND 1048576
#endif

#if defined(SWT_HOSTED)
/**
 * The most points of a medium for traveltimes or Green's functions, and of one field.
 */
#define SWT_TRAVELTIME_MAX_POINTS 1073741824
#endif

#if defined(SWT_HOSTED)
/**
 * The most points along a side of a wave propagator's grid.
 */
#define SWT_WAVE_MAX_SIDE 4096
#endif

#if defined(SWT_HOSTED)
/**
 * The largest `band` of a wave propagator.
 */
#define SWT_WAVE_MAX_BAND 1536
#endif

/**
 * A plan that holds a compressed matrix as dense, low-rank and butterfly blocks. Its entries have
 * one of the four `SWT_TYPE_*` types.
 */
typedef struct swt_butterfly swt_butterfly;

/**
 * A plan for Fourier transforms of one length and one data type. Neither direction is scaled, so
 * a round trip multiplies by the length.
 */
typedef struct swt_fft swt_fft;

/**
 * A plan for Fourier transforms of arrays of one shape, layout and data type. Neither direction is
 * scaled.
 */
typedef struct swt_fftn swt_fftn;

/**
 * A plan for the Fourier integral operator u(x) = sum_k a(x, k) exp(2 pi i Phi(x, k)) f(k), from a
 * grid of n^dim frequencies k to one of n^dim targets x.
 */
typedef struct swt_fio swt_fio;

#if defined(SWT_HOSTED)
/**
 * A plan for one quantity of a gravity or magnetic model, on a grid of geodetic latitudes at a
 * constant height above an ellipsoid.
 */
typedef struct swt_geodetic swt_geodetic;
#endif

#if defined(SWT_HOSTED)
/**
 * A plan that holds the tables from which a smooth medium's Green's function is computed, for any
 * source and any frequency.
 */
typedef struct swt_green swt_green;
#endif

#if defined(SWT_HOSTED)
/**
 * A plan that solves -rho div(grad(u) / rho) - k^2 u = f with outgoing waves, in one medium at one
 * frequency, for any number of sources f.
 */
typedef struct swt_helmholtz swt_helmholtz;
#endif

/**
 * A plan for the Legendre transform of one order m, in either precision.
 *
 * It maps the real coefficients of the degrees m to lmax to the values of their series at the
 * lmax + 1 Gauss-Legendre nodes, north first. The functions are those of `swt_sht` at longitude 0.
 */
typedef struct swt_legendre swt_legendre;

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * One MPI rank's part of a Helmholtz plan, by the sweep or the additive domain decomposition.
 *
 * Each rank has a *block*: some consecutive planes across the last axis, at least 2 or as many as
 * the overlap. The blocks follow one another in the order of the ranks. All ranks must make a
 * *collective* call; all then get the same status.
 */
typedef struct swt_mpi_helmholtz swt_mpi_helmholtz;
#endif

#if defined(SWT_HOSTED)
/**
 * One MPI rank's part of a plan for spherical harmonic transforms.
 *
 * Its buffers hold only its own orders and rings, perhaps none. All ranks must make a *collective*
 * call, with the same options and fields; all then get the same status.
 */
typedef struct swt_mpi_sht swt_mpi_sht;
#endif

/**
 * A plan for the Radon transforms of seismic gathers with one geometry and one data type. A gather
 * holds one trace after another. A panel holds a row of intercept times tau for each slowness p,
 * and all those rows for each apex.
 */
typedef struct swt_radon swt_radon;

/**
 * A plan for the values of real fields at any points on the sphere, in either precision.
 * Coefficients are those of `swt_sht` by default. A microcontroller cannot make this plan.
 */
typedef struct swt_scattered swt_scattered;

#if defined(SWT_HOSTED)
/**
 * A plan for the scattering of TM waves of one wavelength from perfectly conducting curves in the
 * plane. Time goes as exp(+i omega t), and k is 2 pi / wavelength. A current is the impedance of
 * free space times the surface current density on one segment, so it has the unit of the electric
 * field.
 */
typedef struct swt_scattering swt_scattering;
#endif

#if defined(SWT_HOSTED)
/**
 * A plan for time steps of i hbar U_t + (hbar^2/2) laplace(U) - V U - g (K * |U|^2) U = 0, where K
 * is a Gaussian of unit integral. Waves that reach the grid's edge leave through it.
 */
typedef struct swt_schrodinger swt_schrodinger;
#endif

/**
 * A plan for spherical harmonic transforms on one grid, in either precision.
 *
 * Y_lm is orthonormal, with the Condon-Shortley phase, and a field is the sum of a_l0 Y_l0 and
 * of 2 Re a_lm Y_lm over m > 0. The coefficient a_lm has the index m (2 lmax + 1 - m) / 2 + l.
 * A grid holds ring after ring, north first unless the options say otherwise. `swt_sht_fields` describes
 * other fields, conventions and layouts.
 */
typedef struct swt_sht swt_sht;

/**
 * A plan for the sparse Fourier transform u_i = sum_j exp(2 pi i x_i . k_j / n) f_j, from fixed
 * sources k_j to fixed targets x_i.
 */
typedef struct swt_sparse_fourier swt_sparse_fourier;

#if defined(SWT_HOSTED)
/**
 * The symbol a(x, xi) of a pseudodifferential operator on the periodic unit interval or square.
 * Each function that gives one makes a new one, to be freed with `swt_symbol_destroy`.
 */
typedef struct swt_symbol swt_symbol;
#endif

#if defined(SWT_HOSTED)
/**
 * A plan that applies a symbol's operator to values on a periodic grid.
 */
typedef struct swt_symbol_operator swt_symbol_operator;
#endif

/**
 * A plan that holds a tensor butterfly: a complex operator between two grids of one to six
 * dimensions, compressed one axis at a time. In its vectors the first axis runs fastest.
 */
typedef struct swt_tensor swt_tensor;

#if defined(SWT_HOSTED)
/**
 * A plan for long time steps of the wave equation u_tt = div(c^2 grad u) on the periodic unit
 * square, for any data.
 */
typedef struct swt_wave swt_wave;
#endif

/**
 * Firmware's response to a defect in the library: it may log, reset or halt, and should not
 * return.
 */
typedef void (*swt_panic_hook)(void);

/**
 * The outcome of a call: `SWT_OK` or one of `SWT_ERROR_*`.
 */
typedef int swt_status;

/**
 * The type of the data that a plan serves: one of `SWT_TYPE_*`.
 */
typedef int swt_type;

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
 * A callback that writes a block of matrix entries. It returns 0, or anything else to stop the
 * call with `SWT_ERROR_CALLBACK_FAILED`. Where the option `threads` exceeds 1, several threads
 * call it at once. It may not throw or `longjmp` out.
 *
 * - `user`: the pointer that was given with the callback.
 * - `rows` (in): `nrows` row indices, from 0.
 * - `cols` (in): `ncols` column indices, from 0.
 * - `block` (out): nrows * ncols entries, with A(rows[i], cols[j]) at i + nrows * j.
 */
typedef int (*swt_fill_f64)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            double *block);

/**
 * A callback that is told how much of a build is `done`, from 0 to 1; `user` is the option
 * `progress_user`. It returns 0, or anything else to stop the build with `SWT_ERROR_CANCELLED`.
 * Calls come one at a time, from any of the build's threads.
 */
typedef int (*swt_progress)(void *user, double done);

#if defined(SWT_HOSTED)
/**
 * How a butterfly is factored: one of `SWT_ALGORITHM_*`.
 */
typedef int swt_algorithm;
#endif

/**
 * An instruction set: one of `SWT_SIMD_*`.
 */
typedef int swt_simd;

#if defined(SWT_HOSTED)
/**
 * Which entries a plan is compared with before it is returned: one of `SWT_VERIFICATION_*`.
 */
typedef int swt_verification;
#endif

#if defined(SWT_HOSTED)
/**
 * How to compress a matrix. Call `swt_butterfly_options_init`, then set whatever differs.
 */
typedef struct swt_butterfly_options {
  /**
   * The bytes of this struct, as `swt_butterfly_options_init` sets them.
   */
  size_t struct_size;
  /**
   * A fixed rank in place of a tolerance; the error is then only reported. The default, 0, means
   * that the tolerance decides.
   */
  size_t rank;
  /**
   * Threads that build the plan, and then share its products. The default is 1, the calling
   * thread alone. No result depends on them.
   */
  size_t threads;
  /**
   * The most bytes that the plan may store. The default, 0, leaves this to the library.
   */
  size_t memory_budget;
  /**
   * The coordinates that each row's point has: 1, 2 or 3. The default, 0, means no points.
   */
  size_t row_dim;
  /**
   * rows * row_dim coordinates, those of each row's point adjacent, by which neighbouring rows
   * are grouped. Without points, consecutive rows count as neighbours.
   */
  const double *row_points;
  /**
   * The doubles in `row_points`.
   */
  size_t row_points_len;
  /**
   * The coordinates that each column's point has: 1, 2 or 3. The default, 0, means no points.
   */
  size_t col_dim;
  /**
   * cols * col_dim coordinates, those of each column's point adjacent, by which neighbouring
   * columns are grouped. Without points, consecutive columns count as neighbours.
   */
  const double *col_points;
  /**
   * The doubles in `col_points`.
   */
  size_t col_points_len;
  /**
   * Is told how far the build has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * The relative l2 error allowed in a product with a random vector. The default, 0, means
   * 1e-12, or 1e-5 in single precision.
   */
  double tolerance;
  /**
   * Fixes the random samples: the same seed gives the same plan. The default is 0.
   */
  uint64_t seed;
  /**
   * How the matrix is factored. The default is `SWT_ALGORITHM_INTERPOLATIVE`.
   */
  swt_algorithm algorithm;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Which entries the new plan is compared with. The default is `SWT_VERIFICATION_AUTO`. A plan
   * built from products is always compared with all.
   */
  swt_verification verification;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_butterfly_options;
#endif

/**
 * A callback that writes a block of matrix entries, in single precision. The arguments are those
 * of `swt_fill_f64`.
 */
typedef int (*swt_fill_f32)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            float *block);

/**
 * A callback that writes a block of complex matrix entries. The arguments are those of
 * `swt_fill_f64`.
 */
typedef int (*swt_fill_c64)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            struct swt_c64 *block);

/**
 * A callback that writes a block of complex matrix entries, in single precision. The arguments are
 * those of `swt_fill_f64`.
 */
typedef int (*swt_fill_c32)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            struct swt_c32 *block);

#if defined(SWT_HOSTED)
/**
 * A callback that sets y to a matrix times x. It returns 0, or anything else to stop the build
 * with `SWT_ERROR_CALLBACK_FAILED`. Calls come one at a time.
 *
 * - `user`: the pointer that was given with the callback.
 * - `fields`: the number of vectors, which lie one after another.
 * - `x` (in): `x_len` values, over all vectors.
 * - `y` (out): `y_len` values, over all vectors.
 */
typedef int (*swt_product_f64)(void *user,
                               size_t fields,
                               const double *x,
                               size_t x_len,
                               double *y,
                               size_t y_len);
#endif

#if defined(SWT_HOSTED)
/**
 * A callback that sets y to a matrix times x, in single precision. The arguments are those of
 * `swt_product_f64`.
 */
typedef int (*swt_product_f32)(void *user,
                               size_t fields,
                               const float *x,
                               size_t x_len,
                               float *y,
                               size_t y_len);
#endif

#if defined(SWT_HOSTED)
/**
 * A callback that sets y to a matrix times x, in complex double precision. The arguments are those
 * of `swt_product_f64`.
 */
typedef int (*swt_product_c64)(void *user,
                               size_t fields,
                               const struct swt_c64 *x,
                               size_t x_len,
                               struct swt_c64 *y,
                               size_t y_len);
#endif

#if defined(SWT_HOSTED)
/**
 * A callback that sets y to a matrix times x, in complex single precision. The arguments are those
 * of `swt_product_f64`.
 */
typedef int (*swt_product_c32)(void *user,
                               size_t fields,
                               const struct swt_c32 *x,
                               size_t x_len,
                               struct swt_c32 *y,
                               size_t y_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Describes a common-midpoint gather and its processing. Call `swt_cmp_options_init`, then set the
 * offsets and the sampling. A gather holds one trace after another.
 */
typedef struct swt_cmp_options {
  /**
   * The bytes of this struct, as `swt_cmp_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The offset h of each of the `traces`, in any order, in the velocities' unit of length.
   */
  const double *offsets;
  /**
   * The traces in the gather.
   */
  size_t traces;
  /**
   * The samples in a trace.
   */
  size_t samples;
  /**
   * For semblance: a lower fold counts as this, or as the number of live traces if that is less.
   * The default is 4.
   */
  size_t min_fold;
  /**
   * The time between samples, in seconds.
   */
  double interval;
  /**
   * The time of the first sample, in seconds. The default is 0.
   */
  double start;
  /**
   * Samples that moveout stretches by a greater factor are muted. It exceeds 1, and the default
   * is 1.5. With 0 or infinity, none is.
   */
  double stretch_mute;
  /**
   * For NMO: the seconds over which a trace rises after its stretch mute. The default is 0.
   */
  double taper;
  /**
   * For semblance: the seconds over which it is measured. The default is 0.04.
   */
  double window;
  /**
   * For a stack: the power of the fold by which sums are divided, from 0 to the default of 1.
   */
  double fold_power;
  /**
   * Non-zero, which is the default, if exact zeros are muted samples and not data: those at
   * either end of a trace, and in a stack all.
   */
  int keep_mutes;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_cmp_options;
#endif

/**
 * Describes an FFT plan. Call `swt_fft_options_init`, then set `len` and whatever else differs.
 */
typedef struct swt_fft_options {
  /**
   * The bytes of this struct, as `swt_fft_options_init` sets them.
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
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_fft_options;

/**
 * The sign in a Fourier transform: `SWT_FORWARD` or `SWT_BACKWARD`.
 */
typedef int swt_direction;

/**
 * Describes a plan for arrays. Call `swt_fftn_options_init`, then set `nx` and whatever else
 * differs. The axis x runs fastest, as in C's `a[nz][ny][nx]` and Fortran's `a(nx, ny, nz)`.
 * A stride counts elements of its own buffer. One that is 0, the default, is the stride before
 * it times that axis's extent, or 1 for x. No two points may share an element.
 */
typedef struct swt_fftn_options {
  /**
   * The bytes of this struct, as `swt_fftn_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The points along x, from 1 to 2^24.
   */
  size_t nx;
  /**
   * The points along y. The default is 1.
   */
  size_t ny;
  /**
   * The points along z. The default is 1.
   */
  size_t nz;
  /**
   * The number of arrays. The default is 1.
   */
  size_t count;
  /**
   * The step along x in the data, or the real signal.
   */
  size_t x_stride;
  /**
   * The step along y in the data, or the real signal.
   */
  size_t y_stride;
  /**
   * The step along z in the data, or the real signal.
   */
  size_t z_stride;
  /**
   * The step from one array to the next in the data, or the real signal.
   */
  size_t array_stride;
  /**
   * The step along x in a real signal's spectrum.
   */
  size_t spectrum_x_stride;
  /**
   * The step along y in a real signal's spectrum.
   */
  size_t spectrum_y_stride;
  /**
   * The step along z in a real signal's spectrum.
   */
  size_t spectrum_z_stride;
  /**
   * The step from one array to the next in a real signal's spectrum.
   */
  size_t spectrum_array_stride;
  /**
   * The axes to transform: the sum of 1 for x, 2 for y and 4 for z. The default is 7. Real data
   * need x.
   */
  size_t axes;
  /**
   * The type of the data, or of the signal. The default is `SWT_TYPE_C64`.
   */
  swt_type data_type;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_fftn_options;

/**
 * A callback that writes the phase Phi(x, k), which must be homogeneous of degree one in k. It
 * returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. It may not throw
 * or `longjmp` out.
 *
 * - `user`, `dim`: the options of these names.
 * - `x` (in): `nx` targets in the unit cube, on or off the grid. Coordinate a of target i is at
 *   i + nx * a.
 * - `k` (in): `nk` frequencies other than zero, on or off the grid. Coordinate a of frequency j is
 *   at j + nk * a.
 * - `turns` (out): nx * nk phases, in turns of 2 pi radians. That of target i and frequency j is
 *   at j + nk * i.
 */
typedef int (*swt_fio_phase)(void *user,
                             size_t dim,
                             const double *x,
                             size_t nx,
                             const double *k,
                             size_t nk,
                             double *turns);

/**
 * A callback that writes the amplitude a(x, k) into `values`. Its arguments and its result are as
 * for `swt_fio_phase`, but the points lie on their grids, and include k = 0.
 */
typedef int (*swt_fio_amplitude)(void *user,
                                 size_t dim,
                                 const double *x,
                                 size_t nx,
                                 const double *k,
                                 size_t nk,
                                 struct swt_c64 *values);

/**
 * How a Fourier integral operator is applied: `SWT_FIO_AUTO`, `SWT_FIO_DIRECT` or
 * `SWT_FIO_BUTTERFLY`.
 */
typedef int swt_fio_method;

/**
 * Describes a Fourier integral operator. Call `swt_fio_options_init`, then set `phase`, `dim` and
 * `n`. Every product calls the callbacks again, on its own thread, so they and `user` must last as
 * long as the plan.
 */
typedef struct swt_fio_options {
  /**
   * The bytes of this struct, as `swt_fio_options_init` sets them.
   */
  size_t struct_size;
  /**
   * Gives the phase Phi(x, k). It must be set.
   */
  swt_fio_phase phase;
  /**
   * Gives the amplitude a(x, k). The default, null, means an amplitude of 1.
   */
  swt_fio_amplitude amplitude;
  /**
   * Passed to `phase` and `amplitude`.
   */
  void *user;
  /**
   * The axes of the targets' grid and of the frequencies': 2 or 3. The first runs fastest.
   */
  size_t dim;
  /**
   * The points along each axis. Point i is the target i / n, or the frequency i - floor(n / 2).
   */
  size_t n;
  /**
   * The relative l2 error allowed. The default, 0, means 1e-6, or the least that the precision
   * allows if that is more.
   */
  double tolerance;
  /**
   * For experts: from 2 to 24 Chebyshev points along an axis of a box, whatever error that
   * gives. The default, 0, means that the tolerance decides.
   */
  int order;
  /**
   * How the operator is applied. The default is `SWT_FIO_AUTO`.
   */
  swt_fio_method method;
  /**
   * The type of the vectors: `SWT_TYPE_C64`, which is the default, or `SWT_TYPE_C32`.
   */
  swt_type data_type;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_fio_options;

/**
 * What a `swt_fio` plan does. If the sum is direct, all members but the tolerance are 0.
 */
typedef struct swt_fio_info {
  /**
   * The most Chebyshev points along an axis of a box.
   */
  size_t order;
  /**
   * The most times that the butterfly halves its boxes.
   */
  size_t levels;
  /**
   * The terms into which the amplitude was separated, each of which costs one transform.
   */
  size_t terms;
  /**
   * Frequencies with no coordinate larger than this are summed directly.
   */
  size_t direct_radius;
  /**
   * The relative l2 error that was asked for, or the default.
   */
  double tolerance;
  /**
   * The relative root mean square error of sampled entries of the matrix, apart from rounding.
   */
  double measured_error;
} swt_fio_info;

#if defined(SWT_HOSTED)
/**
 * What a model's exterior series f describes: one of `SWT_MODEL_*`.
 */
typedef int swt_model_kind;
#endif

#if defined(SWT_HOSTED)
/**
 * What is computed on a geodetic grid: one of `SWT_QUANTITY_*`. Those from `SWT_QUANTITY_GRAVITY`
 * on need a gravity model. There W is V with the centrifugal potential, U is the normal potential
 * of the level ellipsoid, and gamma is the length of its gradient.
 */
typedef int swt_quantity;
#endif

/**
 * What a coefficient of a series at points means: one of `SWT_CONVENTION_*`.
 */
typedef int swt_convention;

#if defined(SWT_HOSTED)
/**
 * Describes a model, its body and a quantity. Call `swt_geodetic_options_init`, then set `radius`,
 * a gravity model's `gm`, and whatever else differs. The defaults are WGS84's, in metres and
 * seconds, and results are in the units of the options.
 */
typedef struct swt_geodetic_options {
  /**
   * The bytes of this struct, as `swt_geodetic_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The least degree that counts, of the model and of the normal field that is removed from it.
   * The default is 0.
   */
  size_t lmin;
  /**
   * What the coefficients describe. The default is `SWT_MODEL_GRAVITY`.
   */
  swt_model_kind model_kind;
  /**
   * What is computed. The default is `SWT_QUANTITY_POTENTIAL`.
   */
  swt_quantity quantity;
  /**
   * What a coefficient means. The default is `SWT_CONVENTION_ORTHONORMAL`.
   */
  swt_convention convention;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved_code;
  /**
   * The model's reference radius R.
   */
  double radius;
  /**
   * A gravity model's GM.
   */
  double gm;
  /**
   * The grid's height above the ellipsoid. The default is 0.
   */
  double height;
  /**
   * The ellipsoid's equatorial radius.
   */
  double semi_major_axis;
  /**
   * The ellipsoid's flattening, from 0 to below 1.
   */
  double flattening;
  /**
   * The GM of the level ellipsoid.
   */
  double normal_gm;
  /**
   * The body's rotation rate, in radians per unit of time.
   */
  double rotation_rate;
} swt_geodetic_options;
#endif

/**
 * How Legendre sums are computed: one of `SWT_METHOD_*`.
 */
typedef int swt_method;

/**
 * Where a grid's rings of constant colatitude theta lie: one of `SWT_GRID_*`.
 */
typedef int swt_grid;

/**
 * Describes a spherical harmonic transform. Call `swt_sht_options_init`, then set `lmax` and
 * whatever else differs. The plan keeps none of the arrays.
 */
typedef struct swt_sht_options {
  /**
   * The bytes of this struct, as `swt_sht_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The largest degree, at most `SWT_SHT_MAX_DEGREE`.
   */
  size_t lmax;
  /**
   * The largest order, at most `lmax`. The default is `SWT_ALL_ORDERS`; 0 is axisymmetric.
   */
  size_t mmax;
  /**
   * The number of rings. The default, 0, means the fewest that make analysis exact: lmax + 1 on
   * a Gauss grid, which needs that many. On an octahedral grid it means 2 lmax + 2.
   */
  size_t nlat;
  /**
   * Points on each ring. The default, 0, means 2 mmax + 2. A Gauss grid needs 2 mmax + 1; on
   * other grids, high orders alias if there are fewer.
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
   * The most bytes that the plan may store. With `SWT_METHOD_AUTO`, a budget allows stored
   * matrices, which take time to build and make transforms faster. The default, 0, sets none.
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
   * How the Legendre sums are computed. The default is `SWT_METHOD_AUTO`.
   */
  swt_method method;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Is told how far a build on the heap has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * Where the rings lie. The default is `SWT_GRID_GAUSS`.
   */
  swt_grid grid;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
  /**
   * A HEALPix grid's resolution. The default, 0, means the least power of two from lmax / 2 on.
   */
  size_t nside;
  /**
   * The length of each of `colatitudes`, `ring_points`, `ring_phi0` and `ring_weights` that is
   * not null.
   */
  size_t listed_rings;
  /**
   * For `SWT_GRID_RINGS`, each ring's angle from the north pole, in radians. They rise or fall
   * throughout.
   */
  const double *colatitudes;
  /**
   * For `SWT_GRID_RINGS` and `SWT_GRID_GAUSS`, the points on each ring; if null, `nlon` on all.
   */
  const uint32_t *ring_points;
  /**
   * For `SWT_GRID_RINGS`, what each ring adds to `phi0`, in radians; if null, nothing.
   */
  const double *ring_phi0;
  /**
   * For `SWT_GRID_RINGS`, the area of the unit sphere that a point of each ring stands for; if
   * null, it is estimated.
   */
  const double *ring_weights;
  /**
   * For azimuthal symmetry: only the orders that are multiples of this are stored, and a ring's
   * points cover 2 pi / `mres`. `mmax` stays the largest order. The default, 0, means all, as 1
   * does.
   */
  int mres;
  /**
   * Unless 0, the rings run from south to north. The default is 0.
   */
  int south_first;
} swt_sht_options;

#if defined(SWT_HOSTED)
/**
 * Describes the tables of a medium's Green's functions. Call `swt_green_options_init`, then set
 * the extents, `spacing`, and either `speed` or the three elastic properties. Each property has a
 * value for every point, with the first axis fastest, and must be positive and smooth. The plan
 * keeps none of the arrays. A number left at 0 takes its default.
 */
typedef struct swt_green_options {
  /**
   * The bytes of this struct, as `swt_green_options_init` sets them.
   */
  size_t struct_size;
  /**
   * For sound, the speed c at each point.
   */
  const double *speed;
  /**
   * For elastic waves, in three dimensions, the density at each point.
   */
  const double *density;
  /**
   * For elastic waves, Lame's first parameter at each point.
   */
  const double *lambda;
  /**
   * For elastic waves, the shear modulus at each point.
   */
  const double *mu;
  /**
   * The planes of secondary sources, as rising indices from 0 along the last axis. If this is
   * null, the default, rays choose them so that no layer holds a caustic.
   */
  const double *planes;
  /**
   * How many `planes` there are.
   */
  size_t nplanes;
  /**
   * The points along the axis that runs fastest, at least 8.
   */
  size_t nx;
  /**
   * The points along the second axis, at least 8.
   */
  size_t ny;
  /**
   * The points along the third axis; 0, the default, if there is none. Layers follow one another
   * along the last axis.
   */
  size_t nz;
  /**
   * Threads that compute the tables and each field; 1 by default. No result depends on them.
   */
  size_t threads;
  /**
   * Is told how far the build has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * The distance between points, along every axis.
   */
  double spacing;
  /**
   * How many points lie between a plane and the layer that it serves; by default a third of the
   * least distance between planes.
   */
  double gap;
  /**
   * The step of the grids on which tables are computed, in points of the medium. By default it
   * follows from how fast the medium varies.
   */
  double table_step;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
  /**
   * For sound, the quality factor Q, from 1 to infinity, which makes the wavenumber
   * (omega/c)(1 + i/(2Q)). Its reciprocal must be smooth.
   */
  const double *quality;
  /**
   * The values in `quality`: one for all points, or one for each. The default, 0, means no
   * attenuation.
   */
  size_t quality_len;
} swt_green_options;
#endif

/**
 * How to run a saved plan. Call `swt_open_options_init`, then set whatever differs. A null pointer
 * to these options means the defaults.
 */
typedef struct swt_open_options {
  /**
   * The bytes of this struct, as `swt_open_options_init` sets them.
   */
  size_t struct_size;
  /**
   * Threads that a spherical harmonic transform or a butterfly's product uses. The default is 1.
   */
  size_t threads;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_open_options;

#if defined(SWT_HOSTED)
/**
 * What a `swt_green` plan holds.
 */
typedef struct swt_green_info {
  /**
   * The medium's points along the axis that runs fastest.
   */
  size_t nx;
  /**
   * The medium's points along the second axis.
   */
  size_t ny;
  /**
   * The medium's points along the third axis; 0 if there is none.
   */
  size_t nz;
  /**
   * The values of a field at each point: 1 for sound, 9 for elastic waves.
   */
  size_t entries;
  /**
   * The number of planes of secondary sources; 0 if no rays cross.
   */
  size_t nplanes;
  /**
   * The bytes of the tables and the medium.
   */
  size_t stored_bytes;
  /**
   * The distance between the medium's points.
   */
  double spacing;
  /**
   * The distance, in points, between a plane of secondary sources and the layer that it serves.
   */
  double gap;
  /**
   * The step of the tables' grids, in points of the medium.
   */
  double table_step;
  /**
   * The root mean square error measured in the worst table's traveltimes. Times omega, it is the
   * phase in radians that a layer may lose.
   */
  double traveltime_error;
  /**
   * The fraction of the worst table's points at which the rays have not converged.
   */
  double unconverged;
} swt_green_info;
#endif

#if defined(SWT_HOSTED)
/**
 * The grid and the accuracy of `swt_green_fields_c64`. Call `swt_green_field_options_init`, then
 * set whatever differs. A number left at 0 takes its default.
 */
typedef struct swt_green_field_options {
  /**
   * The bytes of this struct, as `swt_green_field_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The parts into which the field's grid divides each step of the medium's; 1 by default.
   */
  size_t refinement;
  /**
   * The Chebyshev points along a box of sources, from 2 to 24; by default the cheapest number.
   */
  size_t order;
  /**
   * The relative l2 error of each butterfly against its direct sum; 1e-3 by default.
   */
  double tolerance;
} swt_green_field_options;
#endif

#if defined(SWT_HOSTED)
/**
 * The work and the accuracy of one call of `swt_green_fields_c64`.
 */
typedef struct swt_green_report {
  /**
   * The layers that were filled from a plane, over all frequencies and kinds of wave.
   */
  size_t layers;
  /**
   * The greatest relative l2 error of any butterfly against its direct sum, at sampled targets.
   */
  double measured_error;
  /**
   * The work of the Huygens sums, in evaluations of their kernel.
   */
  double terms;
  /**
   * The evaluations of the kernel that direct Huygens sums would have taken.
   */
  double direct_terms;
  /**
   * The root mean square error that the sweeps left in the source's own traveltimes.
   */
  double traveltime_error;
  /**
   * Of the points that the source's own rays serve, the fraction at which those have not
   * converged, as where two arrivals meet. The field is unreliable there.
   */
  double unconverged;
  /**
   * The fraction of the field's points that lie outside the mask of
   * `swt_green_fields_with_mask_c64`, at the worst frequency.
   */
  double untrusted;
} swt_green_report;
#endif

#if defined(SWT_HOSTED)
/**
 * How the Helmholtz equation is solved: one of `SWT_HELMHOLTZ_*`.
 */
typedef int swt_helmholtz_method;
#endif

#if defined(SWT_HOSTED)
/**
 * How a sweep passes waves from slab to slab: one of `SWT_SWEEP_*`.
 */
typedef int swt_sweep_form;
#endif

#if defined(SWT_HOSTED)
/**
 * What stands for the rest of the grid at a slab's open side: one of `SWT_TRANSMISSION_*`.
 */
typedef int swt_transmission;
#endif

#if defined(SWT_HOSTED)
/**
 * The finite differences of the Helmholtz equation: one of `SWT_STENCIL_*`.
 */
typedef int swt_stencil;
#endif

#if defined(SWT_HOSTED)
/**
 * Describes a Helmholtz plan. Call `swt_helmholtz_options_init`, then set the extents, `speed`,
 * `spacing` and `omega`. Any other option that is 0 takes its default, unless it says otherwise,
 * and a method ignores the options of the others. The plan borrows none of the arrays.
 */
typedef struct swt_helmholtz_options {
  /**
   * The bytes of this struct, as `swt_helmholtz_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The speed c at each point of the grid, with x fastest. Beyond the grid, it stays as it is on
   * the edge.
   */
  const double *speed;
  /**
   * The points along x.
   */
  size_t nx;
  /**
   * The points along y.
   */
  size_t ny;
  /**
   * The points along z, or 0 in two dimensions.
   */
  size_t nz;
  /**
   * The most iterations of a solve; 500 by default.
   */
  size_t iterations;
  /**
   * The most bytes for building the plan and solving a `batch`; by default there is no limit.
   */
  size_t memory_budget;
  /**
   * The fields of one call that the budget allows for; 1 by default. Any number may be solved.
   */
  size_t batch;
  /**
   * Threads that factor and solve, even one field; 1 by default. No result depends
   * on them.
   */
  size_t threads;
  /**
   * The points of the absorbing layer that are added on each side, from 2 to 1024.
   */
  size_t pml_points;
  /**
   * The points of the absorbing layers between subdomains, from 2 to 1024.
   */
  size_t inner_pml_points;
  /**
   * The slabs, boxes or cells along x; 0 leaves this to the method.
   */
  size_t parts_x;
  /**
   * The slabs, boxes or cells along y; 0 leaves this to the method.
   */
  size_t parts_y;
  /**
   * The slabs, boxes or cells along z; 0 leaves this to the method.
   */
  size_t parts_z;
  /**
   * Slabs or layers follow one another along x for 1, y for 2 and z for 3; by default along the
   * last of the longest axes.
   */
  size_t sweep_axis;
  /**
   * The points by which the boxes of `SWT_HELMHOLTZ_ADDITIVE_DDM` overlap, from 3; 6 by default.
   */
  size_t overlap;
  /**
   * The steps of `SWT_HELMHOLTZ_ADDITIVE_DDM` in one preconditioning; by default the boxes along
   * all axes together.
   */
  size_t steps;
  /**
   * The iterations after which GMRES restarts, up to 1024. Each takes two vectors of scratch.
   */
  size_t restart;
  /**
   * Is told how far the factoring has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * The distance h between points, along every axis, in the speed's unit of length.
   */
  double spacing;
  /**
   * The angular frequency, in radians per unit of time. Time goes as exp(-i omega t).
   */
  double omega;
  /**
   * The relative l2 residual at which a solve stops; 1e-6 by default.
   */
  double tolerance;
  /**
   * The strength C of an absorbing layer of width w, whose damping at depth t is (C/w)(t/w)^2.
   * It has the speed's unit.
   */
  double pml_strength;
  /**
   * For `SWT_SWEEP_BLOCK_LU` and the additive sweep: their slabs are built for omega + i damping.
   */
  double damping;
  /**
   * The relative error allowed in a sweep's fronts as Kronecker products, or in the Green's
   * matrices of polarized traces. 0 keeps them dense. The default is -1, which leaves it to the
   * library.
   */
  double compression;
  /**
   * The speed of incident fields, and around a Lippmann-Schwinger scatterer. By default it is
   * that on the grid's edge, which must then be constant to 1%.
   */
  double background_speed;
  /**
   * How the equation is solved. The default is `SWT_HELMHOLTZ_AUTO`.
   */
  swt_helmholtz_method method;
  /**
   * How `SWT_HELMHOLTZ_SWEEP` passes waves from slab to slab. The default is
   * `SWT_SWEEP_BLOCK_LU`.
   */
  swt_sweep_form form;
  /**
   * The condition on the open sides of the slabs of `SWT_HELMHOLTZ_SWEEP`. The default is
   * `SWT_TRANSMISSION_PML`.
   */
  swt_transmission transmission;
  /**
   * If not 0, `SWT_HELMHOLTZ_ADDITIVE_DDM` is a solver by itself, with each step an iteration.
   */
  int without_gmres;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
  /**
   * The quality factor Q, from 1, which makes the wavenumber (omega/c)(1 + i/(2Q)).
   */
  const double *quality;
  /**
   * The values in `quality`: one for all points, or one for each. The default, 0, means no attenuation.
   */
  size_t quality_len;
  /**
   * The density rho in -rho div(grad(u) / rho), in any unit.
   */
  const double *density;
  /**
   * The values in `density`: one for all points, or one for each. The default, 0, means a constant one.
   */
  size_t density_len;
  /**
   * The distance between points along x, in place of `spacing`. None may exceed 100 times another.
   */
  double spacing_x;
  /**
   * The distance between points along y, in place of `spacing`.
   */
  double spacing_y;
  /**
   * The distance between points along z, in place of `spacing`.
   */
  double spacing_z;
  /**
   * The finite differences. The default is `SWT_STENCIL_STANDARD`.
   */
  swt_stencil stencil;
  /**
   * Unless 0, the field is zero on the first points along x, as pressure is at the surface of the sea.
   */
  int free_surface;
  /**
   * Unless 0, `SWT_HELMHOLTZ_POLARIZED_TRACES` iterates on polarized traces between the cells of a layer
   * too. By default it factors that system, which solves sooner.
   */
  int inner_traces;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved_end;
  /**
   * The squared refractive index n^2, which makes the squared wavenumber n^2 (omega/c)^2. It may be zero
   * or negative, as past a plasma's cut-off. Only `SWT_HELMHOLTZ_LIPPMANN_SCHWINGER` takes it, and the
   * other methods refuse it. Without a `background_speed` it must be 1 on the grid's edge, to 2%.
   */
  const double *squared_index;
  /**
   * The values in `squared_index`: one for each point. The default, 0, means that it is 1 everywhere.
   */
  size_t squared_index_len;
} swt_helmholtz_options;
#endif

#if defined(SWT_HOSTED)
/**
 * The method of a Helmholtz plan, its sizes, and the accuracy to expect.
 */
typedef struct swt_helmholtz_info {
  /**
   * The points of the grid, and so of a field.
   */
  size_t points;
  /**
   * The points of the absorbing layer that are added on each side of the grid.
   */
  size_t pml_points;
  /**
   * The number of subdomains whose matrices are factored.
   */
  size_t subdomains;
  /**
   * The bytes of the plan. An estimate takes nothing as compressed.
   */
  size_t stored_bytes;
  /**
   * The most bytes in use while building the plan or solving a batch, which `memory_budget`
   * limits.
   */
  size_t estimated_bytes;
  /**
   * The relative l2 residual at which a solve stops.
   */
  double tolerance;
  /**
   * The speed of incident fields, if it was given or the speed on the grid's edge is constant;
   * else 0.
   */
  double background_speed;
  /**
   * The method that was asked for, or chosen.
   */
  swt_helmholtz_method method;
  /**
   * Reserved for later versions; always 0.
   */
  int reserved;
  /**
   * The error of phase, in radians, to expect of a wave that crosses the grid. While it is small,
   * it is also that wave's relative error, whatever the residual.
   */
  double phase_error;
} swt_helmholtz_info;
#endif

/**
 * How an iterative solution of A x = b ended.
 */
typedef struct swt_convergence {
  /**
   * The relative residual |b - A x| / |b|, or 0 if b is zero.
   */
  double residual;
  /**
   * The iterations that were taken.
   */
  size_t iterations;
  /**
   * 1 if the tolerance was met before the iterations ran out, else 0. A solve with 0 here and
   * iterations to spare has stalled: more of them would not help.
   */
  int converged;
} swt_convergence;

#if defined(SWT_HOSTED)
/**
 * Where the shots and the receivers lie. Call `swt_survey_options_init`, then set the positions and their
 * numbers.
 *
 * A position is x, y and in three dimensions z: the distances from the grid's first point, in the unit of the
 * spacing. It may lie anywhere within the grid. Data hold one shot after another, with a value for each
 * receiver.
 */
typedef struct swt_survey_options {
  /**
   * The bytes of this struct, as `swt_survey_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The position of each shot's point source.
   */
  const double *sources;
  /**
   * The number of shots.
   */
  size_t nsources;
  /**
   * The position of each receiver; with `receivers_move`, those of one shot after another.
   */
  const double *receivers;
  /**
   * The number of receivers that record one shot.
   */
  size_t nreceivers;
  /**
   * What each shot's unit source is multiplied by, such as its wavelet's spectrum. The default, null, means 1.
   */
  const struct swt_c64 *strengths;
  /**
   * Unless 0, each shot has receivers of its own, as behind a ship. The default is 0.
   */
  int receivers_move;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_survey_options;
#endif

/**
 * What the skeleton of an interpolative decomposition is made of: `SWT_ID_COLUMNS` or
 * `SWT_ID_ROWS`.
 */
typedef int swt_id_side;

/**
 * How the skeleton is found: `SWT_ID_DETERMINISTIC`, `SWT_ID_RANDOMISED` or `SWT_ID_SAMPLED`.
 */
typedef int swt_id_method;

/**
 * The accuracy and the method of an interpolative decomposition. Call `swt_id_options_init`, then
 * set `tolerance`, `max_rank` or both. With neither, the decomposition is exact to rounding.
 */
typedef struct swt_id_options {
  /**
   * The bytes of this struct, as `swt_id_options_init` sets them.
   */
  size_t struct_size;
  /**
   * Without a tolerance, the rank to stop at. With one, the rank past which that counts as
   * unreachable. The default, 0, means no limit.
   */
  size_t max_rank;
  /**
   * The error allowed, in the Frobenius norm and relative to the matrix. The default, 0, sets
   * none.
   */
  double tolerance;
  /**
   * Fixes every random choice: the same seed gives the same result. The default is 0.
   */
  uint64_t seed;
  /**
   * Whether the skeleton is of columns or of rows. The default is `SWT_ID_COLUMNS`.
   */
  swt_id_side side;
  /**
   * How the skeleton is found. The default is `SWT_ID_DETERMINISTIC`.
   */
  swt_id_method method;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_id_options;

/**
 * The rank and the error of an interpolative decomposition.
 */
typedef struct swt_id_outcome {
  /**
   * The columns, or the rows, in the skeleton.
   */
  size_t rank;
  /**
   * The relative error in the Frobenius norm, computed or estimated as the method says.
   */
  double error;
} swt_id_outcome;

/**
 * Describes a Legendre transform. Call `swt_legendre_options_init`, then set `lmax` and whatever
 * else differs.
 */
typedef struct swt_legendre_options {
  /**
   * The bytes of this struct, as `swt_legendre_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The largest degree.
   */
  size_t lmax;
  /**
   * The order, at most `lmax`. The default is 0.
   */
  size_t m;
  /**
   * Threads that build the plan. The default is 1, the calling thread alone.
   */
  size_t threads;
  /**
   * The most bytes that the plan may store. The default, 0, leaves this to the library.
   */
  size_t memory_budget;
  /**
   * Is told how far a build on the heap has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * Reserved for later versions; must be 0.
   */
  size_t reserved;
  /**
   * The relative l2 error allowed. The default, 0, means rounding level.
   */
  double tolerance;
  /**
   * How the Legendre sums are computed. The default is `SWT_METHOD_AUTO`.
   */
  swt_method method;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_legendre_options;

/**
 * How the term of degree l varies with the radius r: one of `SWT_RADIAL_*`.
 */
typedef int swt_radial_law;

/**
 * Describes a spherical harmonic series in three dimensions. Call `swt_point_options_init`, then
 * set `lmax` and whatever else differs. The coefficient of degree l and order m has the index m (2
 * lmax + 1 - m) / 2 + l.
 */
typedef struct swt_point_options {
  /**
   * The bytes of this struct, as `swt_point_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The largest degree.
   */
  size_t lmax;
  /**
   * The largest order, at most `lmax`. The default is `SWT_ALL_ORDERS`.
   */
  size_t mmax;
  /**
   * The least degree that counts. Lower ones keep their places among the coefficients, but count
   * as zero. The default is 0.
   */
  size_t lmin;
  /**
   * What a coefficient means. The default is `SWT_CONVENTION_ORTHONORMAL`.
   */
  swt_convention convention;
  /**
   * How each degree varies with the radius. The default is `SWT_RADIAL_EXTERIOR`.
   */
  swt_radial_law radial_law;
  /**
   * The reference radius R, in the points' unit of length. The default is 1.
   */
  double radius;
  /**
   * The equatorial radius of the ellipsoid of geodetic points. The default is WGS84's, in metres.
   */
  double semi_major_axis;
  /**
   * The flattening of the ellipsoid of geodetic points, from 0 to below 1. The default is
   * WGS84's.
   */
  double flattening;
} swt_point_options;

/**
 * What one field is: one of `SWT_FIELD_*`.
 */
typedef int swt_field_kind;

/**
 * How the spherical harmonics are scaled: one of `SWT_NORMALISATION_*`.
 */
typedef int swt_normalisation;

/**
 * Which stages of a transform run: one of `SWT_STAGE_*`. Between the two lie Fourier coefficients:
 * for each component of a grid, the complex F_m(theta) in F_0 + 2 Re sum F_m exp(i m phi). Their
 * elements are rings, in the grid's order, and their rows are orders.
 */
typedef int swt_stage;

/**
 * Describes the fields in a call: their kind, number, convention and layout. Call
 * `swt_sht_fields_init`, then set whatever differs. For `count`, `iterations` and
 * `condon_shortley` a zero is taken as it is, and not for the default.
 *
 * Strides count reals, and 0 leaves one unset. Each that is unset is the least that fits, in the
 * order listed. No two values may share a place, and each axis must fit whole between the
 * neighbours of any longer stride. Places that the strides skip are left alone.
 */
typedef struct swt_sht_fields {
  /**
   * The bytes of this struct, as `swt_sht_fields_init` sets them.
   */
  size_t struct_size;
  /**
   * The number of fields. The default is 1.
   */
  size_t count;
  /**
   * The spin of `SWT_FIELD_SPIN`. For other kinds it must be 0.
   */
  size_t spin;
  /**
   * On a grid without an exact rule, the most iterations of analysis. The default is 100. With
   * 0, analysis is plain quadrature, and its residual is not measured.
   */
  size_t iterations;
  /**
   * The reals from a coefficient's real part to its imaginary part, or from C to S; if unset, 1.
   */
  size_t coeffs_part_stride;
  /**
   * The reals from one coefficient to the next.
   */
  size_t coeffs_element_stride;
  /**
   * The reals from one order to the next at the same degree. If unset, the coefficients are
   * packed.
   */
  size_t coeffs_row_stride;
  /**
   * The reals from one of a field's sets of coefficients to the next.
   */
  size_t coeffs_component_stride;
  /**
   * The reals from one field's coefficients to the next field's.
   */
  size_t coeffs_field_stride;
  /**
   * The reals from a value's real part to its imaginary part on a complex grid; if unset, 1.
   */
  size_t grid_part_stride;
  /**
   * The reals from one point of a grid to the next.
   */
  size_t grid_element_stride;
  /**
   * The reals from one ring to the next, if all are equally long. If unset, the rings are
   * packed.
   */
  size_t grid_row_stride;
  /**
   * The reals from one of a field's grids to the next.
   */
  size_t grid_component_stride;
  /**
   * The reals from one field's grids to the next field's.
   */
  size_t grid_field_stride;
  /**
   * The radius of the sphere, for gradients, winds and potentials. The default is 1.
   */
  double radius;
  /**
   * The relative residual at which an iterated analysis ends. The default, 0, means the plan's
   * tolerance, and also ends it at a stall, from where it would only magnify what lies above
   * lmax.
   */
  double tolerance;
  /**
   * What each field is. The default is `SWT_FIELD_SCALAR`.
   */
  swt_field_kind kind;
  /**
   * How the harmonics are scaled. The default is `SWT_NORMALISATION_ORTHONORMAL`.
   */
  swt_normalisation normalisation;
  /**
   * Unless 0, the harmonics have the factor (-1)^m. The default is 1.
   */
  int condon_shortley;
  /**
   * Unless 0, each pair of reals is the C and the S of real harmonics, in cos m phi and sin m
   * phi. The default is 0, for the complex a_lm.
   */
  int real_coefficients;
  /**
   * The highest degree that the call uses. The coefficients keep their places; higher ones are
   * ignored on input, and zero on output. The default, 0, means the plan's lmax.
   */
  size_t truncation;
  /**
   * Unless 0, each order m has this many places, for the degrees from m on. So a coefficient lies
   * by m and l - m, and fewer places than lmax + 1 give a rhomboidal truncation. Places past lmax
   * are left alone.
   */
  size_t degrees_per_order;
  /**
   * Unless 0, the points of a grid lie in blocks of this many, whatever their rings.
   */
  size_t grid_block_points;
  /**
   * The reals from one such block to the next; if unset, those of a block with all its fields.
   */
  size_t grid_block_stride;
  /**
   * The order m of `SWT_STAGE_LEGENDRE_ORDER`. For other stages it must be 0.
   */
  size_t order;
  /**
   * Reserved for later versions; must be 0.
   */
  size_t reserved;
  /**
   * Which stages run. The default is `SWT_STAGE_BOTH`.
   */
  swt_stage stage;
  /**
   * Unless 0, the grids hold a vector's horizontal components times sin theta, which is Robert's
   * form.
   */
  int robert_form;
  /**
   * Unless 0, each set of coefficients has an array of its own, for `swt_sht_split_*`.
   */
  int coeffs_split;
  /**
   * Unless 0, each component on the grid has an array of its own, for `swt_sht_split_*`.
   */
  int grid_split;
  /**
   * Unless 0, analysis iterates as HEALPix's own does, by Jacobi's method: each iteration adds the
   * quadrature of the misfit.
   */
  int jacobi;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved_end;
} swt_sht_fields;

/**
 * How the entries of a tile, a rectangle of a matrix, behave: one of `SWT_TILE_*`.
 */
typedef int swt_tile_kind;

/**
 * A callback that judges the tile of `nrows` rows from `row` and `ncols` columns from `col`,
 * counted from 0; it is given the `user` pointer. It returns one of `SWT_TILE_*`, or anything else
 * to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
 */
typedef swt_tile_kind (*swt_tile_classifier)(void *user,
                                             size_t row,
                                             size_t nrows,
                                             size_t col,
                                             size_t ncols);

/**
 * A callback that receives one tile of a partition, with its `kind` and the `user` pointer. The
 * tile has `nrows` rows from `row` and `ncols` columns from `col`, counted from 0. It returns 0,
 * or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
 */
typedef int (*swt_tile_visitor)(void *user,
                                size_t row,
                                size_t nrows,
                                size_t col,
                                size_t ncols,
                                swt_tile_kind kind);

#if defined(SWT_HOSTED)
/**
 * How the Legendre functions of one order are applied: one of `SWT_KERNEL_*`. Later versions may
 * add others.
 */
typedef int swt_kernel;
#endif

#if defined(SWT_HOSTED)
/**
 * What the planner chose for one order, and the estimates that it chose by.
 *
 * Costs are for `batch` fields of doubles, in vector multiply-adds at the processor's peak rate.
 * Orders that share a matrix each bear an equal part of its cost and its bytes.
 */
typedef struct swt_order_choice {
  /**
   * The order that this choice is for.
   */
  uint32_t m;
  /**
   * The cheapest kernel that the method and the budget allow.
   */
  swt_kernel kernel;
  /**
   * The cost of `SWT_KERNEL_RECURRENCE`.
   */
  double recurrence_cost;
  /**
   * The cost of `SWT_KERNEL_PANELS`.
   */
  double panel_cost;
  /**
   * The cost of `SWT_KERNEL_BUTTERFLY`.
   */
  double butterfly_cost;
  /**
   * The bytes that this order's butterfly would take.
   */
  uint64_t butterfly_bytes;
  /**
   * The order whose Legendre functions the kernel applies: `m`, or a lower one.
   */
  uint32_t base_order;
  /**
   * How many orders share those functions; 1 if this order has its own.
   */
  uint32_t sharing_orders;
} swt_order_choice;
#endif

/**
 * The curve along which a gather is summed, as the time t at offset h for an intercept time tau
 * and a slowness p: one of `SWT_MOVEOUT_*`.
 */
typedef int swt_moveout;

/**
 * How Radon sums are computed: `SWT_RADON_AUTO`, `SWT_RADON_DIRECT` or `SWT_RADON_BUTTERFLY`.
 */
typedef int swt_radon_method;

/**
 * Describes a Radon transform. Call `swt_radon_options_init`, then set the offsets, the sampling
 * and the slownesses. The plan keeps none of the arrays.
 */
typedef struct swt_radon_options {
  /**
   * The bytes of this struct, as `swt_radon_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The offset h of each of the `traces`, in any order and any unit.
   */
  const double *offsets;
  /**
   * Null, or for a 3D gather the second component of each trace's offset. The offset h is then
   * the length of that vector.
   */
  const double *cross_offsets;
  /**
   * The traces in a gather.
   */
  size_t traces;
  /**
   * Optional apexes, in the offsets' unit. A panel has rows for each apex a, with h - a in place
   * of the offset h.
   */
  const double *apexes;
  /**
   * The length of `apexes`.
   */
  size_t apexes_len;
  /**
   * The samples in a trace, and in a row of a panel.
   */
  size_t samples;
  /**
   * The number of evenly spaced slownesses p. The default is 1.
   */
  size_t slownesses;
  /**
   * For experts: with `order`, a butterfly of 2^depth boxes along each axis.
   */
  size_t depth;
  /**
   * For experts: with `depth`, the Chebyshev points along each axis of a box, whatever error
   * that gives.
   */
  size_t order;
  /**
   * The time between samples, in seconds.
   */
  double interval;
  /**
   * The time of the first sample, which is also the first intercept time tau, in seconds. The
   * default is 0.
   */
  double start;
  /**
   * The first slowness p, in the unit that the `moveout` states.
   */
  double min_slowness;
  /**
   * The last slowness p, unless there is only one.
   */
  double max_slowness;
  /**
   * The relative l2 error allowed. The default, 0, means close to rounding.
   */
  double tolerance;
  /**
   * The lowest frequency that the data hold, in hertz. The default is 0.
   */
  double min_frequency;
  /**
   * The highest frequency that the data hold, in hertz, which `swt_radon_signal_band_f64` finds.
   * The default, 0, means the Nyquist frequency.
   */
  double max_frequency;
  /**
   * The curve along which a gather is summed. The default is `SWT_MOVEOUT_HYPERBOLIC`.
   */
  swt_moveout moveout;
  /**
   * How the sums are computed. The default is `SWT_RADON_AUTO`.
   */
  swt_radon_method method;
  /**
   * The type of gathers and panels: `SWT_TYPE_F64`, which is the default, or `SWT_TYPE_F32`.
   */
  swt_type data_type;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_radon_options;

/**
 * The method that a Radon plan chose, and its accuracy.
 */
typedef struct swt_radon_info {
  /**
   * The number of apexes; 1 if none was given.
   */
  size_t apexes;
  /**
   * The samples at the start of each row of a panel that are summed directly.
   */
  size_t direct_samples;
  /**
   * The butterfly has 2^depth boxes along its most divided axis; 0 without one.
   */
  size_t depth;
  /**
   * The most Chebyshev points along an axis of the butterfly's boxes; 0 without a butterfly.
   */
  size_t order;
  /**
   * The relative l2 error that was asked for, or the default.
   */
  double tolerance;
  /**
   * The relative error of the butterfly's kernel, measured on sampled boxes; 0 without one.
   */
  double measured_error;
  /**
   * How the sums are computed: `SWT_RADON_DIRECT` or `SWT_RADON_BUTTERFLY`.
   */
  swt_radon_method method;
  /**
   * The type of gathers and panels: `SWT_TYPE_F64` or `SWT_TYPE_F32`.
   */
  swt_type data_type;
} swt_radon_info;

/**
 * Which of the many panels that fit a gather is sought: one of `SWT_INVERSION_*`.
 */
typedef int swt_inversion;

/**
 * How to invert a gather. Call `swt_radon_inversion_options_init`, then set whatever differs. Here
 * a zero is taken as it is, and not for the default.
 */
typedef struct swt_radon_inversion_options {
  /**
   * The bytes of this struct, as `swt_radon_inversion_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The most iterations of each least-squares solution. The default is 20.
   */
  size_t iterations;
  /**
   * The weighted solutions after the first in a sparse inversion, at most 100. The default is 3.
   */
  size_t reweightings;
  /**
   * Reserved for later versions; must be 0.
   */
  size_t reserved;
  /**
   * The damping lambda, as a multiple of sqrt(traces * slownesses * apexes), from 0 to 1000. The
   * default is 0.01; noisier data want more.
   */
  double damping;
  /**
   * The relative residual or gradient at which a solution ends early. The default is 1e-3.
   */
  double tolerance;
  /**
   * The least p of the multiples, in the plan's unit. Demultiple needs it or
   * `multiples_cut` set. Inversion ignores every `multiples_*` option.
   */
  double multiples_min_slowness;
  /**
   * The greatest p of the multiples. The default is infinite.
   */
  double multiples_max_slowness;
  /**
   * The earliest tau of the multiples, in seconds. The default is minus infinity.
   */
  double multiples_start;
  /**
   * Which panel is sought. The default is `SWT_INVERSION_SPARSE`.
   */
  swt_inversion kind;
  /**
   * Unless 0, exact zeros at either end of a trace are a mute: they are not fitted, and
   * demultiple leaves them zero. The default is 1.
   */
  int keep_mutes;
  /**
   * The width in p, centred on the multiples' least p, over which the share that is subtracted
   * rises from 0 to 1 as a raised cosine. The default, 0, is a sharp cut.
   */
  double multiples_taper;
  /**
   * A least p that varies with time, in place of `multiples_min_slowness`: pairs of tau, in
   * seconds and rising, and p. It is linear between these knots, and constant beyond them.
   */
  const double *multiples_cut;
  /**
   * The pairs in `multiples_cut`. The default is 0.
   */
  size_t multiples_cut_knots;
} swt_radon_inversion_options;

/**
 * Describes a plan for scattered points. Call `swt_scattered_options_init`, then set `lmax` and
 * whatever else differs.
 */
typedef struct swt_scattered_options {
  /**
   * The bytes of this struct, as `swt_scattered_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The largest degree.
   */
  size_t lmax;
  /**
   * The largest order, at most `lmax`. The default is `SWT_ALL_ORDERS`.
   */
  size_t mmax;
  /**
   * Reserved for later versions; must be 0.
   */
  size_t reserved;
  /**
   * The relative l2 error allowed. The default, 0, means the best accuracy.
   */
  double tolerance;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved_code;
} swt_scattered_options;

#if defined(SWT_HOSTED)
/**
 * Describes the curves that scatter. Call `swt_scattering_options_init`, then set the vertices and
 * the wavelength. The plan keeps neither array.
 */
typedef struct swt_scattering_options {
  /**
   * The bytes of this struct, as `swt_scattering_options_init` sets them.
   */
  size_t struct_size;
  /**
   * 2 * nvertices numbers: x and y of each vertex, in order along each curve. A closed curve
   * repeats its first vertex.
   */
  const double *vertices;
  /**
   * The number of vertices, over all curves.
   */
  size_t nvertices;
  /**
   * For each curve, how many of the vertices it has: at least 2.
   */
  const size_t *curves;
  /**
   * The length of `curves`. The default, 0, means that all vertices form one curve.
   */
  size_t ncurves;
  /**
   * The most iterations of a solve. The default, 0, means 1000.
   */
  size_t iterations;
  /**
   * The most bytes that the compressed matrix may take. The default, 0, means no limit.
   */
  size_t memory_budget;
  /**
   * Threads for the build and for fields at points. The default is 1, the calling thread alone.
   */
  size_t threads;
  /**
   * Is told how far the build has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * The wavelength, in the vertices' unit.
   */
  double wavelength;
  /**
   * Cuts each segment into equal parts, so that a wavelength holds at least so many, from 2 up.
   * The default, 0, keeps the segments, and none may then be longer than half a wavelength.
   */
  double segments_per_wavelength;
  /**
   * The relative l2 residual at which a solve stops. The default, 0, means 1e-5.
   */
  double tolerance;
  /**
   * The error allowed in the compressed matrix, relative to its diagonal in the Frobenius norm.
   * The default, 0, means the `tolerance`.
   */
  double matrix_tolerance;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_scattering_options;
#endif

#if defined(SWT_HOSTED)
/**
 * The size and accuracy of a compressed impedance matrix.
 */
typedef struct swt_scattering_info {
  /**
   * The number of segments after any subdivision, which is that of the unknown currents.
   */
  size_t segments;
  /**
   * The bytes of the matrix, which is also its own preconditioner.
   */
  size_t stored_bytes;
  /**
   * The largest rank within a butterfly.
   */
  size_t max_rank;
  /**
   * The relative l2 residual at which a solve stops.
   */
  double tolerance;
  /**
   * The error allowed in the compressed matrix, relative to its diagonal.
   */
  double matrix_tolerance;
  /**
   * The matrix's error on sampled rows and columns of every block, relative to its diagonal.
   */
  double measured_error;
} swt_scattering_info;
#endif

#if defined(SWT_HOSTED)
/**
 * How a step combines the free motion with the potentials: one of `SWT_SPLITTING_*`.
 */
typedef int swt_splitting;
#endif

#if defined(SWT_HOSTED)
/**
 * Describes a Schrodinger plan, which keeps no array of the caller's. Call
 * `swt_schrodinger_options_init`, then set the extents, `spacing`, `hbar` and `step`.
 */
typedef struct swt_schrodinger_options {
  /**
   * The bytes of this struct, as `swt_schrodinger_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The potential V at each point, with the first axis fastest; null, the default, for none.
   */
  const double *potential;
  /**
   * The points along the axis that runs fastest, at least 2.
   */
  size_t nx;
  /**
   * The points along the second axis; 0, the default, if there is none.
   */
  size_t ny;
  /**
   * The points along the third axis; 0, the default, if there is none.
   */
  size_t nz;
  /**
   * The distance between points, along every axis.
   */
  double spacing;
  /**
   * The reduced Planck constant. The mass is 1.
   */
  double hbar;
  /**
   * The time of a step, which must exceed that of `swt_schrodinger_least_step`.
   */
  double step;
  /**
   * The strength g of the interaction, which is negative for attraction; 0 by default.
   */
  double coupling;
  /**
   * The standard deviation of the interaction's kernel K, in the unit of `spacing`: at least 2.5
   * spacings, or by default 0 for the local equation.
   */
  double kernel_width;
  /**
   * How a step combines the free motion with the potentials. The default is
   * `SWT_SPLITTING_STRANG`.
   */
  swt_splitting splitting;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_schrodinger_options;
#endif

/**
 * Describes a sparse Fourier transform. Call `swt_sparse_fourier_options_init`, then set `dim`,
 * `n` and the points. The plan keeps neither array.
 */
typedef struct swt_sparse_fourier_options {
  /**
   * The bytes of this struct, as `swt_sparse_fourier_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The sources k_j: nsources * dim coordinates, those of each point adjacent.
   */
  const double *sources;
  /**
   * The number of sources.
   */
  size_t nsources;
  /**
   * The targets x_i: ntargets * dim coordinates, those of each point adjacent.
   */
  const double *targets;
  /**
   * The number of targets.
   */
  size_t ntargets;
  /**
   * The coordinates of a point: 1, 2 or 3.
   */
  size_t dim;
  /**
   * The side of the domain: every coordinate lies from 0 to `n`.
   */
  size_t n;
  /**
   * For experts: from 2 to 16 equivalent sources along an axis of a box, whatever error that
   * gives. The default, 0, means that the tolerance decides.
   */
  size_t order;
  /**
   * The relative l2 error allowed. The default, 0, means the best accuracy.
   */
  double tolerance;
  /**
   * The type of the vectors: `SWT_TYPE_C64`, which is the default, or `SWT_TYPE_C32`.
   */
  swt_type data_type;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_sparse_fourier_options;

/**
 * The method that a sparse Fourier plan chose, and its accuracy.
 */
typedef struct swt_sparse_fourier_info {
  /**
   * The equivalent sources along each axis of a box; 0 if the sum is direct.
   */
  size_t order;
  /**
   * How often the boxes are halved between the first level and the last.
   */
  size_t levels;
  /**
   * The relative l2 error that was asked for, or the default.
   */
  double tolerance;
  /**
   * The root mean square error of sampled entries of the kernel; 0 if the sum is direct.
   */
  double measured_error;
} swt_sparse_fourier_info;

/**
 * The size and accuracy of what a plan stores. A plan that stores no blocks reports zeros.
 */
typedef struct swt_summary {
  /**
   * The number of blocks that are stored entry by entry.
   */
  size_t dense_blocks;
  /**
   * The number of blocks that are stored as a product of two thin matrices.
   */
  size_t low_rank_blocks;
  /**
   * The number of blocks that are stored as a butterfly, a product of more than two sparse
   * factors.
   */
  size_t butterfly_blocks;
  /**
   * Stored matrix entries, each of which costs one multiply-add for a vector.
   */
  size_t entries;
  /**
   * The most factors in a block.
   */
  size_t max_factors;
  /**
   * The largest rank within the low-rank and butterfly blocks.
   */
  size_t max_rank;
  /**
   * The relative l2 error that was asked for; zero if a rank was asked for instead.
   */
  double tolerance;
  /**
   * The relative l2 error found when the plan was built.
   */
  double measured_error;
  /**
   * 1 if every entry had a part in `measured_error`. 0 if that comes from a sample, or the plan
   * was saved without this record.
   */
  int measured_on_all_entries;
  /**
   * Reserved for later versions; always 0.
   */
  int reserved;
} swt_summary;

#if defined(SWT_HOSTED)
/**
 * The order, the sizes and the accuracy of a symbol a(x, xi).
 */
typedef struct swt_symbol_info {
  /**
   * The axes of the point x and of the frequency xi: 1 or 2.
   */
  size_t dim;
  /**
   * The highest frequency along an axis.
   */
  size_t band;
  /**
   * The most Fourier modes in x at any frequency.
   */
  size_t modes;
  /**
   * The number of frequencies at which the symbol was computed. The others are interpolated.
   */
  size_t samples;
  /**
   * The bytes that the symbol stores.
   */
  size_t stored_bytes;
  /**
   * The symbol grows like |xi| to this power.
   */
  double order;
  /**
   * The relative error that each operation on the symbol may add.
   */
  double tolerance;
  /**
   * The relative error of interpolation, measured at the frequencies where the symbol was
   * computed.
   */
  double measured_error;
} swt_symbol_info;
#endif

#if defined(SWT_HOSTED)
/**
 * Where in the complex plane the values of a symbol lie, as far as samples show.
 */
typedef struct swt_ellipticity {
  /**
   * The greatest angle of a value from the positive axis, in radians.
   */
  double angle;
  /**
   * A multiple of the identity whose addition gives an inverse and a square root; 0 if none does.
   */
  double shift;
  /**
   * 1 if the values keep within one half plane, and at each |xi| within a factor of 1000; else
   * 0.
   */
  int is_elliptic;
  /**
   * Reserved for later versions; always 0.
   */
  int reserved;
} swt_ellipticity;
#endif

#if defined(SWT_HOSTED)
/**
 * Describes a symbol, and all that is derived from it. Call `swt_symbol_options_init`, then set
 * `dim` and `band`.
 */
typedef struct swt_symbol_options {
  /**
   * The bytes of this struct, as `swt_symbol_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The axes of the point x and of the frequency xi: 1 or 2.
   */
  size_t dim;
  /**
   * The highest frequency along an axis. A grid may have twice as many points.
   */
  size_t band;
  /**
   * Threads for each operation on the symbol; 1 by default. No result depends on them.
   */
  size_t threads;
  /**
   * The relative error that each operation may add, from 1e-10. The default, 0, means 1e-5.
   */
  double tolerance;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_symbol_options;
#endif

#if defined(SWT_HOSTED)
/**
 * A callback that writes a symbol a(x, xi) at several points and one frequency. It returns 0, or
 * anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. Where the option `threads`
 * exceeds 1, several threads call it at once. It may not throw or `longjmp` out.
 *
 * - `user`: the pointer that was given with the callback.
 * - `dim`: the number of axes.
 * - `x` (in): `nx` points. Coordinate a of point i is at i + nx * a.
 * - `xi` (in): the frequency, `dim` whole numbers. It may lie past the band.
 * - `values` (out): `nx` values, one for each point.
 */
typedef int (*swt_symbol_function)(void *user,
                                   size_t dim,
                                   const double *x,
                                   size_t nx,
                                   const double *xi,
                                   struct swt_c64 *values);
#endif

#if defined(SWT_HOSTED)
/**
 * How to compress an operator as a tensor butterfly. Call `swt_tensor_options_init`, then set
 * whatever differs.
 */
typedef struct swt_tensor_options {
  /**
   * The bytes of this struct, as `swt_tensor_options_init` sets them.
   */
  size_t struct_size;
  /**
   * For experts: the most points of the longest axis in a leaf. The default, 0, means the size
   * at which sampled ranks promise the least memory.
   */
  size_t leaf_size;
  /**
   * For experts: the points that stand for a box in each decomposition, beside its corners. By
   * default, 0, they grow until random points confirm the result.
   */
  size_t proxies;
  /**
   * Threads that build the plan. The default is 1, the calling thread alone.
   */
  size_t threads;
  /**
   * The most bytes that the plan may store. The default, 0, leaves this to the library.
   */
  size_t memory_budget;
  /**
   * Is told how far the build has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * Reserved for later versions; must be 0.
   */
  size_t reserved;
  /**
   * The relative l2 error allowed in a product with a random vector. The default, 0, means
   * 1e-12, or 1e-5 in single precision.
   */
  double tolerance;
  /**
   * Fixes the random samples: the same seed gives the same plan. The default is 0.
   */
  uint64_t seed;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved_code;
  /**
   * Which entries the new plan is compared with. The default is `SWT_VERIFICATION_AUTO`.
   */
  swt_verification verification;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved_end;
  /**
   * Unless 0, each axis's indices are grouped by their lowest bits, which gives a discrete
   * Fourier transform ranks of 1. Vectors and `fill` keep their order. The default is 0.
   */
  int bit_reversal;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved_flag;
} swt_tensor_options;
#endif

#if defined(SWT_HOSTED)
/**
 * What the speed c and the quality factor Q of a medium mean: one of `SWT_ATTENUATION_*`.
 */
typedef int swt_attenuation;
#endif

#if defined(SWT_HOSTED)
/**
 * Describes the medium of `swt_traveltime_f64`. Call `swt_traveltime_options_init`, then set `speed`,
 * the extents and `spacing`.
 */
typedef struct swt_traveltime_options {
  /**
   * The bytes of this struct, as `swt_traveltime_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The speed c at each point, with the first axis fastest. It must be positive, and for
   * amplitudes and directions also smooth.
   */
  const double *speed;
  /**
   * The points along the axis that runs fastest, at least 8.
   */
  size_t nx;
  /**
   * The points along the second axis, at least 8.
   */
  size_t ny;
  /**
   * The points along the third axis; 0, the default, if there is none.
   */
  size_t nz;
  /**
   * The distance between points, along every axis, in the speed's unit of length.
   */
  double spacing;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Non-zero leaves out the sweeps of fifth order, which take most of the time in a smooth medium.
   * Amplitudes and directions need them.
   */
  int second_order;
  /**
   * The quality factor Q, from 0.01 to infinity. `swt_traveltime_complex_c64` gives the times of
   * such a medium, and the other functions their real part.
   */
  const double *quality;
  /**
   * The values in `quality`: one for all points, or one for each. The default, 0, means no
   * attenuation.
   */
  size_t quality_len;
  /**
   * What the speed and Q mean. The default is `SWT_ATTENUATION_VISCOACOUSTIC`.
   */
  swt_attenuation attenuation;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_traveltime_options;
#endif

#if defined(SWT_HOSTED)
/**
 * Which scheme gave the tables of `swt_traveltime_with_report_f64`.
 */
typedef struct swt_traveltime_report {
  /**
   * The points whose time is of fifth order.
   */
  size_t fifth_order_points;
  /**
   * The points whose time is that of fast marching, of second order.
   */
  size_t second_order_points;
  /**
   * The sweeps that the times took; 0 if the medium is too rough for them, or none were wanted.
   */
  size_t sweeps;
  /**
   * The points whose amplitude has not converged, and is given as 0.
   */
  size_t unknown_amplitudes;
  /**
   * The points whose direction has not converged, and is given as 0.
   */
  size_t unknown_directions;
  /**
   * The points whose imaginary time is of fifth order; at the others it is of second.
   */
  size_t fifth_order_imaginary_points;
} swt_traveltime_report;
#endif

#if defined(SWT_HOSTED)
/**
 * Describes a wave propagator, which does not keep the speed. Call `swt_wave_options_init`, then
 * set `speed` and `n`. A number left at 0 takes its default.
 */
typedef struct swt_wave_options {
  /**
   * The bytes of this struct, as `swt_wave_options_init` sets them.
   */
  size_t struct_size;
  /**
   * The speed c at each of the n * n points. Point (i, j) lies at (i, j) / n, and is stored at
   * i + n j.
   */
  const double *speed;
  /**
   * The points along each side of the periodic unit square.
   */
  size_t n;
  /**
   * The highest frequency along an axis that data may hold before any step; by default just
   * under 3n/8. It may exceed n/2, for waves that are refracted to more than the grid resolves.
   */
  size_t band;
  /**
   * Threads that build the plan; 1 by default. No result depends on them.
   */
  size_t threads;
  /**
   * Is told how far the build has come, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * The time of one step; by default the `usual_step` of `swt_wave_limits`.
   */
  double step;
  /**
   * The relative l2 error that a step may add, from 1e-8 to 0.1; 1e-4 by default.
   */
  double tolerance;
  /**
   * The instruction set. The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Reserved for later versions; must be 0.
   */
  int reserved;
} swt_wave_options;
#endif

#if defined(SWT_HOSTED)
/**
 * The step, the band, the sizes and the accuracy of a wave propagator.
 */
typedef struct swt_wave_info {
  /**
   * The points along each side of the grid.
   */
  size_t n;
  /**
   * The highest frequency along an axis that data may hold before any step.
   */
  size_t band;
  /**
   * The terms into which the amplitude was separated, for frequencies |xi| above 12.
   */
  size_t amplitude_terms;
  /**
   * The number of angular wedges into which the frequencies are divided.
   */
  size_t wedges;
  /**
   * The most separated terms in any wedge.
   */
  size_t wedge_terms;
  /**
   * The bytes of a saved plan.
   */
  size_t stored_bytes;
  /**
   * The bytes that the plan takes in memory.
   */
  size_t resident_bytes;
  /**
   * The time of a step.
   */
  double step;
  /**
   * The relative l2 error that a step may add.
   */
  double tolerance;
  /**
   * The relative l2 error measured in one step of a dozen plane waves from all over the band.
   */
  double measured_error;
} swt_wave_info;
#endif

#if defined(SWT_HOSTED)
/**
 * The time steps that a medium allows a wave propagator.
 */
typedef struct swt_wave_steps {
  /**
   * The time at which a plane wave first forms a caustic; 0 if none does before a wave crosses
   * the square twice.
   */
  double caustic;
  /**
   * The longest step that is accepted: a tube of rays then keeps half its width.
   */
  double longest_step;
  /**
   * The default step, which is shorter than `longest_step` and much quicker to plan.
   */
  double usual_step;
  /**
   * The band that was asked for, or the default.
   */
  size_t band;
} swt_wave_steps;
#endif

#if defined(SWT_HOSTED)
/**
 * The values of the option `band` that some initial data need, at the options' tolerance.
 */
typedef struct swt_wave_bands {
  /**
   * The data's highest frequency along an axis.
   */
  size_t present;
  /**
   * A band that holds the data for one step.
   */
  size_t one_step;
  /**
   * A band that holds the data for any number of steps, however the medium refracts them.
   */
  size_t lasting;
} swt_wave_bands;
#endif

#if defined(SWT_HOSTED)
/**
 * A butterfly of interpolative decompositions, at quasi-linear cost.
 */
#define SWT_ALGORITHM_INTERPOLATIVE 0
#endif

#if defined(SWT_HOSTED)
/**
 * The matrix is stored as one low-rank product, found by random sampling at linear cost.
 */
#define SWT_ALGORITHM_LOW_RANK 1
#endif

#if defined(SWT_HOSTED)
/**
 * A butterfly of singular value decompositions: slower to build, with the least ranks.
 */
#define SWT_ALGORITHM_SINGULAR_VALUES 2
#endif

#if defined(SWT_HOSTED)
/**
 * A new plan is compared with all entries if there are at most 2^25, or at most four times as many
 * as the build has read. Otherwise it is compared with a sample.
 */
#define SWT_VERIFICATION_AUTO 0
#endif

#if defined(SWT_HOSTED)
/**
 * A new plan is compared with all entries, at any size.
 */
#define SWT_VERIFICATION_ALL_ENTRIES 1
#endif

#if defined(SWT_HOSTED)
/**
 * A new plan is compared with a sample of entries, which suits costly ones. The sample can miss an
 * isolated entry or a small patch.
 */
#define SWT_VERIFICATION_SAMPLE 2
#endif

/**
 * The forward Fourier transform: output k is the sum over j of input j times exp(-2 pi i j k /
 * len).
 */
#define SWT_FORWARD -1

/**
 * The backward Fourier transform: output j is the sum over k of input k times exp(+2 pi i j k /
 * len), and is not divided by len.
 */
#define SWT_BACKWARD 1

/**
 * The direct sum or the butterfly, whichever is estimated to be faster.
 */
#define SWT_FIO_AUTO 0

/**
 * The operator is summed term by term, exactly to rounding, however rough its kernel.
 */
#define SWT_FIO_DIRECT 1

/**
 * The operator is applied by the butterfly algorithm, which needs an `n` of at least 16.
 */
#define SWT_FIO_BUTTERFLY 2

#if defined(SWT_HOSTED)
/**
 * The potential is V = (GM / R) f, and the field is its gradient.
 */
#define SWT_MODEL_GRAVITY 0
#endif

#if defined(SWT_HOSTED)
/**
 * The potential is V = R f, and the field is minus its gradient.
 */
#define SWT_MODEL_MAGNETIC 1
#endif

#if defined(SWT_HOSTED)
/**
 * The potential V.
 */
#define SWT_QUANTITY_POTENTIAL 0
#endif

#if defined(SWT_HOSTED)
/**
 * The field's northward component, X.
 */
#define SWT_QUANTITY_NORTH 1
#endif

#if defined(SWT_HOSTED)
/**
 * The field's eastward component, Y.
 */
#define SWT_QUANTITY_EAST 2
#endif

#if defined(SWT_HOSTED)
/**
 * The field's component down along the ellipsoid's normal, Z.
 */
#define SWT_QUANTITY_DOWN 3
#endif

#if defined(SWT_HOSTED)
/**
 * The length H of the field's horizontal part.
 */
#define SWT_QUANTITY_HORIZONTAL 4
#endif

#if defined(SWT_HOSTED)
/**
 * The field's length F.
 */
#define SWT_QUANTITY_TOTAL 5
#endif

#if defined(SWT_HOSTED)
/**
 * The field's angle D east of north, in degrees.
 */
#define SWT_QUANTITY_DECLINATION 6
#endif

#if defined(SWT_HOSTED)
/**
 * The field's angle I below the horizontal, in degrees.
 */
#define SWT_QUANTITY_INCLINATION 7
#endif

#if defined(SWT_HOSTED)
/**
 * Gravity: the length of the gradient of W.
 */
#define SWT_QUANTITY_GRAVITY 8
#endif

#if defined(SWT_HOSTED)
/**
 * The disturbing potential T = W - U.
 */
#define SWT_QUANTITY_DISTURBING_POTENTIAL 9
#endif

#if defined(SWT_HOSTED)
/**
 * T / gamma, by Bruns's formula.
 */
#define SWT_QUANTITY_HEIGHT_ANOMALY 10
#endif

#if defined(SWT_HOSTED)
/**
 * The height above the ellipsoid at which W is the ellipsoid's own U, or NaN where there is none.
 * The option `height` must be 0.
 */
#define SWT_QUANTITY_GEOID 11
#endif

#if defined(SWT_HOSTED)
/**
 * Gravity less gamma.
 */
#define SWT_QUANTITY_GRAVITY_DISTURBANCE 12
#endif

#if defined(SWT_HOSTED)
/**
 * Molodensky's free-air anomaly: gravity, less gamma at the height where U is the point's W.
 */
#define SWT_QUANTITY_GRAVITY_ANOMALY 13
#endif

#if defined(SWT_HOSTED)
/**
 * The anomaly in spherical approximation, -dT/dr - 2 T / r.
 */
#define SWT_QUANTITY_SPHERICAL_ANOMALY 14
#endif

#if defined(SWT_HOSTED)
/**
 * The direct method, unless the grid is large or that is over budget; then a sweep.
 */
#define SWT_HELMHOLTZ_AUTO 0
#endif

#if defined(SWT_HOSTED)
/**
 * The direct method: a sparse factorization of the whole grid.
 */
#define SWT_HELMHOLTZ_DIRECT 1
#endif

#if defined(SWT_HOSTED)
/**
 * A sweeping preconditioner, which runs forward and back through slabs of the grid. The options
 * `form` and `transmission` choose its kind.
 */
#define SWT_HELMHOLTZ_SWEEP 2
#endif

#if defined(SWT_HOSTED)
/**
 * The additive sweeping preconditioner: waves leave each slab in both directions, independently.
 */
#define SWT_HELMHOLTZ_ADDITIVE_SWEEP 3
#endif

#if defined(SWT_HOSTED)
/**
 * Additive domain decomposition: overlapping boxes pass sources to all their neighbours at each
 * step.
 */
#define SWT_HELMHOLTZ_ADDITIVE_DDM 4
#endif

#if defined(SWT_HOSTED)
/**
 * The method of polarized traces, which iterates on the up- and down-going waves between layers
 * that are cut into cells.
 */
#define SWT_HELMHOLTZ_POLARIZED_TRACES 5
#endif

#if defined(SWT_HOSTED)
/**
 * The Lippmann-Schwinger integral equation of a two-dimensional scatterer in a constant medium, to
 * fourth order.
 */
#define SWT_HELMHOLTZ_LIPPMANN_SCHWINGER 6
#endif

#if defined(SWT_HOSTED)
/**
 * A block LU sweep: each slab is open behind and closed ahead. With a PML this is the moving-PML
 * preconditioner.
 */
#define SWT_SWEEP_BLOCK_LU 0
#endif

#if defined(SWT_HOSTED)
/**
 * A Schwarz sweep: each slab is open on both sides, and corrects the residual within it.
 */
#define SWT_SWEEP_SCHWARZ 1
#endif

#if defined(SWT_HOSTED)
/**
 * A source transfer sweep: sources are moved forward through overlapping slabs.
 */
#define SWT_SWEEP_SOURCE_TRANSFER 2
#endif

#if defined(SWT_HOSTED)
/**
 * A single-layer sweep: one layer of sources stands for the wave that enters a slab.
 */
#define SWT_SWEEP_SINGLE_LAYER 3
#endif

#if defined(SWT_HOSTED)
/**
 * A slab's open side has a thin absorbing layer (PML).
 */
#define SWT_TRANSMISSION_PML 0
#endif

#if defined(SWT_HOSTED)
/**
 * A slab's open side has an impedance condition, which absorbs waves that meet it squarely. It
 * takes less memory than a PML, and more iterations.
 */
#define SWT_TRANSMISSION_IMPEDANCE 1
#endif

#if defined(SWT_HOSTED)
/**
 * A slab's open side has the dense Schur complement, with which one sweep is a direct solve.
 */
#define SWT_TRANSMISSION_EXACT 2
#endif

#if defined(SWT_HOSTED)
/**
 * Five points in two dimensions and seven in three, of second order. Over ten wavelengths it needs about 30
 * points in each.
 */
#define SWT_STENCIL_STANDARD 0
#endif

#if defined(SWT_HOSTED)
/**
 * Nine points in two dimensions and 27 in three, whose weights follow the local wavelength. It needs 4 to 6
 * points in each.
 */
#define SWT_STENCIL_COMPACT 1
#endif

/**
 * The skeleton is a few columns, which give the other columns.
 */
#define SWT_ID_COLUMNS 0

/**
 * The skeleton is a few rows, which give the other rows.
 */
#define SWT_ID_ROWS 1

/**
 * The skeleton comes from a pivoted QR of the whole matrix. The error is computed.
 */
#define SWT_ID_DETERMINISTIC 0

/**
 * The skeleton comes from a pivoted QR of a random sketch. A second sketch estimates the error.
 */
#define SWT_ID_RANDOMISED 1

/**
 * The skeleton comes from a pivoted QR of the rows nearest to Chebyshev points, at linear cost.
 * Random rows estimate the error, so a feature confined to a few rows can be missed.
 */
#define SWT_ID_SAMPLED 2

/**
 * The tile's entries oscillate throughout.
 */
#define SWT_TILE_OSCILLATORY 0

/**
 * The tile's entries do not oscillate.
 */
#define SWT_TILE_SMOOTH 1

/**
 * The boundary between oscillatory and smooth entries passes through the tile.
 */
#define SWT_TILE_CROSSING 2

#if defined(SWT_HOSTED)
/**
 * The Legendre functions are computed in registers by recurrence, anew for each field.
 */
#define SWT_KERNEL_RECURRENCE 0
#endif

#if defined(SWT_HOSTED)
/**
 * The Legendre functions are computed once for all fields, a panel of the matrix at a time.
 */
#define SWT_KERNEL_PANELS 1
#endif

#if defined(SWT_HOSTED)
/**
 * The Legendre functions are stored, compressed as a butterfly.
 */
#define SWT_KERNEL_BUTTERFLY 2
#endif

/**
 * The a_lm of `swt_sht`: orthonormal complex harmonics with the Condon-Shortley phase.
 */
#define SWT_CONVENTION_ORTHONORMAL 0

/**
 * A coefficient holds C as `re` and S as `im`, for the term (C cos m phi + S sin m phi) P_lm. The
 * harmonics have mean square 1 and no Condon-Shortley phase, as in geodesy.
 */
#define SWT_CONVENTION_FOUR_PI 1

/**
 * A coefficient holds g as `re` and h as `im`, for the term (g cos m phi + h sin m phi) P_lm. The
 * harmonics have mean square 1 / (2 l + 1) and no Condon-Shortley phase, as in geomagnetism.
 */
#define SWT_CONVENTION_SCHMIDT 2

/**
 * Degree l varies as (R / r)^(l + 1), for the reference radius R: a potential outside its sources.
 */
#define SWT_RADIAL_EXTERIOR 0

/**
 * Degree l varies as (r / R)^l, for the reference radius R: a potential inside its sources.
 */
#define SWT_RADIAL_INTERIOR 1

/**
 * The panel whose events are focused, found by reweighted least squares: the high-resolution
 * transform.
 */
#define SWT_INVERSION_SPARSE 0

/**
 * The panel m that minimises |d - A m|^2 + lambda^2 |m|^2, for a gather d and modelling A.
 */
#define SWT_INVERSION_LEAST_SQUARES 1

/**
 * The same at each frequency by itself, without iterating: the classic method, and the fastest. It
 * needs parabolas or lines, and one apex. It fits mutes as zeros.
 */
#define SWT_INVERSION_TOEPLITZ 2

/**
 * Hyperbolic moveout: t = sqrt(tau^2 + p^2 h^2), with p in seconds per unit of offset h.
 */
#define SWT_MOVEOUT_HYPERBOLIC 0

/**
 * Parabolic moveout: t = tau + p h^2, with p in seconds per squared unit of offset h.
 */
#define SWT_MOVEOUT_PARABOLIC 1

/**
 * Linear moveout: t = tau + p h, with p in seconds per unit of offset h.
 */
#define SWT_MOVEOUT_LINEAR 2

/**
 * The direct sum or the butterfly, whichever is estimated to be faster.
 */
#define SWT_RADON_AUTO 0

/**
 * The Radon sums are computed term by term.
 */
#define SWT_RADON_DIRECT 1

/**
 * The Radon sums are computed by the butterfly algorithm.
 */
#define SWT_RADON_BUTTERFLY 2

#if defined(SWT_HOSTED)
/**
 * Strang splitting: half of the potentials act before the free motion, and half after. It is of
 * second order, and costs no more than Lie splitting.
 */
#define SWT_SPLITTING_STRANG 0
#endif

#if defined(SWT_HOSTED)
/**
 * Lie splitting: the potentials act after the free motion. It is of first order.
 */
#define SWT_SPLITTING_LIE 1
#endif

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
 * A real scalar field, with one set of coefficients and one grid.
 */
#define SWT_FIELD_SCALAR 0

/**
 * A complex scalar field, whose a_lm lies at l (l + 1) + m for all orders from -l to l.
 */
#define SWT_FIELD_COMPLEX_SCALAR 1

/**
 * A gradient. The coefficients are those of one real scalar, and the two grids are its gradient's
 * southward and eastward components.
 */
#define SWT_FIELD_GRADIENT 2

/**
 * A wind. The two sets of coefficients are vorticity and divergence, and the two grids are the
 * eastward u and the northward v.
 */
#define SWT_FIELD_WINDS 3

/**
 * A vector field grad S - r x grad T, where r is the outward unit vector. The two sets of
 * coefficients are the spheroidal S and the toroidal T, and the two grids are the southward and
 * eastward components.
 */
#define SWT_FIELD_POTENTIALS 4

/**
 * A field of spin s. The two sets of coefficients are E and B, and the two grids are the real Q
 * and U, where Q + iU is minus the sum of (E_lm + i B_lm) sY_lm. Spin 0 is `SWT_FIELD_SCALAR`.
 */
#define SWT_FIELD_SPIN 5

/**
 * A vector field Q r + grad S - r x grad T. The three sets of coefficients are the radial Q, the
 * spheroidal S and the toroidal T, and the three grids are the outward, southward and eastward
 * components.
 */
#define SWT_FIELD_VECTOR 6

/**
 * A scalar with its gradient, which have only a synthesis. The coefficients are those of one real
 * scalar, and the three grids are its values and the two of `SWT_FIELD_GRADIENT`.
 */
#define SWT_FIELD_VALUE_AND_GRADIENT 7

/**
 * The whole transform.
 */
#define SWT_STAGE_BOTH 0

/**
 * The Legendre stage alone. Fourier coefficients take the place of the grid.
 */
#define SWT_STAGE_LEGENDRE 1

/**
 * The same for the one order m in `order`. Both buffers hold only that, with degrees from m on.
 */
#define SWT_STAGE_LEGENDRE_ORDER 2

/**
 * The Fourier stage alone. Fourier coefficients take the place of the coefficients.
 */
#define SWT_STAGE_FOURIER 3

/**
 * A harmonic's square integrates to 1 over the unit sphere.
 */
#define SWT_NORMALISATION_ORTHONORMAL 0

/**
 * A harmonic's square has mean 1, as in geodesy.
 */
#define SWT_NORMALISATION_FOUR_PI 1

/**
 * A harmonic's square has mean 1 / (2 l + 1), as in geomagnetism.
 */
#define SWT_NORMALISATION_SCHMIDT 2

/**
 * Rings at the Gauss-Legendre nodes. With the option `ring_points` it is a reduced Gaussian grid.
 */
#define SWT_GRID_GAUSS 0

/**
 * Ring j of n, from 0, lies at the colatitude pi j / (n - 1). Both poles are rings.
 */
#define SWT_GRID_CLENSHAW_CURTIS 1

/**
 * Ring j of n, from 0, lies at the colatitude pi (j + 1/2) / n.
 */
#define SWT_GRID_FEJER1 2

/**
 * Ring j of n, from 0, lies at the colatitude pi (j + 1) / (n + 1).
 */
#define SWT_GRID_FEJER2 3

/**
 * Ring j of n, from 0, lies at the colatitude pi j / n. The north pole is a ring.
 */
#define SWT_GRID_DRISCOLL_HEALY 4

/**
 * Ring j of n, from 0, lies at the colatitude pi (2 j + 1) / (2 n - 1). The south pole is a ring.
 */
#define SWT_GRID_MCEWEN_WIAUX 5

/**
 * An even number of Gauss rings, with 20, 24, 28, ... points from each pole on.
 */
#define SWT_GRID_OCTAHEDRAL 6

/**
 * The HEALPix grid of the option `nside`, in ring order.
 */
#define SWT_GRID_HEALPIX 7

/**
 * Rings at the angles that the option `colatitudes` lists.
 */
#define SWT_GRID_RINGS 8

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
 * A matrix entry, a callback's result or a grid value to fit is NaN or infinite.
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
 * The shape of a Fortran array does not fit the plan or the call's other arrays.
 */
#define SWT_ERROR_WRONG_SHAPE 30

/**
 * A FORTRAN 77 handle stands for no plan: it is unset, or its plan has been destroyed.
 */
#define SWT_ERROR_UNKNOWN_HANDLE 31

/**
 * The grid has no exact rule of quadrature, so analysis on it must iterate.
 */
#define SWT_ERROR_NO_EXACT_RULE 32

#if defined(SWT_HOSTED)
/**
 * The ranks of a collective call differ in the call, its options or its fields.
 */
#define SWT_ERROR_RANKS_DISAGREE 33
#endif

#if defined(SWT_HOSTED)
/**
 * MPI is not running, or has reported an error; after the latter, outputs are undefined.
 */
#define SWT_ERROR_MPI 34
#endif

/**
 * A point lies outside the transform's domain, or is not finite.
 */
#define SWT_ERROR_OUTSIDE_DOMAIN 35

/**
 * A phase or an amplitude is too rough for the tolerance.
 */
#define SWT_ERROR_TOO_ROUGH 36

/**
 * Two successive vertices of a curve coincide.
 */
#define SWT_ERROR_ZERO_LENGTH_SEGMENT 37

/**
 * An iteration ended above its tolerance. Its best iterate and its report have been written.
 */
#define SWT_ERROR_NOT_CONVERGED 38

/**
 * A medium's speed is zero, negative or not finite somewhere.
 */
#define SWT_ERROR_NOT_POSITIVE 39

/**
 * The shortest wavelength spans too few points of the grid.
 */
#define SWT_ERROR_UNRESOLVED 40

#if defined(SWT_HOSTED)
/**
 * Data hold frequencies past a propagator's band; `swt_wave_data_band_f64` tells one that would do.
 */
#define SWT_ERROR_BEYOND_BAND 41
#endif

#if defined(SWT_HOSTED)
/**
 * A step ends past the first caustic, or too near it; `swt_wave_limits` tells the longest.
 */
#define SWT_ERROR_PAST_CAUSTIC 42
#endif

#if defined(SWT_HOSTED)
/**
 * A symbol vanishes or changes sign; `swt_symbol_ellipticity` tells a shift that would mend it.
 */
#define SWT_ERROR_NOT_ELLIPTIC 43
#endif

#if defined(SWT_HOSTED)
/**
 * A step is not above that of `swt_schrodinger_least_step`, or a kernel is under 2.5 spacings wide.
 */
#define SWT_ERROR_BELOW_RESOLUTION 44
#endif

#if defined(SWT_HOSTED)
/**
 * A speed or a coefficient has Fourier modes past those that the method takes. Smooth it, or raise
 * the tolerance.
 */
#define SWT_ERROR_ROUGH_MEDIUM 45
#endif

#if defined(SWT_HOSTED)
/**
 * A property of a medium jumps or has a corner, where rays need it smooth.
 */
#define SWT_ERROR_DISCONTINUOUS 46
#endif

#if defined(SWT_HOSTED)
/**
 * Rays form a caustic, or nearly, within a layer that the caller forced.
 */
#define SWT_ERROR_CAUSTIC_IN_LAYER 47
#endif

#if defined(SWT_HOSTED)
/**
 * The complex slowness is (1 + i/(2Q)) / c, as in the Helmholtz solvers.
 */
#define SWT_ATTENUATION_VISCOACOUSTIC 0
#endif

#if defined(SWT_HOSTED)
/**
 * The complex modulus of a P or an S wave is rho c^2 (1 - i/Q). Rays follow the real part of the
 * complex slowness, which holds up in strong attenuation.
 */
#define SWT_ATTENUATION_VISCOELASTIC 1
#endif

#if defined(SWT_HOSTED)
/**
 * The same modulus, as a weak perturbation of an elastic solid.
 */
#define SWT_ATTENUATION_ELASTIC 2
#endif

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
 * The library chooses between recurrence and stored butterflies.
 */
#define SWT_METHOD_AUTO 0

/**
 * Legendre functions are computed on the fly, by recurrence.
 */
#define SWT_METHOD_RECURRENCE 1

/**
 * Legendre functions are stored, compressed as butterflies.
 */
#define SWT_METHOD_BUTTERFLY 2

/**
 * Sets the `hook` that the bare-metal library calls if one of its internal checks fails, which no
 * argument should cause. With a null hook, which is the default, or once the hook returns, the
 * failed call spins for ever. A hosted library never calls the hook: it returns
 * `SWT_ERROR_INTERNAL`.
 */
void swt_set_panic_hook(swt_panic_hook hook);

#if defined(SWT_HOSTED)
/**
 * Frees a butterfly plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_butterfly_destroy(struct swt_butterfly *plan);
#endif

/**
 * Gives the numbers of `rows` and `cols` of the compressed matrix.
 */
swt_status swt_butterfly_shape(const struct swt_butterfly *plan, size_t *rows, size_t *cols);

/**
 * Gives the `data_type` of the matrix's entries, which is also that of its vectors.
 */
swt_status swt_butterfly_data_type(const struct swt_butterfly *plan, swt_type *data_type);

/**
 * Gives the `bytes` that the plan stores.
 */
swt_status swt_butterfly_stored_bytes(const struct swt_butterfly *plan, size_t *bytes);

/**
 * Gives the `bytes` of scratch that any product with `fields` vectors needs.
 */
swt_status swt_butterfly_scratch_bytes(const struct swt_butterfly *plan,
                                       size_t fields,
                                       size_t *bytes);

/**
 * Sets y = A x, for the compressed matrix A. The plan's data type must be this function's.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * cols values.
 * - `y` (out): fields * rows values.
 * - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
 */
swt_status swt_butterfly_apply_f64(const struct swt_butterfly *plan,
                                   size_t fields,
                                   const double *x,
                                   size_t x_len,
                                   double *y,
                                   size_t y_len,
                                   void *scratch,
                                   size_t scratch_bytes);

/**
 * Sets y = A x, for the compressed matrix A, in single precision. The arguments are those of
 * `swt_butterfly_apply_f64`.
 */
swt_status swt_butterfly_apply_f32(const struct swt_butterfly *plan,
                                   size_t fields,
                                   const float *x,
                                   size_t x_len,
                                   float *y,
                                   size_t y_len,
                                   void *scratch,
                                   size_t scratch_bytes);

/**
 * Sets y = A x, for the compressed matrix A, in complex double precision. The arguments are those
 * of `swt_butterfly_apply_f64`.
 */
swt_status swt_butterfly_apply_c64(const struct swt_butterfly *plan,
                                   size_t fields,
                                   const struct swt_c64 *x,
                                   size_t x_len,
                                   struct swt_c64 *y,
                                   size_t y_len,
                                   void *scratch,
                                   size_t scratch_bytes);

/**
 * Sets y = A x, for the compressed matrix A, in complex single precision. The arguments are those
 * of `swt_butterfly_apply_f64`.
 */
swt_status swt_butterfly_apply_c32(const struct swt_butterfly *plan,
                                   size_t fields,
                                   const struct swt_c32 *x,
                                   size_t x_len,
                                   struct swt_c32 *y,
                                   size_t y_len,
                                   void *scratch,
                                   size_t scratch_bytes);

/**
 * Sets y to the transpose of A times x, without conjugation. The plan's data type must be this
 * function's.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * rows values.
 * - `y` (out): fields * cols values.
 * - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
 */
swt_status swt_butterfly_apply_transpose_f64(const struct swt_butterfly *plan,
                                             size_t fields,
                                             const double *x,
                                             size_t x_len,
                                             double *y,
                                             size_t y_len,
                                             void *scratch,
                                             size_t scratch_bytes);

/**
 * Sets y to the transpose of A times x, without conjugation, in single precision. The arguments
 * are those of `swt_butterfly_apply_transpose_f64`.
 */
swt_status swt_butterfly_apply_transpose_f32(const struct swt_butterfly *plan,
                                             size_t fields,
                                             const float *x,
                                             size_t x_len,
                                             float *y,
                                             size_t y_len,
                                             void *scratch,
                                             size_t scratch_bytes);

/**
 * Sets y to the transpose of A times x, without conjugation, in complex double precision. The
 * arguments are those of `swt_butterfly_apply_transpose_f64`.
 */
swt_status swt_butterfly_apply_transpose_c64(const struct swt_butterfly *plan,
                                             size_t fields,
                                             const struct swt_c64 *x,
                                             size_t x_len,
                                             struct swt_c64 *y,
                                             size_t y_len,
                                             void *scratch,
                                             size_t scratch_bytes);

/**
 * Sets y to the transpose of A times x, without conjugation, in complex single precision. The
 * arguments are those of `swt_butterfly_apply_transpose_f64`.
 */
swt_status swt_butterfly_apply_transpose_c32(const struct swt_butterfly *plan,
                                             size_t fields,
                                             const struct swt_c32 *x,
                                             size_t x_len,
                                             struct swt_c32 *y,
                                             size_t y_len,
                                             void *scratch,
                                             size_t scratch_bytes);

/**
 * Sets y to the conjugate transpose of A times x. The plan's data type must be this function's.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * rows values.
 * - `y` (out): fields * cols values.
 * - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
 */
swt_status swt_butterfly_apply_adjoint_f64(const struct swt_butterfly *plan,
                                           size_t fields,
                                           const double *x,
                                           size_t x_len,
                                           double *y,
                                           size_t y_len,
                                           void *scratch,
                                           size_t scratch_bytes);

/**
 * Sets y to the conjugate transpose of A times x, in single precision. The arguments are those of
 * `swt_butterfly_apply_adjoint_f64`.
 */
swt_status swt_butterfly_apply_adjoint_f32(const struct swt_butterfly *plan,
                                           size_t fields,
                                           const float *x,
                                           size_t x_len,
                                           float *y,
                                           size_t y_len,
                                           void *scratch,
                                           size_t scratch_bytes);

/**
 * Sets y to the conjugate transpose of A times x, in complex double precision. The arguments are
 * those of `swt_butterfly_apply_adjoint_f64`.
 */
swt_status swt_butterfly_apply_adjoint_c64(const struct swt_butterfly *plan,
                                           size_t fields,
                                           const struct swt_c64 *x,
                                           size_t x_len,
                                           struct swt_c64 *y,
                                           size_t y_len,
                                           void *scratch,
                                           size_t scratch_bytes);

/**
 * Sets y to the conjugate transpose of A times x, in complex single precision. The arguments are
 * those of `swt_butterfly_apply_adjoint_f64`.
 */
swt_status swt_butterfly_apply_adjoint_c32(const struct swt_butterfly *plan,
                                           size_t fields,
                                           const struct swt_c32 *x,
                                           size_t x_len,
                                           struct swt_c32 *y,
                                           size_t y_len,
                                           void *scratch,
                                           size_t scratch_bytes);

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix from its entries.
 *
 * - `rows`, `cols`: the matrix's shape.
 * - `fill`: writes blocks of entries, during this call only.
 * - `user`: passed to `fill`.
 * - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
 */
swt_status swt_butterfly_from_entries_f64(size_t rows,
                                          size_t cols,
                                          swt_fill_f64 fill,
                                          void *user,
                                          const struct swt_butterfly_options *options,
                                          struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix from its entries, in single precision. The arguments are those of
 * `swt_butterfly_from_entries_f64`.
 */
swt_status swt_butterfly_from_entries_f32(size_t rows,
                                          size_t cols,
                                          swt_fill_f32 fill,
                                          void *user,
                                          const struct swt_butterfly_options *options,
                                          struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix from its entries, in complex double precision. The arguments are those of
 * `swt_butterfly_from_entries_f64`.
 */
swt_status swt_butterfly_from_entries_c64(size_t rows,
                                          size_t cols,
                                          swt_fill_c64 fill,
                                          void *user,
                                          const struct swt_butterfly_options *options,
                                          struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix from its entries, in complex single precision. The arguments are those of
 * `swt_butterfly_from_entries_f64`.
 */
swt_status swt_butterfly_from_entries_c32(size_t rows,
                                          size_t cols,
                                          swt_fill_c32 fill,
                                          void *user,
                                          const struct swt_butterfly_options *options,
                                          struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix that is known only by its products.
 *
 * - `rows`, `cols`: the matrix's shape.
 * - `apply`: multiplies by the matrix, during this call only.
 * - `apply_adjoint`: multiplies by its conjugate transpose, during this call only.
 * - `user`: passed to both functions.
 * - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
 */
swt_status swt_butterfly_from_products_f64(size_t rows,
                                           size_t cols,
                                           swt_product_f64 apply,
                                           swt_product_f64 apply_adjoint,
                                           void *user,
                                           const struct swt_butterfly_options *options,
                                           struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix that is known only by its products, in single precision. The arguments are
 * those of `swt_butterfly_from_products_f64`.
 */
swt_status swt_butterfly_from_products_f32(size_t rows,
                                           size_t cols,
                                           swt_product_f32 apply,
                                           swt_product_f32 apply_adjoint,
                                           void *user,
                                           const struct swt_butterfly_options *options,
                                           struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix that is known only by its products, in complex double precision. The
 * arguments are those of `swt_butterfly_from_products_f64`.
 */
swt_status swt_butterfly_from_products_c64(size_t rows,
                                           size_t cols,
                                           swt_product_c64 apply,
                                           swt_product_c64 apply_adjoint,
                                           void *user,
                                           const struct swt_butterfly_options *options,
                                           struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses a matrix that is known only by its products, in complex single precision. The
 * arguments are those of `swt_butterfly_from_products_f64`.
 */
swt_status swt_butterfly_from_products_c32(size_t rows,
                                           size_t cols,
                                           swt_product_c32 apply,
                                           swt_product_c32 apply_adjoint,
                                           void *user,
                                           const struct swt_butterfly_options *options,
                                           struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_butterfly_options_init(struct swt_butterfly_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_cmp_options_init(struct swt_cmp_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that semblance, NMO and its inverse need, for traces of the options'
 * `samples` and of this `data_type`.
 */
swt_status swt_cmp_scratch_bytes(const struct swt_cmp_options *options,
                                 swt_type data_type,
                                 size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the velocity of each sample of one gather. It is linear in time and between CDPs, and
 * constant past the first pick and the last.
 *
 * - `options` (in): only `samples`, `interval` and `start` are used.
 * - `picks` (in): for each pick a CDP number, a zero-offset time in seconds and a velocity, sorted
 *   by CDP and then by time. All are used.
 * - `cdp`: the gather's number.
 * - `velocities` (out): `samples` values.
 */
swt_status swt_cmp_velocity_function_f64(const struct swt_cmp_options *options,
                                         const double *picks,
                                         size_t picks_len,
                                         double cdp,
                                         double *velocities,
                                         size_t velocities_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Corrects a gather for normal moveout: sample tau of each trace becomes its value at
 * sqrt(tau^2 + h^2 / v(tau)^2). Muted samples are exactly zero.
 *
 * - `velocities` (in): v for each sample, as `swt_cmp_velocity_function_f64` gives it.
 * - `gather` (in): traces * samples values.
 * - `corrected` (out): as many.
 * - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
 */
swt_status swt_cmp_nmo_f64(const struct swt_cmp_options *options,
                           const double *velocities,
                           size_t velocities_len,
                           const double *gather,
                           size_t gather_len,
                           double *corrected,
                           size_t corrected_len,
                           void *scratch,
                           size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Corrects a gather for normal moveout, in single precision. The arguments are those of
 * `swt_cmp_nmo_f64`.
 */
swt_status swt_cmp_nmo_f32(const struct swt_cmp_options *options,
                           const double *velocities,
                           size_t velocities_len,
                           const float *gather,
                           size_t gather_len,
                           float *corrected,
                           size_t corrected_len,
                           void *scratch,
                           size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Undoes normal moveout. Times that the stretch mute left out are zero.
 *
 * - `velocities` (in): those of `swt_cmp_nmo_f64`.
 * - `gather` (in): traces * samples corrected values.
 * - `restored` (out): as many.
 * - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
 */
swt_status swt_cmp_inverse_nmo_f64(const struct swt_cmp_options *options,
                                   const double *velocities,
                                   size_t velocities_len,
                                   const double *gather,
                                   size_t gather_len,
                                   double *restored,
                                   size_t restored_len,
                                   void *scratch,
                                   size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Undoes normal moveout, in single precision. The arguments are those of
 * `swt_cmp_inverse_nmo_f64`.
 */
swt_status swt_cmp_inverse_nmo_f32(const struct swt_cmp_options *options,
                                   const double *velocities,
                                   size_t velocities_len,
                                   const float *gather,
                                   size_t gather_len,
                                   float *restored,
                                   size_t restored_len,
                                   void *scratch,
                                   size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the semblance of a gather, from 0 to 1, along the hyperbolas of some velocities.
 *
 * - `velocities` (in): the trial velocities, all of which are used.
 * - `gather` (in): traces * samples values.
 * - `panel` (out): a row of `samples` values for each velocity.
 * - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
 */
swt_status swt_cmp_semblance_f64(const struct swt_cmp_options *options,
                                 const double *velocities,
                                 size_t velocities_len,
                                 const double *gather,
                                 size_t gather_len,
                                 double *panel,
                                 size_t panel_len,
                                 void *scratch,
                                 size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the semblance of a gather, in single precision. The arguments are those of
 * `swt_cmp_semblance_f64`.
 */
swt_status swt_cmp_semblance_f32(const struct swt_cmp_options *options,
                                 const double *velocities,
                                 size_t velocities_len,
                                 const float *gather,
                                 size_t gather_len,
                                 float *panel,
                                 size_t panel_len,
                                 void *scratch,
                                 size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Sums a gather's traces, and divides each sample by the number that are not muted there.
 *
 * - `options` (in): only `traces`, `samples`, `fold_power` and `keep_mutes` are used.
 * - `gather` (in): traces * samples values.
 * - `trace` (out): `samples` values.
 */
swt_status swt_cmp_stack_f64(const struct swt_cmp_options *options,
                             const double *gather,
                             size_t gather_len,
                             double *trace,
                             size_t trace_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Stacks a gather, in single precision. The arguments are those of
 * `swt_cmp_stack_f64`.
 */
swt_status swt_cmp_stack_f32(const struct swt_cmp_options *options,
                             const float *gather,
                             size_t gather_len,
                             float *trace,
                             size_t trace_len);
#endif

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_fft_options_init(struct swt_fft_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds an FFT plan on the heap, and stores it in `plan`. Free it with `swt_fft_destroy`.
 */
swt_status swt_fft_create(const struct swt_fft_options *options, struct swt_fft **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees an FFT plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_fft_destroy(struct swt_fft *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_fft_init` needs for these options.
 */
swt_status swt_fft_plan_bytes(const struct swt_fft_options *options, size_t *bytes);

/**
 * Builds an FFT plan in the caller's memory, without a heap.
 *
 * - `memory` (out): the bytes that `swt_fft_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_fft_init(const struct swt_fft_options *options,
                        void *memory,
                        size_t memory_bytes,
                        struct swt_fft **plan);

/**
 * Gives the elements of `count` signals, and of their spectra.
 *
 * - `signal_len` (out): count * len, for the option `len`.
 * - `spectrum_len` (out): count * len complex numbers, or count * (len / 2 + 1) for real signals.
 */
swt_status swt_fft_lengths(const struct swt_fft *plan,
                           size_t count,
                           size_t *signal_len,
                           size_t *spectrum_len);

/**
 * Gives the `bytes` of scratch that `count` transforms in one call need.
 */
swt_status swt_fft_scratch_bytes(const struct swt_fft *plan, size_t count, size_t *bytes);

/**
 * Transforms complex signals in place. The plan's data type must be this function's.
 *
 * - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
 * - `count`: the number of signals.
 * - `data` (in, out): count * len values, for the option `len`.
 * - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
 */
swt_status swt_fft_transform_c64(const struct swt_fft *plan,
                                 swt_direction direction,
                                 size_t count,
                                 struct swt_c64 *data,
                                 size_t data_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Transforms complex signals in place, in single precision. The arguments are those of
 * `swt_fft_transform_c64`.
 */
swt_status swt_fft_transform_c32(const struct swt_fft *plan,
                                 swt_direction direction,
                                 size_t count,
                                 struct swt_c32 *data,
                                 size_t data_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Transforms real signals to their spectra. The plan's data type must be that of the signals.
 *
 * - `count`: the number of signals.
 * - `signal` (in): count * len reals, for the option `len`.
 * - `spectrum` (out): count * (len / 2 + 1) values, the frequencies from 0 up of each signal.
 * - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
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
 * Transforms real signals to their spectra, in single precision. The arguments are those of
 * `swt_fft_forward_f64`.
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
 * Transforms spectra to their real signals, without scaling. The plan's data type must be that of
 * the signals.
 *
 * - `count`: the number of signals.
 * - `spectrum` (in): count * (len / 2 + 1) values, for the option `len`. The imaginary parts of
 *   frequency 0 and, for an even length, of len / 2 are ignored.
 * - `signal` (out): count * len reals.
 * - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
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
 * Transforms spectra to their real signals, without scaling, in single precision. The arguments
 * are those of `swt_fft_backward_f64`.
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
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_fftn_options_init(struct swt_fftn_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan for arrays on the heap, and stores it in `plan`. Free it with `swt_fftn_destroy`.
 */
swt_status swt_fftn_create(const struct swt_fftn_options *options, struct swt_fftn **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan for arrays. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_fftn_destroy(struct swt_fftn *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_fftn_init` needs for these options.
 */
swt_status swt_fftn_plan_bytes(const struct swt_fftn_options *options, size_t *bytes);

/**
 * Builds a plan for arrays in the caller's memory, without a heap.
 *
 * - `memory` (out): the bytes that `swt_fftn_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_fftn_init(const struct swt_fftn_options *options,
                         void *memory,
                         size_t memory_bytes,
                         struct swt_fftn **plan);

/**
 * Gives the elements of the buffers, from the first point of the first array to the last of the last.
 *
 * - `signal_len` (out): of the data, or of the real signal.
 * - `spectrum_len` (out): of its spectrum, which for a real one has nx / 2 + 1 bins along x.
 */
swt_status swt_fftn_lengths(const struct swt_fftn *plan,
                            size_t *signal_len,
                            size_t *spectrum_len);

/**
 * Gives the `bytes` of scratch that a transform needs.
 */
swt_status swt_fftn_scratch_bytes(const struct swt_fftn *plan, size_t *bytes);

/**
 * Transforms complex arrays in place. The plan's data type must be this function's.
 *
 * - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
 * - `data` (in, out): the elements that `swt_fftn_lengths` gives. Those between the points stay.
 * - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
 */
swt_status swt_fftn_transform_c64(const struct swt_fftn *plan,
                                  swt_direction direction,
                                  struct swt_c64 *data,
                                  size_t data_len,
                                  void *scratch,
                                  size_t scratch_bytes);

/**
 * Transforms complex arrays in place, in single precision. The arguments are those of
 * `swt_fftn_transform_c64`.
 */
swt_status swt_fftn_transform_c32(const struct swt_fftn *plan,
                                  swt_direction direction,
                                  struct swt_c32 *data,
                                  size_t data_len,
                                  void *scratch,
                                  size_t scratch_bytes);

/**
 * Transforms real arrays to their spectra. The plan's data type must be that of the signal.
 *
 * - `signal` (in), `spectrum` (out): the elements that `swt_fftn_lengths` gives.
 * - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
 */
swt_status swt_fftn_forward_f64(const struct swt_fftn *plan,
                                const double *signal,
                                size_t signal_len,
                                struct swt_c64 *spectrum,
                                size_t spectrum_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Transforms real arrays to their spectra, in single precision. The arguments are those of
 * `swt_fftn_forward_f64`.
 */
swt_status swt_fftn_forward_f32(const struct swt_fftn *plan,
                                const float *signal,
                                size_t signal_len,
                                struct swt_c32 *spectrum,
                                size_t spectrum_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Transforms spectra to their real arrays, without scaling. The plan's data type must be that of
 * the signal.
 *
 * - `spectrum` (in, out): it is overwritten, unless only x is transformed.
 * - `signal` (out): the elements that `swt_fftn_lengths` gives.
 * - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
 */
swt_status swt_fftn_backward_f64(const struct swt_fftn *plan,
                                 struct swt_c64 *spectrum,
                                 size_t spectrum_len,
                                 double *signal,
                                 size_t signal_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Transforms spectra to their real arrays, in single precision. The arguments are those of
 * `swt_fftn_backward_f64`.
 */
swt_status swt_fftn_backward_f32(const struct swt_fftn *plan,
                                 struct swt_c32 *spectrum,
                                 size_t spectrum_len,
                                 float *signal,
                                 size_t signal_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Transforms one complex signal in place, without plan or scratch.
 *
 * - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
 * - `data` (in, out): `len` values.
 * - `len`: a power of two from 2 to 4096.
 */
swt_status swt_fft_fixed_c64(swt_direction direction, struct swt_c64 *data, size_t len);

/**
 * Transforms one complex signal in place, without plan or scratch, in single precision. The
 * arguments are those of `swt_fft_fixed_c64`.
 */
swt_status swt_fft_fixed_c32(swt_direction direction, struct swt_c32 *data, size_t len);

/**
 * Transforms between one real signal and its packed spectrum in place, without plan or scratch.
 *
 * - `direction`: `SWT_FORWARD` from the signal, or `SWT_BACKWARD` to it; neither is scaled.
 * - `data` (in, out): `len` reals. A spectrum holds the frequencies 0 and len / 2, both real, and
 *   then the real and the imaginary part of each one between.
 * - `len`: a power of two from 2 to 4096.
 */
swt_status swt_fft_fixed_f64(swt_direction direction, double *data, size_t len);

/**
 * Transforms between one real signal and its packed spectrum in place, without plan or scratch, in
 * single precision. The arguments are those of `swt_fft_fixed_f64`.
 */
swt_status swt_fft_fixed_f32(swt_direction direction, float *data, size_t len);

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_fio_options_init(struct swt_fio_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a Fourier integral operator's plan on the heap, and stores it in `plan`. Free it with
 * `swt_fio_destroy`.
 */
swt_status swt_fio_create(const struct swt_fio_options *options, struct swt_fio **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a Fourier integral operator's plan. Does nothing for null, or for a plan in the caller's
 * memory.
 */
swt_status swt_fio_destroy(struct swt_fio *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_fio_init` needs for these options.
 */
swt_status swt_fio_plan_bytes(const struct swt_fio_options *options, size_t *bytes);

/**
 * Builds a Fourier integral operator's plan in the caller's memory, without a heap. A
 * microcontroller answers `SWT_ERROR_UNSUPPORTED`.
 *
 * - `memory` (out): the bytes that `swt_fio_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_fio_init(const struct swt_fio_options *options,
                        void *memory,
                        size_t memory_bytes,
                        struct swt_fio **plan);

/**
 * Gives the operator's `rows`, which are the targets, and its `cols`, which are the frequencies.
 * Both are n^dim.
 */
swt_status swt_fio_shape(const struct swt_fio *plan, size_t *rows, size_t *cols);

/**
 * Gives the `bytes` of scratch that the operator or its adjoint needs for `fields` vectors.
 */
swt_status swt_fio_scratch_bytes(const struct swt_fio *plan, size_t fields, size_t *bytes);

/**
 * Fills `summary` with the method that the plan chose, and its measured error. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_fio_summary(const struct swt_fio *plan, struct swt_fio_info *summary, size_t size);

/**
 * Applies a Fourier integral operator. The plan's data type must be this function's.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * n^dim values, one for each frequency.
 * - `y` (out): fields * n^dim values, one for each target.
 * - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
 */
swt_status swt_fio_apply_c64(const struct swt_fio *plan,
                             size_t fields,
                             const struct swt_c64 *x,
                             size_t x_len,
                             struct swt_c64 *y,
                             size_t y_len,
                             void *scratch,
                             size_t scratch_bytes);

/**
 * Applies a Fourier integral operator, in single precision. The arguments are those of
 * `swt_fio_apply_c64`.
 */
swt_status swt_fio_apply_c32(const struct swt_fio *plan,
                             size_t fields,
                             const struct swt_c32 *x,
                             size_t x_len,
                             struct swt_c32 *y,
                             size_t y_len,
                             void *scratch,
                             size_t scratch_bytes);

/**
 * Applies the adjoint of a Fourier integral operator. It is that of `swt_fio_apply_c64` to
 * rounding, whatever the tolerance.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * n^dim values, one for each target.
 * - `y` (out): fields * n^dim values, one for each frequency.
 * - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
 */
swt_status swt_fio_apply_adjoint_c64(const struct swt_fio *plan,
                                     size_t fields,
                                     const struct swt_c64 *x,
                                     size_t x_len,
                                     struct swt_c64 *y,
                                     size_t y_len,
                                     void *scratch,
                                     size_t scratch_bytes);

/**
 * Applies the adjoint of a Fourier integral operator, in single precision. The arguments are those
 * of `swt_fio_apply_adjoint_c64`.
 */
swt_status swt_fio_apply_adjoint_c32(const struct swt_fio *plan,
                                     size_t fields,
                                     const struct swt_c32 *x,
                                     size_t x_len,
                                     struct swt_c32 *y,
                                     size_t y_len,
                                     void *scratch,
                                     size_t scratch_bytes);

/**
 * Measures the error of a product against direct sums at random targets.
 *
 * - `fields`: the number of vectors.
 * - `samples`: how many targets of each vector are checked; at least 1.
 * - `x` (in): fields * n^dim values, the input of the product.
 * - `y` (in): fields * n^dim values, its result.
 * - `error` (out): the relative l2 error of `y` at those targets.
 * - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
 */
swt_status swt_fio_measure_error_c64(const struct swt_fio *plan,
                                     size_t fields,
                                     size_t samples,
                                     const struct swt_c64 *x,
                                     size_t x_len,
                                     const struct swt_c64 *y,
                                     size_t y_len,
                                     double *error,
                                     void *scratch,
                                     size_t scratch_bytes);

/**
 * Measures the error of a product against direct sums at random targets, in single precision. The
 * arguments are those of `swt_fio_measure_error_c64`.
 */
swt_status swt_fio_measure_error_c32(const struct swt_fio *plan,
                                     size_t fields,
                                     size_t samples,
                                     const struct swt_c32 *x,
                                     size_t x_len,
                                     const struct swt_c32 *y,
                                     size_t y_len,
                                     double *error,
                                     void *scratch,
                                     size_t scratch_bytes);

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_geodetic_options_init(struct swt_geodetic_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Builds a plan for a field on a geodetic grid, and stores it in `plan`. Free it with
 * `swt_geodetic_destroy`.
 *
 * - `grid_options`: the model's `lmax` and `mmax`, the grid, and how its transforms run. A ring's
 *   colatitude is taken as 90 degrees less its geodetic latitude.
 */
swt_status swt_geodetic_create(const struct swt_geodetic_options *options,
                               const struct swt_sht_options *grid_options,
                               struct swt_geodetic **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan for a geodetic grid. Does nothing for null.
 */
swt_status swt_geodetic_destroy(struct swt_geodetic *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives in `coeffs_len` the complex coefficients of a model, and in `grid_len` the grid's values.
 */
swt_status swt_geodetic_lengths(const struct swt_geodetic *plan,
                                size_t *coeffs_len,
                                size_t *grid_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that `swt_geodetic_synthesis_f64` needs.
 */
swt_status swt_geodetic_scratch_bytes(const struct swt_geodetic *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Evaluates the plan's quantity of one model on its grid, without allocating.
 *
 * - `coeffs` (in): as many as `swt_geodetic_lengths` gives. A gravity model includes its degree 0.
 * - `grid` (out): as many as `swt_geodetic_lengths` gives, ring after ring. On a pole, directions
 *   refer to the meridian of each point.
 * - `scratch`: the bytes that `swt_geodetic_scratch_bytes` gives.
 */
swt_status swt_geodetic_synthesis_f64(const struct swt_geodetic *plan,
                                      const struct swt_c64 *coeffs,
                                      size_t coeffs_len,
                                      double *grid,
                                      size_t grid_len,
                                      void *scratch,
                                      size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Chooses a medium's layers, and computes their tables into a new `plan`. Free it with
 * `swt_green_destroy`.
 */
swt_status swt_green_create(const struct swt_green_options *options, struct swt_green **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan for Green's functions. Does nothing for null.
 */
swt_status swt_green_destroy(struct swt_green *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Writes a plan for Green's functions to the file at `path`, which appears whole or not at all:
 * after a failure an older file is as it was.
 */
swt_status swt_green_save(const struct swt_green *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates a plan for Green's functions that `swt_green_save` wrote.
 *
 * - `path` (in): the name of the file.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_green_destroy`.
 */
swt_status swt_green_load(const char *path,
                          const struct swt_open_options *options,
                          struct swt_green **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Fills `summary` with the plan's grid, its layers and the error of its tables. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_green_summary(const struct swt_green *plan,
                             struct swt_green_info *summary,
                             size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Lists the planes of secondary sources.
 *
 * - `planes` (out): their indices from 0 along the last axis, as many as `nplanes` in
 *   `swt_green_info`.
 */
swt_status swt_green_planes(const struct swt_green *plan, double *planes, size_t planes_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the complex `values` of one Green's function on the grid of a `refinement` r, where an
 * axis of n points has (n - 1) r + 1. A refinement of 0 means 1.
 */
swt_status swt_green_field_len(const struct swt_green *plan, size_t refinement, size_t *values);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes the outgoing Green's function of one source at several frequencies. It computes the
 * source's own tables first, and so allocates.
 *
 * - `source` (in): the source's index from 0 along each of the 2 or 3 axes, which may be a
 *   fraction.
 * - `omegas` (in): `omegas_len` angular frequencies.
 * - `values` (out): for each frequency in turn, the values that `swt_green_field_len` gives, with
 *   the first axis fastest. An elastic field is nine grids: number 3j + i is the displacement
 *   along axis i for a force along axis j.
 * - `report` (out): the work and the accuracy; may be null.
 * - `size`: `sizeof *report`.
 */
swt_status swt_green_fields_c64(const struct swt_green *plan,
                                const struct swt_green_field_options *options,
                                const double *source,
                                size_t source_len,
                                const double *omegas,
                                size_t omegas_len,
                                struct swt_c64 *values,
                                size_t values_len,
                                struct swt_green_report *report,
                                size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * As `swt_green_fields_c64`, and tells where the fields can be trusted.
 *
 * - `mask` (out): for each frequency in turn, a value for each point of the field's grid: 1 where
 *   the estimated relative error is below a fifth, and 0 elsewhere. The nine entries of an elastic
 *   field share one. It is left out if `mask_len` is 0.
 * - `report` (out): the work and the accuracy; may be null.
 * - `size`: `sizeof *report`.
 */
swt_status swt_green_fields_with_mask_c64(const struct swt_green *plan,
                                          const struct swt_green_field_options *options,
                                          const double *source,
                                          size_t source_len,
                                          const double *omegas,
                                          size_t omegas_len,
                                          struct swt_c64 *values,
                                          size_t values_len,
                                          double *mask,
                                          size_t mask_len,
                                          struct swt_green_report *report,
                                          size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_green_options_init(struct swt_green_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_green_field_options_init(struct swt_green_field_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Describes the plan that `swt_helmholtz_create` would make, without factoring and whatever the
 * budget. Pass `sizeof *summary` as `size`.
 */
swt_status swt_helmholtz_estimate(const struct swt_helmholtz_options *options,
                                  struct swt_helmholtz_info *summary,
                                  size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Factors a medium into a new `plan`, once for any number of sources. Free it with
 * `swt_helmholtz_destroy`.
 */
swt_status swt_helmholtz_create(const struct swt_helmholtz_options *options,
                                struct swt_helmholtz **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a Helmholtz plan. Does nothing for null.
 */
swt_status swt_helmholtz_destroy(struct swt_helmholtz *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Fills `summary` with the plan's method and sizes. Pass `sizeof *summary` as `size`.
 */
swt_status swt_helmholtz_summary(const struct swt_helmholtz *plan,
                                 struct swt_helmholtz_info *summary,
                                 size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the complex values of `fields` sources, in `f_len`, and of their solutions, in `u_len`.
 * Both are `fields` times the grid's points.
 */
swt_status swt_helmholtz_lengths(const struct swt_helmholtz *plan,
                                 size_t fields,
                                 size_t *f_len,
                                 size_t *u_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch for solving `fields` sources in one call. It grows with them only
 * up to the plan's threads, or for the direct method 16 times those.
 */
swt_status swt_helmholtz_scratch_bytes(const struct swt_helmholtz *plan,
                                       size_t fields,
                                       size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Solves the Helmholtz equation for each source. With `SWT_ERROR_NOT_CONVERGED` every output is
 * still written, and each report has the true residual.
 *
 * - `fields`: the number of sources.
 * - `f` (in): a value at each point of the grid for each source, with x fastest.
 * - `u` (out): the solutions, laid out as `f`.
 * - `reports` (out): `fields` reports, one for each source.
 * - `history` (out): history_len / fields entries for each source, perhaps none. They get the
 *   relative residual after every iteration that they have room for, and then zeros.
 * - `scratch`: the bytes that `swt_helmholtz_scratch_bytes` gives.
 */
swt_status swt_helmholtz_solve_c64(const struct swt_helmholtz *plan,
                                   size_t fields,
                                   const struct swt_c64 *f,
                                   size_t f_len,
                                   struct swt_c64 *u,
                                   size_t u_len,
                                   struct swt_convergence *reports,
                                   size_t reports_len,
                                   double *history,
                                   size_t history_len,
                                   void *scratch,
                                   size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds the field that the medium scatters from each incident field. The sum of the two is the
 * total field.
 *
 * - `fields`: the number of incident fields.
 * - `incident` (in): for each, a wave of the background speed at every point of the grid, with x
 *   fastest.
 * - `scattered` (out): the scattered fields, laid out as `incident`.
 * - `reports`, `history`, `scratch`: as for `swt_helmholtz_solve_c64`.
 */
swt_status swt_helmholtz_scatter_c64(const struct swt_helmholtz *plan,
                                     size_t fields,
                                     const struct swt_c64 *incident,
                                     size_t incident_len,
                                     struct swt_c64 *scattered,
                                     size_t scattered_len,
                                     struct swt_convergence *reports,
                                     size_t reports_len,
                                     double *history,
                                     size_t history_len,
                                     void *scratch,
                                     size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_helmholtz_options_init(struct swt_helmholtz_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_survey_options_init(struct swt_survey_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes the field of each shot at its receivers. This call allocates. With `SWT_ERROR_NOT_CONVERGED` every
 * output is still written.
 *
 * - `survey` (in): the shots and the receivers.
 * - `data` (out): nsources * nreceivers values.
 * - `report` (out): that of the worst solve.
 */
swt_status swt_helmholtz_record_c64(const struct swt_helmholtz *plan,
                                    const struct swt_survey_options *survey,
                                    struct swt_c64 *data,
                                    size_t data_len,
                                    struct swt_convergence *report);
#endif

#if defined(SWT_HOSTED)
/**
 * As `swt_helmholtz_record_c64` at several frequencies, for each of which it makes a plan and frees it.
 *
 * - `options` (in): the medium and the method. Its `omega` and `progress` are not used.
 * - `omegas` (in): `omegas_len` angular frequencies.
 * - `data` (out): nsources * nreceivers values for each frequency in turn.
 * - `survey`, `report`: as for `swt_helmholtz_record_c64`.
 */
swt_status swt_helmholtz_record_frequencies_c64(const struct swt_helmholtz_options *options,
                                                const struct swt_survey_options *survey,
                                                const double *omegas,
                                                size_t omegas_len,
                                                struct swt_c64 *data,
                                                size_t data_len,
                                                struct swt_convergence *report);
#endif

#if defined(SWT_HOSTED)
/**
 * Born modelling: finds what a change of the speed adds to the data, to first order. This call allocates.
 *
 * - `change` (in): the change of the speed at each point of the grid, with x fastest.
 * - `survey`, `data`, `report`: as for `swt_helmholtz_record_c64`.
 */
swt_status swt_helmholtz_born_c64(const struct swt_helmholtz *plan,
                                  const struct swt_survey_options *survey,
                                  const double *change,
                                  size_t change_len,
                                  struct swt_c64 *data,
                                  size_t data_len,
                                  struct swt_convergence *report);
#endif

#if defined(SWT_HOSTED)
/**
 * Applies the adjoint of `swt_helmholtz_born_c64`, which is migration. In the inner product of data, the real
 * part counts. This call allocates.
 *
 * - `data` (in): nsources * nreceivers values.
 * - `migrated` (out): a value at each point of the grid, with x fastest.
 * - `survey`, `report`: as for `swt_helmholtz_record_c64`.
 */
swt_status swt_helmholtz_born_adjoint_c64(const struct swt_helmholtz *plan,
                                          const struct swt_survey_options *survey,
                                          const struct swt_c64 *data,
                                          size_t data_len,
                                          double *migrated,
                                          size_t migrated_len,
                                          struct swt_convergence *report);
#endif

#if defined(SWT_HOSTED)
/**
 * Compares the medium's data with observed ones. This call allocates.
 *
 * - `observed` (in): nsources * nreceivers values.
 * - `misfit` (out): half the sum of the squared magnitudes of the differences.
 * - `gradient` (out): its derivative by the speed at each point of the grid, with x fastest.
 * - `survey`, `report`: as for `swt_helmholtz_record_c64`.
 */
swt_status swt_helmholtz_misfit_c64(const struct swt_helmholtz *plan,
                                    const struct swt_survey_options *survey,
                                    const struct swt_c64 *observed,
                                    size_t observed_len,
                                    double *misfit,
                                    double *gradient,
                                    size_t gradient_len,
                                    struct swt_convergence *report);
#endif

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_id_options_init(struct swt_id_options *options, size_t size);

/**
 * Gives the sizes of the buffers that an interpolative decomposition needs.
 *
 * - `rows`, `cols`: the matrix's shape.
 * - `data_type`: the type of its entries.
 * - `interpolation_len` (out): the entries of `interpolation` that serve every rank that can come
 *   out.
 * - `scratch_bytes` (out): the bytes of scratch.
 */
swt_status swt_id_sizes(size_t rows,
                        size_t cols,
                        swt_type data_type,
                        const struct swt_id_options *options,
                        size_t *interpolation_len,
                        size_t *scratch_bytes);

/**
 * Computes an interpolative decomposition of a stored matrix. By columns and at rank k, column
 * order[k + j] is nearly the sum over i of column order[i] times interpolation[i + k * j]. By
 * rows, read "row" for "column" throughout.
 *
 * - `rows`, `cols`: the matrix's shape.
 * - `matrix` (in): the entries, with A(i, j) at i + leading * j.
 * - `leading`: the distance between the starts of columns, at least `rows`.
 * - `outcome` (out): the rank k and the error.
 * - `order` (out): a permutation of 0 to cols - 1 that starts with the k columns of the skeleton.
 * - `interpolation` (out): k * (cols - k) coefficients, in a buffer of the length that
 *   `swt_id_sizes` gives.
 * - `scratch`: the bytes that `swt_id_sizes` gives.
 */
swt_status swt_id_of_matrix_f64(size_t rows,
                                size_t cols,
                                const double *matrix,
                                size_t matrix_len,
                                size_t leading,
                                const struct swt_id_options *options,
                                struct swt_id_outcome *outcome,
                                size_t *order,
                                size_t order_len,
                                double *interpolation,
                                size_t interpolation_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Computes an interpolative decomposition of a stored matrix, in single precision. The arguments
 * are those of `swt_id_of_matrix_f64`.
 */
swt_status swt_id_of_matrix_f32(size_t rows,
                                size_t cols,
                                const float *matrix,
                                size_t matrix_len,
                                size_t leading,
                                const struct swt_id_options *options,
                                struct swt_id_outcome *outcome,
                                size_t *order,
                                size_t order_len,
                                float *interpolation,
                                size_t interpolation_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Computes an interpolative decomposition of a stored matrix, in complex double precision. The
 * arguments are those of `swt_id_of_matrix_f64`.
 */
swt_status swt_id_of_matrix_c64(size_t rows,
                                size_t cols,
                                const struct swt_c64 *matrix,
                                size_t matrix_len,
                                size_t leading,
                                const struct swt_id_options *options,
                                struct swt_id_outcome *outcome,
                                size_t *order,
                                size_t order_len,
                                struct swt_c64 *interpolation,
                                size_t interpolation_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Computes an interpolative decomposition of a stored matrix, in complex single precision. The
 * arguments are those of `swt_id_of_matrix_f64`.
 */
swt_status swt_id_of_matrix_c32(size_t rows,
                                size_t cols,
                                const struct swt_c32 *matrix,
                                size_t matrix_len,
                                size_t leading,
                                const struct swt_id_options *options,
                                struct swt_id_outcome *outcome,
                                size_t *order,
                                size_t order_len,
                                struct swt_c32 *interpolation,
                                size_t interpolation_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Computes an interpolative decomposition of a matrix whose entries a callback gives.
 * `SWT_ID_SAMPLED` asks for the fewest.
 *
 * - `rows`, `cols`: the matrix's shape.
 * - `fill`: writes blocks of entries, on the calling thread.
 * - `user`: passed to `fill`.
 * - `outcome`, `order`, `interpolation`, `scratch`: as for `swt_id_of_matrix_f64`.
 */
swt_status swt_id_of_entries_f64(size_t rows,
                                 size_t cols,
                                 swt_fill_f64 fill,
                                 void *user,
                                 const struct swt_id_options *options,
                                 struct swt_id_outcome *outcome,
                                 size_t *order,
                                 size_t order_len,
                                 double *interpolation,
                                 size_t interpolation_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Computes an interpolative decomposition of a matrix whose entries a callback gives, in single
 * precision. The arguments are those of `swt_id_of_entries_f64`.
 */
swt_status swt_id_of_entries_f32(size_t rows,
                                 size_t cols,
                                 swt_fill_f32 fill,
                                 void *user,
                                 const struct swt_id_options *options,
                                 struct swt_id_outcome *outcome,
                                 size_t *order,
                                 size_t order_len,
                                 float *interpolation,
                                 size_t interpolation_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Computes an interpolative decomposition of a matrix whose entries a callback gives, in complex
 * double precision. The arguments are those of `swt_id_of_entries_f64`.
 */
swt_status swt_id_of_entries_c64(size_t rows,
                                 size_t cols,
                                 swt_fill_c64 fill,
                                 void *user,
                                 const struct swt_id_options *options,
                                 struct swt_id_outcome *outcome,
                                 size_t *order,
                                 size_t order_len,
                                 struct swt_c64 *interpolation,
                                 size_t interpolation_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Computes an interpolative decomposition of a matrix whose entries a callback gives, in complex
 * single precision. The arguments are those of `swt_id_of_entries_f64`.
 */
swt_status swt_id_of_entries_c32(size_t rows,
                                 size_t cols,
                                 swt_fill_c32 fill,
                                 void *user,
                                 const struct swt_id_options *options,
                                 struct swt_id_outcome *outcome,
                                 size_t *order,
                                 size_t order_len,
                                 struct swt_c32 *interpolation,
                                 size_t interpolation_len,
                                 void *scratch,
                                 size_t scratch_bytes);

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_legendre_options_init(struct swt_legendre_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a Legendre plan on the heap, and stores it in `plan`. Free it with
 * `swt_legendre_destroy`.
 */
swt_status swt_legendre_create(const struct swt_legendre_options *options,
                               struct swt_legendre **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a Legendre plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_legendre_destroy(struct swt_legendre *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_legendre_init` needs for these options.
 */
swt_status swt_legendre_plan_bytes(const struct swt_legendre_options *options, size_t *bytes);

/**
 * Builds a Legendre plan in the caller's memory, without a heap. It computes Legendre functions by
 * recurrence.
 *
 * - `memory` (out): the bytes that `swt_legendre_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_legendre_init(const struct swt_legendre_options *options,
                             void *memory,
                             size_t memory_bytes,
                             struct swt_legendre **plan);

/**
 * Gives the plan's largest degree `lmax`, and its order `m`.
 */
swt_status swt_legendre_degrees(const struct swt_legendre *plan, size_t *lmax, size_t *m);

/**
 * Gives the reals that `fields` fields have in all.
 *
 * - `coeffs_len` (out): fields * (lmax - m + 1) coefficients.
 * - `values_len` (out): fields * (lmax + 1) values at the nodes.
 */
swt_status swt_legendre_lengths(const struct swt_legendre *plan,
                                size_t fields,
                                size_t *coeffs_len,
                                size_t *values_len);

/**
 * Gives the `bytes` that the plan stores.
 */
swt_status swt_legendre_stored_bytes(const struct swt_legendre *plan, size_t *bytes);

/**
 * Gives the `bytes` of scratch that either transform of `fields` fields needs, in either
 * precision.
 */
swt_status swt_legendre_scratch_bytes(const struct swt_legendre *plan,
                                      size_t fields,
                                      size_t *bytes);

/**
 * Evaluates Legendre series at the Gauss-Legendre nodes.
 *
 * - `fields`: the number of series.
 * - `coeffs` (in): fields * (lmax - m + 1) coefficients, each series from degree m up.
 * - `values` (out): fields * (lmax + 1) values, each series from north to south.
 * - `scratch`: the bytes that `swt_legendre_scratch_bytes` gives.
 */
swt_status swt_legendre_synthesis_f64(const struct swt_legendre *plan,
                                      size_t fields,
                                      const double *coeffs,
                                      size_t coeffs_len,
                                      double *values,
                                      size_t values_len,
                                      void *scratch,
                                      size_t scratch_bytes);

/**
 * Evaluates Legendre series at the Gauss-Legendre nodes, in single precision. The arguments are
 * those of `swt_legendre_synthesis_f64`.
 */
swt_status swt_legendre_synthesis_f32(const struct swt_legendre *plan,
                                      size_t fields,
                                      const float *coeffs,
                                      size_t coeffs_len,
                                      float *values,
                                      size_t values_len,
                                      void *scratch,
                                      size_t scratch_bytes);

/**
 * Finds the coefficients of Legendre series by quadrature. This inverts
 * `swt_legendre_synthesis_f64`.
 *
 * - `fields`: the number of series.
 * - `values` (in): fields * (lmax + 1) values at the Gauss-Legendre nodes, each series from north
 *   to south.
 * - `coeffs` (out): fields * (lmax - m + 1) coefficients, each series from degree m up.
 * - `scratch`: the bytes that `swt_legendre_scratch_bytes` gives.
 */
swt_status swt_legendre_analysis_f64(const struct swt_legendre *plan,
                                     size_t fields,
                                     const double *values,
                                     size_t values_len,
                                     double *coeffs,
                                     size_t coeffs_len,
                                     void *scratch,
                                     size_t scratch_bytes);

/**
 * Finds the coefficients of Legendre series by quadrature, in single precision. The arguments are
 * those of `swt_legendre_analysis_f64`.
 */
swt_status swt_legendre_analysis_f32(const struct swt_legendre *plan,
                                     size_t fields,
                                     const float *values,
                                     size_t values_len,
                                     float *coeffs,
                                     size_t coeffs_len,
                                     void *scratch,
                                     size_t scratch_bytes);

/**
 * Sets `current` to coeffs + (year - epoch) * rates: a model's coefficients at a date.
 *
 * - `options`: the series' degrees and orders. Each array holds as many coefficients as
 *   `swt_sht_coefficient_count` gives for them.
 * - `epoch`: the decimal year at which `coeffs` hold.
 * - `last_year`: the last that the model covers.
 * - `year`: the date, from `epoch` to `last_year`.
 * - `coeffs` (in): the model at its epoch.
 * - `rates` (in): the yearly change of each coefficient.
 * - `current` (out): the model at the date.
 */
swt_status swt_model_at_year_f64(const struct swt_point_options *options,
                                 double epoch,
                                 double last_year,
                                 double year,
                                 const struct swt_c64 *coeffs,
                                 size_t coeffs_len,
                                 const struct swt_c64 *rates,
                                 size_t rates_len,
                                 struct swt_c64 *current,
                                 size_t current_len);

/**
 * Gives a model's coefficients at a date, in single precision. The arguments are those of
 * `swt_model_at_year_f64`. It does no arithmetic in double precision.
 */
swt_status swt_model_at_year_f32(const struct swt_point_options *options,
                                 double epoch,
                                 double last_year,
                                 double year,
                                 const struct swt_c32 *coeffs,
                                 size_t coeffs_len,
                                 const struct swt_c32 *rates,
                                 size_t rates_len,
                                 struct swt_c32 *current,
                                 size_t current_len);

/**
 * Gives the magnetic field of a series of Gauss coefficients at geodetic points: minus the options'
 * `radius` times the gradient. It needs no plan and no scratch.
 *
 * - `count`: the number of points.
 * - `coeffs` (in): as for `swt_point_geodetic_f64`. Published ones are in `SWT_CONVENTION_SCHMIDT`.
 * - `points` (in): 3 * count numbers, as for `swt_point_geodetic_f64`.
 * - `elements` (out): 7 * count numbers. Each point has X, Y, Z, H, F, D and I. The components
 *   north, east and down, the horizontal and the total intensity are in the coefficients' unit. The
 *   declination, east of true north, and the inclination, downward, are in degrees.
 */
swt_status swt_magnetic_field_f64(const struct swt_point_options *options,
                                  size_t count,
                                  const struct swt_c64 *coeffs,
                                  size_t coeffs_len,
                                  const double *points,
                                  size_t points_len,
                                  double *elements,
                                  size_t elements_len);

/**
 * Gives the magnetic field at geodetic points, in single precision. The arguments are those of
 * `swt_magnetic_field_f64`. It does no arithmetic in double precision.
 */
swt_status swt_magnetic_field_f32(const struct swt_point_options *options,
                                  size_t count,
                                  const struct swt_c32 *coeffs,
                                  size_t coeffs_len,
                                  const float *points,
                                  size_t points_len,
                                  float *elements,
                                  size_t elements_len);

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * Factors this rank's block; collective. In C, call `swt_mpi_helmholtz_create` of swallowtail_mpi.h.
 * It is unsupported if the library was built without MPI.
 *
 * - `options` (in): the extents and the medium of this rank's block alone. They are the same on all
 *   ranks, except for the planes and parts along the last axis, `threads`, `simd`, `batch`,
 *   `memory_budget` and `progress`. The default method is the sweep.
 * - `comm`: the Fortran handle of a communicator, which is duplicated.
 * - `plan` (out): the new plan; free it with `swt_mpi_helmholtz_destroy`.
 */
swt_status swt_mpi_helmholtz_create_f(const struct swt_helmholtz_options *options,
                                      int comm,
                                      struct swt_mpi_helmholtz **plan);
#endif

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * Frees a distributed Helmholtz plan; collective, unless MPI has been finalised. Does nothing for null.
 */
swt_status swt_mpi_helmholtz_destroy(struct swt_mpi_helmholtz *plan);
#endif

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * As `swt_mpi_sht_withdraw`, in the place of this plan's next solve.
 */
swt_status swt_mpi_helmholtz_withdraw(const struct swt_mpi_helmholtz *plan, swt_status cause);
#endif

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * Fills `summary` with the method, and this rank's points, subdomains and bytes. Its phase error is a
 * bound for the whole grid. Pass `sizeof *summary` as `size`.
 */
swt_status swt_mpi_helmholtz_summary(const struct swt_mpi_helmholtz *plan,
                                     struct swt_helmholtz_info *summary,
                                     size_t size);
#endif

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * Gives the complex values of `fields` sources on this rank's block, in `f_len`, and of their
 * solutions, in `u_len`.
 */
swt_status swt_mpi_helmholtz_lengths(const struct swt_mpi_helmholtz *plan,
                                     size_t fields,
                                     size_t *f_len,
                                     size_t *u_len);
#endif

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * Gives the `bytes` of this rank's scratch for `fields` sources. That of a sweep grows with them, up to 64.
 */
swt_status swt_mpi_helmholtz_scratch_bytes(const struct swt_mpi_helmholtz *plan,
                                           size_t fields,
                                           size_t *bytes);
#endif

#if (defined(SWT_HOSTED) && defined(SWT_HOSTED))
/**
 * As `swt_helmholtz_solve_c64`, with `f` and `u` on this rank's block; collective. All ranks get the
 * same `reports` and residuals. A sweep's sources follow one another through the ranks, so it needs
 * several to keep them all busy.
 */
swt_status swt_mpi_helmholtz_solve_c64(const struct swt_mpi_helmholtz *plan,
                                       size_t fields,
                                       const struct swt_c64 *f,
                                       size_t f_len,
                                       struct swt_c64 *u,
                                       size_t u_len,
                                       struct swt_convergence *reports,
                                       size_t reports_len,
                                       double *history,
                                       size_t history_len,
                                       void *scratch,
                                       size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Builds this rank's part of a distributed plan; collective. In C, call `swt_mpi_sht_create` of
 * swallowtail_mpi.h. It is unsupported if the library was built without MPI.
 *
 * - `options` (in): the same on all ranks, except `threads`, `simd`, `memory_budget` and
 *   `progress`.
 * - `comm`: the Fortran handle of a communicator, which is duplicated.
 * - `plan` (out): the new plan; free it with `swt_mpi_sht_destroy`.
 */
swt_status swt_mpi_sht_create_f(const struct swt_sht_options *options,
                                int comm,
                                struct swt_mpi_sht **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a distributed plan; collective, unless MPI has been finalised. Does nothing for null.
 */
swt_status swt_mpi_sht_destroy(struct swt_mpi_sht *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Lets a rank that has failed by itself release the others. The call takes the place of the plan's
 * next transform, which then returns on all ranks instead of waiting.
 *
 * - `cause`: the error status that they return. `SWT_OK` and `SWT_ERROR_MPI` count as invalid
 *   arguments.
 */
swt_status swt_mpi_sht_withdraw(const struct swt_mpi_sht *plan, swt_status cause);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives how many `orders` and how many `rings` this rank holds.
 */
swt_status swt_mpi_sht_counts(const struct swt_mpi_sht *plan, size_t *orders, size_t *rings);
#endif

#if defined(SWT_HOSTED)
/**
 * Lists this rank's orders m, rising. A field's coefficients hold one order after another, each
 * from degree m to lmax.
 *
 * - `orders` (out): as many as `swt_mpi_sht_counts` gives.
 */
swt_status swt_mpi_sht_orders(const struct swt_mpi_sht *plan, uint32_t *orders, size_t orders_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Lists where this rank's rings lie among those of the whole grid.
 *
 * - `numbers` (out): their indices, from 0 and rising; as many as `swt_mpi_sht_counts` gives.
 */
swt_status swt_mpi_sht_ring_numbers(const struct swt_mpi_sht *plan,
                                    uint32_t *numbers,
                                    size_t numbers_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Describes this rank's rings, in the order in which a field holds them.
 *
 * - `colatitudes`, `points`, `phi0`, `weights` (out): as for `swt_sht_rings`, with one value for
 *   each ring that `swt_mpi_sht_counts` gives.
 */
swt_status swt_mpi_sht_rings(const struct swt_mpi_sht *plan,
                             double *colatitudes,
                             size_t colatitudes_len,
                             uint32_t *points,
                             size_t points_len,
                             double *phi0,
                             size_t phi0_len,
                             double *weights,
                             size_t weights_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the reals that this rank's coefficients, in `coeffs_len`, and its grids, in `grid_len`,
 * span for the described `fields`. A complex number is two.
 */
swt_status swt_mpi_sht_lengths(const struct swt_mpi_sht *plan,
                               const struct swt_sht_fields *fields,
                               size_t *coeffs_len,
                               size_t *grid_len);
#endif

#if defined(SWT_HOSTED)
/**
 * As `swt_sht_check_shapes`, for this rank's arrays.
 */
swt_status swt_mpi_sht_check_shapes(const struct swt_mpi_sht *plan,
                                    const struct swt_sht_fields *fields,
                                    const size_t *coeffs_shape,
                                    size_t coeffs_shape_len,
                                    const size_t *grid_shape,
                                    size_t grid_shape_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that any transform of the described `fields` needs on this rank, in
 * either precision.
 */
swt_status swt_mpi_sht_scratch_bytes(const struct swt_mpi_sht *plan,
                                     const struct swt_sht_fields *fields,
                                     size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` that this rank holds of the plan.
 */
swt_status swt_mpi_sht_stored_bytes(const struct swt_mpi_sht *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Evaluates distributed coefficients on the distributed grid; collective. Complex fields and spins
 * above 2 are unsupported.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `coeffs` (in): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
 * - `grid` (out): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
 * - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
 */
swt_status swt_mpi_sht_synthesis_f64(const struct swt_mpi_sht *plan,
                                     const struct swt_sht_fields *fields,
                                     const double *coeffs,
                                     size_t coeffs_len,
                                     double *grid,
                                     size_t grid_len,
                                     void *scratch,
                                     size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Evaluates distributed coefficients on the distributed grid, in single precision; collective. The
 * arguments are those of `swt_mpi_sht_synthesis_f64`.
 */
swt_status swt_mpi_sht_synthesis_f32(const struct swt_mpi_sht *plan,
                                     const struct swt_sht_fields *fields,
                                     const float *coeffs,
                                     size_t coeffs_len,
                                     float *grid,
                                     size_t grid_len,
                                     void *scratch,
                                     size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds distributed coefficients by quadrature; collective. On a grid without an exact rule it is
 * unsupported unless the fields' `iterations` is 0.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `grid` (in): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
 * - `coeffs` (out): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
 * - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
 */
swt_status swt_mpi_sht_analysis_f64(const struct swt_mpi_sht *plan,
                                    const struct swt_sht_fields *fields,
                                    const double *grid,
                                    size_t grid_len,
                                    double *coeffs,
                                    size_t coeffs_len,
                                    void *scratch,
                                    size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds distributed coefficients by quadrature, in single precision; collective. The arguments are
 * those of `swt_mpi_sht_analysis_f64`.
 */
swt_status swt_mpi_sht_analysis_f32(const struct swt_mpi_sht *plan,
                                    const struct swt_sht_fields *fields,
                                    const float *grid,
                                    size_t grid_len,
                                    float *coeffs,
                                    size_t coeffs_len,
                                    void *scratch,
                                    size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Applies the adjoint of distributed synthesis; collective.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `grid` (in): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
 * - `coeffs` (out): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
 * - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
 */
swt_status swt_mpi_sht_adjoint_synthesis_f64(const struct swt_mpi_sht *plan,
                                             const struct swt_sht_fields *fields,
                                             const double *grid,
                                             size_t grid_len,
                                             double *coeffs,
                                             size_t coeffs_len,
                                             void *scratch,
                                             size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Applies the adjoint of distributed synthesis, in single precision; collective. The arguments are
 * those of `swt_mpi_sht_adjoint_synthesis_f64`.
 */
swt_status swt_mpi_sht_adjoint_synthesis_f32(const struct swt_mpi_sht *plan,
                                             const struct swt_sht_fields *fields,
                                             const float *grid,
                                             size_t grid_len,
                                             float *coeffs,
                                             size_t coeffs_len,
                                             void *scratch,
                                             size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Applies the adjoint of distributed analysis; collective.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `coeffs` (in): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
 * - `grid` (out): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
 * - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
 */
swt_status swt_mpi_sht_adjoint_analysis_f64(const struct swt_mpi_sht *plan,
                                            const struct swt_sht_fields *fields,
                                            const double *coeffs,
                                            size_t coeffs_len,
                                            double *grid,
                                            size_t grid_len,
                                            void *scratch,
                                            size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Applies the adjoint of distributed analysis, in single precision; collective. The arguments are
 * those of `swt_mpi_sht_adjoint_analysis_f64`.
 */
swt_status swt_mpi_sht_adjoint_analysis_f32(const struct swt_mpi_sht *plan,
                                            const struct swt_sht_fields *fields,
                                            const float *coeffs,
                                            size_t coeffs_len,
                                            float *grid,
                                            size_t grid_len,
                                            void *scratch,
                                            size_t scratch_bytes);
#endif

/**
 * Cuts a matrix into tiles by the caller's rule. It starts from nearly square blocks, and splits 2
 * x 2 each that is `SWT_TILE_CROSSING`.
 *
 * - `rows`, `cols`: the matrix's shape.
 * - `min_size`: a tile with a side of at most this is not split.
 * - `classify`: gives the kind of a tile.
 * - `visit`: receives each final tile. Together they cover the matrix exactly once.
 * - `user`: passed to both functions.
 */
swt_status swt_partition_by_classifier(size_t rows,
                                       size_t cols,
                                       size_t min_size,
                                       swt_tile_classifier classify,
                                       swt_tile_visitor visit,
                                       void *user);

/**
 * Cuts the matrix of associated Legendre functions of one order into tiles along their turning
 * points.
 *
 * - `m`: the order.
 * - `sines` (in): for each row, sin(theta) of its ring. These rise or fall throughout.
 * - `first_degree`, `degree_step`, `cols`: column j, below `cols`, has degree first_degree + j *
 *   degree_step.
 * - `min_size`: a tile with a side of at most this is not split.
 * - `visit`: receives each tile.
 * - `user`: passed to `visit`.
 */
swt_status swt_partition_by_turning_point(size_t m,
                                          const double *sines,
                                          size_t sines_len,
                                          size_t first_degree,
                                          size_t degree_step,
                                          size_t cols,
                                          size_t min_size,
                                          swt_tile_visitor visit,
                                          void *user);

/**
 * Cuts the matrix of Legendre polynomials into tiles where Stieltjes's expansion holds. The
 * arguments are those of `swt_partition_by_turning_point`, for order 0.
 */
swt_status swt_partition_by_stieltjes(const double *sines,
                                      size_t sines_len,
                                      size_t first_degree,
                                      size_t degree_step,
                                      size_t cols,
                                      size_t min_size,
                                      swt_tile_visitor visit,
                                      void *user);

#if defined(SWT_HOSTED)
/**
 * Tells how a plan with these options would apply each order, without building it. Bytes are
 * estimates, so the real plan may store a few orders fewer to keep its budget.
 *
 * - `choices` (out): mmax + 1 structs, one for each order.
 * - `size`: `sizeof *choices`.
 */
swt_status swt_sht_explain(const struct swt_sht_options *options,
                           struct swt_order_choice *choices,
                           size_t choices_len,
                           size_t size);
#endif

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_point_options_init(struct swt_point_options *options, size_t size);

/**
 * Evaluates one series and its gradient at points in spherical coordinates. It needs no plan and
 * no scratch.
 *
 * - `count`: the number of points.
 * - `coeffs` (in): as many as `swt_sht_coefficient_count` gives for the options' degrees.
 * - `points` (in): 3 * count numbers. Each point is r, the colatitude from 0 to pi, and the
 *   longitude, both in radians.
 * - `values` (out): `count` values.
 * - `gradients` (out): 3 * count numbers. Each gradient points up, south and east, per unit of r.
 *   At a pole or the centre these are the limits along the given angles.
 */
swt_status swt_point_spherical_f64(const struct swt_point_options *options,
                                   size_t count,
                                   const struct swt_c64 *coeffs,
                                   size_t coeffs_len,
                                   const double *points,
                                   size_t points_len,
                                   double *values,
                                   size_t values_len,
                                   double *gradients,
                                   size_t gradients_len);

/**
 * Evaluates one series and its gradient at points in spherical coordinates, in single precision.
 * The arguments are those of `swt_point_spherical_f64`. It does no arithmetic in double precision.
 */
swt_status swt_point_spherical_f32(const struct swt_point_options *options,
                                   size_t count,
                                   const struct swt_c32 *coeffs,
                                   size_t coeffs_len,
                                   const float *points,
                                   size_t points_len,
                                   float *values,
                                   size_t values_len,
                                   float *gradients,
                                   size_t gradients_len);

/**
 * Evaluates one series and its gradient at geodetic points on the options' ellipsoid. It needs no
 * plan and no scratch.
 *
 * - `count`: the number of points.
 * - `coeffs` (in): as many as `swt_sht_coefficient_count` gives for the options' degrees.
 * - `points` (in): 3 * count numbers. Each point is a geodetic latitude and a longitude in
 *   degrees, then a height in the ellipsoid's unit, which must be that of `radius` too.
 * - `values` (out): `count` values.
 * - `gradients` (out): 3 * count numbers. Each gradient points north, east and down.
 */
swt_status swt_point_geodetic_f64(const struct swt_point_options *options,
                                  size_t count,
                                  const struct swt_c64 *coeffs,
                                  size_t coeffs_len,
                                  const double *points,
                                  size_t points_len,
                                  double *values,
                                  size_t values_len,
                                  double *gradients,
                                  size_t gradients_len);

/**
 * Evaluates one series and its gradient at geodetic points on the options' ellipsoid, in single
 * precision. The arguments are those of `swt_point_geodetic_f64`. It does no arithmetic in double
 * precision.
 */
swt_status swt_point_geodetic_f32(const struct swt_point_options *options,
                                  size_t count,
                                  const struct swt_c32 *coeffs,
                                  size_t coeffs_len,
                                  const float *points,
                                  size_t points_len,
                                  float *values,
                                  size_t values_len,
                                  float *gradients,
                                  size_t gradients_len);

/**
 * Computes the Gauss-Legendre rule on [-1, 1].
 *
 * - `n`: the number of nodes.
 * - `nodes` (out): `n` nodes, falling, so that as cos(theta) they run from north to south.
 * - `weights` (out): `n` weights, which sum to 2.
 */
swt_status swt_gauss_legendre(size_t n,
                              double *nodes,
                              size_t nodes_len,
                              double *weights,
                              size_t weights_len);

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_radon_options_init(struct swt_radon_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a Radon plan on the heap, and stores it in `plan`. Free it with `swt_radon_destroy`.
 */
swt_status swt_radon_create(const struct swt_radon_options *options, struct swt_radon **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a Radon plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_radon_destroy(struct swt_radon *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_radon_init` needs for these options.
 */
swt_status swt_radon_plan_bytes(const struct swt_radon_options *options, size_t *bytes);

/**
 * Builds a Radon plan in the caller's memory, without a heap. If the method is the butterfly and
 * none meets the tolerance, the call is refused after it has used `memory` as scratch.
 *
 * - `memory` (out): the bytes that `swt_radon_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_radon_init(const struct swt_radon_options *options,
                          void *memory,
                          size_t memory_bytes,
                          struct swt_radon **plan);

/**
 * Gives the `traces` in a gather, and the `samples` in each trace.
 */
swt_status swt_radon_gather_shape(const struct swt_radon *plan, size_t *traces, size_t *samples);

/**
 * Gives the `rows` in a panel, one for each apex and slowness, and the `samples` in each row.
 */
swt_status swt_radon_panel_shape(const struct swt_radon *plan, size_t *rows, size_t *samples);

/**
 * Gives the values of `fields` gathers, and of their panels.
 *
 * - `gather_len` (out): fields * traces * samples.
 * - `panel_len` (out): fields * apexes * slownesses * samples, with one apex if none was given.
 */
swt_status swt_radon_lengths(const struct swt_radon *plan,
                             size_t fields,
                             size_t *gather_len,
                             size_t *panel_len);

/**
 * Fills `summary` with the method that the plan chose, and its measured error. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_radon_summary(const struct swt_radon *plan,
                             struct swt_radon_info *summary,
                             size_t size);

/**
 * Gives the `bytes` of scratch that `swt_radon_signal_band_f64` or its twin needs, for traces of
 * the options' `samples` and of this `data_type`.
 */
swt_status swt_radon_band_scratch_bytes(const struct swt_radon_options *options,
                                        swt_type data_type,
                                        size_t *bytes);

/**
 * Finds the band of frequencies that a scan of some traces needs.
 *
 * - `options` (in): only `samples`, `interval` and `tolerance` are used, and must be set.
 * - `count`: the number of traces.
 * - `traces` (in): count * samples values, one trace after another.
 * - `band` (out): two values in hertz, for the options `min_frequency` and `max_frequency`.
 * - `scratch`: the bytes that `swt_radon_band_scratch_bytes` gives.
 */
swt_status swt_radon_signal_band_f64(const struct swt_radon_options *options,
                                     size_t count,
                                     const double *traces,
                                     size_t traces_len,
                                     double *band,
                                     size_t band_len,
                                     void *scratch,
                                     size_t scratch_bytes);

/**
 * Finds the band of frequencies that a scan of some traces needs, in single precision. The
 * arguments are those of `swt_radon_signal_band_f64`.
 */
swt_status swt_radon_signal_band_f32(const struct swt_radon_options *options,
                                     size_t count,
                                     const float *traces,
                                     size_t traces_len,
                                     double *band,
                                     size_t band_len,
                                     void *scratch,
                                     size_t scratch_bytes);

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_radon_inversion_options_init(struct swt_radon_inversion_options *options,
                                            size_t size);

/**
 * Gives the `bytes` of scratch that inversion and demultiple need with these options.
 */
swt_status swt_radon_inversion_scratch_bytes(const struct swt_radon *plan,
                                             const struct swt_radon_inversion_options *options,
                                             size_t *bytes);

/**
 * Finds a panel from which modelling gives back one gather. Running out of iterations is usual,
 * and no error.
 *
 * - `gather` (in): traces * samples finite values.
 * - `panel` (out): one panel, of the length that `swt_radon_lengths` gives.
 * - `report` (out): the iterations of all least-squares solutions, and the residual of the last.
 * - `scratch`: the bytes that `swt_radon_inversion_scratch_bytes` gives.
 */
swt_status swt_radon_invert_f64(const struct swt_radon *plan,
                                const struct swt_radon_inversion_options *options,
                                const double *gather,
                                size_t gather_len,
                                double *panel,
                                size_t panel_len,
                                struct swt_convergence *report,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Finds a panel from which modelling gives back one gather, in single precision. The arguments are
 * those of `swt_radon_invert_f64`.
 */
swt_status swt_radon_invert_f32(const struct swt_radon *plan,
                                const struct swt_radon_inversion_options *options,
                                const float *gather,
                                size_t gather_len,
                                float *panel,
                                size_t panel_len,
                                struct swt_convergence *report,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Removes the multiples from one gather. It inverts the gather, models the part of the panel that
 * holds the multiples, and subtracts that.
 *
 * - `gather` (in): traces * samples finite values.
 * - `primaries` (out): the gather less its multiples, traces * samples values.
 * - `panel` (out): the whole inversion, of the length that `swt_radon_lengths` gives.
 * - `report` (out): as for `swt_radon_invert_f64`.
 * - `scratch`: the bytes that `swt_radon_inversion_scratch_bytes` gives.
 */
swt_status swt_radon_demultiple_f64(const struct swt_radon *plan,
                                    const struct swt_radon_inversion_options *options,
                                    const double *gather,
                                    size_t gather_len,
                                    double *primaries,
                                    size_t primaries_len,
                                    double *panel,
                                    size_t panel_len,
                                    struct swt_convergence *report,
                                    void *scratch,
                                    size_t scratch_bytes);

/**
 * Removes the multiples from one gather, in single precision. The arguments are those of
 * `swt_radon_demultiple_f64`.
 */
swt_status swt_radon_demultiple_f32(const struct swt_radon *plan,
                                    const struct swt_radon_inversion_options *options,
                                    const float *gather,
                                    size_t gather_len,
                                    float *primaries,
                                    size_t primaries_len,
                                    float *panel,
                                    size_t panel_len,
                                    struct swt_convergence *report,
                                    void *scratch,
                                    size_t scratch_bytes);

/**
 * Gives the `bytes` of scratch that scanning or modelling `fields` gathers needs.
 */
swt_status swt_radon_scratch_bytes(const struct swt_radon *plan, size_t fields, size_t *bytes);

/**
 * Sums each gather along every curve, with no weights. The plan's data type must be this
 * function's.
 *
 * - `fields`: the number of gathers.
 * - `gather` (in): fields * traces * samples values.
 * - `panel` (out): `fields` panels, of the length that `swt_radon_lengths` gives.
 * - `scratch`: the bytes that `swt_radon_scratch_bytes` gives.
 */
swt_status swt_radon_scan_f64(const struct swt_radon *plan,
                              size_t fields,
                              const double *gather,
                              size_t gather_len,
                              double *panel,
                              size_t panel_len,
                              void *scratch,
                              size_t scratch_bytes);

/**
 * Sums each gather along every curve, with no weights, in single precision. The arguments are
 * those of `swt_radon_scan_f64`.
 */
swt_status swt_radon_scan_f32(const struct swt_radon *plan,
                              size_t fields,
                              const float *gather,
                              size_t gather_len,
                              float *panel,
                              size_t panel_len,
                              void *scratch,
                              size_t scratch_bytes);

/**
 * Spreads each panel along its curves into a gather. This is the exact adjoint of
 * `swt_radon_scan_f64`.
 *
 * - `fields`: the number of panels.
 * - `panel` (in): `fields` panels, of the length that `swt_radon_lengths` gives.
 * - `gather` (out): fields * traces * samples values.
 * - `scratch`: the bytes that `swt_radon_scratch_bytes` gives.
 */
swt_status swt_radon_model_f64(const struct swt_radon *plan,
                               size_t fields,
                               const double *panel,
                               size_t panel_len,
                               double *gather,
                               size_t gather_len,
                               void *scratch,
                               size_t scratch_bytes);

/**
 * Spreads each panel along its curves into a gather, in single precision. The arguments are those
 * of `swt_radon_model_f64`.
 */
swt_status swt_radon_model_f32(const struct swt_radon *plan,
                               size_t fields,
                               const float *panel,
                               size_t panel_len,
                               float *gather,
                               size_t gather_len,
                               void *scratch,
                               size_t scratch_bytes);

#if defined(SWT_HOSTED)
/**
 * Returns the full text of this thread's last refusal: the argument, its value and what would
 * work, or what went wrong inside. It is empty before the first, and a call that succeeds leaves
 * it alone. The pointer lasts as long as the thread, and the next refusal overwrites the text.
 */
const char *swt_last_error_message(void);
#endif

/**
 * Replaces what `swt_last_error_message` gives on this thread, for a binding that makes checks of
 * its own, as the Fortran module does. A library without a heap keeps no text, and ignores the
 * call.
 *
 * - `text` (in): UTF-8 that ends in a NUL, of which up to 511 bytes are copied; or null, to clear
 *   the message.
 */
void swt_set_last_error_message(const char *text);

/**
 * Gives the complex coefficients that `fields` fields up to degree `lmax` have in all.
 *
 * - `mmax`: the largest order before rotation, or `SWT_ALL_ORDERS`.
 * - `coeffs_len` (out): their number before rotation.
 * - `rotated_len` (out): their number after it, with all orders.
 */
swt_status swt_rotation_lengths(size_t lmax,
                                size_t mmax,
                                size_t fields,
                                size_t *coeffs_len,
                                size_t *rotated_len);

/**
 * Gives the `bytes` of scratch that rotation up to degree `lmax` needs, in either precision and
 * for any number of fields.
 */
swt_status swt_rotation_scratch_bytes(size_t lmax, size_t *bytes);

/**
 * Rotates fields on the sphere by Euler angles.
 *
 * - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
 * - `psi`, `theta`, `phi`: right-handed turns about the fixed axes z, then y, then z, in radians.
 * - `fields`: the number of fields.
 * - `coeffs` (in): their coefficients, laid out as in `swt_sht`.
 * - `rotated` (out): the rotated coefficients, with all orders up to `lmax`.
 *   `swt_rotation_lengths` gives both lengths.
 * - `scratch`: the bytes that `swt_rotation_scratch_bytes` gives.
 */
swt_status swt_rotation_apply_f64(size_t lmax,
                                  size_t mmax,
                                  double psi,
                                  double theta,
                                  double phi,
                                  size_t fields,
                                  const struct swt_c64 *coeffs,
                                  size_t coeffs_len,
                                  struct swt_c64 *rotated,
                                  size_t rotated_len,
                                  void *scratch,
                                  size_t scratch_bytes);

/**
 * Rotates fields on the sphere by Euler angles, in single precision. The arguments are those of
 * `swt_rotation_apply_f64`.
 */
swt_status swt_rotation_apply_f32(size_t lmax,
                                  size_t mmax,
                                  double psi,
                                  double theta,
                                  double phi,
                                  size_t fields,
                                  const struct swt_c32 *coeffs,
                                  size_t coeffs_len,
                                  struct swt_c32 *rotated,
                                  size_t rotated_len,
                                  void *scratch,
                                  size_t scratch_bytes);

#if defined(SWT_HOSTED)
/**
 * Writes a spherical harmonic plan to the file at `path`, which appears whole or not at all: after
 * a failure an older file is as it was. A plan from `swt_sht_init` has no image to save.
 */
swt_status swt_sht_save(const struct swt_sht *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates a spherical harmonic plan that `swt_sht_save` wrote.
 *
 * - `path` (in): the name of the file.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_sht_destroy`.
 */
swt_status swt_sht_load(const char *path,
                        const struct swt_open_options *options,
                        struct swt_sht **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Writes a Legendre plan to the file at `path`, which appears whole or not at all: after a failure
 * an older file is as it was. A plan from `swt_legendre_init` has no image to save.
 */
swt_status swt_legendre_save(const struct swt_legendre *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates a Legendre plan that `swt_legendre_save` wrote.
 *
 * - `path` (in): the name of the file.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_legendre_destroy`.
 */
swt_status swt_legendre_load(const char *path,
                             const struct swt_open_options *options,
                             struct swt_legendre **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Writes a butterfly plan to the file at `path`, which appears whole or not at all: after a
 * failure an older file is as it was.
 */
swt_status swt_butterfly_save(const struct swt_butterfly *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates a butterfly plan that `swt_butterfly_save` wrote.
 *
 * - `path` (in): the name of the file.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
 */
swt_status swt_butterfly_load(const char *path,
                              const struct swt_open_options *options,
                              struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Writes a tensor butterfly plan to the file at `path`, which appears whole or not at all: after a
 * failure an older file is as it was.
 */
swt_status swt_tensor_save(const struct swt_tensor *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates a tensor butterfly plan that `swt_tensor_save` wrote.
 *
 * - `path` (in): the name of the file.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
 */
swt_status swt_tensor_load(const char *path,
                           const struct swt_open_options *options,
                           struct swt_tensor **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Writes an FFT plan to the file at `path`, which appears whole or not at all: after a failure an
 * older file is as it was. The file holds a microcontroller's tables, however the plan was made.
 */
swt_status swt_fft_save(const struct swt_fft *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates an FFT plan that `swt_fft_save` wrote. On a computer, a plan from
 * `swt_fft_create` is faster for a single signal.
 *
 * - `path` (in): the name of the file.
 * - `options` (in): the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_fft_destroy`.
 */
swt_status swt_fft_load(const char *path,
                        const struct swt_open_options *options,
                        struct swt_fft **plan);
#endif

/**
 * Gives the address of the `image` of a spherical harmonic plan, and its `image_bytes`. These are
 * the bytes that saving writes, and they last as long as the plan. A plan from `swt_sht_init` has
 * no image.
 */
swt_status swt_sht_image(const struct swt_sht *plan, const void **image, size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * Validates the image of a spherical harmonic plan, and makes a plan that uses it without a copy.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
 *   plan, unchanged.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_sht_destroy`.
 */
swt_status swt_sht_create_from_image(const void *image,
                                     size_t image_bytes,
                                     const struct swt_open_options *options,
                                     struct swt_sht **plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_sht_init_from_image` needs beside this `image`, for the
 * same options.
 */
swt_status swt_sht_image_plan_bytes(const void *image,
                                    size_t image_bytes,
                                    const struct swt_open_options *options,
                                    size_t *bytes);

/**
 * Validates the image of a spherical harmonic plan, and makes a plan that uses it without a copy
 * or a heap, on one thread.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
 * - `options` (in): the instruction set, or null for the defaults.
 * - `memory` (out): the bytes that `swt_sht_image_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
 *   moved nor freed.
 */
swt_status swt_sht_init_from_image(const void *image,
                                   size_t image_bytes,
                                   const struct swt_open_options *options,
                                   void *memory,
                                   size_t memory_bytes,
                                   struct swt_sht **plan);

/**
 * Gives the address of the `image` of a Legendre plan, and its `image_bytes`. These are the bytes
 * that saving writes, and they last as long as the plan. A plan from `swt_legendre_init` has no
 * image.
 */
swt_status swt_legendre_image(const struct swt_legendre *plan,
                              const void **image,
                              size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * Validates the image of a Legendre plan, and makes a plan that uses it without a copy.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
 *   plan, unchanged.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_legendre_destroy`.
 */
swt_status swt_legendre_create_from_image(const void *image,
                                          size_t image_bytes,
                                          const struct swt_open_options *options,
                                          struct swt_legendre **plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_legendre_init_from_image` needs beside this `image`, for
 * the same options.
 */
swt_status swt_legendre_image_plan_bytes(const void *image,
                                         size_t image_bytes,
                                         const struct swt_open_options *options,
                                         size_t *bytes);

/**
 * Validates the image of a Legendre plan, and makes a plan that uses it without a copy or a heap,
 * on one thread.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
 * - `options` (in): the instruction set, or null for the defaults.
 * - `memory` (out): the bytes that `swt_legendre_image_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
 *   moved nor freed.
 */
swt_status swt_legendre_init_from_image(const void *image,
                                        size_t image_bytes,
                                        const struct swt_open_options *options,
                                        void *memory,
                                        size_t memory_bytes,
                                        struct swt_legendre **plan);

/**
 * Gives the address of the `image` of a butterfly plan, and its `image_bytes`. These are the bytes
 * that saving writes, and they last as long as the plan.
 */
swt_status swt_butterfly_image(const struct swt_butterfly *plan,
                               const void **image,
                               size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * Validates the image of a butterfly plan, and makes a plan that uses it without a copy.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
 *   plan, unchanged.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
 */
swt_status swt_butterfly_create_from_image(const void *image,
                                           size_t image_bytes,
                                           const struct swt_open_options *options,
                                           struct swt_butterfly **plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_butterfly_init_from_image` needs beside this `image`, for
 * the same options.
 */
swt_status swt_butterfly_image_plan_bytes(const void *image,
                                          size_t image_bytes,
                                          const struct swt_open_options *options,
                                          size_t *bytes);

/**
 * Validates the image of a butterfly plan, and makes a plan that uses it without a copy or a heap,
 * on one thread.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
 * - `options` (in): the instruction set, or null for the defaults.
 * - `memory` (out): the bytes that `swt_butterfly_image_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
 *   moved nor freed.
 */
swt_status swt_butterfly_init_from_image(const void *image,
                                         size_t image_bytes,
                                         const struct swt_open_options *options,
                                         void *memory,
                                         size_t memory_bytes,
                                         struct swt_butterfly **plan);

/**
 * Gives the address of the `image` of a tensor butterfly plan, and its `image_bytes`. These are
 * the bytes that saving writes, and they last as long as the plan.
 */
swt_status swt_tensor_image(const struct swt_tensor *plan, const void **image, size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * Validates the image of a tensor butterfly plan, and makes a plan that uses it without a copy.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
 *   plan, unchanged.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
 */
swt_status swt_tensor_create_from_image(const void *image,
                                        size_t image_bytes,
                                        const struct swt_open_options *options,
                                        struct swt_tensor **plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_tensor_init_from_image` needs beside this `image`, for the
 * same options.
 */
swt_status swt_tensor_image_plan_bytes(const void *image,
                                       size_t image_bytes,
                                       const struct swt_open_options *options,
                                       size_t *bytes);

/**
 * Validates the image of a tensor butterfly plan, and makes a plan that uses it without a copy or
 * a heap, on one thread.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
 * - `options` (in): the instruction set, or null for the defaults.
 * - `memory` (out): the bytes that `swt_tensor_image_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
 *   moved nor freed.
 */
swt_status swt_tensor_init_from_image(const void *image,
                                      size_t image_bytes,
                                      const struct swt_open_options *options,
                                      void *memory,
                                      size_t memory_bytes,
                                      struct swt_tensor **plan);

/**
 * Gives the address of the `image` of an FFT plan, and its `image_bytes`. These are the bytes that
 * saving writes, and they last as long as the plan. A plan from `swt_fft_create` or `swt_fft_init`
 * has no image.
 */
swt_status swt_fft_image(const struct swt_fft *plan, const void **image, size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * Validates the image of an FFT plan, and makes a plan that uses it without a copy.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
 *   plan, unchanged.
 * - `options` (in): the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_fft_destroy`.
 */
swt_status swt_fft_create_from_image(const void *image,
                                     size_t image_bytes,
                                     const struct swt_open_options *options,
                                     struct swt_fft **plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_fft_init_from_image` needs beside this `image`, for the
 * same options.
 */
swt_status swt_fft_image_plan_bytes(const void *image,
                                    size_t image_bytes,
                                    const struct swt_open_options *options,
                                    size_t *bytes);

/**
 * Validates the image of an FFT plan, and makes a plan that uses it without a copy or a heap. The
 * image holds the length, the data type and all tables, so `memory` takes only a small handle.
 *
 * - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
 * - `options` (in): the instruction set, or null for the defaults.
 * - `memory` (out): the bytes that `swt_fft_image_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
 *   moved nor freed.
 */
swt_status swt_fft_init_from_image(const void *image,
                                   size_t image_bytes,
                                   const struct swt_open_options *options,
                                   void *memory,
                                   size_t memory_bytes,
                                   struct swt_fft **plan);

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_open_options_init(struct swt_open_options *options, size_t size);

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_scattered_options_init(struct swt_scattered_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan for scattered points on the heap, and stores it in `plan`. Free it with
 * `swt_scattered_destroy`.
 */
swt_status swt_scattered_create(const struct swt_scattered_options *options,
                                struct swt_scattered **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan for scattered points. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_scattered_destroy(struct swt_scattered *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_scattered_init` needs for these options.
 */
swt_status swt_scattered_plan_bytes(const struct swt_scattered_options *options, size_t *bytes);

/**
 * Builds a plan for scattered points in the caller's memory, without a heap.
 *
 * - `memory` (out): the bytes that `swt_scattered_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_scattered_init(const struct swt_scattered_options *options,
                              void *memory,
                              size_t memory_bytes,
                              struct swt_scattered **plan);

/**
 * Gives in `coeffs_len` the complex coefficients that `fields` fields have in all.
 */
swt_status swt_scattered_lengths(const struct swt_scattered *plan,
                                 size_t fields,
                                 size_t *coeffs_len);

/**
 * Gives the `bytes` of scratch that either transform needs, in either precision, for any number of
 * fields and points.
 */
swt_status swt_scattered_scratch_bytes(const struct swt_scattered *plan, size_t *bytes);

/**
 * Evaluates real fields at scattered points on the sphere.
 *
 * - `fields`: the number of fields.
 * - `npoints`: the number of points, which all fields share.
 * - `coeffs` (in): as many as `swt_scattered_lengths` gives. Imaginary parts at m = 0 are ignored.
 * - `colatitudes` (in): `npoints` angles from 0 to pi, in radians.
 * - `longitudes` (in): `npoints` finite angles, in radians.
 * - `values` (out): fields * npoints values.
 * - `scratch`: the bytes that `swt_scattered_scratch_bytes` gives.
 */
swt_status swt_scattered_synthesis_f64(const struct swt_scattered *plan,
                                       size_t fields,
                                       size_t npoints,
                                       const struct swt_c64 *coeffs,
                                       size_t coeffs_len,
                                       const double *colatitudes,
                                       size_t colatitudes_len,
                                       const double *longitudes,
                                       size_t longitudes_len,
                                       double *values,
                                       size_t values_len,
                                       void *scratch,
                                       size_t scratch_bytes);

/**
 * Evaluates real fields at scattered points on the sphere, in single precision. The arguments are
 * those of `swt_scattered_synthesis_f64`.
 */
swt_status swt_scattered_synthesis_f32(const struct swt_scattered *plan,
                                       size_t fields,
                                       size_t npoints,
                                       const struct swt_c32 *coeffs,
                                       size_t coeffs_len,
                                       const double *colatitudes,
                                       size_t colatitudes_len,
                                       const double *longitudes,
                                       size_t longitudes_len,
                                       float *values,
                                       size_t values_len,
                                       void *scratch,
                                       size_t scratch_bytes);

/**
 * Sums each field's values times conj(Y_lm) over scattered points. This is the adjoint of
 * `swt_scattered_synthesis_f64`, to rounding.
 *
 * - `fields`: the number of fields.
 * - `npoints`: the number of points, which all fields share.
 * - `values` (in): fields * npoints values.
 * - `colatitudes` (in): `npoints` angles from 0 to pi, in radians.
 * - `longitudes` (in): `npoints` finite angles, in radians.
 * - `coeffs` (out): as many as `swt_scattered_lengths` gives.
 * - `scratch`: the bytes that `swt_scattered_scratch_bytes` gives.
 */
swt_status swt_scattered_adjoint_synthesis_f64(const struct swt_scattered *plan,
                                               size_t fields,
                                               size_t npoints,
                                               const double *values,
                                               size_t values_len,
                                               const double *colatitudes,
                                               size_t colatitudes_len,
                                               const double *longitudes,
                                               size_t longitudes_len,
                                               struct swt_c64 *coeffs,
                                               size_t coeffs_len,
                                               void *scratch,
                                               size_t scratch_bytes);

/**
 * Sums each field's values times conj(Y_lm) over scattered points, in single precision. The
 * arguments are those of `swt_scattered_adjoint_synthesis_f64`.
 */
swt_status swt_scattered_adjoint_synthesis_f32(const struct swt_scattered *plan,
                                               size_t fields,
                                               size_t npoints,
                                               const float *values,
                                               size_t values_len,
                                               const double *colatitudes,
                                               size_t colatitudes_len,
                                               const double *longitudes,
                                               size_t longitudes_len,
                                               struct swt_c32 *coeffs,
                                               size_t coeffs_len,
                                               void *scratch,
                                               size_t scratch_bytes);

#if defined(SWT_HOSTED)
/**
 * Compresses the curves' impedance matrix into a new `plan`. Free it with
 * `swt_scattering_destroy`.
 */
swt_status swt_scattering_create(const struct swt_scattering_options *options,
                                 struct swt_scattering **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a scattering plan. Does nothing for null.
 */
swt_status swt_scattering_destroy(struct swt_scattering *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `rows` and `cols` of the impedance matrix. Both count the segments, after any
 * subdivision.
 */
swt_status swt_scattering_shape(const struct swt_scattering *plan, size_t *rows, size_t *cols);
#endif

#if defined(SWT_HOSTED)
/**
 * Fills `summary` with the impedance matrix's size and measured error. Pass `sizeof *summary` as
 * `size`.
 */
swt_status swt_scattering_summary(const struct swt_scattering *plan,
                                  struct swt_scattering_info *summary,
                                  size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Lists the segments, in the order of the currents and in the vertices' unit.
 *
 * - `midpoints` (out): x and y of each segment's midpoint, 2 * segments numbers.
 * - `lengths` (out): the length of each segment.
 */
swt_status swt_scattering_segments_f64(const struct swt_scattering *plan,
                                       double *midpoints,
                                       size_t midpoints_len,
                                       double *lengths,
                                       size_t lengths_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that the impedance matrix or its adjoint needs for `fields`
 * vectors.
 */
swt_status swt_scattering_scratch_bytes(const struct swt_scattering *plan,
                                        size_t fields,
                                        size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Multiplies by the impedance matrix, which takes currents to the incident field that drives them.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * segments currents.
 * - `y` (out): fields * segments values of the field, at the midpoints.
 * - `scratch`: the bytes that `swt_scattering_scratch_bytes` gives.
 */
swt_status swt_scattering_apply_c64(const struct swt_scattering *plan,
                                    size_t fields,
                                    const struct swt_c64 *x,
                                    size_t x_len,
                                    struct swt_c64 *y,
                                    size_t y_len,
                                    void *scratch,
                                    size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Multiplies by the conjugate transpose of the impedance matrix. This is the exact adjoint of
 * `swt_scattering_apply_c64`.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * segments values.
 * - `y` (out): fields * segments values.
 * - `scratch`: the bytes that `swt_scattering_scratch_bytes` gives.
 */
swt_status swt_scattering_apply_adjoint_c64(const struct swt_scattering *plan,
                                            size_t fields,
                                            const struct swt_c64 *x,
                                            size_t x_len,
                                            struct swt_c64 *y,
                                            size_t y_len,
                                            void *scratch,
                                            size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that a solve needs. It is enough for the products too.
 */
swt_status swt_scattering_solve_scratch_bytes(const struct swt_scattering *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds the currents that one incident field drives. With `SWT_ERROR_NOT_CONVERGED` it still
 * writes the best currents found, and their report.
 *
 * - `incident` (in): the field at the midpoint of each segment.
 * - `currents` (out): one for each segment.
 * - `report` (out): the iterations and the residual.
 * - `scratch`: the bytes that `swt_scattering_solve_scratch_bytes` gives.
 */
swt_status swt_scattering_solve_c64(const struct swt_scattering *plan,
                                    const struct swt_c64 *incident,
                                    size_t incident_len,
                                    struct swt_c64 *currents,
                                    size_t currents_len,
                                    struct swt_convergence *report,
                                    void *scratch,
                                    size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_scattering_options_init(struct swt_scattering_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Samples the incident plane wave exp(i k (x cos phi + y sin phi)).
 *
 * - `angle`: the direction phi that it comes from, in radians anticlockwise from the x axis.
 * - `incident` (out): its value at the midpoint of each segment.
 */
swt_status swt_scattering_plane_wave_c64(const struct swt_scattering *plan,
                                         double angle,
                                         struct swt_c64 *incident,
                                         size_t incident_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes the far-field pattern F of some currents. At a great distance r, the scattered field is
 * F sqrt(2 i / (pi k r)) exp(-i k r).
 *
 * - `currents` (in): one for each segment.
 * - `count`: the number of directions.
 * - `angles` (in): `count` directions, in radians anticlockwise from the x axis.
 * - `pattern` (out): `count` values of F.
 */
swt_status swt_scattering_far_field_c64(const struct swt_scattering *plan,
                                        const struct swt_c64 *currents,
                                        size_t currents_len,
                                        size_t count,
                                        const double *angles,
                                        size_t angles_len,
                                        struct swt_c64 *pattern,
                                        size_t pattern_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes the radar cross-section 4 |F|^2 / k from the far-field pattern F, for an incident plane
 * wave of unit amplitude.
 *
 * - `currents` (in): one for each segment.
 * - `count`: the number of directions.
 * - `angles` (in): `count` directions, in radians anticlockwise from the x axis.
 * - `widths` (out): `count` cross-sections. In the plane they are widths, in the vertices' unit.
 */
swt_status swt_scattering_cross_section_c64(const struct swt_scattering *plan,
                                            const struct swt_c64 *currents,
                                            size_t currents_len,
                                            size_t count,
                                            const double *angles,
                                            size_t angles_len,
                                            double *widths,
                                            size_t widths_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes the scattered field at any points, by a direct sum over the segments.
 *
 * - `currents` (in): one for each segment.
 * - `count`: the number of points.
 * - `points` (in): x and y of each point, 2 * count numbers in the vertices' unit.
 * - `values` (out): `count` values. Add the incident field for the total.
 */
swt_status swt_scattering_near_field_c64(const struct swt_scattering *plan,
                                         const struct swt_c64 *currents,
                                         size_t currents_len,
                                         size_t count,
                                         const double *points,
                                         size_t points_len,
                                         struct swt_c64 *values,
                                         size_t values_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_schrodinger_options_init(struct swt_schrodinger_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives in `least` the time that a step must exceed, for the options' grid to resolve the free
 * Green's function.
 */
swt_status swt_schrodinger_least_step(const struct swt_schrodinger_options *options, double *least);
#endif

#if defined(SWT_HOSTED)
/**
 * Builds a `plan` for time steps of one length. Free it with `swt_schrodinger_destroy`.
 */
swt_status swt_schrodinger_create(const struct swt_schrodinger_options *options,
                                  struct swt_schrodinger **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a Schrodinger plan. Does nothing for null.
 */
swt_status swt_schrodinger_destroy(struct swt_schrodinger *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives in `state_len` the complex values of a state, one for each point of the grid.
 */
swt_status swt_schrodinger_lengths(const struct swt_schrodinger *plan, size_t *state_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that any number of steps need.
 */
swt_status swt_schrodinger_scratch_bytes(const struct swt_schrodinger *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Advances one state in time, in place and without allocating.
 *
 * - `steps`: the number of time steps.
 * - `state` (in, out): U at each point of the grid, with the first axis fastest.
 * - `masses` (out): the integral of |U|^2 at the start and after each step: steps + 1 values, or
 *   as many as there is room for, perhaps none.
 * - `scratch`: the bytes that `swt_schrodinger_scratch_bytes` gives.
 */
swt_status swt_schrodinger_advance_c64(const struct swt_schrodinger *plan,
                                       size_t steps,
                                       struct swt_c64 *state,
                                       size_t state_len,
                                       double *masses,
                                       size_t masses_len,
                                       void *scratch,
                                       size_t scratch_bytes);
#endif

/**
 * Returns the widest instruction set that this processor has, which plans use by default.
 */
swt_simd swt_simd_best(void);

/**
 * Returns 1 if a plan can use the instruction set `simd` on this processor, else 0.
 */
int swt_simd_available(swt_simd simd);

/**
 * Returns the name of the instruction set `simd`, or "unknown". The text is static.
 */
const char *swt_simd_name(swt_simd simd);

#if defined(SWT_HOSTED)
/**
 * Computes u_i = sum_j exp(2 pi i x_i . k_j / n) f_j in one call, which makes a plan on the heap
 * and frees it.
 *
 * - `dim`: the coordinates of a point: 1, 2 or 3.
 * - `n`: the side of the domain: every coordinate lies from 0 to `n`.
 * - `nsources`, `ntargets`: the numbers of sources and of targets.
 * - `k` (in): the sources, nsources * dim coordinates with those of each point adjacent.
 * - `f` (in): one value for each source.
 * - `x` (in): the targets, ntargets * dim coordinates.
 * - `tolerance`: the relative l2 error allowed, or 0 for the best accuracy.
 * - `u` (out): one value for each target.
 */
swt_status swt_sparse_fourier_c64(size_t dim,
                                  size_t n,
                                  size_t nsources,
                                  const double *k,
                                  const struct swt_c64 *f,
                                  size_t ntargets,
                                  const double *x,
                                  double tolerance,
                                  struct swt_c64 *u);
#endif

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_sparse_fourier_options_init(struct swt_sparse_fourier_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a sparse Fourier plan on the heap, and stores it in `plan`. Free it with
 * `swt_sparse_fourier_destroy`.
 */
swt_status swt_sparse_fourier_create(const struct swt_sparse_fourier_options *options,
                                     struct swt_sparse_fourier **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a sparse Fourier plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_sparse_fourier_destroy(struct swt_sparse_fourier *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_sparse_fourier_init` needs for these options.
 */
swt_status swt_sparse_fourier_plan_bytes(const struct swt_sparse_fourier_options *options,
                                         size_t *bytes);

/**
 * Builds a sparse Fourier plan in the caller's memory, without a heap.
 *
 * - `memory` (out): the bytes that `swt_sparse_fourier_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_sparse_fourier_init(const struct swt_sparse_fourier_options *options,
                                   void *memory,
                                   size_t memory_bytes,
                                   struct swt_sparse_fourier **plan);

/**
 * Gives the operator's `rows`, which are the targets, and its `cols`, which are the sources.
 */
swt_status swt_sparse_fourier_shape(const struct swt_sparse_fourier *plan,
                                    size_t *rows,
                                    size_t *cols);

/**
 * Gives the `bytes` of scratch that the transform or its adjoint needs for `fields` vectors.
 */
swt_status swt_sparse_fourier_scratch_bytes(const struct swt_sparse_fourier *plan,
                                            size_t fields,
                                            size_t *bytes);

/**
 * Fills `summary` with the method that the plan chose, and its measured error. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_sparse_fourier_summary(const struct swt_sparse_fourier *plan,
                                      struct swt_sparse_fourier_info *summary,
                                      size_t size);

/**
 * Applies a sparse Fourier transform. The plan's data type must be this function's.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * nsources values, one for each source.
 * - `y` (out): fields * ntargets values, one for each target.
 * - `scratch`: the bytes that `swt_sparse_fourier_scratch_bytes` gives.
 */
swt_status swt_sparse_fourier_apply_c64(const struct swt_sparse_fourier *plan,
                                        size_t fields,
                                        const struct swt_c64 *x,
                                        size_t x_len,
                                        struct swt_c64 *y,
                                        size_t y_len,
                                        void *scratch,
                                        size_t scratch_bytes);

/**
 * Applies a sparse Fourier transform, in single precision. The arguments are those of
 * `swt_sparse_fourier_apply_c64`.
 */
swt_status swt_sparse_fourier_apply_c32(const struct swt_sparse_fourier *plan,
                                        size_t fields,
                                        const struct swt_c32 *x,
                                        size_t x_len,
                                        struct swt_c32 *y,
                                        size_t y_len,
                                        void *scratch,
                                        size_t scratch_bytes);

/**
 * Applies the adjoint of a sparse Fourier transform. It is that of `swt_sparse_fourier_apply_c64`
 * to rounding, whatever the tolerance.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * ntargets values, one for each target.
 * - `y` (out): fields * nsources values, one for each source.
 * - `scratch`: the bytes that `swt_sparse_fourier_scratch_bytes` gives.
 */
swt_status swt_sparse_fourier_apply_adjoint_c64(const struct swt_sparse_fourier *plan,
                                                size_t fields,
                                                const struct swt_c64 *x,
                                                size_t x_len,
                                                struct swt_c64 *y,
                                                size_t y_len,
                                                void *scratch,
                                                size_t scratch_bytes);

/**
 * Applies the adjoint of a sparse Fourier transform, in single precision. The arguments are those
 * of `swt_sparse_fourier_apply_adjoint_c64`.
 */
swt_status swt_sparse_fourier_apply_adjoint_c32(const struct swt_sparse_fourier *plan,
                                                size_t fields,
                                                const struct swt_c32 *x,
                                                size_t x_len,
                                                struct swt_c32 *y,
                                                size_t y_len,
                                                void *scratch,
                                                size_t scratch_bytes);

/**
 * Gives the lengths of the buffers of the `swt_spectral_*` functions.
 *
 * - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
 * - `fields`: the number of fields.
 * - `coeffs_len` (out): the complex coefficients of all fields, which are laid out as in
 *   `swt_sht`.
 * - `spectrum_len` (out): the values of all their spectra, fields * (lmax + 1).
 */
swt_status swt_spectral_lengths(size_t lmax,
                                size_t mmax,
                                size_t fields,
                                size_t *coeffs_len,
                                size_t *spectrum_len);

/**
 * Computes each field's power spectrum. In degree l it is the mean of |a_lm|^2 over the orders
 * from -l to l.
 *
 * - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
 * - `fields`: the number of fields.
 * - `coeffs` (in): their coefficients, as many as `swt_spectral_lengths` gives.
 * - `spectrum` (out): lmax + 1 values for each field, from degree 0 up.
 */
swt_status swt_spectral_power_f64(size_t lmax,
                                  size_t mmax,
                                  size_t fields,
                                  const struct swt_c64 *coeffs,
                                  size_t coeffs_len,
                                  double *spectrum,
                                  size_t spectrum_len);

/**
 * Computes each field's power spectrum, in single precision. The arguments are those of
 * `swt_spectral_power_f64`.
 */
swt_status swt_spectral_power_f32(size_t lmax,
                                  size_t mmax,
                                  size_t fields,
                                  const struct swt_c32 *coeffs,
                                  size_t coeffs_len,
                                  float *spectrum,
                                  size_t spectrum_len);

/**
 * Computes the cross spectra of pairs of fields. In degree l it is the mean of a_lm conj(b_lm)
 * over the orders from -l to l.
 *
 * - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
 * - `fields`: the number of pairs.
 * - `coeffs` (in): the a_lm, as many as `swt_spectral_lengths` gives.
 * - `others` (in): the b_lm, as many again.
 * - `spectrum` (out): lmax + 1 values for each pair, from degree 0 up.
 */
swt_status swt_spectral_cross_f64(size_t lmax,
                                  size_t mmax,
                                  size_t fields,
                                  const struct swt_c64 *coeffs,
                                  size_t coeffs_len,
                                  const struct swt_c64 *others,
                                  size_t others_len,
                                  double *spectrum,
                                  size_t spectrum_len);

/**
 * Computes the cross spectra of pairs of fields, in single precision. The arguments are those of
 * `swt_spectral_cross_f64`.
 */
swt_status swt_spectral_cross_f32(size_t lmax,
                                  size_t mmax,
                                  size_t fields,
                                  const struct swt_c32 *coeffs,
                                  size_t coeffs_len,
                                  const struct swt_c32 *others,
                                  size_t others_len,
                                  float *spectrum,
                                  size_t spectrum_len);

/**
 * Multiplies every coefficient by the factor of its degree, in place.
 *
 * - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
 * - `factors` (in): lmax + 1 finite factors, from degree 0 up, as a `swt_window_*` function gives
 *   them.
 * - `fields`: the number of fields, which share the factors.
 * - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
 */
swt_status swt_spectral_filter_f64(size_t lmax,
                                   size_t mmax,
                                   const double *factors,
                                   size_t factors_len,
                                   size_t fields,
                                   struct swt_c64 *coeffs,
                                   size_t coeffs_len);

/**
 * Multiplies every coefficient by the factor of its degree, in place, in single precision. The
 * arguments are those of `swt_spectral_filter_f64`.
 */
swt_status swt_spectral_filter_f32(size_t lmax,
                                   size_t mmax,
                                   const float *factors,
                                   size_t factors_len,
                                   size_t fields,
                                   struct swt_c32 *coeffs,
                                   size_t coeffs_len);

/**
 * Applies the Laplacian on a sphere, in place. It multiplies degree l by -l (l + 1) / radius^2.
 *
 * - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
 * - `radius`: the sphere's radius.
 * - `fields`: the number of fields.
 * - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
 */
swt_status swt_spectral_laplacian_f64(size_t lmax,
                                      size_t mmax,
                                      double radius,
                                      size_t fields,
                                      struct swt_c64 *coeffs,
                                      size_t coeffs_len);

/**
 * Applies the Laplacian on a sphere, in place, in single precision. The arguments are those of
 * `swt_spectral_laplacian_f64`.
 */
swt_status swt_spectral_laplacian_f32(size_t lmax,
                                      size_t mmax,
                                      double radius,
                                      size_t fields,
                                      struct swt_c32 *coeffs,
                                      size_t coeffs_len);

/**
 * Solves Poisson's equation on a sphere, in place. The mean of the source is ignored, and that of
 * the solution is zero.
 *
 * - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
 * - `radius`: the sphere's radius.
 * - `fields`: the number of fields.
 * - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
 */
swt_status swt_spectral_inverse_laplacian_f64(size_t lmax,
                                              size_t mmax,
                                              double radius,
                                              size_t fields,
                                              struct swt_c64 *coeffs,
                                              size_t coeffs_len);

/**
 * Solves Poisson's equation on a sphere, in place, in single precision. The arguments are those of
 * `swt_spectral_inverse_laplacian_f64`.
 */
swt_status swt_spectral_inverse_laplacian_f32(size_t lmax,
                                              size_t mmax,
                                              double radius,
                                              size_t fields,
                                              struct swt_c32 *coeffs,
                                              size_t coeffs_len);

/**
 * Computes the filter of a Gaussian beam.
 *
 * - `lmax`: the largest degree.
 * - `fwhm`: the beam's full width at half maximum, in radians.
 * - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
 */
swt_status swt_window_gaussian_f64(size_t lmax, double fwhm, double *factors, size_t factors_len);

/**
 * Computes the filter of a Gaussian beam, in single precision. The arguments are those of
 * `swt_window_gaussian_f64`.
 */
swt_status swt_window_gaussian_f32(size_t lmax, double fwhm, float *factors, size_t factors_len);

/**
 * Computes a filter that falls from 1 to 0 as a raised cosine.
 *
 * - `lmax`: the largest degree.
 * - `last_kept`: the last degree whose factor is 1.
 * - `first_removed`: the first degree whose factor is 0. If the two are equal, the filter
 *   truncates sharply after `last_kept`.
 * - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
 */
swt_status swt_window_cosine_f64(size_t lmax,
                                 size_t last_kept,
                                 size_t first_removed,
                                 double *factors,
                                 size_t factors_len);

/**
 * Computes a filter that falls from 1 to 0 as a raised cosine, in single precision. The arguments
 * are those of `swt_window_cosine_f64`.
 */
swt_status swt_window_cosine_f32(size_t lmax,
                                 size_t last_kept,
                                 size_t first_removed,
                                 float *factors,
                                 size_t factors_len);

/**
 * Computes the filter exp(-strength (l / lmax)^order).
 *
 * - `lmax`: the largest degree.
 * - `strength`: the damping at `lmax`, not negative.
 * - `order`: the power of the degree, positive.
 * - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
 */
swt_status swt_window_exponential_f64(size_t lmax,
                                      double strength,
                                      double order,
                                      double *factors,
                                      size_t factors_len);

/**
 * Computes the filter exp(-strength (l / lmax)^order), in single precision. The arguments are
 * those of `swt_window_exponential_f64`.
 */
swt_status swt_window_exponential_f32(size_t lmax,
                                      double strength,
                                      double order,
                                      float *factors,
                                      size_t factors_len);

/**
 * Gives the `count` of complex coefficients in one field with degrees up to `lmax` and orders up
 * to `mmax`, which may be `SWT_ALL_ORDERS`.
 */
swt_status swt_sht_coefficient_count(size_t lmax, size_t mmax, size_t *count);

/**
 * Gives the `index`, from 0, of the coefficient of degree `l` and order `m` in a field with
 * degrees up to `lmax`. It needs m <= l <= lmax.
 */
swt_status swt_sht_coefficient_index(size_t lmax, size_t l, size_t m, size_t *index);

/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_sht_options_init(struct swt_sht_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a spherical harmonic plan on the heap, and stores it in `plan`. Free it with
 * `swt_sht_destroy`.
 */
swt_status swt_sht_create(const struct swt_sht_options *options, struct swt_sht **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a spherical harmonic plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_sht_destroy(struct swt_sht *plan);
#endif

/**
 * Gives the `bytes` of memory that `swt_sht_init` needs for these options.
 */
swt_status swt_sht_plan_bytes(const struct swt_sht_options *options, size_t *bytes);

/**
 * Builds a spherical harmonic plan in the caller's memory, without a heap. It computes Legendre
 * functions by recurrence, on one thread.
 *
 * - `memory` (out): the bytes that `swt_sht_plan_bytes` gives.
 * - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
 *   freed.
 */
swt_status swt_sht_init(const struct swt_sht_options *options,
                        void *memory,
                        size_t memory_bytes,
                        struct swt_sht **plan);

/**
 * Gives the plan's largest degree `lmax`, and its largest order `mmax`.
 */
swt_status swt_sht_degrees(const struct swt_sht *plan, size_t *lmax, size_t *mmax);

/**
 * Gives the plan's step `mres` from one order to the next, and in `south_first` 1 if its rings run
 * from south to north, or else 0.
 */
swt_status swt_sht_arrangement(const struct swt_sht *plan, size_t *mres, size_t *south_first);

/**
 * Gives the `index`, from 0, of the coefficient of degree `l` and order `m` in one of the plan's
 * fields. Unlike `swt_sht_coefficient_index`, it allows for `mres`.
 */
swt_status swt_sht_locate(const struct swt_sht *plan, size_t l, size_t m, size_t *index);

/**
 * Gives the lengths of the buffers for `fields` real scalar fields.
 *
 * - `coeffs_len` (out): the complex coefficients of all fields.
 * - `grid_len` (out): the real values of all their grids.
 */
swt_status swt_sht_lengths(const struct swt_sht *plan,
                           size_t fields,
                           size_t *coeffs_len,
                           size_t *grid_len);

/**
 * Gives in `simd` the instruction set that the plan runs on.
 */
swt_status swt_sht_simd(const struct swt_sht *plan, swt_simd *simd);

/**
 * Gives the `bytes` that the plan stores.
 */
swt_status swt_sht_stored_bytes(const struct swt_sht *plan, size_t *bytes);

/**
 * Gives the `bytes` of scratch that any transform of `fields` real scalar fields needs, in either
 * precision.
 */
swt_status swt_sht_scratch_bytes(const struct swt_sht *plan, size_t fields, size_t *bytes);

/**
 * Evaluates described fields on the grid.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `coeffs` (in): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
 * - `grid` (out): their grids, as many reals as `swt_sht_fields_lengths` gives.
 * - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
 */
swt_status swt_sht_fields_synthesis_f64(const struct swt_sht *plan,
                                        const struct swt_sht_fields *fields,
                                        const double *coeffs,
                                        size_t coeffs_len,
                                        double *grid,
                                        size_t grid_len,
                                        void *scratch,
                                        size_t scratch_bytes);

/**
 * Evaluates described fields on the grid, in single precision. The arguments are those of
 * `swt_sht_fields_synthesis_f64`.
 */
swt_status swt_sht_fields_synthesis_f32(const struct swt_sht *plan,
                                        const struct swt_sht_fields *fields,
                                        const float *coeffs,
                                        size_t coeffs_len,
                                        float *grid,
                                        size_t grid_len,
                                        void *scratch,
                                        size_t scratch_bytes);

/**
 * Finds the coefficients of described fields. This inverts synthesis. Where the grid has no exact
 * rule, an iteration minimises the area-weighted misfit; its input must be finite, and running out
 * of iterations is no error.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `grid` (in): their grids, as many reals as `swt_sht_fields_lengths` gives.
 * - `coeffs` (out): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
 * - `report` (out): how the iteration ended for the worst field. Without iteration, the residual
 *   is NaN.
 * - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
 */
swt_status swt_sht_fields_analysis_f64(const struct swt_sht *plan,
                                       const struct swt_sht_fields *fields,
                                       const double *grid,
                                       size_t grid_len,
                                       double *coeffs,
                                       size_t coeffs_len,
                                       struct swt_convergence *report,
                                       void *scratch,
                                       size_t scratch_bytes);

/**
 * Finds the coefficients of described fields, in single precision. The arguments are those of
 * `swt_sht_fields_analysis_f64`.
 */
swt_status swt_sht_fields_analysis_f32(const struct swt_sht *plan,
                                       const struct swt_sht_fields *fields,
                                       const float *grid,
                                       size_t grid_len,
                                       float *coeffs,
                                       size_t coeffs_len,
                                       struct swt_convergence *report,
                                       void *scratch,
                                       size_t scratch_bytes);

/**
 * Applies the adjoint of the synthesis of described fields. In the inner product, a real field's
 * complex coefficients with m > 0 count twice.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `grid` (in): their grids, as many reals as `swt_sht_fields_lengths` gives.
 * - `coeffs` (out): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
 * - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
 */
swt_status swt_sht_fields_adjoint_synthesis_f64(const struct swt_sht *plan,
                                                const struct swt_sht_fields *fields,
                                                const double *grid,
                                                size_t grid_len,
                                                double *coeffs,
                                                size_t coeffs_len,
                                                void *scratch,
                                                size_t scratch_bytes);

/**
 * Applies the adjoint of the synthesis of described fields, in single precision. The arguments are
 * those of `swt_sht_fields_adjoint_synthesis_f64`.
 */
swt_status swt_sht_fields_adjoint_synthesis_f32(const struct swt_sht *plan,
                                                const struct swt_sht_fields *fields,
                                                const float *grid,
                                                size_t grid_len,
                                                float *coeffs,
                                                size_t coeffs_len,
                                                void *scratch,
                                                size_t scratch_bytes);

/**
 * Applies the adjoint of the analysis of described fields. On a grid without an exact rule, their
 * `iterations` must be 0.
 *
 * - `fields` (in): the kind, number, convention and layout of the fields.
 * - `coeffs` (in): their coefficients, as many reals as `swt_sht_fields_lengths` gives.
 * - `grid` (out): their grids, as many reals as `swt_sht_fields_lengths` gives.
 * - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives.
 */
swt_status swt_sht_fields_adjoint_analysis_f64(const struct swt_sht *plan,
                                               const struct swt_sht_fields *fields,
                                               const double *coeffs,
                                               size_t coeffs_len,
                                               double *grid,
                                               size_t grid_len,
                                               void *scratch,
                                               size_t scratch_bytes);

/**
 * Applies the adjoint of the analysis of described fields, in single precision. The arguments are
 * those of `swt_sht_fields_adjoint_analysis_f64`.
 */
swt_status swt_sht_fields_adjoint_analysis_f32(const struct swt_sht *plan,
                                               const struct swt_sht_fields *fields,
                                               const float *coeffs,
                                               size_t coeffs_len,
                                               float *grid,
                                               size_t grid_len,
                                               void *scratch,
                                               size_t scratch_bytes);

/**
 * Rewrites coefficients in another convention or layout. Both sets stand for the same grids.
 *
 * - `fields` (in): describes `coeffs`.
 * - `coeffs` (in): the reals that `swt_sht_fields_lengths` gives for `fields`.
 * - `other` (in): describes `converted`, with the same spin, components and count.
 * - `converted` (out): the reals that `swt_sht_fields_lengths` gives for `other`.
 * - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives for `fields`.
 */
swt_status swt_sht_fields_convert_f64(const struct swt_sht *plan,
                                      const struct swt_sht_fields *fields,
                                      const double *coeffs,
                                      size_t coeffs_len,
                                      const struct swt_sht_fields *other,
                                      double *converted,
                                      size_t converted_len,
                                      void *scratch,
                                      size_t scratch_bytes);

/**
 * Rewrites coefficients in another convention or layout, in single precision. The arguments are
 * those of `swt_sht_fields_convert_f64`.
 */
swt_status swt_sht_fields_convert_f32(const struct swt_sht *plan,
                                      const struct swt_sht_fields *fields,
                                      const float *coeffs,
                                      size_t coeffs_len,
                                      const struct swt_sht_fields *other,
                                      float *converted,
                                      size_t converted_len,
                                      void *scratch,
                                      size_t scratch_bytes);

/**
 * Sets `fields` to describe one real scalar field, as `swt_sht_synthesis_f64` takes it. Pass
 * `sizeof *fields` as `size`. On a microcontroller, every other `swt_sht_fields_*` call is
 * unsupported.
 */
swt_status swt_sht_fields_init(struct swt_sht_fields *fields, size_t size);

/**
 * Gives the reals that the coefficients, in `coeffs_len`, and the grids, in `grid_len`, of the
 * described `fields` span. A complex number is two. Where components are split, each
 * array spans so many.
 */
swt_status swt_sht_fields_lengths(const struct swt_sht *plan,
                                  const struct swt_sht_fields *fields,
                                  size_t *coeffs_len,
                                  size_t *grid_len);

/**
 * Gives the `bytes` of scratch that any call with the described `fields` needs, in either
 * precision.
 */
swt_status swt_sht_fields_scratch_bytes(const struct swt_sht *plan,
                                        const struct swt_sht_fields *fields,
                                        size_t *bytes);

/**
 * Checks arrays that have several axes against the described `fields`, as the Fortran module does.
 * It gives `SWT_ERROR_WRONG_SHAPE` if an axis of an array starts in the middle of a described one.
 * The fields may take several axes, and so may one field's packed elements, unless that transposes
 * a grid. Lengths are left to the transforms.
 *
 * - `coeffs_shape` (in): the extents of an array of coefficients, from the fastest axis to the
 *   slowest. They count reals, so complex numbers add a first extent of 2.
 * - `grid_shape` (in): the same for an array of grids.
 */
swt_status swt_sht_check_shapes(const struct swt_sht *plan,
                                const struct swt_sht_fields *fields,
                                const size_t *coeffs_shape,
                                size_t coeffs_shape_len,
                                const size_t *grid_shape,
                                size_t grid_shape_len);

/**
 * Gives the plan's kind of `grid`.
 */
swt_status swt_sht_grid_kind(const struct swt_sht *plan, swt_grid *grid);

/**
 * Gives the plan's number of rings, `nlat`, and the points on the longest ring, `nlon`.
 */
swt_status swt_sht_grid_shape(const struct swt_sht *plan, size_t *nlat, size_t *nlon);

/**
 * Gives the plan's option `phi0`: the longitude of each ring's first point, in radians.
 */
swt_status swt_sht_phi0(const struct swt_sht *plan, double *phi0);

/**
 * Sets `exact` to 1 if the grid has an exact rule of quadrature for the plan's degrees and orders,
 * else to 0.
 */
swt_status swt_sht_is_exact(const struct swt_sht *plan, int *exact);

/**
 * Describes the grid's rings, in the order in which a field holds them. Each array receives nlat
 * values. It is unsupported on a microcontroller.
 *
 * - `colatitudes` (out): each ring's angle from the north pole, in radians.
 * - `points` (out): the number of its points, which are equally spaced eastward.
 * - `phi0` (out): the longitude of its first point, in radians.
 * - `weights` (out): the area of the unit sphere that each of its points stands for.
 */
swt_status swt_sht_rings(const struct swt_sht *plan,
                         double *colatitudes,
                         size_t colatitudes_len,
                         uint32_t *points,
                         size_t points_len,
                         double *phi0,
                         size_t phi0_len,
                         double *weights,
                         size_t weights_len);

/**
 * Lists where each pixel of a HEALPix map in nested order lies in ring order, which is the order of
 * the transforms.
 *
 * - `nside`: the map's resolution, a power of two.
 * - `indices` (out): for each of the 12 nside^2 nested pixels, its index from 0 in ring order.
 */
swt_status swt_sht_healpix_ring_indices(size_t nside, size_t *indices, size_t indices_len);

/**
 * As `swt_sht_fields_synthesis_f64`, where the components of the coefficients or of the grids have
 * arrays of their own. An array that the `fields` do not need may be null.
 *
 * - `coeffs`, `coeffs2`, `coeffs3` (in): with `coeffs_split` one for each component, and else only
 *   the first. Each has as many reals as `swt_sht_fields_lengths` gives.
 * - `grid`, `grid2`, `grid3` (out): the same with `grid_split`.
 */
swt_status swt_sht_split_synthesis_f64(const struct swt_sht *plan,
                                       const struct swt_sht_fields *fields,
                                       const double *coeffs,
                                       size_t coeffs_len,
                                       const double *coeffs2,
                                       size_t coeffs2_len,
                                       const double *coeffs3,
                                       size_t coeffs3_len,
                                       double *grid,
                                       size_t grid_len,
                                       double *grid2,
                                       size_t grid2_len,
                                       double *grid3,
                                       size_t grid3_len,
                                       void *scratch,
                                       size_t scratch_bytes);

/**
 * As `swt_sht_split_synthesis_f64`, in single precision.
 */
swt_status swt_sht_split_synthesis_f32(const struct swt_sht *plan,
                                       const struct swt_sht_fields *fields,
                                       const float *coeffs,
                                       size_t coeffs_len,
                                       const float *coeffs2,
                                       size_t coeffs2_len,
                                       const float *coeffs3,
                                       size_t coeffs3_len,
                                       float *grid,
                                       size_t grid_len,
                                       float *grid2,
                                       size_t grid2_len,
                                       float *grid3,
                                       size_t grid3_len,
                                       void *scratch,
                                       size_t scratch_bytes);

/**
 * As `swt_sht_fields_analysis_f64`, with the arrays of
 * `swt_sht_split_synthesis_f64`.
 */
swt_status swt_sht_split_analysis_f64(const struct swt_sht *plan,
                                      const struct swt_sht_fields *fields,
                                      const double *grid,
                                      size_t grid_len,
                                      const double *grid2,
                                      size_t grid2_len,
                                      const double *grid3,
                                      size_t grid3_len,
                                      double *coeffs,
                                      size_t coeffs_len,
                                      double *coeffs2,
                                      size_t coeffs2_len,
                                      double *coeffs3,
                                      size_t coeffs3_len,
                                      struct swt_convergence *report,
                                      void *scratch,
                                      size_t scratch_bytes);

/**
 * As `swt_sht_split_analysis_f64`, in single precision.
 */
swt_status swt_sht_split_analysis_f32(const struct swt_sht *plan,
                                      const struct swt_sht_fields *fields,
                                      const float *grid,
                                      size_t grid_len,
                                      const float *grid2,
                                      size_t grid2_len,
                                      const float *grid3,
                                      size_t grid3_len,
                                      float *coeffs,
                                      size_t coeffs_len,
                                      float *coeffs2,
                                      size_t coeffs2_len,
                                      float *coeffs3,
                                      size_t coeffs3_len,
                                      struct swt_convergence *report,
                                      void *scratch,
                                      size_t scratch_bytes);

/**
 * As `swt_sht_fields_adjoint_synthesis_f64`, with the arrays of
 * `swt_sht_split_synthesis_f64`.
 */
swt_status swt_sht_split_adjoint_synthesis_f64(const struct swt_sht *plan,
                                               const struct swt_sht_fields *fields,
                                               const double *grid,
                                               size_t grid_len,
                                               const double *grid2,
                                               size_t grid2_len,
                                               const double *grid3,
                                               size_t grid3_len,
                                               double *coeffs,
                                               size_t coeffs_len,
                                               double *coeffs2,
                                               size_t coeffs2_len,
                                               double *coeffs3,
                                               size_t coeffs3_len,
                                               void *scratch,
                                               size_t scratch_bytes);

/**
 * As `swt_sht_split_adjoint_synthesis_f64`, in single precision.
 */
swt_status swt_sht_split_adjoint_synthesis_f32(const struct swt_sht *plan,
                                               const struct swt_sht_fields *fields,
                                               const float *grid,
                                               size_t grid_len,
                                               const float *grid2,
                                               size_t grid2_len,
                                               const float *grid3,
                                               size_t grid3_len,
                                               float *coeffs,
                                               size_t coeffs_len,
                                               float *coeffs2,
                                               size_t coeffs2_len,
                                               float *coeffs3,
                                               size_t coeffs3_len,
                                               void *scratch,
                                               size_t scratch_bytes);

/**
 * As `swt_sht_fields_adjoint_analysis_f64`, with the arrays of
 * `swt_sht_split_synthesis_f64`.
 */
swt_status swt_sht_split_adjoint_analysis_f64(const struct swt_sht *plan,
                                              const struct swt_sht_fields *fields,
                                              const double *coeffs,
                                              size_t coeffs_len,
                                              const double *coeffs2,
                                              size_t coeffs2_len,
                                              const double *coeffs3,
                                              size_t coeffs3_len,
                                              double *grid,
                                              size_t grid_len,
                                              double *grid2,
                                              size_t grid2_len,
                                              double *grid3,
                                              size_t grid3_len,
                                              void *scratch,
                                              size_t scratch_bytes);

/**
 * As `swt_sht_split_adjoint_analysis_f64`, in single precision.
 */
swt_status swt_sht_split_adjoint_analysis_f32(const struct swt_sht *plan,
                                              const struct swt_sht_fields *fields,
                                              const float *coeffs,
                                              size_t coeffs_len,
                                              const float *coeffs2,
                                              size_t coeffs2_len,
                                              const float *coeffs3,
                                              size_t coeffs3_len,
                                              float *grid,
                                              size_t grid_len,
                                              float *grid2,
                                              size_t grid2_len,
                                              float *grid3,
                                              size_t grid3_len,
                                              void *scratch,
                                              size_t scratch_bytes);

/**
 * Evaluates real scalar fields on the grid.
 *
 * - `fields`: the number of fields.
 * - `coeffs` (in): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
 *   Imaginary parts at m = 0 are ignored.
 * - `grid` (out): the values, ring after ring; as many as `swt_sht_lengths` gives.
 * - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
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
 * Evaluates real scalar fields on the grid, in single precision. The arguments are those of
 * `swt_sht_synthesis_f64`.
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
 * Finds the coefficients of real scalar fields by quadrature. This inverts synthesis. On a grid
 * that is not exact it gives `SWT_ERROR_NO_EXACT_RULE`: use `swt_sht_fields_analysis_f64` there.
 *
 * - `fields`: the number of fields.
 * - `grid` (in): the values, ring after ring; as many as `swt_sht_lengths` gives.
 * - `coeffs` (out): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
 * - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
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
 * Finds the coefficients of real scalar fields by quadrature, in single precision. The arguments
 * are those of `swt_sht_analysis_f64`.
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
 * Applies the adjoint of synthesis: analysis without the quadrature weights. In the inner product,
 * coefficients with m > 0 count twice.
 *
 * - `fields`: the number of fields.
 * - `grid` (in): the values, ring after ring; as many as `swt_sht_lengths` gives.
 * - `coeffs` (out): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
 * - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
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
 * Applies the adjoint of synthesis: analysis without the quadrature weights, in single precision.
 * The arguments are those of `swt_sht_adjoint_synthesis_f64`.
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
 * Applies the adjoint of analysis: synthesis, then the quadrature weights. In the inner product,
 * coefficients with m > 0 count twice.
 *
 * - `fields`: the number of fields.
 * - `coeffs` (in): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
 * - `grid` (out): the values, ring after ring; as many as `swt_sht_lengths` gives.
 * - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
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
 * Applies the adjoint of analysis: synthesis, then the quadrature weights, in single precision.
 * The arguments are those of `swt_sht_adjoint_analysis_f64`.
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
 * Returns a description of any `status`, known or not. The text is static.
 */
const char *swt_status_message(swt_status status);

/**
 * Fills `summary` with the blocks, ranks and errors of the plan's stored matrices. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_sht_summary(const struct swt_sht *plan, struct swt_summary *summary, size_t size);

/**
 * Fills `summary` with the blocks, ranks and errors of the plan's stored matrix. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_legendre_summary(const struct swt_legendre *plan,
                                struct swt_summary *summary,
                                size_t size);

/**
 * Fills `summary` with the blocks, ranks and errors of the compressed matrix. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_butterfly_summary(const struct swt_butterfly *plan,
                                 struct swt_summary *summary,
                                 size_t size);

#if defined(SWT_HOSTED)
/**
 * Frees a `symbol`. Does nothing for null. Symbols and operators that were made from it stay
 * valid.
 */
swt_status swt_symbol_destroy(struct swt_symbol *symbol);
#endif

#if defined(SWT_HOSTED)
/**
 * Fills `summary` with the order, the sizes and the error of a `symbol`. Pass `sizeof *summary` as
 * `size`.
 */
swt_status swt_symbol_summary(const struct swt_symbol *symbol,
                              struct swt_symbol_info *summary,
                              size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Tells in `found` whether a `symbol` can be inverted, and what shift would mend it. Pass
 * `sizeof *found` as `size`.
 */
swt_status swt_symbol_ellipticity(const struct swt_symbol *symbol,
                                  struct swt_ellipticity *found,
                                  size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Evaluates a `symbol` at one point and one frequency. With one axis, `x2` and `xi2` are not used.
 *
 * - `x1`, `x2`: the point, in the periodic unit interval or square.
 * - `xi1`, `xi2`: the frequency, within the band.
 * - `value` (out): a(x, xi).
 */
swt_status swt_symbol_value(const struct swt_symbol *symbol,
                            double x1,
                            double x2,
                            int xi1,
                            int xi2,
                            struct swt_c64 *value);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol of factor * A + shift * I, for complex numbers factor and shift.
 *
 * - `a` (in): the symbol of A.
 * - `factor_re`, `factor_im`: the real and imaginary parts of the factor.
 * - `shift_re`, `shift_im`: the real and imaginary parts of the shift.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_affine(const struct swt_symbol *a,
                             double factor_re,
                             double factor_im,
                             double shift_re,
                             double shift_im,
                             struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol of a weighted sum of two operators. It has the lesser band and the greater
 * tolerance.
 *
 * - `a`, `b` (in): the symbols of the two.
 * - `a_re`, `a_im`: the real and imaginary parts of the weight of `a`.
 * - `b_re`, `b_im`: the real and imaginary parts of the weight of `b`.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_sum(const struct swt_symbol *a,
                          double a_re,
                          double a_im,
                          const struct swt_symbol *b,
                          double b_re,
                          double b_im,
                          struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes in `result` the symbol of A B, in which B acts first, from their symbols `a` and `b`. It
 * has the lesser band and the greater tolerance.
 */
swt_status swt_symbol_product(const struct swt_symbol *a,
                              const struct swt_symbol *b,
                              struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes in `result` the symbol of the adjoint of the operator whose symbol is `a`.
 */
swt_status swt_symbol_adjoint(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes in `result` the symbol of the inverse of the operator whose symbol is `a`. After
 * `SWT_ERROR_NOT_ELLIPTIC`, `swt_symbol_ellipticity` tells what would do.
 */
swt_status swt_symbol_inverse(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes in `result` the symbol of the principal square root of the operator whose symbol is `a`.
 * That must be elliptic, with its values within 135 degrees of the positive axis.
 */
swt_status swt_symbol_sqrt(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes in `result` the symbol of the inverse square root of the operator whose symbol is `a`,
 * under the conditions of `swt_symbol_sqrt`.
 */
swt_status swt_symbol_inverse_sqrt(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol of exp(time * A), which is of order 0. It must decay, or the time must be
 * short.
 *
 * - `a` (in): the symbol of A.
 * - `time_re`, `time_im`: the real and imaginary parts of the time.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_exp(const struct swt_symbol *a,
                          double time_re,
                          double time_im,
                          struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Builds the operator of a `symbol` on a periodic grid.
 *
 * - `nx`, `ny`: the grid's points, with x fastest; `ny` is 0 for one axis. Neither may exceed
 *   twice the band.
 * - `tolerance`: the relative error allowed. 0 means the symbol's own, and a greater one takes
 *   fewer terms.
 * - `plan` (out): the new plan; free it with `swt_symbol_operator_destroy`.
 */
swt_status swt_symbol_operator_create(const struct swt_symbol *symbol,
                                      size_t nx,
                                      size_t ny,
                                      double tolerance,
                                      struct swt_symbol_operator **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a symbol operator's plan. Does nothing for null.
 */
swt_status swt_symbol_operator_destroy(struct swt_symbol_operator *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the operator's `rows` and `cols`. Both count the points of its grid.
 */
swt_status swt_symbol_operator_shape(const struct swt_symbol_operator *plan,
                                     size_t *rows,
                                     size_t *cols);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `terms` into which the symbol was separated, for each of which a product takes an FFT,
 * and the `stored_bytes` of the plan's tables.
 */
swt_status swt_symbol_operator_cost(const struct swt_symbol_operator *plan,
                                    size_t *terms,
                                    size_t *stored_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that the operator or its adjoint needs. It is the same for any
 * number of `fields`.
 */
swt_status swt_symbol_operator_scratch_bytes(const struct swt_symbol_operator *plan,
                                             size_t fields,
                                             size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch that a solve needs, with any preconditioner.
 */
swt_status swt_symbol_operator_solve_scratch_bytes(const struct swt_symbol_operator *plan,
                                                   size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets y = A x, for a symbol's operator A.
 *
 * - `fields`: the number of grids.
 * - `x` (in): a value at each point of each grid, with the first axis fastest.
 * - `y` (out): the results, laid out as `x`.
 * - `scratch`: the bytes that `swt_symbol_operator_scratch_bytes` gives.
 */
swt_status swt_symbol_operator_apply_c64(const struct swt_symbol_operator *plan,
                                         size_t fields,
                                         const struct swt_c64 *x,
                                         size_t x_len,
                                         struct swt_c64 *y,
                                         size_t y_len,
                                         void *scratch,
                                         size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets y to the adjoint of a symbol's operator times x. It is the adjoint of
 * `swt_symbol_operator_apply_c64` to rounding, and the arguments are the same.
 */
swt_status swt_symbol_operator_apply_adjoint_c64(const struct swt_symbol_operator *plan,
                                                 size_t fields,
                                                 const struct swt_c64 *x,
                                                 size_t x_len,
                                                 struct swt_c64 *y,
                                                 size_t y_len,
                                                 void *scratch,
                                                 size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Solves A u = f by BiCGSTAB, for a symbol's operator A. With `SWT_ERROR_NOT_CONVERGED` the best
 * iterate and the report are still written.
 *
 * - `preconditioner` (in): roughly the inverse of A on the same grid, or null.
 * - `tolerance`: the relative l2 residual at which to stop.
 * - `iterations`: the most iterations, of two products each.
 * - `f` (in): a value at each point of the grid.
 * - `u` (out): the solution, laid out as `f`.
 * - `report` (out): the iterations and the residual.
 * - `scratch`: the bytes that `swt_symbol_operator_solve_scratch_bytes` gives.
 */
swt_status swt_symbol_operator_solve_c64(const struct swt_symbol_operator *plan,
                                         const struct swt_symbol_operator *preconditioner,
                                         double tolerance,
                                         size_t iterations,
                                         const struct swt_c64 *f,
                                         size_t f_len,
                                         struct swt_c64 *u,
                                         size_t u_len,
                                         struct swt_convergence *report,
                                         void *scratch,
                                         size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_symbol_options_init(struct swt_symbol_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes a symbol from a callback.
 *
 * - `order`: the symbol grows like |xi| to this power, from -16 to 16.
 * - `function`: gives a(x, xi), during this call only. That must be periodic and smooth in x, and
 *   smooth in xi away from the origin.
 * - `user`: passed to `function`.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_from_function(const struct swt_symbol_options *options,
                                    double order,
                                    swt_symbol_function function,
                                    void *user,
                                    struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol of -div(diffusion grad) + potential. It is of order 2, or of order 0 without
 * diffusion.
 *
 * - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
 * - `diffusion` (in): a value at each point, or a length of 0 for none.
 * - `potential` (in): a value at each point, or a length of 0 for none.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_from_coefficients(const struct swt_symbol_options *options,
                                        size_t nx,
                                        size_t ny,
                                        const double *diffusion,
                                        size_t diffusion_len,
                                        const struct swt_c64 *potential,
                                        size_t potential_len,
                                        struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol of the inverse of -laplace + (1 + i) (omega/c)^2, which preconditions
 * -laplace - (omega/c)^2 in `swt_symbol_operator_solve_c64`.
 *
 * - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
 * - `speed` (in): c at each point.
 * - `omega`: the angular frequency.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_helmholtz_preconditioner(const struct swt_symbol_options *options,
                                               size_t nx,
                                               size_t ny,
                                               const double *speed,
                                               size_t speed_len,
                                               double omega,
                                               struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol of the inverse of -laplace - (1 + i damping) (omega/c)^2. It takes several
 * times fewer iterations than that of `swt_symbol_helmholtz_preconditioner`.
 *
 * - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
 * - `speed` (in): c at each point.
 * - `omega`: the angular frequency.
 * - `damping`: positive; 0.5 suits most media. Less takes fewer iterations, but more terms.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_damped_helmholtz_preconditioner(const struct swt_symbol_options *options,
                                                      size_t nx,
                                                      size_t ny,
                                                      const double *speed,
                                                      size_t speed_len,
                                                      double omega,
                                                      double damping,
                                                      struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol of the inverse Q of the square root P of -div(c^2 grad), with constants taken
 * to zero. Then (u - i Q u_t)/2 and (u + i Q u_t)/2 are the parts of a wave that go as exp(iPt)
 * and exp(-iPt).
 *
 * - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
 * - `speed` (in): c at each point.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_polariser(const struct swt_symbol_options *options,
                                size_t nx,
                                size_t ny,
                                const double *speed,
                                size_t speed_len,
                                struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Makes the symbol that takes a field down through a layer by the one-way wave equation. Waves
 * past 45 degrees from the vertical, and evanescent ones, are damped.
 *
 * - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
 * - `speed` (in): the layer's speed c at each point.
 * - `omega`: the angular frequency.
 * - `depth`: the layer's thickness, a wavelength or less, with the period as the unit.
 * - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
 */
swt_status swt_symbol_depth_step(const struct swt_symbol_options *options,
                                 size_t nx,
                                 size_t ny,
                                 const double *speed,
                                 size_t speed_len,
                                 double omega,
                                 double depth,
                                 struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a tensor butterfly plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_tensor_destroy(struct swt_tensor *plan);
#endif

/**
 * Gives the operator's `rows` and `cols`, which count the points of its two grids.
 */
swt_status swt_tensor_shape(const struct swt_tensor *plan, size_t *rows, size_t *cols);

/**
 * Gives the points along three axes of the operator's grids, with 1 for an axis that a grid lacks.
 * Later axes count as part of the third; `swt_tensor_all_extents` gives them apart.
 *
 * - `row_extents` (out): three numbers, for the rows' grid.
 * - `col_extents` (out): three numbers, for the columns' grid.
 */
swt_status swt_tensor_extents(const struct swt_tensor *plan,
                              size_t *row_extents,
                              size_t row_extents_len,
                              size_t *col_extents,
                              size_t col_extents_len);

/**
 * Gives the points along all axes of the operator's grids, with 1 for an axis that a grid lacks.
 *
 * - `row_extents` (out): six numbers, for the rows' grid.
 * - `col_extents` (out): six numbers, for the columns' grid.
 */
swt_status swt_tensor_all_extents(const struct swt_tensor *plan,
                                  size_t *row_extents,
                                  size_t row_extents_len,
                                  size_t *col_extents,
                                  size_t col_extents_len);

/**
 * Gives the `data_type` of the entries and of the vectors: `SWT_TYPE_C64` or `SWT_TYPE_C32`.
 */
swt_status swt_tensor_data_type(const struct swt_tensor *plan, swt_type *data_type);

/**
 * Gives the `bytes` that the plan stores.
 */
swt_status swt_tensor_stored_bytes(const struct swt_tensor *plan, size_t *bytes);

/**
 * Gives the `bytes` of scratch that the operator or its adjoint needs for `fields` vectors.
 */
swt_status swt_tensor_scratch_bytes(const struct swt_tensor *plan, size_t fields, size_t *bytes);

/**
 * Fills `summary` with the plan's entries, errors and largest rank along any axis, as those of one
 * butterfly block. Pass `sizeof *summary` as `size`.
 */
swt_status swt_tensor_summary(const struct swt_tensor *plan,
                              struct swt_summary *summary,
                              size_t size);

/**
 * Sets y = A x, for the tensor butterfly A. The plan's data type must be this function's.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * cols values, on the columns' grid with its first axis fastest.
 * - `y` (out): fields * rows values, on the rows' grid.
 * - `scratch`: the bytes that `swt_tensor_scratch_bytes` gives.
 */
swt_status swt_tensor_apply_c64(const struct swt_tensor *plan,
                                size_t fields,
                                const struct swt_c64 *x,
                                size_t x_len,
                                struct swt_c64 *y,
                                size_t y_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Sets y = A x, for the tensor butterfly A, in single precision. The arguments are those of
 * `swt_tensor_apply_c64`.
 */
swt_status swt_tensor_apply_c32(const struct swt_tensor *plan,
                                size_t fields,
                                const struct swt_c32 *x,
                                size_t x_len,
                                struct swt_c32 *y,
                                size_t y_len,
                                void *scratch,
                                size_t scratch_bytes);

/**
 * Sets y to the conjugate transpose of a tensor butterfly times x. The plan's data type must be
 * this function's.
 *
 * - `fields`: the number of vectors.
 * - `x` (in): fields * rows values, on the rows' grid with its first axis fastest.
 * - `y` (out): fields * cols values, on the columns' grid.
 * - `scratch`: the bytes that `swt_tensor_scratch_bytes` gives.
 */
swt_status swt_tensor_apply_adjoint_c64(const struct swt_tensor *plan,
                                        size_t fields,
                                        const struct swt_c64 *x,
                                        size_t x_len,
                                        struct swt_c64 *y,
                                        size_t y_len,
                                        void *scratch,
                                        size_t scratch_bytes);

/**
 * Sets y to the conjugate transpose of a tensor butterfly times x, in single precision. The
 * arguments are those of `swt_tensor_apply_adjoint_c64`.
 */
swt_status swt_tensor_apply_adjoint_c32(const struct swt_tensor *plan,
                                        size_t fields,
                                        const struct swt_c32 *x,
                                        size_t x_len,
                                        struct swt_c32 *y,
                                        size_t y_len,
                                        void *scratch,
                                        size_t scratch_bytes);

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_tensor_options_init(struct swt_tensor_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses an operator between two grids from its entries.
 *
 * - `row_extents` (in): the points along each of the one to six axes of the rows' grid.
 * - `col_extents` (in): the same for the columns' grid.
 * - `fill`: writes blocks of entries, during this call only. Point (i, j, k) of a grid whose first
 *   extents are n0 and n1 has the index i + n0 (j + n1 k), and so on.
 * - `user`: passed to `fill`.
 * - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
 */
swt_status swt_tensor_from_entries_c64(const size_t *row_extents,
                                       size_t row_extents_len,
                                       const size_t *col_extents,
                                       size_t col_extents_len,
                                       swt_fill_c64 fill,
                                       void *user,
                                       const struct swt_tensor_options *options,
                                       struct swt_tensor **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses an operator between two grids from its entries, in single precision. The arguments
 * are those of `swt_tensor_from_entries_c64`.
 */
swt_status swt_tensor_from_entries_c32(const size_t *row_extents,
                                       size_t row_extents_len,
                                       const size_t *col_extents,
                                       size_t col_extents_len,
                                       swt_fill_c32 fill,
                                       void *user,
                                       const struct swt_tensor_options *options,
                                       struct swt_tensor **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_traveltime_options_init(struct swt_traveltime_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes the first arrival from a point source at every point of a medium. This call allocates.
 * Amplitudes and directions need a smooth medium, and are 0 where they have not converged.
 *
 * - `source` (in): the source's index from 0 along each of the 2 or 3 axes, which may be a
 *   fraction.
 * - `times` (out): the traveltime at each point, in the speed's unit of time.
 * - `amplitudes` (out): Babich's amplitude at each point, which is 1 at the source; left out if
 *   its length is 0.
 * - `directions` (out): the unit vector with which each ray left the source, as a table of all
 *   points for each axis in turn; left out if its length is 0.
 */
swt_status swt_traveltime_f64(const struct swt_traveltime_options *options,
                              const double *source,
                              size_t source_len,
                              double *times,
                              size_t times_len,
                              double *amplitudes,
                              size_t amplitudes_len,
                              double *directions,
                              size_t directions_len);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes first arrivals, and tells which scheme gave them.
 *
 * - `source`, `times`, `amplitudes`, `directions`: as for `swt_traveltime_f64`.
 * - `report` (out): how many points each scheme served; may be null.
 * - `size`: `sizeof *report`.
 */
swt_status swt_traveltime_with_report_f64(const struct swt_traveltime_options *options,
                                          const double *source,
                                          size_t source_len,
                                          double *times,
                                          size_t times_len,
                                          double *amplitudes,
                                          size_t amplitudes_len,
                                          double *directions,
                                          size_t directions_len,
                                          struct swt_traveltime_report *report,
                                          size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Computes the complex first arrivals of a medium that has a `quality`, which need not be smooth.
 *
 * - `source`, `amplitudes`, `directions`, `report`, `size`: as for
 *   `swt_traveltime_with_report_f64`. Amplitudes leave out the attenuation.
 * - `times` (out): the complex traveltime at each point. A wave decays as exp(-omega Im t).
 */
swt_status swt_traveltime_complex_c64(const struct swt_traveltime_options *options,
                                      const double *source,
                                      size_t source_len,
                                      struct swt_c64 *times,
                                      size_t times_len,
                                      double *amplitudes,
                                      size_t amplitudes_len,
                                      double *directions,
                                      size_t directions_len,
                                      struct swt_traveltime_report *report,
                                      size_t size);
#endif

/**
 * Returns the version of the linked library, as "major.minor.patch". The text is static.
 */
const char *swt_version(void);

#if defined(SWT_HOSTED)
/**
 * Computes one time step of a medium into a new `plan`. Free it with `swt_wave_destroy`. After
 * `SWT_ERROR_PAST_CAUSTIC`, `swt_wave_limits` tells what step would do.
 */
swt_status swt_wave_create(const struct swt_wave_options *options, struct swt_wave **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a wave propagator's plan. Does nothing for null.
 */
swt_status swt_wave_destroy(struct swt_wave *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Writes a wave propagator's plan to the file at `path`, which appears whole or not at all: after
 * a failure an older file is as it was.
 */
swt_status swt_wave_save(const struct swt_wave *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates a wave propagator's plan that `swt_wave_save` wrote.
 *
 * - `path` (in): the name of the file.
 * - `options` (in): the threads and the instruction set, or null for the defaults.
 * - `plan` (out): the new plan; free it with `swt_wave_destroy`.
 */
swt_status swt_wave_load(const char *path,
                         const struct swt_open_options *options,
                         struct swt_wave **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Fills `summary` with the plan's step, band and sizes. Pass `sizeof *summary` as `size`.
 */
swt_status swt_wave_summary(const struct swt_wave *plan,
                            struct swt_wave_info *summary,
                            size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Gives the `bytes` of scratch for any number of steps, of real or complex data.
 */
swt_status swt_wave_scratch_bytes(const struct swt_wave *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Advances a wave in time, and records it in frames.
 *
 * `SWT_ERROR_BEYOND_BAND` means that the data reach past the band, at the start or once the medium
 * has refracted them. The frames before that have been written, and `swt_wave_data_band_f64` tells
 * what band would do.
 *
 * - `frames`: the number of frames.
 * - `steps`: the time steps before each frame, at least 1.
 * - `u0` (in): the initial u, n * n values.
 * - `u1` (in): the initial u_t, n * n values; or a length of 0 for a wave at rest.
 * - `u` (out): u in each frame, frames * n * n values.
 * - `ut` (out): u_t in each frame, frames * n * n values; not computed if its length is 0.
 * - `scratch`: the bytes that `swt_wave_scratch_bytes` gives.
 */
swt_status swt_wave_advance_f64(const struct swt_wave *plan,
                                size_t frames,
                                size_t steps,
                                const double *u0,
                                size_t u0_len,
                                const double *u1,
                                size_t u1_len,
                                double *u,
                                size_t u_len,
                                double *ut,
                                size_t ut_len,
                                void *scratch,
                                size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Advances a complex wave in time, which takes twice as long as a real one. The arguments are
 * those of `swt_wave_advance_f64`.
 */
swt_status swt_wave_advance_c64(const struct swt_wave *plan,
                                size_t frames,
                                size_t steps,
                                const struct swt_c64 *u0,
                                size_t u0_len,
                                const struct swt_c64 *u1,
                                size_t u1_len,
                                struct swt_c64 *u,
                                size_t u_len,
                                struct swt_c64 *ut,
                                size_t ut_len,
                                void *scratch,
                                size_t scratch_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_wave_options_init(struct swt_wave_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Fills `limits` with the time steps that the options' medium allows, by tracing rays. The option
 * `step` is ignored. Pass `sizeof *limits` as `size`.
 */
swt_status swt_wave_limits(const struct swt_wave_options *options,
                           struct swt_wave_steps *limits,
                           size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds the bands that initial data need. The options `band` and `step` are ignored.
 *
 * - `u0` (in): the initial u, n * n values.
 * - `u1` (in): the initial u_t, n * n values; or a length of 0 for a wave at rest.
 * - `bands` (out): the bands for one step and for many.
 * - `size`: `sizeof *bands`.
 */
swt_status swt_wave_data_band_f64(const struct swt_wave_options *options,
                                  const double *u0,
                                  size_t u0_len,
                                  const double *u1,
                                  size_t u1_len,
                                  struct swt_wave_bands *bands,
                                  size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds the bands that complex initial data need. The arguments are those of
 * `swt_wave_data_band_f64`.
 */
swt_status swt_wave_data_band_c64(const struct swt_wave_options *options,
                                  const struct swt_c64 *u0,
                                  size_t u0_len,
                                  const struct swt_c64 *u1,
                                  size_t u1_len,
                                  struct swt_wave_bands *bands,
                                  size_t size);
#endif

#ifdef __cplusplus
}
#endif

#endif /* SWALLOWTAIL_H */
