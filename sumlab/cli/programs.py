"""The commands that take a program."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Literal, TypeVar

import click

import sumlab
from reports.terminal.screen import Screen
from semantics.diagnostics import InputError
from semantics.limits import FUEL
from sumlab.cli import options
from sumlab.cli.failures import report_failure, worst

_R = TypeVar("_R", bound="sumlab.CheckResult")


@click.command()
@click.argument("files", metavar="FILE...", type=options.FILE, nargs=-1, required=True)
@options.common()
@click.option("--explain", is_flag=True, help="Show the derivation of each side condition.")
@click.option("--verify", is_flag=True, help="Have Z3 re-prove every side condition.")
@options.timeout
def check(
    files: tuple[str, ...],
    dialect: str | None,
    readings: dict[str, str],
    as_json: bool,
    explain: bool,
    verify: bool,
    timeout: float,
) -> int:
    """Type-check programs."""
    from reports.terminal.programs import show_check

    statuses = []
    for file in files:
        try:
            result = sumlab.check(
                Path(file), dialect, readings=readings, verify=verify, explain=explain, timeout=timeout
            )
        except InputError as error:
            statuses.append(report_failure(error))
            continue
        statuses.append(_show(result, as_json, show_check))
    return worst(statuses)


@click.command()
@click.argument("file", type=options.FILE)
@options.common()
@click.option("--trace", is_flag=True, help="Show each conversion and choice of arm.")
@click.option("--fuel", type=click.IntRange(min=1), default=FUEL, show_default=True, help="The most steps to take.")
def run(file: str, dialect: str | None, readings: dict[str, str], as_json: bool, trace: bool, fuel: int) -> int:
    """Check a program, then run it in the reference interpreter."""
    from reports.terminal.programs import show_run

    return _show(sumlab.run(Path(file), dialect, readings=readings, fuel=fuel, trace=trace), as_json, show_run)


@click.command()
@click.argument("file", type=options.FILE)
@options.common()
@options.timeout
def hazards(file: str, dialect: str | None, readings: dict[str, str], as_json: bool, timeout: float) -> int:
    """Find type arguments under which generic code changes meaning."""
    from reports.terminal.programs import show_hazards

    return _show(sumlab.hazards(Path(file), dialect, readings=readings, timeout=timeout), as_json, show_hazards)


@click.command()
@click.argument("file", type=options.FILE)
@options.common()
@click.option(
    "--to",
    type=click.Choice(["rust", "index"]),
    default="rust",
    help="With `index`, stop at anon-enum's index casts and index arms.",
)
def desugar(
    file: str, dialect: str | None, readings: dict[str, str], as_json: bool, to: Literal["rust", "index"]
) -> int:
    """Print a program as plain Rust that rustc compiles."""
    from reports.terminal.programs import show_translation

    return _show(sumlab.desugar(Path(file), dialect, readings=readings, to=to), as_json, show_translation)


def _show(result: _R, as_json: bool, as_text: Callable[[Screen, _R], None]) -> int:
    if as_json:
        from reports.json_lines import write_result

        write_result(sys.stdout, result)
    else:
        as_text(Screen(sys.stdout), result)
    return result.exit_code
