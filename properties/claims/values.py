"""Every value of a small type, as source text, and short programs that are built around them."""

from collections.abc import Callable, Sequence
from itertools import product

from properties.judgments.vocabulary import OPTION, construct, converted, declarations_for, spell, variants_of
from semantics.dialects import Dialect
from semantics.interpreter.execution import Execution
from semantics.interpreter.run import run_program
from semantics.model import types as ty
from semantics.model.printing import show_operand
from semantics.model.types import Type
from semantics.pipeline import check_text

Carriers = Callable[[ty.Bound], Sequence[Type]]
"""The types that implement a trait."""

_NUMBERS = ("0u8", "1u8", "10u8", "255u8")
"""One from each stretch that generated patterns tell apart."""
_CAUSES = {
    "no-receiver": "a forwarded call has no receiver to dispatch on",
    "receivers-differ": "a forwarded call has two receivers that differ",
    "no-impl": "an impl on a union is lost after substitution",
    "wrong-type": "a value is not of its type",
    "dangling-reference": "a reference outlives its owner",
    "forged-variant": "a value of a variant type holds another variant",
}


def values_of(term: Type, dialect: Dialect, carriers: Carriers = lambda _: ()) -> list[str]:
    """The values of a normal type of the vocabulary."""

    def values(part: Type) -> list[str]:
        match part:
            case ty.Prim("bool"):
                return ["false", "true"]
            case ty.Prim("u8"):
                return list(_NUMBERS)
            case ty.Prim("!") | ty.Adt("Void"):
                return []
            case ty.Tuple(elements):
                return [f"({', '.join(fields)})" for fields in product(*map(values, elements))]
            case ty.Adt() if variants_of(part):
                return [value for name in variants_of(part) for value in of_variant(part, name)]
            case ty.Variant(enum, name):
                return [_typed(value, part) for value in of_variant(enum, name)]
            case ty.TraitMember(bound):
                return [value for carrier in carriers(bound) for value in values(carrier)]
            case ty.Union(members):
                inside = dict.fromkeys(value for member in members for value in values(member))
                return [_typed(converted(value, dialect), part) for value in inside]
            case ty.AnonEnum(variants):
                return [f"({value} as {spell(part)}.{i})" for i, each in enumerate(variants) for value in values(each)]
        return [spell(part)]

    def of_variant(enum: ty.Adt, name: str) -> list[str]:
        if enum.name == OPTION and name == "None":
            return [f"None::<{show_operand(enum.args[0])}>"]
        return [construct(enum, name, fields) for fields in product(*map(values, variants_of(enum)[name]))]

    return values(term)


def _typed(value: str, term: Type) -> str:
    return f"{{ let v: {spell(term)} = {value}; v }}"


def program_of(items: str) -> str:
    return declarations_for(items) + items


def first_error(text: str, dialect: Dialect) -> str | None:
    errors = (each for each in check_text(text, dialect).diagnostics if each.severity == "error")
    return next((f"rejected: {each.message}" for each in errors), None)


def execute(text: str, dialect: Dialect, *, trace: bool = False) -> Execution | None:
    """Run a program, or give None if it is rejected."""
    checked = check_text(text, dialect)
    return run_program(checked, trace=trace) if checked.accepted else None


def stuck_because(cause: str) -> str:
    """The interpreter's name for why a run went wrong, in words."""
    return _CAUSES.get(cause, cause.replace("-", " "))


def trace_of(text: str, dialect: Dialect) -> tuple[str, ...]:
    execution = execute(text, dialect, trace=True)
    return tuple(f"line {line_at(text, span[0])}: {event}" for span, event in execution.trace) if execution else ()


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1
