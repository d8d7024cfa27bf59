//! Telling whether two names or descriptors lead to one file.

use std::fs::{self, File, Metadata};
use std::path::Path;

use swallowtail::Stream;

/// A file that gives back what is written to it. A terminal, a socket or `/dev/null` does not, so
/// it may be both read and written, and has no identity.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Identity {
    /// The device and the inode.
    #[cfg_attr(not(unix), expect(dead_code))]
    Numbered(u64, u64),
    /// The full path, of a file that is yet to be made or where the system tells no numbers.
    Named(std::path::PathBuf),
}

impl Identity {
    /// The identity of an input, for which `-` is standard input.
    pub fn of_input(path: &Path) -> Option<Self> {
        if path == Path::new("-") { Self::of_descriptor(0) } else { Self::of_path(path) }
    }

    /// The identity of the file at `path`. It need not exist, but its folder must.
    pub fn of_path(path: &Path) -> Option<Self> {
        match fs::metadata(path) {
            Ok(found) if cfg!(unix) => Self::numbered(&found),
            Ok(_) => fs::canonicalize(path).ok().map(Self::Named),
            Err(_) => {
                let folder = fs::canonicalize(std::path::absolute(path).ok()?.parent()?).ok()?;
                Some(Self::Named(folder.join(path.file_name()?)))
            }
        }
    }

    pub fn of_descriptor(number: u32) -> Option<Self> {
        Self::of_file(&Stream::Descriptor(number).open().ok()?)
    }

    pub fn of_file(file: &File) -> Option<Self> {
        Self::numbered(&file.metadata().ok()?)
    }

    #[cfg(unix)]
    fn numbered(found: &Metadata) -> Option<Self> {
        use std::os::unix::fs::{FileTypeExt, MetadataExt};

        let kind = found.file_type();
        (!kind.is_char_device() && !kind.is_socket())
            .then(|| Self::Numbered(found.dev(), found.ino()))
    }

    #[cfg(not(unix))]
    fn numbered(_: &Metadata) -> Option<Self> {
        None
    }
}
