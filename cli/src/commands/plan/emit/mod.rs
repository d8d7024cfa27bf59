//! `swallowtail plan emit`.

mod c;
mod model;
mod rust;
mod sizes;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use swallowtail::sphere::{Grid, Sht};

use self::model::ModelFlags;
use self::sizes::BufferSizes;
use super::saved::SavedPlan;
use crate::commands::options::within;
use crate::support::failure::{Failure, Result, quoted, refuse};
use crate::support::output::Output;

/// How every emitted source file starts.
const BANNER: &str = "/* Written by `swallowtail plan emit`";
/// How one from another version of the command may start.
const LINE_BANNER: &str = "// Written by `swallowtail plan emit`";
/// How every plan image starts.
const MAGIC: &str = "SWTPLAN\0";
/// A cache line. The library asks for 8 bytes, but loads entries faster from this.
const ALIGNMENT: usize = 64;

#[derive(Args)]
pub struct Emit {
    /// The saved plan, or a magnetic or gravity model in any format that `field` reads
    plan: PathBuf,
    /// A .h file; a .c file, which gets a .h beside it; or a .rs file, which gets a .bin
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The start of every identifier [default: the output's name]
    #[arg(long, value_name = "NAME", value_parser = identifier)]
    name: Option<String>,
    /// The most fields in one call, which the scratch is sized for
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = within(1..=4096))]
    fields: usize,
    #[command(flatten)]
    model: ModelFlags,
}

/// What the emitted source files say.
struct EmittedSource<'a> {
    /// The start of every identifier.
    name: String,
    /// The comment that opens each file. It holds none of the user's text.
    heading: String,
    image: &'a [u8],
    sizes: BufferSizes,
}

/// The files that are written, beside the output itself.
enum EmittedFiles {
    Header,
    C { header: Output },
    Rust { image: Output, file_name: String },
}

impl Emit {
    pub fn run(self) -> Result<()> {
        let output = Output::new(&self.output, &[&self.plan])?;
        let form = self.form(&output)?;
        let name = self.name.clone().unwrap_or_else(|| default_name(&self.output));
        let banner =
            format!("{BANNER} for Swallowtail {}. Do not edit. */", env!("CARGO_PKG_VERSION"));
        if self.is_model() {
            return self.emit_model(output, form, name, &banner);
        }
        let plan = SavedPlan::load(&self.plan, 1)?;
        if self.model.any_is_given() {
            refuse!(
                "{}: this is a plan, so leave out the options for a model",
                self.plan.display()
            );
        }
        if let SavedPlan::Sphere(sphere) = &plan
            && !opens_on_a_microcontroller(sphere)
        {
            refuse!(
                "{}: a microcontroller opens only a full Gauss grid without symmetry, and this \
                 plan is: {plan}",
                self.plan.display()
            );
        }
        let plan = match plan {
            SavedPlan::Sphere(sphere) => SavedPlan::Sphere(sphere.for_microcontroller()?.into()),
            other => other,
        };
        let source = EmittedSource {
            name,
            heading: format!("{banner}\n/* Plan: {plan}. */\n"),
            sizes: BufferSizes::of(&plan, self.fields)?,
            image: plan.image()?,
        };
        // The large file goes first, so that a full disk leaves both as they were.
        match form {
            EmittedFiles::Header => output.write(|to| c::whole_header(&source, to)),
            EmittedFiles::C { header } => {
                output.write(|to| c::definition(&source, to))?;
                header.write(|to| c::declarations(&source, to))
            }
            EmittedFiles::Rust { image, file_name } => {
                image.write(|to| to.write_all(source.image))?;
                output.write(|to| rust::module(&source, &file_name, to))
            }
        }
    }

    /// Whether the input is a file that does not start like a plan. A pipe can be read only once,
    /// so it holds a model if an option says so.
    fn is_model(&self) -> bool {
        match self.plan.is_file() {
            true => starts_like(&self.plan, &[MAGIC]).is_ok_and(|is_plan| !is_plan),
            false => self.model.any_is_given(),
        }
    }

    fn emit_model(
        &self,
        output: Output,
        form: EmittedFiles,
        name: String,
        banner: &str,
    ) -> Result<()> {
        let source = self.model.read(&self.plan, name, banner)?;
        match form {
            EmittedFiles::Header => output.write(|to| source.header(true, to)),
            EmittedFiles::C { header } => {
                output.write(|to| source.definition(to))?;
                header.write(|to| source.header(false, to))
            }
            EmittedFiles::Rust { .. } => Err(output.wrong_extension("a model goes to .h or .c")),
        }
    }

    fn form(&self, output: &Output) -> Result<EmittedFiles> {
        match output.extension().as_deref() {
            _ if output.is_bare_stream() => Ok(EmittedFiles::Header),
            Some("h") => Ok(EmittedFiles::Header),
            Some("c") => Ok(EmittedFiles::C {
                header: self.companion(&self.output.with_extension("h"), &[BANNER, LINE_BANNER])?,
            }),
            Some("rs") => {
                let path = self.output.with_extension("bin");
                let Some(file_name) = path.file_name().and_then(|name| name.to_str()) else {
                    return Err(output.wrong_extension("Rust needs a name in UTF-8"));
                };
                Ok(EmittedFiles::Rust {
                    image: self.companion(&path, &[MAGIC])?,
                    file_name: file_name.into(),
                })
            }
            _ => Err(output.wrong_extension("the choices are .h, .c and .rs")),
        }
    }

    /// The second output, at `path`. The user did not name it, so it replaces only a file that has
    /// one of these `starts`.
    fn companion(&self, path: &Path, starts: &[&str]) -> Result<Output> {
        let output = Output::new(path, &[&self.plan])?;
        let in_file = |error| Failure::from(error).within(path.display());
        if path.is_file() && !starts_like(path, starts).map_err(in_file)? {
            refuse!("cannot write {}: it holds something else; move it first", path.display());
        }
        Ok(output)
    }
}

/// Whether the file at `path` agrees with one of the `starts`, as far as both go.
fn starts_like(path: &Path, starts: &[&str]) -> io::Result<bool> {
    let mut found = Vec::new();
    let longest = starts.iter().map(|start| start.len()).max().unwrap_or(0);
    File::open(path)?.take(longest as u64).read_to_end(&mut found)?;
    Ok(starts.iter().any(|start| start.bytes().zip(&found).all(|(ours, &its)| ours == its)))
}

fn opens_on_a_microcontroller(plan: &Sht) -> bool {
    plan.mres() == 1
        && plan.grid() == Grid::Gauss
        && plan.is_exact()
        && plan.grid_len() == plan.nlat() * plan.nlon()
}

fn identifier(argument: &str) -> std::result::Result<String, String> {
    if !argument.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return Err("it must start with a letter".into());
    }
    if let Some(c) = argument.chars().find(|&c| !c.is_ascii_alphanumeric() && c != '_') {
        return Err(format!("{} cannot be part of an identifier", quoted(&c.to_string())));
    }
    if format!("{argument}_").to_lowercase().starts_with("swt_") {
        return Err("names that start with `swt_` are the library's".into());
    }
    Ok(argument.into())
}

/// The letters and digits of the file's name, with its words joined by underscores.
fn default_name(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let words = stem.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let name = words.collect::<Vec<_>>().join("_");
    identifier(&name).unwrap_or_else(|_| format!("plan_{name}").trim_end_matches('_').into())
}
