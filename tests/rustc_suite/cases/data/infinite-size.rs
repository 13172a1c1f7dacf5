struct Chain { next: Option<Chain> } //~ ERROR E0072
enum Expr { Leaf, Pair((Expr, Expr)) } //~ ERROR E0072
struct Boxed(Option<Box<Boxed>>);

fn main() {}
