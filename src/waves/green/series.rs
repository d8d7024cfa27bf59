//! Tables as Chebyshev series in the secondary source and the target (Luo et al., appendix A).

use core::array;
use std::vec::Vec;

use crate::Result;
use crate::kernels::chebyshev::Chebyshev;
use crate::structure::grid::indices;
use crate::support::heap;
use crate::waves::traveltime::AxisStencils;

/// The most terms along an axis.
pub(super) const MOST_TERMS: usize = 64;

/// The axes of the coefficients, fastest first: the source's two, the tables, and the target's
/// three.
pub(super) const AXES: usize = 6;
/// The one of those axes that counts tables, and not Chebyshev terms.
pub(super) const TABLE_AXIS: usize = 2;

/// Several tables as functions of a source in a rectangle and a target in a box, each a tensor
/// product of Chebyshev series.
#[derive(Default)]
pub(super) struct ChebyshevTables {
    /// The length of each of the [`AXES`]. All are 0 for a layer that lies outside the grid.
    pub lens: [usize; AXES],
    pub coefficients: Vec<f64>,
}

impl ChebyshevTables {
    /// Interpolates `values` of the shape `lens`, given at the [`nodes`] of each axis. Trailing
    /// terms below the `negligible` size of their table are cut off.
    pub fn fit(mut lens: [usize; AXES], mut values: Vec<f64>, negligible: &[f64]) -> Result<Self> {
        let stride = |lens: [usize; AXES], axis: usize| lens[..axis].iter().product::<usize>();
        let axes = || (0..AXES).filter(|&axis| axis != TABLE_AXIS);
        for axis in axes() {
            values = analysis(lens[axis])?.apply(&values, lens[axis], stride(lens, axis))?;
        }
        let mut kept = [1; AXES];
        let places = indices([lens[3], lens[4], lens[5]]).flat_map(|target| {
            indices([lens[0], lens[1], lens[2]]).map(move |source| [source, target])
        });
        for (place, _) in places
            .zip(&values)
            .filter(|([source, _], value)| value.abs() > negligible[source[TABLE_AXIS]])
        {
            kept = array::from_fn(|axis| kept[axis].max(place.as_flattened()[axis] + 1));
        }
        for axis in axes() {
            let mut first = AxisStencils::default();
            (0..kept[axis]).try_for_each(|term| first.push([(term, 1.0)].into_iter()))?;
            values = first.apply(&values, lens[axis], stride(lens, axis))?;
            lens[axis] = kept[axis];
        }
        Ok(Self { lens, coefficients: values })
    }
}

/// So many Chebyshev points between two ends, in rising order.
pub(super) fn nodes([low, high]: [f64; 2], count: usize) -> Result<Vec<f64>> {
    let table = &mut [0.0; 2 * MOST_TERMS][..2 * count];
    heap::collect(Chebyshev::new(table).points.iter().map(|x| low + (high - low) * x))
}

/// The a and b that map a coordinate x between two ends to the polynomials' argument a + b x. That
/// falls from 1 to −1, as [`Chebyshev::fill_analysis`] has it.
pub(super) fn argument([low, high]: [f64; 2]) -> [f64; 2] {
    if low < high { [(high + low) / (high - low), -2.0 / (high - low)] } else { [0.0; 2] }
}

/// T₀, T₁, … at a coordinate between two `ends`.
pub(super) fn polynomials(ends: [f64; 2], coordinate: f64) -> impl Iterator<Item = f64> {
    let [a, b] = argument(ends);
    let x = a + b * coordinate;
    let mut now = 1.0;
    let mut next = x;
    core::iter::repeat_with(move || {
        let value = now;
        (now, next) = (next, 2.0 * x * next - now);
        value
    })
}

/// The matrix from values at `count` Chebyshev points to the coefficients of their series.
fn analysis(count: usize) -> Result<AxisStencils> {
    let mut matrix = heap::filled(0.0, count * count)?;
    let mut stencils = AxisStencils::default();
    Chebyshev::new(&mut [0.0; 2 * MOST_TERMS][..2 * count]).fill_analysis(&mut matrix);
    matrix[..count].iter_mut().for_each(|entry| *entry *= 0.5);
    matrix.chunks(count).try_for_each(|row| stencils.push(row.iter().copied().enumerate()))?;
    Ok(stencils)
}
