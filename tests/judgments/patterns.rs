//@ dialect: rust
// Rust's own patterns, over one symbolic value.
enum Never {}
mod vault { pub struct Sealed(super::Never); }

prove exhaustive(u8; 0..=127, 128..);
refute exhaustive(i8; -128..0, 1..=127);
refute exhaustive(usize; 0..=18446744073709551615);
prove exhaustive(isize; ..0, 0..);
prove exhaustive(char; '\0'..='\u{D7FF}', '\u{E000}'..='\u{10FFFF}');
refute exhaustive(f64; ..=0.0, 0.0..);
refute useful(f64; 0.0..=2.0, 1.0);
prove useful(f64; 0.0..1.0, 1.0);
prove useful(&'static str; "a", "b");
refute useful(&'static str; "a" | "b", "b");
prove exhaustive((bool, bool); (true, _), (_, true), (false, false));
refute useful((bool, Option<bool>); (true, _), (_, None), (_, Some(true | false)), _);

prove exhaustive(&'static [bool]; [], [true, ..], [.., false], [false, .., true]);
refute exhaustive(&'static [bool]; [], [true, ..], [.., false]);
prove exhaustive([bool; 1]; [true, ..], [.., false]);
refute exhaustive([bool; 1000]; [true, ..], [.., false]);

// Empty types need no arm, unless they are hidden or behind a reference
prove exhaustive(Result<u8, Never>; Ok(_));
refute exhaustive(&'static Result<u8, Never>; Ok(_));
refute exhaustive(Option<vault::Sealed>; None);
refute generic<T> exhaustive(Option<T>; None);
prove exists<T> exhaustive(Option<T>; None);
prove for<T, U> exhaustive(Option<T>; None) => exhaustive(Option<(U, T)>; None);
prove for<const N: usize> useful([Never; N]; _) => [u8; N] == [u8; 0];
