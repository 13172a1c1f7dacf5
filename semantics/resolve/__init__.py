"""Name resolution: from a syntax tree to declarations in terms of types."""
