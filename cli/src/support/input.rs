//! Reading a user's file.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use swallowtail::PlanFile;

use super::failure::{Result, refuse};
use super::identity::Identity;
use super::terminal::{Progress, note};
use super::{gzip, memory};

/// A pipe or device does not tell its length, and may have none.
const LONGEST_STREAM: u64 = 1 << 30;

/// Further remarks on the inputs are left out.
const MOST_REMARKS: usize = 12;

/// Tells the user how a doubtful line or column was read: once, however often its file is parsed.
pub fn remark(remark: impl Display) {
    static MADE: Mutex<Vec<String>> = Mutex::new(Vec::new());
    let mut made = MADE.lock().unwrap_or_else(PoisonError::into_inner);
    if made.len() > MOST_REMARKS {
        return;
    }
    let remark = remark.to_string();
    if !made.contains(&remark) {
        // On a terminal, the line shows a spinner.
        let erase = if io::stderr().is_terminal() { "\r\x1b[K" } else { "" };
        let shown = if made.len() < MOST_REMARKS { &remark } else { "further notes are left out" };
        note(format_args!("{erase}note: {shown}"));
        made.push(remark);
    }
}

/// Hands the file's bytes to `parse`, and names the file in any refusal.
pub fn read<T>(path: &Path, parse: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
    in_place(path, || parse(&contents(path)?))
}

/// Has `load` take what it needs from the file itself, and names the file in any refusal.
pub fn in_place<T>(path: &Path, load: impl FnOnce() -> Result<T>) -> Result<T> {
    let _progress = Progress::start(format!("reading {}", path.display()));
    let loaded = require_apart_from_stdout(path).and_then(|()| load());
    loaded.map_err(|failure| failure.within(path.display()))
}

/// The bytes of a file that is parsed more than once.
pub fn bytes(path: &Path) -> Result<Vec<u8>> {
    let bytes = require_apart_from_stdout(path).and_then(|()| contents(path));
    bytes.map_err(|failure| failure.within(path.display()))
}

/// Has `load` read a saved plan, if memory has room for it, and names the file in any refusal.
pub fn plan<T>(path: &Path, load: impl FnOnce(PlanFile) -> Result<T>) -> Result<T> {
    in_place(path, || {
        let file = PlanFile::open(path)?;
        memory::require("the plan", &[file.stored_bytes()])?;
        load(file)
    })
}

/// Refuses an input, or `-` for standard input, that the shell has also made standard output.
pub fn require_apart_from_stdout(path: &Path) -> Result<()> {
    if Identity::of_input(path).is_some_and(|input| Some(input) == Identity::of_descriptor(1)) {
        refuse!("the input is also standard output; redirect that to another file");
    }
    Ok(())
}

fn contents(path: &Path) -> Result<Vec<u8>> {
    let file = File::open(path)?;
    let length = length(&file);
    to_end(file, length)
}

/// The length of an ordinary file.
pub fn length(file: &File) -> Option<usize> {
    let metadata = file.metadata().ok().filter(|metadata| metadata.is_file())?;
    Some(usize::try_from(metadata.len()).unwrap_or(usize::MAX))
}

/// The rest of a stream, unpacked if it is gzip.
pub fn to_end(mut stream: impl Read, length: Option<usize>) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if let Some(length) = length {
        memory::reserve(&mut bytes, length)?;
        stream.read_to_end(&mut bytes)?;
    } else if stream.take(LONGEST_STREAM).read_to_end(&mut bytes)? as u64 == LONGEST_STREAM {
        refuse!("a pipe must deliver less than 1 GiB; save the data as a file first");
    }
    if gzip::recognise(&bytes) {
        bytes = gzip::unpack(&bytes)?;
    }
    if bytes.is_empty() {
        refuse!("the file is empty");
    }
    Ok(bytes)
}
