struct Opaque;
#[derive(Debug)]
struct Shown(Opaque); //~ ERROR E0277
#[derive(Clone)]
struct Cloned { inner: Opaque } //~ ERROR E0277
#[derive(PartialEq)]
struct Compared(Opaque); //~ ERROR E0369
#[derive(Clone, Copy)]
struct Copied(String); //~ ERROR E0204
