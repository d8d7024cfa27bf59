"""The examples in the package's docstrings, and that everything public has a docstring."""

import doctest
import importlib
import inspect
import pkgutil

import numpy as np
import pytest
import xarray as xr

import swallowtail
from tools.surface import python

MODULES = [module.name for module in pkgutil.walk_packages(swallowtail.__path__, "swallowtail.")]


def test_every_example_holds():
    names, runner = {"np": np, "xr": xr, "swallowtail": swallowtail}, doctest.DocTestRunner()
    for module in ["swallowtail", *MODULES]:
        for example in doctest.DocTestFinder().find(importlib.import_module(module), globs=names):
            runner.run(example)
    assert runner.failures == 0
    assert runner.tries > 150


def test_everything_public_is_described():
    bare = [
        name
        for name, item in python.items()
        if (inspect.isfunction(item) or inspect.isclass(item))
        and not (name.endswith("__") or inspect.getdoc(item))
    ]
    assert bare == []


@pytest.mark.parametrize("name", [name for name, item in python.items() if python.is_plan(item)])
def test_every_plan_has_an_example(name):
    assert ">>>" in getattr(swallowtail, name.split(".")[-1]).__doc__
