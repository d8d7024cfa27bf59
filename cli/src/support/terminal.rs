//! Notes and progress, both on standard error, which leaves standard output to results.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// Prints a line for the user. Unlike `eprintln!`, it survives a closed pipe.
pub fn note(line: impl Display) {
    // One write keeps the line whole beside standard output.
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

/// Shows on a terminal what is being done, and for how long, until it is dropped.
pub struct Progress(Option<ProgressBar>);

impl Progress {
    pub fn start(work: String) -> Self {
        Self(io::stderr().is_terminal().then(|| {
            let style = ProgressStyle::with_template("{spinner} {msg} ({elapsed})")
                .unwrap_or_else(|_| ProgressStyle::default_spinner());
            let spinner = ProgressBar::new_spinner().with_style(style).with_message(work);
            spinner.enable_steady_tick(Duration::from_millis(120));
            spinner
        }))
    }

    pub fn say(&self, work: impl FnOnce() -> String) {
        if let Some(spinner) = &self.0 {
            spinner.set_message(work());
        }
    }
}

/// Runs a `build` that reports how much is done, with a bar on a terminal.
pub fn with_bar<T>(work: String, build: impl FnOnce(Option<swallowtail::Progress>) -> T) -> T {
    const STEPS: u64 = 1000;
    let progress = Progress::start(work);
    let Some(bar) = &progress.0 else { return build(None) };
    bar.set_length(STEPS);
    if let Ok(style) = ProgressStyle::with_template("{msg} {bar:30} {percent}% ({elapsed})") {
        bar.set_style(style);
    }
    build(Some(&mut |done| {
        bar.set_position((done * STEPS as f64) as u64);
        ControlFlow::Continue(())
    }))
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(spinner) = &self.0 {
            spinner.finish_and_clear();
        }
    }
}
