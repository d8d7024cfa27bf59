"""What plans and calls report.

Generated from include/swallowtail.h by `make bindings`; do not edit.
"""

from dataclasses import dataclass

from swallowtail import choices


@dataclass(frozen=True)
class FioInfo:
    """What a fio plan does. If the sum is direct, all members but the tolerance are 0."""

    order: int
    """The most Chebyshev points along an axis of a box."""
    levels: int
    """The most times that the butterfly halves its boxes."""
    terms: int
    """The terms into which the amplitude was separated, each of which costs one transform."""
    direct_radius: int
    """Frequencies with no coordinate larger than this are summed directly."""
    tolerance: float
    """The relative l2 error that was asked for, or the default."""
    measured_error: float
    """The relative root mean square error of sampled entries of the matrix, apart from rounding."""


@dataclass(frozen=True)
class GreenInfo:
    """What a green plan holds."""

    nx: int
    """The medium's points along the axis that runs fastest."""
    ny: int
    """The medium's points along the second axis."""
    nz: int
    """The medium's points along the third axis; 0 if there is none."""
    entries: int
    """The values of a field at each point: 1 for sound, 9 for elastic waves."""
    nplanes: int
    """The number of planes of secondary sources; 0 if no rays cross."""
    stored_bytes: int
    """The bytes of the tables and the medium."""
    spacing: float
    """The distance between the medium's points."""
    gap: float
    """The distance, in points, between a plane of secondary sources and the layer that it
    serves.
    """
    table_step: float
    """The step of the tables' grids, in points of the medium."""
    traveltime_error: float
    """The root mean square error measured in the worst table's traveltimes. Times omega, it is
    the phase in radians that a layer may lose.
    """
    unconverged: float
    """The fraction of the worst table's points at which the rays have not converged."""


@dataclass(frozen=True)
class GreenReport:
    """The work and the accuracy of one call of green fields."""

    layers: int
    """The layers that were filled from a plane, over all frequencies and kinds of wave."""
    measured_error: float
    """The greatest relative l2 error of any butterfly against its direct sum, at sampled
    targets.
    """
    terms: float
    """The work of the Huygens sums, in evaluations of their kernel."""
    direct_terms: float
    """The evaluations of the kernel that direct Huygens sums would have taken."""
    traveltime_error: float
    """The root mean square error that the sweeps left in the source's own traveltimes."""
    unconverged: float
    """Of the points that the source's own rays serve, the fraction at which those have not
    converged, as where two arrivals meet. The field is unreliable there.
    """
    untrusted: float
    """The fraction of the field's points that lie outside the mask of green fields with mask, at
    the worst frequency.
    """


@dataclass(frozen=True)
class HelmholtzInfo:
    """The method of a Helmholtz plan, its sizes, and the accuracy to expect."""

    points: int
    """The points of the grid, and so of a field."""
    pml_points: int
    """The points of the absorbing layer that are added on each side of the grid."""
    subdomains: int
    """The number of subdomains whose matrices are factored."""
    stored_bytes: int
    """The bytes of the plan. An estimate takes nothing as compressed."""
    estimated_bytes: int
    """The most bytes in use while building the plan or solving a batch, which `memory_budget`
    limits.
    """
    tolerance: float
    """The relative l2 residual at which a solve stops."""
    background_speed: float
    """The speed of incident fields, if it was given or the speed on the grid's edge is constant;
    else 0.
    """
    method: choices.HelmholtzMethod
    """The method that was asked for, or chosen."""
    phase_error: float
    """The error of phase, in radians, to expect of a wave that crosses the grid. While it is
    small, it is also that wave's relative error, whatever the residual.
    """


@dataclass(frozen=True)
class Convergence:
    """How an iterative solution of A x = b ended."""

    residual: float
    """The relative residual |b - A x| / |b|, or 0 if b is zero."""
    iterations: int
    """The iterations that were taken."""
    converged: bool
    """1 if the tolerance was met before the iterations ran out, else 0. A solve with 0 here and
    iterations to spare has stalled: more of them would not help.
    """


@dataclass(frozen=True)
class IdOutcome:
    """The rank and the error of an interpolative decomposition."""

    rank: int
    """The columns, or the rows, in the skeleton."""
    error: float
    """The relative error in the Frobenius norm, computed or estimated as the method says."""


@dataclass(frozen=True)
class OrderChoice:
    """What the planner chose for one order, and the estimates that it chose by. Costs are for
    `batch` fields of doubles, in vector multiply-adds at the processor's peak rate. Orders that
    share a matrix each bear an equal part of its cost and its bytes.
    """

    m: int
    """The order that this choice is for."""
    kernel: choices.Kernel
    """The cheapest kernel that the method and the budget allow."""
    recurrence_cost: float
    """The cost of `recurrence`."""
    panel_cost: float
    """The cost of `panels`."""
    butterfly_cost: float
    """The cost of `butterfly`."""
    butterfly_bytes: int
    """The bytes that this order's butterfly would take."""
    base_order: int
    """The order whose Legendre functions the kernel applies: `m`, or a lower one."""
    sharing_orders: int
    """How many orders share those functions; 1 if this order has its own."""


@dataclass(frozen=True)
class RadonInfo:
    """The method that a Radon plan chose, and its accuracy."""

    apexes: int
    """The number of apexes; 1 if none was given."""
    direct_samples: int
    """The samples at the start of each row of a panel that are summed directly."""
    depth: int
    """The butterfly has 2^depth boxes along its most divided axis; 0 without one."""
    order: int
    """The most Chebyshev points along an axis of the butterfly's boxes; 0 without a butterfly."""
    tolerance: float
    """The relative l2 error that was asked for, or the default."""
    measured_error: float
    """The relative error of the butterfly's kernel, measured on sampled boxes; 0 without one."""
    method: choices.RadonMethod
    """How the sums are computed: `direct` or `butterfly`."""


