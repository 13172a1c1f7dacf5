"""Sentences that the terminal and the pages share."""

from collections.abc import Iterable, Mapping, Sequence

from properties.results.derivations import Step
from reports.results import ProveResult, Result
from semantics.dialects import DIALECTS
from semantics.rules.quantifiers import EVERY_TYPE, SOME_TYPE

VERDICTS = {
    "proved": "Z3 showed it with no bound on the types.",
    "bounded": "There is no counterexample up to a stated bound.",
    "tested": "There is no counterexample among the generated cases that met its premises.",
    "refuted": "It is false: a counterexample was found and replayed.",
    "unknown": "It was not decided.",
}


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(names: Iterable[str], conjunction: str = "and") -> str:
    *others, last = list(names) or [""]
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def assignments(values: Mapping[str, str], sign: str = " = ") -> str:
    return ", ".join(f"{name}{sign}{value}" for name, value in values.items())


def changed_readings(dialect: str, readings: Mapping[str, str]) -> dict[str, str]:
    defaults = DIALECTS[dialect].readings if dialect in DIALECTS else {}
    return {name: value for name, value in readings.items() if defaults.get(name) != value}


def dialect_with_readings(dialect: str, readings: Mapping[str, str]) -> str:
    changed = changed_readings(dialect, readings)
    return f"{dialect} with {assignments(changed, '=')}" if changed else dialect


def dialect_of(result: Result) -> str:
    """The dialect of a result, and that the syntax picked it if nothing else did."""
    name = dialect_with_readings(result.dialect, result.readings)
    return f"{name}, picked by its syntax" if result.chosen_by == "syntax" else name


def flags(dialect: str, readings: Mapping[str, str]) -> list[str]:
    """The arguments that select a dialect and readings."""
    return ["-d", dialect, *setting_flags(changed_readings(dialect, readings))]


def setting_flags(readings: Mapping[str, str]) -> list[str]:
    return [word for name, value in readings.items() for word in ("--set", f"{name}={value}")]


def witness_title(result: ProveResult) -> str:
    return "counterexample" if result.verdict == "refuted" else "witness"


def solver_account(derivation: Step) -> list[tuple[str, str]]:
    """Where Z3 ruled out every substitution there are no steps to show, but its answer and the rules it was given."""
    if derivation["rule"] != (EVERY_TYPE if derivation["holds"] else SOME_TYPE).name:
        return []
    rules = ", ".join(premise["rule"] for premise in derivation["premises"])
    return [("because", derivation["note"]), *[("rules used", rules)] * bool(rules)]


def remarks(result: ProveResult) -> list[tuple[str, str]]:
    """What qualifies a verdict, each with its label."""
    found = []
    if result.vacuous:
        found.append(("warning", "the proof is vacuous: nothing satisfies its premises"))
    if result.bound:
        found.append(("bound", result.bound))
    if result.reason:
        found.append(("reason", result.reason))
    if result.invented:
        found.append(("note", invented_structs(result.invented)))
    return found


def invented_structs(names: Sequence[str]) -> str:
    shown = listed(names) if len(names) <= 8 else f"{', '.join(names[:6])} and {len(names) - 6:,} more"
    return f"{shown} is a unit struct of its own" if len(names) == 1 else f"{shown} are unit structs of their own"
