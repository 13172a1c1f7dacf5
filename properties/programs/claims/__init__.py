"""The properties that are decided by generating programs."""
