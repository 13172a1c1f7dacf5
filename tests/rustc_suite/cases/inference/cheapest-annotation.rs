use std::marker::PhantomData;
struct Tagged<A, B> { value: A, tag: PhantomData<B> }
fn written_already() {
    let _x: Vec<_> =
        Vec::new(); //~ ERROR E0282
}
fn nested() {
    let _x =
        Some(
            Vec::new()); //~ ERROR E0282
}
fn in_a_field() {
    let _x = Tagged {
        value: 'a',
        tag: PhantomData, //~ ERROR E0282
    };
}
fn converted(small: u8) {
    let _ = 1u64
        * small
            .into(); //~ ERROR E0284
}
fn closure_result() {
    let _f =
        || []; //~ ERROR E0282
}
fn no_default_modes() {
    let (a, b): (&u8, &u8);
    (a, b) = &(1, 2); //~ ERROR E0308
}
fn miscounted() {
    [1].iter().map( //~ ERROR E0593
        |a, b| a);
}
