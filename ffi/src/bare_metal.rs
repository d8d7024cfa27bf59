//! What a panic does where there is no operating system.

use core::ptr;
use core::sync::atomic::{AtomicPtr, Ordering};

/// Firmware's response to a defect in the library: it may log, reset or halt, and should not
/// return.
pub type swt_panic_hook = Option<unsafe extern "C" fn()>;

/// The [`swt_panic_hook`] that firmware has set, or null.
static HOOK: AtomicPtr<()> = AtomicPtr::new(ptr::null_mut());

/// Sets the `hook` that the bare-metal library calls if one of its internal checks fails, which no
/// argument should cause. With a null hook, which is the default, or once the hook returns, the
/// failed call spins for ever. A hosted library never calls the hook: it returns
/// `SWT_ERROR_INTERNAL`.
#[unsafe(no_mangle)]
pub extern "C" fn swt_set_panic_hook(hook: swt_panic_hook) {
    HOOK.store(hook.map_or(ptr::null_mut(), |hook| hook as *mut ()), Ordering::Release);
}

/// Leaving the message unread lets link-time optimisation drop it, and all formatting with it.
#[cfg(not(any(feature = "std", panic = "unwind")))]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    // SAFETY: the pointer is null or a hook, which the firmware has offered for this call.
    unsafe {
        let hook: swt_panic_hook = core::mem::transmute(HOOK.load(Ordering::Acquire));
        if let Some(hook) = hook {
            hook();
        }
    }
    // JavaScript sees a trap as an exception, whereas a loop would freeze its page.
    #[cfg(target_arch = "wasm32")]
    core::arch::wasm32::unreachable();
    #[cfg(not(target_arch = "wasm32"))]
    loop {
        core::hint::spin_loop();
    }
}

// A host's precompiled `core` names this routine in unwinding tables that nothing here reads
// (rust-lang/rust 56152). The stand-in is weak, so it yields to another Rust library's real one.
#[cfg(all(target_os = "linux", not(any(feature = "std", panic = "unwind"))))]
core::arch::global_asm!(
    ".pushsection .rodata.rust_eh_personality, \"a\"",
    ".weak rust_eh_personality",
    "rust_eh_personality: .byte 0",
    ".popsection",
);
