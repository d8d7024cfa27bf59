"""The library on an emulated Cortex-M4: its results beside the host's, and its budgets.

`pytest -rP -k firmware` prints the figures of docs/embedded.md.
"""

import itertools
import math
import os
import re
import shutil
import subprocess
import time
from pathlib import Path

import ducc0
import numpy as np
import pytest
from board import (
    ARCHIVE,
    ARCHIVES,
    BOARD,
    DESCRIBED,
    FFTS,
    PROFILES,
    QEMU,
    SOURCES,
    SPHERES,
    TARGET,
    Bench,
    heap_free_functions,
    refusing_functions,
    symbols,
    tally,
)
from conftest import data_file, run

import swallowtail
from tools.arrays import relative_error
from tools.checkout import RELEASE
from tools.library import swt

STACK_BUDGET = 4096
SPEED_STACK_BUDGET = 8192
SPHERE_FLASH_BUDGET = 32768
SPHERE_IMAGE_FLASH_BUDGET = 40960
# The RAM of a plan whose tables lie in flash.
HANDLE_BUDGET = 256
# The most instructions of a call in counts.c, by its name and size, in either build.
INSTRUCTION_BUDGETS = {
    # CMSIS-DSP's counts.
    "fixed_complex": {256: 18_500, 1024: 86_000, 4096: 344_000},
    "fixed_real": {256: 11_600, 1024: 46_000, 4096: 237_000},
    "fixed_real_backward": {256: 11_600, 1024: 46_000, 4096: 237_000},
    # KISS FFT's.
    "planned": {1000: 121_000, 1024: 115_000},
    # The library's own.
    "fixed_complex_backward": {256: 18_500, 1024: 86_000, 4096: 370_000},
    "fft_plan": {4096: 1_000_000},
    "fft_open": {1024: 70_000, 4096: 260_000},
    "planned_in_flash": {1024: 115_000},
    "butterfly": {512: 400_000},
    "butterfly_transpose": {512: 400_000},
    "point": {12: 6000},
    "magnetic": {12: 6600},
    "synthesis": {31: 850_000},
    "sphere_open": {31: 27_000},
    "synthesis_in_flash": {31: 850_000},
}


@pytest.fixture(scope="module")
def archive():
    missing = [tool for tool in ["make", BOARD[0], QEMU[0]] if shutil.which(tool) is None]
    target = Path(run("rustc", "--print", "target-libdir", "--target", TARGET).strip())
    if not target.is_dir() and not Path("/usr/lib/rustlib/src/rust/library").is_dir():
        missing.append(f"`rustup target add {TARGET}`")
    if missing:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {', '.join(missing)}")
    run("make", "embedded")
    return ARCHIVE


@pytest.fixture(scope="module", params=PROFILES)
def either_archive(request, archive):
    """The build for size, and then that for speed."""
    run("make", "embedded", f"PROFILE={PROFILES[request.param]}")
    return ARCHIVES[request.param]


@pytest.fixture(scope="module")
def bench(archive, tmp_path_factory):
    return Bench(tmp_path_factory.mktemp("firmware"))


@pytest.fixture(scope="module")
def cases(bench, either_archive):
    """The meters' readings and the results of cases.c on the board."""
    return bench.metered("cases", either_archive), bench.results()


def dipole_field(latitude, longitude, height, moment=(-2, 5, -30)):
    """North, east and down, from the closed form of a dipole whose `moment` is g₁₁, h₁₁, g₁₀."""
    lat, lon = np.radians([latitude, longitude])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    squashing = (1 - 1 / 298.257223563) ** 2
    normal = 6378137 / np.sqrt(1 - (1 - squashing) * up[2] ** 2)
    x = (normal * np.array([1, 1, squashing]) + height) * up / 6371200
    moment, r = np.array(moment), np.linalg.norm(x)
    field = 3 * (moment @ x) * x / r**5 - moment / r**3
    return field @ np.cross(up, east), field @ east, -field @ up


def sphere_value():
    """The example's series on ring 10 at longitude 0, by a direct sum."""
    x = -np.polynomial.legendre.leggauss(32)[0][10]
    total = 0
    for index, (m, l) in enumerate(itertools.combinations_with_replacement(range(32), 2)):
        norm = math.sqrt((2 * l + 1) / (4 * math.pi) / math.perm(l + m, 2 * m))
        shape = (-math.sqrt(1 - x * x)) ** m * np.polynomial.Legendre.basis(l).deriv(m)(x)
        total += (2 if m else 1) * math.cos(index) * norm * shape
    return total


