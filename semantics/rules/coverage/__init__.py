"""Which values reach which arms of a match."""
