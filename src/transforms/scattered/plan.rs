//! The plan for scattered points, and its two transforms.

use core::fmt;

use super::ScatteredOptions;
use super::interpolation::{Convolution, Flow};
use super::meridians::Resampling;
use super::sorting::{Points, Site, Sorter};
use super::tables::{Recipe, Tables};
use crate::sphere::Sht;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// A plan for the values of real fields at any points, for f32 and f64 data alike.
///
/// Each call takes its own points: a colatitude from 0 to π, and any finite longitude, in radians.
/// There are as many as `colatitudes` holds, and they serve all `fields`, which lie one after another
/// in `coeffs` and `values`. `scratch` holds at least [`Scattered::scratch_bytes`], at any alignment
/// and with any contents.
///
/// Threads may share a plan, each with its own scratch.
pub struct Scattered<'a> {
    recipe: Recipe,
    tables: Memory<'a>,
    sht: Sht<'a>,
}

/// What a field passes through between its coefficients and the fine mesh.
struct Stages<'s, T> {
    coeffs: &'s mut [Complex<T>],
    coarse: &'s mut [T],
    work: [&'s mut [T]; 2],
    sht_scratch: &'s mut [u8],
}

impl<'a> Scattered<'a> {
    /// The bytes that [`Scattered::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, or this is a microcontroller.
    pub fn plan_bytes(options: &ScatteredOptions) -> Result<usize> {
        let (recipe, sht) = Recipe::new(options)?;
        (recipe.size().unaligned() + Sht::plan_bytes(&sht)?).get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`Scattered::plan_bytes`], or if `memory` is too short.
    pub fn new_in(options: &ScatteredOptions, memory: &'a mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        let (recipe, sht) = Recipe::new(options)?;
        let (own, rest) = memory.split_at_mut(recipe.size().unaligned().get()?);
        let sht = Sht::new_in(&sht, rest)?;
        let tables = Memory::fill_in(own, recipe.size(), |bytes| recipe.fill(bytes))?;
        Ok(Self { recipe, tables, sht })
    }

    /// Makes a plan on the heap.
    ///
    /// # Errors
    /// As [`Scattered::plan_bytes`], or if memory runs out.
    #[cfg(feature = "std")]
    pub fn new(options: &ScatteredOptions) -> Result<Self> {
        let (recipe, sht) = Recipe::new(options)?;
        let sht = Sht::new(&sht)?;
        let tables = Memory::fill_new(recipe.size(), |bytes| recipe.fill(bytes))?;
        Ok(Self { recipe, tables, sht })
    }

    /// The coefficients in one field.
    pub fn coefficient_count(&self) -> usize {
        self.recipe.truncation.count
    }

    /// The scratch that either transform needs, in either precision, for any number of fields and
    /// points.
    ///
    /// # Errors
    /// If that would not fit the address space.
    pub fn scratch_bytes(&self) -> Result<usize> {
        let Recipe { truncation, coarse, fine, .. } = self.recipe;
        let stages = Size::of::<Complex<f64>>(truncation.count)
            + Size::of::<f64>(coarse.size())
            + Size::of::<f64>(self.work_len::<f64>(0))
            + Size::of::<f64>(self.work_len::<f64>(1))
            + self.sht.scratch_bytes(1)?;
        let sorting = Size::of::<u32>(Sorter::tiles(fine)) + Size::of::<Site>(self.batch_len());
        (Size::of::<f64>(fine.size()) + stages.max(sorting)).unaligned().get()
    }

    /// Evaluates each field at the points. Imaginary parts at m = 0 are ignored.
    ///
    /// # Errors
    /// If a buffer is too short, or a point is out of range.
    #[inline(never)]
    pub fn synthesis<T: Real>(
        &self,
        fields: usize,
        coeffs: &[Complex<T>],
        colatitudes: &[f64],
        longitudes: &[f64],
        values: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let points = Points::new(colatitudes, longitudes)?;
        let used =
            self.check_buffers(fields, points, [coeffs.len(), values.len(), scratch.len()])?;
        if points.len() == 0 {
            return Ok(());
        }
        let tables = self.recipe.read::<T>(self.tables.bytes());
        let (mesh, scratch) = self.fine_mesh(scratch)?;
        let fields = coeffs[..used].chunks(self.coefficient_count());
        for (coeffs, values) in fields.zip(values.chunks_mut(points.len())) {
            self.onto_mesh(&tables, coeffs, mesh, self.stages(scratch))?;
            let (mut sorter, len) = (self.sorter(&tables, scratch), self.batch_len());
            for (points, values) in points.batches(len).zip(values.chunks_mut(len)) {
                self.convolve(&tables, sorter.sort(points), Flow::Interpolate { mesh, values });
            }
        }
        Ok(())
    }

    /// The sums a_lm = Σ f conj(Y_lm) over the points. This is the adjoint of
    /// [`Scattered::synthesis`] to rounding, whatever the tolerance, in the inner product of
    /// [`Sht::adjoint_synthesis`].
    ///
    /// # Errors
    /// If a buffer is too short, or a point is out of range.
    #[inline(never)]
    pub fn adjoint_synthesis<T: Real>(
        &self,
        fields: usize,
        values: &[T],
        colatitudes: &[f64],
        longitudes: &[f64],
        coeffs: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let points = Points::new(colatitudes, longitudes)?;
        let used =
            self.check_buffers(fields, points, [coeffs.len(), values.len(), scratch.len()])?;
        let tables = self.recipe.read::<T>(self.tables.bytes());
        let (mesh, scratch) = self.fine_mesh(scratch)?;
        for (field, coeffs) in coeffs[..used].chunks_mut(self.coefficient_count()).enumerate() {
            mesh.fill(T::zero());
            let values = &values[field * points.len()..];
            let (mut sorter, len) = (self.sorter(&tables, scratch), self.batch_len());
            for (points, values) in points.batches(len).zip(values.chunks(len)) {
                self.convolve(&tables, sorter.sort(points), Flow::Spread { values, mesh });
            }
            self.onto_coefficients(&tables, mesh, coeffs, self.stages(scratch))?;
        }
        Ok(())
    }

