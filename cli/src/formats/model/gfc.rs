//! Writing a static model in ICGEM's format.

use std::io::{self, Write};

use swallowtail::Complex;

use super::{Convention, Normalisation, Term, harmonics};

/// The format requires a radius and a GM. This remark follows a value that only fills the place.
pub(super) const PLACEHOLDER: &str = "placeholder";

pub struct Header {
    name: String,
    convention: Convention,
    norm: &'static str,
    /// The reference radius, in metres.
    radius: Option<f64>,
    /// The gravitational parameter, in m³/s².
    gm: Option<f64>,
}

impl Header {
    /// `None` if the format cannot record the `convention`.
    pub fn new(
        name: &str,
        convention: Convention,
        radius: Option<f64>,
        gm: Option<f64>,
    ) -> Option<Self> {
        let norm = match convention.normalisation {
            _ if convention.condon_shortley => return None,
            Normalisation::FourPi => "fully_normalized",
            Normalisation::Unnormalised => "unnormalized",
            Normalisation::Schmidt | Normalisation::Orthonormal => return None,
        };
        // The name must stay one word on one line.
        let name = name.replace(|c: char| !c.is_ascii_alphanumeric() && !".-".contains(c), "_");
        Some(Self { name, convention, norm, radius, gm })
    }

    pub fn has_placeholders(&self) -> bool {
        self.radius.is_none() || self.gm.is_none()
    }
}

/// Writes 17 significant digits, which read back exactly.
pub fn write(
    to: &mut dyn Write,
    header: &Header,
    lmax: usize,
    coefficients: &[Complex<f64>],
) -> io::Result<()> {
    let constant = |value: Option<f64>| {
        value.map_or_else(|| format!("1.0 {PLACEHOLDER}"), |value| format!("{value:e}"))
    };
    writeln!(to, "begin_of_head")?;
    for (keyword, value) in [
        ("modelname", header.name.as_str()),
        ("product_type", "gravity_field"),
        ("earth_gravity_constant", &constant(header.gm)),
        ("radius", &constant(header.radius)),
        ("max_degree", &lmax.to_string()),
        ("errors", "no"),
        ("norm", header.norm),
    ] {
        writeln!(to, "{keyword:24}{value}")?;
    }
    writeln!(to, "key {:>5} {:>5} {:>24} {:>24}", "L", "M", "C", "S")?;
    writeln!(to, "end_of_head")?;
    for Term { l, m, c, s } in harmonics(lmax, coefficients).map(|a| header.convention.term(a)) {
        writeln!(to, "gfc {l:5} {m:5} {c:24.16e} {s:24.16e}")?;
    }
    Ok(())
}
