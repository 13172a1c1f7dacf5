mod bank { pub struct Account { pub id: u8, funds: u8 } }
use bank::Account;
fn make() -> Account { Account { id: 1, funds: 2 } } //~ ERROR E0451
fn open(a: Account) { let Account { funds, .. } = a; } //~ ERROR E0451
fn copy(a: Account) -> Account { Account { id: 2, ..a } } //~ ERROR E0451
