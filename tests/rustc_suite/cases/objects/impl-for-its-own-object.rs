trait Base {}
trait Top: Base {}
impl Base for dyn Top {} //~ ERROR E0371

fn main() {}
