trait Unit {
    type Scale;
}
trait Gauge {
    type Label;
    fn read(&self, scale: u8);
}
impl Gauge for bool {
    type Label = &str; //~ ERROR
    fn read(&self, scale: <char as Unit>::Scale) {} //~ ERROR E0277
}
