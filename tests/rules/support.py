"""Programs, types and claims from source text."""

from semantics.dialects import find_dialect
from semantics.resolve.claims import resolve_claims
from semantics.source import source_from_text
from semantics.syntax.header import choose_dialect
from semantics.syntax.parser import parse_file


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
