// Whatever a false condition stands on is gone before names are resolved.
#[cfg_attr(not(test), derive(Debug), derive(Clone))]
struct Row(#[cfg(feature = "wide")] Wide, u8);

enum Mode {
    #[cfg(any())]
    Hidden(Missing),
    Plain,
}

fn pick(#[cfg(test)] unused: Missing, mode: Mode) -> u8 {
    #[cfg(debug_assertions)]
    {
        match mode {
            #[cfg(never_set)]
            Mode::Hidden(_) => missing(),
            Mode::Plain => 1,
        }
    }
    #[cfg(not(debug_assertions))]
    {
        2
    }
}

fn main() {
    #[cfg(false)]
    let lost = missing();
    let list = [#[cfg(test)] 0, pick(Mode::Plain)];
    println!("{:?} {:?} {}", Row(7).clone(), list, cfg!(test));
}
//@ prints: Row(7) [1] false
