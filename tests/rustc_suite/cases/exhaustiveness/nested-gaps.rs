struct Flags { a: bool, b: Option<bool> }
fn pair(p: (bool, bool)) { match p { (true, _) | (_, true) => {} } } //~ ERROR E0004
fn fields(f: &Flags) { match f { Flags { a: true, .. } | Flags { b: None | Some(true), .. } => {} } } //~ ERROR E0004
fn slice(s: &[bool]) { match s { [] | [true, ..] | [.., false] => {} } } //~ ERROR E0004
fn main() {}
