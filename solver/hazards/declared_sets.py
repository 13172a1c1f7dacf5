"""The sets that a body's values come from, as they were declared.

A body's own types have no lifetimes, so two members that differ only in those look like one. They are still apart in
the declaration of the field, function, bound or associated type from which the value came.
"""

from collections.abc import Sequence

from semantics.diagnostics import Span
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics
from semantics.model.judgments import Implements
from semantics.model.types import Type
from semantics.rules.environment import Environment, instantiate, instantiate_bound
from semantics.rules.sets import normalize_sets
from semantics.rules.traits.queries import select

_MOST_TYPES = 5_000


class TooManyTypes(Exception):
    """The declarations keep leading to new types."""


def declared_sets(env: Environment, function: FunctionDef, parts: Sequence[core.Expr], start: Span) -> dict[Type, Span]:
    """Each such set, with the first place that leads to it."""
    origins = [(start, _signature(function, {}))] + [(expr.span, _origin(env, expr)) for expr in parts]
    found: dict[Type, Span] = {}
    seen: set[Type] = set()
    for span, pending in origins:
        while pending:
            if (term := pending.pop()) not in seen:
                seen.add(term)
                pending += [*term.args, *_opened(env, term)]
                if type(term) is ty.Union:
                    found.setdefault(normalize_sets(term), span)
            if len(seen) > _MOST_TYPES + len(parts):
                raise TooManyTypes
    return found


def _bounds(generics: Generics) -> list[Type]:
    return [each.bound for each in generics.predicates if type(each) is Implements]


def _signature(function: FunctionDef, values: dict[Type, Type]) -> list[Type]:
    return [ty.substitute(each, values) for each in (*function.params, function.result, *_bounds(function.generics))]


def _apart(generics: Generics, args: Sequence[Type]) -> dict[Type, Type]:
    """A lifetime that was inferred may be any, so it is named after the parameter in whose argument it is."""

    def named(param: Type, arg: Type) -> Type:
        name = param if type(param) is ty.Lifetime else ty.Lifetime(f"'{param.label.split()[0]}")
        return ty.rewrite(arg, ty.HAS_ERASED, lambda part: name if part is ty.ERASED else None)

    return {param: named(param, arg) for param, arg in generics.bind(args).items()}


def _origin(env: Environment, expr: core.Expr) -> list[Type]:
    """The declared types of a value that is made here, and not just passed on."""
    match expr:
        case core.FunctionValue(name=name, args=args, written=written):
            function = env.program.function(name)
            given = [
                arg if each.flags & ty.HAS_INFER else each for arg, each in zip(args, written or args, strict=True)
            ]
            return _signature(function, _apart(function.generics, given))
        case core.ConstValue(name=name, args=args):
            const = env.program.const(name)
            return [ty.substitute(const.type, _apart(const.generics, args))]
        case core.Construct() | core.ConstructorValue():
            return [expr.written if expr.written and not expr.written.flags & ty.HAS_INFER else expr.type]
    return []


def _opened(env: Environment, term: Type) -> list[Type]:
    """The types that a declaration puts behind one."""
    program = env.program
    match term:
        case ty.Adt(name, args) if not name.startswith("std::"):
            adt = program.adt(name)
            fields = [field.type for variant in adt.variants for field in variant.fields]
            return [ty.substitute(each, _apart(adt.generics, args)) for each in fields]
        case ty.Opaque(name, args):
            generics = program.opaque(name).generics
            promised = _bounds(Generics(predicates=program.opaque(name).predicates))
            return [ty.substitute(each, _apart(generics, args)) for each in promised]
        case ty.Projection(subject, bound, name):
            chosen = select(env, instantiate(subject, {}), instantiate_bound(bound.trait, {}))
            if chosen and chosen.impl and name in chosen.impl.associated_types:
                return [ty.substitute(chosen.impl.associated_types[name], _apart(chosen.impl.generics, chosen.args))]
    return []
