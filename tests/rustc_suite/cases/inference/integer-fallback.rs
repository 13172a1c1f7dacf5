trait Name { fn name(&self) -> &str; }
impl Name for i32 { fn name(&self) -> &str { "i32" } }
impl Name for u8 { fn name(&self) -> &str { "u8" } }
impl Name for f64 { fn name(&self) -> &str { "f64" } }
impl Name for f32 { fn name(&self) -> &str { "f32" } }
fn main() {
    let (free, later) = (1, 1);
    println!("{} {} {}", Name::name(&free), Name::name(&later), Name::name(&0.5));
    let _: u8 = later;
}
//@ prints: i32 u8 f64
