"""Options that several commands take."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, TypeVar

import click

from semantics.dialects import DIALECTS, READINGS
from semantics.limits import SOLVER_SECONDS

_F = TypeVar("_F", bound=Callable[..., Any])
_Completer = Callable[[click.Context, click.Parameter, str], list[str]]

FILE = click.Path(allow_dash=True, readable=False)


def seconds(written: str) -> float:
    with suppress(ValueError):
        if 0 < float(written) < math.inf:
            return float(written)
    raise click.BadParameter(f"{written} is not a positive number of seconds")


def completing(choices: Callable[[], Iterable[str]]) -> _Completer:
    return lambda _context, _parameter, start: [choice for choice in choices() if choice.startswith(start)]


def _settings() -> list[str]:
    return [f"{name}={value}" for name, reading in READINGS.items() for value in reading.values]


def _read_settings(_context: click.Context, _parameter: click.Parameter, written: tuple[str, ...]) -> dict[str, str]:
    pairs = [setting.partition("=") for setting in written]
    for name, sign, value in pairs:
        if not (name and value):
            raise click.BadParameter(f"write READING=VALUE, such as lifetimes=static-only, not '{name}{sign}{value}'")
    return {name: value for name, _, value in pairs}


def common(*, several_dialects: bool = False) -> Callable[[_F], _F]:
    """Add `dialect`, `readings` and `as_json`."""
    dialect = click.option(
        "-d",
        "--dialect",
        metavar="NAME",
        multiple=several_dialects,
        shell_complete=completing(lambda: DIALECTS),
        help=f"One of {', '.join(DIALECTS)}." + " Repeatable." * several_dialects,
    )
    readings = click.option(
        "--set",
        "readings",
        metavar="READING=VALUE",
        multiple=True,
        callback=_read_settings,
        shell_complete=completing(_settings),
        help="Settle a point that the proposal leaves open. Repeatable.",
    )
    as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object a line.")
    return lambda command: dialect(readings(as_json(command)))


def timeout(command: _F) -> _F:
    help_text = "The solver's time for each judgment."
    return click.option("--timeout", type=seconds, default=SOLVER_SECONDS, show_default=True, help=help_text)(command)
