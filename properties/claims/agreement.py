"""The evidence that both statements of the rules are right: they agree."""

from properties.judgments.brute_force import search_instances
from properties.judgments.deciding import Resolved, judgment_file, resolve
from properties.judgments.formulas import Stated, draw_judgment, measure_judgment
from properties.results.derivations import plain_derivation
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property, is_proposal
from semantics.diagnostics import InternalFault
from semantics.dialects import Dialect
from semantics.rules.decide import decide as derive
from solver.decide import decide
from solver.decision import Decision

ENCODING_AGREEMENT = Property(
    "encoding-agreement",
    "Z3 and the reference rules agree on generated judgments",
    "The model's check on itself",
    is_proposal,
)

_SUBSTITUTIONS = 20


@ENCODING_AGREEMENT.test(Cases(draw_judgment, measure_judgment), examples=400)
def _verdicts_agree(case: Stated, dialect: Dialect) -> Outcome:
    return compare_with_rules(case, dialect, _SUBSTITUTIONS)[1]


def compare_with_rules(case: Stated, dialect: Dialect, substitutions: int) -> tuple[Decision | None, Outcome]:
    """Z3's decision, if it stands its own replay, and whether the reference rules bear it out."""
    resolved = resolve(case, dialect)
    try:
        decision = decide(*resolved)
    except InternalFault as fault:
        found = judgment_file(case, dialect, "a verdict that the reference rules confirm", fault.message)
        return None, Fails("Z3's answer does not replay", found._replace)
    if decision.verdict == "unknown":
        return decision, Missed("Z3 gave up")
    if resolved.judgment.quantifier in ("ground", "generic"):
        return decision, _compare_directly(case, resolved, decision)
    if decision.witness is not None:
        return decision, HOLDS  # The solver has replayed it.
    instance = search_instances(case, dialect, substitutions)
    if instance is None:
        return decision, HOLDS
    witness = {str(variable): str(value) for variable, value in instance.values.items()}
    values = [f"{name} = {value}" for name, value in witness.items()]
    values += [f"{each.subject}: {each.lifetime}" for each in instance.outlives]
    extended = case._replace(declarations=case.declarations + instance.declarations * ("Stranger" in str(witness)))
    found = judgment_file(extended, dialect, f"the opposite, by {', '.join(values)}", f"{decision.verdict} by Z3")
    return decision, Fails(
        "a small substitution breaks a proof",
        lambda: found._replace(witness=witness, derivation=plain_derivation(instance.derivation)),
    )


def _compare_directly(case: Stated, resolved: Resolved, decision: Decision) -> Outcome:
    judgment, program = resolved
    derivation = derive(judgment.formula, program, judgment.generics)
    if derivation.holds == (decision.verdict != "refuted"):
        return HOLDS
    expected = f"{'proved' if derivation.holds else 'refuted'}, as by the reference rules"
    found = judgment_file(case, program.dialect, expected, f"{decision.verdict} by Z3")
    return Fails("the verdicts differ", lambda: found._replace(derivation=plain_derivation(derivation)))
