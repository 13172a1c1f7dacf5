"""The reference interpreter: runs the typed core, and checks each value against its type."""
