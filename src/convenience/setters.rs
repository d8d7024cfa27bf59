//! Chainable options: `with_x` for each field `x` that the struct's `new` does not take.
//!
//! A setter checks nothing. Options are checked where they are used, as when a field is assigned.

#[cfg(feature = "std")]
use crate::butterfly::{Algorithm, ButterflyOptions, Points, Verification};
use crate::cmp::CmpOptions;
use crate::fft::{ArrayFftOptions, FftOptions};
use crate::fio::{FioMethod, FioOptions};
use crate::id::{IdMethod, IdOptions, IdSide};
use crate::legendre::LegendreOptions;
use crate::radon::{InversionOptions, Moveout, Multiples, RadonMethod, RadonOptions};
use crate::sparse_fourier::SparseFourierOptions;
#[cfg(feature = "std")]
use crate::sphere::GeodeticOptions;
use crate::sphere::{
    Convention, FieldKind, Fields, Grid, Normalisation, PointOptions, RadialLaw, ScatteredOptions,
    ShtOptions, Stage, Strides,
};
#[cfg(feature = "std")]
use crate::tensor::TensorOptions;
use crate::{Method, OpenOptions, SimdLevel};
#[cfg(feature = "waves")]
use crate::{
    green::{FieldOptions, GreenOptions},
    helmholtz::{
        HelmholtzMethod, HelmholtzOptions, HelmholtzStencil, Survey, SweepForm, Transmission,
    },
    scattering::ScatteringOptions,
    schrodinger::{SchrodingerOptions, Splitting},
    symbol::SymbolOptions,
    traveltime::{Attenuation, TraveltimeOptions},
    wave::WaveOptions,
};

/// One setter for each line `name(field: Type) => what the field becomes;`.
macro_rules! setters {
    ($($setter:ident($field:ident: $type:ty) => $value:expr;)+) => {$(
        #[doc = concat!("Sets [`", stringify!($field), "`](field@Self::", stringify!($field), ").")]
        #[inline]
        #[must_use]
        pub const fn $setter(mut self, $field: $type) -> Self {
            self.$field = $value;
            self
        }
    )+};
}

impl Fields {
    /// One field of a `kind`, in the default convention. An allocating form takes any number of them.
    #[inline]
    pub fn of(kind: FieldKind) -> Self {
        Self::new(kind, 1)
    }
}

impl CmpOptions<'_> {
    setters! {
        with_fold_power(fold_power: f64) => fold_power;
        with_keep_mutes(keep_mutes: bool) => keep_mutes;
        with_min_fold(min_fold: usize) => min_fold;
        with_simd(simd: SimdLevel) => Some(simd);
        with_start(start: f64) => start;
        with_stretch_mute(stretch_mute: f64) => stretch_mute;
        with_taper(taper: f64) => taper;
        with_window(window: f64) => window;
    }
}

impl OpenOptions {
    setters! {
        with_simd(simd: SimdLevel) => Some(simd);
        with_threads(threads: usize) => threads;
    }
}

