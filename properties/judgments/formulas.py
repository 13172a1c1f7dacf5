"""Generated judgments, of every form, with the declarations that they need."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from properties.choices import Choices
from properties.judgments.expressions import draw_typing
from properties.judgments.impls import draw_impls
from properties.judgments.patterns import Patterns
from properties.judgments.types import CONST_VARIABLES, Types
from properties.judgments.vocabulary import LIBRARY_BOUNDS, TRAITS, declarations_for, names_in, spell, sum_of
from properties.stating import has_sums, is_proposal
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.model.judgments import Quantifier
from semantics.model.types import Bound, Type

QUANTIFIERS: tuple[Quantifier, ...] = ("ground", "generic", "for", "for", "exists")
_VARIABLES = (ty.Param("T"), ty.Param("U"), ty.Param("V"))
_LIFETIMES = (ty.Lifetime("'a"), ty.Lifetime("'b"))
_YIELD = Bound("Yield")
FEATURES = {
    "for": "^for",
    "exists": "^exists",
    "generic": "^generic",
    "equality": "[=!]=",
    "conversion": "~>",
    "index": " at ",
    "traits": "|".join(TRAITS),
    "match": "exhaustive|useful",
    "typing": r"\|-",
    "lifetimes": r"'[a-c]\b",
    "const parameters": "const [NK]:",
    "projections": ">::Out",
    "nested sums": r"\| \([^(),]* \||\([^(),]* \|[^()]*\) \||enum\([^()]*enum\(",
    "connectives": r"\b(not|and|or)\b|=>",
}


class Stated(NamedTuple):
    """A judgment in source syntax, and the declarations that go before it."""

    judgment: str
    declarations: str = ""

    @property
    def text(self) -> str:
        return f"{self.declarations}prove {self.judgment};\n"


def with_vocabulary(judgment: str, impls: str = "") -> Stated:
    return Stated(judgment, declarations_for(impls + judgment) + impls)


def measure_judgment(case: Stated) -> tuple[int, Iterable[str]]:
    """Its size is its number of words."""
    features = [name for name, form in FEATURES.items() if re.search(form, case.judgment)]
    return len(re.findall(r"\w+", case.judgment)), features


def draw_judgment(choices: Choices, dialect: Dialect, quantifiers: Sequence[Quantifier] = QUANTIFIERS) -> Stated:
    quantifier = choices.pick(quantifiers)
    is_open = quantifier != "ground"
    variables = _VARIABLES[: 1 + choices.index((5, 4, 1))] if is_open else ()
    lifetimes = _LIFETIMES if is_open and choices.chance(0.2) else ()
    traits = list(dict.fromkeys(choices.many(lambda: _trait(choices), 0, 3, 0.45)))
    bounds = {each: choices.subset(traits, 0.2) for each in variables}
    projections = [ty.Projection(each, _YIELD, "Out") for each in variables if _YIELD in bounds[each]]
    members = [bound for bound in traits if TRAITS[bound.name].usable_as_member]
    has_consts = is_open and choices.chance(0.08)
    types = Types(choices, dialect, [*variables, *projections], lifetimes, members, has_consts=has_consts)
    formula = _Formulas(types, traits, Patterns(choices, dialect, members)).whole()

    named = names_in(formula)
    used = [each for each in variables if each.name in named] or variables[:1]
    binders = [*_lifetime_binders(choices, lifetimes), *(_binder(each, bounds[each]) for each in used)]
    binders += [f"const {each}: {of_type}" for of_type, each in CONST_VARIABLES.items() if each.name in named]
    judgment = f"{quantifier}<{', '.join(binders)}> {formula}" if is_open else formula
    mentioned = [bound for bound in traits if bound.name in names_in(judgment)]
    return with_vocabulary(judgment, "".join(draw_impls(choices, dialect, mentioned, judgment)))


def _trait(choices: Choices) -> Bound:
    name = choices.weighted([(3 if trait.usable_as_member else 1, name) for name, trait in TRAITS.items()])
    return Bound(name, choices.pick(TRAITS[name].arguments))


def _binder(variable: Type, bounds: Sequence[Bound]) -> str:
    return f"{variable}: {' + '.join(map(spell, bounds))}" if bounds else str(variable)


def _lifetime_binders(choices: Choices, lifetimes: Sequence[Type]) -> list[str]:
    return [f"{each}: {choices.pick(lifetimes)}" if choices.chance(0.3) else str(each) for each in lifetimes]


class _Formulas:
    def __init__(self, types: Types, traits: Sequence[Bound], patterns: Patterns) -> None:
        self.choices, self.dialect = types.choices, types.dialect
        self.types, self.traits, self.patterns = types, traits, patterns
        self.seen: list[Type] = []

    def whole(self) -> str:
        forms: list[tuple[float, Callable[[], str]]] = [
            (7.5, lambda: self.formula(2)),
            (1, self.typing),
            (1.5 * bool(self.types.variables), self.dichotomy),
        ]
        return self.choices.weighted(forms)()

    def dichotomy(self) -> str:
        """Alternatives among very few types. One that holds for those may yet fail for types that it does not name."""
        few = [*self.types.variables, *self.choices.many(self.types.leaf, 1, 2, 0.3)]
        if has_sums(self.dialect) and self.choices.chance(0.5):
            few.append(sum_of(self.choices.sample(few, 2), self.dialect))
        if self.choices.chance(0.3):
            few.append(self.types.under_constructor(few[0]))

        def alternative() -> str:
            left, right = self.choices.sample(few, 2)
            relation = f"{spell(left)} {self.choices.pick(('==', '~>'))} {spell(right)}"
            return f"not ({relation})" if self.choices.chance(0.25) else relation

        return " or ".join(self.choices.many(alternative, 1, 5))

    def formula(self, depth: int) -> str:
        form = self.choices.weighted([(7 - 2 * depth, ""), (depth * 1.5, "=>"), (depth / 3, "and"), (depth / 3, "or")])
        if form:
            return f"{self.operand(depth - 1)} {form} {self.operand(depth - 1)}"
        return f"not ({self.atom()})" if self.choices.chance(0.1) else self.atom()

    def operand(self, depth: int) -> str:
        text = self.choices.part(self.formula, depth)
        return f"({text})" if re.search(r"=>| and | or ", text) else text

    def atom(self) -> str:
        forms: list[tuple[float, Callable[[], str]]] = [
            (3, self.equal),
            (3, self.converts),
            (5 if self.traits else 0.3, self.implements),
            (2, self.coverage),
            (1.5 * (len(self.types.lifetimes) > 1), self.outlives),
            (3 * (len(self.types.lifetimes) > 1), self.shortens),
        ]
        return self.choices.weighted(forms)()

    def subject(self) -> Type:
        """A new type, or part of one from earlier in the judgment, so that premises bear on conclusions."""
        if self.seen and self.choices.chance(0.65):
            earlier = self.choices.pick(self.seen)
            parts = [part for part in ty.subterms(earlier) if type(part) in (ty.Param, ty.Union, ty.AnonEnum, ty.Adt)]
            parts = [part for part in parts if part not in CONST_VARIABLES.values()]
            return self.choices.pick([earlier, *parts])
        drawn = self.types.any()
        if self.types.variables and not drawn.flags & ty.HAS_PARAM and self.choices.chance(0.6 if self.seen else 0.9):
            drawn = self.types.with_variable()
        return self.noted(drawn)

    def subject_or_own(self, probability: float) -> Type:
        """A subject that, with this probability, is a new type of the kind that the dialect adds."""
        if not is_proposal(self.dialect) or not self.choices.chance(probability):
            return self.subject()
        return self.noted(self.types.variant() if self.dialect.variant_types else self.types.nest())

    def noted(self, term: Type) -> Type:
        self.seen.append(term)
        return term

    def equal(self) -> str:
        left = self.subject()
        forms: list[tuple[float, Callable[[], Type]]] = [
            (6, lambda: self.noted(self.types.relative(left))),
            (3, self.subject),
            (0.7, lambda: self.types.wider(self.types.under_constructor(left))),
        ]
        right = self.choices.weighted(forms)()
        return f"{spell(left)} {'!=' if self.choices.chance(0.2) else '=='} {spell(right)}"

    def target(self, source: Type) -> Type:
        if self.choices.chance(0.2):
            return self.subject()
        wider = self.types.wider(source)
        if self.choices.chance(0.3) and (barely := self.types.barely_unfit(source, wider)):
            return self.noted(barely)
        return self.noted(self.types.relative(wider) if self.choices.chance(0.9 if wider is source else 0.5) else wider)

    def converts(self) -> str:
        source = self.subject_or_own(0.5)
        target = self.target(source)
        has_index = isinstance(target, ty.AnonEnum) and self.choices.chance(0.35)
        return f"{spell(source)} ~> {spell(target)}" + (
            f" at {self.choices.below(len(target.args))}" if has_index else ""
        )

    def shortens(self) -> str:
        """A conversion between types that differ only in a lifetime, which variance decides."""
        first, second = self.choices.sample(self.types.lifetimes, 2)
        inside = self.types.borrowed(0)
        inside = inside.with_args((first, *inside.args[1:]))
        forms = [
            self.types.under_constructor(inside),
            ty.Ref(ty.STATIC, inside, True),
            ty.FnPointer((inside,), ty.UNIT),
        ]
        source = self.noted(self.choices.pick(forms))
        return f"{spell(source)} ~> {spell(self.noted(ty.substitute(source, {first: second})))}"

    def implements(self) -> str:
        bound = self.choices.pick(self.traits if self.traits and not self.choices.chance(0.06) else LIBRARY_BOUNDS)
        if bound.name == "Yield" and self.choices.chance(0.3):
            bound = Bound("Yield", (ty.AssociatedEquals("Out", (ty.U8,)),))
        return f"{spell(self.subject_or_own(0.3))}: {spell(bound)}"

    def outlives(self) -> str:
        longer = self.subject() if self.choices.chance(0.4) else self.types.lifetime()
        return f"{spell(longer)}: {self.types.lifetime()}"

    def coverage(self) -> str:
        subject = self.subject_or_own(0.5)
        form = self.choices.pick(("exhaustive", "useful"))
        return f"{form}({spell(subject)}; {', '.join(self.patterns.arms(subject))})"

    def typing(self) -> str:
        source = self.subject()
        premise = f"{self.operand(0)} => " if self.choices.chance(0.25) else ""
        typing = draw_typing(self.types, self.patterns, source, self.target(source))
        return f"{premise}({typing})" if premise else typing
