trait Base {}
trait Derived: Base {}
struct Plain;
impl Derived for Plain {} //~ ERROR E0277
impl Copy for Plain {} //~ ERROR E0277
impl Eq for Plain {} //~ ERROR E0277
impl std::error::Error for Plain {} //~ ERROR E0277
