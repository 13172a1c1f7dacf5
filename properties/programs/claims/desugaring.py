"""A program against its translation to plain Rust, under the reference interpreter and under rustc."""

from collections.abc import Sequence

from properties.choices import Choices
from properties.programs.cases import PROGRAMS, cases_of, programs
from properties.programs.claims.behaviour import Behaviour, alike, check, describe, run
from properties.programs.model.program import Program
from properties.programs.near_misses.drawing import SMALL_AND_VARIED, draw_near_miss
from properties.results.model import Side
from properties.rustc.batches import Compiled, run_batch
from properties.stating import HOLDS, Fails, Missed, Outcome, Property
from semantics.desugar import NoTranslation, desugar_program
from semantics.dialects import RUST, Dialect

DESUGARING = Property(
    "desugaring",
    "A program that is not stuck or undefined behaves as its translation to plain Rust",
    "The model's check on itself",
)
# The errors for moves and aliasing, which the model does not check.
_OWNERSHIP = frozenset(("E0382", "E0499", "E0502", "E0503", "E0505", "E0506", "E0507", "E0508", "E0509", "E0510"))


def _translation(ran: Behaviour) -> str | Missed:
    if not ran.is_complete:
        return Missed(ran.outcome)
    try:
        return desugar_program(ran.checked)
    except NoTranslation:
        return Missed("has no translation")


@DESUGARING.test(PROGRAMS, examples=60)
def _interpreter_agrees(program: Program, dialect: Dialect) -> Outcome:
    ran = run(program.text, dialect)
    text = _translation(ran)
    return text if isinstance(text, Missed) else alike(ran, run(text, RUST), ("as written", "translated"))


@DESUGARING.test_with_rustc(programs(SMALL_AND_VARIED), batch=200)
def _rustc_agrees(batch: Sequence[Program], dialect: Dialect) -> list[Outcome]:
    runs = [run(program.text, dialect) for program in batch]
    # Plain Rust goes to rustc as it is written, unless it has crates to turn into modules.
    texts = [
        ran.source if dialect == RUST and not program.upstream else _translation(ran)
        for program, ran in zip(batch, runs, strict=True)
    ]
    compiled = iter(run_batch([text for text in texts if isinstance(text, str)]))
    return [
        text if isinstance(text, Missed) else _same(ran, text, next(compiled))
        for ran, text in zip(runs, texts, strict=True)
    ]


def _draw_in_one_crate(choices: Choices, dialect: Dialect) -> Program:
    return draw_near_miss(choices, dialect, SMALL_AND_VARIED._replace(never=("crates",)))


NEAR_MISSES_IN_ONE_CRATE = cases_of(_draw_in_one_crate)


@DESUGARING.test_with_rustc(NEAR_MISSES_IN_ONE_CRATE, batch=200, where=lambda dialect: dialect == RUST)
def _rustc_gives_the_same_verdict(batch: Sequence[Program], dialect: Dialect) -> list[Outcome]:
    checks = [check(program.text, dialect) for program in batch]
    verdicts = run_batch([checked.source for checked in checks], check_only=True)
    return [
        Missed("breaks only the rules of ownership")
        if theirs.errors and all(error.code in _OWNERSHIP for error in theirs.errors)
        else _same(ours, ours.source, theirs)
        for ours, theirs in zip(checks, verdicts, strict=True)
    ]


def _same(ours: Behaviour, text: str, theirs: Compiled) -> Outcome:
    if (ours.outcome, ours.stdout, ours.panic_message) == (theirs.outcome, theirs.stdout, theirs.panic_message):
        return HOLDS
    if theirs.errors:
        code, message, line = theirs.errors[0]
        cause, summary = f"rustc rejects it ({code or 'no code'})", f"it is rejected at line {line}: {message}"
    elif ours.errors:
        cause, summary = f"rustc accepts it (against {ours.errors[0].code or 'no code'})", "it is accepted"
    else:
        cause, summary = "under rustc it runs otherwise", describe(theirs.outcome, theirs.stdout, theirs.panic_message)
    sides = (Side("in the model", ours.source, ours.summary), Side("under rustc", text, summary))
    return Fails(cause, lambda: ours.counterexample(f"{summary}, as under rustc", sides))
