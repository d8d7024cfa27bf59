//! One call: Python's arguments become C's, and the function runs without the interpreter's lock.

use std::ffi::{c_char, c_int};
use std::ptr;

use pyo3_ffi::{self as py, PyObject};

use crate::array::span;
use crate::object::{Outcome, Owned, Raised, converted, refuse};
use crate::signature::{Answered, Function, Kind, MOST_PARAMETERS, Word};

unsafe extern "C" {
    fn swt_last_error_message() -> *const c_char;
}

/// The objects that every call needs. They live as long as the process.
pub struct Caller {
    array_struct: *mut PyObject,
    address_of: *mut PyObject,
    size_of: *mut PyObject,
    /// Makes the exception for a status and its message.
    refusal: *mut PyObject,
}

// SAFETY: the objects are used only under the interpreter's lock.
unsafe impl Send for Caller {}

// SAFETY: as for `Send`.
unsafe impl Sync for Caller {}

impl Caller {
    /// # Safety
    /// The thread holds the lock.
    pub unsafe fn new() -> Outcome<Self> {
        // SAFETY: the caller holds the lock.
        unsafe {
            let name = py::PyUnicode_InternFromString(c"__array_struct__".as_ptr());
            Ok(Self {
                array_struct: Owned::new(name)?.release(),
                address_of: Owned::import(c"ctypes", c"addressof")?.release(),
                size_of: Owned::import(c"ctypes", c"sizeof")?.release(),
                refusal: Owned::import(c"swallowtail._errors", c"refusal")?.release(),
            })
        }
    }

    /// Returns the function's result, or else its answers: `None`, the only one, or a tuple.
    ///
    /// # Safety
    /// The thread holds the lock. Any address among the `arguments` is what the function expects.
    pub unsafe fn call(&self, function: &Function, arguments: &[*mut PyObject]) -> Outcome<Owned> {
        let mut answers = [Word::ZERO; MOST_PARAMETERS];
        // SAFETY: the words follow the function's kinds, and Python keeps the arguments alive.
        unsafe {
            let words = self.words(function.parameters, arguments, answers.as_mut_ptr())?;
            let state = py::PyEval_SaveThread();
            let result = (function.invoke)(&words);
            py::PyEval_RestoreThread(state);

            let result = self.object(function.result, result)?;
            let mut answers =
                function.parameters.iter().zip(answers).filter_map(|pair| match pair {
                    (&Kind::Answer(kind), word) => Some((kind, word)),
                    _ => None,
                });
            match answers.clone().count() {
                0 | 1 => answers.next().map_or(Ok(result), |(kind, word)| self.object(kind, word)),
                count => {
                    let tuple = Owned::new(py::PyTuple_New(count as isize))?;
                    for (place, (kind, word)) in (0..).zip(answers) {
                        let item = self.object(kind, word)?.release();
                        py::PyTuple_SetItem(tuple.pointer(), place, item);
                    }
                    Ok(tuple)
                }
            }
        }
    }

    /// C's arguments. An answer goes to the word of `answers` that has its parameter's index.
    unsafe fn words(
        &self,
        parameters: &[Kind],
        arguments: &[*mut PyObject],
        answers: *mut Word,
    ) -> Outcome<[Word; MOST_PARAMETERS]> {
        let mut words = [Word::ZERO; MOST_PARAMETERS];
        let mut arguments = arguments.iter().copied();
        // Of the last array or struct.
        let (mut length, mut struct_bytes) = (0, 0);
        // SAFETY: the lock is held, and each conversion checks the type of its object.
        unsafe {
            for (index, &kind) in parameters.iter().enumerate() {
                let mut next = || arguments.next().map_or_else(|| refuse(c"too few arguments"), Ok);
                words[index] = match kind {
                    Kind::Length => Word::of(length),
                    Kind::SizeOf => Word::of(struct_bytes),
                    Kind::Answer(_) => Word::of(answers.add(index)),
                    Kind::Size => Word::of(size(next()?)?),
                    Kind::Int => Word::of(int(next()?)?),
                    Kind::Double => Word::of(converted(py::PyFloat_AsDouble(next()?), -1.0)?),
                    Kind::Path => Word::of(path(next()?)?),
                    Kind::Address | Kind::Array { .. } | Kind::Struct => {
                        let object = next()?;
                        (length, struct_bytes) = (0, 0);
                        match kind {
                            _ if object == py::Py_None() => Word::ZERO,
                            Kind::Array { element_bytes, is_written } => {
                                let (address, bytes) = span(object, self.array_struct, is_written)?;
                                length = bytes / element_bytes;
                                Word::of(address)
                            }
                            Kind::Struct => {
                                let is_array =
                                    matches!(parameters.get(index + 1), Some(Kind::Length));
                                length = match is_array {
                                    true => converted(py::PyObject_Size(object), -1)? as usize,
                                    false => 1,
                                };
                                struct_bytes = size_from(self.size_of, object)? / length.max(1);
                                Word::of(size_from(self.address_of, object)?)
                            }
                            _ => Word::of(size(object)?),
                        }
                    }
                };
            }
            arguments.next().map_or(Ok(words), |_| refuse(c"too many arguments"))
        }
    }

    /// Python's form of a result or an answer.
    unsafe fn object(&self, kind: Answered, word: Word) -> Outcome<Owned> {
        // SAFETY: the lock is held, the word holds a value of that `kind`, and C's texts end in a NUL.
        unsafe {
            Owned::new(match kind {
                Answered::Size | Answered::Address => py::PyLong_FromSize_t(word.size),
                Answered::Int => py::PyLong_FromLongLong(word.int.into()),
                Answered::Double => py::PyFloat_FromDouble(word.double),
                Answered::Text => py::PyUnicode_FromString(word.pointer.cast()),
                Answered::Status if word.int == 0 => py::Py_NewRef(py::Py_None()),
                Answered::Status => {
                    let (format, message) = (c"iy".as_ptr(), swt_last_error_message());
                    let error = py::PyObject_CallFunction(self.refusal, format, word.int, message);
                    let error = Owned::new(error)?;
                    py::PyErr_SetObject(py::Py_TYPE(error.pointer()).cast(), error.pointer());
                    return Err(Raised);
                }
            })
        }
    }
}

/// Any integer that is not negative.
unsafe fn size(object: *mut PyObject) -> Outcome<usize> {
    // SAFETY: the caller holds the lock.
    unsafe {
        let integer = Owned::new(py::PyNumber_Index(object))?;
        converted(py::PyLong_AsSize_t(integer.pointer()), usize::MAX)
    }
}

/// The size that a Python `function` gives for an `object`.
unsafe fn size_from(function: *mut PyObject, object: *mut PyObject) -> Outcome<usize> {
    // SAFETY: the caller holds the lock, and null ends the arguments.
    unsafe {
        let result =
            py::PyObject_CallFunctionObjArgs(function, object, ptr::null_mut::<PyObject>());
        size(Owned::new(result)?.pointer())
    }
}

unsafe fn int(object: *mut PyObject) -> Outcome<c_int> {
    // SAFETY: the caller holds the lock.
    unsafe {
        let value = converted(py::PyLong_AsLongLong(object), -1)?;
        c_int::try_from(value).or_else(|_| refuse(c"the integer does not fit C's int"))
    }
}

/// The text of some bytes. Python refuses those that hold a NUL.
unsafe fn path(object: *mut PyObject) -> Outcome<*const c_char> {
    let mut text = ptr::null_mut();
    // SAFETY: the caller holds the lock.
    unsafe { converted(py::PyBytes_AsStringAndSize(object, &mut text, ptr::null_mut()), -1)? };
    Ok(text)
}
