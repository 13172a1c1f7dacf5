"""Which types implement which traits, and the inference that rests on it."""
