"""The standard macros, each parsed into a node of its own or into what it stands for."""

from collections.abc import Callable

from semantics.diagnostics import Span, Unsupported, did_you_mean
from semantics.syntax import configuration, tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, control, expressions, formats, patterns
from semantics.syntax.lexer import CLOSERS, SyntaxFailure

_PANIC_MESSAGES = {
    "panic": "explicit panic",
    "todo": "not yet implemented",
    "unimplemented": "not implemented",
    "unreachable": "internal error: entered unreachable code",
}


class _Invocation:
    """A macro call. Making one takes the `!` and the opening bracket, and its parser takes the closing one."""

    def __init__(self, p: Cursor, name: str, start: int) -> None:
        self.name = name
        self.closer = CLOSERS[p.kinds[p.index + 1]]
        self.start, self.tokens, self.opener_index = start, p.tokens, p.index + 1
        p.jump(p.index + 2)

    @property
    def closer_index(self) -> int:
        return self.tokens.closer[self.opener_index]

    @property
    def span(self) -> Span:
        return self.start, self.tokens.ends[self.closer_index]

    def finish(self, p: Cursor) -> None:
        p.eat(",")
        p.expect(self.closer, f"`{self.name}!` takes nothing more")

    def operand(self, p: Cursor) -> tree.Expr:
        if p.kind == self.closer:
            raise SyntaxFailure(f"`{self.name}!` needs another argument", self.span, help="add the missing argument")
        return expressions.expression(p)

    def comma(self, p: Cursor) -> None:
        if p.kind != self.closer:
            p.expect(",", "put a comma between the arguments")

    def optional_format(self, p: Cursor, before: str = "") -> tree.Format | None:
        return None if p.eat(self.closer) else formats.format_arguments(p, self.closer, before, "")


def invocation(p: Cursor, path: tree.Path) -> tree.Expr:
    """The rest of a macro call, from its `!`."""
    name = path.lone_name or _name_in_library(path)
    if name not in _PARSERS:
        advice = did_you_mean(path.segments[-1].name, _PARSERS)
        raise Unsupported(f"the macro `{path}!`", path.span, advice)
    call, depth = _Invocation(p, name, path.span[0]), p.depth
    try:
        return _PARSERS[name](p, call)
    except SyntaxFailure as failure:
        p.diagnostics += [] if p.disabled else [failure.diagnostic]
        # After a call that fits no rule of its macro, rustc checks no types.
        p.has_gaps |= not p.disabled and _PARSERS[name] not in (_formatting, _panic, _concat)
        p.jump(call.closer_index + 1)
        p.depth = depth
        return tree.Invalid(call.span)


def _name_in_library(path: tree.Path) -> str:
    *crate, last = path.segments
    return last.name if [each.name for each in crate] in ([], ["std"], ["core"], ["alloc"]) else ""


def _formatting(p: Cursor, call: _Invocation) -> tree.Expr:
    name, destination = call.name.removesuffix("ln"), None
    if name == "write":
        destination = call.operand(p)
        call.comma(p)
    if p.kind != call.closer:
        written = formats.format_arguments(p, call.closer, "", "" if name == call.name else "\n")
    elif name == call.name:
        raise SyntaxFailure("requires at least a format string argument", call.span, help='add one, such as `"{}"`')
    else:
        p.advance()
        written = tree.Format(("\n",), (), call.span)
    return tree.FormatMacro(name, written, (call.start, p.ends[p.index - 1]), destination)


def _panic(p: Cursor, call: _Invocation) -> tree.Expr:
    usual = _PANIC_MESSAGES[call.name]
    message = call.optional_format(p, before="" if call.name == "panic" else f"{usual}: ")
    return tree.FormatMacro("panic", message or tree.Format((usual,), (), call.span), call.span)


