fn main() {
    { let inside = 1; fn helper() {} }
    let _ = inside; //~ ERROR E0425
    helper(); //~ ERROR E0425
    for i in 0..2 {}
    let _ = i; //~ ERROR E0425
}
mod child { fn call() { main(); } } //~ ERROR E0425
