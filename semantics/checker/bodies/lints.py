"""The level of a lint at a place in the file, as its `#[allow]`, `#[warn]` and `#[deny]` attributes set it."""

import re
from bisect import bisect_right

from semantics.diagnostics import Span
from semantics.model.declarations import Program

_GROUPS = {"unreachable_patterns": ("unused", "warnings")}
_TOKEN = re.compile(
    r"""\#(!?)\[\s*(allow|expect|warn|deny|forbid)\s*\(([^)\]]*)\)\s*\]
      | [][(){};] | //.* | "(?:\\.|[^"\\])*" | '\\?.'""",
    re.VERBOSE,
)


def lint_level(program: Program, lint: str, span: Span) -> str | None:
    """The level that the innermost attribute around `span` gives, if any does."""
    key = (lint_level, lint)
    if key not in program.memo:
        program.memo[key] = _changes(program.source.text, {lint, *_GROUPS.get(lint, ())})
    changes: list[tuple[int, str | None]] = program.memo[key]
    return changes[bisect_right(changes, span[0], key=lambda change: change[0]) - 1][1]


def has_levels(program: Program) -> bool:
    """Whether the file has any attribute that could set a level."""
    if has_levels not in program.memo:
        program.memo[has_levels] = "#" in program.source.text
    return bool(program.memo[has_levels])


def wants_unreachable(program: Program, span: Span) -> bool:
    """Each `|` costs a search of its own, so alternatives are linted only under an attribute that asks for it."""
    return lint_level(program, "unreachable_patterns", span) in ("warn", "deny", "forbid")


def _changes(text: str, names: set[str]) -> list[tuple[int, str | None]]:
    """An outer attribute covers the item or statement after it, and an inner one the rest of its block."""
    changes: list[tuple[int, str | None]] = [(0, None)]
    in_force: list[tuple[int, bool, str]] = []
    depth = 0
    for token in _TOKEN.finditer(text) if any(name in text for name in names) else ():
        if token[2] and names.intersection(name.strip() for name in token[3].split(",")):
            in_force.append((depth, bool(token[1]), token[2]))
        depth += (token[0] in "([{") - (token[0] in ")]}")
        while in_force and (depth < in_force[-1][0] or (token[0] in ";}" and in_force[-1][:2] == (depth, False))):
            in_force.pop()
        level = in_force[-1][2] if in_force else None
        if level != changes[-1][1]:
            changes.append((token.end(), level))
    return changes
