//! Writing a result so that it appears whole or not at all.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use swallowtail::{Destination, Stream};
use tempfile::{NamedTempFile, TempPath};

use super::failure::{Failure, Result, refuse};
use super::identity::Identity;
use super::terminal::Progress;

const STDOUT: Destination = Destination::Stream(Stream::Descriptor(1));

/// The name of each output so far.
static CLAIMED: Mutex<BTreeMap<Identity, PathBuf>> = Mutex::new(BTreeMap::new());

/// Where a result goes.
pub struct Output {
    /// The name as the user wrote it.
    name: PathBuf,
    destination: Destination,
}

impl Output {
    pub fn stdout() -> Self {
        Self { name: "standard output".into(), destination: STDOUT }
    }

    /// Checks, before any long work, that `path` can be written, and is neither one of the `inputs`
    /// nor the place of an earlier output. `-` is standard output, or among the `inputs` standard input.
    pub fn new(path: &Path, inputs: &[&Path]) -> Result<Self> {
        let output = if path == Path::new("-") {
            Self::stdout()
        } else {
            let destination = Destination::of(path).map_err(|e| cannot_write(path, e.into()))?;
            Self { name: path.into(), destination }
        };
        output.check(inputs).map_err(|failure| cannot_write(&output.name, failure))?;
        Ok(output)
    }

    fn check(&self, inputs: &[&Path]) -> Result<()> {
        let identity = match &self.destination {
            _ if self.is_stdout() => Identity::of_descriptor(1),
            // Later, one of our own files could take the number of a descriptor that is not open.
            Destination::Stream(stream @ Stream::Descriptor(_)) => {
                Identity::of_file(&stream.open()?)
            }
            Destination::Stream(Stream::Special(path)) if path.is_dir() => {
                refuse!("it is a folder; name a file in it")
            }
            Destination::Stream(Stream::Special(path)) | Destination::File(path) => {
                Identity::of_path(path)
            }
        };
        if let Some(identity) = identity {
            if inputs.iter().any(|input| Identity::of_input(input).as_ref() == Some(&identity)) {
                refuse!("it is also the input; send the result to another file");
            }
            self.claim(identity)?;
        }
        if let Destination::File(path) = &self.destination {
            if fs::metadata(path).is_ok_and(|old| old.permissions().readonly()) {
                refuse!("it is read-only");
            }
            if !folder_of(path).is_dir() {
                refuse!("its folder does not exist");
            }
            temporary_beside(path)?;
        }
        Ok(())
    }

    /// Refuses a second result for one file, whatever names lead there.
    fn claim(&self, identity: Identity) -> Result<()> {
        let mut claimed = CLAIMED.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(earlier) = claimed.insert(identity, self.name.clone()) else { return Ok(()) };
        let (earlier, own) = (earlier.display(), self.name.display());
        Err(Failure::Usage(format!("{earlier} and {own} are one file; each result needs its own")))
    }

    /// The extension in lower case; `None` for standard output or a bare name.
    pub fn extension(&self) -> Option<String> {
        Some(self.name.extension()?.to_string_lossy().to_lowercase())
    }

    pub fn is_stdout(&self) -> bool {
        self.destination == STDOUT
    }

    /// Whether it is standard output, another descriptor or a pipe, whose name tells no format.
    pub fn is_bare_stream(&self) -> bool {
        !self.is_file() && self.extension().is_none()
    }

    pub fn is_file(&self) -> bool {
        matches!(self.destination, Destination::File(_))
    }

    /// The usage error for an extension that the command does not write.
    pub fn wrong_extension(&self, choices: &str) -> Failure {
        Failure::Usage(format!("cannot write {}: {choices}", self.name.display()))
    }

    pub fn write(&self, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let _progress =
            self.is_file().then(|| Progress::start(format!("writing {}", self.name.display())));
        let mut draft = self.begin(0)?;
        draft.write(fill)?;
        draft.finish(&[])
    }

