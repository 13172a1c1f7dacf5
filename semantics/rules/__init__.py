"""The reference rules: plain Python that follows the proposals, each rule giving a derivation."""
