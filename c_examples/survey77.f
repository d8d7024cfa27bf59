C     A shot under the sea's surface, in water that attenuates. Prints
C     the field at a receiver, and then two estimates of what a faster
C     patch adds to the misfit: by the gradient, and by Born modelling.
      PROGRAM SURVEY
      IMPLICIT NONE
      INTEGER*4 NZ, NX, N, NR, ZERO, ONE
      PARAMETER (NZ = 40, NX = 70, N = NZ * NX, NR = 2)
      PARAMETER (ZERO = 0, ONE = 1)
      INTEGER*4 IERR, I, J
      INTEGER*8 PLAN
      REAL*8 C(NZ, NX), DC(NZ, NX), GRAD(NZ, NX), IMAGE(NZ, NX)
      REAL*8 D(2), Q(1), SRC(2), REC(2, NR), WORK(1), RESID, COST
      REAL*8 OMEGA, TOL, SLOPE, AGAIN
      COMPLEX*16 DATA(NR), NONE(NR), CHANGE(NR), F(NZ, NX), U(NZ, NX)
      SAVE C, DC, GRAD, IMAGE, F, U
      DATA D /20D0, 25D0/, Q /50D0/, SRC /60D0, 250D0/
      DATA REC /200D0, 1500D0, 33D0, 911D0/, NONE /NR * (0D0, 0D0)/

      DO 20 J = 1, NX
        DO 10 I = 1, NZ
          C(I, J) = 1500
          DC(I, J) = 0
          F(I, J) = 0
   10   CONTINUE
   20 CONTINUE
      DC(20, 30) = 100
      OMEGA = 60
      TOL = 0
      CALL SWT_HELMHOLTZ_CREATE(NZ, NX, ZERO, D, C, ONE, Q, ZERO, Q,
     &    ONE, ONE, ZERO, ZERO, OMEGA, TOL, PLAN, IERR)
      IF (IERR .NE. 0) STOP 1
      CALL SWT_HELMHOLTZ_RECORD_C64(PLAN, ONE, SRC, NR, REC,
     &    ZERO, DATA, NR, RESID, IERR)
      IF (IERR .NE. 0) STOP 2
      PRINT *, 'at the receiver:', DBLE(DATA(1))
      PRINT *, 'imaginary part:', AIMAG(DATA(1))

C     The same shot as a whole field. The receiver lies on a point.
      F(4, 11) = 1 / (D(1) * D(2))
      CALL SWT_HELMHOLTZ_SOLVE_C64(PLAN, ONE, F, N, U, N, RESID,
     &    WORK, ZERO, IERR)
      IF (IERR .NE. 0) STOP 3
      PRINT *, 'in the whole field:', DBLE(U(11, 61))

C     Against data of zero, the residual is the data.
      CALL SWT_HELMHOLTZ_MISFIT_C64(PLAN, ONE, SRC, NR, REC,
     &    ZERO, NONE, NR, COST, GRAD, N, RESID, IERR)
      IF (IERR .NE. 0) STOP 4
      CALL SWT_HELMHOLTZ_BORN_ADJOINT_C64(PLAN, ONE, SRC, NR,
     &    REC, ZERO, DATA, NR, IMAGE, N, RESID, IERR)
      IF (IERR .NE. 0) STOP 5
      CALL SWT_HELMHOLTZ_BORN_C64(PLAN, ONE, SRC, NR, REC,
     &    ZERO, DC, N, CHANGE, NR, RESID, IERR)
      IF (IERR .NE. 0) STOP 6
      SLOPE = GRAD(20, 30) * DC(20, 30) / COST
      AGAIN = REAL(CONJG(DATA(1)) * CHANGE(1)
     &    + CONJG(DATA(2)) * CHANGE(2)) / COST
      PRINT *, 'relative change by the gradient:', SLOPE
      PRINT *, 'by migration:', IMAGE(20, 30) * DC(20, 30) / COST
      PRINT *, 'by Born modelling:', AGAIN
      CALL SWT_HELMHOLTZ_DESTROY(PLAN, IERR)
      END
