"""The comparison with the real compiler."""
