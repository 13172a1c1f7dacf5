trait Show {}
impl<T: std::fmt::Display> Show for T {}
impl Show for Vec<u8> {} //~ ERROR E0119
trait Local {}
trait Other {}
impl<T: Local> Other for T {}
impl<T> Other for &T {} //~ ERROR E0119
