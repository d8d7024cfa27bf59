//! What the traces of a gather share.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, TypedValueParser};
use clap::{Arg, Command};

use crate::formats::seismic::{Field, Trace, TraceRole, field, named_field};

#[derive(Clone)]
pub enum GatherKey {
    Cdp,
    Shot,
    /// All of these fields of the header.
    Fields(Vec<Field>),
    /// The file is one gather.
    None,
    /// The rows of a panel share a CDP number, and are numbered upwards.
    Panel,
}

impl GatherKey {
    fn parse(argument: &str) -> Result<Self, String> {
        Ok(match argument.to_ascii_lowercase().as_str() {
            "cdp" | "cmp" => Self::Cdp,
            "shot" | "fldr" => Self::Shot,
            "none" => Self::None,
            names => Self::Fields(names.split(',').map(named_field).collect::<Result<_, _>>()?),
        })
    }

    pub fn joins(&self, last: &Trace, next: &Trace) -> bool {
        let place = |trace: &Trace| trace.header.signed(field::PLACE_IN_GATHER);
        match self {
            Self::Cdp => next.cdp == last.cdp,
            Self::Shot => next.shot == last.shot,
            Self::Fields(fields) => fields.iter().all(|&own| next.key(own) == last.key(own)),
            Self::None => true,
            Self::Panel => next.cdp == last.cdp && place(next) >= place(last),
        }
    }

    /// Whether the trace's key tells its gather. An auxiliary trace has no midpoint, and the header
    /// of a dead one is often blank.
    pub fn places(&self, trace: &Trace) -> bool {
        match (self, trace.role) {
            (Self::Cdp, TraceRole::Auxiliary) => false,
            (Self::Cdp, TraceRole::Dead) => trace.cdp != 0,
            (Self::Shot, _) => trace.is_live() || trace.shot != 0,
            (Self::Fields(fields), _) => {
                trace.is_live() || fields.iter().any(|&own| trace.key(own) != 0)
            }
            _ => true,
        }
    }
}

/// Reads any key, and offers the usual ones to help and completion.
#[derive(Clone)]
pub struct KeyParser;

impl TypedValueParser for KeyParser {
    type Value = GatherKey;

    fn parse_ref(
        &self,
        command: &Command,
        argument: Option<&Arg>,
        value: &OsStr,
    ) -> Result<GatherKey, clap::Error> {
        GatherKey::parse.parse_ref(command, argument, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let usual = [
            ("cdp", "The CDP number, bytes 21-24"),
            ("shot", "The field record, bytes 9-12"),
            ("none", "Nothing: the file is one gather"),
        ];
        Some(Box::new(usual.into_iter().map(|(name, help)| PossibleValue::new(name).help(help))))
    }
}
