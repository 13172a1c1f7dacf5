use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{mpsc, Arc, Mutex, RwLock};
use std::thread;

static CALLS: AtomicUsize = AtomicUsize::new(0);

fn main() {
    let total = Arc::new(Mutex::new(0));
    let (sender, receiver) = mpsc::channel();
    for n in 1..4 {
        let (total, sender) = (Arc::clone(&total), sender.clone());
        let worker = thread::spawn(move || {
            *total.lock().unwrap() += n;
            sender.send(CALLS.fetch_add(1, Ordering::SeqCst)).unwrap();
        });
        worker.join().unwrap();
    }
    drop(sender);
    println!("{:?} {total:?} {CALLS:?}", receiver.iter().collect::<Vec<_>>());
    let poisoner = total.clone();
    println!("{}", thread::spawn(move || { let _held = poisoner.lock(); panic!() }).join().is_err());
    println!("{}", total.is_poisoned());
    let table = RwLock::new(vec![1]);
    table.write().unwrap().push(2);
    println!("{:?} {}", table.read().unwrap(), table.try_write().is_ok());
}
//@ prints: [0, 1, 2] Mutex { data: 6, poisoned: false, .. } 3
//@ prints: true
//@ prints: true
//@ prints: [1, 2] false
