"""The constants, callbacks and structs of the C library.

Generated from include/swallowtail.h by `make bindings`; do not edit.
"""

import ctypes as c

GREEN_MAX_PLANES = 4096
SCATTERING_MAX_SEGMENTS = 16777216
SCATTERING_MAX_WAVELENGTHS = 524288
SCHRODINGER_MAX_POINTS = 1073741824
SPARSE_FOURIER_MAX_DOMAIN = 1048576
SHT_MAX_DEGREE = 65535
ALL_ORDERS = -1
SYMBOL_MAX_BAND = 1048576
TRAVELTIME_MAX_POINTS = 1073741824
WAVE_MAX_SIDE = 4096
WAVE_MAX_BAND = 1536
FORWARD = -1
BACKWARD = 1
OK = 0
ERROR_NULL_POINTER = 1
ERROR_BUFFER_TOO_SHORT = 2
ERROR_OVERLAP = 3
ERROR_MISALIGNED = 4
ERROR_UNKNOWN_ENUM = 5
ERROR_OPTIONS_SIZE = 6
ERROR_UNKNOWN_OPTION = 7
ERROR_WRONG_PLAN = 8
ERROR_INVALID_ARGUMENT = 9
ERROR_GRID_TOO_COARSE = 10
ERROR_SIZE_OVERFLOW = 11
ERROR_LIMIT_EXCEEDED = 12
ERROR_UNSUPPORTED = 13
ERROR_TOLERANCE_UNREACHABLE = 14
ERROR_BUDGET_EXCEEDED = 15
ERROR_OUT_OF_MEMORY = 16
ERROR_THREADS_UNAVAILABLE = 17
ERROR_INTERNAL = 18
ERROR_NOT_FINITE = 19
ERROR_CALLBACK_FAILED = 20
ERROR_CANCELLED = 21
ERROR_NOT_A_PLAN = 22
ERROR_PLAN_TRUNCATED = 23
ERROR_PLAN_DAMAGED = 24
ERROR_PLAN_TOO_NEW = 25
ERROR_DISK_FULL = 26
ERROR_FILE_NOT_FOUND = 27
ERROR_PERMISSION_DENIED = 28
ERROR_IO = 29
ERROR_WRONG_SHAPE = 30
ERROR_UNKNOWN_HANDLE = 31
ERROR_NO_EXACT_RULE = 32
ERROR_RANKS_DISAGREE = 33
ERROR_MPI = 34
ERROR_OUTSIDE_DOMAIN = 35
ERROR_TOO_ROUGH = 36
ERROR_ZERO_LENGTH_SEGMENT = 37
ERROR_NOT_CONVERGED = 38
ERROR_NOT_POSITIVE = 39
ERROR_UNRESOLVED = 40
ERROR_BEYOND_BAND = 41
ERROR_PAST_CAUSTIC = 42
ERROR_NOT_ELLIPTIC = 43
ERROR_BELOW_RESOLUTION = 44
ERROR_ROUGH_MEDIUM = 45
ERROR_DISCONTINUOUS = 46
ERROR_CAUSTIC_IN_LAYER = 47
TYPE_C64 = 0
TYPE_C32 = 1
TYPE_F64 = 2
TYPE_F32 = 3

