"""What every function does first: read its input and choose a dialect."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike

from semantics.diagnostics import InputError, SumlabError
from semantics.dialects import DIALECTS, Dialect, find_dialect, find_reading
from semantics.source import Source, read_source, source_from_text
from semantics.syntax.header import choose_dialect
from semantics.syntax.tree import EMPTY_FILE

Input = str | PathLike[str] | Source
"""Source text, or the path of a file. A `str` is always text."""

Readings = Mapping[str, str]


def source_of(given: Input, name: str = "<input>") -> Source:
    if isinstance(given, Source):
        return given
    if isinstance(given, str):
        return source_from_text(given, name)
    if isinstance(given, PathLike):
        return read_source(given)
    raise InputError(f"expected source text or a path, not {type(given).__name__}")


def declared_dialect(source: Source, dialect: str | None, readings: Readings | None) -> tuple[Dialect, str]:
    """The dialect of a source that could not be parsed, going by flags and header alone."""
    return choose_dialect(source, EMPTY_FILE, dialect, readings or {})


def dialects_with(names: Iterable[str], readings: Readings) -> tuple[Dialect, ...]:
    """The named dialects, or all, each with those of the readings that it has."""
    dialects = list(dict.fromkeys(map(find_dialect, names))) or list(DIALECTS.values())
    if len(dialects) == 1:
        return (dialects[0].with_readings(readings),)
    values = {find_reading(name).name: value for name, value in readings.items()}
    for name in values:
        if not any(name in dialect.reading_names for dialect in dialects):
            raise InputError(f"none of these dialects has the reading `{name}`", help=f"see `sumlab explain {name}`")
    return tuple(each.with_readings({n: values[n] for n in each.reading_names if n in values}) for each in dialects)


@contextmanager
def errors_located_in(source: Source) -> Iterator[None]:
    """Let an error that passes through show its line."""
    try:
        yield
    except SumlabError as error:
        error.source = error.source or source
        raise
