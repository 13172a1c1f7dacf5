#[repr(C, packed(2))]
struct Header { kind: u16, length: u32 }

fn aligned(header: &Header) -> &u16 { &header.kind }
fn unaligned(header: &Header) -> &u32 { &header.length } //~ ERROR E0793
fn printed(header: &Header) { println!("{}", header.length); } //~ ERROR E0793
fn copied(header: &Header) { println!("{}", { header.length }); }
