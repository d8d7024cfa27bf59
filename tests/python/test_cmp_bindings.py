"""Semblance, moveout and stack from C, Fortran and FORTRAN 77."""

import numpy as np
import pytest
from conftest import family_sources
from test_fortran77 import call

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail import cmp
from swallowtail._support.options import options
from tools.checkout import ROOT
from tools.library import swt


def test_the_modules_short_forms(workshop):
    workshop.compile("fortran", "-O0", "-c", *family_sources("cmp"))
    assert workshop.run("fortran", ROOT / "tests/fortran/cmp.f90", "base.o", "cmp.o") == "done\n"


@pytest.mark.parametrize(("suffix", "dtype"), [("f32", "f4"), ("f64", "f8")])
def test_fortran_77_gives_the_same_bits_with_any_work(suffix, dtype):
    """Each argument has a value of its own, which both precisions hold exactly."""

    def real(value):
        return np.array(value, dtype)

    x, offsets = real(np.random.default_rng(1).normal(size=(5, 64))), real([0, 90, -200, 300, 450])
    x[1, :30] = 0
    dt, times, picks = 1 / 128, [64, real(1 / 128), real(0.125)], [(1, 0, 1024), (5, 1, 2048)]
    v = np.empty(64, dtype)
    assert call(f"cmp_velocity_function_{suffix}", *times, 2, real(picks), real(2), v) == swt.OK
    assert np.array_equal(v, cmp.velocity_function(picks, 2, 64, dt, start=0.125))

    lwork = np.zeros(1, "i4")
    assert call("cmp_work", 64, lwork) == swt.OK
    cases = [
        ("nmo", [v, real(1.25), real(0.0625), 1], v, {"taper": 0.0625}),
        ("inverse_nmo", [v, real(1.25), 0], v, {"keep_mutes": False}),
        ("semblance", [64, v, real(1.25), real(0.25), 3, 1], v, {"window": 0.25, "min_fold": 3}),
    ]
    for name, own, velocities, settings in cases:
        function = getattr(cmp, name)
        wanted = function(x, offsets, dt, velocities, start=0.125, stretch_mute=1.25, **settings)
        # The last length of Y, and the one before it of WORK, are too short.
        for words, lacking in [(0, 0), (int(lwork[0]), 0), (9, 0), (0, 1)]:
            y, work = np.full_like(wanted, 7), np.full(words, np.nan)
            buffers = x, x.size, y, y.size - lacking, work, words
            status = call(f"cmp_{name}_{suffix}", *times, 5, offsets, *own, *buffers)
            is_short = words == 9 or lacking
            assert status == (swt.ERROR_BUFFER_TOO_SHORT if is_short else swt.OK)
            assert (y == (7 if is_short else wanted)).all()

    trace = np.empty(64, dtype)
    assert call(f"cmp_stack_{suffix}", 64, 5, real(0.5), 1, x, x.size, trace, 64) == swt.OK
    assert np.array_equal(trace, cmp.stack(x, fold_power=0.5))


@pytest.mark.parametrize(
    ("picks", "message"),
    [
        ([], "at least one pick"),
        ([1, 1, 1500, 2], "each pick has 3"),
        ([2, 1, 1500, 1, 2, 1500], r"picks\[1\] is \[1.0, 2.0, 1500.0\], after"),
    ],
)
def test_c_refuses_picks_that_python_would_not_pass(picks, message):
    wanted, velocities = options(h.cmp_options, samples=4, interval=1), np.zeros(4)
    with pytest.raises(ValueError, match=message):
        c.cmp_velocity_function_f64(wanted, np.array(picks, float), 1.0, velocities)
    assert not velocities.any()
