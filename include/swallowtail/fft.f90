! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_fft
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes an FFT plan. Call `swt_fft_options_init`, then set `len` and whatever else differs.
  type, bind(c) :: swt_fft_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: len
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! Describes a plan for arrays. Call `swt_fftn_options_init`, then set `nx` and whatever else
  ! differs. The axis x runs fastest, as in C's `a[nz][ny][nx]` and Fortran's `a(nx, ny, nz)`.
  ! A stride counts elements of its own buffer. One that is 0, the default, is the stride before
  ! it times that axis's extent, or 1 for x. No two points may share an element.
  type, bind(c) :: swt_fftn_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    integer(c_size_t) :: count
    integer(c_size_t) :: x_stride
    integer(c_size_t) :: y_stride
    integer(c_size_t) :: z_stride
    integer(c_size_t) :: array_stride
    integer(c_size_t) :: spectrum_x_stride
    integer(c_size_t) :: spectrum_y_stride
    integer(c_size_t) :: spectrum_z_stride
    integer(c_size_t) :: spectrum_array_stride
    integer(c_size_t) :: axes
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_fft_options_init(options, size) bind(c)
      import
      type(swt_fft_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_fft_options_init
    end function

    ! Builds an FFT plan on the heap, and stores it in `plan`. Free it with `swt_fft_destroy`.
    function swt_fft_create(options, plan) bind(c)
      import
      type(swt_fft_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fft_create
    end function

    ! Frees an FFT plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_fft_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_fft_destroy
    end function

    ! Gives the `bytes` of memory that `swt_fft_init` needs for these options.
    function swt_fft_plan_bytes(options, bytes) bind(c)
      import
      type(swt_fft_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fft_plan_bytes
    end function

    ! Builds an FFT plan in the caller's memory, without a heap.
    !
    ! - `memory` (out): the bytes that `swt_fft_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_fft_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_fft_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fft_init
    end function

    ! Gives the elements of `count` signals, and of their spectra.
    !
    ! - `signal_len` (out): count * len, for the option `len`.
    ! - `spectrum_len` (out): count * len complex numbers, or count * (len / 2 + 1) for real signals.
    function swt_fft_lengths(plan, count, signal_len, spectrum_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: signal_len
      integer(c_size_t), intent(inout) :: spectrum_len
      integer(c_int) :: swt_fft_lengths
    end function

    ! Gives the `bytes` of scratch that `count` transforms in one call need.
    function swt_fft_scratch_bytes(plan, count, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fft_scratch_bytes
    end function

    ! Transforms complex signals in place. The plan's data type must be this function's.
    !
    ! - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
    ! - `count`: the number of signals.
    ! - `data` (in, out): count * len values, for the option `len`.
    ! - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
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

    ! Transforms complex signals in place, in single precision. The arguments are those of
    ! `swt_fft_transform_c64`.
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

    ! Transforms real signals to their spectra. The plan's data type must be that of the signals.
    !
    ! - `count`: the number of signals.
    ! - `signal` (in): count * len reals, for the option `len`.
    ! - `spectrum` (out): count * (len / 2 + 1) values, the frequencies from 0 up of each signal.
    ! - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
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

    ! Transforms real signals to their spectra, in single precision. The arguments are those of
    ! `swt_fft_forward_f64`.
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

    ! Transforms spectra to their real signals, without scaling. The plan's data type must be that of
    ! the signals.
    !
    ! - `count`: the number of signals.
    ! - `spectrum` (in): count * (len / 2 + 1) values, for the option `len`. The imaginary parts of
    ! frequency 0 and, for an even length, of len / 2 are ignored.
    ! - `signal` (out): count * len reals.
    ! - `scratch`: the bytes that `swt_fft_scratch_bytes` gives.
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

    ! Transforms spectra to their real signals, without scaling, in single precision. The arguments
    ! are those of `swt_fft_backward_f64`.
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

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_fftn_options_init(options, size) bind(c)
      import
      type(swt_fftn_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_fftn_options_init
    end function

    ! Builds a plan for arrays on the heap, and stores it in `plan`. Free it with `swt_fftn_destroy`.
    function swt_fftn_create(options, plan) bind(c)
      import
      type(swt_fftn_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fftn_create
    end function

    ! Frees a plan for arrays. Does nothing for null, or for a plan in the caller's memory.
    function swt_fftn_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_fftn_destroy
    end function

    ! Gives the `bytes` of memory that `swt_fftn_init` needs for these options.
    function swt_fftn_plan_bytes(options, bytes) bind(c)
      import
      type(swt_fftn_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fftn_plan_bytes
    end function

    ! Builds a plan for arrays in the caller's memory, without a heap.
    !
    ! - `memory` (out): the bytes that `swt_fftn_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_fftn_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_fftn_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fftn_init
    end function

    ! Gives the elements of the buffers, from the first point of the first array to the last of the last.
    !
    ! - `signal_len` (out): of the data, or of the real signal.
    ! - `spectrum_len` (out): of its spectrum, which for a real one has nx / 2 + 1 bins along x.
    function swt_fftn_lengths(plan, signal_len, spectrum_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: signal_len
      integer(c_size_t), intent(inout) :: spectrum_len
      integer(c_int) :: swt_fftn_lengths
    end function

    ! Gives the `bytes` of scratch that a transform needs.
    function swt_fftn_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fftn_scratch_bytes
    end function

    ! Transforms complex arrays in place. The plan's data type must be this function's.
    !
    ! - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
    ! - `data` (in, out): the elements that `swt_fftn_lengths` gives. Those between the points stay.
    ! - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
    function swt_fftn_transform_c64(plan, direction, data, data_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), value :: direction
      complex(c_double_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: data_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fftn_transform_c64
    end function

    ! Transforms complex arrays in place, in single precision. The arguments are those of
    ! `swt_fftn_transform_c64`.
    function swt_fftn_transform_c32(plan, direction, data, data_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), value :: direction
      complex(c_float_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: data_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fftn_transform_c32
    end function

    ! Transforms real arrays to their spectra. The plan's data type must be that of the signal.
    !
    ! - `signal` (in), `spectrum` (out): the elements that `swt_fftn_lengths` gives.
    ! - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
    function swt_fftn_forward_f64(plan, signal, signal_len, spectrum, spectrum_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(in) :: signal(*)
      integer(c_size_t), value :: signal_len
      complex(c_double_complex), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fftn_forward_f64
    end function

    ! Transforms real arrays to their spectra, in single precision. The arguments are those of
    ! `swt_fftn_forward_f64`.
    function swt_fftn_forward_f32(plan, signal, signal_len, spectrum, spectrum_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_float), intent(in) :: signal(*)
      integer(c_size_t), value :: signal_len
      complex(c_float_complex), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fftn_forward_f32
    end function

    ! Transforms spectra to their real arrays, without scaling. The plan's data type must be that of
    ! the signal.
    !
    ! - `spectrum` (in, out): it is overwritten, unless only x is transformed.
    ! - `signal` (out): the elements that `swt_fftn_lengths` gives.
    ! - `scratch`: the bytes that `swt_fftn_scratch_bytes` gives.
    function swt_fftn_backward_f64(plan, spectrum, spectrum_len, signal, signal_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      real(c_double), intent(inout) :: signal(*)
      integer(c_size_t), value :: signal_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fftn_backward_f64
    end function

    ! Transforms spectra to their real arrays, in single precision. The arguments are those of
    ! `swt_fftn_backward_f64`.
    function swt_fftn_backward_f32(plan, spectrum, spectrum_len, signal, signal_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_float_complex), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      real(c_float), intent(inout) :: signal(*)
      integer(c_size_t), value :: signal_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fftn_backward_f32
    end function

    ! Transforms one complex signal in place, without plan or scratch.
    !
    ! - `direction`: `SWT_FORWARD` or `SWT_BACKWARD`; neither is scaled.
    ! - `data` (in, out): `len` values.
    ! - `len`: a power of two from 2 to 4096.
    function swt_fft_fixed_c64(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      complex(c_double_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_c64
    end function

    ! Transforms one complex signal in place, without plan or scratch, in single precision. The
    ! arguments are those of `swt_fft_fixed_c64`.
    function swt_fft_fixed_c32(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      complex(c_float_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_c32
    end function

    ! Transforms between one real signal and its packed spectrum in place, without plan or scratch.
    !
    ! - `direction`: `SWT_FORWARD` from the signal, or `SWT_BACKWARD` to it; neither is scaled.
    ! - `data` (in, out): `len` reals. A spectrum holds the frequencies 0 and len / 2, both real, and
    ! then the real and the imaginary part of each one between.
    ! - `len`: a power of two from 2 to 4096.
    function swt_fft_fixed_f64(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      real(c_double), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_f64
    end function

    ! Transforms between one real signal and its packed spectrum in place, without plan or scratch, in
    ! single precision. The arguments are those of `swt_fft_fixed_f64`.
    function swt_fft_fixed_f32(direction, data, len) bind(c)
      import
      integer(c_int), value :: direction
      real(c_float), intent(inout) :: data(*)
      integer(c_size_t), value :: len
      integer(c_int) :: swt_fft_fixed_f32
    end function

    ! Writes an FFT plan to the file at `path`, which appears whole or not at all: after a failure an
    ! older file is as it was. The file holds a microcontroller's tables, however the plan was made.
    function swt_fft_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_fft_save
    end function

    ! Reads and validates an FFT plan that `swt_fft_save` wrote. On a computer, a plan from
    ! `swt_fft_create` is faster for a single signal.
    !
    ! - `path` (in): the name of the file.
    ! - `options` (in): the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_fft_destroy`.
    function swt_fft_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fft_load
    end function

    ! Gives the address of the `image` of an FFT plan, and its `image_bytes`. These are the bytes that
    ! saving writes, and they last as long as the plan. A plan from `swt_fft_create` or `swt_fft_init`
    ! has no image.
    function swt_fft_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_fft_image
    end function

    ! Validates the image of an FFT plan, and makes a plan that uses it without a copy.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
    ! plan, unchanged.
    ! - `options` (in): the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_fft_destroy`.
    function swt_fft_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fft_create_from_image
    end function

    ! Gives the `bytes` of memory that `swt_fft_init_from_image` needs beside this `image`, for the
    ! same options.
    function swt_fft_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fft_image_plan_bytes
    end function

    ! Validates the image of an FFT plan, and makes a plan that uses it without a copy or a heap. The
    ! image holds the length, the data type and all tables, so `memory` takes only a small handle.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
    ! - `options` (in): the instruction set, or null for the defaults.
    ! - `memory` (out): the bytes that `swt_fft_image_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
    ! moved nor freed.
    function swt_fft_init_from_image(image, image_bytes, options, memory, memory_bytes, plan) &
        bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fft_init_from_image
    end function
  end interface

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

  interface swt_fftn_options_init
    procedure swt_fftn_options_init, fftn_options_init_1
  end interface
  private :: fftn_options_init_1

  interface swt_fftn_plan_bytes
    procedure swt_fftn_plan_bytes, fftn_plan_bytes_1
  end interface
  private :: fftn_plan_bytes_1

  interface swt_fftn_lengths
    procedure swt_fftn_lengths, fftn_lengths_1
  end interface
  private :: fftn_lengths_1

  interface swt_fftn_scratch_bytes
    procedure swt_fftn_scratch_bytes, fftn_scratch_bytes_1
  end interface
  private :: fftn_scratch_bytes_1

  interface swt_fftn_transform
    procedure fftn_transform_c64_1, fftn_transform_c64_2, fftn_transform_c64_3, &
        fftn_transform_c64_4, fftn_transform_c32_1, fftn_transform_c32_2, fftn_transform_c32_3, &
        fftn_transform_c32_4
  end interface
  private :: fftn_transform_c64_1, fftn_transform_c64_2, fftn_transform_c64_3, &
      fftn_transform_c64_4, fftn_transform_c32_1, fftn_transform_c32_2, fftn_transform_c32_3, &
      fftn_transform_c32_4

  interface swt_fftn_forward
    procedure fftn_forward_f64_1, fftn_forward_f64_2, fftn_forward_f64_3, fftn_forward_f64_4, &
        fftn_forward_f32_1, fftn_forward_f32_2, fftn_forward_f32_3, fftn_forward_f32_4
  end interface
  private :: fftn_forward_f64_1, fftn_forward_f64_2, fftn_forward_f64_3, fftn_forward_f64_4, &
      fftn_forward_f32_1, fftn_forward_f32_2, fftn_forward_f32_3, fftn_forward_f32_4

  interface swt_fftn_backward
    procedure fftn_backward_f64_1, fftn_backward_f64_2, fftn_backward_f64_3, fftn_backward_f64_4, &
        fftn_backward_f32_1, fftn_backward_f32_2, fftn_backward_f32_3, fftn_backward_f32_4
  end interface
  private :: fftn_backward_f64_1, fftn_backward_f64_2, fftn_backward_f64_3, fftn_backward_f64_4, &
      fftn_backward_f32_1, fftn_backward_f32_2, fftn_backward_f32_3, fftn_backward_f32_4

  interface swt_fft_fixed
    procedure fft_fixed_c64_1, fft_fixed_c32_1, fft_fixed_f64_1, fft_fixed_f32_1
  end interface
  private :: fft_fixed_c64_1, fft_fixed_c32_1, fft_fixed_f64_1, fft_fixed_f32_1

  interface swt_fft_save
    procedure swt_fft_save, fft_save_1
  end interface
  private :: fft_save_1

  interface swt_fft_load
    procedure swt_fft_load, fft_load_1, fft_load_2
  end interface
  private :: fft_load_1, fft_load_2

contains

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

  function fftn_options_init_1(options) result(status)
    type(swt_fftn_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_fftn_options) :: mold
    status = swt_fftn_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function fftn_plan_bytes_1(options, bytes) result(status)
    type(swt_fftn_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fftn_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fftn_lengths_1(plan, signal_len, spectrum_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: signal_len
    integer(other_kind), intent(inout) :: spectrum_len
    integer(c_int) :: status
    integer(c_size_t) :: c_signal_len, c_spectrum_len
    status = swt_fftn_lengths(plan, c_signal_len, c_spectrum_len)
    if (status == SWT_OK) status = counts_fit([c_signal_len, c_spectrum_len])
    if (status == SWT_OK) signal_len = int(c_signal_len, other_kind)
    if (status == SWT_OK) spectrum_len = int(c_spectrum_len, other_kind)
  end function

  function fftn_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fftn_transform_c64_1(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_double_complex), intent(inout) :: data(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c64(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_transform_c64_2(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_double_complex), intent(inout) :: data(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c64(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_transform_c64_3(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_double_complex), intent(inout) :: data(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c64(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_transform_c64_4(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_double_complex), intent(inout) :: data(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c64(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_transform_c32_1(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_float_complex), intent(inout) :: data(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c32(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_transform_c32_2(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_float_complex), intent(inout) :: data(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c32(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_transform_c32_3(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_float_complex), intent(inout) :: data(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c32(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_transform_c32_4(plan, direction, data, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_int), value :: direction
    complex(c_float_complex), intent(inout) :: data(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_transform_c32(plan, direction, data, &
        size(data, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f64_1(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: signal(:)
    complex(c_double_complex), intent(inout) :: spectrum(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f64(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f64_2(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: signal(:, :)
    complex(c_double_complex), intent(inout) :: spectrum(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f64(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f64_3(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: signal(:, :, :)
    complex(c_double_complex), intent(inout) :: spectrum(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f64(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f64_4(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: signal(:, :, :, :)
    complex(c_double_complex), intent(inout) :: spectrum(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f64(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f32_1(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: signal(:)
    complex(c_float_complex), intent(inout) :: spectrum(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f32(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f32_2(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: signal(:, :)
    complex(c_float_complex), intent(inout) :: spectrum(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f32(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f32_3(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: signal(:, :, :)
    complex(c_float_complex), intent(inout) :: spectrum(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f32(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_forward_f32_4(plan, signal, spectrum, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: signal(:, :, :, :)
    complex(c_float_complex), intent(inout) :: spectrum(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_forward_f32(plan, signal, size(signal, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fftn_backward_f64_1(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(inout) :: spectrum(:)
    real(c_double), intent(inout) :: signal(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f64(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fftn_backward_f64_2(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(inout) :: spectrum(:, :)
    real(c_double), intent(inout) :: signal(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f64(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fftn_backward_f64_3(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(inout) :: spectrum(:, :, :)
    real(c_double), intent(inout) :: signal(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f64(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fftn_backward_f64_4(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(inout) :: spectrum(:, :, :, :)
    real(c_double), intent(inout) :: signal(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f64(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fftn_backward_f32_1(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(inout) :: spectrum(:)
    real(c_float), intent(inout) :: signal(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f32(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fftn_backward_f32_2(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(inout) :: spectrum(:, :)
    real(c_float), intent(inout) :: signal(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f32(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fftn_backward_f32_3(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(inout) :: spectrum(:, :, :)
    real(c_float), intent(inout) :: signal(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f32(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function fftn_backward_f32_4(plan, spectrum, signal, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(inout) :: spectrum(:, :, :, :)
    real(c_float), intent(inout) :: signal(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fftn_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fftn_backward_f32(plan, spectrum, &
        size(spectrum, kind=c_size_t), signal, size(signal, kind=c_size_t), work, &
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

  function fft_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_fft_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function fft_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_fft_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function fft_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_fft_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

end module swallowtail_fft
