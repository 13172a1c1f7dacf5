fn never() -> u8 { let n: u8; n } //~ ERROR E0381
fn one_branch(c: bool) -> u8 { let n; if c { n = 1; } n } //~ ERROR E0381
fn loop_may_not_run(c: bool) -> u8 { let n; while c { n = 1; break; } n } //~ ERROR E0381
fn by_parts() { let p: (u8, u8); p.0 = 1; } //~ ERROR E0381
fn all_branches(c: bool) -> u8 { let n; if c { n = 1; } else { return 0; } n }
