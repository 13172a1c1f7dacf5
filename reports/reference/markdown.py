"""The rule reference of the docs. `python -m reports.reference.markdown > docs/rules.md` renews it."""

from collections.abc import Iterator

from reports.reference.entries import Entry, as_inference, rule_entry
from semantics.registry import all_rules

_INTRODUCTION = """# Rules

Every rule that a derivation or an error can name, grouped by the dialects whose proposals state it. Premises stand
above the line. `sumlab explain NAME` prints one rule, and `make docs` writes this page from the same registry.
"""


def rule_reference() -> str:
    groups: dict[tuple[str, ...], list[Entry]] = {}
    for entry in map(rule_entry, all_rules().values()):
        groups.setdefault(tuple(sorted(entry.dialects)), []).append(entry)
    blocks = [_INTRODUCTION]
    for dialects in sorted(groups, key=lambda dialects: (len(dialects), dialects)):
        blocks.append(f"## {', '.join(dialects) or 'Every dialect'}\n")
        blocks += (block for entry in groups[dialects] for block in _blocks(entry))
    return "\n".join(blocks)


def _blocks(entry: Entry) -> Iterator[str]:
    yield f"### {entry.name}\n"
    sources = "".join(f' {label.capitalize()} under "{section}".' for label, section in entry.details)
    yield f"{entry.summary}{sources}\n"
    yield "".join(f"    {line}\n" for line in as_inference(entry))


if __name__ == "__main__":
    print(rule_reference(), end="")
