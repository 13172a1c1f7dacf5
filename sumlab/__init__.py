"""sumlab."""
