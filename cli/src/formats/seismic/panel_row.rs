//! The curve that a row of a Radon panel stands for, kept in the row's trace header.
//!
//! Bytes 217-240 are unassigned in SU. In SEG-Y they describe the source or are unassigned, and a
//! panel has no source.

use clap::ValueEnum;

use super::Trace;
use super::fields::Field;

const SLOWNESS: Field = Field(217, 8);
const FAR_OFFSET: Field = Field(225, 4);
const APEX: Field = Field(229, 4);
/// ASCII: `RADON`, a space, the kind's initial, and `A` if there is an apex or else a space.
const LABEL: Field = Field(233, 8);

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum CurveKind {
    /// t = sqrt(tau^2 + p^2 h^2)
    Hyperbolic,
    /// t = tau + p h^2
    Parabolic,
    /// t = tau + p h
    Linear,
}

impl CurveKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Hyperbolic => "hyperbolic",
            Self::Parabolic => "parabolic",
            Self::Linear => "linear",
        }
    }

    fn label(self, has_apex: bool) -> i64 {
        let mut label = *b"RADON   ";
        label[6] = self.name().as_bytes()[0].to_ascii_uppercase();
        label[7] = if has_apex { b'A' } else { b' ' };
        i64::from_be_bytes(label)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct PanelRow {
    pub kind: CurveKind,
    /// The row's p.
    pub slowness: f64,
    /// The offset at which the panel's moveouts were measured.
    pub far_offset: f64,
    pub apex: Option<f64>,
}

impl PanelRow {
    /// `None` unless the trace is labelled as a row.
    pub fn of(Trace { header, .. }: &Trace) -> Option<Self> {
        let mut labels =
            CurveKind::value_variants().iter().flat_map(|&kind| [(kind, false), (kind, true)]);
        let (kind, has_apex) =
            labels.find(|&(kind, has_apex)| kind.label(has_apex) == header.signed(LABEL))?;
        Some(Self {
            kind,
            slowness: header.real(SLOWNESS),
            far_offset: header.real(FAR_OFFSET),
            apex: has_apex.then(|| header.real(APEX)),
        })
    }

    pub fn label(&self, Trace { header, .. }: &mut Trace) {
        header.set_real(SLOWNESS, self.slowness);
        header.set_real(FAR_OFFSET, self.far_offset);
        header.set_real(APEX, self.apex.unwrap_or(0.0));
        header.set(LABEL, self.kind.label(self.apex.is_some()));
    }

    /// Makes a row's header fit for an ordinary trace.
    pub fn erase(trace: &mut Trace) {
        if Self::of(trace).is_some() {
            for place in [SLOWNESS, FAR_OFFSET, APEX, LABEL] {
                trace.header.set(place, 0);
            }
        }
    }
}
