"""Proving and refuting judgments."""

from collections.abc import Sequence
from dataclasses import replace

from properties.results.derivations import plain_derivation
from reports.results import ProveResult, selection
from semantics.diagnostics import Diagnostic, InputError, Span, Unsupported
from semantics.dialects import Dialect
from semantics.limits import SOLVER_SECONDS, deep_stack
from semantics.model.declarations import Program
from semantics.model.judgments import Claim
from semantics.model.printing import SOURCE_BUDGET, show_type
from semantics.resolve.catalog import Catalog
from semantics.resolve.claims import resolve_claims
from semantics.source import JoinedSource, Source
from semantics.syntax import tree
from semantics.syntax.features import foreign_syntax
from semantics.syntax.header import choose_dialect
from semantics.syntax.parser import parse_claim
from solver.decide import decide
from sumlab.api.inputs import Input, Readings, declared_dialect, errors_located_in, source_of


def prove(
    judgment: Input,
    dialect: str | None = None,
    *,
    readings: Readings | None = None,
    declarations: Input | Sequence[Input] = (),
    timeout: float = SOLVER_SECONDS,
) -> ProveResult:
    """Prove or refute one judgment, which may follow declarations. A malformed one is an `InputError`."""
    first, *others = prove_all(judgment, dialect, readings=readings, declarations=declarations, timeout=timeout)
    if others:
        raise InputError(f"there are {len(others) + 1} judgments, not one", help="use `prove_all`")
    return first


@deep_stack
def prove_all(
    source: Input,
    dialect: str | None = None,
    *,
    readings: Readings | None = None,
    declarations: Input | Sequence[Input] = (),
    timeout: float = SOLVER_SECONDS,
) -> list[ProveResult]:
    """Decide each `prove` and `refute` item of a source. Those in `declarations` are passed over."""
    own = source_of(source, "<judgment>")
    extra = [declarations] if isinstance(declarations, str) or not isinstance(declarations, Sequence) else declarations
    whole = JoinedSource([*(source_of(each, "<declarations>") for each in extra), own]) if extra else own
    with errors_located_in(whole):
        try:
            file = _own_claims(parse_claim(whole), len(whole.text) - len(own.text))
        except Unsupported as error:
            chosen = selection(*declared_dialect(whole, dialect, readings))
            return [
                ProveResult(*chosen, own.text.strip(), "unsupported", _line(whole, error.span), reason=error.message)
            ]
        _stop_at_first_error(file.diagnostics)
        chosen_dialect, how = choose_dialect(whole, file, dialect, readings or {})
        _stop_at_first_error(foreign_syntax(file, chosen_dialect))
        return _decide_file(whole, file, chosen_dialect, how, timeout)


def _own_claims(file: tree.File, start: int) -> tree.File:
    claims = tuple(claim for claim in file.claims if claim.span[0] >= start)
    if not claims and not file.diagnostics:
        raise InputError("there is no judgment, but in the declarations", (start, start))
    return replace(file, claims=claims)


def _stop_at_first_error(diagnostics: Sequence[Diagnostic]) -> None:
    for found in diagnostics:
        if found.severity == "error":
            raise InputError(found.message, found.span, found.help or found.label)


def _decide_file(source: Source, file: tree.File, dialect: Dialect, how: str, timeout: float) -> list[ProveResult]:
    try:
        program, claims = resolve_claims(source, file, dialect)
        _require_valid_traits(program)
    except Unsupported as error:
        if len(file.claims) == 1:
            span = file.claims[0].span
            text, line = source.text[span[0] : span[1]], _line(source, span)
            return [ProveResult(*selection(dialect, how), text, "unsupported", line, reason=error.message)]
        # One judgment outside the model should not cost the others their verdicts.
        singles = (replace(file, claims=(claim,)) for claim in file.claims)
        return [_decide_file(source, single, dialect, how, timeout)[0] for single in singles]
    return [_decide_claim(source, claim, program, how, timeout) for claim in claims]


def _require_valid_traits(program: Catalog) -> None:
    """Proofs assume what Rust guarantees of traits and impls, such as that an implementor has the supertraits."""
    if any(entry.kind in ("trait", "impl", "derive") for entry in program.entries):
        from semantics.checker.items import check_items

        _stop_at_first_error(check_items(program))


def _decide_claim(source: Source, claim: Claim, program: Program, how: str, timeout: float) -> ProveResult:
    result = ProveResult(*selection(program.dialect, how), claim.text, "unsupported", _line(source, claim.span))
    result.expected = "proved" if claim.expectation == "prove" else "refuted"
    result.quantifier, result.invented = claim.judgment.quantifier, claim.invented
    try:
        decision = decide(claim.judgment, program, timeout=timeout)
    except Unsupported as error:
        return replace(result, reason=error.message)
    witness = {str(variable): show_type(value, SOURCE_BUDGET) for variable, value in (decision.witness or {}).items()}
    return replace(
        result,
        verdict=decision.verdict,
        witness=witness or None,
        declarations=decision.declarations,
        derivation=None if decision.derivation is None else plain_derivation(decision.derivation),
        vacuous=decision.vacuous,
        bound=decision.bound,
        reason=decision.reason,
        _write_query=deep_stack(decision.write_query),
    )


def _line(source: Source, span: Span | None) -> int:
    part, offset = source.origin(span[0] if span else len(source.text))
    return part.line_column(offset)[0]