def test_the_example_gives_the_hosts_results_and_the_closed_forms(bench):
    def report(goal):
        return {name: value for name, [value] in bench.example(goal).items()}

    north, east, down = dipole_field(50, 10, 400e3)
    expected = {
        "sphere, value on ring 10": pytest.approx(sphere_value(), abs=2e-5),
        "sphere, mean round trip error": pytest.approx(0, abs=3e-6),
        "butterfly, amplitude of mode 5": pytest.approx(1, abs=1e-4),
        "butterfly, amplitude of mode 6": pytest.approx(0, abs=1e-4),
        "decomposition, rank": 2,
        "decomposition, error of one entry": pytest.approx(0, abs=2e-6),
        "fft, amplitude of sine 7": pytest.approx(3, abs=2e-6),
        "field, north": pytest.approx(north, abs=5e-5),
        "field, east": pytest.approx(east, abs=5e-5),
        "field, down": pytest.approx(down, abs=5e-5),
    }
    board, host = report("run"), report("run-host")
    assert board == expected
    assert board == pytest.approx(host, abs=2e-5)

    info = run(RELEASE / "swallowtail", "plan", "info", bench.folder / "dct.plan")
    assert re.search(r"[1-9]\d* butterfly|butterfly blocks: [1-9]", info), info
    listing = run("arm-none-eabi-nm", bench.folder / "firmware.elf")
    assert int(re.search(r"(\w+) . dct_image", listing)[1], 16) < 0x20000000, "not in flash"
    assert not re.search("alloc|sbrk", listing)


def check_compass(bench, model, places, fields, allowed):
    """Steers through `places` of year, latitude, longitude and height, where the `fields` hold."""
    north, east, down = np.transpose(fields)
    headings = 1 + np.arange(len(places)) * 37 % 358
    sensed = (north + 1j * east) * np.exp(-1j * np.radians(headings))
    rows = [
        f"{{{year}, {{{latitude}, {longitude}, {height}}}, {along.real}, {along.imag}}},\n"
        for (year, latitude, longitude, height), along in zip(places, sensed, strict=True)
    ]
    (bench.folder / "given.inc").write_text("".join(rows))
    found = bench.example("compass", f"MODEL={model}", "READINGS=given.inc")
    horizontal = np.hypot(north, east)
    assert found["compass, heading"] == pytest.approx(headings, abs=allowed["degrees"])
    assert found["compass, horizontal intensity"] == pytest.approx(horizontal, abs=allowed["nT"])
    total = np.hypot(horizontal, down)
    assert found["compass, total intensity"] == pytest.approx(total, abs=allowed["nT"])
    return found["compass, declination"], found["compass, inclination"]


def test_the_compass_follows_a_drifting_dipole(bench):
    model = bench.folder / "dipole.COF"
    terms = "1 0 -29000 0 100 0\n1 1 -1500 4500 90 -200\n"
    model.write_text(f"2025.0 WMM-2025 11/13/2024\n{terms}{'9' * 48}\n")
    places = [(2025, 50, 10, 0), (2027.25, -70, 140, 9000), (2030, 88, -100, 4e5)]
    moments = [(-1500, 4500, -29000) + (p[0] - 2025) * np.array([90, -200, 100]) for p in places]
    fields = [dipole_field(*p[1:], moment) for p, moment in zip(places, moments, strict=True)]
    check_compass(bench, model, places, fields, {"degrees": 1e-3, "nT": 0.05})
    assert len(bench.example("compass", f"MODEL={model}")["compass, heading"]) == 2


def test_the_compass_matches_the_test_values_of_wmm2025(bench):
    table = np.loadtxt(data_file("sphere/WMM2025_TEST_VALUES.txt"))
    model = bench.folder / "WMM_2025.COF"
    shutil.copy(data_file("sphere/WMM_2025.COF"), model)
    places = table[:, [0, 2, 3, 1]] * [1, 1, 1, 1000]
    angles = check_compass(bench, model, places, table[:, 7:10], {"degrees": 1e-3, "nT": 0.05})
    # The published angles have two decimals.
    assert np.transpose(angles) == pytest.approx(table[:, 4:6], abs=0.0055)


def test_every_function_gives_the_hosts_results(bench, cases):
    readings, board = cases
    assert set(readings["stack"]) == {f.name for f in refusing_functions()}
    worst = bench.compare_with_host("cases", board)
    print(*(f"{name}: {error:.1e}" for name, error in worst.items()), sep="\n")


