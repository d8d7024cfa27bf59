//! A symbol's operator on a grid (Demanet and Ying, end of section 3).

use core::fmt;
use std::vec::Vec;

use super::C64;
use super::fit::CORE_RADIUS;
use super::storage::Symbol;
use crate::fft::Direction;
use crate::kernels::scalar::require_finite;
use crate::structure::krylov::Bicgstab;
use crate::support::arena::Arena;
use crate::support::error::{require_at_most, require_len};
use crate::support::heap;
use crate::support::refusal::{require, require_tolerance};
use crate::support::size::Size;
use crate::waves::fourier::{GridFft, GridWorkspace, Mode, radius, shifted};
use crate::{Convergence, Operator, Result};

/// The most points of a grid.
const MOST_POINTS: usize = 1 << 28;

/// An [`Operator`] on the values at a periodic grid, whose first axis runs fastest. A product takes
/// an FFT for each of its [`terms`](Self::terms), and two more. Its adjoint is exact to rounding.
pub struct SymbolOperator {
    pub(crate) fft: GridFft,
    /// The matrix of the lowest frequencies, whose columns have little in common. For each entry:
    /// the index of the input's frequency, that of the output's, and the value.
    core: Vec<(u32, u32, C64)>,
    /// For each separated term: u_t at the grid's points, and then v_t at its frequencies.
    factors: Vec<C64>,
}

impl Symbol {
    /// The operator on a periodic grid of these `extents`: one for each axis, and none more than
    /// twice the band plus one. The `tolerance` is by default the symbol's own. A greater one takes
    /// fewer terms, as suits a preconditioner.
    ///
    /// # Errors
    /// If the grid does not suit the symbol, or the tolerance is not between 0 and 1.
    pub fn operator(&self, extents: &[usize], tolerance: Option<f64>) -> Result<SymbolOperator> {
        let parameters = self.parameters;
        let tolerance = tolerance.unwrap_or(self.parameters.tolerance);
        require!(
            extents.len() == parameters.dim && !extents.contains(&0),
            "the grid needs points along each of the symbol's axes",
            extents,
            dim = parameters.dim
        )?;
        require!(
            extents.iter().all(|n| n / 2 <= parameters.band),
            "the grid has frequencies past the symbol's band";
            "extents is {extents:?}, and a band of {} allows up to {}",
            parameters.band,
            2 * parameters.band + 1
        )?;
        require_tolerance(tolerance, 0.0)?;
        let extents = [extents[0], extents.get(1).copied().unwrap_or(1)];
        require_at_most(
            "the number of points",
            extents[0].saturating_mul(extents[1]),
            MOST_POINTS,
        )?;

        let mut workspace = GridWorkspace::new(extents, parameters.level)?;
        let separated =
            self.separate([CORE_RADIUS, radius(extents.map(|n| (n / 2) as i32))], tolerance / 2.0)?;
        let len = workspace.fft.len();
        let terms = separated.terms();
        let mut factors = heap::filled(C64::ZERO, (Size::new(2 * len) * terms).get()?)?;
        for (term, factors) in factors.chunks_exact_mut(2 * len).enumerate() {
            factors[..len].copy_from_slice(&workspace.values(separated.u(term))?);
        }
        let fft = workspace.fft;
        let mut core = Vec::new();
        let mut points: Vec<Mode> = heap::with_capacity(len)?;
        points.extend(fft.modes().filter(|&xi| radius(xi) > CORE_RADIUS && terms > 0));
        separated.v.columns(&points, |index, _, values| {
            let at = len + fft.index(points[index]);
            factors
                .chunks_exact_mut(2 * len)
                .zip(values)
                .for_each(|(factors, &value)| factors[at] = value);
            Ok(())
        })?;
        points.clear();
        points.extend(fft.modes().filter(|&xi| radius(xi) <= CORE_RADIUS));
        self.columns(&points, |index, modes, values| {
            let place = |mode: Mode| fft.index(shifted(points[index], mode)) as u32;
            modes.iter().zip(values).try_for_each(|(&mode, &value)| {
                heap::push(&mut core, (place([0; 2]), place(mode), value))
            })
        })?;
        Ok(SymbolOperator { fft, core, factors })
    }
}

impl SymbolOperator {
    /// The number of terms u_t(x) v_t(ξ) into which the symbol was separated, beyond its lowest
    /// frequencies.
    pub fn terms(&self) -> usize {
        self.factors.len() / (2 * self.fft.len())
    }

    /// The bytes of the operator's tables.
    pub fn stored_bytes(&self) -> usize {
        size_of_val(&self.core[..]) + size_of_val(&self.factors[..])
    }

    /// The bytes of scratch that [`Self::solve`] needs, with any preconditioner.
    ///
    /// # Errors
    /// If that does not fit the address space.
    pub fn solve_scratch_bytes(&self) -> Result<usize> {
        let len = self.fft.len();
        // Another operator's instruction set may be wider.
        let ffts = Size::of::<C64>(18 * self.fft.extents[0].max(self.fft.extents[1]));
        (Bicgstab::scratch_size(len) + self.scratch_bytes(1)? + ffts).unaligned().get()
    }

