! Every constant, the types that families share, and statuses and messages.
module swallowtail_base
  use, intrinsic :: iso_c_binding
  implicit none

$declarations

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
$procedures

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
