//@ dialect: variant-infer
enum Pair<A, B> { Left(A), Right(B) }
type Left = Pair<u8, u8>::Left;
trait Side {}
impl<A, B> Pair<A, B>::Left {} //~ ERROR variant-impl
impl Side for Left {} //~ ERROR variant-impl
impl Side for Vec<Left> {}
fn all_arguments(_: Pair<u8>::Left) {} //~ ERROR E0107
