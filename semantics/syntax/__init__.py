"""From text to the syntax tree, for all dialects at once."""
