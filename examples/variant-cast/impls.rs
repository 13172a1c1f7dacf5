//@ dialect: variant-cast
//@ prints: 5 in cash, a payment, a payment
// A variant may have impls of its own. The dot operator falls back to the enum's.
enum Payment { Cash(u32), Voucher }

trait Describe { fn describe(&self) -> String; }
impl Describe for Payment { fn describe(&self) -> String { "a payment".to_string() } }
impl Describe for Payment::Cash { fn describe(&self) -> String { format!("{} in cash", self.0) } }

fn main() {
    let cash: Payment::Cash = Payment::Cash(5);
    let voucher: Payment::Voucher = Payment::Voucher;
    let unstated = Payment::Cash(5); // Nothing needs the variant, so this is a `Payment`.
    println!("{}, {}, {}", cash.describe(), voucher.describe(), unstated.describe());
}
