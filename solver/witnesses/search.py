"""From satisfiable constraints to a small substitution that the reference rules confirm."""

from collections.abc import Iterator
from itertools import product

from semantics.diagnostics import InternalFault
from semantics.model.judgments import Judgment
from semantics.model.types import TraitMember, Type, subterms
from semantics.rules.decide import replay
from semantics.rules.witnesses import extend_program
from solver.backend import Session
from solver.decision import Decision
from solver.encoding.encoder import Encoder
from solver.encoding.slots import const_term
from solver.encoding.terms import Unnamed
from solver.evidence import by_witness
from solver.smtlib import TRUE, all_of, not_
from solver.witnesses.decoding import Witness, decode
from solver.witnesses.minimise import Size, describing, least_model

_MODELS = 12
"""How many models are tried when some facts were left free, so that a model may be false."""
_NEAR = 32


def find_witness(judgment: Judgment, cx: Encoder, z3: Session) -> Decision:
    """The verdict, given that Z3 has just found a model of a counterexample or of an example."""
    is_for = judgment.quantifier == "for"
    for witness in witnesses(cx, z3):
        program = extend_program(cx.program, witness.adts, witness.impls)
        derivation = replay(judgment, program, witness.values, witness.outlives)
        if is_for and not derivation:
            return Decision("refuted", witness.values, witness.declarations, derivation)
        if derivation and not is_for:
            return Decision("proved", witness.values, witness.declarations, by_witness(judgment, cx, derivation))
        if not cx.script.gaps:
            values = ", ".join(f"{variable} = {value}" for variable, value in witness.values.items())
            raise InternalFault(f"Z3's witness, {values}, does not replay on the reference rules")
    return undecided(cx)


def undecided(cx: Encoder) -> Decision:
    """The verdict when there is neither a proof nor a witness."""
    if cx.has_used("enums") and (bound := cx.enums.bound):
        return Decision("bounded", bound=bound)
    return Decision("unknown", reason="; ".join(cx.script.gaps))


def witnesses(cx: Encoder, z3: Session) -> Iterator[Witness]:
    """The least substitutions that the constraints allow, after a satisfiable check. If they are exact, just one."""
    script, size, plain = cx.script, _size_of_models(cx), _holds_no_trait(cx)
    if not script.gaps:
        if plain is not TRUE:
            z3.send(f"(assert {plain if z3.allows(plain) else TRUE})")
            z3.is_satisfiable()
        yield decode(cx, least_model(z3, size))
        return
    z3.send(f"(assert {all_of(script.restrictions)})")
    for wishes in dict.fromkeys(map(all_of, product((plain, TRUE), (all_of(script.hints), TRUE)))):
        for _ in range(_MODELS):
            with z3.scope(f"(assert {wishes})"):
                model = least_model(z3, size) if z3.is_satisfiable() else None
            if model is None:
                break
            yield decode(cx, model)
            z3.send(f"(assert {not_(describing(model, size.unwanted, size.numbers))})")


def _holds_no_trait(cx: Encoder) -> str:
    """A witness has a trait member only if it must."""
    slots = cx.slots.all if cx.dialect.trait_members else ()
    traits = [slot for slot in slots if any(type(part) is TraitMember for part in subterms(slot))]
    return all_of(not_(cx.slots.has(variable, slot)) for slot in traits for variable in cx.universe.type_variables)


def _size_of_models(cx: Encoder) -> Size:
    """Sets are as small as can be in total. Elsewhere a variable is one slot, and each in turn is the smallest."""
    slots, variables = cx.slots, cx.universe.variables
    sizes = {slot: _size(slot) for slot in slots.all}
    largest_first = sorted(sizes, key=sizes.__getitem__)[::-1]
    near = {*largest_first[-_NEAR:], *slots.unnamed}
    features = [*cx.lifetimes.order.values(), *cx.script.features]
    held = [(variable, slot) for variable in cx.universe.type_variables for slot in largest_first]
    weights = {slots.has(variable, slot): sizes[slot] for variable, slot in held if not variables[variable].generation}
    return Size(
        weights | dict.fromkeys(features, 1) if slots.are_sets else {},
        [*[slots.has(*each) for each in held], *features],
        [const_term(variable) for variable, range_ in variables.items() if range_.const_type],
        {slots.has(variable, slot): None for variable, slot in held if slot not in near},
    )


def _size(slot: Type) -> int:
    """A type that has to be declared counts for a little more than one that is at hand."""
    return 3 if type(slot) is Unnamed else 2 * sum(1 for _ in subterms(slot)) if slot.args else 2
