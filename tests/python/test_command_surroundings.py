"""What a shell or a batch system does to every command: redirections, signals and limits."""

import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from examples import furnish
from seismic import PROGRAM, Desk
from test_hardening import WRITERS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")

READERS = [
    *(words for words in WRITERS if not words.startswith(("demo", "plan"))),
    "sht synth mars.txt --plan sphere.plan -o old.npy",
    "radon model cmp.su --like nmo.su --pmin 0 --pmax 1e-3 -o old.su",
    "radon demultiple nmo.su -o old.su",
    "plan build matrix.npy -o old.plan",
    "plan emit sphere.plan -o old.h",
]
REPORTERS = [
    "traces line.sgy",
    "traces cmp.su -o -",
    "sht spectrum mars.txt",
    "field model.gfc --positions track.csv",
    "scatter dish.csv --wavelength 0.03",
    "plan info sphere.plan",
    "plan verify sphere.plan",
]
ENDINGS = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]


@pytest.fixture
def desk(tmp_path: Path) -> Desk:
    furnish(tmp_path)
    desk = Desk(tmp_path)
    desk.run("plan build --lmax 8 -o sphere.plan")
    return desk


def shell(desk: Desk, script: str, *wrapper: str) -> subprocess.CompletedProcess[str]:
    """`$0` is the command. The limits stop one that feeds on its own output."""
    command = [*wrapper, "sh", "-c", f"ulimit -f 8192; ulimit -c 0; {script}", str(PROGRAM)]
    return subprocess.run(
        command, cwd=desk.folder, capture_output=True, text=True, errors="replace", timeout=120
    )


def contents(desk: Desk) -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in desk.folder.iterdir() if path.is_file()}


def inputs(desk: Desk, words: str) -> list[str]:
    found = [word for word in words.split() if (desk / word).is_file()]
    assert found
    return found


def check_refused(desk: Desk, script: str, cause: str, status: int = 1) -> None:
    before = contents(desk)
    done = shell(desk, script)
    assert (done.returncode, cause in done.stderr) == (status, True), (script, done.stderr)
    assert contents(desk) == before, script


@pytest.mark.parametrize("words", READERS)
def test_no_name_or_redirection_makes_an_input_the_output(desk: Desk, words: str) -> None:
    output = desk / words.split()[-1]
    for name in inputs(desk, words):
        for leads_to, script in [
            (name, words),
            (name, f"{words.replace(name, '/dev/stdin')} < {name}"),
            ("/dev/stdout", f"{words} >> {name}"),
            ("/dev/fd/7", f"{words} 7<> {name}"),
        ]:
            output.symlink_to(leads_to)
            before = (desk / name).read_bytes()
            done = shell(desk, f'"$0" {script}')
            assert (done.returncode, "also the input" in done.stderr) == (1, True), done.stderr
            assert (desk / name).read_bytes() == before
            output.unlink()


@pytest.mark.parametrize("task", ["traces", "radon scan --pmin 0 --pmax 1e-3 --np 9"])
def test_standard_input_is_not_overwritten(desk: Desk, task: str) -> None:
    for ending in ["-o cmp.su < cmp.su", "--format su < cmp.su >> cmp.su"]:
        check_refused(desk, f'"$0" {task} {ending}', "also the input")


@pytest.mark.parametrize("words", REPORTERS)
def test_a_report_is_not_appended_to_its_input(desk: Desk, words: str) -> None:
    for name in inputs(desk, words):
        check_refused(desk, f'"$0" {words} >> {name}', "is also")


@pytest.mark.parametrize(
    "words",
    [
        "scatter dish.csv --wavelength 0.03 -o a.csv --rcs link.csv",
        "scatter dish.csv --wavelength 0.03 -o - --rcs track.csv >> track.csv",
        "traveltime --speed c.npy --spacing 1 --source 1,1 -o t.npy --amplitudes ./t.npy",
        "green --speed c.npy --spacing 1 --omega 1 --source 1,1 -o g.npy --save-plan ./g.npy",
        "wave --speed c.npy --u0 a.npy --time 0.01 -o u.npy --save-plan u.npy",
    ],
)
def test_two_results_do_not_share_a_file(desk: Desk, words: str) -> None:
    (desk / "link.csv").symlink_to("a.csv")
    check_refused(desk, f'"$0" {words}', "one file", status=2)


@pytest.mark.parametrize("words", WRITERS)
def test_a_dangling_link_is_followed_and_a_descriptor_appended_to(desk: Desk, words: str) -> None:
    output = desk / words.split()[-1]
    (desk / "results").mkdir()
    output.symlink_to("results/new")
    desk.run(words)
    assert output.is_symlink()
    output.unlink()
    output.symlink_to("/dev/fd/7")
    (desk / "log").write_text("before")
    assert shell(desk, f'"$0" {words} 7>> log').returncode == 0
    assert (desk / "log").read_bytes() == b"before" + (desk / "results/new").read_bytes()


