"""Text to tokens, held as parallel lists.

A keyword's or punctuation's kind is its text. `<`, `>`, `&` and `|` are never glued to their like, nor `>` to `=`:
the expression grammar joins neighbours, so that no token has to be split in `Vec<Vec<T>>=`.
"""

import re
from collections.abc import Iterator
from functools import cache

from semantics.diagnostics import Diagnostic, LimitError, Span, Unsupported
from semantics.limits import NESTING
from semantics.records import record

NAME, LIFETIME, NUMBER, QUOTED, END = "a name", "a lifetime", "a number", "a quoted literal", "the end"

_KEYWORDS = (
    "as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move "
    "mut pub ref return self Self static struct super trait true type unsafe use where while "
    "abstract become box do final macro override priv try typeof unsized virtual yield"
)
KEYWORDS = frozenset(_KEYWORDS.split())
_PUNCTUATION = "<<= ... ..= :: -> => ~> == != <= += -= *= /= %= ^= &= |= .. _ " + " ".join("+-*/%^!&|=<>@.,;:#$?~")
CLOSERS = {"(": ")", "[": "]", "{": "}"}

# Negated classes, as those that list all of Unicode take milliseconds to compile.
_NAME_START = r"[^\x00-@\[-^`{-\x7f]"
_NAME_PART = r"[^\x00-/:-@\[-^`{-\x7f]"
_STRING = r'[bc]?r(?P<hashes>\#*)"(?:.*?"(?P=hashes)|.*)|[bc]?"[^"\\]*(?:\\.[^"\\]*)*"?'
_CHAR = r"b?'(?:[^\\\n]|\\[^\n][^'\n]{0,12})'"
_TOKEN = rf"""[ \t-\r]*(
    [(){{}}\[\],;]
  | (?:{_STRING}|{_CHAR})\w* | b'[^'\n]*'?
  | (?:r\#)?{_NAME_START}{_NAME_PART}*
  | //[^\n]* | /\* | <<= | \.\.[.=]? | :: | [-=~]> | [-+*/%^&|=!<]=
  | (?<=[^.]\.)[0-9]\w* | 0[xob]\w* | [0-9][0-9_]*(?:\.(?![.\w])|(?:\.[0-9][0-9_]*)?(?:[eE][+-])?\w*)
  | '(?:r\#)?{_NAME_PART}+'? | '[^'\n]*'?
  | . | \Z
)"""
_COMMENT, _BLOCK_COMMENT, _OPEN, _CLOSE, _RESPELLED = "comment", "block comment", "open", "close", "respelled"
_NEEDS_CARE = frozenset((_COMMENT, _BLOCK_COMMENT, _OPEN, _CLOSE, _RESPELLED, END))
_FIXED_KINDS = {
    **{text: text for text in (*sorted(KEYWORDS), *_PUNCTUATION.split())},
    **dict.fromkeys("([{", _OPEN),
    **dict.fromkeys(")]}", _CLOSE),
    "/*": _BLOCK_COMMENT,
    "": END,
    "\u2026": "...",
}


class SyntaxFailure(Exception):
    """A syntax error that the code at hand cannot carry on from."""

    def __init__(self, message: str, span: Span, code: str | None = None, help: str = "") -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(code, message, span, help=help)


@record
class Tokens:
    """The tokens of a text, then a few `END`s to look ahead at. `closer` maps each opening bracket to its match.

    Documentation comments are kept by the index of the token after them.
    """

    kinds: list[str]
    texts: list[str]
    starts: list[int]
    ends: list[int]
    closer: dict[int, int]
    outer_docs: dict[int, Span]
    inner_docs: dict[int, Span]
    has_attributes: bool = False


def past_nesting_limit(span: Span) -> LimitError:
    return LimitError(f"the input is past the nesting limit of {NESTING} levels", span, "name some of the inner parts")


@cache
def _token_pattern() -> re.Pattern[str]:
    return re.compile(_TOKEN, re.VERBOSE | re.DOTALL)


def tokenize(text: str, start: int, end: int) -> Tokens:
    """The tokens between two offsets. A malformed token or unbalanced brackets raise `SyntaxFailure`."""
    tokens = Tokens([], [], [], [], {}, {}, {})
    open_brackets: list[int] = []
    known_kinds = dict(_FIXED_KINDS)
    position: int | None = start
    if text.startswith("#!", start) and not text[start + 2 : end].lstrip().startswith(("[", "/*", "//")):
        position = start + len(text[start:end].partition("\n")[0])
    while position is not None:
        position = _scan(text, position, end, tokens, open_brackets, known_kinds)
    if open_brackets:
        last = max(len(text[:end].removesuffix("\n")) - 1, 0)
        line = text.count("\n", 0, tokens.starts[open_brackets[-1]]) + 1
        advice = f"close the `{tokens.texts[open_brackets[-1]]}` on line {line}"
        raise SyntaxFailure("this input contains an unclosed delimiter", (last, last + 1), help=advice)
    tokens.has_attributes = text.find("#", start, end) >= 0
    last = tokens.ends[-1] if tokens.ends else start
    tokens.kinds += [END] * 4
    tokens.texts += [""] * 4
    tokens.starts += [last] * 4
    tokens.ends += [last] * 4
    return tokens


