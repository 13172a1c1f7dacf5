"""Attributes, and the parts of a file that they configure away."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from semantics.diagnostics import Unsupported
from semantics.syntax import attribute_rules, configuration, tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import expressions, paths
from semantics.syntax.lexer import KEYWORDS, NAME, SyntaxFailure

_T = TypeVar("_T")


def outer(p: Cursor) -> tuple[tree.Attribute, ...]:
    found: list[tree.Attribute] = []
    while p.kind == "#":
        start = p.advance()
        if p.eat("!"):
            advice = "move it to the top of the file, module or block, or remove the `!`"
            p.report("an inner attribute is not permitted in this context", p.since(start), help=advice)
        found += _bracketed(p, start)
        if p.kind == "}":
            raise SyntaxFailure("expected something after this attribute", p.since(start), help="remove it")
    return tuple(found)


def inner(p: Cursor) -> tuple[tree.Attribute, ...]:
    found: list[tree.Attribute] = []
    while p.kind == "#" and p.peek() == "!":
        start = p.advance()
        p.advance()
        found += _bracketed(p, start)
    if found and not configuration.is_enabled(found):
        raise Unsupported("a `#![cfg]` that does not hold", found[0].span)
    return tuple(found)


def configured(p: Cursor, element: Callable[[Cursor], _T]) -> _T | None:
    """Something other than an item, after its attributes; or None if they configure it away."""
    if p.kind != "#":
        return element(p)
    written = outer(p)
    if not configuration.is_enabled(written):
        with disabled(p):
            element(p)
        return None
    node = element(p)
    attribute_rules.check_targets(p, written, node.expr if isinstance(node, tree.ExprStatement) else node)
    if isinstance(node, tree.Variant):
        node.attributes = written
    return node


def configured_list(p: Cursor, element: Callable[[Cursor], _T], closer: str) -> tuple[_T, ...]:
    if not p.tokens.has_attributes:
        return p.separated(element, closer)
    return tuple([node for node in p.separated(lambda p: configured(p, element), closer) if node is not None])


@contextmanager
def disabled(p: Cursor) -> Iterator[None]:
    """Code that is configured away has to parse, and that is all."""
    kept = p.disabled, p.item_blocks, p.features
    p.disabled, p.item_blocks, p.features = True, [], {}
    try:
        yield
    finally:
        p.disabled, p.item_blocks, p.features = kept


def _bracketed(p: Cursor, start: int) -> list[tree.Attribute]:
    after = p.after_group(p.index)
    p.expect("[", "an attribute is written `#[name]`")
    first = p.index
    name = _name(p)
    if p.disabled or attribute_rules.is_for_a_tool(name):
        p.jump(after)
        return []
    if not p.library:
        attribute_rules.refuse_unmodelled(name, p.since(start))
    p.jump(first)
    written = meta(p)
    p.expect("]")
    written.span = p.since(start)
    if p.library:
        return [written]
    found = [each for each in configuration.expanded(written) if attribute_rules.check_form(p, each)]
    for attribute in found:
        if attribute.name == "import_variant_type":
            p.note_feature("import-variant-type", attribute.span)
        elif attribute.name == "repr" and any(arg.name == "union" for arg in attribute.args):
            p.note_feature("repr-union", attribute.span)
    return found


def _name(p: Cursor) -> str:
    words = []
    p.eat("::")
    while True:
        if p.kind is not NAME and p.kind not in KEYWORDS:
            raise p.unexpected("the name of an attribute", "an attribute is written `#[name]` or `#[name(..)]`")
        words.append(p.text)
        p.advance()
        if not p.eat("::"):
            return "::".join(words)


def meta(p: Cursor) -> tree.Attribute:
    """A name with its list or value, or a literal."""
    start = p.start
    if p.kind in paths.LITERAL_STARTS and p.kind not in KEYWORDS:
        return tree.Attribute("", (), str(expressions.literal(p).value), p.since(start))
    name = _name(p)
    if p.eat("("):
        p.descend()
        args = p.separated(meta, ")")
        p.depth -= 1
        return tree.Attribute(name, args, None, p.since(start), is_list=True)
    if not p.eat("="):
        return tree.Attribute(name, (), None, p.since(start))
    value = expressions.expression(p)
    if not isinstance(value, tree.Literal):
        raise SyntaxFailure("attribute value must be a literal", value.span, help="write a string")
    return tree.Attribute(name, (), str(value.value), p.since(start))
