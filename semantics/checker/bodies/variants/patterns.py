"""Patterns on variant types and untagged enums, and the bindings that know their variant."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from semantics.checker.bodies.variants.sites import is_untagged, variant_at, widest
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.conversions import Same
from semantics.model.patterns import AdtPattern, Binding, DerefPattern, OrPattern, Pattern, Variable
from semantics.model.types import Adt, Ref, Type, Variant
from semantics.registry import rule
from semantics.resolve.targets import ConstPath
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context
    from semantics.checker.bodies.patterns.checker import PatternChecker

NARROW = rule(
    "narrow-binding",
    "A binding of one variant's pattern may have that variant's type, by value or by reference, as a constructor may.",
    premises=("the value has the type E", "p matches only E::V"),
    conclusion="in x @ p, x: E::V",
    sections={"variant-infer": "Reference-level explanation"},
)
OTHER_ARM = rule(
    "other-variant-arm",
    "A match on a variant type may have arms for the enum's other variants. They are checked, and never taken.",
    premises=("the value has the type E::V",),
    conclusion="E::W(..) is an unreachable pattern",
    sections={"variant-infer": "Guide-level explanation", "variant-cast": "Motivation"},
    can_refuse=False,
)
UNTAGGED_MATCH = rule(
    "untagged-match",
    "An untagged enum cannot be matched. A value of one of its variant types is taken apart by that variant's pattern.",
    premises=("#[repr(union)] enum E", "the value has the type E::V"),
    conclusion="E::V(..) is a pattern for it",
    sections={"variant-cast": "Detailed design - untagged enums"},
)
_CONSTRUCTOR_FORMS = (tree.TupleStructPattern, tree.StructPattern, tree.PathPattern, tree.NamePattern)

Choose = Callable[[Variant, Type, Span], Type]
"""The type of a site, given its variant and the type of the value that it binds."""


class VariantPatterns:
    def __init__(self, cx: Context, choose: Choose) -> None:
        self.cx = cx
        self.choose = choose
        self._refused: set[tree.Pattern] = set()
        """The patterns of each match that has been refused as a whole."""
        self._known: dict[Variable, Type] = {}
        """For a binding that keeps its enum's type, the narrower one that it could have."""
        self._current: tree.Pattern | None = None

    def check(self, node: tree.Pattern, subject: Type, checker: PatternChecker) -> Pattern | None:
        if node is self._current:
            self._current = None
            return None
        if not isinstance(node, _CONSTRUCTOR_FORMS):
            return None
        if isinstance(node, tree.NamePattern) and checker.target(node) is None:
            if node.sub is None or not self.cx.dialect.at_binding_narrows:
                return None
            return self._binding(node, subject, checker.check(node.sub, subject), checker)
        subject = self.cx.current(subject)
        if type(subject) is Variant and isinstance(node, (tree.NamePattern, tree.PathPattern)):
            target = checker.target(node)
            if isinstance(target, ConstPath) and type(target.const.type) is not Variant:
                return checker.check(node, subject.enum)
        if type(subject) is Ref or not (type(subject) is Variant or self.cx.dialect.untagged_enums):
            return None
        self._current = node
        checked = checker.check(node, subject)
        if type(checked) is AdtPattern:
            self._constructor(checked, self.cx.shallow(subject), node)
        return checked

    def _constructor(self, pattern: AdtPattern, subject: Type, node: tree.Pattern) -> None:
        named = self.cx.program.adt(pattern.adt).variants[pattern.variant].name
        is_own = type(subject) is Variant and subject.name == named
        if not is_untagged(self.cx, subject):
            if type(subject) is Variant and not is_own:
                OTHER_ARM.fire()
        elif is_own:
            UNTAGGED_MATCH.fire()
        elif node not in self._refused:
            self._refuse(subject, node.span)

    def check_match(self, scrutinee: core.Expr, arms: Sequence[tree.Arm]) -> None:
        subject = self.cx.resolve(scrutinee.type)
        while type(subject) is Ref:
            subject = subject.target
        if type(subject) is Adt and is_untagged(self.cx, subject):
            self._refuse(subject, scrutinee.span)
            for pattern in (arm.pattern for arm in arms):
                self._refused.update(pattern.alternatives if isinstance(pattern, tree.OrPattern) else (pattern,))

    def _refuse(self, subject: Type, span: Span) -> None:
        message = f"cannot match on `{self.cx.show(widest(subject))}`, which is untagged"
        advice = "cast the value to one of its variants, inside `unsafe`"
        self.cx.report(UNTAGGED_MATCH.refuse(message, span, label="there is no discriminant to test", help=advice))

    def _binding(self, node: tree.NamePattern, subject: Type, inner: Pattern, checker: PatternChecker) -> Binding:
        subject = self.cx.resolve(subject)
        possible = self._narrowed(subject, inner, lambda variant, _: variant)
        if possible is subject:
            NARROW.refused += 1
            return checker.bind(node, subject, inner)
        NARROW.fire()
        chosen = self._narrowed(subject, inner, lambda variant, whole: self.choose(variant, whole, node.span))
        binding = checker.bind(node, chosen, inner)
        variable = binding.variable
        if self.cx.dialect.variant_inference == "annotated-only" and not variable.mutable:
            known = possible if binding.mode == "move" else variable.type.with_args((variable.type.args[0], possible))
            # The alternatives of an or-pattern share a variable, and may bind it to different variants.
            self._known[variable] = known if self._known.get(variable, known) is known else variable.type
        elif variable in self._known:
            del self._known[variable]
        return binding

    def _narrowed(self, subject: Type, pattern: Pattern, narrow: Callable[[Variant, Type], Type]) -> Type:
        """`subject`, with `narrow` applied to the enum behind its references if the pattern takes just one variant."""
        references: list[Ref] = []
        whole = subject
        while type(whole) is Ref:
            references.append(whole)
            whole = whole.target
        enum = widest(whole)
        position = _only_variant(pattern)
        if type(enum) is not Adt or position is None or not self.cx.program.adt(enum.name).is_enum:
            return subject
        variant = variant_at(self.cx, enum, position)
        # Through `&mut &E` another variant's reference could be written.
        if (type(whole) is Variant and whole.name == variant.name) or any(each.mutable for each in references[:-1]):
            return subject
        narrowed = narrow(variant, whole)
        for reference in reversed(references):
            narrowed = Ref(reference.lifetime, narrowed, reference.mutable)
        return narrowed

    def as_known_variant(self, value: core.Expr, target: Type) -> core.Expr | None:
        """Under `annotated-only`, a binding has its variant's type just where that is expected of it."""
        known = self._known.get(value.variable) if isinstance(value, core.Local) else None
        if known is None or (type(known) is Ref and known.mutable) or self.cx.infer.can_unify(value.type, target):
            return None
        if not self.cx.unify(known, target, value.span):
            return None
        if type(known) is Ref:
            return core.Convert(known, value.span, value, Same(), None, True)
        return core.Coerce(known, value.span, value, "downcast")


def _only_variant(pattern: Pattern) -> int | None:
    match pattern:
        case AdtPattern(_, variant):
            return variant
        case DerefPattern(inner) | Binding(inner=inner) if inner:
            return _only_variant(inner)
        case OrPattern(alternatives):
            found = set(map(_only_variant, alternatives))
            return found.pop() if len(found) == 1 else None
    return None
