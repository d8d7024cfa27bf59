//! The floating-point environment: which exceptions trap, the rounding, and the flags raised.
//!
//! The kernels form infinities and NaNs in unused SIMD lanes, and their error bounds assume rounding
//! to nearest with gradual underflow. So every call runs in the default environment, and the host's
//! is put back for its callbacks and on return.

/// The control and status registers of one thread.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Modes(registers::State);

/// Runs `work` with no traps, rounding to nearest and gradual underflow. It is given the modes that
/// the thread had, which return afterwards with their flags.
#[inline]
pub(crate) fn with_default_modes<R>(work: impl FnOnce(Modes) -> R) -> R {
    let host = Modes::current();
    Modes(registers::with_default_control(host.0)).run_in_place_of(host, || work(host))
}

impl Modes {
    fn current() -> Self {
        Self(registers::read())
    }

    /// Runs `work` under these modes. The thread's own modes and flags then return.
    #[inline]
    pub fn run<R>(self, work: impl FnOnce() -> R) -> R {
        self.run_in_place_of(Self::current(), work)
    }

    /// As [`Self::run`], where the thread's `own` modes have been read already.
    #[inline]
    fn run_in_place_of<R>(self, own: Self, work: impl FnOnce() -> R) -> R {
        if size_of::<Self>() == 0 {
            return work();
        }
        self.replace(own);
        let result = out_of_line(work);
        own.replace(Self::current());
        result
    }

    /// Sets these modes unless they are `current`: a write stalls the processor.
    #[inline]
    fn replace(self, current: Self) {
        if self != current {
            registers::write(self.0);
        }
    }
}

/// Runs `work` in a call of its own, out of which no arithmetic moves past a change of modes.
#[inline(never)]
fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// On x86-64 the modes are the register MXCSR. Nothing here uses the x87 unit, so that keeps the
/// host's state throughout.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use self::mxcsr as registers;

#[cfg(all(any(target_arch = "x86_64", target_arch = "x86"), target_feature = "sse2"))]
mod mxcsr {
    use core::arch::asm;

    pub type State = u32;

    /// The six sticky exception flags.
    const FLAGS: State = 0x3f;
    /// Every exception masked, rounding to nearest, and no flush to zero.
    const ALL_MASKED: State = 0x1f80;

    pub fn with_default_control(state: State) -> State {
        state & FLAGS | ALL_MASKED
    }

    pub fn read() -> State {
        let mut state: State = 0;
        // SAFETY: writes only our variable.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut state, options(nostack, preserves_flags)) };
        state
    }

    pub fn write(state: State) {
        // SAFETY: no reserved bit is set, and no Rust arithmetic runs outside the default modes.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &state, options(nostack)) };
    }
}

/// On 32-bit x86 the C library's functions use the x87 unit, so its modes count beside MXCSR.
#[cfg(all(target_arch = "x86", target_feature = "sse2"))]
mod registers {
    use core::arch::asm;

    use super::mxcsr;

    /// MXCSR, the x87 control word, and the x87 exception flags.
    pub type State = (mxcsr::State, u16, u16);

    /// The six sticky exception flags of the status word.
    const FLAGS: u16 = 0x3f;
    /// Its bits that tell of an unmasked exception, which the processor derives from the flags.
    const PENDING: u16 = 0x8080;
    /// Every exception masked, rounding to nearest, and extended precision.
    const ALL_MASKED: u16 = 0x037f;

    pub fn with_default_control((vector, _, flags): State) -> State {
        (mxcsr::with_default_control(vector), ALL_MASKED, flags)
    }

    pub fn read() -> State {
        let (mut control, mut status) = (0_u16, 0_u16);
        // SAFETY: writes only our variables.
        unsafe {
            asm!(
                "fnstcw [{}]", "fnstsw [{}]", in(reg) &mut control, in(reg) &mut status,
                options(nostack, preserves_flags),
            );
        }
        (mxcsr::read(), control, status & FLAGS)
    }

