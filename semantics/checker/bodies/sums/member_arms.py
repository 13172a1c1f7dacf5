"""Arms on a type-level set: `x: A`, `x: A | B`, `1: u32`, and patterns that show their member without saying it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.numbers import literal_type
from semantics.checker.bodies.sums.naming import is_among, is_binding, known_set, lower_member
from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.registry import rule
from semantics.resolve.lowering import Lowering
from semantics.resolve.targets import ConstParamPath, ConstPath, ConstructorPath
from semantics.resolve.values import resolve_struct, resolve_value
from semantics.rules.coverage.type_arms import const_member
from semantics.rules.sets import const_members, member_set, members, members_by_head
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker

MEMBER_ARM = rule(
    "member-arm",
    "An arm names one member of a set or several. After substitution, a value takes the first arm that has its type.",
    premises=("each member of T is a member of S", "p is a pattern for T"),
    conclusion="`p: T` is a pattern for S",
    sections={"type-set": "Generic code"},
)
BARE_ARM = rule(
    "bare-arm",
    "The type may be left out of an arm whose pattern fits just one member. A plain binding keeps the whole set.",
    premises=("p is a pattern for the member A of S, and for no other",),
    conclusion="`p` is the pattern `p: A` for S",
    sections={"type-set": "Explanation"},
)
CONST_ARM = rule(
    "const-arm",
    "A literal or a const parameter in an arm takes the equal const member.",
    premises=("const c of type T is a member of S",),
    conclusion="`c: T` is the pattern `_: const c` for S",
    sections={"type-set": "Extension: const variants"},
)


def check_pattern(cx: Context, node: tree.Pattern, subject: Type, checker: PatternChecker) -> p.Pattern | None:
    if isinstance(node, tree.TypedPattern):
        subject = known_set(cx, subject, node.span)
        named, written = lower_member(cx, node.ty)
        if type(subject) is ty.Ref and not cx.infer.can_unify(named, subject):
            return None
        return _typed(cx, node.pattern, named, written, subject, checker)
    if isinstance(node, (tree.WildPattern, tree.OrPattern)) or is_binding(node, checker):
        return None
    if type(cx.current(subject)) not in (ty.Union, ty.ConstMember):
        return None
    return _bare(cx, node, known_set(cx, subject, node.span), checker)


def _typed(
    cx: Context, node: tree.Pattern, named: Type, written: Type, subject: Type, checker: PatternChecker
) -> p.Pattern:
    if (subject.flags | named.flags) & ty.HAS_ERROR:
        return checker.give_up([node])
    if isinstance(node, tree.OrPattern) and all(isinstance(each, tree.LiteralPattern) for each in node.alternatives):
        return p.OrPattern(tuple([_typed(cx, each, named, written, subject, checker) for each in node.alternatives]))
    target = checker.target(node) if isinstance(node, (tree.NamePattern, tree.PathPattern)) else None
    if isinstance(target, ConstParamPath):
        return _constant(cx, node, ty.ConstMember(target.param, named), subject)
    inner = checker.check(node, named)
    constant = const_member(inner.value, named) if isinstance(inner, p.LiteralPattern) else None
    if constant and (is_among(cx, constant, subject) or named not in member_set(subject)):
        return _constant(cx, node, constant, subject)
    for member in members(cx.resolve(named)):
        if not is_among(cx, member, subject):
            message = f"`{cx.show(member)}` is not a member of `{cx.show(subject)}`"
            cx.report(MEMBER_ARM.refuse(message, node.span, code="E0308"))
            return inner
    MEMBER_ARM.fire()
    return p.TypePattern(inner, cx.resolve(named), written)


def _constant(cx: Context, node: tree.Pattern, constant: Type, subject: Type) -> p.Pattern:
    if is_among(cx, constant, subject):
        CONST_ARM.fire()
    else:
        cx.report(CONST_ARM.refuse(f"`{constant}` is not a member of `{cx.show(subject)}`", node.span, code="E0308"))
    return p.TypePattern(p.Wildcard(), constant)


def _bare(cx: Context, node: tree.Pattern, subject: Type, checker: PatternChecker) -> p.Pattern:
    fitting = _equal_constants(cx, node, subject) or _fitting(cx, node, subject, checker)
    if fitting is None:
        return checker.give_up([node])
    if len(fitting) != 1:
        if fitting:
            message, code = f"this pattern fits `{cx.show(fitting[0])}` and `{cx.show(fitting[1])}`", ""
        else:
            message, code = f"this pattern fits no member of `{cx.show(subject)}`", "E0308"
        cx.report(BARE_ARM.refuse(message, node.span, code=code, help="name the member: `pattern: Type`"))
        return checker.give_up([node])
    BARE_ARM.fire()
    named = fitting[0].args[1] if type(fitting[0]) is ty.ConstMember else fitting[0]
    return _typed(cx, node, named, named, subject, checker)


def _equal_constants(cx: Context, node: tree.Pattern, subject: Type) -> list[Type]:
    if not isinstance(node, tree.LiteralPattern):
        return []
    value = -node.literal.value if node.negative and isinstance(node.literal.value, int) else node.literal.value
    equal = [member for member in const_members(subject) if member is const_member(value, member.type)]
    return [member for member in equal if cx.infer.can_unify(_type_of_literal(cx, node), member.type)]


def _type_of_literal(cx: Context, node: tree.LiteralPattern) -> Type:
    return literal_type(cx, node.literal, None)


def _fitting(cx: Context, node: tree.Pattern, subject: Type, checker: PatternChecker) -> list[Type] | None:
    """The members that a pattern's outermost form allows. None if its path names nothing, which is reported later."""
    offered = members(subject)
    match node:
        case tree.TuplePattern(elements):
            has_rest = any(isinstance(element, tree.RestPattern) for element in elements)
            tuples = [member for member in offered if type(member) is ty.Tuple]
            return [
                t for t in tuples if (len(t.args) >= len(elements) - 1 if has_rest else len(t.args) == len(elements))
            ]
        case tree.RefPattern(mutable):
            return [member for member in offered if type(member) is ty.Ref and member.mutable == mutable]
        case tree.SlicePattern():
            return [member for member in offered if type(_behind_references(member)) in (ty.Array, ty.Slice)]
        case tree.RangePattern(start, end):
            ends = [each for each in (start, end) if each]
            telling = max(ends, key=lambda e: not isinstance(e, tree.LiteralPattern) or bool(e.literal.suffix))
            return _fitting(cx, telling, subject, checker)
        case tree.LiteralPattern():
            literal = _type_of_literal(cx, node)
            return [member for member in offered if cx.infer.can_unify(literal, member)]
    return _fitting_path(cx, node, subject, checker)


def _fitting_path(cx: Context, node: tree.Pattern, subject: Type, checker: PatternChecker) -> list[Type] | None:
    quiet = Lowering(cx.scope, lambda _: None, lambda _: cx.fresh())
    target: object = None
    match node:
        case tree.NamePattern() | tree.PathPattern():
            target = checker.target(node)
        case tree.TupleStructPattern(path):
            target = resolve_value(quiet, path, in_pattern=True)
        case tree.StructPattern(path):
            target = resolve_struct(quiet, path)
    match target:
        case ConstructorPath(adt):
            built = cx.normalize(adt, node.span)
            return [each for each in members_by_head(subject).get(built.head, ()) if cx.infer.can_unify(built, each)]
        case ConstPath(const, args):
            named = cx.instantiate(const.type, const.generics.bind(args), node.span)
        case ConstParamPath(param, of_param):
            named = ty.ConstMember(param, of_param)
        case _:
            return None
    return [named] if named in member_set(subject) else []


def _behind_references(term: Type) -> Type:
    return _behind_references(term.target) if type(term) is ty.Ref else term
