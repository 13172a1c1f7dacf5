"""The registry of named rules, and the derivations that they give."""

from collections.abc import Iterator

from semantics.diagnostics import Diagnostic, Span
from semantics.records import record

RULES: dict[str, "Rule"] = {}
"""Every rule whose module has been imported."""


@record
class Rule:
    """One rule, as it would be set in a paper.

    `sections` maps each dialect that has the rule to the heading of its proposal that states it; a rule of plain
    Rust has none. `fired` and `refused` count uses, for coverage.
    """

    name: str
    summary: str
    premises: tuple[str, ...]
    conclusion: str
    sections: dict[str, str]
    can_refuse: bool
    fired: int = 0
    refused: int = 0

    def holds(self, statement: object, *premises: "Derivation", note: str = "") -> "Derivation":
        self.fired += 1
        return Derivation(self, statement, True, premises, note)

    def fails(self, statement: object, reason: str, *premises: "Derivation") -> "Derivation":
        self.refused += 1
        return Derivation(self, statement, False, premises, reason)

    def from_all(self, statement: object, *premises: "Derivation") -> "Derivation":
        """Hold when every premise does. Otherwise fail, showing the first that does not."""
        for premise in premises:
            if not premise.holds:
                return self.fails(statement, "", premise)
        return self.holds(statement, *premises)

    def fire(self) -> None:
        """Count a use that needs no derivation, as in the checker and the interpreter."""
        self.fired += 1

    def refuse(
        self, message: str, span: Span, *, code: str = "", label: str = "", notes: tuple[str, ...] = (), help: str = ""
    ) -> Diagnostic:
        """The error for a program that breaks this rule. Its code is the rule's name unless rustc has one."""
        self.refused += 1
        return Diagnostic(code or self.name, message, span, label, notes, help)


@record
class Derivation:
    """Why a statement holds, or the premise at which it fails. `statement` is shown with `str`, on demand."""

    rule: Rule
    statement: object
    holds: bool
    premises: tuple["Derivation", ...] = ()
    note: str = ""

    def __bool__(self) -> bool:
        return self.holds

    def steps(self) -> Iterator["Derivation"]:
        """This step and every distinct one above it, parents first."""
        seen: set[Derivation] = set()
        pending = [self]
        while pending:
            step = pending.pop()
            if step not in seen:
                seen.add(step)
                yield step
                pending.extend(reversed(step.premises))


def rule(
    name: str,
    summary: str,
    *,
    premises: tuple[str, ...] = (),
    conclusion: str,
    sections: dict[str, str] | None = None,
    can_refuse: bool = True,
) -> Rule:
    """Register a rule. Its name is lower case with hyphens, and its summary is one or two sentences."""
    if name in RULES:
        raise ValueError(f"two rules are named {name}")
    RULES[name] = Rule(name, summary, premises, conclusion, sections or {}, can_refuse)
    return RULES[name]


def all_rules() -> dict[str, Rule]:
    """Every rule, by name, after importing the modules that a run loads only when it needs them."""
    import importlib
    import pkgutil

    import semantics

    for module in pkgutil.walk_packages(semantics.__path__, "semantics."):
        importlib.import_module(module.name)
    return dict(sorted(RULES.items()))
