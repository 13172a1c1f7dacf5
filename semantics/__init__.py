"""The language model: syntax, reference rules, checker and interpreter."""
