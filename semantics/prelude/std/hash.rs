//! Hashing.

pub trait Hash {
    fn hash<H: Hasher>(&self, state: &mut H);
    fn hash_slice<H: Hasher>(data: &[Self], state: &mut H) where Self: Sized {
        for item in data { item.hash(state); }
    }
}

pub trait Hasher {
    fn finish(&self) -> u64;
    fn write(&mut self, bytes: &[u8]);
    fn write_u8(&mut self, i: u8) { self.write(&i.to_ne_bytes()) }
    fn write_u16(&mut self, i: u16) { self.write(&i.to_ne_bytes()) }
    fn write_u32(&mut self, i: u32) { self.write(&i.to_ne_bytes()) }
    fn write_u64(&mut self, i: u64) { self.write(&i.to_ne_bytes()) }
    fn write_u128(&mut self, i: u128) { self.write(&i.to_ne_bytes()) }
    fn write_usize(&mut self, i: usize) { self.write(&i.to_ne_bytes()) }
    fn write_i8(&mut self, i: i8) { self.write_u8(i as u8) }
    fn write_i16(&mut self, i: i16) { self.write_u16(i as u16) }
    fn write_i32(&mut self, i: i32) { self.write_u32(i as u32) }
    fn write_i64(&mut self, i: i64) { self.write_u64(i as u64) }
    fn write_i128(&mut self, i: i128) { self.write_u128(i as u128) }
    fn write_isize(&mut self, i: isize) { self.write_usize(i as usize) }
}

#[each(Int = u8, u16, u32, u64, u128, usize; feed = write_u8, write_u16, write_u32, write_u64, write_u128, write_usize)]
impl Hash for Int {
    fn hash<H: Hasher>(&self, state: &mut H) { state.feed(*self) }
}

#[each(Int = i8, i16, i32, i64, i128, isize; feed = write_i8, write_i16, write_i32, write_i64, write_i128, write_isize)]
impl Hash for Int {
    fn hash<H: Hasher>(&self, state: &mut H) { state.feed(*self) }
}

impl Hash for bool {
    fn hash<H: Hasher>(&self, state: &mut H) { state.write_u8(*self as u8) }
}

impl Hash for char {
    fn hash<H: Hasher>(&self, state: &mut H) { state.write_u32(*self as u32) }
}

#[each(Empty = (), !)]
impl Hash for Empty {
    fn hash<H: Hasher>(&self, _state: &mut H) {}
}

#[each(Text = str, String)]
impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
        state.write_u8(0xff);
    }
}

#[tuples]
impl<T: Hash> Hash for Tuple<T> {
    #[intrinsic = "derive:Hash::hash"]
    fn hash<H: Hasher>(&self, state: &mut H);
}

#[each(Pointer = &T, &mut T)]
impl<T: ?Sized + Hash> Hash for Pointer {
    fn hash<H: Hasher>(&self, state: &mut H) { <T as Hash>::hash(&**self, state) }
}

#[each(Items = [T], Vec<T>)]
impl<T: Hash> Hash for Items {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_usize(self.len());
        T::hash_slice(self, state);
    }
}

impl<T: Hash, const N: usize> Hash for [T; N] {
    fn hash<H: Hasher>(&self, state: &mut H) { <[T] as Hash>::hash(self, state) }
}

#[each(Pointer = &mut H, Box<H>)]
impl<H: ?Sized + Hasher> Hasher for Pointer {
    fn finish(&self) -> u64 { H::finish(&**self) }
    fn write(&mut self, bytes: &[u8]) { H::write(&mut **self, bytes) }
}

#[derive(Clone, Debug, Default)]
pub struct DefaultHasher(Vec<u8>);

impl DefaultHasher {
    pub fn new() -> DefaultHasher { DefaultHasher(Vec::new()) }
}

#[intrinsic]
fn sip_hash(bytes: &[u8]) -> u64;

impl Hasher for DefaultHasher {
    fn finish(&self) -> u64 { sip_hash(&self.0) }
    fn write(&mut self, bytes: &[u8]) { self.0.extend_from_slice(bytes) }
}
