"""Fields, elements and lengths of named constants, in a constant that a type depends on.

The part is found in the constant's syntax, so no value but a number is ever built.
"""

from __future__ import annotations

from typing import NamedTuple

from semantics.model import types as ty
from semantics.model.types import Type
from semantics.resolve import values
from semantics.resolve.evaluator import SCALARS, Evaluator, Value, beyond
from semantics.resolve.targets import ConstPath, ConstructorPath
from semantics.syntax import tree


class _Part(NamedTuple):
    """An expression inside some constant, with its type and the evaluator of that constant's scope."""

    ev: Evaluator
    node: tree.Expr
    type: Type


def select(ev: Evaluator, node: tree.FieldAccess | tree.Index) -> Value:
    part = _find(ev, node)
    if part.type not in SCALARS:
        raise beyond(node.span)
    return Value(part.ev.typed(part.node, part.type), part.type)


def length(ev: Evaluator, node: tree.Expr) -> Value:
    return Value(_length(_whole(_find(ev, node))), ty.USIZE)


def _find(ev: Evaluator, node: tree.Expr) -> _Part:
    ev.spend(node.span)
    match node:
        case tree.Paren(inner):
            return _find(ev, inner)
        case tree.FieldAccess(base, name):
            return _field(ev, _whole(_find(ev, base)), name)
        case tree.Index(base, index):
            whole = _whole(_find(ev, base))
            position, count = ev.typed(index, ty.USIZE), _length(whole)
            if position >= count:
                ev.fail("E0080", f"index out of bounds: the length is {count} but the index is {position}", node.span)
            if isinstance(whole.node, tree.ArrayExpr | tree.Repeat):
                element = whole.node.value if isinstance(whole.node, tree.Repeat) else whole.node.elements[position]
                return _Part(whole.ev, element, whole.type.args[0])
        case tree.PathExpr(path) if path.lone_name not in ev.variables:
            target = values.resolve_value(ev.lw, path)
            const = target.const if isinstance(target, ConstPath) and not target.args else None
            if const and const.syntax and const.syntax.value and not const.is_static:
                inside = ev.inside(const)
                inside.depth += 1  # A constant that is defined by its own part then runs into the limit.
                return _Part(inside, const.syntax.value, const.type)
    raise beyond(node.span)


def _whole(part: _Part) -> _Part:
    """The expression that builds a value, behind references and other constants."""
    ev, node, of_type = part
    if isinstance(node, tree.Borrow) and type(of_type) is ty.Ref:
        return _whole(_Part(ev, node.operand, of_type.target))
    if isinstance(node, tree.PathExpr | tree.Paren | tree.FieldAccess | tree.Index):
        return _whole(_find(ev, node))
    return part


def _length(whole: _Part) -> int:
    is_sequence = type(whole.type) in (ty.Array, ty.Slice)
    match whole.node:
        case tree.ArrayExpr(elements) if is_sequence:
            return len(elements)
        case tree.Repeat(_, count) if is_sequence:
            return whole.ev.typed(count, ty.USIZE)
        case tree.Literal(value=str() | bytes() as text) if type(whole.type) is ty.Ref:
            return len(text.encode() if isinstance(text, str) else text)
    raise beyond(whole.node.span)


def _field(reader: Evaluator, whole: _Part, name: str) -> _Part:
    ev, node, of_type = whole
    given: dict[str, tree.Expr] = {}
    match node:
        case tree.StructExpr(_, fields):
            given = {field.name: field.value for field in fields}
        case tree.TupleExpr(elements):
            given = {str(position): each for position, each in enumerate(elements)}
        case tree.Call(tree.PathExpr(path), args) if isinstance(values.resolve_value(ev.lw, path), ConstructorPath):
            given = {str(position): each for position, each in enumerate(args)}
    types = _field_types(reader, of_type)
    if name not in given or name not in types:
        raise beyond(node.span)
    return _Part(ev, given[name], types[name])


def _field_types(ev: Evaluator, holder: Type) -> dict[str, Type]:
    if type(holder) is ty.Tuple:
        return {str(position): each for position, each in enumerate(holder.args)}
    entry = ev.catalog.entry(holder.name, "type") if type(holder) is ty.Adt else None
    if entry is None or entry.kind != "struct" or entry.in_progress:
        return {}
    adt = ev.catalog.adt(entry.name)
    visible = [field for field in adt.variants[0].fields if ev.lw.scope.can_see(field.visible_in)]
    return {field.name: ty.substitute(field.type, adt.generics.bind(holder.args)) for field in visible}
