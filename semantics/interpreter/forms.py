"""A type as the interpreter knows it: which values are of it, and what their parts are."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from semantics.interpreter.arithmetic import round_to_f32, wrap
from semantics.interpreter.halts import Halt, stuck
from semantics.interpreter.membership import fits, forget_variants
from semantics.interpreter.values import Data, Member, Pointer, Value, constant
from semantics.model import types as ty
from semantics.model.declarations import AdtDef
from semantics.model.patterns import Scalar
from semantics.rules.names import BOX, DROP
from semantics.rules.traits.queries import implements

if TYPE_CHECKING:
    from semantics.interpreter.world import Instance, World

BUFFERS = ("std::vec::Vec", "std::string::String")
ARGUMENTS = ty.Adt("std::fmt::Arguments", (ty.ERASED,))
_NATIVE = (ARGUMENTS.name, "std::fmt::Formatter")
_CARRIER_OF: dict[ty.Type, type] = {ty.BOOL: bool, ty.CHAR: str, ty.UNIT: tuple, **dict.fromkeys(ty.FLOATS, float)}
_NO_INTEGERS = (1, 0)
_CARRIERS = frozenset((bool, int, float, str, tuple, Pointer, Member))


class Form:
    """A type with no parameter, projection or opaque type left in it. This base class has no values, like `!`."""

    is_set = False
    is_box = False
    is_indirect = False
    is_untagged = False
    is_union = False
    drops_fields = True
    destructor: Instance | None = None

    def __init__(self, world: World, term: ty.Type) -> None:
        self.world = world
        self.type = term
        self.carrier = _CARRIER_OF.get(term) or (Pointer if type(term) is ty.Ref else None)
        """A Python class of which every instance is a value of this type."""
        self.variant: int | None = None
        self.low, self.high = ty.INTEGER_RANGES.get(term, _NO_INTEGERS)
        self._fields: dict[int, list[Form]] = {}

    def accepts(self, value: Value) -> bool:
        return type(value) is self.carrier

    def misfit(self, value: Value) -> Halt:
        found = f"`{value.form.type}`" if isinstance(value, Data) else "another type"
        return stuck("wrong-type", f"a value of {found} is where the type is `{self.type}`")

    def literal(self, written: Scalar) -> Value:
        return written

    @cached_property
    def target(self) -> Form:
        """What a reference or `Box` points to, or an array or slice holds."""
        return self.world.form(self.type.args[1 if type(self.type) is ty.Ref else 0])

    def fields(self, variant: int) -> list[Form]:
        found = self._fields.get(variant)
        if found is None:
            found = self._fields[variant] = self._field_forms(variant)
        return found

    def _field_forms(self, variant: int) -> list[Form]:
        parts = self.type.args[variant : variant + 1] if type(self.type) is ty.AnonEnum else self.type.args
        return [self.world.form(part) for part in parts]


class PlainForm(Form):
    """`bool`, `char` or `()`."""

    def literal(self, written: Scalar) -> Value:
        if type(written) is int:
            return chr(written) if self.type is ty.CHAR else bool(written)
        return written


class IntegerForm(Form):
    def __init__(self, world: World, term: ty.Type) -> None:
        super().__init__(world, term)
        self.bits = (self.high - self.low).bit_length()

    def accepts(self, value: Value) -> bool:
        return type(value) is int and self.low <= value <= self.high

    def literal(self, written: Value) -> Value:
        return written if self.low <= written <= self.high else wrap(written, self)


class FloatForm(Form):
    def literal(self, written: Value) -> Value:
        return float(written) if self.type is ty.F64 else round_to_f32(written)


class ReferenceForm(Form):
    def literal(self, written: Value) -> Value:
        return constant(written.encode() if isinstance(written, str) else Data(self.target, 0, list(written)))


class NativeForm(Form):
    """A function, or a part of the formatting machinery: a Python object that only the interpreter makes."""

    def accepts(self, value: Value) -> bool:
        return type(value) not in _CARRIERS


class DataForm(Form):
    """A tuple, an array, a closure or an indexed sum."""

    def accepts(self, value: Value) -> bool:
        if type(value) is Data and value.form is self:
            return True
        return isinstance(value, Data) and (value.form is self or self.is_like(value)) and type(value) is not Member

    def is_like(self, value: Data) -> bool:
        """An enum's impl that serves a variant takes and gives the enum in the variant's stead, at any depth."""
        return self.world.dialect.variant_types and forget_variants(value.form.type) is self._widened

    @cached_property
    def _widened(self) -> ty.Type:
        return forget_variants(self.type)


class AdtForm(DataForm):
    def __init__(self, world: World, term: ty.Type, adt: ty.Adt) -> None:
        super().__init__(world, term)
        self.adt = adt
        name = adt.label
        self.definition: AdtDef = world.program.adt(name)
        self.is_box = name == BOX
        self.is_indirect = self.is_box or name in BUFFERS
        self.is_untagged = "union" in self.definition.repr
        self.is_union = self.definition.is_union
        self.drops_fields = not (self.is_untagged or self.is_union) and name != "std::mem::ManuallyDrop"
        if not (world.declares_destructors or name.startswith("std::")):
            self.destructor = None

    def _field_forms(self, variant: int) -> list[Form]:
        values = self.definition.generics.bind(self.adt.args) if self.adt.args else {}
        return [self.world.form_of(field.type, values) for field in self.definition.variants[variant].fields]

    @cached_property
    def destructor(self) -> Instance | None:  # type: ignore[override]
        """A variant's own `Drop` takes the place of its enum's."""
        for subject in dict.fromkeys((self.type, self.adt)):
            if self.world.program.impls_of(DROP, subject) and implements(self.world.env, subject, ty.Bound(DROP)):
                return self.world.function(f"{DROP}::drop", (subject,))
        return None


class VariantForm(AdtForm):
    def __init__(self, world: World, term: ty.Variant) -> None:
        super().__init__(world, term, term.enum)
        self.variant = self.definition.variant_positions[term.name]

    def accepts(self, value: Value) -> bool:
        is_own = type(value) is Data and value.form is self
        return (is_own or super().accepts(value)) and value.variant == self.variant

    def misfit(self, value: Value) -> Halt:
        if not super().accepts(value):
            return super().misfit(value)
        held = self.definition.variants[value.variant].name
        return stuck("forged-variant", f"a value of type `{self.type}` holds the variant `{held}`")


class SetForm(Form):
    """A set, a trait member, or the overlap of several members."""

    is_set = True

    def __init__(self, world: World, term: ty.Type) -> None:
        super().__init__(world, term)
        self.listed = frozenset(term.args if type(term) is ty.Union else ())

    def accepts(self, value: Value) -> bool:
        if type(value) is not Member:
            return False
        world = value.form.world if self.world.is_shared else self.world
        return value.form.type in self.listed or fits(world.env, value.form.type, self.type)


class ConstForm(Form):
    """A const member, which has one value."""

    def accepts(self, value: Value) -> bool:
        return bool(value == self.literal(self.type.args[0].label))

    def literal(self, written: Scalar) -> Value:
        return self.world.form(self.type.args[1]).literal(written)


def make_form(world: World, term: ty.Type) -> Form:
    if type(term) is ty.Adt:
        return NativeForm(world, term) if term.label in _NATIVE else AdtForm(world, term, term)
    if type(term) is ty.Variant:
        return VariantForm(world, term)
    if type(term) in _FORMS and term is not ty.UNIT:
        return _FORMS[type(term)](world, term)
    if term in ty.INTEGER_RANGES:
        return IntegerForm(world, term)
    if term in ty.FLOATS:
        return FloatForm(world, term)
    if term in (ty.BOOL, ty.CHAR, ty.UNIT):
        return PlainForm(world, term)
    return Form(world, term)


_FORMS: dict[type, type[Form]] = {
    ty.Ref: ReferenceForm,
    ty.ConstMember: ConstForm,
    **dict.fromkeys((ty.Tuple, ty.Array, ty.Closure, ty.AnonEnum), DataForm),
    **dict.fromkeys((ty.FnItem, ty.FnPointer, ty.Constructor), NativeForm),
    **dict.fromkeys((ty.Union, ty.TraitMember, ty.Overlap), SetForm),
}
