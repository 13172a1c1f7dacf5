"""Reading types off a model."""

from collections.abc import Sequence

from semantics.model.declarations import AdtDef, ImplDef
from semantics.model.judgments import Outlives
from semantics.model.types import STATIC, Const, Type, rewrite
from semantics.records import record
from semantics.rules.sets import normalize_sets, union_of
from solver.backend import Model
from solver.encoding.encoder import Encoder
from solver.encoding.slots import const_term
from solver.encoding.terms import HAS_UNKNOWN, HAS_UNNAMED, Unknown, UnknownConst, Unnamed
from solver.witnesses.inventing import Inventions


@record
class Witness:
    """A value for each variable, the order of the lifetimes that stay variables, and what has to be declared."""

    values: dict[Type, Type]
    outlives: Sequence[Outlives]
    adts: Sequence[AdtDef]
    impls: Sequence[ImplDef]
    declarations: str


def decode(cx: Encoder, model: Model) -> Witness:
    reader = _Reader(cx, model)
    holding = [pair for pair, name in cx.lifetimes.order.items() if model[name]]
    values = {
        param: reader.read(cx.setting.unknowns.get(param, STATIC if (param, STATIC) in holding else param))
        for param in cx.setting.generics.params
    }
    outlives = [Outlives(longer, shorter) for longer, shorter in holding if values[longer] is not STATIC]
    adts, impls = reader.inventions.declare(reader.read)
    lines = [f"{each.subject}: {each.lifetime}" for each in outlives]
    if adts:
        from solver.witnesses.spelling import spell_declarations

        lines += spell_declarations(cx.program, adts, impls)
    return Witness(values, outlives, adts, impls, "".join(f"{line}\n" for line in lines))


class _Reader:
    def __init__(self, cx: Encoder, model: Model) -> None:
        self.cx = cx
        self.model = model
        self.inventions = Inventions(cx, model)
        self._values: dict[Type, Type] = {}

    def read(self, term: Type) -> Type:
        return normalize_sets(rewrite(term, HAS_UNKNOWN | HAS_UNNAMED, self._value))

    def _value(self, term: Type) -> Type | None:
        if type(term) is Unnamed:
            return self.inventions.type_of(term)
        if type(term) is UnknownConst:
            of_type = self.cx.universe.variables[term].const_type
            assert of_type
            return Const(self.model[const_term(term)], of_type)
        if type(term) is not Unknown:
            return None
        if term not in self._values:
            slots = self.cx.slots
            held = [self.read(slot) for slot in slots.all if self.model[slots.has(term, slot)]]
            self._values[term] = union_of(held) if slots.are_sets else held[0]
        return self._values[term]
