"""The module of `make wasm` under Node, beside the host's library."""

import json

import numpy as np
import pytest
from board import heap_free_functions
from conftest import require, run
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import random_coefficients, relative_error
from tools.checkout import RELEASE, ROOT
from tools.library import swt

pytestmark = pytest.mark.long

EXAMPLES = ROOT / "js_examples"
MODULE = RELEASE.parent / "wasm32-unknown-unknown/embedded/swallowtail.wasm"
PRELUDE = f"""
import {{ readFileSync }} from "node:fs";
import {{ Sphere }} from "{(EXAMPLES / "sphere.mjs").as_uri()}";
const module = new WebAssembly.Module(readFileSync({json.dumps(str(MODULE))}));
const given = JSON.parse(readFileSync("given.json"));
const answer = (value) => console.log(JSON.stringify(value));
const thrown = (work) => {{ try {{ work(); }} catch (error) {{ return String(error); }} }};
"""


@pytest.fixture(scope="module", autouse=True)
def _built():
    require("make", "node", "wasm-ld-19")
    run("make", "wasm")


@pytest.fixture
def node(workshop):
    """What a script answers to the values that it is given."""

    def answer(script, **given):
        workshop.write("given.json", json.dumps(given))
        return json.loads(workshop.execute("node", workshop.write("main.mjs", PRELUDE + script)))

    return answer


def test_the_module_exports_the_heap_free_functions_and_imports_nothing(node):
    require("arm-none-eabi-gcc")
    script = "answer([WebAssembly.Module.imports(module), WebAssembly.Module.exports(module)]);"
    imports, exports = node(script)
    assert imports == []
    functions = {each["name"] for each in exports if each["kind"] == "function"}
    assert functions == {function.name for function in heap_free_functions()}
    print(MODULE.stat().st_size, "bytes")


def test_the_example_prints_what_the_c_example_does(workshop):
    output = workshop.execute("node", EXAMPLES / "round_trip.mjs", MODULE)
    value, error = numbers_after_colons(output)
    assert f"longitude 0: {value:.8f}\n" in workshop.run("c", ROOT / "c_examples/sphere.c")
    assert 0 < error < 1e-13


# A microcontroller would refuse all but the Gauss grid.
@pytest.mark.parametrize(
    "settings",
    [
        {"lmax": 255},
        {"lmax": 40, "mmax": 17, "nlat": 45, "nlon": 214},
        {"lmax": 63, "grid": "clenshaw-curtis"},
        {"lmax": 63, "grid": "driscoll-healy"},
    ],
    ids=str,
)
def test_transforms_give_the_hosts_results(node, settings):
    host = swallowtail.Sht(**settings)
    coeffs = random_coefficients(host)
    grid = np.random.default_rng(1).standard_normal(host.grid_shape)
    script = """
        const sphere = new Sphere(module, given.settings);
        answer([[...sphere.synthesis(given.coeffs)], [...sphere.analysis(given.grid)]]);
    """
    inputs = {"coeffs": coeffs.view(float).ravel().tolist(), "grid": grid.ravel().tolist()}
    grid_kind = getattr(swt, f"GRID_{host.grid.upper().replace('-', '_')}")
    found = node(script, settings=settings | {"grid": grid_kind}, **inputs)
    expected = host.synthesis(coeffs), host.analysis(grid).view(float)
    for ours, theirs in zip(found, expected, strict=True):
        assert relative_error(np.array(ours), theirs.ravel()) < 1e-12


def test_refusals_become_exceptions(node):
    script = """
        answer([
            thrown(() => new Sphere(module, { lmax: 3, grid: 99 })),
            thrown(() => new Sphere(module, { degree: 3 })),
            thrown(() => new Sphere(module, { lmax: 3 }).synthesis([1])),
        ]);
    """
    assert node(script) == [
        f"Error: {swt.status_message(swt.ERROR_UNKNOWN_ENUM).decode()}",
        "TypeError: unknown setting degree",
        "RangeError: expected 20 numbers",
    ]


def test_a_panic_calls_a_hook_in_the_table_and_traps(node):
    """As tests/firmware/panic.c, it overwrites the tables that a plan is using."""
    script = """
        const swt = new WebAssembly.Instance(module).exports;
        // (module (func (export "f") (import "e" "f"))), which makes a function fit for a table.
        const hex = "0061736d01000000" + "010401600000" + "020701016501660000" + "07050101660000";
        const adapter = new WebAssembly.Module(Buffer.from(hex, "hex"));
        let calls = 0;
        const hook = new WebAssembly.Instance(adapter, { e: { f: () => calls++ } }).exports.f;
        swt.swt_set_panic_hook(swt.__indirect_function_table.grow(1, hook));

        const ROOM = 65536, start = swt.memory.grow(4) * ROOM;
        const [memory, data, scratch] = [1, 2, 3].map((page) => start + page * ROOM);
        const words = new Uint32Array(swt.memory.buffer, start);
        const statuses = [swt.swt_fft_options_init(start, 16)];
        words[1] = 1024; // len
        statuses.push(swt.swt_fft_init(start, memory, ROOM, start + 400));
        const transform = () =>
            swt.swt_fft_transform_c64(words[100], given.forward, 1, data, 1024, scratch, ROOM);
        statuses.push(transform());
        new Uint8Array(swt.memory.buffer).fill(0x7f, memory + 1024, memory + ROOM);
        answer([statuses, thrown(transform), calls]);
    """
    found = node(script, forward=swt.FORWARD)
    assert found == [[swt.OK] * 3, "RuntimeError: unreachable", 1]
