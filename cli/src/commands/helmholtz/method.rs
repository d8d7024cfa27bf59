//! The choice of method, and its settings.

use clap::{Args, ValueEnum};
use swallowtail::helmholtz::{
    HelmholtzMethod, HelmholtzOptions, HelmholtzStencil, SweepForm, Transmission,
};

use crate::commands::options::{finite, positive, within};
use crate::support::failure::{Result, refuse};

#[derive(Args)]
#[command(next_help_heading = "Method")]
pub struct MethodOptions {
    /// How the equation is solved
    #[arg(long, value_name = "M", default_value = "auto")]
    method: MethodChoice,
    /// The finite differences
    #[arg(long, default_value = "standard")]
    stencil: StencilChoice,
    /// How a sweep passes waves from slab to slab
    #[arg(long, default_value = "block-lu")]
    form: FormChoice,
    /// What stands for the rest of the grid at a slab's open side
    #[arg(long, default_value = "pml")]
    transmission: TransmissionChoice,
    /// The slabs, boxes or cells along each axis; 0 leaves an axis to the method
    #[arg(long, value_name = "N,N", value_delimiter = ',')]
    parts: Vec<usize>,
    /// The axis along which slabs or layers follow one another [default: the first of the longest]
    #[arg(long, value_name = "AXIS", value_parser = within(0..=2))]
    sweep_axis: Option<usize>,
    /// The points of the absorbing layer that are added on each side
    #[arg(long, value_name = "N", value_parser = within(2..=1024))]
    pml_points: Option<usize>,
    /// The layer's damping, in the speed's unit
    #[arg(long, value_name = "C", value_parser = positive)]
    pml_strength: Option<f64>,
    /// The points of the layers between subdomains
    #[arg(long, value_name = "N", value_parser = within(2..=1024))]
    inner_pml_points: Option<usize>,
    /// The imaginary part of the frequency for which slabs are built
    #[arg(long, value_name = "ALPHA", default_value_t = 0.0, value_parser = finite)]
    damping: f64,
    /// The error allowed in a sweep's fronts, or in the Green's matrices of polarized traces
    #[arg(long, value_name = "T", value_parser = finite)]
    compression: Option<f64>,
    /// The points by which the boxes of additive-ddm overlap
    #[arg(long, value_name = "N", default_value_t = 6, value_parser = within(3..=1024))]
    overlap: usize,
    /// Its steps in one preconditioning [default: the boxes along all axes together]
    #[arg(long, value_name = "N", value_parser = within(1..=1_000_000))]
    steps: Option<usize>,
    /// Run additive-ddm as a solver by itself, with each step an iteration
    #[arg(long)]
    without_gmres: bool,
    /// Iterate on polarized traces between the cells of a layer too, instead of factoring
    #[arg(long)]
    inner_traces: bool,
    /// The iterations after which GMRES restarts
    #[arg(long, value_name = "N", value_parser = within(1..=1024))]
    restart: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodChoice {
    /// Direct on small grids, and a sweep on large ones
    Auto,
    /// A sparse factorization of the whole grid
    Direct,
    /// Forward and back through slabs
    Sweep,
    /// Waves leave each slab in both directions, independently
    AdditiveSweep,
    /// Overlapping boxes pass sources to their neighbours
    AdditiveDdm,
    /// Up- and down-going waves between layers of cells
    PolarizedTraces,
    /// The integral equation of a 2D scatterer in a constant medium
    LippmannSchwinger,
}

#[derive(Clone, Copy, ValueEnum)]
enum StencilChoice {
    /// 5 points in 2D and 7 in 3D; it needs 20 or more points a wavelength
    Standard,
    /// 9 points in 2D and 27 in 3D; it needs 4 to 6 points a wavelength
    Compact,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormChoice {
    BlockLu,
    Schwarz,
    SourceTransfer,
    SingleLayer,
}

#[derive(Clone, Copy, ValueEnum)]
enum TransmissionChoice {
    Pml,
    Impedance,
    Exact,
}

impl MethodChoice {
    fn to_library(self) -> HelmholtzMethod {
        match self {
            Self::Auto => HelmholtzMethod::Auto,
            Self::Direct => HelmholtzMethod::Direct,
            Self::Sweep => HelmholtzMethod::Sweep,
            Self::AdditiveSweep => HelmholtzMethod::AdditiveSweep,
            Self::AdditiveDdm => HelmholtzMethod::AdditiveDdm,
            Self::PolarizedTraces => HelmholtzMethod::PolarizedTraces,
            Self::LippmannSchwinger => HelmholtzMethod::LippmannSchwinger,
        }
    }
}

/// The name of a `method`, as `--method` spells it.
pub fn name(method: HelmholtzMethod) -> String {
    let own = MethodChoice::value_variants().iter().find(|own| own.to_library() == method);
    own.and_then(MethodChoice::to_possible_value)
        .map(|value| value.get_name().into())
        .unwrap_or_default()
}

impl MethodOptions {
    /// Copies the flags into the library's `options`. The library's first axis is an array's last.
    pub fn apply(&self, options: &mut HelmholtzOptions) -> Result<()> {
        let axes = options.extents.len();
        if ![0, axes].contains(&self.parts.len()) {
            refuse!("--parts needs a number for each of the speed's {axes} axes");
        }
        if self.sweep_axis.is_some_and(|axis| axis >= axes) {
            refuse!("--sweep-axis counts from 0, and the speed has {axes} axes");
        }
        options.parts.iter_mut().zip(self.parts.iter().rev()).for_each(|(to, &from)| *to = from);
        options.sweep_axis = self.sweep_axis.map(|axis| axes - 1 - axis);
        options.method = self.method.to_library();
        options.stencil = match self.stencil {
            StencilChoice::Standard => HelmholtzStencil::Standard,
            StencilChoice::Compact => HelmholtzStencil::Compact,
        };
        options.form = match self.form {
            FormChoice::BlockLu => SweepForm::BlockLu,
            FormChoice::Schwarz => SweepForm::Schwarz,
            FormChoice::SourceTransfer => SweepForm::SourceTransfer,
            FormChoice::SingleLayer => SweepForm::SingleLayer,
        };
        options.transmission = match self.transmission {
            TransmissionChoice::Pml => Transmission::Pml,
            TransmissionChoice::Impedance => Transmission::Impedance,
            TransmissionChoice::Exact => Transmission::Exact,
        };
        (options.pml_points, options.pml_strength) = (self.pml_points, self.pml_strength);
        (options.inner_pml_points, options.damping) = (self.inner_pml_points, self.damping);
        (options.compression, options.overlap) = (self.compression, self.overlap);
        (options.steps, options.restart) = (self.steps, self.restart);
        options.without_gmres = self.without_gmres;
        options.inner_traces = self.inner_traces;
        Ok(())
    }
}
