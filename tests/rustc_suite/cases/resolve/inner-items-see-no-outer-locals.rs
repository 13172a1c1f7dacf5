fn outer<T>(seed: u8) {
    fn reads() -> u8 { seed } //~ ERROR E0434
    fn takes(_: T) {} //~ ERROR E0401
    const COPY: u8 = seed; //~ ERROR E0435
    let _ = [0; seed]; //~ ERROR E0435
}
