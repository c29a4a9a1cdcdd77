//! The colours of the light and the dark theme.

use egui::{Color32, Ui};

use crate::audit::Finding;
use crate::gui::state::Spot;
use crate::review::Mark;
use crate::sheet::Role;

pub(crate) struct Palette {
    pub(crate) dark: bool,
    /// Behind cells, cards and text boxes.
    pub(crate) paper: Color32,
    pub(crate) panel: Color32,
    /// Buttons, and the grid's headers.
    pub(crate) raised: Color32,
    pub(crate) line: Color32,
    pub(crate) ink: Color32,
    pub(crate) weak: Color32,
    pub(crate) accent: Color32,
    /// Text on `accent`.
    pub(crate) on_accent: Color32,
    pub(crate) selected: Color32,
    pub(crate) good: Color32,
    pub(crate) bad: Color32,
    pub(crate) warning: Color32,
    /// Marks cells that an edit changed. No role has its hue.
    pub(crate) changed: Color32,
    /// Behind cells that an edit changed.
    pub(crate) lit: Color32,
    /// Arrows to the cells that read the selected one.
    pub(crate) reader: Color32,
    /// The lines of a plot.
    pub(crate) series: [Color32; 4],
}

const fn hex(rgb: u32) -> Color32 {
    Color32::from_rgb((rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8)
}

impl Palette {
    pub(crate) const LIGHT: Self = Self {
        dark: false,
        paper: hex(0xFFFFFF),
        panel: hex(0xF6F7F9),
        raised: hex(0xEBEEF2),
        line: hex(0xD5DAE1),
        ink: hex(0x17202B),
        weak: hex(0x5A6675),
        accent: hex(0x0B62B8),
        on_accent: hex(0xFFFFFF),
        selected: hex(0xD8E8FA),
        good: hex(0x007A58),
        bad: hex(0xC42B1C),
        warning: hex(0x9C5700),
        changed: hex(0x6234D1),
        lit: hex(0xDCCDFF),
        reader: hex(0x9A3A8C),
        series: [hex(0x0072B2), hex(0xD55E00), hex(0x009E73), hex(0xB8569A)],
    };

    pub(crate) const DARK: Self = Self {
        dark: true,
        paper: hex(0x12161C),
        panel: hex(0x1B2028),
        raised: hex(0x282F3A),
        line: hex(0x363F4C),
        ink: hex(0xE9EDF2),
        weak: hex(0x9AA6B5),
        accent: hex(0x6CB6FF),
        on_accent: hex(0x08192B),
        selected: hex(0x21405F),
        good: hex(0x4FD1A5),
        bad: hex(0xFF8577),
        warning: hex(0xFFC857),
        changed: hex(0xC3A9FF),
        lit: hex(0x48328F),
        reader: hex(0xEE9BE0),
        series: [hex(0x56B4E9), hex(0xF08A3C), hex(0x3CCB9F), hex(0xE39BC8)],
    };

    pub(crate) fn of(ui: &Ui) -> &'static Self {
        match ui.visuals().dark_mode {
            true => &Self::DARK,
            false => &Self::LIGHT,
        }
    }

    /// The colour behind a cell. The light theme's are those of an exported workbook; the dark
    /// theme's are shades of the same Okabe–Ito hues.
    pub(crate) fn role(&self, role: Role) -> Option<Color32> {
        let [red, green, blue] = role.tint()?;
        if !self.dark {
            return Some(Color32::from_rgb(red, green, blue));
        }
        Some(hex(match role {
            Role::Input => 0x5C5816,
            Role::Carry => 0x634510,
            Role::Remainder => 0x4F2C1B,
            Role::Sum => 0x1D4E7A,
            Role::Check => 0x55344A,
            Role::Answer => 0x0F5C47,
            _ => 0x1A2C3B,
        }))
    }

    /// The colour of a formula's `index`-th reference, in its text and on the grid.
    pub(crate) fn link(&self, index: usize) -> Color32 {
        let orange = if self.dark {
            self.series[1]
        } else {
            hex(0xB84A00)
        };
        [self.accent, orange, self.good, self.weak][index % 4]
    }

    /// The colour of a digit of the answer. A wrong one stands on `bad`.
    pub(crate) fn digit(&self, mark: Mark) -> Color32 {
        match mark {
            Mark::True => self.ink,
            Mark::Leading => self.ink.gamma_multiply(0.33),
            Mark::Guard => self.ink.gamma_multiply(0.5),
            Mark::Wrong => self.paper,
        }
    }

    /// What could not be checked is not marked as wrong.
    pub(crate) fn finding(&self, finding: &Finding) -> Color32 {
        if finding.kind != crate::audit::Kind::Unsupported {
            self.bad
        } else {
            self.weak
        }
    }

    /// The colour of a cell on a map of its sheet.
    pub(crate) fn spot(&self, spot: Spot) -> Color32 {
        match spot {
            Spot::Empty => self.paper,
            Spot::Zero(role) => self.paper.lerp_to_gamma(self.strong(role), 0.14),
            Spot::Filled(role) => self.paper.lerp_to_gamma(self.strong(role), 0.85),
            Spot::Changed => self.lit.lerp_to_gamma(self.changed, 0.45),
        }
    }

    /// A role's hue at full strength.
    pub(crate) fn strong(&self, role: Role) -> Color32 {
        match role {
            Role::Input => hex(0xD9C91E),
            Role::Digit => hex(0x56B4E9),
            Role::Carry => hex(0xE69F00),
            Role::Remainder => hex(0xD9824A),
            Role::Sum => hex(0x0072B2),
            Role::Check => hex(0xCC79A7),
            Role::Answer => hex(0x009E73),
            _ => hex(0x8793A3),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The contrast ratio as WCAG defines it.
    fn contrast(a: Color32, b: Color32) -> f32 {
        let [a, b] = [a, b].map(|colour| {
            let linear = egui::Rgba::from(colour);
            0.2126 * linear.r() + 0.7152 * linear.g() + 0.0722 * linear.b() + 0.05
        });
        a.max(b) / a.min(b)
    }

    #[test]
    fn text_is_legible_on_every_background() {
        for palette in [Palette::LIGHT, Palette::DARK] {
            for role in Role::COLOURED {
                let cell = palette.role(role).unwrap();
                assert!(contrast(palette.ink, cell) >= 4.5, "{role:?}");
            }
            for text in [palette.weak, palette.good, palette.bad, palette.warning] {
                assert!(contrast(text, palette.panel) >= 4.5, "{text:?}");
            }
            assert!(contrast(palette.on_accent, palette.accent) >= 4.5);
        }
    }
}
