"""Results as HTML. Each page carries its own style and script, and loads nothing else."""
