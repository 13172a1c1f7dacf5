trait Api { fn a(&self, n: u8); fn b(&self); fn c(); fn d(&self); fn e<T>(&self); fn f<T>(t: T); fn g(&self); }
impl Api for () {
    fn a(&self, n: u16) {} //~ ERROR E0053
    fn b(&self, extra: u8) {} //~ ERROR E0050
    fn c(&self) {} //~ ERROR E0185
    fn d() {} //~ ERROR E0186
    fn e(&self) {} //~ ERROR E0049
    fn f<T: Copy>(t: T) {} //~ ERROR E0276
    fn g(&mut self) {} //~ ERROR E0053
}
