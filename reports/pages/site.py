"""The files of the report."""

from collections.abc import Iterator
from typing import NamedTuple

from properties.results.model import CampaignResult, Counterexample, PropertyResult
from reports import findings
from reports.pages.markdown import counterexample_post
from reports.pages.matrix_picture import matrix_picture
from reports.pages.rendering import render, slug
from reports.pages.summary import headline, summary_of
from reports.reference.entries import slips_of
from semantics.dialects import DIALECTS, READINGS
from semantics.registry import all_rules


class Exhibit(NamedTuple):
    """A counterexample, with its file in the report and its text for a discussion thread."""

    found: Counterexample
    file: str
    post: str


def site_files(campaign: CampaignResult) -> dict[str, str]:
    """The text of each file, by its name. All are in one folder, so that links need no paths."""
    matrix = findings.matrix_of(campaign.results)
    files = {
        "index.html": render(
            "index.html",
            campaign=campaign,
            matrix=matrix,
            headline=headline(campaign.results),
            summaries=[summary_of(name, campaign.results) for name in matrix.dialects],
        ),
        "matrix.svg": matrix_picture(matrix),
    }
    for result in campaign.results:
        files.update(_cell_files(campaign, result))
    for name in matrix.dialects:
        files[f"{slug(name)}.html"] = _dialect_page(campaign, name)
    return files


def _cell_files(campaign: CampaignResult, result: PropertyResult) -> Iterator[tuple[str, str]]:
    stem = f"{slug(result.dialect)}.{slug(result.property)}"
    command = findings.command_to_repeat(campaign, result)
    exhibits = [
        Exhibit(found, f"{stem}.{number}.rs", counterexample_post(result, found, command))
        for number, found in enumerate(result.counterexamples, 1)
    ]
    yield from ((exhibit.file, exhibit.found.source) for exhibit in exhibits)
    known = {name for name, rule in all_rules().items() if not rule.sections or result.dialect in rule.sections}
    values = {"campaign": campaign, "result": result, "exhibits": exhibits, "command": command, "known_rules": known}
    yield f"{stem}.html", render("finding.html", proposal=DIALECTS.get(result.dialect), **values)


def _dialect_page(campaign: CampaignResult, name: str) -> str:
    results = [result for result in campaign.results if result.dialect == name]
    rules = all_rules().values()
    return render(
        "dialect.html",
        campaign=campaign,
        name=name,
        dialect=DIALECTS.get(name),
        results=results,
        readings=[(READINGS[reading], value) for reading, value in results[0].readings.items() if reading in READINGS],
        own_rules=[rule for rule in rules if name in rule.sections],
        common_rules=[rule for rule in rules if not rule.sections],
        coverage=campaign.coverage(name),
        slips=slips_of(name),
    )
