"""New structs and enums for the unnamed slots of a model, with the impls that the model gives them."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import count

from semantics.model import types as ty
from semantics.model.declarations import AdtDef, FieldDef, Generics, ImplDef, VariantDef
from semantics.model.judgments import Implements
from semantics.model.types import Adt, Bound, Type
from semantics.rules.names import AUTO_TRAITS, SIZED
from solver.backend import Model
from solver.encoding.encoder import Encoder

_NOT_SHARED = Adt("std::marker::PhantomData", (Adt("std::rc::Rc", (ty.UNIT,)),))
"""A field that keeps a type from being `Send` or `Sync`."""
_EMPTY = Adt("std::convert::Infallible")
_NOT_SIZED = ty.Slice(ty.U8)

Read = Callable[[Type], Type]


class Inventions:
    """A slot gets its name when a witness first needs it."""

    def __init__(self, cx: Encoder, model: Model) -> None:
        self.cx = cx
        self.model = model
        self.enum_of = {variant: enum for (variant, enum), name in (cx.variant_of or {}).items() if model[name]}
        self.facts = cx.unnamed_impls.departures(model) if cx.has_used("unnamed_impls") else {}
        self._types: dict[Type, Type] = {}
        self._adts: list[AdtDef] = []
        self._impls: list[ImplDef] = []

    @cached_property
    def _names(self) -> Iterator[str]:
        """Names like those that a judgment may use for a unit struct without declaring it."""
        taken = set(re.findall(r"\b[X-Z]\d*\b", self.cx.program.source.text))
        names = (f"{letter}{number or ''}" for number in count() for letter in "XYZ")
        return (name for name in names if name not in taken)

    def type_of(self, slot: Type) -> Type:
        if slot not in self._types:
            if slot in self.enum_of:
                enum = self.type_of(self.enum_of[slot])
                self._types[slot] = ty.Variant(Adt(enum.label), f"V{self._variants(self.enum_of[slot]).index(slot)}")
            else:
                self._types[slot] = Adt(next(self._names))
        return self._types[slot]

    def declare(self, read: Read) -> tuple[list[AdtDef], list[ImplDef]]:
        """Define each type that has been named, and those that their impls name in turn."""
        if self.cx.dialect.overlap == "closed":
            # An impl then makes a difference to matches even if no variable holds its type.
            for slot in self.facts:
                self.type_of(slot)
        done: set[Type] = set()
        while waiting := [slot for slot in self._types if slot not in done]:
            for slot in waiting:
                done.add(slot)
                if slot not in self.enum_of:
                    self._adts.append(self._definition(slot))
                if slot not in self.enum_of or self.cx.dialect.impls_on_variants:
                    self._add_impls(slot, read)
        return self._adts, self._impls

    def _variants(self, enum: Type) -> list[Type]:
        return [variant for variant, its_enum in self.enum_of.items() if its_enum is enum]

    def _is_empty(self, slot: Type) -> bool:
        name = self.cx.emptiness.of_unnamed.get(slot) if self.cx.has_used("emptiness") else None
        return bool(name and self.model[name])

    def _lacks(self, slot: Type, *traits: str) -> bool:
        return any(bound.name in traits for bound in self.facts.get(slot, ()))

    def _definition(self, slot: Type) -> AdtDef:
        name = self._types[slot].label
        fields = [_EMPTY] * self._is_empty(slot) + [_NOT_SHARED] * self._lacks(slot, *AUTO_TRAITS)
        variants = self._variants(slot)
        if not variants:
            return AdtDef(
                name, "", Generics(), False, (_variant(name, fields + [_NOT_SIZED] * self._lacks(slot, SIZED)),)
            )
        listed = [_variant(f"V{at}", [_EMPTY] * self._is_empty(each)) for at, each in enumerate(variants)]
        if _NOT_SHARED in fields or (all(map(self._is_empty, variants)) and not self._is_empty(slot)):
            listed.append(_variant(f"V{len(variants)}", fields))
        return AdtDef(name, "", Generics(), True, tuple(listed))

    def _add_impls(self, slot: Type, read: Read) -> None:
        subject = self._types[slot]
        impls: dict[Type, dict[str, Type]] = {}
        for bound in self.facts.get(slot, ()):
            if bound.name != SIZED and bound.name not in AUTO_TRAITS:
                given = impls.setdefault(read(self.cx.static(bound.trait)), {})
                given.update({name: read(self.cx.static(value)) for name, value in bound.associated.items()})
        if self._lacks(slot, *AUTO_TRAITS) and slot not in self.enum_of:
            impls |= {Bound(name): {} for name in AUTO_TRAITS[:2] if not self._lacks(slot, name)}
        for trait, given in impls.items():
            assert type(trait) is Bound
            self._complete_impl(subject, trait, given)

    def _complete_impl(self, subject: Type, trait: Bound, given: dict[str, Type]) -> None:
        """An associated type that the model leaves open is a new struct, with just what the trait asks of it."""
        program, bounds = self.cx.program, self.cx.traits.bounds
        declared = program.trait(trait.name).associated_types
        associated = {name: given.get(name) or self._unit_struct() for name in declared}
        self._add_impl(subject, trait, associated)
        arguments = bounds.arguments(subject, trait)

        def known(part: Type) -> Type | None:
            is_own = type(part) is ty.Projection and part.subject is ty.SELF
            return associated.get(part.label) if is_own else arguments.get(part)

        for name, struct in associated.items():
            promised = [each.bound for each in declared[name] if type(each) is Implements and name not in given]
            written = [bound.with_args(ty.rewrite(bound, ty.HAS_PARAM, known).args) for bound in promised]
            for plain, bound in {each.trait: each for one in written for each in bounds.implied(struct, one)}.items():
                if plain.name != SIZED and plain.name not in AUTO_TRAITS:
                    own = dict.fromkeys(program.trait(plain.name).associated_types, struct)
                    self._add_impl(struct, plain, own | bound.associated)

    def _add_impl(self, subject: Type, trait: Bound, associated: dict[str, Type]) -> None:
        name = f"impl {trait} for {subject}"
        self._impls.append(ImplDef(name, "", Generics(), subject, trait, associated_types=associated))

    def _unit_struct(self) -> Type:
        name = next(self._names)
        self._adts.append(AdtDef(name, "", Generics(), False, (_variant(name, []),)))
        return Adt(name)


def _variant(name: str, types: Sequence[Type]) -> VariantDef:
    fields = tuple([FieldDef(str(position), of_type) for position, of_type in enumerate(types)])
    return VariantDef(name, "tuple" if fields else "unit", fields)
