use std::{cell::RefCell, fmt::Debug, rc::Rc};
struct Slot<T> { held: T }
struct Packet<T: ?Sized> { id: u8, body: T }
fn seven() -> u8 { 7 }
fn main() {
    let shown: Slot<Box<dyn Debug>> = Slot { held: Box::new('x') };
    let called: Slot<fn() -> u8> = Slot { held: seven };
    let packet: Box<Packet<[u8]>> = Box::new(Packet { id: 1, body: [2, 3] });
    let shared: Rc<RefCell<dyn Debug>> = Rc::new(RefCell::new(4));
    println!("{:?} {} {} {:?}", shown.held, (called.held)(), packet.id, &packet.body);
    println!("{:?}", &*shared.borrow());
}
//@ prints: 'x' 7 1 [2, 3]
//@ prints: 4
