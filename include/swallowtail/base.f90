! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Every constant, the types that families share, and statuses and messages.
module swallowtail_base
  use, intrinsic :: iso_c_binding
  implicit none

  ! The most points of a Fourier integral operator's grid.
  integer(c_size_t), parameter :: SWT_FIO_MAX_POINTS = 268435456_c_size_t
  ! The most planes of secondary sources in a `swt_green` plan.
  integer(c_size_t), parameter :: SWT_GREEN_MAX_PLANES = 4096_c_size_t
  ! The most points of a Helmholtz grid with its absorbing layer.
  integer(c_size_t), parameter :: SWT_HELMHOLTZ_MAX_UNKNOWNS = 1073741824_c_size_t
  ! The most samples in a trace of a Radon transform.
  integer(c_size_t), parameter :: SWT_RADON_MAX_SAMPLES = 262144_c_size_t
  ! The most segments of a scatterer, after any subdivision.
  integer(c_size_t), parameter :: SWT_SCATTERING_MAX_SEGMENTS = 16777216_c_size_t
  ! The greatest width or height of a scatterer, in wavelengths.
  integer(c_size_t), parameter :: SWT_SCATTERING_MAX_WAVELENGTHS = 524288_c_size_t
  ! The most points of a Schrodinger plan's grid.
  integer(c_size_t), parameter :: SWT_SCHRODINGER_MAX_POINTS = 1073741824_c_size_t
  ! The largest `n` of a sparse Fourier transform.
  integer(c_size_t), parameter :: SWT_SPARSE_FOURIER_MAX_DOMAIN = 1048576_c_size_t
  ! The largest `lmax` of a spherical harmonic transform.
  integer(c_size_t), parameter :: SWT_SHT_MAX_DEGREE = 65535_c_size_t
  ! A value of `mmax` that means every order up to `lmax`.
  integer(c_size_t), parameter :: SWT_ALL_ORDERS = -1_c_size_t
  ! The largest `band` of a symbol.
  integer(c_size_t), parameter :: SWT_SYMBOL_MAX_BAND = 1048576_c_size_t
  ! The most points of a medium for traveltimes or Green's functions, and of one field.
  integer(c_size_t), parameter :: SWT_TRAVELTIME_MAX_POINTS = 1073741824_c_size_t
  ! The most points along a side of a wave propagator's grid.
  integer(c_size_t), parameter :: SWT_WAVE_MAX_SIDE = 4096_c_size_t
  ! The largest `band` of a wave propagator.
  integer(c_size_t), parameter :: SWT_WAVE_MAX_BAND = 1536_c_size_t
  ! A butterfly of interpolative decompositions, at quasi-linear cost.
  integer(c_int), parameter :: SWT_ALGORITHM_INTERPOLATIVE = 0_c_int
  ! The matrix is stored as one low-rank product, found by random sampling at linear cost.
  integer(c_int), parameter :: SWT_ALGORITHM_LOW_RANK = 1_c_int
  ! A butterfly of singular value decompositions: slower to build, with the least ranks.
  integer(c_int), parameter :: SWT_ALGORITHM_SINGULAR_VALUES = 2_c_int
  ! A new plan is compared with all entries if there are at most 2^25, or at most four times as many
  ! as the build has read. Otherwise it is compared with a sample.
  integer(c_int), parameter :: SWT_VERIFICATION_AUTO = 0_c_int
  ! A new plan is compared with all entries, at any size.
  integer(c_int), parameter :: SWT_VERIFICATION_ALL_ENTRIES = 1_c_int
  ! A new plan is compared with a sample of entries, which suits costly ones. The sample can miss an
  ! isolated entry or a small patch.
  integer(c_int), parameter :: SWT_VERIFICATION_SAMPLE = 2_c_int
  ! The forward Fourier transform: output k is the sum over j of input j times exp(-2 pi i j k /
  ! len).
  integer(c_int), parameter :: SWT_FORWARD = -1_c_int
  ! The backward Fourier transform: output j is the sum over k of input k times exp(+2 pi i j k /
  ! len), and is not divided by len.
  integer(c_int), parameter :: SWT_BACKWARD = 1_c_int
  ! The direct sum or the butterfly, whichever is estimated to be faster.
  integer(c_int), parameter :: SWT_FIO_AUTO = 0_c_int
  ! The operator is summed term by term, exactly to rounding, however rough its kernel.
  integer(c_int), parameter :: SWT_FIO_DIRECT = 1_c_int
  ! The operator is applied by the butterfly algorithm, which needs an `n` of at least 16.
  integer(c_int), parameter :: SWT_FIO_BUTTERFLY = 2_c_int
  ! The potential is V = (GM / R) f, and the field is its gradient.
  integer(c_int), parameter :: SWT_MODEL_GRAVITY = 0_c_int
  ! The potential is V = R f, and the field is minus its gradient.
  integer(c_int), parameter :: SWT_MODEL_MAGNETIC = 1_c_int
  ! The potential V.
  integer(c_int), parameter :: SWT_QUANTITY_POTENTIAL = 0_c_int
  ! The field's northward component, X.
  integer(c_int), parameter :: SWT_QUANTITY_NORTH = 1_c_int
  ! The field's eastward component, Y.
  integer(c_int), parameter :: SWT_QUANTITY_EAST = 2_c_int
  ! The field's component down along the ellipsoid's normal, Z.
  integer(c_int), parameter :: SWT_QUANTITY_DOWN = 3_c_int
  ! The length H of the field's horizontal part.
  integer(c_int), parameter :: SWT_QUANTITY_HORIZONTAL = 4_c_int
  ! The field's length F.
  integer(c_int), parameter :: SWT_QUANTITY_TOTAL = 5_c_int
  ! The field's angle D east of north, in degrees.
  integer(c_int), parameter :: SWT_QUANTITY_DECLINATION = 6_c_int
  ! The field's angle I below the horizontal, in degrees.
  integer(c_int), parameter :: SWT_QUANTITY_INCLINATION = 7_c_int
  ! Gravity: the length of the gradient of W.
  integer(c_int), parameter :: SWT_QUANTITY_GRAVITY = 8_c_int
  ! The disturbing potential T = W - U.
  integer(c_int), parameter :: SWT_QUANTITY_DISTURBING_POTENTIAL = 9_c_int
  ! T / gamma, by Bruns's formula.
  integer(c_int), parameter :: SWT_QUANTITY_HEIGHT_ANOMALY = 10_c_int
  ! The height above the ellipsoid at which W is the ellipsoid's own U, or NaN where there is none.
  ! The option `height` must be 0.
  integer(c_int), parameter :: SWT_QUANTITY_GEOID = 11_c_int
  ! Gravity less gamma.
  integer(c_int), parameter :: SWT_QUANTITY_GRAVITY_DISTURBANCE = 12_c_int
  ! Molodensky's free-air anomaly: gravity, less gamma at the height where U is the point's W.
  integer(c_int), parameter :: SWT_QUANTITY_GRAVITY_ANOMALY = 13_c_int
  ! The anomaly in spherical approximation, -dT/dr - 2 T / r.
  integer(c_int), parameter :: SWT_QUANTITY_SPHERICAL_ANOMALY = 14_c_int
  ! The direct method, unless the grid is large or that is over budget; then a sweep.
  integer(c_int), parameter :: SWT_HELMHOLTZ_AUTO = 0_c_int
  ! The direct method: a sparse factorization of the whole grid.
  integer(c_int), parameter :: SWT_HELMHOLTZ_DIRECT = 1_c_int
  ! A sweeping preconditioner, which runs forward and back through slabs of the grid. The options
  ! `form` and `transmission` choose its kind.
  integer(c_int), parameter :: SWT_HELMHOLTZ_SWEEP = 2_c_int
  ! The additive sweeping preconditioner: waves leave each slab in both directions, independently.
  integer(c_int), parameter :: SWT_HELMHOLTZ_ADDITIVE_SWEEP = 3_c_int
  ! Additive domain decomposition: overlapping boxes pass sources to all their neighbours at each
  ! step.
  integer(c_int), parameter :: SWT_HELMHOLTZ_ADDITIVE_DDM = 4_c_int
  ! The method of polarized traces, which iterates on the up- and down-going waves between layers
  ! that are cut into cells.
  integer(c_int), parameter :: SWT_HELMHOLTZ_POLARIZED_TRACES = 5_c_int
  ! The Lippmann-Schwinger integral equation of a two-dimensional scatterer in a constant medium, to
  ! fourth order.
  integer(c_int), parameter :: SWT_HELMHOLTZ_LIPPMANN_SCHWINGER = 6_c_int
  ! A block LU sweep: each slab is open behind and closed ahead. With a PML this is the moving-PML
  ! preconditioner.
  integer(c_int), parameter :: SWT_SWEEP_BLOCK_LU = 0_c_int
  ! A Schwarz sweep: each slab is open on both sides, and corrects the residual within it.
  integer(c_int), parameter :: SWT_SWEEP_SCHWARZ = 1_c_int
  ! A source transfer sweep: sources are moved forward through overlapping slabs.
  integer(c_int), parameter :: SWT_SWEEP_SOURCE_TRANSFER = 2_c_int
  ! A single-layer sweep: one layer of sources stands for the wave that enters a slab.
  integer(c_int), parameter :: SWT_SWEEP_SINGLE_LAYER = 3_c_int
  ! A slab's open side has a thin absorbing layer (PML).
  integer(c_int), parameter :: SWT_TRANSMISSION_PML = 0_c_int
  ! A slab's open side has an impedance condition, which absorbs waves that meet it squarely. It
  ! takes less memory than a PML, and more iterations.
  integer(c_int), parameter :: SWT_TRANSMISSION_IMPEDANCE = 1_c_int
  ! A slab's open side has the dense Schur complement, with which one sweep is a direct solve.
  integer(c_int), parameter :: SWT_TRANSMISSION_EXACT = 2_c_int
  ! Five points in two dimensions and seven in three, of second order. Over ten wavelengths it needs about 30
  ! points in each.
  integer(c_int), parameter :: SWT_STENCIL_STANDARD = 0_c_int
  ! Nine points in two dimensions and 27 in three, whose weights follow the local wavelength. It needs 4 to 6
  ! points in each.
  integer(c_int), parameter :: SWT_STENCIL_COMPACT = 1_c_int
  ! The skeleton is a few columns, which give the other columns.
  integer(c_int), parameter :: SWT_ID_COLUMNS = 0_c_int
  ! The skeleton is a few rows, which give the other rows.
  integer(c_int), parameter :: SWT_ID_ROWS = 1_c_int
  ! The skeleton comes from a pivoted QR of the whole matrix. The error is computed.
  integer(c_int), parameter :: SWT_ID_DETERMINISTIC = 0_c_int
  ! The skeleton comes from a pivoted QR of a random sketch. A second sketch estimates the error.
  integer(c_int), parameter :: SWT_ID_RANDOMISED = 1_c_int
  ! The skeleton comes from a pivoted QR of the rows nearest to Chebyshev points, at linear cost.
  ! Random rows estimate the error, so a feature confined to a few rows can be missed.
  integer(c_int), parameter :: SWT_ID_SAMPLED = 2_c_int
  ! The tile's entries oscillate throughout.
  integer(c_int), parameter :: SWT_TILE_OSCILLATORY = 0_c_int
  ! The tile's entries do not oscillate.
  integer(c_int), parameter :: SWT_TILE_SMOOTH = 1_c_int
  ! The boundary between oscillatory and smooth entries passes through the tile.
  integer(c_int), parameter :: SWT_TILE_CROSSING = 2_c_int
  ! The Legendre functions are computed in registers by recurrence, anew for each field.
  integer(c_int), parameter :: SWT_KERNEL_RECURRENCE = 0_c_int
  ! The Legendre functions are computed once for all fields, a panel of the matrix at a time.
  integer(c_int), parameter :: SWT_KERNEL_PANELS = 1_c_int
  ! The Legendre functions are stored, compressed as a butterfly.
  integer(c_int), parameter :: SWT_KERNEL_BUTTERFLY = 2_c_int
  ! The a_lm of `swt_sht`: orthonormal complex harmonics with the Condon-Shortley phase.
  integer(c_int), parameter :: SWT_CONVENTION_ORTHONORMAL = 0_c_int
  ! A coefficient holds C as `re` and S as `im`, for the term (C cos m phi + S sin m phi) P_lm. The
  ! harmonics have mean square 1 and no Condon-Shortley phase, as in geodesy.
  integer(c_int), parameter :: SWT_CONVENTION_FOUR_PI = 1_c_int
  ! A coefficient holds g as `re` and h as `im`, for the term (g cos m phi + h sin m phi) P_lm. The
  ! harmonics have mean square 1 / (2 l + 1) and no Condon-Shortley phase, as in geomagnetism.
  integer(c_int), parameter :: SWT_CONVENTION_SCHMIDT = 2_c_int
  ! Degree l varies as (R / r)^(l + 1), for the reference radius R: a potential outside its sources.
  integer(c_int), parameter :: SWT_RADIAL_EXTERIOR = 0_c_int
  ! Degree l varies as (r / R)^l, for the reference radius R: a potential inside its sources.
  integer(c_int), parameter :: SWT_RADIAL_INTERIOR = 1_c_int
  ! The panel whose events are focused, found by reweighted least squares: the high-resolution
  ! transform.
  integer(c_int), parameter :: SWT_INVERSION_SPARSE = 0_c_int
  ! The panel m that minimises |d - A m|^2 + lambda^2 |m|^2, for a gather d and modelling A.
  integer(c_int), parameter :: SWT_INVERSION_LEAST_SQUARES = 1_c_int
  ! The same at each frequency by itself, without iterating: the classic method, and the fastest. It
  ! needs parabolas or lines, and one apex. It fits mutes as zeros.
  integer(c_int), parameter :: SWT_INVERSION_TOEPLITZ = 2_c_int
  ! Hyperbolic moveout: t = sqrt(tau^2 + p^2 h^2), with p in seconds per unit of offset h.
  integer(c_int), parameter :: SWT_MOVEOUT_HYPERBOLIC = 0_c_int
  ! Parabolic moveout: t = tau + p h^2, with p in seconds per squared unit of offset h.
  integer(c_int), parameter :: SWT_MOVEOUT_PARABOLIC = 1_c_int
  ! Linear moveout: t = tau + p h, with p in seconds per unit of offset h.
  integer(c_int), parameter :: SWT_MOVEOUT_LINEAR = 2_c_int
  ! The direct sum or the butterfly, whichever is estimated to be faster.
  integer(c_int), parameter :: SWT_RADON_AUTO = 0_c_int
  ! The Radon sums are computed term by term.
  integer(c_int), parameter :: SWT_RADON_DIRECT = 1_c_int
  ! The Radon sums are computed by the butterfly algorithm.
  integer(c_int), parameter :: SWT_RADON_BUTTERFLY = 2_c_int
  ! Strang splitting: half of the potentials act before the free motion, and half after. It is of
  ! second order, and costs no more than Lie splitting.
  integer(c_int), parameter :: SWT_SPLITTING_STRANG = 0_c_int
  ! Lie splitting: the potentials act after the free motion. It is of first order.
  integer(c_int), parameter :: SWT_SPLITTING_LIE = 1_c_int
  ! The widest instruction set that the processor has.
  integer(c_int), parameter :: SWT_SIMD_AUTO = 0_c_int
  ! No vector instructions; runs anywhere.
  integer(c_int), parameter :: SWT_SIMD_SCALAR = 1_c_int
  ! 128-bit vectors on AArch64.
  integer(c_int), parameter :: SWT_SIMD_NEON = 2_c_int
  ! 256-bit vectors with fused multiply-add on x86-64.
  integer(c_int), parameter :: SWT_SIMD_AVX2 = 3_c_int
  ! 512-bit vectors on x86-64.
  integer(c_int), parameter :: SWT_SIMD_AVX512 = 4_c_int
  ! A real scalar field, with one set of coefficients and one grid.
  integer(c_int), parameter :: SWT_FIELD_SCALAR = 0_c_int
  ! A complex scalar field, whose a_lm lies at l (l + 1) + m for all orders from -l to l.
  integer(c_int), parameter :: SWT_FIELD_COMPLEX_SCALAR = 1_c_int
  ! A gradient. The coefficients are those of one real scalar, and the two grids are its gradient's
  ! southward and eastward components.
  integer(c_int), parameter :: SWT_FIELD_GRADIENT = 2_c_int
  ! A wind. The two sets of coefficients are vorticity and divergence, and the two grids are the
  ! eastward u and the northward v.
  integer(c_int), parameter :: SWT_FIELD_WINDS = 3_c_int
  ! A vector field grad S - r x grad T, where r is the outward unit vector. The two sets of
  ! coefficients are the spheroidal S and the toroidal T, and the two grids are the southward and
  ! eastward components.
  integer(c_int), parameter :: SWT_FIELD_POTENTIALS = 4_c_int
  ! A field of spin s. The two sets of coefficients are E and B, and the two grids are the real Q
  ! and U, where Q + iU is minus the sum of (E_lm + i B_lm) sY_lm. Spin 0 is `SWT_FIELD_SCALAR`.
  integer(c_int), parameter :: SWT_FIELD_SPIN = 5_c_int
  ! A vector field Q r + grad S - r x grad T. The three sets of coefficients are the radial Q, the
  ! spheroidal S and the toroidal T, and the three grids are the outward, southward and eastward
  ! components.
  integer(c_int), parameter :: SWT_FIELD_VECTOR = 6_c_int
  ! A scalar with its gradient, which have only a synthesis. The coefficients are those of one real
  ! scalar, and the three grids are its values and the two of `SWT_FIELD_GRADIENT`.
  integer(c_int), parameter :: SWT_FIELD_VALUE_AND_GRADIENT = 7_c_int
  ! The whole transform.
  integer(c_int), parameter :: SWT_STAGE_BOTH = 0_c_int
  ! The Legendre stage alone. Fourier coefficients take the place of the grid.
  integer(c_int), parameter :: SWT_STAGE_LEGENDRE = 1_c_int
  ! The same for the one order m in `order`. Both buffers hold only that, with degrees from m on.
  integer(c_int), parameter :: SWT_STAGE_LEGENDRE_ORDER = 2_c_int
  ! The Fourier stage alone. Fourier coefficients take the place of the coefficients.
  integer(c_int), parameter :: SWT_STAGE_FOURIER = 3_c_int
  ! A harmonic's square integrates to 1 over the unit sphere.
  integer(c_int), parameter :: SWT_NORMALISATION_ORTHONORMAL = 0_c_int
  ! A harmonic's square has mean 1, as in geodesy.
  integer(c_int), parameter :: SWT_NORMALISATION_FOUR_PI = 1_c_int
  ! A harmonic's square has mean 1 / (2 l + 1), as in geomagnetism.
  integer(c_int), parameter :: SWT_NORMALISATION_SCHMIDT = 2_c_int
  ! Rings at the Gauss-Legendre nodes. With the option `ring_points` it is a reduced Gaussian grid.
  integer(c_int), parameter :: SWT_GRID_GAUSS = 0_c_int
  ! Ring j of n, from 0, lies at the colatitude pi j / (n - 1). Both poles are rings.
  integer(c_int), parameter :: SWT_GRID_CLENSHAW_CURTIS = 1_c_int
  ! Ring j of n, from 0, lies at the colatitude pi (j + 1/2) / n.
  integer(c_int), parameter :: SWT_GRID_FEJER1 = 2_c_int
  ! Ring j of n, from 0, lies at the colatitude pi (j + 1) / (n + 1).
  integer(c_int), parameter :: SWT_GRID_FEJER2 = 3_c_int
  ! Ring j of n, from 0, lies at the colatitude pi j / n. The north pole is a ring.
  integer(c_int), parameter :: SWT_GRID_DRISCOLL_HEALY = 4_c_int
  ! Ring j of n, from 0, lies at the colatitude pi (2 j + 1) / (2 n - 1). The south pole is a ring.
  integer(c_int), parameter :: SWT_GRID_MCEWEN_WIAUX = 5_c_int
  ! An even number of Gauss rings, with 20, 24, 28, ... points from each pole on.
  integer(c_int), parameter :: SWT_GRID_OCTAHEDRAL = 6_c_int
  ! The HEALPix grid of the option `nside`, in ring order.
  integer(c_int), parameter :: SWT_GRID_HEALPIX = 7_c_int
  ! Rings at the angles that the option `colatitudes` lists.
  integer(c_int), parameter :: SWT_GRID_RINGS = 8_c_int
  ! The call succeeded.
  integer(c_int), parameter :: SWT_OK = 0_c_int
  ! A pointer that the call uses is null.
  integer(c_int), parameter :: SWT_ERROR_NULL_POINTER = 1_c_int
  ! A buffer is shorter than the call needs.
  integer(c_int), parameter :: SWT_ERROR_BUFFER_TOO_SHORT = 2_c_int
  ! A buffer that the call writes overlaps another argument.
  integer(c_int), parameter :: SWT_ERROR_OVERLAP = 3_c_int
  ! A pointer is not aligned for its type.
  integer(c_int), parameter :: SWT_ERROR_MISALIGNED = 4_c_int
  ! A value is not one of the constants of its type.
  integer(c_int), parameter :: SWT_ERROR_UNKNOWN_ENUM = 5_c_int
  ! The options were not initialised, or their recorded size is impossible.
  integer(c_int), parameter :: SWT_ERROR_OPTIONS_SIZE = 6_c_int
  ! An option is set that this version of the library does not have.
  integer(c_int), parameter :: SWT_ERROR_UNKNOWN_OPTION = 7_c_int
  ! The plan is of another family or data type than the call.
  integer(c_int), parameter :: SWT_ERROR_WRONG_PLAN = 8_c_int
  ! An argument or option is outside its domain.
  integer(c_int), parameter :: SWT_ERROR_INVALID_ARGUMENT = 9_c_int
  ! The grid has too few rings or longitudes for the degrees and orders.
  integer(c_int), parameter :: SWT_ERROR_GRID_TOO_COARSE = 10_c_int
  ! A size does not fit the address space.
  integer(c_int), parameter :: SWT_ERROR_SIZE_OVERFLOW = 11_c_int
  ! A size is past a documented limit.
  integer(c_int), parameter :: SWT_ERROR_LIMIT_EXCEEDED = 12_c_int
  ! This build or this processor lacks what was requested.
  integer(c_int), parameter :: SWT_ERROR_UNSUPPORTED = 13_c_int
  ! The method cannot reach the requested tolerance.
  integer(c_int), parameter :: SWT_ERROR_TOLERANCE_UNREACHABLE = 14_c_int
  ! The plan does not fit the memory budget.
  integer(c_int), parameter :: SWT_ERROR_BUDGET_EXCEEDED = 15_c_int
  ! The system refused memory.
  integer(c_int), parameter :: SWT_ERROR_OUT_OF_MEMORY = 16_c_int
  ! The system refused to start a thread.
  integer(c_int), parameter :: SWT_ERROR_THREADS_UNAVAILABLE = 17_c_int
  ! A fault in the library stopped the call; its outputs are undefined.
  integer(c_int), parameter :: SWT_ERROR_INTERNAL = 18_c_int
  ! A matrix entry, a callback's result or a grid value to fit is NaN or infinite.
  integer(c_int), parameter :: SWT_ERROR_NOT_FINITE = 19_c_int
  ! A callback reported failure.
  integer(c_int), parameter :: SWT_ERROR_CALLBACK_FAILED = 20_c_int
  ! The progress callback stopped the build.
  integer(c_int), parameter :: SWT_ERROR_CANCELLED = 21_c_int
  ! The file or image is not a Swallowtail plan.
  integer(c_int), parameter :: SWT_ERROR_NOT_A_PLAN = 22_c_int
  ! The saved plan is truncated.
  integer(c_int), parameter :: SWT_ERROR_PLAN_TRUNCATED = 23_c_int
  ! The saved plan is damaged.
  integer(c_int), parameter :: SWT_ERROR_PLAN_DAMAGED = 24_c_int
  ! The saved plan comes from a newer version of the library.
  integer(c_int), parameter :: SWT_ERROR_PLAN_TOO_NEW = 25_c_int
  ! The disk is full, or a quota or a limit on file size is reached.
  integer(c_int), parameter :: SWT_ERROR_DISK_FULL = 26_c_int
  ! The file, or a folder on its path, does not exist.
  integer(c_int), parameter :: SWT_ERROR_FILE_NOT_FOUND = 27_c_int
  ! Permission to use the file or its folder is denied.
  integer(c_int), parameter :: SWT_ERROR_PERMISSION_DENIED = 28_c_int
  ! The file could not be read or written.
  integer(c_int), parameter :: SWT_ERROR_IO = 29_c_int
  ! The shape of a Fortran array does not fit the plan or the call's other arrays.
  integer(c_int), parameter :: SWT_ERROR_WRONG_SHAPE = 30_c_int
  ! A FORTRAN 77 handle stands for no plan: it is unset, or its plan has been destroyed.
  integer(c_int), parameter :: SWT_ERROR_UNKNOWN_HANDLE = 31_c_int
  ! The grid has no exact rule of quadrature, so analysis on it must iterate.
  integer(c_int), parameter :: SWT_ERROR_NO_EXACT_RULE = 32_c_int
  ! The ranks of a collective call differ in the call, its options or its fields.
  integer(c_int), parameter :: SWT_ERROR_RANKS_DISAGREE = 33_c_int
  ! MPI is not running, or has reported an error; after the latter, outputs are undefined.
  integer(c_int), parameter :: SWT_ERROR_MPI = 34_c_int
  ! A point lies outside the transform's domain, or is not finite.
  integer(c_int), parameter :: SWT_ERROR_OUTSIDE_DOMAIN = 35_c_int
  ! A phase or an amplitude is too rough for the tolerance.
  integer(c_int), parameter :: SWT_ERROR_TOO_ROUGH = 36_c_int
  ! Two successive vertices of a curve coincide.
  integer(c_int), parameter :: SWT_ERROR_ZERO_LENGTH_SEGMENT = 37_c_int
  ! An iteration ended above its tolerance. Its best iterate and its report have been written.
  integer(c_int), parameter :: SWT_ERROR_NOT_CONVERGED = 38_c_int
  ! A medium's speed is zero, negative or not finite somewhere.
  integer(c_int), parameter :: SWT_ERROR_NOT_POSITIVE = 39_c_int
  ! The shortest wavelength spans too few points of the grid.
  integer(c_int), parameter :: SWT_ERROR_UNRESOLVED = 40_c_int
  ! Data hold frequencies past a propagator's band; `swt_wave_data_band_f64` tells one that would do.
  integer(c_int), parameter :: SWT_ERROR_BEYOND_BAND = 41_c_int
  ! A step ends past the first caustic, or too near it; `swt_wave_limits` tells the longest.
  integer(c_int), parameter :: SWT_ERROR_PAST_CAUSTIC = 42_c_int
  ! A symbol vanishes or changes sign; `swt_symbol_ellipticity` tells a shift that would mend it.
  integer(c_int), parameter :: SWT_ERROR_NOT_ELLIPTIC = 43_c_int
  ! A step is not above that of `swt_schrodinger_least_step`, or a kernel is under 2.5 spacings wide.
  integer(c_int), parameter :: SWT_ERROR_BELOW_RESOLUTION = 44_c_int
  ! A speed or a coefficient has Fourier modes past those that the method takes. Smooth it, or raise
  ! the tolerance.
  integer(c_int), parameter :: SWT_ERROR_ROUGH_MEDIUM = 45_c_int
  ! A property of a medium jumps or has a corner, where rays need it smooth.
  integer(c_int), parameter :: SWT_ERROR_DISCONTINUOUS = 46_c_int
  ! Rays form a caustic, or nearly, within a layer that the caller forced.
  integer(c_int), parameter :: SWT_ERROR_CAUSTIC_IN_LAYER = 47_c_int
  ! The complex slowness is (1 + i/(2Q)) / c, as in the Helmholtz solvers.
  integer(c_int), parameter :: SWT_ATTENUATION_VISCOACOUSTIC = 0_c_int
  ! The complex modulus of a P or an S wave is rho c^2 (1 - i/Q). Rays follow the real part of the
  ! complex slowness, which holds up in strong attenuation.
  integer(c_int), parameter :: SWT_ATTENUATION_VISCOELASTIC = 1_c_int
  ! The same modulus, as a weak perturbation of an elastic solid.
  integer(c_int), parameter :: SWT_ATTENUATION_ELASTIC = 2_c_int
  ! Complex data in double precision.
  integer(c_int), parameter :: SWT_TYPE_C64 = 0_c_int
  ! Complex data in single precision.
  integer(c_int), parameter :: SWT_TYPE_C32 = 1_c_int
  ! Real data in double precision.
  integer(c_int), parameter :: SWT_TYPE_F64 = 2_c_int
  ! Real data in single precision.
  integer(c_int), parameter :: SWT_TYPE_F32 = 3_c_int
  ! The library chooses between recurrence and stored butterflies.
  integer(c_int), parameter :: SWT_METHOD_AUTO = 0_c_int
  ! Legendre functions are computed on the fly, by recurrence.
  integer(c_int), parameter :: SWT_METHOD_RECURRENCE = 1_c_int
  ! Legendre functions are stored, compressed as butterflies.
  integer(c_int), parameter :: SWT_METHOD_BUTTERFLY = 2_c_int

  ! Describes a spherical harmonic transform. Call `swt_sht_options_init`, then set `lmax` and
  ! whatever else differs. The plan keeps none of the arrays.
  type, bind(c) :: swt_sht_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmax
    integer(c_size_t) :: mmax
    integer(c_size_t) :: nlat
    integer(c_size_t) :: nlon
    integer(c_size_t) :: batch
    integer(c_size_t) :: threads
    integer(c_size_t) :: memory_budget
    real(c_double) :: phi0
    real(c_double) :: tolerance
    integer(c_int) :: method
    integer(c_int) :: simd
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    integer(c_int) :: grid
    integer(c_int) :: reserved
    integer(c_size_t) :: nside
    integer(c_size_t) :: listed_rings
    type(c_ptr) :: colatitudes
    type(c_ptr) :: ring_points
    type(c_ptr) :: ring_phi0
    type(c_ptr) :: ring_weights
    integer(c_int) :: mres
    integer(c_int) :: south_first
  end type

  ! How to run a saved plan. Call `swt_open_options_init`, then set whatever differs. A null pointer
  ! to these options means the defaults.
  type, bind(c) :: swt_open_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: threads
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! How an iterative solution of A x = b ended.
  type, bind(c) :: swt_convergence
    real(c_double) :: residual
    integer(c_size_t) :: iterations
    integer(c_int) :: converged
  end type

  ! Describes the fields in a call: their kind, number, convention and layout. Call
  ! `swt_sht_fields_init`, then set whatever differs. For `count`, `iterations` and
  ! `condon_shortley` a zero is taken as it is, and not for the default.
  !
  ! Strides count reals, and 0 leaves one unset. Each that is unset is the least that fits, in the
  ! order listed. No two values may share a place, and each axis must fit whole between the
  ! neighbours of any longer stride. Places that the strides skip are left alone.
  type, bind(c) :: swt_sht_fields
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: count
    integer(c_size_t) :: spin
    integer(c_size_t) :: iterations
    integer(c_size_t) :: coeffs_part_stride
    integer(c_size_t) :: coeffs_element_stride
    integer(c_size_t) :: coeffs_row_stride
    integer(c_size_t) :: coeffs_component_stride
    integer(c_size_t) :: coeffs_field_stride
    integer(c_size_t) :: grid_part_stride
    integer(c_size_t) :: grid_element_stride
    integer(c_size_t) :: grid_row_stride
    integer(c_size_t) :: grid_component_stride
    integer(c_size_t) :: grid_field_stride
    real(c_double) :: radius
    real(c_double) :: tolerance
    integer(c_int) :: kind
    integer(c_int) :: normalisation
    integer(c_int) :: condon_shortley
    integer(c_int) :: real_coefficients
    integer(c_size_t) :: truncation
    integer(c_size_t) :: degrees_per_order
    integer(c_size_t) :: grid_block_points
    integer(c_size_t) :: grid_block_stride
    integer(c_size_t) :: order
    integer(c_size_t) :: reserved
    integer(c_int) :: stage
    integer(c_int) :: robert_form
    integer(c_int) :: coeffs_split
    integer(c_int) :: grid_split
    integer(c_int) :: jacobi
    integer(c_int) :: reserved_end
  end type

  ! The size and accuracy of what a plan stores. A plan that stores no blocks reports zeros.
  type, bind(c) :: swt_summary
    integer(c_size_t) :: dense_blocks
    integer(c_size_t) :: low_rank_blocks
    integer(c_size_t) :: butterfly_blocks
    integer(c_size_t) :: entries
    integer(c_size_t) :: max_factors
    integer(c_size_t) :: max_rank
    real(c_double) :: tolerance
    real(c_double) :: measured_error
    integer(c_int) :: measured_on_all_entries
    integer(c_int) :: reserved
  end type

  interface
    ! Sets the `hook` that the bare-metal library calls if one of its internal checks fails, which no
    ! argument should cause. With a null hook, which is the default, or once the hook returns, the
    ! failed call spins for ever. A hosted library never calls the hook: it returns
    ! `SWT_ERROR_INTERNAL`.
    subroutine swt_set_panic_hook(hook) bind(c)
      import
      type(c_funptr), value :: hook
    end subroutine

    ! Returns the full text of this thread's last refusal: the argument, its value and what would
    ! work, or what went wrong inside. It is empty before the first, and a call that succeeds leaves
    ! it alone. The pointer lasts as long as the thread, and the next refusal overwrites the text.
    function swt_last_error_message() bind(c)
      import
      type(c_ptr) :: swt_last_error_message
    end function

    ! Replaces what `swt_last_error_message` gives on this thread, for a binding that makes checks of
    ! its own, as the Fortran module does. A library without a heap keeps no text, and ignores the
    ! call.
    !
    ! - `text` (in): UTF-8 that ends in a NUL, of which up to 511 bytes are copied; or null, to clear
    ! the message.
    subroutine swt_set_last_error_message(text) bind(c)
      import
      character(kind=c_char), intent(in) :: text(*)
    end subroutine

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_open_options_init(options, size) bind(c)
      import
      type(swt_open_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_open_options_init
    end function

    ! Returns the widest instruction set that this processor has, which plans use by default.
    function swt_simd_best() bind(c)
      import
      integer(c_int) :: swt_simd_best
    end function

    ! Returns 1 if a plan can use the instruction set `simd` on this processor, else 0.
    function swt_simd_available(simd) bind(c)
      import
      integer(c_int), value :: simd
      integer(c_int) :: swt_simd_available
    end function

    ! Returns the name of the instruction set `simd`, or "unknown". The text is static.
    function swt_simd_name(simd) bind(c)
      import
      integer(c_int), value :: simd
      type(c_ptr) :: swt_simd_name
    end function

    ! Returns a description of any `status`, known or not. The text is static.
    function swt_status_message(status) bind(c)
      import
      integer(c_int), value :: status
      type(c_ptr) :: swt_status_message
    end function

    ! Returns the version of the linked library, as "major.minor.patch". The text is static.
    function swt_version() bind(c)
      import
      type(c_ptr) :: swt_version
    end function
  end interface

  interface swt_open_options_init
    procedure swt_open_options_init, open_options_init_1
  end interface
  private :: open_options_init_1

  abstract interface
    ! Firmware's response to a defect in the library: it may log, reset or halt, and should not
    ! return.
    subroutine swt_panic_hook() bind(c)
      import
    end subroutine

    ! A callback that writes a block of matrix entries. It returns 0, or anything else to stop the
    ! call with `SWT_ERROR_CALLBACK_FAILED`. Where the option `threads` exceeds 1, several threads
    ! call it at once. It may not throw or `longjmp` out.
    !
    ! - `user`: the pointer that was given with the callback.
    ! - `rows` (in): `nrows` row indices, from 0.
    ! - `cols` (in): `ncols` column indices, from 0.
    ! - `block` (out): nrows * ncols entries, with A(rows[i], cols[j]) at i + nrows * j.
    function swt_fill_f64(user, rows, nrows, cols, ncols, block) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), intent(in) :: rows(*)
      integer(c_size_t), value :: nrows
      integer(c_size_t), intent(in) :: cols(*)
      integer(c_size_t), value :: ncols
      real(c_double), intent(inout) :: block(*)
      integer(c_int) :: swt_fill_f64
    end function

    ! A callback that is told how much of a build is `done`, from 0 to 1; `user` is the option
    ! `progress_user`. It returns 0, or anything else to stop the build with `SWT_ERROR_CANCELLED`.
    ! Calls come one at a time, from any of the build's threads.
    function swt_progress(user, done) bind(c)
      import
      type(c_ptr), value :: user
      real(c_double), value :: done
      integer(c_int) :: swt_progress
    end function

    ! A callback that writes a block of matrix entries, in single precision. The arguments are those
    ! of `swt_fill_f64`.
    function swt_fill_f32(user, rows, nrows, cols, ncols, block) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), intent(in) :: rows(*)
      integer(c_size_t), value :: nrows
      integer(c_size_t), intent(in) :: cols(*)
      integer(c_size_t), value :: ncols
      real(c_float), intent(inout) :: block(*)
      integer(c_int) :: swt_fill_f32
    end function

    ! A callback that writes a block of complex matrix entries. The arguments are those of
    ! `swt_fill_f64`.
    function swt_fill_c64(user, rows, nrows, cols, ncols, block) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), intent(in) :: rows(*)
      integer(c_size_t), value :: nrows
      integer(c_size_t), intent(in) :: cols(*)
      integer(c_size_t), value :: ncols
      complex(c_double_complex), intent(inout) :: block(*)
      integer(c_int) :: swt_fill_c64
    end function

    ! A callback that writes a block of complex matrix entries, in single precision. The arguments are
    ! those of `swt_fill_f64`.
    function swt_fill_c32(user, rows, nrows, cols, ncols, block) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), intent(in) :: rows(*)
      integer(c_size_t), value :: nrows
      integer(c_size_t), intent(in) :: cols(*)
      integer(c_size_t), value :: ncols
      complex(c_float_complex), intent(inout) :: block(*)
      integer(c_int) :: swt_fill_c32
    end function

    ! A callback that sets y to a matrix times x. It returns 0, or anything else to stop the build
    ! with `SWT_ERROR_CALLBACK_FAILED`. Calls come one at a time.
    !
    ! - `user`: the pointer that was given with the callback.
    ! - `fields`: the number of vectors, which lie one after another.
    ! - `x` (in): `x_len` values, over all vectors.
    ! - `y` (out): `y_len` values, over all vectors.
    function swt_product_f64(user, fields, x, x_len, y, y_len) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int) :: swt_product_f64
    end function

    ! A callback that sets y to a matrix times x, in single precision. The arguments are those of
    ! `swt_product_f64`.
    function swt_product_f32(user, fields, x, x_len, y, y_len) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_float), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int) :: swt_product_f32
    end function

    ! A callback that sets y to a matrix times x, in complex double precision. The arguments are those
    ! of `swt_product_f64`.
    function swt_product_c64(user, fields, x, x_len, y, y_len) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int) :: swt_product_c64
    end function

    ! A callback that sets y to a matrix times x, in complex single precision. The arguments are those
    ! of `swt_product_f64`.
    function swt_product_c32(user, fields, x, x_len, y, y_len) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int) :: swt_product_c32
    end function

    ! A callback that writes the phase Phi(x, k), which must be homogeneous of degree one in k. It
    ! returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. It may not throw
    ! or `longjmp` out.
    !
    ! - `user`, `dim`: the options of these names.
    ! - `x` (in): `nx` targets in the unit cube, on or off the grid. Coordinate a of target i is at
    ! i + nx * a.
    ! - `k` (in): `nk` frequencies other than zero, on or off the grid. Coordinate a of frequency j is
    ! at j + nk * a.
    ! - `turns` (out): nx * nk phases, in turns of 2 pi radians. That of target i and frequency j is
    ! at j + nk * i.
    function swt_fio_phase(user, dim, x, nx, k, nk, turns) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: nx
      real(c_double), intent(in) :: k(*)
      integer(c_size_t), value :: nk
      real(c_double), intent(inout) :: turns(*)
      integer(c_int) :: swt_fio_phase
    end function

    ! A callback that writes the amplitude a(x, k) into `values`. Its arguments and its result are as
    ! for `swt_fio_phase`, but the points lie on their grids, and include k = 0.
    function swt_fio_amplitude(user, dim, x, nx, k, nk, values) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: nx
      real(c_double), intent(in) :: k(*)
      integer(c_size_t), value :: nk
      complex(c_double_complex), intent(inout) :: values(*)
      integer(c_int) :: swt_fio_amplitude
    end function

    ! A callback that judges the tile of `nrows` rows from `row` and `ncols` columns from `col`,
    ! counted from 0; it is given the `user` pointer. It returns one of `SWT_TILE_*`, or anything else
    ! to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
    function swt_tile_classifier(user, row, nrows, col, ncols) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: row
      integer(c_size_t), value :: nrows
      integer(c_size_t), value :: col
      integer(c_size_t), value :: ncols
      integer(c_int) :: swt_tile_classifier
    end function

    ! A callback that receives one tile of a partition, with its `kind` and the `user` pointer. The
    ! tile has `nrows` rows from `row` and `ncols` columns from `col`, counted from 0. It returns 0,
    ! or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
    function swt_tile_visitor(user, row, nrows, col, ncols, kind) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: row
      integer(c_size_t), value :: nrows
      integer(c_size_t), value :: col
      integer(c_size_t), value :: ncols
      integer(c_int), value :: kind
      integer(c_int) :: swt_tile_visitor
    end function

    ! A callback that writes a symbol a(x, xi) at several points and one frequency. It returns 0, or
    ! anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. Where the option `threads`
    ! exceeds 1, several threads call it at once. It may not throw or `longjmp` out.
    !
    ! - `user`: the pointer that was given with the callback.
    ! - `dim`: the number of axes.
    ! - `x` (in): `nx` points. Coordinate a of point i is at i + nx * a.
    ! - `xi` (in): the frequency, `dim` whole numbers. It may lie past the band.
    ! - `values` (out): `nx` values, one for each point.
    function swt_symbol_function(user, dim, x, nx, xi, values) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: dim
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: nx
      real(c_double), intent(in) :: xi(*)
      complex(c_double_complex), intent(inout) :: values(*)
      integer(c_int) :: swt_symbol_function
    end function
  end interface

  ! The description of a status, which may be an integer of 32 or 64 bits.
  interface swt_status_text
    module procedure status_text_32, status_text_64
  end interface

  private :: status_text_32, status_text_64

