//! Makes the module.

use std::sync::OnceLock;
use std::{ptr, slice};

use pyo3_ffi::{self as py, PyObject};

use crate::call::Caller;
use crate::functions::FUNCTIONS;
use crate::matrix::fill;
use crate::object::{Outcome, Owned, converted};

static CALLER: OnceLock<Caller> = OnceLock::new();

/// Every function of the module. Its `self` is its index in [`FUNCTIONS`].
unsafe extern "C" fn dispatch(
    index: *mut PyObject,
    arguments: *mut *mut PyObject,
    count: isize,
) -> *mut PyObject {
    let caller = CALLER.wait();
    // SAFETY: Python calls with the lock held and so many arguments. The package vouches for addresses.
    unsafe {
        let arguments =
            if count == 0 { &[] } else { slice::from_raw_parts(arguments, count as usize) };
        let function = &FUNCTIONS[py::PyLong_AsSize_t(index)];
        caller.call(function, arguments).map_or(ptr::null_mut(), Owned::release)
    }
}

unsafe fn make() -> Outcome<Owned> {
    // SAFETY: the lock is held. Definitions are leaked, since Python keeps pointers to them.
    unsafe {
        let caller = Caller::new()?;
        CALLER.get_or_init(|| caller);

        let definition = Box::new(py::PyModuleDef {
            m_base: py::PyModuleDef_HEAD_INIT,
            m_name: c"swallowtail._native".as_ptr(),
            m_doc: ptr::null(),
            m_size: -1,
            m_methods: ptr::null_mut(),
            m_slots: ptr::null_mut(),
            m_traverse: None,
            m_clear: None,
            m_free: None,
        });
        let module = Owned::new(py::PyModule_Create(Box::into_raw(definition)))?;
        let add = |name, value| {
            let value = Owned::new(value)?;
            converted(py::PyModule_AddObjectRef(module.pointer(), name, value.pointer()), -1)
        };
        for (index, function) in FUNCTIONS.iter().enumerate() {
            let name = function.name["swt_".len()..].as_ptr().cast();
            let method = Box::new(py::PyMethodDef {
                ml_name: name,
                ml_meth: py::PyMethodDefPointer { PyCFunctionFast: dispatch },
                ml_flags: py::METH_FASTCALL,
                ml_doc: ptr::null(),
            });
            let index = Owned::new(py::PyLong_FromSize_t(index))?;
            add(
                name,
                py::PyCFunction_NewEx(Box::into_raw(method), index.pointer(), ptr::null_mut()),
            )?;
        }
        for (name, address) in [
            (c"FILL_4_BYTES", fill::<4> as *mut _),
            (c"FILL_8_BYTES", fill::<8> as *mut _),
            (c"FILL_16_BYTES", fill::<16> as *mut _),
        ] {
            add(name.as_ptr(), py::PyLong_FromVoidPtr(address))?;
        }
        Ok(module)
    }
}

/// What Python calls on import.
#[unsafe(no_mangle)]
unsafe extern "C" fn PyInit__native() -> *mut PyObject {
    // SAFETY: Python imports with the lock held.
    unsafe { make().map_or(ptr::null_mut(), Owned::release) }
}
