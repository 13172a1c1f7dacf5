"""Arms on an anonymous enum. Type and trait arms are sugar, and become index arms here."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.hooks import CheckArm
from semantics.checker.bodies.patterns.checker import PatternChecker
from semantics.checker.bodies.patterns.written import subpatterns
from semantics.checker.bodies.sums.naming import is_among, is_binding, reached
from semantics.diagnostics import Diagnostic, LimitError, Span, Unsupported
from semantics.model import core
from semantics.model import patterns as p
from semantics.model.types import HAS_ERROR, HAS_INFER, Bound, Ref, Type
from semantics.records import record
from semantics.registry import rule
from semantics.rules.indexes import indexes_by_type
from semantics.rules.traits.queries import implements
from semantics.syntax import tree

INDEX_ARM = rule(
    "index-arm",
    "An index arm takes the variant at that position, counting from zero.",
    premises=("n <= k", "p is a pattern for Tn"),
    conclusion="`enum.n(p)` is a pattern for enum(T0, .., Tk)",
    sections={"anon-enum": "Index level syntax"},
)
TYPE_ARM = rule(
    "type-arm",
    "A type arm stands for an index arm at each top-level variant that has the type, before monomorphization.",
    premises=("Ti, .., Tj are the top-level variants that equal T, and there is one",),
    conclusion="`p: T` is `enum.i(p) | .. | enum.j(p)`",
    sections={"anon-enum": "Type Matching"},
)
TRAIT_ARM = rule(
    "trait-arm",
    "A trait arm stands for one index arm for each variant that is known to implement the trait and is not yet taken.",
    premises=("Ti, .., Tj are the top-level variants that implement Trait where the arm is written",),
    conclusion="`p: impl Trait => e` is `enum.i(p) => e, .., enum.j(p) => e`",
    sections={"anon-enum": "Trait Matching"},
)

_MOST_COPIES = 20_000
_NOTHING = p.OrPattern(())
_MISNAMED = p.Wildcard()
"""An arm for a type that is no variant. It leaves no gap to report, and takes nothing from a trait arm below it."""


@record
class Variants:
    """The variants of a matched enum, of which the first `numbered` have indexes that a program may use.

    One that `is_open` belongs to another crate, and may gain more.
    """

    whole: Type
    numbered: int
    is_open: bool


class Arms:
    """A trait arm that binds a name is checked once for each type. `_choices` says which, for each trait pattern."""

    def __init__(
        self, cx: Context, variants_of: Callable[[Type], Variants | None], as_matched: Callable[[Type], Type]
    ) -> None:
        self.cx = cx
        self.variants_of = variants_of
        self.as_matched = as_matched
        self._choices: dict[tree.Pattern, int] | None = None
        self._widths: dict[tree.Pattern, int] = {}

    def check_pattern(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> p.Pattern | None:
        if not isinstance(node, (tree.IndexPattern, tree.TypedPattern, tree.TraitPattern)):
            return None
        subject = self.cx.known(subject, node.span)
        variants = self.variants_of(subject)
        if subject.flags & HAS_ERROR:
            return checker.give_up([node.pattern])
        if isinstance(node, tree.TypedPattern):
            return self._by_type(node, subject, variants, checker)
        if variants is None and (isinstance(node, tree.IndexPattern) or self._lies_behind(subject)):
            return None
        if isinstance(node, tree.TraitPattern):
            return self._by_trait(node, subject, variants, checker)
        assert variants
        if node.index >= variants.numbered:
            is_inferred = variants.numbered < len(variants.whole.args) or variants.is_open
            advice = "inferred variants have no indexes: match by type" if is_inferred else "indexes start at 0"
            message = f"`{self.cx.show(subject)}` has no index {node.index}"
            self.cx.report(INDEX_ARM.refuse(message, node.span, help=advice))
            return checker.give_up([node.pattern])
        INDEX_ARM.fire()
        return p.IndexPattern(node.index, checker.check(node.pattern, variants.whole.args[node.index]))

    def _lies_behind(self, subject: Type) -> bool:
        """Whether default binding modes would reach an enum through some references."""
        while type(subject) is Ref:
            subject = self.cx.shallow(subject.target)
        return self.variants_of(subject) is not None

    def _at(self, variant: Type, whole: Type, inner: p.Pattern) -> p.Pattern:
        indexes = indexes_by_type(self.cx.resolve(whole))[self.cx.resolve(variant)]
        arms = [p.IndexPattern(index, inner) for index in indexes]
        return arms[0] if len(arms) == 1 else p.OrPattern(tuple(arms))

    def _by_type(
        self, node: tree.TypedPattern, subject: Type, variants: Variants | None, checker: PatternChecker
    ) -> p.Pattern | None:
        cx = self.cx
        named = cx.lower(node.ty)
        if named.flags & HAS_ERROR:
            return checker.give_up([node.pattern])
        if variants and is_among(cx, named, variants.whole):
            TYPE_ARM.fire()
            return self._at(named, variants.whole, checker.check(node.pattern, cx.resolve(named)))
        if cx.unify(named, subject, node.span):
            return checker.check(node.pattern, subject)
        if type(subject) is Ref:
            return None
        is_open = variants is not None and variants.is_open
        shown = cx.show(variants.whole if variants and not is_open else subject)
        refusal = TYPE_ARM.refuse(f"no top-level variant of `{shown}` is `{cx.show(named)}`", node.span, code="E0308")
        refusal.severity = "warning" if is_open else "error"
        # While an inferred enum is still growing this is no error yet, so it must not stop inference.
        cx.once_typed.append(refusal)
        checker.check(node.pattern, named)
        return _NOTHING if is_open else _MISNAMED

    def _by_trait(
        self, node: tree.TraitPattern, subject: Type, variants: Variants | None, checker: PatternChecker
    ) -> p.Pattern:
        cx = self.cx
        lowering = cx.lowering()
        bounds = [cx.infer.normalize_bound(bound, node.span) for bound in lowering.bounds(node.bounds)]
        if cx.has_error(*bounds) or len(bounds) < sum(isinstance(each, tree.TraitBound) for each in node.bounds):
            return checker.give_up([node.pattern])
        if (variants is None or variants.is_open) and self._meets(subject, bounds, node.span):
            TRAIT_ARM.fire()
            return checker.check(node.pattern, subject)
        whole = cx.resolve(variants.whole) if variants else subject
        visible = whole.args[: variants.numbered if variants.is_open else None] if variants else ()
        types = [each for each in dict.fromkeys(visible) if self._meets(each, bounds, node.span)]
        if variants and not whole.args and not _binds(node.pattern, checker):
            return p.Wildcard()
        if not types:
            warning = TRAIT_ARM.refuse(f"no variant of `{cx.show(subject)}` is known to implement this", node.span)
            warning.severity = "warning"
            cx.report(warning)
        TRAIT_ARM.fired += bool(types)
        if not _binds(node.pattern, checker):
            return p.OrPattern(tuple([self._at(each, whole, checker.check(node.pattern, each)) for each in types]))
        if self._choices is None and len(types) != 1:
            raise Unsupported("a trait pattern that binds a name outside `match`, `if let` and `while let`", node.span)
        self._widths[node] = len(types)
        if not types:
            checker.check(node.pattern, subject)
            return _NOTHING
        chosen = types[(self._choices or {}).get(node, 0) % len(types)]
        return self._at(chosen, whole, checker.check(node.pattern, chosen))

    def _meets(self, subject: Type, bounds: Sequence[Bound], span: Span) -> bool:
        """A type that is not fully known yet is taken to have the traits if it can, and is then held to that."""
        cx = self.cx
        if any(term.flags & HAS_INFER for term in (subject, *bounds)):
            meets = all(cx.infer.may_hold(subject, bound) for bound in bounds)
        else:
            meets = all(implements(cx.env, subject, bound) for bound in bounds)
        for bound in bounds if meets else ():
            cx.require(subject, bound, span)
        return meets

    def may_be_copied(self, node: tree.Pattern) -> bool:
        return isinstance(node, tree.TraitPattern) or any(map(self.may_be_copied, subpatterns(node)))

    def check_arms(self, subject: Type, arms: Sequence[tree.Arm], check_arm: CheckArm) -> list[core.Arm]:
        checked: list[core.Arm] = []
        outside = self._choices
        for arm in arms:
            copies = self._copies(subject, arm, checked) if self.may_be_copied(arm.pattern) else [{}]
            for self._choices in copies:
                checked.append(check_arm(arm))
        self._choices = outside
        return checked

    def _copies(self, subject: Type, arm: tree.Arm, above: Sequence[core.Arm]) -> list[dict[tree.Pattern, int]]:
        """The choices of types for which an arm is checked: those that the arms above have left some value of."""
        cx = self.cx
        trials = list(self._each_choice(subject, arm.pattern))
        if not trials[0][0]:
            return [{}]
        earlier = [
            p.rewrite_pattern(each.pattern, lambda part: _NOTHING if part is _MISNAMED else None)
            for each in above
            if each.guard is None
        ]
        found = reached(cx, self.as_matched(cx.resolve(subject)), earlier, [pattern for _, pattern in trials])
        if not any(found):
            warning = Diagnostic(
                None, "unreachable pattern", arm.pattern.span, "no variant is left", severity="warning"
            )
            cx.lint("unreachable_patterns", warning, cx.once_typed)
        return [choices for (choices, _), is_reached in zip(trials, found, strict=True) if is_reached]

    def _each_choice(self, subject: Type, node: tree.Pattern) -> Iterator[tuple[dict[tree.Pattern, int], p.Pattern]]:
        """Count through the choices like an odometer. An inner pattern's width may depend on an outer one's choice."""
        choices: dict[tree.Pattern, int] = {}
        for _ in range(_MOST_COPIES):
            self._choices, self._widths = choices, {}
            pattern = PatternChecker(self.cx, "match").check(node, subject)
            choices = {each: choices.get(each, 0) for each in self._widths}
            yield choices, pattern
            wheels = list(choices.items())
            while wheels and wheels[-1][1] + 1 >= self._widths[wheels[-1][0]]:
                wheels.pop()
            if not wheels:
                return
            choices = dict([*wheels[:-1], (wheels[-1][0], wheels[-1][1] + 1)])
        raise LimitError(f"this arm is past the limit of {_MOST_COPIES:,} combinations of variants", node.span)


def _binds(node: tree.Pattern, checker: PatternChecker) -> bool:
    return is_binding(node, checker) or any(_binds(part, checker) for part in subpatterns(node))