# For each type of constant, the value of each word.
CODES = {
    "attenuation": {"viscoacoustic": 0, "viscoelastic": 1, "elastic": 2},
    "algorithm": {"interpolative": 0, "low-rank": 1, "singular-values": 2},
    "convention": {"orthonormal": 0, "4pi": 1, "schmidt": 2},
    "field_kind": {
        "scalar": 0,
        "complex-scalar": 1,
        "gradient": 2,
        "winds": 3,
        "potentials": 4,
        "spin": 5,
        "vector": 6,
        "value-and-gradient": 7,
    },
    "fio_method": {"auto": 0, "direct": 1, "butterfly": 2},
    "grid": {
        "gauss": 0,
        "clenshaw-curtis": 1,
        "fejer1": 2,
        "fejer2": 3,
        "driscoll-healy": 4,
        "mcewen-wiaux": 5,
        "octahedral": 6,
        "healpix": 7,
        "rings": 8,
    },
    "helmholtz_method": {
        "auto": 0,
        "direct": 1,
        "sweep": 2,
        "additive-sweep": 3,
        "additive-ddm": 4,
        "polarized-traces": 5,
        "lippmann-schwinger": 6,
    },
    "id_method": {"deterministic": 0, "randomised": 1, "sampled": 2},
    "id_side": {"columns": 0, "rows": 1},
    "inversion": {"sparse": 0, "least-squares": 1, "toeplitz": 2},
    "kernel": {"recurrence": 0, "panels": 1, "butterfly": 2},
    "method": {"auto": 0, "recurrence": 1, "butterfly": 2},
    "model_kind": {"gravity": 0, "magnetic": 1},
    "moveout": {"hyperbolic": 0, "parabolic": 1, "linear": 2},
    "normalisation": {"orthonormal": 0, "4pi": 1, "schmidt": 2},
    "quantity": {
        "potential": 0,
        "north": 1,
        "east": 2,
        "down": 3,
        "horizontal": 4,
        "total": 5,
        "declination": 6,
        "inclination": 7,
        "gravity": 8,
        "disturbing-potential": 9,
        "height-anomaly": 10,
        "geoid": 11,
        "gravity-disturbance": 12,
        "gravity-anomaly": 13,
        "spherical-anomaly": 14,
    },
    "radial_law": {"exterior": 0, "interior": 1},
    "radon_method": {"auto": 0, "direct": 1, "butterfly": 2},
    "simd": {"auto": 0, "scalar": 1, "neon": 2, "avx2": 3, "avx512": 4},
    "splitting": {"strang": 0, "lie": 1},
    "stage": {"both": 0, "legendre": 1, "legendre-order": 2, "fourier": 3},
    "stencil": {"standard": 0, "compact": 1},
    "sweep_form": {"block-lu": 0, "schwarz": 1, "source-transfer": 2, "single-layer": 3},
    "tile_kind": {"oscillatory": 0, "smooth": 1, "crossing": 2},
    "transmission": {"pml": 0, "impedance": 1, "exact": 2},
    "verification": {"auto": 0, "all-entries": 1, "sample": 2},
}

panic_hook = c.CFUNCTYPE(None)
fill_f64 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
)
progress = c.CFUNCTYPE(c.c_int, c.c_void_p, c.c_double)
fill_f32 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
)
fill_c64 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
)
fill_c32 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
)
product_f64 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
)
product_f32 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
)
product_c64 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
)
product_c32 = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
)
fio_phase = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
)
fio_amplitude = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
)
tile_classifier = c.CFUNCTYPE(c.c_int, c.c_void_p, c.c_size_t, c.c_size_t, c.c_size_t, c.c_size_t)
tile_visitor = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_size_t,
    c.c_size_t,
    c.c_size_t,
    c.c_int,
)
symbol_function = c.CFUNCTYPE(
    c.c_int,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_size_t,
    c.c_void_p,
    c.c_void_p,
)


class Struct(c.Structure):
    """`choices` pairs each member that holds a constant with its key in `CODES`."""

    choices: tuple[tuple[str, str], ...] = ()


class c64(Struct):
    _fields_ = (("re", c.c_double), ("im", c.c_double))


class c32(Struct):
    _fields_ = (("re", c.c_float), ("im", c.c_float))


