"""A stream that is written in colour where it can be. Commands that must start quickly use this and not rich."""

import os
import re
from typing import TextIO

_CODES = {"bold": "1", "dim": "2", "red": "1;31", "green": "1;32", "yellow": "1;33", "blue": "1;34"}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_GOOD = ("proved", "accepted", "ok")
_BAD = ("refuted", "rejected", "error", "panic", "stuck", "undefined", "hazard")

Piece = str | tuple[str, str]
"""Plain text, or a text and its style."""


def style_of(verdict: str) -> str:
    """The colour of a verdict, an outcome or a severity."""
    return "green" if verdict in _GOOD else "red" if verdict in _BAD else "yellow"


def printable(text: str) -> str:
    """The text without characters that a terminal would obey. Each is replaced by one, to keep carets aligned."""
    return _CONTROL.sub("\ufffd", text)


class Screen:
    def __init__(self, stream: TextIO) -> None:
        self.stream = stream
        self.coloured = stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"

    def line(self, *pieces: Piece) -> None:
        self.stream.write("".join(map(self._painted, pieces)).rstrip(" ") + "\n")

    def labelled(self, label: str, text: str, style: str = "bold") -> None:
        """`label: text`, with any further lines of the text indented."""
        first, *others = text.rstrip("\n").split("\n")
        self.line((label, style), ": ", first)
        for line in others:
            self.line("    ", line)

    def _painted(self, piece: Piece) -> str:
        if isinstance(piece, str):
            return printable(piece)
        text, style = piece
        return f"\x1b[{_CODES[style]}m{printable(text)}\x1b[0m" if self.coloured else printable(text)