    fn onto_mesh<T: Real>(
        &self,
        tables: &Tables<T>,
        coeffs: &[Complex<T>],
        mesh: &mut [T],
        stages: Stages<T>,
    ) -> Result<()> {
        stages.coeffs.copy_from_slice(coeffs);
        self.scale_orders(tables, stages.coeffs);
        self.sht.synthesis(1, stages.coeffs, stages.coarse, stages.sht_scratch)?;
        let (level, [short, long]) = (self.sht.simd(), stages.work);
        level.run(Resampling {
            from: tables.coarse,
            to: tables.fine,
            factors: tables.circle_factors,
            conjugated: false,
            source: stages.coarse,
            target: mesh,
            work: [short, long],
            level,
        });
        for row in mesh.chunks_exact_mut(self.recipe.fine.stride) {
            let (ring, copies) = row.split_at_mut(self.recipe.fine.columns);
            copies.copy_from_slice(&ring[..copies.len()]);
        }
        Ok(())
    }

    /// The transpose of [`Self::onto_mesh`].
    fn onto_coefficients<T: Real>(
        &self,
        tables: &Tables<T>,
        mesh: &mut [T],
        coeffs: &mut [Complex<T>],
        stages: Stages<T>,
    ) -> Result<()> {
        for row in mesh.chunks_exact_mut(self.recipe.fine.stride) {
            let (ring, copies) = row.split_at_mut(self.recipe.fine.columns);
            ring.iter_mut().zip(copies).for_each(|(cell, copy)| *cell += *copy);
        }
        let (level, [short, long]) = (self.sht.simd(), stages.work);
        level.run(Resampling {
            from: tables.fine,
            to: tables.coarse,
            factors: tables.circle_factors,
            conjugated: true,
            source: mesh,
            target: stages.coarse,
            work: [long, short],
            level,
        });
        self.sht.adjoint_synthesis(1, stages.coarse, coeffs, stages.sht_scratch)?;
        self.scale_orders(tables, coeffs);
        Ok(())
    }

    /// Undoes the kernel along the rings here, where that needs no FFT.
    fn scale_orders<T: Real>(&self, tables: &Tables<T>, coeffs: &mut [Complex<T>]) {
        for (m, &factor) in tables.order_factors.iter().enumerate() {
            coeffs[self.recipe.truncation.order(m)].iter_mut().for_each(|a| *a *= factor);
        }
    }

    fn convolve<T: Real>(&self, tables: &Tables<T>, sites: &[Site], flow: Flow<T>) {
        let (polynomials, stride) = (tables.polynomials, self.recipe.fine.stride);
        self.sht.simd().run(Convolution { polynomials, stride, sites, flow });
    }

    /// The points that are sorted together, in the room of the coarse mesh.
    fn batch_len(&self) -> usize {
        (self.sht.grid_len() / 4).clamp(1 << 12, 1 << 30)
    }

    /// The values that the FFT of the coarse mesh, 0, or the fine one, 1, works on.
    fn work_len<T: Real>(&self, mesh: usize) -> usize {
        self.recipe.ffts[mesh].work_len() * 2 * self.sht.simd().lanes::<T>()
    }

    /// Returns the number of coefficients in all `fields`.
    fn check_buffers(&self, fields: usize, points: Points, given: [usize; 3]) -> Result<usize> {
        let [coeffs, values, scratch] = given;
        require_len(
            "values",
            (Size::new(points.len()) * fields).get_for(&[("fields", &fields)])?,
            values,
        )?;
        require_len("scratch", self.scratch_bytes()?, scratch)?;
        self.recipe.truncation.require("coeffs", fields, coeffs)
    }

    /// Also returns the rest of `scratch`, in which the stages and the sorter take turns.
    fn fine_mesh<'s, T: Real>(&self, scratch: &'s mut [u8]) -> Result<(&'s mut [T], &'s mut [u8])> {
        let mut arena = Arena::new(scratch);
        Ok((arena.take(self.recipe.fine.size().get()?), arena.rest()))
    }

    fn stages<'s, T: Real>(&self, scratch: &'s mut [u8]) -> Stages<'s, T> {
        let mut arena = Arena::new(scratch);
        Stages {
            coeffs: arena.take(self.coefficient_count()),
            coarse: arena.take(self.sht.grid_len()),
            work: [0, 1].map(|mesh| arena.take(self.work_len::<T>(mesh))),
            sht_scratch: arena.rest(),
        }
    }

    fn sorter<'s, T>(&self, tables: &Tables<T>, scratch: &'s mut [u8]) -> Sorter<'s> {
        let (mesh, mut arena) = (self.recipe.fine, Arena::new(scratch));
        let tallies = arena.take(Sorter::tiles(mesh));
        Sorter::new(mesh, tables.kernel, tallies, arena.take(self.batch_len()))
    }
}

impl fmt::Debug for Scattered<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Scattered");
        plan.field("sht", &self.sht).field("mesh", &self.recipe.fine).finish_non_exhaustive()
    }
}
