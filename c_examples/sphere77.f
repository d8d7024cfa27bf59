C     A spherical harmonic round trip from FORTRAN 77.
C     See docs/fortran.md.
      PROGRAM SPHERE
      INTEGER*4 LMAX, NLAT, NLON, NCOEF, NGRID, ONE, LWORK
      PARAMETER (LMAX = 21, NLAT = 32, NLON = 64, ONE = 1)
      PARAMETER (NCOEF = (LMAX + 1) * (LMAX + 2) / 2)
      PARAMETER (NGRID = NLON * NLAT, LWORK = 20000)
      INTEGER*8 PLAN
      INTEGER*4 IERR, NEED, K
      REAL*8 GRID(NLON, NLAT), X(NLAT), W(NLAT), WORK(LWORK), ERROR
      COMPLEX*16 A(0:NCOEF - 1), B(0:NCOEF - 1)
      SAVE WORK
C
      CALL SWT_SHT_CREATE(LMAX, LMAX, NLAT, NLON, ONE, PLAN, IERR)
      CALL CHECK(IERR)
      CALL SWT_SHT_WORK(PLAN, ONE, NEED, IERR)
      CALL CHECK(IERR)
      IF (NEED .GT. LWORK) STOP 'raise LWORK'
C
C     Degree L and order M are at M * (2 * LMAX + 1 - M) / 2 + L.
C     Here L = 2 and M = 1.
      DO 10 K = 0, NCOEF - 1
        A(K) = 0
   10 CONTINUE
      A(LMAX + 2) = (1, 2)
      CALL SWT_SHT_SYNTHESIS_F64(PLAN, ONE, A, NCOEF, GRID, NGRID,
     &                           WORK, LWORK, IERR)
      CALL CHECK(IERR)
      CALL SWT_SHT_ANALYSIS_F64(PLAN, ONE, GRID, NGRID, B, NCOEF,
     &                          WORK, LWORK, IERR)
      CALL CHECK(IERR)
      CALL SWT_SHT_DESTROY(PLAN, IERR)
      CALL CHECK(IERR)
C
      ERROR = 0
      DO 20 K = 0, NCOEF - 1
        ERROR = MAX(ERROR, ABS(B(K) - A(K)))
   20 CONTINUE
      CALL SWT_GAUSS_LEGENDRE(NLAT, X, W, IERR)
      CALL CHECK(IERR)
      WRITE (*, 90) 'cos(colatitude) of ring 8:', X(8)
      WRITE (*, 90) 'the field there, at 45 E:', GRID(NLON / 8 + 1, 8)
      WRITE (*, 90) 'round trip error:', ERROR
   90 FORMAT (A, F16.12)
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
