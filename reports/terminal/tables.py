"""Tables, which rich fits to the width of the terminal."""

from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from reports.terminal.screen import Piece, Screen, printable

_WIDTH_OF_A_FILE = 120
_RULE_UNDER_HEADINGS = box.Box("    \n    \n -  \n" + "    \n" * 5, ascii=True)


def console_on(screen: Screen) -> Console:
    width = None if screen.stream.isatty() else _WIDTH_OF_A_FILE
    return Console(file=screen.stream, width=width, color_system="standard" if screen.coloured else None)


def show_table(screen: Screen, headings: Sequence[str], rows: Iterable[Sequence[Piece]]) -> None:
    """Cells are `Text`, so that rich reads no markup in what users wrote."""
    table = Table(box=_RULE_UNDER_HEADINGS, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for heading in headings:
        table.add_column(Text(heading), overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(c)) if isinstance(c, str) else Text(printable(c[0]), c[1]) for c in row))
    console = console_on(screen)
    with console.capture() as captured:
        console.print(table)
    screen.stream.writelines(line.rstrip() + "\n" for line in captured.get().splitlines())
