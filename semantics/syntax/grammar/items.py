"""Items: which one is next, and modules, traits, impls, aliases and constants."""

from collections.abc import Callable
from typing import Literal, TypeVar

from semantics.diagnostics import Span, Unsupported, did_you_mean
from semantics.syntax import attribute_rules, configuration, doc_comments, tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import (
    attributes,
    data,
    expressions,
    functions,
    generics,
    imports,
    paths,
    statements,
    types,
)
from semantics.syntax.lexer import END, LIFETIME, NAME, SyntaxFailure

Owner = Literal["module", "trait", "impl", "trait impl"]
Head = tuple[str, tuple[tree.Attribute, ...], tree.Visibility | None, Span, Span]
"""The fields that every item starts with."""

_T = TypeVar("_T")
_KEYWORDS = ("fn", "struct", "enum", "type", "trait", "impl", "use", "mod", "pub", "extern")
_AFTER_QUALIFIER = frozenset((*_KEYWORDS, NAME, "_", "mut", "unsafe", "async"))
_SURE_STARTS = frozenset((*_KEYWORDS, "macro"))
POSSIBLE_STARTS = _SURE_STARTS | {"#", NAME, "const", "static", "unsafe", "async", "crate"}
_CONTEXTUAL = frozenset(("macro_rules", "default", "union", "auto"))
_OUTSIDE_THE_MODEL = {
    "macro_rules": "`macro_rules!`",
    "auto": "an auto trait",
    "default": "specialization",
    "macro": "a `macro` item",
    "async": "an `async` function",
    "extern": "an `extern` block or function",
}


class Prefix:
    """What stands before an item's keyword."""

    def __init__(self, p: Cursor, written: tuple[tree.Attribute, ...]) -> None:
        self.attributes = written
        self.start = p.starts[p.index]
        self.visibility = imports.visibility(p) if p.kind == "pub" else None

    def head(self, p: Cursor, name: str, name_span: Span) -> Head:
        """The common fields, once the whole item has been read."""
        return name, self.attributes, self.visibility, (self.start, p.ends[p.index - 1]), name_span


def at_item(p: Cursor) -> bool:
    """Whether an item is next, where a statement could also be."""
    if p.texts[p.index] not in _CONTEXTUAL if p.kind is NAME else p.kind not in POSSIBLE_STARTS:
        return False
    index = p.index
    while p.kinds[index] == "#" and p.kinds[index + 1] == "[":
        index = p.after_group(index + 1)
    kind, following = p.kinds[index], p.kinds[index + 1]
    if kind is NAME:
        return _is_contextual_item(p, index)
    if kind == "crate":
        return following is NAME
    return kind in _SURE_STARTS or (kind in ("const", "static", "unsafe", "async") and following in _AFTER_QUALIFIER)


def _is_contextual_item(p: Cursor, index: int) -> bool:
    word, following = p.texts[index], p.kinds[index + 1]
    if word == "macro_rules":
        return following == "!"
    if word == "default":
        return following in ("fn", "impl", "type", "const", "unsafe")
    return (word == "union" and following is NAME) or (word == "auto" and following == "trait")


def recovering(
    p: Cursor, closer: str, element: Callable[[Cursor], _T | None], owner: Owner = "module"
) -> tuple[_T, ...]:
    """Items up to `closer`, which is left. After an error, parsing goes on at the next item.

    As in rustc, a broken item of a module ends the check, and one of a trait or impl hides only those after it.
    """
    found: list[_T] = []
    depth, kept = p.depth, None
    while p.kind != closer:
        first = p.index
        try:
            if node := element(p):
                found.append(node)
        except SyntaxFailure as failure:
            p.recover(failure, depth)
            p.in_judgment = False
            if p.kinds[first] == ";":
                p.jump(first + 1)
                continue
            p.has_gaps |= owner == "module"
            kept = len(found) if kept is None and owner != "module" else kept
            _skip_broken_item(p, first)
    return tuple(found[:kept])


def _skip_broken_item(p: Cursor, first: int) -> None:
    failed_at = p.index
    p.jump(first)
    while p.kind not in ("}", END):
        p.jump(p.after_group(p.index))
        is_boundary = p.index > failed_at and p.kinds[p.index - 1] in (";", "}")
        if is_boundary and (at_item(p) or p.at_word("prove") or p.at_word("refute")):
            return


def _disabled_item(p: Cursor, written: tuple[tree.Attribute, ...], owner: Owner) -> None:
    first, depth = p.index, p.depth
    try:
        with attributes.disabled(p):
            node = _after_prefix(p, Prefix(p, ()), owner)
    except Unsupported:
        p.jump(first)
        p.depth = depth
        _skip_item(p)
        return
    if written[0].name == "test" and not (isinstance(node, tree.Function) and owner == "module"):
        p.report("`#[test]` may only be applied to free functions", node.span, help="write `#[cfg(test)]`")


