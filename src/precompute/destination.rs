//! What a path to be written stands for. The command shares this with the saving of plans.

use std::fs::{self, File};
use std::io::{ErrorKind, Result};
use std::path::{Path, PathBuf};

/// Linux gives up on a chain of symbolic links after this many.
const MOST_LINKS: usize = 40;

/// Where the bytes for a path go.
#[derive(Debug, PartialEq)]
pub enum Destination {
    /// An ordinary file, which may not exist yet. The path is no symbolic link, so that a rename
    /// onto it leaves the links that lead there.
    File(PathBuf),
    /// What a rename would destroy, or miss.
    Stream(Stream),
}

/// A destination that is written directly.
#[derive(Debug, PartialEq)]
pub enum Stream {
    /// One of this process's descriptors, named as `/dev/stdout` or `/dev/fd/3`. Whoever opened it
    /// chose where in a file the bytes go.
    Descriptor(u32),
    /// A pipe, a device, or another process's descriptor.
    Special(PathBuf),
}

impl Destination {
    /// Follows the symbolic links from `path`, even if nothing is at their end.
    ///
    /// # Errors
    /// If they form a loop, or a folder on the way cannot be searched.
    pub fn of(path: &Path) -> Result<Self> {
        let mut end = path.to_path_buf();
        for _ in 0..MOST_LINKS {
            if let Some(stream) = Stream::of_descriptor(&end) {
                return Ok(Self::Stream(stream));
            }
            let Ok(next) = fs::read_link(&end) else { break };
            end.pop();
            end.push(next);
        }
        match fs::metadata(path) {
            // A folder fails to open.
            Ok(found) if !found.is_file() => Ok(Self::Stream(Stream::Special(end))),
            Err(error) if error.kind() != ErrorKind::NotFound => Err(error),
            _ => Ok(Self::File(end)),
        }
    }
}

impl Stream {
    /// Opens it for writing, and truncates nothing.
    ///
    /// # Errors
    /// If the system refuses, or the descriptor is not open.
    pub fn open(&self) -> Result<File> {
        match self {
            Self::Descriptor(number) => duplicate(*number),
            Self::Special(path) => File::options().write(true).append(path.is_file()).open(path),
        }
    }

    /// The descriptor that `path` itself names. `/dev/stdout` is a link to such a name, which is
    /// recognised where `/proc` is absent too.
    fn of_descriptor(path: &Path) -> Option<Self> {
        if !cfg!(unix) {
            return None;
        }
        let number = path.file_name()?.to_str()?.parse().ok()?;
        let folder = path.parent()?;
        let resolved = fs::canonicalize(folder).ok();
        let owner = resolved.as_deref().unwrap_or(folder).to_str()?.strip_suffix("/fd")?;
        if owner == "/dev" {
            return Some(Self::Descriptor(number));
        }
        let process = owner.strip_prefix("/proc/")?.split('/').next()?;
        // Not `process::id`: a `/proc` from outside a container has another number for us.
        let is_own = process == "self"
            || fs::read_link("/proc/self").is_ok_and(|own| own == Path::new(process));
        Some(if is_own { Self::Descriptor(number) } else { Self::Special(path.into()) })
    }
}

/// A copy shares the original's position. Opening the name again would not, and the next writer
/// would overwrite our bytes.
#[cfg(unix)]
#[allow(unsafe_code)]
fn duplicate(number: u32) -> Result<File> {
    let number = number.try_into().map_err(|_| ErrorKind::NotFound)?;
    // SAFETY: the descriptor is only copied, on behalf of the caller who named it, and the system
    // refuses to copy one that is not open. The number is not -1.
    let named = unsafe { std::os::fd::BorrowedFd::borrow_raw(number) };
    named.try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
fn duplicate(_: u32) -> Result<File> {
    Err(ErrorKind::Unsupported.into())
}
