"""A column of a match, and the cases into which its values split."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import TYPE_CHECKING

from semantics.limits import NESTING
from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.declarations import FieldDef
from semantics.model.types import Type
from semantics.records import record
from semantics.registry import Rule
from semantics.rules.environment import Environment, instantiate
from semantics.rules.traits.queries import normalize

if TYPE_CHECKING:
    from semantics.rules.coverage.regions import Demand, Fits

WILDCARD = p.Wildcard()
WITNESSES = 8
"""How many of the missing patterns are looked for."""
Build = Callable[[Sequence[p.Pattern]], p.Pattern]
Tests = Sequence[tuple[int, p.Pattern]]
"""The patterns of a column that are not wildcards, each with the position of its row."""


@record
class Place:
    """A column that holds values of a type. Behind a reference, no type counts as empty."""

    type: Type
    by_value: bool


@record
class Case:
    """The values of a column that one constructor makes.

    `taken` gives, for each test that they can pass, its position and what it asks of the `fields`. `build` makes a
    pattern for such a value from patterns for the fields.
    """

    fields: "Sequence[Place | Fits]"
    build: Build
    taken: "list[tuple[int, Sequence[p.Pattern | Demand]]]" = field(default_factory=list)


class Scope:
    """Where a match stands: its environment, its module, and any values for the parameters in its patterns."""

    def __init__(self, env: Environment, module: str, values: Mapping[Type, Type]) -> None:
        self.env = env
        self.module = module
        self.values = {param: instantiate(value, {}) for param, value in values.items()} if values else {}
        self.rules_used: dict[Rule, Type] = {}
        self.written_unions: dict[int, tuple[set[Type], dict[Type, list[Type]]]] = {}
        self._empty: dict[Type, bool] = env.facts.setdefault(("empty", module), {})
        self._empty_for_now: dict[Type, bool] = {}
        """What is known of an `enum impl Trait` holds only until it gains a variant."""

    def written(self, term: Type) -> Type:
        """A type that a pattern names, as the columns have it."""
        if not term.flags:
            return term
        term = instantiate(term, self.values)
        return normalize(self.env, term) if term.flags & (ty.HAS_PROJECTION | ty.HAS_OPAQUE) else term

    def field_types(self, adt: Type, fields: Sequence[FieldDef]) -> list[Type]:
        values = self.env.program.adt(adt.label).generics.bind(adt.args) if adt.args else {}
        return [normalize(self.env, instantiate(f.type, values)) if f.type.flags else f.type for f in fields]

    def sees(self, each: FieldDef) -> bool:
        return not each.visible_in or f"{self.module}::".startswith(f"{each.visible_in}::")

    def variants(self, term: Type) -> Sequence[Type] | None:
        """The variants of an anonymous enum, whether it is written or stands behind `enum impl Trait`."""
        if type(term) is ty.Opaque and (opaque := self.env.program.opaque(term.name)).is_enum:
            hidden = self.env.program.hidden_types.get(term.name, ty.UNIT)
            return normalize(self.env, instantiate(hidden, opaque.generics.bind(term.args))).args
        return term.args if type(term) is ty.AnonEnum else None

    def sees_all_variants(self, opaque: Type) -> bool:
        """Outside its own crate, an `enum impl Trait` may gain variants."""
        return self.env.program.opaque(opaque.label).crate in ("", self.module.partition("::")[0])

    def has_no_values(self, column: "Place | Fits") -> bool:
        return type(column) is Place and column.by_value and self.is_empty(column.type)

    def is_empty(self, term: Type, depth: int = 0) -> bool:
        if type(term) is ty.Prim or type(term) is ty.Ref:
            return term is ty.NEVER
        known = self._empty_for_now if term.flags & ty.HAS_OPAQUE else self._empty
        if term not in known:
            known[term] = False
            known[term] = depth < 2 * NESTING and self._is_empty(term, depth + 1)
        return known[term]

    def _is_empty(self, term: Type, depth: int) -> bool:
        match term:
            case ty.Tuple(elements):
                return any(self.is_empty(element, depth) for element in elements)
            case ty.Union(parts) | ty.AnonEnum(parts):
                return all(self.is_empty(part, depth) for part in parts)
            case ty.Opaque(name) if name in self.env.program.hidden_types and self.sees_all_variants(term):
                hidden = self.variants(term)
                return hidden is not None and all(self.is_empty(variant, depth) for variant in hidden)
            case ty.TraitMember(bound) if self.env.dialect.overlap == "closed" and not bound.name.startswith("std::"):
                subjects = [instantiate(impl.subject, {}) for impl in self.env.program.impls_of(bound.name)]
                return all(type(each) is ty.Union or self.is_empty(each, depth) for each in subjects)
            case ty.Array(element, ty.Const(length)):
                return length > 0 and self.is_empty(element, depth)
            case ty.Adt(name) | ty.Variant(ty.Adt(name)):
                whole, only = (term.enum, term.name) if type(term) is ty.Variant else (term, None)
                adt = self.env.program.adt(name)
                variants = [adt.variant(only)] if only else adt.variants
                if not all(variant.fields for variant in variants):
                    return False
                visible = ([each for each in variant.fields if self.sees(each)] for variant in variants)
                return all(any(self.is_empty(t, depth) for t in self.field_types(whole, fields)) for fields in visible)
        return term is ty.NEVER


def tests_nothing(pattern: object) -> bool:
    return type(pattern) is p.Wildcard or (type(pattern) is p.Binding and pattern.inner is None)


def alternatives(pattern: p.Pattern) -> list[p.Pattern]:
    """The tests of which a value must pass one, without bindings. A pattern that tests nothing is `WILDCARD`."""
    match pattern:
        case p.Wildcard() | p.Binding(inner=None):
            return [WILDCARD]
        case p.Binding(inner=inner) if inner:
            return alternatives(inner)
        case p.OrPattern(options):
            return [each for option in options for each in alternatives(option)]
    return [pattern]
