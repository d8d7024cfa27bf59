"""Each kind of bad argument has its own status, and a refused call writes nothing."""

import ctypes
import itertools
import re

import numpy as np
import pytest

from tools.checkout import HEADER, ROOT
from tools.library import Fields, Plan, buffer, check, compress, options, sizes, swt

SIZE_MAX = ctypes.c_size_t(-1).value
CANARY = 0x3C  # repeated, a finite number in either precision
ELEMENT_BYTES = {"void": 1, "float": 4, "double": 8, "swt_c32": 8, "swt_c64": 16}
DTYPES = {"f32": "f4", "f64": "f8", "c32": "c8", "c64": "c16"}
STATUSES = {c.name: c.value for c in HEADER.constants if re.match("SWT_(OK|ERROR_)", c.name)}
TRANSFORMS = re.compile(
    r"swt_((sht|fft|legendre|butterfly_apply|radon_(scan|model))\w*_[fc](32|64)$|gauss)"
)
DESCRIBED = re.compile("swt_sht_(fields|split)_")
WITH_BUFFERS = [f for f in HEADER.functions if TRANSFORMS.match(f.name)]
WITH_SEVERAL = [f for f in WITH_BUFFERS if "fixed" not in f.name]
WITH_PLAN = [f for f in WITH_BUFFERS if f.parameters[0].name == "plan"]


def counted(functions):
    """Those whose number of fields is an argument, and not part of a description."""
    return [f for f in functions if not DESCRIBED.match(f.name) and "_fftn_" not in f.name]


def each(functions):
    return pytest.mark.parametrize("call", functions, ids=lambda f: f.name, indirect=True)


def butterfly_in(memory, suffix):
    """A 6 x 4 matrix, with both its plan and its image in `memory`."""
    own, image = np.split(memory, 2)
    built = compress(np.ones((6, 4), DTYPES[suffix])).image()
    image[: built.size] = built
    return Plan.adopt("butterfly", "init_from_image", *buffer(image), None, *buffer(own))


def radon(suffix, memory=None):
    """Two traces of 8 samples, and three slownesses."""
    offsets = np.array([0.0, 1.0])
    shape = {"offsets": offsets.ctypes.data, "traces": 2, "samples": 8, "slownesses": 3}
    data_type = getattr(swt, f"TYPE_{suffix.upper()}")
    return Plan("radon", memory, data_type=data_type, interval=1, max_slowness=1, **shape)


