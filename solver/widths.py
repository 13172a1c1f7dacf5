"""Indexed sums of any width: the variants are an array of a symbolic length, over a sort of types with no structure."""

from typing import Literal, NamedTuple

from semantics.limits import SOLVER_SECONDS
from solver.backend import Deadline, GaveUp, session

_VOCABULARY = """\
(declare-sort Type 0)
(declare-const variants (Array Int Type))
(declare-const width Int)
(declare-const source Type)
; Any substitution for the type parameters. It may well make different types equal.
(declare-fun substituted (Type) Type)
(define-fun in-range ((i Int)) Bool (and (<= 0 i) (< i width)))
; Assignment: the variant at i is the only one equal to the source, before substitution.
(define-fun assigned ((i Int)) Bool
  (and (in-range i) (= (select variants i) source)
       (forall ((j Int)) (=> (and (in-range j) (= (select variants j) source)) (= j i)))))
; A type arm takes each variant equal to its type, before substitution.
(define-fun takes ((arm Type) (i Int)) Bool (and (in-range i) (= (select variants i) arm)))
(declare-const i Int)
(declare-const k Int)
(declare-const arm Type)
"""


class WidthLaw(NamedTuple):
    """A premise and a conclusion in SMT-LIB, over the vocabulary above, and the rules that they speak of."""

    premise: str
    conclusion: str
    rules: tuple[str, ...] = ("assign",)

    @property
    def query(self) -> str:
        return f"(set-logic ALL)\n{self._constraints}(assert (not {self.conclusion}))\n(check-sat)\n"

    @property
    def _constraints(self) -> str:
        return f"{_VOCABULARY}(assert {self.premise})\n"

    def decide(self) -> tuple[Literal["proved", "unknown"], str]:
        """The verdict, and why it is `unknown`. A model over bare types has no replay, so it refutes nothing."""
        try:
            with session(self._constraints, Deadline(SOLVER_SECONDS)) as z3:
                if not z3.is_satisfiable():
                    return "unknown", "nothing meets the premise"
                with z3.scope(f"(assert (not {self.conclusion}))"):
                    falls = z3.is_satisfiable()
        except GaveUp as reason:
            return "unknown", str(reason)
        return ("unknown", "Z3 found a model of the law's negation") if falls else ("proved", "")


INDEX_UNIQUE = WidthLaw("(and (assigned i) (assigned k))", "(and (= i k) (<= 0 i) (< i width))")
INDEX_STABLE = WidthLaw("(assigned i)", "(and (in-range i) (= (substituted (select variants i)) (substituted source)))")
ROUND_TRIP = WidthLaw("(assigned i)", "(= (takes arm i) (= arm source))")


def assigned_indexes(source: int, variants: list[int]) -> list[int]:
    """What `assigned` says of one enum, whose types are given as numbers. It ties these laws to the reference rules."""
    names = [f"t{number}" for number in sorted({source, *variants})]
    facts = [f"(= source t{source})", f"(= width {len(variants)})", "(assigned i)"]
    facts += [f"(= (select variants {place}) t{number})" for place, number in enumerate(variants)]
    facts += [f"(distinct {' '.join(names)})"] if len(names) > 1 else []
    declared = "".join(f"(declare-const {name} Type)" for name in names)
    found: list[int] = []
    with session(f"{_VOCABULARY}{declared}(assert (and {' '.join(facts)}))", Deadline(SOLVER_SECONDS)) as z3:
        while len(found) <= len(variants) and z3.is_satisfiable():
            found.append(z3.values(["i"])["i"])
            z3.send(f"(assert (distinct i {found[-1]}))")
    return sorted(found)
