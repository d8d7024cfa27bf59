"""`swallowtail plan emit`: what it writes is compiled, and run in buffers of exactly its sizes."""

import ctypes
import re
import subprocess

import numpy as np
import pytest
from conftest import C89, run
from examples import furnish

import swallowtail
from tools.arrays import relative_error
from tools.checkout import RELEASE
from tools.library import Plan, options, sizes, swt

FIELDS = 5
GRAVITY = "g_north g_east g_down"
WAVES = np.exp(2j * np.pi * np.outer(np.arange(96), np.arange(80)) / 200)

# The arguments of `plan build`, the family, its transform, and the types that go in and out.
KINDS = {
    "sphere": ("--lmax 40 --tol 1e-10", "sht", "synthesis_f64", "c16", "f8"),
    "recurrence": ("--lmax 31 --method recurrence", "sht", "synthesis_f32", "c8", "f4"),
    "legendre": ("--lmax 99 --m 7 --tol 1e-10", "legendre", "synthesis_f64", "f8", "f8"),
    "real": ("real.npy --precision single --tol 1e-4", "butterfly", "apply_f32", "f4", "f4"),
    "complex": ("waves.npy --precision single --tol 1e-4", "butterfly", "apply_c32", "c8", "c8"),
}
C_TYPES = {"f4": "float", "f8": "double", "c8": "swt_c32", "c16": "swt_c64"}

PROGRAM = """
#include <stdio.h>
#include "swallowtail.h"
#include "p.h"
#include "p.h"
static {source} x[P_FIELDS * P_INPUT_LEN];
static {target} y[P_FIELDS * P_OUTPUT_LEN];
static unsigned char memory[P_MEMORY_BYTES], scratch[P_SCRATCH_BYTES];

int main(void) {{
    FILE *in = fopen("x", "rb"), *out = fopen("y", "wb");
    swt_open_options o;
    if (fread(x, sizeof x, 1, in) != 1 || (size_t)p_image % 8 || sizeof p_image != P_IMAGE_BYTES)
        return 1;
    swt_open_options_init(&o, sizeof o);
    for (o.simd = SWT_SIMD_SCALAR; o.simd <= swt_simd_best(); o.simd++) {{
        size_t bytes = o.simd == SWT_SIMD_SCALAR ? P_SCALAR_SCRATCH_BYTES : P_SCRATCH_BYTES;
        swt_{family} *plan;
        if (!swt_simd_available(o.simd)) continue;
        if (swt_{family}_init_from_image(p_image, P_IMAGE_BYTES, &o, memory, sizeof memory, &plan))
            return 2;
        for (size_t n = 1; n <= P_FIELDS; n++)
            if (swt_{family}_{transform}(plan, n, x, n * P_INPUT_LEN, y, n * P_OUTPUT_LEN,
                                         scratch, bytes))
                return 3;
        fwrite(y, sizeof y, 1, out);
    }}
    return fclose(out);
}}
"""


def command(folder, *arguments):
    line = [RELEASE / "swallowtail", "plan", *arguments]
    return subprocess.run(line, cwd=folder, capture_output=True, text=True, check=False)


def build(folder, kind):
    np.save(folder / "waves.npy", WAVES)
    np.save(folder / "real.npy", WAVES.real)
    done = command(folder, "build", *KINDS[kind][0].split(), "-o", "saved")
    assert done.returncode == 0, done.stderr


def emit(folder, output, *flags):
    done = command(folder, "emit", "saved", "-o", output, *flags)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def macros(text):
    return {name: int(value) for name, value in re.findall(r"#define P_(\w+) (\d+)", text)}


@pytest.mark.parametrize(
    ("kind", "language", "output"),
    [(kind, "c", "p.h") for kind in KINDS]
    + [("real", "c", "p.c"), ("real", "c++", "p.h"), ("real", "c++", "p.c")],
)
def test_emitted_c_runs_in_its_own_sizes(workshop, kind, language, output):
    folder, (_, family, transform, source, target) = workshop.folder, KINDS[kind]
    build(folder, kind)
    emit(folder, output, "--fields", str(FIELDS))
    size = macros((folder / "p.h").read_text())
    x = np.random.default_rng(1).standard_normal((FIELDS, size["INPUT_LEN"])).astype(source)
    x.tofile(folder / "x")

    types = {"source": C_TYPES[source], "target": C_TYPES[target]}
    text = PROGRAM.format(family=family, transform=transform, **types)
    main = workshop.write("main.c" if language == "c" else "main.cpp", text)
    workshop.run(language, main, *([output] if output == "p.c" else []))

    if family == "butterfly":
        expected = x @ np.load(folder / KINDS[kind][0].split()[0]).T
    else:
        loaded = (swallowtail.Sht if family == "sht" else swallowtail.Legendre).load(
            folder / "saved"
        )
        expected = loaded.synthesis(x).reshape(FIELDS, size["OUTPUT_LEN"])
    levels = np.fromfile(folder / "y", target).reshape(-1, *expected.shape)
    assert len(levels) == sum(map(swt.simd_available, range(1, 64)))
    for y in levels:
        assert relative_error(y, expected) < (1e-12 if target == "f8" else 1e-3)


