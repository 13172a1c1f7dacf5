//@ dialect: type-set
trait Name {}
struct Cat;
struct Dog;
impl Name for Cat | Dog {} //~ ERROR
impl Name for Vec<Cat | Dog> {}
impl Name for Vec<Dog | Cat> {} //~ ERROR E0119
