C     Parabolic Radon demultiple from FORTRAN 77. See docs/fortran.md.
      PROGRAM RADN77
      INTEGER*4 NT, NH, NP, LD, LM, NONE, ONE, MOVE, NREW, NITER
      PARAMETER (NT = 250, NH = 30, NP = 41, LD = NT * NH, LM = NT * NP)
      PARAMETER (NONE = 0, ONE = 1, MOVE = 1, NREW = 3, NITER = 20)
      INTEGER*8 PLAN
      INTEGER*4 IERR, I, J, IPEAK, JPEAK
      REAL*4 H(NH), FLAT(NT, NH), D(NT, NH), PRIM(NT, NH), PANEL(NT, NP)
      REAL*4 DT, T0, PMIN, PMAX, PCUT, TOL, DAMP, BAND(2), RESID
      REAL*4 RICKER, DH, T, TAU(2), BEFORE, AFTER
      REAL*8 WORK(1)
      SAVE FLAT, D, PRIM, PANEL
      DATA DT, T0, PMIN, PMAX, PCUT /0.004, 0.0, -0.05, 0.15, 0.04/
      DATA TOL, DAMP, DH, TAU /0.001, 0.01, 0.05, 0.5, 0.4/
C
C     A flat primary, and a multiple that crosses it. H is in km.
      DO 20 J = 1, NH
        H(J) = J * DH
        DO 10 I = 1, NT
          T = DT * (I - 1)
          FLAT(I, J) = RICKER(T - TAU(1)) / 2
          D(I, J) = FLAT(I, J) + RICKER(T - TAU(2) - H(J)**2 / 10)
   10   CONTINUE
   20 CONTINUE
C
C     There are no cross offsets and no apexes, so any array will do.
      CALL SWT_RADON_SIGNAL_BAND_F32(NT, DT, NH, D, LD, TOL, BAND, IERR)
      CALL CHECK(IERR)
      CALL SWT_RADON_CREATE_F32(MOVE, NT, DT, T0, NH, H, NONE, H,
     &    NONE, H, NP, PMIN, PMAX, BAND, TOL, PLAN, IERR)
      CALL CHECK(IERR)
C
C     With LWORK = 0, the library finds its own workspace.
      CALL SWT_RADON_SCAN_F32(PLAN, ONE, D, LD, PANEL, LM,
     &    WORK, NONE, IERR)
      CALL CHECK(IERR)
      IPEAK = 1
      JPEAK = 1
      DO 40 J = 1, NP
        DO 30 I = 1, NT
          IF (PANEL(I, J) .GT. PANEL(IPEAK, JPEAK)) THEN
            IPEAK = I
            JPEAK = J
          END IF
   30   CONTINUE
   40 CONTINUE
      WRITE (*, 90) 'tau, p and height of the scan''s peak:',
     &    DT * (IPEAK - 1), PMIN + (PMAX - PMIN) * (JPEAK - 1) / (NP-1),
     &    PANEL(IPEAK, JPEAK)
C
C     The multiples lie from PCUT to PMAX, and from T0 on.
      CALL SWT_RADON_DEMULTIPLE_F32(PLAN, NREW, NITER, DAMP, ONE,
     &    PCUT, PMAX, T0, D, LD, PRIM, LD, PANEL, LM, RESID,
     &    WORK, NONE, IERR)
      CALL CHECK(IERR)
      BEFORE = 0
      AFTER = 0
      DO 60 J = 1, NH
        DO 50 I = 1, NT
          BEFORE = BEFORE + (D(I, J) - FLAT(I, J))**2
          AFTER = AFTER + (PRIM(I, J) - FLAT(I, J))**2
   50   CONTINUE
   60 CONTINUE
      WRITE (*, 90) 'residual, and decibels removed:',
     &    RESID, 10 * LOG10(BEFORE / AFTER)
C
      CALL SWT_RADON_DESTROY(PLAN, IERR)
      CALL CHECK(IERR)
   90 FORMAT (A, 3F9.4)
      END
C
C     A wavelet of 20 Hz.
      REAL*4 FUNCTION RICKER(T)
      REAL*4 T, OMEGA, SQUARE
      DATA OMEGA /62.831853/
      SQUARE = (OMEGA * T)**2
      RICKER = (1 - 2 * SQUARE) * EXP(-SQUARE)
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
