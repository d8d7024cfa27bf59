//! [`Butterfly`]: a stored operator with its image, applied to vectors in the caller's order.

use core::fmt;
use core::marker::PhantomData;
use core::panic::AssertUnwindSafe;

use num_traits::Zero;

use super::records::Header;
use super::{Stored, Summary};
use crate::kernels::block::{self, Interleaving};
use crate::structure::image::{self, Arrays, Format, PlanKind};
use crate::structure::operator::Operator;
use crate::support::arena::Arena;
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::support::target::MICROCONTROLLER;
use crate::support::workers::Workers;
use crate::{Result, Scalar, ScalarType, SimdLevel};

/// The most vectors that share one reading of the entries. This bounds the scratch.
const MAX_FIELDS_PER_PASS: usize = 64;

/// A matrix stored as dense, low-rank and butterfly blocks, with entries of type `T`. [`Operator`]
/// applies it and its adjoint.
///
/// It is a plan image, on the heap or borrowed, and never changes, so threads may share it.
pub struct Butterfly<'a, T> {
    image: Memory<'a>,
    shape: (usize, usize),
    simd: SimdLevel,
    /// They keep nothing from one product to the next.
    workers: AssertUnwindSafe<Workers>,
    entries: PhantomData<T>,
}

/// Which of A, Aᵀ and A* is applied.
#[derive(Clone, Copy, PartialEq)]
enum Transposition {
    Plain,
    Transpose,
    Adjoint,
}

/// The type of entries in a butterfly's `image`, judged from its header.
pub(crate) fn scalar_type(image: &[u8]) -> Result<ScalarType> {
    ScalarType::from_code(u32::from_le(image::peek::<Header>(image, PlanKind::Butterfly)?.scalar))
}

impl<T: Scalar> Format for Butterfly<'_, T> {
    const KIND: PlanKind = PlanKind::Butterfly;

    fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
        Stored::<T>::read(arrays).map(drop)
    }
}

impl<'a, T: Scalar> Butterfly<'a, T> {
    /// Uses an `image`, aligned to 8 bytes, where it lies. Bytes after its end are ignored.
    /// A big-endian processor converts it on the heap.
    ///
    /// # Errors
    /// If the image is truncated, damaged, from a newer version, or of another kind or type.
    pub fn from_image(image: &'a [u8]) -> Result<Self> {
        Self::from_memory(image::borrow::<Self>(image)?)
    }

    /// Validates an image whose envelope is known to be sound.
    pub(crate) fn from_memory(image: Memory<'a>) -> Result<Self> {
        let mut body = image::body(image.bytes());
        let stored = Stored::<T>::read(&mut body)?;
        stored.validate()?;
        body.finish()?;
        let shape = (stored.rows(), stored.cols());
        let workers = AssertUnwindSafe(Workers::caller_only(1)?);
        Ok(Self { image, shape, simd: SimdLevel::best(), workers, entries: PhantomData })
    }

    /// Makes the products use this instruction set, in place of the best one.
    ///
    /// # Errors
    /// If the processor lacks it.
    pub fn with_simd(self, level: SimdLevel) -> Result<Self> {
        Ok(Self { simd: SimdLevel::resolve(Some(level))?, ..self })
    }

    /// Makes the products use so many `threads`, the caller's included, which changes no bit of a
    /// result. A plan that was built has those of its options, and one that was opened has one.
    /// [`Operator::scratch_bytes`] depends on them.
    ///
    /// # Errors
    /// If `threads` is not from 1 to 1024, or the system refuses them.
    #[cfg(feature = "std")]
    pub fn with_threads(self, threads: usize) -> Result<Self> {
        Ok(self.with_workers(Workers::start(threads)?))
    }

    /// Gives the products these `workers`.
    #[cfg(feature = "std")]
    pub(crate) fn with_workers(self, workers: Workers) -> Self {
        Self { workers: AssertUnwindSafe(workers), ..self }
    }

