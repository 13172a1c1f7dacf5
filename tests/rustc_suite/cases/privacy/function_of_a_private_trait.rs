mod vault {
    trait Lock {
        fn turn(&self) {}
    }
    impl Lock for u8 {}
}
fn main() {
    vault::Lock::turn(&1u8); //~ ERROR E0603
    <u8 as vault::Lock>::turn(&1); //~ ERROR E0603
}
