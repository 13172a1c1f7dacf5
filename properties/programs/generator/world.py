"""What has been declared so far, and what the generator can be sure of under the dialect's readings."""

from collections.abc import Sequence
from functools import lru_cache

from properties.programs.model.terms import Data, Function, Generic, Impl, Item, Shape, Trait
from properties.programs.model.types import (
    NONE_ERROR,
    SCALARS,
    SELF,
    TEXT,
    Named,
    Opaque,
    Parameter,
    Reference,
    Sum,
    TraitMember,
    Type,
    Variant,
    erased,
    instantiate,
    members,
)
from semantics.dialects import Dialect

_X, _Y = Parameter("X"), Parameter("Y")
BLANKET = Parameter("B")
"""The subject of a blanket impl."""
_PRELUDE = {
    "Option": Data("Option", (Shape("None"), Shape("Some", (_X,))), (Generic("X"),)),
    "Result": Data("Result", (Shape("Ok", (_X,)), Shape("Err", (_Y,))), (Generic("X"), Generic("Y"))),
    NONE_ERROR.name: Data(NONE_ERROR.name),
}
_CONTAINERS = ("()", "Option", "Result", "Vec", "Box")
DERIVABLE = ("Debug", "Clone", "PartialEq")
# The values of `auto-impl` under which a sum gets each standard trait.
_FORWARDED_UNDER = {
    "Display": ("all", "object-safe", "dispatchable"),
    "Debug": ("all", "object-safe", "dispatchable"),
    "Clone": ("all", "dispatchable"),
    "PartialEq": ("all",),
}


class World:
    """The items of a program under construction. `pool` holds the few types that the program is about."""

    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self.items: list[Item] = []
        self.pool: list[Type] = []
        self.data = dict(_PRELUDE)
        self.traits: dict[str, Trait] = {}
        self.impls: list[Impl] = []
        self.functions: list[Function] = []
        self._shapes: dict[Type, list[Shape]] = {}
        self._subjects: dict[str, dict[Type, Impl]] = {}

    def declare(self, item: Item) -> None:
        self.items.append(item)
        match item:
            case Data():
                self.data[item.name] = item
            case Trait():
                self.traits[item.name] = item
            case Impl():
                self.impls.append(item)
                if item.trait:
                    self._subjects.setdefault(item.trait.name, {})[item.subject] = item

    def shapes(self, type: Type) -> Sequence[Shape]:
        """The ways to build a tuple, struct, enum or variant, with its arguments put in."""
        if isinstance(type, Variant):
            return [shape for shape in self.shapes(type.enum) if shape.name == type.name]
        if not isinstance(type, Named):
            return ()
        if type.name not in self.data:
            return (Shape("", type.arguments),) if type.name == "()" else ()
        data = self.data[type.name]
        if not type.arguments:
            return data.shapes
        if type not in self._shapes:
            values = {generic.name: value for generic, value in zip(data.generics, type.arguments, strict=True)}
            self._shapes[type] = [
                shape._replace(fields=tuple(instantiate(field, values) for field in shape.fields))
                for shape in data.shapes
            ]
        return self._shapes[type]

    def variants(self, type: Type) -> list[Variant]:
        """The variant types of an enum, if the dialect has them."""
        if not (self.dialect.variant_types and isinstance(type, Named)):
            return []
        return [Variant(type, shape.name) for shape in self.shapes(type) if shape.name]

    def has_impl(self, type: Type, trait: str) -> bool:
        """Whether an impl is written for the type, or a blanket impl applies to it because of one that is."""
        subjects = self._subjects.get(trait, {})
        blanket = subjects.get(BLANKET)
        return type in subjects or bool(blanket and self.has_impl(type, blanket.generics[0].bounds[0]))

    def has_standard(self, type: Type, trait: str) -> bool:
        """Whether the type implements `Display`, or one of the traits that can be derived."""
        parts: tuple[Type, ...]
        match type:
            case _ if type in SCALARS or type == TEXT:
                return True
            case Reference(target, True):
                parts = (target,)
            case Named(name, parts) if name in _CONTAINERS and trait in DERIVABLE:
                pass
            case Named(name, parts) if name in self.data and trait in self.data[name].attribute:
                pass
            case Sum(parts, False) if self.dialect.auto_impl in _FORWARDED_UNDER[trait]:
                pass
            case Variant(enum) if self.dialect.variant_bounds == "inherit" and trait != "PartialEq":
                parts = (enum,)
            case _:
                return False
        return all(self.has_standard(part, trait) for part in parts)

    def implementors(self, trait: str) -> list[Type]:
        """The types of the pool that have an impl of their own."""
        return [type for type in self.pool if self.has_impl(type, trait)]

    def implements(self, type: Type, trait: str, generics: Sequence[Generic] = ()) -> bool:
        blanket = self._subjects.get(trait, {}).get(BLANKET)
        if blanket and self.implements(type, blanket.generics[0].bounds[0], generics):
            return True
        match type:
            case Parameter(name):
                return any(generic.name == name and trait in generic.bounds for generic in generics)
            case TraitMember(own) | Opaque(own):
                return own == trait
            case Variant(enum) if self.dialect.variant_bounds == "inherit" and self.has_impl(enum, trait):
                return True
            case Sum(parts, False) if self.forwards(trait) and all(self.implements(p, trait, generics) for p in parts):
                return True
        return self.has_impl(type, trait)

    def forwards(self, trait: str) -> bool:
        """Whether a sum gets this trait from its members."""
        methods = self.traits[trait].methods
        match self.dialect.auto_impl:
            case "object-safe":
                return all(method.sized or is_plain(method) for method in methods)
            case "dispatchable":
                return all(takes_self(method) and len(method.parameters) == 1 for method in methods)
        return self.dialect.auto_impl == "all"

    def plain_traits(self) -> list[str]:
        """The traits that can stand for a value, since all their methods can be called on one."""
        return [name for name, trait in self.traits.items() if all(map(is_plain, trait.methods))]

    def converts(self, source: Type, target: Type, generics: Sequence[Generic] = ()) -> bool:
        """Whether the dialect's conversion takes `source` to a different type `target`, with no index written."""
        if isinstance(source, Variant):
            return source.enum == target
        if not isinstance(target, Sum) or source == target or isinstance(source, (TraitMember, Opaque)):
            return False
        if target.indexed:
            return _has_one_place(source, target)
        outside = set(members(source)).difference(target.members)
        if not (outside and self.traits):
            return not outside
        traits = [member.trait for member in target.members if isinstance(member, TraitMember)]
        return all(any(self.implements(member, trait, generics) for trait in traits) for member in outside)


@lru_cache(maxsize=512)
def _has_one_place(source: Type, target: Sum) -> bool:
    places = [member for member in target.members if erased(member) == erased(source)]
    if places or not isinstance(source, Sum):
        return places == [source]
    return all(_has_one_place(member, target) for member in source.members)


def member_bounds(dialect: Dialect) -> tuple[str, ...]:
    """The bounds without which a type parameter cannot be a member of a sum."""
    return ("'static",) if dialect.lifetimes == "static-only" else ()


def takes_self(method: Function) -> bool:
    return bool(method.parameters) and method.parameters[0].name == "self"


def is_plain(method: Function) -> bool:
    """Whether the method's only mention of `Self` is a borrowed receiver."""
    receives = takes_self(method) and isinstance(method.parameters[0].type, Reference)
    return receives and len(method.parameters) == 1 and method.result != SELF
