//! Functions of whole ranges.

use crate::engine::interpret::convert::{Outcome, to_truth};
use crate::engine::interpret::criterion::Criterion;
use crate::engine::interpret::interpreter::Interpreter;
use crate::engine::interpret::operand::Operand;
use crate::engine::interpret::ranges::read::SHORT;
use crate::engine::interpret::ranges::summary::{Measure, Summary};
use crate::formula::{CellError, Function, Pos, Rect, Value};

/// How `function` puts all its values together, if that is what it does.
pub(crate) fn measure_of(function: Function) -> Option<Measure> {
    Some(match function {
        Function::Sum | Function::SumProduct | Function::Average => Measure::Sum,
        Function::SumSq => Measure::Squares,
        Function::Product => Measure::Product,
        Function::Min => Measure::Min,
        Function::Max => Measure::Max,
        Function::Gcd => Measure::Gcd,
        Function::Lcm => Measure::Lcm,
        Function::Count => Measure::Numbers,
        Function::CountA => Measure::Values,
        Function::And | Function::Or | Function::Xor => Measure::Truths,
        _ => return None,
    })
}

impl Interpreter<'_> {
    pub(super) fn aggregate(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        let Some(measure) = measure_of(function) else {
            return self.conditional(function, args);
        };
        let mut all = Summary::default();
        if function == Function::SumProduct {
            let size = args[0].size()?;
            for arg in args {
                (arg.size()? == size)
                    .then_some(())
                    .ok_or(CellError::Value)?;
            }
            let products = self.products(args)?;
            self.add(&mut all, measure, &products)?;
            return self.conclude(function, &all);
        }
        for arg in args {
            self.add(&mut all, measure, arg)?;
            if all.error.is_some() {
                break;
            }
        }
        self.conclude(function, &all)
    }

    fn add(&mut self, all: &mut Summary, measure: Measure, arg: &Operand) -> Outcome<()> {
        match *arg {
            Operand::Area(area) if area.rect.cells() == 1 => {
                let value = self.single(arg.clone(), area.rect.left as usize)?;
                all.push(measure, area.rect.first(), &value);
            }
            Operand::Area(area) if area.rect.cells() < SHORT => {
                let cells = self.range(area)?;
                cells
                    .iter()
                    .for_each(|(pos, value)| all.push(measure, *pos, value));
            }
            Operand::Area(area) => {
                let stretch = self.pairs(area, area)?;
                all.add(measure, &self.summary(&stretch, measure, None));
            }
            Operand::Array(ref array) => {
                let (mut row, held) = (Summary::default(), array.held_rows());
                for (pos, value) in array.elements(held) {
                    all.push(measure, pos, value);
                    if pos.row + 1 == held {
                        row.push(measure, pos, value);
                    }
                }
                // The rows that are not held repeat the last, which is doubled to count for them.
                let mut times = array.rows - held;
                while times > 0 {
                    if times % 2 == 1 {
                        all.add(measure, &row);
                    }
                    row.add(measure, &row.clone());
                    times /= 2;
                }
                self.cells.memo().work += array.held.len() as u64;
            }
            // Outside a range, a text or a logical value is taken for a number.
            _ => {
                let number = match measure {
                    Measure::Values => Ok(1.0),
                    Measure::Truths => to_truth(arg.held()).map(f64::from),
                    _ => arg.number(),
                };
                if number.is_ok() || measure != Measure::Numbers {
                    all.push(measure, Pos::default(), &number?.into());
                }
            }
        }
        Ok(())
    }

    pub(crate) fn conclude(&mut self, function: Function, all: &Summary) -> Outcome<Value> {
        let (number, count) = (all.number, all.count as f64);
        match function {
            _ if let Some((_, error)) = all.error => Err(error.into()),
            Function::Min | Function::Max => Ok(number.into()),
            Function::Average if all.count == 0 => Err(CellError::DivZero.into()),
            Function::Average => self.total(number / count),
            Function::Lcm if number >= 2f64.powi(53) => Err(CellError::Num.into()),
            Function::And | Function::Or | Function::Xor if all.count == 0 => {
                Err(CellError::Value.into())
            }
            Function::And => Ok(Value::Bool(number == count)),
            Function::Or => Ok(Value::Bool(number > 0.0)),
            Function::Xor => Ok(Value::Bool(number % 2.0 == 1.0)),
            _ => self.total(number),
        }
    }

    /// The terms of SUMPRODUCT, in which all that is no number counts as 0.
    pub(in crate::engine::interpret) fn products(&mut self, args: &[Operand]) -> Outcome<Operand> {
        let spread = args.iter().map(|arg| match arg {
            Operand::Area(area) => self.array(*area),
            other => Ok(other.clone()),
        });
        let factors = spread.collect::<Outcome<Vec<_>>>()?;
        self.for_each_element(
            &factors,
            |_| true,
            |_, factors| {
                let numbers = factors
                    .iter()
                    .map(|f| Ok(f.value()?.as_number().unwrap_or(0.0)));
                Ok(Value::Number(numbers.product::<Outcome<f64>>()?).into())
            },
        )
    }

    /// SUMIF, COUNTIF or COUNTBLANK. The range to add has the size of the range that is tested.
    fn conditional(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        let tested = args[0].area()?;
        let test = Criterion::written(args.get(1).map_or(&"".into(), Operand::held))?;
        if function != Function::SumIf {
            let stretch = self.pairs(tested, tested)?;
            let passing = self.summary(&stretch, Measure::Values, Some(&test)).count;
            let blanks = tested.rect.cells() - stretch.len() as u64;
            let count = passing + blanks * u64::from(test.holds(&Value::Blank));
            return Ok((count as f64).into());
        }
        let mut added = args.get(2).map_or(Ok(tested), Operand::area)?;
        let Rect { top, left, .. } = added.rect;
        added.rect.bottom = top + tested.rect.height() - 1;
        added.rect.right = left + tested.rect.width() - 1;
        let stretch = self.pairs(added, tested)?;
        let all = self.summary(&stretch, Measure::Sum, Some(&test));
        self.conclude(function, &all)
    }
}
