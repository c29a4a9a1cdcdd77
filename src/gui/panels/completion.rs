//! Help with names in the expression box: completion, the line of help for the call that the
//! cursor is in, and a menu of everything. All three read the table of functions.

use egui::containers::menu::MenuButton;
use egui::text::{CharIndex, LayoutJob, TextFormat};
use egui::text_edit::TextEditOutput;
use egui::{
    Align, Area, Button, CompletionPopup, CompletionQuery, FontId, Frame, Id, Key, Order,
    RectAlign, ScrollArea, Suggestion, TextBuffer, TextEdit, Ui, vec2,
};

use crate::expr::{self, DECLARATIONS, Declaration, Meaning, Topic, fold};
use crate::gui::look::widgets::{caption, focus_text, strong};
use crate::gui::look::{Palette, sentence};
use crate::gui::scene::{Scene, say};

/// The call around the cursor is looked for among so many characters before it.
const LOOK_BACK: usize = 20_000;

#[derive(Default)]
pub(super) struct Completion {
    /// The text was last changed by typing. A box that is only clicked into suggests nothing.
    is_typing: bool,
    /// An arrow key has picked a suggestion, so Enter takes it. Otherwise Enter computes: `e` is
    /// not the start of `exp`.
    has_picked: bool,
    is_open: bool,
}

impl Completion {
    /// `before` is the length of the text before this frame's keys.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        (text_box, id): (TextEdit, Id),
        before: usize,
    ) -> TextEditOutput {
        let arrows = [Key::ArrowUp, Key::ArrowDown];
        self.has_picked |= self.is_open && ui.input(|i| arrows.iter().any(|&k| i.key_pressed(k)));
        let keys = &[Key::Tab, Key::Enter][..=usize::from(self.has_picked)];
        let palette = Palette::of(ui);
        let popup = CompletionPopup::new(id).accept_keys(keys);
        let popup = popup.align(RectAlign::BOTTOM_START).max_height(260.0);
        let popup = popup.word_boundary(|c| !is_in_name(c));
        let shown = popup.show(ui, text_box, |query| {
            match self.is_typing || query.text.len() != before {
                true => suggestions(palette, scene, query),
                false => Vec::new(),
            }
        });
        let response = &shown.text_edit.response;
        self.is_open = shown.is_open;
        self.is_typing = (self.is_typing || response.changed()) && response.has_focus();
        self.is_typing &= shown.accepted.is_none();
        self.has_picked &= shown.is_open && !response.changed();
        shown.text_edit
    }

    /// Floats under the box, so that nothing moves as it comes and goes.
    pub(super) fn help(&self, ui: &Ui, scene: &Scene, text: &str, shown: &TextEditOutput) {
        let is_wanted = shown.response.has_focus();
        let cursor = shown
            .state
            .cursor
            .char_range()
            .filter(|_| is_wanted && !self.is_open);
        let before = cursor.map(|range| text.char_range(CharIndex(0)..range.primary.index));
        let name = before.and_then(enclosing_call).unwrap_or_default();
        let mut rows = expr::completions(&name)
            .filter(|(own, _)| *own == name)
            .peekable();
        if rows.peek().is_none() {
            return;
        }
        let rect = shown.response.rect;
        let area = Area::new(Id::unique("function help")).order(Order::Foreground);
        let area = area.fixed_pos(rect.left_bottom() + vec2(0.0, 3.0));
        area.interactable(false).fade_in(false).show(ui, |ui| {
            Frame::popup(ui.style()).show(ui, |ui| {
                ui.set_width(rect.width().max(420.0));
                rows.for_each(|(_, row)| describe(ui, scene, row));
            });
        });
    }
}

fn is_in_name(c: char) -> bool {
    fold(c).is_ascii_alphanumeric() || fold(c) == '_'
}

/// What to type for `row` under this name.
fn opening(name: &str, row: &Declaration) -> String {
    match row.meaning {
        Meaning::Constant(_) => name.to_owned(),
        _ => format!("{name}("),
    }
}

