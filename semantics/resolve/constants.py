"""Constants inside types: array lengths, const arguments, const members and discriminants."""

from __future__ import annotations

from semantics.diagnostics import Diagnostic, Unsupported
from semantics.model.declarations import AdtDef, ConstDef, Generics, Program
from semantics.model.types import ERROR, I32, INTEGER_RANGES, ISIZE, Const, Param, Prim, Type
from semantics.resolve import elision, headers, lowering, paths, scopes
from semantics.resolve.entries import Entry
from semantics.resolve.evaluator import SCALARS, Beyond, Evaluator, Failure, wrapped
from semantics.syntax import tree


def const_argument(lw: lowering.Lowering, node: tree.Expr, expected: Type) -> Type:
    if isinstance(node, tree.Underscore):
        return lw.placeholder(node.span)
    if expected not in SCALARS:
        return ERROR
    if parameter := _lone_parameter(lw, node):
        param, declared = parameter
        if param in lw.unusable:
            return lw.error("E0128", "a default cannot use a parameter that is declared later", node.span)
        if declared is not expected and declared is not ERROR:
            return lw.error(None, f"the constant `{param}` is not of type `{expected}`", node.span)
        return param
    try:
        number = Evaluator(lw).typed(node, expected)
    except Failure:
        return ERROR
    except Beyond:
        if lw.scope.module.catalog.file is None:
            raise
        return _deferred(lw, node, expected)
    return _checked(lw, number, expected, node)


def _deferred(lw: lowering.Lowering, node: tree.Expr, expected: Type) -> Type:
    """Leave a constant to the checker. Until it has been evaluated, it fits anywhere."""
    catalog, span = lw.scope.module.catalog, node.span
    if (span, expected) not in catalog.deferred:
        syntax = tree.Const("_", (), None, span, span, tree.InvalidType(span), node)
        const = ConstDef(
            f"{{constant}}@{span[0]}", lw.scope.crate, lw.scope.generics or Generics(), expected, span=span
        )
        const.syntax, const.scope = syntax, lw.scope
        catalog.deferred[span, expected] = const, frozenset(lw.locals)
    number = catalog.evaluated.get((span, expected))
    return ERROR if number is None else Const(number, expected)


def typed_constant(lw: lowering.Lowering, node: tree.Expr) -> tuple[Type, Type]:
    """A const member's value and its type."""
    if parameter := _lone_parameter(lw, node):
        return parameter
    try:
        number, found = Evaluator(lw).value(node, None)
    except Failure:
        return ERROR, ERROR
    if (found or I32) not in SCALARS:
        raise Unsupported("a const member that is no integer, `bool` or `char`", node.span)
    return _checked(lw, number, found or I32, node), found or I32


def _checked(lw: lowering.Lowering, number: int, of_type: Type, node: tree.Expr) -> Type:
    low, high = INTEGER_RANGES.get(of_type, (number, number))
    if not low <= number <= high:
        advice = f"its range is `{low}..={high}`"
        error = Diagnostic(None, f"literal out of range for `{of_type}`", node.span, help=advice)
        if lw.allows_repeats:
            lw.report(error)
        elif "overflowing_literals" in lw.scope.module.catalog.source.text:
            raise Unsupported("a level for `overflowing_literals`, with such a literal in a type", node.span)
        else:
            lw.scope.module.catalog.late.append(error)
        number = wrapped(number, of_type)
    return Const(number, of_type)


def _lone_parameter(lw: lowering.Lowering, node: tree.Expr) -> tuple[Type, Type] | None:
    if isinstance(node, tree.Block) and node.tail and not node.statements:
        node = node.tail
    name = node.path.lone_name if isinstance(node, tree.PathExpr) else None
    found = lw.scope.lookup(name, "value") if name else None
    if not (name and lw.scope.owner and isinstance(found, scopes.ParameterName)) or found.is_outer:
        return None
    return Param(name), headers.generics_of(lw.scope.owner).const_types[Param(name)]


def const_value(program: Program, const: ConstDef) -> int | None:
    """The value of a const of an integer type, `bool` or `char`, if it is simple enough to work out here."""
    if const.type not in SCALARS or const.scope is None:
        return None
    try:
        return Evaluator(lowering.Lowering(const.scope, paths.ignore, None)).constant(const, const.span).number
    except (Failure, Unsupported):
        return None


def discriminant_type(adt: AdtDef) -> Type:
    return next((Prim(word) for word in adt.repr if Prim(word) in INTEGER_RANGES), ISIZE)


def number_variants(entry: Entry, adt: AdtDef) -> None:
    inside, of_type, following = headers.lowering_in(entry, elision.static), discriminant_type(adt), 0
    taken: set[int] = set()
    is_known, is_repeated = True, False
    for node, variant in zip(entry.node.variants, adt.variants, strict=True):
        if node.discriminant:
            value = const_argument(inside, node.discriminant, of_type)
            if type(value) is Param:
                inside.error(None, "generic parameters may not be used in discriminants", node.discriminant.span)
            is_known = type(value) is Const
            following = value.label if is_known else following
        elif following > INTEGER_RANGES[of_type][1]:
            inside.error("E0370", "enum discriminant overflowed", node.span, "give this variant a value")
            following = INTEGER_RANGES[of_type][0]
        if is_known and following in taken and not is_repeated:
            inside.error("E0081", f"discriminant value `{following}` assigned more than once", adt.span)
            is_repeated = True
        variant.discriminant = following
        entry.numbered += 1
        taken.update((following,) if is_known else ())
        following += 1
