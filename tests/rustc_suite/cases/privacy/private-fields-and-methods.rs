mod bank {
    pub struct Account { pub id: u8, funds: u8 }
    impl Account { fn audit(&self) {} const FEE: u8 = 1; }
}
fn peek(a: bank::Account) -> u8 {
    a.audit(); //~ ERROR E0624
    let _ = bank::Account::FEE; //~ ERROR E0624
    a.id + a.funds //~ ERROR E0616
}
