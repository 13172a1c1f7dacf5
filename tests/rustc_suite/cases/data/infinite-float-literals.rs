fn main() {
    let _fits = 3.4028235e38f32;
    let _narrow: f32 = 3.5e38; //~ ERROR
    let _wide = -2e308; //~ ERROR
}
