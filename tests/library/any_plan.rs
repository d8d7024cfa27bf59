//! Opens bytes as whatever plan they claim to be, and uses it. The fuzzer shares this file.

use swallowtail::fft::{Direction, Fft, RealFft};
use swallowtail::green::FieldOptions;
use swallowtail::wave::Frames;
use swallowtail::{
    Complex, OpenOptions, Operator, PlanFile, PlanKind, Real, Result, Scalar, ScalarType,
};

/// A valid plan may be far larger than its image. Such a one is only opened.
const MOST_VALUES: usize = 1 << 16;
const MOST_SCRATCH: usize = 1 << 26;

/// The length and the checksum are mended first, so that validation is reached.
pub fn open_and_use(bytes: &[u8]) -> Result<()> {
    let mut bytes = bytes[..bytes.len() / 32 * 32].to_vec();
    if let Some((envelope, body)) = bytes.split_first_chunk_mut::<32>() {
        envelope[16..24].copy_from_slice(&(32 + body.len() as u64).to_le_bytes());
        envelope[24..].copy_from_slice(&xxhash_rust::xxh64::xxh64(body, 0).to_le_bytes());
    }
    let saved = tempfile::NamedTempFile::new()?;
    std::fs::write(&saved, bytes)?;
    let (file, options) = (PlanFile::open(&saved)?, &OpenOptions::default());
    match (file.kind(), file.scalar_type()) {
        (PlanKind::Butterfly, Ok(ScalarType::F32)) => multiply(&file.into_butterfly::<f32>()?),
        (PlanKind::Butterfly, Ok(ScalarType::F64)) => multiply(&file.into_butterfly::<f64>()?),
        (PlanKind::Butterfly, Ok(ScalarType::C32)) => {
            multiply(&file.into_butterfly::<Complex<f32>>()?)
        }
        (PlanKind::Butterfly, _) => multiply(&file.into_butterfly::<Complex<f64>>()?),
        (PlanKind::Tensor, Ok(ScalarType::C32)) => multiply(&file.into_tensor::<f32>()?),
        (PlanKind::Tensor, _) => multiply(&file.into_tensor::<f64>()?),
        (PlanKind::Fft, Ok(ScalarType::F32)) => real_fft(&file.into_real_fft::<f32>(options)?),
        (PlanKind::Fft, Ok(ScalarType::F64)) => real_fft(&file.into_real_fft::<f64>(options)?),
        (PlanKind::Fft, Ok(ScalarType::C32)) => fft(&file.into_fft::<f32>(options)?),
        (PlanKind::Fft, _) => fft(&file.into_fft::<f64>(options)?),
        (PlanKind::Legendre, _) => {
            let plan = file.into_legendre(options)?;
            with_buffers(
                [plan.coefficient_count(), plan.node_count(), plan.scratch_bytes(1)?],
                |x: &mut [f64], y, scratch| {
                    plan.synthesis(1, x, y, scratch).and_then(|()| plan.analysis(1, y, x, scratch))
                },
            )
        }
        (PlanKind::Sphere, _) => {
            let plan = file.into_sht(options)?;
            with_buffers(
                [plan.coefficient_count(), plan.grid_len(), plan.scratch_bytes(1)?],
                |x, y: &mut [f64], scratch| {
                    plan.synthesis(1, x, y, scratch).and_then(|()| plan.analysis(1, y, x, scratch))
                },
            )
        }
        (PlanKind::Wave, _) => {
            let plan = file.into_wave(options)?;
            let points = plan.summary().n.pow(2);
            with_buffers([points, points, plan.scratch_bytes()?], |x: &mut [f64], y, scratch| {
                plan.advance(Frames::new(1, 1), x, &[], y, &mut [], scratch)
            })
        }
        _ => {
            let plan = file.into_green(options)?;
            let source = &[1.0; 3][..plan.summary().dim];
            with_buffers([0, plan.field_len(1)?, 0], |_: &mut [f64], y, _| {
                plan.fields(&FieldOptions::default(), source, &[10.0], y).map(drop)
            })
        }
    }
}

fn multiply<T: Scalar>(plan: &impl Operator<T>) -> Result<()> {
    let (rows, cols) = plan.shape();
    with_buffers([cols, rows, plan.scratch_bytes(1)?], |x, y, scratch| {
        plan.apply(1, x, y, scratch).and_then(|()| plan.apply_adjoint(1, y, x, scratch))
    })
}

fn fft<T: Real>(plan: &Fft<T>) -> Result<()> {
    with_buffers([plan.points(), 0, plan.scratch_bytes(1)?], |x, _: &mut [T], scratch| {
        plan.transform(Direction::Forward, 1, x, scratch)
    })
}

fn real_fft<T: Real>(plan: &RealFft<T>) -> Result<()> {
    let len = plan.points();
    with_buffers([len, len / 2 + 1, plan.scratch_bytes(1)?], |x, y, scratch| {
        plan.forward(1, x, y, scratch).and_then(|()| plan.backward(1, y, x, scratch))
    })
}

fn with_buffers<X: Scalar, Y: Scalar>(
    [x, y, scratch]: [usize; 3],
    work: impl FnOnce(&mut [X], &mut [Y], &mut [u8]) -> Result<()>,
) -> Result<()> {
    if x.max(y) > MOST_VALUES || scratch > MOST_SCRATCH {
        return Ok(());
    }
    work(&mut vec![X::one(); x], &mut vec![Y::one(); y], &mut vec![0xff; scratch])
}
