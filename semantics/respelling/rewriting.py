"""Rewriting stretches of a text, nested in one another, while all else keeps its layout and comments."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from semantics.diagnostics import Span
from semantics.syntax import tree

Part = str | Span
"""New text, or a stretch of the old text with its own rewrites applied."""


class Rewrite(NamedTuple):
    span: Span
    parts: list[Part]


def rewritten(text: str, rewrites: Iterable[Rewrite]) -> str:
    """Of two rewrites of one span, the earlier is the outer."""
    ordered = sorted(rewrites, key=lambda rewrite: (rewrite.span[0], -rewrite.span[1]))

    def render(span: Span, first: int) -> str:
        position, end = span
        pieces = []
        for index in range(first, len(ordered)):
            (start, stop), parts = ordered[index]
            if start >= end:
                break
            if position <= start and stop <= end:
                pieces.append(text[position:start])
                pieces += (part if isinstance(part, str) else render(part, index + 1) for part in parts)
                position = stop
        return "".join(pieces) + text[position:end]

    return render((0, len(text)), 0)


def joined(parts: Iterable[list[Part]], separator: str) -> list[Part]:
    return [part for each in parts for part in (separator, *each)][1:]


def with_parents(root: object) -> Iterator[tuple[Any, Any]]:
    """Each node of a syntax tree once, with the node that holds it."""
    seen = set()
    pending: list[tuple[object, object]] = [(root, None)]
    while pending:
        node, parent = pending.pop()
        if isinstance(node, tuple | list):
            pending += ((child, parent) for child in node)
        elif hasattr(node, "__match_args__") and id(node) not in seen:
            seen.add(id(node))
            yield node, parent
            pending += ((getattr(node, name), node) for name in node.__match_args__)
            if isinstance(node, tree.Function):
                pending.append((node.body, node))
