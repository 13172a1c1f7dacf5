fn sort(n: u8, s: String, o: Option<u8>) {
    if let 'a' = n {} //~ ERROR E0308
    if let "hi" = s {} //~ ERROR E0308
    if let Ok(_) = o {} //~ ERROR E0308
    let &_inner = n; //~ ERROR E0308
    let &mut _m = &n; //~ ERROR E0308
    match n { x if x => {} _ => {} } //~ ERROR E0308
}