def _scan(
    text: str, position: int, end: int, tokens: Tokens, open_brackets: list[int], known_kinds: dict[str, str]
) -> int | None:
    """Add tokens up to the end, or up to a block comment, which no regex can match; then say where to go on."""
    kinds, texts, starts, ends = tokens.kinds, tokens.texts, tokens.starts, tokens.ends
    for found in _token_pattern().finditer(text, position, end):
        word = found[1]
        span = found.span(1)
        kind = known_kinds.get(word)
        if kind is None:
            kind = known_kinds[word] = _kind_of(word, span)
        if kind in _NEEDS_CARE:
            if kind is _OPEN:
                kind = word
                open_brackets.append(len(kinds))
                if len(open_brackets) > 2 * NESTING:  # The parser counts exactly; this spares lexing the rest.
                    raise past_nesting_limit(span)
            elif kind is _CLOSE:
                kind = word
                _close_bracket(tokens, open_brackets, word, span)
            elif kind is _RESPELLED:
                kind, word = _respell(word, span)
            elif kind is _BLOCK_COMMENT:
                _note_documentation(tokens, text[span[0] : span[0] + 4], span)
                return _after_block_comment(text, span, end)
            else:
                _note_documentation(tokens, word, span)
                continue
        kinds.append(kind)
        texts.append(word)
        starts.append(span[0])
        ends.append(span[1])
    return None


def _note_documentation(tokens: Tokens, comment: str, span: Span) -> None:
    if comment.startswith(("//!", "/*!")):
        tokens.inner_docs.setdefault(len(tokens.kinds), span)
    elif comment.startswith(("///", "/**")) and not comment.startswith(("////", "/***", "/**/")):
        tokens.outer_docs[len(tokens.kinds)] = span


def _kind_of(word: str, span: Span) -> str:
    if word.isidentifier():
        return NAME if word.isascii() else _RESPELLED
    if "0" <= word[0] <= "9":
        return NUMBER
    if word.startswith("//"):
        return _COMMENT
    if word[0] == "'" and word.count("'") == 1 and word[1:].removeprefix("r#").isidentifier():
        return LIFETIME if word.isascii() and "#" not in word else _RESPELLED
    if word[0] == "'" or word.startswith("b'") or '"' in word:
        _check_terminated(word, span)
        return QUOTED
    if word.startswith("r#") and word[2:].isidentifier():
        return _RESPELLED
    stray = next((char for char in word if not ("a" + char).isidentifier()), word[0])
    shown = f"`{stray}` " if stray.isprintable() else ""
    raise SyntaxFailure(f"unknown start of token: {shown}(U+{ord(stray):04X})", span, help="remove or retype it")


def _respell(word: str, span: Span) -> tuple[str, str]:
    """The kind and the canonical spelling of a raw or non-ASCII name."""
    from unicodedata import normalize

    name = normalize("NFC", word.replace("r#", "", 1))
    if "#" in word and name.lstrip("'") in ("_", "crate", "self", "Self", "super"):
        raise SyntaxFailure(f"`{name}` cannot be a raw identifier", span, help="choose another name")
    if word.startswith("'r#"):
        raise Unsupported("a raw lifetime", span)
    return LIFETIME if name[0] == "'" else NAME, name


def _check_terminated(word: str, span: Span) -> None:
    prefix = re.split("['\"]", word, maxsplit=1)[0]
    quote = word[len(prefix)]
    closing = quote + "#" * prefix.count("#")
    if word.find(closing, len(prefix) + 1) >= 0 and (quote == "'" or "r" in prefix or _ends_unescaped(word)):
        return
    if "r" in prefix:
        code, what = "E0748", "raw string"
    elif quote == "'":
        code, what = ("E0763", "byte constant") if prefix else ("E0762", "character literal")
    else:
        code, what = ("E0766", "double quote byte string") if prefix == "b" else ("E0765", "double quote string")
    raise SyntaxFailure(f"unterminated {what}", (span[0], span[0] + len(prefix) + 1), code, f"end it with `{closing}`")


def _ends_unescaped(string: str) -> bool:
    before = string[: string.rindex('"')]
    return (len(before) - len(before.rstrip("\\"))) % 2 == 0


def _close_bracket(tokens: Tokens, open_brackets: list[int], word: str, span: Span) -> None:
    if not open_brackets:
        raise SyntaxFailure(f"unexpected closing delimiter: `{word}`", span, help="remove it, or open it earlier")
    opener = open_brackets.pop()
    wanted = CLOSERS[tokens.kinds[opener]]
    if word != wanted:
        place = (tokens.starts[opener], span[1])
        raise SyntaxFailure(f"mismatched closing delimiter: `{word}`", place, help=f"add the missing `{wanted}`")
    tokens.closer[opener] = len(tokens.kinds)


def _block_comment_end(text: str, position: int, end: int) -> int | None:
    depth = 1
    for mark in re.compile(r"/\*|\*/").finditer(text, position, end):
        depth += 1 if mark[0] == "/*" else -1
        if not depth:
            return mark.end()
    return None


def _after_block_comment(text: str, opening: Span, end: int) -> int:
    position = _block_comment_end(text, opening[1], end)
    if position is None:
        raise SyntaxFailure("unterminated block comment", opening, "E0758", "end it with `*/`")
    return position


def code_stretches(text: str) -> Iterator[Span]:
    """The parts of a text that are outside its comments and quoted literals."""
    skipped = re.compile(rf"//[^\n]*|/\*|{_STRING}|{_CHAR}", re.DOTALL)
    position = 0
    while found := skipped.search(text, position):
        yield position, found.start()
        position = found.end()
        if found[0] == "/*":
            position = _block_comment_end(text, position, len(text)) or len(text)
    yield position, len(text)
