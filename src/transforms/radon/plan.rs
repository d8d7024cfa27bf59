//! The Radon plan and its two transforms.

use core::fmt;

use super::curves::Curves;
use super::farrow::FarrowFilters;
use super::frequency_domain::FrequencyDomainSum;
use super::gridded_sum::GriddedSum;
use super::parameters::RadonParameters;
use super::planner::{self, Summation};
use super::spectra::TraceSpectra;
use super::time_butterfly::{Tiling, TimeButterfly};
use super::time_domain::TimeDomainSum;
use super::toeplitz::ToeplitzSolver;
use super::{RadonOptions, RadonSummary};
use crate::fft::RealFft;
use crate::structure::butterfly::chebyshev::{ChebyshevButterfly, Design, TargetLayout};
use crate::structure::grid::Axis;
use crate::support::arena::{Arena, Reader};
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::refusal::explain;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::{Complex, Error, Operator, Real, Result};

/// A plan for the Radon transforms of gathers with one geometry.
///
/// A gather holds one trace after another. A panel holds a row of τ for each p, and that for each
/// apex. Each transform takes a number of `fields`, gathers or panels, which lie one after another.
/// `scratch` holds at least [`Radon::scratch_bytes`], at any alignment and with any contents.
///
/// As an [`Operator`], it models a gather from a panel.
pub struct Radon<'a, T: Real> {
    parameters: RadonParameters,
    /// The parameters' curves, in the precision of the data.
    curves: Curves<T>,
    /// The window's support, in the precision of the data.
    support: [T; 2],
    /// The panel's axes, τ and p, in the caller's units.
    pub(super) axes: [Axis<T>; 2],
    summation: Summation,
    tables: Memory<'a>,
    /// The FFT of the window's period, and that of twice the period if the window is tapered.
    ffts: (RealFft<'a, T>, Option<RealFft<'a, T>>),
}

/// The plan's tables, where they lie in its memory.
struct RadonTables<'a, T> {
    /// `[apex][trace]`: the greatest lag, in samples.
    max_lags: &'a [T],
    /// The taper halfway between each position and the next; empty for a narrower band.
    taper: &'a [T],
    /// `[power][bin]`: the factors of the [Farrow structure](super::farrow).
    factors: &'a [T],
    /// What follows: the tables of a gridded sum, or else the order of the traces.
    rest: Reader<'a>,
}

impl<'a, T: Real> Radon<'a, T> {
    /// The bytes of memory that [`Radon::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If an option is outside its documented range, or the tolerance is below the rounding of `T`.
    pub fn plan_bytes(options: &RadonOptions) -> Result<usize> {
        let parameters = RadonParameters::new::<T>(options)?;
        let [single, double] = parameters.fft_bytes::<T>()?;
        (parameters.size::<T>()?.unaligned() + single + double).get()
    }

    /// Makes a plan without allocating. It keeps its tables in `memory`, which holds at least
    /// [`Radon::plan_bytes`] at any alignment.
    ///
    /// # Errors
    /// As [`Radon::plan_bytes`], if `memory` is too short, or if the method is the butterfly and
    /// none meets the tolerance. In the last case `memory` has been used as scratch.
    #[inline(never)]
    pub fn new_in(options: &RadonOptions, memory: &'a mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        let parameters = RadonParameters::new::<T>(options)?;
        let [single_bytes, double_bytes] = parameters.fft_bytes::<T>()?;
        let (single, double) = parameters.ffts();
        let (for_single, rest) = memory.split_at_mut(single_bytes);
        let (for_double, rest) = rest.split_at_mut(double_bytes);
        let double = double.map(|options| RealFft::new_in(&options, for_double)).transpose()?;
        let ffts = (RealFft::new_in(&single, for_single)?, double);
        Self::assemble(options, parameters, ffts, |fill| {
            Memory::fill_in(rest, parameters.size::<T>()?, fill)
        })
    }

    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// As [`Radon::new_in`], or if the system refuses memory.
    #[cfg(feature = "std")]
    #[inline(never)]
    pub fn new(options: &RadonOptions) -> Result<Self> {
        let parameters = RadonParameters::new::<T>(options)?;
        let (single, double) = parameters.ffts();
        let ffts = (RealFft::new(&single)?, double.as_ref().map(RealFft::new).transpose()?);
        Self::assemble(options, parameters, ffts, |fill| {
            Memory::fill_new(parameters.size::<T>()?, fill)
        })
    }

