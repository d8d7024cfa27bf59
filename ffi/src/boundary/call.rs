//! Turning the caller's pointers into references.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::slice;

use swallowtail::{Operator, Scalar};

use super::buffer::{Buffer, Buffers, In, Name, Out};
use super::modes::{Modes, with_default_modes};
use super::panics;
use crate::refusal::{Checked, Refusal, refusal, require};
use crate::status::{
    SWT_ERROR_BUFFER_TOO_SHORT, SWT_ERROR_INTERNAL, SWT_ERROR_MISALIGNED, SWT_ERROR_NULL_POINTER,
    SWT_ERROR_OVERLAP, SWT_ERROR_SIZE_OVERFLOW, SWT_OK, swt_status,
};

/// The type of a C buffer's elements, and its counterpart `Rust` in the core.
///
/// # Safety
///
/// `Rust` has the layout of `Self`, and every bit pattern is one of its values.
pub(crate) unsafe trait Element {
    type Rust;
}

// SAFETY: a number is its own Rust type.
unsafe impl Element for f32 {
    type Rust = Self;
}

// SAFETY: a number is its own Rust type.
unsafe impl Element for f64 {
    type Rust = Self;
}

// SAFETY: a number is its own Rust type.
unsafe impl Element for usize {
    type Rust = Self;
}

// SAFETY: a number is its own Rust type.
unsafe impl Element for u32 {
    type Rust = Self;
}

// SAFETY: the length of a `void` buffer counts bytes, and `c_void` is laid out as one.
unsafe impl Element for c_void {
    type Rust = u8;
}

/// A transform's input, output and scratch, once they are checked.
type Slices<'a, I, O> = (&'a [I], &'a mut [O], &'a mut [u8]);

/// Runs the body of an exported function and gives its status.
///
/// # Safety
///
/// Every pointer that `body` hands to its [`Call`] keeps the crate's contract, and `body` lets no
/// reference that it gets back outlive the call, unless the C caller has promised that it may.
pub(crate) unsafe fn enter(body: impl FnOnce(&mut Call) -> Checked<()>) -> swt_status {
    with_default_modes(|host| {
        let mut call = Call { claims: [const { MaybeUninit::uninit() }; _], count: 0, host };
        panics::contain(|| body(&mut call)).map_or_else(Refusal::status, |()| SWT_OK)
    })
}

/// `count` times `each`, the elements of so many fields, unless that overflows.
pub(crate) fn total(count: usize, each: usize) -> Checked<usize> {
    count.checked_mul(each).ok_or_else(|| {
        refusal!(
            SWT_ERROR_SIZE_OVERFLOW,
            "a size of {count} times {each} does not fit the address space"
        )
    })
}

/// The memory that one call uses. Each argument is checked against those before it, so references
/// that alias are never made. Only [`enter`] creates one, which is why its methods are safe.
pub(crate) struct Call {
    /// The arguments checked so far; the first `count` are set. No exported function has more.
    /// Clearing the rest would cost a microcontroller hundreds of instructions in every call.
    claims: [MaybeUninit<Claim>; 12],
    count: usize,
    host: Modes,
}

/// The bytes of one argument that the call uses, which a later argument may only share to read.
struct Claim {
    name: Name,
    addresses: Range<usize>,
    access: Access,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Access {
    Read,
    Write,
}

impl Call {
    /// The floating-point modes of the caller, under which its callbacks must run.
    pub fn host(&self) -> Modes {
        self.host
    }

