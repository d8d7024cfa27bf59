//! No image, however damaged, does worse than be refused.

use std::f64::consts::PI;

use swallowtail::butterfly::{Butterfly, ButterflyOptions};
use swallowtail::legendre::{Legendre, LegendreOptions};
use swallowtail::sphere::{Sht, ShtOptions};
use swallowtail::tensor::TensorButterfly;
use swallowtail::{Complex, Error, Method, OpenOptions, Operator, PlanKind, Result, ScalarType};
use xxhash_rust::xxh64::xxh64;

use crate::allocation::{allocations, peak_without_leaks};
use crate::common::dirty_scratch;
use crate::plan_fixtures::FIXTURES;
use crate::tensor::{self, Case};

type C32 = Complex<f32>;

/// An image at an address that is a multiple of 8.
#[derive(Clone)]
pub struct Image(Vec<u64>);

impl Image {
    pub fn new(bytes: &[u8]) -> Self {
        Self(bytes.as_chunks().0.iter().copied().map(u64::from_le_bytes).collect())
    }

    pub fn bytes(&self) -> &[u8] {
        bytemuck::cast_slice(&self.0)
    }

    /// With the word at this byte replaced, and a checksum that fits.
    pub fn forged(mut self, at: usize, word: i32) -> Self {
        self.words()[at / 4] = word as u32;
        self.repair_checksum();
        self
    }

    fn words(&mut self) -> &mut [u32] {
        bytemuck::cast_slice_mut(&mut self.0)
    }

    fn repair_checksum(&mut self) {
        self.0[3] = xxh64(&self.bytes()[32..], 0);
    }
}

/// A small plan of each kind, fresh from the library.
pub fn small_images() -> [(PlanKind, Image); 4] {
    let fill = |rows: &[usize], cols: &[usize], block: &mut [C32]| {
        for (at, entry) in block.iter_mut().enumerate() {
            let product = rows[at % rows.len()] * cols[at / rows.len()];
            *entry = C32::cis((PI / 13.0 * product as f64) as f32);
        }
        Ok(())
    };
    let butterfly = Butterfly::from_entries(13, 9, &fill, &ButterflyOptions::default(), None);
    let (mut order, mut sphere) = (LegendreOptions::new(20, 3), ShtOptions::new(4));
    (order.method, sphere.method) = (Method::Butterfly, Method::Butterfly);
    let tensor = Case::green(&[7, 2], &[9], 2.0, 3.0).build::<f32>(&tensor::options(1e-2, Some(3)));
    [
        (PlanKind::Butterfly, Image::new(butterfly.unwrap().image())),
        (PlanKind::Legendre, Image::new(Legendre::new(&order).unwrap().image().unwrap())),
        (PlanKind::Sphere, Image::new(Sht::new(&sphere).unwrap().image().unwrap())),
        (PlanKind::Tensor, Image::new(tensor.unwrap().image())),
    ]
}

fn open(kind: PlanKind, image: &[u8]) -> Result<()> {
    let options = OpenOptions::default();
    match kind {
        PlanKind::Butterfly => Butterfly::<C32>::from_image(image).map(drop),
        PlanKind::Legendre => Legendre::from_image(image, &options).map(drop),
        PlanKind::Tensor => TensorButterfly::<f32>::from_image(image).map(drop),
        _ => Sht::from_image(image, &options).map(drop),
    }
}

#[test]
fn the_checksum_is_xxh64() {
    for (_, image) in small_images() {
        let mut repaired = image.clone();
        repaired.repair_checksum();
        assert_eq!(repaired.bytes(), image.bytes());
    }
}

#[test]
fn every_truncation_is_refused() {
    for (kind, image) in small_images() {
        assert_eq!(open(kind, image.bytes()), Ok(()));
        for len in 0..image.bytes().len() {
            assert_eq!(open(kind, &image.bytes()[..len]), Err(Error::PlanTruncated), "{len}");
        }
    }
}

#[test]
fn every_bit_flip_is_refused_without_allocating() {
    for (kind, mut image) in small_images() {
        for bit in 0..8 * image.bytes().len() {
            image.words()[bit / 32] ^= 1 << (bit % 32);
            let mut outcome = Ok(());
            assert_eq!(allocations(|| outcome = open(kind, image.bytes())), 0);
            match bit / 8 {
                0..8 => assert_eq!(outcome, Err(Error::NotAPlan)),
                8..24 => assert!(outcome.is_err(), "{bit}"),
                _ => assert_eq!(outcome, Err(Error::PlanDamaged("the checksum"))),
            }
            image.words()[bit / 32] ^= 1 << (bit % 32);
        }
    }
}

#[test]
fn a_newer_version_or_kind_is_named_as_such() {
    for (kind, image) in small_images() {
        for (word, value) in [(2, 3), (2, 5), (8, 1000)] {
            let mut newer = image.clone();
            newer.words()[word] = value;
            newer.repair_checksum();
            assert_eq!(open(kind, newer.bytes()), Err(Error::PlanTooNew));
        }
    }
}

#[test]
fn another_kind_or_type_is_refused() {
    let images = small_images();
    for (kind, image) in &images {
        assert_eq!(PlanKind::of(image.bytes()), Ok(*kind));
        for (other, _) in images.iter().filter(|(other, _)| other != kind) {
            assert_eq!(open(*other, image.bytes()), Err(Error::WrongPlan));
        }
    }
    let butterfly = images[0].1.bytes();
    assert_eq!(ScalarType::of_image(butterfly), Ok(ScalarType::C32));
    assert_eq!(Butterfly::<f64>::from_image(butterfly).err(), Some(Error::WrongPlan));
}