    /// Records the error of a plan just built, which can be measured only once it has an image.
    #[cfg(feature = "std")]
    pub(crate) fn with_measurement(mut self, error: f64, all_entries: bool) -> Result<Self> {
        let header = Header { measured_error: error, ..*self.stored()?.header };
        image::record_measurement(&mut self.image, header, all_entries);
        Ok(self)
    }

    /// The plan image, to save or to pass to [`Self::from_image`].
    pub fn image(&self) -> &[u8] {
        self.image.saved()
    }

    /// The image in this processor's byte order.
    pub(crate) fn native_image(&self) -> &[u8] {
        self.image.bytes()
    }

    /// The bytes of the image.
    pub fn stored_bytes(&self) -> usize {
        self.image().len()
    }

    /// The numbers of blocks and entries, the largest rank, and the errors.
    pub fn summary(&self) -> Summary {
        let measured_on_all_entries = image::is_measured_on_all_entries(self.image());
        let mut summary = Summary { measured_on_all_entries, ..Summary::default() };
        if let Ok(stored) = self.stored() {
            stored.summarise(&mut summary);
        }
        summary
    }

    /// [`Operator::scratch_bytes`] for so many `fields` on a processor that runs at `level`, which
    /// this one need not have.
    ///
    /// # Errors
    /// If the fields or the scratch would not fit the address space.
    pub fn scratch_bytes_at(&self, level: SimdLevel, fields: usize) -> Result<usize> {
        let (rows, cols) = self.shape;
        Size::of::<T>(Size::new(rows.max(cols)) * fields).get()?;
        let Interleaving { width, chunks } = match MICROCONTROLLER {
            true => Interleaving { width: 1, chunks: fields.min(1) },
            false => Interleaving::new::<T>(level, fields.min(MAX_FIELDS_PER_PASS)),
        };
        let slots = |count: Size| Size::of::<T>(count * width);
        let vectors = slots(Size::new(rows) * chunks) + slots(Size::new(cols) * chunks);
        let stored = self.stored()?;
        let threads = self.workers.count();
        let buffers =
            slots(stored.buffer_slots().into()) * if chunks < threads { 1 } else { threads };
        (vectors + buffers + stored.panel_size(level) * threads).unaligned().get()
    }

    /// Sets y = Aᵀ x, without conjugation. `x` holds `fields` × rows values, and `y` gets `fields`
    /// × columns. `scratch` holds [`Operator::scratch_bytes`].
    ///
    /// # Errors
    /// If a buffer is too short.
    pub fn apply_transpose(
        &self,
        fields: usize,
        x: &[T],
        y: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.product(Transposition::Transpose, fields, x, y, scratch)
    }

    pub(crate) fn stored(&self) -> Result<Stored<'_, T>> {
        Stored::read(&mut image::body(self.native_image()))
    }

    #[inline(never)]
    fn product(
        &self,
        transposition: Transposition,
        fields: usize,
        x: &[T],
        y: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let stored = self.stored()?;
        let transposed = transposition != Transposition::Plain;
        let mut input = VectorLayout {
            len: stored.cols(),
            order: stored.col_order,
            conjugate: transposition == Transposition::Adjoint,
        };
        let mut output = VectorLayout {
            len: stored.rows(),
            order: stored.row_order,
            conjugate: transposition == Transposition::Adjoint,
        };
        if transposed {
            core::mem::swap(&mut input, &mut output);
        }
        require_len("x", (Size::new(input.len) * fields).get()?, x.len())?;
        require_len("y", (Size::new(output.len) * fields).get()?, y.len())?;
        require_len("scratch", self.scratch_bytes(fields)?, scratch.len())?;
        if MICROCONTROLLER {
            let done = stored.multiply_each((transposed, input.conjugate), fields, (x, y), scratch);
            return image::require_valid(done.is_some(), "a record that changed after opening");
        }

        for first in (0..fields).step_by(MAX_FIELDS_PER_PASS) {
            let count = MAX_FIELDS_PER_PASS.min(fields - first);
            let interleaving = Interleaving::new::<T>(self.simd, count);
            let slot = interleaving.width * T::PARTS;
            let mut arena = Arena::new(scratch);
            let inputs = arena.take(interleaving.chunks * input.len * slot);
            let outputs = arena.take(interleaving.chunks * output.len * slot);
            input.interleave(
                &x[first * input.len..][..count * input.len],
                interleaving.width,
                inputs,
            );
            let level = self.simd;
            let queue = &mut Default::default();
            let scratch = arena.rest();
            let product = block::Product {
                level,
                transposed,
                interleaving,
                input: inputs,
                output: outputs,
                queue,
                scratch,
            };
            match self.workers.count() {
                #[cfg(feature = "std")]
                2.. => stored.multiply_on(&self.workers, product),
                _ => stored.multiply(product, 1),
            }
            output.separate(
                outputs,
                interleaving.width,
                &mut y[first * output.len..][..count * output.len],
            );
        }
        Ok(())
    }
}