    /// The first `needed` elements of a `buffer`, to read.
    pub fn input<'a, E: Element>(
        &mut self,
        buffer: In<E>,
        needed: usize,
    ) -> Checked<&'a [E::Rust]> {
        if needed == 0 {
            return Ok(&[]);
        }
        self.claim(buffer, needed, Access::Read)?;
        // SAFETY: valid by the contract of `enter`; aligned and unwritten by the claim.
        Ok(unsafe { slice::from_raw_parts(buffer.pointer.cast(), needed) })
    }

    /// The whole of a `buffer`, to read.
    pub fn whole<'a, E: Element>(&mut self, buffer: In<E>) -> Checked<&'a [E::Rust]> {
        self.input(buffer, buffer.len)
    }

    /// As [`Self::input`], or nothing if the buffer's length is 0.
    #[cfg(feature = "waves")]
    pub fn optional_input<'a, E: Element>(
        &mut self,
        buffer: In<E>,
        needed: usize,
    ) -> Checked<&'a [E::Rust]> {
        self.input(buffer, if buffer.len == 0 { 0 } else { needed })
    }

    /// The first `needed` elements of a `buffer`, to write.
    pub fn output<'a, E: Element>(
        &mut self,
        buffer: Out<E>,
        needed: usize,
    ) -> Checked<&'a mut [E::Rust]> {
        // `malloc(0)` may give null, so an unused buffer may be anything.
        if needed == 0 {
            return Ok(&mut []);
        }
        self.claim(buffer.cast::<E>(), needed, Access::Write)?;
        // SAFETY: valid by the contract of `enter`; aligned and exclusive by the claim.
        Ok(unsafe { slice::from_raw_parts_mut(buffer.pointer.cast(), needed) })
    }

    /// As [`Self::output`], or nothing if the buffer's length is 0.
    #[cfg(feature = "waves")]
    pub fn optional_output<'a, E: Element>(
        &mut self,
        buffer: Out<E>,
        needed: usize,
    ) -> Checked<&'a mut [E::Rust]> {
        self.output(buffer, if buffer.len == 0 { 0 } else { needed })
    }

    /// The `needed` elements of each of a transform's buffers.
    pub fn buffers<'a, I: Element, O: Element>(
        &mut self,
        (input, output, scratch): Buffers<I, O>,
        needed: [usize; 3],
    ) -> Checked<Slices<'a, I::Rust, O::Rust>> {
        Ok((
            self.input(input, needed[0])?,
            self.output(output, needed[1])?,
            self.output(scratch, needed[2])?,
        ))
    }

    /// Applies an `operator`, or its adjoint, to the caller's buffers.
    pub fn multiply<T: Scalar, E: Element<Rust = T>>(
        &mut self,
        operator: &impl Operator<T>,
        is_adjoint: bool,
        fields: usize,
        buffers: Buffers<E, E>,
    ) -> Checked<()> {
        let (rows, cols) = operator.shape();
        let scratch = operator.scratch_bytes(fields)?;
        let (rows, cols) = (total(fields, rows)?, total(fields, cols)?);
        if is_adjoint {
            let (x, y, scratch) = self.buffers(buffers, [rows, cols, scratch])?;
            return Ok(operator.apply_adjoint(fields, x, y, scratch)?);
        }
        let (x, y, scratch) = self.buffers(buffers, [cols, rows, scratch])?;
        Ok(operator.apply(fields, x, y, scratch)?)
    }

    /// Claims the caller's place for one result, which is written later.
    pub fn result<'a, T>(&mut self, pointer: *mut T) -> Checked<&'a mut MaybeUninit<T>> {
        self.claim(Buffer::one(Name::RESULT, pointer.cast_const()), 1, Access::Write)?;
        // SAFETY: as in `output`.
        Ok(unsafe { &mut *pointer.cast() })
    }

    /// Writes the only result of a call.
    pub fn answer<T>(&mut self, pointer: *mut T, value: T) -> Checked<()> {
        self.result(pointer)?.write(value);
        Ok(())
    }

    /// Writes the two results of a call, or neither.
    pub fn answer_pair<T>(&mut self, pointers: [*mut T; 2], values: (T, T)) -> Checked<()> {
        let (first, second) = (self.result(pointers[0])?, self.result(pointers[1])?);
        first.write(values.0);
        second.write(values.1);
        Ok(())
    }

    /// Checks that a `buffer` is aligned and holds `needed` elements, and claims those.
    pub(super) fn claim<T>(&mut self, buffer: In<T>, needed: usize, access: Access) -> Checked<()> {
        let Buffer { name, pointer, len } = buffer;
        check_pointer(name, pointer)?;
        let bytes = total(needed, size_of::<T>())?;
        let end = isize::try_from(bytes).ok().and_then(|n| pointer.addr().checked_add_signed(n));
        let end = end.ok_or_else(|| {
            refusal!(SWT_ERROR_SIZE_OVERFLOW, "{name} needs {bytes} bytes, past the address space")
        })?;
        let unit = if size_of::<T>() == 1 { "bytes" } else { "elements" };
        require!(
            len >= needed,
            SWT_ERROR_BUFFER_TOO_SHORT,
            "{name} holds {len} {unit}, but the call needs {needed}"
        )?;
        self.claim_addresses(name, pointer.addr()..end, access)
    }

    /// Records the use of the `new` addresses, unless they overlap an earlier claim and either is
    /// written.
    pub(super) fn claim_addresses(
        &mut self,
        name: Name,
        new: Range<usize>,
        access: Access,
    ) -> Checked<()> {
        for claim in self.claims.get(..self.count).unwrap_or_default() {
            // SAFETY: the first `count` claims are set.
            let Claim { name: other, addresses: old, access: earlier } =
                unsafe { claim.assume_init_ref() };
            let apart = old.end <= new.start || new.end <= old.start;
            let only_read = access == Access::Read && *earlier == Access::Read;
            require!(
                apart || only_read,
                SWT_ERROR_OVERLAP,
                "{name} and {other} share {} bytes, and the call writes one of them: give each its own memory",
                old.end.min(new.end) - old.start.max(new.start)
            )?;
        }
        let slot = self.claims.get_mut(self.count);
        let slot =
            slot.ok_or_else(|| refusal!(SWT_ERROR_INTERNAL, "internal error: too many buffers"))?;
        slot.write(Claim { name, addresses: new, access });
        self.count += 1;
        Ok(())
    }
}

/// Refuses a pointer that is null or misaligned.
pub(super) fn check_pointer<T>(name: Name, pointer: *const T) -> Checked<()> {
    require!(!pointer.is_null(), SWT_ERROR_NULL_POINTER, "{name} is null, but the call uses it")?;
    require!(
        pointer.is_aligned(),
        SWT_ERROR_MISALIGNED,
        "{name} is {pointer:p}, but must be a multiple of {} bytes",
        align_of::<T>()
    )
}
