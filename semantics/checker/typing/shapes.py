"""Expressions that leave the checker no second way to accept them, so that their side conditions are necessary too."""

from semantics.checker.bodies.library import OPTION, RESULT
from semantics.checker.bodies.patterns.written import subpatterns
from semantics.checker.typing.watching import has_open_shape
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.syntax import tree

_PAYLOADS = {("Some", OPTION): 0, ("Ok", RESULT): 0, ("Err", RESULT): 1}


def is_direct(node: tree.Expr, expected: Type, *, with_matches: bool) -> bool:
    """Whether each variable in an expression goes straight to a type that the judgment writes."""

    def direct(node: tree.Expr | None, expected: Type) -> bool:
        match node:
            case tree.PathExpr():
                return _is_variable(node)
            case tree.Literal():
                return not expected.flags & ty.HAS_PARAM
            case tree.Paren(inner) | tree.Block(statements=(), label=None, tail=inner):
                return direct(inner, expected)
            case tree.Become(operand):
                return _is_variable(operand)
            case tree.AsEnum(operand, None):
                return _is_variable(operand) and not has_open_shape(expected)
            case tree.TupleExpr(elements) if type(expected) is ty.Tuple and len(elements) == len(expected.args):
                return all(map(direct, elements, expected.args))
            case tree.Call(tree.PathExpr(path), (payload,)) if (path.lone_name, expected.label) in _PAYLOADS:
                return direct(payload, expected.args[_PAYLOADS[str(path.lone_name), expected.label]])
            case tree.If(condition, then, otherwise):
                return _is_variable(condition) and direct(then, expected) and direct(otherwise, expected)
            case tree.Match(scrutinee, arms) if with_matches and _is_variable(scrutinee):
                return all(_is_plain(arm.pattern) and not arm.guard and direct(arm.body, expected) for arm in arms)
        return False

    return direct(node, expected)


def _is_variable(node: tree.Expr) -> bool:
    name = node.path.lone_name if isinstance(node, tree.PathExpr) else None
    return name is not None and name[0].islower()


def _is_plain(pattern: tree.Pattern) -> bool:
    """A type arm may take more after a substitution than its side condition shows."""
    return not isinstance(pattern, tree.TypedPattern) and all(map(_is_plain, subpatterns(pattern)))
