//! Iterators over runs of a given length.

#[derive(Debug)]
pub struct Windows<'a, T> { v: &'a [T], size: usize }

impl<T> [T] {
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size > 0, "window size must be non-zero");
        Windows { v: self, size }
    }
}

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];
    fn next(&mut self) -> Option<&'a [T]> {
        let window = self.v.get(..self.size)?;
        self.v = self.v.split_at(1).1;
        Some(window)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly((self.v.len() + 1).saturating_sub(self.size)) }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let window = self.v.split_at(self.v.len().checked_sub(self.size)?).1;
        self.v = self.v.split_at(self.v.len() - 1).0;
        Some(window)
    }
}

/// `rest` is what the exact ones leave out.
#[each(Runs = Chunks, ChunksExact, RChunks, ChunksMut, ChunksExactMut, RChunksMut; Run = &'a [T], &'a [T], &'a [T], &'a mut [T], &'a mut [T], &'a mut [T])]
#[derive(Debug)]
pub struct Runs<'a, T> { v: Run, rest: Run, size: usize }

#[each(runs = chunks, chunks_exact, rchunks, chunks_mut, chunks_exact_mut, rchunks_mut; Runs = Chunks, ChunksExact, RChunks, ChunksMut, ChunksExactMut, RChunksMut; Receiver = &Self, &Self, &Self, &mut Self, &mut Self, &mut Self; IS_EXACT = false, true, false, false, true, false)]
impl<T> [T] {
    pub fn runs(self: Receiver, chunk_size: usize) -> Runs<'_, T> {
        assert!(chunk_size > 0, "chunk size must be non-zero");
        let (v, rest) = self.split_at(self.len() - if IS_EXACT { self.len() % chunk_size } else { 0 });
        Runs { v: unchecked_mut(v), rest: unchecked_mut(rest), size: chunk_size }
    }
}

/// The run of `size` items at one end, and what is left.
fn take_run<'a, T>(items: &[T], size: usize, from_front: bool) -> Option<(&'a mut [T], &'a mut [T])> {
    if items.is_empty() { return None; }
    let (front, back) = unchecked_mut(items).split_at_mut(if from_front { size } else { items.len() - size });
    Some(if from_front { (front, back) } else { (back, front) })
}

#[each(Runs = Chunks, ChunksExact, RChunks, ChunksMut, ChunksExactMut, RChunksMut; Run = &'a [T], &'a [T], &'a [T], &'a mut [T], &'a mut [T], &'a mut [T]; FORWARD = true, true, false, true, true, false)]
impl<'a, T> Iterator for Runs<'a, T> {
    type Item = Run;
    fn next(&mut self) -> Option<Run> {
        let (run, rest) = take_run(self.v, self.size.min(self.v.len()), FORWARD)?;
        self.v = rest;
        Some(run)
    }
    fn size_hint(&self) -> (usize, Option<usize>) { exactly(self.v.len().div_ceil(self.size)) }
}

#[each(Runs = Chunks, ChunksExact, RChunks, ChunksMut, ChunksExactMut, RChunksMut; FORWARD = true, true, false, true, true, false)]
impl<'a, T> DoubleEndedIterator for Runs<'a, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        let (run, rest) = take_run(self.v, self.v.len().checked_sub(1)? % self.size + 1, !FORWARD)?;
        self.v = rest;
        Some(run)
    }
}

#[each(Runs = Windows, Chunks, ChunksExact, RChunks, ChunksMut, ChunksExactMut, RChunksMut)]
impl<T> ExactSizeIterator for Runs<'_, T> {}

#[each(Runs = Windows, Chunks, ChunksExact, RChunks)]
impl<T> Clone for Runs<'_, T> {
    fn clone(&self) -> Self { Runs { ..*self } }
}

impl<'a, T> ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T] { self.rest }
}

impl<'a, T> ChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T] { self.rest }
}
