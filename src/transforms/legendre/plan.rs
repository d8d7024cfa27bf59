//! The Legendre plan and its two transforms.

use core::fmt;

use super::cost::{Costs, PASS};
use super::differences::{self, Angles, Differences};
use super::engine::{self, Engine};
use super::image::Body;
use super::nodes::{NodeSink, NodeSource};
use super::polar_cap::{Outside, PolarCap};
use super::recurrence::Order;
use super::rings::{GROUP, Rings};
use super::stored::{Extent, StoredOrder};
use super::tables::Recipe;
use super::{Call, LegendreOptions};
use crate::butterfly::Summary;
use crate::structure::butterfly::stored::Stored;
use crate::structure::image;
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::support::workers::Workers;
use crate::transforms::method::check_heap_free;
use crate::{OpenOptions, PlanKind, Real, Result, SimdLevel};

/// A plan for the Legendre transform of one order, for f32 and f64 data alike.
///
/// It maps the real coefficients of λ_lm, for l from m to lmax, to values on the lmax + 1 Gauss
/// nodes, north first, and back. Buffers follow the rules of [`Sht`](crate::sphere::Sht).
pub struct Legendre<'a> {
    recipe: Recipe,
    tables: Memory<'a>,
    image: Option<Memory<'a>>,
    simd: SimdLevel,
}

impl<'a> Legendre<'a> {
    /// The bytes that [`Legendre::new_in`] needs.
    ///
    /// # Errors
    /// If an option is outside its documented range, the plan exceeds the memory budget, or the
    /// method is the butterfly, which is built on the heap.
    pub fn plan_bytes(options: &LegendreOptions) -> Result<usize> {
        heap_free_recipe(options)?.0.size().unaligned().get()
    }

    /// Makes a plan in the caller's `memory`, of any alignment, without allocating.
    ///
    /// # Errors
    /// As [`Legendre::plan_bytes`], or if `memory` is too short.
    pub fn new_in(options: &LegendreOptions, memory: &'a mut [u8]) -> Result<Self> {
        let (recipe, simd) = heap_free_recipe(options)?;
        let tables = Memory::fill_in(memory, recipe.size(), |bytes| recipe.fill(bytes))?;
        Ok(Self { recipe, tables, image: None, simd })
    }

    /// The bytes of memory that [`Legendre::from_image_in`] needs beside the `image`.
    ///
    /// # Errors
    /// If the image does not start as a Legendre plan does. The rest is checked when it is opened.
    pub fn image_plan_bytes(image: &[u8], options: &OpenOptions) -> Result<usize> {
        options.check()?;
        Body::recipe(image)?.size().unaligned().get()
    }

    /// Opens a saved plan without allocating. The `image`, aligned to 8 bytes, is used where it
    /// lies, and small tables are made in `memory`.
    ///
    /// # Errors
    /// If the image is truncated, damaged, from a newer version or of another kind, or if `memory`
    /// is too short.
    pub fn from_image_in(
        image: &'a [u8],
        options: &OpenOptions,
        memory: &'a mut [u8],
    ) -> Result<Self> {
        let (simd, image) = (options.check()?, image::open(image, PlanKind::Legendre)?);
        let recipe = Body::validate(image)?;
        let tables = Memory::fill_in(memory, recipe.size(), |bytes| recipe.fill(bytes))?;
        Ok(Self { recipe, tables, image: Some(Memory::Borrowed(image)), simd })
    }

    /// As [`Legendre::from_image_in`], with the small tables on the heap.
    #[cfg(feature = "std")]
    pub fn from_image(image: &'a [u8], options: &OpenOptions) -> Result<Self> {
        Self::from_memory(Memory::Borrowed(image::open(image, PlanKind::Legendre)?), options)
    }

    /// Validates and opens an image whose envelope is known to be sound.
    #[cfg(feature = "std")]
    pub(crate) fn from_memory(image: Memory<'a>, options: &OpenOptions) -> Result<Self> {
        let (simd, recipe) = (options.check()?, Body::validate(image.bytes())?);
        let tables = Memory::fill_new(recipe.size(), |bytes| recipe.fill(bytes))?;
        Ok(Self { recipe, tables, image: Some(image), simd })
    }

