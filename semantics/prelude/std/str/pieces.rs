//! Iterators over the matches of a pattern and the pieces between them, which are all found at once.

/// Where the first `most` matches begin and end.
fn spans<P: Pattern>(text: &str, most: usize, mut pattern: P) -> Vec<(usize, usize)> {
    let (mut found, mut from): (Vec<(usize, usize)>, usize) = (Vec::new(), 0);
    while found.len() < most {
        let Some((start, end)) = search(text, from, &mut pattern) else { break };
        found.push((start, end));
        from = if start < end { end } else if let Some(skipped) = char_at(text, end) { end + skipped.len_utf8() } else { break };
    }
    found
}

/// The same for the last `most`, the last first.
fn spans_back<P: Pattern>(text: &str, most: usize, mut pattern: P) -> Vec<(usize, usize)> {
    let (mut found, mut to): (Vec<(usize, usize)>, usize) = (Vec::new(), text.len());
    while found.len() < most {
        let Some((start, end)) = search_back(substring(text, 0, to), &mut pattern) else { break };
        found.push((start, end));
        to = if start < end { start } else if let Some(skipped) = char_before(text, end) { end - skipped.len_utf8() } else { break };
    }
    found
}

fn pieces<P: Pattern>(text: &str, most: usize, separator: P) -> Vec<&str> {
    let (mut found, mut kept): (Vec<&str>, usize) = (Vec::new(), 0);
    if most == 0 { return found; }
    for (start, end) in spans(text, most - 1, separator) {
        found.push(substring(text, kept, start));
        kept = end;
    }
    found.push(after(text, kept));
    found
}

fn pieces_back<P: Pattern>(text: &str, most: usize, separator: P) -> Vec<&str> {
    let (mut found, mut kept): (Vec<&str>, usize) = (Vec::new(), text.len());
    if most == 0 { return found; }
    for (start, end) in spans_back(text, most - 1, separator) {
        found.push(substring(text, end, kept));
        kept = start;
    }
    found.push(substring(text, 0, kept));
    found
}

fn words<P: Pattern>(text: &str, space: P) -> crate::vec::IntoIter<&str> {
    let mut found = pieces(text, usize::MAX, space);
    found.retain(|word| !word.is_empty());
    found.into_iter()
}

fn terminated(mut pieces: Vec<&str>) -> crate::vec::IntoIter<&str> {
    pieces.pop_if(|last| last.is_empty());
    pieces.into_iter()
}

impl str {
    pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P> { Split(pieces(self, usize::MAX, pat).into_iter(), None) }
    pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P> { SplitN(pieces(self, n, pat).into_iter(), None) }
    pub fn rsplit<P: Pattern>(&self, pat: P) -> RSplit<'_, P> { RSplit(pieces_back(self, usize::MAX, pat).into_iter(), None) }
    pub fn rsplitn<P: Pattern>(&self, n: usize, pat: P) -> RSplitN<'_, P> { RSplitN(pieces_back(self, n, pat).into_iter(), None) }
    pub fn split_terminator<P: Pattern>(&self, pat: P) -> SplitTerminator<'_, P> {
        SplitTerminator(terminated(pieces(self, usize::MAX, pat)), None)
    }
    pub fn rsplit_terminator<P: Pattern>(&self, pat: P) -> RSplitTerminator<'_, P> {
        let mut found = pieces_back(self, usize::MAX, pat);
        if found[0].is_empty() { found.remove(0); }
        RSplitTerminator(found.into_iter(), None)
    }
    pub fn split_inclusive<P: Pattern>(&self, pat: P) -> SplitInclusive<'_, P> {
        let (mut found, mut kept): (Vec<&str>, usize) = (Vec::new(), 0);
        for (_, end) in spans(self, usize::MAX, pat) { found.push(substring(self, crate::mem::replace(&mut kept, end), end)); }
        found.push(after(self, kept));
        SplitInclusive(terminated(found), None)
    }
    pub fn split_whitespace(&self) -> SplitWhitespace<'_> { SplitWhitespace(words(self, char::is_whitespace)) }
    pub fn split_ascii_whitespace(&self) -> SplitAsciiWhitespace<'_> {
        SplitAsciiWhitespace(words(self, |c: char| c.is_ascii_whitespace()))
    }
    pub fn lines(&self) -> Lines<'_> {
        let mut lines: Vec<&str> = Vec::new();
        for line in self.split_inclusive('\n') { lines.push(line.strip_suffix("\r\n").or(line.strip_suffix('\n')).unwrap_or(line)); }
        Lines(lines.into_iter())
    }
    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String { pieces(self, usize::MAX, from).join(to) }
    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, count: usize) -> String {
        pieces(self, count.saturating_add(1), pat).join(to)
    }
}

#[each(all = matches, rmatches, match_indices, rmatch_indices; Found = Matches, RMatches, MatchIndices, RMatchIndices; find_all = spans, spans_back, spans, spans_back; ITEM = matched, matched, (start, matched), (start, matched))]
impl str {
    pub fn all<P: Pattern>(&self, pat: P) -> Found<'_, P> {
        let mut found = Vec::new();
        for (start, end) in find_all(self, usize::MAX, pat) {
            let matched = substring(self, start, end);
            found.push(ITEM);
        }
        Found(found.into_iter(), None)
    }
}

#[each(Pieces = Split, SplitN, RSplit, RSplitN, SplitTerminator, RSplitTerminator, SplitInclusive, Matches, RMatches)]
#[derive(Clone, Debug)]
pub struct Pieces<'a, P>(crate::vec::IntoIter<&'a str>, Option<P>);

#[each(Found = MatchIndices, RMatchIndices)]
#[derive(Clone, Debug)]
pub struct Found<'a, P>(crate::vec::IntoIter<(usize, &'a str)>, Option<P>);

#[each(Pieces = SplitWhitespace, SplitAsciiWhitespace, Lines)]
#[derive(Clone, Debug)]
pub struct Pieces<'a>(crate::vec::IntoIter<&'a str>);

#[each(Pieces = Split, SplitN, RSplit, RSplitN, SplitTerminator, RSplitTerminator, SplitInclusive, Matches, RMatches)]
impl<'a, P> Iterator for Pieces<'a, P> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> { self.0.next() }
}

#[each(Found = MatchIndices, RMatchIndices)]
impl<'a, P> Iterator for Found<'a, P> {
    type Item = (usize, &'a str);
    fn next(&mut self) -> Option<(usize, &'a str)> { self.0.next() }
}

#[each(Pieces = SplitWhitespace, SplitAsciiWhitespace, Lines)]
impl<'a> Iterator for Pieces<'a> {
    type Item = &'a str;
    fn next(&mut self) -> Option<&'a str> { self.0.next() }
}

#[each(Pieces = Split, RSplit, SplitTerminator, RSplitTerminator, SplitInclusive, Matches, RMatches, MatchIndices, RMatchIndices)]
impl<P> DoubleEndedIterator for Pieces<'_, P> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}

#[each(Pieces = SplitWhitespace, SplitAsciiWhitespace, Lines)]
impl DoubleEndedIterator for Pieces<'_> {
    fn next_back(&mut self) -> Option<Self::Item> { self.0.next_back() }
}
