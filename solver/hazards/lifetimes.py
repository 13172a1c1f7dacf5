"""A reference that goes into a set as one member, and comes out as another that lives longer."""

from collections.abc import Iterator

from semantics.model import judgments as j
from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.declarations import Generics
from semantics.model.traversal import bindings
from semantics.model.types import Type
from semantics.rules.outlives import erased
from semantics.rules.sets import members
from solver.decision import Decision
from solver.hazards.arms import reaches, rivals, takes
from solver.hazards.collapse import is_generic
from solver.hazards.demonstrations import Stage
from solver.hazards.findings import Hazard
from solver.hazards.questions import (
    Questions,
    all_of,
    has_lifetime,
    lasting,
    made_up,
    parameters_in,
    replace_types,
    spell_witness,
    with_lifetimes,
)
from solver.hazards.sites import Sites, Test
from solver.hazards.values import SHORT


def find_lengthened_lifetimes(questions: Questions, sites: Sites, stage: Stage) -> Iterator[Hazard]:
    written: dict[Type, list[Type]] = {}
    for of_set in sites.sums:
        written.setdefault(erased(of_set), []).append(of_set)
    for test in sites.tests:
        spellings = written.get(test.subject, [])
        spellings = [each for each in spellings if each is not test.subject] or spellings
        for long, short in _pairs(test, spellings) if bindings(test.pattern) else ():
            if hazard := _lengthening(questions, stage, test, long, short):
                yield hazard
                break


def _pairs(test: Test, spellings: list[Type]) -> Iterator[tuple[Type, Type]]:
    """Each member that the test binds, with each other that could get its tag and have a shorter lifetime."""
    named = {member for name in test.names for member in members(name)}
    takeable = set(rivals(test)[0])
    explicit = {member for name in _as_written(test) for member in members(name)}
    for of_set in spellings:
        for long in [each for each in of_set.args if each in explicit] or of_set.args:
            if erased(long) in named and (has_lifetime(long) or is_generic(long)):
                for short in of_set.args:
                    is_namesake = erased(short) is erased(long) and long in explicit
                    may_meet = erased(short) in takeable and (is_generic(short) or is_generic(long))
                    if short is not long and (is_namesake or may_meet) and (has_lifetime(short) or is_generic(short)):
                        yield long, short


def _as_written(test: Test) -> tuple[Type, ...]:
    match test.pattern:
        case p.RegionPattern(written=names):
            return names
        case p.TypePattern(written=name) if name:
            return (name,)
    return ()


def _lengthening(questions: Questions, stage: Stage, test: Test, long: Type, short: Type) -> Hazard | None:
    if erased(short) is erased(long):
        arrives = reaches(test.choice, *test.choice.above(test.row), test.row.pattern)
    else:
        arrives = all_of(j.Equal(lasting(long), lasting(short)), takes(test, [erased(short)]))
    free = [each for each in ty.subterms(short) if each in questions.generics.params and each not in ty.subterms(long)]
    for found in _examples(questions, arrives, [] if has_lifetime(long) or has_lifetime(short) else free):
        values = {
            param: with_lifetimes(v, SHORT) if param in free else v for param, v in questions.witness(found).items()
        }
        values |= {each: SHORT for each in free if type(each) is ty.Lifetime}
        if _can_be_shorter(questions, found, values, long, short):
            lasts = {each: ty.STATIC for each in ty.subterms(long) if type(each) is ty.Lifetime}
            source = stage.show_dangling(found.declarations, lasts | values)
            message = f"a value that came in as `{short}` can leave as `{long}`, with a longer lifetime"
            return Hazard("lengthened-lifetime", test.row.span, stage.name, message, spell_witness(values), source)
    return None


def _examples(questions: Questions, arrives: j.Formula, to_borrow: list[Type]) -> Iterator[Decision]:
    """Instantiations under which a value arrives. One of the parameters `to_borrow`, if any, then holds a lifetime."""
    if not to_borrow:
        yield from filter(None, [questions.usable_example(arrives)])
    target = questions.variable("Target")
    declared = [adt for adt in questions.program.adts if adt.generics.params]
    shapes: list[Type] = [ty.Ref(ty.STATIC, ty.U8), ty.Ref(ty.STATIC, target), ty.Ref(ty.STATIC, target, True)]
    for adt in declared:
        args = [ty.STATIC if type(each) is ty.Lifetime else shapes[1] for each in adt.generics.params]
        shapes += [] if adt.generics.const_types else [ty.Adt(adt.name, tuple(args))]
    for shape in shapes if to_borrow else ():
        borrows = j.Or(
            tuple([j.Equal(param, shape) for param in to_borrow if param not in questions.generics.const_types])
        )
        yield from filter(None, [questions.usable_example(all_of(arrives, borrows), parameters_in(shape))])


def _with_inferred(generics: Generics, term: Type, lifetime: Type) -> Type:
    """With this for each lifetime that is not the function's own."""
    if type(term) is ty.Lifetime:
        return term if term is ty.STATIC or term in generics.params or term.name.startswith("'^") else lifetime
    return term.with_args(tuple([_with_inferred(generics, arg, lifetime) for arg in term.args]))


def _can_be_shorter(questions: Questions, found: Decision, values: dict[Type, Type], long: Type, short: Type) -> bool:
    """Whether the bounds leave room for a lifetime in `short` that does not outlive its like in `long`."""
    generics = questions.generics
    unknown = {param for param in generics.params if type(param) is ty.Param and param not in values}
    lifetimes = [each for each in generics.params if type(each) is ty.Lifetime and each not in values]
    # The types that Z3 made up have no lifetimes, so any plain type does in their place.
    values = {param: replace_types(value, dict.fromkeys(made_up(found), ty.U8)) for param, value in values.items()}
    bounds = [
        j.substitute_formula(each, values)
        for each in generics.predicates
        if unknown.isdisjoint(ty.subterms(each.subject, each.lifetime if isinstance(each, j.Outlives) else each.bound))
        and (type(each) is j.Outlives or not found.declarations)
    ]
    came = ty.substitute(_with_inferred(generics, short, SHORT), values)
    left = ty.substitute(_with_inferred(generics, long, ty.STATIC), values)
    formula = all_of(*bounds, j.Not(j.Converts(came, left)))
    return questions.decide_under(Generics((SHORT, *lifetimes)), formula).verdict == "proved"
