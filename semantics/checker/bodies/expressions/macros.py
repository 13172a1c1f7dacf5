"""The macros that format, print and assert, as calls of the prelude."""

from semantics.checker.bodies.autoderef import borrow, library_function
from semantics.checker.bodies.context import Context, checks
from semantics.checker.bodies.expectations import Expected
from semantics.checker.bodies.expressions import operators
from semantics.checker.bodies.library import ARGUMENTS, OPTION, STR_REF, STRING
from semantics.diagnostics import Span, Unsupported
from semantics.model import core
from semantics.model.patterns import Binding, TuplePattern, Variable
from semantics.model.types import BOOL, ERROR, NEVER, UNIT, USIZE, Adt, Bound, Ref, Tuple, Type
from semantics.syntax import tree

_TRAITS = {
    "": "Display",
    "?": "Debug",
    "x": "LowerHex",
    "X": "UpperHex",
    "o": "Octal",
    "b": "Binary",
    "e": "LowerExp",
    "E": "UpperExp",
}
_BOUNDS = {kind: Bound(f"std::fmt::{name}") for kind, name in _TRAITS.items()}
_CONSUMERS: dict[str, tuple[str, Type]] = {
    "print": ("std::io::_print", UNIT),
    "eprint": ("std::io::_eprint", UNIT),
    "format": ("std::fmt::format", Adt(STRING)),
    "panic": ("std::rt::panic_fmt", NEVER),
}


def _format_arguments(cx: Context, node: tree.Format) -> core.Expr:
    if not node.args:
        return core.FormatArguments(ARGUMENTS, node.span, [text for text in node.pieces if isinstance(text, str)], [])
    values = [cx.check(argument) for argument in node.args]
    if cx.failed and cx.has_error(*[value.type for value in values]):
        return core.Invalid(ARGUMENTS, node.span)
    pieces = [piece if isinstance(piece, str) else _hole(cx, piece, values) for piece in node.pieces]
    return core.FormatArguments(ARGUMENTS, node.span, pieces, [borrow(value) for value in values])


def _hole(cx: Context, node: tree.Hole, values: list[core.Expr]) -> core.Hole:
    if node.kind not in _BOUNDS:
        raise Unsupported(f"the format `{{:{node.kind}}}`", node.span)
    value, bound = values[node.argument], _BOUNDS[node.kind]
    cx.require(value.type, bound, value.span)
    cx.obligations.require_sized(value.type, value.span)
    hole = core.Hole(node.argument, bound.name, node.fill, node.align, node.sign == "+", node.alternate, node.zero)
    if node.width is not None:
        hole.width, hole.width_is_argument = _count(cx, node.width, values)
    if node.precision is not None:
        hole.precision, hole.precision_is_argument = _count(cx, node.precision, values)
    return hole


def _count(cx: Context, count: int | tree.ArgumentCount | None, values: list[core.Expr]) -> tuple[int | None, bool]:
    if not isinstance(count, tree.ArgumentCount):
        return count, False
    value = values[count.index]
    while type(found := cx.shallow(value.type)) is Ref:
        value = core.Deref(found.target, value.span, value)
    cx.demand(value.type, USIZE, value.span)
    values[count.index] = value
    return count.index, True


def _consume(cx: Context, macro: str, arguments: core.Expr, span: Span) -> core.Expr:
    name, result = _CONSUMERS[macro]
    return core.Call(result, span, library_function(cx, name, span), [arguments], "macro")


@checks(tree.FormatMacro)
def format_macro(cx: Context, node: tree.FormatMacro, expected: Expected) -> core.Expr:
    if node.destination:
        arguments = tree.FormatMacro("format_args", node.format, node.span)
        call = tree.MethodCall(node.destination, "write_fmt", None, (arguments,), node.span, node.span)
        return cx.check(call, expected)
    formatted = _format_arguments(cx, node.format)
    return formatted if node.name == "format_args" else _consume(cx, node.name, formatted, node.span)


def _unless(condition: core.Expr, failure: core.Expr, span: Span) -> core.Expr:
    failed = core.Unary(BOOL, span, "!", condition)
    return core.If(UNIT, span, failed, core.Coerce(UNIT, span, failure, "never"), None)


@checks(tree.Assert)
def assertion(cx: Context, node: tree.Assert, expected: Expected) -> core.Expr:
    if node.op and node.right:
        return _assert_comparison(cx, node, node.op, node.right)
    negated = cx.check_coerced(tree.Unary("!", node.left, node.span), BOOL)
    diverged = cx.diverges
    message = _format_arguments(cx, node.message or tree.Format((f"assertion failed: {node.text}",), (), node.span))
    cx.diverges = diverged
    failure = core.Coerce(UNIT, node.span, _consume(cx, "panic", message, node.span), "never")
    return core.If(UNIT, node.span, negated, failure, None)


def _assert_comparison(cx: Context, node: tree.Assert, op: str, right: tree.Expr) -> core.Expr:
    span = node.span
    sides = [borrow(cx.check(side)) for side in (node.left, right)]
    variables = [Variable(name, side.type, span) for name, side in zip(("left", "right"), sides, strict=True)]
    cx.locals.all += variables
    compared = [side.type.args[1] for side in sides]
    first, second = (
        core.Deref(target, side.span, core.Local(side.type, span, variable))
        for target, side, variable in zip(compared, sides, variables, strict=True)
    )
    holds = operators.apply(cx, op, first, second, span, span, assigns=False)
    for target in compared:
        cx.require(target, _BOUNDS["?"], span)

    diverged = cx.diverges
    reason = [(0, _format_arguments(cx, node.message))] if node.message else []
    cx.diverges = diverged
    arguments = [
        core.Constant(STR_REF, span, op),
        *(core.Local(variable.type, span, variable) for variable in variables),
        core.Construct(Adt(OPTION, (ARGUMENTS,)), span, len(reason), reason),
    ]
    failure = core.Call(
        NEVER, span, library_function(cx, "std::rt::assert_failed", span, *compared), arguments, "macro"
    )
    pair = core.Sequence(Tuple(tuple(side.type for side in sides)), span, sides)
    arm = core.Arm(TuplePattern(tuple(map(Binding, variables))), None, _unless(holds, failure, span), span)
    return core.Match(UNIT, span, pair, [arm])


@checks(tree.Dbg)
def dbg(cx: Context, node: tree.Dbg, expected: Expected) -> core.Expr:
    value = cx.check(node.operand)
    if value.type is ERROR:
        return value
    cx.require(value.type, _BOUNDS["?"], node.span)
    function = library_function(cx, "std::rt::dbg", node.span, value.type)
    return core.Call(value.type, node.span, function, [core.Constant(STR_REF, node.span, node.prefix), value], "macro")
