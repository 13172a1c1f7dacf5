"""One pattern against the type of its value: bindings, references and alternatives."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.coverage import MatchSite, Site
from semantics.checker.bodies.patterns import constants, constructors, sequences
from semantics.checker.bodies.resolution import Resolved, resolve_path
from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.model.patterns import Binding, DerefPattern, OrPattern, Pattern, Variable, Wildcard
from semantics.model.types import ERASED, ERROR, HAS_INFER, Adt, Dyn, Ref, Type
from semantics.resolve.targets import ConstructorPath
from semantics.resolve.values import resolve_binding
from semantics.syntax import tree

Mode = Literal["move", "ref", "ref mut"]
WILDCARD = Wildcard()


class PatternChecker:
    """`mode` is the default binding mode, and `path` the positions that lead from the whole pattern to this part."""

    is_assignee = False

    def __init__(self, cx: Context, site: Site, earlier: Sequence[Pattern] = ()) -> None:
        self.cx = cx
        self.site = site
        self.earlier = earlier
        self.mode: Mode = "move"
        self.path: tuple[int, ...] = ()
        self.variables: dict[str, Variable] = {}
        self._bound: dict[str, tree.NamePattern] = {}
        self._targets: dict[tree.Pattern, Resolved | None] = {}

    def declare(self) -> None:
        """Bring the variables into scope."""
        for variable in self.variables.values():
            self.cx.locals.declare(variable)

    def check(self, node: tree.Pattern, subject: Type) -> Pattern:
        own = self.cx.hooks.pattern(node, subject, self)
        if own:
            return own
        if type(node) is tree.NamePattern and self.target(node) is None:
            return self.bind(node, subject, self.check(node.sub, subject) if node.sub else None)
        if type(node) is tree.WildPattern:
            return WILDCARD
        if type(node) is tree.OrPattern:
            return self._alternatives(node, subject)
        if subject.flags & HAS_INFER:
            subject = self.cx.current(subject)
        if subject in self.cx.hidden:
            raise Unsupported("a pattern for the `impl Trait` that its own function returns", node.span)
        if isinstance(node, tree.RefPattern):
            return self._reference(node, subject)
        if isinstance(subject, Ref) and not self.is_assignee and self._looks_through_references(node):
            mode: Mode = "ref mut" if subject.mutable and self.mode != "ref" else "ref"
            return DerefPattern(self._check_in_mode(node, subject.target, mode))
        return self._take_apart(node, subject)

    def part(self, position: int, node: tree.Pattern, subject: Type) -> Pattern:
        outside = self.path
        self.path = (*outside, position)
        checked = self.check(node, subject)
        self.path = outside
        return checked

    def give_up(self, parts: Sequence[tree.Pattern]) -> Pattern:
        """After an error, still bind the names inside a pattern, so that their uses give no more errors."""
        self.cx.failed = True
        for part in parts:
            if not isinstance(part, tree.RestPattern):
                self.check(part, ERROR)
        return WILDCARD

    def target(self, node: tree.NamePattern | tree.PathPattern) -> Resolved | None:
        """The const or constructor that a name or path stands for. A name that has none is a binding."""
        if node not in self._targets:
            if isinstance(node, tree.PathPattern):
                self._targets[node] = resolve_path(self.cx, node.path, in_pattern=True)
            elif self.cx.scope.lookup(node.name, "value") is None:
                self._targets[node] = None
            else:
                self._targets[node] = resolve_binding(self.cx.lowering(), node)
        return self._targets[node]

    def bind(self, node: tree.NamePattern, subject: Type, inner: Pattern | None) -> Binding:
        cx = self.cx
        mode = self.mode
        if node.by_ref or node.mutable:
            mode = "move" if not node.by_ref else "ref mut" if node.mutable else "ref"
        bound_type = subject if mode == "move" else Ref(ERASED, subject, mode == "ref mut")
        variable = self.variables.get(node.name)
        if node.name in self._bound:
            code, place = ("E0415", "parameter list") if self.site == "param" else ("E0416", "pattern")
            self._misbound(code, f"identifier `{node.name}` is bound more than once in the same {place}", node.span)
            variable = None
        elif variable:
            cx.demand(bound_type, variable.type, node.span)
        if variable is None:
            variable = self.variables[node.name] = Variable(
                node.name, bound_type, node.span, node.mutable and not node.by_ref
            )
            cx.locals.all.append(variable)
            cx.obligations.require_sized(bound_type, node.span)
        self._bound[node.name] = node
        if node.name[0].isupper() and inner is None and not (node.by_ref or node.mutable):
            cx.after_fallback.append(lambda: _warn_of_variant_name(cx, node, subject))
        return Binding(variable, mode, inner)

    def _check_in_mode(self, node: tree.Pattern, subject: Type, mode: Mode) -> Pattern:
        outside, self.mode = self.mode, mode
        checked = self.check(node, subject)
        self.mode = outside
        return checked

    def _looks_through_references(self, node: tree.Pattern) -> bool:
        if isinstance(node, tree.LiteralPattern):
            return node.literal.kind not in ("str", "bytes")
        return not isinstance(node, (tree.NamePattern, tree.PathPattern)) or isinstance(
            self.target(node), ConstructorPath
        )

    def _reference(self, node: tree.RefPattern, subject: Type) -> Pattern:
        cx = self.cx
        if type(subject) is Ref and type(subject.target) is Dyn and isinstance(node.target, tree.NamePattern):
            cx.error("E0033", f"type `{cx.show(subject)}` cannot be dereferenced", node.span, "its size is unknown")
            return self.give_up([node.target])
        written = (
            subject
            if type(subject) is Ref and subject.mutable == node.mutable
            else Ref(ERASED, cx.fresh(), node.mutable)
        )
        if subject is ERROR or not cx.demand(written, subject, node.span):
            return self.give_up([node.target])
        return DerefPattern(self._check_in_mode(node.target, written.args[1], "move"))

    def _take_apart(self, node: tree.Pattern, subject: Type) -> Pattern:
        match node:
            case tree.TupleStructPattern():
                return constructors.tuple_struct(self, node, subject)
            case tree.NamePattern() | tree.PathPattern():
                target = self.target(node)
                if isinstance(target, ConstructorPath):
                    return constructors.unit(self, node, target, subject)
                return constants.named(self.cx, node, target, subject) or self.give_up(())
            case tree.StructPattern():
                return constructors.struct(self, node, subject)
            case tree.TuplePattern():
                return sequences.tuple_pattern(self, node, subject)
            case tree.SlicePattern():
                return sequences.slice_pattern(self, node, subject)
            case tree.LiteralPattern():
                return constants.literal(self.cx, node, subject)
            case tree.RangePattern():
                return constants.range_pattern(self.cx, node, subject) or self.give_up(())
            case tree.AsPattern() | tree.TypedPattern() | tree.TraitPattern() | tree.IndexPattern():
                if subject is not ERROR:
                    message = f"this pattern needs an anonymous sum, and the value is `{self.cx.show(subject)}`"
                    self.cx.error("E0308", message, node.span)
                return self.give_up([node.pattern])
        self.cx.error(None, "`..` patterns are not allowed here", node.span)
        return WILDCARD

    def _alternatives(self, node: tree.OrPattern, subject: Type) -> Pattern:
        before, patterns, bound_by_each = self._bound, [], []
        for alternative in node.alternatives:
            self._bound = dict(before)
            patterns.append(self.check(alternative, subject))
            bound_by_each.append({name: binder for name, binder in self._bound.items() if name not in before})
        first_binders = {name: binder for bound in reversed(bound_by_each) for name, binder in bound.items()}
        self._bound = before | first_binders
        for name, first in first_binders.items():
            for alternative, bound in zip(node.alternatives, bound_by_each, strict=True):
                if not self._binds_alike(first, bound.get(name), alternative.span):
                    break
        checked = OrPattern(tuple(patterns))
        self.cx.alternative_spans[checked] = [alternative.span for alternative in node.alternatives]
        return checked

    def _binds_alike(self, first: tree.NamePattern, other: tree.NamePattern | None, span: Span) -> bool:
        if other is None:
            label = f"pattern doesn't bind `{first.name}`"
            self._misbound("E0408", f"variable `{first.name}` is not bound in all patterns", span, label)
            self.cx.partly_bound.append(self.variables[first.name])
            return False
        if (first.by_ref, first.mutable) != (other.by_ref, other.mutable):
            self._misbound("E0409", f"variable `{first.name}` is bound inconsistently across `|` patterns", other.span)
            return False
        return True

    def _misbound(self, code: str, message: str, span: Span, label: str = "") -> None:
        self.cx.diagnostics.append(Diagnostic(code, message, span, label))
        self.cx.is_misbound = True


def _warn_of_variant_name(cx: Context, node: tree.NamePattern, subject: Type) -> None:
    subject = cx.resolve(subject)
    while isinstance(subject, Ref):
        subject = subject.target
    adt = cx.program.adt(subject.name) if isinstance(subject, Adt) else None
    if adt and adt.is_enum and any(each.name == node.name and each.shape == "unit" for each in adt.variants):
        message = f"pattern binding `{node.name}` is named the same as one of the variants of `{cx.show(subject)}`"
        advice = f"to match on the variant, qualify the path: `{adt.name}::{node.name}`"
        cx.lint("bindings_with_variant_name", Diagnostic("E0170", message, node.span, help=advice), cx.once_typed)


def check_parameters(cx: Context, nodes: Sequence[tree.Pattern], types: Sequence[Type]) -> list[Pattern]:
    """Check the parameters of a function or closure, and bring their variables into scope."""
    checker = PatternChecker(cx, "param")
    patterns = [checker.check(node, subject) for node, subject in zip(nodes, types, strict=True)]
    for node, pattern, subject in zip(nodes, patterns, types, strict=True):
        if type(pattern) is not Binding or pattern.inner:
            cx.obligations.require_sized(subject, node.span)
            cx.matches.append(MatchSite("param", subject, [(pattern, False, node.span)], node.span))
    checker.declare()
    return patterns
