//! Rounding to a multiple: the families of FLOOR and CEILING.

use crate::engine::interpret::convert::{Outcome, finite};
use crate::engine::interpret::operand::{Operand, given, number_or};
use crate::engine::interpret::rounding::settled;
use crate::formula::{CellError, Function, Value};

pub(super) fn nearest(function: Function, args: &[Operand]) -> Outcome<Value> {
    use Function::{Ceiling, Even, Floor, FloorMath, FloorPrecise, MRound, Odd};
    let x = args[0].number()?;
    let step = match function {
        Floor | Ceiling | MRound => args[1].number()?,
        _ => number_or(given(args, 1), 1.0)?.abs(),
    };
    // A third argument turns the direction round for negative numbers.
    let turned = number_or(args.get(2), 0.0)? != 0.0 && x < 0.0;
    let down = matches!(function, Floor | FloorMath | FloorPrecise) != turned;
    let steps = settled(x / step);
    finite(match function {
        Even => ((steps.abs() / 2.0).ceil() * 2.0).copysign(x),
        Odd => (((steps.abs() + 1.0) / 2.0).ceil() * 2.0 - 1.0).copysign(x),
        Floor if step == 0.0 && x != 0.0 => return Err(CellError::DivZero.into()),
        _ if step == 0.0 || x == 0.0 => 0.0,
        _ if steps < 0.0 && (x > 0.0 || function == MRound) => return Err(CellError::Num.into()),
        _ if steps.abs() >= 2f64.powi(53) => x,
        MRound => settled(steps.round() * step),
        _ if down => settled(steps.floor() * step),
        _ => settled(steps.ceil() * step),
    })
}