def transforms_in_flash():
    """The name of each plan of in_flash.c, with a reference for each of its transforms in turn."""
    for kind, n in FFTS:
        name = f"fft_{kind}_{n}"
        if kind[0] == "f":
            yield name, np.fft.rfft
            yield name, lambda x, n=n: np.fft.irfft(x.view(complex), n, norm="forward")
        else:
            yield name, lambda x: np.fft.fft(x.view(complex))
            yield name, lambda x: np.fft.ifft(x.view(complex), norm="forward")
    for options in SPHERES:
        shape = options["nlat"], options["nlon"]
        common = {key: options[key] for key in ["lmax", "mmax", "phi0"]}
        common |= {"spin": 0, "geometry": "GL"}

        def synthesis(x, shape=shape, common=common):
            alm = x.view(complex)[None]
            return ducc0.sht.synthesis_2d(alm=alm, ntheta=shape[0], nphi=shape[1], **common)

        def analysis(x, shape=shape, common=common):
            return ducc0.sht.analysis_2d(map=x.reshape(1, *shape), **common)

        yield from ((f"sphere_{options['lmax']}", own) for own in 2 * [synthesis, analysis])


def check_transforms_in_flash(results):
    pairs = zip(results[::2], results[1::2], transforms_in_flash(), strict=True)
    for (name, x), (_, y), (expected_name, reference) in pairs:
        assert name == expected_name
        error = relative_error(y, reference(x.astype(float)).ravel().view(float))
        assert error < {4: 3e-6, 8: 1e-13}[y.itemsize], name


def test_plans_in_flash_equal_those_in_memory_and_take_only_a_handle(bench, either_archive):
    sizes = tally(run(*bench.link("in_flash", archive=either_archive), cwd=bench.folder))
    check_transforms_in_flash(bench.results())
    assert len(sizes["opened"]) == len(FFTS) + len(SPHERES)
    for name, [opened] in sizes["opened"].items():
        print(name, {measure: found[name][0] for measure, found in sizes.items()})
        assert opened <= sizes["macro"][name][0] <= HANDLE_BUDGET


def test_plans_in_flash_open_on_the_host_too(bench):
    bench.on_host("in_flash")
    check_transforms_in_flash(bench.results())


def test_the_meters_see_calls_of_known_cost(bench):
    readings = bench.metered("calibration")
    assert 5000 <= readings["stack"]["uses_5000_bytes"][0] <= 5016
    assert readings["f64"] == {"uses_5000_bytes": [0], "multiplies_thrice": [3]}


def test_each_call_keeps_to_the_stack_budget(cases, either_archive):
    deepest = {name: max(depths) for name, depths in cases[0]["stack"].items()}
    print(*(f"{name}: {depth}" for name, depth in deepest.items()), sep="\n")
    budget = STACK_BUDGET if either_archive == ARCHIVE else SPEED_STACK_BUDGET
    assert {name: depth for name, depth in deepest.items() if depth > budget} == {}


def test_single_precision_runs_without_software_f64(cases):
    counts = cases[0]["f64"]
    assert min(counts["swt_sht_synthesis_f64"]) > 0
    single = {name: found for name, found in counts.items() if name.endswith("32")}
    print(*(f"{name}: {found}" for name, found in single.items() if any(found)), sep="\n")
    for name, found in single.items():
        if name.startswith("swt_id"):
            # The tolerance and the error are doubles, and sampling takes a sine for two rows.
            # Any other loop over the 200 columns would break these bounds.
            deterministic, randomised, sampled = found
            assert max(deterministic, randomised) < 50, name
            assert sampled < 500, name
        elif name.startswith(("swt_radon_invert", "swt_radon_demultiple")):
            # The options and the residual are doubles, which are only converted.
            assert min(found) == max(found) < 32, name
        elif name.startswith("swt_radon_signal_band"):
            pass  # a step of planning, which makes an FFT's plan
        else:
            assert not any(found), name


