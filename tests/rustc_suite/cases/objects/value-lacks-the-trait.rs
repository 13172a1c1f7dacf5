trait Draw { fn draw(&self) {} fn consume(&self) where Self: Sized {} }
impl Draw for u8 {}
fn a() { let _: &dyn Draw = &'c'; } //~ ERROR E0277
fn b() { let _: Box<dyn Draw> = 1u8; } //~ ERROR E0308
fn c(d: &dyn Draw) { let _: &u8 = d; } //~ ERROR E0308
fn d(d: &dyn Draw) { d.consume(); } //~ ERROR
fn e<T: Draw + ?Sized>(t: &T) -> &dyn Draw { t } //~ ERROR E0277
