"""Patterns, with the dialects' `as`, typed, trait and index patterns."""

from collections.abc import Callable, Sequence

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, expressions, generics, paths, types
from semantics.syntax.lexer import KEYWORDS, NAME, NUMBER, SyntaxFailure

_RANGE_MARKS = ("..", "..=", "...")
_AFTER_PATTERN = frozenset(("=>", "if", "=", ";", ":", ",", ")", "]", "}"))
_MAY_BE_REST = (tree.RestPattern, tree.NamePattern)
_CONTINUES_PATH = frozenset(("::", "(", "{", "!", *_RANGE_MARKS))
_CONTINUES_NAME = _CONTINUES_PATH | {"@"}


def pattern(p: Cursor) -> tree.Pattern:
    """A whole pattern, as in a match arm."""
    node = _alternatives(p)
    return _without_rest(p, node) if type(node) in _MAY_BE_REST else node


def annotated_pattern(p: Cursor, place: str = "") -> tree.Pattern:
    """A pattern whose `:` would start an annotation. A `place` is named where a `|` cannot end it."""
    if p.kind is NAME and p.kinds[p.index + 1] in (":", "="):
        return _plain_binding(p)
    first = _with_members(p, _simple(p))
    if place and p.kind == "|":
        p.report(f"top-level or-patterns are not allowed in {place}", first.span, help="put them in parentheses")
        return _further_alternatives(p, first, _simple)
    return _without_rest(p, first)


def _without_rest(p: Cursor, node: tree.Pattern) -> tree.Pattern:
    if type(node) is tree.RestPattern or (type(node) is tree.NamePattern and node.sub and tree.is_rest(node)):
        p.report("`..` patterns are not allowed here", node.span, help="use them in tuples and slices, and `_` here")
        return tree.NamePattern(node.name, node.span) if type(node) is tree.NamePattern else tree.WildPattern(node.span)
    return node


def _alternatives(p: Cursor) -> tree.Pattern:
    if p.kind == "|":
        p.advance()
    first = _alternative(p)
    return _further_alternatives(p, first, _alternative) if p.kind == "|" else first


def _further_alternatives(p: Cursor, first: tree.Pattern, read: Callable[[Cursor], tree.Pattern]) -> tree.Pattern:
    found = [first]
    while p.eat("|"):
        if p.kind == "|":
            p.slip("a pattern", "one `|` stands between alternatives")
        if p.kind in _AFTER_PATTERN:
            bar = p.since(p.starts[p.index - 1])
            p.recover(SyntaxFailure("a trailing `|` is not allowed in an or-pattern", bar, help="remove it"))
        else:
            found.append(read(p))
    return tree.OrPattern(tuple(_without_rest(p, each) for each in found), p.since(first.span[0]))


def _alternative(p: Cursor) -> tree.Pattern:
    start = p.starts[p.index]
    is_binding = p.kind is NAME and p.kinds[p.index + 1] not in _CONTINUES_NAME
    inner = _plain_binding(p) if is_binding else _simple(p)
    if p.kind != ":":
        return _with_members(p, inner) if p.kind == "as" else inner
    p.advance()
    if not is_binding:
        _without_rest(p, inner)
    if p.kind == "impl":
        p.advance()
        if p.kind not in paths.PATH_STARTS and p.kind != "for":
            raise p.unexpected("a trait", "write the arm as `name: impl Trait`")
        by_trait = tree.TraitPattern(inner, generics.bounds(p), p.since(start))
        p.note_feature("trait-pattern", by_trait.span)
        return by_trait
    typed = tree.TypedPattern(inner, types.any_type(p, _starts_next_alternative), p.since(start))
    p.note_feature("typed-pattern", typed.span)
    return typed


def _starts_next_alternative(p: Cursor) -> bool:
    """In `x: A | y: B` the bar joins patterns, and in `x: A | B` types."""
    index = p.index + 1
    while p.kinds[index] in ("&", "-", "mut"):
        index += 1
    kind, after = p.kinds[index], p.kinds[p.after_group(index)]
    return kind in ("_", "ref") or after in (":", "@") or (kind, after) == ("enum", ".")


