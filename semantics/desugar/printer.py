"""The one function that prints an expression, and the table of rules that it uses.

An expression is printed so that its own text fixes its type, unless it is `known`: then the context does.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from semantics.desugar.code import Code
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.site import Site
from semantics.model import core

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