def _assertion(p: Cursor, call: _Invocation) -> tree.Expr:
    op = {"eq": "==", "ne": "!="}.get(call.name[-2:])
    first = p.index
    left = call.operand(p)
    text = p.spelling(first, p.index)
    call.comma(p)
    right = None
    if op:
        right = call.operand(p)
        call.comma(p)
    return tree.Assert(op, left, right, call.optional_format(p), text, call.span)


def _vec(p: Cursor, call: _Invocation) -> tree.Expr:
    return expressions.array(p, call.span[0], call.closer, is_vec=True)


def _matches(p: Cursor, call: _Invocation) -> tree.Expr:
    scrutinee = call.operand(p)
    p.expect(",", "write `matches!(value, pattern)`")
    pattern = patterns.pattern(p)
    hit = tree.Arm(pattern, control.guard(p), tree.Literal("bool", True, "", call.span), pattern.span)
    miss = tree.Arm(tree.WildPattern(call.span), None, tree.Literal("bool", False, "", call.span), call.span)
    call.finish(p)
    return tree.Match(scrutinee, (hit, miss), call.span, from_macro=True)


def _try(p: Cursor, call: _Invocation) -> tree.Expr:
    operand = call.operand(p)
    call.finish(p)
    return tree.Try(operand, call.span)


def _dbg(p: Cursor, call: _Invocation) -> tree.Expr:
    line, column = p.source.line_column(call.span[0])
    place = f"[{p.source.name}:{line}:{column}]"

    def shown(p: Cursor) -> tree.Expr:
        first = p.index
        operand = expressions.expression(p)
        return tree.Dbg(operand, f"{place} {p.spelling(first, p.index)} = ", call.span)

    operands = p.separated(shown, call.closer)
    if not operands:
        return tree.FormatMacro("eprint", tree.Format((place + "\n",), (), call.span), call.span)
    return operands[0] if len(operands) == 1 else tree.TupleExpr(operands, call.span)


def _stringify(p: Cursor, call: _Invocation) -> tree.Expr:
    text = p.spelling(p.index, call.closer_index)
    p.jump(call.closer_index + 1)
    return tree.Literal("str", text, "", call.span)


def _concat(p: Cursor, call: _Invocation) -> tree.Expr:
    return tree.Literal("str", "".join(p.separated(_concat_piece, call.closer)), "", call.span)


def _concat_piece(p: Cursor) -> str:
    sign = "-" if p.eat("-") else ""
    text = p.text
    piece = expressions.expression(p)
    if not isinstance(piece, tree.Literal) or piece.kind in ("byte", "bytes"):
        raise SyntaxFailure("expected a literal", piece.span, help="`concat!` joins strings, characters and numbers")
    if piece.kind in ("float", "bool"):
        return sign + text.removesuffix(piece.suffix).replace("_", "")
    return sign + str(piece.value)


def _cfg(p: Cursor, call: _Invocation) -> tree.Expr:
    condition = attributes.meta(p)
    call.finish(p)
    return tree.Literal("bool", configuration.holds(condition), "", call.span)


def _position(p: Cursor, call: _Invocation) -> tree.Expr:
    call.finish(p)
    if call.name == "file":
        return tree.Literal("str", p.source.name, "", call.span)
    line, column = p.source.line_column(call.span[0])
    return tree.Literal("int", line if call.name == "line" else column, "u32", call.span)


_PARSERS: dict[str, Callable[[Cursor, _Invocation], tree.Expr]] = {
    **dict.fromkeys(("print", "println", "eprint", "eprintln", "write", "writeln"), _formatting),
    **dict.fromkeys(("format", "format_args"), _formatting),
    **dict.fromkeys(_PANIC_MESSAGES, _panic),
    **{f"{build}assert{test}": _assertion for build in ("", "debug_") for test in ("", "_eq", "_ne")},
    **dict.fromkeys(("line", "column", "file"), _position),
    "cfg": _cfg,
    "vec": _vec,
    "matches": _matches,
    "try": _try,
    "dbg": _dbg,
    "stringify": _stringify,
    "concat": _concat,
}
