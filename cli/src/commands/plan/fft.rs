//! An FFT plan for signals of any type.

use swallowtail::fft::{Direction, Fft, FftOptions, RealFft};
use swallowtail::{Complex, OpenOptions, PlanFile, Real, ScalarType};

use crate::commands::sht::transform::relative_error;
use crate::support::failure::Result;
use crate::support::memory;

/// Each has an image.
pub enum FftPlan {
    F32(RealFft<'static, f32>),
    F64(RealFft<'static, f64>),
    C32(Fft<'static, f32>),
    C64(Fft<'static, f64>),
}

/// Evaluates `$body` with `$plan` as the library's plan within `$any`, whatever its type.
macro_rules! with_fft {
    ($any:expr, $plan:ident => $body:expr) => {
        match $any {
            FftPlan::F32($plan) => $body,
            FftPlan::F64($plan) => $body,
            FftPlan::C32($plan) => $body,
            FftPlan::C64($plan) => $body,
        }
    };
}
pub(super) use with_fft;

impl FftPlan {
    pub fn build(len: usize, signal: ScalarType) -> Result<Self> {
        let options = &FftOptions::new(len);
        Ok(match signal {
            ScalarType::F32 => Self::F32(RealFft::new(options)?.for_microcontroller()?),
            ScalarType::F64 => Self::F64(RealFft::new(options)?.for_microcontroller()?),
            ScalarType::C32 => Self::C32(Fft::new(options)?.for_microcontroller()?),
            _ => Self::C64(Fft::new(options)?.for_microcontroller()?),
        })
    }

    pub fn read(file: PlanFile, options: &OpenOptions) -> Result<Self> {
        Ok(match file.scalar_type()? {
            ScalarType::F32 => Self::F32(file.into_real_fft(options)?),
            ScalarType::F64 => Self::F64(file.into_real_fft(options)?),
            ScalarType::C32 => Self::C32(file.into_fft(options)?),
            _ => Self::C64(file.into_fft(options)?),
        })
    }

    pub fn is_real(&self) -> bool {
        matches!(self, Self::F32(_) | Self::F64(_))
    }

    pub fn is_single(&self) -> bool {
        matches!(self, Self::F32(_) | Self::C32(_))
    }

    /// The elements of one signal.
    pub fn points(&self) -> usize {
        with_fft!(self, plan => plan.points())
    }

    /// The elements of one spectrum.
    pub fn bins(&self) -> usize {
        if self.is_real() { self.points() / 2 + 1 } else { self.points() }
    }

    /// For a random signal, the error of its spectrum against a new plan's in double precision,
    /// and the error of the round trip.
    pub fn errors(&self) -> Result<[f64; 2]> {
        let mut signal: Vec<Complex<f64>> = memory::zeros(self.points())?;
        let mut rng = fastrand::Rng::with_seed(0);
        // These are exact in either precision.
        let mut part = |is_zero: bool| if is_zero { 0.0 } else { f64::from(rng.f32() - 0.5) };
        signal.fill_with(|| Complex::new(part(false), part(self.is_real())));
        let [spectrum, back] = match self {
            Self::F32(plan) => real_round_trip(plan, &signal),
            Self::F64(plan) => real_round_trip(plan, &signal),
            Self::C32(plan) => round_trip(plan, &signal),
            Self::C64(plan) => round_trip(plan, &signal),
        }?;
        let [expected, _] = round_trip(&Fft::<f64>::new(&FftOptions::new(signal.len()))?, &signal)?;
        let error = |expected: &[Complex<f64>], found: &[Complex<f64>], scale: f64| {
            let pairs = expected.iter().zip(found);
            relative_error(pairs.flat_map(|(a, b)| [(a.re, b.re / scale), (a.im, b.im / scale)]))
        };
        Ok([error(&expected, &spectrum, 1.0), error(&signal, &back, signal.len() as f64)])
    }
}

/// A spectrum, and its backward transform.
type RoundTrip = Result<[Vec<Complex<f64>>; 2]>;

fn round_trip<T: Real + Into<f64>>(plan: &Fft<T>, signal: &[Complex<f64>]) -> RoundTrip {
    let mut data = mapped(signal, |z| Complex::new(narrow(z.re), narrow(z.im)))?;
    let mut scratch = memory::zeros(plan.scratch_bytes(1)?)?;
    plan.transform(Direction::Forward, 1, &mut data, &mut scratch)?;
    let spectrum = mapped(&data, widen)?;
    plan.transform(Direction::Backward, 1, &mut data, &mut scratch)?;
    Ok([spectrum, mapped(&data, widen)?])
}

fn real_round_trip<T: Real + Into<f64>>(plan: &RealFft<T>, signal: &[Complex<f64>]) -> RoundTrip {
    let mut data = mapped(signal, |z| narrow(z.re))?;
    let mut spectrum = memory::zeros(data.len() / 2 + 1)?;
    let mut scratch = memory::zeros(plan.scratch_bytes(1)?)?;
    plan.forward(1, &data, &mut spectrum, &mut scratch)?;
    plan.backward(1, &spectrum, &mut data, &mut scratch)?;
    Ok([mapped(&spectrum, widen)?, mapped(&data, |x| Complex::new(x.into(), 0.0))?])
}

fn narrow<T: Real>(x: f64) -> T {
    T::from(x).unwrap_or_default()
}

fn widen<T: Into<f64>>(z: Complex<T>) -> Complex<f64> {
    Complex::new(z.re.into(), z.im.into())
}

fn mapped<X: Copy, Y: bytemuck::Pod + Default>(from: &[X], map: impl Fn(X) -> Y) -> Result<Vec<Y>> {
    let mut to = memory::zeros(from.len())?;
    to.iter_mut().zip(from).for_each(|(y, &x)| *y = map(x));
    Ok(to)
}
