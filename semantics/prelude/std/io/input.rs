//! Reading. A program that reads its standard input can be checked, but not run.

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;
    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let (mut chunk, before) = ([0u8; 32], buf.len());
        loop {
            match self.read(&mut chunk) {
                Ok(0) => return Ok(buf.len() - before),
                Ok(count) => buf.extend_from_slice(&chunk[..count]),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }
    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        let mut bytes: Vec<u8> = Vec::new();
        self.read_to_end(&mut bytes)?;
        let invalid = |_| Error::new(ErrorKind::InvalidData, "stream did not contain valid UTF-8");
        buf.push_str(crate::str::from_utf8(&bytes).map_err(invalid)?);
        Ok(bytes.len())
    }
    fn read_exact(&mut self, mut buf: &mut [u8]) -> Result<()> {
        while !buf.is_empty() {
            match self.read(buf) {
                Ok(0) => return Err(Error::new(ErrorKind::UnexpectedEof, "failed to fill whole buffer")),
                Ok(count) => buf = &mut buf[count..],
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}

#[each(Pointer = &mut R, Box<R>)]
impl<R: ?Sized + Read> Read for Pointer {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> { R::read(&mut **self, buf) }
}

impl Read for &[u8] {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        let (taken, rest) = self.split_at(buf.len().min(self.len()));
        buf[..taken.len()].copy_from_slice(taken);
        *self = rest;
        Ok(taken.len())
    }
}

pub struct Stdin(());

pub fn stdin() -> Stdin { Stdin(()) }

impl Stdin {
    pub fn read_line(&self, _buf: &mut String) -> Result<usize> { crate::intrinsics::beyond_the_model("reading the standard input") }
}

impl Read for Stdin {
    fn read(&mut self, _buf: &mut [u8]) -> Result<usize> { self.read_line(&mut String::new()) }
}