contains

  ! A copy of the text that swt_status_message, swt_version or swt_simd_name points to.
  function swt_string(text) result(copy)
    type(c_ptr), intent(in) :: text
    character(len=:, kind=c_char), allocatable :: copy
    character(kind=c_char), pointer :: letters(:)
    integer(c_size_t) :: i
    interface
      function strlen(text) bind(c)
        import
        type(c_ptr), value :: text
        integer(c_size_t) :: strlen
      end function
    end interface

    call c_f_pointer(text, letters, [strlen(text)])
    allocate(character(len=size(letters), kind=c_char) :: copy)
    do i = 1, size(letters, kind=c_size_t)
      copy(i:i) = letters(i)
    end do
  end function

  function status_text_32(status) result(text)
    integer(c_int32_t), intent(in) :: status
    character(len=:, kind=c_char), allocatable :: text
    text = swt_string(swt_status_message(int(status, c_int)))
  end function

  function status_text_64(status) result(text)
    integer(c_int64_t), intent(in) :: status
    character(len=:, kind=c_char), allocatable :: text
    text = swt_string(swt_status_message(int(status, c_int)))
  end function

  ! The full text of this thread's last refusal: the argument, its value and what would work.
  function swt_last_error_text() result(text)
    character(len=:, kind=c_char), allocatable :: text
    text = swt_string(swt_last_error_message())
  end function

  function open_options_init_1(options) result(status)
    type(swt_open_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_open_options) :: mold
    status = swt_open_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

