"""Which types have no values."""

from typing import TYPE_CHECKING

from semantics.limits import NESTING
from semantics.model import types as ty
from semantics.model.declarations import FieldDef
from semantics.model.types import Type
from solver.encoding.slots import const_term
from solver.encoding.terms import Unknown, Unnamed
from solver.smtlib import FALSE, Inexact, all_of, and_, any_of, implies, truth

if TYPE_CHECKING:
    from solver.encoding.encoder import Encoder


def hidden_enum(cx: "Encoder", term: Type) -> Type | None:
    """The enum that stands behind `enum impl Trait`."""
    if type(term) is not ty.Opaque or not (opaque := cx.program.opaque(term.name)).is_enum:
        return None
    variants = cx.program.hidden_types.get(term.name, ty.UNIT).args
    return ty.substitute(ty.AnonEnum(variants), opaque.generics.bind(term.args))


def shows_all_variants(cx: "Encoder", opaque: Type) -> bool:
    """Outside its own crate, an `enum impl Trait` may gain variants."""
    return cx.program.opaque(opaque.label).crate in ("", cx.setting.module.partition("::")[0])


class Emptiness:
    """`of_unnamed` holds a free Boolean for each unnamed slot that has been asked about."""

    def __init__(self, cx: "Encoder") -> None:
        self.cx = cx
        self.of_unnamed: dict[Type, str] = {}
        self._known: dict[Type, str] = {}
        self._open: set[Type] = set()

    def is_empty(self, term: Type) -> str:
        if term in self._open:
            return FALSE
        if term not in self._known:
            if len(self._open) > 2 * NESTING:
                raise Inexact("a type's fields nest without end")
            self._open.add(term)
            try:
                self._known[term] = self.cx.script.define(self._is_empty(term))
            finally:
                self._open.remove(term)
        return self._known[term]

    def sees(self, field: FieldDef) -> bool:
        return not field.visible_in or f"{self.cx.setting.module}::".startswith(f"{field.visible_in}::")

    def _field_type(self, adt: Type, field: FieldDef) -> Type:
        cx = self.cx
        return cx.static(cx.instantiate(field.type, cx.program.adt(adt.label).generics.bind(adt.args)))

    def _is_empty(self, term: Type) -> str:
        cx = self.cx
        match term:
            case Unknown():
                return cx.slots.every_later(term, self.is_empty, ("empty",))
            case Unnamed():
                self.of_unnamed[term] = cx.script.feature(cx.say(term, "is empty"))
                cx.script.require_later(lambda: self._as_enum(term))
                return self.of_unnamed[term]
            case ty.Tuple(elements):
                return any_of(map(self.is_empty, elements))
            case ty.Union(parts) | ty.AnonEnum(parts):
                return all_of(map(self.is_empty, parts))
            case ty.Array(element, length) if type(length) is not ty.Param:
                has_elements = truth(length.value) if type(length) is ty.Const else f"(> {const_term(length)} 0)"
                return and_(has_elements, self.is_empty(element))
            case ty.Adt(name) | ty.Variant(ty.Adt(name)):
                adt, only = (term.enum, term.name) if type(term) is ty.Variant else (term, None)
                return all_of(
                    any_of(self.is_empty(self._field_type(adt, field)) for field in variant.fields if self.sees(field))
                    for variant in cx.program.adt(name).variants
                    if only in (None, variant.name)
                )
            case ty.TraitMember(bound) if cx.dialect.overlap == "closed" and not bound.name.startswith("std::"):
                return self._has_no_implementer(bound)
            case ty.Opaque() if (hidden := hidden_enum(cx, term)) and shows_all_variants(cx, term):
                return self.is_empty(cx.static(cx.normal(hidden)))
        return truth(term is ty.NEVER)

    def _has_no_implementer(self, bound: ty.Bound) -> str:
        """In a closed world: each impl is for a union or an empty type, those that a witness adds included."""
        cx = self.cx
        subjects = [cx.static(cx.normal(impl.subject)) for impl in cx.program.impls_of(bound.name)]
        declared = [self.is_empty(each) for each in subjects if type(each) is not ty.Union]
        if not cx.setting.unknowns:
            return all_of(declared)
        cx.slots.reserve((bound, "is implemented"))
        added = [implies(cx.unnamed_impls.own(slot, bound), self.is_empty(slot)) for slot in cx.slots.unnamed]
        if bound.args:
            added.append(cx.script.guess("a witness may implement a trait member's trait for other arguments"))
        return all_of(declared + added)

    def _as_enum(self, slot: Type) -> str:
        """The variants of an empty enum are empty."""
        pairs = self.cx.variant_of or {}
        variants = [implies(name, self.is_empty(variant)) for (variant, enum), name in pairs.items() if enum is slot]
        return implies(self.of_unnamed[slot], all_of(variants))
