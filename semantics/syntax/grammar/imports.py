"""`use` trees, `extern crate` and visibility."""

from __future__ import annotations

from collections.abc import Iterator

from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import items, paths, statements
from semantics.syntax.lexer import SyntaxFailure


def visibility(p: Cursor, before_type: bool = False) -> tree.Visibility | None:
    if p.kind != "pub":
        return None
    start = p.advance()
    within = None
    if p.kind == "(":
        if p.peek() == "in" or (p.peek() in ("crate", "self", "super") and p.peek(2) == ")"):
            p.advance()
            p.eat("in")
            within = paths.path(p, in_type=False)
            p.expect(")")
        elif not before_type:
            advice = "write `pub(crate)`, `pub(super)` or `pub(in path)`"
            p.recover(SyntaxFailure("incorrect visibility restriction", p.span, "E0704", advice))
            p.jump(p.after_group(p.index))
    return tree.Visibility(within, p.since(start))


def use(p: Cursor, prefix: items.Prefix) -> tree.Use:
    keyword_span = p.since(p.advance())
    leaves = tuple(_use_tree(p, (), is_global=False))
    statements.semicolon(p)
    return tree.Use(*prefix.head(p, "", keyword_span), leaves)


def _use_tree(p: Cursor, outer: tuple[tree.Segment, ...], is_global: bool) -> Iterator[tree.Import]:
    start = p.start
    if not outer:
        is_global |= p.eat("::")
    segments = list(outer)
    while p.kind not in ("*", "{"):
        span = p.span
        segments.append(tree.Segment(paths.segment_name(p), None, span))
        if not p.eat("::"):
            yield _leaf(p, tree.Path(tuple(segments), p.since(start), is_global), len(segments) - len(outer))
            return
    if p.eat("*"):
        if not segments:
            p.report("cannot glob-import all possible crates", p.since(start), help="name a module")
            return
        yield tree.Import(tree.Path(tuple(segments), p.since(start), is_global), None, p.since(start))
        return
    p.advance()
    p.descend()
    branches = p.separated(lambda p: tuple(_use_tree(p, tuple(segments), is_global)), "}")
    p.depth -= 1
    if not branches and segments:
        yield tree.Import(tree.Path(tuple(segments), p.since(start), is_global), "_", p.since(start), types_only=True)
    for branch in branches:
        yield from branch


def _leaf(p: Cursor, path: tree.Path, own_segments: int) -> tree.Import:
    if path.is_global and len(path.segments) == 1 and path.segments[0].name == "self":
        p.report("the list of crates cannot be imported", path.span, help="name a crate")
        path.is_global = False
    is_self = len(path.segments) > 1 and path.segments[-1].name == "self"
    if is_self:
        if own_segments > 1:
            p.report("`self` imports are only allowed within a { } list", path.span, "E0429", "remove `::self`")
        path.segments = path.segments[:-1]
    name = _new_name(p) or path.segments[-1].name
    if name in ("self", "super", "crate"):
        p.report("imports need to be explicitly named", path.span, help=f"write `{name} as name`")
        name = "_"
    return tree.Import(path, name, p.since(path.span[0]), is_self)


def _new_name(p: Cursor) -> str | None:
    if not p.eat("as"):
        return None
    return "_" if p.eat("_") else p.name()


def extern_crate(p: Cursor, prefix: items.Prefix) -> tree.Use:
    p.jump(p.index + 2)
    span = p.span
    is_own = p.eat("self")
    segment = tree.Segment("crate" if is_own else p.name("the name of a crate"), None, span)
    path = tree.Path((segment,), span, is_global=not is_own)
    name = _new_name(p)
    if is_own and not name:
        p.report("`extern crate self;` requires renaming", span, help="write `extern crate self as name;`")
        name = "_"
    statements.semicolon(p)
    leaf = tree.Import(path, name or str(path), p.since(prefix.start), types_only=True)
    return tree.Use(*prefix.head(p, "", span), (leaf,))
