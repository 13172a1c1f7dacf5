const fn or_zero(count: Option<usize>) -> usize {
    match count { Some(n) => n, None => 0 }
}

#[derive(Clone, Copy)]
enum Level { Low = or_zero(Some(4)) as isize, High }

const SLOTS: usize = match Level::High { level => level as usize };

struct Flags<const MARK: char, const ON: bool>;

impl<const MARK: char, const ON: bool> Flags<MARK, ON> {
    fn show() { println!("{MARK} {ON}") }
}

fn main() {
    let slots = [0u8; SLOTS];
    let pair: [u8; [(); or_zero(Some(2))].len()] = [1, 2];
    println!("{} {:?}", slots.len(), pair);
    Flags::<{ match SLOTS { 5 => 'y', _ => 'n' } }, { matches!(SLOTS, 5) }>::show();
}
//@ prints: 5 [1, 2]
//@ prints: y true
