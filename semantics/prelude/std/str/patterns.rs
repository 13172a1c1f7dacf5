//! Searching text.

/// What can be searched for: a character, a text or a test of characters.
pub trait Pattern {
    /// How many bytes match at this offset, which is the boundary of a character.
    fn match_length(&mut self, text: &str, at: usize) -> Option<usize>;
}

#[intrinsic]
fn char_at(text: &str, at: usize) -> Option<char>;

#[intrinsic]
fn has_text_at(text: &str, at: usize, wanted: &str) -> bool;

fn after(text: &str, start: usize) -> &str { substring(text, start, text.len()) }

fn char_before(text: &str, end: usize) -> Option<char> {
    let mut at = end.checked_sub(1)?;
    while !text.is_char_boundary(at) { at -= 1; }
    char_at(text, at)
}

/// Where the first match from `start` on begins and ends.
fn search<P: Pattern>(text: &str, start: usize, pattern: &mut P) -> Option<(usize, usize)> {
    let mut at = start;
    loop {
        if let Some(length) = pattern.match_length(text, at) { return Some((at, at + length)); }
        at += char_at(text, at)?.len_utf8();
    }
}

fn search_back<P: Pattern>(text: &str, pattern: &mut P) -> Option<(usize, usize)> {
    let mut at = text.len();
    loop {
        if let Some(length) = pattern.match_length(text, at) { return Some((at, at + length)); }
        at -= char_before(text, at)?.len_utf8();
    }
}

#[each(Text = &str, &&str, &String)]
impl Pattern for Text {
    fn match_length(&mut self, text: &str, at: usize) -> Option<usize> {
        if has_text_at(text, at, *self) { Some(self.len()) } else { None }
    }
}

#[each(Test = char, &[char], [char; N], &[char; N], F; Parameters = , , const N: usize, const N: usize, F: FnMut(char) -> bool; ACCEPTS = c == *self, self.contains(&c), self.contains(&c), self.contains(&c), (*self)(c))]
impl<Parameters> Pattern for Test {
    fn match_length(&mut self, text: &str, at: usize) -> Option<usize> {
        let c = char_at(text, at)?;
        if ACCEPTS { Some(c.len_utf8()) } else { None }
    }
}

fn without_suffix<'a, P: Pattern>(text: &'a str, suffix: &mut P) -> Option<&'a str> {
    let (start, end) = search_back(text, suffix)?;
    if end == text.len() { Some(substring(text, 0, start)) } else { None }
}

fn without_prefixes<'a, P: Pattern>(text: &'a str, pattern: &mut P) -> &'a str {
    let mut at = 0;
    while let Some(length @ 1..) = pattern.match_length(text, at) { at += length; }
    after(text, at)
}

impl str {
    pub fn contains<P: Pattern>(&self, pat: P) -> bool { self.find(pat).is_some() }
    pub fn find<P: Pattern>(&self, mut pat: P) -> Option<usize> { Some(search(self, 0, &mut pat)?.0) }
    pub fn rfind<P: Pattern>(&self, mut pat: P) -> Option<usize> { Some(search_back(self, &mut pat)?.0) }
    pub fn starts_with<P: Pattern>(&self, mut pat: P) -> bool { pat.match_length(self, 0).is_some() }
    pub fn ends_with<P: Pattern>(&self, pat: P) -> bool { self.strip_suffix(pat).is_some() }
    pub fn strip_prefix<P: Pattern>(&self, mut prefix: P) -> Option<&str> { Some(after(self, prefix.match_length(self, 0)?)) }
    pub fn strip_suffix<P: Pattern>(&self, mut suffix: P) -> Option<&str> { without_suffix(self, &mut suffix) }
    pub fn trim_matches<P: Pattern>(&self, mut pat: P) -> &str { without_prefixes(self, &mut pat).trim_end_matches(pat) }
    pub fn trim_start_matches<P: Pattern>(&self, mut pat: P) -> &str { without_prefixes(self, &mut pat) }
    pub fn trim_end_matches<P: Pattern>(&self, mut pat: P) -> &str {
        let mut rest = self;
        while let Some(shorter) = without_suffix(rest, &mut pat) {
            if shorter.len() == rest.len() { break; }
            rest = shorter;
        }
        rest
    }
    pub fn trim_left_matches<P: Pattern>(&self, pat: P) -> &str { self.trim_start_matches(pat) }
    pub fn trim_right_matches<P: Pattern>(&self, pat: P) -> &str { self.trim_end_matches(pat) }
    pub fn split_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = search(self, 0, &mut delimiter)?;
        Some((substring(self, 0, start), after(self, end)))
    }
    pub fn rsplit_once<P: Pattern>(&self, mut delimiter: P) -> Option<(&str, &str)> {
        let (start, end) = search_back(self, &mut delimiter)?;
        Some((substring(self, 0, start), after(self, end)))
    }
}
