"""Walking the typed core and its patterns."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from semantics.model import core, patterns
from semantics.model.patterns import Pattern


def _present(*parts: core.Expr | None) -> list[core.Expr]:
    return [part for part in parts if part is not None]


def _block_children(block: core.Block) -> list[core.Expr]:
    found: list[core.Expr] = []
    for statement in block.statements:
        if not isinstance(statement, core.Let):
            found.append(statement)
        elif statement.value:
            found += (statement.value, statement.otherwise) if statement.otherwise else (statement.value,)
    if block.result:
        found.append(block.result)
    return found


def _construct_children(construct: core.Construct) -> list[core.Expr]:
    found = [value for _, value in construct.fields] if construct.fields else []
    return [*found, construct.base] if construct.base else found


def _match_children(match: core.Match) -> list[core.Expr]:
    found = [match.scrutinee]
    for arm in match.arms:
        found += (arm.guard, arm.body) if arm.guard else (arm.body,)
    return found


_CHILDREN: dict[type[core.Expr], Callable[[Any], Sequence[core.Expr]]] = {
    core.Construct: _construct_children,
    core.Sequence: lambda e: e.elements,
    core.Repeat: lambda e: (e.element,),
    core.Field: lambda e: (e.base,),
    core.Index: lambda e: (e.base, e.index),
    core.Deref: lambda e: (e.base,),
    core.Borrow: lambda e: (e.operand,),
    core.Call: lambda e: (e.callee, *e.args),
    core.Unary: lambda e: (e.operand,),
    core.Binary: lambda e: (e.left, e.right),
    core.Assignment: lambda e: (e.value, e.place),
    core.Coerce: lambda e: (e.operand,),
    core.Convert: lambda e: (e.operand,),
    core.Block: _block_children,
    core.Matches: lambda e: (e.scrutinee,),
    core.If: lambda e: _present(e.condition, e.then, e.otherwise),
    core.Match: _match_children,
    core.While: lambda e: _present(e.condition, e.body),
    core.For: lambda e: (e.iterator, e.advance, e.body),
    core.Jump: lambda e: _present(e.value),
    core.ClosureValue: lambda e: (e.body,),
    core.FormatArguments: lambda e: e.arguments,
}


def children(expr: core.Expr) -> Sequence[core.Expr]:
    """The expressions directly inside one, in the order of evaluation."""
    parts = _CHILDREN.get(type(expr))
    return parts(expr) if parts else ()


def walk(expr: core.Expr) -> list[core.Expr]:
    """An expression and all inside it, level by level."""
    found = [expr]
    for part in found:
        parts = _CHILDREN.get(type(part))
        if parts:
            found += parts(part)
    return found


def subpatterns(pattern: Pattern) -> Sequence[Pattern]:
    """The patterns directly inside one."""
    match pattern:
        case patterns.Wildcard() | patterns.LiteralPattern() | patterns.RangePattern():
            return ()
        case patterns.TuplePattern() | patterns.AdtPattern():
            return pattern.fields
        case patterns.OrPattern():
            return pattern.alternatives
        case patterns.SlicePattern(before, rest, after):
            return (*before, rest, *after) if rest else before
    return (pattern.inner,) if pattern.inner else ()


def walk_pattern(pattern: Pattern) -> Iterator[Pattern]:
    """A pattern and all inside it, from left to right."""
    pending = [pattern]
    while pending:
        part = pending.pop()
        yield part
        pending.extend(reversed(subpatterns(part)))


def bindings(pattern: Pattern) -> list[patterns.Binding]:
    """The bindings of a pattern. Each alternative of an or-pattern has its own, of the same variables."""
    return [part for part in walk_pattern(pattern) if isinstance(part, patterns.Binding)]
