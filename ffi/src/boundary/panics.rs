//! Keeping panics away from the host program.

use crate::refusal::Checked;

/// On bare metal nothing unwinds, so there is nothing to catch.
#[cfg(not(any(feature = "std", panic = "unwind")))]
pub(super) fn contain(body: impl FnOnce() -> Checked<()>) -> Checked<()> {
    body()
}

/// Runs `body`; a panic in it, or in its worker threads, prints nothing and becomes a refusal.
#[cfg(any(feature = "std", panic = "unwind"))]
pub(super) fn contain(body: impl FnOnce() -> Checked<()>) -> Checked<()> {
    use std::panic::{AssertUnwindSafe, catch_unwind};
    use std::string::String;

    use crate::refusal::refusal;
    use crate::status::SWT_ERROR_INTERNAL;

    let _silence = hook::Silence::begin();
    // Plans are immutable, so a panic leaves no broken state behind.
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let text = formatted.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no text");
        Err(refusal!(SWT_ERROR_INTERNAL, "internal error: {text}{}", hook::take_place().as_str()))
    })
}

/// Another Rust library in the program may share our panic hook, so it is only silenced while a
/// call runs. The count is global because workers panic on their own threads.
#[cfg(any(feature = "std", panic = "unwind"))]
mod hook {
    use std::boxed::Box;
    use std::mem;
    use std::panic::{self, PanicHookInfo};
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    use std::sync::{Mutex, OnceLock};

    type Place = swallowtail::ShortText<128>;
    type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync>;

    // A static, not a capture: boxing a closure that captures nothing allocates nothing.
    static PREVIOUS: OnceLock<Hook> = OnceLock::new();
    static RUNNING_CALLS: AtomicUsize = AtomicUsize::new(0);
    /// The file and line of the latest panic, which its payload does not carry. Nobody waits for it.
    static PLACE: Mutex<Place> = Mutex::new(Place::EMPTY);

    pub(super) fn take_place() -> Place {
        PLACE.try_lock().map_or(Place::EMPTY, |mut place| mem::replace(&mut place, Place::EMPTY))
    }

    /// While one exists, panics are recorded in place of being printed.
    pub(super) struct Silence;

    impl Silence {
        pub fn begin() -> Self {
            PREVIOUS.get_or_init(|| {
                let previous = panic::take_hook();
                panic::set_hook(Box::new(report_unless_ours));
                previous
            });
            RUNNING_CALLS.fetch_add(1, Relaxed);
            Self
        }
    }

    impl Drop for Silence {
        fn drop(&mut self) {
            RUNNING_CALLS.fetch_sub(1, Relaxed);
        }
    }

    fn report_unless_ours(info: &PanicHookInfo<'_>) {
        if let (0, Some(previous)) = (RUNNING_CALLS.load(Relaxed), PREVIOUS.get()) {
            previous(info);
        } else if let (Some(location), Ok(mut place)) = (info.location(), PLACE.try_lock()) {
            *place = Place::new(format_args!(", at {}:{}", location.file(), location.line()));
        }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::{env, process::Command, string::String, thread};

    use super::contain;
    use crate::refusal::{Refusal, last_message};
    use crate::status::SWT_ERROR_INTERNAL;

    /// Runs itself again as a child process, to see what that prints.
    #[test]
    fn a_panic_becomes_a_status_and_prints_nothing() {
        const IS_CHILD: &str = "SWALLOWTAIL_TEST_CHILD";
        if env::var_os(IS_CHILD).is_some() {
            let refusal = Err(Refusal::already_described(SWT_ERROR_INTERNAL));
            assert_eq!(contain(|| panic!("ours")), refusal);
            let expected = concat!("internal error: ours, at ", file!());
            assert!(last_message().as_str().starts_with(expected), "{}", last_message().as_str());
            assert_eq!(contain(|| thread::spawn(|| panic!("ours")).join().unwrap()), refusal);
            assert!(thread::spawn(|| panic!("the host's")).join().is_err());
            return;
        }
        let child = Command::new(env::current_exe().unwrap())
            .args(["a_panic_becomes_a_status", "--nocapture"])
            .env(IS_CHILD, "1")
            .output()
            .unwrap();
        let printed = String::from_utf8_lossy(&child.stderr);
        assert!(child.status.success(), "{printed}");
        assert!(printed.contains("the host's") && !printed.contains("ours"), "{printed}");
    }
}