class ValidCall:
    """Valid arguments for a function, with buffers of exactly the size needed amid canaries."""

    def __init__(self, function):
        self.function = getattr(swt, function.name.removeprefix("swt_"))
        self.parameters = {parameter.name: parameter for parameter in function.parameters}
        self.values = {"fields": 2, "count": 2, "n": 5, "len": 8, "direction": swt.FORWARD}
        lengths = {"coeffs": 42, "grid": 144, "signal": 16, "spectrum": 10, "nodes": 5}
        lengths |= {"weights": 5, "data": 16 if "plan" in self.parameters else 8}
        if "plan" in self.parameters:
            self.plan_memory = np.zeros(1 << 20, np.uint8)
            if "_sht_" in function.name:
                self.plan = Plan("sht", self.plan_memory, lmax=5)
            elif "_legendre_" in function.name:
                self.plan = Plan("legendre", self.plan_memory, lmax=5, m=2)
                lengths |= {"coeffs": 8, "values": 12}
            elif "_radon_" in function.name:
                self.plan = radon(function.name[-3:], self.plan_memory)
                lengths |= {"gather": 32, "panel": 48}
            elif "_butterfly_" in function.name:
                self.plan = butterfly_in(self.plan_memory, function.name[-3:])
                plain = function.name[:-4].endswith("apply")
                lengths |= {"x": 8, "y": 12} if plain else {"x": 12, "y": 8}
            else:
                data_type = getattr(swt, f"TYPE_{function.name[-3:].upper()}")
                family = function.name.split("_")[1]
                shape = {"nx": 8, "ny": 2} if family == "fftn" else {"len": 8}
                self.plan = Plan(family, self.plan_memory, data_type=data_type, **shape)
            self.values["plan"] = self.plan.handle.value
            count = [] if "_fftn_" in function.name else [2]
            (lengths["scratch"],) = sizes(
                self.plan.function("scratch_bytes"), self.plan.handle, *count
            )
        if DESCRIBED.match(function.name):
            kind = {"kind": swt.FIELD_WINDS}
            lengths |= {"coeffs": 84, "converted": 84}
            if "_split_" in function.name:
                kind = {"kind": swt.FIELD_VECTOR, "count": 2, "coeffs_split": 1, "grid_split": 1}
                lengths |= {
                    name + end: lengths[name] for name in ("coeffs", "grid") for end in "23"
                }
            self.fields = Fields(self.plan, **kind)
            self.values |= dict.fromkeys(["fields", "other"], ctypes.addressof(self.fields.struct))
            self.values["report"] = ctypes.addressof(self.fields.report)
            lengths["scratch"] = self.fields.scratch.size

        self.buffers = {
            name: lengths[name] * ELEMENT_BYTES[parameter.base]
            for name, parameter in self.parameters.items()
            if name in lengths
        }
        stride = 64 * (max(self.buffers.values()) // 16 + 2)
        self.arena = np.full(stride * (len(self.buffers) + 1), CANARY, np.uint8)
        for i, name in enumerate(self.buffers):
            self.values[name] = self.arena.ctypes.data + stride * i + stride // 2
            self.values[self.length_of(name)] = lengths[name]

    def length_of(self, name):
        return "scratch_bytes" if name == "scratch" else f"{name}_len"

    def __call__(self, **changes):
        return self.function(*((self.values | changes)[name] for name in self.parameters))

    def refused(self, **changes):
        status = self(**changes)
        assert (self.arena == CANARY).all(), changes
        return status


@pytest.fixture
def call(request):
    return ValidCall(request.param)


@each(WITH_BUFFERS)
def test_only_the_needed_part_of_an_output_is_written(call):
    longer = {call.length_of(name): SIZE_MAX for name in call.buffers}
    assert call() == call(**longer) == swt.OK
    assert (call.arena != CANARY).any()
    for name, size in call.buffers.items():
        if not call.parameters[name].const:
            start = call.values[name] - call.arena.ctypes.data
            call.arena[start : start + size] = CANARY
    assert (call.arena == CANARY).all()


@each(WITH_BUFFERS)
def test_null_and_misaligned_pointers(call):
    for name, parameter in call.parameters.items():
        if parameter.pointers:
            assert call.refused(**{name: None}) == swt.ERROR_NULL_POINTER
        if parameter.pointers and parameter.base != "void":
            assert call.refused(**{name: call.values[name] + 2}) == swt.ERROR_MISALIGNED


@each(WITH_SEVERAL)
def test_short_buffers(call):
    for length in map(call.length_of, call.buffers):
        assert call.refused(**{length: call.values[length] - 1}) == swt.ERROR_BUFFER_TOO_SHORT


@each(WITH_SEVERAL)
def test_buffers_may_touch_but_not_overlap(call):
    for first, second in itertools.permutations(call.buffers, 2):
        if call.parameters[first].const and call.parameters[second].const:
            continue
        start = call.values[first]
        last_word = start + (call.buffers[first] - 1) // 8 * 8
        assert call.refused(**{second: start}) == swt.ERROR_OVERLAP
        assert call.refused(**{second: last_word}) == swt.ERROR_OVERLAP
        assert call(**{second: last_word + 8}) == swt.OK
        call.arena[:] = CANARY


@each(WITH_PLAN)
def test_outputs_may_not_overlap_the_plan(call):
    before = call.plan_memory.copy()
    for name in call.buffers:
        if not call.parameters[name].const:
            assert call.refused(**{name: call.values["plan"] + 32}) == swt.ERROR_OVERLAP
    assert np.array_equal(call.plan_memory, before)


@each(counted(WITH_SEVERAL))
@pytest.mark.parametrize("huge", [SIZE_MAX, SIZE_MAX // 2 + 1, SIZE_MAX // 8])
def test_overflowing_counts(call, huge):
    assert call.refused(fields=huge, count=huge, n=huge) == swt.ERROR_SIZE_OVERFLOW


@each(counted(WITH_PLAN))
def test_no_fields_is_no_work(call):
    unused = {name: None for name in call.buffers if name != "scratch"}
    assert call.refused(fields=0, count=0, **unused) == swt.OK


@each(WITH_PLAN)
def test_plan_of_another_kind(call):
    data_types = [swt.TYPE_C64, swt.TYPE_C32, swt.TYPE_F64, swt.TYPE_F32]
    plans = [Plan("sht", lmax=5), *(Plan("fft", len=8, data_type=kind) for kind in data_types)]
    plans += [Plan("fftn", nx=8, ny=2, data_type=kind) for kind in data_types]
    plans += [
        Plan("legendre", lmax=5, m=2),
        *map(radon, ["f32", "f64"]),
        *(compress(np.ones((6, 4), t)) for t in DTYPES.values()),
    ]
    statuses = [call(plan=plan.handle) for plan in plans]
    assert sorted(statuses) == [swt.OK] + 15 * [swt.ERROR_WRONG_PLAN]


@each([f for f in WITH_BUFFERS if any(p.name == "direction" for p in f.parameters)])
@pytest.mark.parametrize("direction", [0, 2, -2])
def test_unknown_direction(call, direction):
    assert call.refused(direction=direction) == swt.ERROR_UNKNOWN_ENUM


@each([f for f in WITH_BUFFERS if "fixed" in f.name])
@pytest.mark.parametrize("length", [0, 3, 6])
def test_fixed_length_is_a_power_of_two(call, length):
    assert call.refused(len=length) == swt.ERROR_INVALID_ARGUMENT


ABSENT_SIMD = swt.SIMD_AVX2 if swt.simd_available(swt.SIMD_NEON) else swt.SIMD_NEON
BAD_OPTIONS = [
    ("sht", {"lmax": 7, "nlat": 7}, "GRID_TOO_COARSE"),
    ("sht", {"lmax": 7, "nlon": 14}, "GRID_TOO_COARSE"),
    ("sht", {"lmax": 7, "mmax": 8}, "INVALID_ARGUMENT"),
    ("sht", {"phi0": np.nan}, "INVALID_ARGUMENT"),
    ("sht", {"tolerance": np.nan}, "INVALID_ARGUMENT"),
    ("sht", {"tolerance": -1e-6}, "INVALID_ARGUMENT"),
    ("sht", {"lmax": 7, "tolerance": 1e-30}, "TOLERANCE_UNREACHABLE"),
    ("sht", {"lmax": 255, "memory_budget": 1}, "BUDGET_EXCEEDED"),
    ("sht", {"lmax": swt.SHT_MAX_DEGREE + 1}, "LIMIT_EXCEEDED"),
    *(("sht", {name: 1 << 21}, "LIMIT_EXCEEDED") for name in ("nlat", "nlon", "threads")),
    *(("sht", {name: SIZE_MAX}, "SIZE_OVERFLOW") for name in ("lmax", "nlat", "nlon")),
    ("sht", {"method": 99}, "UNKNOWN_ENUM"),
    ("sht", {"method": -1}, "UNKNOWN_ENUM"),
    ("sht", {"simd": 99}, "UNKNOWN_ENUM"),
    ("sht", {"simd": ABSENT_SIMD}, "UNSUPPORTED"),
    *(("sht", {"struct_size": size}, "OPTIONS_SIZE") for size in (0, 8, 20, SIZE_MAX)),
    ("legendre", {"lmax": 7, "m": 8}, "INVALID_ARGUMENT"),
    ("legendre", {"lmax": 7, "tolerance": 1e-30}, "TOLERANCE_UNREACHABLE"),
    ("legendre", {"lmax": 255, "memory_budget": 1}, "BUDGET_EXCEEDED"),
    ("legendre", {"lmax": 1 << 30}, "LIMIT_EXCEEDED"),
    ("legendre", {"method": 99}, "UNKNOWN_ENUM"),
    ("legendre", {"reserved": 1}, "UNKNOWN_OPTION"),
    ("fft", {}, "INVALID_ARGUMENT"),
    ("fft", {"len": SIZE_MAX}, "LIMIT_EXCEEDED"),
    ("fft", {"len": 8, "data_type": 4}, "UNKNOWN_ENUM"),
    ("fft", {"len": 8, "simd": ABSENT_SIMD}, "UNSUPPORTED"),
]


@pytest.mark.parametrize(("family", "settings", "status"), BAD_OPTIONS, ids=str)
def test_bad_options(family, settings, status):
    wanted = ctypes.byref(options(family, **settings))
    memory, result = np.full(1 << 20, CANARY, np.uint8), ctypes.c_size_t(CANARY)
    statuses = [
        getattr(swt, f"{family}_create")(wanted, ctypes.byref(result)),
        getattr(swt, f"{family}_plan_bytes")(wanted, ctypes.byref(result)),
        getattr(swt, f"{family}_init")(wanted, *buffer(memory), ctypes.byref(result)),
    ]
    assert statuses == 3 * [getattr(swt, f"ERROR_{status}")]
    assert result.value == CANARY
    assert (memory == CANARY).all()


def test_bad_plan_memory():
    wanted = ctypes.byref(options("sht", lmax=7))
    (size,) = sizes(swt.sht_plan_bytes, wanted)
    memory, plan = np.full(size, CANARY, np.uint8), ctypes.c_void_p()
    start, result = memory.ctypes.data, ctypes.byref(plan)
    assert swt.sht_init(wanted, start, size - 1, result) == swt.ERROR_BUFFER_TOO_SHORT
    assert swt.sht_init(wanted, start, size, start + 8) == swt.ERROR_OVERLAP
    assert swt.sht_init(wanted, None, size, result) == swt.ERROR_NULL_POINTER
    assert swt.sht_init(wanted, start, size, None) == swt.ERROR_NULL_POINTER
    assert swt.sht_init(None, start, size, result) == swt.ERROR_NULL_POINTER
    threaded = ctypes.byref(options("sht", lmax=7, threads=2))
    assert swt.sht_init(threaded, start, size, result) == swt.ERROR_UNSUPPORTED
    assert plan.value is None
    assert (memory == CANARY).all()


def test_bad_queries():
    plan, value = Plan("sht", lmax=7), ctypes.c_size_t(CANARY)
    result = ctypes.byref(value)
    assert swt.sht_grid_shape(plan.handle, result, None) == swt.ERROR_NULL_POINTER
    assert swt.sht_grid_shape(plan.handle, result, result) == swt.ERROR_OVERLAP
    assert swt.sht_scratch_bytes(None, 1, result) == swt.ERROR_NULL_POINTER
    assert swt.sht_lengths(plan.handle, SIZE_MAX, result, None) == swt.ERROR_SIZE_OVERFLOW
    assert swt.sht_coefficient_count(SIZE_MAX, SIZE_MAX, result) == swt.ERROR_SIZE_OVERFLOW
    assert swt.sht_coefficient_index(7, 2, 3, result) == swt.ERROR_INVALID_ARGUMENT
    assert swt.sht_coefficient_index(7, 8, 0, result) == swt.ERROR_INVALID_ARGUMENT
    assert swt.sht_create(ctypes.byref(options("sht")), None) == swt.ERROR_NULL_POINTER
    assert swt.sht_options_init(None, 88) == swt.ERROR_NULL_POINTER
    assert swt.fft_destroy(plan.handle) == swt.ERROR_WRONG_PLAN
    assert swt.sht_destroy(None) == swt.OK
    assert value.value == CANARY


def shape_planned_from(words):
    plan = ctypes.c_void_p()
    check(swt.sht_create(words.ctypes.data, ctypes.byref(plan)))
    shape = sizes(swt.sht_grid_shape, plan, count=2)
    check(swt.sht_destroy(plan))
    return shape


def test_options_of_an_older_program():
    words = np.full(32, CANARY, np.uintp)
    assert swt.sht_options_init(words.ctypes.data, words.itemsize) == swt.ERROR_OPTIONS_SIZE
    check(swt.sht_options_init(words.ctypes.data, 2 * words.itemsize))
    words[1] = 9  # lmax, the last field that this program knows
    assert (words[2:] == CANARY).all()
    assert shape_planned_from(words) == [10, 20]


def test_options_of_a_newer_program():
    words = np.full(32, CANARY, np.uintp)
    check(swt.sht_options_init(words.ctypes.data, words.nbytes))
    words[1] = 9
    assert shape_planned_from(words) == [10, 20]
    words[-1] = 1
    plan = ctypes.c_void_p()
    assert swt.sht_create(words.ctypes.data, ctypes.byref(plan)) == swt.ERROR_UNKNOWN_OPTION


def test_every_status_has_its_own_message_and_its_documented_number():
    messages = {swt.status_message(status) for status in [*STATUSES.values(), -1]}
    assert len(messages) == len(STATUSES) + 1
    rows = re.findall(r"^\| (\d+) \| `(\w+)`", (ROOT / "docs/errors.md").read_text(), re.MULTILINE)
    assert {name: int(number) for number, name in rows} == STATUSES
