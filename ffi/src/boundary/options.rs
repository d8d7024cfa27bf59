//! Options structs that record their size, so that a program and a library of different versions
//! agree on the fields that both know.

use core::{ptr, slice};

use super::buffer::{Buffer, Name, Out};
use super::call::{Access, Call, check_pointer, total};
use crate::refusal::{Checked, require};
use crate::status::{SWT_ERROR_OPTIONS_SIZE, SWT_ERROR_UNKNOWN_OPTION};

/// Past this, a recorded size is taken for uninitialised memory.
const LARGEST_SIZE: usize = 4096;

/// A C options struct. New fields go at its end, and zero must be their default, since that is
/// what an older library writes into them.
///
/// # Safety
///
/// The type is `repr(C)` without padding, starts with its size as a `usize`, and every bit pattern
/// is one of its values.
pub(crate) unsafe trait Options: Copy {
    /// The options in the core's form, or `Self` where they are translated later.
    type Rust;

    /// What the `_init` function writes.
    fn defaults() -> Self;
    /// Checks the constants and the reserved members, and gives the core's options.
    fn translate(self) -> Checked<Self::Rust>;

    /// Adds the arrays that the options point to. They last only as long as the call.
    fn borrow_arrays(&self, _: &mut Call, _: &mut Self::Rust) -> Checked<()> {
        Ok(())
    }
}

/// `None` for an option left at zero.
pub(crate) fn nonzero<T: Default + PartialEq>(value: T) -> Option<T> {
    (value != T::default()).then_some(value)
}

impl Call {
    /// Fills the caller's `size` bytes: the size itself, the defaults, then zeros.
    pub fn init_options<O: Options>(&mut self, options: *mut O, size: usize) -> Checked<()> {
        let buffer = Buffer::one(Name::OPTIONS, options);
        self.answer_sized_array(buffer, size, 1, [O::defaults()].into_iter())?;
        // SAFETY: just written, and the size is the first field.
        unsafe { options.cast::<usize>().write(size) };
        Ok(())
    }

    /// Writes a struct that has `size` bytes in the caller's version: the fields that both versions
    /// know, then zeros.
    pub fn answer_sized<T: Copy>(&mut self, pointer: *mut T, size: usize, value: T) -> Checked<()> {
        let buffer = Buffer::one(Name::RESULT, pointer);
        self.answer_sized_array(buffer, size, 1, [value].into_iter())
    }

    /// As [`Self::answer_sized`], for the first `needed` structs of a `buffer`.
    pub fn answer_sized_array<T: Copy>(
        &mut self,
        buffer: Out<T>,
        size: usize,
        needed: usize,
        values: impl Iterator<Item = T>,
    ) -> Checked<()> {
        self.claim_sized(buffer, size, needed)?;
        let bytes = buffer.pointer.cast::<u8>();
        for (i, value) in values.take(needed).enumerate() {
            // SAFETY: the caller vouches for its structs of `size` bytes, and `i` is within them.
            unsafe { write_sized(bytes.add(i * size), size, value) };
        }
        Ok(())
    }

    /// As [`Self::answer_sized`], for a value that comes only after other results are written.
    #[cfg(feature = "waves")]
    pub fn answer_sized_later<T: Copy>(
        &mut self,
        pointer: *mut T,
        size: usize,
    ) -> Checked<impl FnOnce(T) + use<T>> {
        self.claim_sized(Buffer::one(Name::RESULT, pointer), size, 1)?;
        // SAFETY: the caller vouches for `size` bytes, which the claim makes exclusive.
        Ok(move |value| unsafe { write_sized(pointer.cast(), size, value) })
    }

    /// Claims, to write them, the first `needed` structs of a `buffer`, of `size` bytes each.
    fn claim_sized<T>(&mut self, buffer: Out<T>, size: usize, needed: usize) -> Checked<()> {
        check_pointer(buffer.name, buffer.pointer)?;
        check_size::<T>("size", size)?;
        let bytes = Buffer { len: buffer.len.saturating_mul(size), ..buffer.cast::<u8>() };
        self.claim(bytes, total(needed, size)?, Access::Write)
    }

    /// Reads the caller's options. Fields that an older program lacks take their defaults; fields
    /// of a newer one must be unset.
    pub fn options<O: Options>(&mut self, options: *const O) -> Checked<O::Rust> {
        check_pointer(Name::OPTIONS, options)?;
        // SAFETY: every version of the struct starts with its size.
        let size = unsafe { options.cast::<usize>().read() };
        check_size::<O>("struct_size", size)?;
        let buffer = Buffer { name: Name::OPTIONS, pointer: options.cast::<u8>(), len: size };
        self.claim(buffer, size, Access::Read)?;
        // SAFETY: the struct is as long as it records.
        let bytes = unsafe { slice::from_raw_parts(options.cast::<u8>(), size) };
        let (known, unknown) = bytes.split_at(size.min(size_of::<O>()));
        require!(
            unknown.iter().all(|&byte| byte == 0),
            SWT_ERROR_UNKNOWN_OPTION,
            "an option past the first {} bytes of the struct is set, which this version does not \
             have: leave it 0, or link a newer library",
            size_of::<O>()
        )?;

        let merged = if known.len() == size_of::<O>() {
            // SAFETY: the struct is whole and aligned. Firmware reads it far faster than it copies
            // bytes.
            unsafe { options.read() }
        } else {
            let mut merged = O::defaults();
            let start = ptr::from_mut(&mut merged).cast::<u8>();
            // SAFETY: `known` is shorter than an `O`, and any bytes make one.
            unsafe { start.copy_from(known.as_ptr(), known.len()) };
            merged
        };
        let mut translated = merged.translate()?;
        merged.borrow_arrays(self, &mut translated)?;
        Ok(translated)
    }
}

/// Writes as much of `value` as fits in `size` bytes, then zeros. `place` must be valid for them.
unsafe fn write_sized<T: Copy>(place: *mut u8, size: usize, value: T) {
    // SAFETY: neither passes `size`.
    unsafe {
        place.write_bytes(0, size);
        place.copy_from(ptr::from_ref(&value).cast(), size.min(size_of::<T>()));
    }
}

/// Refuses a `size` that no version of the struct can have, such as that from `sizeof &options`.
#[inline(always)]
fn check_size<O>(name: &str, size: usize) -> Checked<()> {
    let plausible = (size_of::<usize>() + 1..=LARGEST_SIZE).contains(&size);
    require!(
        plausible && size.is_multiple_of(align_of::<O>()),
        SWT_ERROR_OPTIONS_SIZE,
        "`{name}` is {size}, but the struct has {} bytes in this version: pass its `sizeof`, and \
         start options with their `_init` function",
        size_of::<O>()
    )
}
