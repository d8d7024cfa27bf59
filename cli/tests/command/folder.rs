//! A temporary folder in which to run the command.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

use crate::reference::{Map, Term, read_table};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_swallowtail");

pub struct Folder(TempDir);

pub struct Printed {
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A folder with one file, whose name `in` says nothing of its format.
    pub fn with(input: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        fs::write(folder.path("in"), input).unwrap();
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    pub fn array(&self, name: &str) -> (Vec<u64>, Vec<f64>) {
        let bytes = self.read(name);
        let file = npyz::NpyFile::new(&bytes[..]).unwrap();
        (file.shape().to_vec(), file.into_vec().unwrap())
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command.current_dir(self.0.path()).args(arguments.split_whitespace());
        command
    }

    #[track_caller]
    pub fn exits(&self, status: i32, arguments: &str) -> Printed {
        let output = self.command(arguments).output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|s| String::from_utf8(s).unwrap());
        assert_eq!(output.status.code(), Some(status), "{arguments}: {stderr}");
        Printed { stdout, stderr }
    }

    #[track_caller]
    pub fn run(&self, arguments: &str) -> Printed {
        self.exits(0, arguments)
    }

    /// Requires status 1, a message with `cause` in it, and no new file.
    #[track_caller]
    pub fn refuses(&self, arguments: &str, cause: &str) {
        let before = self.names();
        let message = self.exits(1, arguments).stderr;
        assert!(message.contains(cause), "expected `{cause}` in: {message}");
        assert_eq!(self.names(), before);
    }

    /// The map of the model `in`.
    #[track_caller]
    pub fn synth(&self, flags: &str) -> Map {
        self.run(&format!("sht synth in -o map.npy {flags}"));
        let (shape, values) = self.array("map.npy");
        assert_eq!(shape.len(), 2);
        Map { nlat: shape[0] as usize, nlon: shape[1] as usize, values }
    }

    /// The coefficients of the map that `synth` wrote last.
    #[track_caller]
    pub fn analyse(&self, flags: &str) -> Vec<Term> {
        self.run(&format!("sht analyse map.npy -o back.txt {flags}"));
        read_table(&self.text("back.txt"))
    }

    /// The width and pixels of a picture.
    pub fn picture(&self, name: &str) -> (usize, Vec<[u8; 3]>) {
        let mut reader =
            png::Decoder::new(std::io::Cursor::new(self.read(name))).read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut bytes).unwrap();
        (frame.width as usize, bytes.as_chunks().0.to_vec())
    }

    /// The colour of a map's picture at a latitude and longitude in degrees.
    pub fn colours(&self, name: &str) -> impl Fn(f64, f64) -> [u8; 3] {
        let (width, pixels) = self.picture(name);
        move |latitude, longitude| {
            let (x, y) = (110.0 + 4.0 * (180.0 + longitude), 92.0 + 4.0 * (90.0 - latitude));
            pixels[y as usize * width + x as usize]
        }
    }
}
