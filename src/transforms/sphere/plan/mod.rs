//! The public plan: its transforms of real scalars, and of any other fields.

mod call;
mod fields;
mod iteration;
mod sht;

pub use self::fields::FieldTransforms;
pub use self::sht::Sht;
