fn late<'a>(_: &'a u8) {}
fn mixed<'a: 'a>(_: &'a u8, _: &u8) {}
struct Probe;
impl Probe { fn late<'a>(self, _: &'a u8) {} }
fn named() { late::<'static>(&1); } //~ ERROR E0794
fn as_many_as_the_early() { mixed::<'static>(&1, &1); }
fn by_the_dot() { Probe.late::<'static>(&1); }
