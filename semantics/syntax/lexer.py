"""Text to tokens, held as parallel lists.

A keyword's or punctuation's kind is its text. `<`, `>`, `&` and `|` are never glued to their like, nor `>` to `=`:
the expression grammar joins neighbours, so that no token has to be split in `Vec<Vec<T>>=`.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from itertools import accumulate, compress, count, repeat
from operator import sub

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
_SPACE = " \t\n\v\f\r"
_RAW_STRING = r'[bc]?r(?P<hashes>\#*)"(?:.*?"(?P=hashes)|.*)'
_STRING = r'[bc]?r"[^"]*"?|[bc]?"[^"\\]*(?:\\.[^"\\]*)*"?'
_CHAR = r"b?'(?:[^\\\n]|\\[^\n][^'\n]{0,12})'"
_TOKENS = rf"""([ \t-\r]*+(?:
    [(){{}}\[\],;] | [ad-qs-zA-Z_]{_NAME_PART}* | :: | [-=~]>
  | [:=|&!](?!=) | "[^"\\]*+"\w* | [bcr]{_NAME_PART}*+(?!["'\#])
  | (?! /\* | [bc]?r\#+" ) (?:
        (?:{_STRING}|{_CHAR})\w* | b'[^'\n]*'?
      | (?:r\#)?{_NAME_START}{_NAME_PART}*
      | //[^\n]* | <<= | \.\.[.=]? | [-+*/%^&|=!<]=
      | (?<=[^.]\.)[0-9]\w* | 0[xob]\w*(?:\.[0-9]\w*)? | [0-9][0-9_]*(?:\.(?![.\w])|(?:\.[0-9][0-9_]*)?(?:[eE][+-])?\w*)
      | '(?:r\#)?{_NAME_PART}+'? | '[^'\n]*'?
      | .
    ))) | .+"""
"""Each token with the space before it, up to a block comment or a raw string with hashes, which need counting.

