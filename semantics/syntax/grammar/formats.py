"""Format strings: split into literal pieces and holes, and checked against their arguments."""

import re

from semantics.diagnostics import Span
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import expressions
from semantics.syntax.lexer import KEYWORDS, NAME, QUOTED, SyntaxFailure

_PIECE = re.compile(r"(?s)[^{}]+|\{\{|\}\}|\{(?:[^{}:]*:[{}][<^>])?[^{}]*\}|.")
_HOLE = r"""(?sx)\{\s*(?P<argument>\w*)\s*
    (?::(?:(?P<fill>.)?(?P<align>[<^>]))? (?P<sign>[-+])? (?P<alternate>\#)? (?P<zero>0(?!\$))?
        (?P<width>\w+\$|[0-9]+)? (?:\.(?P<precision>\w+\$|[0-9]+|\*)?)? (?P<kind>[xX]?\?|\w*)
    )?\s*\}"""
_KINDS = ("", "?", "x?", "X?", *"xXobeEp")
_LARGEST_COUNT = 65535


class _Arguments:
    """The arguments of a format string, and which of them its holes have used."""

    def __init__(self, may_capture: bool) -> None:
        self.values: list[tree.Expr] = []
        self.named: dict[str, int] = {}
        self.used: set[int] = set()
        self.written = 0
        self.next_position = 0
        self.may_capture = may_capture

    def read(self, p: Cursor) -> None:
        if p.kinds[p.index + 1] == "=" and (p.kind is NAME or p.kind in KEYWORDS):
            if p.text in self.named:
                raise SyntaxFailure(f"duplicate argument named `{p.text}`", p.span, help="remove one of them")
            self.named[p.text] = self.written
            p.jump(p.index + 2)
        elif self.named:
            raise SyntaxFailure("positional arguments cannot follow named arguments", p.span, help="move it forward")
        self.values.append(expressions.expression(p))
        self.written += 1

    def find(self, reference: str, span: Span) -> int:
        """The index of the argument that a name or number refers to; for "", of the next one."""
        return self._by_name(reference, span) if reference.isidentifier() else self.by_position(reference, span)

    def by_position(self, reference: str, span: Span) -> int:
        index = _number(reference, span) if reference else self.next_position
        self.next_position += not reference
        if index >= self.written:
            given = "there is 1 argument" if self.written == 1 else f"there are {self.written} arguments"
            message = f"the format string refers to positional argument {index}, but {given}"
            raise SyntaxFailure(message, span, help="add an argument for each `{}`; they count from 0")
        self.used.add(index)
        return index

    def _by_name(self, name: str, span: Span) -> int:
        if not name.isascii():
            from unicodedata import normalize

            name = normalize("NFC", name)
        if name not in self.named:
            if name == "_" or not self.may_capture:
                raise SyntaxFailure(f"there is no argument named `{name}`", span, help="pass it as an argument")
            self.named[name] = len(self.values)
            self.values.append(tree.PathExpr(tree.LonePath(name, span), span))
        self.used.add(self.named[name])
        return self.named[name]


def format_arguments(p: Cursor, closer: str, before: str, after: str) -> tree.Format:
    """A format string, with more text at its ends, and its arguments. The macro's closing bracket is taken too."""
    may_capture = p.kind is QUOTED
    errors_before = len(p.diagnostics)
    written, span = _template(p, closer)
    text = before + written + after
    if p.kind != closer:
        p.expect(",", "put a comma after the format string")
    elif "{" not in text and "}" not in text:
        p.advance()
        return tree.Format((text,) if text else (), (), span)
    arguments = _Arguments(may_capture)
    p.separated(arguments.read, closer)
    pieces: list[str | tree.Hole] = []
    try:
        _add_pieces(pieces, text, span, p.source.text, arguments)
    except SyntaxFailure as failure:
        p.diagnostics.append(failure.diagnostic)
    if len(arguments.used) < len(arguments.values) and len(p.diagnostics) == errors_before:
        unused = [value for index, value in enumerate(arguments.values) if index not in arguments.used]
        message = "argument never used" if len(unused) == 1 else "multiple unused formatting arguments"
        p.report(message, unused[0].span, help="add a `{}` to the format string for each argument")
    return tree.Format(tuple(pieces), tuple(arguments.values), span)


def _template(p: Cursor, closer: str) -> tuple[str, Span]:
    index = p.index
    text, following = p.texts[index], p.kinds[index + 1]
    if following in (closer, ",") and text[0] == '"' == text[-1] and "\\" not in text:
        p.index, p.kind = index + 1, following
        return text[1:-1], (p.starts[index], p.ends[index])
    template = expressions.expression(p)
    if not isinstance(template, tree.Literal) or not isinstance(template.value, str) or template.kind != "str":
        advice = 'put a format string first, as in `"{}", value`'
        raise SyntaxFailure("format argument must be a string literal", template.span, help=advice)
    return template.value, template.span


def _add_pieces(pieces: list[str | tree.Hole], template: str, whole: Span, source: str, arguments: _Arguments) -> None:
    """Add the literal text and the holes, as far as the first error."""
    literal = ""
    searched = whole[0]
    for piece in _PIECE.findall(template):
        if piece[0] not in "{}":
            literal += piece
            continue
        # Escapes shift offsets, so each brace is looked up in the source. After a miss the whole string stands in.
        place = source.find(piece, searched, whole[1])
        span = (place, place + len(piece)) if place >= 0 else whole
        searched = span[1]
        if piece in ("{{", "}}"):
            literal += piece[0]
            continue
        if literal:
            pieces.append(literal)
            literal = ""
        pieces.append(
            tree.Hole(arguments.by_position("", span), span) if piece == "{}" else _hole(piece, span, arguments)
        )
    if literal:
        pieces.append(literal)


def _hole(text: str, span: Span, arguments: _Arguments) -> tree.Hole:
    parts = re.fullmatch(_HOLE, text)
    if not parts:
        if len(text) == 1:
            raise SyntaxFailure(
                f"invalid format string: unmatched `{text}`", span, help=f"write `{text * 2}` for a brace"
            )
        advice = "a hole holds a name or a number, not an expression, and then options, as in `{name:>8.2}`"
        raise SyntaxFailure(f"invalid format string: `{text}` is not a hole", span, help=advice)
    kind = parts["kind"] or ""
    if kind not in _KINDS:
        raise SyntaxFailure(f"unknown format trait `{kind}`", span, help=f"use one of {' '.join(_KINDS[1:])}, or none")
    precision = _count(parts["precision"], span, arguments)  # `.*` takes its argument before the value does.
    return tree.Hole(
        arguments.find(parts["argument"], span),
        span,
        kind,
        fill=parts["fill"] or " ",
        align=parts["align"] or "",
        sign=parts["sign"] or "",
        alternate=bool(parts["alternate"]),
        zero=bool(parts["zero"]),
        width=_count(parts["width"], span, arguments),
        precision=precision,
    )


def _count(text: str | None, span: Span, arguments: _Arguments) -> int | tree.ArgumentCount | None:
    if text is None:
        return None
    if text[-1] in "*$":
        return tree.ArgumentCount(arguments.find(text[:-1], span))
    return _number(text, span)


def _number(text: str, span: Span) -> int:
    if not (text.isascii() and text.isdigit()) or len(text) > 18 or int(text) > _LARGEST_COUNT:
        advice = f"write a name, or a number up to {_LARGEST_COUNT}"
        raise SyntaxFailure(f"invalid format string: `{text[:20]}` is not a valid number", span, help=advice)
    return int(text)
