//! A variable's attributes, and its values once gaps are marked and packing is undone (CF 2.5.1, 8.1).

use netcdf_reader::masked::MaskParams;
use netcdf_reader::unpack::{SignParams, UnpackParams};
use netcdf_reader::{NcAttrValue, NcFile, NcSliceInfo, NcSliceInfoElem, NcType, NcVariable};

use super::damaged;
use crate::formats::map::require_plausible;
use crate::support::failure::{Result, quoted, refuse};

/// The attributes that change the values' meaning, and so must be numbers.
const NUMERIC_ATTRIBUTES: [&str; 4] = ["scale_factor", "add_offset", "_FillValue", "missing_value"];

pub struct Source {
    pub file: NcFile,
    /// In bytes.
    pub length: u64,
}

pub struct Variable<'a> {
    /// The name, after those of its groups.
    pub path: String,
    pub header: &'a NcVariable,
}

impl<'a> Variable<'a> {
    pub fn new(prefix: &str, header: &'a NcVariable) -> Self {
        Self { path: format!("{prefix}{}", header.name), header }
    }

    /// Whether this lies in the group of the `other` variable, or in one around it.
    pub fn is_seen_by(&self, other: &Self) -> bool {
        other.path.starts_with(&self.path[..self.path.len() - self.header.name.len()])
    }

    pub fn is_named(&self, names: &[&str]) -> bool {
        names.iter().any(|name| name.eq_ignore_ascii_case(&self.header.name))
    }

    pub fn is_numeric(&self) -> bool {
        self.header.dtype.is_primitive()
            && !matches!(self.header.dtype, NcType::Char | NcType::String)
    }

    pub fn text(&self, attribute: &str) -> Option<String> {
        let text = self.header.attribute(attribute)?.value.as_string()?;
        Some(text.trim_matches(|c: char| c.is_whitespace() || c == '\0').into())
    }

    pub fn whole(&self) -> NcSliceInfo {
        let all = |end| NcSliceInfoElem::Slice { start: 0, end, step: 1 };
        NcSliceInfo { selections: self.header.dimensions.iter().map(|own| all(own.size)).collect() }
    }

    /// The values of a `slice`, in C order, with NaN for those that are missing.
    pub fn read(
        &self,
        source: &Source,
        slice: &NcSliceInfo,
        notes: &mut Vec<String>,
    ) -> Result<Vec<f64>> {
        let extent = |part: &NcSliceInfoElem| match *part {
            NcSliceInfoElem::Slice { end, .. } => end,
            NcSliceInfoElem::Index(_) => 1,
        };
        let extents: Vec<_> = slice.selections.iter().map(extent).collect();
        let count = require_plausible(&extents, source.length)?;
        if count == 0 {
            refuse!("{} holds no values", quoted(&self.path));
        }
        let header = self.with_numbers()?;
        let mut stored =
            source.file.read_variable_slice_as_f64(&self.path, slice).map_err(damaged)?;
        if stored.len() != count {
            return Err(damaged("a variable is shorter than its dimensions"));
        }
        if let Some(sign) = SignParams::from_variable(&header) {
            sign.apply(&mut stored);
        }
        let (mut values, _) = stored.into_raw_vec_and_offset();

        let packing = UnpackParams::from_variable(&header);
        let (scale, offset) = packing.map_or((1.0, 0.0), |own| (own.scale_factor, own.add_offset));
        let mask = MaskParams::from_variable(&header);
        let mut marks = mask.as_ref().map_or(vec![], |mask| mask.missing_values.clone());
        marks.extend(mask.as_ref().and_then(|mask| mask.fill_value).or(self.default_fill()));
        let [least, most] = mask.map_or([None; 2], |mask| [mask.valid_min, mask.valid_max]);
        let is_range_unpacked = self.has_unpacked_range();
        let mut invalid = 0_usize;
        for value in &mut values {
            let unpacked = *value * scale + offset;
            let (tested, slack) =
                if is_range_unpacked { (unpacked, scale.abs()) } else { (*value, 0.0) };
            let is_marked = marks.contains(value);
            let is_invalid = least.is_some_and(|least| tested < least - slack)
                || most.is_some_and(|most| tested > most + slack);
            invalid += usize::from(is_invalid && !is_marked);
            *value = if is_marked || is_invalid { f64::NAN } else { unpacked };
        }
        if invalid > 0 {
            let name = quoted(&self.path);
            notes.push(format!("note: {invalid} value(s) of {name} lie outside its valid range"));
        }
        Ok(values)
    }

    /// The header, with numbers for those attributes that were written as text.
    fn with_numbers(&self) -> Result<NcVariable> {
        let mut header = self.header.clone();
        for attribute in &mut header.attributes {
            let name = attribute.name.as_str();
            if NUMERIC_ATTRIBUTES.contains(&name) && attribute.value.as_f64().is_none() {
                let text = self.text(name).unwrap_or_default();
                let Ok(number) = text.parse().or_else(|_| text.trim_end_matches('f').parse())
                else {
                    refuse!("the {name} {} is not a number", quoted(&text));
                };
                attribute.value = NcAttrValue::Doubles(vec![number]);
            }
        }
        Ok(header)
    }

    /// What NetCDF returns where nothing was written. Bytes need all their values for data.
    fn default_fill(&self) -> Option<f64> {
        match self.header.dtype {
            _ if SignParams::from_variable(self.header).is_some() => None,
            NcType::Short => Some(netcdf_core::NC_FILL_SHORT.into()),
            NcType::UShort => Some(netcdf_core::NC_FILL_USHORT.into()),
            NcType::Int => Some(netcdf_core::NC_FILL_INT.into()),
            NcType::UInt => Some(netcdf_core::NC_FILL_UINT.into()),
            NcType::Float | NcType::Double => Some(netcdf_core::NC_FILL_DOUBLE),
            _ => None,
        }
    }

    /// CF gives the valid range in the stored type. NCEP's reanalyses pack integers, and give it in
    /// the field's own unit, as reals.
    fn has_unpacked_range(&self) -> bool {
        let is_real = |name: &&str| {
            let value = self.header.attribute(name).map(|attribute| &attribute.value);
            matches!(value, Some(NcAttrValue::Floats(_) | NcAttrValue::Doubles(_)))
        };
        !matches!(self.header.dtype, NcType::Float | NcType::Double)
            && UnpackParams::from_variable(self.header).is_some()
            && ["valid_range", "valid_min", "valid_max"].iter().any(is_real)
    }
}
