struct Table<T>(T);
impl<T: Copy> std::ops::Index<u8> for Table<T> {
    type Output = T;
    fn index(&self, _: u8) -> &T { &self.0 }
}
fn main() {
    Table(String::new())[0]; //~ ERROR E0277
    (&2.0).sqrt(); //~ ERROR E0599
    let cell = std::cell::RefCell::new(1);
    cell.borrow_mut() += 1; //~ ERROR E0368
    cell.value; //~ ERROR E0616
    let _: u8 = ( //~ ERROR E0308
        "a"
    );
}
