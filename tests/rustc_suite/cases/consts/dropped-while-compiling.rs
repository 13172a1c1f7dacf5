struct Guard;
impl Drop for Guard {
    fn drop(&mut self) {}
}

const fn guard() -> Guard {
    Guard
}

const DISCARDED: () = {
    guard(); //~ ERROR E0493
};
const UNUSED: () = {
    let _held = Some(Guard); //~ ERROR E0493
};
const ALLOCATED: () = {
    let _items: Vec<u8> = Vec::new(); //~ ERROR E0493
};
const fn in_a_pair<T>(_pair: (u8, T)) {} //~ ERROR E0493

const ABSENT: () = {
    let _held: Option<Guard> = None;
};
const KEPT: Guard = {
    let held = guard();
    held
};
const LATER: fn() = || {
    let _held = Guard;
};
