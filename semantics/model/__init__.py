"""The data that every stage shares: types, declarations, patterns, judgments and the typed core."""
