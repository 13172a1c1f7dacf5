use std::ops::{Add, AddAssign, Index, IndexMut, Mul, Neg, Not};
#[derive(Debug, Clone, Copy)]
struct V(i32, i32);
impl Add for V { type Output = V; fn add(self, o: V) -> V { V(self.0 + o.0, self.1 + o.1) } }
impl Mul<V> for i32 { type Output = V; fn mul(self, v: V) -> V { V(self * v.0, self * v.1) } }
impl Neg for &V { type Output = V; fn neg(self) -> V { V(-self.0, -self.1) } }
impl Not for V { type Output = bool; fn not(self) -> bool { self.0 == 0 } }
impl AddAssign<i32> for V { fn add_assign(&mut self, n: i32) { self.0 += n; } }
impl Index<bool> for V { type Output = i32; fn index(&self, b: bool) -> &i32 { if b { &self.1 } else { &self.0 } } }
impl IndexMut<bool> for V { fn index_mut(&mut self, _: bool) -> &mut i32 { &mut self.1 } }
fn main() {
    let mut v = 2 * V(1, 2) + -&V(5, 5);
    v += 3;
    v[true] *= 7;
    println!("{v:?} {} {}", !v, v[false]);
}
//@ prints: V(0, -7) true 0
