//! The checks of options that several families share, so that a kind of option has one rule.
//!
//! | Option | Check |
//! |---|---|
//! | a count | [`require_at_least_one!`], [`require_at_most`](super::error::require_at_most) |
//! | a length, a frequency or another positive number | [`require_positive!`], [`require_not_negative!`] |
//! | a property of a medium | `require_one_or_each`, `require_positive_values` |
//! | the axes and extents of a grid | `require_axes`, `require_points_per_axis` |
//! | a tolerance | [`require_tolerance`](super::refusal::require_tolerance), [`require_fraction!`] |
//! | threads | [`Workers::check`](super::workers::Workers::check) |
//! | a memory budget | [`over_budget`](super::refusal::over_budget) |
//! | a buffer's length | [`require_len`](super::error::require_len) |
//!
//! Two more need the layer above: `SimdLevel::resolve` checks an instruction set, and
//! `kernels::scalar` that values are finite.
//!
//! The macros name the option as `name` or `name = expression`, as `require!` does. They are macros
//! because an error holds a static text, which they join from that name.

#[cfg(feature = "std")]
use super::refusal::require;
#[cfg(feature = "std")]
use crate::Result;

/// Refuses a count of zero: `require_at_least_one!(batch = self.batch)`.
macro_rules! require_at_least_one {
    ($name:ident) => {
        $crate::support::checks::require_at_least_one!($name = $name)
    };
    ($name:ident = $count:expr) => {
        $crate::support::refusal::require!(
            $count > 0,
            concat!(stringify!($name), " must be at least 1"),
            $name = $count
        )
    };
}
pub(crate) use require_at_least_one;

/// Refuses a float unless it is positive, finite and not subnormal, and so safe to divide by.
///
/// `require_positive!(radius = given, radius)` tests the last value, which has been rounded to the
/// working precision, and reports the one that was given.
macro_rules! require_positive {
    ($name:ident) => {
        $crate::support::checks::require_positive!($name = $name, $name)
    };
    ($name:ident = $given:expr, $rounded:expr) => {
        $crate::support::refusal::require!(
            $crate::support::checks::is_positive($rounded),
            concat!(stringify!($name), " must be positive and finite"),
            $name = $given
        )
    };
}
pub(crate) use require_positive;

/// Refuses a float that is negative, infinite or NaN.
macro_rules! require_not_negative {
    ($name:ident) => {
        $crate::support::refusal::require!(
            num_traits::Float::is_finite($name) && $name >= num_traits::zero(),
            concat!(stringify!($name), " must be finite and not negative"),
            $name
        )
    };
}
pub(crate) use require_not_negative;

/// Refuses an `f64` outside the open interval from 0 to 1.
macro_rules! require_fraction {
    ($name:ident) => {
        $crate::support::refusal::require!(
            $name > 0.0 && $name < 1.0,
            concat!(stringify!($name), " must lie between 0 and 1"),
            $name
        )
    };
}
pub(crate) use require_fraction;

/// Whether `value` is positive, finite and not subnormal.
#[inline]
pub(crate) fn is_positive<T: num_traits::Float>(value: T) -> bool {
    value.is_normal() && value > T::zero()
}

/// Refuses a medium's `quantity` unless it has no `values`, one, or one for each of the `points`.
#[cfg(feature = "waves")]
pub(crate) fn require_one_or_each(quantity: &str, values: &[f64], points: usize) -> Result<()> {
    let given = values.len();
    require!(
        given <= 1 || given == points,
        "a property needs one value for all points, or one for each";
        "{quantity} has {given}, and the grid {points} points"
    )
}

/// Refuses the first of the `values` of a medium's `quantity` that fails [`is_positive`].
#[cfg(feature = "waves")]
pub(crate) fn require_positive_values(quantity: &'static str, values: &[f64]) -> Result<()> {
    require_values_from(f64::MIN_POSITIVE, quantity, values)
}

/// [`require_positive_values`], where the `least` positive value allowed is the caller's choice.
#[cfg(feature = "waves")]
pub(crate) fn require_values_from(
    least: f64,
    quantity: &'static str,
    values: &[f64],
) -> Result<()> {
    let fault = values.iter().position(|value| !(least..=f64::MAX).contains(value));
    fault.map_or(Ok(()), |index| {
        let error = crate::Error::NotPositive { quantity, index };
        Err(super::refusal::explain!(error, "it is {:?}", values[index]))
    })
}

/// Refuses a grid unless its `extents` number from `fewest`, which is 1 or 2, to 3. `name` says
/// whose they are.
#[cfg(any(feature = "waves", test))]
pub(crate) fn require_axes(name: &str, extents: &[usize], fewest: usize) -> Result<()> {
    let rule = if fewest == 2 {
        "the grid must have 2 or 3 axes"
    } else {
        "the grid must have 1 to 3 axes"
    };
    let dim = extents.len();
    require!((fewest..=3).contains(&dim), rule; "{name} has {dim}")
}

/// Refuses a grid unless each of its `extents` is at least `fewest`. `name` says whose they are.
#[cfg(feature = "std")]
pub(crate) fn require_points_per_axis(name: &str, extents: &[usize], fewest: usize) -> Result<()> {
    require!(
        extents.iter().all(|&points| points >= fewest),
        "an axis of the grid has too few points";
        "{name} is {extents:?}, and each axis needs at least {fewest} point{}",
        if fewest == 1 { "" } else { "s" }
    )
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::format;
    use std::string::String;

    use super::*;

    fn text(outcome: Result<()>) -> String {
        format!("{:#}", outcome.unwrap_err()).replace("invalid argument: ", "")
    }

    #[test]
    fn numbers_are_refused_just_outside_their_ranges() {
        for (width, positive, not_negative, fraction) in [
            (-1.0, false, false, false),
            (0.0, false, true, false),
            (1e-310, false, true, true),
            (0.5, true, true, true),
            (1.0, true, true, false),
            (f64::INFINITY, false, false, false),
            (f64::NAN, false, false, false),
        ] {
            assert_eq!(require_positive!(width).is_ok(), positive, "{width}");
            assert_eq!(require_not_negative!(width).is_ok(), not_negative, "{width}");
            assert_eq!(require_fraction!(width).is_ok(), fraction, "{width}");
        }
    }

    #[test]
    fn a_refusal_names_the_option_its_value_and_the_rule() {
        let batch = core::hint::black_box(0);
        assert_eq!(text(require_at_least_one!(batch)), "batch must be at least 1; batch is 0");
        assert_eq!(
            text(require_positive!(radius = 1e-60, 1e-60_f64 as f32)),
            "radius must be positive and finite; radius is 1e-60"
        );
        assert_eq!(
            text(require_axes("extents", &[9], 2)),
            "the grid must have 2 or 3 axes; extents has 1"
        );
        assert!(require_axes("extents", &[9], 1).is_ok());
        assert!(require_axes("extents", &[9; 4], 1).is_err());
        assert!(require_points_per_axis("extents", &[8, 9], 8).is_ok());
        let few = text(require_points_per_axis("extents", &[9, 7], 8));
        assert!(few.ends_with("extents is [9, 7], and each axis needs at least 8 points"));
    }
}
