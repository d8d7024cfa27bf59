"""Builds programs for an emulated Cortex-M4, runs them, and reads their meters."""

import collections
import itertools
import re
import struct

import numpy as np
from conftest import run

import swallowtail
from tools.checkout import HEADER, RELEASE, ROOT

TARGET = "thumbv7em-none-eabihf"
PROFILES = {"size": "embedded", "speed": "embedded-speed"}
ARCHIVES = {
    goal: RELEASE.parent / TARGET / profile / "lib/libswallowtail.a"
    for goal, profile in PROFILES.items()
}
ARCHIVE = ARCHIVES["size"]
EXAMPLE, SOURCES = ROOT / "c_examples/cortex_m4", ROOT / "tests/firmware"
FIXTURES = ROOT / "tests/fixtures"
STRICT = ["-std=c99", "-O1", "-Wall", "-Wextra", "-pedantic", "-Werror"]
INCLUDES = [f"-I{folder}" for folder in [ROOT / "include", EXAMPLE, "."]]
BOARD = [
    *["arm-none-eabi-gcc", "-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"],
    *["--specs=nano.specs", "-nostartfiles", "-Wl,--gc-sections", *STRICT, *INCLUDES],
    *["-T", EXAMPLE / "mps2_an386.ld", EXAMPLE / "mps2_an386.c"],
]
QEMU = ["qemu-system-arm", "-M", "mps2-an386", "-nographic", "-nic", "none", "-semihosting"]

# The functions that are left to other_grids.c.
DESCRIBED = ("swt_sht_fields_", "swt_sht_split_", "swt_sht_check_shapes", "swt_sht_rings")
F64_ROUTINE = re.compile(r"__aeabi_(c?d\w+|\w+2d)|__\w+df\w*")

# The type and length of each FFT in flash: trivial, odd, with every kind of radix, and convolved.
FFTS = [
    *itertools.product(["f32", "f64", "c32", "c64"], [1, 2, 97, 154, 202, 240, 707]),
    *[("c32", 1024), ("c32", 4096), ("f32", 4096)],
]
# The options of each sphere plan in flash.
SPHERES = [
    {"lmax": 3, "mmax": 3, "nlat": 4, "nlon": 7, "phi0": 0.5},
    {"lmax": 31, "mmax": 31, "nlat": 32, "nlon": 64, "phi0": 0},
    {"lmax": 40, "mmax": 17, "nlat": 45, "nlon": 214, "phi0": -1},
]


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


