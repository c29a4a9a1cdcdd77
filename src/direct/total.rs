//! The exact sum of answers, as they are written.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::error::DirectError;
use super::evaluation::power_of_ten;
use super::quick::Decimal;
use crate::words::{Numeral, Style};

#[derive(Clone, Debug)]
pub(crate) struct Total {
    style: Style,
    /// Plain decimals are added apart, since a sum of fractions costs a gcd each time.
    decimals: Decimal,
    others: RBig,
}

impl Total {
    /// For answers that are written in `style`.
    pub(crate) fn new(style: Style) -> Self {
        Self {
            style,
            decimals: Decimal::default(),
            others: RBig::ZERO,
        }
    }

    /// False if `answer` is no number.
    pub(crate) fn add(&mut self, answer: &str) -> bool {
        if let Some(decimal) = Decimal::parse(answer).filter(|_| self.style.base() == 10) {
            self.decimals = std::mem::take(&mut self.decimals).plus(decimal);
            return true;
        }
        self.value_of(answer)
            .map(|value| self.others += value)
            .is_some()
    }

    pub(crate) fn is(&self, answer: &str) -> bool {
        self.value_of(answer) == Some(self.value())
    }

    /// With every digit, also where the answers had only so many significant ones.
    pub(crate) fn text(&self) -> Result<String, DirectError> {
        let style = Style {
            sig: None,
            ..self.style
        };
        Ok(style.write_exact(&self.value())?)
    }

    fn value(&self) -> RBig {
        let Decimal { digits, places } = self.decimals.clone();
        RBig::from_parts(digits, power_of_ten(places as u64)) + &self.others
    }

    fn value_of(&self, answer: &str) -> Option<RBig> {
        let (numeral, base) = (Numeral::parse(answer)?, u32::from(self.style.base()));
        let read = |digits: &str| UBig::from_str_radix(digits, base).ok();
        let power = |exponent: usize| UBig::from(base).pow(exponent);
        let digits = [&*numeral.whole, &numeral.rest].concat();
        let (places, period) = (numeral.rest.len(), numeral.period);
        let (above, below) = match period {
            _ if numeral.is_fraction => (read(&numeral.whole)?, read(&numeral.rest)?),
            0 => (read(&digits)?, power(places)),
            // 0.58(3) is (583 − 58) ÷ (1000 − 100).
            _ => (
                read(&digits)? - read(&digits[..digits.len() - period])?,
                power(places) - power(places - period),
            ),
        };
        let exponent = numeral.exponent.unwrap_or(0);
        let above = IBig::from(above * power(exponent.max(0) as usize));
        let value = RBig::from_parts(above, below * power((-exponent).max(0) as usize));
        Some(if numeral.negative { -value } else { value })
    }
}
