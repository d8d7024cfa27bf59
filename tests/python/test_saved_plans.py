"""Files and images of each family through the C ABI."""

import ctypes
import os

import numpy as np
import pytest

from tools.library import Plan, RefusedError, buffer, check, compress, options, sizes, swt

FAMILIES = ["sht", "legendre", "butterfly", "fft"]
CANARY = 0x3C


@pytest.fixture(params=FAMILIES)
def plan(request, tmp_path_factory):
    if request.param == "fft":
        path = bytes(tmp_path_factory.mktemp("fft") / "saved")
        made = Plan("fft", len=154, data_type=swt.TYPE_F64)
        check(swt.fft_save(made.handle, path))
        return Plan.adopt("fft", "load", path, None)
    if request.param == "butterfly":
        return compress(np.cos(0.01 * np.outer(np.arange(70), np.arange(50))))
    return Plan(request.param, lmax=30, method=swt.METHOD_BUTTERFLY, tolerance=1e-10)


def result(plan):
    if plan.family == "fft":
        return plan.run("forward_f64", np.arange(154.0)[None], 78, "c16")
    if plan.family == "sht":
        return plan.run("synthesis_f64", np.ones((1, 496), complex), 31 * 62, "f8")
    if plan.family == "legendre":
        return plan.run("synthesis_f64", np.ones((1, 31)), 31)
    return plan.run("apply_f64", np.ones((1, 50)), 70)


def refusal(*arguments):
    with pytest.raises(RefusedError) as caught:
        Plan.adopt(*arguments)
    return caught.value.status


def test_a_file_is_the_image_and_gives_the_same_bits(plan, tmp_path):
    path = tmp_path / "a plän"
    check(plan.function("save")(plan.handle, os.fsencode(path)))
    assert path.read_bytes() == plan.image().tobytes()
    for wanted in [None, ctypes.byref(options("open", threads=2))]:
        loaded = Plan.adopt(plan.family, "load", os.fsencode(path), wanted)
        assert np.array_equal(result(loaded), result(plan))
        assert plan.family == "fft" or bytes(loaded.summary()) == bytes(plan.summary())
    for other in set(FAMILIES) - {plan.family}:
        assert refusal(other, "load", os.fsencode(path), None) == swt.ERROR_WRONG_PLAN


def test_an_image_is_used_where_it_lies(plan):
    image = plan.image()
    (size,) = sizes(plan.function("image_plan_bytes"), *buffer(image), None)
    memory = np.full(size + 1, CANARY, np.uint8)[1:]
    arguments = plan.family, "init_from_image", *buffer(image), None
    assert refusal(*arguments, *buffer(memory[1:])) == swt.ERROR_BUFFER_TOO_SHORT
    assert refusal(*arguments, image.ctypes.data, size) == swt.ERROR_OVERLAP
    assert (memory == CANARY).all()
    for opened in [
        Plan.adopt(*arguments, *buffer(memory)),
        Plan.adopt(plan.family, "create_from_image", *buffer(image), None),
    ]:
        assert np.array_equal(result(opened), result(plan))
        assert sizes(opened.function("image"), opened.handle, count=2) == list(buffer(image))
        inside = image.ctypes.data + 64
        assert opened.function("scratch_bytes")(opened.handle, 1, inside) == swt.ERROR_OVERLAP


def test_each_fault_has_its_status(plan, tmp_path):
    image, path = plan.image(), tmp_path / "plan"
    memory = np.full(1 << 20, CANARY, np.uint8)

    def changed(at):
        return image ^ (4 * (np.arange(image.size) == at)).astype(np.uint8)

    for bad, status in [
        (changed(0), swt.ERROR_NOT_A_PLAN),
        (changed(8), swt.ERROR_PLAN_TOO_NEW),
        (changed(image.size // 2), swt.ERROR_PLAN_DAMAGED),
        (image[:-1], swt.ERROR_PLAN_TRUNCATED),
        (image[:0], swt.ERROR_PLAN_TRUNCATED),
    ]:
        path.write_bytes(bad.tobytes())
        assert refusal(plan.family, "load", os.fsencode(path), None) == status
        assert refusal(plan.family, "create_from_image", *buffer(bad), None) == status
        assert (
            refusal(plan.family, "init_from_image", *buffer(bad), None, *buffer(memory)) == status
        )
    assert (memory == CANARY).all()
    shifted = np.concatenate([image[:4], image])[4:]
    assert refusal(plan.family, "create_from_image", *buffer(shifted), None) == swt.ERROR_MISALIGNED
    for name, status in [("simd", swt.ERROR_UNKNOWN_ENUM), ("reserved", swt.ERROR_UNKNOWN_OPTION)]:
        wanted = ctypes.byref(options("open", **{name: 99}))
        assert refusal(plan.family, "create_from_image", *buffer(image), wanted) == status


def test_bad_paths(plan, tmp_path):
    locked = tmp_path / "locked"
    locked.touch(0o444)
    assert plan.function("save")(plan.handle, os.fsencode(locked)) == swt.ERROR_PERMISSION_DENIED
    for path, status in [
        (None, swt.ERROR_NULL_POINTER),
        (os.fsencode(tmp_path / "absent" / "plan"), swt.ERROR_FILE_NOT_FOUND),
        (os.fsencode(tmp_path), swt.ERROR_IO),
    ]:
        assert plan.function("save")(plan.handle, path) == status
        assert refusal(plan.family, "load", path, None) == status
    assert list(tmp_path.iterdir()) == [locked]


def test_a_plan_made_without_a_heap_has_no_image(tmp_path):
    plan = Plan("sht", np.empty(1 << 16, np.uint8), lmax=5)
    assert swt.sht_save(plan.handle, os.fsencode(tmp_path / "plan")) == swt.ERROR_UNSUPPORTED
    with pytest.raises(RefusedError, match="lacks"):
        plan.image()


def test_an_fft_made_from_options_has_no_image():
    with pytest.raises(RefusedError) as caught:
        Plan("fft", len=8).image()
    assert caught.value.status == swt.ERROR_UNSUPPORTED
