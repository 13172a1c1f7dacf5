"""The process that runs a command, as `sumlab` or `python -m sumlab`."""

import atexit
import gc
import os
import sys
from contextlib import suppress

COLLECTION_THRESHOLDS = (200_000, 50, 100)
"""At Python's defaults, collecting garbage takes a third of the time on large input."""


def main() -> None:
    gc.set_threshold(*COLLECTION_THRESHOLDS)
    status: list[int] = []
    atexit.register(_leave, status)  # Registered first, so that it runs after the libraries' own handlers.
    from sumlab.cli import run_command

    try:
        run_command()
    except SystemExit as ending:
        if isinstance(ending.code, int):
            status.append(ending.code)
        raise


def _leave(status: list[int]) -> None:
    """End without freeing each object, which would add a tenth to a short command."""
    if status:
        with suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
        os._exit(status[0])


if __name__ == "__main__":
    main()
