"""`swallowtail survey`: data at receivers, Born modelling, migration and the gradient."""

import numpy as np
import pytest
import rsf
from matplotlib.image import imread
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import hankel1
from seismic import Desk

import swallowtail

X, Z = np.indices((41, 25))
SPEED = 1500.0 + 2 * X + 9 * Z
CHANGE = np.exp(-((X - 22) ** 2 + (Z - 14) ** 2) / 12)
SOURCES = np.array([[103.0, 31.5], [402.5, 44.0], [777.0, 20.0]])
RECEIVERS = np.array([[55.5, 301.0], [310.0, 222.2], [590.1, 333.0], [800.0, 360.0]])
PLACES = "--sources s.txt --receivers r.txt --stencil compact"
FLAGS = f"--spacing 20,15 {PLACES} --frequency 6,11"
RECORD = f"survey record --speed c.npy {FLAGS}"


@pytest.fixture
def desk(tmp_path):
    np.save(tmp_path / "c.npy", SPEED)
    np.save(tmp_path / "dc.npy", CHANGE)
    np.savetxt(tmp_path / "s.txt", SOURCES)
    np.savetxt(tmp_path / "r.txt", RECEIVERS)
    return Desk(tmp_path)


@pytest.mark.parametrize(("flags", "mirror"), [("", 0), ("--free-surface", -1)])
def test_data_off_the_grid_are_the_hankel_function(desk, flags, mirror):
    np.save(desk / "c.npy", np.full(SPEED.shape, 1500.0))
    k = 2 * np.pi * np.array([6, 11])[:, None, None] / 1500
    direct, image = (
        np.linalg.norm(RECEIVERS - (SOURCES * [1, side])[:, None], axis=-1) for side in (1, -1)
    )
    exact = 0.25j * (hankel1(0, k * direct) + mirror * hankel1(0, k * image))
    assert_allclose(desk.array(f"{RECORD} {flags}"), exact, atol=0.01 * abs(exact).max())


def test_three_axes_and_a_wavelet_give_what_the_package_does(desk):
    speed = 1500.0 + np.indices((7, 8, 9)).T @ [3, 5, 9]
    sources, receivers = [[31.0, 12, 44], [70, 50, 9]], [[10.0, 61, 20], [55, 5, 33]]
    np.save(desk / "c.npy", speed)
    np.savetxt(desk / "s.txt", sources)
    np.savetxt(desk / "r.txt", receivers)
    np.save(desk / "w.npy", [[2j, 3]])
    words = f"survey record --speed c.npy --spacing 10,9,8 {PLACES} --omega 150 --pml-points 3"
    plan = swallowtail.Helmholtz(speed, (10, 9, 8), 150, stencil="compact", pml_points=3)
    expected = plan.record(swallowtail.Survey(sources, receivers)) * [[2j], [3]]
    assert_allclose(desk.array(f"{words} --wavelet w.npy")[0], expected, rtol=1e-6)


def test_each_shots_own_receivers_and_a_wavelet(desk):
    shared, own = desk.array(RECORD), [[0, 1], [3, 2], [1, 3]]
    expected = np.take_along_axis(shared, np.array([own]), 2) * [[[2]], [[-3]]]
    np.savetxt(desk / "r.txt", RECEIVERS[own].reshape(-1, 2))
    np.save(desk / "r.npy", RECEIVERS[own])
    rows = [
        f"{101 + at // 2},{at % 2},{x},{z}"
        for at, (x, z) in enumerate(RECEIVERS[own].reshape(-1, 2))
    ]
    (desk / "r.csv").write_text("\n".join(["shot_id,receiver,x,z", *rows]))
    for words in [f"{RECORD} --moving", *(RECORD.replace("r.txt", r) for r in ["r.npy", "r.csv"])]:
        assert_allclose(desk.array(f"{words} --wavelet in", b"2\n-3\n"), expected, rtol=1e-9)


def test_positions_count_from_the_headers_origin(desk):
    expected = desk.array(RECORD)
    rows = "".join(f"{x + 3000};{z - 40}\r\n" for x, z in SOURCES).replace(".", ",")
    (desk / "s.txt").write_text(f"x (m);depth (m)\r\n{rows}")
    np.savetxt(desk / "r.txt", RECEIVERS + np.array([3000, -40]))
    given = rsf.stream(SPEED, d1=15, d2=20, o1=-40, o2=3000)
    words = f"survey record --speed in {PLACES} --frequency 6,11"
    assert_allclose(desk.array(words, given), expected, rtol=1e-9)
    (desk / "s.txt").write_text(
        "z,x\n(m),(m)\n" + "".join(f"{z - 40},{x + 3000}\n" for x, z in SOURCES)
    )
    assert_allclose(desk.array(words), expected, rtol=1e-9)


