"""The values of number, character and string tokens."""

import re

from semantics.diagnostics import Span, Unsupported
from semantics.syntax.lexer import SyntaxFailure
from semantics.syntax.tree import Literal

_INTEGER_SUFFIXES = frozenset(sign + width for sign in "iu" for width in ("8", "16", "32", "64", "128", "size"))
_RADIXES = {"0x": 16, "0o": 8, "0b": 2}
_SIMPLE_ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "0": "\0", "\\": "\\", "'": "'", '"': '"'}
_LONGEST_INTEGER = 128


def number_literal(text: str, span: Span) -> Literal:
    suffix = text.lstrip("0123456789")
    if len(text) < 30 and (not suffix or suffix in _INTEGER_SUFFIXES):
        return Literal("int", int(text.removesuffix(suffix)), suffix, span)
    radix = _RADIXES.get(text[:2], 10)
    if radix == 10:
        body = r"[0-9_]+(?:\.[0-9_]*)?(?:[eE][+-]?[0-9_]*)?"
    else:
        body, text = "[0-9a-fA-F_]*" if radix == 16 else "[0-9_]*", text[2:]
    _, written, suffix = re.split(f"^({body})", text, maxsplit=1)
    digits = written.replace("_", "")
    if radix != 10 and suffix.startswith("."):
        raise SyntaxFailure(f"a float literal cannot be in base {radix}", span, help="write it in decimal")
    if suffix in ("f16", "f128"):
        raise Unsupported(f"the type `{suffix}`", span)
    if radix == 10 and (suffix in ("f32", "f64") or not digits.isdigit()):
        return _float_literal(digits, suffix, span)
    if suffix and suffix not in _INTEGER_SUFFIXES:
        advice = "the suffix must be a numeric type, such as `u32`, `isize` or `f32`"
        raise SyntaxFailure(f"invalid suffix `{suffix}` for number literal", span, help=advice)
    return Literal("int", _integer(digits, radix, span), suffix, span)


def _integer(digits: str, radix: int, span: Span) -> int:
    if not digits:
        raise SyntaxFailure("no valid digits found for number", span, "E0768", "add a digit after the prefix")
    if any(int(digit, 16) >= radix for digit in digits):
        raise SyntaxFailure(f"invalid digit for a base {radix} literal", span, help=f"use digits below {radix}")
    digits = digits.lstrip("0") or "0"
    if len(digits) > _LONGEST_INTEGER or int(digits, radix) >> _LONGEST_INTEGER:
        raise SyntaxFailure("integer literal is too large", span, help="the largest integer is `u128::MAX`")
    return int(digits, radix)


def _float_literal(digits: str, suffix: str, span: Span) -> Literal:
    if digits[-1] in "eE+-":
        raise SyntaxFailure("expected at least one digit in exponent", span, help="write it as in `1e3`")
    if suffix not in ("", "f32", "f64"):
        raise SyntaxFailure(f"invalid suffix `{suffix}` for float literal", span, help="use `f32` or `f64`")
    return Literal("float", float(digits), suffix, span)


def quoted_literal(text: str, span: Span) -> Literal:
    if text[0] == '"' == text[-1] and "\\" not in text:
        return Literal("str", text[1:-1], "", span)
    opening = len(text) - len(text.lstrip("bcr#"))
    prefix, quote = text[:opening], text[opening]
    closing = text.rindex(quote)
    body, suffix = text[opening + 1 : closing], text[closing + 1 :].lstrip("#")
    is_bytes = prefix.startswith("b")
    if prefix.startswith("c"):
        raise Unsupported("a C string literal", span)
    if suffix:
        raise SyntaxFailure("suffixes on string and character literals are invalid", span, help=f"remove `{suffix}`")
    if is_bytes and not body.isascii():
        raise SyntaxFailure("non-ASCII character in a byte literal", span, help="use a `\\xHH` escape")
    value = body if "r" in prefix or "\\" not in body else _unescape(body, span[0] + opening + 1, is_bytes)
    if quote == '"':
        return Literal("bytes", value.encode("latin-1"), "", span) if is_bytes else Literal("str", value, "", span)
    if body in ("\t", "'"):
        raise SyntaxFailure("this character must be escaped", span, help="write `\\t` for a tab, `\\'` for a quote")
    if len(value) != 1:
        problem = "character literal may only contain one codepoint" if value else "empty character literal"
        raise SyntaxFailure(problem, span, help="for a string, use double quotes")
    return Literal("byte", ord(value), "", span) if is_bytes else Literal("char", value, "", span)


def _unescape(body: str, offset: int, is_bytes: bool) -> str:
    def meaning(escape: re.Match[str]) -> str:
        text = escape[1]
        if text.startswith("\n"):
            return ""
        return _SIMPLE_ESCAPES.get(text) or _coded_escape(
            text, (offset + escape.start(), offset + escape.end()), is_bytes
        )

    return re.sub(r"\\(x[0-9a-fA-F]{2}|u\{[0-9a-fA-F][0-9a-fA-F_]*\}|\n[ \t\n]*|.?)", meaning, body)


def _coded_escape(text: str, span: Span, is_bytes: bool) -> str:
    if len(text) < 2:
        advice = "write `\\\\` for a backslash, `\\x41` for ASCII or `\\u{e9}` for any character"
        raise SyntaxFailure(f"unknown or incomplete character escape: `\\{text}`", span, help=advice)
    digits = text[1:].strip("{}").replace("_", "")
    code = int(digits, 16)
    if text[0] == "x":
        if code > 0x7F and not is_bytes:
            raise SyntaxFailure("out of range hex escape", span, help=f"write `\\u{{{digits}}}`")
    elif is_bytes:
        raise SyntaxFailure("unicode escape in a byte literal", span, help="use `\\xHH` escapes")
    elif len(digits) > 6 or code > 0x10FFFF or 0xD800 <= code <= 0xDFFF:
        raise SyntaxFailure(
            "invalid unicode character escape", span, help="it must be at most 10FFFF, and no surrogate"
        )
    return chr(code)
