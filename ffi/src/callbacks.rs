//! The caller's functions, as the closures that the core takes.

use core::ffi::{c_int, c_void};

use swallowtail::{Error, Result};

use crate::boundary::{Call, Element, Modes};
use crate::refusal::{Checked, null_function};
use crate::types::{swt_c32, swt_c64};

/// A callback that writes a block of matrix entries. It returns 0, or anything else to stop the
/// call with `SWT_ERROR_CALLBACK_FAILED`. Where the option `threads` exceeds 1, several threads
/// call it at once. It may not throw or `longjmp` out.
///
/// - `user`: the pointer that was given with the callback.
/// - `rows` (in): `nrows` row indices, from 0.
/// - `cols` (in): `ncols` column indices, from 0.
/// - `block` (out): nrows * ncols entries, with A(rows[i], cols[j]) at i + nrows * j.
pub type swt_fill_f64 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        rows: *const usize,
        nrows: usize,
        cols: *const usize,
        ncols: usize,
        block: *mut f64,
    ) -> c_int,
>;

/// A callback that writes a block of matrix entries, in single precision. The arguments are those
/// of `swt_fill_f64`.
pub type swt_fill_f32 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        rows: *const usize,
        nrows: usize,
        cols: *const usize,
        ncols: usize,
        block: *mut f32,
    ) -> c_int,
>;

/// A callback that writes a block of complex matrix entries. The arguments are those of
/// `swt_fill_f64`.
pub type swt_fill_c64 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        rows: *const usize,
        nrows: usize,
        cols: *const usize,
        ncols: usize,
        block: *mut swt_c64,
    ) -> c_int,
>;

/// A callback that writes a block of complex matrix entries, in single precision. The arguments are
/// those of `swt_fill_f64`.
pub type swt_fill_c32 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        rows: *const usize,
        nrows: usize,
        cols: *const usize,
        ncols: usize,
        block: *mut swt_c32,
    ) -> c_int,
>;

/// A callback that sets y to a matrix times x. It returns 0, or anything else to stop the build
/// with `SWT_ERROR_CALLBACK_FAILED`. Calls come one at a time.
///
/// - `user`: the pointer that was given with the callback.
/// - `fields`: the number of vectors, which lie one after another.
/// - `x` (in): `x_len` values, over all vectors.
/// - `y` (out): `y_len` values, over all vectors.
#[cfg(feature = "std")]
pub type swt_product_f64 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        fields: usize,
        x: *const f64,
        x_len: usize,
        y: *mut f64,
        y_len: usize,
    ) -> c_int,
>;

/// A callback that sets y to a matrix times x, in single precision. The arguments are those of
/// `swt_product_f64`.
#[cfg(feature = "std")]
pub type swt_product_f32 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        fields: usize,
        x: *const f32,
        x_len: usize,
        y: *mut f32,
        y_len: usize,
    ) -> c_int,
>;

/// A callback that sets y to a matrix times x, in complex double precision. The arguments are those
/// of `swt_product_f64`.
#[cfg(feature = "std")]
pub type swt_product_c64 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        fields: usize,
        x: *const swt_c64,
        x_len: usize,
        y: *mut swt_c64,
        y_len: usize,
    ) -> c_int,
>;

/// A callback that sets y to a matrix times x, in complex single precision. The arguments are those
/// of `swt_product_f64`.
#[cfg(feature = "std")]
pub type swt_product_c32 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        fields: usize,
        x: *const swt_c32,
        x_len: usize,
        y: *mut swt_c32,
        y_len: usize,
    ) -> c_int,
>;

/// A callback that is told how much of a build is `done`, from 0 to 1; `user` is the option
/// `progress_user`. It returns 0, or anything else to stop the build with `SWT_ERROR_CANCELLED`.
/// Calls come one at a time, from any of the build's threads.
pub type swt_progress = Option<unsafe extern "C" fn(user: *mut c_void, done: f64) -> c_int>;

/// Any of `swt_product_*`.
#[cfg(feature = "std")]
pub(crate) type Product<E> =
    Option<unsafe extern "C" fn(*mut c_void, usize, *const E, usize, *mut E, usize) -> c_int>;

/// Any of `swt_fill_*`.
pub(crate) type Fill<E> = Option<
    unsafe extern "C" fn(*mut c_void, *const usize, usize, *const usize, usize, *mut E) -> c_int,
>;

