"""A small model of programs that prints as source text. It shares nothing with the checker that it tests."""
