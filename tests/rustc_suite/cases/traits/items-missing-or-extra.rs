trait Pet { type Food; const LEGS: u8; fn name(&self); }
struct Cat;
impl Pet for Cat { //~ ERROR E0046
    fn purr(&self) {} //~ ERROR E0407
    type Toy = u8; //~ ERROR E0437
    const TAILS: u8 = 1; //~ ERROR E0438
}
