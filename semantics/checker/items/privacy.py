"""Private types that get out of their module without being named: through an alias, a result or an associated type."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from semantics.diagnostics import Diagnostic, Span
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import Program
from semantics.model.judgments import Implements
from semantics.model.traversal import children
from semantics.model.types import Type
from semantics.resolve.catalog import Catalog
from semantics.resolve.entries import Entry, Module, is_public

if TYPE_CHECKING:
    from semantics.checker.program import CheckedProgram


def check_privacy(checked: CheckedProgram, program: Catalog) -> Iterator[Diagnostic]:
    for entry in program.entries:
        if entry.kind == "associated type" and entry.parent and entry.parent.trait:
            yield from _leaks(program, entry, entry.parent)
    hidden = {entry.name: entry for entry in program.tables["type"].values() if entry.visible_in}
    if not hidden:
        return
    for entry in program.entries:
        for term, span in entry.mentions:
            yield from _unseen(program, hidden, entry.module, term, span)
    for definition in checked.definitions:
        assert definition.scope
        yield from _in_body(program, hidden, definition.scope.module, checked.attempt(definition).body)


def _named(program: Program, *terms: Type) -> Iterator[str]:
    """The structs, enums and traits in some types, and in the bounds of the opaque types among them."""
    for part in ty.subterms(*terms):
        if type(part) in (ty.Adt, ty.Bound):
            yield part.label
        elif type(part) is ty.FnItem and not part.name.startswith("std::"):
            function = program.function(part.name)
            yield from (each.label for each in ty.subterms(*function.params, function.result) if type(each) is ty.Adt)
        elif type(part) is ty.Opaque:
            bounds = [each.bound for each in program.opaque(part.name).predicates if type(each) is Implements]
            yield from (each.label for each in ty.subterms(*bounds) if type(each) in (ty.Adt, ty.Bound))


def _leaks(program: Catalog, member: Entry, impl: Entry) -> Iterator[Diagnostic]:
    """An associated type must be as visible as the least visible part of its impl's header."""

    def reach(name: str) -> tuple[int, bool]:
        entry = program.entry(name, "type")
        return len(entry.visible_in), not is_public(entry.node.visibility)

    assert impl.self_type and impl.trait
    header = max(map(reach, _named(program, impl.self_type, impl.trait)))
    for name in _named(program, impl.definition.associated_types[member.node.name]):
        if reach(name) > header:
            message = f"private {program.entry(name, 'type').described} in public interface"
            yield Diagnostic("E0446", message, member.node.span, help="mark it `pub`")
            return


def _unseen(program: Program, hidden: dict[str, Entry], viewer: Module, term: Type, span: Span) -> list[Diagnostic]:
    for name in _named(program, term):
        if name in hidden and not viewer.can_see(hidden[name].visible_in):
            return [
                Diagnostic(None, f"{hidden[name].described} is private", span, "private type", help="mark it `pub`")
            ]
    return []


def _in_body(program: Program, hidden: dict[str, Entry], viewer: Module, body: core.Body) -> Iterator[Diagnostic]:
    """Each outermost expression, and each `let`, that has a type which cannot be seen from here."""
    visible: set[Type] = set()
    pending: list[core.Expr | core.Let] = [body.value]
    while pending:
        part = pending.pop()
        errors = [] if part.type in visible else _unseen(program, hidden, viewer, part.type, part.span)
        if not errors:
            visible.add(part.type)
        if isinstance(part, core.Block):
            pending += [statement for statement in part.statements if isinstance(statement, core.Let)]
        if isinstance(part, core.Expr) and (not errors or isinstance(part, core.Block)):
            pending += children(part)
        else:
            yield from errors
