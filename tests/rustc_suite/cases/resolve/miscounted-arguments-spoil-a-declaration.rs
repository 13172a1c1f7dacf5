struct Holder<T>(T);
trait Convert<T> { type Out; }
impl<T, U> Convert<T, U> for () {} //~ ERROR E0107
impl<T, U> Holder<T, U> {} //~ ERROR E0107
struct Field(Holder<u8, u8>); //~ ERROR E0107
fn from_field(field: Field) -> bool { field.0 }
fn from_input(holder: Holder<u8, u8>) -> bool { //~ ERROR E0107
    holder //~ ERROR E0308
}

enum Chain { Link(u8, Chain), End } //~ ERROR E0072 E0391

fn main() {
    let chain = Chain::End;
}
