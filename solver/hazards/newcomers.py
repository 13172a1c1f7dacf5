"""Impls that come with a new type without being for it, such as `impl Mark for Vec<New>` or `impl AsRef<New> for S`.

Z3 gives a new type any impls of its own, and every other type just those that are declared. These others are tried by
adding them to the file.
"""

from collections.abc import Iterator
from itertools import count

from semantics.model import types as ty
from semantics.model.declarations import AdtDef, Generics, ImplDef, Program, VariantDef
from semantics.model.types import Bound, Type
from semantics.rules.environment import elaborate, environment, instantiate, instantiate_bound
from semantics.rules.names import SIZED
from semantics.rules.sets import members
from semantics.rules.traits.queries import implements
from semantics.rules.witnesses import extend_program
from solver.hazards.collapse import is_generic
from solver.hazards.questions import Questions, lasting
from solver.hazards.sites import Sites
from solver.witnesses.spelling import spell_declarations

_NOT_RIGID = (ty.Param, ty.Projection, ty.TraitMember, ty.ConstMember, ty.Opaque)


def newcomers(questions: Questions, sites: Sites) -> Iterator[str]:
    """Declarations of a new type, with the impls that would let one member of a set pass for another."""
    program = questions.program
    name = next(name for number in count() if (name := f"New{number or ''}") not in program.source.text)
    new = ty.Adt(name)
    values: dict[Type, Type] = {each: new for each in questions.params if each not in questions.generics.const_types}
    declared = AdtDef(name, "", Generics(), False, (VariantDef(name, "unit"),))
    extended = extend_program(program, [declared])
    env = environment(extended)
    for member, rival, traits in _openings(questions, sites):
        subject = instantiate(member, values)
        chosen = values | {rival: subject} if type(rival) is ty.Param else values
        goals = [(subject, instantiate_bound(each, chosen)) for each in traits]
        if any(new in ty.subterms(*goal) for goal in goals):
            goals += [
                (instantiate(each.subject, chosen), instantiate_bound(each.bound, chosen)) for each in questions.bounds
            ]
            wanted = {(of, each): None for of, bound in goals for each in elaborate(extended, of, bound)}
            impls = [_impl(extended, *goal) for goal in wanted if goal[1].name != SIZED and not implements(env, *goal)]
            if impls and all(new in ty.subterms(each.subject, *each.trait.args) for each in impls if each.trait):
                yield "\n".join(spell_declarations(extended, [declared], impls))


def _openings(questions: Questions, sites: Sites) -> Iterator[tuple[Type, Type, list[Bound]]]:
    """Each member with a constructor, beside a trait or a parameter that only some impls keep it apart from."""
    groups = [of_sum.args for of_sum in sites.sums if type(of_sum) is ty.Union]
    groups += [(*members(test.subject), *test.outsiders) for test in sites.tests if test.outsiders]
    for group in groups:
        for rival in group:
            traits = [each.bound for each in questions.bounds if each.subject is rival and each.bound.name != SIZED]
            traits += [rival.bound] if type(rival) is ty.TraitMember else []
            for member in group if traits else ():
                if not isinstance(member, _NOT_RIGID) and any(map(is_generic, (member, *traits))):
                    yield lasting(member), rival, traits


def _impl(program: Program, subject: Type, bound: Bound) -> ImplDef:
    associated = dict.fromkeys(program.trait(bound.name).associated_types, ty.U8) | bound.associated
    trait = bound.trait.with_args(lasting(bound.trait).args)
    return ImplDef("", "", Generics(), lasting(subject), trait, associated_types=dict(associated))
