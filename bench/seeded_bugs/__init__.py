"""One-line faults seeded into sumlab, and the time that its properties take to catch each."""
