"""Function bodies: from syntax to the typed core, following rustc's type checker."""
