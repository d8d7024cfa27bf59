//! The choice between the two forms of the Fourier stage.

use core::fmt;

use super::super::super::geometry::RingFactors;
use super::super::super::layout::{Arrays, Spectra, StridedLayout};
use super::super::super::resources::PlanView;
use super::super::super::tables::Tables;
use super::general::GeneralFourier;
use super::regular::RegularFourier;
use crate::Real;
use crate::support::size::Size;

#[derive(Clone, Copy)]
pub(crate) enum FourierStage<'a> {
    Regular(RegularFourier<'a>),
    General(GeneralFourier<'a>),
}

impl<'a> FourierStage<'a> {
    /// The fastest form for a call with so many real `fields`, whose `grids` lie so.
    pub fn new(
        plan: PlanView<'a>,
        grids: StridedLayout,
        fields: usize,
        factors: RingFactors,
    ) -> Self {
        let has_lines = grids.block.is_none() && (grids.element == 1 || grids.row == Some(1));
        match plan.layout().is_regular && has_lines {
            true => Self::Regular(RegularFourier { plan, factors, grids, fields }),
            false => Self::General(GeneralFourier { plan, factors, grids }),
        }
    }

    /// One thread's scratch, in either precision.
    pub fn scratch_size(&self) -> Size {
        match self {
            Self::Regular(stage) => stage.scratch_size(),
            Self::General(stage) => stage.scratch_size(),
        }
    }

    /// From the `spectra` to grids that are written, or by the adjoint to them from grids that are read.
    /// They hold the real fields from number `first` on, among the `grids` of the whole call.
    pub fn run<T: Real>(
        &self,
        tables: &Tables<T>,
        first: usize,
        spectra: Spectra<T>,
        grids: Arrays<T>,
        scratch: &mut [u8],
    ) {
        match (self, grids) {
            (Self::General(stage), _) => stage.run(tables, first, spectra, grids, scratch),
            (Self::Regular(stage), Arrays::Written(grids)) => {
                stage.synthesis(tables, first, spectra, grids, scratch);
            }
            (Self::Regular(stage), Arrays::Read(grids)) => {
                stage.analysis(tables, first, grids, spectra, scratch);
            }
        }
    }
}

impl fmt::Display for FourierStage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Regular(stage) => write!(f, "Fourier (regular, {:?})", stage.factors.weights),
            Self::General(stage) => write!(f, "Fourier (general, {:?})", stage.factors.weights),
        }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use core::f64::consts::TAU;
    use std::vec;

    use super::super::super::testing::{TestPlan, TestSpectra, scratch};
    use super::*;
    use crate::transforms::sphere::geometry::Weights;
    use crate::transforms::sphere::layout::shared_output;
    use crate::transforms::sphere::options::{Grid, ShtOptions};
    use crate::{Complex, SimdLevel};

    /// Synthesises order 3 alone, compares with its closed form on every ring, and analyses it again.
    fn check_one_wave(options: &ShtOptions, is_regular: bool) {
        let (even, odd) = (Complex::new(0.3, -0.4), Complex::new(0.1, 0.7));
        for level in SimdLevel::available() {
            let plan = TestPlan::new(options, level);
            let (plan, tables) = (plan.view(), plan.view().tables::<f64>());
            let len = plan.layout().grid_len;
            let stage =
                FourierStage::new(plan, StridedLayout::packed(len, 2), 2, Weights::Unit.into());
            assert_eq!(matches!(stage, FourierStage::Regular(_)), is_regular);
            let mut scratch = scratch(stage.scratch_size());
            let pairs = plan.layout().nlat / 2;
            let parts = [even.re, even.im, odd.re, odd.im];
            let mut spectra = TestSpectra::new(plan, 1);
            (0..4 * pairs).for_each(|i| *spectra.at(0, i / 4, 3, i % 4) = parts[i % 4]);
            let mut grids = vec![9.0; 2 * len];
            let output = Arrays::Written(shared_output(&mut grids));
            stage.run(&tables, 1, spectra.spectra(), output, scratch.as_mut());
            assert!(grids[..len].iter().all(|&value| value == 9.0));

            stage.run(&tables, 1, spectra.spectra(), Arrays::Read([&grids; 2]), scratch.as_mut());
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