#[test]
fn an_image_needs_an_alignment_of_8_and_may_be_followed_by_anything() {
    for (kind, image) in small_images() {
        for offset in 0..64 {
            let mut room = vec![u64::MAX; image.0.len() + 8];
            let moved = &mut bytemuck::cast_slice_mut(&mut room)[offset..];
            moved[..image.bytes().len()].copy_from_slice(image.bytes());
            let expected = if offset % 8 == 0 { Ok(()) } else { Err(Error::Misaligned) };
            assert_eq!(open(kind, moved), expected);
        }
    }
}

/// A changed shape may describe a sound plan of any size. Past this many values it is not applied.
const LARGE: usize = 1 << 17;

/// Opens without a heap and applies both ways. False if the plan is sound but [`LARGE`].
fn exercise(kind: PlanKind, image: &[u8], fields: usize) -> Result<bool> {
    let options = OpenOptions::default();
    macro_rules! both_ways {
        ($plan:ident, $x:expr, $y:expr, $forward:ident, $backward:ident) => {{
            let ((x, x_len), (y, y_len)) = ($x, $y);
            if x_len.max(y_len) > LARGE {
                return Ok(false);
            }
            let (mut x, mut y) = (vec![x; fields * x_len], vec![y; fields * y_len]);
            let mut scratch = dirty_scratch($plan.scratch_bytes(fields).unwrap());
            $plan.$forward(fields, &x, &mut y, &mut scratch).unwrap();
            $plan.$backward(fields, &y, &mut x, &mut scratch).unwrap();
            $plan.summary();
            Ok(true)
        }};
    }
    macro_rules! open_in {
        ($kind:ident, $memory:ident) => {{
            let bytes = $kind::image_plan_bytes(image, &options)?;
            if bytes > 8 * LARGE {
                return Ok(false);
            }
            $memory = dirty_scratch(bytes);
            $kind::from_image_in(image, &options, &mut $memory)?
        }};
    }
    let mut memory;
    match kind {
        PlanKind::Butterfly => {
            let plan = Butterfly::<C32>::from_image(image)?;
            let (rows, cols) = plan.shape();
            both_ways!(plan, (C32::ONE, cols), (C32::ONE, rows), apply, apply_adjoint)
        }
        PlanKind::Tensor => {
            let plan = TensorButterfly::<f32>::from_image(image)?;
            let (rows, cols) = plan.shape();
            both_ways!(plan, (C32::ONE, cols), (C32::ONE, rows), apply, apply_adjoint)
        }
        PlanKind::Legendre => {
            let plan = open_in!(Legendre, memory);
            let (coeffs, nodes) = (plan.coefficient_count(), plan.node_count());
            both_ways!(plan, (1.0_f64, coeffs), (1.0_f64, nodes), synthesis, analysis)
        }
        _ => {
            let plan = open_in!(Sht, memory);
            let (coeffs, grid) = (plan.coefficient_count(), plan.grid_len());
            let (x, y) = ((Complex::<f64>::ONE, coeffs), (1.0_f64, grid));
            // A changed code may name a grid on which analysis must iterate.
            match plan.is_exact() {
                true => both_ways!(plan, x, y, synthesis, analysis),
                false => both_ways!(plan, x, y, synthesis, adjoint_synthesis),
            }
        }
    }
}

fn mutate_and_exercise(trials: usize) {
    let fixtures = FIXTURES.map(|(kind, bytes)| (kind, Image::new(bytes)));
    for (kind, mut sound) in small_images().into_iter().chain(fixtures) {
        // Headers, records and indices are small integers, and entries are not.
        let words = sound.words().to_vec();
        let places: Vec<_> = (8..words.len()).filter(|&at| words[at] < 1 << 16).collect();
        let mut rng = fastrand::Rng::with_seed(1);
        let (mut refused, mut applied) = (0, 0);
        for trial in 0..trials {
            let mut image = sound.clone();
            for _ in 0..rng.usize(1..=2) {
                let reach =
                    if rng.bool() { places.len() } else { rng.usize(1..=places.len().min(200)) };
                let word = &mut image.words()[places[rng.usize(..reach)]];
                *word = match rng.u8(..6) {
                    0 => word.wrapping_add(1),
                    1 => word.wrapping_sub(1),
                    2 => *word ^ (1 << rng.u32(..32)),
                    3 => words[places[rng.usize(..places.len())]],
                    4 => u32::MAX - rng.u32(..4),
                    _ => rng.u32(..4),
                };
            }
            image.repair_checksum();
            let peak = peak_without_leaks(|| match exercise(kind, image.bytes(), 1 + trial % 3) {
                Ok(done) => applied += usize::from(done),
                Err(_) => refused += 1,
            });
            assert!(peak < 256 << 20, "{kind:?}, trial {trial}: {peak} bytes");
        }
        assert!(refused.min(applied) > trials / 50, "{kind:?}: {refused} and {applied}");
    }
}

#[test]
fn mutations_with_a_repaired_checksum_are_refused_or_harmless() {
    mutate_and_exercise(2000);
}

#[test]
#[ignore = "long"]
fn many_more_mutations_are_refused_or_harmless() {
    mutate_and_exercise(100_000);
}

#[test]
fn images_are_opened_without_allocating() {
    let ([butterfly, order, sphere, tensor], options) = (small_images(), OpenOptions::default());
    let mut memory = dirty_scratch(1 << 16);
    let count = allocations(|| {
        Butterfly::<C32>::from_image(butterfly.1.bytes()).unwrap();
        TensorButterfly::<f32>::from_image(tensor.1.bytes()).unwrap();
        Legendre::from_image_in(order.1.bytes(), &options, &mut memory).unwrap();
        Sht::from_image_in(sphere.1.bytes(), &options, &mut memory).unwrap();
    });
    assert_eq!(count, 0);
}
