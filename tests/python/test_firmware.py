"""The library on an emulated Cortex-M4: its results beside the host's, and its budgets.

`pytest -rP -k firmware` prints the figures of docs/embedded.md.
"""

import collections
import itertools
import math
import os
import re
import shutil
import struct
import subprocess
import time
from pathlib import Path

import numpy as np
import pytest
from conftest import run

from tools.library import HEADER, RELEASE, ROOT, Sht, compress, swt

TARGET = "thumbv7em-none-eabihf"
ARCHIVE = RELEASE.parent / TARGET / "embedded/lib/libswallowtail.a"
EXAMPLE, SOURCES = ROOT / "c_examples/cortex_m4", ROOT / "tests/firmware"
STRICT = ["-std=c99", "-O1", "-Wall", "-Wextra", "-pedantic", "-Werror"]
INCLUDES = [f"-I{folder}" for folder in [ROOT / "include", EXAMPLE, "."]]
BOARD = [
    *["arm-none-eabi-gcc", "-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"],
    *["--specs=nano.specs", "-nostartfiles", "-Wl,--gc-sections", *STRICT, *INCLUDES],
    *["-T", EXAMPLE / "mps2_an386.ld", EXAMPLE / "mps2_an386.c"],
]
QEMU = ["qemu-system-arm", "-M", "mps2-an386", "-nographic", "-nic", "none", "-semihosting"]

STACK_BUDGET = 4096
SPHERE_FLASH_BUDGET = 32768
# The functions that are left to other_grids.c.
DESCRIBED = ("swt_sht_fields_", "swt_sht_split_", "swt_sht_check_shapes", "swt_sht_rings")
F64_ROUTINE = re.compile(r"__aeabi_(c?d\w+|\w+2d)|__\w+df\w*")


def symbols(file, *flags):
    return set(run("arm-none-eabi-nm", "-C", "--format=just-symbols", *flags, file).splitlines())


def tally(output):
    """Gathers lines of "name measure number" into lists, by measure and then by name."""
    found = collections.defaultdict(lambda: collections.defaultdict(list))
    for name, measure, number in map(str.split, output.splitlines()):
        found[measure][name].append(int(number))
    return found


def heap_free_functions():
    header = ROOT / "include/swallowtail.h"
    visible = run("arm-none-eabi-gcc", "-E", "-P", "-DSWT_BARE_METAL", header)
    return [f for f in HEADER.functions if re.search(rf"\b{f.name}\(", visible)]


def refusing_functions():
    """The heap-free functions that return a status, and that a microcontroller supports."""
    others = ("swt_simd_best", "swt_simd_available", "swt_scattered_", "swt_fio_", *DESCRIBED)
    statuses = [f for f in heap_free_functions() if f.result.base == "int"]
    return [f for f in statuses if not f.name.startswith(others)]


def kind(function, parameter):
    """The letter that tells sweep.c how to spoil an argument."""
    if parameter.name == "user":
        return "-"
    if parameter.base in HEADER.callbacks:
        return "c"
    if parameter.const and parameter.base in ("swt_radon_options", "swt_sparse_fourier_options"):
        return "a"  # options that start with arrays
    if parameter.const and parameter.name == "options":
        return "O" if parameter.base == "swt_open_options" else "o"  # O may be null
    if parameter.pointers:
        return "v" if (parameter.base, parameter.pointers) == ("void", 1) else "p"
    if parameter.base == "double":
        return "d"
    if parameter.name in ("image_bytes", "sines_len"):
        return "w"  # a length that is used whole
    if parameter.name.endswith(("_len", "_bytes")):
        return "l"
    if "partition" in function.name and parameter.name in ("rows", "cols"):
        return "s"  # kept small, since a long thin matrix has very many tiles
    return "n" if parameter.base == "size_t" else "e"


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


