"""The command that looks a name up."""

import sys

import click

from reports.terminal.screen import Screen
from sumlab.cli import options


def _names() -> list[str]:
    from reports.reference.entries import all_entries

    return [entry.name for entry in all_entries()]


@click.command()
@click.argument("name", required=False, shell_complete=options.completing(_names))
@options.common()
def explain(name: str | None, dialect: str | None, readings: dict[str, str], as_json: bool) -> int:
    """Explain a rule, error code, property, dialect or reading. With no name, list them."""
    from reports.json_lines import write_line
    from reports.reference.entries import all_entries, find_entries
    from reports.terminal.reference import show_entries, show_index
    from sumlab.api.inputs import dialects_with

    chosen = dialects_with([dialect] if dialect else [], readings)
    only = chosen[0].name if dialect else None
    entries = all_entries(only) if name is None else find_entries(name)
    if as_json:
        for entry in entries:
            write_line(sys.stdout, only, entry._asdict())
    else:
        (show_index if name is None else show_entries)(Screen(sys.stdout), entries)
    return 0
