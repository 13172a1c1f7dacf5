"""What a campaign found, in plain words."""

from collections.abc import Sequence
from typing import NamedTuple

from properties.results.model import PropertyResult
from reports import wording
from semantics.dialects import PROPOSALS


class Summary(NamedTuple):
    """A sentence on a dialect's soundness, and all that was decided of it."""

    dialect: str
    soundness: str
    results: list[PropertyResult]


def headline(results: Sequence[PropertyResult]) -> str:
    soundness = [each for each in results if each.property == "soundness" and each.dialect in PROPOSALS]
    unsound = [each.dialect for each in soundness if each.verdict == "refuted"]
    if not unsound:
        broken = sum(each.verdict == "refuted" for each in results)
        claims, verb = wording.counted(len(results), "claim"), "fails" if broken < 2 else "fail"
        return f"{broken or 'None'} of the {claims} examined {verb}."
    names, verb = wording.listed(unsound), "accepts" if len(unsound) == 1 else "accept"
    share = f"{len(unsound)} of {len(soundness)} proposals ({names})" if len(soundness) > 1 else names
    return f"As written, {share} {verb} safe programs that go wrong when they run."


def summary_of(dialect: str, results: Sequence[PropertyResult]) -> Summary:
    own = [each for each in results if each.dialect == dialect]
    soundness = next((_on_soundness(each) for each in own if each.property == "soundness"), "")
    return Summary(dialect, soundness, own)


def _on_soundness(result: PropertyResult) -> str:
    if result.verdict == "tested":
        return f"None of {wording.counted(result.examples, 'generated program')} went wrong."
    if result.verdict != "refuted":
        return f"Its soundness is {result.verdict}."
    causes = "; ".join(found.cause or found.observed for found in result.counterexamples)
    fixes = (wording.assignments(repair.readings, "=").replace(", ", "` with `") for repair in result.repairs[:1])
    return f"Unsound: {causes}." + "".join(f" No such program was found under `{fix}`." for fix in fixes)
