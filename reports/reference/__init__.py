"""What can be looked up: rules, error codes, properties, dialects and readings."""
