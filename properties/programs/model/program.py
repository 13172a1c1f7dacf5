"""A whole generated program."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from properties.programs.model import terms
from properties.programs.model.printing import show_item
from properties.programs.model.terms import Item
from properties.programs.model.trees import nodes

_WORD = re.compile(r"\w+")
_EXPRESSIONS = frozenset(terms.Expression.__args__)


class Program(NamedTuple):
    """Items, and the features that went into them.

    The first `upstream` items are printed in a crate of their own. `salt` seeds any choice that a property makes in
    transforming the program, so that the choice stays the same while the program shrinks.
    """

    items: tuple[Item, ...]
    upstream: int = 0
    features: frozenset[str] = frozenset()
    salt: int = 0

    @property
    def text(self) -> str:
        """The source, with no header."""
        return "".join(f"{text}\n" for _, text in self.pieces())

    def pieces(self) -> Iterator[tuple[Item, str]]:
        """Each item at the top of the file, with its text."""
        items = self.items
        if self.upstream:
            imports = terms.literal("use base::*;", terms.NOTHING.type)
            items = (terms.Crate("base", items[: self.upstream]), imports, *items[self.upstream :])
        return ((item, show_item(item)) for item in items)

    @property
    def size(self) -> int:
        """The number of expression nodes. Types, patterns and declarations do not count."""
        everything = nodes(self.items)
        patterns = nodes(tuple(node.pattern for node in everything if type(node) in (terms.Arm, terms.Let)))
        return _expression_count(everything) - _expression_count(patterns)

    def keeping(self, kept: list[bool]) -> "Program":
        """The program with only the items that are marked."""
        items = tuple(item for item, keep in zip(self.items, kept, strict=True) if keep)
        return self._replace(items=items, upstream=sum(kept[: self.upstream]))

    def inserting(self, position: int, *items: Item) -> "Program":
        """The program with new items before the one at `position`, and in the same crate as that one."""
        upstream = self.upstream + len(items) * (position < self.upstream)
        return self._replace(items=self.items[:position] + items + self.items[position:], upstream=upstream)

    def pruned(self) -> "Program":
        """The program without the items that `main` does not reach. One with no `main` is kept whole."""
        if not any(isinstance(item, terms.Function) and item.name == "main" for item in self.items):
            return self
        declared = {item.name for item in self.items if not isinstance(item, terms.Impl | terms.Form)}
        reached, kept = {"main"}, [False] * len(self.items)
        needs = [_reached_by(item, declared) for item in self.items]
        while found := [
            at for at, ways in enumerate(needs) if not kept[at] and any(names <= reached for names in ways)
        ]:
            for at in found:
                kept[at] = True
                reached.update(_WORD.findall(show_item(self.items[at])))
        return self.keeping(kept)


def _reached_by(item: Item, declared: set[str]) -> list[set[str]]:
    """The sets of words of which any one, once mentioned, makes the item matter."""
    match item:
        case terms.Trait(name, methods):
            return [{name}, *({method.name} for method in methods)]
        case terms.Impl(trait, _, methods):
            header = declared.intersection(_WORD.findall(show_item(item._replace(methods=(), generics=()))))
            return [header] if trait or not methods else [{method.name} for method in methods]
        case terms.Form():
            return [set()]
    return [{item.name}]


def _expression_count(found: list[object]) -> int:
    return sum(map(_EXPRESSIONS.__contains__, map(type, found)))
