struct Cells<T>(T, [u8; { let n: T = 2; 2 }]); //~ ERROR
