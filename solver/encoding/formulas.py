"""A whole judgment as a script and a goal."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from semantics.model import judgments as j
from semantics.model import types as ty
from semantics.model.printing_judgments import Statement
from semantics.model.types import Type
from semantics.records import record
from semantics.rules.names import SIZED
from solver.backend import GaveUp
from solver.encoding.conversions import converts
from solver.encoding.encoder import Encoder, Setting
from solver.encoding.terms import Unknown, is_open
from solver.smtlib import FALSE, Fails, Holds, Inexact, all_of, and_, any_of, implies, not_, or_

_MOST_PASSES = 24
_NAMED_DEPTH = 3
_SPELLED_OUT = 8
_NOT_TYPES = (ty.Union, Unknown, ty.Lifetime, ty.Const, ty.Bound, ty.AssociatedEquals)
_Result = TypeVar("_Result")


@record
class Encoded:
    """`bounds` and `claim` are a judgment's two halves. `premises` is all that it assumes before its conclusion."""

    cx: Encoder
    bounds: str
    claim: str
    premises: str


def encode_judgment(setting: Setting, judgment: j.Judgment) -> Encoded:
    def build(cx: Encoder) -> Encoded:
        formulas = Formulas(cx, judgment.quantifier)
        assumed = [formulas.bounds()]
        conclusion = judgment.formula
        while type(conclusion) is j.Implies:
            assumed.append(formulas.encode(conclusion.premise))
            conclusion = conclusion.conclusion
        return Encoded(cx, assumed[0], implies(all_of(assumed[1:]), formulas.encode(conclusion)), all_of(assumed))

    if setting.unknowns:
        name_slots(setting, list(_types_in(judgment.formula)))
    return encode(setting, build)


def encode(setting: Setting, build: Callable[[Encoder], _Result]) -> _Result:
    """Run `build` until a pass has every slot and variable that it asks for."""
    universe = setting.universe
    for _ in range(_MOST_PASSES):
        size = universe.size
        cx = Encoder(setting)
        result = build(cx)
        for axiom in _axioms(cx):
            cx.script.require(axiom)
        cx.script.finish()
        if not universe.variables:
            return result
        universe.provide_unnamed(cx.slots.unnamed_needed())
        if universe.size == size:
            return result
    raise GaveUp("the impls keep bringing in new types, so the judgment has no finite encoding")


def name_slots(setting: Setting, written: list[Type]) -> None:
    """Start the universe with the small types that are written, which most often spares a second pass."""
    cx, universe = Encoder(setting), setting.universe
    terms = [cx.static(cx.read(term)) for term in written if not term.flags & ty.HAS_PROJECTION]
    for term in ty.subterms(*terms):
        is_const = isinstance(term, ty.Const) or term in universe.variables
        is_wanted = term.depth <= _NAMED_DEPTH or type(term) is ty.TraitMember
        if is_wanted and not isinstance(term, _NOT_TYPES) and not is_const and cx.slots.members(term):
            universe.slot(term)
    for trait in setting.traits:
        universe.written_depth = max(universe.written_depth, trait.depth)
        universe.slot(cx.normal(trait))
    variables = len(universe.type_variables)
    universe.provide_unnamed(min((1 << variables) - 1, 3) if cx.slots.are_sets else variables)


def _types_in(formula: j.Formula) -> Iterator[Type]:
    match formula:
        case j.Equal(first, second) | j.Converts(first, second) | j.Implements(first, second):
            yield from (first, second)
        case j.Exhaustive(subject) | j.Useful(subject):
            yield subject
        case j.Typing(function):
            yield from (*function.params, function.result)
        case j.Not(operand):
            yield from _types_in(operand)
        case j.Implies(premise, conclusion):
            yield from (*_types_in(premise), *_types_in(conclusion))
        case j.And(operands) | j.Or(operands):
            for operand in operands:
                yield from _types_in(operand)


def _axioms(cx: Encoder) -> Iterator[str]:
    yield from cx.lifetimes.axioms()
    if not cx.universe.variables:
        return
    yield from cx.slots.axioms()
    sized = [variable for variable, range_ in cx.universe.variables.items() if range_.is_sized]
    for slot in cx.slots.all:
        if _may_be_unsized(cx, slot):
            held = any_of(cx.slots.has(variable, slot) for variable in sized)
            yield implies(held, cx.traits.holds(slot, ty.Bound(SIZED)))


def _may_be_unsized(cx: Encoder, slot: Type) -> bool:
    if type(slot) is ty.Adt:
        fields = cx.program.adt(slot.name).variants[-1:]
        return any(variant.fields for variant in fields)
    if slot in cx.slots.unnamed:
        return cx.universe.has_unsized
    return slot is ty.STR or isinstance(slot, ty.Slice | ty.Dyn | ty.Tuple | ty.AnonEnum)


