! The short forms of semblance, moveout and stack, on one hyperbola of 1 s and 2000 m/s.
program cmp
  use swallowtail_cmp
  implicit none
  integer, parameter :: nt = 400, nh = 12
  type(swt_cmp_options) :: o
  real(c_double), target :: offsets(nh)
  real(c_double) :: picks(3, 2), velocities(nt)
  real(c_float) :: gather(nt, nh), flat(nt, nh), back(nt, nh), panel(nt, 3), trace(nt)
  integer :: i, j

  do j = 1, nh
    offsets(j) = 200 * j - 1300
    do i = 1, nt
      gather(i, j) = real(exp(-min(60d0, (60 * (0.004d0 * (i - 1) &
                                                - sqrt(1 + (offsets(j) / 2000)**2)))**2)), c_float)
    end do
  end do
  call expect(swt_cmp_options_init(o) == SWT_OK, 'options')
  o%offsets = c_loc(offsets)
  o%traces = nh
  o%samples = nt
  o%interval = 0.004d0

  call expect(swt_cmp_semblance(o, [1500d0, 2000d0, 3000d0], gather, panel) == SWT_OK, 'semblance')
  call expect(panel(251, 2) > 0.99 .and. all(panel(251, 1::2) < 0.6), 'the peak')
  call expect(swt_cmp_semblance(o, [1500d0], gather, panel) == SWT_ERROR_WRONG_SHAPE, 'its shape')
  picks = reshape([10d0, 1d0, 1900d0, 20d0, 1d0, 2100d0], [3, 2])
  call expect(swt_cmp_velocity_function(o, picks, 15d0, velocities) == SWT_OK, 'picks')
  call expect(swt_cmp_nmo(o, velocities, gather, flat) == SWT_OK, 'nmo')
  call expect(swt_cmp_stack(o, flat, trace) == SWT_OK, 'stack')
  call expect(abs(trace(251) - 1) < 1e-4, 'the stacked peak')
  call expect(swt_cmp_inverse_nmo(o, velocities, flat, back) == SWT_OK, 'inverse')
  call expect(maxval(abs(back - gather)) < 1e-4, 'the round trip')
  print '(a)', 'done'

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(len=*), intent(in) :: what
    if (.not. holds) print '(2a)', 'wrong: ', what
  end subroutine
end program
