//@ dialect: rust
struct Named { n: u8 }
enum Mode { On }
mod inner {}
fn a() { let _ = Named; } //~ ERROR E0423
fn b(_: Mode::On) {} //~ ERROR E0573
fn c<T: Named>() {} //~ ERROR E0404
fn d() { let _ = Mode { n: 1 }; } //~ ERROR E0574
fn e() { let _ = inner; } //~ ERROR E0423
fn f() { let _ = u8; } //~ ERROR E0423
