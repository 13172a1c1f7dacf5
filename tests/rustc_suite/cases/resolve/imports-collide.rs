mod a { pub struct Tag; pub fn go() {} }
mod b { pub struct Tag; }
use a::Tag;
use b::Tag; //~ ERROR E0252
use a::go;
fn go() {} //~ ERROR E0255
