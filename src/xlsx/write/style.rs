//! How a cell looks.

use rust_xlsxwriter::{Color, Format, FormatBorder};

use super::front::Part;
use crate::formula::Value;
use crate::sheet::{Content, Fill, Role};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Notation {
    General,
    /// At least so many digits, and never an exponent.
    Digits(u8),
    /// All 15 digits, where General would show 10.
    Decimal,
    /// Keeps every digit of whatever is typed next.
    Text,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Placing {
    Grid,
    /// A coloured cell that is empty, for someone to fill in.
    Gap,
    Front(Part),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Look {
    role: Role,
    notation: Notation,
    placing: Placing,
}

impl Look {
    /// `part` is given on the first worksheet.
    pub(super) fn of(fill: &Fill, value: &Value, part: Option<Part>) -> Self {
        let typed = matches!(fill.content, Content::Value(_));
        let whole = matches!(
            fill.role,
            Role::Digit | Role::Carry | Role::Remainder | Role::Sum
        );
        let notation = match *value {
            Value::Text(_) if typed && fill.role == Role::Input => Notation::Text,
            Value::Text(_) => Notation::General,
            Value::Number(n) if n.abs() >= 1e15 => Notation::General,
            Value::Number(n) if n.fract() != 0.0 && n.abs() < 1e-4 => Notation::General,
            Value::Number(n) if n.fract() != 0.0 => Notation::Decimal,
            // General shows a long number with an exponent.
            Value::Number(n) if n.abs() >= 1e10 => Notation::Digits(fill.pad.max(1)),
            _ if whole || fill.pad > 0 => Notation::Digits(fill.pad.max(1)),
            _ => Notation::General,
        };
        let placing = match part {
            Some(part) => Placing::Front(part),
            None if *value == Value::Blank && typed && whole => Placing::Gap,
            None => Placing::Grid,
        };
        Self {
            role: fill.role,
            notation,
            placing,
        }
    }

    fn format(self) -> Format {
        let mut format = match self.notation {
            Notation::General => Format::new(),
            Notation::Digits(pad) => Format::new().set_num_format("0".repeat(pad.into())),
            Notation::Decimal => Format::new().set_num_format("0.###############"),
            Notation::Text => Format::new().set_num_format("@"),
        };
        if let Some([red, green, blue]) = self.role.tint() {
            // A cell's colour hides the grid lines, so they are drawn again.
            format = format
                .set_background_color(Color::RGB(u32::from_be_bytes([0, red, green, blue])))
                .set_border(FormatBorder::Thin)
                .set_border_color(Color::White);
        }
        format = match self.role {
            Role::Heading | Role::Answer => format.set_bold(),
            Role::Label => format.set_font_color(0x50_5050),
            Role::Note => format.set_font_color(0x30_3030),
            _ => format,
        };
        match self.placing {
            Placing::Grid => format,
            // A box shows on a photocopy, where the colour does not.
            Placing::Gap => format
                .set_border(FormatBorder::Medium)
                .set_border_color(0x80_8080),
            Placing::Front(part) => part.dress(format),
        }
    }
}

/// A sheet has a dozen looks or so, which are quicker searched than hashed.
#[derive(Default)]
pub(super) struct Formats(Vec<(Look, Format)>);

impl Formats {
    pub(super) fn get(&mut self, look: Look) -> &Format {
        let known = self.0.iter().rposition(|(other, _)| *other == look);
        let index = known.unwrap_or_else(|| {
            self.0.push((look, look.format()));
            self.0.len() - 1
        });
        &self.0[index].1
    }
}
