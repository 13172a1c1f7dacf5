"""The patterns of `exhaustive` and `useful`, resolved against the type that they match, with no inference."""

from __future__ import annotations

from collections.abc import Sequence

from semantics.diagnostics import InputError, Span, did_you_mean
from semantics.model import patterns as p
from semantics.model import types as t
from semantics.model.types import Type
from semantics.resolve import lowering, values
from semantics.resolve.evaluator import Evaluator, Failure
from semantics.resolve.targets import ConstructorPath
from semantics.rules.sets import written_members
from semantics.syntax import tree

_LITERAL_TYPES: dict[str, Type] = {"bool": t.BOOL, "char": t.CHAR, "byte": t.U8, "str": t.Ref(t.STATIC, t.STR)}


class ClaimPatterns:
    """A pattern that does not fit its type is an `InputError`."""

    def __init__(self, lw: lowering.Lowering) -> None:
        self.catalog = lw.scope.module.catalog
        self.lw = lowering.Lowering(lw.scope, lw.report, None, lw.elided)
        self.lw.allows_repeats = True
        self.for_paths = lowering.Lowering(lw.scope, lw.report, lambda _: t.Infer(0), lw.elided)
        self.members: dict[Type, tuple[Type, ...]] = {}

    def pattern(self, node: tree.Pattern, subject: Type) -> p.Pattern:
        match node:
            case tree.WildPattern():
                return p.Wildcard()
            case tree.OrPattern():
                return p.OrPattern(tuple([self.pattern(each, subject) for each in node.alternatives]))
            case tree.NamePattern() if values.resolve_binding(self.for_paths, node) is None:
                inner = self.pattern(node.sub, subject) if node.sub else None
                return p.Binding(p.Variable(node.name, subject, node.span, node.mutable), "move", inner)
            case tree.NamePattern():
                segment = tree.Segment(node.name, None, node.span)
                return self.pattern(tree.PathPattern(tree.Path((segment,), node.span), node.span), subject)
            case tree.AsPattern() | tree.TypedPattern() | tree.TraitPattern() | tree.IndexPattern():
                return self._arm(node, subject)
        if subject.flags & (t.HAS_PROJECTION | t.HAS_UNION):
            subject = self._outermost(subject)
        if type(subject) is t.Union:
            return self._member(node, subject)
        if type(subject) is t.Ref and not _matches_references(node, subject):
            return p.DerefPattern(self.pattern(node, subject.target))
        return self._plain(node, subject)

    def _outermost(self, subject: Type) -> Type:
        if type(subject) is not t.Projection:
            return subject
        from semantics.rules.environment import environment
        from semantics.rules.traits.queries import normalize

        return normalize(environment(self.catalog, self.lw.scope.generics), subject)

    def _members(self, subject: Type) -> tuple[Type, ...]:
        if subject not in self.members:
            self.members[subject] = tuple([each for each in written_members(subject) if each is not t.NEVER])
        return self.members[subject]

    def _arm(
        self, node: tree.AsPattern | tree.TypedPattern | tree.TraitPattern | tree.IndexPattern, subject: Type
    ) -> p.Pattern:
        named = self.lw.member(node.ty) if isinstance(node, tree.TypedPattern) else None
        written = tuple(map(self.lw.member, node.members)) if isinstance(node, tree.AsPattern) else (named,)
        if type(subject) is t.Ref and not any(type(each) is t.Ref for each in written):
            return p.DerefPattern(self._arm(node, subject.target))
        match node:
            case tree.AsPattern():
                members = tuple([each for each in written if each])
                inner = self.pattern(node.pattern, members[0] if len(members) == 1 else t.Overlap(members))
                return p.RegionPattern(inner, members, node.is_open, self._members(subject))
            case tree.TypedPattern() if named:
                return p.TypePattern(self.pattern(node.pattern, named), named)
            case tree.TraitPattern():
                return p.TraitPattern(self.pattern(node.pattern, subject), self.lw.bounds(node.bounds))
            case tree.IndexPattern(index) if type(subject) is t.AnonEnum and index < len(subject.args):
                return p.IndexPattern(index, self.pattern(node.pattern, subject.args[index]))
        raise InputError(f"`{subject}` has no variant with this index", node.span, "indexes count from 0")

    def _member(self, node: tree.Pattern, subject: Type) -> p.Pattern:
        """A plain pattern on a set is an arm for the one member that it can be a pattern of."""
        members = self._members(subject)
        fitting = self._fitting(node, members)
        if len(fitting) != 1:
            fault = "fits several members" if fitting else "fits no member"
            form = "`x as Type`" if self.lw.dialect.arms == "regions" else "`pattern: Type`"
            raise InputError(f"this pattern {fault} of `{subject}`", node.span, f"name the member, as in {form}")
        inner = self.pattern(node, fitting[0])
        if self.lw.dialect.arms != "regions":
            return p.TypePattern(inner, fitting[0])
        if not (isinstance(inner, p.AdtPattern | p.TuplePattern) and not inner.fields):
            raise InputError("a union cannot be destructured", node.span, "write `x as Type`")
        return p.RegionPattern(inner, (fitting[0],), False, members)

    def _fitting(self, node: tree.Pattern, members: Sequence[Type]) -> list[Type]:
        match node:
            case tree.PathPattern() | tree.TupleStructPattern() | tree.StructPattern():
                built = self._constructor(node)
                heads = {built.adt.name} if built else set()
                return [each for each in members if type(each) is t.Adt and each.name in heads]
            case tree.TuplePattern(elements):
                has_rest = any(isinstance(each, tree.RestPattern) for each in elements)
                return [
                    each for each in members if type(each) is t.Tuple and (has_rest or len(each.args) == len(elements))
                ]
            case tree.LiteralPattern() | tree.RangePattern():
                end = node if isinstance(node, tree.LiteralPattern) else node.start or node.end
                held = dict.fromkeys(each.type if type(each) is t.ConstMember else each for each in members)
                return [each for each in held if isinstance(end, tree.LiteralPattern) and _fits(end.literal, each)]
        kinds = (t.Ref,) if isinstance(node, tree.RefPattern) else (t.Array,)
        return [each for each in members if type(each) in kinds]

    def _plain(self, node: tree.Pattern, subject: Type) -> p.Pattern:
        match node, subject:
            case tree.RefPattern(), t.Ref() if node.mutable == subject.mutable:
                return p.DerefPattern(self.pattern(node.target, subject.target))
            case tree.TuplePattern(), t.Tuple():
                return p.TuplePattern(self._in_order(node.elements, subject.args, node.span))
            case tree.SlicePattern(), t.Slice() | t.Array():
                return self._slice(node, subject)
            case tree.LiteralPattern(), _:
                return p.LiteralPattern(self._scalar(node, subject))
            case tree.RangePattern(), _:
                return self._range(node, subject)
            case tree.PathPattern() | tree.TupleStructPattern() | tree.StructPattern(), _:
                built = self._constructor(node)
                if built is None and isinstance(node, tree.PathPattern):
                    return p.LiteralPattern(self._scalar(node, subject))
                enum = subject.enum if type(subject) is t.Variant else subject
                if built and type(enum) is t.Adt and enum.name == built.adt.name:
                    return self._fields(node, enum, built.variant)
        raise _mismatch(subject, node.span)

    def _constructor(
        self, node: tree.PathPattern | tree.TupleStructPattern | tree.StructPattern
    ) -> ConstructorPath | None:
        lw, path = self.for_paths, node.path
        is_braced = isinstance(node, tree.StructPattern)
        found = values.resolve_struct(lw, path) if is_braced else values.resolve_value(lw, path, in_pattern=True)
        if found is None:
            error = self.catalog.diagnostics[0]
            raise InputError(error.message, error.span, error.help)
        return found if isinstance(found, ConstructorPath) else None

    def _fields(
        self, node: tree.PathPattern | tree.TupleStructPattern | tree.StructPattern, subject: t.Adt, position: int
    ) -> p.Pattern:
        adt = self.catalog.adt(subject.name)
        variant, arguments = adt.variants[position], adt.generics.bind(subject.args)
        types = {field.name: t.substitute(field.type, arguments) for field in variant.fields}
        if not isinstance(node, tree.StructPattern):
            if variant.shape != ("unit" if isinstance(node, tree.PathPattern) else "tuple"):
                raise InputError(f"`{node.path}` is not of this shape", node.span, f"write `{node.path} {{ .. }}`")
            return p.AdtPattern(
                adt.name, position, self._in_order(getattr(node, "elements", ()), [*types.values()], node.span)
            )
        written = {field.name: field for field in node.fields}
        for name, field in written.items():
            if name not in types:
                raise InputError(f"`{node.path}` has no field `{name}`", field.span, did_you_mean(name, types))
        if len(written) < len(types) and not node.has_rest:
            raise InputError(f"this pattern leaves out fields of `{node.path}`", node.span, "end it with `..`")
        fields = [
            self.pattern(written[name].pattern, types[name]) if name in written else p.Wildcard() for name in types
        ]
        return p.AdtPattern(adt.name, position, tuple(fields))

    def _in_order(self, nodes: Sequence[tree.Pattern], types: Sequence[Type], span: Span) -> tuple[p.Pattern, ...]:
        filled: list[tree.Pattern] = []
        for node in nodes:
            is_rest = isinstance(node, tree.RestPattern)
            filled += [tree.WildPattern(span)] * (len(types) - len(nodes) + 1) if is_rest else [node]
        if len(filled) != len(types):
            raise InputError(
                f"this pattern has {len(filled)} fields, and its type {len(types)}", span, "use `..` to skip some"
            )
        return tuple([self.pattern(node, of_type) for node, of_type in zip(filled, types, strict=True)])

    def _slice(self, node: tree.SlicePattern, subject: t.Slice | t.Array) -> p.Pattern:
        rests = [n for n, each in enumerate(node.elements) if isinstance(getattr(each, "sub", each), tree.RestPattern)]
        others = [self.pattern(each, subject.element) for n, each in enumerate(node.elements) if n not in rests]
        if type(subject) is t.Array:
            length = subject.length.label if type(subject.length) is t.Const else -1
            if len(others) > length or (len(others) < length and not rests):
                raise _mismatch(subject, node.span)
        if not rests:
            return p.SlicePattern(tuple(others))
        return p.SlicePattern(tuple(others[: rests[0]]), p.Wildcard(), tuple(others[rests[0] :]))

    def _range(self, node: tree.RangePattern, subject: Type) -> p.Pattern:
        if subject not in t.INTEGER_RANGES and subject not in (t.CHAR, *t.FLOATS):
            raise _mismatch(subject, node.span)
        low, high = (self._scalar(end, subject) if end else None for end in (node.start, node.end))
        if high is not None and not node.inclusive and subject not in t.FLOATS:
            high = chr(max(ord(high) - 1, 0)) if isinstance(high, str) else int(high) - 1
        least = t.INTEGER_RANGES[subject][0] if low is None and subject in t.INTEGER_RANGES else low
        if least is not None and high is not None and least > high:  # type: ignore[operator]
            raise InputError("this range is empty", node.span, "put the lower end first")
        return p.RangePattern(low, high, subject in t.FLOATS and not node.inclusive)

    def _scalar(self, node: tree.LiteralPattern | tree.PathPattern, subject: Type) -> p.Scalar:
        subject = subject.type if type(subject) is t.ConstMember else subject
        if isinstance(node, tree.PathPattern):
            try:
                number = Evaluator(self.for_paths).typed(tree.PathExpr(node.path, node.span), subject)
            except Failure:
                raise _mismatch(subject, node.span) from None
            return chr(number) if subject is t.CHAR else bool(number) if subject is t.BOOL else number
        value = node.literal.value
        if not _fits(node.literal, subject):
            raise _mismatch(subject, node.span)
        if node.negative and isinstance(value, int | float):
            value = -value
        if (
            subject in t.INTEGER_RANGES
            and not t.INTEGER_RANGES[subject][0] <= int(value) <= t.INTEGER_RANGES[subject][1]
        ):
            raise InputError(f"literal out of range for `{subject}`", node.span, "use a wider type")
        return value


def _fits(literal: tree.Literal, subject: Type) -> bool:
    if literal.suffix:
        return subject is t.Prim(literal.suffix)
    if literal.kind in ("int", "float"):
        return subject in (t.INTEGER_RANGES if literal.kind == "int" else t.FLOATS)
    return literal.kind in _LITERAL_TYPES and t.erase_lifetimes(_LITERAL_TYPES[literal.kind]) is t.erase_lifetimes(
        subject
    )


def _matches_references(node: tree.Pattern, subject: t.Ref) -> bool:
    return isinstance(node, tree.RefPattern) or (isinstance(node, tree.LiteralPattern) and subject.target is t.STR)


def _mismatch(subject: Type, span: Span) -> InputError:
    return InputError(f"this pattern cannot match a value of type `{subject}`", span, "check the type before the `;`")
