//! Exact numbers, and the only doors from them to floats.
//!
//! Floats are for logarithms and pixels. The conversions here stay accurate for numbers with thousands of
//! digits, where converting numerator and denominator apart would give ∞/∞.
//!
//! ```
//! use fewerbits_coding::exact::{ceil_log_inverse, ratio};
//! assert_eq!(ceil_log_inverse(&ratio(1u32, 8u32), 2), 3);
//! assert_eq!(ceil_log_inverse(&ratio(1u32, 9u32), 2), 4);
//! ```

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{ToPrimitive, Zero};

/// A fraction in lowest terms.
pub type Exact = num_rational::BigRational;

/// `numerator / denominator`, which must not be 0.
pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Exact {
    Exact::new(numerator.into(), denominator.into())
}

pub fn whole(value: impl Into<BigInt>) -> Exact {
    Exact::from_integer(value.into())
}

pub fn power(radix: u32, exponent: usize) -> BigUint {
    num_traits::pow(BigUint::from(radix), exponent)
}

/// As `exp2`, whose table would add 3 KB to the download. It is exact where the exponent is whole.
pub fn two_to(exponent: f64) -> f64 {
    // Beyond this it is zero or infinite.
    let exponent = exponent.clamp(-1100.0, 1100.0);
    let whole = exponent.floor() as i32;
    let fraction = ((exponent - f64::from(whole)) * std::f64::consts::LN_2).exp();
    fraction * 2f64.powi(whole / 2) * 2f64.powi(whole - whole / 2)
}

#[test]
fn two_to_agrees_with_exp2() {
    for whole in (-1090..1090).map(f64::from).chain([f64::NEG_INFINITY, f64::INFINITY]) {
        assert_eq!(two_to(whole), whole.exp2(), "{whole}");
    }
    for exponent in [-1000.3, -0.1, 0.999, 52.5] {
        assert!((two_to(exponent) / exponent.exp2() - 1.0).abs() < 1e-15, "{exponent}");
    }
}

/// The top 64 bits of `value`, and how many bits were dropped below them.
fn leading_bits(value: &BigUint) -> (f64, i64) {
    let dropped = value.bits().saturating_sub(64);
    ((value >> dropped).to_u64().unwrap_or(u64::MAX) as f64, dropped as i64)
}

/// `numerator / denominator` as a float, with no gcd or long division.
pub fn quotient(numerator: &BigUint, denominator: &BigUint) -> f64 {
    let (top, top_shift) = leading_bits(numerator);
    let (bottom, bottom_shift) = leading_bits(denominator);
    top / bottom * two_to((top_shift - bottom_shift) as f64)
}

/// log₂(`numerator / denominator`).
pub fn log2_quotient(numerator: &BigUint, denominator: &BigUint) -> f64 {
    let (top, top_shift) = leading_bits(numerator);
    let (bottom, bottom_shift) = leading_bits(denominator);
    (top / bottom).log2() + (top_shift - bottom_shift) as f64
}

pub fn to_f64(value: &Exact) -> f64 {
    let size = quotient(value.numer().magnitude(), value.denom().magnitude());
    if value.numer().sign() == Sign::Minus { -size } else { size }
}

/// log₂(1/`probability`), in bits.
pub fn information(probability: &Exact) -> f64 {
    log2_quotient(probability.denom().magnitude(), probability.numer().magnitude())
}

/// ⌈log 1/p⌉ to the base `radix`, exactly: the least ℓ with radix^(−ℓ) ≤ p. It is 0 unless 0 < p < 1.
pub fn ceil_log_inverse(probability: &Exact, radix: u32) -> usize {
    let (numerator, denominator) = (probability.numer().magnitude(), probability.denom().magnitude());
    if numerator.is_zero() {
        return 0;
    }
    // The float gets within one of the answer; integers settle it.
    let mut length = ((information(probability) / f64::from(radix).log2()) as usize).saturating_sub(1);
    let mut scaled = numerator * power(radix, length);
    while &scaled < denominator {
        scaled *= radix;
        length += 1;
    }
    length
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn huge_terms_still_give_a_finite_float() {
        let huge = power(10, 5000);
        assert!((quotient(&(&huge * 3u32), &(&huge * 4u32)) - 0.75).abs() < 1e-15);
        assert!((information(&ratio(1u32, power(2, 9000))) - 9000.0).abs() < 1e-9);
    }

    #[test]
    fn rounding_a_logarithm_up_is_exact_at_the_boundary() {
        let boundary = power(3, 200);
        assert_eq!(ceil_log_inverse(&ratio(1u32, boundary.clone()), 3), 200);
        assert_eq!(ceil_log_inverse(&ratio(1u32, boundary + 1u32), 3), 201);
        assert_eq!(ceil_log_inverse(&whole(1), 2), 0);
    }
}
