"""The library on each microcontroller of processors.py: its archive, and its results there.

`pytest -rP -m long -k processors` prints the figures of docs/embedded.md.
"""

import re
import shutil

import pytest
from board import (
    ARCHIVE,
    F64_ROUTINE,
    FFTS,
    SOURCES,
    SPHERES,
    Bench,
    heap_free_functions,
    refusing_functions,
    symbols,
    tally,
)
from conftest import require, run
from processors import PROCESSORS
from test_firmware import FAMILIES, HANDLE_BUDGET, STACK_BUDGET, check_transforms_in_flash
from test_linking import rust_library

from tools.checkout import ROOT

pytestmark = pytest.mark.long

MEMORY_ROUTINE = re.compile(r"mem(cmp|cpy|move|set)|__aeabi_mem(clr|cpy|move|set)[48]?")
HEADINGS = {"", "swallowtail.o:"}


@pytest.fixture(scope="module")
def plans(tmp_path_factory):
    require("arm-none-eabi-gcc")
    return Bench(tmp_path_factory.mktemp("processors"))


@pytest.fixture(scope="module", params=PROCESSORS)
def processor(request):
    PROCESSORS[request.param].build()
    return PROCESSORS[request.param]


def check_symbols(processor, archive):
    names = {function.name for function in heap_free_functions()}
    assert symbols(archive, "--extern-only", "--defined-only") - HEADINGS == names
    libgcc = run(f"{processor.cross}gcc", *processor.flags.split(), "-print-libgcc-file-name")
    arithmetic = symbols(libgcc.strip(), "--extern-only", "--defined-only")
    needed = symbols(archive, "-u") - HEADINGS
    assert [name for name in needed - arithmetic if not MEMORY_ROUTINE.fullmatch(name)] == []
    assert not [name for name in needed if re.search("unwind|atomic|sync", name, re.I)]
    # Rust's own copies would double those of the firmware.
    assert needed & {"memcpy", "__aeabi_memcpy"}
    assert needed & {"__divdf3", "__aeabi_ddiv"} or processor.cpu


def check_alignments(bench, archive):
    run(*bench.link("unaligned", archive=archive), cwd=bench.folder)
    assert set(bench.compare_with_host("unaligned", bench.results())) == {"sphere", "fft"}


def test_the_archive_asks_only_for_mem_and_libgcc(processor):
    check_symbols(processor, processor.archive)


def test_every_function_gives_the_hosts_results_within_the_stack_budget(processor, plans):
    bench = processor.bench(plans)
    (bench.folder / "f64_routines.h").write_text("")
    command = bench.link("cases", SOURCES / "meters.c", archive=processor.archive)
    stacks = {
        name: max(each) for name, each in tally(run(*command, cwd=bench.folder))["stack"].items()
    }
    assert set(stacks) == {function.name for function in refusing_functions()}
    bench.compare_with_host("cases", bench.results())
    print(processor.flags, "stack:", *max((depth, name) for name, depth in stacks.items()))
    assert min(stacks["swt_sht_synthesis_f32"], stacks["swt_sht_init"]) > 256
    assert {name: depth for name, depth in stacks.items() if depth > STACK_BUDGET} == {}


def test_emitted_plans_run_in_the_sizes_of_their_macros(processor, plans):
    bench = processor.bench(plans)
    sizes = tally(run(*bench.link("in_flash", archive=processor.archive), cwd=bench.folder))
    check_transforms_in_flash(bench.results())
    assert len(sizes["opened"]) == len(FFTS) + len(SPHERES)
    for name, [opened] in sizes["opened"].items():
        assert opened <= sizes["macro"][name][0] <= HANDLE_BUDGET, name


def test_memory_and_scratch_may_have_any_alignment(processor, plans):
    check_alignments(processor.bench(plans), processor.archive)


def test_the_armv6m_board_faults_on_an_unaligned_load(plans):
    processor = PROCESSORS["m0plus"]
    processor.build()
    command = processor.bench(plans).link("unaligned", "-DLOAD", archive=processor.archive)
    with pytest.raises(AssertionError, match=r"^processor: fault"):
        run(*command, cwd=plans.folder)


