"""A whole generated program."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from properties.programs.model import terms
from properties.programs.model.printing import show_item
from properties.programs.model.terms import Item
from properties.programs.model.trees import nodes

_NAMELESS = (terms.Impl, terms.Form)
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
        return "\n".join([*map(show_item, self._top_level()), ""])

    def pieces(self) -> Iterator[tuple[Item, str]]:
        """Each item at the top of the file, with its text."""
        return ((item, show_item(item)) for item in self._top_level())

    def _top_level(self) -> tuple[Item, ...]:
        if not self.upstream:
            return self.items
        imports = terms.literal("use base::*;", terms.NOTHING.type)
        return (terms.Crate("base", self.items[: self.upstream]), imports, *self.items[self.upstream :])

    @property
    def size(self) -> int:
        """The number of expression nodes. Types, patterns and declarations do not count."""
        everything = nodes(self.items)
        patterns = nodes(tuple(node.pattern for node in everything if type(node) in (terms.Arm, terms.Let)))
        return _expression_count(everything) - _expression_count(patterns)

    def keeping(self, kept: list[bool]) -> "Program":
        """The program with only the items that are marked."""
        return Program(tuple(compress(self.items, kept)), sum(kept[: self.upstream]), self.features, self.salt)

    def inserting(self, position: int, *items: Item) -> "Program":
        """The program with new items before the one at `position`, and in the same crate as that one."""
        upstream = self.upstream + len(items) * (position < self.upstream)
        return self._replace(items=self.items[:position] + items + self.items[position:], upstream=upstream)

    def pruned(self) -> "Program":
        """The program without the items that `main` does not reach. One with no `main` is kept whole."""
        items = self.items
        kept = [type(item) is terms.Function and item.name == "main" for item in items]
        if not any(kept):
            return self
        reached = show_item(items[kept.index(True)])
        # An item mostly mentions earlier ones, so one sweep backwards finds nearly all.
        while not all(kept):
            before = reached
            for at in reversed(range(len(items))):
                if not kept[at] and self._is_needed(items[at], reached):
                    kept[at] = True
                    reached = f"{reached} {show_item(items[at])}"
            if reached is before:
                return self.keeping(kept)
        return self

    def _is_needed(self, item: Item, text: str) -> bool:
        """Whether code that has this text makes the item matter."""
        if isinstance(item, terms.Form):
            return True
        if not isinstance(item, terms.Impl):
            methods = item.methods if isinstance(item, terms.Trait) else ()
            return _mentions(text, item.name) or any(_mentions(text, method.name) for method in methods)
        if item.methods and not item.trait:
            return any(_mentions(text, method.name) for method in item.methods)
        header = show_item(terms.Impl(item.trait, item.subject))
        declared = [other.name for other in self.items if not isinstance(other, _NAMELESS)]
        return all(_mentions(text, name) for name in declared if _mentions(header, name))


def _mentions(text: str, name: str) -> bool:
    return name in text and _whole_word(name).search(text) is not None


@lru_cache(maxsize=256)
def _whole_word(name: str) -> re.Pattern[str]:
    return re.compile(rf"{name}\b(?<!\w{name})")  # A pattern that starts with plain text is found much faster.


def _expression_count(found: list[object]) -> int:
    return sum(map(_EXPRESSIONS.__contains__, map(type, found)))
