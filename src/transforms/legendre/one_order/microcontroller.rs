//! The Legendre transform on a microcontroller: the recurrence of differences on every ring, in the
//! data's own precision. It needs no scratch, and leaves a stored matrix unused.

use super::super::cut::check_tolerance;
use super::super::differences::{Angles, Differences};
use super::super::rings::Rings;
use super::driver::{Degrees, Driver, Resources};
use super::nodes::{add_analysis, overwrite_synthesis};
use super::options::LegendreOptions;
use crate::kernels::gauss::GaussNode;
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;
use crate::{Real, Result};

#[derive(Clone, Copy)]
pub(crate) struct MicrocontrollerDriver(pub Degrees);

impl MicrocontrollerDriver {
    fn pairs(&self) -> usize {
        Rings::pairs(self.0.nodes())
    }

    fn on_all_rings<'a, T: Real>(&self, tables: &'a [u8]) -> Differences<'a, T> {
        let Degrees { lmax, m } = self.0;
        let angles = Angles::read(0..self.pairs(), &mut Reader::new(tables));
        Differences { lmax, m, angles, rings: 0..self.pairs() }
    }
}

impl Driver for MicrocontrollerDriver {
    fn new(options: &LegendreOptions, _: bool) -> Result<Self> {
        let degrees = Degrees::new(options)?;
        check_tolerance(degrees.lmax, options.tolerance).map(|()| Self(degrees))
    }

    fn degrees(&self) -> Degrees {
        self.0
    }

    fn table_size(&self) -> Size {
        Angles::table_size(self.pairs())
    }

    fn fill_tables(&self, bytes: &mut [u8]) {
        let nodes = Rings::gauss_nodes(self.0.nodes(), 0..self.pairs(), GaussNode::by_recurrence);
        Angles::fill(self.pairs(), nodes, &mut Arena::new(bytes));
    }

    fn scratch_size(&self, _: Resources, _: usize) -> Size {
        Size::new(0)
    }

    fn synthesis<T: Real>(
        &self,
        resources: Resources,
        coeffs: &[T],
        values: &mut [T],
        _: &mut [u8],
    ) {
        overwrite_synthesis(&self.on_all_rings::<T>(resources.tables), coeffs, values);
    }

    fn analysis<T: Real>(
        &self,
        resources: Resources,
        values: &[T],
        coeffs: &mut [T],
        _: &mut [u8],
    ) {
        let sums = self.on_all_rings::<T>(resources.tables);
        coeffs.fill(T::zero());
        add_analysis(&sums, sums.angles.weight, values, coeffs);
    }
}

#[cfg(test)]
mod tests {
    use std::vec;
    use std::vec::Vec;

    use super::*;
    use crate::SimdLevel;
    use crate::legendre::Legendre;
    use crate::support::arena::align;

    /// The errors of synthesis and analysis in precision `T`, against Ishioka's recurrence in f64.
    fn errors<T: Real>(lmax: usize, m: usize) -> [f64; 2] {
        let options = LegendreOptions::new(lmax, m);
        let driver = MicrocontrollerDriver::new(&options, false).unwrap();
        let mut tables = vec![0; driver.table_size().unaligned().get().unwrap()];
        driver.fill_tables(&mut tables);
        let resources =
            Resources { tables: align(&mut tables), image: None, simd: SimdLevel::Scalar };

        let mut random = fastrand::Rng::with_seed(5);
        let coeffs: Vec<f64> = (m..=lmax).map(|_| f64::from(random.f32()) - 0.5).collect();
        let mut memory = vec![0; Legendre::plan_bytes(&options).unwrap()];
        let plan = Legendre::new_in(&options, &mut memory).unwrap();
        let mut expected = vec![0.0; lmax + 1];
        let mut scratch = vec![0; plan.scratch_bytes(1).unwrap()];
        plan.synthesis(1, &coeffs, &mut expected, &mut scratch).unwrap();

        let narrow = |values: &[f64]| Vec::from_iter(values.iter().map(|&x| T::from_f64(x)));
        let mut values = vec![T::nan(); expected.len()];
        let mut found = vec![T::nan(); coeffs.len()];
        driver.synthesis(resources, &narrow(&coeffs), &mut values, &mut []);
        driver.analysis(resources, &narrow(&expected), &mut found, &mut []);
        [(values, expected), (found, coeffs)].map(|(found, expected)| {
            let misses = found.iter().zip(&expected).map(|(a, b)| a.into_f64() - b);
            let error: f64 = misses.map(|miss| miss * miss).sum();
            (error / expected.iter().map(|b| b * b).sum::<f64>()).sqrt()
        })
    }

    #[test]
    fn rounding_grows_only_with_the_degree_in_either_precision() {
        // From about degree 240 in f32, and 1900 in f64, λ_mm underflows on rings that matter.
        for lmax in [0, 1, 2, 15, 31, 100, 255, 1023, 3000] {
            for m in [0, lmax / 16, lmax * 3 / 8, lmax * 7 / 8, lmax] {
                let roundings = lmax as f64 + 4.0;
                let single = errors::<f32>(lmax, m);
                let double = errors::<f64>(lmax, m);
                let bound = 0.5 * roundings * f64::from(f32::EPSILON);
                assert!(single.iter().all(|&e| e < bound), "{lmax} {m}: {single:?}");
                assert!(double.iter().all(|&e| e < 1e-12), "{lmax} {m}: {double:?}");
            }
        }
    }
}