class butterfly_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("rank", c.c_size_t),
        ("threads", c.c_size_t),
        ("memory_budget", c.c_size_t),
        ("row_dim", c.c_size_t),
        ("row_points", c.c_void_p),
        ("row_points_len", c.c_size_t),
        ("col_dim", c.c_size_t),
        ("col_points", c.c_void_p),
        ("col_points_len", c.c_size_t),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("tolerance", c.c_double),
        ("seed", c.c_uint64),
        ("algorithm", c.c_int),
        ("simd", c.c_int),
        ("verification", c.c_int),
        ("reserved", c.c_int),
    )
    choices = (("algorithm", "algorithm"), ("simd", "simd"), ("verification", "verification"))


class cmp_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("offsets", c.c_void_p),
        ("traces", c.c_size_t),
        ("samples", c.c_size_t),
        ("min_fold", c.c_size_t),
        ("interval", c.c_double),
        ("start", c.c_double),
        ("stretch_mute", c.c_double),
        ("taper", c.c_double),
        ("window", c.c_double),
        ("fold_power", c.c_double),
        ("keep_mutes", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("simd", "simd"),)


class fft_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("len", c.c_size_t),
        ("data_type", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("simd", "simd"),)


class fftn_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("nx", c.c_size_t),
        ("ny", c.c_size_t),
        ("nz", c.c_size_t),
        ("count", c.c_size_t),
        ("x_stride", c.c_size_t),
        ("y_stride", c.c_size_t),
        ("z_stride", c.c_size_t),
        ("array_stride", c.c_size_t),
        ("spectrum_x_stride", c.c_size_t),
        ("spectrum_y_stride", c.c_size_t),
        ("spectrum_z_stride", c.c_size_t),
        ("spectrum_array_stride", c.c_size_t),
        ("axes", c.c_size_t),
        ("data_type", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("simd", "simd"),)


class fio_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("phase", c.c_void_p),
        ("amplitude", c.c_void_p),
        ("user", c.c_void_p),
        ("dim", c.c_size_t),
        ("n", c.c_size_t),
        ("tolerance", c.c_double),
        ("order", c.c_int),
        ("method", c.c_int),
        ("data_type", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("method", "fio_method"), ("simd", "simd"))


class fio_info(Struct):
    _fields_ = (
        ("order", c.c_size_t),
        ("levels", c.c_size_t),
        ("terms", c.c_size_t),
        ("direct_radius", c.c_size_t),
        ("tolerance", c.c_double),
        ("measured_error", c.c_double),
    )


class geodetic_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("lmin", c.c_size_t),
        ("model_kind", c.c_int),
        ("quantity", c.c_int),
        ("convention", c.c_int),
        ("reserved_code", c.c_int),
        ("radius", c.c_double),
        ("gm", c.c_double),
        ("height", c.c_double),
        ("semi_major_axis", c.c_double),
        ("flattening", c.c_double),
        ("normal_gm", c.c_double),
        ("rotation_rate", c.c_double),
    )
    choices = (("model_kind", "model_kind"), ("quantity", "quantity"), ("convention", "convention"))


class sht_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("lmax", c.c_size_t),
        ("mmax", c.c_size_t),
        ("nlat", c.c_size_t),
        ("nlon", c.c_size_t),
        ("batch", c.c_size_t),
        ("threads", c.c_size_t),
        ("memory_budget", c.c_size_t),
        ("phi0", c.c_double),
        ("tolerance", c.c_double),
        ("method", c.c_int),
        ("simd", c.c_int),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("grid", c.c_int),
        ("reserved", c.c_int),
        ("nside", c.c_size_t),
        ("listed_rings", c.c_size_t),
        ("colatitudes", c.c_void_p),
        ("ring_points", c.c_void_p),
        ("ring_phi0", c.c_void_p),
        ("ring_weights", c.c_void_p),
        ("mres", c.c_int),
        ("south_first", c.c_int),
    )
    choices = (("method", "method"), ("simd", "simd"), ("grid", "grid"))


