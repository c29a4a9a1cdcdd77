//! A stream of XML events from one part of a package.

use std::io::{BufReader, Read};

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::ReadError;
use super::error::damaged;

pub(super) enum Node {
    Start(Element),
    /// With the element's name, less its prefix.
    End(String),
    Text(String),
}

pub(super) struct Element(BytesStart<'static>);

impl Element {
    pub(super) fn is(&self, local_name: &str) -> bool {
        self.0.local_name().as_ref() == local_name
    }

    pub(super) fn get(&self, attribute: &str) -> Option<String> {
        let found = self.0.try_get_attribute(attribute).ok()??;
        let value = found.normalized_value(XmlVersion::Implicit1_0).ok()?;
        Some(value.into_owned())
    }

    pub(super) fn number(&self, attribute: &str) -> Option<u32> {
        let number: u64 = self.get(attribute)?.trim().parse().ok()?;
        Some(number.try_into().unwrap_or(u32::MAX))
    }
}

pub(super) struct Xml<R> {
    reader: Reader<BufReader<R>>,
    buffer: Vec<u8>,
    depth: usize,
}

impl<R: Read> Xml<R> {
    pub(super) fn new(part: R) -> Self {
        let mut reader = Reader::from_reader(BufReader::new(part));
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

    pub(super) fn next(&mut self) -> Result<Option<Node>, ReadError> {
        loop {
            self.buffer.clear();
            let event = self.reader.read_event_into(&mut self.buffer);
            let node = match event.map_err(damaged)? {
                Event::Start(start) => {
                    self.depth += 1;
                    Node::Start(Element(start.into_owned()))
                }
                Event::End(end) => {
                    self.depth = self.depth.saturating_sub(1);
                    Node::End(end.local_name().as_ref().to_owned())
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
            return Ok(Some(node));
        }
    }

    /// The next node within the element that is open at `depth`.
    pub(super) fn within(&mut self, depth: usize) -> Result<Option<Node>, ReadError> {
        Ok(self.next()?.filter(|_| self.depth >= depth))
    }

    /// Reads to the end of the element that has just begun, and gives the text in it.
    pub(super) fn text(&mut self) -> Result<String, ReadError> {
        let (depth, mut all) = (self.depth, String::new());
        while let Some(node) = self.within(depth)? {
            if let Node::Text(text) = node {
                all.push_str(&text);
            }
        }
        Ok(all)
    }
}
