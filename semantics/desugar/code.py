"""Pieces of Rust text, with what it takes to nest them: precedence and indentation."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

BRACED, LOOSE, RANGE = 0, 1, 2
_BINARY = ("||", "&&", "== != < <= > >=", "|", "^", "&", "<< >>", "+ -", "* / %")
LEVELS = {symbol: level for level, symbols in enumerate(_BINARY, RANGE + 1) for symbol in symbols.split()}
PREFIX = LEVELS["*"] + 1
POSTFIX = PREFIX + 1
UNREACHABLE = "unreachable!()"


class Code(NamedTuple):
    """An expression, and how tightly it holds together. One that is `BRACED` can be a statement by itself."""

    text: str
    level: int = POSTFIX

    def at(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"

    @property
    def as_head(self) -> str:
        """As it stands before a `{`, where a struct literal would be misread."""
        return f"({self.text})" if " {" in self.text or self.level == BRACED else self.text


def braced(head: str, lines: Iterable[str]) -> str:
    inside = "\n".join(lines).replace("\n", "\n    ")
    return f"{head} {{\n    {inside}\n}}".lstrip() if inside else f"{head} {{}}".lstrip()


def match(scrutinee: Code, arms: Iterable[tuple[str, str]]) -> Code:
    return Code(braced(f"match {scrutinee.as_head}", (f"{pattern} => {body}," for pattern, body in arms)), BRACED)


def angled(parts: Sequence[str], prefix: str = "") -> str:
    return f"{prefix}<{', '.join(parts)}>" if parts else ""


def tupled(parts: Sequence[str]) -> str:
    return f"({', '.join(parts)}{',' if len(parts) == 1 else ''})"


def dereferenced(pointer: Code) -> Code:
    return Code(f"*{pointer.at(PREFIX)}", PREFIX)


def borrowed(place: Code, mutable: bool) -> Code:
    return Code(f"&{'mut ' if mutable else ''}{place.at(PREFIX)}", PREFIX)


def cast(value: Code, target: str) -> Code:
    """A cast is bracketed wherever it is an operand, since a `<` after its type would start generic arguments."""
    return Code(f"{value.at(PREFIX)} as {target}", RANGE)