fn suggestions(palette: &Palette, scene: &Scene, query: &CompletionQuery) -> Vec<Suggestion> {
    let word: String = query.word.chars().map(fold).collect();
    let next = query.text.chars().nth(query.word_range.end.0);
    let before = query.text.char_range(CharIndex(0)..query.word_range.start);
    let is_quoted = before.matches('"').count() % 2 == 1;
    if word.is_empty() || is_quoted || next.is_some_and(|c| is_in_name(c) || fold(c) == '(') {
        return Vec::new();
    }
    // After an operand, `mod` and `div` are operators.
    let follows_operand = before
        .trim_end()
        .ends_with(|c| is_in_name(c) || ")!".contains(fold(c)));
    let mut found: Vec<_> = expr::completions(&word).collect();
    found.sort_by_key(|(name, _)| (*name != word, *name));
    let suggest = |(name, row): (&str, &Declaration)| {
        let is_infix = follows_operand && matches!(name, "mod" | "div");
        let insert = if is_infix {
            format!("{name} ")
        } else {
            opening(name, row)
        };
        Suggestion::new(insert).content(line(palette, scene, name, row))
    };
    found.into_iter().map(suggest).collect()
}

/// The name before the innermost bracket that `before` leaves open and that has one.
fn enclosing_call(before: &str) -> Option<String> {
    let mut backward = before.chars().rev().take(LOOK_BACK).map(fold).peekable();
    let mut closed = 0usize;
    loop {
        match backward.next()? {
            ')' => closed += 1,
            '(' if closed > 0 => closed -= 1,
            '(' => {
                let name: Vec<_> =
                    std::iter::from_fn(|| backward.next_if(|&c| is_in_name(c))).collect();
                if !name.is_empty() {
                    return Some(name.iter().rev().collect());
                }
            }
            _ => {}
        }
    }
}

/// How a function is called under this name, and what it gives.
fn line(palette: &Palette, scene: &Scene, name: &str, row: &Declaration) -> LayoutJob {
    let format = |font, colour| TextFormat {
        valign: Align::Center,
        ..TextFormat::simple(font, colour)
    };
    let usage = format!("{:12}", row.usage().replacen(row.name(), name, 1));
    let (mut job, help) = (LayoutJob::default(), scene.text(&row.help()));
    job.append(&usage, 0.0, format(FontId::monospace(14.0), palette.accent));
    job.append(&help, 12.0, format(FontId::proportional(13.5), palette.ink));
    job
}

/// That line, and what the arguments may be.
pub(super) fn describe(ui: &mut Ui, scene: &Scene, row: &Declaration) {
    ui.label(line(Palette::of(ui), scene, row.name(), row));
    if !row.takes().is_empty() {
        caption(ui, scene.text(&row.takes()));
    }
}

/// Gives what to type for the function that is clicked.
pub(super) fn menu(ui: &mut Ui, scene: &Scene) -> Option<String> {
    let (mut chosen, height) = (None, ui.content_rect().height() - 130.0);
    let (button, _) = MenuButton::new("f(x)").ui(ui, |ui| {
        ui.set_width(620.0);
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
        let area = ScrollArea::vertical().max_height(height);
        area.min_scrolled_height(height).show(ui, |ui| {
            for &topic in Topic::ALL {
                ui.label(strong(sentence(&scene.text(&topic.into())), 14.0));
                for row in DECLARATIONS.iter().filter(|row| row.topic == topic) {
                    let item = ui.add(Button::new(line(Palette::of(ui), scene, row.name(), row)));
                    if item.clicked() {
                        chosen = Some(opening(row.name(), row));
                    }
                }
            }
        });
    });
    let name = say!(scene, ui_functions);
    button.accessible_name(&name).on_hover_text(name);
    chosen
}

/// Puts `typed` in place of what is selected in the box `id`, and gives that the keyboard.
pub(super) fn insert(ui: &Ui, id: Id, text: &mut String, typed: &str) {
    let selected = TextEdit::load_state(ui, id).and_then(|state| state.cursor.char_range());
    let end = CharIndex(text.chars().count());
    let selected = selected.map_or(end..end, |range| range.as_sorted_char_range());
    let start = selected.start.min(end);
    text.delete_char_range(start..selected.end.min(end));
    let cursor = start.0 + text.insert_text(typed, start);
    focus_text(ui, id, cursor..cursor);
    ui.request_repaint();
}

#[cfg(test)]
mod tests {
    use super::enclosing_call;

    #[test]
    fn the_call_around_the_cursor_is_found() {
        for (before, name) in [
            ("1 + ROOT(2, ", Some("root")),
            ("gcd(sqrt(4), (1 + ", Some("gcd")),
            ("ｌｏｇ１０（", Some("log10")),
            ("sqrt(2) + (3", None),
            ("))(", None),
        ] {
            assert_eq!(enclosing_call(before).as_deref(), name, "{before}");
        }
    }
}
