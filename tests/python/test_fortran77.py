"""The subroutines for FORTRAN 77: the examples, then each call as a compiler would make it."""

import ctypes
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from conftest import COMPILERS, FLANG, FORTRAN_KINDS, LINKAGES
from test_programs import check_radon_example, numbers_after_colons
from test_surveys import check_survey_example

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT, SHARED
from tools.library import check, swt

LIBRARY = ctypes.CDLL(str(SHARED))
MATRIX = np.cos(np.outer(np.arange(90), np.arange(70)) / 50)
COUNTS = ROOT / "tests/fortran/counts77.f"
DTYPES = {"f32": "f4", "f64": "f8", "c32": "c8", "c64": "c16"}
UNDERSCORES = {"": "-fno-underscoring", "_": "-funderscoring", "__": "-fsecond-underscore"}
GFORTRAN = [COMPILERS["fortran"][0], "-std=legacy", "-Wall", "-Wextra", "-Werror"]
WIDE = "SWT_F77_I8_"
# The start of the subroutines' names, and the command that compiles them.
CONVENTIONS = {
    "plain": ("SWT_", [*GFORTRAN, "-O2"]),
    "wide": ("SWT_", [*GFORTRAN, "-O2", *FORTRAN_KINDS["wide"]]),
    "f2c": ("SWT_", [*GFORTRAN, "-ff2c"]),
    **{f"f77{end}": ("SWT_F77_", [*GFORTRAN, flag]) for end, flag in UNDERSCORES.items()},
    **{f"i8{end}": (WIDE, [*GFORTRAN, flag]) for end, flag in UNDERSCORES.items()},
    "flang": ("SWT_", FLANG),
    "flang f77": ("SWT_F77_", [*FLANG, "-fno-underscoring"]),
    "flang i8": (WIDE, FLANG),
}
# How `call` spells a name, and the type of its integers.
SPELLINGS = {"swt_{}_": "i4", "swt_f77_i8_{}": "i8"}
spelling = "swt_{}_"


def conventions(word=""):
    names = [name for name in CONVENTIONS if word in name]
    return [pytest.param(name, marks=[pytest.mark.long] * ("flang" in name)) for name in names]


def output(workshop, convention, source, *flags):
    prefix, command = CONVENTIONS[convention]
    flags += ("-fdefault-integer-8",) * (prefix == WIDE)
    workshop.execute(*command, *flags, source, *LINKAGES["shared"], "-o", "old")
    return workshop.execute(workshop.folder / "old")


@pytest.fixture(params=conventions())
def example(workshop, request):
    """Runs an example under a convention's names, and gives the numbers after each line's colon."""
    prefix, _ = CONVENTIONS[request.param]

    def run(name, *for_gfortran):
        text = (ROOT / "c_examples" / name).read_text().replace("CALL SWT_", f"CALL {prefix}")
        text = text.replace("INTEGER*4", "INTEGER") if prefix == WIDE else text
        flags = "-ffixed-line-length-80", *for_gfortran * ("flang" not in request.param)
        source = workshop.write(name, text)
        return numbers_after_colons(output(workshop, request.param, source, *flags))

    return run


@pytest.fixture(params=SPELLINGS, ids=SPELLINGS.values())
def each_width(request, monkeypatch):
    monkeypatch.setitem(globals(), "spelling", request.param)


def test_fft_example(example):
    ramp, impulse = np.fft.fft(np.arange(1, 13))[1], np.exp(-2j * np.pi / 12)
    found = example("fft77.f")
    assert found[:4] == pytest.approx([ramp.real, ramp.imag, 1, 12], abs=1e-9)
    assert found[4:] == pytest.approx([impulse.real, impulse.imag], abs=1e-5)


def test_sphere_example(example):
    x = -np.polynomial.legendre.leggauss(32)[0][7]
    y21 = -np.sqrt(15 / (8 * np.pi)) * x * np.sqrt(1 - x * x) * np.exp(0.25j * np.pi)
    assert example("sphere77.f") == pytest.approx([x, 2 * ((1 + 2j) * y21).real, 0], abs=2e-12)


def test_stored_example(workshop, example):
    plan = swallowtail.Butterfly(MATRIX, tolerance=1e-12)
    plan.save(workshop.folder / "matrix.plan")
    y = MATRIX.sum(axis=1)
    expected = [*MATRIX.shape, *y[[0, -1]], *(y @ MATRIX)[[0, -1]]]
    assert example("stored77.f") == pytest.approx(expected, abs=1e-7)


@pytest.mark.usefixtures("each_width")
def test_the_last_message_names_the_argument():
    assert call("sht_create", 7, 7, -3, 0, 1, np.zeros(1, "i8")) == swt.ERROR_INVALID_ARGUMENT
    text = ctypes.create_string_buffer(60)
    LIBRARY[spelling.format("last_error_message")](text, ctypes.c_size_t(len(text)))
    assert text.raw == b"`nlat` is -3, but must not be negative".ljust(60)


