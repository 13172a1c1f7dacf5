"""One input under several dialects or readings, as a table."""

from collections.abc import Sequence

from reports.comparisons import changed_lines, grouped_by_judgment, respellings, row_title
from reports.results import Comparand
from reports.terminal.screen import Piece, Screen, style_of
from reports.terminal.tables import show_table


def show_comparison(screen: Screen, rows: Sequence[Comparand], given: str) -> None:
    for title, text in respellings(rows):
        screen.line((f"respelled for {title}:", "bold"))
        changed = changed_lines(given, text)
        for number, line in enumerate(text.rstrip().split("\n"), 1):
            screen.line(f"  > {line}" if number in changed else (f"    {line}".rstrip(), "dim"))
        screen.line()
    for judgment, group in grouped_by_judgment(rows).items():
        if judgment:
            screen.line((judgment, "bold"))
        show_table(screen, ["", "dialect", "result", "output"], map(_cells, group))
        screen.line()
    reference = next(row for row in rows if row.is_reference)
    marked = "* differs from" if any(row.differs for row in rows) else "nothing differs from"
    screen.line(f"{marked} {row_title(reference)}")


def _cells(row: Comparand) -> list[Piece]:
    result = row.outcome or row.verdict
    return ["*" * row.differs, row_title(row), (result, style_of(result)), (row.stdout + row.detail).rstrip("\n")]
