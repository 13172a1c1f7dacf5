"""The functions that `sumlab` exports."""
