"""Bodies in which every lifetime can be `'static`, but for borrows that are only formatted or lent to one call.

Such a body meets every outlives constraint, and keeps no borrow of its own variables.
"""

from semantics.checker.survey import Survey
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef, Program
from semantics.model.judgments import Implements
from semantics.model.patterns import Binding
from semantics.model.types import HAS_ERASED, Type
from semantics.rules.names import SIZED

_MAY_BIND = (ty.FnPointer, ty.Dyn, ty.Closure, ty.Projection, ty.Opaque)


def keeps_only_lasting_references(program: Program, definition: FunctionDef | ConstDef, survey: Survey) -> bool:
    if survey.borrowing_modes or core.ClosureValue in survey.kinds or _may_bind_lifetimes(program, survey):
        return False
    formatted = [
        borrow
        for call in survey.all(core.Call)
        if call.spelling == "macro" and type(call.args[0]) is core.FormatArguments
        for borrow in call.args[0].arguments
    ]
    short: list[core.Expr] = [*survey.all(core.Borrow)]
    if definition.generics.params:
        if not isinstance(definition, FunctionDef) or (lent := _lent_parameters(definition)) is None:
            return False
        if not all(each.label.startswith("'_") for each in definition.generics.params):  # The body may name it.
            return False
        patterns = [survey.body.params[position] for position in lent]
        variables = [each.variable for each in patterns if type(each) is Binding and not each.inner]
        if len(variables) < len(lent):
            return False
        short += [each for each in survey.all(core.Local) if each.variable in variables]
    return set(formatted).issuperset(short) or _used_at_once(program, survey, formatted).issuperset(short)


def _may_bind_lifetimes(program: Program, survey: Survey) -> bool:
    """Whether something may have to hold for all lifetimes."""
    for use in survey.all(core.FunctionValue):
        if use.args and _has_bounds(program.function(use.name)):
            return True
    for term in {part.type for part in survey.body.parts}:
        if term.args and (term.flags & HAS_ERASED or type(term) is ty.Adt) and _has_binder(term):
            return True
    return False


def _has_bounds(function: FunctionDef) -> bool:
    return any(type(each) is not Implements or each.bound.name != SIZED for each in function.generics.predicates)


@ty.kept_with_term
def _has_binder(term: Type) -> bool:
    """Whether a type, or the where clause of a generic type of the program's own, may have a `for<..>`."""
    is_own = type(term) is ty.Adt and term.args and not term.name.startswith("std::")
    return bool(is_own) or isinstance(term, _MAY_BIND) or any(map(_has_binder, term.args))


def _lent_parameters(function: FunctionDef) -> list[int] | None:
    """The positions of the references that last just for a call, if their lifetimes are all the function's generics."""
    generics = function.generics.params
    found = [i for i, term in enumerate(function.params) if type(term) is ty.Ref and term.lifetime in generics]
    if len(found) != len(generics) or function.generics.predicates:
        return None
    rest = [term.args[1] if position in found else term for position, term in enumerate(function.params)]
    named = [term for term in (*rest, function.result) if term.flags & ty.HAS_LIFETIME]
    return None if named and not set(generics).isdisjoint(ty.subterms(*named)) else found


def _used_at_once(program: Program, survey: Survey, borrows: list[core.Expr]) -> set[core.Expr]:
    """The references that are read through or lent to a call, and those that some fleeting `borrows` are of."""
    found: set[core.Expr] = {each.base for each in survey.all(core.Deref) if type(each.base) is core.Local}
    for call in survey.all(core.Call):
        if call.spelling != "macro" and type(call.callee) is core.FunctionValue and call.callee.args:
            borrows += [call.args[position] for position in _lent_parameters(program.function(call.callee.name)) or ()]
    for borrow in borrows:
        found.add(borrow)
        if type(borrow) is core.Borrow:
            found.add(borrow.operand.base if type(borrow.operand) is core.Deref else borrow.operand)
    return found
