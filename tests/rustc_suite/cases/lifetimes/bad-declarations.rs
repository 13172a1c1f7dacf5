fn twice<'a, 'a>() {} //~ ERROR E0403
fn reserved<'static>() {} //~ ERROR E0262
struct View<'a>(&'a u8);
impl<'a> View<'a> { fn shadow<'a>(&self) {} } //~ ERROR E0496
fn anonymous<'_>() {} //~ ERROR E0637
struct Undeclared(&'b u8); //~ ERROR E0261
