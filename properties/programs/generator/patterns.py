"""Lists of patterns that cover a type, in each dialect's kinds of arm."""

from functools import lru_cache
from itertools import combinations, product

from properties.programs.generator.context import Context
from properties.programs.model.terms import WILDCARD, Build, Form, IndexArm, Pattern, Shape, TypeArm, literal
from properties.programs.model.types import (
    BOOL,
    DATA,
    INTEGERS,
    Constant,
    Named,
    Opaque,
    Parameter,
    Reference,
    Sum,
    TraitMember,
    Type,
    Variant,
    erased,
    is_closed,
    is_copy,
    is_short_lived,
    set_of,
)

_UNIT_STRUCT = (Shape(),)


class Patterns:
    """Draws the patterns of one match.

    If the scrutinee is `borrowed`, they move nothing out of it. If it `is_reference`, all their bindings are too.
    """

    def __init__(self, cx: Context, *, borrowed: bool = False, is_reference: bool = False) -> None:
        self.cx = cx
        self.choices = cx.choices
        self.borrowed = borrowed or is_reference
        self.is_reference = is_reference

    def cover(self, type: Type, depth: int = 2) -> list[Pattern]:
        """Patterns that together, in this order, take every value of the type."""
        if depth <= 0:
            return [self.bind(type)]
        if isinstance(type, Sum):
            if self.cx.dialect.arms == "regions":
                return self._regions(type)
            patterns = self._indexed(type, depth) if type.indexed else self._first_fit(type)
        elif isinstance(type, DATA) and self.cx.world.shapes(type):
            patterns = self._constructors(type, depth)
        elif type == BOOL:
            patterns = [literal(text, type) for text in self.choices.shuffled(("true", "false"))]
        elif type in INTEGERS:
            return [literal(self.choices.pick(("0", "1 | 3 | 5", "0..=4")), type), self.bind(type)]
        else:
            return [self.bind(type)]
        if len(patterns) > 1 and self.choices.chance(0.2):
            return [*patterns[: self.choices.between(1, len(patterns) - 1)], self.bind(type)]
        return patterns

    def bind(self, type: Type) -> Pattern:
        if is_short_lived(type) or self.choices.chance(0.1):
            return WILDCARD
        if not self.borrowed or (is_copy(type) and not self.is_reference):
            return self.cx.binding(type)
        # A part of a borrowed set has no place of its own to point to.
        if isinstance(type, Sum | Parameter) and self.cx.dialect.sums == "set":
            return WILDCARD
        return self.cx.binding(Reference(type), "" if self.is_reference else "ref")

    def _constructors(self, type: Named | Variant, depth: int) -> list[Pattern]:
        dialect, shapes = self.cx.dialect, self.cx.world.shapes(type)
        if isinstance(type, Variant) and dialect.at_binding_narrows and self.choices.chance(0.3):
            shapes = self.cx.world.shapes(type.enum)
        return [pattern for shape in self.choices.shuffled(shapes) for pattern in self._shape(type, shape, depth)]

    def _shape(self, type: Named | Variant, shape: Shape, depth: int) -> list[Pattern]:
        if shape.name and isinstance(type, Named) and not self.borrowed and self.choices.chance(0.15):
            dialect = self.cx.dialect
            narrows = dialect.at_binding_narrows and dialect.variant_inference in ("whole-body", "at-binding")
            name = self.cx.binding(Variant(type, shape.name) if narrows else type)
            return [Form("% @ %", (name, Build(type, shape.name, (WILDCARD,) * len(shape.fields), shape.labels)), type)]
        if not shape.fields:
            return [Build(type, shape.name)]
        split = self.choices.below(len(shape.fields))
        inner = depth - 1 if isinstance(shape.fields[split], Sum) or self.choices.chance(0.25) else 0
        columns = [self.cover(field, inner if at == split else 0) for at, field in enumerate(shape.fields)]
        if len(columns) == 2 and len(columns[split]) <= 3 and self.cx.uses("pattern forms", 0.6):
            columns[1 - split] = self.cover(shape.fields[1 - split], depth - 1)
        return [Build(type, shape.name, row, shape.labels) for row in product(*columns)]

    def _indexed(self, type: Sum, depth: int) -> list[Pattern]:
        patterns: list[Pattern] = []
        left = self.choices.shuffled(range(len(type.members)))
        plain_traits = self.cx.world.plain_traits()
        while left:
            member = type.members[left[0]]
            traits = plain_traits and [trait for trait in plain_traits if self.cx.implements(member, trait)]
            if traits and self.choices.chance(0.4):
                self.cx.used.add("trait arms")
                trait = self.choices.pick(traits)
                patterns.append(TypeArm(self.bind(TraitMember(trait)), (Opaque(trait),)))
                left = [at for at in left if not self.cx.implements(type.members[at], trait)]
            elif self.cx.uses("indexes", 0.5):
                inner = depth - 1 if isinstance(member, Sum) else 0
                patterns += [IndexArm(left[0], part) for part in self.cover(member, inner)]
                left = left[1:]
            else:
                named = erased(member)
                alike = {other for other in type.members if erased(other) == named}
                patterns.append(TypeArm(self.bind(member if len(alike) == 1 else named), (named,)))
                left = [at for at in left if type.members[at] not in alike]
        return patterns

    def _first_fit(self, type: Sum) -> list[Pattern]:
        patterns: list[Pattern] = []
        left = self.choices.shuffled(type.members)
        while left:
            member = left.pop()
            if isinstance(member, Constant):
                bare = literal(f"{member.value}{member.base.name}", member.base)
                typed = TypeArm(literal(str(member.value), member.base), (member.base,))
                patterns.append(bare if self.choices.chance(0.5) else typed)
            elif left and self.choices.chance(0.15):
                pair = (member, left.pop())
                patterns.append(TypeArm(self.bind(set_of(pair)), pair))
            else:
                patterns.append(self._unit_name(member) or TypeArm(self.bind(member), (member,)))
        return patterns

    def _unit_name(self, member: Type) -> Pattern | None:
        is_unit = isinstance(member, Named) and self.cx.world.shapes(member) == _UNIT_STRUCT
        return Build(member) if isinstance(member, Named) and is_unit and self.choices.chance(0.3) else None

    def _regions(self, type: Sum) -> list[Pattern]:
        patterns = self._foreign_trait_arm(type)
        left = self.choices.shuffled(_nameable_regions(type))
        # Members such as `Option<T>` may overlap in ways that are left to a default arm.
        needs_default = not is_closed(type) and any(not is_closed(m) and _is_concrete(m) for m in type.members)
        while left and not (patterns and self.choices.chance(0.12 * len(patterns))):
            region, is_open = left[0], self.choices.chance(0.25)
            if is_open and self.choices.chance(0.7):
                region = (self.choices.pick(region),)
            bare = self._unit_name(region[0]) if len(region) == 1 and not is_open else None
            patterns.append(bare or TypeArm(self._bind_region(region), region, is_region=True, is_open=is_open))
            left = [other for other in left if not (set(region) <= set(other) if is_open else region == other)]
        if not left and not needs_default:
            return patterns
        narrows = all(map(_is_concrete, type.members)) and is_closed(type) and not self.borrowed
        return [*patterns, self.bind(set_of(region[0] for region in left)) if narrows else WILDCARD]

    def _foreign_trait_arm(self, type: Sum) -> list[Pattern]:
        if self.cx.dialect.foreign_trait_arms != "allow":
            return []
        foreign = [member for member in map(TraitMember, self.cx.world.plain_traits()) if member not in type.members]
        return [TypeArm(self.bind(member), (member,), True, True) for member in self.choices.subset(foreign[:1])]

    def _bind_region(self, region: tuple[Type, ...]) -> Pattern:
        if len(region) > 1:
            self.cx.used.add("overlapping members")
        return self.bind(max(region, key=_is_concrete))


def _is_concrete(member: Type) -> bool:
    return not isinstance(member, (Parameter, TraitMember))


@lru_cache(maxsize=256)
def _nameable_regions(type: Sum) -> list[tuple[Type, ...]]:
    """The sets of members that one value might fit, but for those with a member like `Option<T>` and a parameter."""

    def is_possible(region: tuple[Type, ...]) -> bool:
        concrete = [member for member in region if _is_concrete(member)]
        return len(concrete) <= 1 and (len(region) == 1 or all(map(is_closed, concrete)))

    widths = range(1, len(type.members) + 1)
    return [region for width in widths for region in combinations(type.members, width) if is_possible(region)]
