mod outer {
    mod inner {
        use super as parent;
        fn read() { let _ = super; } //~ ERROR E0423
        fn call() { super::super(); } //~ ERROR E0433
        fn bind() { let self::super = 1; } //~ ERROR E0433
        fn count() { let _: [u8; super]; } //~ ERROR E0423
        fn renamed() { let _ = parent; } //~ ERROR E0423
    }
}
fn main() {}
