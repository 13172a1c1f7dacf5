"""How far a campaign has got."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich import progress as bars

from properties.campaign import Progress
from reports.terminal.screen import Screen
from reports.terminal.tables import console_on


@contextmanager
def progress_on(screen: Screen) -> Iterator[Callable[[Progress], None]]:
    """A bar on a terminal. Elsewhere, as in a log, a line for each property that is decided."""
    if not screen.stream.isatty():
        yield lambda progress: _log(screen, progress)
        return
    columns = (
        bars.BarColumn(),
        bars.MofNCompleteColumn(),
        bars.TimeElapsedColumn(),
        bars.TextColumn("{task.description}"),
    )
    # No thread refreshes the bar, because the workers are forked from this process.
    with bars.Progress(*columns, console=console_on(screen), transient=True, auto_refresh=False) as bar:
        task = bar.add_task("starting", total=None)

        def advance(progress: Progress) -> None:
            doing = f"{progress.property} in {progress.dialect}"
            bar.update(task, completed=progress.done, total=progress.total, description=doing, refresh=True)

        yield advance


def _log(screen: Screen, progress: Progress) -> None:
    if progress.result:
        count = f"[{progress.done}/{progress.total}]"
        screen.line(f"{count} {progress.property} in {progress.dialect}: {progress.result.verdict}")
        screen.stream.flush()
