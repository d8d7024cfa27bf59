//! Writing a file so that it appears whole or not at all.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::fs::{self, File, Permissions};
use std::io::{ErrorKind, Result, Write};
use std::path::{Path, PathBuf};
use std::{format, process};

use super::destination::Destination;

/// Writes `bytes` to a temporary file and renames that onto `path`. A stream is written directly.
pub(super) fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let target = match Destination::of(path)? {
        Destination::Stream(stream) => return stream.open()?.write_all(bytes),
        Destination::File(target) => target,
    };
    let permissions = fs::metadata(&target).ok().map(|old| old.permissions());
    // A rename would ignore this.
    if permissions.as_ref().is_some_and(Permissions::readonly) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let folder = target.parent().ok_or(ErrorKind::NotFound)?;
    let (temporary, file) = create_in(folder)?;
    let outcome = fill(file, permissions, bytes).and_then(|()| fs::rename(&temporary, &target));
    // The outcome is settled, so neither failure below changes it.
    let _ = match outcome {
        Ok(()) => File::open(folder.join(".")).and_then(|folder| folder.sync_all()),
        Err(_) => fs::remove_file(&temporary),
    };
    outcome
}

/// A new file in the target's `folder`, since a rename is atomic only within one file system.
fn create_in(folder: &Path) -> Result<(PathBuf, File)> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    loop {
        let name = format!(".swallowtail-{}-{}", process::id(), COUNT.fetch_add(1, Relaxed));
        let path = folder.join(name);
        match File::create_new(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
            created => return Ok((path, created?)),
        }
    }
}

/// Gives `file` the old file's `permissions`, and returns once `bytes` are on the disk.
fn fill(mut file: File, permissions: Option<Permissions>, bytes: &[u8]) -> Result<()> {
    if let Some(permissions) = permissions {
        // Some file systems have no permissions to keep.
        let _ = file.set_permissions(permissions);
    }
    file.write_all(bytes)?;
    // A full disk may only show here.
    file.sync_all()
}
