use std::io::{self, Write};
use std::path::{Path, PathBuf};

fn greet(out: &mut dyn Write, name: &Path) -> io::Result<()> { writeln!(out, "hello {}", name.display()) }

fn main() -> io::Result<()> {
    let mut bytes = Vec::new();
    greet(&mut bytes, Path::new("a/b"))?;
    println!("{:?}", String::from_utf8(bytes));
    greet(&mut io::stdout(), &PathBuf::from("c"))?;
    io::stdout().flush()
}
//@ prints: Ok("hello a/b\n")
//@ prints: hello c
