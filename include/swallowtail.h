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
 * The most points of a Fourier integral operator's grid.
 */
#define SWT_FIO_MAX_POINTS 268435456

#if defined(SWT_HOSTED)
/**
 * The most planes of secondary sources.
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
 * The most samples in a trace.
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
 * As `mmax`: every order up to `lmax`.
 */
#define SWT_ALL_ORDERS (size_t)-1

#if defined(SWT_HOSTED)
/**
 * The highest band of a symbol.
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
 * Its highest band.
 */
#define SWT_WAVE_MAX_BAND 1536
#endif

/**
 * A matrix stored as dense, low-rank and butterfly blocks, with entries of one of four types.
 */
typedef struct swt_butterfly swt_butterfly;

/**
 * A plan for Fourier transforms of one length and one data type. Neither direction is scaled, so
 * a round trip multiplies by the length.
 */
typedef struct swt_fft swt_fft;

/**
 * A plan for u(x) = sum_k a(x, k) exp(2 pi i Phi(x, k)) f(k), between grids of n^dim points.
 */
typedef struct swt_fio swt_fio;

#if defined(SWT_HOSTED)
/**
 * The tables from which a smooth medium's Green's function comes, for any source and any frequency.
 */
typedef struct swt_green swt_green;
#endif

#if defined(SWT_HOSTED)
/**
 * A medium at one frequency, factored to solve -laplace(u) - (omega/c)^2 u = f with outgoing waves.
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
 * A plan for the Radon transforms of gathers with one geometry and one data type. A gather holds
 * one trace after another. A panel holds a row of tau for each p, and that for each apex.
 */
typedef struct swt_radon swt_radon;

/**
 * A plan for the values of real fields at any points on the sphere, in either precision.
 * Coefficients are those of `swt_sht` by default. A microcontroller cannot make this plan.
 */
typedef struct swt_scattered swt_scattered;

#if defined(SWT_HOSTED)
/**
 * Perfectly conducting curves in the plane, under TM waves of one wavelength. Time goes as
 * exp(+i omega t). A current is eta_0 times the surface current density on one segment.
 */
typedef struct swt_scattering swt_scattering;
#endif

#if defined(SWT_HOSTED)
/**
 * One step of i hbar U_t + (hbar^2/2) laplace(U) - V U - g (K * |U|^2) U = 0, where K is a Gaussian
 * of unit integral. Waves that reach the grid's edge leave through it.
 */
typedef struct swt_schrodinger swt_schrodinger;
#endif

/**
 * A plan for spherical harmonic transforms on one grid, in either precision.
 *
 * Y_lm is orthonormal, with the Condon-Shortley phase, and a field is the sum of a_l0 Y_l0 and
 * of 2 Re a_lm Y_lm over m > 0. The coefficient a_lm has the index m (2 lmax + 1 - m) / 2 + l.
 * A grid holds ring after ring, north first unless listed otherwise. `swt_sht_fields` describes
 * other fields, conventions and layouts.
 */
typedef struct swt_sht swt_sht;

/**
 * A plan for u_i = sum_j exp(2 pi i x_i . k_j / n) f_j, between two fixed sets of points.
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
 * A symbol's operator on the values at a periodic grid.
 */
typedef struct swt_symbol_operator swt_symbol_operator;
#endif

/**
 * A complex operator between two grids of one to three dimensions, compressed one axis at a time.
 * In its vectors the first axis runs fastest.
 */
typedef struct swt_tensor swt_tensor;

#if defined(SWT_HOSTED)
/**
 * One long step of u_tt = div(c^2 grad u) on the periodic unit square, for any data.
 */
typedef struct swt_wave swt_wave;
#endif

/**
 * Firmware's response to a defect in the library: log, reset or halt. It should not return.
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
 * Writes matrix entries: A(rows[i], cols[j]) goes to block[i + nrows * j], with indices from zero.
 * It returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. Where
 * `threads` exceeds 1, several threads call it at once. It may not throw or `longjmp` out.
 */
typedef int (*swt_fill_f64)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            double *block);

/**
 * Hears how much of a build is done, from 0 to 1. It returns 0, or anything else to stop the build
 * with `SWT_ERROR_CANCELLED`. Calls come one at a time, from any of the build's threads.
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
 * How to compress. Call `swt_butterfly_options_init`, then set whatever differs.
 */
typedef struct swt_butterfly_options {
  /**
   * Set by `swt_butterfly_options_init`.
   */
  size_t struct_size;
  /**
   * A fixed rank in place of a tolerance; the error is then only reported. The default is 0.
   */
  size_t rank;
  /**
   * Threads that build the plan. The default is 1, the calling thread alone.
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
   * A point for each row, with its coordinates adjacent, by which to order the rows.
   */
  const double *row_points;
  /**
   * The length of `row_points`.
   */
  size_t row_points_len;
  /**
   * The coordinates that each column's point has: 1, 2 or 3. The default, 0, means no points.
   */
  size_t col_dim;
  /**
   * A point for each column, with its coordinates adjacent, by which to order the columns.
   */
  const double *col_points;
  /**
   * The length of `col_points`.
   */
  size_t col_points_len;
  /**
   * Hears of the build, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * The relative l2 error allowed. The default, 0, means 1e-12, or 1e-5 in single precision.
   */
  double tolerance;
  /**
   * Fixes the random samples: the same seed gives the same plan. The default is 0.
   */
  uint64_t seed;
  /**
   * The default is `SWT_ALGORITHM_INTERPOLATIVE`.
   */
  swt_algorithm algorithm;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * The default is `SWT_VERIFICATION_AUTO`. Products always involve all entries.
   */
  swt_verification verification;
  /**
   * Must be 0.
   */
  int reserved;
} swt_butterfly_options;
#endif

/**
 * `swt_fill_f64` for single precision.
 */
typedef int (*swt_fill_f32)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            float *block);

/**
 * `swt_fill_f64` for complex entries.
 */
typedef int (*swt_fill_c64)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            struct swt_c64 *block);

/**
 * `swt_fill_f64` for complex entries in single precision.
 */
typedef int (*swt_fill_c32)(void *user,
                            const size_t *rows,
                            size_t nrows,
                            const size_t *cols,
                            size_t ncols,
                            struct swt_c32 *block);

#if defined(SWT_HOSTED)
/**
 * Sets `y` to a matrix times `x`, for `fields` vectors that lie one after another. It returns 0,
 * or anything else to stop the build with `SWT_ERROR_CALLBACK_FAILED`. Calls come one at a time.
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
 * `swt_product_f64` for single precision.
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
 * `swt_product_f64` for complex entries.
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
 * `swt_product_f64` for complex entries in single precision.
 */
typedef int (*swt_product_c32)(void *user,
                               size_t fields,
                               const struct swt_c32 *x,
                               size_t x_len,
                               struct swt_c32 *y,
                               size_t y_len);
#endif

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
 * Writes the phase, in turns, for `nx` targets and `nk` frequencies: that of x_i and k_j goes to
 * turns[j + nk * i]. Coordinate a of x_i is x[i + nx * a], and that of k_j is k[j + nk * a].
 *
 * The phase must be homogeneous of degree one in k. Each x lies in the unit cube and no k is zero,
 * but neither need lie on its grid. The function returns 0, or anything else to stop the call with
 * `SWT_ERROR_CALLBACK_FAILED`. It may not throw or `longjmp` out.
 */
typedef int (*swt_fio_phase)(void *user,
                             size_t dim,
                             const double *x,
                             size_t nx,
                             const double *k,
                             size_t nk,
                             double *turns);

/**
 * As `swt_fio_phase`, for the amplitude. The points lie on their grids, and include k = 0.
 */
typedef int (*swt_fio_amplitude)(void *user,
                                 size_t dim,
                                 const double *x,
                                 size_t nx,
                                 const double *k,
                                 size_t nk,
                                 struct swt_c64 *values);

/**
 * How a Fourier integral operator is applied: one of `SWT_FIO_AUTO`, `_DIRECT` and `_BUTTERFLY`.
 */
typedef int swt_fio_method;

/**
 * What to plan. Call `swt_fio_options_init`, then set `phase`, `dim` and `n`. Every product calls
 * the functions again, on its own thread, so they and `user` must last as long as the plan.
 */