class Formulas:
    """The connectives, and each form of judgment handed to its part of the encoding."""

    def __init__(self, cx: Encoder, quantifier: j.Quantifier) -> None:
        self.cx = cx
        self.quantifier = quantifier

    def bounds(self) -> str:
        """The bounds that a substitution must meet. That a variable is `Sized` is part of its range."""
        setting = self.cx.setting
        predicates = setting.generics.predicates if setting.is_quantified else ()
        return all_of(
            self.encode(each)
            for each in predicates
            if not (type(each) is j.Implements and each.bound.name == SIZED and each.subject in setting.unknowns)
        )

    def encode(self, formula: j.Formula) -> str:
        match formula:
            case j.Not(operand):
                return not_(self.encode(operand))
            case j.And(operands):
                return all_of([self.encode(operand) for operand in operands])
            case j.Or(operands):
                return any_of([self.encode(operand) for operand in operands])
            case j.Implies(premise, conclusion):
                return implies(self.encode(premise), self.encode(conclusion))
        try:
            encoded = self._atom(formula)
        except Inexact as gap:
            encoded = self.cx.script.guess(str(gap))
        return self.cx.script.define(encoded, Statement(formula, self.cx.program).__str__)

    def _atom(self, formula: j.Formula) -> str:
        cx, read, erasable = self.cx, self.cx.read, self.cx.read_erasable
        match formula:
            case j.Equal(left, right):
                return self._equal(read(left), read(right))
            case j.Converts(source, target, index):
                return self._converts(source, target, index)
            case j.Implements(subject, bound):
                return cx.traits.holds(read(subject), read(bound))
            case j.Outlives(subject, lifetime):
                return cx.lifetimes.outlives(read(subject), lifetime)
            case j.Exhaustive(subject, patterns):
                from solver.encoding.coverage.arms import some_value

                cx.use("exhaustive")
                return not_(some_value(cx, erasable(subject), escaping=patterns))
            case j.Useful(subject, patterns):
                from solver.encoding.coverage.arms import some_value

                cx.use("useful")
                reached = some_value(cx, erasable(subject), escaping=patterns[:-1], matching=patterns[-1:])
                return reached if patterns else FALSE
        assert isinstance(formula, j.Typing)
        return self._typing(formula)

    def _converts(self, source: Type, target: Type, index: int | None) -> str:
        """Where shortening lifetimes cannot be followed, a type still converts to itself and to a set that has it."""
        cx = self.cx
        try:
            return converts(cx, cx.read_erasable(source), cx.read_erasable(target), index)
        except Inexact as gap:
            part, whole = cx.read(source), cx.read(target)
            is_plain = index is None and cx.static(part) is part and cx.static(whole) is whole
            return or_(cx.slots.includes(part, whole) if is_plain else FALSE, cx.script.guess(str(gap)))

    def _equal(self, left: Type, right: Type) -> str:
        cx, slots = self.cx, self.cx.slots
        kinds = {type(part) for part in (left, right)}
        has_sets = slots.are_sets and (ty.Union in kinds or (left.flags | right.flags) & ty.HAS_UNION)
        cx.use("set-equal" if has_sets else "enum-equal" if ty.AnonEnum in kinds else "type-equal")
        if cx.static(left) is not left or cx.static(right) is not right:
            return cx.lifetimes.equal(left, right)
        if not (is_open(left) or is_open(right)):
            return and_(self._spell_out(left, right), self._spell_out(right, left))
        return and_(slots.includes(left, right), slots.includes(right, left))

    def _spell_out(self, part: Type, whole: Type) -> str:
        """Inclusion between closed types. Narrow ones are left to Z3, with a numbered slot for each member."""
        mine, theirs = self.cx.slots.members(part), self.cx.slots.members(whole)
        if len(mine) + len(theirs) > 2 * _SPELLED_OUT:
            return self.cx.slots.includes(part, whole)
        number = self.cx.slots.number
        return all_of(
            any_of((Holds if one is other else Fails)(f"(= {number(one)} {number(other)})") for other in theirs)
            for one in mine
        )

    def _typing(self, typing: j.Typing) -> str:
        from semantics.checker.typing import reduce_typing

        reduction = reduce_typing(typing, self.cx.program, self.quantifier)
        sufficient = self.encode(reduction.sufficient)
        if reduction.exact:
            return sufficient
        necessary = self.encode(reduction.necessary)
        self.cx.script.hints.append(implies(necessary, sufficient))
        return or_(sufficient, and_(necessary, self.cx.script.guess(reduction.reason)))
