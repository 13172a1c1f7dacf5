"""The choice of a dialect and readings, from flags, `//@` comments or the syntax used."""

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from semantics.diagnostics import InputError
from semantics.dialects import RUST, Dialect, find_dialect, find_reading
from semantics.source import Source
from semantics.syntax import tree
from semantics.syntax.features import FEATURES, candidate_dialects

Chosen = Literal["flag", "header", "syntax", "default"]


class Header(NamedTuple):
    """What a file's `//@ dialect:` and `//@ set:` comments say, with names not yet looked up."""

    dialect: str | None
    settings: dict[str, str]


def read_header(source: Source) -> Header:
    dialect = None
    settings: dict[str, str] = {}
    if "//@" not in source.text:
        return Header(None, {})
    for line in re.finditer(r"(?mi)^[^\S\n]*//@[^\S\n]*(dialect|set)[^\S\n]*:(.*)", source.text):
        value = line[2].partition("//")[0].strip()
        if line[1].lower() == "set":
            settings |= _settings(value, line)
        elif dialect and dialect.lower() != value.lower():
            raise InputError(f"the file names two dialects, {dialect} and {value}", line.span(), "keep one of them")
        else:
            dialect = value
    return Header(dialect, settings)


def _settings(written: str, line: re.Match[str]) -> dict[str, str]:
    pairs = ["=".join(half.strip() for half in pair.split("=")) for pair in written.split(",")]
    settings = [setting.partition("=") for pair in pairs for setting in pair.split()]
    if not settings or not all(name and value for name, _, value in settings):
        raise InputError(f"malformed setting `{written}`", line.span(), "write `//@ set: READING=VALUE`")
    return {name: value for name, _, value in settings}


def choose_dialect(
    source: Source, file: tree.File, dialect_name: str | None, settings: Mapping[str, str]
) -> tuple[Dialect, Chosen]:
    """The dialect for a file, with its readings set, and how it was chosen. Flags win over the header."""
    header = read_header(source)
    from_header = header.settings
    how: Chosen
    if dialect_name is not None:
        dialect, how = find_dialect(dialect_name), "flag"
        from_header = {name: value for name, value in from_header.items() if _has_reading(dialect, name)}
    elif header.dialect is not None:
        dialect, how = find_dialect(header.dialect), "header"
    elif RUST in (candidates := candidate_dialects(file.features)):
        dialect, how = RUST, "default"
    else:
        dialect, how = _only_candidate(file, candidates, [*from_header, *settings]), "syntax"
    return dialect.with_readings(from_header).with_readings(settings), how


def _has_reading(dialect: Dialect, name: str) -> bool:
    return find_reading(name).name in dialect.reading_names


def _only_candidate(file: tree.File, candidates: list[Dialect], readings: list[str]) -> Dialect:
    fitting = [dialect for dialect in candidates if all(_has_reading(dialect, name) for name in readings)] or candidates
    if len(fitting) == 1 or (fitting and file.diagnostics):  # Syntax errors are the same in each, and come first.
        return fitting[0]
    first_use = min(spans[0] for spans in file.features.values())
    if fitting:
        names = [dialect.name for dialect in fitting]
        advice = f"choose one with `-d {names[0]}`, or with `//@ dialect: {names[0]}` in the file"
        raise InputError(f"this syntax fits more than one dialect: {', '.join(names)}", first_use, advice)
    used = (FEATURES[name] for name in file.features if not FEATURES[name].hint)
    owners = "; ".join(f"{feature.shown} belongs to {' and '.join(feature.owners)}" for feature in used)
    raise InputError(f"no one dialect has all this syntax: {owners}", first_use, "keep to one, and name it with `-d`")
