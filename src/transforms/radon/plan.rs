//! The Radon plan and its two transforms.

use core::fmt;

use super::curves::Curves;
use super::time_domain::Direct;
use super::farrow::Pieces;
use super::planner::{self, Choice};
use super::parameters::Recipe;
use super::frequency_domain::Shifts;
use super::spectra::Spectra;
use super::{RadonOptions, RadonSummary};
use crate::fft::RealFft;
use crate::structure::butterfly::chebyshev::{Butterfly, Design, Layout};
use crate::structure::grid::Axis;
use crate::support::arena::{Arena, Reader};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Complex, Operator, Real, Result};

/// A plan for the Radon transforms of gathers with one geometry.
///
/// A gather holds one trace after another. A panel holds a row of τ for each p, and that for each
/// apex. Each transform takes a number of `fields`, gathers or panels, which lie one after another.
/// `scratch` holds at least [`Radon::scratch_bytes`], at any alignment and with any contents.
///
/// As an [`Operator`], it models a gather from a panel.
pub struct Radon<'a, T: Real> {
    recipe: Recipe,
    curves: Curves<T>,
    support: [T; 2],
    /// τ and p, in the caller's units.
    pub(super) axes: [Axis<T>; 2],
    choice: Choice,
    tables: Memory<'a>,
    /// Of the window's period, and of twice that if it is tapered.
    ffts: (RealFft<'a, T>, Option<RealFft<'a, T>>),
}

struct Tables<'a, T> {
    levers: &'a [T],
    taper: &'a [T],
    factors: &'a [T],
}

impl<'a, T: Real> Radon<'a, T> {
    /// The bytes that [`Radon::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, or the tolerance is below the rounding of `T`.
    pub fn plan_bytes(options: &RadonOptions) -> Result<usize> {
        let recipe = Recipe::new::<T>(options)?;
        let [single, double] = recipe.fft_bytes::<T>()?;
        (recipe.size::<T>().unaligned() + single + double).get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`Radon::plan_bytes`], if `memory` is too short, or if the method is the butterfly and
    /// none meets the tolerance. In the last case `memory` has been used as scratch.
    #[inline(never)]
    pub fn new_in(options: &RadonOptions, memory: &'a mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        let recipe = Recipe::new::<T>(options)?;
        let ([single_bytes, double_bytes], (single, double)) =
            (recipe.fft_bytes::<T>()?, recipe.ffts());
        let (for_single, rest) = memory.split_at_mut(single_bytes);
        let (for_double, rest) = rest.split_at_mut(double_bytes);
        let double = double.map(|options| RealFft::new_in(&options, for_double)).transpose()?;
        let ffts = (RealFft::new_in(&single, for_single)?, double);
        Self::assemble(options, recipe, ffts, |fill| {
            Memory::fill_in(rest, recipe.size::<T>(), fill)
        })
    }

    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// As [`Radon::new_in`], or if the system refuses memory.
    #[cfg(feature = "std")]
    #[inline(never)]
    pub fn new(options: &RadonOptions) -> Result<Self> {
        let recipe = Recipe::new::<T>(options)?;
        let (single, double) = recipe.ffts();
        let ffts = (RealFft::new(&single)?, double.as_ref().map(RealFft::new).transpose()?);
        Self::assemble(options, recipe, ffts, |fill| Memory::fill_new(recipe.size::<T>(), fill))
    }

    fn assemble(
        options: &RadonOptions,
        recipe: Recipe,
        ffts: (RealFft<'a, T>, Option<RealFft<'a, T>>),
        provide: impl FnOnce(&mut dyn FnMut(&mut [u8])) -> Result<Memory<'a>>,
    ) -> Result<Self> {
        let mut choice = Ok(Choice::InTime);
        let tables = provide(&mut |bytes| choice = recipe.fill::<T>(options, bytes))?;
        let (curves, support) = (recipe.curves.convert(), recipe.window.support.map(T::from_f64));
        let axes = options.axes().map(Axis::convert);
        Ok(Self { recipe, curves, support, axes, choice: choice?, tables, ffts })
    }

