//! Where a NumPy array lies. Python's stable ABI has buffers only from 3.11 on, so this reads NumPy's
//! array interface.

use std::ffi::{c_char, c_int, c_void};
use std::ptr;

use pyo3_ffi::{self as py, PyObject};

use crate::object::{Outcome, Owned, Raised, refuse};

/// `PyArrayInterface`, up to the last member that is read.
#[repr(C)]
struct Interface {
    two: c_int,
    axes: c_int,
    kind: c_char,
    item_bytes: c_int,
    flags: c_int,
    shape: *const isize,
    strides: *const isize,
    data: *mut c_void,
}

/// `NPY_ARRAY_WRITEABLE`.
const WRITEABLE: c_int = 0x400;

/// The address of an `array`, and the bytes from its first element to the end of its last.
///
/// # Safety
/// The thread holds the lock, and `attribute` is the string `__array_struct__`.
pub unsafe fn span(
    array: *mut PyObject,
    attribute: *mut PyObject,
    is_written: bool,
) -> Outcome<(*mut c_void, usize)> {
    // SAFETY: by NumPy's protocol the capsule holds an `Interface`, whose lists have an entry for each axis.
    unsafe {
        let capsule = Owned::new(py::PyObject_GetAttr(array, attribute))?;
        let found = py::PyCapsule_GetPointer(capsule.pointer(), ptr::null()).cast::<Interface>();
        let found = found.as_ref().ok_or(Raised)?;
        if is_written && found.flags & WRITEABLE == 0 {
            return refuse(c"the output is read-only");
        }
        let mut bytes = found.item_bytes as usize;
        for axis in 0..found.axes as usize {
            match (*found.shape.add(axis), *found.strides.add(axis)) {
                (0, _) => return Ok((found.data, 0)),
                (1, _) => {}
                (_, ..0) => return refuse(c"the array has a negative stride"),
                (extent, stride) => bytes += ((extent - 1) * stride) as usize,
            }
        }
        Ok((found.data, bytes))
    }
}
