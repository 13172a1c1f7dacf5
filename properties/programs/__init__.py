"""Generated programs, and the properties that are decided on them."""
