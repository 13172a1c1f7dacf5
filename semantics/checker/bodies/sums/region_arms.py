"""Arms on a union: `x as A + B`, `x as A + ?`, a unit struct's name, and the default arm."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import combinations, product
from typing import TYPE_CHECKING

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.sums.naming import is_among, is_binding, known_set, lower_member, reached
from semantics.diagnostics import Diagnostic, Span
from semantics.model import patterns as p
from semantics.model.traversal import bindings, walk_pattern
from semantics.model.types import HAS_ERROR, HAS_INFER, HAS_UNION, UNIT, Overlap, Ref, TraitMember, Type, Union
from semantics.registry import rule
from semantics.resolve.targets import ConstructorPath
from semantics.rules.coverage.overlap import is_rigid, may_coincide
from semantics.rules.sets import members, union_of
from semantics.rules.traits.queries import implements
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker

_MATCHING = {"union": "Matching Unions and Bounds"}
EXACT_ARM = rule(
    "exact-arm",
    "An arm takes the values that fit the members which it names, and no other member.",
    premises=("A and B are members of S",),
    conclusion="`x as A + B` is a pattern for S, with x: A + B",
    sections=_MATCHING,
)
OPEN_ARM = rule(
    "open-arm",
    "With `+ ?`, an arm takes the values that fit the members which it names, whatever else they fit.",
    premises=("A is a member of S",),
    conclusion="`x as A + ?` is a pattern for S, with x: A",
    sections=_MATCHING,
)
POSSIBLE_OVERLAP = rule(
    "possible-overlap",
    "An arm may name several members only if one value could fit them all. Two different concrete types never overlap.",
    premises=("A or B is a trait or a parameter, or some substitution makes them one type",),
    conclusion="`x as A + B` is a pattern",
    sections=_MATCHING,
)
FOREIGN_TRAIT = rule(
    "foreign-trait-arm",
    "An arm names a trait that is not a member of the union only under `foreign-trait-arms=allow`.",
    premises=("foreign-trait-arms = allow",),
    conclusion="`x as Trait + ?` is a pattern for any union",
    sections={"union": "Unresolved questions"},
)
NO_DESTRUCTURING = rule(
    "no-destructuring",
    "No pattern looks inside a union's member. The name of a unit struct is an arm for that member.",
    premises=("A is a unit struct and a member of S",),
    conclusion="`A` is the pattern `_ as A` for S",
    sections=_MATCHING,
)
DEFAULT_ARM = rule(
    "default-arm",
    "A plain binding has the members that the arms above it have left.",
    premises=("the arms above take the values that fit A alone",),
    conclusion="`x` is a pattern for A | B | C, with x: B | C",
    sections=_MATCHING,
    can_refuse=False,
)


class RegionArms:
    def __init__(self, cx: Context) -> None:
        self.cx = cx
        self._inside: PatternChecker | None = None
        self._has_named_a_member = False

    def check_pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> p.Pattern | None:
        if checker is not self._inside and checker.earlier and self._has_named_a_member:
            return self._whole_arm(node, subject, checker)
        if isinstance(node, tree.AsPattern):
            return self._cast(node, known_set(self.cx, subject, node.span), checker)
        is_neutral = isinstance(node, (tree.WildPattern, tree.OrPattern)) or is_binding(node, checker)
        if is_neutral or type(subject := self.cx.current(subject)) not in (Union, TraitMember):
            return None
        unit = self._unit(node, checker)
        if unit is None:
            advice = "take the member first, with an arm `x as Member`"
            self.cx.report(NO_DESTRUCTURING.refuse("a union cannot be destructured", node.span, help=advice))
            return checker.give_up([node])
        NO_DESTRUCTURING.fire()
        if refusal := self._refusal([unit], subject, False, node.span):
            self.cx.report(refusal)
        return p.RegionPattern(p.Wildcard(), (self.cx.resolve(unit),), False, members(subject))

    def _unit(self, node: tree.Pattern, checker: PatternChecker) -> Type | None:
        if isinstance(node, tree.TuplePattern):
            return None if node.elements else UNIT
        target = checker.target(node) if isinstance(node, (tree.NamePattern, tree.PathPattern)) else None
        if not isinstance(target, ConstructorPath):
            return None
        adt = self.cx.program.adt(target.adt.name)
        return None if adt.is_enum or adt.variants[0].shape != "unit" else self.cx.normalize(target.adt, node.span)

    def _cast(self, node: tree.AsPattern, subject: Type, checker: PatternChecker) -> p.Pattern | None:
        cx = self.cx
        named, written = zip(*[lower_member(cx, each) for each in node.members], strict=True)
        if type(subject) is Ref and not any(cx.infer.can_unify(name, subject) for name in named):
            return None
        if any(term.flags & HAS_ERROR for term in (subject, *named)):
            return checker.give_up([node.pattern])
        refusal = self._refusal(named, subject, node.is_open, node.span)
        if not (isinstance(node.pattern, tree.WildPattern) or is_binding(node.pattern, checker)):
            advice = "bind the member to a name, and take it apart in the arm"
            refusal = NO_DESTRUCTURING.refuse("a union cannot be destructured", node.pattern.span, help=advice)
        if refusal:
            cx.report(refusal)
            return checker.give_up([node.pattern])
        named = tuple(map(cx.resolve, named))
        inner = checker.check(node.pattern, self._type_of_all(named))
        return p.RegionPattern(inner, named, node.is_open, members(cx.resolve(subject)), written)

    def _refusal(self, named: Sequence[Type], subject: Type, is_open: bool, span: Span) -> Diagnostic | None:
        cx, law = self.cx, OPEN_ARM if is_open else EXACT_ARM
        self._has_named_a_member = True
        for member in (member for name in named for member in members(name)):
            if not is_among(cx, member, subject):
                message = f"`{cx.show(member)}` is not a member of `{cx.show(subject)}`"
                if type(member) is not TraitMember:
                    return law.refuse(message, span, code="E0308")
                if cx.dialect.foreign_trait_arms != "allow":
                    return FOREIGN_TRAIT.refuse(message, span, help="add the trait to the union")
                FOREIGN_TRAIT.fire()
        rigid = [name for name in map(cx.resolve, named) if all(map(is_rigid, members(name)))]
        for first, second in combinations(rigid, 2):
            if not any(may_coincide(*pair) for pair in product(members(first), members(second))):
                message = f"no value is both `{cx.show(first)}` and `{cx.show(second)}`"
                return POSSIBLE_OVERLAP.refuse(message, span, help="remove this arm")
        POSSIBLE_OVERLAP.fired += len(named) > 1
        law.fire()
        return None

    def _type_of_all(self, named: Sequence[Type]) -> Type:
        """The type of a value that fits each name. A trait adds nothing to a type that is known to implement it."""
        types = [name for name in named if type(name) is not TraitMember and not name.flags & HAS_INFER]
        parts = {
            name
            for name in named
            if type(name) is not TraitMember or not any(implements(self.cx.env, each, name.bound) for each in types)
        }
        return parts.pop() if len(parts) == 1 else Overlap(tuple(sorted(parts, key=lambda part: part.order)))

    def _whole_arm(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> p.Pattern:
        """Check an arm's pattern, and then narrow each of its default bindings."""
        outside, self._inside = self._inside, checker
        pattern = checker.check(node, subject)
        self._inside = outside
        if self.cx.resolve(subject).flags & HAS_UNION or isinstance(pattern, (p.AdtPattern, p.DerefPattern)):
            named = {id(part.inner) for part in walk_pattern(pattern) if isinstance(part, p.RegionPattern)}
            uses = Counter(binding.variable for binding in bindings(pattern))
            for binding in bindings(pattern):
                is_default = binding.mode == "move" and binding.inner is None and id(binding) not in named
                whole = self.cx.resolve(binding.variable.type)
                if is_default and uses[binding.variable] == 1 and type(whole) is Union and not whole.flags & HAS_INFER:
                    DEFAULT_ARM.fire()
                    left = _Leftovers(self.cx, subject, checker.earlier, pattern, binding, whole.args).find()
                    binding.variable.type = union_of(left) if left else whole
        return pattern


