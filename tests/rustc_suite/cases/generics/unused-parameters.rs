struct Tag<T>; //~ ERROR E0392
enum Loan<'a> { Paid } //~ ERROR E0392
type Byte<T> = u8; //~ ERROR E0091
struct Fine<T>(std::marker::PhantomData<T>);
fn main() {}
