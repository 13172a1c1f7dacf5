use std::fmt::Debug;
fn boxed<T: Debug>(t: T) -> Box<dyn Debug> { Box::new(t) } //~ ERROR E0310
fn scoped<'a, T: Debug>(t: T) -> Box<dyn Debug + 'a> { Box::new(t) } //~ ERROR E0309
struct Forever<T>(&'static T); //~ ERROR E0310
fn hidden(v: &Vec<u8>) -> impl Debug { v } //~ ERROR E0700
