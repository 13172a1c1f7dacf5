trait Tap {
    type Drip;
}
trait Pipe: Tap<Drip = <Self as Pipe>::Load> {
    type Load;
}
impl Tap for u8 {
    type Drip = bool;
}
impl Pipe for u8 {
    type Load = char; //~ ERROR E0271
}
