! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.
module swallowtail
  use, intrinsic :: iso_c_binding
  implicit none

  ! Of 32 and 64 bits, the kind that c_size_t is not.
  integer, parameter, private :: other_kind = c_int32_t + c_int64_t - c_size_t

  ! The most points of a Fourier integral operator's grid.
  integer(c_size_t), parameter :: SWT_FIO_MAX_POINTS = 268435456_c_size_t
  ! The most planes of secondary sources.
  integer(c_size_t), parameter :: SWT_GREEN_MAX_PLANES = 4096_c_size_t
  ! The most points of a Helmholtz grid with its absorbing layer.
  integer(c_size_t), parameter :: SWT_HELMHOLTZ_MAX_UNKNOWNS = 1073741824_c_size_t
  ! The most samples in a trace.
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
  ! As `mmax`: every order up to `lmax`.
  integer(c_size_t), parameter :: SWT_ALL_ORDERS = -1_c_size_t
  ! The highest band of a symbol.
  integer(c_size_t), parameter :: SWT_SYMBOL_MAX_BAND = 1048576_c_size_t
  ! The most points of a medium for traveltimes or Green's functions, and of one field.
  integer(c_size_t), parameter :: SWT_TRAVELTIME_MAX_POINTS = 1073741824_c_size_t
  ! The most points along a side of a wave propagator's grid.
  integer(c_size_t), parameter :: SWT_WAVE_MAX_SIDE = 4096_c_size_t
  ! Its highest band.
  integer(c_size_t), parameter :: SWT_WAVE_MAX_BAND = 1536_c_size_t
  ! A butterfly of interpolative decompositions, at quasi-linear cost.
  integer(c_int), parameter :: SWT_ALGORITHM_INTERPOLATIVE = 0_c_int
  ! One low-rank product, found by random sampling at linear cost.
  integer(c_int), parameter :: SWT_ALGORITHM_LOW_RANK = 1_c_int
  ! A butterfly of singular value decompositions: slower to build, with the least ranks.
  integer(c_int), parameter :: SWT_ALGORITHM_SINGULAR_VALUES = 2_c_int
  ! Sums with exp(-2 pi i j k / len).
  integer(c_int), parameter :: SWT_FORWARD = -1_c_int
  ! Sums with exp(+2 pi i j k / len), without dividing by len.
  integer(c_int), parameter :: SWT_BACKWARD = 1_c_int
  ! Whichever a model of their costs prefers.
  integer(c_int), parameter :: SWT_FIO_AUTO = 0_c_int
  ! Term by term, exactly to rounding, however rough the kernel.
  integer(c_int), parameter :: SWT_FIO_DIRECT = 1_c_int
  ! The butterfly, which needs an `n` of at least 16.
  integer(c_int), parameter :: SWT_FIO_BUTTERFLY = 2_c_int
  ! The direct method, unless the grid is large or that is over budget; then a sweep.
  integer(c_int), parameter :: SWT_HELMHOLTZ_AUTO = 0_c_int
  ! A sparse factorization of the whole grid.
  integer(c_int), parameter :: SWT_HELMHOLTZ_DIRECT = 1_c_int
  ! Forward and back through slabs, in a `form` and with a `transmission`.
  integer(c_int), parameter :: SWT_HELMHOLTZ_SWEEP = 2_c_int
  ! Waves leave each slab in both directions, independently.
  integer(c_int), parameter :: SWT_HELMHOLTZ_ADDITIVE_SWEEP = 3_c_int
  ! Overlapping boxes pass sources to all their neighbours at each step.
  integer(c_int), parameter :: SWT_HELMHOLTZ_ADDITIVE_DDM = 4_c_int
  ! Iterates on the up- and down-going waves between layers, which are cut into cells.
  integer(c_int), parameter :: SWT_HELMHOLTZ_POLARIZED_TRACES = 5_c_int
  ! The integral equation of a two-dimensional scatterer in a constant medium, to fourth order.
  integer(c_int), parameter :: SWT_HELMHOLTZ_LIPPMANN_SCHWINGER = 6_c_int
  ! Each slab is open behind and closed ahead. With a PML this is the moving-PML preconditioner.
  integer(c_int), parameter :: SWT_SWEEP_BLOCK_LU = 0_c_int
  ! Each slab is open on both sides, and corrects the residual within it.
  integer(c_int), parameter :: SWT_SWEEP_SCHWARZ = 1_c_int
  ! Sources are moved forward through overlapping slabs.
  integer(c_int), parameter :: SWT_SWEEP_SOURCE_TRANSFER = 2_c_int
  ! A single layer of sources stands for the wave that enters a slab.
  integer(c_int), parameter :: SWT_SWEEP_SINGLE_LAYER = 3_c_int
  ! A thin absorbing layer.
  integer(c_int), parameter :: SWT_TRANSMISSION_PML = 0_c_int
  ! A condition that absorbs waves which meet it squarely: less memory, and more iterations.
  integer(c_int), parameter :: SWT_TRANSMISSION_IMPEDANCE = 1_c_int
  ! The dense Schur complement, with which one sweep is a direct solve.
  integer(c_int), parameter :: SWT_TRANSMISSION_EXACT = 2_c_int
  ! A few columns give the other columns.
  integer(c_int), parameter :: SWT_ID_COLUMNS = 0_c_int
  ! A few rows give the other rows.
  integer(c_int), parameter :: SWT_ID_ROWS = 1_c_int
  ! Pivoted QR of the whole matrix. The error is computed.
  integer(c_int), parameter :: SWT_ID_DETERMINISTIC = 0_c_int
  ! Pivoted QR of a random sketch. A second sketch estimates the error.
  integer(c_int), parameter :: SWT_ID_RANDOMISED = 1_c_int
  ! Pivoted QR of mock-Chebyshev rows, at linear cost. Random rows estimate the error, so a feature
  ! confined to a few rows can be missed.
  integer(c_int), parameter :: SWT_ID_SAMPLED = 2_c_int
  ! They oscillate throughout.
  integer(c_int), parameter :: SWT_TILE_OSCILLATORY = 0_c_int
  ! They do not oscillate.
  integer(c_int), parameter :: SWT_TILE_SMOOTH = 1_c_int
  ! A boundary passes through them.
  integer(c_int), parameter :: SWT_TILE_CROSSING = 2_c_int
  ! They are computed in registers, anew for each field.
  integer(c_int), parameter :: SWT_KERNEL_RECURRENCE = 0_c_int
  ! They are computed once, a panel at a time, and multiply all fields.
  integer(c_int), parameter :: SWT_KERNEL_PANELS = 1_c_int
  ! They are stored, compressed.
  integer(c_int), parameter :: SWT_KERNEL_BUTTERFLY = 2_c_int
  ! The a_lm of `swt_sht`: orthonormal complex harmonics with the Condon-Shortley phase.
  integer(c_int), parameter :: SWT_CONVENTION_ORTHONORMAL = 0_c_int
  ! C as `re` and S as `im`, for the term (C cos m phi + S sin m phi) P_lm whose harmonics have
  ! mean square 1 and no Condon-Shortley phase, as in geodesy.
  integer(c_int), parameter :: SWT_CONVENTION_FOUR_PI = 1_c_int
  ! g as `re` and h as `im`: likewise, with mean square 1 / (2 l + 1), as in geomagnetism.
  integer(c_int), parameter :: SWT_CONVENTION_SCHMIDT = 2_c_int
  ! (R / r)^(l + 1): a potential outside its sources.
  integer(c_int), parameter :: SWT_RADIAL_EXTERIOR = 0_c_int
  ! (r / R)^l: a potential inside its sources.
  integer(c_int), parameter :: SWT_RADIAL_INTERIOR = 1_c_int
  ! One whose events are focused, by reweighted least squares: the high-resolution transform.
  integer(c_int), parameter :: SWT_INVERSION_SPARSE = 0_c_int
  ! The panel m that minimises |d - A m|^2 + lambda^2 |m|^2, for a gather d and modelling A.
  integer(c_int), parameter :: SWT_INVERSION_LEAST_SQUARES = 1_c_int
  ! t = sqrt(tau^2 + p^2 h^2), with p in seconds per unit of offset.
  integer(c_int), parameter :: SWT_MOVEOUT_HYPERBOLIC = 0_c_int
  ! t = tau + p h^2, with p in seconds per squared unit of offset.
  integer(c_int), parameter :: SWT_MOVEOUT_PARABOLIC = 1_c_int
  ! t = tau + p h, with p in seconds per unit of offset.
  integer(c_int), parameter :: SWT_MOVEOUT_LINEAR = 2_c_int
  ! Whichever is estimated to be faster.
  integer(c_int), parameter :: SWT_RADON_AUTO = 0_c_int
  ! Term by term.
  integer(c_int), parameter :: SWT_RADON_DIRECT = 1_c_int
  ! By the butterfly algorithm.
  integer(c_int), parameter :: SWT_RADON_BUTTERFLY = 2_c_int
  ! Half of the potentials on either side: second order, at the same cost.
  integer(c_int), parameter :: SWT_SPLITTING_STRANG = 0_c_int
  ! The potentials after the motion: first order.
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
  ! A real scalar.
  integer(c_int), parameter :: SWT_FIELD_SCALAR = 0_c_int
  ! A complex scalar, whose a_lm lies at l (l + 1) + m for all orders from -l to l.
  integer(c_int), parameter :: SWT_FIELD_COMPLEX_SCALAR = 1_c_int
  ! From the coefficients of a real scalar to its gradient's components: southward, then eastward.
  integer(c_int), parameter :: SWT_FIELD_GRADIENT = 2_c_int
  ! From vorticity and divergence to the eastward wind u and the northward wind v.
  integer(c_int), parameter :: SWT_FIELD_WINDS = 3_c_int
  ! From the spheroidal S and the toroidal T to the southward and the eastward component of
  ! grad S - r x grad T, where r is the outward unit vector.
  integer(c_int), parameter :: SWT_FIELD_POTENTIALS = 4_c_int
  ! From E and B to the real maps Q and U, where Q + iU is minus the sum of (E_lm + i B_lm) sY_lm.
  ! Spin 0 is `SWT_FIELD_SCALAR`.
  integer(c_int), parameter :: SWT_FIELD_SPIN = 5_c_int
  ! Its square integrates to 1.
  integer(c_int), parameter :: SWT_NORMALISATION_ORTHONORMAL = 0_c_int
  ! Its square has mean 1, as in geodesy.
  integer(c_int), parameter :: SWT_NORMALISATION_FOUR_PI = 1_c_int
  ! Its square has mean 1 / (2 l + 1), as in geomagnetism.
  integer(c_int), parameter :: SWT_NORMALISATION_SCHMIDT = 2_c_int
  ! At the Gauss-Legendre nodes. With `ring_points` it is a reduced Gaussian grid.
  integer(c_int), parameter :: SWT_GRID_GAUSS = 0_c_int
  ! theta = pi j / (n - 1), with both poles.
  integer(c_int), parameter :: SWT_GRID_CLENSHAW_CURTIS = 1_c_int
  ! theta = pi (j + 1/2) / n.
  integer(c_int), parameter :: SWT_GRID_FEJER1 = 2_c_int
  ! theta = pi (j + 1) / (n + 1).
  integer(c_int), parameter :: SWT_GRID_FEJER2 = 3_c_int
  ! theta = pi j / n, with the north pole.
  integer(c_int), parameter :: SWT_GRID_DRISCOLL_HEALY = 4_c_int
  ! theta = pi (2 j + 1) / (2 n - 1), with the south pole.
  integer(c_int), parameter :: SWT_GRID_MCEWEN_WIAUX = 5_c_int
  ! An even number of Gauss rings, with 20, 24, 28, ... points from each pole on.
  integer(c_int), parameter :: SWT_GRID_OCTAHEDRAL = 6_c_int
  ! HEALPix in ring order.
  integer(c_int), parameter :: SWT_GRID_HEALPIX = 7_c_int
  ! At the caller's `colatitudes`.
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
  ! A speed or a coefficient has Fourier modes past those that the method takes; see the manual.
  integer(c_int), parameter :: SWT_ERROR_ROUGH_MEDIUM = 45_c_int
  ! A property of a medium jumps or has a corner, where rays need it smooth.
  integer(c_int), parameter :: SWT_ERROR_DISCONTINUOUS = 46_c_int
  ! Rays form a caustic, or nearly, within a layer that the caller forced.
  integer(c_int), parameter :: SWT_ERROR_CAUSTIC_IN_LAYER = 47_c_int
  ! Complex data in double precision.
  integer(c_int), parameter :: SWT_TYPE_C64 = 0_c_int
  ! Complex data in single precision.
  integer(c_int), parameter :: SWT_TYPE_C32 = 1_c_int
  ! Real data in double precision.
  integer(c_int), parameter :: SWT_TYPE_F64 = 2_c_int
  ! Real data in single precision.
  integer(c_int), parameter :: SWT_TYPE_F32 = 3_c_int
  ! The library chooses the method.
  integer(c_int), parameter :: SWT_METHOD_AUTO = 0_c_int
  ! Legendre functions are computed on the fly, by recurrence.
  integer(c_int), parameter :: SWT_METHOD_RECURRENCE = 1_c_int
  ! Stored butterfly factorizations are applied.
  integer(c_int), parameter :: SWT_METHOD_BUTTERFLY = 2_c_int

  ! How to compress. Call `swt_butterfly_options_init`, then set whatever differs.
  type, bind(c) :: swt_butterfly_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: rank
    integer(c_size_t) :: threads
    integer(c_size_t) :: memory_budget
    integer(c_size_t) :: row_dim
    type(c_ptr) :: row_points
    integer(c_size_t) :: row_points_len
    integer(c_size_t) :: col_dim
    type(c_ptr) :: col_points
    integer(c_size_t) :: col_points_len
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: tolerance
    integer(c_int64_t) :: seed
    integer(c_int) :: algorithm
    integer(c_int) :: simd
  end type

  ! What to plan. Call `swt_fft_options_init`, then set `len` and whatever else differs.
  type, bind(c) :: swt_fft_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: len
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! What to plan. Call `swt_fio_options_init`, then set `phase`, `dim` and `n`. Every product calls
  ! the functions again, on its own thread, so they and `user` must last as long as the plan.
  type, bind(c) :: swt_fio_options
    integer(c_size_t) :: struct_size
    type(c_funptr) :: phase
    type(c_funptr) :: amplitude
    type(c_ptr) :: user
    integer(c_size_t) :: dim
    integer(c_size_t) :: n
    real(c_double) :: tolerance
    integer(c_int) :: order
    integer(c_int) :: method
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! What a `swt_fio` plan does. If the sum is direct, all but the tolerance are 0.
  type, bind(c) :: swt_fio_info
    integer(c_size_t) :: order
    integer(c_size_t) :: levels
    integer(c_size_t) :: terms
    integer(c_size_t) :: direct_radius
    real(c_double) :: tolerance
    real(c_double) :: measured_error
  end type

  ! Describes the tables of a medium's Green's functions, which keep no array of the caller's. Call
  ! `swt_green_options_init`, then set the extents, `spacing`, and either `speed` or the three elastic
  ! properties. All must be positive and smooth. A number left at 0 takes its default.
  type, bind(c) :: swt_green_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    type(c_ptr) :: density
    type(c_ptr) :: lambda
    type(c_ptr) :: mu
    type(c_ptr) :: planes
    integer(c_size_t) :: nplanes
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    integer(c_size_t) :: threads
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: spacing
    real(c_double) :: gap
    real(c_double) :: table_step
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! How to run a saved plan. Call `swt_open_options_init`, then set whatever differs. A null pointer
  ! to these options means the defaults.
  type, bind(c) :: swt_open_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: threads
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! What the tables of Green's functions hold.
  type, bind(c) :: swt_green_info
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    integer(c_size_t) :: entries
    integer(c_size_t) :: nplanes
    integer(c_size_t) :: stored_bytes
    real(c_double) :: spacing
    real(c_double) :: gap
    real(c_double) :: table_step
    real(c_double) :: traveltime_error
  end type

  ! Where and how closely `swt_green_fields_c64` computes. Call `swt_green_field_options_init` first.
  ! A number left at 0 takes its default.
  type, bind(c) :: swt_green_field_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: refinement
    integer(c_size_t) :: order
    real(c_double) :: tolerance
  end type

  ! How `swt_green_fields_c64` went.
  type, bind(c) :: swt_green_report
    integer(c_size_t) :: layers
    real(c_double) :: measured_error
    real(c_double) :: terms
    real(c_double) :: direct_terms
  end type

  ! What to plan. Call `swt_helmholtz_options_init`, then set the grid, the speed, the spacing and
  ! omega. Any other option that is 0 takes its default, unless it says otherwise, and a method
  ! ignores the options of the others. The plan does not keep the speed.
  type, bind(c) :: swt_helmholtz_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    integer(c_size_t) :: iterations
    integer(c_size_t) :: memory_budget
    integer(c_size_t) :: batch
    integer(c_size_t) :: threads
    integer(c_size_t) :: pml_points
    integer(c_size_t) :: inner_pml_points
    integer(c_size_t) :: parts_x
    integer(c_size_t) :: parts_y
    integer(c_size_t) :: parts_z
    integer(c_size_t) :: sweep_axis
    integer(c_size_t) :: overlap
    integer(c_size_t) :: steps
    integer(c_size_t) :: restart
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: spacing
    real(c_double) :: omega
    real(c_double) :: tolerance
    real(c_double) :: pml_strength
    real(c_double) :: damping
    real(c_double) :: compression
    real(c_double) :: background_speed
    integer(c_int) :: method
    integer(c_int) :: form
    integer(c_int) :: transmission
    integer(c_int) :: without_gmres
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! What a Helmholtz plan does, and what it takes.
  type, bind(c) :: swt_helmholtz_info
    integer(c_size_t) :: points
    integer(c_size_t) :: pml_points
    integer(c_size_t) :: subdomains
    integer(c_size_t) :: stored_bytes
    integer(c_size_t) :: estimated_bytes
    real(c_double) :: tolerance
    real(c_double) :: background_speed
    integer(c_int) :: method
    integer(c_int) :: reserved
  end type

  ! How an iterative solution of A x = b ended.
  type, bind(c) :: swt_convergence
    real(c_double) :: residual
    integer(c_size_t) :: iterations
    integer(c_int) :: converged
  end type

  ! What to decompose to, and how. Call `swt_id_options_init`, then set `tolerance`, `max_rank` or
  ! both. With neither, the decomposition is exact to rounding.
  type, bind(c) :: swt_id_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: max_rank
    real(c_double) :: tolerance
    integer(c_int64_t) :: seed
    integer(c_int) :: side
    integer(c_int) :: method
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! What a decomposition found.
  type, bind(c) :: swt_id_outcome
    integer(c_size_t) :: rank
    real(c_double) :: error
  end type

  ! What to plan. Call `swt_legendre_options_init`, then set `lmax` and whatever else differs.
  type, bind(c) :: swt_legendre_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmax
    integer(c_size_t) :: m
    integer(c_size_t) :: threads
    integer(c_size_t) :: memory_budget
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    integer(c_size_t) :: reserved
    real(c_double) :: tolerance
    integer(c_int) :: method
    integer(c_int) :: simd
  end type

  ! What to plan. Call `swt_sht_options_init`, then set `lmax` and whatever else differs. The plan
  ! keeps none of the arrays.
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
  end type

  ! The fields in a call. Call `swt_sht_fields_init`, then set whatever differs. For `count`,
  ! `iterations` and `condon_shortley` a zero is taken as it is, and not for the default.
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
  end type

  ! What the planner chose for one order, and the estimates that it chose by.
  !
  ! Costs are for `batch` fields of doubles, in vector multiply-adds at the processor's peak rate.
  type, bind(c) :: swt_order_choice
    integer(c_int32_t) :: m
    integer(c_int) :: kernel
    real(c_double) :: recurrence_cost
    real(c_double) :: panel_cost
    real(c_double) :: butterfly_cost
    integer(c_int64_t) :: butterfly_bytes
  end type

  ! A series in three dimensions. Call `swt_point_options_init`, then set `lmax` and whatever else
  ! differs. The coefficient of degree l and order m has the index m (2 lmax + 1 - m) / 2 + l.
  type, bind(c) :: swt_point_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmax
    integer(c_size_t) :: mmax
    integer(c_size_t) :: lmin
    integer(c_int) :: convention
    integer(c_int) :: radial_law
    real(c_double) :: radius
    real(c_double) :: semi_major_axis
    real(c_double) :: flattening
  end type

  ! What to plan. Call `swt_radon_options_init`, then set the offsets, the sampling and the
  ! slownesses. The plan keeps none of the arrays.
  type, bind(c) :: swt_radon_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: offsets
    type(c_ptr) :: cross_offsets
    integer(c_size_t) :: traces
    type(c_ptr) :: apexes
    integer(c_size_t) :: apexes_len
    integer(c_size_t) :: samples
    integer(c_size_t) :: slownesses
    integer(c_size_t) :: depth
    integer(c_size_t) :: order
    real(c_double) :: interval
    real(c_double) :: start
    real(c_double) :: min_slowness
    real(c_double) :: max_slowness
    real(c_double) :: tolerance
    real(c_double) :: min_frequency
    real(c_double) :: max_frequency
    integer(c_int) :: moveout
    integer(c_int) :: method
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! What a Radon plan does.
  type, bind(c) :: swt_radon_info
    integer(c_size_t) :: apexes
    integer(c_size_t) :: direct_samples
    integer(c_size_t) :: depth
    integer(c_size_t) :: order
    real(c_double) :: tolerance
    real(c_double) :: measured_error
    integer(c_int) :: method
    integer(c_int) :: data_type
  end type

  ! How to invert a gather. Call `swt_radon_inversion_options_init`, then set whatever differs. Here
  ! a zero is taken as it is, and not for the default.
  type, bind(c) :: swt_radon_inversion_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: iterations
    integer(c_size_t) :: reweightings
    integer(c_size_t) :: reserved
    real(c_double) :: damping
    real(c_double) :: tolerance
    real(c_double) :: multiples_min_slowness
    real(c_double) :: multiples_max_slowness
    real(c_double) :: multiples_start
    integer(c_int) :: kind
    integer(c_int) :: keep_mutes
  end type

  ! What to plan. Call `swt_scattered_options_init`, then set `lmax` and whatever else differs.
  type, bind(c) :: swt_scattered_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmax
    integer(c_size_t) :: mmax
    integer(c_size_t) :: reserved
    real(c_double) :: tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved_code
  end type

  ! What to plan. Call `swt_scattering_options_init`, then set the vertices and the wavelength. The
  ! plan keeps neither array.
  type, bind(c) :: swt_scattering_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: vertices
    integer(c_size_t) :: nvertices
    type(c_ptr) :: curves
    integer(c_size_t) :: ncurves
    integer(c_size_t) :: iterations
    integer(c_size_t) :: memory_budget
    integer(c_size_t) :: threads
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: wavelength
    real(c_double) :: segments_per_wavelength
    real(c_double) :: tolerance
    real(c_double) :: matrix_tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! The size and accuracy of a compressed impedance matrix.
  type, bind(c) :: swt_scattering_info
    integer(c_size_t) :: segments
    integer(c_size_t) :: stored_bytes
    integer(c_size_t) :: max_rank
    real(c_double) :: tolerance
    real(c_double) :: matrix_tolerance
    real(c_double) :: measured_error
  end type

  ! Describes a Schrodinger plan, which keeps no array of the caller's. Call
  ! `swt_schrodinger_options_init`, then set the extents, `spacing`, `hbar` and `step`.
  type, bind(c) :: swt_schrodinger_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: potential
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    real(c_double) :: spacing
    real(c_double) :: hbar
    real(c_double) :: step
    real(c_double) :: coupling
    real(c_double) :: kernel_width
    integer(c_int) :: splitting
    integer(c_int) :: simd
  end type

  ! What to plan. Call `swt_sparse_fourier_options_init`, then set `dim`, `n` and the points. The
  ! plan keeps neither array.
  type, bind(c) :: swt_sparse_fourier_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: sources
    integer(c_size_t) :: nsources
    type(c_ptr) :: targets
    integer(c_size_t) :: ntargets
    integer(c_size_t) :: dim
    integer(c_size_t) :: n
    integer(c_size_t) :: order
    real(c_double) :: tolerance
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! What a sparse Fourier plan does.
  type, bind(c) :: swt_sparse_fourier_info
    integer(c_size_t) :: order
    integer(c_size_t) :: levels
    real(c_double) :: tolerance
    real(c_double) :: measured_error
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
  end type

  ! What a symbol holds, and what it took.
  type, bind(c) :: swt_symbol_info
    integer(c_size_t) :: dim
    integer(c_size_t) :: band
    integer(c_size_t) :: modes
    integer(c_size_t) :: samples
    integer(c_size_t) :: stored_bytes
    real(c_double) :: order
    real(c_double) :: tolerance
    real(c_double) :: measured_error
  end type

  ! Where the values of a symbol lie, as far as samples show.
  type, bind(c) :: swt_ellipticity
    real(c_double) :: angle
    real(c_double) :: shift
    integer(c_int) :: is_elliptic
    integer(c_int) :: reserved
  end type

  ! Describes a symbol, and all that is derived from it. Call `swt_symbol_options_init`, then set
  ! `dim` and `band`.
  type, bind(c) :: swt_symbol_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: dim
    integer(c_size_t) :: band
    integer(c_size_t) :: threads
    real(c_double) :: tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! How to compress. Call `swt_tensor_options_init`, then set whatever differs.
  type, bind(c) :: swt_tensor_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: leaf_size
    integer(c_size_t) :: proxies
    integer(c_size_t) :: threads
    integer(c_size_t) :: memory_budget
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    integer(c_size_t) :: reserved
    real(c_double) :: tolerance
    integer(c_int64_t) :: seed
    integer(c_int) :: simd
    integer(c_int) :: reserved_code
  end type

  ! Describes the medium of `swt_traveltime_f64`. Call `swt_traveltime_options_init`, then set `speed`,
  ! the extents and `spacing`.
  type, bind(c) :: swt_traveltime_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    real(c_double) :: spacing
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! Describes a wave propagator, which does not keep the speed. Call `swt_wave_options_init`, then
  ! set `speed` and `n`. A number left at 0 takes its default.
  type, bind(c) :: swt_wave_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    integer(c_size_t) :: n
    integer(c_size_t) :: band
    integer(c_size_t) :: threads
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: step
    real(c_double) :: tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! What a wave propagator does, and what it takes.
  type, bind(c) :: swt_wave_info
    integer(c_size_t) :: n
    integer(c_size_t) :: band
    integer(c_size_t) :: amplitude_terms
    integer(c_size_t) :: wedges
    integer(c_size_t) :: wedge_terms
    integer(c_size_t) :: stored_bytes
    integer(c_size_t) :: resident_bytes
    real(c_double) :: step
    real(c_double) :: tolerance
    real(c_double) :: measured_error
  end type

  ! The steps that a medium allows.
  type, bind(c) :: swt_wave_steps
    real(c_double) :: caustic
    real(c_double) :: longest_step
    real(c_double) :: usual_step
    integer(c_size_t) :: band
  end type

  ! The bands that some data need, at a tolerance.
  type, bind(c) :: swt_wave_bands
    integer(c_size_t) :: present
    integer(c_size_t) :: one_step
    integer(c_size_t) :: lasting
  end type

  abstract interface
    ! Firmware's response to a defect in the library: log, reset or halt. It should not return.
    subroutine swt_panic_hook() bind(c)
      import
    end subroutine

    ! Writes matrix entries: A(rows[i], cols[j]) goes to block[i + nrows * j], with indices from zero.
    ! It returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. Where
    ! `threads` exceeds 1, several threads call it at once. It may not throw or `longjmp` out.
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

    ! Hears how much of a build is done, from 0 to 1. It returns 0, or anything else to stop the build
    ! with `SWT_ERROR_CANCELLED`. Calls come one at a time, from any of the build's threads.
    function swt_progress(user, done) bind(c)
      import
      type(c_ptr), value :: user
      real(c_double), value :: done
      integer(c_int) :: swt_progress
    end function

    ! `swt_fill_f64` for single precision.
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

    ! `swt_fill_f64` for complex entries.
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

    ! `swt_fill_f64` for complex entries in single precision.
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

    ! Sets `y` to a matrix times `x`, for `fields` vectors that lie one after another. It returns 0,
    ! or anything else to stop the build with `SWT_ERROR_CALLBACK_FAILED`. Calls come one at a time.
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

    ! `swt_product_f64` for single precision.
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

    ! `swt_product_f64` for complex entries.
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

    ! `swt_product_f64` for complex entries in single precision.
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

    ! Writes the phase, in turns, for `nx` targets and `nk` frequencies: that of x_i and k_j goes to
    ! turns[j + nk * i]. Coordinate a of x_i is x[i + nx * a], and that of k_j is k[j + nk * a].
    !
    ! The phase must be homogeneous of degree one in k. Each x lies in the unit cube and no k is zero,
    ! but neither need lie on its grid. The function returns 0, or anything else to stop the call with
    ! `SWT_ERROR_CALLBACK_FAILED`. It may not throw or `longjmp` out.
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

    ! As `swt_fio_phase`, for the amplitude. The points lie on their grids, and include k = 0.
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

    ! Returns the kind of a tile, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
    function swt_tile_classifier(user, row, nrows, col, ncols) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: row
      integer(c_size_t), value :: nrows
      integer(c_size_t), value :: col
      integer(c_size_t), value :: ncols
      integer(c_int) :: swt_tile_classifier
    end function

    ! Receives the tile of `nrows` rows from `row` and `ncols` columns from `col`, counted from zero.
    ! It returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`.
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

    ! Writes a(x, xi) for `nx` points and one whole frequency, which may lie past the band. Coordinate
    ! a of point i is x[i + nx * a].
    !
    ! It returns 0, or anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. Where `threads`
    ! exceeds 1, several threads call it at once. It may not throw or `longjmp` out.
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

  interface
    ! Sets what the bare-metal library calls if one of its internal checks fails, which no argument
    ! should cause. With a null hook, which is the default, or once the hook returns, the failed call
    ! spins for ever. A hosted library never calls the hook: it returns `SWT_ERROR_INTERNAL`.
    subroutine swt_set_panic_hook(hook) bind(c)
      import
      type(c_funptr), value :: hook
    end subroutine

    ! Frees a plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_butterfly_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_butterfly_destroy
    end function

    ! The matrix's rows and columns.
    function swt_butterfly_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_butterfly_shape
    end function

    ! The type of the matrix's entries, which is also that of its vectors.
    function swt_butterfly_data_type(plan, data_type) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: data_type
      integer(c_int) :: swt_butterfly_data_type
    end function

    ! The bytes that the plan stores.
    function swt_butterfly_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_butterfly_stored_bytes
    end function

    ! The scratch that any product with `fields` vectors needs.
    function swt_butterfly_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_butterfly_scratch_bytes
    end function

    ! Sets `y` to the matrix times `x`, for `fields` vectors.
    function swt_butterfly_apply_f64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_f64
    end function

    ! `swt_butterfly_apply_f64` for single precision.
    function swt_butterfly_apply_f32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_float), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_f32
    end function

    ! `swt_butterfly_apply_f64` for complex entries.
    function swt_butterfly_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_c64
    end function

    ! `swt_butterfly_apply_f64` for complex entries in single precision.
    function swt_butterfly_apply_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_c32
    end function

    ! Sets `y` to the transpose times `x`, without conjugation.
    function swt_butterfly_apply_transpose_f64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_transpose_f64
    end function

    ! `swt_butterfly_apply_transpose_f64` for single precision.
    function swt_butterfly_apply_transpose_f32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_float), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_transpose_f32
    end function

    ! `swt_butterfly_apply_transpose_f64` for complex entries.
    function swt_butterfly_apply_transpose_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_transpose_c64
    end function

    ! `swt_butterfly_apply_transpose_f64` for complex entries in single precision.
    function swt_butterfly_apply_transpose_c32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_transpose_c32
    end function

    ! Sets `y` to the conjugate transpose times `x`.
    function swt_butterfly_apply_adjoint_f64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_adjoint_f64
    end function

    ! `swt_butterfly_apply_adjoint_f64` for single precision.
    function swt_butterfly_apply_adjoint_f32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_float), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_adjoint_f32
    end function

    ! `swt_butterfly_apply_adjoint_f64` for complex entries.
    function swt_butterfly_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_adjoint_c64
    end function

    ! `swt_butterfly_apply_adjoint_f64` for complex entries in single precision.
    function swt_butterfly_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_adjoint_c32
    end function

    ! Compresses the matrix whose entries `fill` gives. Free the plan with `swt_butterfly_destroy`.
    ! The plan keeps neither `fill` nor `user`.
    function swt_butterfly_from_entries_f64(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_f64
    end function

    ! `swt_butterfly_from_entries_f64` for single precision.
    function swt_butterfly_from_entries_f32(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_f32
    end function

    ! `swt_butterfly_from_entries_f64` for complex entries.
    function swt_butterfly_from_entries_c64(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_c64
    end function

    ! `swt_butterfly_from_entries_f64` for complex entries in single precision.
    function swt_butterfly_from_entries_c32(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_c32
    end function

    ! Compresses a matrix that is known only by products with it and with its conjugate transpose.
    ! Both callbacks get `user`. Free the plan with `swt_butterfly_destroy`.
    function swt_butterfly_from_products_f64(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_f64
    end function

    ! `swt_butterfly_from_products_f64` for single precision.
    function swt_butterfly_from_products_f32(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_f32
    end function

    ! `swt_butterfly_from_products_f64` for complex entries.
    function swt_butterfly_from_products_c64(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_c64
    end function

    ! `swt_butterfly_from_products_f64` for complex entries in single precision.
    function swt_butterfly_from_products_c32(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_c32
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_butterfly_options_init(options, size) bind(c)
      import
      type(swt_butterfly_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_butterfly_options_init
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_fft_options_init(options, size) bind(c)
      import
      type(swt_fft_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_fft_options_init
    end function

    ! Builds a plan on the heap. Free it with `swt_fft_destroy`.
    function swt_fft_create(options, plan) bind(c)
      import
      type(swt_fft_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fft_create
    end function

    ! Frees a plan. Does nothing for null, or for a plan from `swt_fft_init`.
    function swt_fft_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_fft_destroy
    end function

    ! The bytes of memory that `swt_fft_init` needs for these options.
    function swt_fft_plan_bytes(options, bytes) bind(c)
      import
      type(swt_fft_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fft_plan_bytes
    end function

    ! Builds a plan in `memory`, without a heap. The plan lasts as long as that memory
    ! is neither changed, moved nor freed.
    function swt_fft_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_fft_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fft_init
    end function

    ! The elements of `count` signals, and of their spectra.
    function swt_fft_lengths(plan, count, signal_len, spectrum_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: signal_len
      integer(c_size_t), intent(inout) :: spectrum_len
      integer(c_int) :: swt_fft_lengths
    end function

    ! The scratch that `count` transforms in one call need.
    function swt_fft_scratch_bytes(plan, count, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fft_scratch_bytes
    end function

    ! Transforms `count` complex signals in place. The plan's data type must be this one.
    function swt_fft_transform_c64(plan, direction, count, data, data_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), value :: direction
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: data_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fft_transform_c64
    end function

    ! `swt_fft_transform_c64` for single precision.
    function swt_fft_transform_c32(plan, direction, count, data, data_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), value :: direction
      integer(c_size_t), value :: count
      complex(c_float_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: data_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fft_transform_c32
    end function

    ! Transforms `count` real signals to len / 2 + 1 frequencies each. The plan's data type must be
    ! that of the signals.
    function swt_fft_forward_f64(plan, count, signal, signal_len, spectrum, spectrum_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: signal(*)
      integer(c_size_t), value :: signal_len
      complex(c_double_complex), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fft_forward_f64
    end function

    ! `swt_fft_forward_f64` for single precision.
    function swt_fft_forward_f32(plan, count, signal, signal_len, spectrum, spectrum_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      real(c_float), intent(in) :: signal(*)
      integer(c_size_t), value :: signal_len
      complex(c_float_complex), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fft_forward_f32
    end function

    ! Transforms `count` spectra of len / 2 + 1 frequencies to real signals. The plan's data type
    ! must be that of the signals.
    function swt_fft_backward_f64(plan, count, spectrum, spectrum_len, signal, signal_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(in) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      real(c_double), intent(inout) :: signal(*)
      integer(c_size_t), value :: signal_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fft_backward_f64
    end function

    ! `swt_fft_backward_f64` for single precision.
    function swt_fft_backward_f32(plan, count, spectrum, spectrum_len, signal, signal_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      complex(c_float_complex), intent(in) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      real(c_float), intent(inout) :: signal(*)
      integer(c_size_t), value :: signal_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fft_backward_f32
    end function

    ! Transforms one complex signal in place, without plan or scratch.
    ! `len` is a power of two from 2 to 4096.
    function swt_fft_fixed_c64(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      complex(c_double_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_c64
    end function

    ! `swt_fft_fixed_c64` for single precision.
    function swt_fft_fixed_c32(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      complex(c_float_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_c32
    end function

    ! Transforms one real signal in place, without plan or scratch.
    ! `len` is a power of two from 2 to 4096. The spectrum is packed: frequencies 0 and len / 2, both
    ! real, then the real and imaginary part of each one between.
    function swt_fft_fixed_f64(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      real(c_double), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_f64
    end function

    ! `swt_fft_fixed_f64` for single precision.
    function swt_fft_fixed_f32(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      real(c_float), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_f32
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_fio_options_init(options, size) bind(c)
      import
      type(swt_fio_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_fio_options_init
    end function

    ! Builds a plan on the heap. Free it with `swt_fio_destroy`.
    function swt_fio_create(options, plan) bind(c)
      import
      type(swt_fio_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fio_create
    end function

    ! Frees a plan. Does nothing for null, or for a plan from `swt_fio_init`.
    function swt_fio_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_fio_destroy
    end function

    ! The bytes of memory that `swt_fio_init` needs for these options.
    function swt_fio_plan_bytes(options, bytes) bind(c)
      import
      type(swt_fio_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fio_plan_bytes
    end function

    ! Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
    ! changed, moved nor freed. A microcontroller answers `SWT_ERROR_UNSUPPORTED`.
    function swt_fio_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_fio_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fio_init
    end function

    ! The targets, which are the operator's rows, and the frequencies. Both are n^dim.
    function swt_fio_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_fio_shape
    end function

    ! The scratch that either product needs for this many `fields`.
    function swt_fio_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fio_scratch_bytes
    end function

    ! The method that was chosen, and its measured error. Pass `sizeof *summary` as `size`.
    function swt_fio_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_fio_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_fio_summary
    end function

    ! From a value for each frequency, in `x`, to one for each target, in `y`.
    function swt_fio_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_c64
    end function

    ! `swt_fio_apply_c64` for a plan in single precision.
    function swt_fio_apply_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_c32
    end function

    ! The exact adjoint, from the targets to the frequencies.
    function swt_fio_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_adjoint_c64
    end function

    ! `swt_fio_apply_adjoint_c64` for a plan in single precision.
    function swt_fio_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_adjoint_c32
    end function

    ! The relative l2 error of `y` as the product with `x`, against direct sums at `samples` random
    ! targets of each field. The scratch is that of a product.
    function swt_fio_measure_error_c64(plan, fields, samples, x, x_len, y, y_len, error, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: samples
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(in) :: y(*)
      integer(c_size_t), value :: y_len
      real(c_double), intent(inout) :: error
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_measure_error_c64
    end function

    ! `swt_fio_measure_error_c64` for a plan in single precision.
    function swt_fio_measure_error_c32(plan, fields, samples, x, x_len, y, y_len, error, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: samples
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(in) :: y(*)
      integer(c_size_t), value :: y_len
      real(c_double), intent(inout) :: error
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_measure_error_c32
    end function

    ! Chooses the layers and computes their tables. Free the plan with `swt_green_destroy`.
    function swt_green_create(options, plan) bind(c)
      import
      type(swt_green_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_green_create
    end function

    ! Frees a plan. Does nothing for null.
    function swt_green_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_green_destroy
    end function

    ! `swt_sht_save` for the tables of Green's functions.
    function swt_green_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_green_save
    end function

    ! `swt_sht_load` for the tables of Green's functions.
    function swt_green_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_green_load
    end function

    ! The grid, the layers and the tables' error. Pass `sizeof *summary` as `size`.
    function swt_green_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_green_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_summary
    end function

    ! The `nplanes` planes of secondary sources, as indices from 0 along the last axis.
    function swt_green_planes(plan, planes, planes_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: planes(*)
      integer(c_size_t), value :: planes_len
      integer(c_int) :: swt_green_planes
    end function

    ! The values of one field. An axis of n points has (n - 1) r + 1 at a `refinement` of r.
    function swt_green_field_len(plan, refinement, values) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: refinement
      integer(c_size_t), intent(inout) :: values
      integer(c_int) :: swt_green_field_len
    end function

    ! The outgoing Green's function of a `source`, at each of the angular frequencies `omegas` in turn.
    !
    ! The source is its index from 0 along each axis, which may be a fraction. An elastic field is nine
    ! grids: number 3j + i is the displacement along axis i for a force along axis j. The source's own
    ! tables are computed first, so this call allocates. `report` may be null; otherwise pass
    ! `sizeof *report` as `size`.
    function swt_green_fields_c64(plan, options, source, source_len, omegas, omegas_len, values, &
        values_len, report, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_green_field_options), intent(in) :: options
      real(c_double), intent(in) :: source(*)
      integer(c_size_t), value :: source_len
      real(c_double), intent(in) :: omegas(*)
      integer(c_size_t), value :: omegas_len
      complex(c_double_complex), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      type(swt_green_report), intent(inout) :: report
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_fields_c64
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_green_options_init(options, size) bind(c)
      import
      type(swt_green_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_options_init
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_green_field_options_init(options, size) bind(c)
      import
      type(swt_green_field_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_field_options_init
    end function

    ! What `swt_helmholtz_create` would make, found without factoring and whatever the budget. Pass
    ! `sizeof *summary` as `size`.
    function swt_helmholtz_estimate(options, summary, size) bind(c)
      import
      type(swt_helmholtz_options), intent(in) :: options
      type(swt_helmholtz_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_helmholtz_estimate
    end function

    ! Factors, once for any number of sources. Free the plan with `swt_helmholtz_destroy`.
    function swt_helmholtz_create(options, plan) bind(c)
      import
      type(swt_helmholtz_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_helmholtz_create
    end function

    ! Frees a plan. Does nothing for null.
    function swt_helmholtz_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_helmholtz_destroy
    end function

    ! The method and its sizes. Pass `sizeof *summary` as `size`.
    function swt_helmholtz_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_helmholtz_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_helmholtz_summary
    end function

    ! The elements of so many sources, and of their fields, which are as many.
    function swt_helmholtz_lengths(plan, fields, f_len, u_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: f_len
      integer(c_size_t), intent(inout) :: u_len
      integer(c_int) :: swt_helmholtz_lengths
    end function

    ! The scratch for so many `fields`. It grows with them only up to the plan's threads.
    function swt_helmholtz_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_helmholtz_scratch_bytes
    end function

    ! Finds the field `u` of each source in `f`, and fills one of the `reports` for each.
    !
    ! Each field has `history_len / fields` entries of `history`, which may be none. They get the
    ! relative residual after every iteration that they have room for, and then zeros.
    ! With `SWT_ERROR_NOT_CONVERGED` all is still written, and each report has the true residual.
    function swt_helmholtz_solve_c64(plan, fields, f, f_len, u, u_len, reports, reports_len, &
        history, history_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: f(*)
      integer(c_size_t), value :: f_len
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      type(swt_convergence), intent(inout) :: reports(*)
      integer(c_size_t), value :: reports_len
      real(c_double), intent(inout) :: history(*)
      integer(c_size_t), value :: history_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_helmholtz_solve_c64
    end function

    ! `swt_helmholtz_solve_c64`, from `incident` fields of the background speed to the fields that the
    ! medium scatters. Their sums are the total fields.
    function swt_helmholtz_scatter_c64(plan, fields, incident, incident_len, scattered, &
        scattered_len, reports, reports_len, history, history_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: incident(*)
      integer(c_size_t), value :: incident_len
      complex(c_double_complex), intent(inout) :: scattered(*)
      integer(c_size_t), value :: scattered_len
      type(swt_convergence), intent(inout) :: reports(*)
      integer(c_size_t), value :: reports_len
      real(c_double), intent(inout) :: history(*)
      integer(c_size_t), value :: history_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_helmholtz_scatter_c64
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_helmholtz_options_init(options, size) bind(c)
      import
      type(swt_helmholtz_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_helmholtz_options_init
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_id_options_init(options, size) bind(c)
      import
      type(swt_id_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_id_options_init
    end function

    ! The length of `interpolation` that serves every rank that can come out, and the bytes of
    ! scratch, for a `rows` by `cols` matrix of `data_type`.
    function swt_id_sizes(rows, cols, data_type, options, interpolation_len, scratch_bytes) &
        bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      integer(c_int), value :: data_type
      type(swt_id_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: interpolation_len
      integer(c_size_t), intent(inout) :: scratch_bytes
      integer(c_int) :: swt_id_sizes
    end function

    ! Decomposes A(i, j) = matrix[i + leading * j]. By columns, `order` becomes a permutation of 0 to
    ! cols - 1 that starts with the k = rank columns of the skeleton, and column order[k + j] is
    ! nearly the sum over i of column order[i] times interpolation[i + k * j]. By rows, read "row" for
    ! "column".
    function swt_id_of_matrix_f64(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      real(c_double), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_double), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_f64
    end function

    ! `swt_id_of_matrix_f64` for single precision.
    function swt_id_of_matrix_f32(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      real(c_float), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_float), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_f32
    end function

    ! `swt_id_of_matrix_f64` for complex entries.
    function swt_id_of_matrix_c64(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      complex(c_double_complex), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_double_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_c64
    end function

    ! `swt_id_of_matrix_f64` for complex entries in single precision.
    function swt_id_of_matrix_c32(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      complex(c_float_complex), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_float_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_c32
    end function

    ! `swt_id_of_matrix_f64` for a matrix whose blocks `fill` writes, on the calling thread.
    ! `SWT_ID_SAMPLED` asks for the fewest entries.
    function swt_id_of_entries_f64(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_double), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_f64
    end function

    ! `swt_id_of_entries_f64` for single precision.
    function swt_id_of_entries_f32(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_float), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_f32
    end function

    ! `swt_id_of_entries_f64` for complex entries.
    function swt_id_of_entries_c64(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_double_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_c64
    end function

    ! `swt_id_of_entries_f64` for complex entries in single precision.
    function swt_id_of_entries_c32(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_float_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_c32
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_legendre_options_init(options, size) bind(c)
      import
      type(swt_legendre_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_legendre_options_init
    end function

    ! Builds a plan on the heap. Free it with `swt_legendre_destroy`.
    function swt_legendre_create(options, plan) bind(c)
      import
      type(swt_legendre_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_create
    end function

    ! Frees a plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_legendre_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_legendre_destroy
    end function

    ! The bytes of memory that `swt_legendre_init` needs for these options.
    function swt_legendre_plan_bytes(options, bytes) bind(c)
      import
      type(swt_legendre_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_plan_bytes
    end function

    ! Builds a recurrence plan in `memory`, without a heap. The plan lasts as long as that memory is
    ! neither changed, moved nor freed.
    function swt_legendre_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_legendre_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_init
    end function

    ! The plan's largest degree, and its order.
    function swt_legendre_degrees(plan, lmax, m) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: lmax
      integer(c_size_t), intent(inout) :: m
      integer(c_int) :: swt_legendre_degrees
    end function

    ! The coefficients and the values that `fields` fields have in all.
    function swt_legendre_lengths(plan, fields, coeffs_len, values_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: values_len
      integer(c_int) :: swt_legendre_lengths
    end function

    ! The bytes that the plan stores.
    function swt_legendre_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_stored_bytes
    end function

    ! The scratch that either transform of `fields` fields needs, in either precision.
    function swt_legendre_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_scratch_bytes
    end function

    ! Evaluates coefficients at the nodes.
    function swt_legendre_synthesis_f64(plan, fields, coeffs, coeffs_len, values, values_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_synthesis_f64
    end function

    ! `swt_legendre_synthesis_f64` for single precision.
    function swt_legendre_synthesis_f32(plan, fields, coeffs, coeffs_len, values, values_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_synthesis_f32
    end function

    ! Finds the coefficients of values at the nodes by quadrature; the inverse of synthesis.
    function swt_legendre_analysis_f64(plan, fields, values, values_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_analysis_f64
    end function

    ! `swt_legendre_analysis_f64` for single precision.
    function swt_legendre_analysis_f32(plan, fields, values, values_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_analysis_f32
    end function

    ! Builds this rank's part of a plan; collective. `comm` is a Fortran handle, which is duplicated.
    ! In C, call `swt_mpi_sht_create` of swallowtail_mpi.h. `threads`, `simd`, `memory_budget` and
    ! `progress` are each rank's own. Unsupported if the library was built without MPI.
    function swt_mpi_sht_create_f(options, comm, plan) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      integer(c_int), value :: comm
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_mpi_sht_create_f
    end function

    ! Frees a plan; collective, unless MPI has been finalised. Does nothing for null.
    function swt_mpi_sht_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_mpi_sht_destroy
    end function

    ! For a rank that has failed by itself: takes the place of the plan's next transform, which then
    ! returns this `cause` on all ranks instead of waiting. `SWT_OK` counts as an invalid argument.
    function swt_mpi_sht_withdraw(plan, cause) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), value :: cause
      integer(c_int) :: swt_mpi_sht_withdraw
    end function

    ! How many orders and rings this rank has.
    function swt_mpi_sht_counts(plan, orders, rings) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: orders
      integer(c_size_t), intent(inout) :: rings
      integer(c_int) :: swt_mpi_sht_counts
    end function

    ! This rank's orders m, rising. A field holds one after another, each from degree m to lmax.
    function swt_mpi_sht_orders(plan, orders, orders_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int32_t), intent(inout) :: orders(*)
      integer(c_size_t), value :: orders_len
      integer(c_int) :: swt_mpi_sht_orders
    end function

    ! The places of this rank's rings among those of the whole grid, counted from zero and rising.
    function swt_mpi_sht_ring_numbers(plan, numbers, numbers_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int32_t), intent(inout) :: numbers(*)
      integer(c_size_t), value :: numbers_len
      integer(c_int) :: swt_mpi_sht_ring_numbers
    end function

    ! `swt_sht_rings` for this rank's rings.
    function swt_mpi_sht_rings(plan, colatitudes, colatitudes_len, points, points_len, phi0, &
        phi0_len, weights, weights_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      integer(c_int32_t), intent(inout) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: phi0(*)
      integer(c_size_t), value :: phi0_len
      real(c_double), intent(inout) :: weights(*)
      integer(c_size_t), value :: weights_len
      integer(c_int) :: swt_mpi_sht_rings
    end function

    ! The reals that this rank's coefficients and grids of these `fields` span.
    function swt_mpi_sht_lengths(plan, fields, coeffs_len, grid_len) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: grid_len
      integer(c_int) :: swt_mpi_sht_lengths
    end function

    ! The scratch that any transform of these `fields` needs on this rank, in either precision.
    function swt_mpi_sht_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_mpi_sht_scratch_bytes
    end function

    ! The bytes that this rank holds of the plan.
    function swt_mpi_sht_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_mpi_sht_stored_bytes
    end function

    ! Evaluates the coefficients of these `fields` on the grid; collective. Lengths count reals.
    ! Complex fields and spins above 2 are unsupported.
    function swt_mpi_sht_synthesis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_synthesis_f64
    end function

    ! `swt_mpi_sht_synthesis_f64` for single precision.
    function swt_mpi_sht_synthesis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_synthesis_f32
    end function

    ! Finds the coefficients by quadrature; collective. On a grid without an exact rule it is
    ! unsupported unless `iterations` is 0.
    function swt_mpi_sht_analysis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_analysis_f64
    end function

    ! `swt_mpi_sht_analysis_f64` for single precision.
    function swt_mpi_sht_analysis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_analysis_f32
    end function

    ! The adjoint of synthesis; collective.
    function swt_mpi_sht_adjoint_synthesis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_synthesis_f64
    end function

    ! `swt_mpi_sht_adjoint_synthesis_f64` for single precision.
    function swt_mpi_sht_adjoint_synthesis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_synthesis_f32
    end function

    ! The adjoint of analysis; collective.
    function swt_mpi_sht_adjoint_analysis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_analysis_f64
    end function

    ! `swt_mpi_sht_adjoint_analysis_f64` for single precision.
    function swt_mpi_sht_adjoint_analysis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_analysis_f32
    end function

    ! Tiles a `rows` by `cols` matrix exactly once. From nearly square blocks, it splits 2 x 2 each
    ! that `classify` calls `SWT_TILE_CROSSING`, until one of its sides is at most `min_size`.
    function swt_partition_by_classifier(rows, cols, min_size, classify, visit, user) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      integer(c_size_t), value :: min_size
      type(c_funptr), value :: classify
      type(c_funptr), value :: visit
      type(c_ptr), value :: user
      integer(c_int) :: swt_partition_by_classifier
    end function

    ! Tiles the associated Legendre matrix of order `m` along its turning points. Row i is the ring
    ! with sin(theta) = sines[i]; these rise or fall throughout. Column j has degree
    ! first_degree + j * degree_step.
    function swt_partition_by_turning_point(m, sines, sines_len, first_degree, degree_step, cols, &
        min_size, visit, user) bind(c)
      import
      integer(c_size_t), value :: m
      real(c_double), intent(in) :: sines(*)
      integer(c_size_t), value :: sines_len
      integer(c_size_t), value :: first_degree
      integer(c_size_t), value :: degree_step
      integer(c_size_t), value :: cols
      integer(c_size_t), value :: min_size
      type(c_funptr), value :: visit
      type(c_ptr), value :: user
      integer(c_int) :: swt_partition_by_turning_point
    end function

    ! Tiles the Legendre matrix of order 0 where Stieltjes's expansion holds. The arguments are those
    ! of `swt_partition_by_turning_point`.
    function swt_partition_by_stieltjes(sines, sines_len, first_degree, degree_step, cols, &
        min_size, visit, user) bind(c)
      import
      real(c_double), intent(in) :: sines(*)
      integer(c_size_t), value :: sines_len
      integer(c_size_t), value :: first_degree
      integer(c_size_t), value :: degree_step
      integer(c_size_t), value :: cols
      integer(c_size_t), value :: min_size
      type(c_funptr), value :: visit
      type(c_ptr), value :: user
      integer(c_int) :: swt_partition_by_stieltjes
    end function

    ! The mmax + 1 choices that a plan with these options makes, without building it. Pass
    ! `sizeof *choices` as `size`. Bytes are estimates, so the plan may leave out a last few orders to
    ! keep its budget.
    function swt_sht_explain(options, choices, choices_len, size) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      type(swt_order_choice), intent(inout) :: choices(*)
      integer(c_size_t), value :: choices_len
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_explain
    end function

    ! Sets every option to its default. `size` is `sizeof *options`.
    function swt_point_options_init(options, size) bind(c)
      import
      type(swt_point_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_point_options_init
    end function

    ! The value and the gradient of a series at `count` points, with no plan and no scratch.
    !
    ! A point is three numbers: r, the colatitude from 0 to pi, and the longitude in radians. A
    ! gradient is three too: up, south and east, per unit of r. At a pole or the centre these are the
    ! limits along the given angles.
    function swt_point_spherical_f64(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_spherical_f64
    end function

    ! `swt_point_spherical_f64` for single precision. It does no arithmetic in double precision.
    function swt_point_spherical_f32(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_float), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_spherical_f32
    end function

    ! As `swt_point_spherical_f64`, on the options' ellipsoid.
    !
    ! A point is a geodetic latitude and a longitude in degrees, then a height in the ellipsoid's
    ! unit, which must be that of `radius` too. A gradient points north, east and down.
    function swt_point_geodetic_f64(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_geodetic_f64
    end function

    ! `swt_point_geodetic_f64` for single precision. It does no arithmetic in double precision.
    function swt_point_geodetic_f32(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_float), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_geodetic_f32
    end function

    ! The `n` Gauss-Legendre nodes, as cos(theta) from north to south, and their weights, which sum
    ! to 2.
    function swt_gauss_legendre(n, nodes, nodes_len, weights, weights_len) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: nodes(*)
      integer(c_size_t), value :: nodes_len
      real(c_double), intent(inout) :: weights(*)
      integer(c_size_t), value :: weights_len
      integer(c_int) :: swt_gauss_legendre
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_radon_options_init(options, size) bind(c)
      import
      type(swt_radon_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_radon_options_init
    end function

    ! Builds a plan on the heap. Free it with `swt_radon_destroy`.
    function swt_radon_create(options, plan) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_radon_create
    end function

    ! Frees a plan. Does nothing for null, or for a plan from `swt_radon_init`.
    function swt_radon_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_radon_destroy
    end function

    ! The bytes of memory that `swt_radon_init` needs for these options.
    function swt_radon_plan_bytes(options, bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_plan_bytes
    end function

    ! Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
    ! changed, moved nor freed. If the method is the butterfly and none meets the tolerance, the call
    ! is refused after it has used `memory` as scratch.
    function swt_radon_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_radon_init
    end function

    ! The traces in a gather, and the samples in each.
    function swt_radon_gather_shape(plan, traces, samples) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: traces
      integer(c_size_t), intent(inout) :: samples
      integer(c_int) :: swt_radon_gather_shape
    end function

    ! The rows in a panel, one for each apex and p, and the samples in each.
    function swt_radon_panel_shape(plan, rows, samples) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: samples
      integer(c_int) :: swt_radon_panel_shape
    end function

    ! The elements of `fields` gathers, and of their panels.
    function swt_radon_lengths(plan, fields, gather_len, panel_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: gather_len
      integer(c_size_t), intent(inout) :: panel_len
      integer(c_int) :: swt_radon_lengths
    end function

    ! The method that was chosen. Pass `sizeof *summary` as `size`.
    function swt_radon_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_radon_summary
    end function

    ! The scratch that finding the band of traces of this `data_type` needs.
    function swt_radon_band_scratch_bytes(options, data_type, bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_int), value :: data_type
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_band_scratch_bytes
    end function

    ! Sets the two values of `band` to the `min_frequency` and `max_frequency` that a scan of `count`
    ! traces needs. Of the options, `samples`, `interval` and `tolerance` must be set.
    function swt_radon_signal_band_f64(options, count, traces, traces_len, band, band_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: traces(*)
      integer(c_size_t), value :: traces_len
      real(c_double), intent(inout) :: band(*)
      integer(c_size_t), value :: band_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_signal_band_f64
    end function

    ! `swt_radon_signal_band_f64` for single precision.
    function swt_radon_signal_band_f32(options, count, traces, traces_len, band, band_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_size_t), value :: count
      real(c_float), intent(in) :: traces(*)
      integer(c_size_t), value :: traces_len
      real(c_double), intent(inout) :: band(*)
      integer(c_size_t), value :: band_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_signal_band_f32
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_radon_inversion_options_init(options, size) bind(c)
      import
      type(swt_radon_inversion_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_radon_inversion_options_init
    end function

    ! The scratch that inversion and demultiple need with these options.
    function swt_radon_inversion_scratch_bytes(plan, options, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_inversion_scratch_bytes
    end function

    ! Finds a panel from which modelling gives back one gather, whose samples must be finite. Running
    ! out of iterations is usual, and no error.
    function swt_radon_invert_f64(plan, options, gather, gather_len, panel, panel_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_invert_f64
    end function

    ! `swt_radon_invert_f64` for single precision.
    function swt_radon_invert_f32(plan, options, gather, gather_len, panel, panel_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_invert_f32
    end function

    ! Inverts one gather into `panel`, models the part that holds the multiples, and subtracts that
    ! from the gather, which leaves the `primaries`.
    function swt_radon_demultiple_f64(plan, options, gather, gather_len, primaries, primaries_len, &
        panel, panel_len, report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: primaries(*)
      integer(c_size_t), value :: primaries_len
      real(c_double), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_demultiple_f64
    end function

    ! `swt_radon_demultiple_f64` for single precision.
    function swt_radon_demultiple_f32(plan, options, gather, gather_len, primaries, primaries_len, &
        panel, panel_len, report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: primaries(*)
      integer(c_size_t), value :: primaries_len
      real(c_float), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_demultiple_f32
    end function

    ! The scratch that scanning or modelling `fields` gathers needs.
    function swt_radon_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_scratch_bytes
    end function

    ! Sums each gather along every curve, with no weights. The plan's data type must be this one.
    function swt_radon_scan_f64(plan, fields, gather, gather_len, panel, panel_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_scan_f64
    end function

    ! `swt_radon_scan_f64` for single precision.
    function swt_radon_scan_f32(plan, fields, gather, gather_len, panel, panel_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_scan_f32
    end function

    ! Spreads each panel along its curves: the exact adjoint of `swt_radon_scan_f64`.
    function swt_radon_model_f64(plan, fields, panel, panel_len, gather, gather_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: panel(*)
      integer(c_size_t), value :: panel_len
      real(c_double), intent(inout) :: gather(*)
      integer(c_size_t), value :: gather_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_model_f64
    end function

    ! `swt_radon_model_f64` for single precision.
    function swt_radon_model_f32(plan, fields, panel, panel_len, gather, gather_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: panel(*)
      integer(c_size_t), value :: panel_len
      real(c_float), intent(inout) :: gather(*)
      integer(c_size_t), value :: gather_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_model_f32
    end function

    ! The full text of this thread's last refusal: the argument, its value and what would work, or what
    ! went wrong inside. It is empty before the first, and a call that succeeds leaves it alone. The
    ! pointer lasts as long as the thread, and the next refusal overwrites the text.
    function swt_last_error_message() bind(c)
      import
      type(c_ptr) :: swt_last_error_message
    end function

    ! Replaces the text that `swt_last_error_message` gives on this thread, for a binding that makes
    ! checks of its own, as the Fortran module does. Up to 511 bytes are copied; null clears the text.
    ! A library without a heap keeps no text, and ignores the call.
    subroutine swt_set_last_error_message(text) bind(c)
      import
      character(kind=c_char), intent(in) :: text(*)
    end subroutine

    ! The coefficients that `fields` fields have in all, before and after rotation.
    function swt_rotation_lengths(lmax, mmax, fields, coeffs_len, rotated_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: rotated_len
      integer(c_int) :: swt_rotation_lengths
    end function

    ! The scratch that rotation needs, in either precision and for any number of fields.
    function swt_rotation_scratch_bytes(lmax, bytes) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_rotation_scratch_bytes
    end function

    ! Turns each field by `psi` about z, then `theta` about y, then `phi` about z. The axes are fixed,
    ! and the turns are right-handed and in radians.
    !
    ! Coefficients are laid out as in `swt_sht` by default, and `mmax` may be `SWT_ALL_ORDERS`. Rotation
    ! mixes orders, so `rotated` receives all up to `lmax`.
    function swt_rotation_apply_f64(lmax, mmax, psi, theta, phi, fields, coeffs, coeffs_len, &
        rotated, rotated_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: psi
      real(c_double), value :: theta
      real(c_double), value :: phi
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_double_complex), intent(inout) :: rotated(*)
      integer(c_size_t), value :: rotated_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_rotation_apply_f64
    end function

    ! `swt_rotation_apply_f64` for single precision.
    function swt_rotation_apply_f32(lmax, mmax, psi, theta, phi, fields, coeffs, coeffs_len, &
        rotated, rotated_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: psi
      real(c_double), value :: theta
      real(c_double), value :: phi
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_float_complex), intent(inout) :: rotated(*)
      integer(c_size_t), value :: rotated_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_rotation_apply_f32
    end function

    ! Writes the plan to a file, which appears whole or not at all: after a failure an older file is
    ! as it was. A plan from `swt_sht_init` has no image to save.
    function swt_sht_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_sht_save
    end function

    ! Reads and validates a saved plan. Free it with `swt_sht_destroy`.
    function swt_sht_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_load
    end function

    ! `swt_sht_save` for a Legendre transform.
    function swt_legendre_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_legendre_save
    end function

    ! `swt_sht_load` for a Legendre transform.
    function swt_legendre_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_load
    end function

    ! `swt_sht_save` for a butterfly of any data type.
    function swt_butterfly_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_butterfly_save
    end function

    ! `swt_sht_load` for a butterfly of any data type.
    function swt_butterfly_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_load
    end function

    ! `swt_sht_save` for a tensor butterfly of either precision.
    function swt_tensor_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_tensor_save
    end function

    ! `swt_sht_load` for a tensor butterfly of either precision.
    function swt_tensor_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_load
    end function

    ! The bytes that saving writes, which last as long as the plan. A plan from `swt_sht_init` has
    ! none.
    function swt_sht_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_sht_image
    end function

    ! Validates an `image`, aligned to 8 bytes, and makes a plan that uses it without a copy. The
    ! image must outlast the plan, unchanged. Free the plan with `swt_sht_destroy`.
    function swt_sht_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_create_from_image
    end function

    ! The bytes of memory that `swt_sht_init_from_image` needs beside the image.
    function swt_sht_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_image_plan_bytes
    end function

    ! `swt_sht_create_from_image` without a heap, for one thread. The plan lasts as long as the image
    ! and `memory` are neither changed, moved nor freed.
    function swt_sht_init_from_image(image, image_bytes, options, memory, memory_bytes, plan) &
        bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_init_from_image
    end function

    ! `swt_sht_image` for a Legendre transform.
    function swt_legendre_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_legendre_image
    end function

    ! `swt_sht_create_from_image` for a Legendre transform.
    function swt_legendre_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_create_from_image
    end function

    ! The bytes of memory that `swt_legendre_init_from_image` needs beside the image.
    function swt_legendre_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_image_plan_bytes
    end function

    ! `swt_sht_init_from_image` for a Legendre transform.
    function swt_legendre_init_from_image(image, image_bytes, options, memory, memory_bytes, plan) &
        bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_init_from_image
    end function

    ! `swt_sht_image` for a butterfly of any data type.
    function swt_butterfly_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_butterfly_image
    end function

    ! `swt_sht_create_from_image` for a butterfly of any data type.
    function swt_butterfly_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_create_from_image
    end function

    ! The bytes of memory that `swt_butterfly_init_from_image` needs beside the image.
    function swt_butterfly_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_butterfly_image_plan_bytes
    end function

    ! `swt_sht_init_from_image` for a butterfly of any data type.
    function swt_butterfly_init_from_image(image, image_bytes, options, memory, memory_bytes, &
        plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_init_from_image
    end function

    ! `swt_sht_image` for a tensor butterfly of either precision.
    function swt_tensor_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_tensor_image
    end function

    ! `swt_sht_create_from_image` for a tensor butterfly of either precision.
    function swt_tensor_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_create_from_image
    end function

    ! The bytes of memory that `swt_tensor_init_from_image` needs beside the image.
    function swt_tensor_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_tensor_image_plan_bytes
    end function

    ! `swt_sht_init_from_image` for a tensor butterfly of either precision.
    function swt_tensor_init_from_image(image, image_bytes, options, memory, memory_bytes, plan) &
        bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_init_from_image
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_open_options_init(options, size) bind(c)
      import
      type(swt_open_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_open_options_init
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_scattered_options_init(options, size) bind(c)
      import
      type(swt_scattered_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_scattered_options_init
    end function

    ! Builds a plan on the heap. Free it with `swt_scattered_destroy`.
    function swt_scattered_create(options, plan) bind(c)
      import
      type(swt_scattered_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_scattered_create
    end function

    ! Frees a plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_scattered_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_scattered_destroy
    end function

    ! The bytes of memory that `swt_scattered_init` needs for these options.
    function swt_scattered_plan_bytes(options, bytes) bind(c)
      import
      type(swt_scattered_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattered_plan_bytes
    end function

    ! Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
    ! changed, moved nor freed.
    function swt_scattered_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_scattered_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_scattered_init
    end function

    ! The complex coefficients that `fields` fields have in all.
    function swt_scattered_lengths(plan, fields, coeffs_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_int) :: swt_scattered_lengths
    end function

    ! The scratch that either transform needs, in either precision, for any number of fields and points.
    function swt_scattered_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattered_scratch_bytes
    end function

    ! Evaluates each field at the same `npoints` points: colatitudes from 0 to pi, and any finite
    ! longitudes, in radians. Imaginary parts at m = 0 are ignored.
    function swt_scattered_synthesis_f64(plan, fields, npoints, coeffs, coeffs_len, colatitudes, &
        colatitudes_len, longitudes, longitudes_len, values, values_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_synthesis_f64
    end function

    ! `swt_scattered_synthesis_f64` for single precision.
    function swt_scattered_synthesis_f32(plan, fields, npoints, coeffs, coeffs_len, colatitudes, &
        colatitudes_len, longitudes, longitudes_len, values, values_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_synthesis_f32
    end function

    ! For each field, the sums over the points of its values times conj(Y_lm): the adjoint of
    ! `swt_scattered_synthesis_f64`, to rounding.
    function swt_scattered_adjoint_synthesis_f64(plan, fields, npoints, values, values_len, &
        colatitudes, colatitudes_len, longitudes, longitudes_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_adjoint_synthesis_f64
    end function

    ! `swt_scattered_adjoint_synthesis_f64` for single precision.
    function swt_scattered_adjoint_synthesis_f32(plan, fields, npoints, values, values_len, &
        colatitudes, colatitudes_len, longitudes, longitudes_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      real(c_float), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_adjoint_synthesis_f32
    end function

    ! Compresses the impedance matrix. Free the plan with `swt_scattering_destroy`.
    function swt_scattering_create(options, plan) bind(c)
      import
      type(swt_scattering_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_scattering_create
    end function

    ! Frees a plan. Does nothing for null.
    function swt_scattering_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_scattering_destroy
    end function

    ! The matrix's rows and columns. Both count the segments, after any subdivision.
    function swt_scattering_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_scattering_shape
    end function

    ! The matrix's size and measured error. Pass `sizeof *summary` as `size`.
    function swt_scattering_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_scattering_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_scattering_summary
    end function

    ! Where each current flows: x and y of its segment's midpoint, and that segment's length.
    function swt_scattering_segments_f64(plan, midpoints, midpoints_len, lengths, lengths_len) &
        bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: midpoints(*)
      integer(c_size_t), value :: midpoints_len
      real(c_double), intent(inout) :: lengths(*)
      integer(c_size_t), value :: lengths_len
      integer(c_int) :: swt_scattering_segments_f64
    end function

    ! The scratch that either product needs for this many `fields`.
    function swt_scattering_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattering_scratch_bytes
    end function

    ! The impedance matrix: from currents, in `x`, to the incident field that drives them, in `y`.
    function swt_scattering_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattering_apply_c64
    end function

    ! The exact adjoint of `swt_scattering_apply_c64`.
    function swt_scattering_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattering_apply_adjoint_c64
    end function

    ! The scratch that a solve needs. It is enough for the products too.
    function swt_scattering_solve_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattering_solve_scratch_bytes
    end function

    ! Finds the `currents` that an `incident` field, given at the midpoints, drives. With
    ! `SWT_ERROR_NOT_CONVERGED` it still writes the best currents found, and their `report`.
    function swt_scattering_solve_c64(plan, incident, incident_len, currents, currents_len, &
        report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: incident(*)
      integer(c_size_t), value :: incident_len
      complex(c_double_complex), intent(inout) :: currents(*)
      integer(c_size_t), value :: currents_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattering_solve_c64
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_scattering_options_init(options, size) bind(c)
      import
      type(swt_scattering_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_scattering_options_init
    end function

    ! Writes, at the midpoints, the plane wave exp(i k (x cos phi + y sin phi)). It comes from the
    ! `angle` phi, in radians anticlockwise from the x axis.
    function swt_scattering_plane_wave_c64(plan, angle, incident, incident_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), value :: angle
      complex(c_double_complex), intent(inout) :: incident(*)
      integer(c_size_t), value :: incident_len
      integer(c_int) :: swt_scattering_plane_wave_c64
    end function

    ! The `pattern` F at `count` `angles`, in radians. Far away, the scattered field is
    ! F sqrt(2 i / (pi k r)) exp(-i k r).
    function swt_scattering_far_field_c64(plan, currents, currents_len, count, angles, angles_len, &
        pattern, pattern_len) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: currents(*)
      integer(c_size_t), value :: currents_len
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: angles(*)
      integer(c_size_t), value :: angles_len
      complex(c_double_complex), intent(inout) :: pattern(*)
      integer(c_size_t), value :: pattern_len
      integer(c_int) :: swt_scattering_far_field_c64
    end function

    ! The radar cross-section 4 |F|^2 / k at `count` `angles`, for an incident plane wave of unit
    ! amplitude. In the plane it is a width, in the vertices' unit.
    function swt_scattering_cross_section_c64(plan, currents, currents_len, count, angles, &
        angles_len, widths, widths_len) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: currents(*)
      integer(c_size_t), value :: currents_len
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: angles(*)
      integer(c_size_t), value :: angles_len
      real(c_double), intent(inout) :: widths(*)
      integer(c_size_t), value :: widths_len
      integer(c_int) :: swt_scattering_cross_section_c64
    end function

    ! The scattered field at `count` `points`, x and y of each, by a direct sum over the segments.
    function swt_scattering_near_field_c64(plan, currents, currents_len, count, points, &
        points_len, values, values_len) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: currents(*)
      integer(c_size_t), value :: currents_len
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      complex(c_double_complex), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int) :: swt_scattering_near_field_c64
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_schrodinger_options_init(options, size) bind(c)
      import
      type(swt_schrodinger_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_schrodinger_options_init
    end function

    ! The time that a step must exceed, for the grid to resolve its Green's function.
    function swt_schrodinger_least_step(options, least) bind(c)
      import
      type(swt_schrodinger_options), intent(in) :: options
      real(c_double), intent(inout) :: least
      integer(c_int) :: swt_schrodinger_least_step
    end function

    ! Plans the step. Free the plan with `swt_schrodinger_destroy`.
    function swt_schrodinger_create(options, plan) bind(c)
      import
      type(swt_schrodinger_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_schrodinger_create
    end function

    ! Frees a plan. Does nothing for null.
    function swt_schrodinger_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_schrodinger_destroy
    end function

    ! The points of a state.
    function swt_schrodinger_lengths(plan, state_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: state_len
      integer(c_int) :: swt_schrodinger_lengths
    end function

    ! The scratch for any number of steps.
    function swt_schrodinger_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_schrodinger_scratch_bytes
    end function

    ! Takes so many `steps` of the `state`, in place and without allocating. `masses` gets the integral
    ! of |U|^2 at the start and after each step, as far as it has room; its length may be 0.
    function swt_schrodinger_advance_c64(plan, steps, state, state_len, masses, masses_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: steps
      complex(c_double_complex), intent(inout) :: state(*)
      integer(c_size_t), value :: state_len
      real(c_double), intent(inout) :: masses(*)
      integer(c_size_t), value :: masses_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_schrodinger_advance_c64
    end function

    ! The widest instruction set that this processor has, which plans use by default.
    function swt_simd_best() bind(c)
      import
      integer(c_int) :: swt_simd_best
    end function

    ! 1 if a plan can use `simd` on this processor, else 0.
    function swt_simd_available(simd) bind(c)
      import
      integer(c_int), value :: simd
      integer(c_int) :: swt_simd_available
    end function

    ! The name of an instruction set, or "unknown". The text is static.
    function swt_simd_name(simd) bind(c)
      import
      integer(c_int), value :: simd
      type(c_ptr) :: swt_simd_name
    end function

    ! Plans, applies and frees in one call. `k` and `x` hold `dim` coordinates for each source and
    ! target, `f` and `u` one value. A `tolerance` of 0 means the best accuracy.
    function swt_sparse_fourier_c64(dim, n, nsources, k, f, ntargets, x, tolerance, u) bind(c)
      import
      integer(c_size_t), value :: dim
      integer(c_size_t), value :: n
      integer(c_size_t), value :: nsources
      real(c_double), intent(in) :: k(*)
      complex(c_double_complex), intent(in) :: f(*)
      integer(c_size_t), value :: ntargets
      real(c_double), intent(in) :: x(*)
      real(c_double), value :: tolerance
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_int) :: swt_sparse_fourier_c64
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_sparse_fourier_options_init(options, size) bind(c)
      import
      type(swt_sparse_fourier_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sparse_fourier_options_init
    end function

    ! Builds a plan on the heap. Free it with `swt_sparse_fourier_destroy`.
    function swt_sparse_fourier_create(options, plan) bind(c)
      import
      type(swt_sparse_fourier_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sparse_fourier_create
    end function

    ! Frees a plan. Does nothing for null, or for a plan from `swt_sparse_fourier_init`.
    function swt_sparse_fourier_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_sparse_fourier_destroy
    end function

    ! The bytes of memory that `swt_sparse_fourier_init` needs for these options.
    function swt_sparse_fourier_plan_bytes(options, bytes) bind(c)
      import
      type(swt_sparse_fourier_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sparse_fourier_plan_bytes
    end function

    ! Builds a plan in `memory`, without a heap. The plan lasts as long as that memory is neither
    ! changed, moved nor freed.
    function swt_sparse_fourier_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_sparse_fourier_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sparse_fourier_init
    end function

    ! The targets, which are the operator's rows, and the sources.
    function swt_sparse_fourier_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_sparse_fourier_shape
    end function

    ! The scratch that either product needs for this many `fields`.
    function swt_sparse_fourier_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sparse_fourier_scratch_bytes
    end function

    ! The method that was chosen, and its measured error. Pass `sizeof *summary` as `size`.
    function swt_sparse_fourier_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sparse_fourier_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sparse_fourier_summary
    end function

    ! From a value for each source, in `x`, to one for each target, in `y`.
    function swt_sparse_fourier_apply_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_c64
    end function

    ! `swt_sparse_fourier_apply_c64` for a plan in single precision.
    function swt_sparse_fourier_apply_c32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_c32
    end function

    ! The exact adjoint, from the targets to the sources.
    function swt_sparse_fourier_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_adjoint_c64
    end function

    ! `swt_sparse_fourier_apply_adjoint_c64` for a plan in single precision.
    function swt_sparse_fourier_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_adjoint_c32
    end function

    ! The complex coefficients, and the values of their spectra, that `fields` fields have in all.
    !
    ! Every `swt_spectral` function takes coefficients as `swt_sht` lays them out by default, and
    ! `mmax` may be `SWT_ALL_ORDERS`.
    function swt_spectral_lengths(lmax, mmax, fields, coeffs_len, spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: spectrum_len
      integer(c_int) :: swt_spectral_lengths
    end function

    ! The power of each field in each degree l from 0 to `lmax`: the mean of |a_lm|^2 over the orders
    ! from -l to l.
    function swt_spectral_power_f64(lmax, mmax, fields, coeffs, coeffs_len, spectrum, &
        spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_power_f64
    end function

    ! `swt_spectral_power_f64` for single precision.
    function swt_spectral_power_f32(lmax, mmax, fields, coeffs, coeffs_len, spectrum, &
        spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_power_f32
    end function

    ! The cross spectrum of each field a in `coeffs` and its partner b in `others`: the mean of
    ! a_lm conj(b_lm) over the orders from -l to l.
    function swt_spectral_cross_f64(lmax, mmax, fields, coeffs, coeffs_len, others, others_len, &
        spectrum, spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_double_complex), intent(in) :: others(*)
      integer(c_size_t), value :: others_len
      real(c_double), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_cross_f64
    end function

    ! `swt_spectral_cross_f64` for single precision.
    function swt_spectral_cross_f32(lmax, mmax, fields, coeffs, coeffs_len, others, others_len, &
        spectrum, spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_float_complex), intent(in) :: others(*)
      integer(c_size_t), value :: others_len
      real(c_float), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_cross_f32
    end function

    ! Multiplies every a_lm by `factors[l]`, in place. The lmax + 1 factors serve all fields.
    function swt_spectral_filter_f64(lmax, mmax, factors, factors_len, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), intent(in) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_filter_f64
    end function

    ! `swt_spectral_filter_f64` for single precision.
    function swt_spectral_filter_f32(lmax, mmax, factors, factors_len, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_float), intent(in) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_filter_f32
    end function

    ! Applies the Laplacian of a sphere of this `radius`, -l (l + 1) / radius^2, in place.
    function swt_spectral_laplacian_f64(lmax, mmax, radius, fields, coeffs, coeffs_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_laplacian_f64
    end function

    ! `swt_spectral_laplacian_f64` for single precision.
    function swt_spectral_laplacian_f32(lmax, mmax, radius, fields, coeffs, coeffs_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_laplacian_f32
    end function

    ! Solves Poisson's equation on a sphere of this `radius`, in place. The mean of the source is
    ! ignored, and that of the solution is zero.
    function swt_spectral_inverse_laplacian_f64(lmax, mmax, radius, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_inverse_laplacian_f64
    end function

    ! `swt_spectral_inverse_laplacian_f64` for single precision.
    function swt_spectral_inverse_laplacian_f32(lmax, mmax, radius, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_inverse_laplacian_f32
    end function

    ! The lmax + 1 factors of a Gaussian beam whose full width at half maximum is `fwhm` radians.
    function swt_window_gaussian_f64(lmax, fwhm, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: fwhm
      real(c_double), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_gaussian_f64
    end function

    ! `swt_window_gaussian_f64` for single precision.
    function swt_window_gaussian_f32(lmax, fwhm, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: fwhm
      real(c_float), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_gaussian_f32
    end function

    ! The lmax + 1 factors of a raised cosine that falls from 1 at the degree `last_kept` to 0 at
    ! `first_removed`. Equal degrees truncate sharply after `last_kept`.
    function swt_window_cosine_f64(lmax, last_kept, first_removed, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: last_kept
      integer(c_size_t), value :: first_removed
      real(c_double), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_cosine_f64
    end function

    ! `swt_window_cosine_f64` for single precision.
    function swt_window_cosine_f32(lmax, last_kept, first_removed, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: last_kept
      integer(c_size_t), value :: first_removed
      real(c_float), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_cosine_f32
    end function

    ! The lmax + 1 factors exp(-strength (l / lmax)^order).
    function swt_window_exponential_f64(lmax, strength, order, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: strength
      real(c_double), value :: order
      real(c_double), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_exponential_f64
    end function

    ! `swt_window_exponential_f64` for single precision.
    function swt_window_exponential_f32(lmax, strength, order, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: strength
      real(c_double), value :: order
      real(c_float), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_exponential_f32
    end function

    ! The number of coefficients in one field. `mmax` may be `SWT_ALL_ORDERS`.
    function swt_sht_coefficient_count(lmax, mmax, count) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), intent(inout) :: count
      integer(c_int) :: swt_sht_coefficient_count
    end function

    ! The index of a_lm, counted from zero, for m <= l <= lmax.
    function swt_sht_coefficient_index(lmax, l, m, index) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: l
      integer(c_size_t), value :: m
      integer(c_size_t), intent(inout) :: index
      integer(c_int) :: swt_sht_coefficient_index
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_sht_options_init(options, size) bind(c)
      import
      type(swt_sht_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_options_init
    end function

    ! Builds a plan on the heap. Free it with `swt_sht_destroy`.
    function swt_sht_create(options, plan) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_create
    end function

    ! Frees a plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_sht_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_sht_destroy
    end function

    ! The bytes of memory that `swt_sht_init` needs for these options.
    function swt_sht_plan_bytes(options, bytes) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_plan_bytes
    end function

    ! Builds a recurrence plan in `memory`, without a heap, for one thread. The plan lasts as long as
    ! that memory is neither changed, moved nor freed.
    function swt_sht_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_init
    end function

    ! The plan's largest degree and order.
    function swt_sht_degrees(plan, lmax, mmax) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: lmax
      integer(c_size_t), intent(inout) :: mmax
      integer(c_int) :: swt_sht_degrees
    end function

    ! The complex coefficients and the real grid values that `fields` fields have in all.
    function swt_sht_lengths(plan, fields, coeffs_len, grid_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: grid_len
      integer(c_int) :: swt_sht_lengths
    end function

    ! The instruction set that the plan runs on.
    function swt_sht_simd(plan, simd) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: simd
      integer(c_int) :: swt_sht_simd
    end function

    ! The bytes that the plan stores.
    function swt_sht_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_stored_bytes
    end function

    ! The scratch that any transform of `fields` fields needs, in either precision.
    function swt_sht_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_scratch_bytes
    end function

    ! Evaluates the coefficients of these `fields` on the grid. Lengths count reals.
    function swt_sht_fields_synthesis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_synthesis_f64
    end function

    ! `swt_sht_fields_synthesis_f64` for single precision.
    function swt_sht_fields_synthesis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_synthesis_f32
    end function

    ! Finds the coefficients; the inverse of synthesis. Where the grid has no exact rule, they minimise
    ! the area-weighted misfit, the grid must be finite, and `report` tells of the worst field. Running
    ! out of iterations is no error. Otherwise no iteration is taken, and the residual is NaN.
    function swt_sht_fields_analysis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_analysis_f64
    end function

    ! `swt_sht_fields_analysis_f64` for single precision.
    function swt_sht_fields_analysis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_analysis_f32
    end function

    ! The adjoint of synthesis, where a real field's complex coefficients with m > 0 count twice.
    function swt_sht_fields_adjoint_synthesis_f64(plan, fields, grid, grid_len, coeffs, &
        coeffs_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_adjoint_synthesis_f64
    end function

    ! `swt_sht_fields_adjoint_synthesis_f64` for single precision.
    function swt_sht_fields_adjoint_synthesis_f32(plan, fields, grid, grid_len, coeffs, &
        coeffs_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_adjoint_synthesis_f32
    end function

    ! The adjoint of analysis. On a grid without an exact rule, `iterations` must be 0.
    function swt_sht_fields_adjoint_analysis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_adjoint_analysis_f64
    end function

    ! `swt_sht_fields_adjoint_analysis_f64` for single precision.
    function swt_sht_fields_adjoint_analysis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_adjoint_analysis_f32
    end function

    ! Rewrites the coefficients of `fields` as those of the same grids under the `other` description,
    ! which has the same spin, components and count. The scratch is that of `fields`.
    function swt_sht_fields_convert_f64(plan, fields, coeffs, coeffs_len, other, converted, &
        converted_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      type(swt_sht_fields), intent(in) :: other
      real(c_double), intent(inout) :: converted(*)
      integer(c_size_t), value :: converted_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_convert_f64
    end function

    ! `swt_sht_fields_convert_f64` for single precision.
    function swt_sht_fields_convert_f32(plan, fields, coeffs, coeffs_len, other, converted, &
        converted_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      type(swt_sht_fields), intent(in) :: other
      real(c_float), intent(inout) :: converted(*)
      integer(c_size_t), value :: converted_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_convert_f32
    end function

    ! Describes one real scalar field, as `swt_sht_synthesis_f64` takes it. Pass `sizeof *fields` as
    ! `size`. On a microcontroller, every other `swt_sht_fields_*` call is unsupported.
    function swt_sht_fields_init(fields, size) bind(c)
      import
      type(swt_sht_fields), intent(inout) :: fields
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_fields_init
    end function

    ! The reals that the coefficients and the grids of these `fields` span. A complex number is two.
    function swt_sht_fields_lengths(plan, fields, coeffs_len, grid_len) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: grid_len
      integer(c_int) :: swt_sht_fields_lengths
    end function

    ! The scratch that any call with these `fields` needs, in either precision.
    function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_fields_scratch_bytes
    end function

    ! The plan's kind of grid.
    function swt_sht_grid_kind(plan, grid) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: grid
      integer(c_int) :: swt_sht_grid_kind
    end function

    ! The plan's rings, and the points on the longest.
    function swt_sht_grid_shape(plan, nlat, nlon) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: nlat
      integer(c_size_t), intent(inout) :: nlon
      integer(c_int) :: swt_sht_grid_shape
    end function

    ! The option `phi0`, in radians.
    function swt_sht_phi0(plan, phi0) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: phi0(*)
      integer(c_int) :: swt_sht_phi0
    end function

    ! Gives 1 if the grid has an exact rule of quadrature for the plan's degrees and orders, else 0.
    function swt_sht_is_exact(plan, exact) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: exact
      integer(c_int) :: swt_sht_is_exact
    end function

    ! For each of the nlat rings, in the order in which a field holds them: its theta, its points, the
    ! longitude of the first, and the area of the unit sphere that each stands for. Unsupported on a
    ! microcontroller.
    function swt_sht_rings(plan, colatitudes, colatitudes_len, points, points_len, phi0, phi0_len, &
        weights, weights_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      integer(c_int32_t), intent(inout) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: phi0(*)
      integer(c_size_t), value :: phi0_len
      real(c_double), intent(inout) :: weights(*)
      integer(c_size_t), value :: weights_len
      integer(c_int) :: swt_sht_rings
    end function

    ! Evaluates coefficients on the grid. Imaginary parts at m = 0 are ignored.
    function swt_sht_synthesis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_synthesis_f64
    end function

    ! `swt_sht_synthesis_f64` for single precision.
    function swt_sht_synthesis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_synthesis_f32
    end function

    ! Finds the coefficients of grid values by quadrature; the inverse of synthesis. On a grid that
    ! is not exact it gives `SWT_ERROR_NO_EXACT_RULE`: use `swt_sht_fields_analysis_f64` there.
    function swt_sht_analysis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_analysis_f64
    end function

    ! `swt_sht_analysis_f64` for single precision.
    function swt_sht_analysis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_analysis_f32
    end function

    ! The adjoint of synthesis: analysis without the quadrature weights.
    function swt_sht_adjoint_synthesis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_synthesis_f64
    end function

    ! `swt_sht_adjoint_synthesis_f64` for single precision.
    function swt_sht_adjoint_synthesis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_synthesis_f32
    end function

    ! The adjoint of analysis: synthesis, then the quadrature weights.
    function swt_sht_adjoint_analysis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_analysis_f64
    end function

    ! `swt_sht_adjoint_analysis_f64` for single precision.
    function swt_sht_adjoint_analysis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_analysis_f32
    end function

    ! A description of any status, known or not. The text is static.
    function swt_status_message(status) bind(c)
      import
      integer(c_int), value :: status
      type(c_ptr) :: swt_status_message
    end function

    ! The plan's blocks, ranks and errors. Pass `sizeof *summary` as `size`.
    function swt_sht_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_summary
    end function

    ! The plan's blocks, ranks and errors. Pass `sizeof *summary` as `size`.
    function swt_legendre_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_legendre_summary
    end function

    ! The plan's blocks, ranks and errors. Pass `sizeof *summary` as `size`.
    function swt_butterfly_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_butterfly_summary
    end function

    ! Frees a symbol. Does nothing for null. What was made from it stays valid.
    function swt_symbol_destroy(symbol) bind(c)
      import
      type(c_ptr), value :: symbol
      integer(c_int) :: swt_symbol_destroy
    end function

    ! Its order, its sizes and its error. Pass `sizeof *summary` as `size`.
    function swt_symbol_summary(symbol, summary, size) bind(c)
      import
      type(c_ptr), value :: symbol
      type(swt_symbol_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_symbol_summary
    end function

    ! Tells whether a symbol can be inverted, and what would mend it. Pass `sizeof *found` as `size`.
    function swt_symbol_ellipticity(symbol, found, size) bind(c)
      import
      type(c_ptr), value :: symbol
      type(swt_ellipticity), intent(inout) :: found
      integer(c_size_t), value :: size
      integer(c_int) :: swt_symbol_ellipticity
    end function

    ! a(x, xi) at one point and one frequency. With one axis, `x2` and `xi2` are not used.
    function swt_symbol_value(symbol, x1, x2, xi1, xi2, value) bind(c)
      import
      type(c_ptr), value :: symbol
      real(c_double), value :: x1
      real(c_double), value :: x2
      integer(c_int), value :: xi1
      integer(c_int), value :: xi2
      complex(c_double_complex), intent(inout) :: value
      integer(c_int) :: swt_symbol_value
    end function

    ! A complex factor times A, plus a complex shift times the identity.
    function swt_symbol_affine(a, factor_re, factor_im, shift_re, shift_im, result) bind(c)
      import
      type(c_ptr), value :: a
      real(c_double), value :: factor_re
      real(c_double), value :: factor_im
      real(c_double), value :: shift_re
      real(c_double), value :: shift_im
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_affine
    end function

    ! A and B, each times a complex factor. The sum has the lesser band and the greater tolerance.
    function swt_symbol_sum(a, a_re, a_im, b, b_re, b_im, result) bind(c)
      import
      type(c_ptr), value :: a
      real(c_double), value :: a_re
      real(c_double), value :: a_im
      type(c_ptr), value :: b
      real(c_double), value :: b_re
      real(c_double), value :: b_im
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_sum
    end function

    ! A B, in which B acts first. It has the lesser band and the greater tolerance.
    function swt_symbol_product(a, b, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), value :: b
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_product
    end function

    ! The adjoint of A.
    function swt_symbol_adjoint(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_adjoint
    end function

    ! The inverse of A. After `SWT_ERROR_NOT_ELLIPTIC`, `swt_symbol_ellipticity` tells what would do.
    function swt_symbol_inverse(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_inverse
    end function

    ! The principal square root of A, which must be elliptic and within 135 degrees of positive.
    function swt_symbol_sqrt(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_sqrt
    end function

    ! The inverse of `swt_symbol_sqrt`.
    function swt_symbol_inverse_sqrt(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_inverse_sqrt
    end function

    ! exp(time A) for a complex time, of order 0. It must decay, or the time must be short.
    function swt_symbol_exp(a, time_re, time_im, result) bind(c)
      import
      type(c_ptr), value :: a
      real(c_double), value :: time_re
      real(c_double), value :: time_im
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_exp
    end function

    ! The operator on `nx` by `ny` points, where x runs fastest and `ny` is 0 for one axis. Neither may
    ! exceed twice the band. A `tolerance` of 0 is the symbol's own, and a greater one takes fewer
    ! terms. Free the plan with `swt_symbol_operator_destroy`.
    function swt_symbol_operator_create(symbol, nx, ny, tolerance, plan) bind(c)
      import
      type(c_ptr), value :: symbol
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), value :: tolerance
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_symbol_operator_create
    end function

    ! Frees a plan. Does nothing for null.
    function swt_symbol_operator_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_symbol_operator_destroy
    end function

    ! The points of the grid, twice.
    function swt_symbol_operator_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_symbol_operator_shape
    end function

    ! The separated `terms`, for each of which a product takes an FFT, and the bytes of the tables.
    function swt_symbol_operator_cost(plan, terms, stored_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: terms
      integer(c_size_t), intent(inout) :: stored_bytes
      integer(c_int) :: swt_symbol_operator_cost
    end function

    ! The scratch of a product. It is the same for any number of `fields`.
    function swt_symbol_operator_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_symbol_operator_scratch_bytes
    end function

    ! The scratch of a solve, with any preconditioner.
    function swt_symbol_operator_solve_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_symbol_operator_solve_scratch_bytes
    end function

    ! y = A x, for each of the `fields`.
    function swt_symbol_operator_apply_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_symbol_operator_apply_c64
    end function

    ! The adjoint of `swt_symbol_operator_apply_c64`, exactly to rounding.
    function swt_symbol_operator_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_symbol_operator_apply_adjoint_c64
    end function

    ! Solves A u = f by BiCGSTAB, to a relative l2 residual of `tolerance`, in at most `iterations`. The
    ! `preconditioner` is roughly the inverse of A on the same grid, or null. With
    ! `SWT_ERROR_NOT_CONVERGED` the best iterate and the `report` are still written.
    function swt_symbol_operator_solve_c64(plan, preconditioner, tolerance, iterations, f, f_len, &
        u, u_len, report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), value :: preconditioner
      real(c_double), value :: tolerance
      integer(c_size_t), value :: iterations
      complex(c_double_complex), intent(in) :: f(*)
      integer(c_size_t), value :: f_len
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_symbol_operator_solve_c64
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_symbol_options_init(options, size) bind(c)
      import
      type(swt_symbol_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_symbol_options_init
    end function

    ! The symbol of a `function` that is periodic and smooth in x, smooth in xi away from the origin,
    ! and grows like |xi| to the power `order`, from -16 to 16. It is not called again afterwards.
    function swt_symbol_from_function(options, order, function, user, result) bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      real(c_double), value :: order
      type(c_funptr), value :: function
      type(c_ptr), value :: user
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_from_function
    end function

    ! The symbol of -div(diffusion grad) + potential, of order 2, or of order 0 without `diffusion`.
    ! Both lie on a periodic grid of `nx` by `ny` points, where x runs fastest and `ny` is 0 for one
    ! axis. One of length 0 is zero.
    function swt_symbol_from_coefficients(options, nx, ny, diffusion, diffusion_len, potential, &
        potential_len, result) bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: diffusion(*)
      integer(c_size_t), value :: diffusion_len
      complex(c_double_complex), intent(in) :: potential(*)
      integer(c_size_t), value :: potential_len
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_from_coefficients
    end function

    ! The inverse of -laplace + (1 + i) (omega/c)^2, which preconditions -laplace - (omega/c)^2 in
    ! `swt_symbol_operator_solve_c64`. The grid of c is as for `swt_symbol_from_coefficients`.
    function swt_symbol_helmholtz_preconditioner(options, nx, ny, speed, speed_len, omega, result) &
        bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: speed(*)
      integer(c_size_t), value :: speed_len
      real(c_double), value :: omega
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_helmholtz_preconditioner
    end function

    ! The inverse Q of the square root P of -div(c^2 grad), with constants taken to zero. Then
    ! (u - i Q u_t)/2 and (u + i Q u_t)/2 are the parts of a wave that go as exp(iPt) and exp(-iPt).
    function swt_symbol_polariser(options, nx, ny, speed, speed_len, result) bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: speed(*)
      integer(c_size_t), value :: speed_len
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_polariser
    end function

    ! Takes a field down by `depth`, a wavelength or less, through a layer of lateral speed c, by the
    ! one-way wave equation. Waves past 45 degrees from the vertical, and evanescent ones, are damped.
    function swt_symbol_depth_step(options, nx, ny, speed, speed_len, omega, depth, result) &
        bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: speed(*)
      integer(c_size_t), value :: speed_len
      real(c_double), value :: omega
      real(c_double), value :: depth
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_depth_step
    end function

    ! Frees a plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_tensor_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_tensor_destroy
    end function

    ! The points in the rows' grid and in the columns'.
    function swt_tensor_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_tensor_shape
    end function

    ! The points along each of three axes of both grids; 1 for an axis that a grid lacks.
    function swt_tensor_extents(plan, row_extents, row_extents_len, col_extents, col_extents_len) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: row_extents(*)
      integer(c_size_t), value :: row_extents_len
      integer(c_size_t), intent(inout) :: col_extents(*)
      integer(c_size_t), value :: col_extents_len
      integer(c_int) :: swt_tensor_extents
    end function

    ! The type of the entries and of the vectors: `SWT_TYPE_C64` or `SWT_TYPE_C32`.
    function swt_tensor_data_type(plan, data_type) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: data_type
      integer(c_int) :: swt_tensor_data_type
    end function

    ! The bytes that the plan stores.
    function swt_tensor_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_tensor_stored_bytes
    end function

    ! The scratch that a product with `fields` vectors needs, in either direction.
    function swt_tensor_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_tensor_scratch_bytes
    end function

    ! The plan's entries, errors and largest rank along any axis; it counts as one butterfly block.
    ! Pass `sizeof *summary` as `size`.
    function swt_tensor_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_tensor_summary
    end function

    ! Sets `y` to the operator times `x`, for `fields` vectors.
    function swt_tensor_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_tensor_apply_c64
    end function

    ! `swt_tensor_apply_c64` for single precision.
    function swt_tensor_apply_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_tensor_apply_c32
    end function

    ! Sets `y` to the conjugate transpose times `x`, for `fields` vectors.
    function swt_tensor_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_tensor_apply_adjoint_c64
    end function

    ! `swt_tensor_apply_adjoint_c64` for single precision.
    function swt_tensor_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_tensor_apply_adjoint_c32
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_tensor_options_init(options, size) bind(c)
      import
      type(swt_tensor_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_tensor_options_init
    end function

    ! Compresses the operator whose entries `fill` gives. Each grid has one to three extents, and
    ! `fill` knows its point (i, j, k) as i + n0 (j + n1 k), where n0 and n1 are the first two. Free
    ! the plan with `swt_tensor_destroy`. It keeps neither `fill` nor `user`.
    function swt_tensor_from_entries_c64(row_extents, row_extents_len, col_extents, &
        col_extents_len, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), intent(in) :: row_extents(*)
      integer(c_size_t), value :: row_extents_len
      integer(c_size_t), intent(in) :: col_extents(*)
      integer(c_size_t), value :: col_extents_len
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_tensor_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_from_entries_c64
    end function

    ! `swt_tensor_from_entries_c64` for single precision.
    function swt_tensor_from_entries_c32(row_extents, row_extents_len, col_extents, &
        col_extents_len, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), intent(in) :: row_extents(*)
      integer(c_size_t), value :: row_extents_len
      integer(c_size_t), intent(in) :: col_extents(*)
      integer(c_size_t), value :: col_extents_len
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_tensor_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_from_entries_c32
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_traveltime_options_init(options, size) bind(c)
      import
      type(swt_traveltime_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_traveltime_options_init
    end function

    ! The first arrival at every point from a `source`, given by its index from 0 along each axis, which
    ! may be a fraction. This call allocates.
    !
    ! `amplitudes` gets Babich's amplitude, which is 1 at the source. `directions` gets the unit vector
    ! with which each ray left the source, as a table for each axis in turn. Either is left out if its
    ! length is 0.
    function swt_traveltime_f64(options, source, source_len, times, times_len, amplitudes, &
        amplitudes_len, directions, directions_len) bind(c)
      import
      type(swt_traveltime_options), intent(in) :: options
      real(c_double), intent(in) :: source(*)
      integer(c_size_t), value :: source_len
      real(c_double), intent(inout) :: times(*)
      integer(c_size_t), value :: times_len
      real(c_double), intent(inout) :: amplitudes(*)
      integer(c_size_t), value :: amplitudes_len
      real(c_double), intent(inout) :: directions(*)
      integer(c_size_t), value :: directions_len
      integer(c_int) :: swt_traveltime_f64
    end function

    ! The version of the linked library, as "major.minor.patch". The text is static.
    function swt_version() bind(c)
      import
      type(c_ptr) :: swt_version
    end function

    ! Computes the step. After `SWT_ERROR_PAST_CAUSTIC`, `swt_wave_limits` tells what would do. Free the
    ! plan with `swt_wave_destroy`.
    function swt_wave_create(options, plan) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_wave_create
    end function

    ! Frees a plan. Does nothing for null.
    function swt_wave_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_wave_destroy
    end function

    ! `swt_sht_save` for a wave propagator.
    function swt_wave_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_wave_save
    end function

    ! `swt_sht_load` for a wave propagator.
    function swt_wave_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_wave_load
    end function

    ! The step, the band and the sizes. Pass `sizeof *summary` as `size`.
    function swt_wave_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_wave_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_summary
    end function

    ! The scratch for any number of steps, of real or complex data.
    function swt_wave_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_wave_scratch_bytes
    end function

    ! From u = `u0` and u_t = `u1`, to u and u_t in so many `frames`, each these `steps` after the one
    ! before. A `u1` of length 0 is zero, and a `ut` of length 0 is not computed.
    !
    ! `SWT_ERROR_BEYOND_BAND` means that the data reach past the band, at the start or once the medium
    ! has refracted them. The frames before that have been written, and `swt_wave_data_band_f64` tells
    ! what would do.
    function swt_wave_advance_f64(plan, frames, steps, u0, u0_len, u1, u1_len, u, u_len, ut, &
        ut_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: frames
      integer(c_size_t), value :: steps
      real(c_double), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      real(c_double), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      real(c_double), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      real(c_double), intent(inout) :: ut(*)
      integer(c_size_t), value :: ut_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_wave_advance_f64
    end function

    ! `swt_wave_advance_f64` for complex data, which take twice the time.
    function swt_wave_advance_c64(plan, frames, steps, u0, u0_len, u1, u1_len, u, u_len, ut, &
        ut_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: frames
      integer(c_size_t), value :: steps
      complex(c_double_complex), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      complex(c_double_complex), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      complex(c_double_complex), intent(inout) :: ut(*)
      integer(c_size_t), value :: ut_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_wave_advance_c64
    end function

    ! Sets every option to its default. Pass `sizeof *options` as `size`.
    function swt_wave_options_init(options, size) bind(c)
      import
      type(swt_wave_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_options_init
    end function

    ! Traces rays through the medium, whatever the `step`. Pass `sizeof *limits` as `size`.
    function swt_wave_limits(options, limits, size) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      type(swt_wave_steps), intent(inout) :: limits
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_limits
    end function

    ! Measures u and u_t, whatever the `band` and the `step`. A `u1` of length 0 is zero. Pass
    ! `sizeof *bands` as `size`.
    function swt_wave_data_band_f64(options, u0, u0_len, u1, u1_len, bands, size) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      real(c_double), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      real(c_double), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      type(swt_wave_bands), intent(inout) :: bands
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_data_band_f64
    end function

    ! `swt_wave_data_band_f64` for complex data.
    function swt_wave_data_band_c64(options, u0, u0_len, u1, u1_len, bands, size) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      complex(c_double_complex), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      complex(c_double_complex), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      type(swt_wave_bands), intent(inout) :: bands
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_data_band_c64
    end function
  end interface

  interface swt_butterfly_shape
    procedure swt_butterfly_shape, butterfly_shape_1
  end interface
  private :: butterfly_shape_1

  interface swt_butterfly_stored_bytes
    procedure swt_butterfly_stored_bytes, butterfly_stored_bytes_1
  end interface
  private :: butterfly_stored_bytes_1

  interface swt_butterfly_scratch_bytes
    procedure swt_butterfly_scratch_bytes, butterfly_scratch_bytes_1
  end interface
  private :: butterfly_scratch_bytes_1

  interface swt_butterfly_apply
    procedure butterfly_apply_f64_1, butterfly_apply_f64_2, butterfly_apply_f32_1, &
        butterfly_apply_f32_2, butterfly_apply_c64_1, butterfly_apply_c64_2, &
        butterfly_apply_c32_1, butterfly_apply_c32_2
  end interface
  private :: butterfly_apply_f64_1, butterfly_apply_f64_2, butterfly_apply_f32_1, &
      butterfly_apply_f32_2, butterfly_apply_c64_1, butterfly_apply_c64_2, &
      butterfly_apply_c32_1, butterfly_apply_c32_2

  interface swt_butterfly_apply_transpose
    procedure butterfly_apply_transpose_f64_1, butterfly_apply_transpose_f64_2, &
        butterfly_apply_transpose_f32_1, butterfly_apply_transpose_f32_2, &
        butterfly_apply_transpose_c64_1, butterfly_apply_transpose_c64_2, &
        butterfly_apply_transpose_c32_1, butterfly_apply_transpose_c32_2
  end interface
  private :: butterfly_apply_transpose_f64_1, butterfly_apply_transpose_f64_2, &
      butterfly_apply_transpose_f32_1, butterfly_apply_transpose_f32_2, &
      butterfly_apply_transpose_c64_1, butterfly_apply_transpose_c64_2, &
      butterfly_apply_transpose_c32_1, butterfly_apply_transpose_c32_2

  interface swt_butterfly_apply_adjoint
    procedure butterfly_apply_adjoint_f64_1, butterfly_apply_adjoint_f64_2, &
        butterfly_apply_adjoint_f32_1, butterfly_apply_adjoint_f32_2, &
        butterfly_apply_adjoint_c64_1, butterfly_apply_adjoint_c64_2, &
        butterfly_apply_adjoint_c32_1, butterfly_apply_adjoint_c32_2
  end interface
  private :: butterfly_apply_adjoint_f64_1, butterfly_apply_adjoint_f64_2, &
      butterfly_apply_adjoint_f32_1, butterfly_apply_adjoint_f32_2, &
      butterfly_apply_adjoint_c64_1, butterfly_apply_adjoint_c64_2, &
      butterfly_apply_adjoint_c32_1, butterfly_apply_adjoint_c32_2

  interface swt_butterfly_from_entries_f64
    procedure swt_butterfly_from_entries_f64, butterfly_from_entries_f64_1
  end interface
  private :: butterfly_from_entries_f64_1

  interface swt_butterfly_from_entries_f32
    procedure swt_butterfly_from_entries_f32, butterfly_from_entries_f32_1
  end interface
  private :: butterfly_from_entries_f32_1

  interface swt_butterfly_from_entries_c64
    procedure swt_butterfly_from_entries_c64, butterfly_from_entries_c64_1
  end interface
  private :: butterfly_from_entries_c64_1

  interface swt_butterfly_from_entries_c32
    procedure swt_butterfly_from_entries_c32, butterfly_from_entries_c32_1
  end interface
  private :: butterfly_from_entries_c32_1

  interface swt_butterfly_from_products_f64
    procedure swt_butterfly_from_products_f64, butterfly_from_products_f64_1
  end interface
  private :: butterfly_from_products_f64_1

  interface swt_butterfly_from_products_f32
    procedure swt_butterfly_from_products_f32, butterfly_from_products_f32_1
  end interface
  private :: butterfly_from_products_f32_1

  interface swt_butterfly_from_products_c64
    procedure swt_butterfly_from_products_c64, butterfly_from_products_c64_1
  end interface
  private :: butterfly_from_products_c64_1

  interface swt_butterfly_from_products_c32
    procedure swt_butterfly_from_products_c32, butterfly_from_products_c32_1
  end interface
  private :: butterfly_from_products_c32_1

  interface swt_butterfly_options_init
    procedure swt_butterfly_options_init, butterfly_options_init_1
  end interface
  private :: butterfly_options_init_1

  interface swt_fft_options_init
    procedure swt_fft_options_init, fft_options_init_1
  end interface
  private :: fft_options_init_1

  interface swt_fft_plan_bytes
    procedure swt_fft_plan_bytes, fft_plan_bytes_1
  end interface
  private :: fft_plan_bytes_1

  interface swt_fft_lengths
    procedure swt_fft_lengths, fft_lengths_1
  end interface
  private :: fft_lengths_1

  interface swt_fft_scratch_bytes
    procedure swt_fft_scratch_bytes, fft_scratch_bytes_1
  end interface
  private :: fft_scratch_bytes_1

  interface swt_fft_transform
    procedure fft_transform_c64_1, fft_transform_c64_2, fft_transform_c32_1, fft_transform_c32_2
  end interface
  private :: fft_transform_c64_1, fft_transform_c64_2, fft_transform_c32_1, fft_transform_c32_2

  interface swt_fft_forward
    procedure fft_forward_f64_1, fft_forward_f64_2, fft_forward_f32_1, fft_forward_f32_2
  end interface
  private :: fft_forward_f64_1, fft_forward_f64_2, fft_forward_f32_1, fft_forward_f32_2

  interface swt_fft_backward
    procedure fft_backward_f64_1, fft_backward_f64_2, fft_backward_f32_1, fft_backward_f32_2
  end interface
  private :: fft_backward_f64_1, fft_backward_f64_2, fft_backward_f32_1, fft_backward_f32_2

  interface swt_fft_fixed
    procedure fft_fixed_c64_1, fft_fixed_c32_1, fft_fixed_f64_1, fft_fixed_f32_1
  end interface
  private :: fft_fixed_c64_1, fft_fixed_c32_1, fft_fixed_f64_1, fft_fixed_f32_1

  interface swt_fio_options_init
    procedure swt_fio_options_init, fio_options_init_1
  end interface
  private :: fio_options_init_1

  interface swt_fio_plan_bytes
    procedure swt_fio_plan_bytes, fio_plan_bytes_1
  end interface
  private :: fio_plan_bytes_1

  interface swt_fio_shape
    procedure swt_fio_shape, fio_shape_1
  end interface
  private :: fio_shape_1

  interface swt_fio_scratch_bytes
    procedure swt_fio_scratch_bytes, fio_scratch_bytes_1
  end interface
  private :: fio_scratch_bytes_1

  interface swt_fio_summary
    procedure swt_fio_summary, fio_summary_1
  end interface
  private :: fio_summary_1

  interface swt_fio_apply
    procedure fio_apply_c64_1, fio_apply_c64_2, fio_apply_c32_1, fio_apply_c32_2
  end interface
  private :: fio_apply_c64_1, fio_apply_c64_2, fio_apply_c32_1, fio_apply_c32_2

  interface swt_fio_apply_adjoint
    procedure fio_apply_adjoint_c64_1, fio_apply_adjoint_c64_2, fio_apply_adjoint_c32_1, &
        fio_apply_adjoint_c32_2
  end interface
  private :: fio_apply_adjoint_c64_1, fio_apply_adjoint_c64_2, fio_apply_adjoint_c32_1, &
      fio_apply_adjoint_c32_2

  interface swt_fio_measure_error
    procedure fio_measure_error_c64_1, fio_measure_error_c64_2, fio_measure_error_c64_3, &
        fio_measure_error_c64_4, fio_measure_error_c32_1, fio_measure_error_c32_2, &
        fio_measure_error_c32_3, fio_measure_error_c32_4
  end interface
  private :: fio_measure_error_c64_1, fio_measure_error_c64_2, fio_measure_error_c64_3, &
      fio_measure_error_c64_4, fio_measure_error_c32_1, fio_measure_error_c32_2, &
      fio_measure_error_c32_3, fio_measure_error_c32_4

  interface swt_green_save
    procedure swt_green_save, green_save_1
  end interface
  private :: green_save_1

  interface swt_green_load
    procedure swt_green_load, green_load_1, green_load_2
  end interface
  private :: green_load_1, green_load_2

  interface swt_green_summary
    procedure swt_green_summary, green_summary_1
  end interface
  private :: green_summary_1

  interface swt_green_planes
    procedure swt_green_planes, green_planes_1
  end interface
  private :: green_planes_1

  interface swt_green_field_len
    procedure swt_green_field_len, green_field_len_1
  end interface
  private :: green_field_len_1

  interface swt_green_fields
    procedure green_fields_c64_1
  end interface
  private :: green_fields_c64_1

  interface swt_green_options_init
    procedure swt_green_options_init, green_options_init_1
  end interface
  private :: green_options_init_1

  interface swt_green_field_options_init
    procedure swt_green_field_options_init, green_field_options_init_1
  end interface
  private :: green_field_options_init_1

  interface swt_helmholtz_estimate
    procedure swt_helmholtz_estimate, helmholtz_estimate_1
  end interface
  private :: helmholtz_estimate_1

  interface swt_helmholtz_summary
    procedure swt_helmholtz_summary, helmholtz_summary_1
  end interface
  private :: helmholtz_summary_1

  interface swt_helmholtz_lengths
    procedure swt_helmholtz_lengths, helmholtz_lengths_1
  end interface
  private :: helmholtz_lengths_1

  interface swt_helmholtz_scratch_bytes
    procedure swt_helmholtz_scratch_bytes, helmholtz_scratch_bytes_1
  end interface
  private :: helmholtz_scratch_bytes_1

  interface swt_helmholtz_solve
    procedure helmholtz_solve_c64_1, helmholtz_solve_c64_2
  end interface
  private :: helmholtz_solve_c64_1, helmholtz_solve_c64_2

  interface swt_helmholtz_scatter
    procedure helmholtz_scatter_c64_1, helmholtz_scatter_c64_2
  end interface
  private :: helmholtz_scatter_c64_1, helmholtz_scatter_c64_2

  interface swt_helmholtz_options_init
    procedure swt_helmholtz_options_init, helmholtz_options_init_1
  end interface
  private :: helmholtz_options_init_1

  interface swt_id_options_init
    procedure swt_id_options_init, id_options_init_1
  end interface
  private :: id_options_init_1

  interface swt_id_sizes
    procedure swt_id_sizes, id_sizes_1
  end interface
  private :: id_sizes_1

  interface swt_id_of_matrix
    procedure id_of_matrix_f64_1, id_of_matrix_f32_1, id_of_matrix_c64_1, id_of_matrix_c32_1
  end interface
  private :: id_of_matrix_f64_1, id_of_matrix_f32_1, id_of_matrix_c64_1, id_of_matrix_c32_1

  interface swt_id_of_entries
    procedure id_of_entries_f64_1, id_of_entries_f64_2, id_of_entries_f32_1, id_of_entries_f32_2, &
        id_of_entries_c64_1, id_of_entries_c64_2, id_of_entries_c32_1, id_of_entries_c32_2
  end interface
  private :: id_of_entries_f64_1, id_of_entries_f64_2, id_of_entries_f32_1, id_of_entries_f32_2, &
      id_of_entries_c64_1, id_of_entries_c64_2, id_of_entries_c32_1, id_of_entries_c32_2

  interface swt_legendre_options_init
    procedure swt_legendre_options_init, legendre_options_init_1
  end interface
  private :: legendre_options_init_1

  interface swt_legendre_plan_bytes
    procedure swt_legendre_plan_bytes, legendre_plan_bytes_1
  end interface
  private :: legendre_plan_bytes_1

  interface swt_legendre_degrees
    procedure swt_legendre_degrees, legendre_degrees_1
  end interface
  private :: legendre_degrees_1

  interface swt_legendre_lengths
    procedure swt_legendre_lengths, legendre_lengths_1
  end interface
  private :: legendre_lengths_1

  interface swt_legendre_stored_bytes
    procedure swt_legendre_stored_bytes, legendre_stored_bytes_1
  end interface
  private :: legendre_stored_bytes_1

  interface swt_legendre_scratch_bytes
    procedure swt_legendre_scratch_bytes, legendre_scratch_bytes_1
  end interface
  private :: legendre_scratch_bytes_1

  interface swt_legendre_synthesis
    procedure legendre_synthesis_f64_1, legendre_synthesis_f64_2, legendre_synthesis_f32_1, &
        legendre_synthesis_f32_2
  end interface
  private :: legendre_synthesis_f64_1, legendre_synthesis_f64_2, legendre_synthesis_f32_1, &
      legendre_synthesis_f32_2

  interface swt_legendre_analysis
    procedure legendre_analysis_f64_1, legendre_analysis_f64_2, legendre_analysis_f32_1, &
        legendre_analysis_f32_2
  end interface
  private :: legendre_analysis_f64_1, legendre_analysis_f64_2, legendre_analysis_f32_1, &
      legendre_analysis_f32_2

  interface swt_mpi_sht_counts
    procedure swt_mpi_sht_counts, mpi_sht_counts_1
  end interface
  private :: mpi_sht_counts_1

  interface swt_mpi_sht_orders
    procedure swt_mpi_sht_orders, mpi_sht_orders_1
  end interface
  private :: mpi_sht_orders_1

  interface swt_mpi_sht_ring_numbers
    procedure swt_mpi_sht_ring_numbers, mpi_sht_ring_numbers_1
  end interface
  private :: mpi_sht_ring_numbers_1

  interface swt_mpi_sht_rings
    procedure swt_mpi_sht_rings, mpi_sht_rings_1
  end interface
  private :: mpi_sht_rings_1

  interface swt_mpi_sht_lengths
    procedure swt_mpi_sht_lengths, mpi_sht_lengths_1
  end interface
  private :: mpi_sht_lengths_1

  interface swt_mpi_sht_scratch_bytes
    procedure swt_mpi_sht_scratch_bytes, mpi_sht_scratch_bytes_1
  end interface
  private :: mpi_sht_scratch_bytes_1

  interface swt_mpi_sht_stored_bytes
    procedure swt_mpi_sht_stored_bytes, mpi_sht_stored_bytes_1
  end interface
  private :: mpi_sht_stored_bytes_1

  interface swt_mpi_sht_synthesis
    procedure mpi_sht_synthesis_f64_rr11, mpi_sht_synthesis_f64_rr12, mpi_sht_synthesis_f64_rr13, &
        mpi_sht_synthesis_f64_rr14, mpi_sht_synthesis_f64_rr21, mpi_sht_synthesis_f64_rr22, &
        mpi_sht_synthesis_f64_rr23, mpi_sht_synthesis_f64_rr24, mpi_sht_synthesis_f64_rr31, &
        mpi_sht_synthesis_f64_rr32, mpi_sht_synthesis_f64_rr33, mpi_sht_synthesis_f64_rr34, &
        mpi_sht_synthesis_f64_rr41, mpi_sht_synthesis_f64_rr42, mpi_sht_synthesis_f64_rr43, &
        mpi_sht_synthesis_f64_rr44, mpi_sht_synthesis_f64_cr11, mpi_sht_synthesis_f64_cr12, &
        mpi_sht_synthesis_f64_cr13, mpi_sht_synthesis_f64_cr14, mpi_sht_synthesis_f64_cr21, &
        mpi_sht_synthesis_f64_cr22, mpi_sht_synthesis_f64_cr23, mpi_sht_synthesis_f64_cr24, &
        mpi_sht_synthesis_f64_cr31, mpi_sht_synthesis_f64_cr32, mpi_sht_synthesis_f64_cr33, &
        mpi_sht_synthesis_f64_cr34, mpi_sht_synthesis_f32_rr11, mpi_sht_synthesis_f32_rr12, &
        mpi_sht_synthesis_f32_rr13, mpi_sht_synthesis_f32_rr14, mpi_sht_synthesis_f32_rr21, &
        mpi_sht_synthesis_f32_rr22, mpi_sht_synthesis_f32_rr23, mpi_sht_synthesis_f32_rr24, &
        mpi_sht_synthesis_f32_rr31, mpi_sht_synthesis_f32_rr32, mpi_sht_synthesis_f32_rr33, &
        mpi_sht_synthesis_f32_rr34, mpi_sht_synthesis_f32_rr41, mpi_sht_synthesis_f32_rr42, &
        mpi_sht_synthesis_f32_rr43, mpi_sht_synthesis_f32_rr44, mpi_sht_synthesis_f32_cr11, &
        mpi_sht_synthesis_f32_cr12, mpi_sht_synthesis_f32_cr13, mpi_sht_synthesis_f32_cr14, &
        mpi_sht_synthesis_f32_cr21, mpi_sht_synthesis_f32_cr22, mpi_sht_synthesis_f32_cr23, &
        mpi_sht_synthesis_f32_cr24, mpi_sht_synthesis_f32_cr31, mpi_sht_synthesis_f32_cr32, &
        mpi_sht_synthesis_f32_cr33, mpi_sht_synthesis_f32_cr34
  end interface
  private :: mpi_sht_synthesis_f64_rr11, mpi_sht_synthesis_f64_rr12, mpi_sht_synthesis_f64_rr13, &
      mpi_sht_synthesis_f64_rr14, mpi_sht_synthesis_f64_rr21, mpi_sht_synthesis_f64_rr22, &
      mpi_sht_synthesis_f64_rr23, mpi_sht_synthesis_f64_rr24, mpi_sht_synthesis_f64_rr31, &
      mpi_sht_synthesis_f64_rr32, mpi_sht_synthesis_f64_rr33, mpi_sht_synthesis_f64_rr34, &
      mpi_sht_synthesis_f64_rr41, mpi_sht_synthesis_f64_rr42, mpi_sht_synthesis_f64_rr43, &
      mpi_sht_synthesis_f64_rr44, mpi_sht_synthesis_f64_cr11, mpi_sht_synthesis_f64_cr12, &
      mpi_sht_synthesis_f64_cr13, mpi_sht_synthesis_f64_cr14, mpi_sht_synthesis_f64_cr21, &
      mpi_sht_synthesis_f64_cr22, mpi_sht_synthesis_f64_cr23, mpi_sht_synthesis_f64_cr24, &
      mpi_sht_synthesis_f64_cr31, mpi_sht_synthesis_f64_cr32, mpi_sht_synthesis_f64_cr33, &
      mpi_sht_synthesis_f64_cr34, mpi_sht_synthesis_f32_rr11, mpi_sht_synthesis_f32_rr12, &
      mpi_sht_synthesis_f32_rr13, mpi_sht_synthesis_f32_rr14, mpi_sht_synthesis_f32_rr21, &
      mpi_sht_synthesis_f32_rr22, mpi_sht_synthesis_f32_rr23, mpi_sht_synthesis_f32_rr24, &
      mpi_sht_synthesis_f32_rr31, mpi_sht_synthesis_f32_rr32, mpi_sht_synthesis_f32_rr33, &
      mpi_sht_synthesis_f32_rr34, mpi_sht_synthesis_f32_rr41, mpi_sht_synthesis_f32_rr42, &
      mpi_sht_synthesis_f32_rr43, mpi_sht_synthesis_f32_rr44, mpi_sht_synthesis_f32_cr11, &
      mpi_sht_synthesis_f32_cr12, mpi_sht_synthesis_f32_cr13, mpi_sht_synthesis_f32_cr14, &
      mpi_sht_synthesis_f32_cr21, mpi_sht_synthesis_f32_cr22, mpi_sht_synthesis_f32_cr23, &
      mpi_sht_synthesis_f32_cr24, mpi_sht_synthesis_f32_cr31, mpi_sht_synthesis_f32_cr32, &
      mpi_sht_synthesis_f32_cr33, mpi_sht_synthesis_f32_cr34, mpi_sht_synthesis_f64_rr, &
      mpi_sht_synthesis_f64_cr, mpi_sht_synthesis_f32_rr, mpi_sht_synthesis_f32_cr

  interface swt_mpi_sht_analysis
    procedure mpi_sht_analysis_f64_rr11, mpi_sht_analysis_f64_rr12, mpi_sht_analysis_f64_rr13, &
        mpi_sht_analysis_f64_rr14, mpi_sht_analysis_f64_rr21, mpi_sht_analysis_f64_rr22, &
        mpi_sht_analysis_f64_rr23, mpi_sht_analysis_f64_rr24, mpi_sht_analysis_f64_rr31, &
        mpi_sht_analysis_f64_rr32, mpi_sht_analysis_f64_rr33, mpi_sht_analysis_f64_rr34, &
        mpi_sht_analysis_f64_rr41, mpi_sht_analysis_f64_rr42, mpi_sht_analysis_f64_rr43, &
        mpi_sht_analysis_f64_rr44, mpi_sht_analysis_f64_rc11, mpi_sht_analysis_f64_rc12, &
        mpi_sht_analysis_f64_rc13, mpi_sht_analysis_f64_rc21, mpi_sht_analysis_f64_rc22, &
        mpi_sht_analysis_f64_rc23, mpi_sht_analysis_f64_rc31, mpi_sht_analysis_f64_rc32, &
        mpi_sht_analysis_f64_rc33, mpi_sht_analysis_f64_rc41, mpi_sht_analysis_f64_rc42, &
        mpi_sht_analysis_f64_rc43, mpi_sht_analysis_f32_rr11, mpi_sht_analysis_f32_rr12, &
        mpi_sht_analysis_f32_rr13, mpi_sht_analysis_f32_rr14, mpi_sht_analysis_f32_rr21, &
        mpi_sht_analysis_f32_rr22, mpi_sht_analysis_f32_rr23, mpi_sht_analysis_f32_rr24, &
        mpi_sht_analysis_f32_rr31, mpi_sht_analysis_f32_rr32, mpi_sht_analysis_f32_rr33, &
        mpi_sht_analysis_f32_rr34, mpi_sht_analysis_f32_rr41, mpi_sht_analysis_f32_rr42, &
        mpi_sht_analysis_f32_rr43, mpi_sht_analysis_f32_rr44, mpi_sht_analysis_f32_rc11, &
        mpi_sht_analysis_f32_rc12, mpi_sht_analysis_f32_rc13, mpi_sht_analysis_f32_rc21, &
        mpi_sht_analysis_f32_rc22, mpi_sht_analysis_f32_rc23, mpi_sht_analysis_f32_rc31, &
        mpi_sht_analysis_f32_rc32, mpi_sht_analysis_f32_rc33, mpi_sht_analysis_f32_rc41, &
        mpi_sht_analysis_f32_rc42, mpi_sht_analysis_f32_rc43
  end interface
  private :: mpi_sht_analysis_f64_rr11, mpi_sht_analysis_f64_rr12, mpi_sht_analysis_f64_rr13, &
      mpi_sht_analysis_f64_rr14, mpi_sht_analysis_f64_rr21, mpi_sht_analysis_f64_rr22, &
      mpi_sht_analysis_f64_rr23, mpi_sht_analysis_f64_rr24, mpi_sht_analysis_f64_rr31, &
      mpi_sht_analysis_f64_rr32, mpi_sht_analysis_f64_rr33, mpi_sht_analysis_f64_rr34, &
      mpi_sht_analysis_f64_rr41, mpi_sht_analysis_f64_rr42, mpi_sht_analysis_f64_rr43, &
      mpi_sht_analysis_f64_rr44, mpi_sht_analysis_f64_rc11, mpi_sht_analysis_f64_rc12, &
      mpi_sht_analysis_f64_rc13, mpi_sht_analysis_f64_rc21, mpi_sht_analysis_f64_rc22, &
      mpi_sht_analysis_f64_rc23, mpi_sht_analysis_f64_rc31, mpi_sht_analysis_f64_rc32, &
      mpi_sht_analysis_f64_rc33, mpi_sht_analysis_f64_rc41, mpi_sht_analysis_f64_rc42, &
      mpi_sht_analysis_f64_rc43, mpi_sht_analysis_f32_rr11, mpi_sht_analysis_f32_rr12, &
      mpi_sht_analysis_f32_rr13, mpi_sht_analysis_f32_rr14, mpi_sht_analysis_f32_rr21, &
      mpi_sht_analysis_f32_rr22, mpi_sht_analysis_f32_rr23, mpi_sht_analysis_f32_rr24, &
      mpi_sht_analysis_f32_rr31, mpi_sht_analysis_f32_rr32, mpi_sht_analysis_f32_rr33, &
      mpi_sht_analysis_f32_rr34, mpi_sht_analysis_f32_rr41, mpi_sht_analysis_f32_rr42, &
      mpi_sht_analysis_f32_rr43, mpi_sht_analysis_f32_rr44, mpi_sht_analysis_f32_rc11, &
      mpi_sht_analysis_f32_rc12, mpi_sht_analysis_f32_rc13, mpi_sht_analysis_f32_rc21, &
      mpi_sht_analysis_f32_rc22, mpi_sht_analysis_f32_rc23, mpi_sht_analysis_f32_rc31, &
      mpi_sht_analysis_f32_rc32, mpi_sht_analysis_f32_rc33, mpi_sht_analysis_f32_rc41, &
      mpi_sht_analysis_f32_rc42, mpi_sht_analysis_f32_rc43, mpi_sht_analysis_f64_rr, &
      mpi_sht_analysis_f64_rc, mpi_sht_analysis_f32_rr, mpi_sht_analysis_f32_rc

  interface swt_mpi_sht_adjoint_synthesis
    procedure mpi_sht_adjoint_synthesis_f64_rr11, mpi_sht_adjoint_synthesis_f64_rr12, &
        mpi_sht_adjoint_synthesis_f64_rr13, mpi_sht_adjoint_synthesis_f64_rr14, &
        mpi_sht_adjoint_synthesis_f64_rr21, mpi_sht_adjoint_synthesis_f64_rr22, &
        mpi_sht_adjoint_synthesis_f64_rr23, mpi_sht_adjoint_synthesis_f64_rr24, &
        mpi_sht_adjoint_synthesis_f64_rr31, mpi_sht_adjoint_synthesis_f64_rr32, &
        mpi_sht_adjoint_synthesis_f64_rr33, mpi_sht_adjoint_synthesis_f64_rr34, &
        mpi_sht_adjoint_synthesis_f64_rr41, mpi_sht_adjoint_synthesis_f64_rr42, &
        mpi_sht_adjoint_synthesis_f64_rr43, mpi_sht_adjoint_synthesis_f64_rr44, &
        mpi_sht_adjoint_synthesis_f64_rc11, mpi_sht_adjoint_synthesis_f64_rc12, &
        mpi_sht_adjoint_synthesis_f64_rc13, mpi_sht_adjoint_synthesis_f64_rc21, &
        mpi_sht_adjoint_synthesis_f64_rc22, mpi_sht_adjoint_synthesis_f64_rc23, &
        mpi_sht_adjoint_synthesis_f64_rc31, mpi_sht_adjoint_synthesis_f64_rc32, &
        mpi_sht_adjoint_synthesis_f64_rc33, mpi_sht_adjoint_synthesis_f64_rc41, &
        mpi_sht_adjoint_synthesis_f64_rc42, mpi_sht_adjoint_synthesis_f64_rc43, &
        mpi_sht_adjoint_synthesis_f32_rr11, mpi_sht_adjoint_synthesis_f32_rr12, &
        mpi_sht_adjoint_synthesis_f32_rr13, mpi_sht_adjoint_synthesis_f32_rr14, &
        mpi_sht_adjoint_synthesis_f32_rr21, mpi_sht_adjoint_synthesis_f32_rr22, &
        mpi_sht_adjoint_synthesis_f32_rr23, mpi_sht_adjoint_synthesis_f32_rr24, &
        mpi_sht_adjoint_synthesis_f32_rr31, mpi_sht_adjoint_synthesis_f32_rr32, &
        mpi_sht_adjoint_synthesis_f32_rr33, mpi_sht_adjoint_synthesis_f32_rr34, &
        mpi_sht_adjoint_synthesis_f32_rr41, mpi_sht_adjoint_synthesis_f32_rr42, &
        mpi_sht_adjoint_synthesis_f32_rr43, mpi_sht_adjoint_synthesis_f32_rr44, &
        mpi_sht_adjoint_synthesis_f32_rc11, mpi_sht_adjoint_synthesis_f32_rc12, &
        mpi_sht_adjoint_synthesis_f32_rc13, mpi_sht_adjoint_synthesis_f32_rc21, &
        mpi_sht_adjoint_synthesis_f32_rc22, mpi_sht_adjoint_synthesis_f32_rc23, &
        mpi_sht_adjoint_synthesis_f32_rc31, mpi_sht_adjoint_synthesis_f32_rc32, &
        mpi_sht_adjoint_synthesis_f32_rc33, mpi_sht_adjoint_synthesis_f32_rc41, &
        mpi_sht_adjoint_synthesis_f32_rc42, mpi_sht_adjoint_synthesis_f32_rc43
  end interface
  private :: mpi_sht_adjoint_synthesis_f64_rr11, mpi_sht_adjoint_synthesis_f64_rr12, &
      mpi_sht_adjoint_synthesis_f64_rr13, mpi_sht_adjoint_synthesis_f64_rr14, &
      mpi_sht_adjoint_synthesis_f64_rr21, mpi_sht_adjoint_synthesis_f64_rr22, &
      mpi_sht_adjoint_synthesis_f64_rr23, mpi_sht_adjoint_synthesis_f64_rr24, &
      mpi_sht_adjoint_synthesis_f64_rr31, mpi_sht_adjoint_synthesis_f64_rr32, &
      mpi_sht_adjoint_synthesis_f64_rr33, mpi_sht_adjoint_synthesis_f64_rr34, &
      mpi_sht_adjoint_synthesis_f64_rr41, mpi_sht_adjoint_synthesis_f64_rr42, &
      mpi_sht_adjoint_synthesis_f64_rr43, mpi_sht_adjoint_synthesis_f64_rr44, &
      mpi_sht_adjoint_synthesis_f64_rc11, mpi_sht_adjoint_synthesis_f64_rc12, &
      mpi_sht_adjoint_synthesis_f64_rc13, mpi_sht_adjoint_synthesis_f64_rc21, &
      mpi_sht_adjoint_synthesis_f64_rc22, mpi_sht_adjoint_synthesis_f64_rc23, &
      mpi_sht_adjoint_synthesis_f64_rc31, mpi_sht_adjoint_synthesis_f64_rc32, &
      mpi_sht_adjoint_synthesis_f64_rc33, mpi_sht_adjoint_synthesis_f64_rc41, &
      mpi_sht_adjoint_synthesis_f64_rc42, mpi_sht_adjoint_synthesis_f64_rc43, &
      mpi_sht_adjoint_synthesis_f32_rr11, mpi_sht_adjoint_synthesis_f32_rr12, &
      mpi_sht_adjoint_synthesis_f32_rr13, mpi_sht_adjoint_synthesis_f32_rr14, &
      mpi_sht_adjoint_synthesis_f32_rr21, mpi_sht_adjoint_synthesis_f32_rr22, &
      mpi_sht_adjoint_synthesis_f32_rr23, mpi_sht_adjoint_synthesis_f32_rr24, &
      mpi_sht_adjoint_synthesis_f32_rr31, mpi_sht_adjoint_synthesis_f32_rr32, &
      mpi_sht_adjoint_synthesis_f32_rr33, mpi_sht_adjoint_synthesis_f32_rr34, &
      mpi_sht_adjoint_synthesis_f32_rr41, mpi_sht_adjoint_synthesis_f32_rr42, &
      mpi_sht_adjoint_synthesis_f32_rr43, mpi_sht_adjoint_synthesis_f32_rr44, &
      mpi_sht_adjoint_synthesis_f32_rc11, mpi_sht_adjoint_synthesis_f32_rc12, &
      mpi_sht_adjoint_synthesis_f32_rc13, mpi_sht_adjoint_synthesis_f32_rc21, &
      mpi_sht_adjoint_synthesis_f32_rc22, mpi_sht_adjoint_synthesis_f32_rc23, &
      mpi_sht_adjoint_synthesis_f32_rc31, mpi_sht_adjoint_synthesis_f32_rc32, &
      mpi_sht_adjoint_synthesis_f32_rc33, mpi_sht_adjoint_synthesis_f32_rc41, &
      mpi_sht_adjoint_synthesis_f32_rc42, mpi_sht_adjoint_synthesis_f32_rc43, &
      mpi_sht_adjoint_synthesis_f64_rr, mpi_sht_adjoint_synthesis_f64_rc, &
      mpi_sht_adjoint_synthesis_f32_rr, mpi_sht_adjoint_synthesis_f32_rc

  interface swt_mpi_sht_adjoint_analysis
    procedure mpi_sht_adjoint_analysis_f64_rr11, mpi_sht_adjoint_analysis_f64_rr12, &
        mpi_sht_adjoint_analysis_f64_rr13, mpi_sht_adjoint_analysis_f64_rr14, &
        mpi_sht_adjoint_analysis_f64_rr21, mpi_sht_adjoint_analysis_f64_rr22, &
        mpi_sht_adjoint_analysis_f64_rr23, mpi_sht_adjoint_analysis_f64_rr24, &
        mpi_sht_adjoint_analysis_f64_rr31, mpi_sht_adjoint_analysis_f64_rr32, &
        mpi_sht_adjoint_analysis_f64_rr33, mpi_sht_adjoint_analysis_f64_rr34, &
        mpi_sht_adjoint_analysis_f64_rr41, mpi_sht_adjoint_analysis_f64_rr42, &
        mpi_sht_adjoint_analysis_f64_rr43, mpi_sht_adjoint_analysis_f64_rr44, &
        mpi_sht_adjoint_analysis_f64_cr11, mpi_sht_adjoint_analysis_f64_cr12, &
        mpi_sht_adjoint_analysis_f64_cr13, mpi_sht_adjoint_analysis_f64_cr14, &
        mpi_sht_adjoint_analysis_f64_cr21, mpi_sht_adjoint_analysis_f64_cr22, &
        mpi_sht_adjoint_analysis_f64_cr23, mpi_sht_adjoint_analysis_f64_cr24, &
        mpi_sht_adjoint_analysis_f64_cr31, mpi_sht_adjoint_analysis_f64_cr32, &
        mpi_sht_adjoint_analysis_f64_cr33, mpi_sht_adjoint_analysis_f64_cr34, &
        mpi_sht_adjoint_analysis_f32_rr11, mpi_sht_adjoint_analysis_f32_rr12, &
        mpi_sht_adjoint_analysis_f32_rr13, mpi_sht_adjoint_analysis_f32_rr14, &
        mpi_sht_adjoint_analysis_f32_rr21, mpi_sht_adjoint_analysis_f32_rr22, &
        mpi_sht_adjoint_analysis_f32_rr23, mpi_sht_adjoint_analysis_f32_rr24, &
        mpi_sht_adjoint_analysis_f32_rr31, mpi_sht_adjoint_analysis_f32_rr32, &
        mpi_sht_adjoint_analysis_f32_rr33, mpi_sht_adjoint_analysis_f32_rr34, &
        mpi_sht_adjoint_analysis_f32_rr41, mpi_sht_adjoint_analysis_f32_rr42, &
        mpi_sht_adjoint_analysis_f32_rr43, mpi_sht_adjoint_analysis_f32_rr44, &
        mpi_sht_adjoint_analysis_f32_cr11, mpi_sht_adjoint_analysis_f32_cr12, &
        mpi_sht_adjoint_analysis_f32_cr13, mpi_sht_adjoint_analysis_f32_cr14, &
        mpi_sht_adjoint_analysis_f32_cr21, mpi_sht_adjoint_analysis_f32_cr22, &
        mpi_sht_adjoint_analysis_f32_cr23, mpi_sht_adjoint_analysis_f32_cr24, &
        mpi_sht_adjoint_analysis_f32_cr31, mpi_sht_adjoint_analysis_f32_cr32, &
        mpi_sht_adjoint_analysis_f32_cr33, mpi_sht_adjoint_analysis_f32_cr34
  end interface
  private :: mpi_sht_adjoint_analysis_f64_rr11, mpi_sht_adjoint_analysis_f64_rr12, &
      mpi_sht_adjoint_analysis_f64_rr13, mpi_sht_adjoint_analysis_f64_rr14, &
      mpi_sht_adjoint_analysis_f64_rr21, mpi_sht_adjoint_analysis_f64_rr22, &
      mpi_sht_adjoint_analysis_f64_rr23, mpi_sht_adjoint_analysis_f64_rr24, &
      mpi_sht_adjoint_analysis_f64_rr31, mpi_sht_adjoint_analysis_f64_rr32, &
      mpi_sht_adjoint_analysis_f64_rr33, mpi_sht_adjoint_analysis_f64_rr34, &
      mpi_sht_adjoint_analysis_f64_rr41, mpi_sht_adjoint_analysis_f64_rr42, &
      mpi_sht_adjoint_analysis_f64_rr43, mpi_sht_adjoint_analysis_f64_rr44, &
      mpi_sht_adjoint_analysis_f64_cr11, mpi_sht_adjoint_analysis_f64_cr12, &
      mpi_sht_adjoint_analysis_f64_cr13, mpi_sht_adjoint_analysis_f64_cr14, &
      mpi_sht_adjoint_analysis_f64_cr21, mpi_sht_adjoint_analysis_f64_cr22, &
      mpi_sht_adjoint_analysis_f64_cr23, mpi_sht_adjoint_analysis_f64_cr24, &
      mpi_sht_adjoint_analysis_f64_cr31, mpi_sht_adjoint_analysis_f64_cr32, &
      mpi_sht_adjoint_analysis_f64_cr33, mpi_sht_adjoint_analysis_f64_cr34, &
      mpi_sht_adjoint_analysis_f32_rr11, mpi_sht_adjoint_analysis_f32_rr12, &
      mpi_sht_adjoint_analysis_f32_rr13, mpi_sht_adjoint_analysis_f32_rr14, &
      mpi_sht_adjoint_analysis_f32_rr21, mpi_sht_adjoint_analysis_f32_rr22, &
      mpi_sht_adjoint_analysis_f32_rr23, mpi_sht_adjoint_analysis_f32_rr24, &
      mpi_sht_adjoint_analysis_f32_rr31, mpi_sht_adjoint_analysis_f32_rr32, &
      mpi_sht_adjoint_analysis_f32_rr33, mpi_sht_adjoint_analysis_f32_rr34, &
      mpi_sht_adjoint_analysis_f32_rr41, mpi_sht_adjoint_analysis_f32_rr42, &
      mpi_sht_adjoint_analysis_f32_rr43, mpi_sht_adjoint_analysis_f32_rr44, &
      mpi_sht_adjoint_analysis_f32_cr11, mpi_sht_adjoint_analysis_f32_cr12, &
      mpi_sht_adjoint_analysis_f32_cr13, mpi_sht_adjoint_analysis_f32_cr14, &
      mpi_sht_adjoint_analysis_f32_cr21, mpi_sht_adjoint_analysis_f32_cr22, &
      mpi_sht_adjoint_analysis_f32_cr23, mpi_sht_adjoint_analysis_f32_cr24, &
      mpi_sht_adjoint_analysis_f32_cr31, mpi_sht_adjoint_analysis_f32_cr32, &
      mpi_sht_adjoint_analysis_f32_cr33, mpi_sht_adjoint_analysis_f32_cr34, &
      mpi_sht_adjoint_analysis_f64_rr, mpi_sht_adjoint_analysis_f64_cr, &
      mpi_sht_adjoint_analysis_f32_rr, mpi_sht_adjoint_analysis_f32_cr

  interface swt_partition_by_classifier
    procedure swt_partition_by_classifier, partition_by_classifier_1
  end interface
  private :: partition_by_classifier_1

  interface swt_partition_by_turning_point
    procedure swt_partition_by_turning_point, partition_by_turning_point_1, &
        partition_by_turning_point_2
  end interface
  private :: partition_by_turning_point_1, partition_by_turning_point_2

  interface swt_partition_by_stieltjes
    procedure swt_partition_by_stieltjes, partition_by_stieltjes_1, partition_by_stieltjes_2
  end interface
  private :: partition_by_stieltjes_1, partition_by_stieltjes_2

  interface swt_sht_explain
    procedure swt_sht_explain, sht_explain_1
  end interface
  private :: sht_explain_1

  interface swt_point_options_init
    procedure swt_point_options_init, point_options_init_1
  end interface
  private :: point_options_init_1

  interface swt_point_spherical
    procedure point_spherical_f64_1, point_spherical_f32_1
  end interface
  private :: point_spherical_f64_1, point_spherical_f32_1

  interface swt_point_geodetic
    procedure point_geodetic_f64_1, point_geodetic_f32_1
  end interface
  private :: point_geodetic_f64_1, point_geodetic_f32_1

  interface swt_gauss_legendre
    procedure swt_gauss_legendre, gauss_legendre_1, gauss_legendre_2
  end interface
  private :: gauss_legendre_1, gauss_legendre_2

  interface swt_radon_options_init
    procedure swt_radon_options_init, radon_options_init_1
  end interface
  private :: radon_options_init_1

  interface swt_radon_plan_bytes
    procedure swt_radon_plan_bytes, radon_plan_bytes_1
  end interface
  private :: radon_plan_bytes_1

  interface swt_radon_gather_shape
    procedure swt_radon_gather_shape, radon_gather_shape_1
  end interface
  private :: radon_gather_shape_1

  interface swt_radon_panel_shape
    procedure swt_radon_panel_shape, radon_panel_shape_1
  end interface
  private :: radon_panel_shape_1

  interface swt_radon_lengths
    procedure swt_radon_lengths, radon_lengths_1
  end interface
  private :: radon_lengths_1

  interface swt_radon_summary
    procedure swt_radon_summary, radon_summary_1
  end interface
  private :: radon_summary_1

  interface swt_radon_band_scratch_bytes
    procedure swt_radon_band_scratch_bytes, radon_band_scratch_bytes_1
  end interface
  private :: radon_band_scratch_bytes_1

  interface swt_radon_signal_band
    procedure radon_signal_band_f64_1, radon_signal_band_f64_2, radon_signal_band_f32_1, &
        radon_signal_band_f32_2
  end interface
  private :: radon_signal_band_f64_1, radon_signal_band_f64_2, radon_signal_band_f32_1, &
      radon_signal_band_f32_2

  interface swt_radon_inversion_options_init
    procedure swt_radon_inversion_options_init, radon_inversion_options_init_1
  end interface
  private :: radon_inversion_options_init_1

  interface swt_radon_inversion_scratch_bytes
    procedure swt_radon_inversion_scratch_bytes, radon_inversion_scratch_bytes_1
  end interface
  private :: radon_inversion_scratch_bytes_1

  interface swt_radon_invert
    procedure radon_invert_f64_1, radon_invert_f32_1
  end interface
  private :: radon_invert_f64_1, radon_invert_f32_1

  interface swt_radon_demultiple
    procedure radon_demultiple_f64_1, radon_demultiple_f32_1
  end interface
  private :: radon_demultiple_f64_1, radon_demultiple_f32_1

  interface swt_radon_scratch_bytes
    procedure swt_radon_scratch_bytes, radon_scratch_bytes_1
  end interface
  private :: radon_scratch_bytes_1

  interface swt_radon_scan
    procedure radon_scan_f64_1, radon_scan_f64_2, radon_scan_f32_1, radon_scan_f32_2
  end interface
  private :: radon_scan_f64_1, radon_scan_f64_2, radon_scan_f32_1, radon_scan_f32_2

  interface swt_radon_model
    procedure radon_model_f64_1, radon_model_f64_2, radon_model_f32_1, radon_model_f32_2
  end interface
  private :: radon_model_f64_1, radon_model_f64_2, radon_model_f32_1, radon_model_f32_2

  interface swt_rotation_lengths
    procedure swt_rotation_lengths, rotation_lengths_1
  end interface
  private :: rotation_lengths_1

  interface swt_rotation_scratch_bytes
    procedure swt_rotation_scratch_bytes, rotation_scratch_bytes_1
  end interface
  private :: rotation_scratch_bytes_1

  interface swt_rotation_apply
    procedure rotation_apply_f64_1, rotation_apply_f64_2, rotation_apply_f64_3, &
        rotation_apply_f64_4, rotation_apply_f32_1, rotation_apply_f32_2, rotation_apply_f32_3, &
        rotation_apply_f32_4
  end interface
  private :: rotation_apply_f64_1, rotation_apply_f64_2, rotation_apply_f64_3, &
      rotation_apply_f64_4, rotation_apply_f32_1, rotation_apply_f32_2, rotation_apply_f32_3, &
      rotation_apply_f32_4

  interface swt_sht_save
    procedure swt_sht_save, sht_save_1
  end interface
  private :: sht_save_1

  interface swt_sht_load
    procedure swt_sht_load, sht_load_1, sht_load_2
  end interface
  private :: sht_load_1, sht_load_2

  interface swt_legendre_save
    procedure swt_legendre_save, legendre_save_1
  end interface
  private :: legendre_save_1

  interface swt_legendre_load
    procedure swt_legendre_load, legendre_load_1, legendre_load_2
  end interface
  private :: legendre_load_1, legendre_load_2

  interface swt_butterfly_save
    procedure swt_butterfly_save, butterfly_save_1
  end interface
  private :: butterfly_save_1

  interface swt_butterfly_load
    procedure swt_butterfly_load, butterfly_load_1, butterfly_load_2
  end interface
  private :: butterfly_load_1, butterfly_load_2

  interface swt_tensor_save
    procedure swt_tensor_save, tensor_save_1
  end interface
  private :: tensor_save_1

  interface swt_tensor_load
    procedure swt_tensor_load, tensor_load_1, tensor_load_2
  end interface
  private :: tensor_load_1, tensor_load_2

  interface swt_open_options_init
    procedure swt_open_options_init, open_options_init_1
  end interface
  private :: open_options_init_1

  interface swt_scattered_options_init
    procedure swt_scattered_options_init, scattered_options_init_1
  end interface
  private :: scattered_options_init_1

  interface swt_scattered_plan_bytes
    procedure swt_scattered_plan_bytes, scattered_plan_bytes_1
  end interface
  private :: scattered_plan_bytes_1

  interface swt_scattered_lengths
    procedure swt_scattered_lengths, scattered_lengths_1
  end interface
  private :: scattered_lengths_1

  interface swt_scattered_scratch_bytes
    procedure swt_scattered_scratch_bytes, scattered_scratch_bytes_1
  end interface
  private :: scattered_scratch_bytes_1

  interface swt_scattered_synthesis
    procedure scattered_synthesis_f64_1, scattered_synthesis_f64_2, scattered_synthesis_f32_1, &
        scattered_synthesis_f32_2
  end interface
  private :: scattered_synthesis_f64_1, scattered_synthesis_f64_2, scattered_synthesis_f32_1, &
      scattered_synthesis_f32_2

  interface swt_scattered_adjoint_synthesis
    procedure scattered_adjoint_synthesis_f64_1, scattered_adjoint_synthesis_f64_2, &
        scattered_adjoint_synthesis_f32_1, scattered_adjoint_synthesis_f32_2
  end interface
  private :: scattered_adjoint_synthesis_f64_1, scattered_adjoint_synthesis_f64_2, &
      scattered_adjoint_synthesis_f32_1, scattered_adjoint_synthesis_f32_2

  interface swt_scattering_shape
    procedure swt_scattering_shape, scattering_shape_1
  end interface
  private :: scattering_shape_1

  interface swt_scattering_summary
    procedure swt_scattering_summary, scattering_summary_1
  end interface
  private :: scattering_summary_1

  interface swt_scattering_segments
    procedure scattering_segments_f64_1
  end interface
  private :: scattering_segments_f64_1

  interface swt_scattering_scratch_bytes
    procedure swt_scattering_scratch_bytes, scattering_scratch_bytes_1
  end interface
  private :: scattering_scratch_bytes_1

  interface swt_scattering_apply
    procedure scattering_apply_c64_1, scattering_apply_c64_2
  end interface
  private :: scattering_apply_c64_1, scattering_apply_c64_2

  interface swt_scattering_apply_adjoint
    procedure scattering_apply_adjoint_c64_1, scattering_apply_adjoint_c64_2
  end interface
  private :: scattering_apply_adjoint_c64_1, scattering_apply_adjoint_c64_2

  interface swt_scattering_solve_scratch_bytes
    procedure swt_scattering_solve_scratch_bytes, scattering_solve_scratch_bytes_1
  end interface
  private :: scattering_solve_scratch_bytes_1

  interface swt_scattering_solve
    procedure scattering_solve_c64_1
  end interface
  private :: scattering_solve_c64_1

  interface swt_scattering_options_init
    procedure swt_scattering_options_init, scattering_options_init_1
  end interface
  private :: scattering_options_init_1

  interface swt_scattering_plane_wave
    procedure scattering_plane_wave_c64_1
  end interface
  private :: scattering_plane_wave_c64_1

  interface swt_scattering_far_field
    procedure scattering_far_field_c64_1
  end interface
  private :: scattering_far_field_c64_1

  interface swt_scattering_cross_section
    procedure scattering_cross_section_c64_1
  end interface
  private :: scattering_cross_section_c64_1

  interface swt_scattering_near_field
    procedure scattering_near_field_c64_1
  end interface
  private :: scattering_near_field_c64_1

  interface swt_schrodinger_options_init
    procedure swt_schrodinger_options_init, schrodinger_options_init_1
  end interface
  private :: schrodinger_options_init_1

  interface swt_schrodinger_lengths
    procedure swt_schrodinger_lengths, schrodinger_lengths_1
  end interface
  private :: schrodinger_lengths_1

  interface swt_schrodinger_scratch_bytes
    procedure swt_schrodinger_scratch_bytes, schrodinger_scratch_bytes_1
  end interface
  private :: schrodinger_scratch_bytes_1

  interface swt_schrodinger_advance
    procedure schrodinger_advance_c64_1, schrodinger_advance_c64_2
  end interface
  private :: schrodinger_advance_c64_1, schrodinger_advance_c64_2

  interface swt_sparse_fourier
    procedure swt_sparse_fourier_c64, sparse_fourier_c64_1
  end interface
  private :: sparse_fourier_c64_1

  interface swt_sparse_fourier_options_init
    procedure swt_sparse_fourier_options_init, sparse_fourier_options_init_1
  end interface
  private :: sparse_fourier_options_init_1

  interface swt_sparse_fourier_plan_bytes
    procedure swt_sparse_fourier_plan_bytes, sparse_fourier_plan_bytes_1
  end interface
  private :: sparse_fourier_plan_bytes_1

  interface swt_sparse_fourier_shape
    procedure swt_sparse_fourier_shape, sparse_fourier_shape_1
  end interface
  private :: sparse_fourier_shape_1

  interface swt_sparse_fourier_scratch_bytes
    procedure swt_sparse_fourier_scratch_bytes, sparse_fourier_scratch_bytes_1
  end interface
  private :: sparse_fourier_scratch_bytes_1

  interface swt_sparse_fourier_summary
    procedure swt_sparse_fourier_summary, sparse_fourier_summary_1
  end interface
  private :: sparse_fourier_summary_1

  interface swt_sparse_fourier_apply
    procedure sparse_fourier_apply_c64_1, sparse_fourier_apply_c64_2, sparse_fourier_apply_c32_1, &
        sparse_fourier_apply_c32_2
  end interface
  private :: sparse_fourier_apply_c64_1, sparse_fourier_apply_c64_2, sparse_fourier_apply_c32_1, &
      sparse_fourier_apply_c32_2

  interface swt_sparse_fourier_apply_adjoint
    procedure sparse_fourier_apply_adjoint_c64_1, sparse_fourier_apply_adjoint_c64_2, &
        sparse_fourier_apply_adjoint_c32_1, sparse_fourier_apply_adjoint_c32_2
  end interface
  private :: sparse_fourier_apply_adjoint_c64_1, sparse_fourier_apply_adjoint_c64_2, &
      sparse_fourier_apply_adjoint_c32_1, sparse_fourier_apply_adjoint_c32_2

  interface swt_spectral_lengths
    procedure swt_spectral_lengths, spectral_lengths_1
  end interface
  private :: spectral_lengths_1

  interface swt_spectral_power
    procedure spectral_power_f64_1, spectral_power_f64_2, spectral_power_f64_3, &
        spectral_power_f64_4, spectral_power_f32_1, spectral_power_f32_2, spectral_power_f32_3, &
        spectral_power_f32_4
  end interface
  private :: spectral_power_f64_1, spectral_power_f64_2, spectral_power_f64_3, &
      spectral_power_f64_4, spectral_power_f32_1, spectral_power_f32_2, spectral_power_f32_3, &
      spectral_power_f32_4

  interface swt_spectral_cross
    procedure spectral_cross_f64_1, spectral_cross_f64_2, spectral_cross_f64_3, &
        spectral_cross_f64_4, spectral_cross_f32_1, spectral_cross_f32_2, spectral_cross_f32_3, &
        spectral_cross_f32_4
  end interface
  private :: spectral_cross_f64_1, spectral_cross_f64_2, spectral_cross_f64_3, &
      spectral_cross_f64_4, spectral_cross_f32_1, spectral_cross_f32_2, spectral_cross_f32_3, &
      spectral_cross_f32_4

  interface swt_spectral_filter
    procedure spectral_filter_f64_1, spectral_filter_f64_2, spectral_filter_f64_3, &
        spectral_filter_f64_4, spectral_filter_f32_1, spectral_filter_f32_2, &
        spectral_filter_f32_3, spectral_filter_f32_4
  end interface
  private :: spectral_filter_f64_1, spectral_filter_f64_2, spectral_filter_f64_3, &
      spectral_filter_f64_4, spectral_filter_f32_1, spectral_filter_f32_2, &
      spectral_filter_f32_3, spectral_filter_f32_4

  interface swt_spectral_laplacian
    procedure spectral_laplacian_f64_1, spectral_laplacian_f64_2, spectral_laplacian_f64_3, &
        spectral_laplacian_f64_4, spectral_laplacian_f32_1, spectral_laplacian_f32_2, &
        spectral_laplacian_f32_3, spectral_laplacian_f32_4
  end interface
  private :: spectral_laplacian_f64_1, spectral_laplacian_f64_2, spectral_laplacian_f64_3, &
      spectral_laplacian_f64_4, spectral_laplacian_f32_1, spectral_laplacian_f32_2, &
      spectral_laplacian_f32_3, spectral_laplacian_f32_4

  interface swt_spectral_inverse_laplacian
    procedure spectral_inverse_laplacian_f64_1, spectral_inverse_laplacian_f64_2, &
        spectral_inverse_laplacian_f64_3, spectral_inverse_laplacian_f64_4, &
        spectral_inverse_laplacian_f32_1, spectral_inverse_laplacian_f32_2, &
        spectral_inverse_laplacian_f32_3, spectral_inverse_laplacian_f32_4
  end interface
  private :: spectral_inverse_laplacian_f64_1, spectral_inverse_laplacian_f64_2, &
      spectral_inverse_laplacian_f64_3, spectral_inverse_laplacian_f64_4, &
      spectral_inverse_laplacian_f32_1, spectral_inverse_laplacian_f32_2, &
      spectral_inverse_laplacian_f32_3, spectral_inverse_laplacian_f32_4

  interface swt_window_gaussian
    procedure window_gaussian_f64_1, window_gaussian_f64_2, window_gaussian_f32_1, &
        window_gaussian_f32_2
  end interface
  private :: window_gaussian_f64_1, window_gaussian_f64_2, window_gaussian_f32_1, &
      window_gaussian_f32_2

  interface swt_window_cosine
    procedure window_cosine_f64_1, window_cosine_f64_2, window_cosine_f32_1, window_cosine_f32_2
  end interface
  private :: window_cosine_f64_1, window_cosine_f64_2, window_cosine_f32_1, window_cosine_f32_2

  interface swt_window_exponential
    procedure window_exponential_f64_1, window_exponential_f64_2, window_exponential_f32_1, &
        window_exponential_f32_2
  end interface
  private :: window_exponential_f64_1, window_exponential_f64_2, window_exponential_f32_1, &
      window_exponential_f32_2

  interface swt_sht_coefficient_count
    procedure swt_sht_coefficient_count, sht_coefficient_count_1
  end interface
  private :: sht_coefficient_count_1

  interface swt_sht_coefficient_index
    procedure swt_sht_coefficient_index, sht_coefficient_index_1
  end interface
  private :: sht_coefficient_index_1

  interface swt_sht_options_init
    procedure swt_sht_options_init, sht_options_init_1
  end interface
  private :: sht_options_init_1

  interface swt_sht_plan_bytes
    procedure swt_sht_plan_bytes, sht_plan_bytes_1
  end interface
  private :: sht_plan_bytes_1

  interface swt_sht_degrees
    procedure swt_sht_degrees, sht_degrees_1
  end interface
  private :: sht_degrees_1

  interface swt_sht_lengths
    procedure swt_sht_lengths, sht_lengths_1
  end interface
  private :: sht_lengths_1

  interface swt_sht_stored_bytes
    procedure swt_sht_stored_bytes, sht_stored_bytes_1
  end interface
  private :: sht_stored_bytes_1

  interface swt_sht_scratch_bytes
    procedure swt_sht_scratch_bytes, sht_scratch_bytes_1
  end interface
  private :: sht_scratch_bytes_1

  interface swt_sht_fields_synthesis
    procedure sht_fields_synthesis_f64_rr11, sht_fields_synthesis_f64_rr12, &
        sht_fields_synthesis_f64_rr13, sht_fields_synthesis_f64_rr14, &
        sht_fields_synthesis_f64_rr21, sht_fields_synthesis_f64_rr22, &
        sht_fields_synthesis_f64_rr23, sht_fields_synthesis_f64_rr24, &
        sht_fields_synthesis_f64_rr31, sht_fields_synthesis_f64_rr32, &
        sht_fields_synthesis_f64_rr33, sht_fields_synthesis_f64_rr34, &
        sht_fields_synthesis_f64_rr41, sht_fields_synthesis_f64_rr42, &
        sht_fields_synthesis_f64_rr43, sht_fields_synthesis_f64_rr44, &
        sht_fields_synthesis_f64_cr11, sht_fields_synthesis_f64_cr12, &
        sht_fields_synthesis_f64_cr13, sht_fields_synthesis_f64_cr14, &
        sht_fields_synthesis_f64_cr21, sht_fields_synthesis_f64_cr22, &
        sht_fields_synthesis_f64_cr23, sht_fields_synthesis_f64_cr24, &
        sht_fields_synthesis_f64_cr31, sht_fields_synthesis_f64_cr32, &
        sht_fields_synthesis_f64_cr33, sht_fields_synthesis_f64_cr34, &
        sht_fields_synthesis_f64_cc11, sht_fields_synthesis_f64_cc12, &
        sht_fields_synthesis_f64_cc13, sht_fields_synthesis_f64_cc21, &
        sht_fields_synthesis_f64_cc22, sht_fields_synthesis_f64_cc23, &
        sht_fields_synthesis_f64_cc31, sht_fields_synthesis_f64_cc32, &
        sht_fields_synthesis_f64_cc33, sht_fields_synthesis_f32_rr11, &
        sht_fields_synthesis_f32_rr12, sht_fields_synthesis_f32_rr13, &
        sht_fields_synthesis_f32_rr14, sht_fields_synthesis_f32_rr21, &
        sht_fields_synthesis_f32_rr22, sht_fields_synthesis_f32_rr23, &
        sht_fields_synthesis_f32_rr24, sht_fields_synthesis_f32_rr31, &
        sht_fields_synthesis_f32_rr32, sht_fields_synthesis_f32_rr33, &
        sht_fields_synthesis_f32_rr34, sht_fields_synthesis_f32_rr41, &
        sht_fields_synthesis_f32_rr42, sht_fields_synthesis_f32_rr43, &
        sht_fields_synthesis_f32_rr44, sht_fields_synthesis_f32_cr11, &
        sht_fields_synthesis_f32_cr12, sht_fields_synthesis_f32_cr13, &
        sht_fields_synthesis_f32_cr14, sht_fields_synthesis_f32_cr21, &
        sht_fields_synthesis_f32_cr22, sht_fields_synthesis_f32_cr23, &
        sht_fields_synthesis_f32_cr24, sht_fields_synthesis_f32_cr31, &
        sht_fields_synthesis_f32_cr32, sht_fields_synthesis_f32_cr33, &
        sht_fields_synthesis_f32_cr34, sht_fields_synthesis_f32_cc11, &
        sht_fields_synthesis_f32_cc12, sht_fields_synthesis_f32_cc13, &
        sht_fields_synthesis_f32_cc21, sht_fields_synthesis_f32_cc22, &
        sht_fields_synthesis_f32_cc23, sht_fields_synthesis_f32_cc31, &
        sht_fields_synthesis_f32_cc32, sht_fields_synthesis_f32_cc33
  end interface
  private :: sht_fields_synthesis_f64_rr11, sht_fields_synthesis_f64_rr12, &
      sht_fields_synthesis_f64_rr13, sht_fields_synthesis_f64_rr14, &
      sht_fields_synthesis_f64_rr21, sht_fields_synthesis_f64_rr22, &
      sht_fields_synthesis_f64_rr23, sht_fields_synthesis_f64_rr24, &
      sht_fields_synthesis_f64_rr31, sht_fields_synthesis_f64_rr32, &
      sht_fields_synthesis_f64_rr33, sht_fields_synthesis_f64_rr34, &
      sht_fields_synthesis_f64_rr41, sht_fields_synthesis_f64_rr42, &
      sht_fields_synthesis_f64_rr43, sht_fields_synthesis_f64_rr44, &
      sht_fields_synthesis_f64_cr11, sht_fields_synthesis_f64_cr12, &
      sht_fields_synthesis_f64_cr13, sht_fields_synthesis_f64_cr14, &
      sht_fields_synthesis_f64_cr21, sht_fields_synthesis_f64_cr22, &
      sht_fields_synthesis_f64_cr23, sht_fields_synthesis_f64_cr24, &
      sht_fields_synthesis_f64_cr31, sht_fields_synthesis_f64_cr32, &
      sht_fields_synthesis_f64_cr33, sht_fields_synthesis_f64_cr34, &
      sht_fields_synthesis_f64_cc11, sht_fields_synthesis_f64_cc12, &
      sht_fields_synthesis_f64_cc13, sht_fields_synthesis_f64_cc21, &
      sht_fields_synthesis_f64_cc22, sht_fields_synthesis_f64_cc23, &
      sht_fields_synthesis_f64_cc31, sht_fields_synthesis_f64_cc32, &
      sht_fields_synthesis_f64_cc33, sht_fields_synthesis_f32_rr11, &
      sht_fields_synthesis_f32_rr12, sht_fields_synthesis_f32_rr13, &
      sht_fields_synthesis_f32_rr14, sht_fields_synthesis_f32_rr21, &
      sht_fields_synthesis_f32_rr22, sht_fields_synthesis_f32_rr23, &
      sht_fields_synthesis_f32_rr24, sht_fields_synthesis_f32_rr31, &
      sht_fields_synthesis_f32_rr32, sht_fields_synthesis_f32_rr33, &
      sht_fields_synthesis_f32_rr34, sht_fields_synthesis_f32_rr41, &
      sht_fields_synthesis_f32_rr42, sht_fields_synthesis_f32_rr43, &
      sht_fields_synthesis_f32_rr44, sht_fields_synthesis_f32_cr11, &
      sht_fields_synthesis_f32_cr12, sht_fields_synthesis_f32_cr13, &
      sht_fields_synthesis_f32_cr14, sht_fields_synthesis_f32_cr21, &
      sht_fields_synthesis_f32_cr22, sht_fields_synthesis_f32_cr23, &
      sht_fields_synthesis_f32_cr24, sht_fields_synthesis_f32_cr31, &
      sht_fields_synthesis_f32_cr32, sht_fields_synthesis_f32_cr33, &
      sht_fields_synthesis_f32_cr34, sht_fields_synthesis_f32_cc11, &
      sht_fields_synthesis_f32_cc12, sht_fields_synthesis_f32_cc13, &
      sht_fields_synthesis_f32_cc21, sht_fields_synthesis_f32_cc22, &
      sht_fields_synthesis_f32_cc23, sht_fields_synthesis_f32_cc31, &
      sht_fields_synthesis_f32_cc32, sht_fields_synthesis_f32_cc33, sht_fields_synthesis_f64_rr, &
      sht_fields_synthesis_f64_cr, sht_fields_synthesis_f64_cc, sht_fields_synthesis_f32_rr, &
      sht_fields_synthesis_f32_cr, sht_fields_synthesis_f32_cc

  interface swt_sht_fields_analysis
    procedure sht_fields_analysis_f64_rr11, sht_fields_analysis_f64_rr12, &
        sht_fields_analysis_f64_rr13, sht_fields_analysis_f64_rr14, sht_fields_analysis_f64_rr21, &
        sht_fields_analysis_f64_rr22, sht_fields_analysis_f64_rr23, sht_fields_analysis_f64_rr24, &
        sht_fields_analysis_f64_rr31, sht_fields_analysis_f64_rr32, sht_fields_analysis_f64_rr33, &
        sht_fields_analysis_f64_rr34, sht_fields_analysis_f64_rr41, sht_fields_analysis_f64_rr42, &
        sht_fields_analysis_f64_rr43, sht_fields_analysis_f64_rr44, sht_fields_analysis_f64_rc11, &
        sht_fields_analysis_f64_rc12, sht_fields_analysis_f64_rc13, sht_fields_analysis_f64_rc21, &
        sht_fields_analysis_f64_rc22, sht_fields_analysis_f64_rc23, sht_fields_analysis_f64_rc31, &
        sht_fields_analysis_f64_rc32, sht_fields_analysis_f64_rc33, sht_fields_analysis_f64_rc41, &
        sht_fields_analysis_f64_rc42, sht_fields_analysis_f64_rc43, sht_fields_analysis_f64_cc11, &
        sht_fields_analysis_f64_cc12, sht_fields_analysis_f64_cc13, sht_fields_analysis_f64_cc21, &
        sht_fields_analysis_f64_cc22, sht_fields_analysis_f64_cc23, sht_fields_analysis_f64_cc31, &
        sht_fields_analysis_f64_cc32, sht_fields_analysis_f64_cc33, sht_fields_analysis_f32_rr11, &
        sht_fields_analysis_f32_rr12, sht_fields_analysis_f32_rr13, sht_fields_analysis_f32_rr14, &
        sht_fields_analysis_f32_rr21, sht_fields_analysis_f32_rr22, sht_fields_analysis_f32_rr23, &
        sht_fields_analysis_f32_rr24, sht_fields_analysis_f32_rr31, sht_fields_analysis_f32_rr32, &
        sht_fields_analysis_f32_rr33, sht_fields_analysis_f32_rr34, sht_fields_analysis_f32_rr41, &
        sht_fields_analysis_f32_rr42, sht_fields_analysis_f32_rr43, sht_fields_analysis_f32_rr44, &
        sht_fields_analysis_f32_rc11, sht_fields_analysis_f32_rc12, sht_fields_analysis_f32_rc13, &
        sht_fields_analysis_f32_rc21, sht_fields_analysis_f32_rc22, sht_fields_analysis_f32_rc23, &
        sht_fields_analysis_f32_rc31, sht_fields_analysis_f32_rc32, sht_fields_analysis_f32_rc33, &
        sht_fields_analysis_f32_rc41, sht_fields_analysis_f32_rc42, sht_fields_analysis_f32_rc43, &
        sht_fields_analysis_f32_cc11, sht_fields_analysis_f32_cc12, sht_fields_analysis_f32_cc13, &
        sht_fields_analysis_f32_cc21, sht_fields_analysis_f32_cc22, sht_fields_analysis_f32_cc23, &
        sht_fields_analysis_f32_cc31, sht_fields_analysis_f32_cc32, sht_fields_analysis_f32_cc33
  end interface
  private :: sht_fields_analysis_f64_rr11, sht_fields_analysis_f64_rr12, &
      sht_fields_analysis_f64_rr13, sht_fields_analysis_f64_rr14, sht_fields_analysis_f64_rr21, &
      sht_fields_analysis_f64_rr22, sht_fields_analysis_f64_rr23, sht_fields_analysis_f64_rr24, &
      sht_fields_analysis_f64_rr31, sht_fields_analysis_f64_rr32, sht_fields_analysis_f64_rr33, &
      sht_fields_analysis_f64_rr34, sht_fields_analysis_f64_rr41, sht_fields_analysis_f64_rr42, &
      sht_fields_analysis_f64_rr43, sht_fields_analysis_f64_rr44, sht_fields_analysis_f64_rc11, &
      sht_fields_analysis_f64_rc12, sht_fields_analysis_f64_rc13, sht_fields_analysis_f64_rc21, &
      sht_fields_analysis_f64_rc22, sht_fields_analysis_f64_rc23, sht_fields_analysis_f64_rc31, &
      sht_fields_analysis_f64_rc32, sht_fields_analysis_f64_rc33, sht_fields_analysis_f64_rc41, &
      sht_fields_analysis_f64_rc42, sht_fields_analysis_f64_rc43, sht_fields_analysis_f64_cc11, &
      sht_fields_analysis_f64_cc12, sht_fields_analysis_f64_cc13, sht_fields_analysis_f64_cc21, &
      sht_fields_analysis_f64_cc22, sht_fields_analysis_f64_cc23, sht_fields_analysis_f64_cc31, &
      sht_fields_analysis_f64_cc32, sht_fields_analysis_f64_cc33, sht_fields_analysis_f32_rr11, &
      sht_fields_analysis_f32_rr12, sht_fields_analysis_f32_rr13, sht_fields_analysis_f32_rr14, &
      sht_fields_analysis_f32_rr21, sht_fields_analysis_f32_rr22, sht_fields_analysis_f32_rr23, &
      sht_fields_analysis_f32_rr24, sht_fields_analysis_f32_rr31, sht_fields_analysis_f32_rr32, &
      sht_fields_analysis_f32_rr33, sht_fields_analysis_f32_rr34, sht_fields_analysis_f32_rr41, &
      sht_fields_analysis_f32_rr42, sht_fields_analysis_f32_rr43, sht_fields_analysis_f32_rr44, &
      sht_fields_analysis_f32_rc11, sht_fields_analysis_f32_rc12, sht_fields_analysis_f32_rc13, &
      sht_fields_analysis_f32_rc21, sht_fields_analysis_f32_rc22, sht_fields_analysis_f32_rc23, &
      sht_fields_analysis_f32_rc31, sht_fields_analysis_f32_rc32, sht_fields_analysis_f32_rc33, &
      sht_fields_analysis_f32_rc41, sht_fields_analysis_f32_rc42, sht_fields_analysis_f32_rc43, &
      sht_fields_analysis_f32_cc11, sht_fields_analysis_f32_cc12, sht_fields_analysis_f32_cc13, &
      sht_fields_analysis_f32_cc21, sht_fields_analysis_f32_cc22, sht_fields_analysis_f32_cc23, &
      sht_fields_analysis_f32_cc31, sht_fields_analysis_f32_cc32, sht_fields_analysis_f32_cc33, &
      sht_fields_analysis_f64_rr, sht_fields_analysis_f64_rc, sht_fields_analysis_f64_cc, &
      sht_fields_analysis_f32_rr, sht_fields_analysis_f32_rc, sht_fields_analysis_f32_cc

  interface swt_sht_fields_adjoint_synthesis
    procedure sht_fields_adjoint_synthesis_f64_rr11, sht_fields_adjoint_synthesis_f64_rr12, &
        sht_fields_adjoint_synthesis_f64_rr13, sht_fields_adjoint_synthesis_f64_rr14, &
        sht_fields_adjoint_synthesis_f64_rr21, sht_fields_adjoint_synthesis_f64_rr22, &
        sht_fields_adjoint_synthesis_f64_rr23, sht_fields_adjoint_synthesis_f64_rr24, &
        sht_fields_adjoint_synthesis_f64_rr31, sht_fields_adjoint_synthesis_f64_rr32, &
        sht_fields_adjoint_synthesis_f64_rr33, sht_fields_adjoint_synthesis_f64_rr34, &
        sht_fields_adjoint_synthesis_f64_rr41, sht_fields_adjoint_synthesis_f64_rr42, &
        sht_fields_adjoint_synthesis_f64_rr43, sht_fields_adjoint_synthesis_f64_rr44, &
        sht_fields_adjoint_synthesis_f64_rc11, sht_fields_adjoint_synthesis_f64_rc12, &
        sht_fields_adjoint_synthesis_f64_rc13, sht_fields_adjoint_synthesis_f64_rc21, &
        sht_fields_adjoint_synthesis_f64_rc22, sht_fields_adjoint_synthesis_f64_rc23, &
        sht_fields_adjoint_synthesis_f64_rc31, sht_fields_adjoint_synthesis_f64_rc32, &
        sht_fields_adjoint_synthesis_f64_rc33, sht_fields_adjoint_synthesis_f64_rc41, &
        sht_fields_adjoint_synthesis_f64_rc42, sht_fields_adjoint_synthesis_f64_rc43, &
        sht_fields_adjoint_synthesis_f64_cc11, sht_fields_adjoint_synthesis_f64_cc12, &
        sht_fields_adjoint_synthesis_f64_cc13, sht_fields_adjoint_synthesis_f64_cc21, &
        sht_fields_adjoint_synthesis_f64_cc22, sht_fields_adjoint_synthesis_f64_cc23, &
        sht_fields_adjoint_synthesis_f64_cc31, sht_fields_adjoint_synthesis_f64_cc32, &
        sht_fields_adjoint_synthesis_f64_cc33, sht_fields_adjoint_synthesis_f32_rr11, &
        sht_fields_adjoint_synthesis_f32_rr12, sht_fields_adjoint_synthesis_f32_rr13, &
        sht_fields_adjoint_synthesis_f32_rr14, sht_fields_adjoint_synthesis_f32_rr21, &
        sht_fields_adjoint_synthesis_f32_rr22, sht_fields_adjoint_synthesis_f32_rr23, &
        sht_fields_adjoint_synthesis_f32_rr24, sht_fields_adjoint_synthesis_f32_rr31, &
        sht_fields_adjoint_synthesis_f32_rr32, sht_fields_adjoint_synthesis_f32_rr33, &
        sht_fields_adjoint_synthesis_f32_rr34, sht_fields_adjoint_synthesis_f32_rr41, &
        sht_fields_adjoint_synthesis_f32_rr42, sht_fields_adjoint_synthesis_f32_rr43, &
        sht_fields_adjoint_synthesis_f32_rr44, sht_fields_adjoint_synthesis_f32_rc11, &
        sht_fields_adjoint_synthesis_f32_rc12, sht_fields_adjoint_synthesis_f32_rc13, &
        sht_fields_adjoint_synthesis_f32_rc21, sht_fields_adjoint_synthesis_f32_rc22, &
        sht_fields_adjoint_synthesis_f32_rc23, sht_fields_adjoint_synthesis_f32_rc31, &
        sht_fields_adjoint_synthesis_f32_rc32, sht_fields_adjoint_synthesis_f32_rc33, &
        sht_fields_adjoint_synthesis_f32_rc41, sht_fields_adjoint_synthesis_f32_rc42, &
        sht_fields_adjoint_synthesis_f32_rc43, sht_fields_adjoint_synthesis_f32_cc11, &
        sht_fields_adjoint_synthesis_f32_cc12, sht_fields_adjoint_synthesis_f32_cc13, &
        sht_fields_adjoint_synthesis_f32_cc21, sht_fields_adjoint_synthesis_f32_cc22, &
        sht_fields_adjoint_synthesis_f32_cc23, sht_fields_adjoint_synthesis_f32_cc31, &
        sht_fields_adjoint_synthesis_f32_cc32, sht_fields_adjoint_synthesis_f32_cc33
  end interface
  private :: sht_fields_adjoint_synthesis_f64_rr11, sht_fields_adjoint_synthesis_f64_rr12, &
      sht_fields_adjoint_synthesis_f64_rr13, sht_fields_adjoint_synthesis_f64_rr14, &
      sht_fields_adjoint_synthesis_f64_rr21, sht_fields_adjoint_synthesis_f64_rr22, &
      sht_fields_adjoint_synthesis_f64_rr23, sht_fields_adjoint_synthesis_f64_rr24, &
      sht_fields_adjoint_synthesis_f64_rr31, sht_fields_adjoint_synthesis_f64_rr32, &
      sht_fields_adjoint_synthesis_f64_rr33, sht_fields_adjoint_synthesis_f64_rr34, &
      sht_fields_adjoint_synthesis_f64_rr41, sht_fields_adjoint_synthesis_f64_rr42, &
      sht_fields_adjoint_synthesis_f64_rr43, sht_fields_adjoint_synthesis_f64_rr44, &
      sht_fields_adjoint_synthesis_f64_rc11, sht_fields_adjoint_synthesis_f64_rc12, &
      sht_fields_adjoint_synthesis_f64_rc13, sht_fields_adjoint_synthesis_f64_rc21, &
      sht_fields_adjoint_synthesis_f64_rc22, sht_fields_adjoint_synthesis_f64_rc23, &
      sht_fields_adjoint_synthesis_f64_rc31, sht_fields_adjoint_synthesis_f64_rc32, &
      sht_fields_adjoint_synthesis_f64_rc33, sht_fields_adjoint_synthesis_f64_rc41, &
      sht_fields_adjoint_synthesis_f64_rc42, sht_fields_adjoint_synthesis_f64_rc43, &
      sht_fields_adjoint_synthesis_f64_cc11, sht_fields_adjoint_synthesis_f64_cc12, &
      sht_fields_adjoint_synthesis_f64_cc13, sht_fields_adjoint_synthesis_f64_cc21, &
      sht_fields_adjoint_synthesis_f64_cc22, sht_fields_adjoint_synthesis_f64_cc23, &
      sht_fields_adjoint_synthesis_f64_cc31, sht_fields_adjoint_synthesis_f64_cc32, &
      sht_fields_adjoint_synthesis_f64_cc33, sht_fields_adjoint_synthesis_f32_rr11, &
      sht_fields_adjoint_synthesis_f32_rr12, sht_fields_adjoint_synthesis_f32_rr13, &
      sht_fields_adjoint_synthesis_f32_rr14, sht_fields_adjoint_synthesis_f32_rr21, &
      sht_fields_adjoint_synthesis_f32_rr22, sht_fields_adjoint_synthesis_f32_rr23, &
      sht_fields_adjoint_synthesis_f32_rr24, sht_fields_adjoint_synthesis_f32_rr31, &
      sht_fields_adjoint_synthesis_f32_rr32, sht_fields_adjoint_synthesis_f32_rr33, &
      sht_fields_adjoint_synthesis_f32_rr34, sht_fields_adjoint_synthesis_f32_rr41, &
      sht_fields_adjoint_synthesis_f32_rr42, sht_fields_adjoint_synthesis_f32_rr43, &
      sht_fields_adjoint_synthesis_f32_rr44, sht_fields_adjoint_synthesis_f32_rc11, &
      sht_fields_adjoint_synthesis_f32_rc12, sht_fields_adjoint_synthesis_f32_rc13, &
      sht_fields_adjoint_synthesis_f32_rc21, sht_fields_adjoint_synthesis_f32_rc22, &
      sht_fields_adjoint_synthesis_f32_rc23, sht_fields_adjoint_synthesis_f32_rc31, &
      sht_fields_adjoint_synthesis_f32_rc32, sht_fields_adjoint_synthesis_f32_rc33, &
      sht_fields_adjoint_synthesis_f32_rc41, sht_fields_adjoint_synthesis_f32_rc42, &
      sht_fields_adjoint_synthesis_f32_rc43, sht_fields_adjoint_synthesis_f32_cc11, &
      sht_fields_adjoint_synthesis_f32_cc12, sht_fields_adjoint_synthesis_f32_cc13, &
      sht_fields_adjoint_synthesis_f32_cc21, sht_fields_adjoint_synthesis_f32_cc22, &
      sht_fields_adjoint_synthesis_f32_cc23, sht_fields_adjoint_synthesis_f32_cc31, &
      sht_fields_adjoint_synthesis_f32_cc32, sht_fields_adjoint_synthesis_f32_cc33, &
      sht_fields_adjoint_synthesis_f64_rr, sht_fields_adjoint_synthesis_f64_rc, &
      sht_fields_adjoint_synthesis_f64_cc, sht_fields_adjoint_synthesis_f32_rr, &
      sht_fields_adjoint_synthesis_f32_rc, sht_fields_adjoint_synthesis_f32_cc

  interface swt_sht_fields_adjoint_analysis
    procedure sht_fields_adjoint_analysis_f64_rr11, sht_fields_adjoint_analysis_f64_rr12, &
        sht_fields_adjoint_analysis_f64_rr13, sht_fields_adjoint_analysis_f64_rr14, &
        sht_fields_adjoint_analysis_f64_rr21, sht_fields_adjoint_analysis_f64_rr22, &
        sht_fields_adjoint_analysis_f64_rr23, sht_fields_adjoint_analysis_f64_rr24, &
        sht_fields_adjoint_analysis_f64_rr31, sht_fields_adjoint_analysis_f64_rr32, &
        sht_fields_adjoint_analysis_f64_rr33, sht_fields_adjoint_analysis_f64_rr34, &
        sht_fields_adjoint_analysis_f64_rr41, sht_fields_adjoint_analysis_f64_rr42, &
        sht_fields_adjoint_analysis_f64_rr43, sht_fields_adjoint_analysis_f64_rr44, &
        sht_fields_adjoint_analysis_f64_cr11, sht_fields_adjoint_analysis_f64_cr12, &
        sht_fields_adjoint_analysis_f64_cr13, sht_fields_adjoint_analysis_f64_cr14, &
        sht_fields_adjoint_analysis_f64_cr21, sht_fields_adjoint_analysis_f64_cr22, &
        sht_fields_adjoint_analysis_f64_cr23, sht_fields_adjoint_analysis_f64_cr24, &
        sht_fields_adjoint_analysis_f64_cr31, sht_fields_adjoint_analysis_f64_cr32, &
        sht_fields_adjoint_analysis_f64_cr33, sht_fields_adjoint_analysis_f64_cr34, &
        sht_fields_adjoint_analysis_f64_cc11, sht_fields_adjoint_analysis_f64_cc12, &
        sht_fields_adjoint_analysis_f64_cc13, sht_fields_adjoint_analysis_f64_cc21, &
        sht_fields_adjoint_analysis_f64_cc22, sht_fields_adjoint_analysis_f64_cc23, &
        sht_fields_adjoint_analysis_f64_cc31, sht_fields_adjoint_analysis_f64_cc32, &
        sht_fields_adjoint_analysis_f64_cc33, sht_fields_adjoint_analysis_f32_rr11, &
        sht_fields_adjoint_analysis_f32_rr12, sht_fields_adjoint_analysis_f32_rr13, &
        sht_fields_adjoint_analysis_f32_rr14, sht_fields_adjoint_analysis_f32_rr21, &
        sht_fields_adjoint_analysis_f32_rr22, sht_fields_adjoint_analysis_f32_rr23, &
        sht_fields_adjoint_analysis_f32_rr24, sht_fields_adjoint_analysis_f32_rr31, &
        sht_fields_adjoint_analysis_f32_rr32, sht_fields_adjoint_analysis_f32_rr33, &
        sht_fields_adjoint_analysis_f32_rr34, sht_fields_adjoint_analysis_f32_rr41, &
        sht_fields_adjoint_analysis_f32_rr42, sht_fields_adjoint_analysis_f32_rr43, &
        sht_fields_adjoint_analysis_f32_rr44, sht_fields_adjoint_analysis_f32_cr11, &
        sht_fields_adjoint_analysis_f32_cr12, sht_fields_adjoint_analysis_f32_cr13, &
        sht_fields_adjoint_analysis_f32_cr14, sht_fields_adjoint_analysis_f32_cr21, &
        sht_fields_adjoint_analysis_f32_cr22, sht_fields_adjoint_analysis_f32_cr23, &
        sht_fields_adjoint_analysis_f32_cr24, sht_fields_adjoint_analysis_f32_cr31, &
        sht_fields_adjoint_analysis_f32_cr32, sht_fields_adjoint_analysis_f32_cr33, &
        sht_fields_adjoint_analysis_f32_cr34, sht_fields_adjoint_analysis_f32_cc11, &
        sht_fields_adjoint_analysis_f32_cc12, sht_fields_adjoint_analysis_f32_cc13, &
        sht_fields_adjoint_analysis_f32_cc21, sht_fields_adjoint_analysis_f32_cc22, &
        sht_fields_adjoint_analysis_f32_cc23, sht_fields_adjoint_analysis_f32_cc31, &
        sht_fields_adjoint_analysis_f32_cc32, sht_fields_adjoint_analysis_f32_cc33
  end interface
  private :: sht_fields_adjoint_analysis_f64_rr11, sht_fields_adjoint_analysis_f64_rr12, &
      sht_fields_adjoint_analysis_f64_rr13, sht_fields_adjoint_analysis_f64_rr14, &
      sht_fields_adjoint_analysis_f64_rr21, sht_fields_adjoint_analysis_f64_rr22, &
      sht_fields_adjoint_analysis_f64_rr23, sht_fields_adjoint_analysis_f64_rr24, &
      sht_fields_adjoint_analysis_f64_rr31, sht_fields_adjoint_analysis_f64_rr32, &
      sht_fields_adjoint_analysis_f64_rr33, sht_fields_adjoint_analysis_f64_rr34, &
      sht_fields_adjoint_analysis_f64_rr41, sht_fields_adjoint_analysis_f64_rr42, &
      sht_fields_adjoint_analysis_f64_rr43, sht_fields_adjoint_analysis_f64_rr44, &
      sht_fields_adjoint_analysis_f64_cr11, sht_fields_adjoint_analysis_f64_cr12, &
      sht_fields_adjoint_analysis_f64_cr13, sht_fields_adjoint_analysis_f64_cr14, &
      sht_fields_adjoint_analysis_f64_cr21, sht_fields_adjoint_analysis_f64_cr22, &
      sht_fields_adjoint_analysis_f64_cr23, sht_fields_adjoint_analysis_f64_cr24, &
      sht_fields_adjoint_analysis_f64_cr31, sht_fields_adjoint_analysis_f64_cr32, &
      sht_fields_adjoint_analysis_f64_cr33, sht_fields_adjoint_analysis_f64_cr34, &
      sht_fields_adjoint_analysis_f64_cc11, sht_fields_adjoint_analysis_f64_cc12, &
      sht_fields_adjoint_analysis_f64_cc13, sht_fields_adjoint_analysis_f64_cc21, &
      sht_fields_adjoint_analysis_f64_cc22, sht_fields_adjoint_analysis_f64_cc23, &
      sht_fields_adjoint_analysis_f64_cc31, sht_fields_adjoint_analysis_f64_cc32, &
      sht_fields_adjoint_analysis_f64_cc33, sht_fields_adjoint_analysis_f32_rr11, &
      sht_fields_adjoint_analysis_f32_rr12, sht_fields_adjoint_analysis_f32_rr13, &
      sht_fields_adjoint_analysis_f32_rr14, sht_fields_adjoint_analysis_f32_rr21, &
      sht_fields_adjoint_analysis_f32_rr22, sht_fields_adjoint_analysis_f32_rr23, &
      sht_fields_adjoint_analysis_f32_rr24, sht_fields_adjoint_analysis_f32_rr31, &
      sht_fields_adjoint_analysis_f32_rr32, sht_fields_adjoint_analysis_f32_rr33, &
      sht_fields_adjoint_analysis_f32_rr34, sht_fields_adjoint_analysis_f32_rr41, &
      sht_fields_adjoint_analysis_f32_rr42, sht_fields_adjoint_analysis_f32_rr43, &
      sht_fields_adjoint_analysis_f32_rr44, sht_fields_adjoint_analysis_f32_cr11, &
      sht_fields_adjoint_analysis_f32_cr12, sht_fields_adjoint_analysis_f32_cr13, &
      sht_fields_adjoint_analysis_f32_cr14, sht_fields_adjoint_analysis_f32_cr21, &
      sht_fields_adjoint_analysis_f32_cr22, sht_fields_adjoint_analysis_f32_cr23, &
      sht_fields_adjoint_analysis_f32_cr24, sht_fields_adjoint_analysis_f32_cr31, &
      sht_fields_adjoint_analysis_f32_cr32, sht_fields_adjoint_analysis_f32_cr33, &
      sht_fields_adjoint_analysis_f32_cr34, sht_fields_adjoint_analysis_f32_cc11, &
      sht_fields_adjoint_analysis_f32_cc12, sht_fields_adjoint_analysis_f32_cc13, &
      sht_fields_adjoint_analysis_f32_cc21, sht_fields_adjoint_analysis_f32_cc22, &
      sht_fields_adjoint_analysis_f32_cc23, sht_fields_adjoint_analysis_f32_cc31, &
      sht_fields_adjoint_analysis_f32_cc32, sht_fields_adjoint_analysis_f32_cc33, &
      sht_fields_adjoint_analysis_f64_rr, sht_fields_adjoint_analysis_f64_cr, &
      sht_fields_adjoint_analysis_f64_cc, sht_fields_adjoint_analysis_f32_rr, &
      sht_fields_adjoint_analysis_f32_cr, sht_fields_adjoint_analysis_f32_cc

  interface swt_sht_fields_convert
    procedure sht_fields_convert_f64_rr11, sht_fields_convert_f64_rr12, &
        sht_fields_convert_f64_rr13, sht_fields_convert_f64_rr14, sht_fields_convert_f64_rr21, &
        sht_fields_convert_f64_rr22, sht_fields_convert_f64_rr23, sht_fields_convert_f64_rr24, &
        sht_fields_convert_f64_rr31, sht_fields_convert_f64_rr32, sht_fields_convert_f64_rr33, &
        sht_fields_convert_f64_rr34, sht_fields_convert_f64_rr41, sht_fields_convert_f64_rr42, &
        sht_fields_convert_f64_rr43, sht_fields_convert_f64_rr44, sht_fields_convert_f64_rc11, &
        sht_fields_convert_f64_rc12, sht_fields_convert_f64_rc13, sht_fields_convert_f64_rc21, &
        sht_fields_convert_f64_rc22, sht_fields_convert_f64_rc23, sht_fields_convert_f64_rc31, &
        sht_fields_convert_f64_rc32, sht_fields_convert_f64_rc33, sht_fields_convert_f64_rc41, &
        sht_fields_convert_f64_rc42, sht_fields_convert_f64_rc43, sht_fields_convert_f64_cr11, &
        sht_fields_convert_f64_cr12, sht_fields_convert_f64_cr13, sht_fields_convert_f64_cr14, &
        sht_fields_convert_f64_cr21, sht_fields_convert_f64_cr22, sht_fields_convert_f64_cr23, &
        sht_fields_convert_f64_cr24, sht_fields_convert_f64_cr31, sht_fields_convert_f64_cr32, &
        sht_fields_convert_f64_cr33, sht_fields_convert_f64_cr34, sht_fields_convert_f64_cc11, &
        sht_fields_convert_f64_cc12, sht_fields_convert_f64_cc13, sht_fields_convert_f64_cc21, &
        sht_fields_convert_f64_cc22, sht_fields_convert_f64_cc23, sht_fields_convert_f64_cc31, &
        sht_fields_convert_f64_cc32, sht_fields_convert_f64_cc33, sht_fields_convert_f32_rr11, &
        sht_fields_convert_f32_rr12, sht_fields_convert_f32_rr13, sht_fields_convert_f32_rr14, &
        sht_fields_convert_f32_rr21, sht_fields_convert_f32_rr22, sht_fields_convert_f32_rr23, &
        sht_fields_convert_f32_rr24, sht_fields_convert_f32_rr31, sht_fields_convert_f32_rr32, &
        sht_fields_convert_f32_rr33, sht_fields_convert_f32_rr34, sht_fields_convert_f32_rr41, &
        sht_fields_convert_f32_rr42, sht_fields_convert_f32_rr43, sht_fields_convert_f32_rr44, &
        sht_fields_convert_f32_rc11, sht_fields_convert_f32_rc12, sht_fields_convert_f32_rc13, &
        sht_fields_convert_f32_rc21, sht_fields_convert_f32_rc22, sht_fields_convert_f32_rc23, &
        sht_fields_convert_f32_rc31, sht_fields_convert_f32_rc32, sht_fields_convert_f32_rc33, &
        sht_fields_convert_f32_rc41, sht_fields_convert_f32_rc42, sht_fields_convert_f32_rc43, &
        sht_fields_convert_f32_cr11, sht_fields_convert_f32_cr12, sht_fields_convert_f32_cr13, &
        sht_fields_convert_f32_cr14, sht_fields_convert_f32_cr21, sht_fields_convert_f32_cr22, &
        sht_fields_convert_f32_cr23, sht_fields_convert_f32_cr24, sht_fields_convert_f32_cr31, &
        sht_fields_convert_f32_cr32, sht_fields_convert_f32_cr33, sht_fields_convert_f32_cr34, &
        sht_fields_convert_f32_cc11, sht_fields_convert_f32_cc12, sht_fields_convert_f32_cc13, &
        sht_fields_convert_f32_cc21, sht_fields_convert_f32_cc22, sht_fields_convert_f32_cc23, &
        sht_fields_convert_f32_cc31, sht_fields_convert_f32_cc32, sht_fields_convert_f32_cc33
  end interface
  private :: sht_fields_convert_f64_rr11, sht_fields_convert_f64_rr12, &
      sht_fields_convert_f64_rr13, sht_fields_convert_f64_rr14, sht_fields_convert_f64_rr21, &
      sht_fields_convert_f64_rr22, sht_fields_convert_f64_rr23, sht_fields_convert_f64_rr24, &
      sht_fields_convert_f64_rr31, sht_fields_convert_f64_rr32, sht_fields_convert_f64_rr33, &
      sht_fields_convert_f64_rr34, sht_fields_convert_f64_rr41, sht_fields_convert_f64_rr42, &
      sht_fields_convert_f64_rr43, sht_fields_convert_f64_rr44, sht_fields_convert_f64_rc11, &
      sht_fields_convert_f64_rc12, sht_fields_convert_f64_rc13, sht_fields_convert_f64_rc21, &
      sht_fields_convert_f64_rc22, sht_fields_convert_f64_rc23, sht_fields_convert_f64_rc31, &
      sht_fields_convert_f64_rc32, sht_fields_convert_f64_rc33, sht_fields_convert_f64_rc41, &
      sht_fields_convert_f64_rc42, sht_fields_convert_f64_rc43, sht_fields_convert_f64_cr11, &
      sht_fields_convert_f64_cr12, sht_fields_convert_f64_cr13, sht_fields_convert_f64_cr14, &
      sht_fields_convert_f64_cr21, sht_fields_convert_f64_cr22, sht_fields_convert_f64_cr23, &
      sht_fields_convert_f64_cr24, sht_fields_convert_f64_cr31, sht_fields_convert_f64_cr32, &
      sht_fields_convert_f64_cr33, sht_fields_convert_f64_cr34, sht_fields_convert_f64_cc11, &
      sht_fields_convert_f64_cc12, sht_fields_convert_f64_cc13, sht_fields_convert_f64_cc21, &
      sht_fields_convert_f64_cc22, sht_fields_convert_f64_cc23, sht_fields_convert_f64_cc31, &
      sht_fields_convert_f64_cc32, sht_fields_convert_f64_cc33, sht_fields_convert_f32_rr11, &
      sht_fields_convert_f32_rr12, sht_fields_convert_f32_rr13, sht_fields_convert_f32_rr14, &
      sht_fields_convert_f32_rr21, sht_fields_convert_f32_rr22, sht_fields_convert_f32_rr23, &
      sht_fields_convert_f32_rr24, sht_fields_convert_f32_rr31, sht_fields_convert_f32_rr32, &
      sht_fields_convert_f32_rr33, sht_fields_convert_f32_rr34, sht_fields_convert_f32_rr41, &
      sht_fields_convert_f32_rr42, sht_fields_convert_f32_rr43, sht_fields_convert_f32_rr44, &
      sht_fields_convert_f32_rc11, sht_fields_convert_f32_rc12, sht_fields_convert_f32_rc13, &
      sht_fields_convert_f32_rc21, sht_fields_convert_f32_rc22, sht_fields_convert_f32_rc23, &
      sht_fields_convert_f32_rc31, sht_fields_convert_f32_rc32, sht_fields_convert_f32_rc33, &
      sht_fields_convert_f32_rc41, sht_fields_convert_f32_rc42, sht_fields_convert_f32_rc43, &
      sht_fields_convert_f32_cr11, sht_fields_convert_f32_cr12, sht_fields_convert_f32_cr13, &
      sht_fields_convert_f32_cr14, sht_fields_convert_f32_cr21, sht_fields_convert_f32_cr22, &
      sht_fields_convert_f32_cr23, sht_fields_convert_f32_cr24, sht_fields_convert_f32_cr31, &
      sht_fields_convert_f32_cr32, sht_fields_convert_f32_cr33, sht_fields_convert_f32_cr34, &
      sht_fields_convert_f32_cc11, sht_fields_convert_f32_cc12, sht_fields_convert_f32_cc13, &
      sht_fields_convert_f32_cc21, sht_fields_convert_f32_cc22, sht_fields_convert_f32_cc23, &
      sht_fields_convert_f32_cc31, sht_fields_convert_f32_cc32, sht_fields_convert_f32_cc33, &
      sht_fields_convert_f64_rr, sht_fields_convert_f64_rc, sht_fields_convert_f64_cr, &
      sht_fields_convert_f64_cc, sht_fields_convert_f32_rr, sht_fields_convert_f32_rc, &
      sht_fields_convert_f32_cr, sht_fields_convert_f32_cc

  interface swt_sht_fields_init
    procedure swt_sht_fields_init, sht_fields_init_1
  end interface
  private :: sht_fields_init_1

  interface swt_sht_fields_lengths
    procedure swt_sht_fields_lengths, sht_fields_lengths_1
  end interface
  private :: sht_fields_lengths_1

  interface swt_sht_fields_scratch_bytes
    procedure swt_sht_fields_scratch_bytes, sht_fields_scratch_bytes_1
  end interface
  private :: sht_fields_scratch_bytes_1

  interface swt_sht_grid_shape
    procedure swt_sht_grid_shape, sht_grid_shape_1
  end interface
  private :: sht_grid_shape_1

  interface swt_sht_rings
    procedure swt_sht_rings, sht_rings_1
  end interface
  private :: sht_rings_1

  interface swt_sht_synthesis
    procedure sht_synthesis_f64_1, sht_synthesis_f64_2, sht_synthesis_f32_1, sht_synthesis_f32_2
  end interface
  private :: sht_synthesis_f64_1, sht_synthesis_f64_2, sht_synthesis_f32_1, sht_synthesis_f32_2

  interface swt_sht_analysis
    procedure sht_analysis_f64_1, sht_analysis_f64_2, sht_analysis_f32_1, sht_analysis_f32_2
  end interface
  private :: sht_analysis_f64_1, sht_analysis_f64_2, sht_analysis_f32_1, sht_analysis_f32_2

  interface swt_sht_adjoint_synthesis
    procedure sht_adjoint_synthesis_f64_1, sht_adjoint_synthesis_f64_2, &
        sht_adjoint_synthesis_f32_1, sht_adjoint_synthesis_f32_2
  end interface
  private :: sht_adjoint_synthesis_f64_1, sht_adjoint_synthesis_f64_2, &
      sht_adjoint_synthesis_f32_1, sht_adjoint_synthesis_f32_2

  interface swt_sht_adjoint_analysis
    procedure sht_adjoint_analysis_f64_1, sht_adjoint_analysis_f64_2, sht_adjoint_analysis_f32_1, &
        sht_adjoint_analysis_f32_2
  end interface
  private :: sht_adjoint_analysis_f64_1, sht_adjoint_analysis_f64_2, sht_adjoint_analysis_f32_1, &
      sht_adjoint_analysis_f32_2

  interface swt_sht_summary
    procedure swt_sht_summary, sht_summary_1
  end interface
  private :: sht_summary_1

  interface swt_legendre_summary
    procedure swt_legendre_summary, legendre_summary_1
  end interface
  private :: legendre_summary_1

  interface swt_butterfly_summary
    procedure swt_butterfly_summary, butterfly_summary_1
  end interface
  private :: butterfly_summary_1

  interface swt_symbol_summary
    procedure swt_symbol_summary, symbol_summary_1
  end interface
  private :: symbol_summary_1

  interface swt_symbol_ellipticity
    procedure swt_symbol_ellipticity, symbol_ellipticity_1
  end interface
  private :: symbol_ellipticity_1

  interface swt_symbol_operator_create
    procedure swt_symbol_operator_create, symbol_operator_create_1
  end interface
  private :: symbol_operator_create_1

  interface swt_symbol_operator_shape
    procedure swt_symbol_operator_shape, symbol_operator_shape_1
  end interface
  private :: symbol_operator_shape_1

  interface swt_symbol_operator_cost
    procedure swt_symbol_operator_cost, symbol_operator_cost_1
  end interface
  private :: symbol_operator_cost_1

  interface swt_symbol_operator_scratch_bytes
    procedure swt_symbol_operator_scratch_bytes, symbol_operator_scratch_bytes_1
  end interface
  private :: symbol_operator_scratch_bytes_1

  interface swt_symbol_operator_solve_scratch_bytes
    procedure swt_symbol_operator_solve_scratch_bytes, symbol_operator_solve_scratch_bytes_1
  end interface
  private :: symbol_operator_solve_scratch_bytes_1

  interface swt_symbol_operator_apply
    procedure symbol_operator_apply_c64_1, symbol_operator_apply_c64_2
  end interface
  private :: symbol_operator_apply_c64_1, symbol_operator_apply_c64_2

  interface swt_symbol_operator_apply_adjoint
    procedure symbol_operator_apply_adjoint_c64_1, symbol_operator_apply_adjoint_c64_2
  end interface
  private :: symbol_operator_apply_adjoint_c64_1, symbol_operator_apply_adjoint_c64_2

  interface swt_symbol_operator_solve
    procedure symbol_operator_solve_c64_1, symbol_operator_solve_c64_2
  end interface
  private :: symbol_operator_solve_c64_1, symbol_operator_solve_c64_2

  interface swt_symbol_options_init
    procedure swt_symbol_options_init, symbol_options_init_1
  end interface
  private :: symbol_options_init_1

  interface swt_symbol_from_coefficients
    procedure swt_symbol_from_coefficients, symbol_from_coefficients_1, symbol_from_coefficients_2
  end interface
  private :: symbol_from_coefficients_1, symbol_from_coefficients_2

  interface swt_symbol_helmholtz_preconditioner
    procedure swt_symbol_helmholtz_preconditioner, symbol_helmholtz_preconditioner_1, &
        symbol_helmholtz_preconditioner_2
  end interface
  private :: symbol_helmholtz_preconditioner_1, symbol_helmholtz_preconditioner_2

  interface swt_symbol_polariser
    procedure swt_symbol_polariser, symbol_polariser_1, symbol_polariser_2
  end interface
  private :: symbol_polariser_1, symbol_polariser_2

  interface swt_symbol_depth_step
    procedure swt_symbol_depth_step, symbol_depth_step_1, symbol_depth_step_2
  end interface
  private :: symbol_depth_step_1, symbol_depth_step_2

  interface swt_tensor_shape
    procedure swt_tensor_shape, tensor_shape_1
  end interface
  private :: tensor_shape_1

  interface swt_tensor_extents
    procedure swt_tensor_extents, tensor_extents_1
  end interface
  private :: tensor_extents_1

  interface swt_tensor_stored_bytes
    procedure swt_tensor_stored_bytes, tensor_stored_bytes_1
  end interface
  private :: tensor_stored_bytes_1

  interface swt_tensor_scratch_bytes
    procedure swt_tensor_scratch_bytes, tensor_scratch_bytes_1
  end interface
  private :: tensor_scratch_bytes_1

  interface swt_tensor_summary
    procedure swt_tensor_summary, tensor_summary_1
  end interface
  private :: tensor_summary_1

  interface swt_tensor_apply
    procedure tensor_apply_c64_1, tensor_apply_c64_2, tensor_apply_c32_1, tensor_apply_c32_2
  end interface
  private :: tensor_apply_c64_1, tensor_apply_c64_2, tensor_apply_c32_1, tensor_apply_c32_2

  interface swt_tensor_apply_adjoint
    procedure tensor_apply_adjoint_c64_1, tensor_apply_adjoint_c64_2, tensor_apply_adjoint_c32_1, &
        tensor_apply_adjoint_c32_2
  end interface
  private :: tensor_apply_adjoint_c64_1, tensor_apply_adjoint_c64_2, tensor_apply_adjoint_c32_1, &
      tensor_apply_adjoint_c32_2

  interface swt_tensor_options_init
    procedure swt_tensor_options_init, tensor_options_init_1
  end interface
  private :: tensor_options_init_1

  interface swt_tensor_from_entries_c64
    procedure swt_tensor_from_entries_c64, tensor_from_entries_c64_1
  end interface
  private :: tensor_from_entries_c64_1

  interface swt_tensor_from_entries_c32
    procedure swt_tensor_from_entries_c32, tensor_from_entries_c32_1
  end interface
  private :: tensor_from_entries_c32_1

  interface swt_traveltime_options_init
    procedure swt_traveltime_options_init, traveltime_options_init_1
  end interface
  private :: traveltime_options_init_1

  interface swt_traveltime
    procedure traveltime_f64_1
  end interface
  private :: traveltime_f64_1

  interface swt_wave_save
    procedure swt_wave_save, wave_save_1
  end interface
  private :: wave_save_1

  interface swt_wave_load
    procedure swt_wave_load, wave_load_1, wave_load_2
  end interface
  private :: wave_load_1, wave_load_2

  interface swt_wave_summary
    procedure swt_wave_summary, wave_summary_1
  end interface
  private :: wave_summary_1

  interface swt_wave_scratch_bytes
    procedure swt_wave_scratch_bytes, wave_scratch_bytes_1
  end interface
  private :: wave_scratch_bytes_1

  interface swt_wave_advance
    procedure wave_advance_f64_1, wave_advance_f64_2, wave_advance_c64_1, wave_advance_c64_2
  end interface
  private :: wave_advance_f64_1, wave_advance_f64_2, wave_advance_c64_1, wave_advance_c64_2

  interface swt_wave_options_init
    procedure swt_wave_options_init, wave_options_init_1
  end interface
  private :: wave_options_init_1

  interface swt_wave_limits
    procedure swt_wave_limits, wave_limits_1
  end interface
  private :: wave_limits_1

  interface swt_wave_data_band
    procedure wave_data_band_f64_1, wave_data_band_c64_1
  end interface
  private :: wave_data_band_f64_1, wave_data_band_c64_1

  ! The description of a status, which may be an integer of 32 or 64 bits.
  interface swt_status_text
    module procedure status_text_32, status_text_64
  end interface

  private :: status_text_32, status_text_64, as_size, counts_fit, shapes_match, find_scratch
  private :: refuse, listed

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

  ! The status of a refusal by this module, whose `text` becomes the thread's last message.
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

  function butterfly_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function butterfly_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_butterfly_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function butterfly_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_butterfly_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function butterfly_apply_f64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_f64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_f32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:)
    real(c_float), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_f32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:, :)
    real(c_float), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f64(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:)
    real(c_float), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:, :)
    real(c_float), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f32(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c64(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c32(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:)
    real(c_float), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:, :)
    real(c_float), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_from_entries_f64_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_f64(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_entries_f32_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_f32(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_entries_c64_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_c64(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_entries_c32_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_c32(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_products_f64_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_f64(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_from_products_f32_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_f32(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_from_products_c64_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_c64(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_from_products_c32_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_c32(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_options_init_1(options) result(status)
    type(swt_butterfly_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_butterfly_options) :: mold
    status = swt_butterfly_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function fft_options_init_1(options) result(status)
    type(swt_fft_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_fft_options) :: mold
    status = swt_fft_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function fft_plan_bytes_1(options, bytes) result(status)
    type(swt_fft_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fft_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fft_lengths_1(plan, count, signal_len, spectrum_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: count
    integer(other_kind), intent(inout) :: signal_len
    integer(other_kind), intent(inout) :: spectrum_len
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len
    status = swt_fft_lengths(plan, as_size(count), c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = counts_fit([c_signal_len, c_spectrum_len])
    if (status == SWT_OK) signal_len = int(c_signal_len, other_kind)
    if (status == SWT_OK) spectrum_len = int(c_spectrum_len, other_kind)
  end function

  function fft_scratch_bytes_1(plan, count, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: count
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fft_scratch_bytes(plan, as_size(count), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fft_transform_c64_1(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_double_complex), intent(inout) :: data(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('data', [shape(data, c_size_t)], [c_signal_len])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_transform_c64(plan, direction, 1_c_size_t, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fft_transform_c64_2(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_double_complex), intent(inout) :: data(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('data', [shape(data, c_size_t)], [c_signal_len, &
        size(data, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, size(data, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_transform_c64(plan, direction, size(data, 2, c_size_t), &
        data, size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fft_transform_c32_1(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_float_complex), intent(inout) :: data(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('data', [shape(data, c_size_t)], [c_signal_len])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_transform_c32(plan, direction, 1_c_size_t, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fft_transform_c32_2(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_float_complex), intent(inout) :: data(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('data', [shape(data, c_size_t)], [c_signal_len, &
        size(data, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, size(data, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_transform_c32(plan, direction, size(data, 2, c_size_t), &
        data, size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fft_forward_f64_1(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: signal(:)
    complex(c_double_complex), intent(inout) :: spectrum(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('signal,spectrum', [shape(signal, c_size_t), &
        shape(spectrum, c_size_t)], [c_signal_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_forward_f64(plan, 1_c_size_t, signal, &
        size(signal, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_forward_f64_2(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: signal(:, :)
    complex(c_double_complex), intent(inout) :: spectrum(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('signal,spectrum', [shape(signal, c_size_t), &
        shape(spectrum, c_size_t)], [c_signal_len, size(signal, 2, c_size_t), c_spectrum_len, &
        size(signal, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, size(signal, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_forward_f64(plan, size(signal, 2, c_size_t), signal, &
        size(signal, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_forward_f32_1(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: signal(:)
    complex(c_float_complex), intent(inout) :: spectrum(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('signal,spectrum', [shape(signal, c_size_t), &
        shape(spectrum, c_size_t)], [c_signal_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_forward_f32(plan, 1_c_size_t, signal, &
        size(signal, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_forward_f32_2(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: signal(:, :)
    complex(c_float_complex), intent(inout) :: spectrum(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('signal,spectrum', [shape(signal, c_size_t), &
        shape(spectrum, c_size_t)], [c_signal_len, size(signal, 2, c_size_t), c_spectrum_len, &
        size(signal, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, size(signal, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_forward_f32(plan, size(signal, 2, c_size_t), signal, &
        size(signal, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_backward_f64_1(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: spectrum(:)
    real(c_double), intent(inout) :: signal(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('spectrum,signal', [shape(spectrum, c_size_t), &
        shape(signal, c_size_t)], [c_spectrum_len, c_signal_len])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_backward_f64(plan, 1_c_size_t, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_backward_f64_2(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: spectrum(:, :)
    real(c_double), intent(inout) :: signal(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('spectrum,signal', [shape(spectrum, c_size_t), &
        shape(signal, c_size_t)], [c_spectrum_len, size(spectrum, 2, c_size_t), c_signal_len, &
        size(spectrum, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, size(spectrum, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_backward_f64(plan, size(spectrum, 2, c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_backward_f32_1(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: spectrum(:)
    real(c_float), intent(inout) :: signal(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('spectrum,signal', [shape(spectrum, c_size_t), &
        shape(signal, c_size_t)], [c_spectrum_len, c_signal_len])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_backward_f32(plan, 1_c_size_t, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_backward_f32_2(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: spectrum(:, :)
    real(c_float), intent(inout) :: signal(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fft_lengths(plan, 1_c_size_t, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('spectrum,signal', [shape(spectrum, c_size_t), &
        shape(signal, c_size_t)], [c_spectrum_len, size(spectrum, 2, c_size_t), c_signal_len, &
        size(spectrum, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fft_scratch_bytes(plan, size(spectrum, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fft_backward_f32(plan, size(spectrum, 2, c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fft_fixed_c64_1(direction, data) result(status)
    integer(c_int), value :: direction
    complex(c_double_complex), intent(inout) :: data(:)
    integer(c_int) :: status
    status = swt_fft_fixed_c64(direction, data, size(data, kind=c_size_t))
  end function

  function fft_fixed_c32_1(direction, data) result(status)
    integer(c_int), value :: direction
    complex(c_float_complex), intent(inout) :: data(:)
    integer(c_int) :: status
    status = swt_fft_fixed_c32(direction, data, size(data, kind=c_size_t))
  end function

  function fft_fixed_f64_1(direction, data) result(status)
    integer(c_int), value :: direction
    real(c_double), intent(inout) :: data(:)
    integer(c_int) :: status
    status = swt_fft_fixed_f64(direction, data, size(data, kind=c_size_t))
  end function

  function fft_fixed_f32_1(direction, data) result(status)
    integer(c_int), value :: direction
    real(c_float), intent(inout) :: data(:)
    integer(c_int) :: status
    status = swt_fft_fixed_f32(direction, data, size(data, kind=c_size_t))
  end function

  function fio_options_init_1(options) result(status)
    type(swt_fio_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_fio_options) :: mold
    status = swt_fio_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function fio_plan_bytes_1(options, bytes) result(status)
    type(swt_fio_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fio_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fio_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function fio_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fio_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fio_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_fio_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_fio_info) :: mold
    status = swt_fio_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function fio_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c64(plan, 1_c_size_t, x, size(x, kind=c_size_t), &
        y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c32(plan, 1_c_size_t, x, size(x, kind=c_size_t), &
        y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_1(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, 1_c_size_t, samples, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_2(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, 1_c_size_t, as_size(samples), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_3(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, size(x, 2, c_size_t), samples, &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_4(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, size(x, 2, c_size_t), &
        as_size(samples), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_1(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, 1_c_size_t, samples, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_2(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, 1_c_size_t, as_size(samples), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_3(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, size(x, 2, c_size_t), samples, &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_4(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, size(x, 2, c_size_t), &
        as_size(samples), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function green_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_green_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function green_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_green_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function green_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_green_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function green_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_green_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_green_info) :: mold
    status = swt_green_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function green_planes_1(plan, planes) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: planes(:)
    integer(c_int) :: status
    status = swt_green_planes(plan, planes, size(planes, kind=c_size_t))
  end function

  function green_field_len_1(plan, refinement, values) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: refinement
    integer(other_kind), intent(inout) :: values
    integer(c_int) :: status
    integer(c_size_t) :: c_values
    status = swt_green_field_len(plan, as_size(refinement), c_values)
    if (status == SWT_OK) status = counts_fit([c_values])
    if (status == SWT_OK) values = int(c_values, other_kind)
  end function

  function green_fields_c64_1(plan, options, source, omegas, values, report) result(status)
    type(c_ptr), value :: plan
    type(swt_green_field_options), intent(in) :: options
    real(c_double), intent(in) :: source(:)
    real(c_double), intent(in) :: omegas(:)
    complex(c_double_complex), intent(inout) :: values(:)
    type(swt_green_report), intent(inout) :: report
    integer(c_int) :: status
    type(swt_green_report) :: mold
    status = swt_green_fields_c64(plan, options, source, size(source, kind=c_size_t), omegas, &
        size(omegas, kind=c_size_t), values, size(values, kind=c_size_t), report, &
        size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function green_options_init_1(options) result(status)
    type(swt_green_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_green_options) :: mold
    status = swt_green_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function green_field_options_init_1(options) result(status)
    type(swt_green_field_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_green_field_options) :: mold
    status = swt_green_field_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function helmholtz_estimate_1(options, summary) result(status)
    type(swt_helmholtz_options), intent(in) :: options
    type(swt_helmholtz_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_helmholtz_info) :: mold
    status = swt_helmholtz_estimate(options, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function helmholtz_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_helmholtz_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_helmholtz_info) :: mold
    status = swt_helmholtz_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function helmholtz_lengths_1(plan, fields, f_len, u_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: f_len
    integer(other_kind), intent(inout) :: u_len
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len
    status = swt_helmholtz_lengths(plan, as_size(fields), c_f_len, c_u_len)
    if (status == SWT_OK) status = counts_fit([c_f_len, c_u_len])
    if (status == SWT_OK) f_len = int(c_f_len, other_kind)
    if (status == SWT_OK) u_len = int(c_u_len, other_kind)
  end function

  function helmholtz_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_helmholtz_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function helmholtz_solve_c64_1(plan, f, u, reports, history, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: f(:)
    complex(c_double_complex), intent(inout) :: u(:)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('f,u', [shape(f, c_size_t), shape(u, c_size_t)], &
        [c_f_len, c_u_len])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_solve_c64(plan, 1_c_size_t, f, &
        size(f, kind=c_size_t), u, size(u, kind=c_size_t), reports, size(reports, kind=c_size_t), &
        history, size(history, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function helmholtz_solve_c64_2(plan, f, u, reports, history, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: f(:, :)
    complex(c_double_complex), intent(inout) :: u(:, :)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('f,u', [shape(f, c_size_t), shape(u, c_size_t)], &
        [c_f_len, size(f, 2, c_size_t), c_u_len, size(f, 2, c_size_t)])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, size(f, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_solve_c64(plan, size(f, 2, c_size_t), f, &
        size(f, kind=c_size_t), u, size(u, kind=c_size_t), reports, size(reports, kind=c_size_t), &
        history, size(history, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function helmholtz_scatter_c64_1(plan, incident, scattered, reports, history, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: incident(:)
    complex(c_double_complex), intent(inout) :: scattered(:)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('incident,scattered', [shape(incident, c_size_t), &
        shape(scattered, c_size_t)], [c_f_len, c_f_len])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_scatter_c64(plan, 1_c_size_t, incident, &
        size(incident, kind=c_size_t), scattered, size(scattered, kind=c_size_t), reports, &
        size(reports, kind=c_size_t), history, size(history, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function helmholtz_scatter_c64_2(plan, incident, scattered, reports, history, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: incident(:, :)
    complex(c_double_complex), intent(inout) :: scattered(:, :)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('incident,scattered', [shape(incident, c_size_t), &
        shape(scattered, c_size_t)], [c_f_len, size(incident, 2, c_size_t), c_f_len, &
        size(incident, 2, c_size_t)])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, size(incident, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_scatter_c64(plan, size(incident, 2, c_size_t), &
        incident, size(incident, kind=c_size_t), scattered, size(scattered, kind=c_size_t), &
        reports, size(reports, kind=c_size_t), history, size(history, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function helmholtz_options_init_1(options) result(status)
    type(swt_helmholtz_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_helmholtz_options) :: mold
    status = swt_helmholtz_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function id_options_init_1(options) result(status)
    type(swt_id_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_id_options) :: mold
    status = swt_id_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function id_sizes_1(rows, cols, data_type, options, interpolation_len, scratch_bytes) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    integer(c_int), value :: data_type
    type(swt_id_options), intent(in) :: options
    integer(other_kind), intent(inout) :: interpolation_len
    integer(other_kind), intent(inout) :: scratch_bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    status = swt_id_sizes(as_size(rows), as_size(cols), data_type, options, c_interpolation_len, &
        c_scratch_bytes)
    if (status == SWT_OK) status = counts_fit([c_interpolation_len, c_scratch_bytes])
    if (status == SWT_OK) interpolation_len = int(c_interpolation_len, other_kind)
    if (status == SWT_OK) scratch_bytes = int(c_scratch_bytes, other_kind)
  end function

  function id_of_matrix_f64_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    real(c_double), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_double), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_F64, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_f64(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_matrix_f32_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    real(c_float), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_float), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_F32, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_f32(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_matrix_c64_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    complex(c_double_complex), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_double_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_C64, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_c64(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_matrix_c32_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    complex(c_float_complex), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_float_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_C32, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_c32(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f64_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_double), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_F64, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f64(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f64_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_double), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_F64, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f64(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f32_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_float), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_F32, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f32(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f32_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_float), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_F32, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f32(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c64_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_double_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_C64, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c64(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c64_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_double_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_C64, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c64(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c32_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_float_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_C32, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c32(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c32_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_float_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_C32, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c32(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function legendre_options_init_1(options) result(status)
    type(swt_legendre_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_legendre_options) :: mold
    status = swt_legendre_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function legendre_plan_bytes_1(options, bytes) result(status)
    type(swt_legendre_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_legendre_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function legendre_degrees_1(plan, lmax, m) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: lmax
    integer(other_kind), intent(inout) :: m
    integer(c_int) :: status
    integer(c_size_t) :: c_lmax, c_m
    status = swt_legendre_degrees(plan, c_lmax, c_m)
    if (status == SWT_OK) status = counts_fit([c_lmax, c_m])
    if (status == SWT_OK) lmax = int(c_lmax, other_kind)
    if (status == SWT_OK) m = int(c_m, other_kind)
  end function

  function legendre_lengths_1(plan, fields, coeffs_len, values_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: values_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len
    status = swt_legendre_lengths(plan, as_size(fields), c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_values_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) values_len = int(c_values_len, other_kind)
  end function

  function legendre_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_legendre_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function legendre_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_legendre_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function legendre_synthesis_f64_1(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, c_values_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f64(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_synthesis_f64_2(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_values_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(coeffs, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f64(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_synthesis_f32_1(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, c_values_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f32(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_synthesis_f32_2(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_values_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(coeffs, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f32(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f64_1(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, c_coeffs_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f64(plan, 1_c_size_t, values, &
        size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f64_2(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, size(values, 2, c_size_t), c_coeffs_len, &
        size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(values, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f64(plan, size(values, 2, c_size_t), &
        values, size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f32_1(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, c_coeffs_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f32(plan, 1_c_size_t, values, &
        size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f32_2(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, size(values, 2, c_size_t), c_coeffs_len, &
        size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(values, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f32(plan, size(values, 2, c_size_t), &
        values, size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function mpi_sht_counts_1(plan, orders, rings) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: orders
    integer(other_kind), intent(inout) :: rings
    integer(c_int) :: status
    integer(c_size_t) :: c_orders, c_rings
    status = swt_mpi_sht_counts(plan, c_orders, c_rings)
    if (status == SWT_OK) status = counts_fit([c_orders, c_rings])
    if (status == SWT_OK) orders = int(c_orders, other_kind)
    if (status == SWT_OK) rings = int(c_rings, other_kind)
  end function

  function mpi_sht_orders_1(plan, orders) result(status)
    type(c_ptr), value :: plan
    integer(c_int32_t), intent(inout) :: orders(:)
    integer(c_int) :: status
    status = swt_mpi_sht_orders(plan, orders, size(orders, kind=c_size_t))
  end function

  function mpi_sht_ring_numbers_1(plan, numbers) result(status)
    type(c_ptr), value :: plan
    integer(c_int32_t), intent(inout) :: numbers(:)
    integer(c_int) :: status
    status = swt_mpi_sht_ring_numbers(plan, numbers, size(numbers, kind=c_size_t))
  end function

  function mpi_sht_rings_1(plan, colatitudes, points, phi0, weights) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: colatitudes(:)
    integer(c_int32_t), intent(inout) :: points(:)
    real(c_double), intent(inout) :: phi0(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_mpi_sht_rings(plan, colatitudes, size(colatitudes, kind=c_size_t), points, &
        size(points, kind=c_size_t), phi0, size(phi0, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function mpi_sht_lengths_1(plan, fields, coeffs_len, grid_len) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: grid_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len
    status = swt_mpi_sht_lengths(plan, fields, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_grid_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) grid_len = int(c_grid_len, other_kind)
  end function

  function mpi_sht_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function mpi_sht_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_mpi_sht_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function mpi_sht_synthesis_f64_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, work, &
        size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f64_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f64(plan, fields, coeffs_parts, 2 * coeffs_len, grid, &
        grid_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f64_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, work, &
        size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f32_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f32(plan, fields, coeffs_parts, 2 * coeffs_len, grid, &
        grid_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f32_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_double), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, work, &
        size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f64_rr11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr14(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr24(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr34(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr44(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f64(plan, fields, grid, grid_len, coeffs_parts, 2 * &
        coeffs_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f64_rc11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_float), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, work, &
        size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f32_rr11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr14(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr24(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr34(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr44(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f32(plan, fields, grid, grid_len, coeffs_parts, 2 * &
        coeffs_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f32_rc11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_double), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f64_rr11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr14(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr24(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr34(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr44(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f64(plan, fields, grid, grid_len, coeffs_parts, 2 * &
        coeffs_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f64_rc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_float), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f32_rr11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr14(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr24(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr34(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr44(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f32(plan, fields, grid, grid_len, coeffs_parts, 2 * &
        coeffs_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f32_rc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f64_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f64(plan, fields, coeffs_parts, 2 * coeffs_len, grid, &
        grid_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f64_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f32_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f32(plan, fields, coeffs_parts, 2 * coeffs_len, grid, &
        grid_len, work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f32_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function partition_by_classifier_1(rows, cols, min_size, classify, visit, user) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    integer(other_kind), intent(in) :: min_size
    type(c_funptr), value :: classify
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_classifier(as_size(rows), as_size(cols), as_size(min_size), &
        classify, visit, user)
  end function

  function partition_by_turning_point_1(m, sines, first_degree, degree_step, cols, min_size, &
      visit, user) result(status)
    integer(c_size_t), value :: m
    real(c_double), intent(in) :: sines(:)
    integer(c_size_t), value :: first_degree
    integer(c_size_t), value :: degree_step
    integer(c_size_t), value :: cols
    integer(c_size_t), value :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_turning_point(m, sines, size(sines, kind=c_size_t), first_degree, &
        degree_step, cols, min_size, visit, user)
  end function

  function partition_by_turning_point_2(m, sines, first_degree, degree_step, cols, min_size, &
      visit, user) result(status)
    integer(other_kind), intent(in) :: m
    real(c_double), intent(in) :: sines(:)
    integer(other_kind), intent(in) :: first_degree
    integer(other_kind), intent(in) :: degree_step
    integer(other_kind), intent(in) :: cols
    integer(other_kind), intent(in) :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_turning_point(as_size(m), sines, size(sines, kind=c_size_t), &
        as_size(first_degree), as_size(degree_step), as_size(cols), as_size(min_size), visit, &
        user)
  end function

  function partition_by_stieltjes_1(sines, first_degree, degree_step, cols, min_size, visit, &
      user) result(status)
    real(c_double), intent(in) :: sines(:)
    integer(c_size_t), value :: first_degree
    integer(c_size_t), value :: degree_step
    integer(c_size_t), value :: cols
    integer(c_size_t), value :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_stieltjes(sines, size(sines, kind=c_size_t), first_degree, &
        degree_step, cols, min_size, visit, user)
  end function

  function partition_by_stieltjes_2(sines, first_degree, degree_step, cols, min_size, visit, &
      user) result(status)
    real(c_double), intent(in) :: sines(:)
    integer(other_kind), intent(in) :: first_degree
    integer(other_kind), intent(in) :: degree_step
    integer(other_kind), intent(in) :: cols
    integer(other_kind), intent(in) :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_stieltjes(sines, size(sines, kind=c_size_t), as_size(first_degree), &
        as_size(degree_step), as_size(cols), as_size(min_size), visit, user)
  end function

  function sht_explain_1(options, choices) result(status)
    type(swt_sht_options), intent(in) :: options
    type(swt_order_choice), intent(inout) :: choices(:)
    integer(c_int) :: status
    type(swt_order_choice) :: mold
    status = swt_sht_explain(options, choices, size(choices, kind=c_size_t), size(transfer(mold, &
        [0_c_int8_t]), kind=c_size_t))
  end function

  function point_options_init_1(options) result(status)
    type(swt_point_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_point_options) :: mold
    status = swt_point_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function point_spherical_f64_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: points(:, :)
    real(c_double), intent(inout) :: values(:)
    real(c_double), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_spherical_f64(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

  function point_spherical_f32_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(in) :: points(:, :)
    real(c_float), intent(inout) :: values(:)
    real(c_float), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_spherical_f32(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

  function point_geodetic_f64_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: points(:, :)
    real(c_double), intent(inout) :: values(:)
    real(c_double), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_geodetic_f64(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

  function point_geodetic_f32_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(in) :: points(:, :)
    real(c_float), intent(inout) :: values(:)
    real(c_float), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_geodetic_f32(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

  function gauss_legendre_1(n, nodes, weights) result(status)
    integer(c_size_t), value :: n
    real(c_double), intent(inout) :: nodes(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_gauss_legendre(n, nodes, size(nodes, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function gauss_legendre_2(n, nodes, weights) result(status)
    integer(other_kind), intent(in) :: n
    real(c_double), intent(inout) :: nodes(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_gauss_legendre(as_size(n), nodes, size(nodes, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function radon_options_init_1(options) result(status)
    type(swt_radon_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_radon_options) :: mold
    status = swt_radon_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function radon_plan_bytes_1(options, bytes) result(status)
    type(swt_radon_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_gather_shape_1(plan, traces, samples) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: traces
    integer(other_kind), intent(inout) :: samples
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = counts_fit([c_traces, c_samples])
    if (status == SWT_OK) traces = int(c_traces, other_kind)
    if (status == SWT_OK) samples = int(c_samples, other_kind)
  end function

  function radon_panel_shape_1(plan, rows, samples) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: samples
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_samples
    status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = counts_fit([c_rows, c_samples])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) samples = int(c_samples, other_kind)
  end function

  function radon_lengths_1(plan, fields, gather_len, panel_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: gather_len
    integer(other_kind), intent(inout) :: panel_len
    integer(c_int) :: status
    integer(c_size_t) :: c_gather_len, c_panel_len
    status = swt_radon_lengths(plan, as_size(fields), c_gather_len, c_panel_len)
    if (status == SWT_OK) status = counts_fit([c_gather_len, c_panel_len])
    if (status == SWT_OK) gather_len = int(c_gather_len, other_kind)
    if (status == SWT_OK) panel_len = int(c_panel_len, other_kind)
  end function

  function radon_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_radon_info) :: mold
    status = swt_radon_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function radon_band_scratch_bytes_1(options, data_type, bytes) result(status)
    type(swt_radon_options), intent(in) :: options
    integer(c_int), value :: data_type
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_band_scratch_bytes(options, data_type, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_signal_band_f64_1(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_double), intent(in) :: traces(:)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F64, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f64(options, 1_c_size_t, traces, &
        size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_signal_band_f64_2(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_double), intent(in) :: traces(:, :)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples, &
        size(traces, 2, c_size_t)])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F64, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f64(options, size(traces, 2, c_size_t), &
        traces, size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_signal_band_f32_1(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_float), intent(in) :: traces(:)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F32, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f32(options, 1_c_size_t, traces, &
        size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_signal_band_f32_2(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_float), intent(in) :: traces(:, :)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples, &
        size(traces, 2, c_size_t)])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F32, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f32(options, size(traces, 2, c_size_t), &
        traces, size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_inversion_options_init_1(options) result(status)
    type(swt_radon_inversion_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_radon_inversion_options) :: mold
    status = swt_radon_inversion_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function radon_inversion_scratch_bytes_1(plan, options, bytes) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_invert_f64_1(plan, options, gather, panel, report, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_invert_f64(plan, options, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function radon_invert_f32_1(plan, options, gather, panel, report, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_invert_f32(plan, options, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function radon_demultiple_f64_1(plan, options, gather, primaries, panel, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: primaries(:, :)
    real(c_double), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,primaries,panel', &
        [shape(gather, c_size_t), shape(primaries, c_size_t), shape(panel, c_size_t)], [c_samples, &
        c_traces, c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_demultiple_f64(plan, options, gather, &
        size(gather, kind=c_size_t), primaries, size(primaries, kind=c_size_t), panel, &
        size(panel, kind=c_size_t), report, work, size(work, kind=c_size_t))
  end function

  function radon_demultiple_f32_1(plan, options, gather, primaries, panel, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: primaries(:, :)
    real(c_float), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,primaries,panel', &
        [shape(gather, c_size_t), shape(primaries, c_size_t), shape(panel, c_size_t)], [c_samples, &
        c_traces, c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_demultiple_f32(plan, options, gather, &
        size(gather, kind=c_size_t), primaries, size(primaries, kind=c_size_t), panel, &
        size(panel, kind=c_size_t), report, work, size(work, kind=c_size_t))
  end function

  function radon_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_scan_f64_1(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: panel(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f64(plan, 1_c_size_t, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_scan_f64_2(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: gather(:, :, :)
    real(c_double), intent(inout) :: panel(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, size(gather, 3, c_size_t), c_samples, &
        c_rows, size(gather, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(gather, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f64(plan, size(gather, 3, c_size_t), gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_scan_f32_1(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: panel(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f32(plan, 1_c_size_t, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_scan_f32_2(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: gather(:, :, :)
    real(c_float), intent(inout) :: panel(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, size(gather, 3, c_size_t), c_samples, &
        c_rows, size(gather, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(gather, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f32(plan, size(gather, 3, c_size_t), gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f64_1(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: panel(:, :)
    real(c_double), intent(inout) :: gather(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, c_samples, c_traces])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f64(plan, 1_c_size_t, panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f64_2(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: panel(:, :, :)
    real(c_double), intent(inout) :: gather(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, size(panel, 3, c_size_t), c_samples, &
        c_traces, size(panel, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(panel, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f64(plan, size(panel, 3, c_size_t), panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f32_1(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: panel(:, :)
    real(c_float), intent(inout) :: gather(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, c_samples, c_traces])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f32(plan, 1_c_size_t, panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f32_2(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: panel(:, :, :)
    real(c_float), intent(inout) :: gather(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, size(panel, 3, c_size_t), c_samples, &
        c_traces, size(panel, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(panel, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f32(plan, size(panel, 3, c_size_t), panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function rotation_lengths_1(lmax, mmax, fields, coeffs_len, rotated_len) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: rotated_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), as_size(fields), c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) rotated_len = int(c_rotated_len, other_kind)
  end function

  function rotation_scratch_bytes_1(lmax, bytes) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function rotation_apply_f64_1(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(lmax, mmax, psi, theta, phi, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t), rotated, size(rotated, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function rotation_apply_f64_2(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(as_size(lmax), as_size(mmax), psi, &
        theta, phi, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f64_3(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(lmax, mmax, psi, theta, phi, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f64_4(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(as_size(lmax), as_size(mmax), psi, &
        theta, phi, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_1(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(lmax, mmax, psi, theta, phi, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t), rotated, size(rotated, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_2(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(as_size(lmax), as_size(mmax), psi, &
        theta, phi, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_3(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(lmax, mmax, psi, theta, phi, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_4(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(as_size(lmax), as_size(mmax), psi, &
        theta, phi, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sht_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_sht_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function sht_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_sht_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function sht_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_sht_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function legendre_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_legendre_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function legendre_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_legendre_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function legendre_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_legendre_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function butterfly_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_butterfly_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function butterfly_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function butterfly_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_butterfly_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function tensor_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_tensor_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function tensor_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_tensor_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function tensor_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_tensor_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function open_options_init_1(options) result(status)
    type(swt_open_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_open_options) :: mold
    status = swt_open_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function scattered_options_init_1(options) result(status)
    type(swt_scattered_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_scattered_options) :: mold
    status = swt_scattered_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function scattered_plan_bytes_1(options, bytes) result(status)
    type(swt_scattered_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattered_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattered_lengths_1(plan, fields, coeffs_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len
    status = swt_scattered_lengths(plan, as_size(fields), c_coeffs_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
  end function

  function scattered_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattered_synthesis_f64_1(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_double), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f64(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_synthesis_f64_2(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_double), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f64(plan, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_synthesis_f32_1(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_float), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f32(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_synthesis_f32_2(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_float), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f32(plan, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f64_1(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), c_coeffs_len])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f64(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), values, size(values, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f64_2(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), size(values, 2, c_size_t), &
        c_coeffs_len, size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f64(plan, &
        size(values, 2, c_size_t), size(colatitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), colatitudes, size(colatitudes, kind=c_size_t), longitudes, &
        size(longitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f32_1(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), c_coeffs_len])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f32(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), values, size(values, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f32_2(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), size(values, 2, c_size_t), &
        c_coeffs_len, size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f32(plan, &
        size(values, 2, c_size_t), size(colatitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), colatitudes, size(colatitudes, kind=c_size_t), longitudes, &
        size(longitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function scattering_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function scattering_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_scattering_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_scattering_info) :: mold
    status = swt_scattering_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function scattering_segments_f64_1(plan, midpoints, lengths) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: midpoints(:, :)
    real(c_double), intent(inout) :: lengths(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('midpoints,lengths', [shape(midpoints, c_size_t), &
        shape(lengths, c_size_t)], [2_c_size_t, c_rows, c_rows])
    if (status == SWT_OK) status = swt_scattering_segments_f64(plan, midpoints, &
        size(midpoints, kind=c_size_t), lengths, size(lengths, kind=c_size_t))
  end function

  function scattering_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattering_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattering_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_solve_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattering_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattering_solve_c64_1(plan, incident, currents, report, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: incident(:)
    complex(c_double_complex), intent(inout) :: currents(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_solve_c64(plan, incident, &
        size(incident, kind=c_size_t), currents, size(currents, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function scattering_options_init_1(options) result(status)
    type(swt_scattering_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_scattering_options) :: mold
    status = swt_scattering_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function scattering_plane_wave_c64_1(plan, angle, incident) result(status)
    type(c_ptr), value :: plan
    real(c_double), value :: angle
    complex(c_double_complex), intent(inout) :: incident(:)
    integer(c_int) :: status
    status = swt_scattering_plane_wave_c64(plan, angle, incident, size(incident, kind=c_size_t))
  end function

  function scattering_far_field_c64_1(plan, currents, angles, pattern) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: currents(:)
    real(c_double), intent(in) :: angles(:)
    complex(c_double_complex), intent(inout) :: pattern(:)
    integer(c_int) :: status
    status = shapes_match('angles,pattern', [shape(angles, c_size_t), shape(pattern, c_size_t)], &
        [size(angles, 1, c_size_t), size(angles, 1, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_far_field_c64(plan, currents, &
        size(currents, kind=c_size_t), size(angles, 1, c_size_t), angles, &
        size(angles, kind=c_size_t), pattern, size(pattern, kind=c_size_t))
  end function

  function scattering_cross_section_c64_1(plan, currents, angles, widths) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: currents(:)
    real(c_double), intent(in) :: angles(:)
    real(c_double), intent(inout) :: widths(:)
    integer(c_int) :: status
    status = shapes_match('angles,widths', [shape(angles, c_size_t), shape(widths, c_size_t)], &
        [size(angles, 1, c_size_t), size(angles, 1, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_cross_section_c64(plan, currents, &
        size(currents, kind=c_size_t), size(angles, 1, c_size_t), angles, &
        size(angles, kind=c_size_t), widths, size(widths, kind=c_size_t))
  end function

  function scattering_near_field_c64_1(plan, currents, points, values) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: currents(:)
    real(c_double), intent(in) :: points(:, :)
    complex(c_double_complex), intent(inout) :: values(:)
    integer(c_int) :: status
    status = shapes_match('points,values', [shape(points, c_size_t), shape(values, c_size_t)], &
        [2_c_size_t, size(points, 2, c_size_t), size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_near_field_c64(plan, currents, &
        size(currents, kind=c_size_t), size(points, 2, c_size_t), points, &
        size(points, kind=c_size_t), values, size(values, kind=c_size_t))
  end function

  function schrodinger_options_init_1(options) result(status)
    type(swt_schrodinger_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_schrodinger_options) :: mold
    status = swt_schrodinger_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function schrodinger_lengths_1(plan, state_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: state_len
    integer(c_int) :: status
    integer(c_size_t) :: c_state_len
    status = swt_schrodinger_lengths(plan, c_state_len)
    if (status == SWT_OK) status = counts_fit([c_state_len])
    if (status == SWT_OK) state_len = int(c_state_len, other_kind)
  end function

  function schrodinger_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_schrodinger_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function schrodinger_advance_c64_1(plan, steps, state, masses, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: steps
    complex(c_double_complex), intent(inout) :: state(:)
    real(c_double), intent(inout) :: masses(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_schrodinger_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_schrodinger_advance_c64(plan, steps, state, &
        size(state, kind=c_size_t), masses, size(masses, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function schrodinger_advance_c64_2(plan, steps, state, masses, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: steps
    complex(c_double_complex), intent(inout) :: state(:)
    real(c_double), intent(inout) :: masses(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_schrodinger_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_schrodinger_advance_c64(plan, as_size(steps), state, &
        size(state, kind=c_size_t), masses, size(masses, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sparse_fourier_c64_1(dim, n, nsources, k, f, ntargets, x, tolerance, u) &
      result(status)
    integer(other_kind), intent(in) :: dim
    integer(other_kind), intent(in) :: n
    integer(other_kind), intent(in) :: nsources
    real(c_double), intent(in) :: k(*)
    complex(c_double_complex), intent(in) :: f(*)
    integer(other_kind), intent(in) :: ntargets
    real(c_double), intent(in) :: x(*)
    real(c_double), value :: tolerance
    complex(c_double_complex), intent(inout) :: u(*)
    integer(c_int) :: status
    status = swt_sparse_fourier_c64(as_size(dim), as_size(n), as_size(nsources), k, f, &
        as_size(ntargets), x, tolerance, u)
  end function

  function sparse_fourier_options_init_1(options) result(status)
    type(swt_sparse_fourier_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_sparse_fourier_options) :: mold
    status = swt_sparse_fourier_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function sparse_fourier_plan_bytes_1(options, bytes) result(status)
    type(swt_sparse_fourier_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sparse_fourier_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sparse_fourier_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function sparse_fourier_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sparse_fourier_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sparse_fourier_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_sparse_fourier_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_sparse_fourier_info) :: mold
    status = swt_sparse_fourier_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function sparse_fourier_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c64(plan, &
        size(x, 2, c_size_t), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c32(plan, &
        size(x, 2, c_size_t), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function spectral_lengths_1(lmax, mmax, fields, coeffs_len, spectrum_len) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: spectrum_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), as_size(fields), c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) spectrum_len = int(c_spectrum_len, other_kind)
  end function

  function spectral_power_f64_1(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f64(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f64_2(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f64(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f64_3(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f64(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f64_4(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f64(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_1(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f32(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_2(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f32(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_3(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f32(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_4(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f32(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_1(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(in) :: others(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f64(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_2(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(in) :: others(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f64(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_3(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(in) :: others(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f64(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_4(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(in) :: others(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f64(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), others, &
        size(others, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_1(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(in) :: others(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f32(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_2(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(in) :: others(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f32(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_3(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(in) :: others(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f32(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_4(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(in) :: others(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f32(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), others, &
        size(others, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_filter_f64_1(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f64(lmax, mmax, factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f64_2(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f64(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f64_3(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f64(lmax, mmax, factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f64_4(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f64(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_1(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f32(lmax, mmax, factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_2(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f32(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_3(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f32(lmax, mmax, factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_4(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f32(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(lmax, mmax, radius, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(as_size(lmax), as_size(mmax), &
        radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(as_size(lmax), as_size(mmax), &
        radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(lmax, mmax, radius, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(as_size(lmax), as_size(mmax), &
        radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(as_size(lmax), as_size(mmax), &
        radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(lmax, mmax, radius, &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(as_size(lmax), &
        as_size(mmax), radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(as_size(lmax), &
        as_size(mmax), radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(lmax, mmax, radius, &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(as_size(lmax), &
        as_size(mmax), radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(as_size(lmax), &
        as_size(mmax), radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function window_gaussian_f64_1(lmax, fwhm, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: fwhm
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f64(lmax, fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_gaussian_f64_2(lmax, fwhm, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: fwhm
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f64(as_size(lmax), fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_gaussian_f32_1(lmax, fwhm, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: fwhm
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f32(lmax, fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_gaussian_f32_2(lmax, fwhm, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: fwhm
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f32(as_size(lmax), fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_cosine_f64_1(lmax, last_kept, first_removed, factors) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: last_kept
    integer(c_size_t), value :: first_removed
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f64(lmax, last_kept, first_removed, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_cosine_f64_2(lmax, last_kept, first_removed, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: last_kept
    integer(other_kind), intent(in) :: first_removed
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f64(as_size(lmax), as_size(last_kept), as_size(first_removed), &
        factors, size(factors, kind=c_size_t))
  end function

  function window_cosine_f32_1(lmax, last_kept, first_removed, factors) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: last_kept
    integer(c_size_t), value :: first_removed
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f32(lmax, last_kept, first_removed, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_cosine_f32_2(lmax, last_kept, first_removed, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: last_kept
    integer(other_kind), intent(in) :: first_removed
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f32(as_size(lmax), as_size(last_kept), as_size(first_removed), &
        factors, size(factors, kind=c_size_t))
  end function

  function window_exponential_f64_1(lmax, strength, order, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f64(lmax, strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_exponential_f64_2(lmax, strength, order, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f64(as_size(lmax), strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_exponential_f32_1(lmax, strength, order, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f32(lmax, strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_exponential_f32_2(lmax, strength, order, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f32(as_size(lmax), strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

  function sht_coefficient_count_1(lmax, mmax, count) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    integer(other_kind), intent(inout) :: count
    integer(c_int) :: status
    integer(c_size_t) :: c_count
    status = swt_sht_coefficient_count(as_size(lmax), as_size(mmax), c_count)
    if (status == SWT_OK) status = counts_fit([c_count])
    if (status == SWT_OK) count = int(c_count, other_kind)
  end function

  function sht_coefficient_index_1(lmax, l, m, index) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: l
    integer(other_kind), intent(in) :: m
    integer(other_kind), intent(inout) :: index
    integer(c_int) :: status
    integer(c_size_t) :: c_index
    status = swt_sht_coefficient_index(as_size(lmax), as_size(l), as_size(m), c_index)
    if (status == SWT_OK) status = counts_fit([c_index])
    if (status == SWT_OK) index = int(c_index, other_kind)
  end function

  function sht_options_init_1(options) result(status)
    type(swt_sht_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_sht_options) :: mold
    status = swt_sht_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function sht_plan_bytes_1(options, bytes) result(status)
    type(swt_sht_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_degrees_1(plan, lmax, mmax) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: lmax
    integer(other_kind), intent(inout) :: mmax
    integer(c_int) :: status
    integer(c_size_t) :: c_lmax, c_mmax
    status = swt_sht_degrees(plan, c_lmax, c_mmax)
    if (status == SWT_OK) status = counts_fit([c_lmax, c_mmax])
    if (status == SWT_OK) lmax = int(c_lmax, other_kind)
    if (status == SWT_OK) mmax = int(c_mmax, other_kind)
  end function

  function sht_lengths_1(plan, fields, coeffs_len, grid_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: grid_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len
    status = swt_sht_lengths(plan, as_size(fields), c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_grid_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) grid_len = int(c_grid_len, other_kind)
  end function

  function sht_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_fields_synthesis_f64_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_synthesis_f64(plan, fields, coeffs, coeffs_len, &
        grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_synthesis_f64_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_synthesis_f64(plan, fields, coeffs_parts, 2 * &
        coeffs_len, grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_synthesis_f64_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    complex(c_double_complex), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: grid_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_synthesis_f64(plan, fields, coeffs_parts, 2 * &
        coeffs_len, grid_parts, 2 * grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_synthesis_f64_cc11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f64_cc33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_synthesis_f32(plan, fields, coeffs, coeffs_len, &
        grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_synthesis_f32_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_synthesis_f32(plan, fields, coeffs_parts, 2 * &
        coeffs_len, grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_synthesis_f32_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    complex(c_float_complex), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: grid_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_synthesis_f32(plan, fields, coeffs_parts, 2 * &
        coeffs_len, grid_parts, 2 * grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_synthesis_f32_cc11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_synthesis_f32_cc33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_synthesis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), grid, &
        size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_analysis_f64_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_double), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_analysis_f64(plan, fields, grid, grid_len, &
        coeffs, coeffs_len, report, work, size(work, kind=c_size_t))
  end function

  function sht_fields_analysis_f64_rr11(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr12(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr13(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr14(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr21(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr22(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr23(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr24(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr31(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr32(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr33(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr34(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr41(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr42(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr43(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rr44(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_analysis_f64(plan, fields, grid, grid_len, &
        coeffs_parts, 2 * coeffs_len, report, work, size(work, kind=c_size_t))
  end function

  function sht_fields_analysis_f64_rc11(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc12(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc13(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc21(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc22(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc23(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc31(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc32(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc33(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc41(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc42(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_rc43(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: grid_parts(:)
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_analysis_f64(plan, fields, grid_parts, 2 * &
        grid_len, coeffs_parts, 2 * coeffs_len, report, work, size(work, kind=c_size_t))
  end function

  function sht_fields_analysis_f64_cc11(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc12(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc13(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc21(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc22(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc23(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc31(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc32(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f64_cc33(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_float), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_analysis_f32(plan, fields, grid, grid_len, &
        coeffs, coeffs_len, report, work, size(work, kind=c_size_t))
  end function

  function sht_fields_analysis_f32_rr11(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr12(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr13(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr14(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr21(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr22(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr23(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr24(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr31(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr32(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr33(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr34(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr41(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr42(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr43(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rr44(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_analysis_f32(plan, fields, grid, grid_len, &
        coeffs_parts, 2 * coeffs_len, report, work, size(work, kind=c_size_t))
  end function

  function sht_fields_analysis_f32_rc11(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc12(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc13(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc21(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc22(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc23(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc31(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc32(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc33(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc41(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc42(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_rc43(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc(plan, fields, grid, grid_len, coeffs, coeffs_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: grid_parts(:)
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_analysis_f32(plan, fields, grid_parts, 2 * &
        grid_len, coeffs_parts, 2 * coeffs_len, report, work, size(work, kind=c_size_t))
  end function

  function sht_fields_analysis_f32_cc11(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc12(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc13(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc21(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc22(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc23(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc31(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc32(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_analysis_f32_cc33(plan, fields, grid, coeffs, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_analysis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), report, scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_double), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_synthesis_f64(plan, fields, grid, &
        grid_len, coeffs, coeffs_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_synthesis_f64_rr11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr14(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr24(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr34(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rr44(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    real(c_double), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_synthesis_f64(plan, fields, grid, &
        grid_len, coeffs_parts, 2 * coeffs_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_synthesis_f64_rc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_rc43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: grid_parts(:)
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_synthesis_f64(plan, fields, grid_parts, &
        2 * grid_len, coeffs_parts, 2 * coeffs_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_synthesis_f64_cc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f64_cc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f64_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    real(c_float), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_synthesis_f32(plan, fields, grid, &
        grid_len, coeffs, coeffs_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_synthesis_f32_rr11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr14(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr24(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr34(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rr44(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    real(c_float), intent(inout) :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rr(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_synthesis_f32(plan, fields, grid, &
        grid_len, coeffs_parts, 2 * coeffs_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_synthesis_f32_rc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_rc43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_rc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(*)
    integer(c_size_t), value :: grid_len
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: grid_parts(:)
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_synthesis_f32(plan, fields, grid_parts, &
        2 * grid_len, coeffs_parts, 2 * coeffs_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_synthesis_f32_cc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_synthesis_f32_cc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_synthesis_f32_cc(plan, fields, grid, size(grid, kind=c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_analysis_f64(plan, fields, coeffs, &
        coeffs_len, grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_analysis_f64_rr11(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr12(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr13(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr14(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr21(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr22(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr23(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr24(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr31(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr32(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr33(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr34(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr41(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr42(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr43(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_rr44(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_analysis_f64(plan, fields, coeffs_parts, &
        2 * coeffs_len, grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_analysis_f64_cr11(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr12(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr13(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr14(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr21(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr22(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr23(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr24(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr31(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr32(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr33(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cr34(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    real(c_double), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    complex(c_double_complex), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: grid_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_analysis_f64(plan, fields, coeffs_parts, &
        2 * coeffs_len, grid_parts, 2 * grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_analysis_f64_cc11(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc12(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc13(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc21(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc22(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc23(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc31(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc32(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f64_cc33(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_analysis_f32(plan, fields, coeffs, &
        coeffs_len, grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_analysis_f32_rr11(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr12(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr13(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr14(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr21(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr22(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr23(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr24(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr31(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr32(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr33(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr34(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr41(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr42(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr43(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_rr44(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_analysis_f32(plan, fields, coeffs_parts, &
        2 * coeffs_len, grid, grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_analysis_f32_cr11(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr12(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr13(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr14(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr21(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr22(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr23(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr24(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr31(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr32(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr33(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cr34(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    real(c_float), intent(inout) :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    complex(c_float_complex), intent(inout), target :: grid(*)
    integer(c_size_t), value :: grid_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: grid_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    call c_f_pointer(c_loc(grid), grid_parts, [2 * grid_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_adjoint_analysis_f32(plan, fields, coeffs_parts, &
        2 * coeffs_len, grid_parts, 2 * grid_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_adjoint_analysis_f32_cc11(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc12(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc13(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc21(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc22(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc23(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc31(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc32(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_adjoint_analysis_f32_cc33(plan, fields, coeffs, grid, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_adjoint_analysis_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), &
        grid, size(grid, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs, coeffs_len, &
        other, converted, converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_rr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr44(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(converted), converted_parts, [2 * converted_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs, coeffs_len, &
        other, converted_parts, 2 * converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_rc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs_parts, 2 * &
        coeffs_len, other, converted, converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_cr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    call c_f_pointer(c_loc(converted), converted_parts, [2 * converted_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs_parts, 2 * &
        coeffs_len, other, converted_parts, 2 * converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_cc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f64_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs, coeffs_len, &
        other, converted, converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_rr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr44(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(converted), converted_parts, [2 * converted_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs, coeffs_len, &
        other, converted_parts, 2 * converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_rc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in) :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_rc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs_parts, 2 * &
        coeffs_len, other, converted, converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_cr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout) :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cr(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), value :: coeffs_len
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(*)
    integer(c_size_t), value :: converted_len
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [2 * coeffs_len])
    call c_f_pointer(c_loc(converted), converted_parts, [2 * converted_len])
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs_parts, 2 * &
        coeffs_len, other, converted_parts, 2 * converted_len, work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_cc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in) :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout) :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    status = sht_fields_convert_f32_cc(plan, fields, coeffs, size(coeffs, kind=c_size_t), other, &
        converted, size(converted, kind=c_size_t), scratch)
  end function

  function sht_fields_init_1(fields) result(status)
    type(swt_sht_fields), intent(inout) :: fields
    integer(c_int) :: status
    type(swt_sht_fields) :: mold
    status = swt_sht_fields_init(fields, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function sht_fields_lengths_1(plan, fields, coeffs_len, grid_len) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: grid_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len
    status = swt_sht_fields_lengths(plan, fields, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_grid_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) grid_len = int(c_grid_len, other_kind)
  end function

  function sht_fields_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_grid_shape_1(plan, nlat, nlon) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: nlat
    integer(other_kind), intent(inout) :: nlon
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = counts_fit([c_nlat, c_nlon])
    if (status == SWT_OK) nlat = int(c_nlat, other_kind)
    if (status == SWT_OK) nlon = int(c_nlon, other_kind)
  end function

  function sht_rings_1(plan, colatitudes, points, phi0, weights) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: colatitudes(:)
    integer(c_int32_t), intent(inout) :: points(:)
    real(c_double), intent(inout) :: phi0(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_sht_rings(plan, colatitudes, size(colatitudes, kind=c_size_t), points, &
        size(points, kind=c_size_t), phi0, size(phi0, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function sht_synthesis_f64_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f64(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_synthesis_f64_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f64(plan, size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_synthesis_f32_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f32(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_synthesis_f32_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f32(plan, size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f64_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f64(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f64_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f64(plan, size(grid, 3, c_size_t), grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f32_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f32(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f32_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f32(plan, size(grid, 3, c_size_t), grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f64_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f64(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f64_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f64(plan, size(grid, 3, c_size_t), &
        grid, size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f32_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f32(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f32_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f32(plan, size(grid, 3, c_size_t), &
        grid, size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f64_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f64(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f64_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f64(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f32_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f32(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f32_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f32(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_sht_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function legendre_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_legendre_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function butterfly_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_butterfly_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function symbol_summary_1(symbol, summary) result(status)
    type(c_ptr), value :: symbol
    type(swt_symbol_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_symbol_info) :: mold
    status = swt_symbol_summary(symbol, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function symbol_ellipticity_1(symbol, found) result(status)
    type(c_ptr), value :: symbol
    type(swt_ellipticity), intent(inout) :: found
    integer(c_int) :: status
    type(swt_ellipticity) :: mold
    status = swt_symbol_ellipticity(symbol, found, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function symbol_operator_create_1(symbol, nx, ny, tolerance, plan) result(status)
    type(c_ptr), value :: symbol
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), value :: tolerance
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_symbol_operator_create(symbol, as_size(nx), as_size(ny), tolerance, plan)
  end function

  function symbol_operator_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function symbol_operator_cost_1(plan, terms, stored_bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: terms
    integer(other_kind), intent(inout) :: stored_bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_terms, c_stored_bytes
    status = swt_symbol_operator_cost(plan, c_terms, c_stored_bytes)
    if (status == SWT_OK) status = counts_fit([c_terms, c_stored_bytes])
    if (status == SWT_OK) terms = int(c_terms, other_kind)
    if (status == SWT_OK) stored_bytes = int(c_stored_bytes, other_kind)
  end function

  function symbol_operator_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_symbol_operator_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function symbol_operator_solve_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_symbol_operator_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function symbol_operator_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function symbol_operator_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function symbol_operator_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function symbol_operator_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_adjoint_c64(plan, &
        size(x, 2, c_size_t), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function symbol_operator_solve_c64_1(plan, preconditioner, tolerance, iterations, f, u, &
      report, scratch) result(status)
    type(c_ptr), value :: plan
    type(c_ptr), value :: preconditioner
    real(c_double), value :: tolerance
    integer(c_size_t), value :: iterations
    complex(c_double_complex), intent(in) :: f(:)
    complex(c_double_complex), intent(inout) :: u(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_solve_c64(plan, preconditioner, tolerance, &
        iterations, f, size(f, kind=c_size_t), u, size(u, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function symbol_operator_solve_c64_2(plan, preconditioner, tolerance, iterations, f, u, &
      report, scratch) result(status)
    type(c_ptr), value :: plan
    type(c_ptr), value :: preconditioner
    real(c_double), value :: tolerance
    integer(other_kind), intent(in) :: iterations
    complex(c_double_complex), intent(in) :: f(:)
    complex(c_double_complex), intent(inout) :: u(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_solve_c64(plan, preconditioner, tolerance, &
        as_size(iterations), f, size(f, kind=c_size_t), u, size(u, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function symbol_options_init_1(options) result(status)
    type(swt_symbol_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_symbol_options) :: mold
    status = swt_symbol_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function symbol_from_coefficients_1(options, nx, ny, diffusion, potential, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: diffusion(:)
    complex(c_double_complex), intent(in) :: potential(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_from_coefficients(options, nx, ny, diffusion, &
        size(diffusion, kind=c_size_t), potential, size(potential, kind=c_size_t), result)
  end function

  function symbol_from_coefficients_2(options, nx, ny, diffusion, potential, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: diffusion(:)
    complex(c_double_complex), intent(in) :: potential(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_from_coefficients(options, as_size(nx), as_size(ny), diffusion, &
        size(diffusion, kind=c_size_t), potential, size(potential, kind=c_size_t), result)
  end function

  function symbol_helmholtz_preconditioner_1(options, nx, ny, speed, omega, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_helmholtz_preconditioner(options, nx, ny, speed, &
        size(speed, kind=c_size_t), omega, result)
  end function

  function symbol_helmholtz_preconditioner_2(options, nx, ny, speed, omega, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_helmholtz_preconditioner(options, as_size(nx), as_size(ny), speed, &
        size(speed, kind=c_size_t), omega, result)
  end function

  function symbol_polariser_1(options, nx, ny, speed, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: speed(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_polariser(options, nx, ny, speed, size(speed, kind=c_size_t), result)
  end function

  function symbol_polariser_2(options, nx, ny, speed, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: speed(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_polariser(options, as_size(nx), as_size(ny), speed, &
        size(speed, kind=c_size_t), result)
  end function

  function symbol_depth_step_1(options, nx, ny, speed, omega, depth, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    real(c_double), value :: depth
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_depth_step(options, nx, ny, speed, size(speed, kind=c_size_t), omega, &
        depth, result)
  end function

  function symbol_depth_step_2(options, nx, ny, speed, omega, depth, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    real(c_double), value :: depth
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_depth_step(options, as_size(nx), as_size(ny), speed, &
        size(speed, kind=c_size_t), omega, depth, result)
  end function

  function tensor_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function tensor_extents_1(plan, row_extents, col_extents) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), intent(inout) :: row_extents(:)
    integer(c_size_t), intent(inout) :: col_extents(:)
    integer(c_int) :: status
    status = swt_tensor_extents(plan, row_extents, size(row_extents, kind=c_size_t), col_extents, &
        size(col_extents, kind=c_size_t))
  end function

  function tensor_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_tensor_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function tensor_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_tensor_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function tensor_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_tensor_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function tensor_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_options_init_1(options) result(status)
    type(swt_tensor_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_tensor_options) :: mold
    status = swt_tensor_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function tensor_from_entries_c64_1(row_extents, col_extents, fill, user, options, plan) &
      result(status)
    integer(c_size_t), intent(in) :: row_extents(:)
    integer(c_size_t), intent(in) :: col_extents(:)
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_tensor_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_tensor_from_entries_c64(row_extents, size(row_extents, kind=c_size_t), &
        col_extents, size(col_extents, kind=c_size_t), fill, user, options, plan)
  end function

  function tensor_from_entries_c32_1(row_extents, col_extents, fill, user, options, plan) &
      result(status)
    integer(c_size_t), intent(in) :: row_extents(:)
    integer(c_size_t), intent(in) :: col_extents(:)
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_tensor_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_tensor_from_entries_c32(row_extents, size(row_extents, kind=c_size_t), &
        col_extents, size(col_extents, kind=c_size_t), fill, user, options, plan)
  end function

  function traveltime_options_init_1(options) result(status)
    type(swt_traveltime_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_traveltime_options) :: mold
    status = swt_traveltime_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function traveltime_f64_1(options, source, times, amplitudes, directions) result(status)
    type(swt_traveltime_options), intent(in) :: options
    real(c_double), intent(in) :: source(:)
    real(c_double), intent(inout) :: times(:)
    real(c_double), intent(inout) :: amplitudes(:)
    real(c_double), intent(inout) :: directions(:)
    integer(c_int) :: status
    status = swt_traveltime_f64(options, source, size(source, kind=c_size_t), times, &
        size(times, kind=c_size_t), amplitudes, size(amplitudes, kind=c_size_t), directions, &
        size(directions, kind=c_size_t))
  end function

  function wave_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_wave_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function wave_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_wave_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function wave_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_wave_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function wave_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_wave_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_wave_info) :: mold
    status = swt_wave_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function wave_advance_f64_1(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: frames
    integer(c_size_t), value :: steps
    real(c_double), intent(in) :: u0(:)
    real(c_double), intent(in) :: u1(:)
    real(c_double), intent(inout) :: u(:)
    real(c_double), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_f64(plan, frames, steps, u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_advance_f64_2(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: frames
    integer(other_kind), intent(in) :: steps
    real(c_double), intent(in) :: u0(:)
    real(c_double), intent(in) :: u1(:)
    real(c_double), intent(inout) :: u(:)
    real(c_double), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_f64(plan, as_size(frames), as_size(steps), u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_advance_c64_1(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: frames
    integer(c_size_t), value :: steps
    complex(c_double_complex), intent(in) :: u0(:)
    complex(c_double_complex), intent(in) :: u1(:)
    complex(c_double_complex), intent(inout) :: u(:)
    complex(c_double_complex), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_c64(plan, frames, steps, u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_advance_c64_2(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: frames
    integer(other_kind), intent(in) :: steps
    complex(c_double_complex), intent(in) :: u0(:)
    complex(c_double_complex), intent(in) :: u1(:)
    complex(c_double_complex), intent(inout) :: u(:)
    complex(c_double_complex), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_c64(plan, as_size(frames), as_size(steps), u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_options_init_1(options) result(status)
    type(swt_wave_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_wave_options) :: mold
    status = swt_wave_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_limits_1(options, limits) result(status)
    type(swt_wave_options), intent(in) :: options
    type(swt_wave_steps), intent(inout) :: limits
    integer(c_int) :: status
    type(swt_wave_steps) :: mold
    status = swt_wave_limits(options, limits, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_data_band_f64_1(options, u0, u1, bands) result(status)
    type(swt_wave_options), intent(in) :: options
    real(c_double), intent(in) :: u0(:)
    real(c_double), intent(in) :: u1(:)
    type(swt_wave_bands), intent(inout) :: bands
    integer(c_int) :: status
    type(swt_wave_bands) :: mold
    status = swt_wave_data_band_f64(options, u0, size(u0, kind=c_size_t), u1, &
        size(u1, kind=c_size_t), bands, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_data_band_c64_1(options, u0, u1, bands) result(status)
    type(swt_wave_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: u0(:)
    complex(c_double_complex), intent(in) :: u1(:)
    type(swt_wave_bands), intent(inout) :: bands
    integer(c_int) :: status
    type(swt_wave_bands) :: mold
    status = swt_wave_data_band_c64(options, u0, size(u0, kind=c_size_t), u1, &
        size(u1, kind=c_size_t), bands, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

end module swallowtail
