"""Source text, read from input as people have it: any Unicode encoding, any line ends, pasted from a web page."""

import codecs
import re
import sys
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from os import PathLike, fspath

from semantics.diagnostics import InputError, LimitError
from semantics.limits import SOURCE_BYTES
from semantics.syntax.lexer import code_stretches

_ENCODING_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # It starts with the mark of UTF-16, so it is tried first.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_SPACES = "\x85\xa0\u1680\u200e\u200f\u2028\u2029\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_INVISIBLE = "\xad\u200b\u200c\u200d\u2060\ufeff"
_PLAIN_SPACING = str.maketrans(_ODD_SPACES, " " * len(_ODD_SPACES), _INVISIBLE)
_STRAIGHT_QUOTES = dict.fromkeys("\u201c\u201d\u201e\u201f", '"') | dict.fromkeys("\u2018\u2019\u201a\u201b", "'")
_TERMINAL_COLOUR = r"\x1b\[[\d;]*[mK]"
_SAVE_AS_UTF8 = "save the file as UTF-8"


class Source:
    """A named text with `\\n` line ends. Spans are offsets into it."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text
        self._line_texts: dict[int, str] = {}

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *accumulate(len(line) + 1 for line in self.text.split("\n"))]

    @property
    def line_count(self) -> int:
        return len(self._line_starts) - 1

    def line_column(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset, both counted from 1."""
        offset = max(0, min(offset, len(self.text)))
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    def line_text(self, line: int) -> str:
        """A line without its end, or nothing if there is no such line."""
        if not 1 <= line <= self.line_count:
            return ""
        if line not in self._line_texts:  # Many errors on one long line share its text.
            self._line_texts[line] = self.text[self._line_starts[line - 1] : self._line_starts[line] - 1]
        return self._line_texts[line]

    def origin(self, offset: int) -> tuple["Source", int]:
        """The source that an offset was read from, and the offset in it."""
        return self, offset


class JoinedSource(Source):
    """Several sources read as one, under the name of the last."""

    def __init__(self, parts: Sequence[Source]) -> None:
        super().__init__(parts[-1].name, "\n".join(part.text for part in parts))
        self._parts = parts
        self._part_starts = [0, *accumulate(len(part.text) + 1 for part in parts[:-1])]

    def origin(self, offset: int) -> tuple[Source, int]:
        index = bisect_right(self._part_starts, offset) - 1
        return self._parts[index].origin(offset - self._part_starts[index])


def read_source(path: str | PathLike[str]) -> Source:
    """Read a file, or standard input for `-`."""
    name = "<stdin>" if fspath(path) == "-" else _as_utf8(fspath(path))
    data = _read_bytes(fspath(path), name)
    _check_size(len(data), name)
    return source_from_text(_decode(data, name), name)


def source_from_text(text: str, name: str = "<input>") -> Source:
    """Make a source from a text, without what copying and pasting may have added. Line numbers are kept."""
    _check_size(len(text), name)
    text = _as_utf8(text).removeprefix("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        raise _binary_data(name)
    if "\x1b[" in text and not _is_quoted(text, text.index("\x1b[")):
        text = re.sub(_TERMINAL_COLOUR, "", text)
    if "```" in text or "~~~" in text:
        text = _inside_fences(_without_block_quote(text))
    if "`" in text and (code_span := re.fullmatch(r"(\s*)`([^`]+)`\s*", text)):
        text = code_span[1] + code_span[2]
    if not text.isascii():
        _check_encodable(text, name)
        text = _with_plain_spacing(text, name)
    return Source(name, text)


def _read_bytes(path: str, name: str) -> bytes:
    try:
        if path != "-":
            with open(path, "rb") as file:
                return file.read(SOURCE_BYTES + 1)
        if sys.stdin is None:
            raise InputError("standard input is closed", help="give the name of a file")
        return sys.stdin.buffer.read(SOURCE_BYTES + 1)
    except FileNotFoundError:
        raise InputError(f"there is no file `{name}`", help="check the path; `-` reads standard input") from None
    except IsADirectoryError:
        raise InputError(f"`{name}` is a directory", help="give the name of a file in it") from None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read `{name}`: {getattr(error, 'strerror', None) or error}") from None


def _check_size(size: int, name: str) -> None:
    if size > SOURCE_BYTES:
        raise LimitError(f"`{name}` is past the size limit of {SOURCE_BYTES // 1_000_000} MB", help="split it up")


def _binary_data(name: str) -> InputError:
    return InputError(f"`{name}` holds binary data, not text", help="give a Rust source file in UTF-8 or UTF-16")


def _encoding_of(data: bytes) -> str:
    for mark, encoding in _ENCODING_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:4096]
    if b"\0" in sample:
        # With no mark, the right encoding is one in which the start of the file reads as mostly plain ASCII.
        for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
            text = sample.decode(encoding, "replace")
            if "\0" not in text and 3 * sum(" " <= char <= "~" or char in "\r\n\t" for char in text) > len(text):
                return encoding
    return "utf-8"


