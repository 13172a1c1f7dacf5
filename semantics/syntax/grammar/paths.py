"""Paths and generic arguments."""

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import expressions, generics, statements, types
from semantics.syntax.lexer import LIFETIME, NAME, NUMBER, QUOTED, SyntaxFailure

SEGMENT_STARTS = frozenset((NAME, "self", "Self", "super", "crate"))
PATH_STARTS = SEGMENT_STARTS | {"::", "<"}
_ARITHMETIC = frozenset("+-*/%^")
LITERAL_STARTS = frozenset((NUMBER, QUOTED, "true", "false"))


def next_lone_name(p: Cursor) -> tree.LonePath:
    """Take the next token as a whole path."""
    index = p.index
    p.index, p.kind = index + 1, p.kinds[index + 1]
    return tree.LonePath(p.texts[index], (p.starts[index], p.ends[index]))


def path(p: Cursor, in_type: bool) -> tree.Path:
    """A path. Outside a type, its generic arguments need a `::` before them."""
    index = p.index
    start = p.starts[index]
    if p.kind is NAME and (following := p.kinds[index + 1]) != "::" and not (in_type and following in ("<", "(")):
        return next_lone_name(p)
    self_type = trait = None
    is_global = False
    if p.kind == "<":
        p.advance()
        self_type = types.any_type(p)
        trait = path(p, in_type=True) if p.eat("as") else None
        p.expect(">")
        p.expect("::", "a qualified path goes on to name an item, as in `<T as Trait>::Item`")
    elif p.kind == "::":
        is_global = p.eat("::")
    segments = [_segment(p, in_type)]
    while p.kind == "::":
        p.advance()
        segments.append(_segment(p, in_type))
    return tree.Path(tuple(segments), (start, p.ends[p.index - 1]), is_global, self_type, trait)


def segment_name(p: Cursor) -> str:
    if p.kind not in SEGMENT_STARTS:
        return p.name()
    index = p.index
    p.index, p.kind = index + 1, p.kinds[index + 1]
    return p.texts[index]


def _segment(p: Cursor, in_type: bool) -> tree.Segment:
    index = p.index
    start = p.starts[index]
    if p.kind is NAME:
        following = p.kinds[index + 1]
        if not (p.kinds[index + 2] in ("<", "(") if following == "::" else in_type and following in ("<", "(")):
            p.index, p.kind = index + 1, following
            return tree.Segment(p.texts[index], None, (start, p.ends[index]))
    name = segment_name(p)
    args = None
    has_colons = p.kind == "::" and p.peek() in ("<", "(")
    if has_colons or in_type:
        if has_colons:
            p.advance()
        if p.kind == "<":
            args = generic_args(p) if in_type else turbofish(p)
        elif p.kind == "(":
            args = _parenthesized_args(p)
    return tree.Segment(name, args, (start, p.ends[p.index - 1]))


def _parenthesized_args(p: Cursor) -> tree.GenericArgs:
    start = p.advance()
    if p.kind == ".." and p.peek() == ")":
        raise Unsupported("return type notation", p.span)
    inputs = tree.TupleType(p.separated(types.any_type, ")"), p.since(start))
    output = types.tight_type(p) if p.eat("->") else tree.TupleType((), inputs.span)
    binding = tree.AssocBinding("Output", None, output, (), output.span)
    return tree.GenericArgs((inputs,), (binding,), p.since(start), parenthesized=True)


def generic_args(p: Cursor) -> tree.GenericArgs:
    start = p.expect("<")
    args: list[tree.GenericArg] = []
    bindings: list[tree.AssocBinding] = []
    for arg in p.separated(_generic_arg, ">"):
        if isinstance(arg, tree.AssocBinding):
            bindings.append(arg)
            continue
        if bindings:
            p.report("generic arguments must come before the first constraint", arg.span, help="move it forward")
        args.append(arg)
    return tree.GenericArgs(tuple(args), tuple(bindings), p.since(start))


def turbofish(p: Cursor) -> tree.GenericArgs:
    """The arguments after `::` in an expression."""
    args, index = generic_args(p), p.index
    while p.kinds[index] == ">":
        index += 1
    if index > p.index and p.kinds[index] in ("::", "(") and p.touches_next(-1):
        p.report("unmatched angle bracket", p.span, help="remove the extra `>`")
        p.jump(index)
    return args


def _generic_arg(p: Cursor) -> tree.GenericArg | tree.AssocBinding:
    if p.kind is LIFETIME and p.peek() != "+":
        return generics.lifetime(p)
    if _at_const_argument(p) or (p.kind is NAME and _at_arithmetic(p)):
        value = const_argument(p)
        if p.kind in _ARITHMETIC:
            value = _unbraced(p, value)
        return tree.ConstArg(value, value.span)
    ty = types.any_type(p)
    if p.kind not in ("=", ":") or not isinstance(ty, tree.PathType) or len(ty.path.segments) > 1:
        return ty
    name, args = ty.path.segments[0].name, ty.path.segments[0].args
    if p.eat(":"):
        return tree.AssocBinding(name, args, None, generics.bounds(p), p.since(ty.span[0]))
    p.advance()
    if _at_const_argument(p):
        raise Unsupported("an equality constraint on an associated const", p.span)
    return tree.AssocBinding(name, args, types.any_type(p), (), p.since(ty.span[0]))


def _at_arithmetic(p: Cursor) -> bool:
    """`A + B` is read as a bare trait object."""
    return p.peek() in _ARITHMETIC and (p.peek() != "+" or p.peek(2) is NUMBER)


def _unbraced(p: Cursor, first: tree.Expr) -> tree.Invalid:
    while p.kind in _ARITHMETIC:
        p.advance()
        const_argument(p)
    span = p.since(first.span[0])
    p.recover(SyntaxFailure("a const argument with operators must be in braces", span, help="write `{ .. }` around it"))
    return tree.Invalid(span)


def _at_const_argument(p: Cursor) -> bool:
    """A literal before a `|` starts a type instead."""
    sign = int(p.kind == "-")
    return p.kind == "{" or (p.peek(sign) in LITERAL_STARTS and p.peek(sign + 1) != "|")


def const_argument(p: Cursor) -> tree.Expr:
    """A block, a path, or a literal with or without a minus sign."""
    if p.kind == "{":
        return statements.block(p)
    if p.kind in SEGMENT_STARTS:
        named = path(p, in_type=False)
        return tree.PathExpr(named, named.span)
    if p.kind == "-":
        start = p.advance()
        return tree.Unary("-", expressions.literal(p), p.since(start))
    return expressions.literal(p)
