"""Verdicts on judgments, and derivations."""

from collections import Counter
from collections.abc import Iterator, Sequence

from properties.results.derivations import Step
from reports import wording
from reports.results import ProveResult
from reports.terminal.screen import Screen, style_of

_MOST_STEPS = 40
_LONGEST_STATEMENT = 300


def show_proof(screen: Screen, result: ProveResult) -> None:
    """One judgment in full."""
    verdict = (result.verdict, style_of(result.verdict))
    screen.line(verdict, f" in {wording.dialect_of(result)}: ", (shortened(result.judgment), "bold"))
    _show_evidence(screen, result)
    for label, text in wording.remarks(result):
        screen.labelled(label, text, "yellow" if label == "warning" else "bold")


def show_proofs(screen: Screen, results: Sequence[ProveResult]) -> None:
    """A line for each judgment of a file, with the evidence for those that did not come out as written."""
    digits = len(str(results[-1].line))
    for result in results:
        style = "green" if result.verdict == result.expected else "red" if result.exit_code == 1 else "yellow"
        inline = None if result.exit_code else result.witness
        witness = f"   [{shortened(wording.assignments(inline))}]" if inline else ""
        number = (f"{result.line:>{digits}}  ", "dim")
        screen.line(number, (f"{result.verdict:<7}", style), "  ", shortened(result.judgment), witness)
        if result.exit_code:
            screen.labelled("expected", result.expected)
            _show_evidence(screen, result)
        for label, text in wording.remarks(result):
            if label != "note":
                screen.labelled(label, text, "yellow")
    if invented := tuple(dict.fromkeys(name for result in results for name in result.invented)):
        screen.labelled("note", wording.invented_structs(invented))
    as_written = Counter(result.exit_code for result in results)[0]
    total = wording.counted(len(results), "judgment")
    screen.line((f"{as_written:,} of {total} came out as written", "bold"), f" in {wording.dialect_of(results[0])}")


def _show_evidence(screen: Screen, result: ProveResult) -> None:
    if result.witness:
        screen.labelled(wording.witness_title(result), shortened(wording.assignments(result.witness)))
    if result.declarations:
        screen.labelled("where", result.declarations)
    if result.derivation and (account := wording.solver_account(result.derivation)):
        for label, text in account:
            screen.labelled(label, text)
    elif result.derivation:
        screen.labelled("derivation", "")
        show_derivation(screen, result.derivation)


def show_derivation(screen: Screen, derivation: Step) -> None:
    """A tree of rules, conclusion first. In a long one the steps that hold are cut before those that fail."""
    steps = list(_flattened(derivation, 1))
    kept = sorted(sorted(range(len(steps)), key=lambda n: (steps[n][1]["holds"], steps[n][0]))[:_MOST_STEPS])
    for depth, step in (steps[n] for n in kept):
        mark = ("holds", "green") if step["holds"] else ("fails", "red")
        note = f": {shortened(step['note'])}" if step["note"] else ""
        screen.line("  " * depth, mark, " ", shortened(step["statement"]), (f"  [{step['rule']}{note}]", "dim"))
    if left_out := len(steps) - len(kept):
        screen.line((f"  and {wording.counted(left_out, 'more step')}, which --json has", "dim"))


def _flattened(step: Step, depth: int) -> Iterator[tuple[int, Step]]:
    yield depth, step
    for premise in step["premises"]:
        yield from _flattened(premise, depth + 1)


def shortened(text: str) -> str:
    """The text on one line, without its middle if it is long."""
    text = " ".join(text.split())
    half = _LONGEST_STATEMENT // 2
    return text if len(text) <= _LONGEST_STATEMENT else f"{text[:half]} ... {text[-half:]}"