typedef struct swt_fio_options {
  /**
   * Set by `swt_fio_options_init`.
   */
  size_t struct_size;
  /**
   * Required.
   */
  swt_fio_phase phase;
  /**
   * The default, null, means an amplitude of 1.
   */
  swt_fio_amplitude amplitude;
  /**
   * Handed to both functions.
   */
  void *user;
  /**
   * The axes of either grid: 2 or 3. The first runs fastest.
   */
  size_t dim;
  /**
   * The points along each. Point i is the target i / n, or the frequency i - floor(n / 2).
   */
  size_t n;
  /**
   * The relative l2 error allowed. The default, 0, means 1e-6, or the least if that is more.
   */
  double tolerance;
  /**
   * For experts: from 2 to 24 Chebyshev points along an axis of a box, whatever error that gives.
   */
  int order;
  /**
   * The default is `SWT_FIO_AUTO`.
   */
  swt_fio_method method;
  /**
   * `SWT_TYPE_C64`, which is the default, or `SWT_TYPE_C32`.
   */
  swt_type data_type;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_fio_options;

/**
 * What a `swt_fio` plan does. If the sum is direct, all but the tolerance are 0.
 */
typedef struct swt_fio_info {
  /**
   * The most Chebyshev points along an axis of a box.
   */
  size_t order;
  /**
   * The most times that boxes are halved.
   */
  size_t levels;
  /**
   * The amplitude's terms, each of which costs a transform.
   */
  size_t terms;
  /**
   * Frequencies with no coordinate larger than this are summed directly.
   */
  size_t direct_radius;
  /**
   * The tolerance that was asked for, or the default.
   */
  double tolerance;
  /**
   * The relative root mean square error of sampled entries of the matrix, apart from rounding.
   */
  double measured_error;
} swt_fio_info;

#if defined(SWT_HOSTED)
/**
 * Describes the tables of a medium's Green's functions, which keep no array of the caller's. Call
 * `swt_green_options_init`, then set the extents, `spacing`, and either `speed` or the three elastic
 * properties. All must be positive and smooth. A number left at 0 takes its default.
 */
typedef struct swt_green_options {
  /**
   * Set by `swt_green_options_init`.
   */
  size_t struct_size;
  /**
   * c at each point, for sound.
   */
  const double *speed;
  /**
   * The density, for elastic waves in three dimensions.
   */
  const double *density;
  /**
   * Lame's first parameter.
   */
  const double *lambda;
  /**
   * The shear modulus.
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
   * Those along the second axis.
   */
  size_t ny;
  /**
   * Those along the third; 0, the default, if there is none. The sweep runs along the last.
   */
  size_t nz;
  /**
   * For the tables and for each field; 1 by default. No result depends on them.
   */
  size_t threads;
  /**
   * Hears of the build, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Handed to `progress`.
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
   * The step of the grids on which tables are computed, in points; by default from the medium.
   */
  double table_step;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
   */
  int reserved;
} swt_green_options;
#endif

/**
 * How to run a saved plan. Call `swt_open_options_init`, then set whatever differs. A null pointer
 * to these options means the defaults.
 */
typedef struct swt_open_options {
  /**
   * Set by `swt_open_options_init`.
   */
  size_t struct_size;
  /**
   * Threads that a spherical harmonic transform uses. The default is 1.
   */
  size_t threads;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
   */
  int reserved;
} swt_open_options;

#if defined(SWT_HOSTED)
/**
 * What the tables of Green's functions hold.
 */
typedef struct swt_green_info {
  /**
   * The medium's points along the axis that runs fastest.
   */
  size_t nx;
  /**
   * Those along the second axis.
   */
  size_t ny;
  /**
   * Those along the third; 0 if there is none.
   */
  size_t nz;
  /**
   * The values of a field at each point: 1 for sound, 9 for elastic waves.
   */
  size_t entries;
  /**
   * The planes of secondary sources; 0 if no rays cross.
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
   * The points between a plane and its layer.
   */
  double gap;
  /**
   * The step of the tables' grids, in points.
   */
  double table_step;
  /**
   * The measured error of the worst table's traveltimes. Times omega, it is the phase that a layer
   * may lose.
   */
  double traveltime_error;
  /**
   * The share of the worst table's points at which the rays have not converged.
   */
  double unconverged;
} swt_green_info;
#endif

#if defined(SWT_HOSTED)
/**
 * Where and how closely `swt_green_fields_c64` computes. Call `swt_green_field_options_init` first.
 * A number left at 0 takes its default.
 */
typedef struct swt_green_field_options {
  /**
   * Set by `swt_green_field_options_init`.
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
 * How `swt_green_fields_c64` went.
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
   * What direct sums would have taken.
   */
  double direct_terms;
  /**
   * The error that the sweeps left in the source's own traveltimes.
   */
  double traveltime_error;
  /**
   * The share of the points served by the source's own rays at which those have not converged, as
   * where two arrivals meet. The field is unreliable there.
   */
  double unconverged;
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
 * What to plan. Call `swt_helmholtz_options_init`, then set the grid, the speed, the spacing and
 * omega. Any other option that is 0 takes its default, unless it says otherwise, and a method
 * ignores the options of the others. The plan does not keep the speed.
 */
typedef struct swt_helmholtz_options {
  /**
   * Set by `swt_helmholtz_options_init`.
   */
  size_t struct_size;
  /**
   * c at each point, with x fastest. Beyond the grid, it stays as it is on the edge.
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
   * For factoring, and for solving several fields; 1 by default. No result depends on them.
   */
  size_t threads;
  /**
   * The points of the absorbing layer that are added on each side, from 2 to 1024.
   */
  size_t pml_points;
  /**
   * The points of the layers between subdomains, from 2 to 1024.
   */
  size_t inner_pml_points;
  /**
   * The slabs, boxes or cells along x.
   */
  size_t parts_x;
  /**
   * Those along y.
   */
  size_t parts_y;
  /**
   * Those along z.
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
   * Its steps in one preconditioning; by default the boxes along all axes together.
   */
  size_t steps;
  /**
   * The iterations after which GMRES restarts, up to 1024. Each takes two vectors of scratch.
   */
  size_t restart;
  /**
   * Hears of the factoring, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * h, along every axis.
   */
  double spacing;
  /**
   * The angular frequency. Time goes as exp(-i omega t).
   */
  double omega;
  /**
   * The relative l2 residual at which a solve stops; 1e-6 by default.
   */
  double tolerance;
  /**
   * C in the damping (C/w)(t/w)^2 at depth t of a layer of width w, in the speed's unit.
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
   * The default is `SWT_HELMHOLTZ_AUTO`.
   */
  swt_helmholtz_method method;
  /**
   * The default is `SWT_SWEEP_BLOCK_LU`.
   */
  swt_sweep_form form;
  /**
   * The default is `SWT_TRANSMISSION_PML`.
   */
  swt_transmission transmission;
  /**
   * If not 0, `SWT_HELMHOLTZ_ADDITIVE_DDM` is a solver by itself, with each step an iteration.
   */
  int without_gmres;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
   */
  int reserved;
} swt_helmholtz_options;
#endif

#if defined(SWT_HOSTED)
/**
 * What a Helmholtz plan does, and what it takes.
 */
typedef struct swt_helmholtz_info {
  /**
   * The points of the grid, and so of a field.
   */
  size_t points;
  /**
   * The points that are added on each side.
   */
  size_t pml_points;
  /**
   * The matrices that are factored.
   */
  size_t subdomains;
  /**
   * The bytes of the plan. An estimate takes nothing as compressed.
   */
  size_t stored_bytes;
  /**
   * What is held against the budget: the most bytes while building, or solving a batch.
   */
  size_t estimated_bytes;
  /**
   * The tolerance of a solve.
   */
  double tolerance;
  /**
   * The speed of incident fields, if it was given or the edge's is constant; else 0.
   */
  double background_speed;
  /**
   * The method that was asked for, or chosen.
   */
  swt_helmholtz_method method;
  /**
   * 0.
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
   * |b - A x| / |b|, or 0 if b is zero.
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
 * What to decompose to, and how. Call `swt_id_options_init`, then set `tolerance`, `max_rank` or
 * both. With neither, the decomposition is exact to rounding.
 */
typedef struct swt_id_options {
  /**
   * Set by `swt_id_options_init`.
   */
  size_t struct_size;
  /**
   * Alone, the rank to stop at. With a tolerance, the rank past which it counts as unreachable.
   */
  size_t max_rank;
  /**
   * The error allowed, in the Frobenius norm and relative to the matrix.
   */
  double tolerance;
  /**
   * Fixes every random choice.
   */
  uint64_t seed;
  /**
   * The default is `SWT_ID_COLUMNS`.
   */
  swt_id_side side;
  /**
   * The default is `SWT_ID_DETERMINISTIC`.
   */
  swt_id_method method;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
   */
  int reserved;
} swt_id_options;

/**
 * What a decomposition found.
 */
typedef struct swt_id_outcome {
  /**
   * The size of the skeleton.
   */
  size_t rank;
  /**
   * The relative error in the Frobenius norm, computed or estimated as the method says.
   */
  double error;
} swt_id_outcome;

/**
 * How Legendre sums are computed: one of `SWT_METHOD_*`.
 */
typedef int swt_method;

/**
 * What to plan. Call `swt_legendre_options_init`, then set `lmax` and whatever else differs.
 */
typedef struct swt_legendre_options {
  /**
   * Set by `swt_legendre_options_init`.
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
   * Hears of a build on the heap, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * Must be 0.
   */
  size_t reserved;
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
} swt_legendre_options;

/**
 * Where the rings lie: one of `SWT_GRID_*`. Ring j of n is counted from zero, and from the north.
 */
typedef int swt_grid;

/**
 * What to plan. Call `swt_sht_options_init`, then set `lmax` and whatever else differs. The plan
 * keeps none of the arrays.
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
   * Rings. The default, 0, means the fewest that make analysis exact: lmax + 1 on a Gauss grid,
   * which needs that many. On an octahedral grid it means 2 lmax + 2.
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
  /**
   * Hears of a build on the heap, and may cancel it. The default is null.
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
   * Must be 0.
   */
  int reserved;
  /**
   * A HEALPix grid's resolution. The default, 0, means the least power of two from lmax / 2 on.
   */
  size_t nside;
  /**
   * The length of each of the four lists below that is not null.
   */
  size_t listed_rings;
  /**
   * For `SWT_GRID_RINGS`, each ring's theta in radians. They rise or fall throughout.
   */
  const double *colatitudes;
  /**
   * For `SWT_GRID_RINGS` and `SWT_GRID_GAUSS`, the points on each ring; if null, `nlon` on all.
   */
  const uint32_t *ring_points;
  /**
   * For `SWT_GRID_RINGS`, what each ring adds to `phi0`; if null, nothing.
   */
  const double *ring_phi0;
  /**
   * For `SWT_GRID_RINGS`, the area that a point of each ring stands for; if null, estimated.
   */
  const double *ring_weights;
} swt_sht_options;

/**
 * What one field is: one of `SWT_FIELD_*`.
 */
typedef int swt_field_kind;

/**
 * The size of a harmonic: one of `SWT_NORMALISATION_*`.
 */
typedef int swt_normalisation;

/**
 * The fields in a call. Call `swt_sht_fields_init`, then set whatever differs. For `count`,
 * `iterations` and `condon_shortley` a zero is taken as it is, and not for the default.
 *
 * Strides count reals, and 0 leaves one unset. Each that is unset is the least that fits, in the
 * order listed. No two values may share a place, and each axis must fit whole between the
 * neighbours of any longer stride. Places that the strides skip are left alone.
 */
typedef struct swt_sht_fields {
  /**
   * Set by `swt_sht_fields_init`.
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
   * From a real part to its imaginary part, or from C to S; if unset, 1.
   */
  size_t coeffs_part_stride;
  /**
   * From one coefficient to the next.
   */
  size_t coeffs_element_stride;
  /**
   * From one order to the next at the same degree. If unset, the coefficients are packed.
   */
  size_t coeffs_row_stride;
  /**
   * From a field's first set of coefficients to its second.
   */
  size_t coeffs_component_stride;
  /**
   * From one field's coefficients to the next's.
   */
  size_t coeffs_field_stride;
  /**
   * From a real part to its imaginary part on a complex grid; if unset, 1.
   */
  size_t grid_part_stride;
  /**
   * From one point to the next.
   */
  size_t grid_element_stride;
  /**
   * From one ring to the next, if all are equally long. If unset, the rings are packed.
   */
  size_t grid_row_stride;
  /**
   * From a field's first grid to its second.
   */
  size_t grid_component_stride;
  /**
   * From one field's grids to the next's.
   */
  size_t grid_field_stride;
  /**
   * The radius of the sphere, for gradients, winds and potentials. The default is 1.
   */
  double radius;
  /**
   * The relative residual at which iteration ends. The default, 0, means the plan's tolerance,
   * and also ends it at a stall, from where it would only magnify what lies above lmax.
   */
  double tolerance;
  /**
   * The default is `SWT_FIELD_SCALAR`.
   */
  swt_field_kind kind;
  /**
   * The default is `SWT_NORMALISATION_ORTHONORMAL`.
   */
  swt_normalisation normalisation;
  /**
   * Unless 0, the harmonics have the factor (-1)^m. The default is 1.
   */
  int condon_shortley;
  /**
   * Unless 0, each pair is the C and the S of real harmonics, in cos m phi and sin m phi. The
   * default is 0, for the complex a_lm.
   */
  int real_coefficients;
} swt_sht_fields;

/**
 * How the entries of a tile behave: one of `SWT_TILE_*`.
 */
typedef int swt_tile_kind;

/**
 * Returns the kind of a tile, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
 */
typedef swt_tile_kind (*swt_tile_classifier)(void *user,
                                             size_t row,
                                             size_t nrows,
                                             size_t col,
                                             size_t ncols);

/**
 * Receives the tile of `nrows` rows from `row` and `ncols` columns from `col`, counted from zero.
 * It returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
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
 */
typedef struct swt_order_choice {
  /**
   * The order.
   */
  uint32_t m;
  /**
   * The cheapest kernel that the method, the tolerance and the budget allow.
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
   * The bytes that a butterfly would take.
   */
  uint64_t butterfly_bytes;
} swt_order_choice;
#endif

/**
 * What a coefficient means: one of `SWT_CONVENTION_*`.
 */
typedef int swt_convention;

/**
 * How the term of degree l varies with the radius r: one of `SWT_RADIAL_*`.
 */
typedef int swt_radial_law;

/**
 * A series in three dimensions. Call `swt_point_options_init`, then set `lmax` and whatever else
 * differs. The coefficient of degree l and order m has the index m (2 lmax + 1 - m) / 2 + l.
 */
typedef struct swt_point_options {
  /**
   * Set by `swt_point_options_init`.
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
   * Lower degrees keep their places among the coefficients, but count as zero. The default is 0.
   */
  size_t lmin;
  /**
   * The default is `SWT_CONVENTION_ORTHONORMAL`.
   */
  swt_convention convention;
  /**
   * The default is `SWT_RADIAL_EXTERIOR`.
   */
  swt_radial_law radial_law;
  /**
   * The reference radius R. The default is 1.
   */
  double radius;
  /**
   * The equatorial radius of the ellipsoid of geodetic points. The default is WGS84's, in metres.
   */
  double semi_major_axis;
  /**
   * The flattening of that ellipsoid, from 0 to below 1. The default is WGS84's.
   */
  double flattening;
} swt_point_options;

/**
 * The curve along which a gather is summed: one of `SWT_MOVEOUT_*`.
 */
typedef int swt_moveout;

/**
 * How Radon sums are computed: `SWT_RADON_AUTO`, `SWT_RADON_DIRECT` or `SWT_RADON_BUTTERFLY`.
 */
typedef int swt_radon_method;

/**
 * What to plan. Call `swt_radon_options_init`, then set the offsets, the sampling and the
 * slownesses. The plan keeps none of the arrays.
 */
typedef struct swt_radon_options {
  /**
   * Set by `swt_radon_options_init`.
   */
  size_t struct_size;
  /**
   * The offset h of each of the `traces`, in any order and any unit.
   */
  const double *offsets;
  /**
   * Null, or for a 3D gather each offset's second component: h is then its length.
   */
  const double *cross_offsets;
  /**
   * The traces in a gather.
   */
  size_t traces;
  /**
   * If there are any, a panel has rows for each apex a, with the offset less a as the offset.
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
   * The number of evenly spaced values of p. The default is 1.
   */
  size_t slownesses;
  /**
   * For experts: with `order`, a butterfly of 2^depth boxes along each axis.
   */
  size_t depth;
  /**
   * For experts: the Chebyshev points along each axis of a box, whatever error that gives.
   */
  size_t order;
  /**
   * The time between samples, in seconds.
   */
  double interval;
  /**
   * The time of the first sample, and the first tau.
   */
  double start;
  /**
   * The first p.
   */
  double min_slowness;
  /**
   * The last p, unless there is only one.
   */
  double max_slowness;
  /**
   * The relative l2 error allowed. The default is close to rounding.
   */
  double tolerance;
  /**
   * The lowest frequency that the data holds, in hertz.
   */
  double min_frequency;
  /**
   * The highest; see `swt_radon_signal_band_f64`. The default is the Nyquist frequency.
   */
  double max_frequency;
  /**
   * The default is `SWT_MOVEOUT_HYPERBOLIC`.
   */
  swt_moveout moveout;
  /**
   * The default is `SWT_RADON_AUTO`.
   */
  swt_radon_method method;
  /**
   * The type of gathers and panels: `SWT_TYPE_F64`, which is the default, or `SWT_TYPE_F32`.
   */
  swt_type data_type;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_radon_options;

/**
 * What a Radon plan does.
 */
typedef struct swt_radon_info {
  /**
   * The apexes; 1 if none was given.
   */
  size_t apexes;
  /**
   * The samples at the start of each row that are summed directly.
   */
  size_t direct_samples;
  /**
   * The butterfly has 2^depth boxes along its most divided axis; 0 without one.
   */
  size_t depth;
  /**
   * The most Chebyshev points along an axis of its boxes; 0 without one.
   */
  size_t order;
  /**
   * The tolerance that was asked for, or the default.
   */
  double tolerance;
  /**
   * The relative error of the butterfly's kernel, measured on sampled boxes; 0 without one.
   */
  double measured_error;
  /**
   * `SWT_RADON_DIRECT` or `SWT_RADON_BUTTERFLY`.
   */
  swt_radon_method method;
  /**
   * `SWT_TYPE_F64` or `SWT_TYPE_F32`.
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
   * Set by `swt_radon_inversion_options_init`.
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
   * Must be 0.
   */
  size_t reserved;
  /**
   * lambda over sqrt(traces * slownesses * apexes), from 0 to 1000. The default is 0.01.
   */
  double damping;
  /**
   * The relative residual or gradient at which a solution ends early. The default is 1e-3.
   */
  double tolerance;
  /**
   * The least p of the multiples. Demultiple needs it set; inversion ignores it and the next two.
   */
  double multiples_min_slowness;
  /**
   * Their greatest p. The default is infinite.
   */
  double multiples_max_slowness;
  /**
   * Their earliest tau, in seconds. The default is minus infinity.
   */
  double multiples_start;
  /**
   * The default is `SWT_INVERSION_SPARSE`.
   */
  swt_inversion kind;
  /**
   * Unless 0, exact zeros at either end of a trace are a mute: they are not fitted, and
   * demultiple leaves them zero. The default is 1.
   */
  int keep_mutes;
} swt_radon_inversion_options;

/**
 * What to plan. Call `swt_scattered_options_init`, then set `lmax` and whatever else differs.
 */
typedef struct swt_scattered_options {
  /**
   * Set by `swt_scattered_options_init`.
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
   * Must stay 0.
   */
  size_t reserved;
  /**
   * The relative l2 error allowed. The default, 0, means the best accuracy.
   */
  double tolerance;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must stay 0.
   */
  int reserved_code;
} swt_scattered_options;

#if defined(SWT_HOSTED)
/**
 * What to plan. Call `swt_scattering_options_init`, then set the vertices and the wavelength. The
 * plan keeps neither array.
 */
typedef struct swt_scattering_options {
  /**
   * Set by `swt_scattering_options_init`.
   */
  size_t struct_size;
  /**
   * x and y of each vertex, in order along each curve. A closed curve repeats its first vertex.
   */
  const double *vertices;
  /**
   * Their number, over all curves.
   */
  size_t nvertices;
  /**
   * How many of the vertices each curve has, at least 2.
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
   * Hears of the build, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * In the vertices' unit.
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
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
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
   * The segments, after any subdivision, and so the unknowns.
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
   * The tolerance of a solve.
   */
  double tolerance;
  /**
   * The tolerance of the matrix.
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
   * Set by `swt_schrodinger_options_init`.
   */
  size_t struct_size;
  /**
   * V at each point; null, the default, for none.
   */
  const double *potential;
  /**
   * The points along the axis that runs fastest, at least 2.
   */
  size_t nx;
  /**
   * Those along the second axis; 0, the default, if there is none.
   */
  size_t ny;
  /**
   * Those along the third; 0, the default, if there is none.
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
   * g, which is negative for attraction; 0 by default.
   */
  double coupling;
  /**
   * The standard deviation of K: at least 2.5 spacings, or by default 0 for the local equation.
   */
  double kernel_width;
  /**
   * The default is `SWT_SPLITTING_STRANG`.
   */
  swt_splitting splitting;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_schrodinger_options;
#endif

/**
 * What to plan. Call `swt_sparse_fourier_options_init`, then set `dim`, `n` and the points. The
 * plan keeps neither array.
 */
typedef struct swt_sparse_fourier_options {
  /**
   * Set by `swt_sparse_fourier_options_init`.
   */
  size_t struct_size;
  /**
   * The points k_j, each with its coordinates adjacent.
   */
  const double *sources;
  /**
   * Their number.
   */
  size_t nsources;
  /**
   * The points x_i, each with its coordinates adjacent.
   */
  const double *targets;
  /**
   * Their number.
   */
  size_t ntargets;
  /**
   * The coordinates of a point: 1, 2 or 3.
   */
  size_t dim;
  /**
   * Every coordinate lies from 0 to `n`.
   */
  size_t n;
  /**
   * For experts: the equivalent sources along an axis of a box, whatever error that gives.
   */
  size_t order;
  /**
   * The relative l2 error allowed. The default, 0, means the best accuracy.
   */
  double tolerance;
  /**
   * `SWT_TYPE_C64`, which is the default, or `SWT_TYPE_C32`.
   */
  swt_type data_type;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
} swt_sparse_fourier_options;

/**
 * What a sparse Fourier plan does.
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
   * The tolerance that was asked for, or the default.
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
   * Blocks stored entry by entry.
   */
  size_t dense_blocks;
  /**
   * Blocks stored as a product of two thin matrices.
   */
  size_t low_rank_blocks;
  /**
   * Blocks stored as a product of more sparse factors.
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
   * 1 if every entry had a part in that measurement. 0 if it is that of a sample, or the plan was
   * saved without this record.
   */
  int measured_on_all_entries;
  /**
   * Always 0.
   */
  int reserved;
} swt_summary;

#if defined(SWT_HOSTED)
/**
 * What a symbol holds, and what it took.
 */
typedef struct swt_symbol_info {
  /**
   * The axes of x and of xi.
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
   * The frequencies at which the operation that made it was carried out.
   */
  size_t samples;
  /**
   * Its bytes.
   */
  size_t stored_bytes;
  /**
   * The symbol grows like |xi| to this power.
   */
  double order;
  /**
   * The tolerance of each operation.
   */
  double tolerance;
  /**
   * The relative error of interpolation, measured at those samples.
   */
  double measured_error;
} swt_symbol_info;
#endif

#if defined(SWT_HOSTED)
/**
 * Where the values of a symbol lie, as far as samples show.
 */
typedef struct swt_ellipticity {
  /**
   * Their greatest angle from the positive axis, in radians.
   */
  double angle;
  /**
   * A multiple of the identity whose addition gives an inverse and a square root; 0 if none does.
   */
  double shift;
  /**
   * 1 if they keep within one half plane, and at each |xi| within a factor of 1000; else 0.
   */
  int is_elliptic;
  /**
   * 0.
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
   * Set by `swt_symbol_options_init`.
   */
  size_t struct_size;
  /**
   * The axes of x and of xi: 1 or 2.
   */
  size_t dim;
  /**
   * The highest frequency along an axis. A grid may have twice as many points.
   */
  size_t band;
  /**
   * For each operation; 1 by default. No result depends on them.
   */
  size_t threads;
  /**
   * The relative error that each operation may add, from 1e-10. The default, 0, means 1e-5.
   */
  double tolerance;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
   */
  int reserved;
} swt_symbol_options;
#endif

#if defined(SWT_HOSTED)
/**
 * Writes a(x, xi) for `nx` points and one whole frequency, which may lie past the band. Coordinate
 * a of point i is x[i + nx * a].
 *
 * It returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. Where `threads`
 * exceeds 1, several threads call it at once. It may not throw or `longjmp` out.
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
 * How to compress. Call `swt_tensor_options_init`, then set whatever differs.
 */
typedef struct swt_tensor_options {
  /**
   * Set by `swt_tensor_options_init`.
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
   * Hears of the build, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Passed to `progress`.
   */
  void *progress_user;
  /**
   * Must be 0.
   */
  size_t reserved;
  /**
   * The relative l2 error allowed. The default, 0, means 1e-12, or 1e-5 in single precision.
   */
  double tolerance;
  /**
   * Fixes the random samples: the same seed gives the same plan. The default is 0.
   */
  uint64_t seed;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
   */
  int reserved_code;
  /**
   * The default is `SWT_VERIFICATION_AUTO`.
   */
  swt_verification verification;
  /**
   * Must be 0.
   */
  int reserved_end;
} swt_tensor_options;
#endif

#if defined(SWT_HOSTED)
/**
 * Describes the medium of `swt_traveltime_f64`. Call `swt_traveltime_options_init`, then set `speed`,
 * the extents and `spacing`.
 */
typedef struct swt_traveltime_options {
  /**
   * Set by `swt_traveltime_options_init`.
   */
  size_t struct_size;
  /**
   * c at each point, which must be positive. Amplitudes and directions also need it smooth.
   */
  const double *speed;
  /**
   * The points along the axis that runs fastest, at least 8.
   */
  size_t nx;
  /**
   * Those along the second axis.
   */
  size_t ny;
  /**
   * Those along the third; 0, the default, if there is none.
   */
  size_t nz;
  /**
   * The distance between points, along every axis.
   */
  double spacing;
  /**
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Non-zero leaves out the sweeps of fifth order, which take most of the time in a smooth medium.
   * Amplitudes and directions need them.
   */
  int second_order;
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
   * The others, whose time is that of fast marching.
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
} swt_traveltime_report;
#endif

#if defined(SWT_HOSTED)
/**
 * Describes a wave propagator, which does not keep the speed. Call `swt_wave_options_init`, then
 * set `speed` and `n`. A number left at 0 takes its default.
 */
typedef struct swt_wave_options {
  /**
   * Set by `swt_wave_options_init`.
   */
  size_t struct_size;
  /**
   * c at each point. Point (i, j) lies at (i, j) / n, and is stored at i + n j.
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
   * For building the plan; 1 by default. No result depends on them.
   */
  size_t threads;
  /**
   * Hears of the build, and may cancel it. The default is null.
   */
  swt_progress progress;
  /**
   * Handed to `progress`.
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
   * The default is `SWT_SIMD_AUTO`.
   */
  swt_simd simd;
  /**
   * Must be 0.
   */
  int reserved;
} swt_wave_options;
#endif

#if defined(SWT_HOSTED)
/**
 * What a wave propagator does, and what it takes.
 */
typedef struct swt_wave_info {
  /**
   * The points along each side.
   */
  size_t n;
  /**
   * The highest frequency along an axis that data may hold before any step.
   */
  size_t band;
  /**
   * The rank of the amplitude, for |xi| above 12.
   */
  size_t amplitude_terms;
  /**
   * The wedges of frequencies.
   */
  size_t wedges;
  /**
   * The most terms of any.
   */
  size_t wedge_terms;
  /**
   * The bytes of a saved plan.
   */
  size_t stored_bytes;
  /**
   * Those that the plan takes in memory.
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
   * That of one step of a dozen plane waves from all over the band.
   */
  double measured_error;
} swt_wave_info;
#endif

#if defined(SWT_HOSTED)
/**
 * The steps that a medium allows.
 */
typedef struct swt_wave_steps {
  /**
   * When a plane wave first forms a caustic; 0 if none does before a wave crosses the square twice.
   */
  double caustic;
  /**
   * The longest step that is taken: a tube of rays then keeps half its width.
   */
  double longest_step;
  /**
   * A shorter one, whose plan is much quicker to build.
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
 * The bands that some data need, at a tolerance.
 */
typedef struct swt_wave_bands {
  /**
   * Their highest frequency along an axis.
   */
  size_t present;
  /**
   * A band that holds them for one step.
   */
  size_t one_step;
  /**
   * One that holds them for any number of steps, however the medium refracts them.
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
 * One low-rank product, found by random sampling at linear cost.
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
 * All, if there are at most 2^25, or at most four times as many as the build has read. Otherwise a
 * sample.
 */
#define SWT_VERIFICATION_AUTO 0
#endif

#if defined(SWT_HOSTED)
/**
 * All, at any size.
 */
#define SWT_VERIFICATION_ALL_ENTRIES 1
#endif

#if defined(SWT_HOSTED)
/**
 * A sample, for entries that are costly. It can miss an isolated entry or a small patch.
 */
#define SWT_VERIFICATION_SAMPLE 2
#endif

/**
 * Sums with exp(-2 pi i j k / len).
 */
#define SWT_FORWARD -1

/**
 * Sums with exp(+2 pi i j k / len), without dividing by len.
 */
#define SWT_BACKWARD 1

/**
 * Whichever a model of their costs prefers.
 */
#define SWT_FIO_AUTO 0

/**
 * Term by term, exactly to rounding, however rough the kernel.
 */
#define SWT_FIO_DIRECT 1

/**
 * The butterfly, which needs an `n` of at least 16.
 */
#define SWT_FIO_BUTTERFLY 2

#if defined(SWT_HOSTED)
/**
 * The direct method, unless the grid is large or that is over budget; then a sweep.
 */
#define SWT_HELMHOLTZ_AUTO 0
#endif

#if defined(SWT_HOSTED)
/**
 * A sparse factorization of the whole grid.
 */
#define SWT_HELMHOLTZ_DIRECT 1
#endif

#if defined(SWT_HOSTED)
/**
 * Forward and back through slabs, in a `form` and with a `transmission`.
 */
#define SWT_HELMHOLTZ_SWEEP 2
#endif

#if defined(SWT_HOSTED)
/**
 * Waves leave each slab in both directions, independently.
 */
#define SWT_HELMHOLTZ_ADDITIVE_SWEEP 3
#endif

#if defined(SWT_HOSTED)
/**
 * Overlapping boxes pass sources to all their neighbours at each step.
 */
#define SWT_HELMHOLTZ_ADDITIVE_DDM 4
#endif

#if defined(SWT_HOSTED)
/**
 * Iterates on the up- and down-going waves between layers, which are cut into cells.
 */
#define SWT_HELMHOLTZ_POLARIZED_TRACES 5
#endif

#if defined(SWT_HOSTED)
/**
 * The integral equation of a two-dimensional scatterer in a constant medium, to fourth order.
 */
#define SWT_HELMHOLTZ_LIPPMANN_SCHWINGER 6
#endif

#if defined(SWT_HOSTED)
/**
 * Each slab is open behind and closed ahead. With a PML this is the moving-PML preconditioner.
 */
#define SWT_SWEEP_BLOCK_LU 0
#endif

#if defined(SWT_HOSTED)
/**
 * Each slab is open on both sides, and corrects the residual within it.
 */
#define SWT_SWEEP_SCHWARZ 1
#endif

#if defined(SWT_HOSTED)
/**
 * Sources are moved forward through overlapping slabs.
 */
#define SWT_SWEEP_SOURCE_TRANSFER 2
#endif

#if defined(SWT_HOSTED)
/**
 * A single layer of sources stands for the wave that enters a slab.
 */
#define SWT_SWEEP_SINGLE_LAYER 3
#endif

#if defined(SWT_HOSTED)
/**
 * A thin absorbing layer.
 */
#define SWT_TRANSMISSION_PML 0
#endif

#if defined(SWT_HOSTED)
/**
 * A condition that absorbs waves which meet it squarely: less memory, and more iterations.
 */
#define SWT_TRANSMISSION_IMPEDANCE 1
#endif

#if defined(SWT_HOSTED)
/**
 * The dense Schur complement, with which one sweep is a direct solve.
 */
#define SWT_TRANSMISSION_EXACT 2
#endif

/**
 * A few columns give the other columns.
 */
#define SWT_ID_COLUMNS 0

/**
 * A few rows give the other rows.
 */
#define SWT_ID_ROWS 1

/**
 * Pivoted QR of the whole matrix. The error is computed.
 */
#define SWT_ID_DETERMINISTIC 0

/**
 * Pivoted QR of a random sketch. A second sketch estimates the error.
 */
#define SWT_ID_RANDOMISED 1

/**
 * Pivoted QR of mock-Chebyshev rows, at linear cost. Random rows estimate the error, so a feature
 * confined to a few rows can be missed.
 */
#define SWT_ID_SAMPLED 2

/**
 * They oscillate throughout.
 */
#define SWT_TILE_OSCILLATORY 0

/**
 * They do not oscillate.
 */
#define SWT_TILE_SMOOTH 1

/**
 * A boundary passes through them.
 */
#define SWT_TILE_CROSSING 2

#if defined(SWT_HOSTED)
/**
 * They are computed in registers, anew for each field.
 */
#define SWT_KERNEL_RECURRENCE 0
#endif

#if defined(SWT_HOSTED)
/**
 * They are computed once, a panel at a time, and multiply all fields.
 */
#define SWT_KERNEL_PANELS 1
#endif

#if defined(SWT_HOSTED)
/**
 * They are stored, compressed.
 */
#define SWT_KERNEL_BUTTERFLY 2
#endif

/**
 * The a_lm of `swt_sht`: orthonormal complex harmonics with the Condon-Shortley phase.
 */
#define SWT_CONVENTION_ORTHONORMAL 0

/**
 * C as `re` and S as `im`, for the term (C cos m phi + S sin m phi) P_lm whose harmonics have
 * mean square 1 and no Condon-Shortley phase, as in geodesy.
 */
#define SWT_CONVENTION_FOUR_PI 1

/**
 * g as `re` and h as `im`: likewise, with mean square 1 / (2 l + 1), as in geomagnetism.
 */
#define SWT_CONVENTION_SCHMIDT 2

/**
 * (R / r)^(l + 1): a potential outside its sources.
 */
#define SWT_RADIAL_EXTERIOR 0

/**
 * (r / R)^l: a potential inside its sources.
 */
#define SWT_RADIAL_INTERIOR 1

/**
 * One whose events are focused, by reweighted least squares: the high-resolution transform.
 */
#define SWT_INVERSION_SPARSE 0

/**
 * The panel m that minimises |d - A m|^2 + lambda^2 |m|^2, for a gather d and modelling A.
 */
#define SWT_INVERSION_LEAST_SQUARES 1

/**
 * t = sqrt(tau^2 + p^2 h^2), with p in seconds per unit of offset.
 */
#define SWT_MOVEOUT_HYPERBOLIC 0

/**
 * t = tau + p h^2, with p in seconds per squared unit of offset.
 */
#define SWT_MOVEOUT_PARABOLIC 1

/**
 * t = tau + p h, with p in seconds per unit of offset.
 */
#define SWT_MOVEOUT_LINEAR 2

/**
 * Whichever is estimated to be faster.
 */
#define SWT_RADON_AUTO 0

/**
 * Term by term.
 */
#define SWT_RADON_DIRECT 1

/**
 * By the butterfly algorithm.
 */
#define SWT_RADON_BUTTERFLY 2

#if defined(SWT_HOSTED)
/**
 * Half of the potentials on either side: second order, at the same cost.
 */
#define SWT_SPLITTING_STRANG 0
#endif

#if defined(SWT_HOSTED)
/**
 * The potentials after the motion: first order.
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
 * A real scalar.
 */
#define SWT_FIELD_SCALAR 0

/**
 * A complex scalar, whose a_lm lies at l (l + 1) + m for all orders from -l to l.
 */
#define SWT_FIELD_COMPLEX_SCALAR 1

/**
 * From the coefficients of a real scalar to its gradient's components: southward, then eastward.
 */
#define SWT_FIELD_GRADIENT 2

/**
 * From vorticity and divergence to the eastward wind u and the northward wind v.
 */
#define SWT_FIELD_WINDS 3

/**
 * From the spheroidal S and the toroidal T to the southward and the eastward component of
 * grad S - r x grad T, where r is the outward unit vector.
 */
#define SWT_FIELD_POTENTIALS 4

/**
 * From E and B to the real maps Q and U, where Q + iU is minus the sum of (E_lm + i B_lm) sY_lm.
 * Spin 0 is `SWT_FIELD_SCALAR`.
 */
#define SWT_FIELD_SPIN 5

/**
 * Its square integrates to 1.
 */
#define SWT_NORMALISATION_ORTHONORMAL 0

/**
 * Its square has mean 1, as in geodesy.
 */
#define SWT_NORMALISATION_FOUR_PI 1

/**
 * Its square has mean 1 / (2 l + 1), as in geomagnetism.
 */
#define SWT_NORMALISATION_SCHMIDT 2

/**
 * At the Gauss-Legendre nodes. With `ring_points` it is a reduced Gaussian grid.
 */
#define SWT_GRID_GAUSS 0

/**
 * theta = pi j / (n - 1), with both poles.
 */
#define SWT_GRID_CLENSHAW_CURTIS 1

/**
 * theta = pi (j + 1/2) / n.
 */
#define SWT_GRID_FEJER1 2

/**
 * theta = pi (j + 1) / (n + 1).
 */
#define SWT_GRID_FEJER2 3

/**
 * theta = pi j / n, with the north pole.
 */
#define SWT_GRID_DRISCOLL_HEALY 4

/**
 * theta = pi (2 j + 1) / (2 n - 1), with the south pole.
 */
#define SWT_GRID_MCEWEN_WIAUX 5

/**
 * An even number of Gauss rings, with 20, 24, 28, ... points from each pole on.
 */
#define SWT_GRID_OCTAHEDRAL 6

/**
 * HEALPix in ring order.
 */
#define SWT_GRID_HEALPIX 7

/**
 * At the caller's `colatitudes`.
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
 * A speed or a coefficient has Fourier modes past those that the method takes; see the manual.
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
 * Sets what the bare-metal library calls if one of its internal checks fails, which no argument
 * should cause. With a null hook, which is the default, or once the hook returns, the failed call
 * spins for ever. A hosted library never calls the hook: it returns `SWT_ERROR_INTERNAL`.
 */
void swt_set_panic_hook(swt_panic_hook hook);

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_butterfly_destroy(struct swt_butterfly *plan);
#endif

/**
 * The matrix's rows and columns.
 */
swt_status swt_butterfly_shape(const struct swt_butterfly *plan, size_t *rows, size_t *cols);

/**
 * The type of the matrix's entries, which is also that of its vectors.
 */
swt_status swt_butterfly_data_type(const struct swt_butterfly *plan, swt_type *data_type);

/**
 * The bytes that the plan stores.
 */
swt_status swt_butterfly_stored_bytes(const struct swt_butterfly *plan, size_t *bytes);

/**
 * The scratch that any product with `fields` vectors needs.
 */
swt_status swt_butterfly_scratch_bytes(const struct swt_butterfly *plan,
                                       size_t fields,
                                       size_t *bytes);

/**
 * Sets `y` to the matrix times `x`, for `fields` vectors.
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
 * `swt_butterfly_apply_f64` for single precision.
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
 * `swt_butterfly_apply_f64` for complex entries.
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
 * `swt_butterfly_apply_f64` for complex entries in single precision.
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
 * Sets `y` to the transpose times `x`, without conjugation.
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
 * `swt_butterfly_apply_transpose_f64` for single precision.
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
 * `swt_butterfly_apply_transpose_f64` for complex entries.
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
 * `swt_butterfly_apply_transpose_f64` for complex entries in single precision.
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
 * Sets `y` to the conjugate transpose times `x`.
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
 * `swt_butterfly_apply_adjoint_f64` for single precision.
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
 * `swt_butterfly_apply_adjoint_f64` for complex entries.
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
 * `swt_butterfly_apply_adjoint_f64` for complex entries in single precision.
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
 * Compresses the matrix whose entries `fill` gives. Free the plan with `swt_butterfly_destroy`.
 * The plan keeps neither `fill` nor `user`.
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
 * `swt_butterfly_from_entries_f64` for single precision.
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
 * `swt_butterfly_from_entries_f64` for complex entries.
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
 * `swt_butterfly_from_entries_f64` for complex entries in single precision.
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
 * Compresses a matrix that is known only by products with it and with its conjugate transpose.
 * Both callbacks get `user`. Free the plan with `swt_butterfly_destroy`.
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
 * `swt_butterfly_from_products_f64` for single precision.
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
 * `swt_butterfly_from_products_f64` for complex entries.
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
 * `swt_butterfly_from_products_f64` for complex entries in single precision.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_butterfly_options_init(struct swt_butterfly_options *options, size_t size);
#endif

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
 * The elements of `count` signals, and of their spectra.
 */
swt_status swt_fft_lengths(const struct swt_fft *plan,
                           size_t count,
                           size_t *signal_len,
                           size_t *spectrum_len);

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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_fio_options_init(struct swt_fio_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan on the heap. Free it with `swt_fio_destroy`.
 */
swt_status swt_fio_create(const struct swt_fio_options *options, struct swt_fio **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan from `swt_fio_init`.
 */
swt_status swt_fio_destroy(struct swt_fio *plan);
#endif

/**
 * The bytes of memory that `swt_fio_init` needs for these options.
 */
swt_status swt_fio_plan_bytes(const struct swt_fio_options *options, size_t *bytes);

/**
 * Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
 * changed, moved nor freed. A microcontroller answers `SWT_ERROR_UNSUPPORTED`.
 */
swt_status swt_fio_init(const struct swt_fio_options *options,
                        void *memory,
                        size_t memory_bytes,
                        struct swt_fio **plan);

/**
 * The targets, which are the operator's rows, and the frequencies. Both are n^dim.
 */
swt_status swt_fio_shape(const struct swt_fio *plan, size_t *rows, size_t *cols);

/**
 * The scratch that either product needs for this many `fields`.
 */
swt_status swt_fio_scratch_bytes(const struct swt_fio *plan, size_t fields, size_t *bytes);

/**
 * The method that was chosen, and its measured error. Pass `sizeof *summary` as `size`.
 */
swt_status swt_fio_summary(const struct swt_fio *plan, struct swt_fio_info *summary, size_t size);

/**
 * From a value for each frequency, in `x`, to one for each target, in `y`.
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
 * `swt_fio_apply_c64` for a plan in single precision.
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
 * The exact adjoint, from the targets to the frequencies.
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
 * `swt_fio_apply_adjoint_c64` for a plan in single precision.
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
 * The relative l2 error of `y` as the product with `x`, against direct sums at `samples` random
 * targets of each field. The scratch is that of a product.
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
 * `swt_fio_measure_error_c64` for a plan in single precision.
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
 * Chooses the layers and computes their tables. Free the plan with `swt_green_destroy`.
 */
swt_status swt_green_create(const struct swt_green_options *options, struct swt_green **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null.
 */
swt_status swt_green_destroy(struct swt_green *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_save` for the tables of Green's functions.
 */
swt_status swt_green_save(const struct swt_green *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_load` for the tables of Green's functions.
 */
swt_status swt_green_load(const char *path,
                          const struct swt_open_options *options,
                          struct swt_green **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * The grid, the layers and the tables' error. Pass `sizeof *summary` as `size`.
 */
swt_status swt_green_summary(const struct swt_green *plan,
                             struct swt_green_info *summary,
                             size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * The `nplanes` planes of secondary sources, as indices from 0 along the last axis.
 */
swt_status swt_green_planes(const struct swt_green *plan, double *planes, size_t planes_len);
#endif

#if defined(SWT_HOSTED)
/**
 * The values of one field. An axis of n points has (n - 1) r + 1 at a `refinement` of r.
 */
swt_status swt_green_field_len(const struct swt_green *plan, size_t refinement, size_t *values);
#endif

#if defined(SWT_HOSTED)
/**
 * The outgoing Green's function of a `source`, at each of the angular frequencies `omegas` in turn.
 *
 * The source is its index from 0 along each axis, which may be a fraction. An elastic field is nine
 * grids: number 3j + i is the displacement along axis i for a force along axis j. The source's own
 * tables are computed first, so this call allocates. `report` may be null; otherwise pass
 * `sizeof *report` as `size`.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_green_options_init(struct swt_green_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_green_field_options_init(struct swt_green_field_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * What `swt_helmholtz_create` would make, found without factoring and whatever the budget. Pass
 * `sizeof *summary` as `size`.
 */
swt_status swt_helmholtz_estimate(const struct swt_helmholtz_options *options,
                                  struct swt_helmholtz_info *summary,
                                  size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Factors, once for any number of sources. Free the plan with `swt_helmholtz_destroy`.
 */
swt_status swt_helmholtz_create(const struct swt_helmholtz_options *options,
                                struct swt_helmholtz **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null.
 */
swt_status swt_helmholtz_destroy(struct swt_helmholtz *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * The method and its sizes. Pass `sizeof *summary` as `size`.
 */
swt_status swt_helmholtz_summary(const struct swt_helmholtz *plan,
                                 struct swt_helmholtz_info *summary,
                                 size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * The elements of so many sources, and of their fields, which are as many.
 */
swt_status swt_helmholtz_lengths(const struct swt_helmholtz *plan,
                                 size_t fields,
                                 size_t *f_len,
                                 size_t *u_len);
#endif

#if defined(SWT_HOSTED)
/**
 * The scratch for so many `fields`. It grows with them only up to the plan's threads.
 */
swt_status swt_helmholtz_scratch_bytes(const struct swt_helmholtz *plan,
                                       size_t fields,
                                       size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds the field `u` of each source in `f`, and fills one of the `reports` for each.
 *
 * Each field has `history_len / fields` entries of `history`, which may be none. They get the
 * relative residual after every iteration that they have room for, and then zeros.
 * With `SWT_ERROR_NOT_CONVERGED` all is still written, and each report has the true residual.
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
 * `swt_helmholtz_solve_c64`, from `incident` fields of the background speed to the fields that the
 * medium scatters. Their sums are the total fields.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_helmholtz_options_init(struct swt_helmholtz_options *options, size_t size);
#endif

/**
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_id_options_init(struct swt_id_options *options, size_t size);

/**
 * The length of `interpolation` that serves every rank that can come out, and the bytes of
 * scratch, for a `rows` by `cols` matrix of `data_type`.
 */
swt_status swt_id_sizes(size_t rows,
                        size_t cols,
                        swt_type data_type,
                        const struct swt_id_options *options,
                        size_t *interpolation_len,
                        size_t *scratch_bytes);

/**
 * Decomposes A(i, j) = matrix[i + leading * j]. By columns, `order` becomes a permutation of 0 to
 * cols - 1 that starts with the k = rank columns of the skeleton, and column order[k + j] is
 * nearly the sum over i of column order[i] times interpolation[i + k * j]. By rows, read "row" for
 * "column".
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
 * `swt_id_of_matrix_f64` for single precision.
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
 * `swt_id_of_matrix_f64` for complex entries.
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
 * `swt_id_of_matrix_f64` for complex entries in single precision.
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
 * `swt_id_of_matrix_f64` for a matrix whose blocks `fill` writes, on the calling thread.
 * `SWT_ID_SAMPLED` asks for the fewest entries.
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
 * `swt_id_of_entries_f64` for single precision.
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
 * `swt_id_of_entries_f64` for complex entries.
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
 * `swt_id_of_entries_f64` for complex entries in single precision.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_legendre_options_init(struct swt_legendre_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan on the heap. Free it with `swt_legendre_destroy`.
 */
swt_status swt_legendre_create(const struct swt_legendre_options *options,
                               struct swt_legendre **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_legendre_destroy(struct swt_legendre *plan);
#endif

/**
 * The bytes of memory that `swt_legendre_init` needs for these options.
 */
swt_status swt_legendre_plan_bytes(const struct swt_legendre_options *options, size_t *bytes);

/**
 * Builds a recurrence plan in `memory`, without a heap. The plan lasts as long as that memory is
 * neither changed, moved nor freed.
 */
swt_status swt_legendre_init(const struct swt_legendre_options *options,
                             void *memory,
                             size_t memory_bytes,
                             struct swt_legendre **plan);

/**
 * The plan's largest degree, and its order.
 */
swt_status swt_legendre_degrees(const struct swt_legendre *plan, size_t *lmax, size_t *m);

/**
 * The coefficients and the values that `fields` fields have in all.
 */
swt_status swt_legendre_lengths(const struct swt_legendre *plan,
                                size_t fields,
                                size_t *coeffs_len,
                                size_t *values_len);

/**
 * The bytes that the plan stores.
 */
swt_status swt_legendre_stored_bytes(const struct swt_legendre *plan, size_t *bytes);

/**
 * The scratch that either transform of `fields` fields needs, in either precision.
 */
swt_status swt_legendre_scratch_bytes(const struct swt_legendre *plan,
                                      size_t fields,
                                      size_t *bytes);

/**
 * Evaluates coefficients at the nodes.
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
 * `swt_legendre_synthesis_f64` for single precision.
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
 * Finds the coefficients of values at the nodes by quadrature; the inverse of synthesis.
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
 * `swt_legendre_analysis_f64` for single precision.
 */
swt_status swt_legendre_analysis_f32(const struct swt_legendre *plan,
                                     size_t fields,
                                     const float *values,
                                     size_t values_len,
                                     float *coeffs,
                                     size_t coeffs_len,
                                     void *scratch,
                                     size_t scratch_bytes);

#if defined(SWT_HOSTED)
/**
 * Builds this rank's part of a plan; collective. `comm` is a Fortran handle, which is duplicated.
 * In C, call `swt_mpi_sht_create` of swallowtail_mpi.h. `threads`, `simd`, `memory_budget` and
 * `progress` are each rank's own. Unsupported if the library was built without MPI.
 */
swt_status swt_mpi_sht_create_f(const struct swt_sht_options *options,
                                int comm,
                                struct swt_mpi_sht **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan; collective, unless MPI has been finalised. Does nothing for null.
 */
swt_status swt_mpi_sht_destroy(struct swt_mpi_sht *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * For a rank that has failed by itself: takes the place of the plan's next transform, which then
 * returns this `cause` on all ranks instead of waiting. `SWT_OK` counts as an invalid argument.
 */
swt_status swt_mpi_sht_withdraw(const struct swt_mpi_sht *plan, swt_status cause);
#endif

#if defined(SWT_HOSTED)
/**
 * How many orders and rings this rank has.
 */
swt_status swt_mpi_sht_counts(const struct swt_mpi_sht *plan, size_t *orders, size_t *rings);
#endif

#if defined(SWT_HOSTED)
/**
 * This rank's orders m, rising. A field holds one after another, each from degree m to lmax.
 */
swt_status swt_mpi_sht_orders(const struct swt_mpi_sht *plan, uint32_t *orders, size_t orders_len);
#endif

#if defined(SWT_HOSTED)
/**
 * The places of this rank's rings among those of the whole grid, counted from zero and rising.
 */
swt_status swt_mpi_sht_ring_numbers(const struct swt_mpi_sht *plan,
                                    uint32_t *numbers,
                                    size_t numbers_len);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_rings` for this rank's rings.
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
 * The reals that this rank's coefficients and grids of these `fields` span.
 */
swt_status swt_mpi_sht_lengths(const struct swt_mpi_sht *plan,
                               const struct swt_sht_fields *fields,
                               size_t *coeffs_len,
                               size_t *grid_len);
#endif

#if defined(SWT_HOSTED)
/**
 * The scratch that any transform of these `fields` needs on this rank, in either precision.
 */
swt_status swt_mpi_sht_scratch_bytes(const struct swt_mpi_sht *plan,
                                     const struct swt_sht_fields *fields,
                                     size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * The bytes that this rank holds of the plan.
 */
swt_status swt_mpi_sht_stored_bytes(const struct swt_mpi_sht *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Evaluates the coefficients of these `fields` on the grid; collective. Lengths count reals.
 * Complex fields and spins above 2 are unsupported.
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
 * `swt_mpi_sht_synthesis_f64` for single precision.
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
 * Finds the coefficients by quadrature; collective. On a grid without an exact rule it is
 * unsupported unless `iterations` is 0.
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
 * `swt_mpi_sht_analysis_f64` for single precision.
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
 * The adjoint of synthesis; collective.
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
 * `swt_mpi_sht_adjoint_synthesis_f64` for single precision.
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
 * The adjoint of analysis; collective.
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
 * `swt_mpi_sht_adjoint_analysis_f64` for single precision.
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
 * Tiles a `rows` by `cols` matrix exactly once. From nearly square blocks, it splits 2 x 2 each
 * that `classify` calls `SWT_TILE_CROSSING`, until one of its sides is at most `min_size`.
 */
swt_status swt_partition_by_classifier(size_t rows,
                                       size_t cols,
                                       size_t min_size,
                                       swt_tile_classifier classify,
                                       swt_tile_visitor visit,
                                       void *user);

/**
 * Tiles the associated Legendre matrix of order `m` along its turning points. Row i is the ring
 * with sin(theta) = sines[i]; these rise or fall throughout. Column j has degree
 * first_degree + j * degree_step.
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
 * Tiles the Legendre matrix of order 0 where Stieltjes's expansion holds. The arguments are those
 * of `swt_partition_by_turning_point`.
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
 * The mmax + 1 choices that a plan with these options makes, without building it. Pass
 * `sizeof *choices` as `size`. Bytes are estimates, so the plan may leave out a last few orders to
 * keep its budget.
 */
swt_status swt_sht_explain(const struct swt_sht_options *options,
                           struct swt_order_choice *choices,
                           size_t choices_len,
                           size_t size);
#endif

/**
 * Sets every option to its default. `size` is `sizeof *options`.
 */
swt_status swt_point_options_init(struct swt_point_options *options, size_t size);

/**
 * The value and the gradient of a series at `count` points, with no plan and no scratch.
 *
 * A point is three numbers: r, the colatitude from 0 to pi, and the longitude in radians. A
 * gradient is three too: up, south and east, per unit of r. At a pole or the centre these are the
 * limits along the given angles.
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
 * `swt_point_spherical_f64` for single precision. It does no arithmetic in double precision.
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
 * As `swt_point_spherical_f64`, on the options' ellipsoid.
 *
 * A point is a geodetic latitude and a longitude in degrees, then a height in the ellipsoid's
 * unit, which must be that of `radius` too. A gradient points north, east and down.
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
 * `swt_point_geodetic_f64` for single precision. It does no arithmetic in double precision.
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
 * The `n` Gauss-Legendre nodes, as cos(theta) from north to south, and their weights, which sum
 * to 2.
 */
swt_status swt_gauss_legendre(size_t n,
                              double *nodes,
                              size_t nodes_len,
                              double *weights,
                              size_t weights_len);

/**
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_radon_options_init(struct swt_radon_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan on the heap. Free it with `swt_radon_destroy`.
 */
swt_status swt_radon_create(const struct swt_radon_options *options, struct swt_radon **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan from `swt_radon_init`.
 */
swt_status swt_radon_destroy(struct swt_radon *plan);
#endif

/**
 * The bytes of memory that `swt_radon_init` needs for these options.
 */
swt_status swt_radon_plan_bytes(const struct swt_radon_options *options, size_t *bytes);

/**
 * Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
 * changed, moved nor freed. If the method is the butterfly and none meets the tolerance, the call
 * is refused after it has used `memory` as scratch.
 */
swt_status swt_radon_init(const struct swt_radon_options *options,
                          void *memory,
                          size_t memory_bytes,
                          struct swt_radon **plan);

/**
 * The traces in a gather, and the samples in each.
 */
swt_status swt_radon_gather_shape(const struct swt_radon *plan, size_t *traces, size_t *samples);

/**
 * The rows in a panel, one for each apex and p, and the samples in each.
 */
swt_status swt_radon_panel_shape(const struct swt_radon *plan, size_t *rows, size_t *samples);

/**
 * The elements of `fields` gathers, and of their panels.
 */
swt_status swt_radon_lengths(const struct swt_radon *plan,
                             size_t fields,
                             size_t *gather_len,
                             size_t *panel_len);

/**
 * The method that was chosen. Pass `sizeof *summary` as `size`.
 */
swt_status swt_radon_summary(const struct swt_radon *plan,
                             struct swt_radon_info *summary,
                             size_t size);

/**
 * The scratch that finding the band of traces of this `data_type` needs.
 */
swt_status swt_radon_band_scratch_bytes(const struct swt_radon_options *options,
                                        swt_type data_type,
                                        size_t *bytes);

/**
 * Sets the two values of `band` to the `min_frequency` and `max_frequency` that a scan of `count`
 * traces needs. Of the options, `samples`, `interval` and `tolerance` must be set.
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
 * `swt_radon_signal_band_f64` for single precision.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_radon_inversion_options_init(struct swt_radon_inversion_options *options,
                                            size_t size);

/**
 * The scratch that inversion and demultiple need with these options.
 */
swt_status swt_radon_inversion_scratch_bytes(const struct swt_radon *plan,
                                             const struct swt_radon_inversion_options *options,
                                             size_t *bytes);

/**
 * Finds a panel from which modelling gives back one gather, whose samples must be finite. Running
 * out of iterations is usual, and no error.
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
 * `swt_radon_invert_f64` for single precision.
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
 * Inverts one gather into `panel`, models the part that holds the multiples, and subtracts that
 * from the gather, which leaves the `primaries`.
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
 * `swt_radon_demultiple_f64` for single precision.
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
 * The scratch that scanning or modelling `fields` gathers needs.
 */
swt_status swt_radon_scratch_bytes(const struct swt_radon *plan, size_t fields, size_t *bytes);

/**
 * Sums each gather along every curve, with no weights. The plan's data type must be this one.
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
 * `swt_radon_scan_f64` for single precision.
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
 * Spreads each panel along its curves: the exact adjoint of `swt_radon_scan_f64`.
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
 * `swt_radon_model_f64` for single precision.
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
 * The full text of this thread's last refusal: the argument, its value and what would work, or what
 * went wrong inside. It is empty before the first, and a call that succeeds leaves it alone. The
 * pointer lasts as long as the thread, and the next refusal overwrites the text.
 */
const char *swt_last_error_message(void);
#endif

/**
 * Replaces the text that `swt_last_error_message` gives on this thread, for a binding that makes
 * checks of its own, as the Fortran module does. Up to 511 bytes are copied; null clears the text.
 * A library without a heap keeps no text, and ignores the call.
 */
void swt_set_last_error_message(const char *text);

/**
 * The coefficients that `fields` fields have in all, before and after rotation.
 */
swt_status swt_rotation_lengths(size_t lmax,
                                size_t mmax,
                                size_t fields,
                                size_t *coeffs_len,
                                size_t *rotated_len);

/**
 * The scratch that rotation needs, in either precision and for any number of fields.
 */
swt_status swt_rotation_scratch_bytes(size_t lmax, size_t *bytes);

/**
 * Turns each field by `psi` about z, then `theta` about y, then `phi` about z. The axes are fixed,
 * and the turns are right-handed and in radians.
 *
 * Coefficients are laid out as in `swt_sht` by default, and `mmax` may be `SWT_ALL_ORDERS`. Rotation
 * mixes orders, so `rotated` receives all up to `lmax`.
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
 * `swt_rotation_apply_f64` for single precision.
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
 * Writes the plan to a file, which appears whole or not at all: after a failure an older file is
 * as it was. A plan from `swt_sht_init` has no image to save.
 */
swt_status swt_sht_save(const struct swt_sht *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * Reads and validates a saved plan. Free it with `swt_sht_destroy`.
 */
swt_status swt_sht_load(const char *path,
                        const struct swt_open_options *options,
                        struct swt_sht **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_save` for a Legendre transform.
 */
swt_status swt_legendre_save(const struct swt_legendre *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_load` for a Legendre transform.
 */
swt_status swt_legendre_load(const char *path,
                             const struct swt_open_options *options,
                             struct swt_legendre **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_save` for a butterfly of any data type.
 */
swt_status swt_butterfly_save(const struct swt_butterfly *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_load` for a butterfly of any data type.
 */
swt_status swt_butterfly_load(const char *path,
                              const struct swt_open_options *options,
                              struct swt_butterfly **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_save` for a tensor butterfly of either precision.
 */
swt_status swt_tensor_save(const struct swt_tensor *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_load` for a tensor butterfly of either precision.
 */
swt_status swt_tensor_load(const char *path,
                           const struct swt_open_options *options,
                           struct swt_tensor **plan);
#endif

/**
 * The bytes that saving writes, which last as long as the plan. A plan from `swt_sht_init` has
 * none.
 */
swt_status swt_sht_image(const struct swt_sht *plan, const void **image, size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * Validates an `image`, aligned to 8 bytes, and makes a plan that uses it without a copy. The
 * image must outlast the plan, unchanged. Free the plan with `swt_sht_destroy`.
 */
swt_status swt_sht_create_from_image(const void *image,
                                     size_t image_bytes,
                                     const struct swt_open_options *options,
                                     struct swt_sht **plan);
#endif

/**
 * The bytes of memory that `swt_sht_init_from_image` needs beside the image.
 */
swt_status swt_sht_image_plan_bytes(const void *image,
                                    size_t image_bytes,
                                    const struct swt_open_options *options,
                                    size_t *bytes);

/**
 * `swt_sht_create_from_image` without a heap, for one thread. The plan lasts as long as the image
 * and `memory` are neither changed, moved nor freed.
 */
swt_status swt_sht_init_from_image(const void *image,
                                   size_t image_bytes,
                                   const struct swt_open_options *options,
                                   void *memory,
                                   size_t memory_bytes,
                                   struct swt_sht **plan);

/**
 * `swt_sht_image` for a Legendre transform.
 */
swt_status swt_legendre_image(const struct swt_legendre *plan,
                              const void **image,
                              size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * `swt_sht_create_from_image` for a Legendre transform.
 */
swt_status swt_legendre_create_from_image(const void *image,
                                          size_t image_bytes,
                                          const struct swt_open_options *options,
                                          struct swt_legendre **plan);
#endif

/**
 * The bytes of memory that `swt_legendre_init_from_image` needs beside the image.
 */
swt_status swt_legendre_image_plan_bytes(const void *image,
                                         size_t image_bytes,
                                         const struct swt_open_options *options,
                                         size_t *bytes);

/**
 * `swt_sht_init_from_image` for a Legendre transform.
 */
swt_status swt_legendre_init_from_image(const void *image,
                                        size_t image_bytes,
                                        const struct swt_open_options *options,
                                        void *memory,
                                        size_t memory_bytes,
                                        struct swt_legendre **plan);

/**
 * `swt_sht_image` for a butterfly of any data type.
 */
swt_status swt_butterfly_image(const struct swt_butterfly *plan,
                               const void **image,
                               size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * `swt_sht_create_from_image` for a butterfly of any data type.
 */
swt_status swt_butterfly_create_from_image(const void *image,
                                           size_t image_bytes,
                                           const struct swt_open_options *options,
                                           struct swt_butterfly **plan);
#endif

/**
 * The bytes of memory that `swt_butterfly_init_from_image` needs beside the image.
 */
swt_status swt_butterfly_image_plan_bytes(const void *image,
                                          size_t image_bytes,
                                          const struct swt_open_options *options,
                                          size_t *bytes);

/**
 * `swt_sht_init_from_image` for a butterfly of any data type.
 */
swt_status swt_butterfly_init_from_image(const void *image,
                                         size_t image_bytes,
                                         const struct swt_open_options *options,
                                         void *memory,
                                         size_t memory_bytes,
                                         struct swt_butterfly **plan);

/**
 * `swt_sht_image` for a tensor butterfly of either precision.
 */
swt_status swt_tensor_image(const struct swt_tensor *plan, const void **image, size_t *image_bytes);

#if defined(SWT_HOSTED)
/**
 * `swt_sht_create_from_image` for a tensor butterfly of either precision.
 */
swt_status swt_tensor_create_from_image(const void *image,
                                        size_t image_bytes,
                                        const struct swt_open_options *options,
                                        struct swt_tensor **plan);
#endif

/**
 * The bytes of memory that `swt_tensor_init_from_image` needs beside the image.
 */
swt_status swt_tensor_image_plan_bytes(const void *image,
                                       size_t image_bytes,
                                       const struct swt_open_options *options,
                                       size_t *bytes);

/**
 * `swt_sht_init_from_image` for a tensor butterfly of either precision.
 */
swt_status swt_tensor_init_from_image(const void *image,
                                      size_t image_bytes,
                                      const struct swt_open_options *options,
                                      void *memory,
                                      size_t memory_bytes,
                                      struct swt_tensor **plan);

/**
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_open_options_init(struct swt_open_options *options, size_t size);

/**
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_scattered_options_init(struct swt_scattered_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan on the heap. Free it with `swt_scattered_destroy`.
 */
swt_status swt_scattered_create(const struct swt_scattered_options *options,
                                struct swt_scattered **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_scattered_destroy(struct swt_scattered *plan);
#endif

/**
 * The bytes of memory that `swt_scattered_init` needs for these options.
 */
swt_status swt_scattered_plan_bytes(const struct swt_scattered_options *options, size_t *bytes);

/**
 * Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
 * changed, moved nor freed.
 */
swt_status swt_scattered_init(const struct swt_scattered_options *options,
                              void *memory,
                              size_t memory_bytes,
                              struct swt_scattered **plan);

/**
 * The complex coefficients that `fields` fields have in all.
 */
swt_status swt_scattered_lengths(const struct swt_scattered *plan,
                                 size_t fields,
                                 size_t *coeffs_len);

/**
 * The scratch that either transform needs, in either precision, for any number of fields and points.
 */
swt_status swt_scattered_scratch_bytes(const struct swt_scattered *plan,
                                       size_t *bytes);

/**
 * Evaluates each field at the same `npoints` points: colatitudes from 0 to pi, and any finite
 * longitudes, in radians. Imaginary parts at m = 0 are ignored.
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
 * `swt_scattered_synthesis_f64` for single precision.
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
 * For each field, the sums over the points of its values times conj(Y_lm): the adjoint of
 * `swt_scattered_synthesis_f64`, to rounding.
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
 * `swt_scattered_adjoint_synthesis_f64` for single precision.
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
 * Compresses the impedance matrix. Free the plan with `swt_scattering_destroy`.
 */
swt_status swt_scattering_create(const struct swt_scattering_options *options,
                                 struct swt_scattering **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null.
 */
swt_status swt_scattering_destroy(struct swt_scattering *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * The matrix's rows and columns. Both count the segments, after any subdivision.
 */
swt_status swt_scattering_shape(const struct swt_scattering *plan, size_t *rows, size_t *cols);
#endif

#if defined(SWT_HOSTED)
/**
 * The matrix's size and measured error. Pass `sizeof *summary` as `size`.
 */
swt_status swt_scattering_summary(const struct swt_scattering *plan,
                                  struct swt_scattering_info *summary,
                                  size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Where each current flows: x and y of its segment's midpoint, and that segment's length.
 */
swt_status swt_scattering_segments_f64(const struct swt_scattering *plan,
                                       double *midpoints,
                                       size_t midpoints_len,
                                       double *lengths,
                                       size_t lengths_len);
#endif

#if defined(SWT_HOSTED)
/**
 * The scratch that either product needs for this many `fields`.
 */
swt_status swt_scattering_scratch_bytes(const struct swt_scattering *plan,
                                        size_t fields,
                                        size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * The impedance matrix: from currents, in `x`, to the incident field that drives them, in `y`.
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
 * The exact adjoint of `swt_scattering_apply_c64`.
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
 * The scratch that a solve needs. It is enough for the products too.
 */
swt_status swt_scattering_solve_scratch_bytes(const struct swt_scattering *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Finds the `currents` that an `incident` field, given at the midpoints, drives. With
 * `SWT_ERROR_NOT_CONVERGED` it still writes the best currents found, and their `report`.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_scattering_options_init(struct swt_scattering_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Writes, at the midpoints, the plane wave exp(i k (x cos phi + y sin phi)). It comes from the
 * `angle` phi, in radians anticlockwise from the x axis.
 */
swt_status swt_scattering_plane_wave_c64(const struct swt_scattering *plan,
                                         double angle,
                                         struct swt_c64 *incident,
                                         size_t incident_len);
#endif

#if defined(SWT_HOSTED)
/**
 * The `pattern` F at `count` `angles`, in radians. Far away, the scattered field is
 * F sqrt(2 i / (pi k r)) exp(-i k r).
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
 * The radar cross-section 4 |F|^2 / k at `count` `angles`, for an incident plane wave of unit
 * amplitude. In the plane it is a width, in the vertices' unit.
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
 * The scattered field at `count` `points`, x and y of each, by a direct sum over the segments.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_schrodinger_options_init(struct swt_schrodinger_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * The time that a step must exceed, for the grid to resolve its Green's function.
 */
swt_status swt_schrodinger_least_step(const struct swt_schrodinger_options *options, double *least);
#endif

#if defined(SWT_HOSTED)
/**
 * Plans the step. Free the plan with `swt_schrodinger_destroy`.
 */
swt_status swt_schrodinger_create(const struct swt_schrodinger_options *options,
                                  struct swt_schrodinger **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null.
 */
swt_status swt_schrodinger_destroy(struct swt_schrodinger *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * The points of a state.
 */
swt_status swt_schrodinger_lengths(const struct swt_schrodinger *plan, size_t *state_len);
#endif

#if defined(SWT_HOSTED)
/**
 * The scratch for any number of steps.
 */
swt_status swt_schrodinger_scratch_bytes(const struct swt_schrodinger *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * Takes so many `steps` of the `state`, in place and without allocating. `masses` gets the integral
 * of |U|^2 at the start and after each step, as far as it has room; its length may be 0.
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

#if defined(SWT_HOSTED)
/**
 * Plans, applies and frees in one call. `k` and `x` hold `dim` coordinates for each source and
 * target, `f` and `u` one value. A `tolerance` of 0 means the best accuracy.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_sparse_fourier_options_init(struct swt_sparse_fourier_options *options, size_t size);

#if defined(SWT_HOSTED)
/**
 * Builds a plan on the heap. Free it with `swt_sparse_fourier_destroy`.
 */
swt_status swt_sparse_fourier_create(const struct swt_sparse_fourier_options *options,
                                     struct swt_sparse_fourier **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null, or for a plan from `swt_sparse_fourier_init`.
 */
swt_status swt_sparse_fourier_destroy(struct swt_sparse_fourier *plan);
#endif

/**
 * The bytes of memory that `swt_sparse_fourier_init` needs for these options.
 */
swt_status swt_sparse_fourier_plan_bytes(const struct swt_sparse_fourier_options *options,
                                         size_t *bytes);

/**
 * Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
 * changed, moved nor freed.
 */
swt_status swt_sparse_fourier_init(const struct swt_sparse_fourier_options *options,
                                   void *memory,
                                   size_t memory_bytes,
                                   struct swt_sparse_fourier **plan);

/**
 * The targets, which are the operator's rows, and the sources.
 */
swt_status swt_sparse_fourier_shape(const struct swt_sparse_fourier *plan,
                                    size_t *rows,
                                    size_t *cols);

/**
 * The scratch that either product needs for this many `fields`.
 */
swt_status swt_sparse_fourier_scratch_bytes(const struct swt_sparse_fourier *plan,
                                            size_t fields,
                                            size_t *bytes);

/**
 * The method that was chosen, and its measured error. Pass `sizeof *summary` as `size`.
 */
swt_status swt_sparse_fourier_summary(const struct swt_sparse_fourier *plan,
                                      struct swt_sparse_fourier_info *summary,
                                      size_t size);

/**
 * From a value for each source, in `x`, to one for each target, in `y`.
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
 * `swt_sparse_fourier_apply_c64` for a plan in single precision.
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
 * The exact adjoint, from the targets to the sources.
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
 * `swt_sparse_fourier_apply_adjoint_c64` for a plan in single precision.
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
 * The complex coefficients, and the values of their spectra, that `fields` fields have in all.
 *
 * Every `swt_spectral` function takes coefficients as `swt_sht` lays them out by default, and
 * `mmax` may be `SWT_ALL_ORDERS`.
 */
swt_status swt_spectral_lengths(size_t lmax,
                                size_t mmax,
                                size_t fields,
                                size_t *coeffs_len,
                                size_t *spectrum_len);

/**
 * The power of each field in each degree l from 0 to `lmax`: the mean of |a_lm|^2 over the orders
 * from -l to l.
 */
swt_status swt_spectral_power_f64(size_t lmax,
                                  size_t mmax,
                                  size_t fields,
                                  const struct swt_c64 *coeffs,
                                  size_t coeffs_len,
                                  double *spectrum,
                                  size_t spectrum_len);

/**
 * `swt_spectral_power_f64` for single precision.
 */
swt_status swt_spectral_power_f32(size_t lmax,
                                  size_t mmax,
                                  size_t fields,
                                  const struct swt_c32 *coeffs,
                                  size_t coeffs_len,
                                  float *spectrum,
                                  size_t spectrum_len);

/**
 * The cross spectrum of each field a in `coeffs` and its partner b in `others`: the mean of
 * a_lm conj(b_lm) over the orders from -l to l.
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
 * `swt_spectral_cross_f64` for single precision.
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
 * Multiplies every a_lm by `factors[l]`, in place. The lmax + 1 factors serve all fields.
 */
swt_status swt_spectral_filter_f64(size_t lmax,
                                   size_t mmax,
                                   const double *factors,
                                   size_t factors_len,
                                   size_t fields,
                                   struct swt_c64 *coeffs,
                                   size_t coeffs_len);

/**
 * `swt_spectral_filter_f64` for single precision.
 */
swt_status swt_spectral_filter_f32(size_t lmax,
                                   size_t mmax,
                                   const float *factors,
                                   size_t factors_len,
                                   size_t fields,
                                   struct swt_c32 *coeffs,
                                   size_t coeffs_len);

/**
 * Applies the Laplacian of a sphere of this `radius`, -l (l + 1) / radius^2, in place.
 */
swt_status swt_spectral_laplacian_f64(size_t lmax,
                                      size_t mmax,
                                      double radius,
                                      size_t fields,
                                      struct swt_c64 *coeffs,
                                      size_t coeffs_len);

/**
 * `swt_spectral_laplacian_f64` for single precision.
 */
swt_status swt_spectral_laplacian_f32(size_t lmax,
                                      size_t mmax,
                                      double radius,
                                      size_t fields,
                                      struct swt_c32 *coeffs,
                                      size_t coeffs_len);

/**
 * Solves Poisson's equation on a sphere of this `radius`, in place. The mean of the source is
 * ignored, and that of the solution is zero.
 */
swt_status swt_spectral_inverse_laplacian_f64(size_t lmax,
                                              size_t mmax,
                                              double radius,
                                              size_t fields,
                                              struct swt_c64 *coeffs,
                                              size_t coeffs_len);

/**
 * `swt_spectral_inverse_laplacian_f64` for single precision.
 */
swt_status swt_spectral_inverse_laplacian_f32(size_t lmax,
                                              size_t mmax,
                                              double radius,
                                              size_t fields,
                                              struct swt_c32 *coeffs,
                                              size_t coeffs_len);

/**
 * The lmax + 1 factors of a Gaussian beam whose full width at half maximum is `fwhm` radians.
 */
swt_status swt_window_gaussian_f64(size_t lmax, double fwhm, double *factors, size_t factors_len);

/**
 * `swt_window_gaussian_f64` for single precision.
 */
swt_status swt_window_gaussian_f32(size_t lmax, double fwhm, float *factors, size_t factors_len);

/**
 * The lmax + 1 factors of a raised cosine that falls from 1 at the degree `last_kept` to 0 at
 * `first_removed`. Equal degrees truncate sharply after `last_kept`.
 */
swt_status swt_window_cosine_f64(size_t lmax,
                                 size_t last_kept,
                                 size_t first_removed,
                                 double *factors,
                                 size_t factors_len);

/**
 * `swt_window_cosine_f64` for single precision.
 */
swt_status swt_window_cosine_f32(size_t lmax,
                                 size_t last_kept,
                                 size_t first_removed,
                                 float *factors,
                                 size_t factors_len);

/**
 * The lmax + 1 factors exp(-strength (l / lmax)^order).
 */
swt_status swt_window_exponential_f64(size_t lmax,
                                      double strength,
                                      double order,
                                      double *factors,
                                      size_t factors_len);

/**
 * `swt_window_exponential_f64` for single precision.
 */
swt_status swt_window_exponential_f32(size_t lmax,
                                      double strength,
                                      double order,
                                      float *factors,
                                      size_t factors_len);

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
 * Frees a plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_sht_destroy(struct swt_sht *plan);
#endif

/**
 * The bytes of memory that `swt_sht_init` needs for these options.
 */
swt_status swt_sht_plan_bytes(const struct swt_sht_options *options, size_t *bytes);

/**
 * Builds a recurrence plan in `memory`, without a heap, for one thread. The plan lasts as long as
 * that memory is neither changed, moved nor freed.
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
 * The bytes that the plan stores.
 */
swt_status swt_sht_stored_bytes(const struct swt_sht *plan, size_t *bytes);

/**
 * The scratch that any transform of `fields` fields needs, in either precision.
 */
swt_status swt_sht_scratch_bytes(const struct swt_sht *plan, size_t fields, size_t *bytes);

/**
 * Evaluates the coefficients of these `fields` on the grid. Lengths count reals.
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
 * `swt_sht_fields_synthesis_f64` for single precision.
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
 * Finds the coefficients; the inverse of synthesis. Where the grid has no exact rule, they minimise
 * the area-weighted misfit, the grid must be finite, and `report` tells of the worst field. Running
 * out of iterations is no error. Otherwise no iteration is taken, and the residual is NaN.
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
 * `swt_sht_fields_analysis_f64` for single precision.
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
 * The adjoint of synthesis, where a real field's complex coefficients with m > 0 count twice.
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
 * `swt_sht_fields_adjoint_synthesis_f64` for single precision.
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
 * The adjoint of analysis. On a grid without an exact rule, `iterations` must be 0.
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
 * `swt_sht_fields_adjoint_analysis_f64` for single precision.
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
 * Rewrites the coefficients of `fields` as those of the same grids under the `other` description,
 * which has the same spin, components and count. The scratch is that of `fields`.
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
 * `swt_sht_fields_convert_f64` for single precision.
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
 * Describes one real scalar field, as `swt_sht_synthesis_f64` takes it. Pass `sizeof *fields` as
 * `size`. On a microcontroller, every other `swt_sht_fields_*` call is unsupported.
 */
swt_status swt_sht_fields_init(struct swt_sht_fields *fields, size_t size);

/**
 * The reals that the coefficients and the grids of these `fields` span. A complex number is two.
 */
swt_status swt_sht_fields_lengths(const struct swt_sht *plan,
                                  const struct swt_sht_fields *fields,
                                  size_t *coeffs_len,
                                  size_t *grid_len);

/**
 * The scratch that any call with these `fields` needs, in either precision.
 */
swt_status swt_sht_fields_scratch_bytes(const struct swt_sht *plan,
                                        const struct swt_sht_fields *fields,
                                        size_t *bytes);

/**
 * The plan's kind of grid.
 */
swt_status swt_sht_grid_kind(const struct swt_sht *plan, swt_grid *grid);

/**
 * The plan's rings, and the points on the longest.
 */
swt_status swt_sht_grid_shape(const struct swt_sht *plan, size_t *nlat, size_t *nlon);

/**
 * The option `phi0`, in radians.
 */
swt_status swt_sht_phi0(const struct swt_sht *plan, double *phi0);

/**
 * Gives 1 if the grid has an exact rule of quadrature for the plan's degrees and orders, else 0.
 */
swt_status swt_sht_is_exact(const struct swt_sht *plan, int *exact);

/**
 * For each of the nlat rings, in the order in which a field holds them: its theta, its points, the
 * longitude of the first, and the area of the unit sphere that each stands for. Unsupported on a
 * microcontroller.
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
 * Finds the coefficients of grid values by quadrature; the inverse of synthesis. On a grid that
 * is not exact it gives `SWT_ERROR_NO_EXACT_RULE`: use `swt_sht_fields_analysis_f64` there.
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
 * The plan's blocks, ranks and errors. Pass `sizeof *summary` as `size`.
 */
swt_status swt_sht_summary(const struct swt_sht *plan, struct swt_summary *summary, size_t size);

/**
 * The plan's blocks, ranks and errors. Pass `sizeof *summary` as `size`.
 */
swt_status swt_legendre_summary(const struct swt_legendre *plan,
                                struct swt_summary *summary,
                                size_t size);

/**
 * The plan's blocks, ranks and errors. Pass `sizeof *summary` as `size`.
 */
swt_status swt_butterfly_summary(const struct swt_butterfly *plan,
                                 struct swt_summary *summary,
                                 size_t size);

#if defined(SWT_HOSTED)
/**
 * Frees a symbol. Does nothing for null. What was made from it stays valid.
 */
swt_status swt_symbol_destroy(struct swt_symbol *symbol);
#endif

#if defined(SWT_HOSTED)
/**
 * Its order, its sizes and its error. Pass `sizeof *summary` as `size`.
 */
swt_status swt_symbol_summary(const struct swt_symbol *symbol,
                              struct swt_symbol_info *summary,
                              size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Tells whether a symbol can be inverted, and what would mend it. Pass `sizeof *found` as `size`.
 */
swt_status swt_symbol_ellipticity(const struct swt_symbol *symbol,
                                  struct swt_ellipticity *found,
                                  size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * a(x, xi) at one point and one frequency. With one axis, `x2` and `xi2` are not used.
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
 * A complex factor times A, plus a complex shift times the identity.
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
 * A and B, each times a complex factor. The sum has the lesser band and the greater tolerance.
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
 * A B, in which B acts first. It has the lesser band and the greater tolerance.
 */
swt_status swt_symbol_product(const struct swt_symbol *a,
                              const struct swt_symbol *b,
                              struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * The adjoint of A.
 */
swt_status swt_symbol_adjoint(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * The inverse of A. After `SWT_ERROR_NOT_ELLIPTIC`, `swt_symbol_ellipticity` tells what would do.
 */
swt_status swt_symbol_inverse(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * The principal square root of A, which must be elliptic and within 135 degrees of positive.
 */
swt_status swt_symbol_sqrt(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * The inverse of `swt_symbol_sqrt`.
 */
swt_status swt_symbol_inverse_sqrt(const struct swt_symbol *a, struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * exp(time A) for a complex time, of order 0. It must decay, or the time must be short.
 */
swt_status swt_symbol_exp(const struct swt_symbol *a,
                          double time_re,
                          double time_im,
                          struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * The operator on `nx` by `ny` points, where x runs fastest and `ny` is 0 for one axis. Neither may
 * exceed twice the band. A `tolerance` of 0 is the symbol's own, and a greater one takes fewer
 * terms. Free the plan with `swt_symbol_operator_destroy`.
 */
swt_status swt_symbol_operator_create(const struct swt_symbol *symbol,
                                      size_t nx,
                                      size_t ny,
                                      double tolerance,
                                      struct swt_symbol_operator **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null.
 */
swt_status swt_symbol_operator_destroy(struct swt_symbol_operator *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * The points of the grid, twice.
 */
swt_status swt_symbol_operator_shape(const struct swt_symbol_operator *plan,
                                     size_t *rows,
                                     size_t *cols);
#endif

#if defined(SWT_HOSTED)
/**
 * The separated `terms`, for each of which a product takes an FFT, and the bytes of the tables.
 */
swt_status swt_symbol_operator_cost(const struct swt_symbol_operator *plan,
                                    size_t *terms,
                                    size_t *stored_bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * The scratch of a product. It is the same for any number of `fields`.
 */
swt_status swt_symbol_operator_scratch_bytes(const struct swt_symbol_operator *plan,
                                             size_t fields,
                                             size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * The scratch of a solve, with any preconditioner.
 */
swt_status swt_symbol_operator_solve_scratch_bytes(const struct swt_symbol_operator *plan,
                                                   size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * y = A x, for each of the `fields`.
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
 * The adjoint of `swt_symbol_operator_apply_c64`, exactly to rounding.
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
 * Solves A u = f by BiCGSTAB, to a relative l2 residual of `tolerance`, in at most `iterations`. The
 * `preconditioner` is roughly the inverse of A on the same grid, or null. With
 * `SWT_ERROR_NOT_CONVERGED` the best iterate and the `report` are still written.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_symbol_options_init(struct swt_symbol_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * The symbol of a `function` that is periodic and smooth in x, smooth in xi away from the origin,
 * and grows like |xi| to the power `order`, from -16 to 16. It is not called again afterwards.
 */
swt_status swt_symbol_from_function(const struct swt_symbol_options *options,
                                    double order,
                                    swt_symbol_function function,
                                    void *user,
                                    struct swt_symbol **result);
#endif

#if defined(SWT_HOSTED)
/**
 * The symbol of -div(diffusion grad) + potential, of order 2, or of order 0 without `diffusion`.
 * Both lie on a periodic grid of `nx` by `ny` points, where x runs fastest and `ny` is 0 for one
 * axis. One of length 0 is zero.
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
 * The inverse of -laplace + (1 + i) (omega/c)^2, which preconditions -laplace - (omega/c)^2 in
 * `swt_symbol_operator_solve_c64`. The grid of c is as for `swt_symbol_from_coefficients`.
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
 * The inverse Q of the square root P of -div(c^2 grad), with constants taken to zero. Then
 * (u - i Q u_t)/2 and (u + i Q u_t)/2 are the parts of a wave that go as exp(iPt) and exp(-iPt).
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
 * Takes a field down by `depth`, a wavelength or less, through a layer of lateral speed c, by the
 * one-way wave equation. Waves past 45 degrees from the vertical, and evanescent ones, are damped.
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
 * Frees a plan. Does nothing for null, or for a plan in the caller's memory.
 */
swt_status swt_tensor_destroy(struct swt_tensor *plan);
#endif

/**
 * The points in the rows' grid and in the columns'.
 */
swt_status swt_tensor_shape(const struct swt_tensor *plan, size_t *rows, size_t *cols);

/**
 * The points along each of three axes of both grids; 1 for an axis that a grid lacks.
 */
swt_status swt_tensor_extents(const struct swt_tensor *plan,
                              size_t *row_extents,
                              size_t row_extents_len,
                              size_t *col_extents,
                              size_t col_extents_len);

/**
 * The type of the entries and of the vectors: `SWT_TYPE_C64` or `SWT_TYPE_C32`.
 */
swt_status swt_tensor_data_type(const struct swt_tensor *plan, swt_type *data_type);

/**
 * The bytes that the plan stores.
 */
swt_status swt_tensor_stored_bytes(const struct swt_tensor *plan, size_t *bytes);

/**
 * The scratch that a product with `fields` vectors needs, in either direction.
 */
swt_status swt_tensor_scratch_bytes(const struct swt_tensor *plan, size_t fields, size_t *bytes);

/**
 * The plan's entries, errors and largest rank along any axis; it counts as one butterfly block.
 * Pass `sizeof *summary` as `size`.
 */
swt_status swt_tensor_summary(const struct swt_tensor *plan,
                              struct swt_summary *summary,
                              size_t size);

/**
 * Sets `y` to the operator times `x`, for `fields` vectors.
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
 * `swt_tensor_apply_c64` for single precision.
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
 * Sets `y` to the conjugate transpose times `x`, for `fields` vectors.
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
 * `swt_tensor_apply_adjoint_c64` for single precision.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_tensor_options_init(struct swt_tensor_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Compresses the operator whose entries `fill` gives. Each grid has one to three extents, and
 * `fill` knows its point (i, j, k) as i + n0 (j + n1 k), where n0 and n1 are the first two. Free
 * the plan with `swt_tensor_destroy`. It keeps neither `fill` nor `user`.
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
 * `swt_tensor_from_entries_c64` for single precision.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_traveltime_options_init(struct swt_traveltime_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * The first arrival at every point from a `source`, given by its index from 0 along each axis, which
 * may be a fraction. This call allocates.
 *
 * `amplitudes` gets Babich's amplitude, which is 1 at the source. `directions` gets the unit vector
 * with which each ray left the source, as a table for each axis in turn. Either is left out if its
 * length is 0. Both need a smooth medium, and are 0 where they have not converged.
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
 * As `swt_traveltime_f64`, and tells which scheme was used. `report` may be null; otherwise pass
 * `sizeof *report` as `size`.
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

/**
 * The version of the linked library, as "major.minor.patch". The text is static.
 */
const char *swt_version(void);

#if defined(SWT_HOSTED)
/**
 * Computes the step. After `SWT_ERROR_PAST_CAUSTIC`, `swt_wave_limits` tells what would do. Free the
 * plan with `swt_wave_destroy`.
 */
swt_status swt_wave_create(const struct swt_wave_options *options,
                           struct swt_wave **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * Frees a plan. Does nothing for null.
 */
swt_status swt_wave_destroy(struct swt_wave *plan);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_save` for a wave propagator.
 */
swt_status swt_wave_save(const struct swt_wave *plan, const char *path);
#endif

#if defined(SWT_HOSTED)
/**
 * `swt_sht_load` for a wave propagator.
 */
swt_status swt_wave_load(const char *path,
                         const struct swt_open_options *options,
                         struct swt_wave **plan);
#endif

#if defined(SWT_HOSTED)
/**
 * The step, the band and the sizes. Pass `sizeof *summary` as `size`.
 */
swt_status swt_wave_summary(const struct swt_wave *plan,
                            struct swt_wave_info *summary,
                            size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * The scratch for any number of steps, of real or complex data.
 */
swt_status swt_wave_scratch_bytes(const struct swt_wave *plan, size_t *bytes);
#endif

#if defined(SWT_HOSTED)
/**
 * From u = `u0` and u_t = `u1`, to u and u_t in so many `frames`, each these `steps` after the one
 * before. A `u1` of length 0 is zero, and a `ut` of length 0 is not computed.
 *
 * `SWT_ERROR_BEYOND_BAND` means that the data reach past the band, at the start or once the medium
 * has refracted them. The frames before that have been written, and `swt_wave_data_band_f64` tells
 * what would do.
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
 * `swt_wave_advance_f64` for complex data, which take twice the time.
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
 * Sets every option to its default. Pass `sizeof *options` as `size`.
 */
swt_status swt_wave_options_init(struct swt_wave_options *options, size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Traces rays through the medium, whatever the `step`. Pass `sizeof *limits` as `size`.
 */
swt_status swt_wave_limits(const struct swt_wave_options *options,
                           struct swt_wave_steps *limits,
                           size_t size);
#endif

#if defined(SWT_HOSTED)
/**
 * Measures u and u_t, whatever the `band` and the `step`. A `u1` of length 0 is zero. Pass
 * `sizeof *bands` as `size`.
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
 * `swt_wave_data_band_f64` for complex data.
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
}  // extern "C"
#endif  // __cplusplus

#endif  /* SWALLOWTAIL_H */
