"""A comparison's rows, arranged as both the terminal and the page show them."""

from collections.abc import Iterable

from reports import wording
from reports.results import Comparand


def row_title(row: Comparand) -> str:
    return wording.dialect_with_readings(row.dialect, row.readings)


def grouped_by_judgment(rows: Iterable[Comparand]) -> dict[str, list[Comparand]]:
    """A program's rows are one group, under the empty text."""
    groups: dict[str, list[Comparand]] = {}
    for row in rows:
        groups.setdefault(row.judgment, []).append(row)
    return groups


def respellings(rows: Iterable[Comparand]) -> list[tuple[str, str]]:
    """Each dialect that did not run the input as given, with what it ran."""
    texts: dict[str, str] = {}
    for row in rows:
        if row.respelled:
            texts.setdefault(row.dialect, row.source)
    return list(texts.items())


def changed_lines(given: str, respelled: str) -> set[int]:
    """The numbers of the lines of a respelling that were not given."""
    as_given = set(given.split("\n"))
    return {number for number, line in enumerate(respelled.split("\n"), 1) if line not in as_given}
