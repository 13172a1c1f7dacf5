trait Lasting: 'static {}
trait Owner { type Part: Lasting; }
struct Kept<T: Owner>(&'static T::Part);
trait Lender<'a> { type Loan: 'a; }
trait Borrower<'a>: Lender<'a> { type View: Into<&'a Self::Loan>; }
trait Plain { type Part; }
struct Lost<T: Plain>(&'static T::Part); //~ ERROR E0310
