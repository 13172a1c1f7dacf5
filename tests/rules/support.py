"""Programs, types and claims from source text."""

from semantics.dialects import find_dialect
from semantics.resolve.claims import resolve_claims
from semantics.rules.decide import decide
from semantics.source import source_from_text
from semantics.syntax.header import choose_dialect
from semantics.syntax.parser import parse_file
from tests.cases import cases


def claims_in(text, dialect=None, **readings):
    source = source_from_text(text)
    file = parse_file(source)
    chosen = find_dialect(dialect) if dialect else choose_dialect(source, file, None, {})[0]
    return resolve_claims(source, file, chosen.with_readings(readings))


def types_in(declarations, written, dialect="rust", **readings):
    """The program, and a term for each type in `written`."""
    claims = "".join(f"prove {each} == ();" for each in written)
    program, resolved = claims_in(declarations + claims, dialect, **readings)
    return program, [claim.judgment.formula.left for claim in resolved]


def holds(text, dialect=None, **readings):
    """What the reference rules say of the one judgment in `text`."""
    program, (claim,) = claims_in(text, dialect, **readings)
    return decide(claim.judgment.formula, program, claim.judgment.generics).holds


def sum_cases(*dialects):
    """The programs of some dialects among the tests and the examples."""
    return cases(lambda case: not case.claim_count and case.name.split("/")[-2] in dialects)
