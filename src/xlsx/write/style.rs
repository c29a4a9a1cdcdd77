//! How a cell looks.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder};

use unicode_width::UnicodeWidthStr;

use crate::formula::{Pos, Value};
use crate::sheet::{Content, Fill, Role};

const FIXED_PITCH: &str = "Courier New";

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
    Title,
    /// The labels and the legend, in the first column of the first worksheet.
    Margin,
    /// The rest of the first worksheet, where long text wraps.
    Page,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Look {
    role: Role,
    notation: Notation,
    placing: Placing,
}

impl Look {
    pub(super) fn of(fill: &Fill, at: Pos, value: &Value, cover: bool) -> Self {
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
        let placing = match (cover, at.col) {
            (false, _) => Placing::Grid,
            _ if fill.role == Role::Heading => Placing::Title,
            (true, 0) => Placing::Margin,
            (true, _) => Placing::Page,
        };
        Self {
            role: fill.role,
            notation,
            placing,
        }
    }

    /// About how many lines `text` takes in a column of `width` digits, erring on the tall side.
    pub(super) fn lines(self, text: &str, width: usize) -> usize {
        let percent = match (self.placing, self.role) {
            (Placing::Page, Role::Answer | Role::Input) => 125,
            (Placing::Page, _) => 105,
            _ => return 1,
        };
        let lines = |line: &str| (line.width() * percent).div_ceil(width * 100).max(1);
        text.lines().map(lines).sum()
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
            Role::Label if self.placing == Placing::Grid => format.set_font_color(0x50_5050),
            Role::Label => format.set_bold(),
            Role::Note => format.set_font_color(0x40_4040),
            _ => format,
        };
        let at_top = |format: Format| {
            format
                .set_align(FormatAlign::Top)
                .set_align(FormatAlign::Left)
        };
        match (self.placing, self.role) {
            (Placing::Grid, _) => format,
            (Placing::Title, _) => format.set_font_size(16),
            (Placing::Margin, _) => at_top(format),
            (Placing::Page, Role::Answer | Role::Input) => {
                at_top(format).set_text_wrap().set_font_name(FIXED_PITCH)
            }
            (Placing::Page, _) => at_top(format).set_text_wrap(),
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