def _decode(data: bytes, name: str) -> str:
    encoding = _encoding_of(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise InputError(f"`{name}` is not valid {encoding.upper()}: {error.reason}", help=_SAVE_AS_UTF8) from None
        if re.search(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]", data):
            raise _binary_data(name) from None
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"`{name}` is not UTF-8: the byte 0x{data[error.start]:02X} on line {line} looks like a legacy code page, "
            "such as Windows-1252 or Latin-1",
            help=_SAVE_AS_UTF8,
        ) from None


def _as_utf8(argument: str) -> str:
    """Python passes on as lone surrogates the bytes of a command line that the locale, such as ASCII, does not have."""
    try:
        return argument if argument.isascii() else argument.encode(errors="surrogateescape").decode()
    except UnicodeError:
        return argument


def _check_encodable(text: str, name: str) -> None:
    try:
        text.encode()
    except UnicodeEncodeError as error:
        line = text.count("\n", 0, error.start) + 1
        raise InputError(
            f"`{name}` is not UTF-8: line {line} has a byte from a legacy code page", help="give the text as UTF-8"
        ) from None


def _without_block_quote(text: str) -> str:
    """A fence that is quoted in a reply, without the `>` before each of its lines."""
    quoted = re.search(r"(?m)^(?:> ?)+(?=```|~~~)", text)
    if not quoted or _is_quoted(text, quoted.start()):
        return text
    return re.sub(rf"(?m)^(?:> ?){{{quoted[0].count('>')}}}", "", text)


def _inside_fences(text: str) -> str:
    """The Rust inside Markdown fences, with all other lines blank. A fence in a comment or string is no fence."""
    fence = re.compile(r"(?m)^[^\S\n]*(`{3,}|~{3,})[^\S\n]*([^\s`,]*)[^\n`]*$")
    first = fence.search(text)
    if not first or _is_quoted(text, first.start(1)):
        return text
    lines = text.split("\n")
    opening, is_rust = "", False
    for number, line in enumerate(lines):
        found = fence.match(line)
        if found and not opening:
            opening, is_rust = found[1], found[2].lower() not in ("console", "sh", "bash", "shell", "toml", "json")
        elif found and found[1].startswith(opening) and not found[2]:
            opening = ""
        elif (opening and is_rust) or line.startswith("//@"):
            continue
        lines[number] = ""
    return "\n".join(lines)


def _is_quoted(text: str, offset: int) -> bool:
    return not any(start <= offset < end for start, end in code_stretches(text))


def _with_plain_spacing(text: str, name: str) -> str:
    """Outside literals and comments, make odd spaces plain, drop invisible ones, and refuse curly quotes."""
    pieces = []
    done = 0
    for start, end in code_stretches(text):
        code = text[start:end]
        if not code.isascii():
            _refuse_curly_quotes(text, start, end, name)
            pieces += [text[done:start], code.translate(_PLAIN_SPACING)]
            done = end
    return "".join([*pieces, text[done:]])


def _refuse_curly_quotes(text: str, start: int, end: int, name: str) -> None:
    if found := re.compile(f"[{''.join(_STRAIGHT_QUOTES)}]").search(text, start, end):
        line, column = Source(name, text).line_column(found.start())
        raise InputError(
            f"`{name}` has a curly quote (U+{ord(found[0]):04X}) at line {line}, column {column}",
            help=f"replace it with the straight quote {_STRAIGHT_QUOTES[found[0]]}, and likewise the others",
        )