class green_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("speed", c.c_void_p),
        ("density", c.c_void_p),
        ("lambda", c.c_void_p),
        ("mu", c.c_void_p),
        ("planes", c.c_void_p),
        ("nplanes", c.c_size_t),
        ("nx", c.c_size_t),
        ("ny", c.c_size_t),
        ("nz", c.c_size_t),
        ("threads", c.c_size_t),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("spacing", c.c_double),
        ("gap", c.c_double),
        ("table_step", c.c_double),
        ("simd", c.c_int),
        ("reserved", c.c_int),
        ("quality", c.c_void_p),
        ("quality_len", c.c_size_t),
    )
    choices = (("simd", "simd"),)


class open_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("threads", c.c_size_t),
        ("simd", c.c_int),
        ("reserved", c.c_int),
    )
    choices = (("simd", "simd"),)


class green_info(Struct):
    _fields_ = (
        ("nx", c.c_size_t),
        ("ny", c.c_size_t),
        ("nz", c.c_size_t),
        ("entries", c.c_size_t),
        ("nplanes", c.c_size_t),
        ("stored_bytes", c.c_size_t),
        ("spacing", c.c_double),
        ("gap", c.c_double),
        ("table_step", c.c_double),
        ("traveltime_error", c.c_double),
        ("unconverged", c.c_double),
    )


class green_field_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("refinement", c.c_size_t),
        ("order", c.c_size_t),
        ("tolerance", c.c_double),
    )


class green_report(Struct):
    _fields_ = (
        ("layers", c.c_size_t),
        ("measured_error", c.c_double),
        ("terms", c.c_double),
        ("direct_terms", c.c_double),
        ("traveltime_error", c.c_double),
        ("unconverged", c.c_double),
        ("untrusted", c.c_double),
    )


class helmholtz_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("speed", c.c_void_p),
        ("nx", c.c_size_t),
        ("ny", c.c_size_t),
        ("nz", c.c_size_t),
        ("iterations", c.c_size_t),
        ("memory_budget", c.c_size_t),
        ("batch", c.c_size_t),
        ("threads", c.c_size_t),
        ("pml_points", c.c_size_t),
        ("inner_pml_points", c.c_size_t),
        ("parts_x", c.c_size_t),
        ("parts_y", c.c_size_t),
        ("parts_z", c.c_size_t),
        ("sweep_axis", c.c_size_t),
        ("overlap", c.c_size_t),
        ("steps", c.c_size_t),
        ("restart", c.c_size_t),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("spacing", c.c_double),
        ("omega", c.c_double),
        ("tolerance", c.c_double),
        ("pml_strength", c.c_double),
        ("damping", c.c_double),
        ("compression", c.c_double),
        ("background_speed", c.c_double),
        ("method", c.c_int),
        ("form", c.c_int),
        ("transmission", c.c_int),
        ("without_gmres", c.c_int),
        ("simd", c.c_int),
        ("reserved", c.c_int),
        ("quality", c.c_void_p),
        ("quality_len", c.c_size_t),
        ("density", c.c_void_p),
        ("density_len", c.c_size_t),
        ("spacing_x", c.c_double),
        ("spacing_y", c.c_double),
        ("spacing_z", c.c_double),
        ("stencil", c.c_int),
        ("free_surface", c.c_int),
        ("inner_traces", c.c_int),
        ("reserved_end", c.c_int),
        ("squared_index", c.c_void_p),
        ("squared_index_len", c.c_size_t),
    )
    choices = (
        ("method", "helmholtz_method"),
        ("form", "sweep_form"),
        ("transmission", "transmission"),
        ("simd", "simd"),
        ("stencil", "stencil"),
    )


class helmholtz_info(Struct):
    _fields_ = (
        ("points", c.c_size_t),
        ("pml_points", c.c_size_t),
        ("subdomains", c.c_size_t),
        ("stored_bytes", c.c_size_t),
        ("estimated_bytes", c.c_size_t),
        ("tolerance", c.c_double),
        ("background_speed", c.c_double),
        ("method", c.c_int),
        ("reserved", c.c_int),
        ("phase_error", c.c_double),
    )
    choices = (("method", "helmholtz_method"),)