def _skip_item(p: Cursor) -> None:
    has_value = False
    while p.kind not in ("}", END) and not p.eat(";"):
        has_value |= p.kind in ("use", "static", "type") or (p.kind == "const" and p.peek(2) == ":")
        is_last = p.kind == "{" and not has_value
        p.jump(p.after_group(p.index))
        if is_last:
            return


def item(p: Cursor, owner: Owner = "module") -> tree.Item | None:
    """The next item, or None if it is configured away."""
    written = attributes.outer(p) if p.kind == "#" else ()
    if written and not configuration.is_enabled(written):
        _disabled_item(p, written, owner)
        return None
    node = _after_prefix(p, Prefix(p, written), owner)
    if written:
        attribute_rules.check_targets(p, written, node)
    if node.visibility and (owner in ("trait", "trait impl") or isinstance(node, tree.Impl)):
        p.report("visibility qualifiers are not permitted here", node.visibility.span, "E0449", "remove it")
    return node


def _after_prefix(p: Cursor, prefix: Prefix, owner: Owner) -> tree.Item:
    match p.kind:
        case "fn":
            return functions.function(p, prefix, owner, False, False)
        case "struct":
            return data.struct(p, prefix)
        case "enum":
            return data.enum(p, prefix)
        case "type":
            return _alias(p, prefix, owner)
        case "use":
            return imports.use(p, prefix)
        case "static":
            return _constant(p, prefix, owner)
    if p.kind == "const" and p.peek() not in ("fn", "unsafe", "async", "extern"):
        return _constant(p, prefix, owner)
    is_const, is_unsafe = p.eat("const"), p.eat("unsafe")
    if is_unsafe and p.kind == "const" and p.peek() == "fn":
        p.slip("`fn`", "write `const` before `unsafe`")
        is_const = True
    if p.kind == "fn":
        return functions.function(p, prefix, owner, is_const, is_unsafe)
    if p.kind == "extern" and p.peek() == "crate":
        return imports.extern_crate(p, prefix)
    if p.at_word("union") and p.peek() is NAME and not (is_const or is_unsafe):
        return data.union(p, prefix)
    _refuse_outside_the_model(p)
    if p.kind in ("trait", "impl") and not is_const:
        return _trait(p, prefix, is_unsafe) if p.kind == "trait" else _impl(p, prefix, is_unsafe)
    if is_const or is_unsafe:
        raise p.unexpected("`fn`", "remove the qualifier before it")
    if p.kind in ("mod", "crate"):
        return _module(p, prefix)
    if prefix.visibility and p.kind is not NAME:
        raise SyntaxFailure("this visibility is not followed by an item", prefix.visibility.span, help="remove it")
    raise p.unexpected("an item", _item_advice(p))


def _refuse_outside_the_model(p: Cursor) -> None:
    if p.text in _OUTSIDE_THE_MODEL and (p.kind is not NAME or _is_contextual_item(p, p.index)):
        raise Unsupported(_OUTSIDE_THE_MODEL[p.text], p.span)
    index = p.index
    while p.kinds[index] in paths.SEGMENT_STARTS or p.kinds[index] == "::":
        index += 1
    if index > p.index and p.kinds[index] == "!" and p.kinds[index + 1] in ("(", "[", "{"):
        name = p.spelling(p.index, index)
        if name not in ("print", "println", "assert", "assert_eq"):
            raise Unsupported(f"the macro `{name}!` as an item", p.span)


def _item_advice(p: Cursor) -> str:
    if p.kind == ";":
        return "remove this semicolon"
    slip = did_you_mean(p.text, (*_KEYWORDS, "const", "static", "prove", "refute")) if p.peek() is NAME else ""
    return slip or "statements go inside a function, such as `fn main() { .. }`"


def _module(p: Cursor, prefix: Prefix) -> tree.Module:
    is_crate = p.kind == "crate"
    p.advance()
    name_span, name = p.span, p.name()
    if p.kind == ";" and not is_crate:
        raise Unsupported(f"a module in another file (`mod {name};`)", name_span, "write its items in braces")
    if is_crate and p.depth:
        p.reject("a crate can only be declared at the top of the file", name_span, help="move it out, or use `mod`")
    members = _braced_items(p, prefix, "module")
    return tree.Module(*prefix.head(p, name, name_span), members, is_crate)


def _braced_items(p: Cursor, prefix: Prefix, owner: Owner) -> tuple[tree.Item, ...]:
    p.expect("{", "list the items in braces, even if there are none")
    prefix.attributes += attributes.inner(p)
    p.descend()
    members = recovering(p, "}", lambda p: item(p, owner), owner)
    p.depth -= 1
    doc_comments.refuse_here(p, "expected an item after this doc comment", None if owner == "module" else "E0584")
    p.advance()
    return members


