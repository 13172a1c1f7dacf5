"""Blocks, branches, loops and assignments, in a constant that a type depends on."""

from __future__ import annotations

from semantics.model.types import BOOL, UNIT, Type
from semantics.resolve import const_parts
from semantics.resolve.evaluator import Evaluator, Return, Value, beyond
from semantics.syntax import tree

_NOTHING = Value(0, UNIT)


class _Break(Exception):
    """An unlabelled `break` with no value."""


def run(ev: Evaluator, node: tree.Expr, hint: Type | None) -> Value:
    if isinstance(node, tree.FieldAccess | tree.Index):
        return const_parts.select(ev, node)
    if isinstance(node, tree.MethodCall) and node.name == "len" and not (node.args or node.generic_args):
        return const_parts.length(ev, node.receiver)
    is_plain = isinstance(node, tree.Block) or (isinstance(node, tree.If) and node.otherwise)
    if not (is_plain or ev.is_in_item):  # Nothing else would find the errors of an expression that stands in a type.
        raise beyond(node.span)
    match node:
        case tree.Block(label=None):
            return _block(ev, node, hint)
        case tree.If(condition, then, otherwise) if not isinstance(condition, tree.LetCondition):
            taken = then if ev.typed(condition, BOOL) else otherwise
            return ev.value(taken, hint) if taken else _NOTHING
        case tree.While(label=None) | tree.Loop(label=None):
            return _loop(ev, node)
        case tree.Break(None, None) if ev.loops:
            raise _Break
        case tree.Return(value) if value and ev.result:
            raise Return(ev.typed(value, ev.result))
        case tree.Assign(op, tree.PathExpr(path), value) if path.lone_name in ev.variables:
            held = ev.variables[path.lone_name]
            found = ev.value(tree.Binary(op, node.target, value, node.span, node.op_span) if op else value, held.type)
            ev.variables[path.lone_name] = Value(found.number, held.type or found.type)
            return _NOTHING
    raise beyond(node.span)


def _block(ev: Evaluator, node: tree.Block, hint: Type | None) -> Value:
    scope, hidden = ev.lw.scope, dict[str, Value | None]()
    ev.lw.scope = scope.enter_block(node)
    try:
        for statement in node.statements:
            match statement:
                case tree.Let(tree.NamePattern(name, by_ref=False, sub=None), written, value, None) if value:
                    stated = ev.written_type(written) if written else None
                    found = Value(ev.typed(value, stated), stated) if stated else ev.value(value, None)
                    hidden.setdefault(name, ev.variables.get(name))
                    ev.variables[name] = found
                case tree.ExprStatement(expr):
                    ev.value(expr, None)
                case _:
                    raise beyond(statement.span)
        return ev.value(node.tail, hint) if node.tail else _NOTHING
    finally:
        ev.lw.scope = scope
        for name, outer in hidden.items():
            del ev.variables[name]
            ev.variables.update({name: outer} if outer else {})


def _loop(ev: Evaluator, node: tree.While | tree.Loop) -> Value:
    ev.loops += 1
    try:
        while isinstance(node, tree.Loop) or ev.typed(node.condition, BOOL):
            ev.spend(node.span)
            _block(ev, node.body, None)
    except _Break:
        pass
    ev.loops -= 1
    return _NOTHING
