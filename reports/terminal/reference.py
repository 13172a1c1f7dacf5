"""Entries of the reference."""

import shutil
import textwrap
from collections.abc import Sequence
from itertools import groupby

from reports.reference.entries import Entry, as_inference
from reports.terminal.screen import Screen

_HEADINGS = {"property": "properties"}
_WIDEST = 110


def show_entries(screen: Screen, entries: Sequence[Entry]) -> None:
    for position, entry in enumerate(entries):
        if position:
            screen.line()
        screen.line((entry.name, "bold"), f" ({entry.kind})")
        screen.line(_wrapped(entry.summary, "", ""))
        if entry.conclusion:
            screen.line("".join(f"\n    {line}" for line in as_inference(entry)))
        if entry.details:
            screen.line()
        for label, text in entry.details:
            screen.line(_wrapped(f"{label}: {text}", "", "    "))


def show_index(screen: Screen, entries: Sequence[Entry]) -> None:
    for kind, group in groupby(entries, key=lambda entry: entry.kind):
        screen.line((_HEADINGS.get(kind, f"{kind}s").capitalize(), "bold"))
        screen.line(_wrapped(", ".join(entry.name for entry in group), "  ", "  "))
        screen.line()
    screen.line("`sumlab explain NAME` explains one.")


def _wrapped(text: str, first_indent: str, indent: str) -> str:
    width = min(_WIDEST, max(20, shutil.get_terminal_size().columns))
    return textwrap.fill(
        text,
        width,
        initial_indent=first_indent,
        subsequent_indent=indent,
        break_on_hyphens=False,
        break_long_words=False,
    )
