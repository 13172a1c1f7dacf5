"""Results as versioned data: everything that a view needs, with nothing left to run."""
