enum Void {}
fn unit(u: ()) { match u {} } //~ ERROR E0004
fn behind_reference(v: &Void) { match v {} } //~ ERROR E0004
fn optional(v: Option<Void>) { match v {} } //~ ERROR E0004
fn borrowed(r: &Result<u8, Void>) { match r { Ok(_) => {} } } //~ ERROR E0004
