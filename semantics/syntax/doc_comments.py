"""Documentation comments that stand where they can document nothing."""

from semantics.syntax.cursor import Cursor
from semantics.syntax.lexer import END

_ADVICE = "write `//` for a plain comment"


def refuse_here(p: Cursor, message: str, code: str | None) -> None:
    """Report a documentation comment before the next token, if there is one."""
    if span := p.tokens.outer_docs.pop(p.index, None):
        p.report(message, span, code, _ADVICE)


def check_the_rest(p: Cursor) -> None:
    for index, span in p.tokens.outer_docs.items():
        if p.kinds[index] in ("}", ",", ";", END):
            code = None if p.kinds[index] is END else "E0585"
            p.report("found a documentation comment that doesn't document anything", span, code, _ADVICE)
    for index, span in p.tokens.inner_docs.items():
        if index and p.kinds[index - 1] not in ("{", "]"):
            p.report("expected outer doc comment", span, "E0753", "write `///` to document what follows, or `//`")
