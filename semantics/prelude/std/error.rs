//! The trait of errors, and boxing them.

use crate::fmt::{self, Debug, Display};

pub trait Error: Debug + Display {
    fn source(&self) -> Option<&(dyn Error + 'static)> { None }
    fn description(&self) -> &str { "description() is deprecated; use Display" }
    fn cause(&self) -> Option<&dyn Error> { self.source() }
}

impl<T: Error> Error for Box<T> {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(&**self) }
}

impl<T: ?Sized + Error> Error for &T {
    fn source(&self) -> Option<&(dyn Error + 'static)> { T::source(*self) }
}

impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a> {
    fn from(error: E) -> Self { Box::new(error) }
}

impl<'a, E: Error + Send + Sync + 'a> From<E> for Box<dyn Error + Send + Sync + 'a> {
    fn from(error: E) -> Self { Box::new(error) }
}

#[each(Text = &str, String, crate::borrow::Cow<'_, str>)]
#[each(Boxed = Box<dyn Error + 'a>, Box<dyn Error + Send + Sync + 'a>)]
impl<'a> From<Text> for Boxed {
    fn from(text: Text) -> Self { Box::new(Message(String::holding(&text))) }
}

struct Message(String);

#[each(Style = Debug, Display)]
impl Style for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { <String as Style>::fmt(&self.0, f) }
}

impl Error for Message {
    fn description(&self) -> &str { &self.0 }
}

#[each(Object = dyn Error, dyn Error + Send, dyn Error + Send + Sync)]
impl Object {
    pub fn downcast<T: Error + 'static>(self: Box<Self>) -> Result<Box<T>, Box<Self>> {
        if self.is::<T>() { Ok(crate::intrinsics::narrow(self)) } else { Err(self) }
    }
}
