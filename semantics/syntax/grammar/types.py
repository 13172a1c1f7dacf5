"""Types, with the dialects' unions, const members and anonymous enums."""

from collections.abc import Callable

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, expressions, generics, paths
from semantics.syntax.lexer import LIFETIME, NAME, NUMBER, SyntaxFailure

_CONTINUES_NAME = frozenset(("::", "<", "(", "!", "+"))
_CONTINUES_TYPE = _CONTINUES_NAME | {"|"}


def any_type(p: Cursor, ends_union: Callable[[Cursor], bool] | None = None) -> tree.Type:
    """A type in which `|` binds loosest. `ends_union` tells a `|` that belongs to what is around the type."""
    index = p.index
    start = p.starts[index]
    if p.kind is NAME and (following := p.kinds[index + 1]) not in _CONTINUES_TYPE:
        p.index, p.kind, span = index + 1, following, (start, p.ends[index])
        return tree.PathType(tree.LonePath(p.texts[index], span), span)
    first = _member(p, True)
    if p.kind != "|" or (ends_union and ends_union(p)) or (p.in_judgment and p.at_turnstile()):
        if isinstance(first, tree.ConstType) and not p.in_judgment:
            _check_lone_const(first)
        return first
    members = [first]
    while True:
        p.advance()
        members.append(_member(p, True))
        if p.kind != "|" or (ends_union and ends_union(p)) or (p.in_judgment and p.at_turnstile()):
            break
    union = tree.UnionType(tuple(members), p.since(start))
    p.note_feature("union-type", union.span)
    p.sightings.unions.append(union)
    return union


def closure_parameter_type(p: Cursor) -> tree.Type:
    return any_type(p, ends_union=lambda _: True)


def tight_type(p: Cursor) -> tree.Type:
    """A type with no `|` or `+` outside brackets, as after `as` or `&`."""
    ty = _member(p, allow_plus=False)
    if isinstance(ty, tree.ConstType):
        _check_lone_const(ty)
    return ty


def _check_lone_const(ty: tree.ConstType) -> None:
    """With no `const`, `|` or suffix to show that a const member is meant, a literal is just a mistake."""
    literal = ty.value.operand if isinstance(ty.value, tree.Unary) else ty.value
    if ty.span == ty.value.span and isinstance(literal, tree.Literal) and not literal.suffix:
        raise SyntaxFailure("expected a type, found a literal", ty.span, help="write the type of the value")


def _member(p: Cursor, allow_plus: bool) -> tree.Type:
    if p.kind is NAME and p.kinds[p.index + 1] not in _CONTINUES_NAME:
        path = paths.next_lone_name(p)
        return tree.PathType(path, path.span)
    p.descend()
    ty = _path_type(p, allow_plus) if p.kind in paths.PATH_STARTS else _other_type(p, allow_plus)
    p.depth -= 1
    if allow_plus and p.kind == "+":
        advice = "put the bounds in parentheses, as in `&(dyn A + B)`"
        p.report("expected a path on the left-hand side of `+`", ty.span, "E0178", advice)
        p.advance()
        generics.bounds(p)
    return ty


def _path_type(p: Cursor, allow_plus: bool) -> tree.Type:
    path = paths.path(p, in_type=True)
    if p.kind == "!" and p.peek() in ("(", "[", "{"):
        raise Unsupported(f"the macro `{path}!` as a type", path.span)
    if allow_plus and p.kind == "+":
        return _bare_trait_object(p, tree.TraitBound(path, path.span))
    if len(path.segments) > 1:
        p.sightings.long_type_paths.append(path)
    return tree.PathType(path, path.span)


def _bare_trait_object(p: Cursor, first: tree.TraitBound) -> tree.DynType:
    others = generics.bounds(p) if p.eat("+") else ()
    return tree.DynType((first, *others), p.since(first.span[0]), bare=True)


def _other_type(p: Cursor, allow_plus: bool) -> tree.Type:
    start = p.start
    match p.kind:
        case "&":
            p.advance()
            lifetime = generics.lifetime(p) if p.kind is LIFETIME else None
            mutable = p.eat("mut")
            if mutable and p.kind is LIFETIME and p.peek() != "+":
                p.report("lifetime must precede `mut`", p.span, help=f"write `&{p.text} mut`")
                lifetime = generics.lifetime(p)
            return tree.RefType(lifetime, mutable, tight_type(p), p.since(start))
        case "(":
            return _tuple_or_group(p, allow_plus)
        case "[":
            return _array_or_slice(p)
        case "!":
            return tree.NeverType(p.since(p.advance()))
        case "_":
            return tree.InferType(p.since(p.advance()))
        case "dyn":
            p.advance()
            return tree.DynType(_object_bounds(p, allow_plus), p.since(start))
        case "impl":
            return _impl_type(p, allow_plus)
        case "fn" | "unsafe" | "extern" | "for":
            return _function_type(p, allow_plus)
        case "enum":
            return enum_type(p, allow_plus)
        case "*" if p.peek() in ("const", "mut"):
            raise Unsupported("a raw pointer type", p.span)
        case "typeof" if p.peek() == "(":
            p.report("`typeof` is a reserved keyword but unimplemented", p.span, "E0516", "write the type")
            p.jump(p.after_group(p.index + 1))
            return tree.InvalidType(p.since(start))
        case "...":
            p.report("`...` is not a type", p.span, "E0743", "write out the type that it stands for")
            return tree.InvalidType(p.since(p.advance()))
    if p.eat("const") or p.peek(int(p.kind == "-")) in paths.LITERAL_STARTS:
        member = tree.ConstType(paths.const_argument(p), p.since(start))
        p.note_feature("const-member", member.span)
        return member
    if p.kind is LIFETIME and p.peek() == "+":
        return tree.DynType(generics.bounds(p), p.since(start), bare=True)
    raise p.unexpected("a type", "write a type here, such as `u8` or `Vec<T>`")


