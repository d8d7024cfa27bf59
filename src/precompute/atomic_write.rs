//! Writing a file so that it appears whole or not at all.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::fs::{self, File, Permissions};
use std::io::{ErrorKind, Result, Write};
use std::path::{Path, PathBuf};
use std::{format, process};

/// Linux gives up on a chain of symbolic links after this many.
const MOST_LINKS: usize = 40;

pub(super) fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let permissions = match fs::metadata(path) {
        // A rename would destroy a pipe or a device. A folder fails to open.
        Ok(old) if !old.is_file() => {
            return File::options().write(true).open(path)?.write_all(bytes);
        }
        // A rename would ignore this.
        Ok(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        Ok(old) => Some(old.permissions()),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = follow_links(path);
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

/// Where `path` leads, even if nothing is there yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_path_buf();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&path) else { break };
        path.pop();
        path.push(next);
    }
    path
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

fn fill(mut file: File, permissions: Option<Permissions>, bytes: &[u8]) -> Result<()> {
    if let Some(permissions) = permissions {
        // Some file systems have no permissions to keep.
        let _ = file.set_permissions(permissions);
    }
    file.write_all(bytes)?;
    // A full disk may only show here.
    file.sync_all()
}
