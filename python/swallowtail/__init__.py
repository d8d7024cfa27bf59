"""Fast spherical harmonic and oscillatory transforms, on NumPy arrays.

>>> plan = swallowtail.Sht(127)
>>> alm = plan.analysis(np.ones(plan.grid_shape))
>>> np.allclose(plan.synthesis(alm), 1)
True

A plan is built once and applied many times, from any thread. The leading axes of its arrays are
fields. `swallowtail.xarray`, which needs xarray, is imported by that name.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from swallowtail import _native, choices, cmp, fft, healpix, partition, points, reports, spectral
from swallowtail._errors import ConvergenceError, ConvergenceWarning
from swallowtail._operators.decomposition import Decomposition, DecompositionOptions, interp_decomp
from swallowtail._sphere.distributed import DistributedSht
from swallowtail._sphere.fields import Fields
from swallowtail._sphere.geodetic import Geodetic
from swallowtail._sphere.legendre import Legendre
from swallowtail._sphere.options import FieldOptions, ShtOptions
from swallowtail._sphere.plan import Rings, Sht
from swallowtail._sphere.scattered import Scattered
from swallowtail._waves.distributed import DistributedHelmholtz
from swallowtail._waves.green import Green, GreenOptions
from swallowtail._waves.helmholtz import Helmholtz, HelmholtzOptions, HelmholtzSolution
from swallowtail._waves.schrodinger import Schrodinger
from swallowtail._waves.survey import Survey
from swallowtail._waves.symbol import Symbol, SymbolOptions
from swallowtail._waves.traveltime import FirstArrivals, traveltime, traveltime_with_report
from swallowtail._waves.wave import Wave
from swallowtail.fft._plans import Fft
from swallowtail.healpix import spectra as healpix_spectra

# These import SciPy where it is installed, which takes longer than all else. So they wait for their
# first use.
_OPERATORS = {
    "_operators.butterfly": ["Butterfly", "ButterflyOptions", "CompressionOptions"],
    "_operators.fio": ["Fio"],
    "_operators.radon": ["Demultipled", "InversionOptions", "Radon"],
    "_operators.sparse_fourier": ["SparseFourier"],
    "_operators.tensor": ["TensorButterfly"],
    "_waves.scattering": ["Scattering"],
    "_waves.symbol_operator": ["SymbolOperator"],
}

if TYPE_CHECKING:
    from swallowtail._operators.butterfly import Butterfly, ButterflyOptions, CompressionOptions
    from swallowtail._operators.fio import Fio
    from swallowtail._operators.radon import Demultipled, InversionOptions, Radon
    from swallowtail._operators.sparse_fourier import SparseFourier
    from swallowtail._operators.tensor import TensorButterfly
    from swallowtail._waves.scattering import Scattering
    from swallowtail._waves.symbol_operator import SymbolOperator
else:

    def __getattr__(name: str) -> Any:
        for module, names in _OPERATORS.items():
            if name in names:
                return globals().setdefault(
                    name, getattr(import_module(f"{__name__}.{module}"), name)
                )
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = [
    "Butterfly",
    "ButterflyOptions",
    "CompressionOptions",
    "ConvergenceError",
    "ConvergenceWarning",
    "Decomposition",
    "DecompositionOptions",
    "Demultipled",
    "DistributedHelmholtz",
    "DistributedSht",
    "Fft",
    "FieldOptions",
    "Fields",
    "Fio",
    "FirstArrivals",
    "Geodetic",
    "Green",
    "GreenOptions",
    "Helmholtz",
    "HelmholtzOptions",
    "HelmholtzSolution",
    "InversionOptions",
    "Legendre",
    "Radon",
    "Rings",
    "Scattered",
    "Scattering",
    "Schrodinger",
    "Sht",
    "ShtOptions",
    "SparseFourier",
    "Survey",
    "Symbol",
    "SymbolOperator",
    "SymbolOptions",
    "TensorButterfly",
    "Wave",
    "choices",
    "cmp",
    "fft",
    "healpix",
    "healpix_spectra",
    "interp_decomp",
    "partition",
    "points",
    "reports",
    "spectral",
    "traveltime",
    "traveltime_with_report",
]
__version__: str = _native.version()


def _restore(
    kind: Any, maker: str | None, arguments: tuple[Any, ...], settings: dict[str, Any]
) -> Any:
    """Makes a plan from its pickle. Pickles hold this name and those of the makers, so they must
    stay.
    """
    if isinstance(kind, str):
        kind = getattr(import_module(__name__), kind)
    return (kind if maker is None else getattr(kind, maker))(*arguments, **settings)
