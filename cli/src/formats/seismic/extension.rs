//! The further headers of a trace in SEG-Y revision 2. The nonzero values of the one named
//! `SEG00001` override those of the standard header.

use super::fields::{Field, FieldRun, HeaderFields};
use super::trace::{HEADER, field, scaled, seconds};
use super::{ByteOrder, Trace, text};

const NAME: Field = Field(233, 8);
const SEQUENCE: [Field; 2] = [Field(1, 8), Field(9, 8)];
const SHOT: Field = Field(17, 8);
const CDP: Field = Field(25, 8);
const OFFSET: Field = Field(129, 8);
const SAMPLES: Field = Field(137, 4);
/// In microseconds.
const INTERVAL: Field = Field(145, 8);
/// The further headers of this trace, this one included.
const COUNT: Field = Field(157, 2);
const RUNS: [FieldRun; 6] =
    [(1, 136, 8), (137, 144, 4), (145, 152, 8), (153, 156, 4), (157, 160, 2), (161, 176, 8)];

/// The first byte of a double here, and of the scaled integer that it overrides.
type Replacement = (usize, usize);
/// The x and y of the source, of the receiver and of the CDP.
const COORDINATES: [Replacement; 6] =
    [(97, 73), (105, 77), (113, 81), (121, 85), (161, 181), (169, 185)];
/// Elevations, depths and datums.
const ELEVATIONS: [Replacement; 7] =
    [(33, 41), (49, 45), (57, 49), (65, 53), (73, 57), (81, 61), (89, 65)];
/// The scalars that the standard allows, finest first.
const SCALARS: [i64; 9] = [-10000, -1000, -100, -10, 1, 10, 100, 1000, 10000];

/// A trace's `SEG00001`. All zeros stand for none.
pub struct Extension(HeaderFields<HEADER>);

impl Extension {
    /// Finds it in the bytes after a trace's standard header, which hold at `most` so many headers.
    /// Also returns how many they do hold.
    pub fn find(bytes: &[u8], most: usize, order: ByteOrder) -> (Self, usize) {
        let headers = bytes.as_chunks::<HEADER>().0.iter().take(most);
        // The standard puts it first, so there it need not be named.
        let is_it = |&(index, header): &(usize, &[u8; HEADER])| {
            text::holds(NAME.of(header), "SEG00001") || (index == 0 && NAME.of(header) == [0; 8])
        };
        let Some((index, header)) = headers.enumerate().find(is_it) else {
            return (Self(HeaderFields([0; HEADER])), most);
        };
        let fields = HeaderFields(*header).reordered(order, &RUNS);
        let own = fields.unsigned(COUNT) as usize;
        (Self(fields), if (index + 1..most).contains(&own) { own } else { most })
    }

    pub fn samples(&self) -> Option<u64> {
        Some(self.0.unsigned(SAMPLES)).filter(|&samples| samples != 0)
    }

    /// In seconds.
    pub fn interval(&self) -> Option<f64> {
        seconds(self.0.real(INTERVAL))
    }

    fn integer(&self, field: Field) -> Option<i64> {
        Some(self.0.signed(field)).filter(|&value| value != 0)
    }

    fn real(&self, field: Field) -> Option<f64> {
        Some(self.0.real(field)).filter(|value| value.is_normal())
    }

    /// Gives the trace the exact values, and its standard header as much of them as that can hold.
    pub fn apply(&self, trace: &mut Trace) {
        trace.cdp = self.integer(CDP).unwrap_or(trace.cdp);
        trace.shot = self.integer(SHOT).unwrap_or(trace.shot);
        trace.offset = self.real(OFFSET).unwrap_or(trace.offset);
        for (coordinate, (long, _)) in trace.coordinates.iter_mut().zip(COORDINATES) {
            *coordinate = self.real(Field(long, 8)).unwrap_or(*coordinate);
        }
        for (long, short) in SEQUENCE.into_iter().zip(field::SEQUENCE) {
            trace.header.set(short, self.integer(long).unwrap_or(trace.header.signed(short)));
        }
        self.restate(&mut trace.header, &COORDINATES, field::COORDINATE_SCALAR);
        self.restate(&mut trace.header, &ELEVATIONS, field::ELEVATION_SCALAR);
    }

    /// Rewrites a `group` of fields that share a `scalar`, in the finest unit that holds them all.
    fn restate(&self, header: &mut HeaderFields<HEADER>, group: &[Replacement], scalar: Field) {
        if group.iter().all(|&(long, _)| self.real(Field(long, 8)).is_none()) {
            return;
        }
        let value = |&(long, short): &Replacement| {
            let standard = scaled(header.signed(Field(short, 4)) as f64, header.signed(scalar));
            self.real(Field(long, 8)).unwrap_or(standard)
        };
        let values: Vec<f64> = group.iter().map(value).collect();
        let counts = |unit: i64| values.iter().map(move |&value| scaled(value, -unit).round());
        let holds_all = |&unit: &i64| counts(unit).all(|count| count.abs() <= i32::MAX.into());
        if let Some(unit) = SCALARS.into_iter().find(holds_all) {
            header.set(scalar, unit);
            for (&(_, short), count) in group.iter().zip(counts(unit)) {
                header.set(Field(short, 4), count as i64);
            }
        }
    }
}
