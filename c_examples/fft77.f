C     Fourier transforms from FORTRAN 77. See docs/fortran.md.
      PROGRAM FFT77
      INTEGER*4 N, NFREQ, ONE, LWORK, KC32, KF64, IFWD
      PARAMETER (N = 12, NFREQ = N / 2 + 1, ONE = 1, LWORK = 4096)
C     Two data types, and the sign of a forward transform.
      PARAMETER (KC32 = 1, KF64 = 2, IFWD = -1)
      INTEGER*8 PLAN
      INTEGER*4 IERR, J
      REAL*8 X(N), Y(N), WORK(LWORK)
      COMPLEX*16 F(0:NFREQ - 1)
      COMPLEX*8 Z(0:N - 1)
      SAVE WORK
C
C     A real ramp, there and back. Neither direction is scaled.
      DO 10 J = 1, N
        X(J) = J
   10 CONTINUE
      CALL SWT_FFT_CREATE(N, KF64, PLAN, IERR)
      CALL CHECK(IERR)
      CALL SWT_FFT_FORWARD_F64(PLAN, ONE, X, N, F, NFREQ,
     &                         WORK, LWORK, IERR)
      CALL CHECK(IERR)
      CALL SWT_FFT_BACKWARD_F64(PLAN, ONE, F, NFREQ, Y, N,
     &                          WORK, LWORK, IERR)
      CALL CHECK(IERR)
      CALL SWT_FFT_DESTROY(PLAN, IERR)
      CALL CHECK(IERR)
      WRITE (*, 90) 'frequency 1 of the ramp:', F(1)
      WRITE (*, 90) 'its ends, there and back:', Y(1) / N, Y(N) / N
C
C     A complex impulse, in place and in single precision.
      DO 20 J = 0, N - 1
        Z(J) = 0
   20 CONTINUE
      Z(1) = 1
      CALL SWT_FFT_CREATE(N, KC32, PLAN, IERR)
      CALL CHECK(IERR)
      CALL SWT_FFT_TRANSFORM_C32(PLAN, IFWD, ONE, Z, N,
     &                           WORK, LWORK, IERR)
      CALL CHECK(IERR)
      CALL SWT_FFT_DESTROY(PLAN, IERR)
      CALL CHECK(IERR)
      WRITE (*, 91) 'frequency 1 of the impulse:', Z(1)
   90 FORMAT (A, 2F16.10)
   91 FORMAT (A, 2F10.5)
      END
C
C     Stops with the library's message unless IERR is 0.
      SUBROUTINE CHECK(IERR)
      INTEGER*4 IERR
      CHARACTER*200 TEXT
      IF (IERR .EQ. 0) RETURN
      CALL SWT_LAST_ERROR_MESSAGE(TEXT)
      WRITE (*, '(2A)') 'swallowtail: ', TEXT
      STOP 1
      END