FAMILIES = {
    "sphere, f32": "sht_options_init sht_plan_bytes sht_init sht_scratch_bytes"
    " sht_synthesis_f32 sht_analysis_f32",
    "sphere, f64": "sht_options_init sht_plan_bytes sht_init sht_scratch_bytes"
    " sht_synthesis_f64 sht_analysis_f64",
    "sphere in flash, f32": "sht_init_from_image sht_synthesis_f32 sht_analysis_f32",
    "Legendre, f32": "legendre_options_init legendre_plan_bytes legendre_init"
    " legendre_scratch_bytes legendre_synthesis_f32 legendre_analysis_f32",
    "planned FFT, c32": "fft_options_init fft_plan_bytes fft_init fft_scratch_bytes"
    " fft_transform_c32",
    "FFT in flash, c32": "fft_init_from_image fft_transform_c32",
    "fixed FFT, c32": "fft_fixed_c32",
    "fixed FFT, f32": "fft_fixed_f32",
    "butterfly, f32": "butterfly_init_from_image butterfly_apply_f32",
    "tensor butterfly, c32": "tensor_init_from_image tensor_apply_c32",
    "decomposition, f32": "id_options_init id_of_matrix_f32",
    "point evaluation, f32": "point_options_init point_geodetic_f32",
    "magnetic model, f32": "model_at_year_f32 magnetic_field_f32",
    "Radon, f32": "radon_options_init radon_plan_bytes radon_init radon_scratch_bytes"
    " radon_scan_f32 radon_model_f32",
    "Radon demultiple, f32": "radon_options_init radon_plan_bytes radon_init"
    " radon_inversion_options_init radon_inversion_scratch_bytes radon_demultiple_f32",
    "rotation, f32": "rotation_scratch_bytes rotation_apply_f32",
    "sparse Fourier, c32": "sparse_fourier_options_init sparse_fourier_plan_bytes"
    " sparse_fourier_init sparse_fourier_scratch_bytes sparse_fourier_apply_c32",
    "messages": "status_message",
}


def test_the_f32_sphere_transform_keeps_to_the_flash_budget(bench, either_archive):
    idle, _ = bench.flash()
    added = {
        name: bench.flash(*calls.split(), archive=[either_archive])[0] - idle
        for name, calls in FAMILIES.items()
    }
    print(*(f"{name}: {size}" for name, size in added.items()), sep="\n")
    factor = 1 if either_archive == ARCHIVE else 2
    assert added["sphere, f32"] <= SPHERE_FLASH_BUDGET * factor
    assert added["sphere in flash, f32"] <= SPHERE_IMAGE_FLASH_BUDGET * factor
    assert added["FFT in flash, c32"] < added["planned FFT, c32"]


def test_each_call_keeps_to_its_budget_of_instructions(bench, either_archive):
    bench.example(str(bench.folder / "dct.h"))
    command = [*bench.link("counts", archive=either_archive), "-icount", "shift=7"]
    found = tally(run(*command))
    assert tally(run(*command)) == found
    counts = {
        name: dict(zip(sizes, found["instructions"][name], strict=True))
        for name, sizes in found["size"].items()
    }
    print(*(f"{name}: {by_size}" for name, by_size in counts.items()), sep="\n")
    assert 100_000 <= counts["spin"][50_000] <= 100_010
    for name, budgets in INSTRUCTION_BUDGETS.items():
        assert all(counts[name][size] <= most for size, most in budgets.items()), name


NEVER_PANIC = re.compile(
    r"swt_(fft_fixed|point|magnetic_field|model_at_year|butterfly_apply)_\w*(32|64)"
)


def test_fixed_ffts_points_and_butterfly_products_link_no_panic(bench, either_archive):
    """The linker keeps whatever a function refers to, and every panic reads the hook."""

    def links_the_handler(*names):
        _, linked = bench.flash(*names, archive=[either_archive])
        return any(re.search("bare_metal::HOOK|panic", symbol) for symbol in linked)

    names = [f.name for f in heap_free_functions() if NEVER_PANIC.fullmatch(f.name)]
    assert len(names) == 24
    assert not links_the_handler(*(name.removeprefix("swt_") for name in names))
    assert links_the_handler("fft_transform_c32")


def test_a_butterfly_that_changes_under_its_plan_gives_a_status(bench):
    assert tally(bench.on_board("overwritten"))["status"] == {"product": [swt.ERROR_PLAN_DAMAGED]}


def test_unused_transforms_cost_no_flash(bench):
    idle, _ = bench.flash(archive=())
    assert bench.flash("simd_best")[0] - idle < 128
    others = re.compile("kernels::linalg::id|microfft|transforms::point|butterfly::stored")
    assert any(map(others.search, bench.flash("id_of_matrix_f32")[1]))
    assert not any(map(others.search, bench.flash(*FAMILIES["sphere, f32"].split())[1]))