impl<'a> ShtOptions<'a> {
    setters! {
        with_batch(batch: usize) => batch;
        with_colatitudes(colatitudes: &'a [f64]) => colatitudes;
        with_grid(grid: Grid) => grid;
        with_memory_budget(memory_budget: usize) => Some(memory_budget);
        with_method(method: Method) => method;
        with_mmax(mmax: usize) => Some(mmax);
        with_mres(mres: usize) => mres;
        with_nlat(nlat: usize) => Some(nlat);
        with_nlon(nlon: usize) => Some(nlon);
        with_nside(nside: usize) => Some(nside);
        with_phi0(phi0: f64) => phi0;
        with_ring_phi0(ring_phi0: &'a [f64]) => ring_phi0;
        with_ring_points(ring_points: &'a [u32]) => ring_points;
        with_ring_weights(ring_weights: &'a [f64]) => ring_weights;
        with_simd(simd: SimdLevel) => Some(simd);
        with_south_first(south_first: bool) => south_first;
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

impl Fields {
    setters! {
        with_block_points(block_points: usize) => Some(block_points);
        with_block_stride(block_stride: usize) => Some(block_stride);
        with_coefficient_strides(coefficient_strides: Strides) => coefficient_strides;
        with_condon_shortley(condon_shortley: bool) => condon_shortley;
        with_count(count: usize) => count;
        with_degrees_per_order(degrees_per_order: usize) => Some(degrees_per_order);
        with_grid_strides(grid_strides: Strides) => grid_strides;
        with_iterations(iterations: usize) => iterations;
        with_normalisation(normalisation: Normalisation) => normalisation;
        with_radius(radius: f64) => radius;
        with_real_coefficients(real_coefficients: bool) => real_coefficients;
        with_robert_form(robert_form: bool) => robert_form;
        with_jacobi(jacobi: bool) => jacobi;
        with_stage(stage: Stage) => stage;
        with_tolerance(tolerance: f64) => Some(tolerance);
        with_truncation(truncation: usize) => Some(truncation);
    }
}

impl Strides {
    setters! {
        with_component(component: usize) => Some(component);
        with_element(element: usize) => Some(element);
        with_field(field: usize) => Some(field);
        with_part(part: usize) => Some(part);
        with_row(row: usize) => Some(row);
        with_split(is_split: bool) => is_split;
    }
}

impl PointOptions {
    setters! {
        with_convention(convention: Convention) => convention;
        with_flattening(flattening: f64) => flattening;
        with_lmin(lmin: usize) => lmin;
        with_mmax(mmax: usize) => Some(mmax);
        with_radial_law(radial_law: RadialLaw) => radial_law;
        with_radius(radius: f64) => radius;
        with_semi_major_axis(semi_major_axis: f64) => semi_major_axis;
    }
}

#[cfg(feature = "std")]
impl GeodeticOptions {
    setters! {
        with_convention(convention: Convention) => convention;
        with_flattening(flattening: f64) => flattening;
        with_gm(gm: f64) => gm;
        with_height(height: f64) => height;
        with_lmin(lmin: usize) => lmin;
        with_normal_gm(normal_gm: f64) => normal_gm;
        with_rotation_rate(rotation_rate: f64) => rotation_rate;
        with_semi_major_axis(semi_major_axis: f64) => semi_major_axis;
    }
}

impl ScatteredOptions {
    setters! {
        with_mmax(mmax: usize) => Some(mmax);
        with_simd(simd: SimdLevel) => Some(simd);
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

impl LegendreOptions {
    setters! {
        with_memory_budget(memory_budget: usize) => Some(memory_budget);
        with_method(method: Method) => method;
        with_simd(simd: SimdLevel) => Some(simd);
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

impl ArrayFftOptions {
    setters! {
        with_axes(axes: [bool; 3]) => axes;
        with_count(count: usize) => count;
        with_simd(simd: SimdLevel) => Some(simd);
        with_spectrum_strides(spectrum_strides: [usize; 4]) => Some(spectrum_strides);
        with_strides(strides: [usize; 4]) => Some(strides);
    }
}

impl FftOptions {
    setters! {
        with_simd(simd: SimdLevel) => Some(simd);
    }
}

impl IdOptions {
    setters! {
        with_max_rank(max_rank: usize) => Some(max_rank);
        with_method(method: IdMethod) => method;
        with_seed(seed: u64) => seed;
        with_side(side: IdSide) => side;
        with_simd(simd: SimdLevel) => Some(simd);
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

impl<'a> RadonOptions<'a> {
    setters! {
        with_apexes(apexes: &'a [f64]) => apexes;
        with_band(band: [f64; 2]) => Some(band);
        with_cross_offsets(cross_offsets: &'a [f64]) => cross_offsets;
        with_depth_and_order(depth_and_order: (usize, usize)) => Some(depth_and_order);
        with_max_slowness(max_slowness: f64) => max_slowness;
        with_method(method: RadonMethod) => method;
        with_min_slowness(min_slowness: f64) => min_slowness;
        with_moveout(moveout: Moveout) => moveout;
        with_simd(simd: SimdLevel) => Some(simd);
        with_slownesses(slownesses: usize) => slownesses;
        with_start(start: f64) => start;
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

impl InversionOptions {
    setters! {
        with_damping(damping: f64) => damping;
        with_iterations(iterations: usize) => iterations;
        with_keep_mutes(keep_mutes: bool) => keep_mutes;
        with_reweightings(reweightings: usize) => reweightings;
        with_tolerance(tolerance: f64) => tolerance;
    }
}

impl Multiples {
    setters! {
        with_max_slowness(max_slowness: f64) => max_slowness;
        with_start(start: f64) => start;
        with_taper(taper: f64) => taper;
    }
}

impl FioOptions {
    setters! {
        with_method(method: FioMethod) => method;
        with_order(order: usize) => Some(order);
        with_simd(simd: SimdLevel) => Some(simd);
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

impl SparseFourierOptions<'_> {
    setters! {
        with_order(order: usize) => Some(order);
        with_simd(simd: SimdLevel) => Some(simd);
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

#[cfg(feature = "std")]
impl<'a> ButterflyOptions<'a> {
    setters! {
        with_algorithm(algorithm: Algorithm) => algorithm;
        with_col_points(col_points: Points<'a>) => Some(col_points);
        with_memory_budget(memory_budget: usize) => Some(memory_budget);
        with_rank(rank: usize) => Some(rank);
        with_row_points(row_points: Points<'a>) => Some(row_points);
        with_seed(seed: u64) => seed;
        with_simd(simd: SimdLevel) => Some(simd);
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
        with_verification(verification: Verification) => verification;
    }
}

#[cfg(feature = "std")]
impl TensorOptions {
    setters! {
        with_bit_reversal(bit_reversal: bool) => bit_reversal;
        with_leaf_size(leaf_size: usize) => Some(leaf_size);
        with_memory_budget(memory_budget: usize) => Some(memory_budget);
        with_proxies(proxies: usize) => Some(proxies);
        with_seed(seed: u64) => seed;
        with_simd(simd: SimdLevel) => Some(simd);
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
        with_verification(verification: Verification) => verification;
    }
}

#[cfg(feature = "waves")]
impl<'a> ScatteringOptions<'a> {
    setters! {
        with_curves(curves: &'a [usize]) => curves;
        with_iterations(iterations: usize) => iterations;
        with_matrix_tolerance(matrix_tolerance: f64) => Some(matrix_tolerance);
        with_memory_budget(memory_budget: usize) => Some(memory_budget);
        with_segments_per_wavelength(segments_per_wavelength: f64) => Some(segments_per_wavelength);
        with_simd(simd: SimdLevel) => Some(simd);
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

#[cfg(feature = "waves")]
impl HelmholtzOptions<'_> {
    setters! {
        with_background_speed(background_speed: f64) => Some(background_speed);
        with_batch(batch: usize) => batch;
        with_compression(compression: f64) => Some(compression);
        with_damping(damping: f64) => damping;
        with_form(form: SweepForm) => form;
        with_free_surface(free_surface: bool) => free_surface;
        with_inner_pml_points(inner_pml_points: usize) => Some(inner_pml_points);
        with_inner_traces(inner_traces: bool) => inner_traces;
        with_iterations(iterations: usize) => iterations;
        with_memory_budget(memory_budget: usize) => Some(memory_budget);
        with_method(method: HelmholtzMethod) => method;
        with_overlap(overlap: usize) => overlap;
        with_parts(parts: [usize; 3]) => parts;
        with_pml_points(pml_points: usize) => Some(pml_points);
        with_pml_strength(pml_strength: f64) => Some(pml_strength);
        with_restart(restart: usize) => Some(restart);
        with_simd(simd: SimdLevel) => Some(simd);
        with_stencil(stencil: HelmholtzStencil) => stencil;
        with_steps(steps: usize) => Some(steps);
        with_sweep_axis(sweep_axis: usize) => Some(sweep_axis);
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
        with_transmission(transmission: Transmission) => transmission;
        with_without_gmres(without_gmres: bool) => without_gmres;
    }
}

#[cfg(feature = "waves")]
impl<'a> HelmholtzOptions<'a> {
    setters! {
        with_density(density: &'a [f64]) => density;
        with_quality(quality: &'a [f64]) => quality;
        with_spacings(spacings: &'a [f64]) => spacings;
        with_squared_index(squared_index: &'a [f64]) => squared_index;
    }
}

#[cfg(feature = "waves")]
impl<'a> Survey<'a> {
    setters! {
        with_receivers_move(receivers_move: bool) => receivers_move;
        with_strengths(strengths: &'a [crate::Complex<f64>]) => strengths;
    }
}

#[cfg(feature = "waves")]
impl<'a> TraveltimeOptions<'a> {
    setters! {
        with_quality(quality: &'a [f64]) => quality;
    }
}

#[cfg(feature = "waves")]
impl TraveltimeOptions<'_> {
    setters! {
        with_attenuation(attenuation: Attenuation) => attenuation;
        with_second_order(second_order: bool) => second_order;
        with_simd(simd: SimdLevel) => Some(simd);
    }
}

#[cfg(feature = "waves")]
impl<'a> GreenOptions<'a> {
    setters! {
        with_gap(gap: f64) => Some(gap);
        with_planes(planes: &'a [f64]) => Some(planes);
        with_quality(quality: &'a [f64]) => quality;
        with_simd(simd: SimdLevel) => Some(simd);
        with_table_step(table_step: f64) => Some(table_step);
        with_threads(threads: usize) => threads;
    }
}

#[cfg(feature = "waves")]
impl FieldOptions {
    setters! {
        with_order(order: usize) => Some(order);
        with_refinement(refinement: usize) => refinement;
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

#[cfg(feature = "waves")]
impl SymbolOptions {
    setters! {
        with_simd(simd: SimdLevel) => Some(simd);
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

#[cfg(feature = "waves")]
impl WaveOptions<'_> {
    setters! {
        with_band(band: usize) => Some(band);
        with_simd(simd: SimdLevel) => Some(simd);
        with_step(step: f64) => Some(step);
        with_threads(threads: usize) => threads;
        with_tolerance(tolerance: f64) => Some(tolerance);
    }
}

#[cfg(feature = "waves")]
impl<'a> SchrodingerOptions<'a> {
    setters! {
        with_coupling(coupling: f64) => coupling;
        with_kernel_width(kernel_width: f64) => kernel_width;
        with_potential(potential: &'a [f64]) => potential;
        with_simd(simd: SimdLevel) => Some(simd);
        with_splitting(splitting: Splitting) => splitting;
    }
}
