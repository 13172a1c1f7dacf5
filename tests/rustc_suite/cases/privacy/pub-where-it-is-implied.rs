trait Speak { fn say(&self); }
impl Speak for u8 {
    pub fn say(&self) {} //~ ERROR E0449
}
pub impl Speak for u16 { fn say(&self) {} } //~ ERROR E0449