def test_a_title_does_not_reorder_columns(desk):
    words = RECORD.replace("c.npy", "in")
    expected = desk.array(words, rsf.stream(SPEED))
    np.savetxt(desk / "s.txt", SOURCES, header="Depth survey")
    assert_array_equal(desk.array(words), expected)


def small(desk, shape, **keys):
    """The words to record the sources of `in` on a small medium, which is RSF if it has `keys`."""
    speed = 1500.0 + 4 * np.arange(np.prod(shape)).reshape(shape) % 97
    with (desk / "c").open("wb") as file:
        steps = {f"d{axis + 1}": 10 for axis in range(len(shape))}
        file.write(rsf.stream(speed, **steps | keys)) if keys else np.save(file, speed)
    (desk / "r.txt").write_text(" ".join(["22"] * len(shape)))
    flags = "--spacing 10 --stencil compact --pml-points 2"
    return f"survey record --speed c --sources in --receivers r.txt {flags} --frequency 9"


@pytest.mark.parametrize(
    ("shape", "keys", "texts", "note"),
    [
        ((6, 5), {"o1": 0}, ["zs,xs\n13,31", "zsrc xsrc\n13 31", "SourceZ,SourceX\n13,31"], ""),
        ((6, 5), {"o1": 0}, ["z,well,x\n13,a,31", "depth,y\n13,31", "z,distance\n13,31"], ""),
        ((6, 5), {"unit1": "m"}, ["x (km),z (km)\n0.031,0.013", "z_cm,x\n1300,31"], ""),
        ((6, 5), {"label1": "x", "label2": "Depth"}, ["x,z\n13,31"], ""),
        ((6, 5), {"label1": "Down", "label2": "Along"}, ["down,along\n13,31"], ""),
        ((6, 5), {"o1": 0}, ["y,x\n13,31"], "are taken as (x, z), and get the columns `x`, `y`"),
        ((6, 5), {}, ["z,x\n13,31"], "are taken as (x, z), and get the columns `x`, `z`"),
        ((6, 5), {}, ["a,b\n31,13", "# Depth survey\n31 13"], "read in the array's order"),
        ((6, 5), {}, ["z m x m\n31 13"], "line 1 is read as a title"),
        ((6, 5), {}, ["x (ft),z (ft)\n31,13"], "is taken to be in ft"),
        ((5, 5, 4), {"label2": "Distance"}, ["x,y,z\n13,31,7", "z,y,x\n7,31,13"], ""),
        ((5, 5, 4), {"label2": "y", "label3": "x"}, ["y,x,z\n13,31,7"], ""),
    ],
    ids=lambda _: "",
)
def test_columns_go_to_the_axes_that_they_name(desk, shape, keys, texts, note):
    words = small(desk, shape, **keys)
    expected = desk.array(words, b"31 13 7"[: 3 * len(shape)])
    for text in texts:
        notes = desk.notes(words, text.encode())
        assert note in notes if note else "note: in" not in notes
        assert_allclose(np.load(desk / "out.npy"), expected, rtol=1e-9)


@pytest.mark.parametrize("hertz", ["4", "4,6,8", "3,5,8"])
def test_data_in_rsf_keep_their_frequencies(desk, hertz):
    record = small(desk, (6, 5)).removesuffix("9")
    migrate = record.replace("record", "migrate --data d.rsf")
    desk.run(f"{record}{hertz} -o d.rsf", b"31 13\n7 9")
    data, keys = rsf.load(desk / "d.rsf")
    assert keys["frequencies"] == ",".join(f"{own}.0" for own in hertz.split(","))
    desk.array(migrate + hertz)
    assert f"are {hertz} Hz, but" in desk.refusal(f"{migrate}7{hertz[1:]}")

    # As `sfwindow` leaves the last frequency.
    axis = {key: keys[key] for key in ["label3", "unit3", "frequencies"] if key in keys}
    axis = {key: f'"{value}"' for key, value in axis.items()}
    origin = float(keys["o3"]) + (len(data) - 1) * float(keys["d3"])
    (desk / "d.rsf").write_bytes(rsf.stream(data[-1:], **axis, o3=origin))
    desk.array(migrate + hertz[-1])
    assert f"are {hertz[-1]} Hz, but" in desk.refusal(f"{migrate}7")
    (desk / "d.rsf").write_bytes(rsf.stream(data[-1].T, label1="Receiver"))
    assert "`Receiver` has 2 point(s)" in desk.refusal(f"{migrate}7")