@pytest.mark.parametrize("kind", KINDS)
def test_scalar_scratch_is_no_more_than_needed(tmp_path, kind):
    build(tmp_path, kind)
    size = macros(emit(tmp_path, "-", "--name", "p"))
    scalar = ctypes.byref(options("open", simd=swt.SIMD_SCALAR))
    plan = Plan.adopt(KINDS[kind][1], "load", bytes(tmp_path / "saved"), scalar)
    assert [size["SCALAR_SCRATCH_BYTES"]] == sizes(plan.function("scratch_bytes"), plan.handle, 1)


def test_an_emitted_fft_has_scratch_for_every_level_and_count(workshop):
    folder = workshop.folder
    assert command(folder, "build", "--fft", "202", "--real", "-o", "saved").returncode == 0
    emit(folder, "p.h", "--fields", str(FIELDS))
    x = np.random.default_rng(1).standard_normal((FIELDS, 202))
    x.tofile(folder / "x")
    text = PROGRAM.format(family="fft", transform="forward_f64", source="double", target="swt_c64")
    workshop.run("c", workshop.write("main.c", text))
    levels = np.fromfile(folder / "y", "c16").reshape(-1, FIELDS, 102)
    assert len(levels) == sum(map(swt.simd_available, range(1, 64)))
    for y in levels:
        assert relative_error(y, np.fft.rfft(x)) < 1e-14


def test_emitted_rust_opens_its_image(workshop):
    folder = workshop.folder
    build(folder, "legendre")
    emit(folder, 'a "b\\ {c}.rs', "--name", "p")
    main = r"""
        include!("a \"b\\ {c}.rs");
        use swallowtail::legendre::Legendre;
        fn main() {
            let (mut memory, mut scratch) = ([0; P_MEMORY_BYTES], [0; P_SCRATCH_BYTES]);
            let (mut x, mut y) = ([1.0_f64; P_INPUT_LEN], [0.0; P_OUTPUT_LEN]);
            let options = Default::default();
            let plan = Legendre::from_image_in(P_IMAGE, &options, &mut memory).unwrap();
            plan.synthesis(1, &x, &mut y, &mut scratch).unwrap();
            x.fill(0.0);
            plan.analysis(1, &y, &mut x, &mut scratch).unwrap();
            println!("{} {}", y.len(), x.iter().sum::<f64>());
        }
    """
    library = f"--extern=swallowtail={RELEASE / 'libswallowtail.rlib'}"
    flags = ["--edition=2024", "-Dwarnings", library, f"-L{RELEASE / 'deps'}"]
    workshop.execute("rustc", *flags, workshop.write("main.rs", main))
    nodes, total = workshop.execute(folder / "main").split()
    assert (int(nodes), float(total)) == (100, pytest.approx(93, abs=1e-7))


@pytest.mark.parametrize(
    ("output", "array"),
    [
        ("3 é*\\\n#x.c", "plan_3_x"),
        ("int.c", "int"),
        ("swt-sht.c", "plan_swt_sht"),
        ("é.c", "plan"),
    ],
)
def test_any_file_name_gives_an_identifier(workshop, output, array):
    build(workshop.folder, "recurrence")
    emit(workshop.folder, output)
    (workshop.folder / output).rename(workshop.folder / "p.c")
    workshop.compile("c", "-c", "p.c")
    assert workshop.execute("nm", "-g", "p.o").split()[-1].lstrip("_") == f"{array}_image"


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("saved -o p.h --name 1st", 2, "start with a letter"),
        ("saved -o p.h --name a;b", 2, "`;` cannot be part"),
        ("saved -o p.h --name SWT", 2, "the library's"),
        ("saved -o p.h --fields 0", 2, "--fields"),
        ("saved -o p.txt", 2, ".h, .c and .rs"),
        ("real.npy -o p.h", 1, "real.npy"),
        ("saved -o mine.c", 1, "mine.h: it holds something else"),
        ("saved -o mine.rs", 1, "mine.bin: it holds something else"),
    ],
)
def test_refusals_write_nothing(tmp_path, arguments, status, cause):
    build(tmp_path, "recurrence")
    for name in "mine.h", "mine.bin":
        (tmp_path / name).write_text("// My own work.\n")
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    done = command(tmp_path, "emit", *arguments.split())
    assert done.returncode == status
    assert cause in done.stderr
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


@pytest.mark.parametrize(("output", "companion"), [("p.c", "p.h"), ("p.rs", "p.bin")])
def test_emitting_again_replaces_both_files(tmp_path, output, companion):
    contents = []
    for kind in "recurrence", "legendre":
        build(tmp_path, kind)
        emit(tmp_path, output)
        contents += [(tmp_path / name).read_bytes() for name in (output, companion)]
    assert len(set(contents)) == 4


