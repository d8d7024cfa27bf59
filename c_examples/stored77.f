C     Applies a compressed matrix and its adjoint from FORTRAN 77.
C     See docs/fortran.md. The plan of a real matrix comes from
C       swallowtail plan build matrix.npy --tol 1e-12 -o matrix.plan
      PROGRAM STORED
      INTEGER*4 MOST, ONE, NONE
      PARAMETER (MOST = 2000, ONE = 1, NONE = 0)
      INTEGER*8 PLAN
      INTEGER*4 IERR, NROWS, NCOLS, J
      REAL*8 X(MOST), Y(MOST), WORK(1)
      CHARACTER*64 PATH
C
      PATH = 'matrix.plan'
      CALL SWT_BUTTERFLY_LOAD(PATH, PLAN, IERR)
      CALL CHECK(IERR)
      CALL SWT_BUTTERFLY_SHAPE(PLAN, NROWS, NCOLS, IERR)
      CALL CHECK(IERR)
      WRITE (*, '(A, 2I6)') 'rows and columns:', NROWS, NCOLS
C
C     With LWORK = 0 the library finds its own workspace.
      DO 10 J = 1, MOST
        X(J) = 1
   10 CONTINUE
      CALL SWT_BUTTERFLY_APPLY_F64(PLAN, ONE, X, MOST, Y, MOST,
     &                             WORK, NONE, IERR)
      CALL CHECK(IERR)
      CALL SWT_BUTTERFLY_APPLY_ADJOINT_F64(PLAN, ONE, Y, MOST, X, MOST,
     &                                     WORK, NONE, IERR)
      CALL CHECK(IERR)
      CALL SWT_BUTTERFLY_DESTROY(PLAN, IERR)
      CALL CHECK(IERR)
      WRITE (*, 90) 'the ends of y = A 1:', Y(1), Y(NROWS)
      WRITE (*, 90) 'the ends of A'' y:', X(1), X(NCOLS)
   90 FORMAT (A, 2F20.8)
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