    /// The plan image, to save or to open again. A plan from [`Legendre::new_in`] has none.
    pub fn image(&self) -> Option<&[u8]> {
        self.image.as_ref().map(Memory::bytes)
    }

    /// The stored matrix's blocks, ranks and errors.
    pub fn summary(&self) -> Summary {
        let mut summary = Summary::default();
        if let Some(matrix) = self.matrix() {
            matrix.summarise(&mut summary);
        }
        summary
    }

    /// The highest degree.
    pub fn lmax(&self) -> usize {
        self.recipe.lmax
    }

    /// The order.
    pub fn m(&self) -> usize {
        self.recipe.m
    }

    /// The coefficients in one field: lmax - m + 1.
    pub fn coefficient_count(&self) -> usize {
        self.node_count() - self.m()
    }

    /// The values in one field: lmax + 1.
    pub fn node_count(&self) -> usize {
        self.recipe.nodes()
    }

    /// The bytes of the plan's tables and image.
    pub fn stored_bytes(&self) -> usize {
        self.tables.bytes().len() + self.image().map_or(0, <[u8]>::len)
    }

    /// The scratch that either transform needs for this many `fields`, in either precision.
    ///
    /// # Errors
    /// If that many fields would not fit the address space.
    pub fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.scratch_bytes_at(self.simd, fields)
    }

    /// [`Legendre::scratch_bytes`] on a processor that runs at `level`, which this one need not have.
    pub fn scratch_bytes_at(&self, level: SimdLevel, fields: usize) -> Result<usize> {
        Size::of::<f64>(Size::new(self.node_count()) * fields).get_for(&[("fields", &fields)])?;
        let size = match self.matrix() {
            _ if MICROCONTROLLER => Size::new(0),
            Some(matrix) => Extent::of(&matrix).scratch::<1>(level, fields.min(PASS)),
            None => {
                let (lmax, m, nodes) = (self.lmax(), self.m(), self.node_count());
                let recurrence = engine::recurrence_scratch::<1>(lmax, m, nodes);
                let panels = engine::panel_scratch::<1>(level, fields.min(PASS), lmax, m, nodes);
                if fields > 1 { recurrence.max(panels) } else { recurrence }
            }
        };
        size.unaligned().get()
    }

    /// For `plan emit`: the memory and the scratch that a microcontroller needs.
    #[doc(hidden)]
    pub fn microcontroller_bytes(&self) -> Result<[usize; 2]> {
        let tables = differences::table_size(0..Rings::pairs(self.node_count()));
        Ok([tables.unaligned().get()?, Size::new(0).unaligned().get()?])
    }

    /// Evaluates f_i = Σ_l a_l λ_lm(θ_i).
    #[inline(never)]
    pub fn synthesis<T: Real>(
        &self,
        fields: usize,
        coeffs: &[T],
        values: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check_buffers(fields, coeffs.len(), values.len(), scratch.len())?;
        let (count, nodes) = (self.coefficient_count(), self.node_count());
        let (coeffs, values) = (&coeffs[..fields * count], &mut values[..fields * nodes]);
        // The engine leaves the rings past the polar cut alone.
        values.fill(T::zero());
        if MICROCONTROLLER {
            overwrite_rings(&self.all_rings::<T>(), coeffs, values);
            return Ok(());
        }
        let (order, angles) = self.recipe.read(self.tables.bytes());
        let engine = self.engine(&order, fields.min(PASS));
        for (coeffs, values) in coeffs.chunks(PASS * count).zip(values.chunks_mut(PASS * nodes)) {
            let coeffs = |field: usize| coeffs[field * count..][..count].as_chunks().0;
            let call =
                Call { level: self.simd, fields: values.len() / nodes, upcoming: &[], scratch };
            engine.synthesis(call, coeffs, &mut NodeSink { nodes, values });
        }
        if let Some(cap) = self.polar_cap(&angles) {
            overwrite_rings(&cap, coeffs, values);
        }
        Ok(())
    }

    /// Finds a_l = 2π Σ_i w_i f_i λ_lm(θ_i), with the Gauss weights w. This inverts
    /// [`Legendre::synthesis`].
    #[inline(never)]
    pub fn analysis<T: Real>(
        &self,
        fields: usize,
        values: &[T],
        coeffs: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.check_buffers(fields, coeffs.len(), values.len(), scratch.len())?;
        let (count, nodes) = (self.coefficient_count(), self.node_count());
        let (coeffs, values) = (&mut coeffs[..fields * count], &values[..fields * nodes]);
        if MICROCONTROLLER {
            let rings = self.all_rings::<T>();
            coeffs.fill(T::zero());
            add_rings(&rings, rings.angles.weight, values, coeffs);
            return Ok(());
        }
        let (order, angles) = self.recipe.read(self.tables.bytes());
        let engine = self.engine(&order, fields.min(PASS));
        let (cap, weights) = (self.polar_cap(&angles), order.rings.weight);
        let mut outputs = coeffs.as_chunks_mut().0.chunks_exact_mut(count);
        for values in values.chunks(PASS * nodes) {
            let source = NodeSource { nodes, weights, values };
            let call =
                Call { level: self.simd, fields: values.len() / nodes, upcoming: &[], scratch };
            engine.analysis(call, &Outside::new(&source, cap.as_ref()), |_| {
                outputs.next().unwrap_or_default()
            });
        }
        if let Some(cap) = cap {
            add_rings(&cap, weights, values, coeffs);
        }
        Ok(())
    }

    fn check_buffers(
        &self,
        fields: usize,
        coeffs: usize,
        values: usize,
        scratch: usize,
    ) -> Result<()> {
        let scratch_bytes = self.scratch_bytes(fields)?;
        require_len("coeffs", self.coefficient_count() * fields, coeffs)?;
        require_len("values", self.node_count() * fields, values)?;
        require_len("scratch", scratch_bytes, scratch)
    }

    fn matrix(&self) -> Option<Stored<'_, f64>> {
        self.image().and_then(Body::matrix)
    }

    fn polar_cap<'r>(&self, angles: &Angles<'r, f64>) -> Option<PolarCap<'r>> {
        let Recipe { lmax, m, tolerance, groups, .. } = self.recipe;
        PolarCap::if_needed(lmax, m, tolerance, angles, groups * GROUP)
    }

    /// A microcontroller's only kernel, in the data's own precision.
    fn all_rings<T: Real>(&self) -> Differences<'_, T> {
        let Recipe { lmax, m, .. } = self.recipe;
        Differences { lmax, m, angles: self.recipe.read(self.tables.bytes()).1, end: usize::MAX }
    }

    fn engine<'o>(&'o self, order: &'o Order, fields: usize) -> Engine<'o> {
        let (m, cosine) = (self.m(), &order.rings.cosine[..self.recipe.groups * GROUP]);
        let (costs, shape) = (Costs { level: self.simd, parts: 2, fields }, order.shape());
        match self.matrix() {
            Some(matrix) => Engine::Stored(StoredOrder { m, matrix, cosine }),
            None if fields > 1 && costs.panels::<f64>(shape) < costs.recurrence(shape) => {
                Engine::Panels(order)
            }
            None => Engine::Recurrence(order),
        }
    }
}

