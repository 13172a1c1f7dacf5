"""What the anon-enum proposal says of indexes. Z3 proves it at any width, and tests hold the rules to that proof."""

from collections.abc import Iterator
from typing import NamedTuple

from properties.choices import Choices
from properties.judgments.deciding import judgment_file, prove_case, resolve
from properties.judgments.formulas import Stated, with_vocabulary
from properties.judgments.types import Types
from properties.judgments.vocabulary import spell
from properties.results.model import Proof
from properties.results.pictures import IndexMap
from properties.stating import HOLDS, Cases, Fails, Holds, Missed, Outcome, Property, Ruling
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.model.conversions import Assign, Conversion, Transform
from semantics.model.types import AnonEnum, Type
from semantics.rules.conversions import convert
from semantics.rules.decide import decide as derive
from semantics.rules.environment import environment
from solver import widths

_SOURCE = 'anon-enum, "Coercion"'
_PARAMETERS = (ty.Param("T"), ty.Param("U"))


def _is_indexed(dialect: Dialect) -> bool:
    return dialect.sums == "indexed"


def _at_any_width(law: widths.WidthLaw, statement: str) -> Ruling:
    verdict, reason = law.decide()
    ranges_over = "enums of every width, with any types as variants, and every substitution"
    return Ruling(
        verdict, Proof(statement, ranges_over, law.rules, law.query) if verdict == "proved" else None, None, reason
    )


def round_trip_law(_: Dialect) -> Ruling:
    return _at_any_width(widths.ROUND_TRIP, "If S is assigned at i, a type arm takes variant i just when its type is S")


class Assignment(NamedTuple):
    """A conversion in generic code, and arguments for the code's parameters."""

    source: Type
    target: AnonEnum
    arguments: tuple[Type, ...]

    @property
    def stated(self) -> Stated:
        return with_vocabulary(f"generic<T, U> {spell(self.source)} ~> {spell(self.target)}")

    def routes(self, dialect: Dialect) -> list[tuple[Type, int]]:
        """Each type that the reference rules give an index, with that index."""
        judgment, program = resolve(self.stated, dialect)
        return list(routes(self.source, convert(environment(program, judgment.generics), self.source, self.target)[0]))


def routes(source: Type, plan: Conversion | None) -> Iterator[tuple[Type, int]]:
    if isinstance(plan, Assign):
        yield source, plan.index
    elif isinstance(plan, Transform):
        for variant, inner in zip(source.args, plan.variants, strict=True):
            yield from routes(variant, inner)


def index_map(source: Type, target: Type, taken: list[tuple[Type, int]]) -> IndexMap:
    sources, indexes = tuple(spell(each) for each, _ in taken), tuple(index for _, index in taken)
    return IndexMap(spell(source), spell(target), sources, tuple(map(spell, target.args)), indexes)


def _draw_assignment(choices: Choices, dialect: Dialect) -> Assignment:
    types = Types(choices, dialect, _PARAMETERS)
    source = types.any()
    target = AnonEnum(types.wider(source).args)
    known = [part for part in target.args if not part.flags & ty.HAS_PARAM]
    return Assignment(source, target, tuple(choices.pick([*known, ty.U8]) for _ in _PARAMETERS))


INDEX_UNIQUE = Property(
    "index-unique", "Assignment gives at most one index, in range, at any width", _SOURCE, _is_indexed
)


@INDEX_UNIQUE.law()
def _unique_at_any_width(_: Dialect) -> Ruling:
    return _at_any_width(widths.INDEX_UNIQUE, "If S is assigned at i and at k, then i = k and 0 <= i < the width")


@INDEX_UNIQUE.test(Cases(_draw_assignment), examples=100)
def _rules_assign_as_in_the_proof(case: Assignment, dialect: Dialect) -> Outcome:
    variants = case.target.args
    numbers = [(*variants, case.source).index(each) for each in (*variants, case.source)]
    proved = widths.assigned_indexes(numbers[-1], numbers[:-1])
    may_transform = dialect.both_coercions == "transform" and type(case.source) is AnonEnum
    for index in range(len(variants) + 1):
        stated = case.stated._replace(judgment=f"{case.stated.judgment} at {index}")
        judgment, program = resolve(stated, dialect)
        derived = derive(judgment.formula, program, judgment.generics).holds
        if derived != (index in proved) and (derived or not may_transform):
            expected, observed = ("refuted", "derived") if derived else ("proved", "not derived")
            found = judgment_file(stated, dialect, expected, f"{observed} by the reference rules")
            return Fails("the rules assign otherwise than the proof assumes", found._replace)
    return HOLDS


INDEX_STABLE = Property(
    "index-stable",
    "An index given before substitution is well typed after any substitution, at any width",
    _SOURCE,
    _is_indexed,
)


@INDEX_STABLE.law()
def _stable_at_any_width(_: Dialect) -> Ruling:
    return _at_any_width(
        widths.INDEX_STABLE, "If S is assigned at i, then after any substitution variant i has the type S"
    )


@INDEX_STABLE.test(Cases(_draw_assignment), examples=100)
def _routes_survive_substitution(case: Assignment, dialect: Dialect) -> Outcome:
    taken = case.routes(dialect)
    if not taken:
        return Missed("no index is given")
    values: dict[Type, Type] = dict(zip(_PARAMETERS, case.arguments, strict=True))
    after = ty.substitute(case.target, values).args
    for each, index in taken:
        if after[index : index + 1] != (ty.substitute(each, values),):
            found = judgment_file(
                case.stated, dialect, f"{spell(each)} goes to a variant of its type", f"it goes to {index}"
            )
            return Fails("an index has the wrong type", found._replace)
    return Holds((lambda: index_map(case.source, case.target, taken)) if len(taken) > 2 else None)


MERGE_SHORTENS = Property("merge-shortens", "Merged references outlive the result", _SOURCE, _is_indexed)


def _draw_merge(choices: Choices, dialect: Dialect) -> Stated:
    types = Types(choices, dialect)
    form = choices.pick(["&{} u8", "&{} mut A", "Lent<{}>", "Option<&{} u8>", "Vec<&{} B>", "(&{} u8, bool)"])
    merged = [choices.pick(["'a", "'b", "'d", "'static"]) for _ in range(choices.between(2, 4))]
    others = [spell(each) for each in dict.fromkeys(choices.many(types.leaf, 0, 2))]
    variants = choices.shuffled([*map(form.format, merged), *others])
    if choices.chance(0.3):
        variants = [f"enum({', '.join(variants[:2])})", *variants[2:]]
    target = choices.shuffled([form.format("'c"), *others])
    premise = f"enum({', '.join(variants)}) ~> enum({', '.join(target)})"
    conclusion = " and ".join(f"{lifetime}: 'c" for lifetime in dict.fromkeys(merged))
    binders = ", ".join(f"{each}: 'c" if choices.chance(0.4) else each for each in ("'a", "'b", "'d"))
    return with_vocabulary(f"for<'c, {binders}> {premise} => {conclusion}")


@MERGE_SHORTENS.test(Cases(_draw_merge), examples=100)
def _merged_references_outlive(case: Stated, dialect: Dialect) -> Outcome:
    judgment, program = resolve(case, dialect)
    if not derive(judgment.formula, program, judgment.generics).holds:
        found = judgment_file(case, dialect, "proved", "refuted by the reference rules, with just the written bounds")
        return Fails("the rules let a merge lengthen a lifetime", found._replace)
    return prove_case(case, dialect, "a merge lengthens a lifetime")
