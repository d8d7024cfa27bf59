//! References to Python's objects. Everything here needs the interpreter's lock.

use std::ffi::CStr;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use pyo3_ffi::{self as py, PyObject};

/// An exception has been set.
pub struct Raised;

/// A value, or else an exception has been set.
pub type Outcome<T> = Result<T, Raised>;

/// A strong reference. One exists only while its thread holds the interpreter's lock.
pub struct Owned(NonNull<PyObject>);

impl Owned {
    /// Takes over what a function of Python's API returned.
    ///
    /// # Safety
    /// The thread holds the lock, and `object` is a new reference, or null with an exception set.
    pub unsafe fn new(object: *mut PyObject) -> Outcome<Self> {
        NonNull::new(object).map(Self).ok_or(Raised)
    }

    /// The attribute `name` of a `module`, which is imported.
    ///
    /// # Safety
    /// The thread holds the lock.
    pub unsafe fn import(module: &CStr, name: &CStr) -> Outcome<Self> {
        // SAFETY: both names end in a NUL, and both functions give new references.
        unsafe {
            let module = Self::new(py::PyImport_ImportModule(module.as_ptr()))?;
            Self::new(py::PyObject_GetAttrString(module.pointer(), name.as_ptr()))
        }
    }

    pub fn pointer(&self) -> *mut PyObject {
        self.0.as_ptr()
    }

    /// Hands the reference on.
    pub fn release(self) -> *mut PyObject {
        ManuallyDrop::new(self).pointer()
    }
}

impl Drop for Owned {
    fn drop(&mut self) {
        // SAFETY: the reference is ours, and the lock is held.
        unsafe { py::Py_DECREF(self.pointer()) }
    }
}

/// The `value` of a conversion, unless it is `on_failure` and an exception has been set.
///
/// # Safety
/// The thread holds the lock.
pub unsafe fn converted<T: PartialEq>(value: T, on_failure: T) -> Outcome<T> {
    // SAFETY: the caller holds the lock.
    let has_failed = value == on_failure && unsafe { !py::PyErr_Occurred().is_null() };
    if has_failed { Err(Raised) } else { Ok(value) }
}

/// Raises a `ValueError`.
///
/// # Safety
/// The thread holds the lock.
pub unsafe fn refuse<T>(message: &CStr) -> Outcome<T> {
    // SAFETY: the caller holds the lock.
    unsafe { py::PyErr_SetString(py::PyExc_ValueError, message.as_ptr()) };
    Err(Raised)
}