/// The pointer that is handed back to the caller's functions.
#[derive(Clone, Copy)]
pub(crate) struct User(pub *mut c_void);

// SAFETY: never dereferenced here, and a caller who asks for threads vouches for its functions.
unsafe impl Send for User {}

// SAFETY: as for `Send`.
unsafe impl Sync for User {}

impl User {
    /// The pointer. Through a method, a closure captures the whole wrapper and not its field.
    pub fn pointer(self) -> *mut c_void {
        self.0
    }
}

/// Runs a `callback` under the `host` modes. It fails by returning anything but 0.
pub(crate) fn outcome(host: Modes, callback: impl FnOnce() -> c_int) -> Result<()> {
    if host.run(callback) == 0 { Ok(()) } else { Err(Error::CallbackFailed) }
}

impl Call {
    /// The closure that asks `fill` for a block of entries. An empty block is never asked for.
    #[allow(clippy::type_complexity, reason = "an alias cannot name a closure")]
    pub fn fill<E: Element>(
        &self,
        fill: Fill<E>,
        user: *mut c_void,
    ) -> Checked<impl Fn(&[usize], &[usize], &mut [E::Rust]) -> Result<()> + Sync + use<E>> {
        let (fill, user) = (fill.ok_or_else(|| null_function("fill"))?, User(user));
        let host = self.host();
        Ok(move |rows: &[usize], cols: &[usize], block: &mut [E::Rust]| {
            let (nrows, ncols) = (rows.len(), cols.len());
            if nrows == 0 || ncols == 0 {
                return Ok(());
            }
            let block = block[..nrows * ncols].as_mut_ptr().cast();
            // SAFETY: `fill` is valid by the contract of `enter`, and each array has its length.
            outcome(host, || unsafe {
                fill(user.pointer(), rows.as_ptr(), nrows, cols.as_ptr(), ncols, block)
            })
        })
    }
}

#[cfg(feature = "std")]
impl Call {
    /// The closure that asks `product` for a matrix times some vectors.
    #[allow(clippy::type_complexity, reason = "an alias cannot name a closure")]
    pub fn product<E: Element>(
        &self,
        product: Product<E>,
        user: *mut c_void,
    ) -> Checked<impl FnMut(usize, &[E::Rust], &mut [E::Rust]) -> Result<()> + use<E>> {
        let product = product.ok_or_else(|| null_function("product"))?;
        let host = self.host();
        Ok(move |fields, x: &[E::Rust], y: &mut [E::Rust]| {
            // SAFETY: `product` is valid by the contract of `enter`, and each array has its length.
            outcome(host, || unsafe {
                product(user, fields, x.as_ptr().cast(), x.len(), y.as_mut_ptr().cast(), y.len())
            })
        })
    }
}

/// The core's options, and the progress callback that C keeps among them.
#[cfg_attr(not(feature = "std"), allow(dead_code, reason = "only builds on the heap report"))]
pub(crate) struct WithProgress<O> {
    pub options: O,
    progress: swt_progress,
    user: User,
}

#[cfg(feature = "std")]
impl Call {
    /// Hands the C caller the plan that `build` makes on the heap, with its progress reported.
    pub fn build_plan<F: crate::boundary::Family, O>(
        &mut self,
        result: *mut *mut F,
        wanted: &WithProgress<O>,
        build: impl FnOnce(&O, Option<swallowtail::Progress>) -> Result<F::Plan>,
    ) -> Checked<()> {
        let host = self.host();
        self.adopt_plan(result, || wanted.build(host, build))
    }
}

impl<O> WithProgress<O> {
    pub fn new(options: O, progress: swt_progress, user: *mut c_void) -> Self {
        Self { options, progress, user: User(user) }
    }

    /// Runs `build` with the options and the callback, if there is one, under the `host` modes.
    #[cfg(feature = "std")]
    pub fn build<P>(
        &self,
        host: Modes,
        build: impl FnOnce(&O, Option<swallowtail::Progress>) -> Result<P>,
    ) -> Checked<P> {
        use core::ops::ControlFlow::{Break, Continue};

        let user = self.user;
        let mut listener = self.progress.map(|progress| {
            // SAFETY: `progress` came with options that the contract of `enter` covers.
            move |done| match host.run(|| unsafe { progress(user.pointer(), done) }) {
                0 => Continue(()),
                _ => Break(()),
            }
        });
        Ok(build(&self.options, listener.as_mut().map(|listener| listener as _))?)
    }
}
