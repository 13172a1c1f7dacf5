//@ dialect: type-set
//@ set: set-inference=minimal
//@ prints: i32 3
fn name_of<T>(_: T | ()) -> &'static str { std::any::type_name::<T>() }
fn main() {
    let v: i32 | () = become 1;
    let either = if true { become 3u8 } else { become 'c' };
    println!("{} {}", name_of(v), either);
}
