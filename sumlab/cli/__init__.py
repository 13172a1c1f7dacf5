"""The `sumlab` command. Each subcommand imports what it needs when it runs."""

import io
import os
import sys
from typing import TextIO

import click

from semantics.version import VERSION
from sumlab.cli import campaigns, judgments, programs, reference
from sumlab.cli.failures import Commands

_COMMANDS = (
    judgments.prove,
    programs.check,
    programs.run,
    programs.hazards,
    programs.desugar,
    judgments.compare,
    campaigns.verify,
    campaigns.report,
    reference.explain,
)


@click.group("sumlab", cls=Commands, commands=_COMMANDS, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="sumlab", message="%(prog)s %(version)s")
def sumlab() -> None:
    """Prove or break claims about five proposals for anonymous sum types and variant types in Rust.

    \b
    Try:  sumlab prove -d type-set 'for<T, U> T | A == U | A => T == U'
          sumlab explain
    """


def run_command() -> None:
    sys.stdout, sys.stderr = _tolerant(sys.stdout), _tolerant(sys.stderr)
    sumlab(prog_name="sumlab")


def _tolerant(stream: TextIO | None) -> TextIO:
    """A stream that takes any character. What is written to one that the caller has closed is dropped."""
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="backslashreplace")
    return stream or open(os.devnull, "w", encoding="utf-8")
