use std::marker::PhantomData;
struct Zero;
struct Next<N>(PhantomData<N>);
trait Nat { const VALUE: u32; }
impl Nat for Zero { const VALUE: u32 = 0; }
impl<N: Nat> Nat for Next<N> { const VALUE: u32 = N::VALUE + 1; }
trait Plus<M> { type Sum: Nat; }
impl<M: Nat> Plus<M> for Zero { type Sum = M; }
impl<M, N: Plus<M>> Plus<M> for Next<N> { type Sum = Next<N::Sum>; }
type Two = Next<Next<Zero>>;
fn main() { println!("{}", <<Two as Plus<Two>>::Sum as Nat>::VALUE); }
//@ prints: 4
