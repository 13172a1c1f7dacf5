fn main() {
    let mut v = Vec::new();
    v.push(1u8);
    v.push(2u16); //~ ERROR E0308
    let n = 1;
    let _: i64 = n;
    let _: i32 = n; //~ ERROR E0308
    let _: f32 = 1; //~ ERROR E0308
}
