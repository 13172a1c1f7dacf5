//@ dialect: variant-cast
//@ set: untagged-drop=forbid
use std::mem::ManuallyDrop;
#[repr(union)]
enum Cell {
    Held(ManuallyDrop<String>), //~ ERROR untagged-field
    Number(ManuallyDrop<u8>),
}
