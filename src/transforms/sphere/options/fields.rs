//! What the caller says of the fields in a call.

/// What one field is. Its *components* lie one after the other, unless strides say otherwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FieldKind {
    /// A real scalar.
    #[default]
    Scalar,
    /// A complex scalar, whose a_lm lies at l (l + 1) + m for all orders from −l to l.
    ComplexScalar,
    /// From the coefficients of a real scalar to its gradient's components: southward, then eastward.
    Gradient,
    /// From vorticity and divergence to the eastward wind u and the northward wind v.
    Winds,
    /// From the spheroidal S and the toroidal T to the southward and the eastward component of
    /// ∇S − r̂ × ∇T.
    Potentials,
    /// From E and B to the real maps Q and U, where Q + iU = −Σ (E_lm + i B_lm) ₛY_lm. Spin 0 is
    /// [`Self::Scalar`].
    Spin(usize),
    /// From the radial Q, the spheroidal S and the toroidal T to the outward, the southward and the
    /// eastward component of Q r̂ + ∇S − r̂ × ∇T.
    Vector,
    /// From the coefficients of a real scalar to its values, and then the two components of its
    /// [gradient](Self::Gradient). It has only a synthesis.
    ValueAndGradient,
}

/// Which stages of the transforms a call runs.
///
/// Between the two lie *Fourier coefficients*: for each component of a grid, the complex F_m(θ) in
/// F_0 + 2 Re Σ F_m e^{imφ}. Their elements are rings, in the grid's order, and their rows are orders.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// The whole transform.
    #[default]
    Both,
    /// The Legendre stage alone. Fourier coefficients take the place of the grid.
    Legendre,
    /// The same for this one order m. Both buffers hold only that order, with degrees from m on.
    LegendreOrder(usize),
    /// The Fourier stage alone. Fourier coefficients take the place of the coefficients.
    Fourier,
}

/// The normalisation of the harmonics, by the size of each on the unit sphere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Normalisation {
    /// Its square integrates to 1.
    #[default]
    Orthonormal,
    /// Its square has mean 1, as in geodesy.
    FourPi,
    /// Its square has mean 1 / (2l + 1), as in geomagnetism.
    Schmidt,
}

/// The distances between neighbours in a buffer, counted in reals.
///
/// Each that is unset is the least that fits, in the order listed. No two values may share a place,
/// and each axis must fit whole between the neighbours of any longer stride.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Strides {
    /// From a real part to its imaginary part, or from C to S; by default 1.
    pub part: Option<usize>,
    /// From one coefficient or point to the next.
    pub element: Option<usize>,
    /// From one order to the next at the same degree, or from one ring to the next if all are
    /// equally long. If it is unset, coefficients and rings are packed.
    pub row: Option<usize>,
    /// From one of a field's components to the next.
    pub component: Option<usize>,
    /// From one field to the next.
    pub field: Option<usize>,
    /// Whether each component has an array of its own, with these strides. Such fields go through the
    /// `split` transforms, such as [`split_synthesis`](crate::sphere::FieldTransforms::split_synthesis).
    pub is_split: bool,
}

/// The description of the fields in a call. Start from [`Fields::new`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fields {
    /// What each field is.
    pub kind: FieldKind,
    /// The number of fields in the call.
    pub count: usize,
    /// The size of the harmonics; by default orthonormal.
    pub normalisation: Normalisation,
    /// Whether the harmonics have the factor (−1)^m, as they do by default.
    pub condon_shortley: bool,
    /// Whether each pair is the C and the S of real harmonics, in cos mφ and sin mφ, rather than the
    /// complex a_lm that it is by default.
    pub real_coefficients: bool,
    /// The radius of the sphere, for gradients, winds and potentials; by default 1.
    pub radius: f64,
    /// Where the coefficients lie in their buffer; by default packed.
    pub coefficient_strides: Strides,
    /// Where the grid values lie in their buffer; by default packed.
    pub grid_strides: Strides,
    /// The highest degree that the call uses; by default the plan's lmax. The coefficients keep their
    /// places. Higher ones are ignored on input, and zero on output.
    pub truncation: Option<usize>,
    /// If set, each order m has this many places, for the degrees from m on. So a coefficient lies by
    /// m and l − m, and fewer places than lmax + 1 give a rhomboidal truncation. Places past lmax are
    /// left alone.
    pub degrees_per_order: Option<usize>,
    /// If set, the points of a grid lie in blocks of this many, whatever their rings.
    pub block_points: Option<usize>,
    /// The reals from one such block to the next; by default those of a block with all its fields.
    pub block_stride: Option<usize>,
    /// Whether the grids hold a vector's horizontal components times sin θ, which is Robert's form.
    pub robert_form: bool,
    /// Which stages run; by default both.
    pub stage: Stage,
    /// On a grid without an exact rule, the most iterations of analysis; by default 100. With 0,
    /// analysis is plain quadrature, and its residual is not measured.
    pub iterations: usize,
    /// The relative residual at which iteration ends. By default it is the plan's tolerance, and
    /// iteration also ends at a stall, from where it would only magnify what lies above lmax.
    pub tolerance: Option<f64>,
    /// Whether analysis iterates as HEALPix's own does, by Jacobi's method: each iteration adds the
    /// quadrature of the misfit. It knows no stall, and converges more slowly than the default.
    pub jacobi: bool,
}

impl Fields {
    /// This many fields of a `kind`, packed one after another, in the default convention.
    pub fn new(kind: FieldKind, count: usize) -> Self {
        Self {
            kind,
            count,
            normalisation: Normalisation::Orthonormal,
            condon_shortley: true,
            real_coefficients: false,
            radius: 1.0,
            coefficient_strides: Strides::default(),
            grid_strides: Strides::default(),
            truncation: None,
            degrees_per_order: None,
            block_points: None,
            block_stride: None,
            robert_form: false,
            stage: Stage::Both,
            iterations: 100,
            tolerance: None,
            jacobi: false,
        }
    }
}
