"""A 32-bit and a big-endian Linux, under qemu-user, against this machine."""

import functools
import random
import struct

import cross
import numpy as np
import pytest
from conftest import require, run

from tools.checkout import RELEASE, ROOT
from tools.library import swt

pytestmark = pytest.mark.long

# Each target's prefix in Debian, and its emulator.
TARGETS = {
    "i686-unknown-linux-gnu": ("i686-linux-gnu", "qemu-i386"),
    "powerpc64-unknown-linux-gnu": ("powerpc64-linux-gnu", "qemu-ppc64"),
}


def tools(target):
    """The compiler, and the command that runs its programs."""
    prefix, emulator = TARGETS[target]
    require(f"{prefix}-gcc", emulator)
    # The cache of the machine's own loader might name another C library of the same kind.
    return f"{prefix}-gcc", [
        emulator,
        "-L",
        f"/usr/{prefix}",
        "-E",
        f"LD_LIBRARY_PATH=/usr/{prefix}/lib",
    ]


@functools.cache
def emulated(target):
    compiler, runner = tools(target)
    folder = cross.build(target, compiler)
    link = [f"-L{folder}", f"-Wl,-rpath,{folder}", "-lswallowtail", "-lm"]
    return cross.System([compiler], link, runner)


@pytest.fixture(params=TARGETS)
def target(request):
    return request.param


@pytest.fixture
def system(target):
    return emulated(target)


@pytest.mark.parametrize("name", cross.PROGRAMS)
def test_every_family_gives_the_hosts_results(system, name):
    cross.check_program(system, name)


@pytest.mark.parametrize("path", cross.FIXTURES, ids=lambda path: path.stem)
def test_every_fixture_opens(system, path):
    cross.check_saved_plan(system, path)


def test_its_plans_open_on_the_host(system):
    cross.check_plans_travel(system, cross.host())


def test_the_hosts_plans_open_on_it(system):
    cross.check_plans_travel(cross.host(), system)


def test_the_static_library_links(target):
    compiler, runner = tools(target)
    archive = cross.build(target, compiler) / "libswallowtail.a"
    system = cross.System([compiler], [archive, "-lpthread", "-ldl", "-lm"], runner)
    cross.check_saved_plan(system, cross.FIXTURES[0])


def test_floating_point_modes_are_set_and_restored(system):
    program = system.compile(ROOT / "tests/c/float_modes.c")
    assert system.execute(program) == "4 modes\n"


def sealed(image):
    """The `image` with its own length and XXH64 in the envelope, as a forger would have it."""
    p1, p2, p3, p4 = 0x9E3779B185EBCA87, 0xC2B2AE3D27D4EB4F, 0x165667B19E3779F9, 0x85EBCA77C2B2AE63
    mask, body = 2**64 - 1, image[32:]

    def rotate(word, bits):
        return (word << bits | word >> 64 - bits) & mask

    def mix(state, word):
        return rotate(state + word * p2 & mask, 31) * p1 & mask

    lanes = np.frombuffer(body, "<u8").reshape(-1, 4).T.tolist()
    starts = [p1 + p2, p2, 0, -p1]
    states = [functools.reduce(mix, lane, start) for lane, start in zip(lanes, starts, strict=True)]
    total = sum(map(rotate, states, [1, 7, 12, 18]))
    for state in states:
        total = (total ^ mix(0, state)) * p1 + p4
    total = total + len(body) & mask
    total = (total ^ total >> 33) * p2 & mask
    total = (total ^ total >> 29) * p3 & mask
    return image[:16] + struct.pack("<2Q", len(image), total ^ total >> 32) + body


