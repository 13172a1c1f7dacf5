//@ dialect: anon-enum
//@ prints: the caller's error
//@ prints: status 503
// The index is chosen here, where `E` is not `u16`. It stays the same when a caller makes `E` a `u16`.
fn request<E>(prepared: Result<(), E>) -> Result<(), enum(u16, E)> {
    prepared?;
    Err(503u16 as enum)
}

fn report<E>(prepared: Result<(), E>) {
    match request(prepared) {
        Ok(()) => println!("done"),
        Err(status: u16) => println!("status {status}"),
        Err(_: E) => println!("the caller's error"),
    }
}

fn main() {
    report(Err(7u16));
    report::<u16>(Ok(()));
}
