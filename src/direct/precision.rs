//! Repeats the evaluation at rising precision until the value is known well enough.

use std::f64::consts::LOG10_2;

use dashu_base::Sign;
use dashu_ratio::RBig;

use super::ball::Ball;
use super::error::{DirectError, Outcome, Problem};
use super::evaluation::{Evaluation, FIRST_BITS, Thrift};
use super::progress::Portion;
use super::value::Value;
use super::{EXTRA_DIGITS, MAX_BITS, MAX_DIGITS, USUAL_PLACES, bits_for};
use crate::expr::{Conversion, Expr};
use crate::watch::Watcher;
use crate::words::{Certainty, Origin, Setting, Style};

/// Bits beyond the last place. Each is tried in turn while the value lies too near a boundary.
const GUARDS: [usize; 3] = [12, 200, bits_for(EXTRA_DIGITS)];
/// Bits for the roundings on the way.
const SPARE_BITS: usize = 20;
/// Enough for the most digits on both sides of the point, with room to cancel.
const MOST_BITS: usize = 3 * MAX_BITS;

/// A value as the command line prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    pub(crate) text: String,
    /// Unproved if the value cannot be told from a boundary, which is then what `text` shows.
    pub(crate) certainty: Certainty,
    pub(crate) origin: Origin,
}

/// About how large a value is, to nine digits or better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Estimate {
    /// Infinite or zero beyond the range of `f64`.
    pub(crate) value: f64,
    /// Of the magnitude; −∞ for zero, and for what cannot be told from zero.
    pub(crate) log10: f64,
    pub(crate) negative: bool,
}

/// Writes the value of `expr`, cut toward zero unless the style is to round.
pub(crate) fn answer(
    expr: &Expr,
    style: &Style,
    watcher: &dyn Watcher,
) -> Result<Answer, DirectError> {
    style.check_for(expr)?;
    if let Some(conversion) = expr.written_in_base() {
        return converted(expr, &conversion, style, watcher);
    }
    let thrift = match style.digits.or(style.sig) {
        _ if style.is_exact() => Thrift::Nowhere,
        None => Thrift::InSums,
        Some(_) => Thrift::Everywhere,
    };
    let wanted = style.digits.or(style.sig).unwrap_or(USUAL_PLACES);
    let bits = bits_for(wanted) + GUARDS[0] + SPARE_BITS;
    let mut search = Search::new(expr, bits.min(FIRST_BITS), thrift, watcher);
    search.probing = bits > FIRST_BITS;
    Ok(Answer {
        text: search.write(style)?,
        certainty: search.evaluation.certainty,
        origin: Origin::Direct,
    })
}

fn converted(
    expr: &Expr,
    conversion: &Conversion,
    style: &Style,
    watcher: &dyn Watcher,
) -> Result<Answer, DirectError> {
    let mut certainty = Certainty::Proved;
    // Once the whole call has a value, its arguments are known to be whole numbers in their ranges.
    let mut whole = |part: &Expr| {
        let mut search = Search::new(part, 64, Thrift::Nowhere, watcher);
        let value = search.value()?.as_integer().cloned();
        certainty = certainty.max(search.evaluation.certainty);
        value.ok_or(Problem::NotInteger.at(&part.span))
    };
    let (value, base) = (whole(expr)?, whole(&conversion.base)?);
    let length = conversion.length.map(whole).transpose()?;
    let length = length.map(|length| u64::try_from(length).unwrap_or(u64::MAX));
    let place = &expr.resolved().span;
    if length.is_some_and(|length| length > MAX_DIGITS) {
        return Err(Problem::TooLarge.at(place));
    }
    let (base, least) = (base.try_into().unwrap_or(10), length.unwrap_or(0) as usize);
    let numeral = style.write_padded(&value, base, least);
    if conversion.must_fit && length.is_some() && numeral.whole.len() > least {
        return Err(Problem::TooFewPlaces(numeral.whole.len()).at(place));
    }
    Ok(Answer {
        text: numeral.grouped(style.group),
        certainty,
        origin: Origin::Direct,
    })
}

/// The value of `expr` if it is known to be rational.
pub(crate) fn exact(expr: &Expr, watcher: &dyn Watcher) -> Result<Option<RBig>, DirectError> {
    Ok(rational(expr, watcher)?.map(|(value, _)| value))
}

/// As [`exact`], with how sure the value is: `trunc(may(3))` is rational, but only observed.
pub(crate) fn rational(
    expr: &Expr,
    watcher: &dyn Watcher,
) -> Result<Option<(RBig, Certainty)>, DirectError> {
    let mut search = Search::new(expr, 64, Thrift::Nowhere, watcher);
    Ok(match (search.value()?, search.evaluation.certainty) {
        (Value::Near(_), _) | (_, Certainty::Unproved) => None,
        (Value::Exact(value), certainty) => Some((value, certainty)),
    })
}