class Bench:
    """Builds the programs of tests/firmware in a folder that holds their generated headers."""

    def __init__(self, folder):
        self.folder = folder
        self.emit_plans()
        self.routines = sorted(filter(F64_ROUTINE.fullmatch, symbols(ARCHIVE, "-u")))
        (folder / "f64_routines.h").write_text("".join(f"COUNT({r})\n" for r in self.routines))
        kinds = {f.name: "".join(kind(f, p) for p in f.parameters) for f in refusing_functions()}
        rows = [f'{{"{name}", "{letters}"}},\n' for name, letters in kinds.items()]
        (folder / "signatures.h").write_text("".join(rows))

    def emit_plans(self):
        def plan(*arguments):
            run(RELEASE / "swallowtail", "plan", *arguments, cwd=self.folder)

        def build(name, *arguments):
            plan("build", *arguments, "--tol", "1e-4", "-o", f"{name}.plan")
            plan("emit", f"{name}.plan", "-o", f"{name}.h")

        for name in ["butterfly", "legendre", "sphere", "tensor"]:
            plan("emit", ROOT / f"tests/fixtures/{name}-v1.plan", "-o", f"{name}_v1.h")
        build("sphere_new", "--lmax", "20")
        build("legendre_new", "--lmax", "200", "--m", "7")
        waves = np.exp(1j * np.outer(np.arange(100), np.arange(70)) / 100)
        for letter, matrix in [("f", waves.real), ("c", waves)]:
            np.save(self.folder / "matrix.npy", matrix)
            for bits, precision in [(32, "single"), (64, "double")]:
                build(f"butterfly_{letter}{bits}", "matrix.npy", "--precision", precision)
        tensor = compress(waves, ([10, 10], [70]), tolerance=1e-4, leaf_size=20)
        tensor.image().tofile(self.folder / "tensor_c64.plan")
        plan("emit", "tensor_c64.plan", "-o", "tensor_c64.h")

    def link(self, program, *extras):
        sources = [SOURCES / f"{program}.c", SOURCES / "harness.c"]
        run(*BOARD, *sources, *extras, ARCHIVE, "-o", "test.elf", cwd=self.folder)
        return [*QEMU, "-kernel", self.folder / "test.elf"]

    def on_board(self, program, *extras):
        return run(*self.link(program, *extras), cwd=self.folder)

    def metered(self, program):
        wraps = [f"-Wl,--wrap={routine}" for routine in self.routines]
        return tally(self.on_board(program, SOURCES / "meters.c", *wraps))

    def on_host(self, program):
        sources = [SOURCES / f"{program}.c", SOURCES / "harness.c", EXAMPLE / "host.c"]
        library = [f"-L{RELEASE}", f"-Wl,-rpath,{RELEASE}", "-lswallowtail"]
        run("cc", *STRICT, *INCLUDES, *sources, *library, "-o", "host", cwd=self.folder)
        return run(self.folder / "host", cwd=self.folder)

    def results(self):
        """The names and arrays that the last program recorded."""
        found = []
        with (self.folder / "results.bin").open("rb") as file:
            while head := file.read(12):
                length, width, count = struct.unpack("<3I", head)
                name = file.read(length).decode()
                found.append((name, np.frombuffer(file.read(width * count), f"<f{width}")))
        return found

    def flash(self, *functions, archive=(ARCHIVE,)):
        """The bytes in an idle firmware that links `functions`, and its symbols."""
        (self.folder / "idle.c").write_text("int main(void) { return 0; }\n")
        wanted = [f"-Wl,--require-defined=swt_{name}" for name in functions]
        run(*BOARD, "idle.c", *wanted, *archive, "-o", "idle.elf", cwd=self.folder)
        text, data = run("arm-none-eabi-size", self.folder / "idle.elf").split()[6:8]
        return int(text) + int(data), symbols(self.folder / "idle.elf")


@pytest.fixture(scope="module")
def bench(archive, tmp_path_factory):
    return Bench(tmp_path_factory.mktemp("firmware"))


@pytest.fixture(scope="module")
def cases(bench):
    """The meters' readings and the results of cases.c on the board."""
    return bench.metered("cases"), bench.results()


def dipole_field(latitude, longitude, height):
    """North, east and down for the example's model, from the closed form of a dipole."""
    lat, lon = np.radians([latitude, longitude])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    squashing = (1 - 1 / 298.257223563) ** 2
    normal = 6378137 / np.sqrt(1 - (1 - squashing) * up[2] ** 2)
    x = (normal * np.array([1, 1, squashing]) + height) * up / 6371200
    moment, r = np.array([-2, 5, -30]), np.linalg.norm(x)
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