@pytest.mark.parametrize("path", cross.FIXTURES, ids=lambda path: path.stem)
def test_damage_is_refused_as_on_the_host(system, path, tmp_path):
    image, rng = path.read_bytes(), random.Random(1)
    assert sealed(image) == image
    damaged = [sealed(image[:-32]), sealed(image + bytes(32)), sealed(image[:64]), image[:-32]]
    damaged.append(image[:-1] + bytes([image[-1] ^ 1]))
    always_refused = len(damaged)
    for end in [320] * 50 + [len(image)] * 10:
        flipped = bytearray(image)
        flipped[rng.randrange(64, end)] ^= 1 << rng.randrange(8)
        damaged.append(sealed(bytes(flipped)))
    paths = [tmp_path / f"{path.stem}-{i}.plan" for i in range(len(damaged))]
    for name, contents in zip(paths, damaged, strict=True):
        name.write_bytes(contents)
    found, expected = (
        np.array(each.open_plan(*paths)[0].split(), int) for each in [system, cross.host()]
    )
    assert swt.ERROR_INTERNAL not in found
    assert found[:always_refused].all()
    assert (found == swt.OK).tolist() == (expected == swt.OK).tolist()


class Commands:
    """The command on a target and on the host, each in a folder of its own."""

    def __init__(self, target, folder):
        compiler, runner = tools(target)
        program = cross.build(target, compiler) / "swallowtail"
        self.there, self.here = folder / "there", folder / "here"
        self.commands = {self.there: [*runner, program], self.here: [RELEASE / "swallowtail"]}
        for place in self.commands:
            place.mkdir()

    def run(self, place, line):
        return run(*self.commands[place], *line.split(), cwd=place)

    def both(self, line):
        return [self.run(place, line) for place in self.commands]

    def contents(self, name):
        return [(place / name).read_bytes() for place in self.commands]


@pytest.fixture
def commands(target, tmp_path):
    return Commands(target, tmp_path)


@pytest.mark.parametrize("suffix", ["npy", "nc", "fits"])
def test_the_command_reads_and_writes_maps(commands, suffix):
    rows = [f"{l} {m} {1 / (1 + l + m)} {m / 7}\n" for l in range(6) for m in range(l + 1)]
    (commands.here.parent / "model.txt").write_text("".join(rows))
    grid = "--grid healpix --nside 8" if suffix == "fits" else "--grid gauss"
    commands.both(f"sht synth ../model.txt {grid} -o map.{suffix}")
    named = grid if suffix == "npy" else ""
    for place, other in [(commands.here, "there"), (commands.there, "here")]:
        commands.run(place, f"sht analyse ../{other}/map.{suffix} {named} --lmax 5 -o back.txt")
        found = np.loadtxt(place / "back.txt")
        assert found == pytest.approx(np.loadtxt(rows), abs=1e-6)


@pytest.mark.parametrize("order", "<>")
def test_the_command_reads_and_writes_traces(commands, order):
    traces = np.random.default_rng(1).integers(-999, 999, (5, 40)) / 8
    np.save(commands.here.parent / "traces.npy", traces.astype(f"{order}f8"))
    endian = "big" if order == ">" else "little"
    commands.both("traces ../traces.npy --dt 0.004 -o a.sgy")
    commands.both(f"traces a.sgy --endian {endian} -o b.su")
    commands.both("traces b.su -o c.npy")
    for name in ["a.sgy", "b.su"]:
        there, here = commands.contents(name)
        assert there == here
    assert np.array_equal(np.load(commands.there / "c.npy"), traces)


def test_the_command_builds_verifies_and_emits_plans(commands):
    commands.both("plan build --lmax 40 --m 3 --tol 1e-6 -o order.plan")
    commands.run(commands.here, "plan verify ../there/order.plan")
    commands.run(commands.there, "plan verify ../here/order.plan")
    for name in ["sphere-v1", "legendre-v1", "fft-v1"]:
        (commands.here.parent / "a.plan").write_bytes(
            (ROOT / f"tests/fixtures/{name}.plan").read_bytes()
        )
        commands.both("plan emit ../a.plan -o a.h")
        there, here = commands.contents("a.h")
        assert there == here
