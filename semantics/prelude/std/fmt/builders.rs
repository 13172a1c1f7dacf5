//! The builders that write `Debug` output.

/// Writes `label` and `value` after `opening` if they come first, and on lines of their own under `{:#?}`.
#[intrinsic]
fn debug_entry(f: &mut Formatter<'_>, first: bool, opening: &str, label: &str, value: &dyn Debug) -> Result;

/// What the debug builders share.
struct Entries<'a, 'b> { f: &'a mut Formatter<'b>, result: Result, empty: bool }

impl<'a, 'b> Entries<'a, 'b> {
    fn new(f: &'a mut Formatter<'b>, heading: &str) -> Self {
        let result = f.write_str(heading);
        Entries { f, result, empty: true }
    }
    fn add(&mut self, opening: &str, label: &str, value: &dyn Debug) {
        if self.result.is_ok() { self.result = debug_entry(self.f, self.empty, opening, label, value); }
        self.empty = false;
    }
    fn close(&mut self, closing: &str) -> Result {
        self.result?;
        self.f.write_str(closing)
    }
    fn close_with_dots(&mut self, opening: &str, closing: &str) -> Result {
        self.close(if self.empty { opening } else if self.f.alternate() { "    " } else { ", " })?;
        write!(self.f, "..{}{}", if !self.empty && self.f.alternate() { "\n" } else { "" }, closing)
    }
}

pub struct DebugStruct<'a, 'b>(Entries<'a, 'b>);

pub struct DebugTuple<'a, 'b>(Entries<'a, 'b>);

pub struct DebugList<'a, 'b>(Entries<'a, 'b>);

pub struct DebugSet<'a, 'b>(Entries<'a, 'b>);

pub struct DebugMap<'a, 'b>(Entries<'a, 'b>);

impl<'a, 'b> DebugStruct<'a, 'b> {
    pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self {
        self.0.add(" { ", name, value);
        self
    }
    pub fn finish(&mut self) -> Result {
        let closing = if self.0.empty { "" } else if self.0.f.alternate() { "}" } else { " }" };
        self.0.close(closing)
    }
    pub fn finish_non_exhaustive(&mut self) -> Result {
        let closing = if self.0.empty { " { .. }" } else if self.0.f.alternate() { "    ..\n}" } else { ", .. }" };
        self.0.close(closing)
    }
}

impl<'a, 'b> DebugTuple<'a, 'b> {
    pub fn field(&mut self, value: &dyn Debug) -> &mut Self {
        self.0.add("(", "", value);
        self
    }
    pub fn finish(&mut self) -> Result {
        let closing = if self.0.empty { "" } else { ")" };
        self.0.close(closing)
    }
    pub fn finish_non_exhaustive(&mut self) -> Result { self.0.close_with_dots("(", ")") }
}

#[each(Builder = DebugList, DebugSet; CLOSING = "]", "}")]
impl<'a, 'b> Builder<'a, 'b> {
    pub fn entry(&mut self, entry: &dyn Debug) -> &mut Self {
        self.0.add("", "", entry);
        self
    }
    pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self {
        for entry in entries { self.0.add("", "", &entry); }
        self
    }
    pub fn finish(&mut self) -> Result { self.0.close(CLOSING) }
    pub fn finish_non_exhaustive(&mut self) -> Result { self.0.close_with_dots("", CLOSING) }
}

struct Pair<'a>(&'a dyn Debug, &'a dyn Debug);

impl Debug for Pair<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Debug::fmt(self.0, f)?;
        f.write_str(": ")?;
        Debug::fmt(self.1, f)
    }
}

impl<'a, 'b> DebugMap<'a, 'b> {
    pub fn entry(&mut self, key: &dyn Debug, value: &dyn Debug) -> &mut Self {
        self.0.add("", "", &Pair(key, value));
        self
    }
    pub fn entries<K: Debug, V: Debug, I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) -> &mut Self {
        for (key, value) in entries { self.entry(&key, &value); }
        self
    }
    pub fn finish(&mut self) -> Result { self.0.close("}") }
    pub fn finish_non_exhaustive(&mut self) -> Result { self.0.close_with_dots("", "}") }
}
