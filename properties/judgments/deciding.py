"""A judgment in source syntax, put to Z3, and its verdict as the outcome of a property."""

from typing import NamedTuple

from properties.judgments.formulas import Stated
from properties.results.derivations import plain_derivation, rules_used
from properties.results.model import Counterexample, Proof
from properties.stating import HOLDS, Fails, Missed, Outcome, Ruling
from semantics.diagnostics import InputError
from semantics.dialects import Dialect
from semantics.model.declarations import Program
from semantics.model.judgments import Judgment
from semantics.resolve.claims import resolve_claims
from semantics.source import Source
from semantics.syntax.parser import parse_file
from solver.decide import decide
from solver.decision import Decision


class Resolved(NamedTuple):
    """The arguments of `decide`."""

    judgment: Judgment
    program: Program


def resolve(stated: Stated, dialect: Dialect) -> Resolved:
    source = Source("<property>", stated.text)
    file = parse_file(source)
    if file.diagnostics:
        raise InputError(file.diagnostics[0].message)
    program, (claim,) = resolve_claims(source, file, dialect)
    return Resolved(claim.judgment, program)


def prove_law(stated: Stated, dialect: Dialect, cause: str) -> Ruling:
    """Decide a judgment that is one of a property's laws. A proof from premises that nothing meets is no proof."""
    decision = decide(*resolve(stated, dialect))
    if decision.verdict == "refuted":
        return Ruling("refuted", counterexample=refutation(stated, dialect, decision)._replace(cause=cause))
    if decision.vacuous:
        return Ruling("unknown", detail=f"nothing meets the premises of `{stated.judgment}`")
    if decision.verdict != "proved":
        return Ruling(decision.verdict, detail=decision.bound or decision.reason)
    derivation = decision.derivation
    proof = Proof(
        stated.declarations + stated.judgment,
        f"every type of the dialect {dialect.name}, of any depth and width, declared or not",
        rules_used(derivation) if derivation is not None else (),
        decision.query,
        plain_derivation(derivation) if derivation is not None else None,
    )
    return Ruling("proved", proof)


def prove_case(stated: Stated, dialect: Dialect, cause: str) -> Outcome:
    """Decide a generated judgment that a property says is true."""
    decision = decide(*resolve(stated, dialect))
    if decision.verdict == "refuted":
        return Fails(cause, lambda: refutation(stated, dialect, decision))
    if decision.verdict == "unknown":
        return Missed("Z3 gave up")
    return Missed("vacuous") if decision.vacuous else HOLDS


def refutation(stated: Stated, dialect: Dialect, decision: Decision) -> Counterexample:
    """The judgment as a file, with the witness in a comment. `sumlab prove` finds the witness again."""
    witness = {str(variable): str(value) for variable, value in (decision.witness or {}).items()}
    values = ", ".join(f"{variable} = {value}" for variable, value in witness.items())
    observed = f"refuted by {values}" if values else "refuted"
    given = f", given `{' '.join(decision.declarations.split())}`" if decision.declarations else ""
    remark = f"// False when {values}{given}.\n" if values else ""
    found = judgment_file(stated._replace(declarations=stated.declarations + remark), dialect, "proved", observed)
    derivation = None if decision.derivation is None else plain_derivation(decision.derivation)
    return found._replace(witness=witness or None, derivation=derivation)


def judgment_file(stated: Stated, dialect: Dialect, expected: str, observed: str) -> Counterexample:
    line = (dialect.header + stated.declarations).count("\n") + 1
    return Counterexample(dialect.header + stated.text, "prove", expected, observed, line)