    /// Makes a plan whose tables lie in the memory that `provide` finds and has filled.
    fn assemble(
        options: &RadonOptions,
        parameters: RadonParameters,
        ffts: (RealFft<'a, T>, Option<RealFft<'a, T>>),
        provide: impl FnOnce(&mut dyn FnMut(&mut [u8])) -> Result<Memory<'a>>,
    ) -> Result<Self> {
        let mut summation = Ok(Summation::InTime);
        let tables = provide(&mut |bytes| summation = parameters.fill::<T>(options, bytes))?;
        let curves = parameters.curves.convert();
        let support = parameters.window.support.map(T::from_f64);
        let axes = options.axes().map(Axis::convert);
        Ok(Self { parameters, curves, support, axes, summation: summation?, tables, ffts })
    }

    /// The samples in a trace, and in a row of a panel.
    pub fn samples(&self) -> usize {
        self.parameters.window.samples
    }

    /// The traces in a gather.
    pub fn traces(&self) -> usize {
        self.parameters.traces
    }

    /// The number of values of p, which is that of a panel's rows for each apex.
    pub fn slownesses(&self) -> usize {
        self.curves.slownesses.len
    }

    /// The number of apexes; 1 if none was given.
    pub fn apexes(&self) -> usize {
        self.parameters.panels
    }

    /// The values in one gather: traces × samples.
    pub fn gather_len(&self) -> usize {
        self.traces() * self.samples()
    }

    /// The values in one panel: apexes × slownesses × samples.
    pub fn panel_len(&self) -> usize {
        self.apexes() * self.slownesses() * self.samples()
    }

    /// The method that was chosen.
    pub fn summary(&self) -> RadonSummary {
        self.summation.summary(self.samples(), self.traces(), self.parameters.tolerance)
    }

