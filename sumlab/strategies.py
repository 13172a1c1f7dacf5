"""Hypothesis strategies for properties of your own. Each gives source text, for `sumlab.prove`, `check` and `run`."""

from collections.abc import Mapping, Sequence
from typing import get_args

from hypothesis.strategies import SearchStrategy

from properties.hypothesis_driver import Generated
from properties.judgments import vocabulary
from properties.judgments.formulas import QUANTIFIERS, draw_judgment
from properties.judgments.types import Types
from semantics.diagnostics import InputError
from semantics.dialects import Dialect, find_dialect
from semantics.model.judgments import Quantifier
from semantics.model.printing import SOURCE_BUDGET, show_operand
from semantics.model.types import Param

__all__ = ["DECLARATIONS", "judgments", "programs", "types"]

DECLARATIONS = "".join(f"{declaration}\n" for declaration in vocabulary.TYPES.values())
"""The structs and enums that `types` uses."""


def types(dialect: str, *, variables: Sequence[str] = (), depth: int = 2) -> SearchStrategy[str]:
    """Types over `DECLARATIONS` and the named variables. A union comes in parentheses, so it can go anywhere."""
    for name in variables:
        if not name.isidentifier() or name in vocabulary.TYPES:
            raise InputError(f"`{name}` cannot be a variable", help="use a name that `DECLARATIONS` lacks, such as T")
    chosen, params = find_dialect(dialect), [Param(name) for name in variables]
    return Generated(lambda choices: show_operand(Types(choices, chosen, params).any(depth), SOURCE_BUDGET))


def judgments(
    dialect: str, *, readings: Mapping[str, str] | None = None, quantifier: Quantifier | None = None
) -> SearchStrategy[str]:
    """Whole files, each with a header, declarations and one judgment, which may be true or false."""
    if quantifier not in (None, *get_args(Quantifier)):
        raise InputError(f"unknown quantifier `{quantifier}`", help=f"choose from {', '.join(get_args(Quantifier))}")
    chosen, quantifiers = _dialect(dialect, readings), (quantifier,) if quantifier else QUANTIFIERS
    return Generated(lambda choices: chosen.header + draw_judgment(choices, chosen, quantifiers).text)


def programs(dialect: str, *, readings: Mapping[str, str] | None = None) -> SearchStrategy[str]:
    """Whole programs with their header. They respect moves and aliasing, and nearly all are accepted."""
    from properties.programs.catalogue import PROGRAMS

    chosen = _dialect(dialect, readings)
    return Generated(lambda choices: chosen.header + PROGRAMS.draw(choices, chosen).text)


def _dialect(name: str, readings: Mapping[str, str] | None) -> Dialect:
    return find_dialect(name).with_readings(readings or {})