@pytest.mark.parametrize(
    ("text", "strengths", "note"),
    [
        ("real,imag\n0.6,0.8", 0.6 + 0.8j, ""),
        ("frequency,amplitude\n9,2", 2, ""),
        ("Im;Frequency (Hz);Re\n1;8;1\n3;9;2", 2 + 3j, ""),
        ("shot1,shot2\n2,3", [[2], [3]], ""),
        ("9,2", [[9], [2]], "each column is read as one shot's"),
    ],
)
def test_a_wavelets_heading_is_followed(desk, text, strengths, note):
    words = small(desk, (6, 5))
    expected = desk.array(words, b"31 13\n7 9") * strengths
    (desk / "w.csv").write_text(text)
    notes = desk.notes(f"{words} --wavelet w.csv")
    assert note in notes if note else "note: w.csv" not in notes
    assert_allclose(np.load(desk / "out.npy"), expected, rtol=1e-9)


def test_a_wavelet_in_rsf_keeps_its_frequencies(desk):
    given = rsf.stream(np.ones(2), o1=6, d1=4, unit1="Hz")
    assert "are 6,10 Hz, but" in desk.refusal(f"{RECORD} --wavelet in", given)


def test_a_position_on_the_free_surface_is_pointed_out(desk):
    assert "warning" not in desk.notes(f"{RECORD} --free-surface")
    (desk / "s.txt").write_text("100 0\n")
    assert "1 source(s) or receiver(s) lie on" in desk.notes(f"{RECORD} --free-surface")
    words = "helmholtz --speed c.npy --spacing 9 --omega 9 --source 5,0 --free-surface"
    assert "lies on the free surface" in desk.notes(words)


def test_born_modelling_and_migration_are_adjoint_and_the_derivative(desk):
    flags = f"{FLAGS} --free-surface --quality 50 --density c.npy"
    born = desk.array(f"survey born --speed c.npy {flags} --perturbation dc.npy")
    data = np.random.default_rng(1).normal(size=(*born.shape, 2)) @ [1, 1j]
    np.save(desk / "d.npy", data)
    image = desk.array(f"survey migrate --speed c.npy {flags} --data d.npy")
    assert_allclose(np.vdot(image, CHANGE), np.vdot(data, born).real, rtol=1e-6)

    np.save(desk / "up.npy", SPEED + CHANGE)
    np.save(desk / "down.npy", SPEED - CHANGE)
    up, down = (desk.array(f"survey record --speed {c}.npy {flags}") for c in ["up", "down"])
    assert_allclose(born, (up - down) / 2, atol=1e-3 * abs(born).max())


def test_the_gradient_is_that_of_the_misfit_from_data_in_each_form(desk):
    def gradient(speed, observed="d.npy"):
        np.save(desk / "trial.npy", speed)
        words = f"survey gradient --speed trial.npy {FLAGS} --observed {observed}"
        return float(desk.run(f"{words} -o g.npy").stdout), np.load(desk / "g.npy")

    for form in ["npy", "rsf", "csv"]:
        desk.run(f"{RECORD} -o d.{form}")
    observed, start = np.load(desk / "d.npy"), SPEED + 60 * CHANGE
    stored, keys = rsf.load(desk / "d.rsf")
    assert_array_equal(stored, np.complex64(observed))
    assert (keys["o3"], keys["d3"]) == ("6.0", "5.0")
    heading, *rows = (desk / "d.csv").read_text().splitlines()
    (desk / "d.csv").write_text(
        "\n".join(",".join(row.split(",")[::-1]) for row in [heading, *rows[::-1]])
    )

    misfit, found = gradient(start)
    modelled = desk.array(f"survey record --speed trial.npy {FLAGS}")
    assert_allclose(misfit, np.sum(abs(modelled - observed) ** 2) / 2, rtol=1e-9)
    slope = (gradient(start + CHANGE)[0] - gradient(start - CHANGE)[0]) / 2
    assert_allclose(np.vdot(found, CHANGE), slope, rtol=1e-3)
    assert_array_equal(gradient(start, "d.csv")[1], found)
    assert_allclose(gradient(start, "d.rsf")[1], found, atol=1e-4 * abs(found).max())
    other = f"survey migrate --speed c.npy {FLAGS.replace('6,11', '6,10')} --data"
    assert "are 6,11 Hz, but those given are 6,10" in desk.refusal(f"{other} d.rsf")
    assert "no row has shot 0 and receiver 0 at 10 Hz" in desk.refusal(f"{other} d.csv")


