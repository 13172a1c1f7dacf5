//! Iterators over the runs between separating items.

/// `most` runs are still to come, of which the last is all of `v`.
#[each(Runs = Split, RSplit, SplitN, RSplitN, SplitInclusive, SplitMut; Run = &'a [T], &'a [T], &'a [T], &'a [T], &'a [T], &'a mut [T])]
pub struct Runs<'a, T, P> where P: FnMut(&T) -> bool { v: Run, pred: P, most: usize }

impl<T> [T] {
    pub fn split<F: FnMut(&T) -> bool>(&self, pred: F) -> Split<'_, T, F> { Split { v: self, pred, most: usize::MAX } }
    pub fn rsplit<F: FnMut(&T) -> bool>(&self, pred: F) -> RSplit<'_, T, F> { RSplit { v: self, pred, most: usize::MAX } }
    pub fn splitn<F: FnMut(&T) -> bool>(&self, n: usize, pred: F) -> SplitN<'_, T, F> { SplitN { v: self, pred, most: n } }
    pub fn rsplitn<F: FnMut(&T) -> bool>(&self, n: usize, pred: F) -> RSplitN<'_, T, F> { RSplitN { v: self, pred, most: n } }
    pub fn split_mut<F: FnMut(&T) -> bool>(&mut self, pred: F) -> SplitMut<'_, T, F> {
        SplitMut { v: self, pred, most: usize::MAX }
    }
    pub fn split_inclusive<F: FnMut(&T) -> bool>(&self, pred: F) -> SplitInclusive<'_, T, F> {
        SplitInclusive { v: self, pred, most: usize::MAX }
    }
    pub fn chunk_by<F: FnMut(&T, &T) -> bool>(&self, pred: F) -> ChunkBy<'_, T, F> { ChunkBy { v: self, pred } }
}

/// The run before the first separator from one end, and what lies beyond that separator.
fn split_run<'a, T, P>(items: &[T], pred: &mut P, most: &mut usize, from_front: bool) -> Option<(&'a mut [T], &'a mut [T])>
where P: FnMut(&T) -> bool {
    *most = most.checked_sub(1)?;
    let found = match *most {
        0 => None,
        _ if from_front => items.iter().position(|item| pred(item)),
        _ => items.iter().rposition(|item| pred(item)),
    };
    let Some(at) = found else {
        *most = 0;
        return Some((unchecked_mut(items), &mut []));
    };
    let (front, back) = (unchecked_mut(&items[..at]), unchecked_mut(&items[at + 1..]));
    Some(if from_front { (front, back) } else { (back, front) })
}

#[each(Runs = Split, RSplit, SplitN, RSplitN, SplitMut; Run = &'a [T], &'a [T], &'a [T], &'a [T], &'a mut [T]; FORWARD = true, false, true, false, true)]
impl<'a, T, P: FnMut(&T) -> bool> Iterator for Runs<'a, T, P> {
    type Item = Run;
    fn next(&mut self) -> Option<Run> {
        let (run, rest) = split_run(self.v, &mut self.pred, &mut self.most, FORWARD)?;
        self.v = rest;
        Some(run)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { (self.most.min(1), Some(self.most.min(self.v.len() + 1))) }
}

#[each(Runs = Split, RSplit, SplitMut; FORWARD = true, false, true)]
impl<'a, T, P: FnMut(&T) -> bool> DoubleEndedIterator for Runs<'a, T, P> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (run, rest) = split_run(self.v, &mut self.pred, &mut self.most, !FORWARD)?;
        self.v = rest;
        Some(run)
    }
}

#[each(Runs = Split, RSplit, SplitInclusive)]
impl<T, P: Clone + FnMut(&T) -> bool> Clone for Runs<'_, T, P> {
    fn clone(&self) -> Self { Runs { pred: self.pred.clone(), ..*self } }
}

impl<'a, T, P: FnMut(&T) -> bool> Iterator for SplitInclusive<'a, T, P> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<&'a [T]> {
        let end = self.v.iter().position(|item| (self.pred)(item)).map_or(self.v.len(), |at| at + 1);
        let (run, rest) = take_run(self.v, end, true)?;
        self.v = rest;
        Some(run)
    }
}

pub struct ChunkBy<'a, T, P> { v: &'a [T], pred: P }

impl<'a, T, P: FnMut(&T, &T) -> bool> Iterator for ChunkBy<'a, T, P> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<&'a [T]> {
        let joined = self.v.windows(2).take_while(|pair| (self.pred)(&pair[0], &pair[1])).count();
        let (run, rest) = take_run(self.v, joined + 1, true)?;
        self.v = rest;
        Some(run)
    }
}
