"""Writing one snippet in the spelling of another sum dialect, so that the two can be compared."""

from semantics.respelling.spellings import respell

__all__ = ["respell"]
