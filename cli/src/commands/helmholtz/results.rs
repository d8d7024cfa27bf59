//! The fields and their residuals, as arrays, pictures and tables.

use swallowtail::{Complex, Convergence};

use crate::commands::medium::{Geometry, Storage, is_picture};
use crate::pictures::Caption;
use crate::support::failure::Result;
use crate::support::output::Output;
use crate::support::terminal::note;

/// What the solves gave.
pub struct SolvedFields {
    /// The axis that counts the `fields`, if they have one.
    pub leading: Option<usize>,
    pub fields: Vec<Complex<f64>>,
    pub reports: Vec<Convergence>,
    /// The residual after each iteration, in an equal share for each field.
    pub history: Vec<f64>,
}

impl SolvedFields {
    pub fn write_fields(
        &self,
        output: &Output,
        storage: &Storage,
        grid: &Geometry,
        slice: usize,
        caption: &Caption,
    ) -> Result<()> {
        if !is_picture(output) {
            return storage.write(output, self.leading.as_slice(), grid, &self.fields);
        }
        if self.reports.len() > 1 {
            note("the picture shows the first field; a .npy file would hold them all");
        }
        grid.draw(|at| self.fields[at].re, slice, caption, output)
    }

    pub fn write_history(&self, output: &Output) -> Result<()> {
        let shares = self.history.chunks_exact(self.history.len() / self.reports.len());
        output.write(|to| {
            writeln!(to, "field,iteration,residual")?;
            for (field, (report, share)) in self.reports.iter().zip(shares).enumerate() {
                for (iteration, residual) in (1..).zip(&share[..report.iterations]) {
                    writeln!(to, "{field},{iteration},{residual:e}")?;
                }
            }
            Ok(())
        })
    }
}
