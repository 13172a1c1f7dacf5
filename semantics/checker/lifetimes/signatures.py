"""A function's signature as its own body sees it, and what each `impl Trait` in it hides."""

from semantics.checker.lifetimes.constraints import Cause
from semantics.checker.lifetimes.declared import carried_predicates
from semantics.checker.lifetimes.requirements import Requirements
from semantics.checker.lifetimes.schemes import Typed, called_as, scheme_of, signature_of
from semantics.checker.lifetimes.state import Walk
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef
from semantics.model.judgments import Implements
from semantics.model.types import Type
from semantics.rules.names import FN_TRAITS


def inner_signature(w: Walk, definition: FunctionDef | ConstDef, body: core.Expr) -> list[Typed]:
    """The parameters and the result. The regions of hidden types are noted in `w.hidden`."""
    needs = w.schemes.requirements()
    declared = signature_of(definition)
    hidden: dict[Type, Type] = {}
    revealed = _revealed(needs, declared[-1], definition.name, hidden)
    expected = {
        behind: called_as(promised.bound)
        for opaque, behind in hidden.items()
        for promised in carried_predicates(w.program, opaque)
        if type(behind) is ty.Closure and isinstance(promised, Implements) and promised.bound.name in FN_TRAITS
    }
    scheme = scheme_of(needs, (*declared, *hidden.values(), *expected.values(), revealed))
    types = w.graph.instantiate(scheme, Cause("step", _tail(body).span))
    if hidden:
        w.signatures |= zip(map(needs.plain, expected), types[len(declared) + len(hidden) :], strict=False)
        w.hidden = dict(zip(hidden, types[len(declared) :], strict=False))
        w.revealed = {needs.plain(opaque): typed for opaque, typed in w.hidden.items()}
        w.revealed[types[len(declared) - 1][0]] = types[-1]
    return types[: len(declared)]


def _tail(expr: core.Expr) -> core.Expr:
    inner = expr.operand if isinstance(expr, core.Coerce) else expr.result if isinstance(expr, core.Block) else None
    return _tail(inner) if inner else expr


def _revealed(needs: Requirements, term: Type, function: str, hidden: dict[Type, Type]) -> Type:
    program = needs.program

    def reveal(part: Type) -> Type | None:
        if not isinstance(part, ty.Opaque) or program.opaque(part.name).function != function:
            return None
        if part not in hidden and part.name in program.hidden_types:
            hidden[part] = needs.fresh(needs.plain(program.hidden_types[part.name]))
            for promised in carried_predicates(program, part):
                promised.subject = _revealed(needs, promised.subject, function, hidden)
                if isinstance(promised, Implements):
                    promised.bound = promised.bound.with_args(_revealed(needs, promised.bound, function, hidden).args)
                needs.require([promised], {})
        return hidden.get(part, part)

    return ty.rewrite(term, ty.HAS_OPAQUE, reveal)
