"""Keywords as C's options, and C's structs as reports."""

import ctypes
import dataclasses
import numbers
import operator
from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

import numpy as np

from swallowtail import _header as h
from swallowtail import _native as c

S = TypeVar("S", bound=h.Struct)
R = TypeVar("R")

# C takes a zero in these members for their default, which in Python is None. A zero is refused,
# lest it give something else than was asked for.
_ZERO_IS_DEFAULT = frozenset(
    """background_speed band batch depth gap inner_pml_points iterations leaf_size matrix_tolerance
    max_frequency max_rank memory_budget mres nlat nlon nside order overlap pml_points pml_strength
    proxies radius rank refinement restart segments_per_wavelength step steps table_step threads
    tolerance truncation""".split()  # noqa: SIM905
)
_EXCEPTIONS: dict[type, Collection[str]] = {
    h.sht_fields: {"iterations", "order"},
    h.radon_inversion_options: {"iterations", "tolerance"},
}


def options(kind: type[S], /, **settings: object) -> S:
    """The library's defaults, but for the `settings` that are not None.

    A constant is given by its word. A pointer is given by an array, which the struct keeps alive.
    """
    struct = kind()
    getattr(c, f"{kind.__name__}_init")(struct)
    assign(struct, settings)
    return struct


def assign(struct: h.Struct, settings: Mapping[str, object]) -> None:
    types = {field[0]: field[1] for field in struct._fields_}
    choices = dict(struct.choices)
    for name, value in settings.items():
        ctype = types[name]
        if value is None:
            continue
        if name in choices:
            value = code(choices[name], value, name)
        elif ctype is ctypes.c_void_p:
            vars(struct)[f"_{name}"] = value
            value = value.ctypes.data if isinstance(value, np.ndarray) else value
        else:
            value = real(value, name) if ctype is ctypes.c_double else whole(value, name, ctype)
            if (
                not value
                and name in _ZERO_IS_DEFAULT
                and name not in _EXCEPTIONS.get(type(struct), ())
            ):
                raise ValueError(f"`{name}` is 0, but must be positive, or None for the default")
        setattr(struct, name, value)


def whole(value: Any, name: str, ctype: Any = ctypes.c_size_t) -> int:
    """An integer that is not negative, and fits the type of C."""
    if not hasattr(value, "__index__") and not isinstance(value, np.bool_):
        raise TypeError(f"`{name}` must be an integer, not {value!r}")
    number = int(value) if isinstance(value, np.bool_) else operator.index(value)
    if number < 0 or ctype(number).value != number:
        raise ValueError(
            f"`{name}` is {number}, which is {'negative' if number < 0 else 'too large'}"
        )
    return number


def real(value: Any, name: str) -> float:
    if not isinstance(value, numbers.Real) and (
        np.ndim(value) or np.asarray(value).dtype.kind not in "iuf"
    ):
        raise TypeError(f"`{name}` must be a real number, not {value!r}")
    return float(value)


def code(kind: str, word: Any, name: str) -> int:
    """The constant of C for the `word` that was given as the option `name`."""
    codes = h.CODES[kind]
    if not isinstance(word, str) or word not in codes:
        raise ValueError(f"`{name}` is {word!r}, but must be one of {', '.join(map(repr, codes))}")
    return codes[word]


def word(kind: str, constant: int) -> Any:
    return next(word for word, value in h.CODES[kind].items() if value == constant)


def keywords(given: Mapping[str, object], declared: type) -> dict[str, Any]:
    """A copy of the keywords of a call, which must be among those of a TypedDict."""
    for name in given.keys() - declared.__annotations__.keys():
        known = ", ".join(declared.__annotations__)
        raise TypeError(f"unexpected keyword argument {name!r}; the options are {known}")
    return dict(given)


def report(kind: type[R], struct: h.Struct) -> R:
    """The class of `swallowtail.reports` that has the members of this struct."""
    choices, values = dict(struct.choices), {}
    for field in dataclasses.fields(kind):  # type: ignore[arg-type]
        value = getattr(struct, field.name)
        if field.name in choices:
            value = word(choices[field.name], value)
        values[field.name] = bool(value) if field.type is bool else value
    return kind(**values)


def query(kind: type[R], struct: type[S], function: Callable[..., None], *arguments: object) -> R:
    """The report that a function gives through its last argument."""
    filled = struct()
    function(*arguments, filled)
    return report(kind, filled)
