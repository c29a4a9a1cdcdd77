//! A stream of XML events from one part of a package.

use std::borrow::Cow;
use std::io::{BufReader, Read, Take};

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::ReadError;
use super::error::damaged;
use super::limits::MAX_PART_BYTES;
use crate::words::message;

/// Real files nest a dozen elements, and each open one takes memory.
const MAX_DEPTH: usize = 1000;

pub(super) enum Node {
    Start(Element),
    End,
    Text(String),
}

pub(super) struct Element(BytesStart<'static>);

impl Element {
    pub(super) fn is(&self, local_name: &str) -> bool {
        self.0.local_name().as_ref() == local_name
    }

    /// An attribute by its whole name; `:id` is `id` with any prefix.
    pub(super) fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut all = self.0.attributes();
        let found = all.with_checks(false).map_while(Result::ok).find(|own| {
            let own = own.key.into_inner();
            own == name || (name.starts_with(':') && own.ends_with(name))
        });
        found?.normalized_value(XmlVersion::Implicit1_0).ok()
    }

    /// Empty if there is no such attribute.
    pub(super) fn text(&self, attribute: &str) -> String {
        self.get(attribute).unwrap_or_default().into_owned()
    }

    pub(super) fn number(&self, attribute: &str) -> Option<u32> {
        let number: u64 = self.get(attribute)?.trim().parse().ok()?;
        Some(number.try_into().unwrap_or(u32::MAX))
    }

    pub(super) fn switch(&self, attribute: &str) -> Option<bool> {
        self.get(attribute).map(|text| is_true(&text))
    }
}

pub(super) fn is_true(text: &str) -> bool {
    text.trim() == "1" || text.trim().eq_ignore_ascii_case("true")
}

pub(super) struct Xml<R> {
    reader: Reader<Take<BufReader<R>>>,
    buffer: Vec<u8>,
    depth: usize,
}

impl<R: Read> Xml<R> {
    pub(super) fn new(part: R) -> Self {
        let mut reader = Reader::from_reader(BufReader::with_capacity(1 << 16, part).take(0));
        reader.config_mut().expand_empty_elements = true;
        Self {
            reader,
            buffer: Vec::new(),
            depth: 0,
        }
    }

    /// How many elements are open.
    pub(super) fn depth(&self) -> usize {
        self.depth
    }

    /// What is then read [`Self::within`] the node may be held in memory, so its size is limited.
    pub(super) fn next(&mut self) -> Result<Option<Node>, ReadError> {
        self.reader.get_mut().set_limit(MAX_PART_BYTES);
        self.within(0)
    }

    /// The next node within the element that is open at `depth`.
    pub(super) fn within(&mut self, depth: usize) -> Result<Option<Node>, ReadError> {
        loop {
            self.buffer.clear();
            let event = self.reader.read_event_into(&mut self.buffer);
            if self.reader.get_ref().limit() == 0 {
                return Err(ReadError::PartTooLarge);
            }
            let node = match event.map_err(damaged)? {
                Event::Start(_) if self.depth == MAX_DEPTH => {
                    return Err(ReadError::Damaged(message!(read_nested, most = MAX_DEPTH)));
                }
                Event::Start(start) => {
                    self.depth += 1;
                    Node::Start(Element(start.into_owned()))
                }
                Event::End(_) => {
                    self.depth = self.depth.saturating_sub(1);
                    Node::End
                }
                Event::Text(text) => Node::Text(text.xml10_content().into_owned()),
                Event::CData(text) => Node::Text(text.xml10_content().into_owned()),
                Event::GeneralRef(entity) => {
                    let character = entity.resolve_char_ref().map_err(damaged)?;
                    let named = resolve_xml_entity(&entity).unwrap_or_default();
                    Node::Text(character.map_or(named.to_owned(), String::from))
                }
                Event::Eof if self.depth == 0 => return Ok(None),
                Event::Eof => return Err(ReadError::CutOff),
                _ => continue,
            };
            return Ok((self.depth >= depth).then_some(node));
        }
    }

    /// The next element to begin, at any depth.
    pub(super) fn element(&mut self) -> Result<Option<Element>, ReadError> {
        while let Some(node) = self.next()? {
            if let Node::Start(element) = node {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    /// Reads to the end of the element that has just begun, and gives the text in it.
    pub(super) fn text(&mut self) -> Result<String, ReadError> {
        let (depth, mut all) = (self.depth, String::new());
        while let Some(node) = self.within(depth)? {
            match node {
                Node::Text(text) if all.is_empty() => all = text,
                Node::Text(text) => all.push_str(&text),
                _ => {}
            }
        }
        Ok(all)
    }
}
