use crate::formula::*;
impl Formula {
    pub(crate) fn braced(self, _: Rect) -> Self {
        self
    }
    pub(crate) fn array_cells(&self, _: Pos) -> Option<Rect> {
        None
    }
    pub(crate) fn parse_stored(t: &str, at: Pos) -> Result<Self, FormulaError> {
        Self::parse(t, at)
    }
    pub(crate) fn stored_text(&self, at: Pos) -> String {
        self.print(at)[1..].to_owned()
    }
}
