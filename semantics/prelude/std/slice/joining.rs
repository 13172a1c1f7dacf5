//! Concatenation.

use crate::borrow::Borrow;

pub trait Join<Separator> {
    type Output;
    fn join(slice: &Self, sep: Separator) -> Self::Output;
}

impl<S: Borrow<str>> Join<&str> for [S] {
    type Output = String;
    fn join(slice: &[S], sep: &str) -> String {
        let mut text = String::new();
        for at in 0..slice.len() {
            if at > 0 { text.push_str(sep); }
            text.push_str(<S as Borrow<str>>::borrow(&slice[at]));
        }
        text
    }
}

#[each(Separator = &T, &[T]; ADD = push(sep.clone()), extend_from_slice(sep))]
impl<T: Clone, V: Borrow<[T]>> Join<Separator> for [V] {
    type Output = Vec<T>;
    fn join(slice: &[V], sep: Separator) -> Vec<T> {
        let mut all: Vec<T> = Vec::new();
        for at in 0..slice.len() {
            if at > 0 { all.ADD; }
            all.extend_from_slice(<V as Borrow<[T]>>::borrow(&slice[at]));
        }
        all
    }
}

pub trait Concat: Sized {
    type Output;
    fn concat_all(parts: &[Self]) -> Self::Output;
}

#[each(Text = &str, String)]
impl Concat for Text {
    type Output = String;
    fn concat_all(parts: &[Self]) -> String { parts.join("") }
}

#[each(Items = &[T], Vec<T>, [T; N]; Length = , , const N: usize)]
impl<T: Clone, Length> Concat for Items {
    type Output = Vec<T>;
    fn concat_all(parts: &[Self]) -> Vec<T> {
        let mut all: Vec<T> = Vec::new();
        for part in parts { all.extend_from_slice(&part[..]); }
        all
    }
}
