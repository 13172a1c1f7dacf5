"""Walking and rewriting. A node is a named tuple, and a plain tuple is a list of nodes."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, Self, TypeVar, dataclass_transform

_T = TypeVar("_T")
Path = tuple[int, ...]

if TYPE_CHECKING:
    # mypy compares named tuples field by field, which takes exponential time on recursive unions of them.
    @dataclass_transform(frozen_default=True)
    class Node:
        def _replace(self, **changes: Any) -> Self: ...
        def __iter__(self) -> Iterator[Any]: ...
else:
    Node = NamedTuple


def nodes(tree: Any) -> list[Any]:
    """Every node of the tree, in the order written, parents first."""
    found: list[Any] = []
    _collect((tree,), found)
    return found


def _collect(parts: Any, found: list[Any]) -> None:
    for part in parts:
        if isinstance(part, tuple) and part:
            if type(part) is not tuple:
                found.append(part)
            _collect(part, found)


def find(tree: object, kind: type[_T]) -> list[_T]:
    return [node for node in nodes(tree) if type(node) is kind]


def contains(tree: object, *kinds: type) -> bool:
    return not set(map(type, nodes(tree))).isdisjoint(kinds)


def rewrite(tree: _T, change: Callable[[Any], object]) -> _T:
    """Apply `change` to every node, children first."""

    def visit(node: Any) -> Any:
        parts = [visit(part) if isinstance(part, tuple) and part else part for part in node]
        return tuple(parts) if type(node) is tuple else change(tuple.__new__(type(node), parts))

    rewritten: _T = visit(tree)
    return rewritten


def exchange(tree: _T, old: object, new: object) -> _T:
    """Put `new` wherever `old` is."""
    return rewrite(tree, lambda node: new if type(node) is type(old) and node == old else node)


def sites(tree: object, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """Every node with the way to it, parents first."""
    if isinstance(tree, tuple):
        if type(tree) is not tuple:
            yield path, tree
        for position, part in enumerate(tree):
            if isinstance(part, tuple) and part:
                yield from sites(part, (*path, position))


def put(tree: _T, path: Path, new: object) -> _T:
    """The tree with `new` at the end of `path`."""

    def visit(node: Any, rest: Path) -> Any:
        if not rest:
            return new
        parts = list(node)
        parts[rest[0]] = visit(node[rest[0]], rest[1:])
        return tuple(parts) if type(node) is tuple else type(node)(*parts)

    changed: _T = visit(tree, path)
    return changed


def without(things: tuple[_T, ...], position: int) -> tuple[_T, ...]:
    return things[:position] + things[position + 1 :]