class convergence(Struct):
    _fields_ = (("residual", c.c_double), ("iterations", c.c_size_t), ("converged", c.c_int))


class survey_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("sources", c.c_void_p),
        ("nsources", c.c_size_t),
        ("receivers", c.c_void_p),
        ("nreceivers", c.c_size_t),
        ("strengths", c.c_void_p),
        ("receivers_move", c.c_int),
        ("reserved", c.c_int),
    )


class id_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("max_rank", c.c_size_t),
        ("tolerance", c.c_double),
        ("seed", c.c_uint64),
        ("side", c.c_int),
        ("method", c.c_int),
        ("simd", c.c_int),
        ("reserved", c.c_int),
    )
    choices = (("side", "id_side"), ("method", "id_method"), ("simd", "simd"))


class id_outcome(Struct):
    _fields_ = (("rank", c.c_size_t), ("error", c.c_double))


class legendre_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("lmax", c.c_size_t),
        ("m", c.c_size_t),
        ("threads", c.c_size_t),
        ("memory_budget", c.c_size_t),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("reserved", c.c_size_t),
        ("tolerance", c.c_double),
        ("method", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("method", "method"), ("simd", "simd"))


class point_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("lmax", c.c_size_t),
        ("mmax", c.c_size_t),
        ("lmin", c.c_size_t),
        ("convention", c.c_int),
        ("radial_law", c.c_int),
        ("radius", c.c_double),
        ("semi_major_axis", c.c_double),
        ("flattening", c.c_double),
    )
    choices = (("convention", "convention"), ("radial_law", "radial_law"))


class sht_fields(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("count", c.c_size_t),
        ("spin", c.c_size_t),
        ("iterations", c.c_size_t),
        ("coeffs_part_stride", c.c_size_t),
        ("coeffs_element_stride", c.c_size_t),
        ("coeffs_row_stride", c.c_size_t),
        ("coeffs_component_stride", c.c_size_t),
        ("coeffs_field_stride", c.c_size_t),
        ("grid_part_stride", c.c_size_t),
        ("grid_element_stride", c.c_size_t),
        ("grid_row_stride", c.c_size_t),
        ("grid_component_stride", c.c_size_t),
        ("grid_field_stride", c.c_size_t),
        ("radius", c.c_double),
        ("tolerance", c.c_double),
        ("kind", c.c_int),
        ("normalisation", c.c_int),
        ("condon_shortley", c.c_int),
        ("real_coefficients", c.c_int),
        ("truncation", c.c_size_t),
        ("degrees_per_order", c.c_size_t),
        ("grid_block_points", c.c_size_t),
        ("grid_block_stride", c.c_size_t),
        ("order", c.c_size_t),
        ("reserved", c.c_size_t),
        ("stage", c.c_int),
        ("robert_form", c.c_int),
        ("coeffs_split", c.c_int),
        ("grid_split", c.c_int),
        ("jacobi", c.c_int),
        ("reserved_end", c.c_int),
    )
    choices = (("kind", "field_kind"), ("normalisation", "normalisation"), ("stage", "stage"))


class order_choice(Struct):
    _fields_ = (
        ("m", c.c_uint32),
        ("kernel", c.c_int),
        ("recurrence_cost", c.c_double),
        ("panel_cost", c.c_double),
        ("butterfly_cost", c.c_double),
        ("butterfly_bytes", c.c_uint64),
        ("base_order", c.c_uint32),
        ("sharing_orders", c.c_uint32),
    )
    choices = (("kernel", "kernel"),)


