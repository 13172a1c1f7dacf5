"""Files that a command writes because a flag names them."""

import os
import sys
from collections.abc import Iterable

import click

from semantics.diagnostics import InputError


def check_output(path: str | None, inputs: Iterable[str]) -> None:
    """Refuse, before any work is done, a path that cannot be written or whose file would be lost."""
    if path is None or path == "-":
        return
    if os.path.isdir(path):
        raise InputError(f"cannot write {path}: it is a folder", help="name a file")
    is_input = os.path.exists(path) and any(os.path.exists(each) and os.path.samefile(path, each) for each in inputs)
    if is_input or (os.path.isfile(path) and path.lower().endswith(".rs")):
        raise InputError(f"writing {path} would overwrite a source file", help="name another file")


def write_output(path: str, text: str) -> None:
    """Write the whole file or, on a failure, leave the one that was there."""
    if path == "-":
        sys.stdout.write(text)
        return
    try:
        os.makedirs(os.path.dirname(path) or ".", exist_ok=True)
        is_device = os.path.exists(path) and not os.path.isfile(path)
        with click.open_file(path, "w", encoding="utf-8", errors="replace", atomic=not is_device) as file:
            file.write(text)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    click.echo(f"wrote {path}", err=True)
