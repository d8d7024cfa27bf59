//! The values behind a refusal: what was given, and what would work.
//!
//! An [`Error`] is `Copy`, and firmware returns it too, so it has no room for them. With `std` they
//! are kept beside it as text, for each thread's latest refusal, and `{error:#}` prints both.
//! Without `std` the macros here compile to the bare error.
//!
//! The text is found again by the error's value. So where one value has several causes, every place
//! that returns it must explain it, or it would print the text of an earlier refusal.

use core::fmt::{self, Debug};

use crate::{Error, Result};

/// The `error`, explained by a format string: `explain!(Error::BudgetExceeded, "it needs {bytes}")`.
///
/// The text follows the error's own after a semicolon. Write floats with `{:?}` or `{:.1e}`, since
/// `{}` spells out every zero of 1e300.
macro_rules! explain {
    ($error:expr, $($text:tt)+) => {{
        let error = $error;
        if cfg!(feature = "std") {
            $crate::support::refusal::record(error, format_args!($($text)+));
        }
        error
    }};
}
pub(crate) use explain;

/// Refuses an argument unless a condition holds. The rule says what would work, and the values that
/// follow it are reported by name:
///
/// - `require!(mmax <= lmax, "mmax must not exceed lmax", mmax, lmax)` adds "mmax is 9, lmax is 7";
/// - `require!(self.n > 0, "n must be at least 1", n = self.n)` names an expression;
/// - `require!(holds, "…"; "ring {i} has {count} points")` takes a format string instead.
macro_rules! require {
    ($holds:expr, $rule:expr; $($text:tt)+) => {
        match $holds {
            true => Ok(()),
            false => Err($crate::support::refusal::explain!(
                $crate::Error::InvalidArgument($rule),
                $($text)+
            )),
        }
    };
    ($holds:expr, $rule:expr, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::support::refusal::require!($holds, $rule; "{}", $crate::support::refusal::Values(&[
            $((stringify!($name), &$crate::support::refusal::require!(@value $name $($value)?))),+
        ]))
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use require;

/// Refuses the first of the `values` for which the `rule` does not hold, as `name[index]`.
#[inline]
pub(crate) fn require_each<T: Debug>(
    name: &'static str,
    values: &[T],
    rule: &'static str,
    holds: impl Fn(&T) -> bool,
) -> Result<()> {
    match values.iter().enumerate().find(|(_, value)| !holds(value)) {
        None => Ok(()),
        Some((i, value)) => Err(explain!(Error::InvalidArgument(rule), "{name}[{i}] is {value:?}")),
    }
}

/// Refuses `values` that neither rise nor fall throughout, and names the first turn. None is NaN.
#[inline]
pub(crate) fn require_monotone(
    name: &'static str,
    values: &[f64],
    rule: &'static str,
) -> Result<()> {
    let rise = values.windows(2).position(|pair| pair[0] < pair[1]);
    let fall = values.windows(2).position(|pair| pair[0] > pair[1]);
    let (Some(rise), Some(fall)) = (rise, fall) else { return Ok(()) };
    let turn = rise.max(fall);
    Err(explain!(
        Error::InvalidArgument(rule),
        "they turn at {name}[{turn}], which is {:?}",
        values[turn]
    ))
}

/// Refuses a relative `tolerance` outside (0, 1), or below the `least` that the method reaches.
#[inline]
pub(crate) fn require_tolerance<T: Into<f64> + Copy>(tolerance: T, least: T) -> Result<()> {
    let (tolerance, least): (f64, f64) = (tolerance.into(), least.into());
    super::checks::require_fraction!(tolerance)?;
    if tolerance < least { Err(unreachable_tolerance(tolerance, least)) } else { Ok(()) }
}

/// The refusal of a `tolerance` below the `least` that would work.
#[inline]
pub(crate) fn unreachable_tolerance(tolerance: f64, least: f64) -> Error {
    explain!(
        Error::ToleranceUnreachable,
        "tolerance is {tolerance:e}, and the least here is {}",
        RoundedUp(least)
    )
}

/// The refusal of a plan that needs at least `needed` bytes under a `budget` of bytes.
#[inline]
pub(crate) fn over_budget(budget: usize, needed: usize) -> Error {
    explain!(
        Error::BudgetExceeded,
        "memory_budget is {budget} bytes, and the plan needs at least {needed}"
    )
}

/// Names with their values, which print as "a is 1, b is 2".
pub(crate) struct Values<'a>(pub &'a [(&'static str, &'a dyn Debug)]);

impl fmt::Display for Values<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, (name, value)) in self.0.iter().enumerate() {
            write!(f, "{}{name} is {value:?}", if i == 0 { "" } else { ", " })?;
        }
        Ok(())
    }
}