def test_balancing_changes_the_picture_alone(desk):
    desk.run(f"{RECORD} -o d.npy")
    words = f"survey migrate --speed c.npy {FLAGS} --free-surface --data d.npy"
    assert_array_equal(desk.array(f"{words} -o a.png"), desk.array(f"{words} -o b.png --balance"))
    plain, balanced = (imread(desk / name)[100:400, 120:1000, :3] for name in ["a.png", "b.png"])
    assert balanced.std() > plain.std()


def test_a_solve_that_does_not_converge_is_written_and_told(desk):
    words = f"{RECORD} --method sweep --parts 4,0 --iterations 1 --tol 1e-12 -o d.npy"
    assert "did not converge" in desk.run(words, status=1).stderr
    assert np.load(desk / "d.npy").all()


@pytest.mark.parametrize(
    ("words", "given", "cause"),
    [
        (RECORD.replace("s.txt", "in"), "5 5\n5 361\n", "source 2 lies at 361 along axis 1"),
        (RECORD.replace("r.txt", "in"), "5 5 5\n", "each of the medium's 2 axes"),
        (RECORD.replace("r.txt", "in"), "shot,x,z\n1,5,5\n1,6,5\n2,5,5\n", "shot 2 has 1 row"),
        (RECORD.replace("r.txt", "in"), "shot,x,z\n2,5,5\n1,6,5\n", "sort the rows"),
        (RECORD.replace("r.txt", "in"), "shot,x,z\n1,5,5\n2,6,5\n", "for 2 shots, but 3 sources"),
        (RECORD.replace("s.txt", "in"), "shot,x,z\n1,5,5\n1,6,5\n", "one source, not 2"),
        (RECORD.replace("r.txt", "in"), "shot,z\n1,5\n2,5\n3,5\n", "names 1 distance"),
        (RECORD.replace("s.txt", "in"), "z,other\n5,5\n", "do not name each of the medium's axes"),
        (RECORD.replace("s.txt", "in"), "sx,gx\n5,5\n", "do not name each of the medium's axes"),
        (RECORD.replace("s.txt", "in"), "x (km),z (km)\n0.1,0.02\n", "20 seems to be in m"),
        (RECORD.replace("s.txt", "in"), "x (km),z (m)\n0.1,20\n", "the grid names no unit"),
        (f"{RECORD} --wavelet in", "time,amplitude\n0,1\n1,1\n", "a wavelet is a spectrum"),
        (f"{RECORD} --wavelet in", "f,amp,phase\n6,1,0\n11,1,0\n", "a wavelet is a spectrum"),
        (f"{RECORD} --wavelet in", "freq,real\n6,1\n10,1\n", "no row has the frequency 11 Hz"),
        (f"{RECORD} --moving", "", "4 receivers are not equally many for each of 3"),
        (f"{RECORD},40", "", "at 40 Hz: the grid has 1.87 points per wavelength"),
        (f"{RECORD} --wavelet in", "1\n2\n3\n", "a wavelet's is [2] or [2, 3]"),
        (f"survey migrate --speed c.npy {FLAGS} --data c.npy", "", "receivers are [2, 3, 4]"),
        (f"survey migrate --speed c.npy {FLAGS} --data in", "6,3,0,1,1\n", "row 1 has shot 3"),
        (f"survey migrate --speed c.npy {FLAGS} --data in", "6,0,0,1,1\n" * 2, "row 2 repeats"),
        (f"survey migrate --speed c.npy {FLAGS} --data old.npy", "", "also the input"),
    ],
    ids=lambda _: "",
)
def test_refusals(desk, words, given, cause):
    assert cause in desk.refusal(words, given.encode())
