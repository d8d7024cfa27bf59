//! A smooth medium: its checks, the scale on which it varies, and its values anywhere.

use std::vec::Vec;

use super::attenuation::{Attenuation, range, require_quality};
use super::mesh::{Coordinates, Mesh};
use super::stencils::AxisStencils;
use crate::support::checks::require_values_from;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::{Error, Result};

/// The change of a logarithm that defines the [`SmoothMedium::scale`].
const SCALE_CONTRAST: f64 = 0.2;

/// The sixth difference of a logarithm that is always accepted. A jump makes one of ten times its
/// size, so this lets pass a jump of 0.2%.
const ALLOWED_SIXTH_DIFFERENCE: f64 = 0.02;
/// A larger sixth difference is accepted up to this multiple of the fourth. Empirical.
const SIXTH_OVER_FOURTH: f64 = 1.5;
/// The largest logarithm of a property, in size. A saved plan holds no larger one.
pub(crate) const MOST_LOG: f64 = 100.0;

/// A kind of wave. An elastic one's discriminant is the index of its modulus in
/// [`SmoothMedium::logs`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum WaveKind {
    Sound,
    Shear,
    Pressure,
}

/// An acoustic or elastic medium that is smooth enough for rays.
pub(crate) struct SmoothMedium {
    pub mesh: Mesh,
    /// Fields on the mesh: the logarithm of the speed; or those of ρ, μ and λ + 2μ. Logarithms
    /// interpolate to positive values.
    pub logs: Vec<Vec<f64>>,
    /// The length in steps over which the speed changes by a fifth, judged from four derivatives.
    /// It is infinite in a constant medium.
    pub scale: f64,
    /// The loss of sound, if the tables of Green's functions carry one.
    pub loss: Option<SmoothLoss>,
}

impl SmoothMedium {
    /// Refuses a `speed` of the wrong length, or that is not positive or of extreme size, and gives
    /// its mesh. It need not be smooth.
    pub fn check_speed(extents: &[usize], speed: &[f64]) -> Result<Mesh> {
        let mesh = Mesh::new(extents)?;
        require_positive(mesh, "speed", speed)?;
        require_moderate("speed", speed.iter().copied()).map(|()| mesh)
    }

    pub fn acoustic(extents: &[usize], speed: &[f64]) -> Result<Self> {
        let mesh = Self::check_speed(extents, speed)?;
        Self::new(mesh, heap::single(mesh.field(|at| speed[at].ln())?)?)
    }

    pub fn elastic(extents: &[usize], [density, lambda, mu]: [&[f64]; 3]) -> Result<Self> {
        require!(extents.len() == 3, "an elastic medium must have 3 axes", extents)?;
        let mesh = Mesh::new(extents)?;
        for (quantity, values) in [("density", density), ("lambda", lambda), ("mu", mu)] {
            require_positive(mesh, quantity, values)?;
        }
        let values = |at: usize| [density[at], mu[at], lambda[at] + 2.0 * mu[at]];
        for (which, quantity) in ["density", "mu", "(lambda + 2 mu)"].into_iter().enumerate() {
            require_moderate(quantity, (0..mesh.len()).map(|at| values(at)[which]))?;
        }
        let logs: [_; 3] = heap::try_array(|which| mesh.field(|at| values(at)[which].ln()))?;
        Self::new(mesh, heap::collect(logs.into_iter())?)
    }

    /// Refuses `logs` that are not smooth, and measures their scale.
    fn new(mesh: Mesh, logs: Vec<Vec<f64>>) -> Result<Self> {
        // A speed is the square root of a ratio of the elastic properties.
        let (names, power): (&[_], _) =
            if logs.len() == 1 { (&["speed"], 1.0) } else { (&["density", "mu", "lambda"], 0.5) };
        let mut scale = f64::INFINITY;
        for (log, &quantity) in logs.iter().zip(names) {
            scale = scale.min(smooth_scale(mesh, log, power, [quantity, "logarithm"])?);
        }
        Ok(Self { mesh, logs, scale, loss: None })
    }

