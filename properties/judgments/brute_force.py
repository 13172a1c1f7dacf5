"""Small substitutions for a judgment's variables, tried on the reference rules: a check on proofs that needs no Z3."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from properties.choices import Choices, SeededChoices
from properties.judgments.deciding import resolve
from properties.judgments.formulas import Stated
from properties.judgments.types import Types, is_unsized
from properties.judgments.vocabulary import LIBRARY_BOUNDS, TRAITS, impl_line, names_in, spell, sum_of, variants_of
from semantics.dialects import Dialect
from semantics.model import judgments as j
from semantics.model import types as ty
from semantics.model.types import Adt, Bound, Type
from semantics.registry import Derivation
from semantics.rules.decide import replay
from semantics.rules.names import INTO

_PARTS_OF_TYPES = (ty.Lifetime, ty.Const, ty.Bound, ty.AssociatedEquals)


class Instance(NamedTuple):
    """Values for the variables, the outlives facts that are assumed, and what the reference rules then derive."""

    values: dict[Type, Type]
    outlives: tuple[j.Outlives, ...]
    declarations: str
    derivation: Derivation


def search_instances(stated: Stated, dialect: Dialect, tries: int) -> Instance | None:
    """A counterexample to a `for`, or a witness for an `exists`, among so many small substitutions."""
    choices = SeededChoices(stated.judgment)
    strangers = dict(_strangers(choices, stated, dialect))
    traits, of_traits = _traits(stated, dialect, list(strangers)) if dialect.trait_members else ([], "")
    declarations = "".join(strangers.values()) + of_traits
    judgment, program = resolve(stated._replace(declarations=stated.declarations + declarations), dialect)
    consts = judgment.generics.const_types
    written = [
        part for part in ty.subterms(*_types_in(judgment.formula)) if _is_sized_type(part) and part not in consts
    ]
    lifetimes = [each for each in judgment.generics.params if type(each) is ty.Lifetime]
    variables = [each for each in judgment.generics.params if each not in lifetimes and each not in consts]
    tried = set()
    for _ in range(tries):
        numbers: dict[Type, Type] = {each: ty.Const(choices.below(4), of_type) for each, of_type in consts.items()}
        values = _substitution(choices, dialect, variables, written, list(strangers), numbers)
        values |= {each: _with_trait(choices, values[each], traits, written) for each in variables if traits}
        values |= dict.fromkeys(choices.subset(lifetimes, 0.25), ty.STATIC)
        free = [each for each in lifetimes if each not in values]
        ordered = [(longer, shorter) for longer in free for shorter in free if longer is not shorter]
        pairs = choices.subset(ordered, 0.4)
        if (key := (*map(values.get, judgment.generics.params), *pairs)) not in tried:
            tried.add(key)
            outlives = tuple(j.Outlives(*pair) for pair in pairs)
            derivation = replay(judgment, program, values, outlives)
            if derivation.holds == (judgment.quantifier == "exists"):
                return Instance(values, outlives, declarations, derivation)
    return None


def _is_sized_type(part: Type) -> bool:
    return not isinstance(part, _PARTS_OF_TYPES) and not is_unsized(part)


def _strangers(choices: Choices, stated: Stated, dialect: Dialect) -> Iterator[tuple[Type, str]]:
    """Undeclared structs, with the sets of impls that would keep the program valid."""
    declared = [name for name in TRAITS if name in names_in(stated.declarations) and dialect.overlap == "open"]
    bounds = [Bound(name, arguments) for name in declared for arguments in TRAITS[name].arguments]
    free = [bound for bound in bounds if f" {spell(bound)} for X " not in stated.declarations]
    subsets = [(), (), *(each for count in (1, 2) for each in combinations(free, count)), tuple(free)]
    for number, subset in enumerate(subsets):
        if Bound("Deep") not in subset or Bound("Red") in subset:
            name = f"Stranger{number}"
            yield Adt(name), f"struct {name};\n" + "".join(impl_line(choices, "", bound, name) for bound in subset)


def _traits(stated: Stated, dialect: Dialect, strangers: Sequence[Type]) -> tuple[list[Bound], str]:
    """Traits that the judgment need not name: the file's, the library's, and new ones that only a new struct has."""
    declared = [name for name in TRAITS if name in names_in(stated.declarations)]
    bounds = [Bound(name, arguments) for name in declared for arguments in TRAITS[name].arguments]
    new = {"Strange": "", "Stranger": f": {' + '.join(map(spell, bounds))}" * bool(bounds)}
    declarations = "".join(f"trait {name}{parents} {{}}\n" for name, parents in new.items())
    impl = f"impl Strange for {strangers[0]} {{}}\n" * (dialect.overlap == "open")
    return [*bounds, *LIBRARY_BOUNDS, *map(Bound, new)], declarations + impl


def _with_trait(choices: Choices, value: Type, traits: Sequence[Bound], written: Sequence[Type]) -> Type:
    """Now and then, a trait member in the place of a value or beside it. `Into<S>` is one that S alone may have."""
    if not choices.chance(0.3):
        return value
    closed = [_with_static_lifetimes(each) for each in written if not each.flags & (ty.HAS_PARAM | ty.HAS_PROJECTION)]
    is_into = closed and choices.chance(0.2)
    member = ty.TraitMember(Bound(INTO, (choices.pick(closed),)) if is_into else choices.pick(traits))
    return ty.Union((member, value if choices.chance(0.4) else ty.NEVER))


def _substitution(
    choices: Choices,
    dialect: Dialect,
    variables: Sequence[Type],
    written: Sequence[Type],
    strangers: Sequence[Type],
    values: dict[Type, Type],
) -> dict[Type, Type]:
    """Each value is built from undeclared structs and from the judgment's own types, with earlier values put in."""
    for variable in choices.shuffled(variables):
        instances = [_with_static_lifetimes(ty.substitute(part, values)) for part in written]
        known = [part for part in instances if not part.flags & (ty.HAS_PARAM | ty.HAS_PROJECTION)]
        values[variable] = _small_type(choices, dialect, known or strangers, strangers)
    return values


