//! The program's arguments. A program that reads them can be checked, but not run.

pub struct Args(crate::marker::PhantomData<crate::rc::Rc<String>>);

pub fn args() -> Args { crate::intrinsics::beyond_the_model("reading the program's arguments") }

impl Iterator for Args {
    type Item = String;
    fn next(&mut self) -> Option<String> { None }
}

impl ExactSizeIterator for Args {}
