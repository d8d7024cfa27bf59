//! Writing a result so that it appears whole or not at all.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::failure::{Failure, Result, refuse};
use super::terminal::Progress;

/// Where a result goes.
pub struct Output {
    /// As the user wrote it.
    name: PathBuf,
    target: Target,
}

enum Target {
    Stdout,
    /// A pipe or device, which a rename would destroy.
    Stream,
    /// An ordinary file, with links resolved so that they survive the rename.
    File(PathBuf),
}

impl Output {
    pub fn stdout() -> Self {
        Self { name: "standard output".into(), target: Target::Stdout }
    }

    /// Checks, before any long work, that `path` can be written and is none of the `inputs`.
    pub fn new(path: &Path, inputs: &[&Path]) -> Result<Self> {
        if path == Path::new("-") || path == Path::new("/dev/stdout") {
            return Ok(Self::stdout());
        }
        let target = Target::at(path, inputs).map_err(|failure| cannot_write(path, failure))?;
        Ok(Self { name: path.into(), target })
    }

    /// The extension in lower case; `None` for standard output or a bare name.
    pub fn extension(&self) -> Option<String> {
        Some(self.name.extension()?.to_string_lossy().to_lowercase())
    }

    pub fn is_stdout(&self) -> bool {
        matches!(self.target, Target::Stdout)
    }

    /// The usage error for an extension that the command does not write.
    pub fn wrong_extension(&self, choices: &str) -> Failure {
        Failure::Usage(format!("cannot write {}: {choices}", self.name.display()))
    }

    pub fn write(&self, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let written = match &self.target {
            Target::Stdout => buffered(io::stdout().lock(), fill),
            Target::Stream => {
                fs::File::options().write(true).open(&self.name).and_then(|to| buffered(to, fill))
            }
            Target::File(path) => {
                let _progress = Progress::start(format!("writing {}", self.name.display()));
                replace(path, fill)
            }
        };
        written.map_err(|error| cannot_write(&self.name, error.into()))
    }
}

impl Target {
    fn at(path: &Path, inputs: &[&Path]) -> Result<Self> {
        let path = match fs::metadata(path) {
            Ok(found) if found.is_dir() => refuse!("it is a folder"),
            Ok(found) if !found.is_file() => return Ok(Self::Stream),
            Ok(found) if found.permissions().readonly() => refuse!("it is read-only"),
            Ok(_) => fs::canonicalize(path)?,
            Err(_) => std::path::absolute(path)?,
        };
        if inputs.iter().any(|input| fs::canonicalize(input).is_ok_and(|input| input == path)) {
            refuse!("it is also the input");
        }
        if !path.parent().is_some_and(Path::is_dir) {
            refuse!("its folder does not exist");
        }
        temporary_beside(&path)?;
        Ok(Self::File(path))
    }
}

fn cannot_write(name: &Path, failure: Failure) -> Failure {
    failure.within(format_args!("cannot write {}", name.display()))
}

fn buffered(to: impl Write, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut to = BufWriter::with_capacity(1 << 16, to);
    fill(&mut to)?;
    to.flush()
}

fn replace(path: &Path, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let temporary = temporary_beside(path)?;
    if let Ok(old) = fs::metadata(path) {
        // Some file systems have no permissions to keep.
        let _ = temporary.as_file().set_permissions(old.permissions());
    }
    buffered(temporary.as_file(), fill)?;
    // A full disk may only show here.
    temporary.as_file().sync_all()?;
    temporary.persist(path)?;
    Ok(())
}

/// A rename is atomic only within one file system.
fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    // Opened by us, so that it gets the user's usual permissions and not a private file's.
    tempfile::Builder::new()
        .prefix(".swallowtail-")
        .make_in(path.parent().unwrap_or(path), |name| fs::File::create_new(name))
}
