"""The rules as constraints. Nothing here asks the reference rules for an answer."""
