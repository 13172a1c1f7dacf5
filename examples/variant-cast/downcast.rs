//@ dialect: variant-cast
//@ outcome: panic
//@ prints: 120 for the card
// A function can take one variant. `as` gets there from the enum, and panics on any other.
enum Payment { Cash(u32), Card { cents: u32, fee: u32 } }

fn total(card: Payment::Card) -> u32 { card.cents + card.fee }

fn main() {
    for payment in [Payment::Card { cents: 100, fee: 20 }, Payment::Cash(50)] {
        println!("{} for the card", total(payment as Payment::Card));
    }
}
