"""The words that each option takes, as types.

Generated from include/swallowtail.h by `make bindings`; do not edit.
"""

from typing import Literal

Attenuation = Literal["viscoacoustic", "viscoelastic", "elastic"]
Algorithm = Literal["interpolative", "low-rank", "singular-values"]
Convention = Literal["orthonormal", "4pi", "schmidt"]
FieldKind = Literal[
    "scalar",
    "complex-scalar",
    "gradient",
    "winds",
    "potentials",
    "spin",
    "vector",
    "value-and-gradient",
]
FioMethod = Literal["auto", "direct", "butterfly"]
Grid = Literal[
    "gauss",
    "clenshaw-curtis",
    "fejer1",
    "fejer2",
    "driscoll-healy",
    "mcewen-wiaux",
    "octahedral",
    "healpix",
    "rings",
]
HelmholtzMethod = Literal[
    "auto",
    "direct",
    "sweep",
    "additive-sweep",
    "additive-ddm",
    "polarized-traces",
    "lippmann-schwinger",
]
IdMethod = Literal["deterministic", "randomised", "sampled"]
IdSide = Literal["columns", "rows"]
Inversion = Literal["sparse", "least-squares", "toeplitz"]
Kernel = Literal["recurrence", "panels", "butterfly"]
Method = Literal["auto", "recurrence", "butterfly"]
ModelKind = Literal["gravity", "magnetic"]
Moveout = Literal["hyperbolic", "parabolic", "linear"]
Normalisation = Literal["orthonormal", "4pi", "schmidt"]
Quantity = Literal[
    "potential",
    "north",
    "east",
    "down",
    "horizontal",
    "total",
    "declination",
    "inclination",
    "gravity",
    "disturbing-potential",
    "height-anomaly",
    "geoid",
    "gravity-disturbance",
    "gravity-anomaly",
    "spherical-anomaly",
]
RadialLaw = Literal["exterior", "interior"]
RadonMethod = Literal["auto", "direct", "butterfly"]
Simd = Literal["auto", "scalar", "neon", "avx2", "avx512"]
Splitting = Literal["strang", "lie"]
Stage = Literal["both", "legendre", "legendre-order", "fourier"]
Stencil = Literal["standard", "compact"]
SweepForm = Literal["block-lu", "schwarz", "source-transfer", "single-layer"]
TileKind = Literal["oscillatory", "smooth", "crossing"]
Transmission = Literal["pml", "impedance", "exact"]
Verification = Literal["auto", "all-entries", "sample"]
