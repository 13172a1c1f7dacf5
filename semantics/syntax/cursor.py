"""The parser's place among the tokens, and what it has noted so far."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.limits import NESTING
from semantics.records import record
from semantics.source import Source
from semantics.syntax import tree
from semantics.syntax.lexer import CLOSERS, END, KEYWORDS, NAME, SyntaxFailure, Tokens, past_nesting_limit

_T = TypeVar("_T")


@record
class Sightings:
    """What was declared and which paths stood as types, from which the dialect may be guessed; and lints' levels."""

    enums: list[tree.Enum]
    traits: list[str]
    long_type_paths: list[tree.Path]
    unions: list[tree.UnionType]
    lint_levels: list[tuple[str, tree.Attribute]]


class Cursor:
    """`kind` is that of the next token, whose index is `index`.

    In a `library`, bodies are parsed on first use, a function may lack one, and any attribute is let through.
    Code that is configured away is `disabled`.
    """

    def __init__(self, source: Source, tokens: Tokens, library: bool = False) -> None:
        self.source = source
        self.tokens = tokens
        self.kinds, self.texts, self.starts, self.ends = tokens.kinds, tokens.texts, tokens.starts, tokens.ends
        self.library = library
        self.index = 0
        self.kind = self.kinds[0]
        self.depth = 0
        self.in_judgment = False
        self.disabled = False
        self.diagnostics: list[Diagnostic] = []
        self.has_gaps = False
        self.item_blocks: list[tree.Block] = []
        self.features: dict[str, list[Span]] = {}
        self.sightings = Sightings([], [], [], [], [])

    @property
    def text(self) -> str:
        return self.texts[self.index]

    @property
    def start(self) -> int:
        return self.starts[self.index]

    @property
    def span(self) -> Span:
        return self.starts[self.index], self.ends[self.index]

    def since(self, start: int) -> Span:
        """The span from an offset to the end of the last token taken."""
        return start, self.ends[self.index - 1]

    def peek(self, ahead: int = 1) -> str:
        return self.kinds[self.index + ahead]

    def after_group(self, index: int) -> int:
        """The index after the token at `index`, or after its whole group if it opens one."""
        return (self.tokens.closer[index] if self.kinds[index] in CLOSERS else index) + 1

    def touches_next(self, ahead: int = 0) -> bool:
        """Whether there is no space after a token."""
        return self.ends[self.index + ahead] == self.starts[self.index + ahead + 1]

    def starts_line(self) -> bool:
        return self.source.text.find("\n", self.ends[self.index - 1], self.start) >= 0

    def at_word(self, word: str) -> bool:
        """Whether the next token is a name that is a keyword only in some places."""
        return self.kind is NAME and self.texts[self.index] == word

    def at_turnstile(self) -> bool:
        return self.in_judgment and self.kind == "|" and self.peek() == "-" and self.touches_next()

    def advance(self) -> int:
        """Take the next token, and give its start."""
        index = self.index
        self.index = index + 1
        self.kind = self.kinds[index + 1]
        return self.starts[index]

    def jump(self, index: int) -> None:
        self.index = index
        self.kind = self.kinds[index]

    def eat(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self.index += 1
        self.kind = self.kinds[self.index]
        return True

    def expect(self, kind: str, help: str = "") -> int:
        if self.kind != kind:
            raise self.unexpected(f"`{kind}`", help or f"add `{kind}`")
        index = self.index
        self.index, self.kind = index + 1, self.kinds[index + 1]
        return self.starts[index]

    def name(self, what: str = "a name") -> str:
        if self.kind is not NAME:
            is_escapable = self.kind in KEYWORDS and self.kind not in ("self", "Self", "super", "crate")
            failure = self.unexpected(what, f"write `r#{self.kind}` to use the keyword as a name" * is_escapable)
            if self.in_judgment or (self.kind not in KEYWORDS and self.kind != "_") or self.peek() is NAME:
                raise failure
            self.recover(failure)
        index = self.index
        self.index, self.kind = index + 1, self.kinds[index + 1]
        return self.texts[index]

    def separated(self, element: Callable[["Cursor"], _T], closer: str) -> tuple[_T, ...]:
        """Elements with commas between and perhaps after them, and then the closer."""
        elements = []
        while self.kind != closer:
            elements.append(element(self))
            if self.kind == ",":
                self.index = index = self.index + 1
                self.kind = self.kinds[index]
            elif self.kind != closer:
                elements.append(self._after_missing_comma(element, closer))
        self.index = index = self.index + 1
        self.kind = self.kinds[index]
        return tuple(elements)

    def _after_missing_comma(self, element: Callable[["Cursor"], _T], closer: str) -> _T:
        """The next element, if only the comma before it is missing."""
        failure = self.unexpected(f"`,` or `{closer}`", "put a comma between the elements of a list")
        index, noted = self.index, len(self.diagnostics)
        if closer in (")", "}") and not self.in_judgment:
            with suppress(SyntaxFailure, Unsupported):
                found = element(self)
                if len(self.diagnostics) == noted and (self.kind == closer or self.eat(",")):
                    self.recover(failure)
                    return found
        del self.diagnostics[noted:]
        self.jump(index)
        raise failure

    def had_trailing_comma(self) -> bool:
        """Whether the list just closed ended with a comma."""
        return self.kinds[self.index - 2] == ","

    def descend(self) -> None:
        """Count a level of nesting. The caller takes it off `depth` again."""
        if self.depth > NESTING:
            raise past_nesting_limit(self.span)
        self.depth += 1

    def unexpected(self, wanted: str, help: str = "") -> SyntaxFailure:
        """The error for finding the next token where something else was wanted."""
        if self.kind is END:
            return SyntaxFailure(f"expected {wanted}, found the end of the input", self.span, help=help)
        if self.kind == "...":
            help = "`...` is not Rust: write out what it stands for, or use `todo!()` for a body that is left out"
        shown = self.text if len(self.text) <= 40 else self.text[:37] + "..."
        found = f"keyword `{shown}`" if self.kind in KEYWORDS else f"`{shown}`"
        return SyntaxFailure(f"expected {wanted}, found {found}", self.span, help=help)

    def report(self, message: str, span: Span, code: str | None = None, help: str = "") -> None:
        """Note an error that leaves the tree fit to be checked."""
        if not self.disabled:
            self.diagnostics.append(Diagnostic(code, message, span, help=help))

    def reject(self, message: str, span: Span, code: str | None = None, help: str = "") -> None:
        """Note an error that parsing can carry on from, but checking cannot."""
        if not self.disabled:
            self.report(message, span, code, help)
            self.has_gaps = True

    def recover(self, failure: SyntaxFailure, depth: int | None = None) -> None:
        """Note an error that counts even in disabled code, and go back to the `depth` of the part that it spoils."""
        self.diagnostics.append(failure.diagnostic)
        self.depth = self.depth if depth is None else depth

    def slip(self, wanted: str, help: str) -> None:
        """Note that the next token is not the one wanted, and take it in that one's place."""
        self.recover(self.unexpected(wanted, help))
        self.advance()

    def note_feature(self, feature: str, span: Span) -> None:
        self.features.setdefault(feature, []).append(span)

    def spelling(self, first: int, stop: int) -> str:
        """The source of some tokens, with one space for each gap between them."""
        text, starts, ends = self.source.text, self.starts, self.ends
        return "".join(
            (" " if i > first and ends[i - 1] < starts[i] else "") + text[starts[i] : ends[i]]
            for i in range(first, stop)
        )
