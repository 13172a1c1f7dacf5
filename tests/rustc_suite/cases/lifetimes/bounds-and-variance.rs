pub fn shorten<'a, 'b: 'a>(b: &'b u8) -> &'a u8 { b }
pub fn chain<'a, 'b: 'a, 'c: 'b>(c: Vec<&'c u8>) -> Vec<&'a u8> { c }
pub fn implied<'a, 'b>(r: &'a &'b u8) -> &'a u8 { *r }
pub fn inner<'a, 'b>(r: &'a &'b u8) -> &'b u8 { *r }
pub fn object<'a, T: std::fmt::Debug>(t: &'a T) -> Box<dyn std::fmt::Debug + 'a> { Box::new(t) }
pub fn general(f: for<'x> fn(&'x u8)) -> fn(&'static u8) { f }