class radon_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("offsets", c.c_void_p),
        ("cross_offsets", c.c_void_p),
        ("traces", c.c_size_t),
        ("apexes", c.c_void_p),
        ("apexes_len", c.c_size_t),
        ("samples", c.c_size_t),
        ("slownesses", c.c_size_t),
        ("depth", c.c_size_t),
        ("order", c.c_size_t),
        ("interval", c.c_double),
        ("start", c.c_double),
        ("min_slowness", c.c_double),
        ("max_slowness", c.c_double),
        ("tolerance", c.c_double),
        ("min_frequency", c.c_double),
        ("max_frequency", c.c_double),
        ("moveout", c.c_int),
        ("method", c.c_int),
        ("data_type", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("moveout", "moveout"), ("method", "radon_method"), ("simd", "simd"))


class radon_info(Struct):
    _fields_ = (
        ("apexes", c.c_size_t),
        ("direct_samples", c.c_size_t),
        ("depth", c.c_size_t),
        ("order", c.c_size_t),
        ("tolerance", c.c_double),
        ("measured_error", c.c_double),
        ("method", c.c_int),
        ("data_type", c.c_int),
    )
    choices = (("method", "radon_method"),)


class radon_inversion_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("iterations", c.c_size_t),
        ("reweightings", c.c_size_t),
        ("reserved", c.c_size_t),
        ("damping", c.c_double),
        ("tolerance", c.c_double),
        ("multiples_min_slowness", c.c_double),
        ("multiples_max_slowness", c.c_double),
        ("multiples_start", c.c_double),
        ("kind", c.c_int),
        ("keep_mutes", c.c_int),
        ("multiples_taper", c.c_double),
        ("multiples_cut", c.c_void_p),
        ("multiples_cut_knots", c.c_size_t),
    )
    choices = (("kind", "inversion"),)


class scattered_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("lmax", c.c_size_t),
        ("mmax", c.c_size_t),
        ("reserved", c.c_size_t),
        ("tolerance", c.c_double),
        ("simd", c.c_int),
        ("reserved_code", c.c_int),
    )
    choices = (("simd", "simd"),)


class scattering_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("vertices", c.c_void_p),
        ("nvertices", c.c_size_t),
        ("curves", c.c_void_p),
        ("ncurves", c.c_size_t),
        ("iterations", c.c_size_t),
        ("memory_budget", c.c_size_t),
        ("threads", c.c_size_t),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("wavelength", c.c_double),
        ("segments_per_wavelength", c.c_double),
        ("tolerance", c.c_double),
        ("matrix_tolerance", c.c_double),
        ("simd", c.c_int),
        ("reserved", c.c_int),
    )
    choices = (("simd", "simd"),)


class scattering_info(Struct):
    _fields_ = (
        ("segments", c.c_size_t),
        ("stored_bytes", c.c_size_t),
        ("max_rank", c.c_size_t),
        ("tolerance", c.c_double),
        ("matrix_tolerance", c.c_double),
        ("measured_error", c.c_double),
    )


class schrodinger_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("potential", c.c_void_p),
        ("nx", c.c_size_t),
        ("ny", c.c_size_t),
        ("nz", c.c_size_t),
        ("spacing", c.c_double),
        ("hbar", c.c_double),
        ("step", c.c_double),
        ("coupling", c.c_double),
        ("kernel_width", c.c_double),
        ("splitting", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("splitting", "splitting"), ("simd", "simd"))


class sparse_fourier_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("sources", c.c_void_p),
        ("nsources", c.c_size_t),
        ("targets", c.c_void_p),
        ("ntargets", c.c_size_t),
        ("dim", c.c_size_t),
        ("n", c.c_size_t),
        ("order", c.c_size_t),
        ("tolerance", c.c_double),
        ("data_type", c.c_int),
        ("simd", c.c_int),
    )
    choices = (("simd", "simd"),)


class sparse_fourier_info(Struct):
    _fields_ = (
        ("order", c.c_size_t),
        ("levels", c.c_size_t),
        ("tolerance", c.c_double),
        ("measured_error", c.c_double),
    )