    /// The samples in a trace, and in a row of a panel.
    pub fn samples(&self) -> usize {
        self.recipe.window.samples
    }

    /// The traces in a gather.
    pub fn traces(&self) -> usize {
        self.recipe.traces
    }

    /// The values of p.
    pub fn slownesses(&self) -> usize {
        self.curves.slownesses.len
    }

    /// The apexes; 1 if none was given.
    pub fn apexes(&self) -> usize {
        self.recipe.panels
    }

    /// The values in one gather.
    pub fn gather_len(&self) -> usize {
        self.traces() * self.samples()
    }

    /// The values in one panel, over all apexes.
    pub fn panel_len(&self) -> usize {
        self.apexes() * self.slownesses() * self.samples()
    }

    /// The method that was chosen.
    pub fn summary(&self) -> RadonSummary {
        self.choice.summary(self.samples(), self.recipe.tolerance)
    }

    /// The scratch that either transform needs. It is the same for any number of `fields`.
    ///
    /// # Errors
    /// If that many fields, or the scratch, would not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        Size::of::<T>(Size::new(self.gather_len().max(self.panel_len())) * fields)
            .get_for(&[("fields", &fields)])?;
        let (tables, mut work) = (self.tables(), Size::new(0));
        if let Some(direct) = self.direct(&tables) {
            work = direct.scratch_size()?;
        }
        work = work.max(self.spectra(&tables).scratch_size()?).max(match self.choice {
            Choice::InTime => Size::new(0),
            Choice::InFrequency => self.shifts(tables.levers).scratch_size()?,
            Choice::Butterfly { split, design } => {
                self.butterfly(split, design, &|_| [T::zero(); 2]).scratch_size()
            }
        });
        (Size::of::<Complex<T>>(self.term_count()) + work).unaligned().get()
    }

    /// Sums each gather along every curve, with no weights.
    #[inline(never)]
    pub fn scan(
        &self,
        fields: usize,
        gathers: &[T],
        panels: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (tables, (terms, scratch)) =
            (self.tables(), self.begin(fields, gathers, panels, scratch)?);
        let pairs =
            gathers.chunks_exact(self.gather_len()).zip(panels.chunks_exact_mut(self.panel_len()));
        for (gather, panel) in pairs.take(fields) {
            self.spectra(&tables).analyse(gather, terms, scratch)?;
            if let Some(direct) = self.direct(&tables) {
                direct.scan(terms, panel, scratch)?;
            }
            let apexes = panel.chunks_exact_mut(self.panel_len() / self.apexes());
            for (panel, levers) in apexes.zip(tables.levers.chunks_exact(self.traces())) {
                match self.choice {
                    Choice::InTime => {}
                    Choice::Butterfly { .. } if MICROCONTROLLER => {}
                    Choice::InFrequency => self.shifts(levers).scan(terms, panel, scratch)?,
                    Choice::Butterfly { split, design } => self
                        .butterfly(split, design, &|trace| [levers[trace], T::zero()])
                        .apply(terms, self.layout(), &mut panel[split..], scratch),
                }
            }
        }
        Ok(())
    }

    /// Spreads each panel along its curves: the exact adjoint of [`Radon::scan`].
    #[inline(never)]
    pub fn model(
        &self,
        fields: usize,
        panels: &[T],
        gathers: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (tables, (terms, scratch)) =
            (self.tables(), self.begin(fields, gathers, panels, scratch)?);
        let pairs =
            gathers.chunks_exact_mut(self.gather_len()).zip(panels.chunks_exact(self.panel_len()));
        for (gather, panel) in pairs.take(fields) {
            terms.fill(Complex::default());
            if let Some(direct) = self.direct(&tables) {
                direct.model(panel, terms, scratch)?;
            }
            let apexes = panel.chunks_exact(self.panel_len() / self.apexes());
            for (panel, levers) in apexes.zip(tables.levers.chunks_exact(self.traces())) {
                match self.choice {
                    Choice::InTime => {}
                    Choice::Butterfly { .. } if MICROCONTROLLER => {}
                    Choice::InFrequency => self.shifts(levers).model(panel, terms, scratch)?,
                    Choice::Butterfly { split, design } => self
                        .butterfly(split, design, &|trace| [levers[trace], T::zero()])
                        .add_adjoint(self.layout(), &panel[split..], terms, scratch),
                }
            }
            self.spectra(&tables).synthesise(terms, gather, scratch)?;
        }
        Ok(())
    }

    /// Checks the buffers. Returns room for one gather's terms, and the rest of the scratch.
    fn begin<'s>(
        &self,
        fields: usize,
        gathers: &[T],
        panels: &[T],
        scratch: &'s mut [u8],
    ) -> Result<(&'s mut [Complex<T>], &'s mut [u8])> {
        let scratch_bytes = self.scratch_bytes(fields)?;
        require_len("gathers", fields * self.gather_len(), gathers.len())?;
        require_len("panels", fields * self.panel_len(), panels.len())?;
        require_len("scratch", scratch_bytes, scratch.len())?;
        let mut arena = Arena::new(scratch);
        Ok((arena.take(self.term_count().get()?), arena.rest()))
    }

    fn term_count(&self) -> Size {
        Size::new(self.traces()) * self.recipe.window.bins().len()
    }

    fn tables(&self) -> Tables<'_, T> {
        let mut reader = Reader::new(self.tables.bytes());
        let [levers, taper, factors] = self.recipe.lens().map(|len| reader.take(len));
        Tables { levers, taper, factors }
    }

    fn spectra<'s>(&'s self, tables: &Tables<'s, T>) -> Spectra<'s, T> {
        let (fft, Recipe { window, level, .. }) =
            (self.ffts.1.as_ref().unwrap_or(&self.ffts.0), &self.recipe);
        Spectra { window, fft, taper: tables.taper, batch: level.lanes::<T>().min(self.traces()) }
    }

    fn direct<'s>(&'s self, tables: &Tables<'s, T>) -> Option<Direct<'s, T>> {
        let len = self.choice.in_time(self.samples());
        (len > 0).then_some(Direct {
            curves: &self.curves,
            pieces: Pieces { window: &self.recipe.window, factors: tables.factors },
            fft: &self.ffts.0,
            support: self.support,
            levers: tables.levers,
            traces: self.traces(),
            len,
            level: self.recipe.level,
        })
    }

    fn shifts<'s>(&'s self, levers: &'s [T]) -> Shifts<'s, T> {
        let (Recipe { window, level, .. }, slownesses) = (&self.recipe, self.curves.slownesses);
        Shifts { window, fft: &self.ffts.0, slownesses, levers, level: *level }
    }

    /// If inlined, `split` is converted even for a plan that has none, which Valgrind reports.
    #[inline(never)]
    fn butterfly<'s>(
        &'s self,
        split: usize,
        design: Design,
        row: &'s dyn Fn(usize) -> [T; 2],
    ) -> Butterfly<'s, T> {
        let problem =
            planner::problem(&self.curves, &self.recipe.window, split, self.traces(), row);
        Butterfly { problem, shape: design.shape, level: self.recipe.level }
    }

    fn layout(&self) -> Layout {
        Layout { strides: [1, self.samples(), 0], complex: false }
    }
}

impl<T: Real> Operator<T> for Radon<'_, T> {
    fn shape(&self) -> (usize, usize) {
        (self.gather_len(), self.panel_len())
    }

    fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.scratch_bytes(fields)
    }

    fn apply(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.model(fields, x, y, scratch)
    }

    fn apply_adjoint(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.scan(fields, x, y, scratch)
    }
}

impl<T: Real> fmt::Debug for Radon<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Radon");
        plan.field("window", &self.recipe.window)
            .field("choice", &self.choice)
            .finish_non_exhaustive()
    }
}
