"""A finding as Markdown, to paste into a discussion thread."""

import re
import shlex
from collections.abc import Iterable, Sequence

from properties.results.model import Counterexample, PropertyResult
from reports import findings, wording
from reports.results import ProveResult


def counterexample_post(result: PropertyResult, found: Counterexample, command: Sequence[str]) -> str:
    where = wording.dialect_with_readings(result.dialect, result.readings)
    blocks = [f"**{_text(result.property)}** fails in **{_text(where)}**. The claim: {_text(result.statement)}"]
    blocks.append(_fenced(found.source, "rust"))
    for side in found.sides:
        if side.source != found.source:
            blocks += [f"{_text(side.title)}:", _fenced(side.source, "rust")]
    facts = [("Expected", found.expected), ("Observed", found.observed)]
    facts += [("Needs", wording.assignments(found.needs, "=")), ("Gone under", "; ".join(findings.cures(found)))]
    blocks += [_bullets(facts), "Found by sumlab:", _fenced(shlex.join(command), "sh")]
    return "\n\n".join(blocks) + "\n"


def judgment_post(result: ProveResult, command: Sequence[str]) -> str:
    where = wording.dialect_with_readings(result.dialect, result.readings)
    blocks = [f"**{result.verdict.capitalize()}** in **{where}**:", _fenced(result.judgment, "rust")]
    if result.witness:
        witness = f"{wording.assignments(result.witness)}\n{result.declarations}"
        blocks += [f"{wording.witness_title(result).capitalize()}:", _fenced(witness, "rust")]
    blocks.append(_bullets((label.capitalize(), text) for label, text in wording.remarks(result)))
    blocks += ["Decided by sumlab:", _fenced(shlex.join(command), "sh")]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _bullets(facts: Iterable[tuple[str, str]]) -> str:
    return "\n".join(f"- {label}: {_text(text)}" for label, text in facts if text)


def _fenced(code: str, language: str) -> str:
    """The fence is longer than any run of backticks inside it."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", code))])
    return f"{fence}{language}\n{code.rstrip()}\n{fence}"


def _text(prose: str) -> str:
    """Prose on one line, in which only code spans keep their meaning."""
    parts = re.split(r"(`[^`]+`)", " ".join(prose.split()))
    return "".join(part if n % 2 else re.sub(r"([\\`*_<>\[\]&])", r"\\\1", part) for n, part in enumerate(parts))