class summary(Struct):
    _fields_ = (
        ("dense_blocks", c.c_size_t),
        ("low_rank_blocks", c.c_size_t),
        ("butterfly_blocks", c.c_size_t),
        ("entries", c.c_size_t),
        ("max_factors", c.c_size_t),
        ("max_rank", c.c_size_t),
        ("tolerance", c.c_double),
        ("measured_error", c.c_double),
        ("measured_on_all_entries", c.c_int),
        ("reserved", c.c_int),
    )


class symbol_info(Struct):
    _fields_ = (
        ("dim", c.c_size_t),
        ("band", c.c_size_t),
        ("modes", c.c_size_t),
        ("samples", c.c_size_t),
        ("stored_bytes", c.c_size_t),
        ("order", c.c_double),
        ("tolerance", c.c_double),
        ("measured_error", c.c_double),
    )


class ellipticity(Struct):
    _fields_ = (
        ("angle", c.c_double),
        ("shift", c.c_double),
        ("is_elliptic", c.c_int),
        ("reserved", c.c_int),
    )


class symbol_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("dim", c.c_size_t),
        ("band", c.c_size_t),
        ("threads", c.c_size_t),
        ("tolerance", c.c_double),
        ("simd", c.c_int),
        ("reserved", c.c_int),
    )
    choices = (("simd", "simd"),)


class tensor_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("leaf_size", c.c_size_t),
        ("proxies", c.c_size_t),
        ("threads", c.c_size_t),
        ("memory_budget", c.c_size_t),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("reserved", c.c_size_t),
        ("tolerance", c.c_double),
        ("seed", c.c_uint64),
        ("simd", c.c_int),
        ("reserved_code", c.c_int),
        ("verification", c.c_int),
        ("reserved_end", c.c_int),
        ("bit_reversal", c.c_int),
        ("reserved_flag", c.c_int),
    )
    choices = (("simd", "simd"), ("verification", "verification"))


class traveltime_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("speed", c.c_void_p),
        ("nx", c.c_size_t),
        ("ny", c.c_size_t),
        ("nz", c.c_size_t),
        ("spacing", c.c_double),
        ("simd", c.c_int),
        ("second_order", c.c_int),
        ("quality", c.c_void_p),
        ("quality_len", c.c_size_t),
        ("attenuation", c.c_int),
        ("reserved", c.c_int),
    )
    choices = (("simd", "simd"), ("attenuation", "attenuation"))


class traveltime_report(Struct):
    _fields_ = (
        ("fifth_order_points", c.c_size_t),
        ("second_order_points", c.c_size_t),
        ("sweeps", c.c_size_t),
        ("unknown_amplitudes", c.c_size_t),
        ("unknown_directions", c.c_size_t),
        ("fifth_order_imaginary_points", c.c_size_t),
    )


class wave_options(Struct):
    _fields_ = (
        ("struct_size", c.c_size_t),
        ("speed", c.c_void_p),
        ("n", c.c_size_t),
        ("band", c.c_size_t),
        ("threads", c.c_size_t),
        ("progress", c.c_void_p),
        ("progress_user", c.c_void_p),
        ("step", c.c_double),
        ("tolerance", c.c_double),
        ("simd", c.c_int),
        ("reserved", c.c_int),
    )
    choices = (("simd", "simd"),)


class wave_info(Struct):
    _fields_ = (
        ("n", c.c_size_t),
        ("band", c.c_size_t),
        ("amplitude_terms", c.c_size_t),
        ("wedges", c.c_size_t),
        ("wedge_terms", c.c_size_t),
        ("stored_bytes", c.c_size_t),
        ("resident_bytes", c.c_size_t),
        ("step", c.c_double),
        ("tolerance", c.c_double),
        ("measured_error", c.c_double),
    )


class wave_steps(Struct):
    _fields_ = (
        ("caustic", c.c_double),
        ("longest_step", c.c_double),
        ("usual_step", c.c_double),
        ("band", c.c_size_t),
    )


class wave_bands(Struct):
    _fields_ = (("present", c.c_size_t), ("one_step", c.c_size_t), ("lasting", c.c_size_t))