def test_the_example_gives_the_hosts_results_and_the_closed_forms(archive, tmp_path):
    def report(goal):
        # Make cannot bear spaces in these paths, so they are links.
        folders = [f"HOSTED={tmp_path}/hosted", f"EMBEDDED={tmp_path}/embedded", f"OUT={tmp_path}"]
        lines = run("make", "-s", "--no-print-directory", goal, *folders, cwd=EXAMPLE).splitlines()
        pairs = [line.split(": ") for line in lines if re.match(r"\w+, ", line)]
        return {name: float(value) for name, value in pairs}

    (tmp_path / "hosted").symlink_to(RELEASE)
    (tmp_path / "embedded").symlink_to(archive.parent)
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

    info = run(RELEASE / "swallowtail", "plan", "info", tmp_path / "dct.plan")
    assert re.search(r"[1-9]\d* butterfly|butterfly blocks: [1-9]", info), info
    listing = run("arm-none-eabi-nm", tmp_path / "firmware.elf")
    assert int(re.search(r"(\w+) . dct_image", listing)[1], 16) < 0x20000000, "not in flash"
    assert not re.search("alloc|sbrk", listing)


def test_every_function_gives_the_hosts_results(bench, cases):
    readings, board = cases
    assert set(readings["stack"]) == {f.name for f in refusing_functions()}
    bench.on_host("cases")
    worst, tolerance = collections.defaultdict(float), 0
    for (name, found), (_, expected) in zip(board, bench.results(), strict=True):
        if name == "tolerance":
            tolerance = expected[0]
            continue
        error = np.linalg.norm(found - expected) / np.linalg.norm(expected)
        assert error < {4: 1e-5, 8: 1e-12}[found.itemsize] + tolerance, (name, found.size)
        worst[name] = max(worst[name], 0 if tolerance else error)
    print(*(f"{name}: {error:.1e}" for name, error in worst.items()), sep="\n")


def test_the_meters_see_calls_of_known_cost(bench):
    readings = bench.metered("calibration")
    assert 5000 <= readings["stack"]["uses_5000_bytes"][0] <= 5016
    assert readings["f64"] == {"uses_5000_bytes": [0], "multiplies_thrice": [3]}


def test_each_call_keeps_to_the_stack_budget(cases):
    deepest = {name: max(depths) for name, depths in cases[0]["stack"].items()}
    print(*(f"{name}: {depth}" for name, depth in deepest.items()), sep="\n")
    assert {name: depth for name, depth in deepest.items() if depth > STACK_BUDGET} == {}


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
    "Legendre, f32": "legendre_options_init legendre_plan_bytes legendre_init"
    " legendre_scratch_bytes legendre_synthesis_f32 legendre_analysis_f32",
    "planned FFT, c32": "fft_options_init fft_plan_bytes fft_init fft_scratch_bytes"
    " fft_transform_c32",
    "fixed FFT, c32": "fft_fixed_c32",
    "fixed FFT, f32": "fft_fixed_f32",
    "butterfly, f32": "butterfly_init_from_image butterfly_apply_f32",
    "tensor butterfly, c32": "tensor_init_from_image tensor_apply_c32",
    "decomposition, f32": "id_options_init id_of_matrix_f32",
    "point evaluation, f32": "point_options_init point_geodetic_f32",
    "Radon, f32": "radon_options_init radon_plan_bytes radon_init radon_scratch_bytes"
    " radon_scan_f32 radon_model_f32",
    "Radon demultiple, f32": "radon_options_init radon_plan_bytes radon_init"
    " radon_inversion_options_init radon_inversion_scratch_bytes radon_demultiple_f32",
    "rotation, f32": "rotation_scratch_bytes rotation_apply_f32",
    "sparse Fourier, c32": "sparse_fourier_options_init sparse_fourier_plan_bytes"
    " sparse_fourier_init sparse_fourier_scratch_bytes sparse_fourier_apply_c32",
    "messages": "status_message",
}


def test_the_f32_sphere_transform_keeps_to_the_flash_budget(bench):
    idle, _ = bench.flash()
    added = {name: bench.flash(*calls.split())[0] - idle for name, calls in FAMILIES.items()}
    print(*(f"{name}: {size}" for name, size in added.items()), sep="\n")
    assert added["sphere, f32"] <= SPHERE_FLASH_BUDGET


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
    words = Sht(lmax=3, grid=swt.GRID_HEALPIX).image().view("<u8")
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
    refusals = tally(bench.on_board("damage", f"-DTRIALS={trials}"))["refusals"]
    assert [counts[0] > trials / 4 for counts in refusals.values()] == [True] * 4, refusals


def test_a_panic_calls_the_hook_and_never_returns(bench):
    command = ["timeout", "60", *bench.link("panic")]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as board:
        first = board.stdout.readline()
        time.sleep(0.5)
        spinning = board.poll() is None
        board.terminate()
        assert (first, spinning, board.stdout.read()) == (b"hook\n", True, b"")
