//! Files. A program that uses them can be checked, but not run.

use crate::io;
use crate::path::Path;

fn refuse() -> ! { crate::intrinsics::beyond_the_model("using the file system") }

#[derive(Debug)]
pub struct File(i32);

impl File {
    pub fn open<P: AsRef<Path>>(_path: P) -> io::Result<File> { refuse() }
    pub fn create<P: AsRef<Path>>(_path: P) -> io::Result<File> { refuse() }
}

#[each(Handle = File, &File)]
impl io::Read for Handle {
    fn read(&mut self, _buf: &mut [u8]) -> io::Result<usize> { refuse() }
}

#[each(Handle = File, &File)]
impl io::Write for Handle {
    fn write(&mut self, _buf: &[u8]) -> io::Result<usize> { refuse() }
    fn flush(&mut self) -> io::Result<()> { refuse() }
}

#[each(access = read, read_to_string, remove_file; Contents = Vec<u8>, String, ())]
pub fn access<P: AsRef<Path>>(_path: P) -> io::Result<Contents> { refuse() }

pub fn write<P: AsRef<Path>, C: AsRef<[u8]>>(_path: P, _contents: C) -> io::Result<()> { refuse() }
