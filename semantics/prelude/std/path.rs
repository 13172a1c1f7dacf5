//! Paths, as text that is not taken apart.

use crate::fmt;

pub struct Path { text: str }

#[derive(Clone, Default)]
pub struct PathBuf { text: String }

pub struct Display<'a>(&'a str);

#[intrinsic = "view_as_struct"]
fn path_of(text: &str) -> &Path;

impl Path {
    pub fn new<S: AsRef<Path> + ?Sized>(s: &S) -> &Path { s.as_ref() }
    pub fn display(&self) -> Display<'_> { Display(&self.text) }
    pub fn to_str(&self) -> Option<&str> { Some(&self.text) }
    pub fn to_path_buf(&self) -> PathBuf { PathBuf { text: String::holding(&self.text) } }
}

impl PathBuf {
    pub const fn new() -> PathBuf { PathBuf { text: String::new() } }
    pub fn as_path(&self) -> &Path { path_of(&self.text) }
}

impl crate::ops::Deref for PathBuf {
    type Target = Path;
    fn deref(&self) -> &Path { self.as_path() }
}

#[each(Named = str, String, Path, PathBuf; TEXT = self, self, &self.text, &self.text)]
impl AsRef<Path> for Named {
    fn as_ref(&self) -> &Path { path_of(TEXT) }
}

impl<T: ?Sized + AsRef<Path>> From<&T> for PathBuf {
    fn from(s: &T) -> PathBuf { Path::new(s).to_path_buf() }
}

impl From<String> for PathBuf {
    fn from(text: String) -> PathBuf { PathBuf { text } }
}

#[each(Named = Path, PathBuf)]
impl fmt::Debug for Named {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Debug::fmt(&self.text, f) }
}

impl fmt::Display for Display<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { f.pad(self.0) }
}
