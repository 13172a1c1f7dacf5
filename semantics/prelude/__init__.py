"""The standard library, as Rust source over a few intrinsics: `NAME.rs` is the module `std::NAME`."""
