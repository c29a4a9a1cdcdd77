//! Fingers on a screen of 1024×600.

use egui::{Event, Modifiers, PointerButton, Pos2, Role, TouchDeviceId, TouchId, TouchPhase, vec2};
use egui_kittest::kittest::{NodeT, Queryable};

use super::Window;

impl Window {
    /// The first finger is also the pointer, as on every platform.
    fn finger(&mut self, id: u64, phase: TouchPhase, pos: Pos2) {
        let events = &mut self.harness.input_mut().events;
        events.push(Event::Touch {
            device_id: TouchDeviceId(0),
            id: TouchId(id),
            phase,
            pos,
            force: None,
        });
        if id == 0 {
            events.push(Event::PointerMoved(pos));
            events.extend((phase != TouchPhase::Move).then_some(Event::PointerButton {
                pos,
                button: PointerButton::Primary,
                pressed: phase == TouchPhase::Start,
                modifiers: Modifiers::NONE,
            }));
        }
        self.step();
    }

    fn swipe(&mut self, from: Pos2, to: Pos2) {
        self.finger(0, TouchPhase::Start, from);
        if from != to {
            for share in [0.5, 1.0, 1.0, 1.0] {
                self.finger(0, TouchPhase::Move, from.lerp(to, share));
            }
        }
        self.finger(0, TouchPhase::End, to);
        self.event(Event::PointerGone);
    }

    fn centre(&self, label: &str) -> Pos2 {
        self.node(label).rect().center()
    }

    fn tap(&mut self, label: &str) {
        self.swipe(self.centre(label), self.centre(label));
    }

    fn touched(what: &str) -> Self {
        let mut window = Self::on(what).resized(1024.0, 600.0);
        window.tap("Grid");
        window
    }
}

#[test]
fn a_finger_selects_scrolls_and_stretches_a_selection() {
    let mut window = Window::touched("classic-napier");
    let (cell, above) = (window.selected(), window.centre("Cells") - vec2(0.0, 90.0));
    let top = |window: &Window| {
        (3..40)
            .find(|row| window.harness.query_by_label(&format!("A{row}")).is_some())
            .unwrap()
    };
    let before = top(&window);
    window.swipe(above + vec2(-120.0, 180.0), above - vec2(120.0, 0.0));
    assert_eq!((top(&window), window.selected()), (before + 6, cell));

    let row = before + 8;
    window.tap(&format!("C{row}"));
    assert_eq!(window.selected(), format!("C{row}"));
    let [from, to] = [format!("C{row}"), format!("D{}", row + 2)];
    window.swipe(window.centre(&from), window.centre(&to));
    assert_eq!(window.selected(), format!("{from}:{to}"));
    assert!(!window.state().has_unsaved_edits());
}

#[test]
fn two_fingers_zoom_and_select_nothing() {
    let mut window = Window::touched("classic-napier");
    let (cell, centre) = (
        window.selected(),
        window.centre("Cells") - vec2(120.0, 40.0),
    );
    for (phase, apart) in [
        (TouchPhase::Start, 40.0),
        (TouchPhase::Move, 40.0),
        (TouchPhase::Move, 60.0),
        (TouchPhase::End, 60.0),
    ] {
        window.finger(0, phase, centre - vec2(apart, 0.0));
        window.finger(1, phase, centre + vec2(apart, 0.0));
    }
    window.settle();
    assert!((window.state().settings.zoom - 1.5).abs() < 0.01);
    assert_eq!(window.selected(), cell);
}

#[test]
fn on_every_page_the_controls_are_large_apart_and_on_the_screen() {
    for pages in [
        ["Grid", "Lessons", "Grid", "Stack", "Chaos", "Methods for e"],
        [
            "日本語",
            "レッスン",
            "グリッド",
            "スタック",
            "カオス",
            "e の計算法",
        ],
    ] {
        let mut window = Window::touched("2^200 div 12345678901");
        for page in pages {
            window.tap(page);
            let roles = [
                Role::Button,
                Role::Tab,
                Role::ComboBox,
                Role::TextInput,
                Role::Slider,
            ];
            let nodes = window
                .harness
                .query_all_by(|node| roles.contains(&node.role()));
            let controls: Vec<_> = nodes
                .map(|n| (n.accesskit_node().label(), n.rect()))
                .collect();
            assert!(controls.len() > 12);
            for (index, (name, rect)) in controls.iter().enumerate() {
                assert!(
                    rect.size().min_elem() >= 30.0,
                    "{page}: {name:?} is {rect:?}"
                );
                assert!(
                    rect.left() >= 0.0 && rect.right() <= 1024.0,
                    "{page}: {name:?}"
                );
                for (other, own) in &controls[..index] {
                    assert!(
                        !own.shrink(0.5).intersects(*rect),
                        "{page}: {name:?} on {other:?}"
                    );
                }
            }
        }
    }
}

#[test]
fn what_a_mouse_gets_by_hovering_or_a_key_a_finger_gets_by_a_tap() {
    let mut window = Window::touched("classic-napier");
    window.type_into("C5", "=(1+");
    window.tap("Give up this entry");
    assert!(!window.shows("cannot be read"));
    window.type_into("C5", "50000001");
    window.tap("place 6: 18428");
    assert!(window.shows("place 8 · C168 · should be 2"));
    window.tap("View");
    window.tap("Clear the marks of the last edit");
    assert!(!window.shows("changed"));

    window.tap("Stack");
    for key in [
        "Type 6",
        "space",
        "Type 7",
        "Type 1",
        "Delete the last character",
        "gmod",
    ] {
        window.tap(key);
    }
    assert!(window.shows("mod(a, b)"));
    window.tap("Run");
    window.tap("> 6 7 gmod ");
    assert_eq!(window.value("Words to run"), "6 7 gmod ");
}
