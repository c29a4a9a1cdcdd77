//! SHIM: the forms that took strings.
#![allow(dead_code)]

use super::{Grid, Short};
use crate::expr::{self, Expr};
use crate::methods::Request;
use crate::sheet::Radix;
use crate::watch::Watcher;
use crate::words::Message;

pub(crate) trait Words {
    fn words(self) -> Message;
}

impl Words for Message {
    fn words(self) -> Message {
        self
    }
}

impl Words for &str {
    fn words(self) -> Message {
        Message::verbatim(self)
    }
}

impl Words for &String {
    fn words(self) -> Message {
        Message::verbatim(self)
    }
}

impl<'a> Grid<'a> {
    pub(crate) fn new(
        expr: &'a Expr,
        request: &'a Request,
        radix: Radix,
        watcher: &'a dyn Watcher,
    ) -> Self {
        let mut grid = Self::of(
            Box::leak(Box::new(expr::bind(expr))),
            request,
            radix,
            watcher,
        );
        grid.expr = expr;
        grid.starts = expr
            .nodes()
            .filter(|n| n.literal().is_some())
            .map(|n| n.span.start)
            .collect();
        grid
    }

    pub(crate) fn stage(&mut self, english: impl Into<String>, japanese: impl Into<String>) {
        let (english, japanese) = (english.into(), japanese.into());
        self.open_stage(Message::each(|language| match language.code() {
            "ja" => japanese.clone(),
            _ => english.clone(),
        }));
    }

    pub(crate) fn short_input(&mut self, literal: &Expr, most: u64, words: Option<&str>) -> Short {
        self.input_in_cell(literal, most, words.map(Message::verbatim))
    }
}
