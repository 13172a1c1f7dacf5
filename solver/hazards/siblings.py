"""Impls that another crate, which cannot see this one, may also write."""

from semantics.model import judgments as j
from semantics.model import types as ty
from semantics.model.declarations import Generics, ImplDef, Program
from semantics.model.types import Type
from semantics.rules.sets import normalize_sets
from semantics.rules.traits.orphans import is_local, uncovered
from solver.decision import Decision
from solver.hazards.demonstrations import Script
from solver.hazards.findings import Hazard
from solver.hazards.questions import Questions, all_of, lasting, parameters_in, replace_types, spell, spell_witness
from solver.witnesses.spelling import spell_declarations


def _owning_input(program: Program, impl: ImplDef) -> int | None:
    """Which of the impl's types is the first that its crate owns, if the orphan rule needs one to be."""
    if impl.trait is None or program.trait(impl.trait.name).crate == impl.crate:
        return None
    inputs = (impl.subject, *impl.trait.args)
    return next((at for at, each in enumerate(inputs) if is_local(program, normalize_sets(each), impl.crate)), None)


def _inputs(impl: ImplDef) -> list[Type]:
    return [normalize_sets(each) for each in (impl.subject, *(impl.trait.args if impl.trait else ()))]


def _openings(program: Program, impl: ImplDef) -> list[Type]:
    """The parameters through which that input can come to belong to another crate as well."""
    position = _owning_input(program, impl)
    parts = [] if position is None else uncovered(_inputs(impl)[position])
    return [part for part in parts if type(part) in (ty.Param, ty.Projection)]


def admits_stranger(questions: Questions, impl: ImplDef) -> j.Formula:
    """One of the openings can hold some type. Nothing in the impl can tell which crate that is from."""
    stranger = questions.variable("Stranger")
    holds = [j.Equal(ty.Union((lasting(each), stranger)), lasting(each)) for each in _openings(questions.program, impl)]
    return all_of(j.Not(j.Equal(stranger, ty.NEVER)), j.Or(tuple(holds)))


def overlap_hazard(questions: Questions, script: Script, impl: ImplDef, found: Decision) -> Hazard:
    program = questions.program
    taken = program.source.text
    crate = next(name for number in range(len(taken) + 1) if (name := f"sibling{number or ''}") not in taken)
    own = ty.Adt(f"{crate}::Theirs")
    stranger = (found.witness or {})[questions.variable("Stranger")]
    values = {param: replace_types(value, {stranger: own}) for param, value in questions.witness(found).items()}
    rival, params = _rival(program, impl, ty.Adt("Theirs"), crate)
    (written,) = spell_declarations(program, [], [rival])
    written = written.replace("impl ", f"impl<{', '.join(map(spell, params))}> ", 1)
    text = script.program(f"crate {crate} {{\n    pub struct Theirs;\n    {written}\n}}")
    checked = script.check(text)
    codes = {each.code for each in checked.diagnostics if each.severity == "error"} if checked else set()
    message = f"a crate that cannot see this one may write `{written.partition(' {')[0]}`, and the two overlap"
    source = text if codes == {"E0119"} else None
    return Hazard("overlapping-impls", impl.span, impl_name(impl), message, spell_witness(values), source)


def _rival(program: Program, impl: ImplDef, own: Type, crate: str) -> tuple[ImplDef, list[Type]]:
    """The impl that the other crate writes, and its parameters: it names no type of the impl's crate."""
    assert impl.trait
    position, openings = _owning_input(program, impl), _openings(program, impl)
    names: dict[Type, Type] = {}

    def parameter(term: Type) -> Type:
        return names.setdefault(term, ty.Param(f"P{len(names)}"))

    def as_seen(term: Type, is_owning: bool) -> Type:
        if is_owning and term in openings:
            return own
        if type(term) is ty.Union and is_owning:
            opened = next(each for each in term.args if not set(openings).isdisjoint(uncovered(each)))
            return ty.Union((as_seen(opened, True), parameter(term)))
        is_hidden = type(term) is ty.Adt and program.adt(term.name).crate == impl.crate
        if is_hidden or type(term) in (ty.Param, ty.Projection):
            return parameter(term)
        return term.with_args(tuple([as_seen(arg, is_owning) for arg in term.args]))

    subject, *args = [as_seen(lasting(each), at == position) for at, each in enumerate(_inputs(impl))]
    associated = dict.fromkeys(impl.associated_types, ty.UNIT)
    rival = ImplDef(
        "", crate, Generics(), subject, impl.trait.with_args(tuple(args)), associated_types=dict(associated)
    )
    return rival, parameters_in(subject, *args)


def impl_name(impl: ImplDef) -> str:
    return f"impl {impl.trait} for {impl.subject}" if impl.trait else f"impl {impl.subject}"
