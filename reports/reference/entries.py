"""One entry for each name that `explain` knows, drawn from the registries that the model itself uses."""

import re
import tomllib
from collections.abc import Callable, Iterator
from importlib.resources import files
from typing import Any, NamedTuple

from reports import wording
from semantics.diagnostics import InputError, did_you_mean
from semantics.dialects import DIALECTS, READINGS, Dialect
from semantics.registry import Rule, all_rules


class Entry(NamedTuple):
    """`dialects` are those that it belongs to, or none if it belongs to all. `details` are labelled lines."""

    kind: str
    name: str
    summary: str
    dialects: tuple[str, ...] = ()
    details: tuple[tuple[str, str], ...] = ()
    premises: tuple[str, ...] = ()
    conclusion: str = ""


def all_entries(dialect: str | None = None) -> list[Entry]:
    entries = (entry for of_one_kind in _KINDS for entry in of_one_kind())
    return [entry for entry in entries if dialect is None or not entry.dialects or dialect in entry.dialects]


def find_entries(written: str) -> list[Entry]:
    """Everything of this name, in any letter case. A rule and a property can share one."""
    name = written.strip().lower().replace("_", "-").partition("=")[0]
    name = f"e{int(number[1]):04}" if (number := re.fullmatch(r"e?([0-9]{1,4})", name)) else name
    entries = all_entries()
    if found := [entry for entry in entries if entry.name.lower().replace("_", "-") == name]:
        return found
    if number:
        raise InputError(f"sumlab never reports {name.upper()}", help=f"try `rustc --explain {name.upper()}`")
    suggestion = did_you_mean(name, (entry.name for entry in entries))
    raise InputError(f"nothing is named `{written}`", help=f"{suggestion} `sumlab explain` lists every name".strip())


def as_inference(entry: Entry) -> list[str]:
    """The lines of a rule: its premises, a bar, and its conclusion."""
    bar = "-" * max(map(len, (*entry.premises, entry.conclusion)))
    return [*entry.premises, bar, entry.conclusion]


def slips_of(dialect: str) -> list[str]:
    return list(_table("slips.toml").get(dialect, ()))


def _table(name: str) -> dict[str, Any]:
    return tomllib.loads(files(__package__).joinpath(name).read_text(encoding="utf-8"))


def _dialects() -> Iterator[Entry]:
    for dialect in DIALECTS.values():
        details = tuple(detail for detail in _dialect_details(dialect) if detail[1])
        yield Entry("dialect", dialect.name, f"{dialect.summary}.", (dialect.name,), details)


def _dialect_details(dialect: Dialect) -> Iterator[tuple[str, str]]:
    yield "proposal", dialect.address
    yield "revision", dialect.revision
    yield "default readings", wording.assignments(dialect.readings, "=")
    yield "rules", ", ".join(name for name, rule in all_rules().items() if dialect.name in rule.sections)
    yield from (("slip in the text", slip) for slip in slips_of(dialect.name))


def _readings() -> Iterator[Entry]:
    for name, reading in READINGS.items():
        defaults = {each.name: each.readings[name] for each in DIALECTS.values() if name in each.reading_names}
        details = []
        for value, meaning in reading.values.items():
            users = wording.listed(dialect for dialect, default in defaults.items() if default == value)
            details.append((value, f"{meaning} (the default in {users})" if users else meaning))
        yield Entry("reading", name, reading.question, tuple(defaults), tuple(details))


def _properties() -> Iterator[Entry]:
    from properties.catalogue import catalogue

    for name, claim in catalogue().items():
        dialects = tuple(dialect.name for dialect in DIALECTS.values() if claim.applies(dialect))
        details = [("source", claim.source), ("applies to", wording.listed(dialects))]
        details.append(("to decide it", f"sumlab verify -p {name}"))
        yield Entry("property", name, claim.statement, dialects, tuple(each for each in details if each[1]))


def rule_entry(rule: Rule) -> Entry:
    sources = tuple((f"stated in {dialect}", section) for dialect, section in rule.sections.items())
    return Entry("rule", rule.name, rule.summary, tuple(rule.sections), sources, rule.premises, rule.conclusion)


def _rules() -> Iterator[Entry]:
    return map(rule_entry, all_rules().values())


def _error_codes() -> Iterator[Entry]:
    for code, meaning in _table("error_codes.toml").items():
        details = (("more", f"rustc --explain {code}"),) if code.startswith("E") else ()
        yield Entry("error code", code, meaning, details=details)


_KINDS: tuple[Callable[[], Iterator[Entry]], ...] = (_dialects, _readings, _properties, _rules, _error_codes)
