"""The matrix of properties by dialects, and what stands behind it."""

from pathlib import Path

from properties.results.model import CampaignResult, PropertyResult, RuleUse
from reports import findings, wording
from reports.terminal.screen import Piece, Screen, style_of
from reports.terminal.tables import show_table
from semantics.registry import all_rules

_MOST_PROGRAMS_SHOWN = 6


def show_campaign(screen: Screen, campaign: CampaignResult, saved_in: Path | None) -> None:
    with_programs = sum(len(result.counterexamples) for result in campaign.results) <= _MOST_PROGRAMS_SHOWN
    for result in campaign.results:
        _show_finding(screen, result, with_programs)
    dialects, rows = findings.matrix_of(campaign.results)
    cells = ([name, *(_cell(row.get(dialect)) for dialect in dialects)] for name, row in rows.items())
    show_table(screen, ["property", *dialects], cells)
    screen.line()
    screen.line((findings.tally(campaign.results), "bold"), f"; seed {campaign.seed}, {campaign.seconds:.0f} s")
    for name, readings in {result.dialect: result.readings for result in campaign.results}.items():
        if wording.changed_readings(name, readings):
            screen.labelled("readings", wording.dialect_with_readings(name, readings))
    if saved_in:
        screen.labelled("saved in", str(saved_in))
    elif not with_programs:
        screen.labelled("help", "to see the counterexamples, add `-p NAME` or `--save DIR`, or run `sumlab report`")


def _cell(result: PropertyResult | None) -> Piece:
    if result is None:
        return ""
    count = f" {result.examples:,}" if result.verdict == "tested" else ""
    return (result.verdict + count, style_of(result.verdict))


def _show_finding(screen: Screen, result: PropertyResult, with_programs: bool) -> None:
    if result.verdict in ("proved", "tested") and not result.faults:
        return
    where = wording.dialect_with_readings(result.dialect, result.readings)
    screen.line((result.verdict, style_of(result.verdict)), ": ", (result.property, "bold"), f" in {where}")
    for counterexample in result.counterexamples:
        screen.labelled("  cause", counterexample.cause or counterexample.observed)
        if with_programs:
            screen.labelled("  expected", counterexample.expected)
            screen.labelled("  observed", counterexample.observed)
            screen.labelled(f"  `sumlab {counterexample.action}` shows it on", f"\n{counterexample.source}")
    details = [("bound", result.bound), ("reason", result.reason), *(("fault", fault) for fault in result.faults)]
    for label, text in (*details, *(("repaired by", repair) for repair in findings.repairs(result))):
        if text:
            screen.labelled(f"  {label}", text)
    screen.line()


def show_coverage(screen: Screen, campaign: CampaignResult) -> None:
    """Each rule of the dialects that ran, with its uses; then the sizes and features of the generated cases."""
    dialects, uses = {result.dialect for result in campaign.results}, campaign.coverage()
    rows: list[list[Piece]] = []
    for name, rule in all_rules().items():
        if name in uses or not rule.sections or dialects & rule.sections.keys():
            fired, refused = uses.get(name, RuleUse())
            rows.append([name, _count(fired), _count(refused) if rule.can_refuse else "cannot"])
    screen.line()
    show_table(screen, ["rule", "fired", "refused"], rows)
    made = findings.generated(campaign.results)
    if made.quartiles:
        screen.line()
        screen.labelled("generated", wording.counted(made.cases, "case"))
        screen.labelled("sizes (least, quartiles, greatest)", ", ".join(map(str, made.quartiles)))
        show_table(screen, ["feature", "cases"], ([name, f"{count:,}"] for name, count in made.features))


def _count(uses: int) -> Piece:
    return f"{uses:,}" if uses else ("never", "yellow")