The first two lines are short cuts for the commonest tokens.
"""
_COUNTED_TOKEN = rf"[ \t-\r]*(/\*|{_RAW_STRING}\w*)?"
_PLAIN_COMMENTS = r"(?:[ \t-\r]*//(?![/!])[^\n]*)+"
_COMMENT, _RESPELLED = "comment", "respelled"
_BRACKETS = frozenset("()[]{}")
_PLAIN_ROUNDS = 16
_FIXED_KINDS = {**{text: text for text in (*sorted(KEYWORDS), *_PUNCTUATION.split(), *"()[]{}")}, "\u2026": "..."}
_IN_ASCII = {
    **dict.fromkeys("\u2010\u2011\u2013\u2014\u2212", "-"),
    **dict.fromkeys("\u219d\u21dd\u2933", "~>"),
    "\u2192": "->",
    "\u21d2": "=>",
    "\u22a2": "|-",
    "\u2260": "!=",
    "\u2261": "==",
    "\u2264": "<=",
    "\u2265": ">=",
    "\xac": "not",
    "\u2227": "and",
    "\u2228": "or",
    "\u2200": "for<T>",
    "\u2203": "exists<T>",
    "\u222a": "|",
}
"""What a word processor or a paper makes of some tokens."""

_known_kinds = dict(_FIXED_KINDS)
"""The kinds of the short spellings met so far that are plain tokens. It starts afresh when it is full."""
_MOST_KNOWN, _LONGEST_KNOWN = 4096, 32


class SyntaxFailure(Exception):
    """A syntax error that the code at hand cannot carry on from."""

    def __init__(self, message: str, span: Span, code: str | None = None, help: str = "") -> None:
        super().__init__(message)
        self.diagnostic = Diagnostic(code, message, span, help=help)


@record
class Tokens:
    """The tokens of a text, then a few `END`s to look ahead at.

    Documentation comments are kept by the index of the token after them.
    """

    kinds: list[str]
    texts: list[str]
    starts: list[int]
    ends: list[int]
    outer_docs: dict[int, Span]
    inner_docs: dict[int, Span]
    has_attributes: bool = False

    @cached_property
    def closer(self) -> dict[int, int]:
        """The match of each opening bracket."""
        return _match_brackets(self)[0]

    def first_span(self, word: str) -> Span:
        index = self.texts.index(word)
        return self.starts[index], self.ends[index]


def past_nesting_limit(span: Span) -> LimitError:
    return LimitError(f"the input is past the nesting limit of {NESTING} levels", span, "name some of the inner parts")


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.VERBOSE | re.DOTALL)


def tokenize(text: str, start: int, end: int) -> Tokens:
    """The tokens between two offsets. A malformed token or unbalanced brackets raise `SyntaxFailure`."""
    position = start
    if text.startswith("#!", start) and not text[start + 2 : end].lstrip().startswith(("[", "/*", "//")):
        position += len(text[start:end].partition("\n")[0])
    if text.startswith("//", position) and (header := _compiled(_PLAIN_COMMENTS).match(text, position, end)):
        position = header.end()  # Often there are no other comments to remove.
    pieces = _pieces(text, position, end)
    texts = list(map(str.lstrip, pieces, repeat(_SPACE)))
    ends = list(accumulate(map(len, pieces), initial=position))
    del ends[0]
    tokens = Tokens([], texts, list(map(sub, ends, map(len, texts))), ends, {}, {}, text.find("#", start, end) >= 0)
    try:
        tokens.kinds = list(map(_known_kinds.__getitem__, texts))
    except KeyError:
        _classify(tokens)
    if not _is_plainly_balanced(tokens.kinds) and (unclosed := _match_brackets(tokens)[1]) is not None:
        last = max(len(text[:end].removesuffix("\n")) - 1, 0)
        line = text.count("\n", 0, tokens.starts[unclosed]) + 1
        advice = f"close the `{tokens.texts[unclosed]}` on line {line}"
        raise SyntaxFailure("this input contains an unclosed delimiter", (last, last + 1), help=advice)
    last = tokens.ends[-1] if tokens.ends else start
    tokens.kinds += [END] * 4
    tokens.texts += [""] * 4
    tokens.starts += [last] * 4
    tokens.ends += [last] * 4
    return tokens


def _pieces(text: str, position: int, end: int) -> list[str]:
    """The text cut after each token and comment."""
    pieces: list[str] = []
    while True:
        found = _compiled(_TOKENS).findall(text, position, end)
        if not found or found[-1]:
            return pieces + found
        pieces += found[:-1]
        if "/*" not in text and '#"' not in text:  # Only space is left.
            return pieces
        position += sum(map(len, found))
        counted = _compiled(_COUNTED_TOKEN).match(text, position, end)
        if counted is None or counted[1] is None:
            return pieces
        after = _after_block_comment(text, counted.span(1), end) if counted[1] == "/*" else counted.end()
        pieces.append(text[position:after])
        position = after


def _classify(tokens: Tokens) -> None:
    """Give each token its kind, looking at each spelling once."""
    global _known_kinds
    if len(_known_kinds) > _MOST_KNOWN:
        _known_kinds = dict(_FIXED_KINDS)
    known, kinds = _known_kinds, dict.fromkeys(tokens.texts, NAME)
    spellings: dict[str, str] = {}
    has_comments = False
    for word in kinds:
        if word in known:
            kinds[word] = known[word]
            continue
        kinds[word] = kind = NAME if word.isidentifier() and word.isascii() else _kind_of(word, tokens.first_span)
        if kind is _RESPELLED:
            kinds[word], spellings[word] = _respell(word, tokens.first_span)
        elif kind is _COMMENT:
            has_comments = True
        elif len(word) <= _LONGEST_KNOWN:
            known[word] = kind
    tokens.kinds = list(map(kinds.__getitem__, tokens.texts))
    if spellings:
        tokens.texts = [spellings.get(word, word) for word in tokens.texts]
    if has_comments:
        _remove_comments(tokens)


def _remove_comments(tokens: Tokens) -> None:
    is_code = [kind is not _COMMENT for kind in tokens.kinds]
    for removed, index in enumerate(index for index, kept in enumerate(is_code) if not kept):
        comment, start = tokens.texts[index], tokens.starts[index]
        span = start, start + 2 if comment.startswith("/*") else tokens.ends[index]
        if comment.startswith(("//!", "/*!")):
            tokens.inner_docs.setdefault(index - removed, span)
        elif comment.startswith(("///", "/**")) and not comment.startswith(("////", "/***", "/**/")):
            tokens.outer_docs[index - removed] = span
    tokens.kinds, tokens.texts = list(compress(tokens.kinds, is_code)), list(compress(tokens.texts, is_code))
    tokens.starts, tokens.ends = list(compress(tokens.starts, is_code)), list(compress(tokens.ends, is_code))


def _is_plainly_balanced(kinds: list[str]) -> bool:
    """Whether a few rounds of taking out the innermost pairs leave no bracket."""
    brackets = "".join(filter(_BRACKETS.__contains__, kinds))
    for _ in range(_PLAIN_ROUNDS):
        brackets = brackets.replace("()", "").replace("{}", "").replace("[]", "")
        if not brackets:
            return True
    return False


def _match_brackets(tokens: Tokens) -> tuple[dict[int, int], int | None]:
    """The match of each opening bracket, and the last one that is left open."""
    kinds, closer = tokens.kinds, {}
    opened: list[int] = []
    for index in compress(count(), map(_BRACKETS.__contains__, kinds)):
        if kinds[index] in CLOSERS:
            opened.append(index)
            if len(opened) > 2 * NESTING:  # The parser counts exactly.
                raise past_nesting_limit((tokens.starts[index], tokens.ends[index]))
        elif opened and CLOSERS[kinds[opened[-1]]] == kinds[index]:
            closer[opened.pop()] = index
        elif opened:
            place, advice = (
                (tokens.starts[opened[-1]], tokens.ends[index]),
                f"add the missing `{CLOSERS[kinds[opened[-1]]]}`",
            )
            raise SyntaxFailure(f"mismatched closing delimiter: `{kinds[index]}`", place, help=advice)
        else:
            place, advice = (tokens.starts[index], tokens.ends[index]), "remove it, or open it earlier"
            raise SyntaxFailure(f"unexpected closing delimiter: `{kinds[index]}`", place, help=advice)
    return closer, opened[-1] if opened else None


def _kind_of(word: str, locate: Callable[[str], Span]) -> str:
    """The kind of a word that is no keyword, punctuation or plain name. `locate` finds it, for an error."""
    if word[0] == '"' == word[-1] and len(word) > 1 and word[-2] != "\\":
        return QUOTED
    if "0" <= word[0] <= "9":
        return NUMBER
    if word.startswith(("//", "/*")):
        return _COMMENT
    if word[0] == "'" and word.count("'") == 1 and word[1:].removeprefix("r#").isidentifier():
        return LIFETIME if word.isascii() and "#" not in word else _RESPELLED
    if word[0] == "'" or word.startswith("b'") or '"' in word:
        _check_terminated(word, locate)
        return QUOTED
    if word.removeprefix("r#").isidentifier():
        return _RESPELLED
    stray = next((char for char in word if not ("a" + char).isidentifier()), word[0])
    shown = f"`{stray}` " if stray.isprintable() else ""
    message = f"unknown start of token: {shown}(U+{ord(stray):04X})"
    advice = f"write `{_IN_ASCII[stray]}` for it" if stray in _IN_ASCII else "remove or retype it"
    raise SyntaxFailure(message, locate(word), help=advice)


def _respell(word: str, locate: Callable[[str], Span]) -> tuple[str, str]:
    """The kind and the canonical spelling of a raw or non-ASCII name."""
    from unicodedata import normalize

    name = normalize("NFC", word.replace("r#", "", 1))
    if "#" in word and name.lstrip("'") in ("_", "crate", "self", "Self", "super"):
        raise SyntaxFailure(f"`{name}` cannot be a raw identifier", locate(word), help="choose another name")
    if word.startswith("'r#"):
        raise Unsupported("a raw lifetime", locate(word))
    return LIFETIME if name[0] == "'" else NAME, name


def _check_terminated(word: str, locate: Callable[[str], Span]) -> None:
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
    start = locate(word)[0]
    raise SyntaxFailure(f"unterminated {what}", (start, start + len(prefix) + 1), code, f"end it with `{closing}`")


def _ends_unescaped(string: str) -> bool:
    before = string[: string.rindex('"')]
    return (len(before) - len(before.rstrip("\\"))) % 2 == 0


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
    skipped = re.compile(rf"//[^\n]*|/\*|{_RAW_STRING}|{_STRING}|{_CHAR}", re.DOTALL)
    position = 0
    while found := skipped.search(text, position):
        yield position, found.start()
        position = found.end()
        if found[0] == "/*":
            position = _block_comment_end(text, position, len(text)) or len(text)
    yield position, len(text)