@dataclass(frozen=True)
class ScatteringInfo:
    """The size and accuracy of a compressed impedance matrix."""

    segments: int
    """The number of segments after any subdivision, which is that of the unknown currents."""
    stored_bytes: int
    """The bytes of the matrix, which is also its own preconditioner."""
    max_rank: int
    """The largest rank within a butterfly."""
    tolerance: float
    """The relative l2 residual at which a solve stops."""
    matrix_tolerance: float
    """The error allowed in the compressed matrix, relative to its diagonal."""
    measured_error: float
    """The matrix's error on sampled rows and columns of every block, relative to its diagonal."""


@dataclass(frozen=True)
class SparseFourierInfo:
    """The method that a sparse Fourier plan chose, and its accuracy."""

    order: int
    """The equivalent sources along each axis of a box; 0 if the sum is direct."""
    levels: int
    """How often the boxes are halved between the first level and the last."""
    tolerance: float
    """The relative l2 error that was asked for, or the default."""
    measured_error: float
    """The root mean square error of sampled entries of the kernel; 0 if the sum is direct."""


@dataclass(frozen=True)
class Summary:
    """The size and accuracy of what a plan stores. A plan that stores no blocks reports zeros."""

    dense_blocks: int
    """The number of blocks that are stored entry by entry."""
    low_rank_blocks: int
    """The number of blocks that are stored as a product of two thin matrices."""
    butterfly_blocks: int
    """The number of blocks that are stored as a butterfly, a product of more than two sparse
    factors.
    """
    entries: int
    """Stored matrix entries, each of which costs one multiply-add for a vector."""
    max_factors: int
    """The most factors in a block."""
    max_rank: int
    """The largest rank within the low-rank and butterfly blocks."""
    tolerance: float
    """The relative l2 error that was asked for; zero if a rank was asked for instead."""
    measured_error: float
    """The relative l2 error found when the plan was built."""
    measured_on_all_entries: bool
    """1 if every entry had a part in `measured_error`. 0 if that comes from a sample, or the
    plan was saved without this record.
    """


@dataclass(frozen=True)
class SymbolInfo:
    """The order, the sizes and the accuracy of a symbol a(x, xi)."""

    dim: int
    """The axes of the point x and of the frequency xi: 1 or 2."""
    band: int
    """The highest frequency along an axis."""
    modes: int
    """The most Fourier modes in x at any frequency."""
    samples: int
    """The number of frequencies at which the symbol was computed. The others are interpolated."""
    stored_bytes: int
    """The bytes that the symbol stores."""
    order: float
    """The symbol grows like |xi| to this power."""
    tolerance: float
    """The relative error that each operation on the symbol may add."""
    measured_error: float
    """The relative error of interpolation, measured at the frequencies where the symbol was
    computed.
    """


@dataclass(frozen=True)
class Ellipticity:
    """Where in the complex plane the values of a symbol lie, as far as samples show."""

    angle: float
    """The greatest angle of a value from the positive axis, in radians."""
    shift: float
    """A multiple of the identity whose addition gives an inverse and a square root; 0 if none
    does.
    """
    is_elliptic: bool
    """1 if the values keep within one half plane, and at each |xi| within a factor of 1000; else
    0.
    """


@dataclass(frozen=True)
class TraveltimeReport:
    """Which scheme gave the tables of traveltime with report."""

    fifth_order_points: int
    """The points whose time is of fifth order."""
    second_order_points: int
    """The points whose time is that of fast marching, of second order."""
    sweeps: int
    """The sweeps that the times took; 0 if the medium is too rough for them, or none were
    wanted.
    """
    unknown_amplitudes: int
    """The points whose amplitude has not converged, and is given as 0."""
    unknown_directions: int
    """The points whose direction has not converged, and is given as 0."""
    fifth_order_imaginary_points: int
    """The points whose imaginary time is of fifth order; at the others it is of second."""


@dataclass(frozen=True)
class WaveInfo:
    """The step, the band, the sizes and the accuracy of a wave propagator."""

    n: int
    """The points along each side of the grid."""
    band: int
    """The highest frequency along an axis that data may hold before any step."""
    amplitude_terms: int
    """The terms into which the amplitude was separated, for frequencies |xi| above 12."""
    wedges: int
    """The number of angular wedges into which the frequencies are divided."""
    wedge_terms: int
    """The most separated terms in any wedge."""
    stored_bytes: int
    """The bytes of a saved plan."""
    resident_bytes: int
    """The bytes that the plan takes in memory."""
    step: float
    """The time of a step."""
    tolerance: float
    """The relative l2 error that a step may add."""
    measured_error: float
    """The relative l2 error measured in one step of a dozen plane waves from all over the band."""


@dataclass(frozen=True)
class WaveSteps:
    """The time steps that a medium allows a wave propagator."""

    caustic: float
    """The time at which a plane wave first forms a caustic; 0 if none does before a wave crosses
    the square twice.
    """
    longest_step: float
    """The longest step that is accepted: a tube of rays then keeps half its width."""
    usual_step: float
    """The default step, which is shorter than `longest_step` and much quicker to plan."""
    band: int
    """The band that was asked for, or the default."""


@dataclass(frozen=True)
class WaveBands:
    """The values of the option `band` that some initial data need, at the options' tolerance."""

    present: int
    """The data's highest frequency along an axis."""
    one_step: int
    """A band that holds the data for one step."""
    lasting: int
    """A band that holds the data for any number of steps, however the medium refracts them."""
