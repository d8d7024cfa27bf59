"""The Python package's public names, with their parameters and members."""

import inspect
import typing
from collections.abc import Iterator
from importlib import import_module
from types import ModuleType
from typing import Any

import swallowtail

_DISTRIBUTED = ("swallowtail.DistributedHelmholtz", "swallowtail.DistributedSht")
_SPECIAL = ("__call__", "__add__", "__sub__", "__mul__", "__neg__", "__matmul__", "__enter__")


def items() -> Iterator[tuple[str, Any]]:
    """Each public object with its full name, the members of classes among them."""
    yield from _of_module(swallowtail)
    yield from _of_module(import_module("swallowtail.xarray"))


def _of_module(module: ModuleType) -> Iterator[tuple[str, Any]]:
    own = [
        name
        for name, item in vars(module).items()
        if name[0].isupper() and _is_defined(item, module)
    ]
    for name in getattr(module, "__all__", own):
        item, path = getattr(module, name), f"{module.__name__}.{name}"
        yield path, item
        if inspect.ismodule(item):
            yield from _of_module(item)
        elif inspect.isclass(item):
            for base in item.__mro__:
                for member in vars(base) if base.__module__.startswith("swallowtail") else ():
                    if not member.startswith("_") or member in _SPECIAL:
                        yield f"{path}.{member}", getattr(item, member)


def _is_defined(item: Any, module: ModuleType) -> bool:
    return bool(typing.get_args(item)) or getattr(item, "__module__", None) == module.__name__


def is_plan(item: Any) -> bool:
    return inspect.isclass(item) and hasattr(item, "_family")


def lines() -> Iterator[str]:
    """A promise to a line, so that a new optional parameter or member breaks none."""
    for name, item in items():
        yield name
        yield from (f"{name} may be {word!r}" for word in typing.get_args(item))
        if inspect.isclass(item):
            yield from _members(name, item)
        is_made = is_plan(item) or name in _DISTRIBUTED
        if is_made or inspect.isfunction(item) or inspect.ismethod(item):
            yield from _parameters(name, item.__init__ if is_made else item)


def _members(name: str, kind: type) -> Iterator[str]:
    for place, field in enumerate(getattr(kind, "_fields", ())):
        yield f"{name}[{place}] is {field}"
    for base in kind.__mro__:
        if base.__module__.startswith("swallowtail"):
            yield from (
                f"{name}.{each}" for each in inspect.get_annotations(base) if each[0] != "_"
            )


def _parameters(name: str, function: Any) -> Iterator[str]:
    # The keywords that `**options` takes are the members of a TypedDict, which is listed by itself.
    listed = inspect.signature(function).parameters.values()
    parameters = [
        each for each in listed if each.name != "self" and each.kind is not each.VAR_KEYWORD
    ]
    for place, each in enumerate(parameters):
        where = "keyword" if each.kind is each.KEYWORD_ONLY else f"argument {place}"
        yield f"{name} takes {each.name} as {where}"
        if each.default is not each.empty:
            yield f"{name} defaults {each.name} to {each.default!r}"
    needed = [each.name for each in parameters if each.default is each.empty]
    yield f"{name} needs {', '.join(needed) or 'nothing'}"
