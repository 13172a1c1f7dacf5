struct Measured([u8; std::mem::size_of::<Measured>()]); //~ ERROR E0391
