//! The bindings to the C library: ending tidily on a signal, or when memory runs out.
//!
//! Neither case unwinds, so no destructor deletes a half-written file. The code that runs then may
//! have interrupted any other, so it takes no lock and allocates nothing.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::{CString, c_int};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicPtr};
use std::{fmt, io, mem, panic, ptr};

use swallowtail::ShortText;

/// The signals by which a user, a batch system or a limit ends a job, and those of a crash.
const SIGNALS: [c_int; 11] = [
    libc::SIGHUP,
    libc::SIGINT,
    libc::SIGQUIT,
    libc::SIGTERM,
    libc::SIGALRM,
    libc::SIGUSR1,
    libc::SIGUSR2,
    libc::SIGXCPU,
    libc::SIGXFSZ,
    libc::SIGABRT,
    libc::SIGSEGV,
];

/// A few threads' stacks. A crash with less address space left than this is put down to its lack.
const LEAST_ROOM: usize = 8 << 20;

/// A list that only grows, and is never freed.
struct Temporary {
    path: CString,
    older: *const Temporary,
}

static TEMPORARIES: AtomicPtr<Temporary> = AtomicPtr::new(ptr::null_mut());

/// Has the file deleted if the command is cut short. Call it before the file is created.
pub fn delete_if_cut_short(path: &Path) -> io::Result<()> {
    let path = CString::new(path.as_os_str().as_bytes())?;
    let newest = Box::leak(Box::new(Temporary { path, older: ptr::null() }));
    let _ = TEMPORARIES.fetch_update(SeqCst, SeqCst, |older| {
        newest.older = older;
        Some(&raw mut *newest)
    });
    Ok(())
}

/// Most are gone already, and their names are random, so no other file has taken one.
fn delete_temporaries() {
    let mut next = TEMPORARIES.load(SeqCst).cast_const();
    // SAFETY: an entry is neither changed nor freed once it is in the list.
    while let Some(temporary) = unsafe { next.as_ref() } {
        // SAFETY: the path ends in a zero.
        unsafe { libc::unlink(temporary.path.as_ptr()) };
        next = temporary.older;
    }
}

/// Installs the handlers. A signal that is ignored, as under `nohup`, stays so.
pub fn prepare_to_be_cut_short() {
    for signal in SIGNALS {
        // SAFETY: zeros are a valid action, and the handler is safe at any moment.
        unsafe {
            let mut action: libc::sigaction = mem::zeroed();
            libc::sigaction(signal, ptr::null(), &mut action);
            if action.sa_sigaction != libc::SIG_IGN {
                action.sa_sigaction = on_signal as *const () as usize;
                action.sa_flags = libc::SA_ONSTACK;
                libc::sigfillset(&mut action.sa_mask);
                libc::sigaction(signal, &action, ptr::null_mut());
            }
        }
    }
    // A new thread's runtime does not use our allocator, and panics or aborts if it is refused.
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        end_if_exhausted();
        report(panic);
    }));
}

/// The process still dies of the `signal`, which tells a shell to stop its script too.
extern "C" fn on_signal(signal: c_int) {
    if matches!(signal, libc::SIGABRT | libc::SIGSEGV) {
        end_if_exhausted();
    }
    delete_temporaries();
    // SAFETY: a handler may call both. The signal arrives when the handler returns.
    unsafe {
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
    }
}

fn end_if_exhausted() {
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
    // SAFETY: the mapping is new, and nothing else learns of it.
    unsafe {
        match libc::mmap(ptr::null_mut(), LEAST_ROOM, access, kind, -1, 0) {
            libc::MAP_FAILED => end_for_lack_of(format_args!("room for a thread or its stack")),
            room => libc::munmap(room, LEAST_ROOM),
        };
    }
}

fn end_for_lack_of(what: fmt::Arguments) -> ! {
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    while IS_ENDING.swap(true, SeqCst) {
        // SAFETY: it only waits, for the thread that came first to end the process.
        unsafe { libc::pause() };
    }
    delete_temporaries();
    let remedy = match address_space_limit() {
        Some(bytes) => ShortText::<64>::new(format_args!("raise `ulimit -v` from {}", bytes >> 10)),
        None => ShortText::new(format_args!("free some memory")),
    };
    let message = ShortText::<256>::new(format_args!(
        "error: out of memory: the system refused {what}; {}, or ask for a smaller size or fewer \
         --threads\n",
        remedy.as_str()
    ));
    let message = message.as_str();
    // SAFETY: the pointer and the length are those of a string.
    unsafe {
        libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len());
        libc::_exit(1)
    }
}

fn address_space_limit() -> Option<libc::rlim_t> {
    let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
    // SAFETY: it writes only to `limit`.
    unsafe { libc::getrlimit(libc::RLIMIT_AS, &mut limit) };
    Some(limit.rlim_cur).filter(|&bytes| bytes != libc::RLIM_INFINITY)
}

/// The bytes of memory that the machine has, which it tells without `/proc` too.
#[cfg(target_os = "linux")]
pub fn installed_memory() -> Option<u64> {
    // SAFETY: it only reads a setting.
    let setting = |name| u64::try_from(unsafe { libc::sysconf(name) }).ok();
    setting(libc::_SC_PHYS_PAGES)?.checked_mul(setting(libc::_SC_PAGESIZE)?)
}

/// The system's allocator, but a refusal ends the command with a message and status 1. Rust would
/// abort, and most code that reads and writes formats cannot report such a failure.
pub struct Allocator;

fn granted(block: *mut u8, bytes: usize) -> *mut u8 {
    if block.is_null() {
        end_for_lack_of(format_args!("{bytes} bytes more"));
    }
    block
}

// SAFETY: each call is passed on as it is, and none unwinds.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.realloc(block, layout, bytes) }, bytes)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}