def test_survey_example(example):
    check_survey_example(example("survey77.f"))


def test_radon_example(example):
    """With wide defaults, the literals that it assigns to REAL*4 are rounded, as they should be."""
    check_radon_example(example("radon77.f", "-Wno-conversion"))


@pytest.mark.parametrize("convention", conventions("i8"))
def test_large_integers_do_not_wrap(workshop, convention):
    *lines, unknown, known = output(workshop, convention, COUNTS).splitlines()
    lengths = [10 * (2**32 + 1), 32 * (2**32 + 1)]
    assert [[int(word) for word in line.split()] for line in lines] == [
        [0],
        [0, *lengths],
        [swt.ERROR_SIZE_OVERFLOW, *lengths],
        [swt.ERROR_LIMIT_EXCEEDED, 7],
        [swt.ERROR_INVALID_ARGUMENT, 7],
        [swt.ERROR_UNKNOWN_ENUM, 7],
        [swt.ERROR_UNKNOWN_ENUM, 1],
        [swt.ERROR_BUFFER_TOO_SHORT, 1],
    ]
    assert [unknown.strip(), known.strip()] == [swt.status_message(-1).decode(), "success"]


def test_an_array_past_32_bits_is_served(tmp_path, monkeypatch):
    """The file is sparse. The lower half of its length would be too short."""
    monkeypatch.setitem(globals(), "spelling", "swt_f77_i8_{}")
    z = np.memmap(tmp_path / "z", "c8", "w+", shape=2**32 + 1)
    (tmp_path / "z").unlink()
    z[:5] = 1
    plan = make("fft_create", 4, swt.TYPE_C32)
    check(call("fft_transform_c32", plan, swt.FORWARD, 1, z, z.size, np.zeros(1), 0))
    assert z[:5].tolist() == [4, 0, 0, 0, 1]


def call(name, *arguments):
    """Gives IERR. An `int` is an INTEGER, and `bytes` are a CHARACTER with its hidden length."""
    integer = SPELLINGS[spelling]
    ierr = np.full(1, -1, integer)
    arrays = [np.array(a, integer) if isinstance(a, int) else a for a in [*arguments, ierr]]
    pointers = [a if isinstance(a, bytes) else ctypes.c_void_p(a.ctypes.data) for a in arrays]
    lengths = [ctypes.c_size_t(len(a)) for a in arguments if isinstance(a, bytes)]
    LIBRARY[spelling.format(name)](*pointers, *lengths)
    return ierr[0]


def make(name, *arguments):
    handle = np.zeros(1, "i8")
    check(call(name, *arguments, handle))
    return handle


def ask(name, *arguments, count=2):
    answers = np.full((count, 1), -1, SPELLINGS[spelling])
    check(call(name, *arguments, *answers))
    return answers.ravel().tolist()


def run(name, plan, x, length, dtype):
    """Transforms the rows of `x`, with exactly the workspace asked for."""
    (lwork,) = ask(f"{name.split('_')[0]}_work", plan, len(x), count=1)
    y, work = np.full((len(x), length), np.nan, dtype), np.full(lwork, np.nan)
    check(call(name, plan, len(x), x, x.size, y, y.size, work, lwork))
    return y


def noise(length, dtype):
    values = np.random.default_rng(length).standard_normal((3, 2 * length)).view("c16")
    return np.array(values if np.dtype(dtype).kind == "c" else values.real, dtype)


def close(actual, expected):
    return relative_error(actual, expected) < 1000 * np.finfo(actual.dtype).eps


def reload(family, plan, folder, *threads):
    path = folder / " a.plan"
    plan.save(path)
    return make(f"{family}_load", bytes(path) + b"    ", *threads)


@pytest.mark.parametrize("bits", [32, 64])
@pytest.mark.usefixtures("each_width")
def test_ffts(bits):
    real, pair = DTYPES[f"f{bits}"], DTYPES[f"c{bits}"]
    plan, x = make("fft_create", 15, getattr(swt, f"TYPE_F{bits}")), noise(15, real)
    spectrum = run(f"fft_forward_f{bits}", plan, x, 8, pair)
    assert close(spectrum, np.fft.rfft(x))
    assert close(run(f"fft_backward_f{bits}", plan, spectrum, 15, real), 15 * x)

    plan, z = make("fft_create", 15, getattr(swt, f"TYPE_C{bits}")), noise(15, pair)
    check(call(f"fft_transform_c{bits}", plan, swt.BACKWARD, 3, z, z.size, np.zeros(1), 0))
    assert close(z, 15 * np.fft.ifft(noise(15, pair)))


