"""Generated patterns, in source syntax, that fit a type."""

from collections.abc import Sequence
from itertools import combinations

from properties.choices import Choices
from properties.judgments.vocabulary import STRUCTS, construct, spell, variants_of
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.rules.sets import members, normalize_sets

_CUTS_OF_U8 = (
    ("0", "1..=255"),
    ("0..=9", "10.."),
    ("0", "1..10", "10..=254", "255"),
    ("0..255", "255"),
    ("0..1", "1.."),
)
_MOST_ARMS = 8


def region_arm(named: Sequence[Type], is_open: bool = False) -> str:
    names = [f"({spell(each)})" if type(each) in (ty.FnPointer, ty.Ref) else spell(each) for each in named]
    return f"_ as {' + '.join(names)}{' + ?' if is_open else ''}"


def may_overlap(named: Sequence[Type]) -> bool:
    """Whether at most one of these is neither a trait nor has a parameter."""
    return sum(type(each) is not ty.TraitMember and not each.flags & ty.HAS_PARAM for each in named) <= 1


class Patterns:
    """Draws lists of arms that cover a type, then disturbs them, so that about half are still exhaustive."""

    def __init__(self, choices: Choices, dialect: Dialect, traits: Sequence[ty.Bound] = ()) -> None:
        self.choices, self.dialect, self.traits = choices, dialect, traits

    def arms(self, subject: Type) -> list[str]:
        arms = self._cover(subject, 0)[:_MOST_ARMS]
        if len(arms) > 1 and self.choices.chance(0.5):
            del arms[self.choices.below(len(arms))]
        if self.choices.chance(0.3):
            arms.append(self.choices.pick(self._cover(subject, 0)))
        return self.choices.shuffled(arms) if self.choices.chance(0.3) else arms

    def stray(self, other: Type) -> str:
        """An arm for some other type than the one that is matched."""
        own = {"first-fit": ["7: u8", "7"], "regions": ["_ as Blue + ?"], "indexed": ["enum.3(_)"]}
        return self.choices.pick([self.choices.pick(self._cover(other, 0)), *own.get(self.dialect.arms, ())])

    def _cover(self, subject: Type, depth: int) -> list[str]:
        if depth and not self.choices.chance(0.7 / depth):
            return ["_"]
        return self.choices.part(self._split, subject, depth + 1) or ["_"]

    def _split(self, subject: Type, depth: int) -> list[str]:
        match subject:
            case ty.Prim("bool"):
                return ["true | false"] if self.choices.chance(0.1) else ["true", "false"]
            case ty.Prim("u8"):
                return list(self.choices.pick(_CUTS_OF_U8))
            case ty.Tuple(elements):
                return [f"({', '.join(fields)})" for fields in self._rows(elements, depth)]
            case ty.Ref(_, target, mutable) if type(target) not in (ty.Union, ty.AnonEnum):
                return [f"&{'mut ' * mutable}({inner})" for inner in self._cover(target, depth)]
            case ty.Variant(enum, name):
                others = [self.choices.pick(list(variants_of(enum)))] if self.choices.chance(0.2) else []
                return [arm for each in dict.fromkeys([name, *others]) for arm in self._variant(enum, each, depth)]
            case ty.Adt("Wrap", (inside,)):
                return [f"Wrap({inner})" for inner in self._cover(inside, depth)]
            case ty.Adt():
                return [arm for name in variants_of(subject) for arm in self._variant(subject, name, depth)]
            case ty.AnonEnum(variants):
                return [arm for index, each in enumerate(variants) for arm in self._indexed(index, each, depth)]
            case ty.Union() if self.dialect.arms == "regions":
                return self._regions(normalize_sets(subject))
            case ty.Union():
                return self._by_type(normalize_sets(subject), depth)
        return []

    def _rows(self, columns: Sequence[Type], depth: int) -> list[list[str]]:
        if not columns:
            return [[]]
        return [[first, *rest] for first in self._cover(columns[0], depth) for rest in self._rows(columns[1:], depth)]

    def _variant(self, enum: ty.Adt, name: str, depth: int) -> list[str]:
        return [construct(enum, name, fields) for fields in self._rows(variants_of(enum)[name], depth)]

    def _indexed(self, index: int, variant: Type, depth: int) -> list[str]:
        if self.traits and self.choices.chance(0.3):
            return [f"_: impl {spell(self.choices.pick(self.traits))}"]
        if self.choices.chance(0.4):
            return [f"_: {spell(variant)}"]
        return [f"enum.{index}({inner})" for inner in self._cover(variant, depth)]

    def _by_type(self, subject: Type, depth: int) -> list[str]:
        arms = []
        for member in members(subject):
            if self.choices.chance(0.2):
                arms.append(f"_: {spell(ty.Union((member, self.choices.pick(members(subject)))))}")
            elif member in (ty.U8, ty.BOOL):
                arms.extend(f"{inner}: {spell(member)}" for inner in self._cover(member, depth) if "|" not in inner)
            elif member in (ty.UNIT, *STRUCTS) and self.choices.chance(0.2):
                arms.append(spell(member))
            else:
                arms.append(f"_: {spell(member)}")
        return arms

    def _regions(self, subject: Type) -> list[str]:
        listed = members(subject)
        opened = self.choices.subset(listed, 0.25)
        exact = [member for member in listed if member not in opened]
        overlaps = [named for count in (1, 2, 3) for named in combinations(exact, count) if may_overlap(named)]
        arms = [*(region_arm([member], is_open=True) for member in opened), *map(region_arm, overlaps)]
        if len(listed) > 1 and self.choices.chance(0.15):
            arms.append(region_arm(self.choices.sample(listed, 2), self.choices.chance(0.5)))
        if self.dialect.foreign_trait_arms == "allow" and self.traits and self.choices.chance(0.3):
            arms.insert(0, region_arm([ty.TraitMember(self.choices.pick(self.traits))], is_open=True))
        return arms
