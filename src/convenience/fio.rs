//! The allocating form that a Fourier integral operator has beside those of [`Operator`].

use crate::fio::{Fio, FioKernel};
use crate::support::field_buffers::{count_fields, require_exact_len};
use crate::support::heap;
use crate::{Complex, Operator, Real, Result};

impl<T: Real, K: FioKernel> Fio<T, K> {
    /// The relative l2 error of `y` as the product with all the fields in `x`, against direct sums
    /// at so many random `rows` of each, by [`Self::measure_error`].
    ///
    /// # Errors
    /// As [`Self::measure_error`], if `x` holds no whole number of fields or `y` differs from it in
    /// length, or if memory runs out.
    pub fn measure_error_alloc(
        &self,
        rows: usize,
        x: &[Complex<T>],
        y: &[Complex<T>],
    ) -> Result<f64> {
        let (_, frequencies) = self.shape();
        let fields = count_fields("x", x.len(), frequencies)?;
        // There are as many targets as frequencies.
        require_exact_len("y", y.len(), x.len())?;
        self.measure_error(fields, rows, x, y, &mut heap::filled(0, self.scratch_bytes(fields)?)?)
    }
}
