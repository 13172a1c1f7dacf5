fn returns() { [(); return 1]; } //~ ERROR E0572
fn breaks() { loop { |_: [u8; break]| (); } } //~ ERROR E0268
fn local() { let n = 1; [0; (n, 2).0]; } //~ ERROR E0435
fn out_of_bounds() { [0; [1][3]]; } //~ ERROR E0080
fn address() { [0; local as usize]; } //~ ERROR
fn generic<T>() { [0; (std::mem::size_of::<T>(), 1).0]; } //~ ERROR
fn float() { [0; loop { break 1.0 }]; } //~ ERROR E0308
fn unset() { [0; { let x; x }]; } //~ ERROR E0381
