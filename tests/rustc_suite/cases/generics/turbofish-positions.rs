#[derive(Debug)]
enum Either<L, R> { L(L), R(R) }
impl<L, R> Either<L, R> { fn with<T: Default>(&self) -> T { T::default() } }
fn main() {
    let a = Either::<u8, char>::L(1);
    let b = Either::R::<(), _>('r');
    println!("{a:?} {b:?} {} {}", a.with::<bool>(), Either::<_, _>::with::<i8>(&b));
    println!("{:?} {}", None::<u8>, <Vec<u8>>::new().len());
}
//@ prints: L(1) R('r') false 0
//@ prints: None 0
