fn through_another() {
    let (first, second);
    second = first; //~ ERROR E0275
    first = Box::new(second);
}
fn direct() { let x; x = (x,); } //~ ERROR E0308
fn formatted() { println!("{:?}", None); } //~ ERROR E0282
fn operand() { let mut n = 1; n += Default::default(); } //~ ERROR E0283
fn make<T: Default>() -> Result<T, ()> { Ok(T::default()) }
fn relies_on_unit() -> Result<(), ()> { make()?; Ok(()) } //~ ERROR
