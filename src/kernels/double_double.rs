//! Sums of two doubles, with about 32 digits (Dekker 1971), for tables that must be right to
//! rounding. No fused multiply-add is used, so every machine gets the same bits.

use core::ops::{Add, Div, Mul, Neg, Sub};

/// The value `hi + lo`, where `hi` is its nearest double.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DoubleDouble {
    pub hi: f64,
    pub lo: f64,
}

impl DoubleDouble {
    pub const PI: Self = Self { hi: core::f64::consts::PI, lo: 1.224_646_799_147_353_2e-16 };

    /// a + b without rounding (Knuth's two-sum).
    fn exact_sum(a: f64, b: f64) -> Self {
        let hi = a + b;
        let b_part = hi - a;
        Self { hi, lo: (a - (hi - b_part)) + (b - b_part) }
    }

    /// a b without rounding, from halves of 26 bits.
    fn exact_product(a: f64, b: f64) -> Self {
        let halves = |x: f64| {
            let scaled = 134_217_729.0 * x; // 2^27 + 1
            let high = scaled - (scaled - x);
            (high, x - high)
        };
        let ((a1, a2), (b1, b2)) = (halves(a), halves(b));
        let hi = a * b;
        Self { hi, lo: ((a1 * b1 - hi) + a1 * b2 + a2 * b1) + a2 * b2 }
    }

    pub fn sqrt(self) -> Self {
        let root = libm::sqrt(self.hi);
        if root == 0.0 {
            return Self::from(0.0);
        }
        Self::exact_sum(root, (self - Self::exact_product(root, root)).hi / (2.0 * root))
    }

    /// The sine and cosine, each to the rounding of one double even where the angle is large.
    pub fn sin_cos(self) -> (f64, f64) {
        let ((sin_hi, cos_hi), (sin_lo, cos_lo)) = (libm::sincos(self.hi), libm::sincos(self.lo));
        (sin_hi * cos_lo + cos_hi * sin_lo, cos_hi * cos_lo - sin_hi * sin_lo)
    }
}

impl From<f64> for DoubleDouble {
    fn from(hi: f64) -> Self {
        Self { hi, lo: 0.0 }
    }
}

impl Neg for DoubleDouble {
    type Output = Self;

    fn neg(self) -> Self {
        Self { hi: -self.hi, lo: -self.lo }
    }
}

impl<R: Into<Self>> Add<R> for DoubleDouble {
    type Output = Self;

    fn add(self, other: R) -> Self {
        let other = other.into();
        let sum = Self::exact_sum(self.hi, other.hi);
        Self::exact_sum(sum.hi, sum.lo + (self.lo + other.lo))
    }
}

impl<R: Into<Self>> Sub<R> for DoubleDouble {
    type Output = Self;

    fn sub(self, other: R) -> Self {
        self.add(other.into().neg())
    }
}

impl<R: Into<Self>> Mul<R> for DoubleDouble {
    type Output = Self;

    fn mul(self, other: R) -> Self {
        let other = other.into();
        let product = Self::exact_product(self.hi, other.hi);
        Self::exact_sum(product.hi, product.lo + (self.hi * other.lo + self.lo * other.hi))
    }
}

impl<R: Into<Self>> Div<R> for DoubleDouble {
    type Output = Self;

    fn div(self, other: R) -> Self {
        let other = other.into();
        let quotient = self.hi / other.hi;
        Self::exact_sum(quotient, (self - other * quotient).hi / other.hi)
    }
}