    /// The scratch that either transform needs. It is the same for any number of `fields`.
    ///
    /// # Errors
    /// If that many fields, or the scratch, would not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        Size::of::<T>(Size::new(self.gather_len().max(self.panel_len())) * fields)
            .get_for(&[("fields", &fields)])?;
        let tables = self.tables();
        if let Some(gridded) = self.gridded(&tables)? {
            return gridded.scratch_size().unaligned().get();
        }
        let mut work = Size::new(0);
        if let Some(time_domain) = self.time_domain(&tables) {
            work = time_domain.scratch_size()?;
        }
        work = work.max(self.spectra(&tables).scratch_size()?).max(match self.summation {
            Summation::InTime => Size::new(0),
            Summation::InFrequency => self.frequency_domain(tables.max_lags).scratch_size()?,
            Summation::Butterfly { split, design } => {
                self.butterfly(split, design, &|_| [T::zero(); 2]).scratch_size()
            }
            Summation::TimeButterfly { .. } if MICROCONTROLLER => Size::new(0),
            Summation::TimeButterfly { tiling, .. } => {
                self.time_butterfly(&tables, tiling, 0).scratch_size()?
            }
        });
        (Size::of::<Complex<T>>(self.term_count()) + work).unaligned().get()
    }

    /// Sums each gather along every curve, with no weights.
    ///
    /// `gathers` holds `fields` × [`Radon::gather_len`] values, and `panels` gets `fields` ×
    /// [`Radon::panel_len`]. `scratch` holds [`Radon::scratch_bytes`].
    ///
    /// # Errors
    /// If a buffer is too short.
    #[inline(never)]
    pub fn scan(
        &self,
        fields: usize,
        gathers: &[T],
        panels: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let tables = self.tables();
        self.check_buffers(fields, gathers, panels, scratch)?;
        let pairs =
            gathers.chunks_exact(self.gather_len()).zip(panels.chunks_exact_mut(self.panel_len()));
        if let Some(gridded) = self.gridded(&tables)? {
            let mut pairs = pairs.take(fields);
            return pairs.try_for_each(|(gather, panel)| gridded.scan(gather, panel, scratch));
        }
        let (terms, scratch) = self.take_terms(scratch)?;
        for (gather, panel) in pairs.take(fields) {
            self.spectra(&tables).analyse(gather, terms, scratch)?;
            if let Some(time_domain) = self.time_domain(&tables) {
                time_domain.scan(terms, panel, scratch)?;
            }
            let apexes = panel.chunks_exact_mut(self.panel_len() / self.apexes());
            let max_lags = tables.max_lags.chunks_exact(self.traces());
            for (apex, (panel, max_lags)) in apexes.zip(max_lags).enumerate() {
                match self.summation {
                    Summation::InTime => {}
                    Summation::Butterfly { .. } | Summation::TimeButterfly { .. }
                        if MICROCONTROLLER => {}
                    Summation::InFrequency => {
                        self.frequency_domain(max_lags).scan(terms, panel, scratch)?
                    }
                    Summation::Butterfly { split, design } => self
                        .butterfly(split, design, &|trace| [max_lags[trace], T::zero()])
                        .apply(terms, self.layout(), &mut panel[split..], scratch),
                    Summation::TimeButterfly { tiling, .. } => {
                        self.time_butterfly(&tables, tiling, apex).scan(terms, panel, scratch)?
                    }
                }
            }
        }
        Ok(())
    }

    /// Spreads each panel along its curves: the exact adjoint of [`Radon::scan`].
    ///
    /// `panels` holds `fields` × [`Radon::panel_len`] values, and `gathers` gets `fields` ×
    /// [`Radon::gather_len`]. `scratch` holds [`Radon::scratch_bytes`].
    ///
    /// # Errors
    /// If a buffer is too short.
    #[inline(never)]
    pub fn model(
        &self,
        fields: usize,
        panels: &[T],
        gathers: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let tables = self.tables();
        self.check_buffers(fields, gathers, panels, scratch)?;
        let pairs =
            gathers.chunks_exact_mut(self.gather_len()).zip(panels.chunks_exact(self.panel_len()));
        if let Some(gridded) = self.gridded(&tables)? {
            let mut pairs = pairs.take(fields);
            return pairs.try_for_each(|(gather, panel)| gridded.model(panel, gather, scratch));
        }
        let (terms, scratch) = self.take_terms(scratch)?;
        for (gather, panel) in pairs.take(fields) {
            terms.fill(Complex::default());
            if let Some(time_domain) = self.time_domain(&tables) {
                time_domain.model(panel, terms, scratch)?;
            }
            let apexes = panel.chunks_exact(self.panel_len() / self.apexes());
            let max_lags = tables.max_lags.chunks_exact(self.traces());
            for (apex, (panel, max_lags)) in apexes.zip(max_lags).enumerate() {
                match self.summation {
                    Summation::InTime => {}
                    Summation::Butterfly { .. } | Summation::TimeButterfly { .. }
                        if MICROCONTROLLER => {}
                    Summation::InFrequency => {
                        self.frequency_domain(max_lags).model(panel, terms, scratch)?
                    }
                    Summation::Butterfly { split, design } => self
                        .butterfly(split, design, &|trace| [max_lags[trace], T::zero()])
                        .add_adjoint(self.layout(), &panel[split..], terms, scratch),
                    Summation::TimeButterfly { tiling, .. } => {
                        self.time_butterfly(&tables, tiling, apex).model(panel, terms, scratch)?
                    }
                }
            }
            self.spectra(&tables).synthesise(terms, gather, scratch)?;
        }
        Ok(())
    }

    fn check_buffers(
        &self,
        fields: usize,
        gathers: &[T],
        panels: &[T],
        scratch: &[u8],
    ) -> Result<()> {
        let scratch_bytes = self.scratch_bytes(fields)?;
        require_len("gathers", fields * self.gather_len(), gathers.len())?;
        require_len("panels", fields * self.panel_len(), panels.len())?;
        require_len("scratch", scratch_bytes, scratch.len())
    }

    /// Room for one gather's terms, and the rest of the `scratch`.
    fn take_terms<'s>(
        &self,
        scratch: &'s mut [u8],
    ) -> Result<(&'s mut [Complex<T>], &'s mut [u8])> {
        let mut arena = Arena::new(scratch);
        Ok((arena.take(self.term_count().get()?), arena.rest()))
    }

    /// The Fourier coefficients of one gather: traces × bins.
    fn term_count(&self) -> Size {
        Size::new(self.traces()) * self.parameters.window.bins().len()
    }

    fn tables(&self) -> RadonTables<'_, T> {
        let mut reader = Reader::new(self.tables.bytes());
        let [max_lags, taper, factors] = self.parameters.lens().map(|len| reader.take(len));
        RadonTables { max_lags, taper, factors, rest: reader }
    }

    fn spectra<'s>(&'s self, tables: &RadonTables<'s, T>) -> TraceSpectra<'s, T> {
        let fft = self.ffts.1.as_ref().unwrap_or(&self.ffts.0);
        let RadonParameters { window, level, .. } = &self.parameters;
        TraceSpectra {
            window,
            fft,
            taper: tables.taper,
            batch: level.lanes::<T>().min(self.traces()),
        }
    }

    /// The sum in time, unless no sample of a row is summed that way.
    fn time_domain<'s>(&'s self, tables: &RadonTables<'s, T>) -> Option<TimeDomainSum<'s, T>> {
        let len = self.summation.in_time(self.samples());
        (len > 0).then_some(self.first_samples(tables, len))
    }

    /// The direct sum in time of the first `len` samples of each row.
    fn first_samples<'s>(
        &'s self,
        tables: &RadonTables<'s, T>,
        len: usize,
    ) -> TimeDomainSum<'s, T> {
        TimeDomainSum {
            curves: &self.curves,
            farrow: FarrowFilters { window: &self.parameters.window, factors: tables.factors },
            fft: &self.ffts.0,
            support: self.support,
            max_lags: tables.max_lags,
            traces: self.traces(),
            len,
            level: self.parameters.level,
        }
    }

    /// The butterfly in time for one `apex`.
    fn time_butterfly<'s>(
        &'s self,
        tables: &RadonTables<'s, T>,
        tiling: Tiling,
        apex: usize,
    ) -> TimeButterfly<'s, T> {
        let own = apex * self.traces()..(apex + 1) * self.traces();
        let order = &tables.rest.clone().take::<u32>(self.parameters.sorted_len())[own.clone()];
        let head = TimeDomainSum {
            max_lags: &tables.max_lags[own],
            ..self.first_samples(tables, tiling.head)
        };
        TimeButterfly { head, exact: &self.parameters.curves, tiling, order }
    }

    /// The gridded sum, which takes the place of all other stages, if the plan has one.
    #[inline(always)]
    fn gridded<'s>(&'s self, tables: &RadonTables<'s, T>) -> Result<Option<GriddedSum<'s, T>>> {
        let Some(gridding) = self.parameters.gridding() else { return Ok(None) };
        let RadonParameters { window, level, .. } = &self.parameters;
        let tables = gridding.view(window, self.slownesses(), &mut tables.rest.clone())?;
        Ok(Some(GriddedSum { window, gridding, tables, traces: self.traces(), level: *level }))
    }

    /// The sum in frequency for the apex whose traces have these `max_lags`.
    fn frequency_domain<'s>(&'s self, max_lags: &'s [T]) -> FrequencyDomainSum<'s, T> {
        let RadonParameters { window, level, .. } = &self.parameters;
        let slownesses = self.curves.slownesses;
        FrequencyDomainSum { window, fft: &self.ffts.0, slownesses, max_lags, level: *level }
    }

    /// The solver of each frequency's normal equations, if they are Toeplitz systems.
    pub(super) fn toeplitz(&self) -> Result<ToeplitzSolver<'_, T>> {
        let obstacle = if MICROCONTROLLER {
            "a Toeplitz inversion on a microcontroller"
        } else if self.curves.hyperbolic {
            "a Toeplitz inversion along hyperbolas"
        } else if self.apexes() > 1 {
            "a Toeplitz inversion with several apexes"
        } else if !self.parameters.window.is_whole {
            "a Toeplitz inversion for curves that run far past the traces"
        } else {
            return Ok(ToeplitzSolver(self.frequency_domain(self.tables().max_lags)));
        };
        Err(explain!(Error::Unsupported(obstacle), "choose least squares, or a sparse inversion"))
    }

    /// The butterfly for one apex, from sample `split` of each row on. `row` gives a trace's
    /// greatest lag.
    ///
    /// If inlined, `split` is converted even for a plan that has none, which Valgrind reports.
    #[inline(never)]
    fn butterfly<'s>(
        &'s self,
        split: usize,
        design: Design,
        row: &'s dyn Fn(usize) -> [T; 2],
    ) -> ChebyshevButterfly<'s, T> {
        let problem =
            planner::problem(&self.curves, &self.parameters.window, split, self.traces(), row);
        ChebyshevButterfly { problem, shape: design.shape, simd: self.parameters.level }
    }

    /// How the butterfly finds τ and p in a real panel.
    fn layout(&self) -> TargetLayout {
        TargetLayout { strides: [1, self.samples(), 0], complex: false }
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
        plan.field("window", &self.parameters.window)
            .field("choice", &self.summation)
            .finish_non_exhaustive()
    }
}
