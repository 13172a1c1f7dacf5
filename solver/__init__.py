"""The rules stated again as Z3 constraints."""