    /// Solves A u = f by BiCGSTAB, to a relative l2 residual of `tolerance`, in at most
    /// `iterations` of two products each.
    ///
    /// - The `preconditioner`, on the same grid, is roughly the inverse of A.
    /// - `f` holds the right-hand side and `u` gets the solution, each with a value for every
    ///   point.
    /// - `report` gets the iterations and the residual.
    /// - `scratch` has at least [`Self::solve_scratch_bytes`] bytes.
    ///
    /// # Errors
    /// [`Error::NotConverged`](crate::Error::NotConverged) if the iterations ran out; the best
    /// iterate and the `report` are still written. Otherwise if the grids differ, a buffer is too
    /// short, or `f` is not finite.
    #[allow(clippy::too_many_arguments, reason = "the same as in C")]
    pub fn solve(
        &self,
        preconditioner: Option<&Self>,
        tolerance: f64,
        iterations: usize,
        f: &[C64],
        u: &mut [C64],
        report: &mut Convergence,
        scratch: &mut [u8],
    ) -> Result<()> {
        let len = self.fft.len();
        require!(
            preconditioner.is_none_or(|other| other.fft.extents == self.fft.extents),
            "the preconditioner must have the operator's grid";
            "its extents are {:?}, and the operator's {:?}",
            preconditioner.unwrap_or(self).fft.extents,
            self.fft.extents
        )?;
        require_tolerance(tolerance, 0.0)?;
        require_len("f", len, f.len())?;
        require_len("u", len, u.len())?;
        require_len("scratch", self.solve_scratch_bytes()?, scratch.len())?;
        require_finite("f", &f[..len], "the right-hand side must be finite")?;
        let matrix = |x: &[C64], y: &mut [C64], scratch: &mut [u8]| self.apply(1, x, y, scratch);
        let inverse = |x: &[C64], y: &mut [C64], scratch: &mut [u8]| {
            y.copy_from_slice(x);
            preconditioner.map_or(Ok(()), |inverse| inverse.apply(1, x, y, scratch))
        };
        let method = Bicgstab { tolerance, iterations };
        let system = (&f[..len], &mut u[..len]);
        *report = method.solve([&matrix, &inverse], system, scratch)?;
        report.require_converged(tolerance)
    }

    /// The scratch of [`Self::apply_spectral`].
    pub(crate) fn spectral_scratch(&self) -> Size {
        (Size::of::<C64>(self.fft.len()) + self.fft.scratch_bytes).unaligned()
    }

    /// Sets `y` to the values of A x on the grid, from the Fourier coefficients of x in `spectrum`.
    pub(crate) fn apply_spectral(
        &self,
        spectrum: &[C64],
        y: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<()> {
        let mut arena = Arena::new(scratch);
        let len = self.fft.len();
        let term = arena.take::<C64>(len);
        let scratch = arena.rest();
        y.fill(C64::ZERO);
        self.core
            .iter()
            .for_each(|&(from, to, entry)| y[to as usize] += entry * spectrum[from as usize]);
        self.fft.synthesise(y, scratch)?;
        for (u, v) in self.factors.chunks_exact(2 * len).map(|both| both.split_at(len)) {
            term.iter_mut().zip(v).zip(spectrum).for_each(|((term, v), x)| *term = v * x);
            self.fft.synthesise(term, scratch)?;
            y.iter_mut().zip(u).zip(&*term).for_each(|((y, u), term)| *y += u * term);
        }
        Ok(())
    }

    /// Checks the buffers, and gives each field to `work` with a vector of scratch.
    fn each_field(
        &self,
        (fields, x, y): (usize, &[C64], &mut [C64]),
        scratch: &mut [u8],
        work: impl Fn(&[C64], &mut [C64], &mut [C64], &mut [u8]) -> Result<()>,
    ) -> Result<()> {
        let len = self.fft.len();
        let total = (Size::new(self.fft.len()) * fields).get()?;
        require_len("x", total, x.len())?;
        require_len("y", total, y.len())?;
        require_len("scratch", self.scratch_bytes(fields)?, scratch.len())?;
        let mut arena = Arena::new(scratch);
        let spare = arena.take::<C64>(len);
        let scratch = arena.rest();
        x[..total]
            .chunks_exact(len)
            .zip(y.chunks_exact_mut(len))
            .try_for_each(|(x, y)| work(x, y, spare, scratch))
    }
}

impl Operator<C64> for SymbolOperator {
    fn shape(&self) -> (usize, usize) {
        (self.fft.len(), self.fft.len())
    }

    fn scratch_bytes(&self, _: usize) -> Result<usize> {
        (Size::of::<C64>(self.fft.len()) + self.spectral_scratch()).unaligned().get()
    }

    fn apply(&self, fields: usize, x: &[C64], y: &mut [C64], scratch: &mut [u8]) -> Result<()> {
        self.each_field((fields, x, y), scratch, |x, y, spectrum, scratch| {
            spectrum.copy_from_slice(x);
            self.fft.analyse(spectrum, scratch)?;
            self.apply_spectral(spectrum, y, scratch)
        })
    }

    fn apply_adjoint(
        &self,
        fields: usize,
        x: &[C64],
        y: &mut [C64],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.each_field((fields, x, y), scratch, |x, y, term, scratch| {
            term.copy_from_slice(x);
            self.fft.transform(Direction::Forward, term, scratch)?;
            y.fill(C64::ZERO);
            self.core.iter().for_each(|&(from, to, entry)| {
                y[from as usize] += entry.conj() * term[to as usize]
            });
            for (u, v) in self.factors.chunks_exact(2 * x.len()).map(|both| both.split_at(x.len()))
            {
                term.iter_mut().zip(u).zip(x).for_each(|((term, u), x)| *term = u.conj() * x);
                self.fft.transform(Direction::Forward, term, scratch)?;
                y.iter_mut().zip(v).zip(&*term).for_each(|((y, v), term)| *y += v.conj() * term);
            }
            y.iter_mut().for_each(|y| *y /= x.len() as f64);
            self.fft.synthesise(y, scratch)
        })
    }
}

impl fmt::Debug for SymbolOperator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SymbolOperator")
            .field("extents", &self.fft.extents)
            .field("terms", &self.terms())
            .finish_non_exhaustive()
    }
}
