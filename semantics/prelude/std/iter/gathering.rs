//! Sums, products and pairs made from an iterator's items.

fn unzip_pairs<A, B, X: Default + Extend<A>, Y: Default + Extend<B>, I: Iterator<Item = (A, B)>>(pairs: I) -> (X, Y) {
    let (mut left, mut right) = (X::default(), Y::default());
    for (a, b) in pairs {
        left.extend(Some(a));
        right.extend(Some(b));
    }
    (left, right)
}

impl FromIterator<()> for () {
    fn from_iter<I: IntoIterator<Item = ()>>(iter: I) { for _ in iter {} }
}

#[each(Number = numbers)]
#[each(Term = Number, &'a Number; VALUE = term, *term)]
impl<'a> Sum<Term> for Number {
    fn sum<I: Iterator<Item = Term>>(iter: I) -> Number {
        let mut total = -0.0f64 as Number;
        for term in iter { total += VALUE; }
        total
    }
}

#[each(Number = numbers)]
#[each(Term = Number, &'a Number; VALUE = term, *term)]
impl<'a> Product<Term> for Number {
    fn product<I: Iterator<Item = Term>>(iter: I) -> Number {
        let mut total = 1u8 as Number;
        for term in iter { total *= VALUE; }
        total
    }
}

impl<A, B, Left: Extend<A>, Right: Extend<B>> Extend<(A, B)> for (Left, Right) {
    fn extend<I: IntoIterator<Item = (A, B)>>(&mut self, iter: I) {
        for (a, b) in iter {
            self.0.extend(Some(a));
            self.1.extend(Some(b));
        }
    }
}

impl<A, B, Left: Default + Extend<A>, Right: Default + Extend<B>> FromIterator<(A, B)> for (Left, Right) {
    fn from_iter<I: IntoIterator<Item = (A, B)>>(iter: I) -> Self { unzip_pairs(iter.into_iter()) }
}

impl Extend<()> for () {
    fn extend<I: IntoIterator<Item = ()>>(&mut self, iter: I) { for _ in iter {} }
}

fn compare_items<A: Iterator, B: Iterator, F>(left: A, mut right: B, mut compare: F) -> Option<Ordering>
where F: FnMut(A::Item, B::Item) -> Option<Ordering> {
    for a in left {
        let Some(b) = right.next() else { return Some(Ordering::Greater) };
        let order = compare(a, b)?;
        if order.is_ne() { return Some(order); }
    }
    Some(if right.next().is_some() { Ordering::Less } else { Ordering::Equal })
}
