"""Parsing the prelude's items without reading their bodies, most of which a run never needs."""

import re
from functools import cache, partial

from semantics.syntax import tree
from semantics.syntax.parser import parse_items

_FUNCTION = re.compile(r"\bfn (\w+)[^{\n]*(?<!;)(?:\n +where [^{\n]*)?(\{\n(?:(?: {8}.*)?\n)+ {4}\}|\{.+\}(?=\n))")
_STAND_IN = "fn f()"


def parse_outline(text: str) -> tuple[tree.Item, ...]:
    """The bodies of methods are blanked out, so that every span stays where it is, and each is parsed on first use."""
    bodies: dict[int, tuple[int, int]] = {}

    def blank(found: re.Match[str]) -> str:
        bodies[found.start(1)] = found.span(2)
        return text[found.start() : found.start(2)] + "{}".ljust(len(found[2]))

    has_methods = "\n    fn " in text or "\n    pub " in text
    items = parse_items(_FUNCTION.sub(blank, text) if has_methods else text)
    for item in items:
        for member in item.items if isinstance(item, tree.Impl | tree.Trait) else (item,):
            if isinstance(member, tree.Function) and member.name_span[0] in bodies:
                member.parse_body = partial(_body, text, *bodies[member.name_span[0]])
    return items


@cache
def _body(text: str, start: int, end: int) -> tree.Block:
    (function,) = parse_items(_STAND_IN.rjust(start) + text[start:end])
    assert isinstance(function, tree.Function) and function.body
    return function.body
