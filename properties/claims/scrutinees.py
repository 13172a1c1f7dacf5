"""Generated matches, with programs that offer them every value that could ever arrive."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, product
from typing import NamedTuple

from properties.choices import Choices
from properties.claims.values import program_of, values_of
from properties.judgments.formulas import Stated, with_vocabulary
from properties.judgments.vocabulary import OPTION, SHAPE, STRUCTS, spell, sum_of, variants_of
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.model.types import Adt, Bound, Type
from semantics.rules.sets import normalize_sets

TRAITS = (Bound("Red"), Bound("Blue"))
_PARAMETERS = (ty.Param("T"), ty.Param("U"))
_LEAVES = (*STRUCTS, ty.BOOL, ty.U8, ty.UNIT, Adt("Void"))

Impls = frozenset[tuple[Type, Bound]]


class Scrutinee(NamedTuple):
    """A type to match on. `core` holds the members of the one sum in it that may have parameters and traits."""

    type: Type
    core: tuple[Type, ...]
    impls: Impls

    @property
    def parameters(self) -> list[Type]:
        return [each for each in _PARAMETERS if each in self.core]

    @property
    def generics(self) -> str:
        return f"<{', '.join(map(spell, self.parameters))}>" if self.parameters else ""

    def function(self, name: str, arms: Sequence[tuple[str, int]]) -> str:
        listed = "".join(f"        {pattern} => {result},\n" for pattern, result in arms)
        return f"fn {name}{self.generics}(x: {spell(self.type)}) -> u8 {{\n    match x {{\n{listed}    }}\n}}\n"

    def judgment(self, question: str, arms: Sequence[str]) -> Stated:
        """`exhaustive` or `useful`, as the checker would ask it."""
        binder = f"generic{self.generics} " if self.generics else ""
        asked = f"{binder}{question}({spell(self.type)}; {', '.join(arms)})"
        return with_vocabulary(asked, self.declarations(self.impls))

    def alone(self, functions: str) -> str:
        """A program with the functions, and the impls as they are today."""
        return program_of(self.declarations(self.impls) + functions + "fn main() {}\n")

    def offering_every_value(self, functions: str, test: Callable[[str], str], dialect: Dialect) -> Iterator[str]:
        """For each way of adding impls, a program that prints each instantiation's values for which `test` is true.

        `test` is given what follows a function's name in a call of it.
        """
        for impls in self._worlds(dialect):
            calls = list(self._calls(impls, dialect))
            lines = "".join(f'    if {test(call)} {{ println!("value {n}"); }}\n' for n, call in enumerate(calls, 1))
            yield program_of(f"{self.declarations(impls)}{functions}fn main() {{\n{lines}}}\n")

    def declarations(self, impls: Impls) -> str:
        structs = "".join(f"struct {spell(each)};\n" for each in self._strangers())
        return structs + "".join(sorted(f"impl {spell(b)} for {spell(t)} {{}}\n" for t, b in self._all_impls(impls)))

    def _trait_subsets(self) -> list[tuple[Bound, ...]]:
        traits = [member.bound for member in self.core if isinstance(member, ty.TraitMember)]
        return [subset for count in range(len(traits) + 1) for subset in combinations(traits, count)]

    def _rigid(self) -> list[Type]:
        return [each for each in self.core if not isinstance(each, ty.TraitMember | ty.Param)]

    def _strangers(self) -> dict[Type, tuple[Bound, ...]]:
        """Structs that the match does not know of: one for each set of its traits, and one for each parameter."""
        strangers: dict[Type, tuple[Bound, ...]] = {Adt(f"Any{each}"): () for each in self.parameters}
        strangers.update((Adt("Only" + "".join(map(spell, subset))), subset) for subset in self._trait_subsets()[1:])
        return strangers

    def _all_impls(self, impls: Impls) -> Impls:
        return impls | {(stranger, bound) for stranger, bounds in self._strangers().items() for bound in bounds}

    def _worlds(self, dialect: Dialect) -> list[Impls]:
        # A value has one type, so it is enough to give all the types the same further impls at once.
        subsets = self._trait_subsets() if dialect.overlap == "open" else [()]
        return list(dict.fromkeys(self.impls | set(product(self._rigid(), subset)) for subset in subsets))

    def _calls(self, impls: Impls, dialect: Dialect) -> Iterator[str]:
        known = [*self._strangers(), *self._rigid()]

        def carriers(bound: Bound) -> list[Type]:
            return [each for each in known if (each, bound) in self._all_impls(impls)]

        for arguments in product(known, repeat=len(self.parameters)):
            instance = normalize_sets(ty.substitute(self.type, dict(zip(self.parameters, arguments, strict=True))))
            turbofish = f"::<{', '.join(map(spell, arguments))}>" if arguments else ""
            yield from (f"{turbofish}({value})" for value in values_of(instance, dialect, carriers))


def draw_sum(choices: Choices, dialect: Dialect) -> Scrutinee:
    """A sum of two or three members."""
    options: list[tuple[float, Type]] = [(2.0 if each in STRUCTS else 0.7, each) for each in _LEAVES]
    options += [(1.5, each) for each in _PARAMETERS]
    options += [(3.0, ty.TraitMember(bound)) for bound in TRAITS if dialect.trait_members]
    members: list[Type] = []
    for _ in range(choices.between(2, 3)):
        may_repeat = dialect.sums == "indexed"
        members.append(choices.weighted([pair for pair in options if may_repeat or pair[1] not in members]))
    pairs = list(product([each for each in STRUCTS if each in members], TRAITS))
    impls = choices.subset(pairs, 0.4 if dialect.sums == "indexed" else 0.2 * dialect.trait_members)
    return Scrutinee(sum_of(members, dialect), tuple(members), frozenset(impls))


def draw_scrutinee(choices: Choices, dialect: Dialect) -> Scrutinee:
    """A sum, a variant or a plain type, which may stand inside an option or a tuple."""
    if dialect.sums != "none" and not choices.chance(0.1):
        inner = draw_sum(choices, dialect)
    elif dialect.variant_types and not choices.chance(0.2):
        enum = choices.pick([SHAPE, Adt("Pick", (ty.BOOL, ty.U8))])
        inner = Scrutinee(ty.Variant(enum, choices.pick(list(variants_of(enum)))), (), frozenset())
    else:
        inner = Scrutinee(choices.pick([SHAPE, ty.U8, *_LEAVES[2:], Adt(OPTION, (SHAPE,))]), (), frozenset())
    wrappers: list[tuple[float, Callable[[], Type]]] = [
        (4 if inner.core else 1, lambda: inner.type),
        (1, lambda: Adt(OPTION, (inner.type,))),
        (1, lambda: ty.Tuple((inner.type, choices.pick([ty.BOOL, Adt(OPTION, (Adt("Void"),))])))),
        (0.5 * (dialect.sums == "indexed"), lambda: ty.AnonEnum((ty.BOOL, inner.type))),
    ]
    return inner._replace(type=choices.weighted(wrappers)())
