# Generated from include/swallowtail.h by `make bindings`; do not edit.

import ctypes
from typing import Any, TypeAlias

from numpy.typing import NDArray

from swallowtail import _header as h

_Array: TypeAlias = NDArray[Any] | None

FILL_4_BYTES: int
FILL_8_BYTES: int
FILL_16_BYTES: int

def butterfly_destroy(plan: int | None, /) -> None: ...
def butterfly_shape(plan: int | None, /) -> tuple[int, int]: ...
def butterfly_data_type(plan: int | None, /) -> int: ...
def butterfly_stored_bytes(plan: int | None, /) -> int: ...
def butterfly_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def butterfly_apply_f64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_f32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_transpose_f64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_transpose_f32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_transpose_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_transpose_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_adjoint_f64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_adjoint_f32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_adjoint_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_apply_adjoint_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def butterfly_from_entries_f64(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_from_entries_f32(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_from_entries_c64(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_from_entries_c32(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_from_products_f64(
    rows: int,
    cols: int,
    apply: int | None,
    apply_adjoint: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_from_products_f32(
    rows: int,
    cols: int,
    apply: int | None,
    apply_adjoint: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_from_products_c64(
    rows: int,
    cols: int,
    apply: int | None,
    apply_adjoint: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_from_products_c32(
    rows: int,
    cols: int,
    apply: int | None,
    apply_adjoint: int | None,
    user: int | None,
    options: h.butterfly_options,
    /,
) -> int: ...
def butterfly_options_init(options: h.butterfly_options, /) -> None: ...
def cmp_options_init(options: h.cmp_options, /) -> None: ...
def cmp_scratch_bytes(options: h.cmp_options, data_type: int, /) -> int: ...
def cmp_velocity_function_f64(
    options: h.cmp_options,
    picks: _Array,
    cdp: float,
    velocities: _Array,
    /,
) -> None: ...
def cmp_nmo_f64(
    options: h.cmp_options,
    velocities: _Array,
    gather: _Array,
    corrected: _Array,
    scratch: _Array,
    /,
) -> None: ...
def cmp_nmo_f32(
    options: h.cmp_options,
    velocities: _Array,
    gather: _Array,
    corrected: _Array,
    scratch: _Array,
    /,
) -> None: ...
def cmp_inverse_nmo_f64(
    options: h.cmp_options,
    velocities: _Array,
    gather: _Array,
    restored: _Array,
    scratch: _Array,
    /,
) -> None: ...
def cmp_inverse_nmo_f32(
    options: h.cmp_options,
    velocities: _Array,
    gather: _Array,
    restored: _Array,
    scratch: _Array,
    /,
) -> None: ...
def cmp_semblance_f64(
    options: h.cmp_options,
    velocities: _Array,
    gather: _Array,
    panel: _Array,
    scratch: _Array,
    /,
) -> None: ...
def cmp_semblance_f32(
    options: h.cmp_options,
    velocities: _Array,
    gather: _Array,
    panel: _Array,
    scratch: _Array,
    /,
) -> None: ...
def cmp_stack_f64(options: h.cmp_options, gather: _Array, trace: _Array, /) -> None: ...
def cmp_stack_f32(options: h.cmp_options, gather: _Array, trace: _Array, /) -> None: ...
def fft_options_init(options: h.fft_options, /) -> None: ...
def fft_create(options: h.fft_options, /) -> int: ...
def fft_destroy(plan: int | None, /) -> None: ...
def fft_lengths(plan: int | None, count: int, /) -> tuple[int, int]: ...
def fft_scratch_bytes(plan: int | None, count: int, /) -> int: ...
def fft_transform_c64(
    plan: int | None,
    direction: int,
    count: int,
    data: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fft_transform_c32(
    plan: int | None,
    direction: int,
    count: int,
    data: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fft_forward_f64(
    plan: int | None,
    count: int,
    signal: _Array,
    spectrum: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fft_forward_f32(
    plan: int | None,
    count: int,
    signal: _Array,
    spectrum: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fft_backward_f64(
    plan: int | None,
    count: int,
    spectrum: _Array,
    signal: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fft_backward_f32(
    plan: int | None,
    count: int,
    spectrum: _Array,
    signal: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fftn_options_init(options: h.fftn_options, /) -> None: ...
def fftn_create(options: h.fftn_options, /) -> int: ...
def fftn_destroy(plan: int | None, /) -> None: ...
def fftn_lengths(plan: int | None, /) -> tuple[int, int]: ...
def fftn_scratch_bytes(plan: int | None, /) -> int: ...
def fftn_transform_c64(
    plan: int | None,
    direction: int,
    data: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fftn_transform_c32(
    plan: int | None,
    direction: int,
    data: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fftn_forward_f64(
    plan: int | None,
    signal: _Array,
    spectrum: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fftn_forward_f32(
    plan: int | None,
    signal: _Array,
    spectrum: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fftn_backward_f64(
    plan: int | None,
    spectrum: _Array,
    signal: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fftn_backward_f32(
    plan: int | None,
    spectrum: _Array,
    signal: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fio_options_init(options: h.fio_options, /) -> None: ...
def fio_create(options: h.fio_options, /) -> int: ...
def fio_destroy(plan: int | None, /) -> None: ...
def fio_shape(plan: int | None, /) -> tuple[int, int]: ...
def fio_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def fio_summary(plan: int | None, summary: h.fio_info, /) -> None: ...
def fio_apply_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fio_apply_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fio_apply_adjoint_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fio_apply_adjoint_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def fio_measure_error_c64(
    plan: int | None,
    fields: int,
    samples: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> float: ...
def fio_measure_error_c32(
    plan: int | None,
    fields: int,
    samples: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> float: ...
def geodetic_options_init(options: h.geodetic_options, /) -> None: ...
def geodetic_create(options: h.geodetic_options, grid_options: h.sht_options, /) -> int: ...
def geodetic_destroy(plan: int | None, /) -> None: ...
def geodetic_lengths(plan: int | None, /) -> tuple[int, int]: ...
def geodetic_scratch_bytes(plan: int | None, /) -> int: ...
def geodetic_synthesis_f64(
    plan: int | None,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def green_create(options: h.green_options, /) -> int: ...
def green_destroy(plan: int | None, /) -> None: ...
def green_save(plan: int | None, path: bytes, /) -> None: ...
def green_load(path: bytes, options: h.open_options, /) -> int: ...
def green_summary(plan: int | None, summary: h.green_info, /) -> None: ...
def green_planes(plan: int | None, planes: _Array, /) -> None: ...
def green_field_len(plan: int | None, refinement: int, /) -> int: ...
def green_fields_c64(
    plan: int | None,
    options: h.green_field_options,
    source: _Array,
    omegas: _Array,
    values: _Array,
    report: h.green_report,
    /,
) -> None: ...
def green_fields_with_mask_c64(
    plan: int | None,
    options: h.green_field_options,
    source: _Array,
    omegas: _Array,
    values: _Array,
    mask: _Array,
    report: h.green_report,
    /,
) -> None: ...
def green_options_init(options: h.green_options, /) -> None: ...
def green_field_options_init(options: h.green_field_options, /) -> None: ...
def helmholtz_estimate(options: h.helmholtz_options, summary: h.helmholtz_info, /) -> None: ...
def helmholtz_create(options: h.helmholtz_options, /) -> int: ...
def helmholtz_destroy(plan: int | None, /) -> None: ...
def helmholtz_summary(plan: int | None, summary: h.helmholtz_info, /) -> None: ...
def helmholtz_lengths(plan: int | None, fields: int, /) -> tuple[int, int]: ...
def helmholtz_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def helmholtz_solve_c64(
    plan: int | None,
    fields: int,
    f: _Array,
    u: _Array,
    reports: ctypes.Array[h.convergence],
    history: _Array,
    scratch: _Array,
    /,
) -> None: ...
def helmholtz_scatter_c64(
    plan: int | None,
    fields: int,
    incident: _Array,
    scattered: _Array,
    reports: ctypes.Array[h.convergence],
    history: _Array,
    scratch: _Array,
    /,
) -> None: ...
def helmholtz_options_init(options: h.helmholtz_options, /) -> None: ...
def survey_options_init(options: h.survey_options, /) -> None: ...
def helmholtz_record_c64(
    plan: int | None,
    survey: h.survey_options,
    data: _Array,
    report: h.convergence,
    /,
) -> None: ...
def helmholtz_record_frequencies_c64(
    options: h.helmholtz_options,
    survey: h.survey_options,
    omegas: _Array,
    data: _Array,
    report: h.convergence,
    /,
) -> None: ...
def helmholtz_born_c64(
    plan: int | None,
    survey: h.survey_options,
    change: _Array,
    data: _Array,
    report: h.convergence,
    /,
) -> None: ...
def helmholtz_born_adjoint_c64(
    plan: int | None,
    survey: h.survey_options,
    data: _Array,
    migrated: _Array,
    report: h.convergence,
    /,
) -> None: ...
def helmholtz_misfit_c64(
    plan: int | None,
    survey: h.survey_options,
    observed: _Array,
    gradient: _Array,
    report: h.convergence,
    /,
) -> float: ...
def id_options_init(options: h.id_options, /) -> None: ...
def id_sizes(rows: int, cols: int, data_type: int, options: h.id_options, /) -> tuple[int, int]: ...
def id_of_matrix_f64(
    rows: int,
    cols: int,
    matrix: _Array,
    leading: int,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def id_of_matrix_f32(
    rows: int,
    cols: int,
    matrix: _Array,
    leading: int,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def id_of_matrix_c64(
    rows: int,
    cols: int,
    matrix: _Array,
    leading: int,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def id_of_matrix_c32(
    rows: int,
    cols: int,
    matrix: _Array,
    leading: int,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def id_of_entries_f64(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def id_of_entries_f32(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def id_of_entries_c64(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def id_of_entries_c32(
    rows: int,
    cols: int,
    fill: int | None,
    user: int | None,
    options: h.id_options,
    outcome: h.id_outcome,
    order: _Array,
    interpolation: _Array,
    scratch: _Array,
    /,
) -> None: ...
def legendre_options_init(options: h.legendre_options, /) -> None: ...
def legendre_create(options: h.legendre_options, /) -> int: ...
def legendre_destroy(plan: int | None, /) -> None: ...
def legendre_degrees(plan: int | None, /) -> tuple[int, int]: ...
def legendre_lengths(plan: int | None, fields: int, /) -> tuple[int, int]: ...
def legendre_stored_bytes(plan: int | None, /) -> int: ...
def legendre_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def legendre_synthesis_f64(
    plan: int | None,
    fields: int,
    coeffs: _Array,
    values: _Array,
    scratch: _Array,
    /,
) -> None: ...
def legendre_synthesis_f32(
    plan: int | None,
    fields: int,
    coeffs: _Array,
    values: _Array,
    scratch: _Array,
    /,
) -> None: ...
def legendre_analysis_f64(
    plan: int | None,
    fields: int,
    values: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def legendre_analysis_f32(
    plan: int | None,
    fields: int,
    values: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def model_at_year_f64(
    options: h.point_options,
    epoch: float,
    last_year: float,
    year: float,
    coeffs: _Array,
    rates: _Array,
    current: _Array,
    /,
) -> None: ...
def model_at_year_f32(
    options: h.point_options,
    epoch: float,
    last_year: float,
    year: float,
    coeffs: _Array,
    rates: _Array,
    current: _Array,
    /,
) -> None: ...
def magnetic_field_f64(
    options: h.point_options,
    count: int,
    coeffs: _Array,
    points: _Array,
    elements: _Array,
    /,
) -> None: ...
def magnetic_field_f32(
    options: h.point_options,
    count: int,
    coeffs: _Array,
    points: _Array,
    elements: _Array,
    /,
) -> None: ...
def mpi_helmholtz_create_f(options: h.helmholtz_options, comm: int, /) -> int: ...
def mpi_helmholtz_destroy(plan: int | None, /) -> None: ...
def mpi_helmholtz_withdraw(plan: int | None, cause: int, /) -> None: ...
def mpi_helmholtz_summary(plan: int | None, summary: h.helmholtz_info, /) -> None: ...
def mpi_helmholtz_lengths(plan: int | None, fields: int, /) -> tuple[int, int]: ...
def mpi_helmholtz_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def mpi_helmholtz_solve_c64(
    plan: int | None,
    fields: int,
    f: _Array,
    u: _Array,
    reports: ctypes.Array[h.convergence],
    history: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_create_f(options: h.sht_options, comm: int, /) -> int: ...
def mpi_sht_destroy(plan: int | None, /) -> None: ...
def mpi_sht_withdraw(plan: int | None, cause: int, /) -> None: ...
def mpi_sht_counts(plan: int | None, /) -> tuple[int, int]: ...
def mpi_sht_orders(plan: int | None, orders: _Array, /) -> None: ...
def mpi_sht_ring_numbers(plan: int | None, numbers: _Array, /) -> None: ...
def mpi_sht_rings(
    plan: int | None,
    colatitudes: _Array,
    points: _Array,
    phi0: _Array,
    weights: _Array,
    /,
) -> None: ...
def mpi_sht_lengths(plan: int | None, fields: h.sht_fields, /) -> tuple[int, int]: ...
def mpi_sht_scratch_bytes(plan: int | None, fields: h.sht_fields, /) -> int: ...
def mpi_sht_stored_bytes(plan: int | None, /) -> int: ...
def mpi_sht_synthesis_f64(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_synthesis_f32(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_analysis_f64(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_analysis_f32(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_adjoint_synthesis_f64(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_adjoint_synthesis_f32(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_adjoint_analysis_f64(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def mpi_sht_adjoint_analysis_f32(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def partition_by_classifier(
    rows: int,
    cols: int,
    min_size: int,
    classify: int | None,
    visit: int | None,
    user: int | None,
    /,
) -> None: ...
def partition_by_turning_point(
    m: int,
    sines: _Array,
    first_degree: int,
    degree_step: int,
    cols: int,
    min_size: int,
    visit: int | None,
    user: int | None,
    /,
) -> None: ...
def partition_by_stieltjes(
    sines: _Array,
    first_degree: int,
    degree_step: int,
    cols: int,
    min_size: int,
    visit: int | None,
    user: int | None,
    /,
) -> None: ...
def sht_explain(options: h.sht_options, choices: ctypes.Array[h.order_choice], /) -> None: ...
def point_options_init(options: h.point_options, /) -> None: ...
def point_spherical_f64(
    options: h.point_options,
    count: int,
    coeffs: _Array,
    points: _Array,
    values: _Array,
    gradients: _Array,
    /,
) -> None: ...
def point_spherical_f32(
    options: h.point_options,
    count: int,
    coeffs: _Array,
    points: _Array,
    values: _Array,
    gradients: _Array,
    /,
) -> None: ...
def point_geodetic_f64(
    options: h.point_options,
    count: int,
    coeffs: _Array,
    points: _Array,
    values: _Array,
    gradients: _Array,
    /,
) -> None: ...
def point_geodetic_f32(
    options: h.point_options,
    count: int,
    coeffs: _Array,
    points: _Array,
    values: _Array,
    gradients: _Array,
    /,
) -> None: ...
def gauss_legendre(n: int, nodes: _Array, weights: _Array, /) -> None: ...
def radon_options_init(options: h.radon_options, /) -> None: ...
def radon_create(options: h.radon_options, /) -> int: ...
def radon_destroy(plan: int | None, /) -> None: ...
def radon_gather_shape(plan: int | None, /) -> tuple[int, int]: ...
def radon_panel_shape(plan: int | None, /) -> tuple[int, int]: ...
def radon_lengths(plan: int | None, fields: int, /) -> tuple[int, int]: ...
def radon_summary(plan: int | None, summary: h.radon_info, /) -> None: ...
def radon_band_scratch_bytes(options: h.radon_options, data_type: int, /) -> int: ...
def radon_signal_band_f64(
    options: h.radon_options,
    count: int,
    traces: _Array,
    band: _Array,
    scratch: _Array,
    /,
) -> None: ...
def radon_signal_band_f32(
    options: h.radon_options,
    count: int,
    traces: _Array,
    band: _Array,
    scratch: _Array,
    /,
) -> None: ...
def radon_inversion_options_init(options: h.radon_inversion_options, /) -> None: ...
def radon_inversion_scratch_bytes(
    plan: int | None,
    options: h.radon_inversion_options,
    /,
) -> int: ...
def radon_invert_f64(
    plan: int | None,
    options: h.radon_inversion_options,
    gather: _Array,
    panel: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def radon_invert_f32(
    plan: int | None,
    options: h.radon_inversion_options,
    gather: _Array,
    panel: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def radon_demultiple_f64(
    plan: int | None,
    options: h.radon_inversion_options,
    gather: _Array,
    primaries: _Array,
    panel: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def radon_demultiple_f32(
    plan: int | None,
    options: h.radon_inversion_options,
    gather: _Array,
    primaries: _Array,
    panel: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def radon_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def radon_scan_f64(
    plan: int | None,
    fields: int,
    gather: _Array,
    panel: _Array,
    scratch: _Array,
    /,
) -> None: ...
def radon_scan_f32(
    plan: int | None,
    fields: int,
    gather: _Array,
    panel: _Array,
    scratch: _Array,
    /,
) -> None: ...
def radon_model_f64(
    plan: int | None,
    fields: int,
    panel: _Array,
    gather: _Array,
    scratch: _Array,
    /,
) -> None: ...
def radon_model_f32(
    plan: int | None,
    fields: int,
    panel: _Array,
    gather: _Array,
    scratch: _Array,
    /,
) -> None: ...
def rotation_lengths(lmax: int, mmax: int, fields: int, /) -> tuple[int, int]: ...
def rotation_scratch_bytes(lmax: int, /) -> int: ...
def rotation_apply_f64(
    lmax: int,
    mmax: int,
    psi: float,
    theta: float,
    phi: float,
    fields: int,
    coeffs: _Array,
    rotated: _Array,
    scratch: _Array,
    /,
) -> None: ...
def rotation_apply_f32(
    lmax: int,
    mmax: int,
    psi: float,
    theta: float,
    phi: float,
    fields: int,
    coeffs: _Array,
    rotated: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_save(plan: int | None, path: bytes, /) -> None: ...
def sht_load(path: bytes, options: h.open_options, /) -> int: ...
def legendre_save(plan: int | None, path: bytes, /) -> None: ...
def legendre_load(path: bytes, options: h.open_options, /) -> int: ...
def butterfly_save(plan: int | None, path: bytes, /) -> None: ...
def butterfly_load(path: bytes, options: h.open_options, /) -> int: ...
def tensor_save(plan: int | None, path: bytes, /) -> None: ...
def tensor_load(path: bytes, options: h.open_options, /) -> int: ...
def fft_save(plan: int | None, path: bytes, /) -> None: ...
def fft_load(path: bytes, options: h.open_options, /) -> int: ...
def sht_image(plan: int | None, /) -> tuple[int, int]: ...
def sht_create_from_image(image: _Array, options: h.open_options, /) -> int: ...
def legendre_image(plan: int | None, /) -> tuple[int, int]: ...
def legendre_create_from_image(image: _Array, options: h.open_options, /) -> int: ...
def butterfly_image(plan: int | None, /) -> tuple[int, int]: ...
def butterfly_create_from_image(image: _Array, options: h.open_options, /) -> int: ...
def tensor_image(plan: int | None, /) -> tuple[int, int]: ...
def tensor_create_from_image(image: _Array, options: h.open_options, /) -> int: ...
def fft_image(plan: int | None, /) -> tuple[int, int]: ...
def fft_create_from_image(image: _Array, options: h.open_options, /) -> int: ...
def open_options_init(options: h.open_options, /) -> None: ...
def scattered_options_init(options: h.scattered_options, /) -> None: ...
def scattered_create(options: h.scattered_options, /) -> int: ...
def scattered_destroy(plan: int | None, /) -> None: ...
def scattered_lengths(plan: int | None, fields: int, /) -> int: ...
def scattered_scratch_bytes(plan: int | None, /) -> int: ...
def scattered_synthesis_f64(
    plan: int | None,
    fields: int,
    npoints: int,
    coeffs: _Array,
    colatitudes: _Array,
    longitudes: _Array,
    values: _Array,
    scratch: _Array,
    /,
) -> None: ...
def scattered_synthesis_f32(
    plan: int | None,
    fields: int,
    npoints: int,
    coeffs: _Array,
    colatitudes: _Array,
    longitudes: _Array,
    values: _Array,
    scratch: _Array,
    /,
) -> None: ...
def scattered_adjoint_synthesis_f64(
    plan: int | None,
    fields: int,
    npoints: int,
    values: _Array,
    colatitudes: _Array,
    longitudes: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def scattered_adjoint_synthesis_f32(
    plan: int | None,
    fields: int,
    npoints: int,
    values: _Array,
    colatitudes: _Array,
    longitudes: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def scattering_create(options: h.scattering_options, /) -> int: ...
def scattering_destroy(plan: int | None, /) -> None: ...
def scattering_shape(plan: int | None, /) -> tuple[int, int]: ...
def scattering_summary(plan: int | None, summary: h.scattering_info, /) -> None: ...
def scattering_segments_f64(plan: int | None, midpoints: _Array, lengths: _Array, /) -> None: ...
def scattering_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def scattering_apply_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def scattering_apply_adjoint_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def scattering_solve_scratch_bytes(plan: int | None, /) -> int: ...
def scattering_solve_c64(
    plan: int | None,
    incident: _Array,
    currents: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def scattering_options_init(options: h.scattering_options, /) -> None: ...
def scattering_plane_wave_c64(plan: int | None, angle: float, incident: _Array, /) -> None: ...
def scattering_far_field_c64(
    plan: int | None,
    currents: _Array,
    count: int,
    angles: _Array,
    pattern: _Array,
    /,
) -> None: ...
def scattering_cross_section_c64(
    plan: int | None,
    currents: _Array,
    count: int,
    angles: _Array,
    widths: _Array,
    /,
) -> None: ...
def scattering_near_field_c64(
    plan: int | None,
    currents: _Array,
    count: int,
    points: _Array,
    values: _Array,
    /,
) -> None: ...
def schrodinger_options_init(options: h.schrodinger_options, /) -> None: ...
def schrodinger_least_step(options: h.schrodinger_options, /) -> float: ...
def schrodinger_create(options: h.schrodinger_options, /) -> int: ...
def schrodinger_destroy(plan: int | None, /) -> None: ...
def schrodinger_lengths(plan: int | None, /) -> int: ...
def schrodinger_scratch_bytes(plan: int | None, /) -> int: ...
def schrodinger_advance_c64(
    plan: int | None,
    steps: int,
    state: _Array,
    masses: _Array,
    scratch: _Array,
    /,
) -> None: ...
def simd_best() -> int: ...
def simd_available(simd: int, /) -> int: ...
def simd_name(simd: int, /) -> str: ...
def sparse_fourier_options_init(options: h.sparse_fourier_options, /) -> None: ...
def sparse_fourier_create(options: h.sparse_fourier_options, /) -> int: ...
def sparse_fourier_destroy(plan: int | None, /) -> None: ...
def sparse_fourier_shape(plan: int | None, /) -> tuple[int, int]: ...
def sparse_fourier_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def sparse_fourier_summary(plan: int | None, summary: h.sparse_fourier_info, /) -> None: ...
def sparse_fourier_apply_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sparse_fourier_apply_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sparse_fourier_apply_adjoint_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sparse_fourier_apply_adjoint_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def spectral_lengths(lmax: int, mmax: int, fields: int, /) -> tuple[int, int]: ...
def spectral_power_f64(
    lmax: int,
    mmax: int,
    fields: int,
    coeffs: _Array,
    spectrum: _Array,
    /,
) -> None: ...
def spectral_power_f32(
    lmax: int,
    mmax: int,
    fields: int,
    coeffs: _Array,
    spectrum: _Array,
    /,
) -> None: ...
def spectral_cross_f64(
    lmax: int,
    mmax: int,
    fields: int,
    coeffs: _Array,
    others: _Array,
    spectrum: _Array,
    /,
) -> None: ...
def spectral_cross_f32(
    lmax: int,
    mmax: int,
    fields: int,
    coeffs: _Array,
    others: _Array,
    spectrum: _Array,
    /,
) -> None: ...
def spectral_filter_f64(
    lmax: int,
    mmax: int,
    factors: _Array,
    fields: int,
    coeffs: _Array,
    /,
) -> None: ...
def spectral_filter_f32(
    lmax: int,
    mmax: int,
    factors: _Array,
    fields: int,
    coeffs: _Array,
    /,
) -> None: ...
def spectral_laplacian_f64(
    lmax: int,
    mmax: int,
    radius: float,
    fields: int,
    coeffs: _Array,
    /,
) -> None: ...
def spectral_laplacian_f32(
    lmax: int,
    mmax: int,
    radius: float,
    fields: int,
    coeffs: _Array,
    /,
) -> None: ...
def spectral_inverse_laplacian_f64(
    lmax: int,
    mmax: int,
    radius: float,
    fields: int,
    coeffs: _Array,
    /,
) -> None: ...
def spectral_inverse_laplacian_f32(
    lmax: int,
    mmax: int,
    radius: float,
    fields: int,
    coeffs: _Array,
    /,
) -> None: ...
def window_gaussian_f64(lmax: int, fwhm: float, factors: _Array, /) -> None: ...
def window_gaussian_f32(lmax: int, fwhm: float, factors: _Array, /) -> None: ...
def window_cosine_f64(
    lmax: int,
    last_kept: int,
    first_removed: int,
    factors: _Array,
    /,
) -> None: ...
def window_cosine_f32(
    lmax: int,
    last_kept: int,
    first_removed: int,
    factors: _Array,
    /,
) -> None: ...
def window_exponential_f64(
    lmax: int,
    strength: float,
    order: float,
    factors: _Array,
    /,
) -> None: ...
def window_exponential_f32(
    lmax: int,
    strength: float,
    order: float,
    factors: _Array,
    /,
) -> None: ...
def sht_coefficient_count(lmax: int, mmax: int, /) -> int: ...
def sht_coefficient_index(lmax: int, l: int, m: int, /) -> int: ...
def sht_options_init(options: h.sht_options, /) -> None: ...
def sht_create(options: h.sht_options, /) -> int: ...
def sht_destroy(plan: int | None, /) -> None: ...
def sht_degrees(plan: int | None, /) -> tuple[int, int]: ...
def sht_arrangement(plan: int | None, /) -> tuple[int, int]: ...
def sht_locate(plan: int | None, l: int, m: int, /) -> int: ...
def sht_lengths(plan: int | None, fields: int, /) -> tuple[int, int]: ...
def sht_simd(plan: int | None, /) -> int: ...
def sht_stored_bytes(plan: int | None, /) -> int: ...
def sht_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def sht_fields_synthesis_f64(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_synthesis_f32(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_analysis_f64(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_analysis_f32(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_adjoint_synthesis_f64(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_adjoint_synthesis_f32(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_adjoint_analysis_f64(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_adjoint_analysis_f32(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_convert_f64(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    other: h.sht_fields,
    converted: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_convert_f32(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    other: h.sht_fields,
    converted: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_fields_init(fields: h.sht_fields, /) -> None: ...
def sht_fields_lengths(plan: int | None, fields: h.sht_fields, /) -> tuple[int, int]: ...
def sht_fields_scratch_bytes(plan: int | None, fields: h.sht_fields, /) -> int: ...
def sht_grid_kind(plan: int | None, /) -> int: ...
def sht_grid_shape(plan: int | None, /) -> tuple[int, int]: ...
def sht_phi0(plan: int | None, /) -> float: ...
def sht_is_exact(plan: int | None, /) -> int: ...
def sht_rings(
    plan: int | None,
    colatitudes: _Array,
    points: _Array,
    phi0: _Array,
    weights: _Array,
    /,
) -> None: ...
def sht_healpix_ring_indices(nside: int, indices: _Array, /) -> None: ...
def sht_split_synthesis_f64(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_split_synthesis_f32(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_split_analysis_f64(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def sht_split_analysis_f32(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def sht_split_adjoint_synthesis_f64(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_split_adjoint_synthesis_f32(
    plan: int | None,
    fields: h.sht_fields,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_split_adjoint_analysis_f64(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_split_adjoint_analysis_f32(
    plan: int | None,
    fields: h.sht_fields,
    coeffs: _Array,
    coeffs2: _Array,
    coeffs3: _Array,
    grid: _Array,
    grid2: _Array,
    grid3: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_synthesis_f64(
    plan: int | None,
    fields: int,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_synthesis_f32(
    plan: int | None,
    fields: int,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_analysis_f64(
    plan: int | None,
    fields: int,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_analysis_f32(
    plan: int | None,
    fields: int,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_adjoint_synthesis_f64(
    plan: int | None,
    fields: int,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_adjoint_synthesis_f32(
    plan: int | None,
    fields: int,
    grid: _Array,
    coeffs: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_adjoint_analysis_f64(
    plan: int | None,
    fields: int,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def sht_adjoint_analysis_f32(
    plan: int | None,
    fields: int,
    coeffs: _Array,
    grid: _Array,
    scratch: _Array,
    /,
) -> None: ...
def status_message(status: int, /) -> str: ...
def sht_summary(plan: int | None, summary: h.summary, /) -> None: ...
def legendre_summary(plan: int | None, summary: h.summary, /) -> None: ...
def butterfly_summary(plan: int | None, summary: h.summary, /) -> None: ...
def symbol_destroy(symbol: int | None, /) -> None: ...
def symbol_summary(symbol: int | None, summary: h.symbol_info, /) -> None: ...
def symbol_ellipticity(symbol: int | None, found: h.ellipticity, /) -> None: ...
def symbol_value(
    symbol: int | None,
    x1: float,
    x2: float,
    xi1: int,
    xi2: int,
    value: h.c64,
    /,
) -> None: ...
def symbol_affine(
    a: int | None,
    factor_re: float,
    factor_im: float,
    shift_re: float,
    shift_im: float,
    /,
) -> int: ...
def symbol_sum(
    a: int | None,
    a_re: float,
    a_im: float,
    b: int | None,
    b_re: float,
    b_im: float,
    /,
) -> int: ...
def symbol_product(a: int | None, b: int | None, /) -> int: ...
def symbol_adjoint(a: int | None, /) -> int: ...
def symbol_inverse(a: int | None, /) -> int: ...
def symbol_sqrt(a: int | None, /) -> int: ...
def symbol_inverse_sqrt(a: int | None, /) -> int: ...
def symbol_exp(a: int | None, time_re: float, time_im: float, /) -> int: ...
def symbol_operator_create(symbol: int | None, nx: int, ny: int, tolerance: float, /) -> int: ...
def symbol_operator_destroy(plan: int | None, /) -> None: ...
def symbol_operator_shape(plan: int | None, /) -> tuple[int, int]: ...
def symbol_operator_cost(plan: int | None, /) -> tuple[int, int]: ...
def symbol_operator_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def symbol_operator_solve_scratch_bytes(plan: int | None, /) -> int: ...
def symbol_operator_apply_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def symbol_operator_apply_adjoint_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def symbol_operator_solve_c64(
    plan: int | None,
    preconditioner: int | None,
    tolerance: float,
    iterations: int,
    f: _Array,
    u: _Array,
    report: h.convergence,
    scratch: _Array,
    /,
) -> None: ...
def symbol_options_init(options: h.symbol_options, /) -> None: ...
def symbol_from_function(
    options: h.symbol_options,
    order: float,
    function: int | None,
    user: int | None,
    /,
) -> int: ...
def symbol_from_coefficients(
    options: h.symbol_options,
    nx: int,
    ny: int,
    diffusion: _Array,
    potential: _Array,
    /,
) -> int: ...
def symbol_helmholtz_preconditioner(
    options: h.symbol_options,
    nx: int,
    ny: int,
    speed: _Array,
    omega: float,
    /,
) -> int: ...
def symbol_damped_helmholtz_preconditioner(
    options: h.symbol_options,
    nx: int,
    ny: int,
    speed: _Array,
    omega: float,
    damping: float,
    /,
) -> int: ...
def symbol_polariser(options: h.symbol_options, nx: int, ny: int, speed: _Array, /) -> int: ...
def symbol_depth_step(
    options: h.symbol_options,
    nx: int,
    ny: int,
    speed: _Array,
    omega: float,
    depth: float,
    /,
) -> int: ...
def tensor_destroy(plan: int | None, /) -> None: ...
def tensor_shape(plan: int | None, /) -> tuple[int, int]: ...
def tensor_extents(plan: int | None, row_extents: _Array, col_extents: _Array, /) -> None: ...
def tensor_all_extents(plan: int | None, row_extents: _Array, col_extents: _Array, /) -> None: ...
def tensor_data_type(plan: int | None, /) -> int: ...
def tensor_stored_bytes(plan: int | None, /) -> int: ...
def tensor_scratch_bytes(plan: int | None, fields: int, /) -> int: ...
def tensor_summary(plan: int | None, summary: h.summary, /) -> None: ...
def tensor_apply_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def tensor_apply_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def tensor_apply_adjoint_c64(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def tensor_apply_adjoint_c32(
    plan: int | None,
    fields: int,
    x: _Array,
    y: _Array,
    scratch: _Array,
    /,
) -> None: ...
def tensor_options_init(options: h.tensor_options, /) -> None: ...
def tensor_from_entries_c64(
    row_extents: _Array,
    col_extents: _Array,
    fill: int | None,
    user: int | None,
    options: h.tensor_options,
    /,
) -> int: ...
def tensor_from_entries_c32(
    row_extents: _Array,
    col_extents: _Array,
    fill: int | None,
    user: int | None,
    options: h.tensor_options,
    /,
) -> int: ...
def traveltime_options_init(options: h.traveltime_options, /) -> None: ...
def traveltime_f64(
    options: h.traveltime_options,
    source: _Array,
    times: _Array,
    amplitudes: _Array,
    directions: _Array,
    /,
) -> None: ...
def traveltime_with_report_f64(
    options: h.traveltime_options,
    source: _Array,
    times: _Array,
    amplitudes: _Array,
    directions: _Array,
    report: h.traveltime_report,
    /,
) -> None: ...
def traveltime_complex_c64(
    options: h.traveltime_options,
    source: _Array,
    times: _Array,
    amplitudes: _Array,
    directions: _Array,
    report: h.traveltime_report,
    /,
) -> None: ...
def version() -> str: ...
def wave_create(options: h.wave_options, /) -> int: ...
def wave_destroy(plan: int | None, /) -> None: ...
def wave_save(plan: int | None, path: bytes, /) -> None: ...
def wave_load(path: bytes, options: h.open_options, /) -> int: ...
def wave_summary(plan: int | None, summary: h.wave_info, /) -> None: ...
def wave_scratch_bytes(plan: int | None, /) -> int: ...
def wave_advance_f64(
    plan: int | None,
    frames: int,
    steps: int,
    u0: _Array,
    u1: _Array,
    u: _Array,
    ut: _Array,
    scratch: _Array,
    /,
) -> None: ...
def wave_advance_c64(
    plan: int | None,
    frames: int,
    steps: int,
    u0: _Array,
    u1: _Array,
    u: _Array,
    ut: _Array,
    scratch: _Array,
    /,
) -> None: ...
def wave_options_init(options: h.wave_options, /) -> None: ...
def wave_limits(options: h.wave_options, limits: h.wave_steps, /) -> None: ...
def wave_data_band_f64(
    options: h.wave_options,
    u0: _Array,
    u1: _Array,
    bands: h.wave_bands,
    /,
) -> None: ...
def wave_data_band_c64(
    options: h.wave_options,
    u0: _Array,
    u1: _Array,
    bands: h.wave_bands,
    /,
) -> None: ...