class Bench:
    """Builds the programs of tests/firmware in a folder that holds their generated headers."""

    compiler, emulator = BOARD, QEMU

    def __init__(self, folder):
        self.folder = folder
        self.emit_plans()
        self.emit_tables()
        kinds = {f.name: "".join(kind(f, p) for p in f.parameters) for f in refusing_functions()}
        rows = [f'{{"{name}", "{letters}"}},\n' for name, letters in kinds.items()]
        (folder / "signatures.h").write_text("".join(rows))

    def plan(self, *arguments):
        run(RELEASE / "swallowtail", "plan", *arguments, cwd=self.folder)

    def emit_tables(self):
        """Emits `FFTS` and `SPHERES`, and lists them for in_flash.c."""
        calls = {}
        for kind, length in FFTS:
            name, is_real = f"fft_{kind}_{length}", kind[0] == "f"
            flags = ["--precision", "single" if "32" in kind else "double", *["--real"] * is_real]
            self.plan("build", "--fft", str(length), *flags, "-o", f"{name}.plan")
            calls[name] = "REAL_FFT" if is_real else "COMPLEX_FFT", kind[1:]
        for options in SPHERES:
            name = f"sphere_{options['lmax']}"
            swallowtail.Sht(method="recurrence", **options).save(self.folder / f"{name}.plan")
            calls[name] = "SPHERE", ", ".join(map(str, options.values()))
        includes, plans = "", "#define PLANS"
        for name, (macro, arguments) in calls.items():
            self.plan("emit", f"{name}.plan", "-o", f"{name}.h")
            includes += f'#include "{name}.h"\n'
            plans += f" {macro}({name}, {name.upper()}, {arguments})"
        (self.folder / "in_flash.h").write_text(f"{includes}{plans}\n")

        # `plan emit` makes a sphere's tables anew, but a firmware may be sent any older file.
        arrays = ""
        for name, fixture in [("without", "sphere-v1"), ("with", "sphere-tables-v1")]:
            words = "u,\n".join(map(str, np.fromfile(FIXTURES / f"{fixture}.plan", "<u8")))
            arrays += f"const uint64_t sphere_{name}_tables[] = {{{words}u}};\n"
        (self.folder / "sphere_files.h").write_text(arrays)

    def emit_plans(self):
        plan = self.plan

        def build(name, *arguments):
            plan("build", *arguments, "--tol", "1e-4", "-o", f"{name}.plan")
            plan("emit", f"{name}.plan", "-o", f"{name}.h")

        for name in ["butterfly", "legendre", "sphere", "tensor"]:
            plan("emit", FIXTURES / f"{name}-v1.plan", "-o", f"{name}_v1.h")
        plan("emit", FIXTURES / "butterfly-v2.plan", "-o", "butterfly_v2.h")
        build("sphere_new", "--lmax", "20")
        build("legendre_new", "--lmax", "200", "--m", "7")
        waves = np.exp(1j * np.outer(np.arange(100), np.arange(70)) / 100)
        for letter, matrix in [("f", waves.real), ("c", waves)]:
            np.save(self.folder / "matrix.npy", matrix)
            for bits, precision in [(32, "single"), (64, "double")]:
                build(f"butterfly_{letter}{bits}", "matrix.npy", "--precision", precision)

        def entries(i, j):
            return waves[i @ [10, 1], j[..., 0]]

        tensor = swallowtail.TensorButterfly(entries, (10, 10), (70,), tolerance=1e-4, leaf_size=20)
        tensor.save(self.folder / "tensor_c64.plan")
        plan("emit", "tensor_c64.plan", "-o", "tensor_c64.h")

    def example(self, goal, *variables):
        """What a `goal` of the example's Makefile reports, as lists by name."""
        # Make cannot bear spaces in these paths, so they are links.
        for link, target in {"hosted": RELEASE, "embedded": ARCHIVE.parent}.items():
            (self.folder / link).unlink(missing_ok=True)
            (self.folder / link).symlink_to(target)
        folders = [f"{name}={self.folder}/{name.lower()}" for name in ["HOSTED", "EMBEDDED"]]
        command = ["make", "-s", "--no-print-directory", f"OUT={self.folder}", *folders]
        found = collections.defaultdict(list)
        output = run(*command, goal, *variables, cwd=EXAMPLE)
        for name, value in re.findall(r"^(\w+, .*): (.*)", output, re.M):
            found[name].append(float(value))
        return found

    def link(self, program, *extras, archive=ARCHIVE):
        sources = [SOURCES / f"{program}.c", SOURCES / "harness.c"]
        run(*self.compiler, *sources, *extras, archive, "-o", "test.elf", cwd=self.folder)
        return [*self.emulator, "-kernel", self.folder / "test.elf"]

    def on_board(self, program, *extras):
        return run(*self.link(program, *extras), cwd=self.folder)

    def metered(self, program, archive=ARCHIVE):
        routines = sorted(filter(F64_ROUTINE.fullmatch, symbols(archive, "-u")))
        (self.folder / "f64_routines.h").write_text("".join(f"COUNT({r})\n" for r in routines))
        wraps = [f"-Wl,--wrap={routine}" for routine in routines]
        command = self.link(program, SOURCES / "meters.c", *wraps, archive=archive)
        return tally(run(*command, cwd=self.folder))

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

    def compare_with_host(self, program, board):
        """Checks the results of `program` on the `board`, and gives each function's worst error."""
        self.on_host(program)
        worst, tolerance = collections.defaultdict(float), 0
        for (name, found), (_, expected) in zip(board, self.results(), strict=True):
            if name == "tolerance":
                tolerance = expected[0]
                continue
            error = np.linalg.norm(found - expected) / np.linalg.norm(expected)
            assert error < {4: 1e-5, 8: 1e-12}[found.itemsize] + tolerance, (name, found.size)
            worst[name] = max(worst[name], 0 if tolerance else error)
        return worst

    def flash(self, *functions, archive=(ARCHIVE,)):
        """The bytes in an idle firmware that links `functions`, and its symbols."""
        (self.folder / "idle.c").write_text("int main(void) { return 0; }\n")
        wanted = [f"-Wl,--require-defined=swt_{name}" for name in functions]
        run(*self.compiler, "idle.c", *wanted, *archive, "-o", "idle.elf", cwd=self.folder)
        text, data = run("arm-none-eabi-size", self.folder / "idle.elf").split()[6:8]
        return int(text) + int(data), symbols(self.folder / "idle.elf")
