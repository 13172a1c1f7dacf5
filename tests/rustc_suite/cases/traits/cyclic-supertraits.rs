trait Hen: Egg {} //~ ERROR E0391
trait Egg: Hen {}
fn lay<T: Hen>(_: T) {}

fn main() {}
