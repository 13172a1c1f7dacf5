//@ dialect: type-set
struct Slot<U> { held: U | &'static u8 }

fn pick<U>(either: U | &'static u8) {}
fn pick_lasting<U: 'static>(either: U | &'static u8) {}

fn main() {
    let short = 1u8;
    pick::<&u8>(&short);
    pick::<&'static u8>(&short); //~ ERROR E0597
    let brief = 2u8;
    pick_lasting::<&u8>(&brief); //~ ERROR E0597
    let fleeting = 3u8;
    let _ = Slot::<&'static u8> { held: &fleeting }; //~ ERROR E0597
}
