"""Green's functions where rays graze, turn and focus, and the mask of where they hold."""

import numpy as np
import pytest
from conftest import data_file
from matplotlib.image import imread
from numpy.testing import assert_array_equal
from scipy.ndimage import gaussian_filter, map_coordinates
from seismic import Desk

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.green import vinje, vinje_field
from tools.traveltime import MARMOUSI, marmousi

SPACING = 20.0


def dipping_beds():
    """The speed rises with depth, so that rays from the surface turn back to it."""
    z, x = np.indices((60, 200)) * SPACING
    beds = np.sin((z + 0.35 * x) / 170) * np.sin(x / 600 + 0.5) * np.tanh(z / 500)
    return 1600 + 1.2 * z + 250 * beds


def differences(speed, sources, omega):
    """The compact stencil at 6 points a wavelength or more, sampled on the medium's grid."""
    parts = int(np.ceil(6 * SPACING * omega / (2 * np.pi * speed.min())))
    places = np.indices([(n - 1) * parts + 1 for n in speed.shape]) / parts
    fine = map_coordinates(np.pad(speed, 8, "reflect", reflect_type="odd"), places + 8)
    plan = swallowtail.Helmholtz(fine, SPACING / parts, omega, stencil="compact")
    forces = [plan.point_source(parts * np.array(source)) for source in sources]
    return plan.solve(np.array(forces))[:, ::parts, ::parts]


def compare(plan, source, omega, expected):
    """The error everywhere and within the mask, and the mask's share of the grid. The points
    around the source are left out, where the field is singular.
    """
    field, mask, [report] = plan.field_with_mask(source, omega)
    assert report.untrusted == pytest.approx(1 - mask.mean())
    is_far = np.linalg.norm(np.moveaxis(np.indices(mask.shape), 0, -1) - source, axis=-1) > 3
    errors = [relative_error(field[kept], expected[kept]) for kept in (is_far, is_far & mask)]
    print(f"{source}: {errors[0]:.3f}, and {errors[1]:.3f} in a mask of {mask.mean():.2f}")
    return *errors, mask.mean()


def test_turning_waves_are_carried_by_two_sweeps_and_masked_with_one(tmp_path):
    speed, sources, omega = dipping_beds(), [(5, 100), (30, 25)], 2 * np.pi * 20
    both = swallowtail.Green(speed, SPACING, table_step=2.5)
    # Forced planes get no crosswise sweep.
    one = swallowtail.Green(speed, SPACING, table_step=2.5, planes=[8, 22, 36, 50])
    references = differences(speed, sources, omega)
    for source, expected in zip(sources, references, strict=True):
        everywhere, _, share = compare(both, source, omega, expected)
        assert everywhere < 0.1
        assert share > 0.8
    everywhere, within, share = compare(one, sources[0], omega, references[0])
    assert within < 0.1 < 0.2 < everywhere
    assert share > 0.4
    with pytest.warns(swallowtail.ConvergenceWarning):
        one.field(sources[0], omega)

    both.save(tmp_path / "p")
    loaded = swallowtail.Green.load(tmp_path / "p")
    assert loaded.summary == both.summary
    assert_array_equal(*(plan.field_with_report(sources[0], omega)[0] for plan in (loaded, both)))


def test_the_fixture_of_version_4_has_both_sweeps():
    speed, source, omega = dipping_beds()[:40, 40:160], (5, 10), 2 * np.pi * 20
    plan = swallowtail.Green.load(ROOT / "tests/fixtures/green-v4.plan")
    everywhere, _, share = compare(plan, source, omega, differences(speed, [source], omega)[0])
    assert everywhere < 0.15
    assert share > 0.7


def test_the_command_reports_writes_and_draws_the_mask(tmp_path):
    desk = Desk(tmp_path)
    np.save(desk / "c.npy", np.full((30, 120), 2.0))
    words = "green --speed c.npy --spacing 0.05 --source 2,10 --omega 60"
    assert "trusted" not in desk.run(f"{words} -o whole.png").stderr
    # Far to the side, the wave grazes these planes.
    words += " --planes 8,16"
    notes = desk.notes(f"{words} --omega 90 --source 20,100 --refinement 2 --mask m.npy")
    plan = swallowtail.Green(np.load(desk / "c.npy"), 0.05, planes=[8, 16])
    _, mask, reports = plan.field_with_mask([(2, 10), (20, 100)], [60, 90], refinement=2)
    assert_array_equal(np.load(desk / "m.npy"), mask)
    assert mask[0, :, 40, 20].all()
    assert not mask[0, :, 40, 220].any()
    share = np.ceil(1000 * max(report.untrusted for report in reports)) / 10
    assert f"{share}% of the worst field cannot be trusted" in notes
    assert "a mask's name" in desk.refusal(f"{words} --mask m.png", status=2)

    desk.run(f"{words} -o masked.png")
    # The palette has no dark grey. The two strips are at the left and right of the deep rows.
    for name, is_hatched in ("whole.png", [False, False]), ("masked.png", [False, True]):
        strips = [imread(desk / name)[250:300, left : left + 50, :3] for left in (150, 900)]
        assert [
            ((strip > 0.2) & (strip < 0.45)).all(-1).mean() > 0.1 for strip in strips
        ] == is_hatched


@pytest.mark.long
@pytest.mark.parametrize(
    ("width", "columns", "hertz", "sources"),
    [
        (10, slice(None), 15, [(5, 250), (25, 60), (1, 420)]),
        (6, slice(40, 260), 20, [(3, 110), (120, 30)]),
    ],
)
def test_smoothed_marmousi_agrees_with_finite_differences(width, columns, hertz, sources):
    slowness = gaussian_filter(1 / marmousi(data_file(MARMOUSI)).T, width, mode="nearest")
    speed, omega = 1 / slowness[:, columns], 2 * np.pi * hertz
    plan = swallowtail.Green(speed, SPACING)
    for source, expected in zip(sources, differences(speed, sources, omega), strict=True):
        everywhere, within, share = compare(plan, source, omega, expected)
        assert max(everywhere, within) < 0.15
        assert share > 0.7


@pytest.mark.parametrize(
    ("points", "table_step", "omega", "count"),
    [(26, 2.5, 12 * np.pi, 1), pytest.param(51, 3, 32 * np.pi, 3, marks=pytest.mark.long)],
)
def test_vinje_with_the_papers_plane(points, table_step, omega, count):
    """Luo, Qian and Burridge, figure 10 and table 2."""
    step = 2 / (points - 1)
    plan = swallowtail.Green(
        vinje(points), step, planes=[1.2 / step], gap=0.3 / step, table_step=table_step
    )
    places = step * np.moveaxis(np.indices((points,) * 3), 0, -1)
    for source in np.array([(0.24, 0.6, 0.6), (0.36, 1.4, 1.4), (0.2, 1, 1)])[:count]:
        expected = vinje_field(source, places, omega)
        everywhere, within, share = compare(plan, source / step, omega, expected)
        assert within < everywhere < 0.15
        assert share > 0.85
    # Upward, the plane's rays would cross in the lens.
    with pytest.raises(ValueError, match="caustic"):
        plan.field(np.array([1.9, 1, 1]) / step, omega)
