"""The standard macros, put back together from the calls that the checker made of them."""

from semantics.desugar.code import Code
from semantics.desugar.demands import demand
from semantics.desugar.places import by_value, place, receiver
from semantics.desugar.printer import expression, prints
from semantics.desugar.site import Site
from semantics.model import core
from semantics.model import types as ty
from semantics.model.printing import quote

_FORMATTING = {
    "std::io::_print": "print",
    "std::io::_eprint": "eprint",
    "std::fmt::format": "format",
    "std::rt::panic_fmt": "panic",
}
_LETTERS = {"Display": "", "Debug": "?", "LowerHex": "x", "UpperHex": "X", "Octal": "o", "Binary": "b"}
_LETTERS |= {"LowerExp": "e", "UpperExp": "E"}


def macro_call(site: Site, call: core.Call, name: str) -> Code | None:
    args = call.args
    if name.endswith("::write_fmt") and call.spelling == "method" and isinstance(args[1], core.FormatArguments):
        if not name.startswith("std::"):
            return None
        if name.endswith("::Write::write_fmt"):
            site.out.imports[name.removesuffix("::write_fmt")] = None
        return _formatting(site, "write", args[1], receiver(site, args[0]).text)
    if call.spelling != "macro":
        return None
    if isinstance(args[0], core.FormatArguments) and name in _FORMATTING:
        return _formatting(site, _FORMATTING[name], args[0])
    if name == "std::vec::from_elem":
        return Code(f"vec![{expression(site, args[0]).text}; {expression(site, args[1], True).text}]")
    return Code(f"dbg!({expression(site, args[1]).text})") if name == "std::rt::dbg" else None


@prints(core.FormatArguments)
def _format_args(site: Site, expr: core.FormatArguments, known: bool) -> Code:
    return _formatting(site, "format_args", expr)


def _formatting(site: Site, macro: str, arguments: core.FormatArguments, *before: str) -> Code:
    template, values = _template(site, arguments)
    if macro in ("print", "eprint", "write") and template.endswith("\n"):
        macro, template = f"{macro}ln", template[:-1]
    listed = ", ".join([*before, quote(template, '"'), *values])
    return Code(f"{macro}!({listed})")


def _template(site: Site, expr: core.FormatArguments) -> tuple[str, list[str]]:
    holes = [piece for piece in expr.pieces if isinstance(piece, core.Hole)]
    is_in_order = [hole.argument for hole in holes] == list(range(len(expr.arguments)))
    for hole in holes:
        demand(site, expr.arguments[hole.argument].type.args[1], ty.Bound(hole.trait))
    pieces = [
        piece.replace("{", "{{").replace("}", "}}") if isinstance(piece, str) else _hole(piece, is_in_order)
        for piece in expr.pieces
    ]
    return "".join(pieces), [_borrowed(site, argument) for argument in expr.arguments]


def _borrowed(site: Site, argument: core.Expr) -> str:
    assert isinstance(argument, core.Borrow)
    if isinstance(argument.operand, core.Constant) and argument.operand.type in (ty.I32, ty.F64):
        return expression(site, argument.operand, True).text
    if isinstance(argument.operand, core.Field) and by_value(site, argument.operand) == "ref":
        return expression(site, argument.operand).text
    return place(site, argument.operand, "ref").text


def _hole(hole: core.Hole, is_in_order: bool) -> str:
    options = [
        (hole.fill if hole.fill != " " else "") + hole.align,
        "+" * hole.plus + "#" * hole.alternate + "0" * hole.zero,
        "" if hole.width is None else f"{hole.width}{'$' * hole.width_is_argument}",
        "" if hole.precision is None else f".{hole.precision}{'$' * hole.precision_is_argument}",
        _LETTERS[hole.trait.rpartition("::")[2]],
    ]
    return f"{{{'' if is_in_order else hole.argument}{':' * any(options)}{''.join(options)}}}"


def comparing_assertion(site: Site, expr: core.Match) -> Code | None:
    """`assert_eq!` or `assert_ne!`, if the match is what one stands for."""
    match expr:
        case core.Match(
            scrutinee=core.Sequence(elements=sides),
            arms=[core.Arm(body=core.If(condition=condition, then=core.Coerce(operand=core.Call() as failure)))],
        ) if failure.spelling == "macro" and failure.callee.type.label == "std::rt::assert_failed":
            operator, _, _, reason = failure.args
            assert isinstance(operator, core.Constant) and isinstance(reason, core.Construct)
            expression(site, condition)
            for side in sides:
                demand(site, side.type.args[1], ty.Bound("std::fmt::Debug"))
            macro = "assert_eq" if operator.value == "==" else "assert_ne"
            compared = [place(site, side.operand, "ref").text for side in sides if isinstance(side, core.Borrow)]
            for _, message in reason.fields:
                assert isinstance(message, core.FormatArguments)
                return _formatting(site, macro, message, *compared)
            return Code(f"{macro}!({', '.join(compared)})")
    return None
