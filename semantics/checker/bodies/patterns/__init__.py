"""Patterns: from syntax to resolved patterns, with default binding modes made explicit."""
