trait Fresh: Sized {
    fn unit() { Self; } //~ ERROR E0423
    fn tuple() { Self(0); } //~ ERROR E0423
    fn open(self) { let Self(_) = self; } //~ ERROR E0532
}
fn main() {}