impl<T: Scalar> Operator<T> for Butterfly<'_, T> {
    fn shape(&self) -> (usize, usize) {
        self.shape
    }

    fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.scratch_bytes_at(self.simd, fields)
    }

    fn apply(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.product(Transposition::Plain, fields, x, y, scratch)
    }

    fn apply_adjoint(&self, fields: usize, x: &[T], y: &mut [T], scratch: &mut [u8]) -> Result<()> {
        self.product(Transposition::Adjoint, fields, x, y, scratch)
    }
}

impl<T: Scalar> fmt::Debug for Butterfly<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("Butterfly");
        plan.field("shape", &self.shape).field("summary", &self.summary()).finish_non_exhaustive()
    }
}

/// How the caller's vectors on one side of a product map to interleaved slots.
struct VectorLayout<'a> {
    /// The elements of each vector.
    len: usize,
    /// The caller's index of each stored element; empty if they are the same.
    order: &'a [u32],
    /// Whether values are conjugated on the way, since A* x is found as conj(Aᵀ conj(x)).
    conjugate: bool,
}

impl VectorLayout<'_> {
    fn callers_index(&self, stored: usize) -> usize {
        self.order.get(stored).map_or(stored, |&index| index as usize)
    }

    /// Copies the caller's `vectors` to `slots`, in chunks of `width` vectors. The last chunk is
    /// padded with zeros.
    fn interleave<T: Scalar>(&self, vectors: &[T], width: usize, slots: &mut [T::Real]) {
        let slot = width * T::PARTS;
        let len = self.len.max(1);
        slots.fill(T::Real::zero());
        for (vectors, chunk) in vectors.chunks(width * len).zip(slots.chunks_exact_mut(slot * len))
        {
            for (index, slot) in chunk.chunks_exact_mut(slot).enumerate() {
                for (lane, &value) in
                    vectors[self.callers_index(index)..].iter().step_by(len).enumerate()
                {
                    slot[lane] = value.re();
                    if T::PARTS == 2 {
                        slot[width + lane] = if self.conjugate { -value.im() } else { value.im() };
                    }
                }
            }
        }
    }

    /// The inverse of [`Self::interleave`].
    fn separate<T: Scalar>(&self, slots: &[T::Real], width: usize, vectors: &mut [T]) {
        // Without a heap, opening cannot check that an ordering leaves no element out.
        if !self.order.is_empty() {
            vectors.fill(T::zero());
        }
        let slot = width * T::PARTS;
        let len = self.len.max(1);
        for (vectors, chunk) in vectors.chunks_mut(width * len).zip(slots.chunks_exact(slot * len))
        {
            for (index, slot) in chunk.chunks_exact(slot).enumerate() {
                for (lane, value) in
                    vectors[self.callers_index(index)..].iter_mut().step_by(len).enumerate()
                {
                    let found = T::from_parts(slot[lane], slot[(T::PARTS - 1) * width + lane]);
                    *value = if self.conjugate { found.conj() } else { found };
                }
            }
        }
    }
}
