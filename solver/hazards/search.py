"""Going through a program's generic functions and impls."""

from dataclasses import replace

from semantics.checker.program import CheckedProgram
from semantics.diagnostics import Span
from semantics.limits import SOLVER_SECONDS, deep_stack
from semantics.model import judgments as j
from semantics.model import types as ty
from semantics.model.declarations import ConstDef, FunctionDef, Generics, ImplDef
from semantics.resolve.headers import is_written
from semantics.source import Source
from solver.decision import Decision
from solver.hazards.arms import find_arm_hazards
from solver.hazards.collapse import find_collapses, ways_to_collapse
from solver.hazards.demonstrations import Script, Stage
from solver.hazards.findings import Examined, Findings, Hazard
from solver.hazards.lifetimes import find_lengthened_lifetimes
from solver.hazards.newcomers import newcomers
from solver.hazards.questions import Questions
from solver.hazards.siblings import admits_stranger, impl_name, overlap_hazard
from solver.hazards.sites import Sites


@deep_stack
def find_hazards(checked: CheckedProgram, source: Source, *, timeout: float = SOLVER_SECONDS) -> Findings:
    """Search an accepted program. `timeout` is for each question that is put to Z3."""
    search = _Search(checked, Script(checked.program, source.text), timeout)
    for definition in checked.definitions:
        if not getattr(definition.owner, "is_derived", False):
            search.examine_body(definition)
    for impl in checked.program.impls:
        if impl.trait and _is_generic(impl.generics) and not impl.is_derived:
            search.examine_impl(impl)
    found = search.found
    return Findings(sorted(found.hazards, key=lambda h: h.span[0]), sorted(found.examined, key=lambda e: e.span[0]))


def _is_generic(generics: Generics) -> bool:
    return any(is_written(param) or param.label.startswith("impl ") for param in generics.params)


def _as_function(const: ConstDef) -> FunctionDef:
    return FunctionDef(const.name, const.crate, const.generics, (), const.type, owner=const.owner, span=const.span)


def _tells_binders_apart(impl: ImplDef) -> bool:
    """`fn(&u8)` and `fn(&'static u8)` share a tag and may differ in their impls. The questions have only the second."""
    parts = ty.subterms(impl.subject, *filter(None, [impl.trait]))
    return any(type(part) is ty.Lifetime and part.name.startswith("'^") for part in parts)


class _Search:
    def __init__(
        self, checked: CheckedProgram, script: Script, timeout: float, *, tries_newcomers: bool = True
    ) -> None:
        self.checked, self.script, self.timeout = checked, script, timeout
        self.tries_newcomers = tries_newcomers
        self.found = Findings([], [])

    def examine_body(self, item: FunctionDef | ConstDef) -> None:
        if not item.generics.params:
            return
        is_const = isinstance(item, ConstDef)
        function = _as_function(item) if isinstance(item, ConstDef) else item
        program = self.checked.program
        sites = Sites(program, function, self.checked.attempt(item).body)
        questions = Questions(program, function.generics, self.timeout, sites.types())
        ways = j.Or(tuple(ways_to_collapse(questions, sites)))
        if not (ways.operands or _is_generic(function.generics)) and sites.is_complete:
            return
        stage = Stage(self.script, function, is_const=is_const)
        possible = self._is_possible(questions, ways, "Shared")
        if possible.verdict == "refuted" and not sites.is_complete:
            possible = questions.doubt("the declarations of its types keep leading to new types")
        searches = (
            () if possible.verdict == "refuted" else (find_collapses, find_arm_hazards, find_lengthened_lifetimes)
        )
        hazards = [hazard for search in searches for hazard in search(questions, sites, stage)]
        if possible.verdict == "refuted" and self.tries_newcomers:
            hazards = next(filter(None, (self._given(each, item) for each in newcomers(questions, sites))), [])
        self._record(stage.name, function.span, possible, questions, hazards)

    def _given(self, declarations: str, item: FunctionDef | ConstDef) -> list[Hazard]:
        """The hazards of an item once more is declared at the end of its file, if that is valid."""
        text = f"{self.checked.program.source.text}\n{declarations}\n"
        checked = self.script.check(text)
        if not (checked and checked.accepted):
            return []
        search = _Search(checked, Script(checked.program, text), self.timeout, tries_newcomers=False)
        search.examine_body(next(each for each in checked.definitions if each.span == item.span))
        impls = " and ".join(f"`{line.partition(' {')[0]}`" for line in declarations.splitlines()[1:])
        return [replace(each, message=f"{each.message}, given {impls}") for each in search.found.hazards]

    def examine_impl(self, impl: ImplDef) -> None:
        questions = Questions(
            self.checked.program, impl.generics, self.timeout, [impl.subject, *filter(None, [impl.trait])]
        )
        possible = self._is_possible(questions, admits_stranger(questions, impl), "Stranger")
        hazards = [overlap_hazard(questions, self.script, impl, possible)] if possible.verdict == "proved" else []
        self._record(impl_name(impl), impl.span, possible, questions, hazards)

    @staticmethod
    def _is_possible(questions: Questions, formula: j.Formula, variable: str) -> Decision:
        """What is impossible without the bounds is so with them, and Z3 is then spared bounds that it cannot decide."""
        extra = questions.variable(variable)
        unbounded = Generics((*questions.params, extra), const_types=questions.generics.const_types)
        decision = questions.decide_under(unbounded, formula)
        if decision.verdict == "refuted":
            return decision
        decision = questions.decide(formula, [extra])
        if decision.verdict == "refuted" and any(map(_tells_binders_apart, questions.program.impls)):
            return questions.doubt("a bound may be met by an impl for a function type that binds a lifetime")
        return decision

    def _record(self, name: str, span: Span, possible: Decision, questions: Questions, hazards: list[Hazard]) -> None:
        self.found.hazards += hazards
        if hazards or possible.verdict == "refuted":
            self.found.examined.append(Examined(name, span, "refuted" if hazards else "proved"))
        else:
            verdict = possible.verdict if possible.verdict == "bounded" else "unknown"
            self.found.examined.append(Examined(name, span, verdict, "; ".join(questions.doubts)))
