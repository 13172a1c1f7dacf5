fn ends(t: (u8, u8, u8), a: [u8; 4]) {
    let (.., _m, ..) = t; //~ ERROR
    let [.., _n, ..] = a; //~ ERROR
}
fn main() {}
