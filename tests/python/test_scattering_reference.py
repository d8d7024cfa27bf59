"""Liu and Yang's own solver, on the dense matrix, for the figures that their paper only plots."""

import numpy as np
import pytest
from scipy.linalg.blas import ztrsv
from scipy.sparse.linalg import LinearOperator, tfqmr

import swallowtail
from tools.arrays import relative_error
from tools.scattering import dense_rows

pytestmark = pytest.mark.long

# Of 5000 segments each, at 20 to a wavelength of 1.
SHAPES = {
    "semicircle": 250 / np.pi * np.exp(1j * np.linspace(0, np.pi, 5001)),
    "cup": 250 / 3 * np.array([1j, 0, 1, 1 + 1j]),
    "strips": [125 * np.array([0, 1 + 0j]), 125 * np.array([0.5j, 1 + 0.5j])],
}


def published_solve(matrix, field):
    """Equations 3 to 6, scaled as in section 4. Gives the currents, the iterations of two products,
    and the preconditioned residual. SciPy's TFQMR stops on Freund's bound of that residual.
    """
    scale = np.abs(matrix.diagonal()).max()
    a, steps = np.asfortranarray(matrix / scale), []
    b = ztrsv(a, field / scale, lower=1, diag=1)
    system = LinearOperator(
        a.shape, lambda y: ztrsv(a, a @ ztrsv(a, y), lower=1, diag=1), dtype=complex
    )
    y, status = tfqmr(system, b, rtol=1e-5, callback=lambda _: steps.append(1))
    assert status == 0
    return ztrsv(a, y), len(steps) / 2, relative_error(system @ y, b)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_papers_solver_takes_more_iterations_for_a_larger_error(shape):
    plan = swallowtail.Scattering(SHAPES[shape], 1, segments_per_wavelength=20, tolerance=1e-7)
    n = plan.summary.segments
    matrix = dense_rows(plan, 1, np.arange(n))
    x = np.random.default_rng(0).standard_normal(2 * n).view(complex)
    theirs, iterations, residual = published_solve(matrix, matrix @ x)
    ours, (report,) = plan.solve_with_report(matrix @ x)
    errors = [relative_error(each, x) for each in (ours, theirs)]
    print(f"{shape}: errors {errors}, {report}, against {iterations} to {residual:.1e}")
    assert report.iterations < 0.6 * iterations
    assert errors[0] < errors[1]
