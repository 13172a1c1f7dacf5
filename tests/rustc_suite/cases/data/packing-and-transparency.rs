#[repr(packed(1), packed(2))] struct Twice(u8); //~ ERROR E0634
#[repr(align(8))] struct Aligned(u8);
struct Holder(Aligned);
#[repr(packed)] struct Holds(Holder); //~ ERROR E0588
#[repr(packed)] struct InAnArray([Aligned; 1]);
#[repr(transparent)] struct Wide(u8, u8); //~ ERROR E0690
#[repr(align(1, 2))] struct Listed; //~ ERROR E0693
enum Mixed { First = 1, Second() } //~ ERROR E0732
#[repr(u8)] enum Counted { First = 1 as _, Second = Self::First as u8 + 1 }
