"""Where parsing goes on after an error. Each function notes the error, and moves past the part that it spoils."""

from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.lexer import END, NAME, SyntaxFailure

_CLOSERS = (")", "]", "}", END)
_STATEMENT_STARTS = (NAME, "let", "if", "match", "for", "while", "loop", "fn", "#")


def skip_group(p: Cursor, failure: SyntaxFailure, opener: int, depth: int) -> tree.Invalid:
    """Go past the bracket that closes the one at `opener`."""
    p.recover(failure, depth)
    p.jump(p.after_group(opener))
    return tree.Invalid(p.since(p.starts[opener]))


def skip_element(p: Cursor, failure: SyntaxFailure, first: int, depth: int) -> None:
    """Go to the comma after the element of a list that starts at `first`, or to the end of the list."""
    p.recover(failure, depth)
    index = first
    while p.kinds[index] not in _CLOSERS and not (p.kinds[index] == "," and index >= p.index):
        index = p.after_group(index)
    p.jump(index)


def skip_line(p: Cursor, failure: SyntaxFailure, first: int, depth: int, terminator: str) -> None:
    """Go past a statement or an arm: to its terminator, to a `}` that ends its line, or to the end of the braces."""
    p.recover(failure, depth)
    failed_at, needs_arrow = p.index, terminator == ","
    p.jump(first)
    while p.kind not in _CLOSERS:
        kind = p.kind
        needs_arrow &= kind != "=>"
        p.jump(p.after_group(p.index))
        if p.index > failed_at:
            if kind == terminator and (not needs_arrow or p.starts_line()):
                return
            if kind == "{" and p.starts_line() and (terminator == "," or p.kind in _STATEMENT_STARTS):
                return
