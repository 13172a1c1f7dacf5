use std::cell::{Cell, RefCell};
#[derive(Clone, Copy, Debug, PartialEq)] struct P { x: i32, y: [i32; 2] }
const C: Cell<u8> = Cell::new(1);
const V: P = P { x: 0, y: [0; 2] };
fn pick(p: &mut P) -> &mut i32 { &mut p.y[1] }
struct Loud(u8);
impl Clone for Loud { fn clone(&self) -> Loud { println!("clone"); Loud(self.0 + 1) } }
impl Copy for Loud {}
fn main() {
    let mut p = V; let q = p; *pick(&mut p) = 4; println!("{:?} {:?} {:?}", p, q, V);
    C.set(2); println!("{}", C.get());
    let mut grid = [[0; 2]; 2]; grid[0][1] = 1; println!("{:?}", grid);
    let mut rows = vec![vec![0; 2]; 2]; rows[1][0] = 1; println!("{:?}", rows);
    let r = &mut p; let y = &mut r.y; *y = [7, 8]; let [a, _] = y; *a += 1; println!("{:?}", p);
    let mut o = Some(1); if let Some(n) = &mut o { *n += 1; } if let ref mut w @ Some(2) = o { *w = None; } println!("{:?}", o);
    let mut s = [1, 2, 3, 4]; if let [_, mid @ .., _] = &mut s { mid.swap(0, 1); *mid = [mid[0], 9]; } println!("{:?}", s);
    let [_, tail @ ..] = s; s[3] = 0; println!("{:?}", tail);
    let (l, r) = s.split_at_mut(2); std::mem::swap(&mut l[0], &mut r[1]); println!("{:?}", s);
    let mut x = 1; let t = (x, { x += 1; x }, x); println!("{:?}", t);
    let mut i = 0; let mut a = [0; 3]; a[{ i += 1; i }] = { i += 1; 5 }; println!("{:?}", a);
    let c = RefCell::new(vec![1]); c.borrow_mut().push(2); println!("{:?}", c.borrow());
    let whole @ P { x: ref field, .. } = p; println!("{} {}", whole.x, field);
    println!("{}", Some(Loud(0)).clone().unwrap().0 + (Loud(0),).clone().0.0);
    let mut text = String::from("ab"); let n = text.len(); text.insert(n, 'é'); println!("{} {:?}", &text[1..], text.char_indices().last());
    let mut k = 0; match 1 { 1 | 1 if { k += 1; false } => {} _ => {} } println!("{}", k);
}
//@ prints: P { x: 0, y: [0, 4] } P { x: 0, y: [0, 0] } P { x: 0, y: [0, 0] }
//@ prints: 1
//@ prints: [[0, 1], [0, 0]]
//@ prints: [[0, 0], [1, 0]]
//@ prints: P { x: 0, y: [8, 8] }
//@ prints: None
//@ prints: [1, 3, 9, 4]
//@ prints: [3, 9, 4]
//@ prints: [0, 3, 9, 1]
//@ prints: (1, 2, 2)
//@ prints: [0, 0, 5]
//@ prints: [1, 2]
//@ prints: 0 0
//@ prints: clone
//@ prints: clone
//@ prints: 2
//@ prints: bé Some((2, 'é'))
//@ prints: 2
