"""The level of a lint at a place in the file, as its `#[allow]`, `#[warn]` and `#[deny]` attributes set it."""

import re

from semantics.diagnostics import Span

_GROUPS = {"unreachable_patterns": ("unused", "warnings")}
_ATTRIBUTE = re.compile(r"#(!?)\[\s*(allow|expect|warn|deny|forbid)\s*\(([^)\]]*)\)\s*\]")
_BRACKETS = re.compile(r"[{};]")


def lint_level(text: str, lint: str, span: Span) -> str | None:
    """The level that the innermost attribute around `span` gives, if any does."""
    level = None
    for attribute in _ATTRIBUTE.finditer(text, 0, span[0]):
        names = {name.strip() for name in attribute[3].split(",")}
        is_named = lint in names or names.intersection(_GROUPS.get(lint, ()))
        if is_named and _reaches(text, attribute.end(), span[0], is_inner=bool(attribute[1])):
            level = attribute[2]
    return level


def _reaches(text: str, start: int, position: int, *, is_inner: bool) -> bool:
    """An outer attribute covers the item or statement after it, and an inner one the rest of its block."""
    depth = 0
    for bracket in _BRACKETS.finditer(text, start, position):
        depth += {"{": 1, "}": -1, ";": 0}[bracket[0]]
        if depth < 0 or (depth == 0 and not is_inner):
            return False
    return True
