"""`exhaustive` and `useful` as constraints on one symbolic value."""
