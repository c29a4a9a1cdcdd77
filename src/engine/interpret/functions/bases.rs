//! Numbers in other bases, and their bits.

use crate::engine::interpret::convert::Outcome;
use crate::engine::interpret::interpreter::Interpreter;
use crate::engine::interpret::operand::{Operand, given};
use crate::formula::{CellError, Function, Value};

/// DEC2BIN and its kin have ten digits, and write a negative number as its complement.
const WIDTH: u32 = 10;

impl Interpreter<'_> {
    pub(super) fn convert_base(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        match function {
            Function::Base => {
                let (number, base) = (whole(&args[0], 0, 1 << 53)?, whole(&args[1], 2, 36)?);
                let least = args.get(2).map_or(Ok(0), |least| whole(least, 0, 255))?;
                Ok(written(number, base, least).into())
            }
            Function::Decimal => {
                let (text, base) = (args[0].text()?, whole(&args[1], 2, 36)?);
                let text = Some(text.trim_start_matches(' ')).filter(|text| text.len() <= 255);
                self.total(read(text.ok_or(CellError::Value)?, base)?)
            }
            _ => complemented(function, args),
        }
    }
}

fn complemented(function: Function, args: &[Operand]) -> Outcome<Value> {
    let [from, to] = [&function.name()[..3], &function.name()[4..]].map(|name| match name {
        "BIN" => Some(2i64),
        "OCT" => Some(8),
        "HEX" => Some(16),
        _ => None,
    });
    let number = match from {
        None => args[0].number()? as i64,
        Some(base) => {
            let text = Some(args[0].text()?).filter(|text| text.len() <= WIDTH as usize);
            let (number, all) = (
                read(&text.ok_or(CellError::Num)?, base)? as i64,
                base.pow(WIDTH),
            );
            if number < all / 2 {
                number
            } else {
                number - all
            }
        }
    };
    let Some(base) = to else {
        return Ok((number as f64).into());
    };
    let all = base.pow(WIDTH);
    let places = given(args, 1).map(|places| whole(places, 1, WIDTH.into()));
    let places = places.transpose()?.filter(|_| number >= 0);
    let text = written(number.rem_euclid(all), base, places.unwrap_or(0));
    let fits =
        (-all / 2..all / 2).contains(&number) && places.is_none_or(|n| n == text.len() as i64);
    fits.then(|| text.into()).ok_or(CellError::Num.into())
}

/// BITAND and its kin take natural numbers of up to 48 bits.
pub(super) fn bits(function: Function, args: &[Operand]) -> Outcome<Value> {
    let natural = |number: f64| {
        let fits = (0.0..2f64.powi(48)).contains(&number) && number.fract() == 0.0;
        fits.then_some(number as u64).ok_or(CellError::Num)
    };
    let (a, b) = (natural(args[0].number()?)?, args[1].number()?);
    let shifted = |places: i64| natural((a as f64 * 2f64.powi(places as i32)).floor());
    let result = match function {
        Function::BitAnd => a & natural(b)?,
        Function::BitOr => a | natural(b)?,
        Function::BitXor => a ^ natural(b)?,
        Function::BitLShift => shifted(whole(&args[1], -53, 53)?)?,
        _ => shifted(-whole(&args[1], -53, 53)?)?,
    };
    Ok((result as f64).into())
}

fn whole(arg: &Operand, least: i64, most: i64) -> Outcome<i64> {
    let number = arg.number()?;
    let fits = number >= least as f64 && number as i64 <= most;
    fits.then_some(number as i64).ok_or(CellError::Num.into())
}

fn read(text: &str, base: i64) -> Outcome<f64> {
    text.chars().try_fold(0.0, |number, digit| {
        let digit = digit.to_digit(base as u32).ok_or(CellError::Num)?;
        Ok(number * base as f64 + f64::from(digit))
    })
}

fn written(mut number: i64, base: i64, least: i64) -> String {
    let mut digits = Vec::new();
    while number > 0 || digits.len() < least.max(1) as usize {
        digits.extend(char::from_digit((number % base) as u32, base as u32));
        number /= base;
    }
    digits.iter().rev().map(char::to_ascii_uppercase).collect()
}
