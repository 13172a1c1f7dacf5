"""The type checker: items, function bodies, and the passes over the typed core."""