    /// Gives sound the loss 1/(2Q), unless its `quality` is empty. That must be at `least` so large.
    pub fn with_quality(self, quality: &[f64], least: f64) -> Result<Self> {
        if quality.is_empty() {
            return Ok(self);
        }
        let rule = "only sound takes a quality factor";
        require!(self.logs.len() == 1, rule; "the material is elastic")?;
        require_quality(self.mesh, quality, least)?;
        let losses = Attenuation::Viscoacoustic.losses(self.mesh, quality)?;
        Ok(Self { loss: Some(SmoothLoss::new(self.mesh, losses)?), ..self })
    }

    /// The [`SmoothLoss::scale`], or infinity if nothing attenuates.
    pub fn loss_scale(&self) -> f64 {
        self.loss.as_ref().map_or(f64::INFINITY, |loss| loss.scale)
    }

    /// All that it stores: the `logs`, and then any loss.
    pub fn fields(&self) -> impl Iterator<Item = &Vec<f64>> {
        self.logs.iter().chain(self.loss.iter().map(|loss| &loss.values))
    }

    /// The kinds of wave that it carries, slowest first.
    pub fn wave_kinds(&self) -> &'static [WaveKind] {
        if self.logs.len() == 1 {
            &[WaveKind::Sound]
        } else {
            &[WaveKind::Shear, WaveKind::Pressure]
        }
    }

    /// The greatest slowness on the grid.
    pub fn slowest(&self, kind: WaveKind) -> f64 {
        let logs = (0..self.mesh.len()).map(|at| log_slowness(kind, |which| self.logs[which][at]));
        logs.fold(f64::MIN, f64::max).exp()
    }

    /// The logarithm of a wave's slowness at each point of any `grid`.
    pub fn log_slowness(&self, kind: WaveKind, grid: &Coordinates) -> Result<Vec<f64>> {
        let first = self.log(0, grid)?;
        let modulus =
            if kind == WaveKind::Sound { Vec::new() } else { self.log(kind as usize, grid)? };
        let value = |at: usize| log_slowness(kind, |which| [&first, &modulus][which.min(1)][at]);
        heap::collect((0..first.len()).map(value))
    }

    /// The modulus of a wave at each point of any `grid`: μ, λ + 2μ, or 1 for sound.
    pub fn modulus(&self, kind: WaveKind, grid: &Coordinates) -> Result<Vec<f64>> {
        match kind {
            WaveKind::Sound => heap::filled(1.0, grid.iter().map(Vec::len).product()),
            _ => heap::collect(self.log(kind as usize, grid)?.into_iter().map(f64::exp)),
        }
    }

    /// Interpolates one of the `logs` to any `grid`, with a smooth continuation past the edges.
    fn log(&self, which: usize, grid: &Coordinates) -> Result<Vec<f64>> {
        continued(self.mesh, &self.logs[which], self.scale, grid)
    }
}

/// The loss ε of a medium that attenuates, where that is smooth enough for the sweeps.
pub(crate) struct SmoothLoss {
    mesh: Mesh,
    /// A field on the mesh. It may vanish, and so has no logarithm.
    pub values: Vec<f64>,
    /// The least and the greatest of them.
    pub range: [f64; 2],
    /// The length in steps over which the loss changes by a fifth of its greatest value.
    pub scale: f64,
}

impl SmoothLoss {
    /// Refuses `values` that are not smooth, and measures their scale.
    pub fn new(mesh: Mesh, values: Vec<f64>) -> Result<Self> {
        let range = range(&values);
        let shares = mesh.field(|at| values[at] / range[1].max(f64::MIN_POSITIVE))?;
        let scale = smooth_scale(mesh, &shares, 1.0, ["quality", "scaled reciprocal"])?;
        Ok(Self { mesh, values, range, scale })
    }

