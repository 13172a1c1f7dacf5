fn empty_list() { let list = vec![]; list.clone(); } //~ ERROR E0282
fn parsed() { let number = "7".parse().unwrap(); } //~ ERROR E0284
fn converted(small: u8) -> u64 { 1u64 * small.into() } //~ ERROR E0284
fn sized<const N: usize>() {}
fn no_length() { sized(); } //~ ERROR E0284
fn no_impl_named() { let _ = From::from(1u8); } //~ ERROR E0790
fn cheapest_place() {
    let nested: Result<Vec<Option<_>>, u8> = Ok(vec![
        None, //~ ERROR E0282
    ]);
}
fn holds_itself() { let mut chain; chain = Some(chain); } //~ ERROR E0275
fn takes_itself() { let ignore = |_| (); ignore(ignore); } //~ ERROR E0644
fn number_method() { 3.rem(2); } //~ ERROR E0689
