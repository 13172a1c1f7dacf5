struct D; impl Drop for D { fn drop(&mut self) {} }
fn f(_: [u8; (D, 1).1]) {} //~ ERROR E0493