def _associated_items(p: Cursor, prefix: Prefix, owner: Owner) -> tuple[tree.AssocItem, ...]:
    members = []
    for member in _braced_items(p, prefix, owner):
        if isinstance(member, tree.AssocItem) and not (isinstance(member, tree.Const) and member.is_static):
            members.append(member)
        else:
            p.report("this kind of item is not supported in a trait or impl", member.span, help="move it out")
    return tuple(members)


def _trait(p: Cursor, prefix: Prefix, is_unsafe: bool) -> tree.Trait:
    p.advance()
    name_span, name = p.span, p.name()
    params = generics.parameters(p)
    supertraits = generics.bounds(p) if p.eat(":") else ()
    if p.kind == "=":
        raise Unsupported("a trait alias", name_span)
    generics.add_where_clause(p, params)
    members = _associated_items(p, prefix, "trait")
    p.sightings.traits.append(name)
    return tree.Trait(*prefix.head(p, name, name_span), params, supertraits, members, is_unsafe)


def _impl(p: Cursor, prefix: Prefix, is_unsafe: bool) -> tree.Impl:
    keyword_span = p.since(p.advance())
    has_params = p.peek() in (">", "#", LIFETIME, "const") or p.peek(2) in (">", ",", ":", "=")
    params = generics.parameters(p) if p.kind == "<" and has_params else tree.Generics((), (), keyword_span)
    if (p.kind == "!" and p.peek() in paths.PATH_STARTS) or (p.kind == "const" and p.peek(2) == "for"):
        raise Unsupported("a negative impl" if p.kind == "!" else "a `const` impl", p.span)
    trait, self_type = None, types.any_type(p)
    lacks_for = p.kind is NAME and isinstance(self_type, tree.PathType)
    if lacks_for:
        p.recover(p.unexpected("`for`", "write `impl Trait for Type`"))
    if lacks_for or p.eat("for"):
        if not isinstance(self_type, tree.PathType) or self_type.path.self_type:
            raise SyntaxFailure("expected a trait, found a type", self_type.span, help="write `impl Trait for Type`")
        trait, self_type = self_type.path, types.any_type(p)
    elif is_unsafe:
        p.report("inherent impls cannot be unsafe", self_type.span, "E0197", "remove `unsafe`")
    generics.add_where_clause(p, params)
    members = _associated_items(p, prefix, "trait impl" if trait else "impl")
    return tree.Impl(*prefix.head(p, "", keyword_span), params, trait, self_type, members, is_unsafe)


def _alias(p: Cursor, prefix: Prefix, owner: Owner) -> tree.TypeAlias:
    p.advance()
    name_span, name = p.span, p.name()
    params = generics.parameters(p)
    bounds = generics.bounds(p) if p.eat(":") else ()
    generics.add_where_clause(p, params)
    ty = types.any_type(p) if p.eat("=") else None
    if p.kind == "where" and owner == "module":
        p.report("where clauses are not allowed after the type for type aliases", p.span, help="put it before the `=`")
    generics.add_where_clause(p, params)
    statements.semicolon(p)
    alias = tree.TypeAlias(*prefix.head(p, name, name_span), params, bounds, ty)
    if p.library:
        return alias
    if owner == "trait" and ty:
        p.reject("associated type defaults are unstable", alias.span, "E0658", "give the type in each impl")
    elif owner == "impl":
        p.reject("inherent associated types are unstable", alias.span, "E0658", "declare it outside, or in a trait")
    if owner != "trait" and not ty:
        p.report("type alias without body", alias.span, help="add `= Type`")
        alias.ty = tree.InvalidType(name_span)
    if owner != "trait" and bounds:
        p.report("bounds on this `type` have no effect", bounds[0].span, help="remove them")
    return alias


def _constant(p: Cursor, prefix: Prefix, owner: Owner) -> tree.Const:
    is_static = p.kind == "static"
    p.advance()
    mutable = p.eat("mut")
    if mutable and not is_static:
        p.report("const globals cannot be mutable", p.since(prefix.start), help="use `static mut`, or remove `mut`")
    name_span = p.span
    name = "_" if not is_static and p.eat("_") else p.name()
    if name == "_" and owner != "module":
        p.report("`const` items in this context need to be named", name_span, help="give it a name")
    if p.kind == "<":
        raise Unsupported("a generic constant", p.span)
    ty = types.any_type(p) if p.eat(":") and p.kind != "=" else tree.InvalidType(name_span)
    if ty.span is name_span:
        p.report(f"missing type for `{name}`", name_span, help=f"write `{name}: Type`")
    value = expressions.expression(p) if p.eat("=") else None
    statements.semicolon(p)
    if not value and owner != "trait" and not p.library:
        p.report("constant without a value", p.since(prefix.start), help="add `= value`")
        value = tree.Invalid(name_span)
    return tree.Const(*prefix.head(p, name, name_span), ty, value, is_static, mutable)
