"""What was found about a program: its errors, its run, its hazards."""

import sys
from collections import Counter

from reports import wording
from reports.results import CheckResult, Condition, DesugarResult, HazardsResult, RunResult
from reports.terminal.judgments import shortened, show_derivation
from reports.terminal.messages import show_message
from reports.terminal.screen import Screen, style_of


def show_check(screen: Screen, result: CheckResult) -> None:
    _show_diagnostics(screen, result)
    for condition in result.explained or ():
        screen.labelled(f"line {condition.line}", shortened(condition.statement))
        if condition.derivation:
            show_derivation(screen, condition.derivation)
    for condition in result.verified or ():
        if condition.verdict != "proved":
            _show_condition(screen, condition)
    _show_verdict(screen, result)


def _show_diagnostics(screen: Screen, result: CheckResult) -> None:
    for message in result.diagnostics:
        show_message(screen, message)
        screen.line()


def _show_preamble(screen: Screen, result: CheckResult) -> None:
    """What comes before a command's own output: the diagnostics, and the verdict unless it goes without saying."""
    _show_diagnostics(screen, result)
    if result.verdict != "accepted" or result.chosen_by == "syntax":
        _show_verdict(screen, result)


def show_run(output: Screen, result: RunResult) -> None:
    """The program's own streams go out as they are, and all that sumlab says goes beside its standard error."""
    remarks = Screen(sys.stderr)
    _show_preamble(remarks, result)
    for event in result.trace:
        remarks.line(("trace: ", "dim"), event)
    remarks.stream.flush()
    output.stream.write(result.stdout)
    output.stream.flush()
    remarks.stream.write(result.stderr)
    if result.stop:
        show_message(remarks, result.stop)


def show_translation(output: Screen, result: DesugarResult) -> None:
    _show_preamble(Screen(sys.stderr), result)
    output.stream.write(result.source or "")


def show_hazards(screen: Screen, result: HazardsResult) -> None:
    _show_preamble(screen, result)
    for hazard in result.hazards:
        show_message(screen, hazard.place)
        if hazard.witness:
            screen.labelled("when", wording.assignments(hazard.witness))
        if hazard.source:
            screen.labelled("this program shows it", f"\n{hazard.source}")
        screen.line()
    for item in result.examined:
        if item.verdict == "proved":
            screen.line(("proved", "green"), f" free of hazards: {item.statement} (line {item.line})")
        elif item.verdict != "refuted":
            _show_condition(screen, item)
    if result.verdict == "accepted":
        found = wording.counted(len(result.hazards), "hazard")
        among = wording.counted(len(result.examined), "generic function or impl", "generic functions and impls")
        screen.line((f"{result.file}: {found} found", "bold"), f" in {among}, in {wording.dialect_of(result)}")


def _show_condition(screen: Screen, condition: Condition) -> None:
    reason = f": {condition.reason}" if condition.reason else ""
    screen.line((condition.verdict, "yellow"), f": {shortened(condition.statement)} (line {condition.line}){reason}")


def _show_verdict(screen: Screen, result: CheckResult) -> None:
    counts = Counter(message.severity for message in result.diagnostics if result.verdict != "unsupported")
    details = [wording.counted(number, severity) for severity, number in sorted(counts.items())]
    if result.verified is not None:
        proved = sum(condition.verdict == "proved" for condition in result.verified)
        details.append(f"Z3 proved {proved:,} of {wording.counted(len(result.verified), 'side condition')}")
    tail = "".join(f"; {detail}" for detail in details)
    screen.line(
        f"{result.file}: ", (result.verdict, style_of(result.verdict)), f" in {wording.dialect_of(result)}{tail}"
    )
