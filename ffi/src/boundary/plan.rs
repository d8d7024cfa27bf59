//! The life of a plan behind an opaque pointer, on the heap or in the caller's memory.

use core::any::type_name;
use core::ffi::c_void;
use core::ops::Range;

use super::buffer::{Name, Out, buffer};
use super::call::{Access, Call, check_pointer};
use super::modes::Modes;
use super::options::Options;
use crate::refusal::{Checked, refusal, require};
use crate::status::{SWT_ERROR_SIZE_OVERFLOW, SWT_ERROR_WRONG_PLAN};

/// An opaque C type, and the core's plan that it stands for.
pub(crate) trait Family {
    type Plan;

    /// Unique to the family. Fortran's `c_ptr` is untyped, so no compiler checks this there.
    const TAG: [u8; 4];

    /// The plan's image, if it has one.
    fn image(_: &Self::Plan) -> Option<&[u8]> {
        None
    }
}

/// A family whose plans follow from their options alone. Callbacks run under the `host` modes.
pub(crate) trait Plan: Family {
    type Options: Options;

    /// The bytes of the plan's tables, without its handle.
    fn bytes(options: &<Self::Options as Options>::Rust) -> Checked<usize>;

    /// Builds the plan in `memory`. It is never dropped, so it must own nothing.
    fn new_in(
        options: &<Self::Options as Options>::Rust,
        memory: &'static mut [u8],
        host: Modes,
    ) -> Checked<Self::Plan>;

    #[cfg(feature = "std")]
    fn new(options: &<Self::Options as Options>::Rust, host: Modes) -> Checked<Self::Plan>;
}

/// What a plan pointer really points to.
#[repr(C)]
struct Handle<F: Family> {
    tag: [u8; 4],
    /// The caller's memory that holds this handle and the tables; `None` on the heap.
    borrowed: Option<Range<usize>>,
    plan: F::Plan,
}

impl<F: Family> Handle<F> {
    /// The bytes that hold an aligned handle in memory that may start at any address.
    const fn room() -> usize {
        size_of::<Self>() + align_of::<Self>() - 1
    }

    /// The handle behind a C `pointer`, if that carries this family's tag.
    fn recognise(pointer: *const F) -> Checked<*const Self> {
        let handle = pointer.cast::<Self>();
        check_pointer(Name::PLAN, handle)?;
        // SAFETY: the plan is of some family, and the handles of all start with their tag.
        let tag = unsafe { handle.cast::<[u8; 4]>().read() };
        require!(
            tag == F::TAG,
            SWT_ERROR_WRONG_PLAN,
            "`plan` is of another family, or is no plan: the call takes a `{}`",
            type_name::<F>().rsplit(':').next().unwrap_or_default()
        )?;
        Ok(handle)
    }
}

/// The caller's memory that a plan needs whose tables take `tables` bytes.
pub(crate) fn memory_bytes<F: Family>(tables: usize) -> Checked<usize> {
    tables.checked_add(Handle::<F>::room()).ok_or_else(|| {
        refusal!(SWT_ERROR_SIZE_OVERFLOW, "tables of {tables} bytes do not fit the address space")
    })
}

/// Whether the sizes that `swallowtail plan emit` writes have room for this family's handle.
pub(crate) const fn fits_emitted_memory<F: Family>() -> bool {
    use swallowtail::{HANDLE_BYTES, MICROCONTROLLER, MICROCONTROLLER_HANDLE_BYTES};
    Handle::<F>::room() <= if MICROCONTROLLER { MICROCONTROLLER_HANDLE_BYTES } else { HANDLE_BYTES }
}

