//! Arithmetic on remainders: inverses, the test for primes, and `mod` of what is too large to form.

use std::collections::HashMap;

use dashu_base::{ExtendedGcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::error::{DirectError, Outcome, Problem};
use super::evaluation::Evaluation;
use super::integers::{divide_down, modular_power};
use super::progress::Portion;
use super::value::Value;
use crate::expr::{Expr, Function, Kind, Operator};
use crate::words::shortened;

/// The bases of Miller and Rabin's test.
pub(crate) const PRIME_BASES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
/// The least composite number that passes the test to all of those bases.
pub(crate) const PROVED_PRIMES_BELOW: u128 = 3_317_044_064_679_887_385_961_981;
/// The most digits of a common factor that a message shows.
const SHOWN_DIGITS: usize = 200;

/// It has the sign of `modulus`, which is not 0.
pub(super) fn inverse(a: &IBig, modulus: &IBig) -> Outcome<IBig> {
    let size = modulus.unsigned_abs();
    let reduced = divide_down(a, size.as_ibig()).1.unsigned_abs();
    let (common, times, _) = reduced.gcd_ext(size);
    match common.is_one() {
        true => Ok(divide_down(&times, modulus).1),
        false => Err(Problem::NoInverse(shortened(
            &common.to_string(),
            SHOWN_DIGITS,
        ))),
    }
}

/// A negative exponent makes it a power of the inverse.
pub(super) fn power(base: &IBig, by: &IBig, modulus: &IBig, portion: Portion) -> Outcome<IBig> {
    match by.as_ubig() {
        Some(by) => modular_power(base, by, modulus, portion),
        None => modular_power(
            &inverse(base, modulus)?,
            &by.unsigned_abs(),
            modulus,
            portion,
        ),
    }
}

/// With n − 1 = d·2^s and d odd, a prime n makes a^d 1, or one of its first s squares −1.
pub(super) fn passes_prime_test(n: &UBig, portion: Portion) -> Outcome<bool> {
    if *n < UBig::from(2u8) {
        return Ok(false);
    }
    if let Some(&factor) = PRIME_BASES.iter().find(|&&base| n % base == 0) {
        return Ok(*n == factor.into());
    }
    let minus_one = n.as_ibig() - 1u8;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    let odd = (&minus_one).unsigned_abs() >> twos;
    for (index, base) in PRIME_BASES.into_iter().enumerate() {
        let portion = portion.part(index, PRIME_BASES.len());
        let mut power = modular_power(&base.into(), &odd, n.as_ibig(), portion)?;
        if power.is_one() {
            continue;
        }
        for _ in 1..twos {
            if power == minus_one {
                break;
            }
            portion.between(1.0, 1.0).begin()?;
            power = (power.sqr() % n).into();
        }
        if power != minus_one {
            return Ok(false);
        }
    }
    Ok(true)
}

impl Evaluation {
    /// `dividend mod divisor`. Sums, products and powers of integers are reduced as they are made.
    pub(super) fn remainder(
        &mut self,
        whole: &Expr,
        [dividend, divisor]: [&Expr; 2],
        portion: Portion,
    ) -> Result<Value, DirectError> {
        let divisor = self.value(divisor, portion.between(0.0, 0.1))?;
        let portion = portion.between(0.1, 1.0);
        if divisor.is(0) {
            return Err(Problem::DivisionByZero.at(&whole.span));
        }
        if let Some(modulus) = divisor.as_integer().filter(|_| is_reached(dividend)) {
            let mut residues = Residues {
                evaluation: self,
                modulus,
                names: HashMap::new(),
                fault: None,
            };
            if let Some(residue) = residues.of(dividend, portion)? {
                return residues.fault.map_or(Ok(residue.into()), Err);
            }
        }
        let dividend = self.value(dividend, portion)?;
        let remainder = self.modulo(&dividend, &divisor);
        remainder.map_err(|problem| problem.at(&whole.span))
    }
}

/// Whether a remainder of `expr` can be had from the remainders of its operands.
fn is_reached(expr: &Expr) -> bool {
    use Operator::*;
    matches!(
        expr.resolved().kind,
        Kind::Negate(_)
            | Kind::Binary(Add | Subtract | Multiply | Power, ..)
            | Kind::Call(Function::Total | Function::Product, _)
            | Kind::Sum { .. }
    )
}

struct Residues<'a> {
    evaluation: &'a mut Evaluation,
    modulus: &'a IBig,
    names: HashMap<String, IBig>,
    /// A missing inverse, which is no error if something else turns out not to be an integer.
    fault: Option<DirectError>,
}

