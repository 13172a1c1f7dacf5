"""One input under several dialects or readings."""

from reports.results import Comparand, selection
from reports.wording import assignments
from semantics.diagnostics import InputError, LimitError, Unsupported
from semantics.dialects import RUST, Dialect, find_dialect, find_reading
from semantics.limits import FUEL, deep_stack
from semantics.respelling import respell
from semantics.source import Source
from semantics.syntax import tree
from semantics.syntax.features import candidate_dialects
from semantics.syntax.header import read_header
from semantics.syntax.parser import parse_claim, parse_file
from sumlab.api.inputs import Input, Readings, declared_dialect, dialects_with, errors_located_in, source_of
from sumlab.api.judgments import prove_all
from sumlab.api.programs import check, run

_FUEL_OF_A_REPEAT = FUEL // 40
"""Once the reference row has run out of fuel, the others get this much, so that an endless loop is paid for once."""


@deep_stack
def compare(source: Input, dialect: str | None = None, *, readings: Readings | None = None) -> list[Comparand]:
    """Run a program, or decide a judgment, under every dialect; or under `dialect` with each reading changed in turn.

    The reference row is the dialect that the input is written in, or `dialect` with the readings as given.
    """
    given = source_of(source)
    with errors_located_in(given):
        file = _parsed(given)
        written_in = _written_in(given, file, dialect)
        targets = [
            declared_dialect(given, each.name, {n: v for n, v in each.readings.items() if _is_set(n, readings)})[0]
            for each in dialects_with([dialect] if dialect else [], readings or {})
        ]
    reference = targets[0] if dialect else next(each for each in targets if each.name == written_in.name)
    if dialect:
        targets += reference.other_readings()
    columns: dict[Dialect, list[Comparand]] = {}
    fuel = FUEL
    for target in sorted(targets, key=lambda each: each is not reference):
        text = respell(given, file, written_in, target)
        columns[target] = _rows(given, file, text, target, target is reference and not dialect, fuel)
        if columns[reference][0].outcome == "out-of-fuel":
            fuel = _FUEL_OF_A_REPEAT
    for column in columns.values():
        for row, expected in zip(column, columns[reference], strict=True):
            row.is_reference = row is expected
            row.differs = _differs(row, expected)
    return [row for rows in zip(*(columns[target] for target in dict.fromkeys(targets)), strict=True) for row in rows]


def _differs(row: Comparand, expected: Comparand) -> bool:
    if row.outcome == expected.outcome == "out-of-fuel":
        return not (row.stdout.startswith(expected.stdout) or expected.stdout.startswith(row.stdout))
    return (row.verdict, row.outcome, row.stdout) != (expected.verdict, expected.outcome, expected.stdout)


def _is_set(name: str, readings: Readings | None) -> bool:
    return any(find_reading(written).name == name for written in readings or ())


def _parsed(source: Source) -> tree.File:
    """The source as a program or else as a judgment, whichever reading of it gets further."""
    try:
        program = parse_file(source)
        if not program.has_gaps:
            return program
        judgment = parse_claim(source)
    except Unsupported:
        return tree.EMPTY_FILE
    if not judgment.diagnostics:
        return judgment
    error = judgment.diagnostics[0]
    if error.span[0] > program.diagnostics[0].span[0]:
        raise InputError(error.message, error.span, error.help)
    return program


def _written_in(source: Source, file: tree.File, asked_for: str | None) -> Dialect:
    if read_header(source).dialect:
        return declared_dialect(source, None, None)[0]
    candidates = candidate_dialects(file.features) or [RUST]
    if asked_for and find_dialect(asked_for) in candidates:
        return find_dialect(asked_for)
    return candidates[0]


def _rows(
    given: Source, file: tree.File, text: str, dialect: Dialect, must_be_read: bool, fuel: int
) -> list[Comparand]:
    """One row for a program, or one for each judgment."""
    source = Source(given.name, text)
    subjects = [given.text[claim.span[0] : claim.span[1]] for claim in file.claims] or [""]
    rows = [Comparand(*selection(dialect, "flag"), text, text != given.text, "rejected", each) for each in subjects]
    try:
        if file.claims:
            for row, result in zip(rows, prove_all(source, dialect.name, readings=dialect.readings), strict=True):
                row.verdict = result.verdict
                row.detail = assignments(result.witness or {}) or result.reason or result.bound
        else:
            _fill_from_program(rows[0], source, file, dialect, fuel)
    except InputError as error:
        if must_be_read or isinstance(error, LimitError):
            raise
        for row in rows:
            row.detail = error.message
    return rows


def _fill_from_program(row: Comparand, source: Source, file: tree.File, dialect: Dialect, fuel: int) -> None:
    if any(isinstance(item, tree.Function) and item.name == "main" for item in file.items):
        ran = run(source, dialect.name, readings=dialect.readings, fuel=fuel)
        row.verdict, row.outcome, row.stdout = ran.verdict, ran.outcome, ran.stdout
        cause = next(iter(ran.errors), ran.stop)
    else:
        checked = check(source, dialect.name, readings=dialect.readings)
        row.verdict, cause = checked.verdict, next(iter(checked.errors), None)
    if cause:
        row.detail = f"line {cause.line}: {cause.message}" if cause.line else cause.message