def _tuple_or_group(p: Cursor, allow_plus: bool) -> tree.Type:
    start = p.advance()
    elements = p.separated(any_type, ")")
    if len(elements) != 1 or p.had_trailing_comma():
        return tree.TupleType(elements, p.since(start))
    inner = elements[0]
    if allow_plus and p.kind == "+" and isinstance(inner, tree.PathType):
        return _bare_trait_object(p, tree.TraitBound(inner.path, p.since(start)))
    return inner


def _array_or_slice(p: Cursor) -> tree.Type:
    start = p.advance()
    element = any_type(p)
    length = expressions.expression(p) if p.eat(";") else None
    p.expect("]", "an array type is written `[T; N]`, and a slice `[T]`")
    return tree.ArrayType(element, length, p.since(start)) if length else tree.SliceType(element, p.since(start))


def _object_bounds(p: Cursor, allow_plus: bool) -> tuple[tree.Bound, ...]:
    start = p.start
    bounds = generics.bounds(p)
    if len(bounds) > 1 and not allow_plus:
        p.report("ambiguous `+` in a type", p.since(start), help="put the type in parentheses, as in `&(dyn A + B)`")
    return bounds


def _impl_type(p: Cursor, allow_plus: bool) -> tree.ImplType | tree.InvalidType:
    start = p.advance()
    captures: list[tree.CaptureBound] = []
    bounds = generics.bounds(p, captures)
    span = p.since(start)
    if len(bounds) > 1 and not allow_plus:
        p.report("ambiguous `+` in a type", span, help="put the type in parentheses, as in `&(impl A + B)`")
    if not any(isinstance(bound, tree.TraitBound) for bound in bounds):
        p.report("at least one trait must be specified", span, help="name a trait, as in `impl Sized`")
        return tree.InvalidType(span)
    if len(captures) > 1:
        p.report("duplicate `use<...>` precise capturing syntax", captures[0].span, help="merge the two lists")
    return tree.ImplType(bounds, span, captures[0] if captures else None)


def _function_type(p: Cursor, allow_plus: bool) -> tree.Type:
    start = p.start
    binder = generics.binder(p)
    if p.kind in paths.PATH_STARTS:
        bound = tree.TraitBound(paths.path(p, in_type=True), p.since(start), for_lifetimes=binder)
        return _bare_trait_object(p, bound) if allow_plus else tree.DynType((bound,), bound.span, bare=True)
    is_unsafe = p.eat("unsafe")
    if p.kind == "extern":
        raise Unsupported("an `extern` function type", p.span)
    p.expect("fn")
    p.expect("(", "a function type is written `fn(A, B) -> C`")
    params = attributes.configured_list(p, _function_type_parameter, ")")
    result = tight_type(p) if p.eat("->") else None
    return tree.FnType(params, result, p.since(start), binder, is_unsafe)


def _function_type_parameter(p: Cursor) -> tree.Type:
    prefix = int(p.kind in ("mut", "&"))
    if p.peek(prefix) in (NAME, "_") and p.peek(prefix + 1) == ":":
        if prefix:
            p.report("patterns aren't allowed in function pointer types", p.span, "E0561", "use a plain name")
        p.jump(p.index + prefix + 2)
    return any_type(p)


def enum_type(p: Cursor, allow_plus: bool) -> tree.Type:
    """`enum(A, B)`, `enum impl Trait` or `enum(A, ..) impl Trait`."""
    start = p.advance()
    if p.kind not in ("(", "impl"):
        raise p.unexpected("`(` or `impl` after `enum`", "write `enum(A, B)` or `enum impl Trait`")
    written = p.separated(_variant_or_rest, ")") if p.eat("(") else (None,)
    variants = tuple(variant for variant in written if variant)
    is_open = len(variants) < len(written)
    ty: tree.Type
    if is_open or p.kind == "impl":
        if p.kind != "impl" or written[-1:] != (None,) or len(written) > len(variants) + 1:
            advice = "write `enum(A, ..) impl Trait`"
            raise SyntaxFailure("an inferred enum has one `..`, last, and then `impl`", p.since(start), help=advice)
        ty = _impl_type(p, allow_plus)
        if isinstance(ty, tree.ImplType):
            ty = tree.EnumImplType(variants, ty.bounds, p.since(start))
    else:
        ty = tree.EnumType(variants, p.since(start))
    p.note_feature("enum-type", ty.span)
    return ty


def _variant_or_rest(p: Cursor) -> tree.Type | None:
    return None if p.eat("..") else any_type(p)


def variant_index(p: Cursor) -> int:
    """The number of a variant in an anonymous enum."""
    if p.kind is not NUMBER or not (p.text.isascii() and p.text.isdigit()) or len(p.text) > 18:
        raise p.unexpected("the index of a variant", "indexes are plain numbers that count from 0")
    p.advance()
    return int(p.texts[p.index - 1])
