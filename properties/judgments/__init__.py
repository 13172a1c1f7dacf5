"""Generators of types, patterns and judgments, and the ways of deciding what they give."""
