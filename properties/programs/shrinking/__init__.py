"""Shrinking on the tree, down to what a person would post."""