def test_unused_transforms_cost_no_flash(processor, plans):
    bench = processor.bench(plans)
    # The Cortex-M's start-up code calls the harness.
    linked = [SOURCES / "harness.c", processor.archive]
    idle, _ = bench.flash(archive=linked)
    assert bench.flash("simd_best", archive=linked)[0] - idle < 128
    for family in ["sphere, f32", "sphere, f64", "planned FFT, c32", "magnetic model, f32"]:
        size, names = bench.flash(*FAMILIES[family].split(), archive=linked)
        print(processor.flags, f"{family}: {(size - idle) / 1024:.1f} KiB")
        assert not [name for name in names if re.search("kernels::linalg::id|core::fmt", name)]


def test_the_m7_computes_f64_in_its_unit_and_leaves_the_m4fs_archive():
    processor = PROCESSORS["m7"]
    run("make", "embedded")
    processor.build()

    def f64_routines(archive):
        return set(filter(F64_ROUTINE.fullmatch, symbols(archive)))

    # The unit has no instruction for 64-bit integers.
    assert f64_routines(processor.archive) <= {
        f"__aeabi_{name}" for name in ["d2lz", "d2ulz", "l2d", "ul2d"]
    }
    assert {"__aeabi_dadd", "__aeabi_dmul"} <= f64_routines(ARCHIVE)
    for archive, has_them in [(processor.archive, True), (ARCHIVE, False)]:
        code = run("arm-none-eabi-objdump", "-d", archive)
        assert [f"v{name}.f64" in code for name in ["add", "mul", "div"]] == 3 * [has_them]


@pytest.mark.parametrize("name", ["m0plus", "rv32imac"])
def test_busybox_and_llvm_make_the_archive_too(name, plans, tmp_path):
    """With nothing else on the PATH, from another folder, and with spaces in every path."""
    tools = {"LD": "ld.lld-19"} | {t.upper(): f"llvm-{t}-19" for t in ["nm", "objcopy", "ar"]}
    require("busybox", *tools.values())
    processor, folder = PROCESSORS[name], tmp_path / "a folder"
    processor.build()
    folder.mkdir()
    for applet in ["sh", "cat", "dirname", "mktemp", "mv", "od", "rm", "sed"]:
        (folder / applet).symlink_to(shutil.which("busybox"))
    for tool in tools.values():
        (folder / tool).symlink_to(shutil.which(tool))
    (folder / "the tools").symlink_to(ROOT / "tools")
    (folder / "from cargo.a").symlink_to(processor.products / "libswallowtail.a")
    variables = {variable: str(folder / tool) for variable, tool in tools.items()}
    command = [folder / "sh", "the tools/firmware_archive.sh", "from cargo.a", "the result.a"]
    run(*command, cwd=folder, PATH=str(folder), **variables)
    check_symbols(processor, folder / "the result.a")
    check_alignments(processor.bench(plans), folder / "the result.a")


@pytest.mark.parametrize(
    ("target", "prefix"),
    [
        ("thumbv6m-none-eabi", "arm-none-eabi"),
        ("riscv32imac-unknown-none-elf", "riscv64-unknown-elf"),
    ],
)
def test_a_missing_tool_is_named_before_building(target, prefix, tmp_path):
    require("make")
    (tmp_path / "tr").symlink_to(shutil.which("tr"))
    with pytest.raises(AssertionError, match=rf"needs {prefix}-ld \(Debian: binutils-{prefix}\)"):
        run(shutil.which("make"), "embedded", f"TARGET={target}", PATH=str(tmp_path))


def test_precompiled_builtins_are_kept_too(workshop):
    """Those of rustup's targets, the host's among them, are many objects instead of one."""
    source = """
        #![no_std]
        #[panic_handler]
        fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }
        #[unsafe(no_mangle)]
        extern "C" fn swt_remainder(x: f64, y: f64) -> f64 { x % y }
    """
    library = rust_library(workshop, "remainder", source, "-Cpanic=abort", "-Clto", "-O")
    workshop.execute(ROOT / "tools/firmware_archive.sh", library, "clean.a")
    listing = workshop.execute("nm", "clean.a")
    assert " t fmod\n" in listing
    assert re.findall(r" [TW] (\w+)", listing) == ["swt_remainder"]


def test_the_manual_gives_the_settings_that_are_tested():
    rows = (ROOT / "docs/embedded.md").read_text()
    for each in PROCESSORS.values():
        cpu = f" with `CPU={each.cpu}`" * bool(each.cpu)
        assert f"| `{each.target}`{cpu} | `{each.flags}` | `{each.machine.split()[0]}`" in rows
