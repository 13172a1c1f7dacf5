"""Generators, the catalogue of properties, and the campaigns that decide them."""