    pub fn write((vector, control, flags): State) {
        mxcsr::write(vector);
        // The flags can be set only with the whole environment.
        let mut environment = [0_u16; 14];
        // SAFETY: writes only our variable, and masks every exception.
        unsafe { asm!("fnstenv [{}]", in(reg) &mut environment, options(nostack)) };
        environment[0] = control;
        environment[2] = environment[2] & !(FLAGS | PENDING) | flags;
        // SAFETY: the register stack is as it was, and no Rust arithmetic runs outside the default
        // modes.
        unsafe { asm!("fldenv [{}]", in(reg) &environment, options(nostack)) };
    }
}

/// On PowerPC the modes are the register FPSCR. The C library sets it, since traps involve the
/// kernel too.
/// cbindgen:ignore
#[cfg(all(any(target_arch = "powerpc", target_arch = "powerpc64"), target_os = "linux"))]
mod registers {
    use core::ffi::c_int;

    /// `fenv_t`, which holds the register.
    pub type State = u64;

    /// The bits of the five traps, of non-IEEE mode and of the rounding.
    const CONTROL: State = 0xff;

    #[link(name = "m")]
    unsafe extern "C" {
        fn fegetenv(state: *mut State) -> c_int;
        fn fesetenv(state: *const State) -> c_int;
    }

    pub fn with_default_control(state: State) -> State {
        state & !CONTROL
    }

    pub fn read() -> State {
        let mut state = 0;
        // SAFETY: writes only our variable.
        unsafe { fegetenv(&mut state) };
        state
    }

    pub fn write(state: State) {
        // SAFETY: no reserved bit is set, and no Rust arithmetic runs outside the default modes.
        unsafe { fesetenv(&state) };
    }
}

/// On AArch64 the modes are the control register FPCR and the status register FPSR.
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod registers {
    use core::arch::asm;

    pub type State = [u64; 2];

    pub fn with_default_control([_, status]: State) -> State {
        [0, status]
    }

    pub fn read() -> State {
        let (control, status);
        // SAFETY: only reads two registers.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) status, options(nostack));
        }
        [control, status]
    }

    pub fn write([control, status]: State) {
        // SAFETY: no reserved bit is set, and no Rust arithmetic runs outside the default modes.
        unsafe {
            asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) control, in(reg) status, options(nostack));
        }
    }
}

/// On 32-bit Arm with an operating system the modes are the register FPSCR.
#[cfg(all(target_arch = "arm", target_abi = "eabihf", not(target_os = "none")))]
mod registers {
    use core::arch::asm;

    pub type State = u32;

    /// The bits of default NaN, flush to zero and the rounding mode; then those of the six traps.
    const CONTROL: State = 0x03c0_0000 | 0x9f00;

    pub fn with_default_control(state: State) -> State {
        state & !CONTROL
    }

    pub fn read() -> State {
        let state;
        // SAFETY: only reads a register.
        unsafe { asm!("vmrs {}, fpscr", out(reg) state, options(nostack)) };
        state
    }

    pub fn write(state: State) {
        // SAFETY: no reserved bit is set, and no Rust arithmetic runs outside the default modes.
        unsafe { asm!("vmsr fpscr, {}", in(reg) state, options(nostack)) };
    }
}

/// Elsewhere the environment is left as the host has it. A microcontroller has no traps, and no
/// flash to spare.
#[cfg(not(any(
    all(any(target_arch = "x86_64", target_arch = "x86"), target_feature = "sse2"),
    all(any(target_arch = "powerpc", target_arch = "powerpc64"), target_os = "linux"),
    all(target_arch = "aarch64", target_feature = "neon"),
    all(target_arch = "arm", target_abi = "eabihf", not(target_os = "none")),
)))]
mod registers {
    #[derive(Clone, Copy, PartialEq)]
    pub struct State;

    pub fn with_default_control(state: State) -> State {
        state
    }

    pub fn read() -> State {
        State
    }

    pub fn write(_: State) {}
}
