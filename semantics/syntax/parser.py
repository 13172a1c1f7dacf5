"""The parser's entry points. One parser reads every dialect, and notes which dialects' syntax it met."""

from collections.abc import Callable

from semantics.diagnostics import Diagnostic
from semantics.limits import deep_stack
from semantics.source import Source
from semantics.syntax import attribute_rules, doc_comments, lints, tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.features import note_hints
from semantics.syntax.grammar import attributes, functions, items, judgments
from semantics.syntax.lexer import END, NAME, SyntaxFailure, tokenize


@deep_stack
def parse_file(source: Source) -> tree.File:
    """A program, or declarations with `prove` and `refute` items. Syntax errors are in its `diagnostics`."""
    return _parse(source, _file_entry)


@deep_stack
def parse_claim(source: Source) -> tree.File:
    """A judgment as given on the command line: declarations if any, then a bare judgment or claim items."""
    file = _parse(source, _command_line_entry)
    if not file.claims and not file.diagnostics:
        end = len(source.text.rstrip())
        advice = "state one after the declarations, such as `for<T> T | T == T`"
        file.diagnostics = (Diagnostic(None, "there is no judgment", (end, end), help=advice),)
    return file


def parse_items(text: str, start: int = 0, end: int | None = None) -> tuple[tree.Item, ...]:
    """The items in a stretch of the prelude. Bodies are parsed on first use, and an error is an `InternalFault`."""
    source = Source("the prelude", text)
    try:
        p = Cursor(source, tokenize(text, start, len(text) if end is None else end), library=True)
    except SyntaxFailure as failure:
        raise functions.library_fault(source, failure.diagnostic) from None
    found = items.recovering(p, END, items.item)
    if p.diagnostics:
        raise functions.library_fault(source, p.diagnostics[0])
    return found


def _file_entry(p: Cursor) -> tree.Item | tree.Claim | None:
    is_claim = p.kind is NAME and judgments.at_claim_item(p)
    return judgments.claim_item(p, may_end_input=False) if is_claim else items.item(p)


def _command_line_entry(p: Cursor) -> tree.Item | tree.Claim | None:
    if judgments.at_claim_item(p):
        return judgments.claim_item(p, may_end_input=True)
    if items.at_item(p) and not _at_type_that_looks_like_an_item(p):
        declared = items.item(p)
        p.eat(";")
        return declared
    return judgments.bare_claim(p)


def _at_type_that_looks_like_an_item(p: Cursor) -> bool:
    if p.kind == "const":
        return p.peek() != "fn" and (p.peek(2) != ":" or not _reaches_equals_sign(p))
    ahead = int(p.kind == "unsafe")
    return p.peek(ahead) in ("fn", "enum") and p.peek(ahead + 1) in ("(", "impl")


def _reaches_equals_sign(p: Cursor) -> bool:
    index = p.index
    while p.kinds[index] not in ("=", ";", END):
        index = p.after_group(index)
    return p.kinds[index] == "="


def _parse(source: Source, entry: Callable[[Cursor], tree.Item | tree.Claim | None]) -> tree.File:
    try:
        p = Cursor(source, tokenize(source.text, 0, len(source.text)))
        inner = attributes.inner(p)
    except SyntaxFailure as failure:
        return tree.File((), (), (), (failure.diagnostic,), {}, has_gaps=True)
    entries = items.recovering(p, END, entry)
    note_hints(p)
    attribute_rules.check_targets(p, inner, None)
    doc_comments.check_the_rest(p)
    denied_lints = tuple(lints.denied_lints(p, inner))
    return tree.File(
        tuple([each for each in entries if not isinstance(each, tree.Claim)]),
        tuple([each for each in entries if isinstance(each, tree.Claim)]),
        inner,
        tuple(sorted(p.diagnostics, key=lambda error: error.span[0])),
        p.features,
        p.has_gaps,
        tuple(p.item_blocks),
        denied_lints,
    )