@pytest.mark.parametrize(
    ("name", "number"),
    [
        ("/dev/stdout", 1),
        ("/dev/fd/1", 1),
        ("/dev/stderr", 2),
        ("/dev/fd/3", 3),
        ("/proc/self/fd/3", 3),
    ],
)
def test_a_descriptor_keeps_its_place_in_a_log(desk: Desk, name: str, number: int) -> None:
    printed = desk.run("sht spectrum mars.txt")
    expected = (printed.stderr if number == 2 else "") + printed.stdout.decode()
    steps = f'echo before >&{number}; "$0" sht spectrum mars.txt -o {name}; echo after >&{number}'
    assert shell(desk, f"{{ {steps}; }} {number}> log").returncode == 0
    assert (desk / "log").read_text() == f"before\n{expected}after\n"


def test_a_closed_descriptor_or_a_loop_of_links_is_refused(desk: Desk) -> None:
    (desk / "loop.su").symlink_to("loop.su")
    (desk / "astray.su").symlink_to("absent/new.su")
    for name in ["/dev/fd/3", "loop.su", "astray.su"]:
        check_refused(desk, f'"$0" traces cmp.su -o {name} 3>&-', f"cannot write {name}")


def start_writing(desk: Desk, ending: int, action: signal.Handlers) -> subprocess.Popen[bytes]:
    """A command that has written a part of `old.su`, and waits for more traces."""
    process = subprocess.Popen(
        [PROGRAM, "traces", "-o", "old.su"],
        cwd=desk.folder,
        stdin=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(ending, action),
    )
    assert process.stdin
    # Far more than a pipe and the command's buffers hold, so this returns after some is written.
    process.stdin.write(100 * (desk / "cmp.su").read_bytes())
    process.stdin.flush()
    deadline = time.monotonic() + 60
    while not any(path.stat().st_size for path in desk.folder.glob(".swallowtail-*")):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return process


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_signal_during_a_write_leaves_no_partial_file(desk: Desk, ending: int) -> None:
    (desk / "old.su").write_text("precious")
    before = contents(desk)
    with start_writing(desk, ending, signal.SIG_DFL) as process:
        process.send_signal(ending)
        assert process.wait(60) == -ending
    assert contents(desk) == before


@pytest.mark.parametrize("ending", ENDINGS)
def test_an_ignored_signal_stays_ignored(desk: Desk, ending: int) -> None:
    with start_writing(desk, ending, signal.SIG_IGN) as process:
        process.send_signal(ending)
    assert process.returncode == 0
    assert (desk / "old.su").stat().st_size == 100 * (desk / "cmp.su").stat().st_size


def within(desk: Desk, words: str, kibibytes: int) -> subprocess.CompletedProcess[str]:
    return shell(desk, f'ulimit -v {kibibytes}; exec "$0" {words}')


def least_address_space(desk: Desk) -> int:
    """The KiB, within 256, below which the system cannot load the command."""
    low, high = 0, 1 << 20
    while high - low > 256:
        middle = (low + high) // 2
        loads = within(desk, "--version", middle).returncode == 0
        low, high = (low, middle) if loads else (middle, high)
    return high


@pytest.mark.parametrize("words", [*WRITERS, "demo --lmax 255 --threads 3 -o old.png"])
def test_a_lack_of_address_space_ends_in_a_message(desk: Desk, words: str) -> None:
    least, before, room = least_address_space(desk), contents(desk), 64
    while (done := within(desk, words, least + room)).returncode != 0:
        assert done.returncode == 1, (room, done.stderr)
        assert re.search("^error: .*(memory|thread)", done.stderr, re.M), (room, done.stderr)
        # Of two results, the first may be whole.
        assert contents(desk).keys() - before.keys() <= set(words.split())
        room += room // 2


def test_the_message_names_the_limit(desk: Desk) -> None:
    limit = least_address_space(desk) + 1024
    done = within(desk, "demo --lmax 511 --threads 1", limit)
    assert re.search(rf"refused \d+ bytes more; raise `ulimit -v` from {limit}\b", done.stderr)


def with_mounts(desk: Desk, script: str) -> subprocess.CompletedProcess[str]:
    """Runs the `script` with mounts of its own, which no other process sees."""
    wrapper = "unshare", "--map-root-user", "--mount"
    if not shutil.which("unshare") or shell(desk, "mount --bind . /proc", *wrapper).returncode:
        pytest.skip("needs a mount namespace")
    return shell(desk, script, *wrapper)


def test_large_transforms_run_and_vast_ones_are_refused_without_proc(desk: Desk) -> None:
    (desk / "empty").mkdir()
    synth = 'mount --bind empty /proc && "$0" sht synth mars.txt -o map.png'
    done = with_mounts(desk, f"{synth} --nlat 1500 --nlon 3000")
    assert done.returncode == 0, done.stderr
    done = with_mounts(desk, f"{synth} --nlat 500000 --nlon 500000")
    assert (done.returncode, "are available" in done.stderr) == (1, True), done.stderr


def test_the_limit_of_the_jobs_control_group_is_seen(desk: Desk) -> None:
    for name, text in {
        "proc/self/cgroup": "0::/job/step\n",
        "proc/self/mountinfo": "30 24 0:26 / /proc/groups rw - cgroup2 cgroup2 rw\n",
        "proc/groups/job/memory.max": f"{50 << 20}\n",
    }.items():
        (desk / name).parent.mkdir(parents=True, exist_ok=True)
        (desk / name).write_text(text)
    done = with_mounts(desk, 'mount --bind proc /proc && "$0" demo --lmax 2047')
    assert (done.returncode, "50.00 MiB are available" in done.stderr) == (1, True), done.stderr