    /// Starts a result that is written piece by piece, after a `head` of so many bytes that is
    /// known only at the end. A pipe cannot go back, so it then gets nothing until the end.
    pub fn begin(&self, head: usize) -> Result<Draft<'_>> {
        let begin = || {
            let held = match &self.destination {
                Destination::File(path) => Some(PendingFile::replacing(path)?),
                _ if head > 0 => Some(PendingFile { file: tempfile::tempfile()?, name: None }),
                _ => None,
            };
            let to = match &held {
                Some(held) => Box::new(held.file.try_clone()?),
                None => self.stream()?,
            };
            let mut to = BufWriter::with_capacity(1 << 16, to);
            to.write_all(&vec![0; head])?;
            Ok(Draft { output: self, to, held })
        };
        self.blame(begin())
    }

    fn stream(&self) -> io::Result<Box<dyn Write>> {
        Ok(match &self.destination {
            Destination::Stream(stream) if !self.is_stdout() => Box::new(stream.open()?),
            _ => Box::new(io::stdout().lock()),
        })
    }

    fn blame<T>(&self, result: io::Result<T>) -> Result<T> {
        result.map_err(|error| cannot_write(&self.name, error.into()))
    }
}

/// A result under way. Dropped unfinished, it leaves an existing file as it was.
pub struct Draft<'a> {
    output: &'a Output,
    to: BufWriter<Box<dyn Write>>,
    /// Where the bytes wait, unless they go straight down a pipe.
    held: Option<PendingFile>,
}

/// A temporary file in which a result waits until it is whole.
struct PendingFile {
    file: File,
    /// Dropping it deletes the file. One that waits for a pipe has none.
    name: Option<TempPath>,
}

impl PendingFile {
    fn replacing(path: &Path) -> io::Result<Self> {
        let (file, name) = temporary_beside(path)?.into_parts();
        if let Ok(old) = fs::metadata(path) {
            // Some file systems have no permissions to keep.
            let _ = file.set_permissions(old.permissions());
        }
        Ok(Self { file, name: Some(name) })
    }
}

impl Draft<'_> {
    pub fn write(&mut self, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        self.output.blame(fill(&mut self.to))
    }

    pub fn finish(self, head: &[u8]) -> Result<()> {
        let Self { output, mut to, held } = self;
        let finish = || {
            to.flush()?;
            drop(to);
            let Some(PendingFile { mut file, name }) = held else { return Ok(()) };
            file.rewind()?;
            file.write_all(head)?;
            if let (Some(name), Destination::File(path)) = (name, &output.destination) {
                // A full disk may only show here.
                file.sync_all()?;
                return Ok(name.persist(path)?);
            }
            file.rewind()?;
            let mut stream = output.stream()?;
            io::copy(&mut file, &mut stream)?;
            stream.flush()
        };
        output.blame(finish())
    }
}

/// Refuses an `input` that only another file names, if a result is to replace it.
pub fn require_not_written(input: &Path) -> Result<()> {
    let claimed = CLAIMED.lock().unwrap_or_else(PoisonError::into_inner);
    match Identity::of_path(input).and_then(|identity| claimed.get(&identity)) {
        Some(name) => refuse!("{} holds its data; send the result to another file", name.display()),
        None => Ok(()),
    }
}

fn cannot_write(name: &Path, failure: Failure) -> Failure {
    failure.within(format_args!("cannot write {}", name.display()))
}

fn folder_of(path: &Path) -> PathBuf {
    path.parent().unwrap_or(path).join(".")
}

/// A rename is atomic only within one file system.
fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new().prefix(".swallowtail-").rand_bytes(12).make_in(
        folder_of(path),
        |name| {
            #[cfg(unix)]
            super::system::delete_if_cut_short(name)?;
            // Opened by us, so that it gets the user's usual permissions and not a private file's.
            File::create_new(name)
        },
    )
}
