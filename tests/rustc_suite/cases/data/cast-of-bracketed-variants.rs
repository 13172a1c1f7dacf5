enum Counted {
    Round(),
    Curly {},
}

#[repr(u8)]
enum Numbered {
    Plain = 2,
    Round() = 9,
}

fn tags(counted: Counted, numbered: Numbered) {
    counted as u8;
    numbered as u8; //~ ERROR E0605
}
