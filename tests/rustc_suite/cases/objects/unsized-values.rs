trait Spend { fn spend(self); }
trait Build { fn build() -> Self; }
fn by_value(coin: Box<dyn Spend>) { coin.spend(); } //~ ERROR E0161
fn pattern(coin: &dyn Spend) { let &inner = coin; } //~ ERROR E0033
fn result() -> dyn Spend { 1 } //~ ERROR E0746
fn local() { let builder: Box<dyn Build>; } //~ ERROR E0038
