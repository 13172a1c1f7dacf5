use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::hash_map::DefaultHasher;
use std::hash::{Hash, Hasher};
use std::mem::MaybeUninit;
use std::num::Wrapping;
use std::pin::Pin;

fn tidy(text: &str) -> Cow<'_, str> {
    if text.contains(' ') { Cow::Owned(text.replace(' ', "_")) } else { text.into() }
}

struct Job(u8);
impl Job {
    fn poll(mut self: Pin<&mut Self>) -> u8 { self.0 += 1; self.0 }
}

fn main() {
    let mut name = tidy("ab");
    println!("{} {} {}", matches!(name, Cow::Borrowed(_)), tidy("a b"), name.len());
    name.to_mut().push('c');
    println!("{name:?}");
    println!("{}", Box::pin(Job(1)).as_mut().poll());
    println!("{}", Wrapping(250u8) + Wrapping(10));
    let once = OnceCell::new();
    println!("{} {:?}", once.get_or_init(|| 4), once.set(5));
    let mut slot = MaybeUninit::<u8>::uninit();
    slot.write(3);
    println!("{}", unsafe { slot.assume_init() });
    let mut hasher = DefaultHasher::new();
    (1u8, "text", Some(3i64)).hash(&mut hasher);
    println!("{}", hasher.finish());
}
//@ prints: true a_b 2
//@ prints: "abc"
//@ prints: 2
//@ prints: 4
//@ prints: 4 Err(5)
//@ prints: 3
//@ prints: 9344744061945037328
