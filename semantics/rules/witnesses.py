"""A program with the types, traits and impls added that a witness calls for."""

from collections.abc import Sequence
from typing import Any, cast

from semantics.model.declarations import AdtDef, ImplDef, Program, TraitDef
from semantics.model.types import Type


def extend_program(
    program: Program, adts: Sequence[AdtDef], impls: Sequence[ImplDef] = (), traits: Sequence[TraitDef] = ()
) -> Program:
    """`program` with more structs, enums, trait impls and traits. The original is not changed."""
    return cast(Program, _Extended(program, adts, impls, traits)) if adts or impls or traits else program


class _Extended:
    def __init__(
        self, base: Program, adts: Sequence[AdtDef], impls: Sequence[ImplDef], traits: Sequence[TraitDef]
    ) -> None:
        self._base = base
        self._adts = {adt.name: adt for adt in adts}
        self._impls = impls
        self._traits = {trait.name: trait for trait in traits}
        self.traits = [*base.traits, *traits]
        self.memo: dict[object, Any] = {}

    def __getattr__(self, name: str) -> Any:
        return getattr(self._base, name)

    def adt(self, name: str) -> AdtDef:
        return self._adts.get(name) or self._base.adt(name)

    def trait(self, name: str) -> TraitDef:
        return self._traits.get(name) or self._base.trait(name)

    def impls_of(
        self, trait: str, subject: Type | None = None, args: Sequence[Type] | None = None
    ) -> Sequence[ImplDef]:
        added = [impl for impl in self._impls if impl.trait and impl.trait.name == trait]
        kept = [impl for impl in added if subject is None or impl.subject.head == subject.head]
        return [*self._base.impls_of(trait, subject, args), *kept]
