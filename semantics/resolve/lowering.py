"""From the syntax of a type to its term. Aliases are expanded, and nothing is normalized."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.model.types import (
    ERROR,
    NEVER,
    STATIC,
    UNIT,
    USIZE,
    AnonEnum,
    Array,
    Bound,
    FnPointer,
    Lifetime,
    Ref,
    Slice,
    Tuple,
    Type,
)
from semantics.resolve import arguments, bounds, elision, named_types, objects, sums
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.model.declarations import Generics
    from semantics.model.judgments import Predicate
    from semantics.resolve.paths import Report
    from semantics.resolve.scopes import Scope

Supply = Callable[[Span], Type]
_OF_ARGUMENTS = ("E0107", "E0109")


class Lowering:
    """Lowers what is written in one scope. `infer` supplies a type for `_`, and `elided` a lifetime left out.

    `mentions` gathers each compound type with its place, and `asserted` each bound, to be checked for well-formedness.
    """

    opaque: Callable[[tree.ImplType | tree.EnumImplType], Type] | None = None
    hides_no_lifetimes = False
    allows_repeats = False
    """Set in a judgment, which may repeat a member, and which is no part of the program."""
    locals: Collection[str] = ()
    """In a body, the variables in scope."""
    unusable: frozenset[Type] = frozenset()
    """While a default is read, the parameters that are not declared before it."""

    def __init__(self, scope: Scope, report: Report, infer: Supply | None, elided: Supply | None = None) -> None:
        self.scope = scope
        self.report = report
        self.infer = infer
        self.elided = elided or elision.erased
        self.dialect = scope.module.catalog.dialect
        self.mentions: list[tuple[Type, Span]] = []
        self.asserted: list[tuple[Predicate, Span]] = []
        self.lifetimes_met: list[Type] = []
        self.aliases_met: list[object] = []
        self.binders: dict[str, elision.Binder] = {}

    def error(self, code: str | None, message: str, span: Span, advice: str = "") -> Type:
        self.report(Diagnostic(code, message, span, help=advice))
        return ERROR

    def type(self, node: tree.Type, object_lifetime: Type | None = None) -> Type:
        """`object_lifetime` is what the surroundings make the bound of a `dyn` that states none."""
        if isinstance(node, tree.PathType):
            lowered = named_types.plain_type(self.scope, node.path) or named_types.path_type(self, node.path)
        elif isinstance(node, tree.UnionType):
            lowered = self.member(node)
        else:
            lowered = self._unnamed(node, object_lifetime)
        if lowered.args:
            self.mentions.append((lowered, node.span))
        return lowered

    def declared_type(self, node: tree.Type) -> Type:
        """The type of a field, alias, const or impl. rustc distrusts all of it if some arguments are wrong."""
        lowered, catalog = self.type(node), self.scope.module.catalog
        return ERROR if catalog.diagnostics and catalog.diagnostics_within(node.span, _OF_ARGUMENTS) else lowered

    def _unnamed(self, node: tree.Type, object_lifetime: Type | None) -> Type:
        match node:
            case tree.RefType():
                lifetime = self.lifetime(node.lifetime, node.span)
                return Ref(lifetime, self.type(node.target, lifetime), node.mutable)
            case tree.TupleType():
                return Tuple(tuple([self.type(element) for element in node.elements]))
            case tree.ArrayType():
                return Array(self.type(node.element), self.constant(node.length, USIZE))
            case tree.SliceType():
                return Slice(self.type(node.element))
            case tree.NeverType():
                if not (self.dialect.sums != "none" or self.allows_repeats or self._is_stable_never(node.span[0])):
                    self.error("E0658", "the `!` type is experimental", node.span, "use an enum with no variants")
                return NEVER
            case tree.InferType():
                return self.placeholder(node.span)
            case tree.InvalidType():
                return ERROR
            case tree.FnType():
                with self.binding(node.for_lifetimes) as binder:
                    return FnPointer(*self.signature(node.params, node.result, binder, "E0581"), node.is_unsafe)
            case tree.DynType():
                return objects.object_type(self, node, object_lifetime)
            case tree.EnumType():
                return AnonEnum(tuple([self.type(variant) for variant in node.variants]))
            case tree.ImplType() | tree.EnumImplType():
                if self.opaque:
                    return self.opaque(node)
                if self.scope.owner and self.scope.owner.kind in ("type alias", "associated type"):
                    raise Unsupported("`impl Trait` in a type alias", node.span)
                advice = "it is only allowed in the arguments and the return type of a function"
                return self.error("E0562", "`impl Trait` is not allowed here", node.span, advice)
        return self.member(node)

    def _is_stable_never(self, start: int) -> bool:
        """Stable Rust has `!` only as a result, which the library need not mind."""
        before = self.scope.module.catalog.source.text[max(0, start - 200) : start]
        return self.scope.crate == "std" or before.rstrip().endswith("->")

    def member(self, node: tree.Type) -> Type:
        """A member of a set, which may be a bare trait or a constant where the dialect has such members."""
        return sums.member(self, node)

    def placeholder(self, span: Span) -> Type:
        if self.infer:
            return self.infer(span)
        return self.error("E0121", "the placeholder `_` is not allowed in a signature", span, "write the type out")

    def constant(self, node: tree.Expr, expected: Type) -> Type:
        """An array's length or a const argument."""
        from semantics.resolve import constants

        return constants.const_argument(self, node, expected)

    def bounds(self, nodes: Sequence[tree.Bound]) -> tuple[Bound, ...]:
        """The traits among some bounds, for a subject that is not known."""
        found = [(bounds.trait_bound(self, node, None), node) for node in nodes if isinstance(node, tree.TraitBound)]
        return tuple([bounds.without_subject(self, bound, node) for bound, node in found if bound])

    def arguments(
        self,
        generics: Generics,
        written: tree.GenericArgs | None,
        span: Span,
        inherited: Sequence[Type] = (),
        is_method_call: bool = False,
    ) -> tuple[Type, ...]:
        """An argument for each parameter of a function or const: those inherited, then its own, written or inferred."""
        return arguments.for_value(self, generics, written, span, inherited, is_method_call)

    def lifetime(self, node: tree.Lifetime | None, span: Span) -> Type:
        if node is None or node.name == "'_":
            lifetime = self.elided(span)
            is_in_value = self.scope.owner and self.scope.owner.kind == "associated type" and self.scope.owner.node.ty
            if lifetime is elision.FORBIDDEN and is_in_value and node is None:
                lifetime = self.error(None, "missing lifetime in associated type", span, "declare one on the impl")
            elif lifetime in elision.ERRORS:
                lifetime = self.error(*elision.ERRORS[lifetime], span, "name a lifetime, such as `'a` or `'static`")
        else:
            lifetime = self._named_lifetime(node)
        self.lifetimes_met.append(lifetime)
        return lifetime

    def _named_lifetime(self, node: tree.Lifetime) -> Type:
        if node.name == "'static":
            return STATIC
        if node.name in self.binders:
            return self.binders[node.name].lifetime(node.name, node.span)
        if self.scope.owner and node.name in self.scope.owner.parameters:
            return Lifetime(node.name)
        if any(node.name in item.parameters for item in self.scope.outer_items()):
            self.error("E0401", "can't use generic parameters from outer item", node.span, "declare it on this item")
        else:
            advice = f"declare it among the generic parameters, as in `<{node.name}>`"
            self.error("E0261", f"use of undeclared lifetime name `{node.name}`", node.span, advice)
        return ERROR

    @contextmanager
    def binding(self, names: Sequence[tree.Lifetime]) -> Iterator[elision.Binder]:
        """Inside `for<names>`. Where an outer binder's names are in scope, its numbering goes on."""
        outer = self.binders
        binder = elision.Binder(max((each.count + len(outer) for each in outer.values()), default=0))
        self.binders = dict(outer)
        for name in names:
            if name.name in self.binders or (self.scope.owner and name.name in self.scope.owner.parameters):
                code = "E0403" if self.binders.get(name.name) is binder else "E0496"
                self.error(code, f"the lifetime `{name.name}` is already in scope", name.span, "choose another name")
            self.binders[name.name] = binder
        try:
            yield binder
        finally:
            self.binders = outer

    def signature(
        self, params: Sequence[tree.Type], result: tree.Type | None, binder: elision.Binder, code: str
    ) -> tuple[tuple[Type, ...], Type]:
        """The inputs and result of a function pointer or an `Fn` bound, which elide lifetimes as a function does."""
        around = self.elided, self.lifetimes_met, self.opaque, self.hides_no_lifetimes
        self.elided, self.opaque, self.hides_no_lifetimes = binder, None, False
        inputs, met = self.inputs(params)
        self.elided = elision.FromInputs(met)
        output = self.type(result) if result else UNIT
        if result:
            objects.check_constrained(self, inputs, binder, result.span, code)
        self.elided, self.lifetimes_met, self.opaque, self.hides_no_lifetimes = around
        return inputs, output

    def inputs(self, params: Sequence[tree.Type]) -> tuple[tuple[Type, ...], list[list[Type]]]:
        """The types of some parameters, and the lifetimes that each one shows."""
        types, met = [], []
        for param in params:
            self.lifetimes_met = []
            types.append(self.type(param))
            met.append(self.lifetimes_met)
        self.lifetimes_met = []
        return tuple(types), met
