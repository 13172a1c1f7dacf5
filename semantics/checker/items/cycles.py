"""Definitions that contain themselves: types of infinite size, and traits among their own supertraits."""

from collections.abc import Callable, Iterable, Iterator
from graphlib import CycleError, TopologicalSorter

from semantics.checker.items.context import ItemChecker
from semantics.diagnostics import Unsupported
from semantics.model import types as ty
from semantics.model.declarations import AdtDef, Program
from semantics.model.types import Type
from semantics.resolve.projections import supertraits
from semantics.rules.environment import Environment
from semantics.rules.traits.queries import normalize


def _cycles(names: Iterable[str], following: Callable[[str], Iterable[str]]) -> Iterator[list[str]]:
    """Each group of names that lead to one another, in the order given."""
    edges = {name: list(following(name)) for name in names}
    place = {name: position for position, name in enumerate(edges)}
    edges = {name: [each for each in targets if each in place] for name, targets in edges.items()}
    try:
        TopologicalSorter(edges).prepare()
    except CycleError:
        import networkx

        graph: networkx.DiGraph[str] = networkx.DiGraph(edges)
        for component in networkx.strongly_connected_components(graph):
            group = sorted(component, key=place.__getitem__)
            if len(group) > 1 or graph.has_edge(group[0], group[0]):
                yield group


def check_supertraits(cx: ItemChecker) -> None:
    def above(name: str) -> list[str]:
        return [bound.name for bound in cx.program.trait(name).supertraits]

    for group in _cycles((trait.name for trait in cx.program.traits if trait.supertraits), above):
        span = next(node.span for trait, node in supertraits(cx.program.entry(group[0], "type")) if trait.name in group)
        cx.error("E0391", f"cycle detected when computing the supertraits of `{group[0]}`", span)
        cx.incoherent.update(group)
        cx.program.has_unknown_bounds = True


def _may_hold_itself(adts: Iterable[AdtDef]) -> bool:
    """A cycle needs a field of a compound type, or of one that is declared no earlier than its holder."""
    earlier: set[str] = set()
    for adt in adts:
        for variant in adt.variants:
            for field in variant.fields:
                held = field.type
                if type(held) is not ty.Ref and (held.args or (type(held) is ty.Adt and held.label not in earlier)):
                    return True
        earlier.add(adt.name)
    return False


def check_sizes(cx: ItemChecker) -> None:
    if not _may_hold_itself(cx.program.adts):
        return
    inline = _Inline(cx.program)
    holding = [adt.name for adt in cx.program.adts if any(variant.fields for variant in adt.variants)]
    for group in _cycles(holding, inline.types_in):
        names = " and ".join(f"`{name}`" for name in group[:3])
        message = f"recursive types {names} have" if len(group) > 1 else f"recursive type {names} has"
        advice = "insert some indirection, such as a `Box`, `Rc` or `&`, to break the cycle"
        cx.error("E0072", f"{message} infinite size", cx.program.adt(group[0]).span, advice)
        cx.has_infinite_type = True
        cx.program.infinite_types.update(group)
    if not cx.has_infinite_type and any(
        type(part) is ty.Projection for parts in inline.found.values() for part in parts
    ):
        # rustc finds these only as it lays a type out, with an error that depends on who asked.
        for group in _cycles(holding, _Inline(cx.program, cx.env(None)).types_in):
            raise Unsupported("a type that holds itself through an associated type", cx.program.adt(group[0]).span)


class _Inline:
    """Finds what a value holds within its own bytes. With `env`, it looks through associated types too."""

    def __init__(self, program: Program, env: Environment | None = None) -> None:
        self.program = program
        self.env = env
        self.found: dict[str, dict[Type, None]] = {}

    def types_in(self, name: str) -> list[str]:
        return [part.label for part in self.of_fields(name) if type(part) is ty.Adt]

    def of_fields(self, name: str) -> dict[Type, None]:
        if name not in self.found:
            parts = self.found[name] = {}
            pending = [field.type for variant in self.program.adt(name).variants for field in variant.fields]
            while pending:
                part = pending.pop()
                if part not in parts:
                    parts[part] = None
                    pending += self._directly_in(part) if part.args else ()
        return self.found[name]

    def _directly_in(self, term: Type) -> Iterable[Type]:
        if type(term) is ty.Adt:
            held = self.of_fields(term.name)
            return [arg for param, arg in self.program.adt(term.name).generics.bind(term.args).items() if param in held]
        if self.env and type(term) is ty.Projection and not term.flags & ty.HAS_PARAM:
            return (normalize(self.env, term),)
        return term.args if type(term) in (ty.Tuple, ty.Array, ty.Variant, ty.Union, ty.AnonEnum) else ()
