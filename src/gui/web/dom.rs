//! The few things that are asked of the page's document.

use wasm_bindgen::prelude::*;
use web_sys::{AddEventListenerOptions, Document, Element, EventTarget, Window};

pub(super) fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub(super) fn document() -> Document {
    window().document().unwrap_throw()
}

/// A new element at the end of the body.
pub(super) fn append<T: JsCast>(tag: &str) -> Result<T, JsValue> {
    let element = document().create_element(tag)?;
    document().body().ok_or("no body")?.append_child(&element)?;
    Ok(element.unchecked_into())
}

/// For as long as the page lives, and before eframe hears of the event.
pub(super) fn listen<E: JsCast>(
    target: &EventTarget,
    name: &str,
    hear: impl Fn(E) + 'static,
) -> Result<(), JsValue> {
    let hear = Closure::<dyn Fn(JsValue)>::new(move |event: JsValue| hear(event.unchecked_into()));
    let (hear, options) = (hear.into_js_value(), AddEventListenerOptions::new());
    options.set_capture(true);
    target.add_event_listener_with_callback_and_add_event_listener_options(
        name,
        hear.unchecked_ref(),
        &options,
    )
}

/// A screen reader speaks whenever the text is set, so it is set only when it changes.
pub(super) fn set_text(id: &str, text: &str) {
    let is_stale = |element: &Element| element.text_content().as_deref() != Some(text);
    if let Some(element) = document().get_element_by_id(id).filter(is_stale) {
        element.set_text_content(Some(text));
    }
}

pub(super) fn set_attribute(element: Option<Element>, name: &str, value: &str) {
    if let Some(element) = element.filter(|e| e.get_attribute(name).as_deref() != Some(value)) {
        _ = element.set_attribute(name, value);
    }
}
