//! Printing and writing.

#[intrinsic]
pub fn _print(args: fmt::Arguments<'_>);

#[intrinsic]
pub fn _eprint(args: fmt::Arguments<'_>);

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
    fn flush(&mut self) -> Result<()>;
    fn write_all(&mut self, mut buf: &[u8]) -> Result<()> {
        while !buf.is_empty() {
            match self.write(buf) {
                Ok(0) => return Err(Error::new(ErrorKind::WriteZero, "failed to write whole buffer")),
                Ok(written) => buf = &buf[written..],
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
    fn write_fmt(&mut self, args: fmt::Arguments<'_>) -> Result<()> {
        let mut outcome = Ok(());
        let mut sink = |text: &str| self.write_all(text.as_bytes()).map_err(|error| { outcome = Err(error); fmt::Error });
        if fmt::write_each(&mut sink, args).is_err() && outcome.is_ok() {
            panic!("a formatting trait implementation returned an error when the underlying stream did not");
        }
        outcome
    }
    fn by_ref(&mut self) -> &mut Self where Self: Sized { self }
}

#[each(Pointer = &mut W, Box<W>)]
impl<W: ?Sized + Write> Write for Pointer {
    fn write(&mut self, buf: &[u8]) -> Result<usize> { W::write(&mut **self, buf) }
    fn flush(&mut self) -> Result<()> { W::flush(&mut **self) }
}

#[each(Stream = Stdout, Stderr, Sink)]
pub struct Stream(());

#[each(Locked = StdoutLock, StderrLock)]
pub struct Locked<'a>(crate::marker::PhantomData<crate::cell::RefMut<'a, ()>>);

#[each(open = stdout, stderr; Stream = Stdout, Stderr)]
pub fn open() -> Stream { Stream(()) }

pub const fn sink() -> Sink { Sink(()) }

#[each(Stream = Stdout, Stderr; Locked = StdoutLock, StderrLock)]
impl Stream {
    pub fn lock(&self) -> Locked<'static> { Locked(crate::marker::PhantomData) }
}

#[each(Stream = Stdout, StdoutLock<'_>, Stderr, StderrLock<'_>; show = print, print, eprint, eprint)]
impl Write for Stream {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let Ok(text) = crate::str::from_utf8(buf) else { crate::intrinsics::beyond_the_model("printing bytes that are not text") };
        show!("{}", text);
        Ok(buf.len())
    }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}

#[each(Stream = Vec<u8>, Sink; KEEP = self.extend_from_slice(buf), ())]
impl Write for Stream {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        KEEP;
        Ok(buf.len())
    }
    fn flush(&mut self) -> Result<()> { Ok(()) }
}