impl Call {
    /// The plan behind `pointer`. No buffer that the call writes may overlap it.
    pub fn plan<'a, F: Family + 'a>(&mut self, pointer: *const F) -> Checked<&'a F::Plan> {
        let pointer = Handle::recognise(pointer)?;
        // SAFETY: a live handle of this family, by the contract of `enter` and by its tag.
        let handle = unsafe { &*pointer };
        let own = pointer.addr()..pointer.addr() + size_of::<Handle<F>>();
        self.claim_addresses(Name::PLAN, handle.borrowed.clone().unwrap_or(own), Access::Read)?;
        if let Some(image) = F::image(&handle.plan) {
            let (image, len) = (image.as_ptr(), image.len());
            self.claim(buffer!(image, len), len, Access::Read)?;
        }
        Ok(&handle.plan)
    }

    /// Answers how much memory [`Self::init_plan`] needs.
    pub fn plan_bytes<F: Plan>(
        &mut self,
        options: *const F::Options,
        bytes: *mut usize,
    ) -> Checked<()> {
        let options = self.options(options)?;
        self.answer(bytes, memory_bytes::<F>(F::bytes(&options)?)?)
    }

    /// Builds a plan in `memory`, which the C caller promises to keep for as long as the plan.
    pub fn init_plan<F: Plan>(
        &mut self,
        options: *const F::Options,
        memory: *mut c_void,
        bytes: usize,
        result: *mut *mut F,
    ) -> Checked<()> {
        let options = self.options(options)?;
        let tables = F::bytes(&options)?;
        let host = self.host();
        self.place_plan(buffer!(memory, bytes), tables, result, |tables| {
            F::new_in(&options, tables, host)
        })
    }

    /// Hands the C caller the plan that `build` makes with `tables` bytes of the caller's `memory`.
    /// The plan is never dropped, so it must own nothing.
    pub fn place_plan<F: Family>(
        &mut self,
        memory: Out<c_void>,
        tables: usize,
        result: *mut *mut F,
        build: impl FnOnce(&'static mut [u8]) -> Checked<F::Plan>,
    ) -> Checked<()> {
        let result = self.result(result)?;
        let memory = self.output(memory, memory_bytes::<F>(tables)?)?;
        let start = memory.as_ptr().addr();
        let borrowed = Some(start..start + memory.len());

        let (room, tables) = memory.split_at_mut(Handle::<F>::room());
        let plan = build(tables)?;
        let padding = start.wrapping_neg() % align_of::<Handle<F>>();
        let handle = room[padding..].as_mut_ptr().cast::<Handle<F>>();
        // SAFETY: `room` holds a handle after the padding that aligns it.
        unsafe { handle.write(Handle { tag: F::TAG, borrowed, plan }) };
        result.write(handle.cast());
        Ok(())
    }
}

#[cfg(feature = "std")]
impl Call {
    /// Builds a plan on the heap.
    pub fn create_plan<F: Plan>(
        &mut self,
        options: *const F::Options,
        result: *mut *mut F,
    ) -> Checked<()> {
        let options = self.options(options)?;
        let host = self.host();
        self.adopt_plan(result, || F::new(&options, host))
    }

    /// Hands the C caller the plan that `build` makes, on the heap.
    pub fn adopt_plan<F: Family>(
        &mut self,
        result: *mut *mut F,
        build: impl FnOnce() -> Checked<F::Plan>,
    ) -> Checked<()> {
        let result = self.result(result)?;
        let plan = build()?;
        // `Box::new` would abort the host when memory runs out.
        let layout = core::alloc::Layout::new::<Handle<F>>();
        // SAFETY: a handle is never of size zero.
        let handle = unsafe { std::alloc::alloc(layout) }.cast::<Handle<F>>();
        if handle.is_null() {
            return Err(crate::refusal::out_of_memory(layout.size()));
        }
        // SAFETY: just allocated for this type.
        unsafe { handle.write(Handle { tag: F::TAG, borrowed: None, plan }) };
        result.write(handle.cast());
        Ok(())
    }

    /// Frees a plan on the heap; null and plans in the caller's memory are left alone.
    pub fn destroy_plan<F: Family>(&mut self, pointer: *mut F) -> Checked<()> {
        if pointer.is_null() {
            return Ok(());
        }
        let handle = Handle::recognise(pointer)?.cast_mut();
        // SAFETY: the handle is alive. Unless borrowed, it was allocated as `Box` does it.
        unsafe {
            if (*handle).borrowed.is_none() {
                drop(std::boxed::Box::from_raw(handle));
            }
        }
        Ok(())
    }
}
