struct Forward<A = B, B = u8>(A, B); //~ ERROR E0128
struct Middle<A = u8, B>(A, B); //~ ERROR
struct Unmet<T: Copy = String>(T); //~ ERROR E0277

fn main() {}
