"""Programs that are one slip away from an accepted one, to test rejection."""
