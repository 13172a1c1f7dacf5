"""The words of a trace."""

from semantics.interpreter.forms import AdtForm, Form
from semantics.interpreter.values import Data, Member, Pointer, Value
from semantics.model import core
from semantics.model.types import AnonEnum


def describe(value: Value, form: Form) -> str:
    """Which member or variant a value is."""
    if type(value) is Member:
        return f"the member `{value.form.type}` of `{form.type}`"
    if isinstance(value, Data) and type(form.type) is AnonEnum:
        return f"index {value.variant} of `{form.type}`"
    if isinstance(value, Data) and isinstance(form, AdtForm) and form.definition.is_enum and not form.is_untagged:
        held = "".join(f", holding {describe(*pair)}" for pair in _sums_among_fields(value, form))
        return f"the variant `{form.definition.variants[value.variant].name}` of `{form.adt}`{held}"
    return f"a value of `{form.type}`"


def _sums_among_fields(value: Data, form: Form) -> list[tuple[Value, Form]]:
    pairs = zip(value.fields, form.fields(value.variant), strict=True)
    return [(field, part) for field, part in pairs if part.is_set or type(part.type) is AnonEnum]


def describe_arm(match: core.Match, arm: core.Arm, place: Pointer, form: Form) -> str:
    written = list(dict.fromkeys(each.span for each in match.arms))
    value = place.cells[place.index]
    while type(value) is Pointer and not form.is_set:
        value, form = value.cells[value.index], form.target
    return f"arm {written.index(arm.span) + 1} takes {describe(value, form)}"
