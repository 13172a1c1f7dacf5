//@ dialect: variant-cast
enum Job { Idle, Running(u8) }
use Job::*;
fn by_glob(_: Idle) {} //~ ERROR E0573
fn by_prelude(_: Some<u8>) {} //~ ERROR E0573
fn by_path(_: Job::Idle, _: Option<u8>::Some) {}