MODEL_PROGRAM = """
#include <stdio.h>
#include "p.h"
#include "p.h"
int main(void) {{
    {real} place[3] = {{-35, 140, 20000}}, value, slope[3];
    if (swt_point_geodetic_f{bits}(&p_options, 1, {array}, P_COEFFS_LEN, place, 3, &value, 1,
                                   slope, 3))
        return 1;
    for (int axis = 0; axis < 3; axis++) printf("%.17g ", P_SCALE * slope[axis]);
    return 0;
}}
"""


@pytest.mark.parametrize(
    ("model", "array", "columns", "language", "output", "bits"),
    [
        ("WMM.COF", "p_coeffs", "X Y Z", "c", "p.h", 32),
        ("WMM.COF", "p_rates", "dX dY dZ", "c++", "p.c", 64),
        ("igrf14coeffs.txt --epoch 1987.5", "p_coeffs", "X Y Z", "c", "p.c", 64),
        ("igrf14coeffs.txt --epoch 1987.5", "p_rates", "dX dY dZ", "c", "p.h", 32),
        ("model.gfc --lmax 6 --ellipsoid sphere", "p_coeffs", GRAVITY, "c++", "p.h", 64),
        ("mars.txt --radius 3396 --gm 4.28e13", "p_coeffs", GRAVITY, "c", "p.h", 32),
    ],
)
def test_an_emitted_model_gives_the_commands_field(
    workshop, model, array, columns, language, output, bits
):
    furnish(workshop.folder)
    flags = ["--precision", "double"] if bits == 64 else []
    done = command(workshop.folder, "emit", *model.split(), "-o", output, *flags)
    assert done.returncode == 0, done.stderr
    text = MODEL_PROGRAM.format(real="double" if bits == 64 else "float", bits=bits, array=array)
    main = workshop.write("main.c" if language == "c" else "main.cpp", text)
    found = workshop.run(language, main, *([output] if output == "p.c" else [])).split()

    place = ["--lat=-35", "--lon=140", "--height=20"]
    run(
        RELEASE / "swallowtail", "field", *model.split(), *place, "-o", "f.csv", cwd=workshop.folder
    )
    names, values = (row.split(",") for row in (workshop.folder / "f.csv").read_text().splitlines())
    field = {name.split()[0]: float(value) for name, value in zip(names, values, strict=True)}
    expected = np.array([field[name] for name in columns.split()])
    sign = 1 if columns == GRAVITY else -1
    assert relative_error(sign * np.array(found, float), expected) < (1e-13 if bits == 64 else 2e-6)


@pytest.mark.parametrize("output", ["p.h", "p.c"])
@pytest.mark.parametrize("source", ["saved", "WMM.COF"])
def test_emitted_source_is_c89(workshop, source, output):
    if source == "saved":
        build(workshop.folder, "recurrence")
    else:
        furnish(workshop.folder)
    assert command(workshop.folder, "emit", source, "-o", output).returncode == 0
    main = workshop.write("main.c", '#include "p.h"\nint main(void) { return 0; }\n')
    workshop.compile("c", *C89, "-fsyntax-only", main, *[output] * (output == "p.c"))


def test_a_header_that_opens_with_a_line_comment_is_replaced_too(tmp_path):
    build(tmp_path, "recurrence")
    (tmp_path / "p.h").write_text("// Written by `swallowtail plan emit` for Swallowtail 0.1.0.\n")
    emit(tmp_path, "p.c")
    assert "IMAGE_BYTES" in macros((tmp_path / "p.h").read_text())


def test_an_emitted_model_names_its_years(tmp_path):
    furnish(tmp_path)
    for model, years in {
        "WMM.COF": ["2025.0", "2030.0"],
        "igrf14coeffs.txt": ["1995.0", "2000.0"],
        "igrf14coeffs.txt --epoch 1987.5": ["1987.5", "1995.0"],
        "model.gfc": [],
    }.items():
        text = command(tmp_path, "emit", *model.split(), "-o", "-", "--name", "p").stdout
        assert re.findall(r"#define P_(?:EPOCH|LAST_YEAR) (.*)", text) == years
        assert ("p_coeffs" in text, "p_rates" in text) == (True, bool(years))


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("WMM.COF -o p.rs", 2, "a model goes to .h or .c"),
        ("WMM.COF -o p.h --epoch 2031", 1, "outside the model's years"),
        ("mars.txt -o p.h", 1, "--kind"),
        ("vast.txt -o p.h --radius 1 --gm 1", 1, "--precision double"),
        ("saved -o p.h --lmax 3", 1, "this is a plan"),
    ],
)
def test_a_refused_model_writes_nothing(tmp_path, arguments, status, cause):
    furnish(tmp_path)
    build(tmp_path, "recurrence")
    (tmp_path / "vast.txt").write_text("0 0 1 0\n1 0 1e40 0\n1 1 0 0\n")
    done = command(tmp_path, "emit", *arguments.split())
    assert (done.returncode, cause in done.stderr) == (status, True), done.stderr
    assert not list(tmp_path.glob("p.*"))
