trait Left { type Out; }
trait Right { type Out; }
fn both<T: Left + Right>(_: T::Out) {} //~ ERROR E0221
fn none<T: Left>(_: T::In) {} //~ ERROR E0220
fn concrete(_: u8::Out) {} //~ ERROR E0223
fn qualified<T: Left>(_: <T as Left>::In) {} //~ ERROR E0576
fn binding<T: Left<In = u8>>() {} //~ ERROR E0220
