struct Pen { ink: u8, cap: bool }
enum Tool { Brush { width: u8 } }
fn a() -> Pen { Pen { ink: 1 } } //~ ERROR E0063
fn b() -> Pen { Pen { ink: 1, cap: true, nib: 2 } } //~ ERROR E0560
fn c() -> Pen { Pen { ink: 1, ink: 2, cap: true } } //~ ERROR E0062
fn d() -> Tool { Tool::Brush { width: 1, hair: 2 } } //~ ERROR E0559
fn e(t: Tool) -> Tool { Tool::Brush { ..t } } //~ ERROR E0436
fn f() -> Pen { Pen { ink: 1, ..(true,) } } //~ ERROR E0308
