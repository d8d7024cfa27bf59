C     Integers past 2**31 are served or refused, and never wrap.
C     Needs a default INTEGER of 8 bytes.
      PROGRAM COUNTS
      INTEGER BIG
      PARAMETER (BIG = 2**32)
      INTEGER PLAN, OTHER, IERR, LCOEFS, LGRID
      COMPLEX*16 Z(4)
      REAL*8 WORK(1)
      CHARACTER*80 TEXT
      DATA Z /4 * (1D0, 0D0)/, OTHER /7/
C
      IERR = -1
      CALL SWT_F77_I8_SHT_CREATE(3, 3, 0, 0, 0, PLAN, IERR)
      WRITE (*, *) IERR
      CALL SWT_F77_I8_SHT_LENGTHS(PLAN, BIG + 1, LCOEFS, LGRID, IERR)
      WRITE (*, *) IERR, LCOEFS, LGRID
      CALL SWT_F77_I8_SHT_LENGTHS(PLAN, 2**58, LCOEFS, LGRID, IERR)
      WRITE (*, *) IERR, LCOEFS, LGRID
      CALL SWT_F77_I8_SHT_DESTROY(PLAN, IERR)
C
C     The lower half of each of these would be accepted.
      CALL SWT_F77_I8_FFT_CREATE(BIG + 4, 0, OTHER, IERR)
      WRITE (*, *) IERR, OTHER
      CALL SWT_F77_I8_FFT_CREATE(4 - BIG, 0, OTHER, IERR)
      WRITE (*, *) IERR, OTHER
      CALL SWT_F77_I8_FFT_CREATE(4, BIG, OTHER, IERR)
      WRITE (*, *) IERR, OTHER
      CALL SWT_F77_I8_FFT_CREATE(4, 0, PLAN, IERR)
      CALL SWT_F77_I8_FFT_TRANSFORM_C64(PLAN, BIG + 1, 1, Z, 4,
     &                                  WORK, 0, IERR)
      WRITE (*, *) IERR, NINT(DBLE(Z(1)))
      CALL SWT_F77_I8_FFT_TRANSFORM_C64(PLAN, 1, BIG + 1, Z, 4,
     &                                  WORK, 0, IERR)
      WRITE (*, *) IERR, NINT(DBLE(Z(1)))
      CALL SWT_F77_I8_FFT_DESTROY(PLAN, IERR)
      CALL SWT_F77_I8_STATUS_MESSAGE(BIG, TEXT)
      WRITE (*, '(A)') TEXT
      CALL SWT_F77_I8_STATUS_MESSAGE(IERR, TEXT)
      WRITE (*, '(A)') TEXT
      END