@pytest.mark.parametrize("bits", [32, 64])
@pytest.mark.usefixtures("each_width")
def test_sphere_transforms_are_those_of_c(tmp_path, bits):
    own = swallowtail.Sht(9, mmax=7, nlat=11, nlon=18)
    a = noise(own.coefficient_count, DTYPES[f"c{bits}"])
    grid = noise(11 * 18, DTYPES[f"f{bits}"]).reshape(3, 11, 18)
    for plan in make("sht_create", 9, 7, 11, 18, 1), reload("sht", own, tmp_path, 2):
        assert ask("sht_degrees", plan) + ask("sht_grid_shape", plan) == [9, 7, 11, 18]
        assert ask("sht_lengths", plan, 3) == [a.size, grid.size]
        sources = {"synthesis": a, "adjoint_analysis": a, "analysis": grid}
        for name, x in (sources | {"adjoint_synthesis": grid}).items():
            expected = getattr(own, name)(x).reshape(3, -1)
            found = run(f"sht_{name}_f{bits}", plan, x, expected.shape[1], expected.dtype)
            assert close(found, expected)
        check(call("sht_destroy", plan))


@pytest.mark.parametrize("suffix", ["f32", "f64"])
@pytest.mark.usefixtures("each_width")
def test_stored_legendre_plan(tmp_path, suffix):
    own = swallowtail.Legendre(40, 3, method="butterfly")
    plan, a = reload("legendre", own, tmp_path), noise(38, DTYPES[suffix])
    assert ask("legendre_degrees", plan) + ask("legendre_lengths", plan, 1) == [40, 3, 38, 41]
    values = run(f"legendre_synthesis_{suffix}", plan, a, 41, a.dtype)
    assert close(values, own.synthesis(a))
    assert close(run(f"legendre_analysis_{suffix}", plan, values, 38, a.dtype), a)
    check(call("legendre_destroy", plan))


@pytest.mark.parametrize(("suffix", "dtype"), DTYPES.items())
@pytest.mark.usefixtures("each_width")
def test_stored_matrix(tmp_path, suffix, dtype):
    matrix, x, y = noise(5, dtype), noise(5, dtype)[::-1].copy(), noise(3, dtype)
    plan = reload("butterfly", swallowtail.Butterfly(matrix), tmp_path)
    assert ask("butterfly_data_type", plan, count=1) == [getattr(swt, f"TYPE_{suffix.upper()}")]
    assert close(run(f"butterfly_apply_{suffix}", plan, x, 3, dtype), x @ matrix.T)
    assert close(run(f"butterfly_apply_adjoint_{suffix}", plan, y, 5, dtype), y @ matrix.conj())


def test_refusals_write_nothing():
    plan, other = make("sht_create", 3, 3, 0, 0, 0), make("fft_create", 4, swt.TYPE_C64)
    a, grid, work = np.ones(10, "c16"), np.full(32, 7.0), np.zeros(1)

    def synthesis(plan=plan, fields=1, grid_len=32, lwork=0):
        return call("sht_synthesis_f64", plan, fields, a, 10, grid, grid_len, work, lwork)

    for negative in "fields", "grid_len", "lwork":
        assert synthesis(**{negative: -1}) == swt.ERROR_INVALID_ARGUMENT
    assert synthesis(grid_len=31) == synthesis(lwork=1) == swt.ERROR_BUFFER_TOO_SHORT
    assert synthesis(plan=other) == call("sht_destroy", other) == swt.ERROR_WRONG_PLAN
    assert call("sht_lengths", plan, 1 << 27, grid, grid) == swt.ERROR_SIZE_OVERFLOW
    assert call("sht_create", -1, 3, 0, 0, 0, grid) == swt.ERROR_INVALID_ARGUMENT
    for path in b"absent  ", b"  ", b"":
        assert call("butterfly_load", path, grid) == swt.ERROR_FILE_NOT_FOUND

    copy = plan.copy()
    check(call("sht_destroy", plan))
    assert plan == 0
    make("sht_create", 3, 3, 0, 0, 0)
    for dead in plan, copy, np.array([12345], "i8"):
        assert synthesis(plan=dead) == call("sht_destroy", dead) == swt.ERROR_UNKNOWN_HANDLE
    assert np.all(grid == 7)
    check(call("fft_destroy", other))


@pytest.mark.parametrize(("length", "expected"), [(0, b""), (4, b"succ"), (9, b"success  ")])
def test_a_message_is_cut_or_padded(length, expected):
    text = ctypes.create_string_buffer(b"#" * 12)
    LIBRARY.swt_status_message_(ctypes.byref(ctypes.c_int32(0)), text, ctypes.c_size_t(length))
    assert text.value == expected.ljust(12, b"#")


def test_80_characters_hold_any_message():
    assert max(len(swt.status_message(status)) for status in range(1000)) <= 80


def test_threads_keep_their_own_handles():
    def degrees(lmax):
        plan = make("sht_create", lmax, 0, 0, 0, 1)
        found = ask("sht_degrees", plan)
        check(call("sht_destroy", plan))
        return found[0]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(degrees, range(100))) == list(range(100))
