//! Constants of `f32`.

#![copy(f64.rs; f64 = f32)]
