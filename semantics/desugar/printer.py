"""The one function that prints an expression, and the table of rules that it uses.

An expression is printed so that its own text fixes its type, unless it is `known`: then the context does.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from semantics.desugar.code import Code
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.site import Site
from semantics.model import core
from semantics.model.types import NEVER, UNIT

_E = TypeVar("_E", bound=core.Expr)
_RULES: dict[type, Callable[[Site, Any, bool], Code]] = {}


def prints(*kinds: type[_E]) -> Callable[[Callable[[Site, _E, bool], Code]], Callable[[Site, _E, bool], Code]]:
    """Register the rule for some kinds of expression."""

    def register(rule: Callable[[Site, _E, bool], Code]) -> Callable[[Site, _E, bool], Code]:
        _RULES.update(dict.fromkeys(kinds, rule))
        return rule

    return register


def expression(site: Site, expr: core.Expr, known: bool = False) -> Code:
    try:
        return _RULES[type(expr)](site, expr, known)
    except NoTranslation as refusal:
        refusal.span = refusal.span or expr.span
        raise


def beside_another(site: Site, expr: core.Expr) -> Code:
    """An operand whose neighbour has its type, which is enough for a literal."""
    return expression(site, expr, isinstance(expr, core.Constant))


def hides_its_type(expr: core.Expr) -> bool:
    """Whether some part of a value comes only from code that diverges, which tells inference nothing."""
    match expr:
        case core.Coerce(operand=operand) | core.Borrow(operand=operand):
            return operand.type is NEVER or hides_its_type(operand)
        case core.Block(result=result):
            return hides_its_type(result) if result else expr.type is not UNIT
        case core.If(then=then, otherwise=core.Expr() as otherwise):
            return hides_its_type(then) and hides_its_type(otherwise)
        case core.Match(arms=arms):
            return all(hides_its_type(arm.body) for arm in arms)
        case core.Sequence(elements=elements):
            return any(map(hides_its_type, elements))
    return expr.type is NEVER