class _Leftovers:
    """Which members a default binding needs, found by trying arms in its place."""

    def __init__(
        self,
        cx: Context,
        subject: Type,
        earlier: Sequence[p.Pattern],
        arm: p.Pattern,
        binding: p.Binding,
        of_union: tuple[Type, ...],
    ) -> None:
        self.cx, self.subject, self.earlier = cx, subject, earlier
        self.arm, self.binding, self.members = arm, binding, of_union

    def find(self) -> list[Type]:
        """A member is left unless all its values are taken, or an arm took it alone and others hold its overlaps."""
        arms = [part for arm in self.earlier for part in walk_pattern(arm) if isinstance(part, p.RegionPattern)]
        named_alone = {member for arm in arms if len(arm.named) == 1 for member in members(arm.named[0])}
        left = self._reached(self.members, self.earlier, is_open=True)
        doubtful = [member for member in left if member in named_alone]
        taken = set(doubtful).difference(self._reached(doubtful, self.earlier, is_open=False))
        kept = [member for member in left if member not in taken]
        if not taken:
            return kept
        covered = [*self.earlier, *[self._with(member, is_open=True) for member in kept]]
        return kept + self._reached([member for member in left if member in taken], covered, is_open=True)

    def _with(self, member: Type, is_open: bool) -> p.Pattern:
        trial = p.RegionPattern(p.Wildcard(), (member,), is_open, self.members)
        return p.rewrite_pattern(self.arm, lambda part: trial if part is self.binding else None)

    def _reached(self, candidates: Sequence[Type], earlier: Sequence[p.Pattern], is_open: bool) -> list[Type]:
        trials = [self._with(member, is_open) for member in candidates]
        found = reached(self.cx, self.subject, earlier, trials) if trials else []
        return [member for member, is_reached in zip(candidates, found, strict=True) if is_reached]
