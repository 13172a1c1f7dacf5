"""Programs drawn from the type to the term, out of independent features."""
