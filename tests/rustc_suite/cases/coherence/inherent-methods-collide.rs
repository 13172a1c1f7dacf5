struct Cup<T>(T);
impl Cup<u8> { fn fill(&self) {} } //~ ERROR E0592
impl<T> Cup<T> { fn fill(&self) {} }
struct Jar;
impl Jar {
    fn lid() {}
    fn lid() {} //~ ERROR E0592
}