def _with_members(p: Cursor, inner: tree.Pattern) -> tree.Pattern:
    """`inner as A + B + ?`, if `as` is next."""
    if not p.eat("as"):
        return inner
    members = [types.tight_type(p)]
    is_open = False
    while not is_open and p.eat("+"):
        is_open = p.eat("?")
        if not is_open:
            members.append(types.tight_type(p))
    result = tree.AsPattern(_without_rest(p, inner), tuple(members), is_open, p.since(inner.span[0]))
    p.note_feature("as-pattern", result.span)
    return result


def _simple(p: Cursor) -> tree.Pattern:
    is_name = p.kind is NAME and p.kinds[p.index + 1] not in _CONTINUES_PATH
    if is_name and p.kinds[p.index + 1] != "@":
        return _plain_binding(p)
    p.descend()
    node: tree.Pattern
    if p.kind == "mut" and (p.peek() in ("(", "[", "&", "_") or p.peek(2) in ("(", "{", "::")):
        p.slip("a pattern", "put `mut` before each name that is to be mutable")
        node = _simple(p)
    elif is_name or p.kind in ("ref", "mut"):
        node = _binding(p)
    elif p.kind in paths.PATH_STARTS:
        node = _path_pattern(p)
    else:
        node = _other_pattern(p)
    p.depth -= 1
    return node


def _plain_binding(p: Cursor) -> tree.NamePattern:
    index = p.index
    p.index, p.kind = index + 1, p.kinds[index + 1]
    return tree.NamePattern(p.texts[index], (p.starts[index], p.ends[index]))


def _binding(p: Cursor) -> tree.NamePattern:
    start = p.starts[p.index]
    by_ref, mutable = p.eat("ref"), p.eat("mut")
    if mutable and p.kind == "ref":
        p.report("mutable by-reference bindings are experimental", p.span, "E0658", "write `ref mut`")
        by_ref, mutable = p.eat("ref"), p.eat("mut")
    while mutable and p.kind == "mut":
        p.slip("the name of a binding", "write `mut` once")
    name = p.name("the name of a binding")
    sub = _simple(p) if p.eat("@") else None
    return tree.NamePattern(name, p.since(start), by_ref, mutable, sub)


def _other_pattern(p: Cursor) -> tree.Pattern:
    start = p.start
    match p.kind:
        case "_":
            return tree.WildPattern(p.since(p.advance()))
        case "&":
            return _reference(p)
        case "(":
            p.advance()
            elements = _elements(p, ")", "tuple")
            if len(elements) == 1 and not p.had_trailing_comma() and not tree.is_rest(elements[0]):
                return elements[0]
            return tree.TuplePattern(elements, p.since(start))
        case "[":
            p.advance()
            return tree.SlicePattern(_elements(p, "]", "slice"), p.since(start))
        case ".." if not _starts_range_end(p.peek()):
            return tree.RestPattern(p.since(p.advance()))
        case ".." | "..=":
            return _range(p, None)
        case "..." if not _starts_range_end(p.peek()):
            p.slip("a pattern", "write `..` for the rest")
            return tree.RestPattern(p.since(start))
        case "enum" if p.peek() not in _AFTER_PATTERN:
            return _index_pattern(p)
        case "box":
            raise Unsupported("a `box` pattern", p.span)
    if p.kind in KEYWORDS and p.kind not in ("true", "false", "in") and p.peek() in _AFTER_PATTERN:
        return _binding(p)
    if p.kind != "-" and p.kind not in paths.LITERAL_STARTS:
        advice = f"write `r#{p.kind}` to use the keyword as a name" if p.kind in KEYWORDS else ""
        raise p.unexpected("a pattern", advice or "write a name, `_`, a literal or a constructor")
    literal = _literal(p)
    return _range(p, literal) if p.kind in _RANGE_MARKS else literal


def _reference(p: Cursor) -> tree.RefPattern:
    start = p.advance()
    mutable = p.eat("mut")
    is_grouped = p.kind == "("
    target = _without_rest(p, _simple(p))
    if isinstance(target, tree.RangePattern) and not is_grouped:
        p.report("the range pattern here has ambiguous interpretation", target.span, help="put it in parentheses")
    return tree.RefPattern(mutable, target, p.since(start))


def _index_pattern(p: Cursor) -> tree.IndexPattern:
    start = p.advance()
    advice = "an index pattern is written `enum.0(name)`"
    p.expect(".", advice)
    index = types.variant_index(p)
    p.expect("(", advice)
    inner = pattern(p)
    p.eat(",")
    p.expect(")", advice)
    p.note_feature("index-pattern", p.since(start))
    return tree.IndexPattern(index, inner, p.since(start))


