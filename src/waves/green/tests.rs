//! The butterfly by itself, against the direct sum of the same kernel.

use core::f64::consts::PI;
use std::vec::Vec;

use super::kernel::HuygensKernel;
use super::layers::Direction;
use super::primary::PrimaryWave;
use super::sum::HuygensSum;
use super::tables::TableKey;
use super::tabulated::TabulatedMedium;
use super::*;
use crate::structure::butterfly::surface::Surface;
use crate::structure::grid::Axis;
use crate::waves::traveltime::{WaveKind, coordinates};

/// Luo, Qian and Burridge, table 1. The boxes are the same for every order.
#[test]
fn the_published_orders_meet_their_bounds() {
    let extents = [101, 91];
    let omega = 0.64 * PI;
    let speed = |at: usize| {
        let [x, z] = [at % 101, at / 101].map(|index| 0.01 * index as f64);
        1.0 + 0.2 * (3.0 * PI * (x + 0.05)).sin() * (0.5 * PI * z).sin()
    };
    let speed: Vec<_> = (0..101 * 91).map(speed).collect();
    let mut options = GreenOptions::new(&extents, Material::Acoustic { speed: &speed }, 0.01);
    (options.planes, options.gap, options.threads) = (Some(&[50.0][..]), Some(10.0), 2);
    let Green { tabulated, level, workers, .. } = &Green::new(&options).unwrap();
    let TabulatedMedium { medium, layers, tables, .. } = tabulated;

    let line = Axis { start: 0.0, step: 0.5, len: 201 };
    let lone = Axis::unused();
    let primary = PrimaryWave::new(
        medium,
        WaveKind::Sound,
        [50.0, 0.0, 20.0],
        medium.mesh.bounds(0.0),
        1.0,
        *level,
    )
    .unwrap();
    let plane = coordinates([line, lone, Axis { start: 50.0, ..lone }]).unwrap();
    let strengths = &primary.field(&plane, 0.0, omega).unwrap();
    let key = TableKey { kind: WaveKind::Sound, plane: 0, panel: [0; 3] };
    let series = &tables[key.table(layers, Direction::Down)];
    let boxes = key.boxes(layers, Direction::Down).unwrap();
    let kernel = &HuygensKernel { series, boxes, omega, level: *level };
    let targets = [line, lone, Axis { start: 60.0, len: 61, ..line }];
    let sum = HuygensSum {
        surface: Surface {
            kernel,
            targets,
            sources: [line, lone],
            strengths,
            level: *level,
            workers,
        },
        wavenumber: omega / 0.8,
    };

    let exact = sum.surface.direct(201 * 61, |at| [at % 201, 0, at / 201]).unwrap();
    for (order, bound) in [(7, 2e-2), (9, 2e-3), (11, 2e-4)] {
        let found = sum.surface.apply(&sum.shape(4, 3, 25.0, order)).unwrap();
        let squares: f64 = found.iter().zip(&exact).map(|(a, b)| (a - b).norm_sqr()).sum();
        let error = (squares / exact.iter().map(C64::norm_sqr).sum::<f64>()).sqrt();
        std::println!("order {order}: {error:.1e}");
        assert!(error <= bound && error > 1e-2 * bound);
    }
}