/// A lower bound, printed to two digits and never below its value, so that it works as printed.
pub(crate) struct RoundedUp(pub f64);

impl fmt::Display for RoundedUp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let last_digit = libm::exp10(libm::floor(libm::log10(self.0)) - 1.0);
        let rounded = libm::ceil(self.0 / last_digit) * last_digit;
        write!(f, "{:.1e}", if rounded.is_finite() { rounded } else { self.0 })
    }
}

/// Text in `N` bytes, which needs no heap. What does not fit is cut, and a NUL always follows.
#[derive(Clone, Copy)]
pub struct ShortText<const N: usize> {
    bytes: [u8; N],
    len: usize,
}

impl<const N: usize> ShortText<N> {
    /// No text.
    pub const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// As much of the `text` as fits.
    pub fn new(text: fmt::Arguments) -> Self {
        let mut own = Self::EMPTY;
        // An error only says that the text was cut.
        let _ = fmt::write(&mut own, text);
        own
    }

    /// The text, without the NUL behind it.
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len]).unwrap_or_default()
    }
}

impl<const N: usize> fmt::Write for ShortText<N> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for letter in text.chars() {
            let room = &mut self.bytes[self.len..N - 1];
            if room.len() < letter.len_utf8() {
                return Err(fmt::Error);
            }
            self.len += letter.encode_utf8(room).len();
        }
        Ok(())
    }
}

#[cfg(feature = "std")]
pub(crate) use latest::{Explanation, record};

#[cfg(not(feature = "std"))]
pub(crate) fn record(_: Error, _: fmt::Arguments) {}

#[cfg(feature = "std")]
mod latest {
    use core::cell::Cell;
    use core::fmt;

    use super::ShortText;
    use crate::Error;

    // Without a destructor, a thread-local allocates nothing and does not hinder `dlclose`.
    std::thread_local!(static LATEST: Cell<Option<Explanation>> = const { Cell::new(None) });

    /// The values behind one error.
    #[derive(Clone, Copy)]
    pub struct Explanation {
        error: Error,
        pub text: ShortText<320>,
    }

    /// Keeps `text` as the explanation of `error`, in place of this thread's previous one.
    #[cold]
    #[inline(never)]
    pub fn record(error: Error, text: fmt::Arguments) {
        Explanation { error, text: ShortText::new(text) }.keep();
    }

    impl Explanation {
        /// The explanation of `error`, if that is the latest error that this thread has explained.
        pub fn of(error: Error) -> Option<Self> {
            LATEST.get().filter(|latest| latest.error == error)
        }

        /// Makes this the calling thread's latest explanation.
        pub fn keep(self) {
            LATEST.set(Some(self));
        }
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use std::format;

    use super::*;

    #[test]
    fn the_alternate_form_adds_the_values_of_the_latest_refusal_alone() {
        let (mmax, lmax) = (9, 7);
        let first = require!(mmax <= lmax, "mmax must not exceed lmax", mmax, lmax).unwrap_err();
        let rule = "invalid argument: mmax must not exceed lmax";
        assert_eq!(format!("{first}"), rule);
        assert_eq!(format!("{first:#}"), format!("{rule}; mmax is 9, lmax is 7"));

        let second = require_each("x", &[1.0, 1e300], "too large", |&x| x < 2.0).unwrap_err();
        assert_eq!(format!("{second:#}"), "invalid argument: too large; x[1] is 1e300");
        assert_eq!(format!("{first:#}"), rule);
    }

    #[test]
    fn an_overflow_does_not_repeat_the_values_of_an_earlier_one() {
        let huge = crate::support::size::Size::new(usize::MAX);
        let earlier = huge.get_for(&[("fields", &7)]).unwrap_err();
        assert!(format!("{earlier:#}").contains("fields is 7"));
        assert!(!format!("{:#}", huge.get().unwrap_err()).contains("fields"));
    }

    #[test]
    fn a_least_value_works_as_it_is_printed() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let least = libm::exp10(-16.0 * random.f64());
            let printed: f64 = format!("{}", RoundedUp(least)).parse().unwrap();
            assert!(least <= printed && printed <= 1.101 * least, "{least} {printed}");
        }
    }

    #[test]
    fn long_text_is_cut_between_letters_and_before_its_nul() {
        let text = ShortText::<6>::new(format_args!("abcdθ"));
        assert_eq!((text.as_str(), text.bytes[4]), ("abcd", 0));
    }
}
