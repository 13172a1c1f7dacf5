"""A campaign's results, arranged as both the terminal and the site show them."""

from collections import Counter
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from properties.results.model import CampaignResult, Counterexample, PropertyResult
from reports import wording
from semantics.dialects import DIALECTS


class Matrix(NamedTuple):
    """Properties by dialects. A row lacks the dialects that its property does not apply to."""

    dialects: list[str]
    rows: dict[str, dict[str, PropertyResult]]


class Generated(NamedTuple):
    """What the generators made. `quartiles` are the smallest size, the three quartiles and the largest."""

    cases: int
    quartiles: list[int]
    features: list[tuple[str, int]]


def matrix_of(results: Iterable[PropertyResult]) -> Matrix:
    rows: dict[str, dict[str, PropertyResult]] = {}
    for result in results:
        rows.setdefault(result.property, {})[result.dialect] = result
    present = dict.fromkeys(dialect for row in rows.values() for dialect in row)
    return Matrix([*(name for name in DIALECTS if name in present), *(n for n in present if n not in DIALECTS)], rows)


def tally(results: Iterable[PropertyResult]) -> str:
    counts: Counter[str] = Counter(result.verdict for result in results)
    return wording.listed(f"{counts[verdict]} {verdict}" for verdict in wording.VERDICTS if counts[verdict])


def evidence(result: PropertyResult) -> str:
    """A few words on what stands behind a verdict."""
    match result.verdict:
        case "tested":
            return wording.counted(result.examples, "case")
        case "refuted" if len(result.counterexamples) > 1:
            return wording.counted(len(result.counterexamples), "cause")
    return ""


def repairs(result: PropertyResult) -> list[str]:
    """Each change of readings under which the whole property was decided again and held."""
    return [
        f"{wording.assignments(repair.readings, '=').replace(', ', ' with ')} ({repair.verdict}"
        + (f" on {wording.counted(repair.examples, 'case')})" if repair.verdict == "tested" else ")")
        for repair in result.repairs
    ]


def cures(counterexample: Counterexample) -> list[str]:
    """Each change of reading under which this one case no longer fails."""
    return [wording.assignments(readings, "=") for readings in counterexample.repaired_by]


def generated(results: Iterable[PropertyResult]) -> Generated:
    sizes: Counter[int] = Counter()
    features: Counter[str] = Counter()
    cases = 0
    for result in results:
        sizes.update(result.distribution.sizes)
        features.update(result.distribution.features)
        cases += result.distribution.generated
    running = list(zip(sorted(sizes), accumulate(sizes[size] for size in sorted(sizes)), strict=True))
    shares = (0, 0.25, 0.5, 0.75, 1) if sizes else ()
    quartiles = [next(size for size, upto in running if upto >= share * sizes.total()) for share in shares]
    return Generated(cases, quartiles, sorted(features.items(), key=lambda item: (-item[1], item[0])))


def command_to_repeat(campaign: CampaignResult, result: PropertyResult) -> list[str]:
    """The command that decides one cell again, on the same cases."""
    command = ["sumlab", "verify", "-p", result.property, *wording.flags(result.dialect, result.readings)]
    examples = ["--examples", str(campaign.examples)] if campaign.examples else []
    return [*command, "--seed", str(campaign.seed), *examples, *["--rustc"] * campaign.rustc]
