fn grow<const N: usize>() -> [u8; N + 1] { todo!() } //~ ERROR
struct Float<const F: f32>; //~ ERROR
struct Dependent<T, const V: T>(T); //~ ERROR E0770

fn main() {}