    /// The loss at each point of any `grid`.
    pub fn on(&self, grid: &Coordinates) -> Result<Vec<f64>> {
        continued(self.mesh, &self.values, self.scale, grid)
    }
}

/// Interpolates a field to any `grid`, and continues it past the edges over about its `scale`.
fn continued(mesh: Mesh, values: &[f64], scale: f64, grid: &Coordinates) -> Result<Vec<f64>> {
    let stencils = heap::try_array(|axis| {
        AxisStencils::interpolation(mesh.0[axis], grid[axis].iter().copied(), scale)
    })?;
    mesh.resample(values, &stencils)
}

/// The length over which a field, times `power`, changes by [`SCALE_CONTRAST`]. One that is not
/// smooth is refused, as that `form` of a `quantity`.
fn smooth_scale(
    mesh: Mesh,
    values: &[f64],
    power: f64,
    [quantity, form]: [&'static str; 2],
) -> Result<f64> {
    let mut scale = f64::INFINITY;
    for &axis in mesh.axes() {
        let (largest, index) = differences(mesh, values, axis);
        // Differences shrink with their order once a wave spans six points.
        let sixth = largest[5];
        let allowed = ALLOWED_SIXTH_DIFFERENCE.max(SIXTH_OVER_FOURTH * largest[3]);
        if sixth > allowed {
            return Err(explain!(
                Error::Discontinuous { quantity, index },
                "the sixth difference of its {form} is {sixth:.3}, and may be \
                 {allowed:.3}; only traveltimes alone take any medium"
            ));
        }
        for (order, largest) in (1..=4).zip(largest) {
            scale = scale.min((SCALE_CONTRAST / (power * largest)).powf(1.0 / f64::from(order)));
        }
    }
    Ok(scale)
}

/// The logarithm of a wave's slowness, from each `log` of the medium at one point.
fn log_slowness(kind: WaveKind, log: impl Fn(usize) -> f64) -> f64 {
    if kind == WaveKind::Sound { -log(0) } else { 0.5 * (log(0) - log(kind as usize)) }
}

fn require_positive(mesh: Mesh, quantity: &'static str, values: &[f64]) -> Result<()> {
    require!(
        values.len() == mesh.len(),
        "the medium needs one value for each point of the grid";
        "{quantity} has {} values, and the grid {} points", values.len(), mesh.len()
    )?;
    // A subnormal value is left to the check of magnitudes, which gives the range.
    require_values_from(0.0_f64.next_up(), quantity, values)
}

fn require_moderate(quantity: &str, values: impl Iterator<Item = f64>) -> Result<()> {
    let range = (-MOST_LOG).exp()..MOST_LOG.exp();
    values.enumerate().try_for_each(|(index, value)| {
        let rule = "the medium must lie between 1e-43 and 1e43";
        require!(range.contains(&value), rule; "{quantity}[{index}] is {value:?}")
    })
}

/// The largest differences of orders 1 to 6 of a field along an `axis`, and the node in the middle
/// of the largest of order 6.
fn differences(mesh: Mesh, values: &[f64], axis: usize) -> ([f64; 6], usize) {
    let mut largest = [0.0_f64; 6];
    let mut place = 0;
    let stride = mesh.stride(axis);
    for (first, _) in mesh.nodes().enumerate().filter(|(_, node)| node[axis] + 6 < mesh.0[axis]) {
        let mut run: [f64; 7] = core::array::from_fn(|j| values[first + j * stride]);
        let before = largest[5];
        for (order, largest) in largest.iter_mut().enumerate() {
            for j in 0..6 - order {
                run[j] = run[j + 1] - run[j];
                *largest = largest.max(run[j].abs());
            }
        }
        if largest[5] > before {
            place = first + 3 * stride;
        }
    }
    (largest, place)
}