end module swallowtail_base

! What the short forms of all families share. Programs have no use for it.
module swallowtail_internal
  use swallowtail_base
  implicit none
  private
  public :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Of 32 and 64 bits, the kind that c_size_t is not.
  integer, parameter :: other_kind = c_int32_t + c_int64_t - c_size_t

contains

  ! The status of a refusal by a short form, whose `text` becomes the thread's last message.
  integer(c_int) function refuse(status, text)
    integer(c_int), intent(in) :: status
    character(len=*, kind=c_char), intent(in) :: text
    call swt_set_last_error_message(transfer(text // c_null_char, [c_null_char]))
    refuse = status
  end function

  ! Counts with commas between them. An internal write would link the whole of Fortran's I/O.
  function listed(counts) result(text)
    integer(c_size_t), intent(in) :: counts(:)
    character(len=:, kind=c_char), allocatable :: text
    integer(c_size_t) :: i, rest
    text = ''
    do i = size(counts, kind=c_size_t), 1, -1
      rest = counts(i)
      do
        text = achar(iachar('0') + abs(mod(rest, 10_c_size_t))) // text
        rest = rest / 10
        if (rest == 0) exit
      end do
      if (i > 1) text = ', ' // text
    end do
  end function

  ! A count that does not fit becomes one that the library refuses, and does not wrap.
  integer(c_size_t) function as_size(count)
    integer(other_kind), intent(in) :: count
    as_size = int(count, c_size_t)
    if (int(as_size, other_kind) /= count) as_size = huge(as_size)
  end function

  integer(c_int) function counts_fit(counts)
    integer(c_size_t), intent(in) :: counts(:)
    counts_fit = SWT_OK
    if (all(int(counts, c_int64_t) <= int(huge(0_other_kind), c_int64_t))) return
    counts_fit = refuse(SWT_ERROR_SIZE_OVERFLOW, 'the answers are ' // listed(counts) // &
        ', past the range of their variables: pass integers of kind c_size_t')
  end function

  ! `found` holds the extents of the `arrays`, one after another.
  integer(c_int) function shapes_match(arrays, found, needed)
    character(len=*, kind=c_char), intent(in) :: arrays
    integer(c_size_t), intent(in) :: found(:), needed(:)
    shapes_match = SWT_OK
    if (all(found == needed)) return
    shapes_match = refuse(SWT_ERROR_WRONG_SHAPE, 'the extents of ' // arrays // ' are ' // &
        listed(found) // ', but must be ' // listed(needed))
  end function

  ! Points `work` to the caller's `scratch`, or else to `own`, which gets this many bytes.
  integer(c_int) function find_scratch(bytes, scratch, own, work)
    integer(c_size_t), intent(in) :: bytes
    integer(c_int8_t), optional, target :: scratch(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    integer :: failure

    failure = 0
    if (present(scratch)) then
      work => scratch
    else
      allocate(own(bytes), stat=failure)
      if (failure == 0) work => own
    end if
    find_scratch = SWT_OK
    if (failure /= 0) find_scratch = refuse(SWT_ERROR_OUT_OF_MEMORY, &
        'out of memory; the system refused ' // listed([bytes]) // ' bytes of scratch')
  end function

end module swallowtail_internal
