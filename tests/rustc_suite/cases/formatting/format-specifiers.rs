use std::fmt;
#[derive(Debug, Default, Clone, PartialEq, PartialOrd)] struct U;
#[derive(Debug)] struct T<'a>(i8, &'a str, ());
#[derive(Debug)] enum E { A {}, B(), C { x: Vec<Option<f32>>, r#in: (u8,) } }
struct Pad;
impl fmt::Display for Pad { fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "{:?}/{:?}/{}", f.width(), f.precision(), f.alternate()) } }
fn main() {
    let (w, name) = (7, "é");
    println!("[{:>w$}] [{name:*^5}] [{:<+08.2}] [{:#010b}] [{:#x}] [{:e}] [{:5}]", 1, 1.005f64, 5u8, -1i16, 1234.5f32, true);
    println!("[{:.*}] [{:?}] [{:?}]", 1, 2.25, '\'', "a\"\u{7f}\n");
    println!("{:#?}", (T(-1, "s", ()), E::A {}, E::B(), E::C { x: vec![None, Some(0.1)], r#in: (1,) }, [U; 0]));
    println!("{:5?}|{:.1?}|{:#5.2}|{:>6?}|{:04?}", Some(1), [1.25f64], Pad, U, (1, -2));
    println!("{:?} {} {:?} {} {:?}", 1e21, 1e-7, f64::NAN, -0.0f32, f32::MIN_POSITIVE);
    println!("{:?} {:?} {:?}", 1..=2, b"a\0", std::marker::PhantomData::<u8>);
    println!("{:?} {:?}", "1x".parse::<i32>(), "".parse::<f64>());
    println!("{{{}}} {0:?} {a} {a:?}", 'x', a = "y");
    println!("{:?} {:?}", std::cell::Cell::new(1), std::cell::RefCell::new([1]));
    println!("{:?} {:?}", std::mem::discriminant(&Some(1)), std::mem::ManuallyDrop::new(1).clone() == std::mem::ManuallyDrop::new(1));
}
//@ prints: [      1] [**é**] [+0001.00] [0b00000101] [0xffff] [1.2345e3] [true ]
//@ prints: [2.2] ['\''] ["a\"\u{7f}\n"]
//@ prints: (
//@ prints:     T(
//@ prints:         -1,
//@ prints:         "s",
//@ prints:         (),
//@ prints:     ),
//@ prints:     A,
//@ prints:     B,
//@ prints:     C {
//@ prints:         x: [
//@ prints:             None,
//@ prints:             Some(
//@ prints:                 0.1,
//@ prints:             ),
//@ prints:         ],
//@ prints:         in: (
//@ prints:             1,
//@ prints:         ),
//@ prints:     },
//@ prints:     [],
//@ prints: )
//@ prints: Some(    1)|[1.2]|Some(5)/Some(2)/true|U|(0001, -002)
//@ prints: 1e21 0.0000001 NaN -0 1.1754944e-38
//@ prints: 1..=2 [97, 0] PhantomData<u8>
//@ prints: Err(ParseIntError { kind: InvalidDigit }) Err(ParseFloatError { kind: Empty })
//@ prints: {x} 'x' y "y"
//@ prints: Cell { value: 1 } RefCell { value: [1] }
//@ prints: Discriminant(1) true
