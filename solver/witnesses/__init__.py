"""From a model of the constraints to the smallest types that a person can paste."""
