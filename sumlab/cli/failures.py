"""How a command ends when something goes wrong: with a message and an exit code, never a traceback."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import click

from reports.results import UNDECIDED, Message
from semantics.diagnostics import InputError, SumlabError, Unsupported

WRONG_INPUT = 2
OWN_FAULT = 70
INTERRUPTED = 130
CLOSED_PIPE = 141


class Commands(click.Group):
    """A group whose commands return their exit code."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _ending_cleanly(ctx):  # `--help` and `--version` print from here.
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> None:
        with _ending_cleanly(ctx):
            status = super().invoke(ctx)
            sys.stdout.flush()
        ctx.exit(status or 0)


@contextmanager
def _ending_cleanly(ctx: click.Context) -> Iterator[None]:
    try:
        yield
    except (click.ClickException, click.exceptions.Exit):
        raise
    except BrokenPipeError:
        # Python flushes once more on its way out, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        ctx.exit(CLOSED_PIPE)
    except KeyboardInterrupt:
        click.echo("\ninterrupted", err=True)
        ctx.exit(INTERRUPTED)
    except Exception as error:
        ctx.exit(report_failure(error))


def worst(statuses: Iterable[int]) -> int:
    """The exit code for several inputs. One that is wrong matters more than one that is undecided."""
    return max(statuses, key=(0, UNDECIDED, 1, WRONG_INPUT, OWN_FAULT).index, default=0)


def report_failure(error: Exception) -> int:
    """Say what went wrong on standard error, and give the exit code for it."""
    from reports.terminal.messages import show_message
    from reports.terminal.screen import Screen

    error = _as_own_error(error)
    message = Message.of_error(error)
    status = (
        WRONG_INPUT if isinstance(error, InputError) else UNDECIDED if isinstance(error, Unsupported) else OWN_FAULT
    )
    if status == OWN_FAULT:
        if os.environ.get("SUMLAB_TRACEBACK"):
            import traceback

            traceback.print_exc()
        message.notes = ("this is a fault in sumlab, not in your input; SUMLAB_TRACEBACK=1 shows where it arose",)
    show_message(Screen(sys.stderr), message)
    return status


def _as_own_error(error: Exception) -> SumlabError:
    match error:
        case SumlabError():
            return error
        case MemoryError():
            return InputError("the input needs more memory than there is")
        case OSError(strerror=str(cause)):
            return InputError(f"{error.filename}: {cause}" if error.filename else cause)
    return SumlabError(f"{type(error).__name__}: {error}")