pub(crate) fn estimate(expr: &Expr, watcher: &dyn Watcher) -> Result<Estimate, DirectError> {
    let mut search = Search::new(expr, 96, Thrift::Everywhere, watcher);
    let ball = loop {
        let ball = match search.nonzero()? {
            Value::Exact(value) => break Ball::rational(&value, 0),
            Value::Near(ball) => ball,
        };
        if ball.sign().is_none() || !search.sharpen(&ball, ball.bottom() - 40)? {
            break ball;
        }
    };
    Ok(Estimate {
        value: ball.to_f64(),
        log10: ball.log2() * LOG10_2,
        negative: ball.sign() == Some(Sign::Negative),
    })
}

struct Search<'a> {
    expr: &'a Expr,
    evaluation: Evaluation,
    portion: Portion<'a>,
    /// The precision is still far below what is wanted, so an evaluation is no progress.
    probing: bool,
}

impl<'a> Search<'a> {
    fn new(expr: &'a Expr, bits: usize, thrift: Thrift, watcher: &'a dyn Watcher) -> Self {
        Self {
            expr,
            evaluation: Evaluation::new(bits, thrift),
            portion: Portion::whole(watcher),
            probing: false,
        }
    }

    fn write(&mut self, style: &Style) -> Result<String, DirectError> {
        let whole = |problem: Problem| problem.at(&self.expr.span);
        let (mut guard, mut known) = (0, None);
        loop {
            let value = match known.take() {
                Some(ball) => Value::Near(ball),
                None if style.sig.is_some() => self.nonzero()?,
                None => self.value()?,
            };
            let ball = match value {
                Value::Exact(value) => return style.write_exact(&value).map_err(whole),
                Value::Near(ball) => ball,
            };
            self.check_printable(&ball, style).map_err(whole)?;
            let bits_each = f64::from(style.base()).log2();
            let unit = -(style.places_for(&ball) as f64 * bits_each).ceil() as i64;
            if self.sharpen(&ball, unit - GUARDS[guard] as i64)? {
                continue;
            }
            self.portion.between(0.9, 1.0).begin()?;
            if let Some(text) = style.write_long(&ball) {
                return Ok(text);
            }
            let [inner, outer] = style.cut_ends(&ball)?;
            // A zero that rounding blurred would print as 0, not to 50 places.
            if (inner != outer || ball.sign().is_none()) && self.evaluation.stop_thrift() {
                continue;
            }
            if inner != outer && guard + 1 < GUARDS.len() {
                (guard, known) = (guard + 1, Some(ball));
                continue;
            }
            if inner != outer {
                self.evaluation.doubt(Certainty::Unproved);
            }
            return Ok(style.write(&outer));
        }
    }

    fn check_printable(&self, ball: &Ball, style: &Style) -> Outcome<()> {
        match style {
            _ if style.is_exact() && self.evaluation.rounded => Err(Problem::TooLarge),
            Style { fraction: true, .. } => Err(Problem::NotRational(Setting::Fraction)),
            Style {
                repeating: true, ..
            } => Err(Problem::NotRational(Setting::Repeating)),
            _ if style.is_exact() => Err(Problem::NotInteger),
            Style { sig: Some(_), .. } if ball.top() < -(MAX_BITS as i64) => Err(Problem::TooSmall),
            _ => Ok(()),
        }
    }

    /// The value at the present precision, or at the first that every operation can work with.
    fn value(&mut self) -> Result<Value, DirectError> {
        loop {
            let end = if self.probing { 0.0 } else { 0.9 };
            match self
                .evaluation
                .run(self.expr, self.portion.between(0.0, end))
            {
                Err(error) if !error.is_cancelled() && self.evaluation.stop_thrift() => {}
                Err(error) if error.problem.is_doubt() && self.evaluation.persist() => {}
                outcome => return outcome,
            }
        }
    }

    /// As `value`, but a ball holds zero only if it is too small to work with.
    fn nonzero(&mut self) -> Result<Value, DirectError> {
        loop {
            let value = self.value()?;
            let Value::Near(ball) = &value else {
                return Ok(value);
            };
            if ball.sign().is_some() || ball.top() < -(MOST_BITS as i64) {
                return Ok(value);
            }
            if !self.evaluation.stop_thrift() && !self.evaluation.persist() {
                self.evaluation.doubt(Certainty::Unproved);
                return Ok(Value::from(0));
            }
        }
    }

    /// Raises the precision if the radius is not yet below 2^`blur`, and says whether it did.
    fn sharpen(&mut self, ball: &Ball, blur: i64) -> Result<bool, DirectError> {
        let mut lacking = ball.blur() - blur;
        if lacking <= 0 {
            return Ok(false);
        }
        if ball.sign().is_none() && ball.top() > 0 {
            // Such a radius says little about what is lacking.
            lacking = lacking.min(self.evaluation.bits as i64);
        }
        if lacking > MOST_BITS as i64 - self.evaluation.bits as i64 {
            let problem = match ball.top() {
                ..0 => Problem::TooSmall,
                _ => Problem::TooLarge,
            };
            return Err(problem.at(&self.expr.span));
        }
        self.evaluation.bits += lacking as usize + SPARE_BITS;
        self.probing = false;
        Ok(true)
    }
}
