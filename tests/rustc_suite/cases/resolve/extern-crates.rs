extern crate self as here;
extern crate core as base;
extern crate absent; //~ ERROR E0463
extern crate std as base; //~ ERROR E0259
extern crate core as second;
mod second {} //~ ERROR E0260
extern crate core as third;
use std::mem as third; //~ ERROR E0254
fn top() {}
mod deep { fn call() { here::top(); ::base::mem::drop(1) } }
mod needs_declaring { use alloc::vec::Vec; } //~ ERROR E0433