def _small_type(choices: Choices, dialect: Dialect, known: Sequence[Type], strangers: Sequence[Type]) -> Type:
    def atom() -> Type:
        return choices.pick(choices.weighted([(6, known), (3, strangers), (1, (ty.NEVER,)), (0.5, (ty.U8, ty.UNIT))]))

    first = atom()
    if dialect.sums != "none" and choices.chance(0.35):
        return sum_of([first, *choices.many(atom, int(dialect.sums == "set"), 2, 0.4)], dialect)
    if dialect.variant_types and isinstance(first, Adt) and variants_of(first) and choices.chance(0.5):
        return ty.Variant(first, choices.pick(list(variants_of(first))))
    if choices.chance(0.1):
        wrapped = Types(choices, dialect).under_constructor(first)
        return wrapped if names_in(spell(wrapped)) <= {"Vec", "Option", "Box", *names_in(spell(first))} else first
    return first


def _with_static_lifetimes(term: Type) -> Type:
    return ty.rewrite(term, ty.HAS_LIFETIME, lambda part: ty.STATIC if type(part) is ty.Lifetime else None)


def _types_in(formula: j.Formula) -> list[Type]:
    match formula:
        case j.Equal(first, second) | j.Converts(first, second):
            return [first, second]
        case j.Implements(subject) | j.Outlives(subject) | j.Exhaustive(subject) | j.Useful(subject):
            return [subject]
        case j.Typing(function):
            return [*function.params, function.result]
        case j.Not(operand):
            return _types_in(operand)
        case j.Implies(premise, conclusion):
            return _types_in(premise) + _types_in(conclusion)
    return [each for operand in formula.operands for each in _types_in(operand)]
