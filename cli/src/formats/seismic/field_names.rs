//! The fields of a trace header, as a user names them.

use super::Dialect;
use super::fields::Field;
use super::trace::{HEADER, field, runs};

/// Seismic Unix's names for the fields of bytes 1 to 180, in their order.
const SHARED: &str = "tracl tracr fldr tracf ep cdp cdpt trid nvs nhs duse offset gelev selev \
    sdepth gdel sdel swdep gwdep scalel scalco sx sy gx gy counit wevel swevel sut gut sstat gstat \
    tstat laga lagb delrt muts mute ns dt gain igc igi corr sfs sfe slen styp stas stae tatyp \
    afilf afils nofilf nofils lcf hcf lcs hcs year day hour minute sec timbas trwf grnors grnofr \
    grnlof gaps otrav";

/// The names of SEG-Y's fields from byte 181 on.
const SEGY: &str = "cdpx cdpy iline xline sp";

/// The field of this lower-case name, or at `BYTE:WIDTH`. A standard field needs no width.
pub fn named_field(name: &str) -> Result<Field, String> {
    let name = name.trim();
    let mut standard = runs(Dialect::Segy).flat_map(|&(first, last, width)| {
        (first..=last).step_by(width).map(move |first| Field(first, width))
    });
    let (first, width) = name.split_once(':').map_or((name, None), |(a, b)| (a, Some(b)));
    match (first.parse::<usize>(), width.map(str::parse::<usize>)) {
        (Ok(first), None) => standard.find(|field| field.0 == first).ok_or_else(|| {
            format!("no standard field starts at byte {first}; give its width, as in {first}:4")
        }),
        (Ok(first), Some(Ok(width @ 1..=8))) if (1..=HEADER + 1 - width).contains(&first) => {
            Ok(Field(first, width))
        }
        (Ok(_), Some(_)) => Err(format!("a field has 1 to 8 bytes, within bytes 1 to {HEADER}")),
        _ if name == "cmp" => Ok(field::CDP),
        _ if name == "shot" => Ok(field::SHOT),
        _ => {
            let mut named = SHARED.split(' ').chain(SEGY.split(' ')).zip(standard);
            named.find_map(|(own, field)| (own == name).then_some(field)).ok_or_else(|| {
                format!(
                    "no header field is called '{name}'; give cdp, shot, a name such as ep, \
                     offset or iline, or BYTE:WIDTH"
                )
            })
        }
    }
}
