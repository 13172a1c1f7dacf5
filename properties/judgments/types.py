"""Generated types. Two types drawn apart seldom have anything to do with each other, so most come as relatives."""

from collections.abc import Callable, Sequence

from properties.choices import Choices
from properties.judgments.vocabulary import BOX, OPTION, SHAPE, STRUCTS, VEC, sum_of, variants_of
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.model.types import Adt, Type

_CONST_MEMBERS = tuple(ty.ConstMember(ty.Const(n, of), of) for n, of in ((1, ty.U8), (2, ty.U8), (1, ty.U32)))
CONST_VARIABLES = {ty.USIZE: ty.Param("N"), ty.U8: ty.Param("K")}
"""The const variable of each type."""
_SUMS = (ty.Union, ty.AnonEnum)


def is_unsized(term: Type) -> bool:
    return term is ty.STR or type(term) in (ty.Slice, ty.Dyn)


def _flattened(members: Sequence[Type]) -> list[Type]:
    return [leaf for member in members for leaf in (member.args if type(member) in _SUMS else (member,))]


class Types:
    """Draws a dialect's types over some variables and lifetimes. `traits` may be members, where the dialect allows."""

    def __init__(
        self,
        choices: Choices,
        dialect: Dialect,
        variables: Sequence[Type] = (),
        lifetimes: Sequence[Type] = (),
        traits: Sequence[ty.Bound] = (),
        *,
        has_consts: bool = False,
    ) -> None:
        self.choices, self.dialect, self.has_consts = choices, dialect, has_consts
        self.objects = [ty.Dyn((bound,), ty.STATIC) for bound in traits]
        self.variables, self.lifetimes = variables, (ty.STATIC, *lifetimes)
        self.traits = traits if dialect.trait_members else ()

    def any(self, depth: int = 2) -> Type:
        nested = 1 if depth > 0 else 0
        forms: list[tuple[float, Callable[[int], Type]]] = [
            (4, lambda _: self.leaf()),
            (4 * nested * (self.dialect.sums != "none"), self.sum),
            (2 * nested * (self.dialect.sums != "none") * (len(self.lifetimes) > 1), lambda _: self.twins()),
            (3 * self.dialect.variant_types, self.variant),
            (1.5 * nested, self.applied),
            (0.4 + 2 * (len(self.lifetimes) > 1), self.borrowed),
            (0.5 + 1.5 * (self.dialect.sums == "none"), self.enum),
        ]
        return self.choices.part(lambda: self.choices.weighted(forms)(depth))

    def leaf(self) -> Type:
        groups: list[tuple[float, Sequence[Type]]] = [
            (4, STRUCTS),
            (6 * bool(self.variables), self.variables),
            (1.2, (ty.U8, ty.BOOL, ty.UNIT)),
            (0.4, (ty.NEVER, ty.NEVER, Adt("Void"))),
        ]
        return self.choices.pick(self.choices.weighted(groups))

    def with_variable(self) -> Type:
        variable = self.choices.pick(self.variables)
        forms: list[tuple[float, Callable[[], Type]]] = [
            (2, lambda: variable),
            (3 * (self.dialect.sums != "none"), lambda: self.wider(variable)),
            (2 * self.dialect.variant_types, lambda: ty.Variant(Adt("Pick", (variable, self.leaf())), "First")),
            (1, lambda: self.under_constructor(self.wider(variable))),
        ]
        return self.choices.weighted(forms)()

    def sum(self, depth: int = 1) -> Type:
        least = 1 if self.dialect.sums == "indexed" and self.choices.chance(0.2) else 2
        return sum_of(self.choices.many(lambda: self.member(depth - 1), least, 4, 0.3), self.dialect)

    def nest(self) -> Type:
        """A sum, which may well have another inside it."""
        outer = self.sum()
        if not self.choices.chance(0.35):
            return outer
        return sum_of(self.choices.shuffled([*outer.args[1:], self.sum()]), self.dialect)

    def twins(self) -> Type:
        """A sum with two members that differ only in a lifetime."""
        first = self.borrowed(0)
        second = first.with_args((self.lifetime(), *first.args[1:]))
        return sum_of(self.choices.shuffled([first, second, *self.choices.many(self.leaf, 0, 1)]), self.dialect)

    def member(self, depth: int = 0) -> Type:
        if self.traits and self.choices.chance(0.3):
            return ty.TraitMember(self.choices.pick(self.traits))
        if self.dialect.const_members and self.choices.chance(0.4 if self.has_consts else 0.08):
            open_member = ty.ConstMember(CONST_VARIABLES[ty.U8], ty.U8)
            return self.choices.pick([*_CONST_MEMBERS, *[open_member] * 2 * self.has_consts])
        return self.any(depth) if self.choices.chance(0.6) else self.leaf()

    def enum(self, depth: int = 1) -> Adt:
        if depth <= 0 or not self.choices.chance(0.5):
            return SHAPE
        return Adt("Pick", (self.any(depth - 1), self.any(depth - 1)))

    def variant(self, depth: int = 1) -> ty.Variant:
        enum = self.enum(depth)
        return ty.Variant(enum, self.choices.pick(list(variants_of(enum))))

    def applied(self, depth: int = 1) -> Type:
        return self.under_constructor(self.any(depth - 1))

    def under_constructor(self, inside: Type) -> Type:
        forms: list[tuple[float, Callable[[], Type]]] = [
            (3, lambda: Adt(VEC, (inside,))),
            (2, lambda: Adt(OPTION, (inside,))),
            (2, lambda: Adt("Wrap", (inside,))),
            (2, lambda: ty.Tuple((inside, self.leaf()))),
            (0.5, lambda: Adt(BOX, (inside,))),
            (10 if self.has_consts else 0.5, lambda: ty.Array(inside, self.length())),
            (0.3, lambda: Adt(BOX, (ty.Slice(inside),))),
            (0.5, lambda: ty.FnPointer((inside,), ty.UNIT)),
        ]
        return self.choices.weighted(forms)()

    def length(self) -> Type:
        if self.has_consts and self.choices.chance(0.6):
            return CONST_VARIABLES[ty.USIZE]
        return ty.Const(self.choices.between(0, 2), ty.USIZE)

    def borrowed(self, depth: int = 1) -> Type:
        lifetime = self.lifetime()
        if self.choices.chance(0.2):
            return Adt("Lent", (lifetime,))
        plain = self.choices.pick([ty.STR, *self.objects]) if self.choices.chance(0.2) else ty.U8
        target = self.any(depth - 1) if depth > 0 and self.choices.chance(0.4) else plain
        return ty.Ref(lifetime, target, self.choices.chance(0.2))

    def lifetime(self) -> Type:
        return self.choices.weighted([(1 if each is ty.STATIC else 2, each) for each in self.lifetimes])

    def relative(self, term: Type) -> Type:
        """`term` with one small change somewhere, which may or may not leave it the same type."""
        if type(term) is ty.Lifetime:
            return self.lifetime()
        if isinstance(term, ty.Array) and self.choices.chance(0.4):
            return ty.Array(term.element, self.length())
        places = [i for i, arg in enumerate(term.args) if self._can_change(term, arg)]
        if places and self.choices.chance(0.35 if type(term) in _SUMS else 0.7):
            place = self.choices.pick(places)
            return term.with_args((*term.args[:place], self.relative(term.args[place]), *term.args[place + 1 :]))
        if type(term) in _SUMS and self.choices.chance(0.8):
            return sum_of(self._rearranged(list(term.args)), self.dialect)
        if self.variables and self.choices.chance(0.4):
            return self.choices.pick(self.variables)
        return self.wider(term) if self.choices.chance(0.6) else self.leaf()

    def wider(self, term: Type) -> Type:
        """A type that `term` is likely to convert to."""
        if isinstance(term, ty.Variant):
            return term.enum
        if self.dialect.sums == "none":
            return term
        kept = term.args if type(term) in _SUMS and not self.choices.chance(0.25) else (term,)
        if self.choices.chance(0.6):
            kept = tuple({ty.erase_lifetimes(each): each for each in _flattened(kept)}.values())
        added = self.choices.many(self.member, int(len(kept) == 1 and self.dialect.sums == "set"), 2, 0.4)
        return sum_of(self.choices.shuffled([*kept, *added]), self.dialect)

    def barely_unfit(self, source: Type, wider: Type) -> Type | None:
        """`wider` with the place for one part of `source` taken away or, where that matters, doubled."""
        places = [each for each in wider.args if each is source or each in _flattened(source.args)]
        if type(wider) not in _SUMS or not places:
            return None
        place = self.choices.pick(places)
        if self.dialect.sums == "indexed" and self.choices.chance(0.5):
            return sum_of(self.choices.shuffled([*wider.args, place]), self.dialect)
        return sum_of([self.leaf() if each is place else each for each in wider.args], self.dialect)

    def _can_change(self, parent: Type, arg: Type) -> bool:
        is_type = type(arg) not in (ty.Const, ty.Bound, ty.TraitMember, ty.ConstMember)
        is_type &= arg not in CONST_VARIABLES.values()
        return is_type and not is_unsized(arg) and type(parent) not in (ty.Variant, ty.ConstMember, ty.Projection)

    def _rearranged(self, members: list[Type]) -> list[Type]:
        dropped = members[:-1] if len(members) > 2 or type(members[0]) is not ty.TraitMember else members
        changes: list[Callable[[], list[Type]]] = [
            lambda: self.choices.shuffled(members),
            lambda: [*members, self.choices.pick(members)],
            lambda: [sum_of(members[:2], self.dialect), *members[2:]],
            lambda: _flattened(members),
            lambda: dropped or members,
            lambda: [*members, self.member()],
        ]
        return self.choices.pick(changes)()
