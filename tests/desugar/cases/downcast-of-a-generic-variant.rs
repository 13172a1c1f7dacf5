//@ dialect: variant-cast
enum Pick<T> { First(T), Second }
struct Noisy;
impl Drop for Noisy { fn drop(&mut self) { println!("dropped"); } }
fn second<T>(pick: Pick<T>) -> Pick<T>::Second { pick as Pick<T>::Second }
fn main() {
    second::<u8>(Pick::Second);
    second(Pick::First(Noisy));
}
//@ outcome: panic
//@ prints: dropped