impl fmt::Debug for Legendre<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Legendre");
        plan.field("recipe", &self.recipe).field("simd", &self.simd).finish_non_exhaustive()
    }
}

/// Synthesis of every field, on these `rings` alone.
fn overwrite_rings<R: Real, T: Real>(rings: &Differences<R>, coeffs: &[T], values: &mut [T]) {
    let nodes = rings.lmax + 1;
    for (field, coeffs) in coeffs.as_chunks().0.chunks(nodes - rings.m).enumerate() {
        rings.synthesis(field, coeffs, &mut NodeSink { nodes, values });
    }
}

/// Adds these `rings`' share to the analysis of every field.
fn add_rings<R: Real, T: Real>(
    rings: &Differences<R>,
    weights: &[R],
    values: &[T],
    coeffs: &mut [T],
) {
    let nodes = rings.lmax + 1;
    for (field, coeffs) in coeffs.as_chunks_mut().0.chunks_mut(nodes - rings.m).enumerate() {
        rings.analysis(field, &NodeSource { nodes, weights, values }, coeffs);
    }
}

fn heap_free_recipe(options: &LegendreOptions) -> Result<(Recipe, SimdLevel)> {
    let recipe = Recipe::new(options, false)?;
    Workers::check(options.threads)?;
    check_heap_free(options.method, recipe.size(), options.memory_budget)?;
    Ok((recipe, SimdLevel::resolve(options.simd)?))
}