def test_the_archive_matches_the_header_and_needs_no_heap_or_formatting(bench):
    names = {function.name for function in heap_free_functions()}
    assert symbols(ARCHIVE, "--extern-only", "--defined-only") - {"", "swallowtail.o:"} == names
    needed = symbols(ARCHIVE, "-u") - {"", "swallowtail.o:"}
    assert all(name.startswith(("__aeabi_", "mem")) for name in needed), needed
    _, linked = bench.flash(*(name.removeprefix("swt_") for name in names))
    assert not [name for name in linked if re.search("alloc|sbrk|core::fmt", name)]


def test_other_grids_and_fields_are_unsupported(bench):
    # `plan emit` refuses such a plan, but a firmware may be sent its file.
    swallowtail.Sht(3, grid="healpix").save(bench.folder / "healpix.plan")
    words = np.fromfile(bench.folder / "healpix.plan", "<u8")
    (bench.folder / "healpix_image.h").write_text("".join(f"{word}u,\n" for word in words))
    found = tally(bench.on_board("other_grids"))["status"]
    described = [f.name for f in heap_free_functions() if f.name.startswith(DESCRIBED)]
    refused = [swt.ERROR_UNSUPPORTED]
    assert found == dict.fromkeys(described, refused) | {
        "swt_sht_fields_init": [swt.OK],
        # Eight other grids, a reduced Gaussian one, and a symmetry.
        "swt_sht_plan_bytes": 10 * refused,
        "swt_sht_init": 10 * refused,
        "swt_sht_image_plan_bytes": refused,
        "swt_sht_init_from_image": refused,
    }


def test_sizes_never_wrap(bench):
    found = tally(bench.on_board("sizes"))
    # L = 24575 has 302,002,176 coefficients. Every other answer would exceed 2^31.
    assert found["size"] == {"count": [302002176], "index": [302002175]}
    overflow = [swt.ERROR_SIZE_OVERFLOW]
    assert len(found["status"].pop("index")) == 1
    assert found["status"] == {"count": overflow, "plan": 2 * overflow, "grids": overflow}


def test_scattered_points_and_integral_operators_are_unsupported(bench):
    found = tally(bench.on_board("unsupported"))["status"]
    family = [f.name for f in heap_free_functions() if f.name.startswith("swt_scattered_")]
    assert found == {name: [swt.ERROR_NULL_POINTER] for name in family} | {
        "swt_scattered_options_init": [swt.OK],
        "swt_scattered_plan_bytes": [swt.ERROR_UNSUPPORTED],
        "swt_scattered_init": [swt.ERROR_UNSUPPORTED],
        "swt_fio_options_init": [swt.OK],
        "swt_fio_plan_bytes": [swt.ERROR_UNSUPPORTED],
        "swt_fio_init": [swt.ERROR_UNSUPPORTED],
    }


def test_bad_arguments_give_statuses(bench):
    refusals = tally(bench.on_board("cases", "-DSWEEP", SOURCES / "sweep.c"))["refusals"]
    assert set(refusals) == {f.name for f in refusing_functions()}
    assert min(map(min, refusals.values())) >= 2
    print(sum(map(sum, refusals.values())), "refusals")


@pytest.mark.parametrize("trials", [40, pytest.param(2000, marks=pytest.mark.long)])
def test_damaged_images_give_statuses(bench, trials):
    found = tally(bench.on_board("damage", f"-DTRIALS={trials}"))
    refusals = found["refusals"]
    assert [counts[0] > trials / 4 for counts in refusals.values()] == [True] * 4, refusals
    # 77 = 7 · 11 pairs: the record, twiddles, roots with exponents, positions, and pairing roots.
    assert found["checked_words"]["fft"] == [2 + 2 * 76 + 3 * 16 + 77 + 2 * 39]
    # In each precision: angles, areas, phases, and the FFT of 7 points. The record adds some.
    assert found["checked_words"]["sphere"][0] > 2 * (6 + 2 + 2 * 4 + 2 * 6 + 3 * 6 + 7)


def test_a_panic_calls_the_hook_and_never_returns(bench):
    command = ["timeout", "60", *bench.link("panic")]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as board:
        first = board.stdout.readline()
        time.sleep(0.5)
        spinning = board.poll() is None
        board.terminate()
        assert (first, spinning, board.stdout.read()) == (b"hook\n", True, b"")
