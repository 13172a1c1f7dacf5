"""The commands that decide the properties."""

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

import sumlab
from reports.results import UNDECIDED
from reports.terminal.screen import Screen
from sumlab.cli import options
from sumlab.cli.failures import OWN_FAULT, worst

_F = TypeVar("_F", bound=Callable[..., Any])
_COUNT = click.IntRange(min=1)
_FOLDER = click.Path(file_okay=False, path_type=Path)


def _property_names() -> list[str]:
    from properties.catalogue import catalogue

    return list(catalogue())


def _campaign_options(command: _F) -> _F:
    """Add the arguments of `sumlab.verify`, under their own names."""
    for option in reversed(
        [
            options.common(several_dialects=True),
            click.option(
                "-p",
                "--property",
                "properties",
                metavar="NAME",
                multiple=True,
                shell_complete=options.completing(_property_names),
                help="Decide only this property. Repeatable.",
            ),
            click.option("--examples", metavar="N", type=_COUNT, help="Cases for each property and dialect."),
            click.option("--seconds", metavar="N", type=options.seconds, help="Search for about this long in all."),
            click.option("--seed", metavar="N", type=int, help="Repeat the run that had this seed."),
            click.option("--jobs", metavar="N", type=_COUNT, help="Processes to use.  [default: one for each core]"),
            click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster."),
            click.option("--save", metavar="DIR", type=_FOLDER, help="Write results and counterexamples as they come."),
            click.option("--resume", is_flag=True, help="Go on from the results in the --save folder."),
            click.option("--rustc", is_flag=True, help="Also hold generated programs to the real compiler."),
        ]
    ):
        command = option(command)
    return command


@click.command()
@_campaign_options
@click.option("--coverage", is_flag=True, help="Show how often each rule fired and refused, and what was generated.")
def verify(as_json: bool, coverage: bool, **settings: Any) -> int:
    """Decide the properties of every dialect, by proof or by generated cases."""
    campaign = _run_campaign(settings)
    if as_json:
        from reports.json_lines import write_property

        for result in campaign.results:
            write_property(sys.stdout, result, campaign.seed)
    else:
        from reports.terminal.campaigns import show_campaign, show_coverage

        show_campaign(Screen(sys.stdout), campaign, settings["save"])
        if coverage:
            show_coverage(Screen(sys.stdout), campaign)
    statuses = {"refuted": 1, "unknown": UNDECIDED}
    return worst(OWN_FAULT if result.faults else statuses.get(result.verdict, 0) for result in campaign.results)


@click.command()
@click.option("-o", "--output", metavar="DIR", type=_FOLDER, required=True, help="The folder to write.")
@click.option("--from", "saved", metavar="DIR", type=click.Path(path_type=Path), help="Use these saved results.")
@_campaign_options
def report(output: Path, saved: Path | None, as_json: bool, **settings: Any) -> int:
    """Write the findings as a site that opens from disk."""
    from reports.pages.folder import check_folder, write_folder
    from reports.pages.site import site_files

    check_folder(output)
    campaign = _run_campaign(settings) if saved is None else _load_campaign(saved, settings)
    files = site_files(campaign)
    write_folder(output, files)
    index = str(output / "index.html")
    if as_json:
        from reports.json_lines import write_line

        dialects = {result.dialect for result in campaign.results}
        only = dialects.pop() if len(dialects) == 1 else None
        write_line(sys.stdout, only, {"index": index, "files": len(files), "seed": campaign.seed})
    else:
        click.echo(f"wrote {len(files)} files; open {index}")
    return 0


def _run_campaign(settings: dict[str, Any]) -> "sumlab.CampaignResult":
    from reports.terminal.progress import progress_on

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    settings["jobs"] = settings["jobs"] or cores or 1
    with progress_on(Screen(sys.stderr)) as on_progress:
        return sumlab.verify(**settings, on_progress=on_progress)


def _load_campaign(saved: Path, settings: dict[str, Any]) -> "sumlab.CampaignResult":
    from sumlab.api.campaigns import saved_results

    dialects, properties = settings.pop("dialect"), settings.pop("properties")
    for name, value in settings.items():
        if value or (name == "seed" and value is not None):
            flag = "set" if name == "readings" else name
            raise click.UsageError(f"--{flag} is for a fresh run, and --from uses a saved one; leave one out")
    return saved_results(saved, dialects, properties)
