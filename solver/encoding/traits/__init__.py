"""`S: Trait` as constraints."""
