"""Literals, tuples, arrays and ranges."""

from semantics.checker.bodies.autoderef import library_function
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected, firm, loose
from semantics.checker.bodies.joins import Join, for_branches
from semantics.checker.bodies.library import COPY, VEC
from semantics.checker.bodies.numbers import literal_type
from semantics.checker.bodies.obligations import Use
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.types import (
    BOOL,
    HAS_ERROR,
    USIZE,
    Adt,
    Array,
    Bound,
    Const,
    Slice,
    Tuple,
    Type,
)
from semantics.rules.names import CLONE
from semantics.rules.traits.builtin import is_sized_leaf
from semantics.syntax import tree

_RANGES = {
    (True, True, False): "Range",
    (True, True, True): "RangeInclusive",
    (True, False, False): "RangeFrom",
    (False, True, False): "RangeTo",
    (False, True, True): "RangeToInclusive",
    (False, False, False): "RangeFull",
}


@checks(tree.Literal)
def literal(cx: Context, node: tree.Literal, expected: Expected) -> core.Expr:
    return core.Constant(literal_type(cx, node, loose(expected)), node.span, node.value)


@checks(tree.Invalid)
def malformed(cx: Context, node: tree.Invalid, expected: Expected) -> core.Expr:
    return cx.invalid(node.span)


@checks(tree.Paren)
def parenthesized(cx: Context, node: tree.Paren, expected: Expected) -> core.Expr:
    inner = cx.check(node.inner, expected)
    inner.span = node.span
    return inner


@checks(tree.Become, tree.AsEnum)
def dialect_expression(cx: Context, node: tree.Become | tree.AsEnum, expected: Expected) -> core.Expr:
    return cx.hooks.expression(node, firm(expected))


@checks(tree.Underscore)
def underscore(cx: Context, node: tree.Underscore, expected: Expected) -> core.Expr:
    return cx.error(None, "in expressions, `_` can only be used on the left-hand side of an assignment", node.span)


@checks(tree.TupleExpr)
def tuple_expression(cx: Context, node: tree.TupleExpr, expected: Expected) -> core.Expr:
    wanted = firm(expected)
    wanted = wanted and cx.current(wanted)
    if type(wanted) is Tuple and len(wanted.args) == len(node.elements):
        elements = list(map(cx.check_coerced, node.elements, wanted.args))
    else:
        elements = [cx.check(element) for element in node.elements]
    for element in elements[:-1]:
        cx.obligations.require_movable(element)
    whole = Tuple(tuple([element.type for element in elements]))
    if whole.flags & HAS_ERROR:
        return cx.invalid(node.span)
    if elements and not is_sized_leaf(elements[-1].type):
        cx.obligations.require_sized(whole, node.span)
    return core.Sequence(whole, node.span, elements)


def _expected_element(cx: Context, expected: Expected, is_vec: bool) -> Type | None:
    wanted = loose(expected)
    wanted = wanted and cx.current(wanted)
    if is_vec:
        return wanted.args[0] if type(wanted) is Adt and wanted.name == VEC else None
    return wanted.element if isinstance(wanted, (Array, Slice)) else None


@checks(tree.ArrayExpr)
def array(cx: Context, node: tree.ArrayExpr, expected: Expected) -> core.Expr:
    wanted = for_branches(cx, _expected_element(cx, expected, node.is_vec))
    join = Join(cx, wanted)
    for element in node.elements:
        join.add(cx.check(element, wanted))
    join.type = join.type or cx.fresh()
    element_type = join.finish() if node.elements else cx.fresh()
    if node.is_vec:
        cx.obligations.require_sized(element_type, node.span)
    for value in join.values[:1]:
        cx.obligations.require_movable(value)
    length = Const(len(node.elements), USIZE)
    whole = Adt(VEC, (element_type,)) if node.is_vec else Array(element_type, length)
    return core.Sequence(whole, node.span, join.values)


@checks(tree.Repeat)
def repeat(cx: Context, node: tree.Repeat, expected: Expected) -> core.Expr:
    element_type = _expected_element(cx, expected, node.is_vec) or cx.fresh()
    element = cx.check_coerced(node.value, element_type)
    cx.obligations.require_sized(element_type, element.span)
    if node.is_vec:
        cx.require(element_type, Bound(CLONE), element.span)
        function = library_function(cx, "std::vec::from_elem", node.span, element_type)
        arguments = [element, cx.check_coerced(node.count, USIZE)]
        return core.Call(Adt(VEC, (element_type,)), node.span, function, arguments, "macro")
    is_inferred = isinstance(node.count, tree.Underscore)
    length = cx.fresh() if is_inferred else cx.normalize(cx.lowering().constant(node.count, USIZE), node.span)
    if not isinstance(element, core.ConstValue) and not (isinstance(node.value, tree.Block) and node.value.is_const):
        _require_copy(cx, element_type, length, element.span)
    return core.Repeat(Array(element_type, length), node.span, element)


def _require_copy(cx: Context, element: Type, length: Type, span: Span) -> None:
    def decide(final: bool) -> bool:
        count = cx.shallow(length)
        if not cx.is_unknown(count) and not (type(count) is Const and count.value <= 1) and not cx.has_error(count):
            cx.require(element, COPY, span)
        return not cx.is_unknown(count)

    if not decide(False):
        cx.defer(decide)


@checks(tree.Range)
def range_expression(cx: Context, node: tree.Range, expected: Expected) -> core.Expr:
    name = "std::ops::" + _RANGES[node.start is not None, node.end is not None, node.inclusive]
    written = [end for end in (node.start, node.end) if end is not None]
    wanted = firm(expected)
    wanted = wanted and cx.shallow(wanted)
    bound = wanted.args[0] if written and type(wanted) is Adt and wanted.name == name else cx.fresh()
    ends = [cx.check_coerced(end, bound) for end in written]
    if ends:
        cx.obligations.require_sized(bound, Use(node.span, name, {}))
    if node.inclusive and node.start:
        ends.append(core.Constant(BOOL, node.span, False))
    return core.Construct(Adt(name, (bound,) if ends else ()), node.span, 0, list(enumerate(ends)))
