"""Attributes, and the little conditional compilation that does not depend on a target."""

from collections.abc import Iterable

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import expressions, paths
from semantics.syntax.lexer import KEYWORDS, NAME, SyntaxFailure

_LINT_LEVELS = ("allow", "warn", "deny", "forbid", "expect")
_MODELLED = frozenset(
    (
        *_LINT_LEVELS,
        *("derive", "repr", "default", "non_exhaustive", "import_variant_type", "cfg", "test", "crate_type"),
        *("inline", "cold", "must_use", "doc", "deprecated", "track_caller", "automatically_derived"),
        *("ignore", "should_panic", "crate_name", "macro_use", "recursion_limit", "type_length_limit"),
    )
)
_TOOLS = ("rustfmt::", "clippy::", "diagnostic::")
_NEED_A_LIST = frozenset((*_LINT_LEVELS, "derive", "repr", "cfg"))
_SETTINGS = {"test": False, "false": False, "FALSE": False, "true": True, "debug_assertions": True}
_TARGETS = {
    "derive": ("E0774", (tree.Struct, tree.Enum), "structs and enums"),
    "repr": ("E0517", (tree.Struct, tree.Enum), "structs and enums"),
    "non_exhaustive": (None, (tree.Struct, tree.Enum), "structs, enums and variants"),
    "inline": (None, (tree.Function,), "functions"),
    "track_caller": (None, (tree.Function,), "functions"),
    "import_variant_type": (None, (tree.Use,), "`use` items"),
}


def outer(p: Cursor) -> tuple[tree.Attribute, ...]:
    found = []
    while p.kind == "#":
        start = p.advance()
        if p.eat("!"):
            advice = "move it to the top of the file, module or block, or remove the `!`"
            p.report("an inner attribute is not permitted in this context", p.since(start), help=advice)
        found.append(_bracketed(p, start))
    return tuple(found)


def inner(p: Cursor) -> tuple[tree.Attribute, ...]:
    found = []
    while p.kind == "#" and p.peek() == "!":
        start = p.advance()
        p.advance()
        found.append(_bracketed(p, start))
    return unconditional(tuple(found)) if found else ()


def skip(p: Cursor) -> None:
    """Pass over the attributes of something that is not an item."""
    if p.kind == "#":
        check_targets(p, (found for found in unconditional(outer(p)) if found.name in ("derive", "repr")), None)


def unconditional(found: tuple[tree.Attribute, ...]) -> tuple[tree.Attribute, ...]:
    """The attributes of something that cannot be configured away."""
    if not is_enabled(found):
        raise Unsupported("`#[cfg]` on anything but an item", found[0].span)
    return found


def is_enabled(found: tuple[tree.Attribute, ...]) -> bool:
    """Whether something with these attributes is compiled, in a build that is not for tests."""
    return not any(each.name == "test" or (each.name == "cfg" and not all(map(_holds, each.args))) for each in found)


def _holds(condition: tree.Attribute) -> bool:
    if condition.name in ("all", "any"):
        return (all if condition.name == "all" else any)(map(_holds, condition.args))
    if condition.name == "not" and len(condition.args) == 1:
        return not _holds(condition.args[0])
    if condition.name not in _SETTINGS or condition.args or condition.value is not None:
        raise Unsupported(f"code that depends on `cfg({condition.name})`", condition.span)
    return _SETTINGS[condition.name]


def check_targets(p: Cursor, found: Iterable[tree.Attribute], target: tree.Item | None) -> None:
    for attribute in found:
        if attribute.name in _TARGETS:
            code, allowed, described = _TARGETS[attribute.name]
            if not isinstance(target, allowed):
                p.report(f"`#[{attribute.name}]` may only be applied to {described}", attribute.span, code, "remove it")


def _bracketed(p: Cursor, start: int) -> tree.Attribute:
    p.expect("[", "an attribute is written `#[name]`")
    first = p.index
    name = _name(p)
    if not (name in _MODELLED or name.startswith(_TOOLS) or p.library):
        what = "the unstable features of `#![feature]`" if name == "feature" else f"the attribute `#[{name}]`"
        raise Unsupported(what, p.since(start))
    if name in _NEED_A_LIST and p.kind != "(":
        raise SyntaxFailure(f"malformed `{name}` attribute input", p.since(start), help=f"write `#[{name}(..)]`")
    p.jump(first)
    attribute = _meta(p)
    p.expect("]")
    attribute.span = p.since(start)
    if name == "import_variant_type":
        p.note_feature("import-variant-type", attribute.span)
    elif name == "repr" and any(arg.name == "union" for arg in attribute.args):
        p.note_feature("repr-union", attribute.span)
    return attribute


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


def _meta(p: Cursor) -> tree.Attribute:
    start = p.start
    if p.kind in paths.LITERAL_STARTS and p.kind not in KEYWORDS:
        return tree.Attribute("", (), str(expressions.literal(p).value), p.since(start))
    name = _name(p)
    p.descend()
    args = p.separated(_meta, ")") if p.eat("(") else ()
    p.depth -= 1
    if not p.eat("="):
        return tree.Attribute(name, args, None, p.since(start))
    value = expressions.expression(p)
    if not isinstance(value, tree.Literal):
        raise SyntaxFailure("attribute value must be a literal", value.span, help="write a string")
    return tree.Attribute(name, args, str(value.value), p.since(start))