def _literal(p: Cursor) -> tree.LiteralPattern:
    start = p.start
    negative = p.eat("-")
    return tree.LiteralPattern(expressions.literal(p), negative, p.since(start))


def _starts_range_end(kind: str) -> bool:
    return kind == "-" or kind in paths.LITERAL_STARTS or kind in paths.PATH_STARTS


def _range(p: Cursor, low: tree.LiteralPattern | tree.PathPattern | None) -> tree.RangePattern:
    mark, mark_span = p.kind, p.span
    p.advance()
    high: tree.LiteralPattern | tree.PathPattern | None = None
    if p.kind in paths.PATH_STARTS:
        path = paths.path(p, in_type=False)
        high = tree.PathPattern(path, path.span)
    elif _starts_range_end(p.kind):
        high = _literal(p)
    if mark != ".." and not high:
        p.report("inclusive range with no end", mark_span, "E0586", "use `..` instead")
        mark = ".."
    elif mark == "...":
        p.report("`...` range patterns are deprecated", mark_span, "E0783", "use `..=` for an inclusive range")
    return tree.RangePattern(low, high, mark != "..", p.since((low.span if low else mark_span)[0]))


def _path_pattern(p: Cursor) -> tree.Pattern:
    path = paths.path(p, in_type=False)
    if p.eat("("):
        return tree.TupleStructPattern(path, _elements(p, ")", "tuple struct"), p.since(path.span[0]))
    if p.eat("{"):
        return _struct_pattern(p, path)
    if p.kind == "!":
        raise Unsupported(f"the macro `{path}!` as a pattern", path.span)
    plain = tree.PathPattern(path, path.span)
    return _range(p, plain) if p.kind in _RANGE_MARKS else plain


def _elements(p: Cursor, closer: str, what: str) -> tuple[tree.Pattern, ...]:
    elements = p.separated(_slice_element if what == "slice" else _alternatives, closer)
    rests = [element for element in elements if tree.is_rest(element)]
    if not rests:
        return elements
    _check_rests(p, rests, what)
    return tuple([element for element in elements if element not in rests[1:]])


def _slice_element(p: Cursor) -> tree.Pattern:
    element = _alternatives(p)
    inner = element.sub if isinstance(element, tree.NamePattern) else element
    if isinstance(inner, tree.RangePattern) and p.kinds[p.index - 1] == "..":
        p.report("`X..` patterns in slices are experimental", inner.span, "E0658", "write `(X..)` or `name @ ..`")
    return element


def _check_rests(p: Cursor, rests: Sequence[tree.Pattern], what: str) -> None:
    if len(rests) > 1:
        note = p.report if all(isinstance(rest, tree.RestPattern) for rest in rests[1:]) else p.reject
        note(f"`..` can only be used once per {what} pattern", rests[1].span, help="remove this one")
    for rest in rests:
        if isinstance(rest, tree.NamePattern) and what != "slice":
            p.reject(f"`{rest.name} @` is not allowed in a {what}", rest.span, help="bind each field on its own")


def _struct_pattern(p: Cursor, path: tree.Path) -> tree.StructPattern:
    written = attributes.configured_list(p, _field, "}")
    fields = tuple(field for field in written if isinstance(field, tree.FieldPattern))
    return tree.StructPattern(path, fields, len(fields) < len(written), p.since(path.span[0]))


def _field(p: Cursor) -> tree.FieldPattern | tree.RestPattern:
    start = p.start
    if p.kind in ("...", "_") and p.peek() == "}":
        p.slip("`..`", "write `..` for the other fields")
        return tree.RestPattern(p.since(start))
    if p.eat(".."):
        if p.kind != "}":
            p.recover(p.unexpected("`}`", "`..` must be last, with no comma after it"))
        return tree.RestPattern(p.since(start))
    if p.kind in (NAME, NUMBER) and p.peek() == ":":
        name = p.text
        p.jump(p.index + 2)
        return tree.FieldPattern(name, pattern(p), p.since(start))
    if p.kind == "box":
        raise Unsupported("a `box` pattern", p.span)
    by_ref, mutable = p.eat("ref"), p.eat("mut")
    binding = tree.NamePattern(p.name("the name of a field"), p.since(start), by_ref, mutable)
    return tree.FieldPattern(binding.name, binding, binding.span)
