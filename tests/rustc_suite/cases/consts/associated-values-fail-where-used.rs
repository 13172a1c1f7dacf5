trait Sides {
    const COUNT: u32;
    const ANGLE: u32 = 360 / Self::COUNT; //~ ERROR E0080
    const NEVER_NAMED: u32 = 1 / (Self::COUNT - Self::COUNT);
}

struct Circle;
impl Sides for Circle {
    const COUNT: u32 = 0;
}

struct Ring<T>(T);
impl<T> Ring<T> {
    const HEAD: u8 = Self::TAIL; //~ ERROR E0391
    const TAIL: u8 = Self::HEAD;
}

fn angle() -> u32 {
    Circle::ANGLE
}

fn main() {
    println!("{} {}", angle(), Ring::<bool>::HEAD);
}
