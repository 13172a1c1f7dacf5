"""Pages that stand alone: for judgments, and for a comparison."""

from collections.abc import Sequence

from reports import comparisons, wording
from reports.pages.markdown import judgment_post
from reports.pages.rendering import render
from reports.results import Comparand, ProveResult


def judgments_page(results: Sequence[ProveResult], texts: Sequence[str]) -> str:
    """`texts` are the declarations and the judgments as they were given. The command holds them, and needs no file."""
    given = "\n".join(text.strip() for text in texts)
    command = ["sumlab", "prove", *wording.flags(results[0].dialect, results[0].readings), *_as_argument(given)]
    posts = [judgment_post(result, command) if len(results) == 1 else "" for result in results]
    context = given if given != results[0].judgment else ""
    return render("judgments.html", results=list(zip(results, posts, strict=True)), command=command, context=context)


def comparison_page(rows: Sequence[Comparand], given: str) -> str:
    reference = next(row for row in rows if row.is_reference)
    by_readings = all(row.dialect == reference.dialect for row in rows)
    if by_readings:
        flags = wording.flags(reference.dialect, reference.readings)
    else:
        changed = {k: v for row in rows for k, v in wording.changed_readings(row.dialect, row.readings).items()}
        flags = wording.setting_flags(changed)
    command = ["sumlab", "compare", *flags, *_as_argument(given.strip())]
    values = {"rows": rows, "given": given, "reference": reference, "by_readings": by_readings, "command": command}
    return render("comparison.html", comparisons=comparisons, **values)


def _as_argument(text: str) -> list[str]:
    return ["--", text] if text.startswith("-") else [text]
