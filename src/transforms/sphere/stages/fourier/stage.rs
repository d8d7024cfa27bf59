//! The choice between the two forms of the Fourier stage.

use core::fmt;

use super::super::super::geometry::Weights;
use super::super::super::layout::{Spectra, StridedLayout};
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::general::{GeneralFourier, Grids};
use super::regular::RegularFourier;
use crate::Real;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;

#[derive(Clone, Copy)]
pub(crate) enum FourierStage<'a> {
    Regular(RegularFourier<'a>),
    General(GeneralFourier<'a>),
}

impl<'a> FourierStage<'a> {
    /// The fastest form for a call with so many real `fields`, whose `grids` lie so.
    pub fn new(plan: PlanView<'a>, grids: StridedLayout, fields: usize, weights: Weights) -> Self {
        let layout = plan.layout();
        if layout.is_regular && weights != Weights::RootOfArea && grids.is_packed(layout.grid_len) {
            return Self::Regular(RegularFourier { plan, weights, fields });
        }
        Self::General(GeneralFourier { plan, weights, grids })
    }

    /// One thread's scratch, in either precision.
    pub fn scratch_size(&self) -> Size {
        match self {
            Self::Regular(stage) => stage.scratch_size(),
            Self::General(stage) => stage.scratch_size(),
        }
    }

    /// Writes the real fields from number `first` on, as many as the `spectra` hold, into the
    /// `grids` of the whole call.
    pub fn synthesis<T: Real>(
        &self,
        tables: &Tables<T>,
        first: usize,
        spectra: Spectra<T>,
        grids: &mut [T],
        scratch: &mut [u8],
    ) {
        let len = tables.layout.grid_len;
        match self {
            Self::Regular(stage) => {
                let own = &mut grids[first * len..][..spectra.fields * len];
                stage.synthesis(tables, spectra, own, scratch);
            }
            Self::General(stage) => {
                stage.run(tables, first, spectra, Grids::Written(Disjoint::new(grids)), scratch);
            }
        }
    }

    /// The adjoint of [`Self::synthesis`].
    pub fn analysis<T: Real>(
        &self,
        tables: &Tables<T>,
        first: usize,
        grids: &[T],
        spectra: Spectra<T>,
        scratch: &mut [u8],
    ) {
        let len = tables.layout.grid_len;
        match self {
            Self::Regular(stage) => {
                let own = &grids[first * len..][..spectra.fields * len];
                stage.analysis(tables, own, spectra, scratch);
            }
            Self::General(stage) => stage.run(tables, first, spectra, Grids::Read(grids), scratch),
        }
    }
}

impl fmt::Display for FourierStage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Regular(stage) => write!(f, "Fourier (regular, {:?})", stage.weights),
            Self::General(stage) => write!(f, "Fourier (general, {:?})", stage.weights),
        }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use core::f64::consts::TAU;
    use std::vec;

    use super::super::super::testing::{TestPlan, TestSpectra, scratch};
    use super::*;
    use crate::transforms::sphere::options::{Grid, ShtOptions};
    use crate::{Complex, SimdLevel};

    /// Synthesises order 3 alone, compares with its closed form on every ring, and analyses it again.
    fn check_one_wave(options: &ShtOptions, is_regular: bool) {
        let (even, odd) = (Complex::new(0.3, -0.4), Complex::new(0.1, 0.7));
        for level in SimdLevel::available() {
            let plan = TestPlan::new(options, level);
            let (plan, tables) = (plan.view(), plan.view().tables::<f64>());
            let len = plan.layout().grid_len;
            let stage = FourierStage::new(plan, StridedLayout::packed(len, 2), 2, Weights::Unit);
            assert_eq!(matches!(stage, FourierStage::Regular(_)), is_regular);
            let mut scratch = scratch(stage.scratch_size());
            let pairs = plan.layout().nlat / 2;
            let parts = [even.re, even.im, odd.re, odd.im];
            let mut spectra = TestSpectra::new(plan, 1);
            (0..4 * pairs).for_each(|i| *spectra.at(0, i / 4, 3, i % 4) = parts[i % 4]);
            let mut grids = vec![9.0; 2 * len];
            stage.synthesis(&tables, 1, spectra.spectra(), &mut grids, scratch.as_mut());
            assert!(grids[..len].iter().all(|&value| value == 9.0));

            stage.analysis(&tables, 1, &grids, spectra.spectra(), scratch.as_mut());
            for (number, pair) in tables.pairs[..pairs].iter().enumerate() {
                let points = pair.points() as f64;
                for (side, amplitude) in [even + odd, even - odd].into_iter().enumerate() {
                    let ring = &grids[len + pair.start(side).unwrap()..][..pair.points()];
                    for (j, value) in ring.iter().enumerate() {
                        let wave = Complex::cis(3.0 * (options.phi0 + TAU * j as f64 / points));
                        assert!((value - 2.0 * (amplitude * wave).re).abs() < 1e-14);
                    }
                }
                for (part, given) in parts.into_iter().enumerate() {
                    assert!((*spectra.at(0, number, 3, part) - 2.0 * points * given).abs() < 1e-12);
                    assert!(spectra.at(0, number, 2, part).abs() < 1e-12);
                }
            }
        }
    }

    #[test]
    fn a_regular_grid_holds_one_wave() {
        check_one_wave(&ShtOptions { phi0: 0.4, nlon: Some(41), ..ShtOptions::new(19) }, true);
    }

    #[test]
    fn rings_of_different_lengths_hold_one_wave() {
        let options = ShtOptions { phi0: 0.4, grid: Grid::Octahedral, ..ShtOptions::new(9) };
        check_one_wave(&options, false);
    }
}
