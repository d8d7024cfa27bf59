"""Times what a call from Python adds to the same call from C."""

import ctypes
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from timeit import Timer

import numpy as np

from benches.compiled import compile_library
from benches.race import copies
from benches.report import Report, Scale
from benches.timing import best_times
from swallowtail import Butterfly, Fft, Sht
from tools.arrays import Array, random_coefficients, relative_error
from tools.checkout import RELEASE, ROOT

LMAX, N = 7, 64
CALLS = 1000
AGREEMENT = 1e-13
WITH_OUT, WITHOUT_OUT = "call(x, out=y)", "call(x)"


def compile_loops(folder: Path, butterfly: Butterfly) -> ctypes.CDLL:
    """`python.c`, with its plans made."""
    flags = f"-I{ROOT / 'include'}", f"-L{RELEASE}", f"-Wl,-rpath,{RELEASE}", "-lswallowtail"
    source, file = Path(__file__).with_suffix(".c"), folder / "python.plan"
    loops = compile_library(source, folder / "python.so", *flags, optimisation=["-O2"])
    butterfly.save(file)
    if loops.prepare(ctypes.c_size_t(LMAX), ctypes.c_size_t(N), bytes(file)):
        sys.exit("C cannot make its plans.")
    return loops


def microseconds(
    loop: Callable[..., int],
    call: Callable[..., object],
    source: Array,
    seconds: float,
    *,
    statements: tuple[str, ...] = (WITH_OUT, WITHOUT_OUT),
    split: bool = False,
) -> list[str]:
    """The time of a call in C's `loop`, and what each of the `statements` adds to that."""
    given: Callable[[Array], object] = tuple if split else np.asarray
    expected = np.asarray(call(given(source)))
    x, y = copies(source, 1)[0], copies(0 * expected, 1)[0]
    numbers = CALLS, x.ctypes.data, x.nbytes // 8, y.ctypes.data, y.nbytes // 8
    in_c = partial(loop, *map(ctypes.c_size_t, numbers))
    if in_c() or not relative_error(y, expected) < AGREEMENT:
        sys.exit(f"C and Python differ in {call}.")
    names = {"call": call, "x": given(x), "y": given(y)}
    in_python = [partial(Timer(each, globals=names).timeit, CALLS) for each in statements]
    own, *others = best_times(dict(enumerate([in_c, *in_python])), seconds).values()
    return [f"{1e6 * time / CALLS:.2f}" for time in (own, *(other - own for other in others))]


def overhead(scale: Scale, report: Report) -> None:
    """From Python"""
    plan, fft, k = Sht(LMAX), Fft(N, np.float64), np.arange(N)
    winds, butterfly = plan.fields("winds"), Butterfly(np.cos(np.pi * np.outer(k, k) / N))
    coeffs, x = random_coefficients(plan, 2), np.random.default_rng(0).standard_normal(N)
    c, cells = (
        compile_loops(scale.folder, butterfly),
        partial(microseconds, seconds=scale.seconds(2)),
    )
    in_c, added = cells(c.product, butterfly, x, statements=("call @ x",))
    rows = [
        ["`Sht.synthesis`", *cells(c.synthesis, plan.synthesis, coeffs[0])],
        ["`Sht.analysis`", *cells(c.analysis, plan.analysis, plan.synthesis(coeffs[0]))],
        ["Synthesis of winds, stacked", *cells(c.winds, winds.synthesis, coeffs)],
        ["The same, as a tuple", *cells(c.split_winds, winds.synthesis, coeffs, split=True)],
        ["`Fft.forward`", *cells(c.forward, fft.forward, x)],
        ["`Butterfly.apply`", *cells(c.product, butterfly.apply, x)],
        ["`butterfly @ x`", in_c, "", added],
    ]
    report.say(
        f"Python {sys.version.split()[0]}, NumPy {np.__version__}. One field at L = {LMAX}, a real "
        f"signal of length {N}, and a real matrix of order {N}, in f64 on one thread. Each call "
        f"runs {CALLS} times in a loop, which for C is compiled and reuses its result and scratch. "
        "The loops run alternately, and each one's shortest time counts. Without `out=`, Python "
        "also allocates the result."
    )
    report.table(["Call", "C, µs", "Added with `out=`, µs", "Added without, µs"], rows)
