fn block() {
    let r;
    { let n = 1; r = &n; } //~ ERROR E0597
    println!("{r}");
}
fn annotated() { let n = 1; let _r: &'static i32 = &n; } //~ ERROR E0597