/// `None` if some part is not an integer.
type Residue = Result<Option<IBig>, DirectError>;

impl Residues<'_> {
    fn of(&mut self, expr: &Expr, portion: Portion) -> Residue {
        let value = match &expr.kind {
            _ if !is_reached(expr) => self.integer(expr, portion)?,
            Kind::Name(definition) => match self.names.get(&definition.name) {
                Some(known) => Some(known.clone()),
                None => self.of(&definition.value, portion)?.inspect(|residue| {
                    self.names.insert(definition.name.clone(), residue.clone());
                }),
            },
            Kind::Binary(Operator::Power, base, by) => self.power(expr, [base, by], portion)?,
            Kind::Sum { variable, term, .. } => self.sum(expr, variable, term, portion)?,
            _ => self.combined(expr, portion)?,
        };
        Ok(value.map(|value| divide_down(&value, self.modulus).1))
    }

    fn integer(&mut self, expr: &Expr, portion: Portion) -> Residue {
        match self.evaluation.value(expr, portion)? {
            // Rounding may have hidden an integer, which would change what an inverse means.
            Value::Near(_) if self.evaluation.rounded && self.evaluation.is_thrifty() => {
                Err(Problem::Vague.at(&expr.span))
            }
            value => Ok(value.as_integer().cloned()),
        }
    }

    fn combined(&mut self, expr: &Expr, portion: Portion) -> Residue {
        let (parts, mut so_far) = (expr.children(), IBig::ZERO);
        for (index, part) in parts.iter().enumerate() {
            let portion = portion.part(index, parts.len());
            portion.begin()?;
            let Some(next) = self.of(part, portion)? else {
                return Ok(None);
            };
            so_far = match (&expr.kind, index) {
                (Kind::Negate(_), _) | (Kind::Binary(Operator::Subtract, ..), 1) => so_far - next,
                (Kind::Binary(Operator::Multiply, ..) | Kind::Call(Function::Product, _), 1..) => {
                    so_far * next % self.modulus
                }
                _ => so_far + next,
            };
        }
        Ok(Some(so_far))
    }

    fn power(&mut self, whole: &Expr, [base, by]: [&Expr; 2], portion: Portion) -> Residue {
        let (first, fault) = (portion.between(0.0, 0.1), self.fault.clone());
        let base = match self.of(base, first)? {
            // Fractions may still add up to an integer.
            None if is_reached(base) => {
                self.integer(base, first).inspect(|_| self.fault = fault)?
            }
            residue => residue,
        };
        let Some((base, by)) = base.zip(self.integer(by, portion.between(0.1, 0.2))?) else {
            return Ok(None);
        };
        match power(&base, &by, self.modulus, portion.between(0.2, 1.0)) {
            Err(problem @ Problem::NoInverse(_)) => {
                self.fault.get_or_insert(problem.at(&whole.span));
                Ok(Some(IBig::ZERO))
            }
            power => Ok(Some(power?)),
        }
    }

    fn sum(&mut self, sum: &Expr, variable: &str, term: &Expr, portion: Portion) -> Residue {
        let count = self.evaluation.start_counting(sum, variable, portion)? as usize;
        let mut total = Some(IBig::ZERO);
        for index in 0..count {
            let portion = portion.part(index, count);
            portion.begin()?;
            total = total.zip(self.of(term, portion)?).map(|(a, b)| a + b);
            if total.is_none() {
                break;
            }
            self.evaluation.count_on();
        }
        self.evaluation.stop_counting();
        Ok(total)
    }
}
