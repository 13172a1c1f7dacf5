"""Generic parameters, bounds and where clauses."""

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, paths, types
from semantics.syntax.lexer import KEYWORDS, LIFETIME, NAME

_BOUND_STARTS = frozenset(
    (NAME, LIFETIME, "self", "Self", "super", "crate", "::", "?", "for", "(", "use", "~", "!", "const", "async")
) | {"dyn", "impl"}


def lifetime(p: Cursor) -> tree.Lifetime:
    if p.kind is not LIFETIME:
        raise p.unexpected("a lifetime", "write one such as `'a`")
    result = tree.Lifetime(p.text, p.span)
    if result.name[1:] in KEYWORDS and result.name != "'static":
        p.report("lifetimes and labels cannot use keyword names", result.span, help="choose another name")
    p.advance()
    return result


def bounds(p: Cursor, captures: list[tree.CaptureBound] | None = None) -> tuple[tree.Bound, ...]:
    """Bounds joined by `+`, perhaps none. A `use<..>` goes to `captures`, where it is allowed."""
    found = []
    while p.kind in _BOUND_STARTS:
        if p.kind in ("dyn", "impl"):
            if p.peek() not in paths.SEGMENT_STARTS or p.starts_line():
                break
            p.slip("a trait", f"remove `{p.kind}`")
        if p.kind != "use":
            p.descend()
            found.append(_bound(p))
            p.depth -= 1
        elif captures is None:
            p.report("`use<...>` is only allowed on `impl Trait`", _capture_bound(p).span, help="remove it")
        else:
            captures.append(_capture_bound(p))
        if not p.eat("+"):
            break
    return tuple(found)


def _bound(p: Cursor) -> tree.Bound:
    if p.kind is LIFETIME:
        return lifetime(p)
    start = p.start
    in_parentheses = p.eat("(")
    maybe = p.eat("?")
    if p.kind is LIFETIME:
        p.report("a lifetime bound takes no `?` and no parentheses", p.span, help="write the lifetime alone")
        found = lifetime(p)
        if in_parentheses:
            p.expect(")")
        return found
    for_lifetimes = binder(p)
    if maybe and for_lifetimes:
        p.report("a `for<..>` binder is not allowed with `?`", p.since(start), help="remove the binder")
    if p.kind in ("~", "!", "const", "async"):
        raise Unsupported(f"a `{p.kind}` bound", p.span)
    if p.kind == "<":
        raise p.unexpected("a trait", "a bound names a trait")
    path = paths.path(p, in_type=True)
    if in_parentheses:
        p.expect(")")
    return tree.TraitBound(path, p.since(start), maybe, for_lifetimes)


def _capture_bound(p: Cursor) -> tree.CaptureBound:
    start = p.advance()
    p.expect("<")
    return tree.CaptureBound(p.separated(_captured, ">"), p.since(start))


def _captured(p: Cursor) -> tree.Lifetime | tree.Path:
    span = p.span
    return lifetime(p) if p.kind is LIFETIME else tree.LonePath(paths.segment_name(p), span)


def binder(p: Cursor) -> tuple[tree.Lifetime, ...]:
    """The lifetimes of a `for<'a, 'b>`, if one is next."""
    if not p.eat("for"):
        return ()
    p.expect("<")
    lifetimes = []
    for param in attributes.configured_list(p, _parameter, ">"):
        if not isinstance(param, tree.LifetimeParam):
            p.reject("only lifetime parameters can be used in this context", param.span, "E0658", "remove it")
            continue
        if param.bounds:
            p.report("bounds cannot be used in this context", param.bounds[0].span, help="remove them")
        lifetimes.append(tree.Lifetime(param.name, param.span))
    return tuple(lifetimes)


def parameters(p: Cursor, any_order: bool = False) -> tree.Generics:
    """`<..>` if it is next, with no where clause yet."""
    start = p.starts[p.index]
    if p.kind != "<":
        return tree.Generics((), (), (start, start))
    p.advance()
    params = attributes.configured_list(p, _parameter, ">")
    if "Self" in [param.name for param in params]:  # It has been reported as a keyword.
        params = tuple([param for param in params if param.name != "Self"])
    seen_other = False
    for param in () if any_order else params:
        if not isinstance(param, tree.LifetimeParam):
            seen_other = True
        elif seen_other:
            message = "lifetime parameters must be declared prior to type and const parameters"
            p.report(message, param.span, help="move the lifetimes to the front")
            break
    return tree.Generics(params, (), p.since(start))


def _parameter(p: Cursor) -> tree.GenericParam:
    start = p.start
    if p.kind is LIFETIME:
        name = lifetime(p).name
        return tree.LifetimeParam(name, _lifetime_bounds(p) if p.eat(":") else (), p.since(start))
    if p.eat("const"):
        name = p.name()
        if p.kind in (",", ">"):
            p.recover(p.unexpected("`:`", "a const parameter needs a type, as in `const N: usize`"))
            return tree.ConstParam(name, tree.InvalidType(p.since(start)), None, p.since(start))
        p.expect(":", "a const parameter needs a type, as in `const N: usize`")
        ty = types.any_type(p)
        return tree.ConstParam(name, ty, paths.const_argument(p) if p.eat("=") else None, p.since(start))
    name = p.name("a generic parameter")
    required = bounds(p) if p.eat(":") else ()
    return tree.TypeParam(name, required, types.any_type(p) if p.eat("=") else None, p.since(start))


def _lifetime_bounds(p: Cursor) -> tuple[tree.Lifetime, ...]:
    found = []
    while p.kind is LIFETIME:
        found.append(lifetime(p))
        if not p.eat("+"):
            break
    return tuple(found)


def add_where_clause(p: Cursor, generics: tree.Generics) -> None:
    """Read a where clause into `generics`, if one is next."""
    if not p.eat("where"):
        return
    predicates = list(generics.where)
    while p.kind not in ("{", ";", "="):
        predicates.append(_predicate(p))
        if not p.eat(","):
            break
    generics.where = tuple(predicates)


def _predicate(p: Cursor) -> tree.WherePredicate:
    start = p.start
    if p.kind == "#":
        raise Unsupported("an attribute in a `where` clause", p.span)
    if p.kind is LIFETIME:
        subject = lifetime(p)
        p.expect(":")
        return tree.WherePredicate(subject, _lifetime_bounds(p), p.since(start))
    for_lifetimes = binder(p)
    ty = types.any_type(p)
    advice = "a where clause lists bounds, as in `T: Trait` or `T: Iterator<Item = u8>`"
    if p.eat("=") or p.eat("=="):
        types.any_type(p)
        p.report("equality constraints are not supported in `where` clauses", p.since(start), help=advice)
        return tree.WherePredicate(ty, (), p.since(start), for_lifetimes)
    p.expect(":", advice)
    required = bounds(p)
    for bound in required if for_lifetimes else ():
        if isinstance(bound, tree.TraitBound) and bound.for_lifetimes:
            p.report("nested quantification of lifetimes", bound.span, "E0316", "list them all in one `for<..>`")
    return tree.WherePredicate(ty, required, p.since(start), for_lifetimes)
