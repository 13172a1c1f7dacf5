"""Rust's coercions and casts, and the dialects' conversions."""

from semantics.interpreter.arithmetic import cast
from semantics.interpreter.forms import AdtForm, Form
from semantics.interpreter.halts import Panic, stuck
from semantics.interpreter.machine import Frame, evaluate, evaluates
from semantics.interpreter.ownership import drop_all
from semantics.interpreter.tracing import describe
from semantics.interpreter.values import Data, Member, Pointer, Value
from semantics.model import conversions as plans
from semantics.model import core
from semantics.model.printing import show_name
from semantics.model.types import Adt, Dyn, Type


@evaluates(core.Coerce)
def _coerce(frame: Frame, expr: core.Coerce) -> Value:
    value = evaluate(frame, expr.operand)
    source, target = frame.forms[expr.operand.type], frame.forms[expr.type]
    if frame.is_traced and expr.kind in ("unsize", "fn-pointer", "downcast", "reinterpret"):
        frame.note(expr.span, f"{expr.kind}: {describe(value, source)} is taken as `{target.type}`")
    match expr.kind:
        case "numeric":
            is_enum = isinstance(source, AdtForm)
            return cast(source.definition.variants[value.variant].discriminant if is_enum else value, target)  # type: ignore[attr-defined]
        case "unsize":
            return repoint(value, target, _erased(source.target, target.target))
        case "downcast" | "reinterpret":
            return _downcast(frame, value, target)
    return value


def _erased(source: Form, target: Form) -> Form | None:
    """The type that unsizing forgets, or None if it was a trait object already."""
    while type(target.type) is Adt:
        source, target = source.fields(0)[-1], target.fields(0)[-1]
    return None if type(source.type) is Dyn else source


def repoint(pointer: Value, form: Form, concrete: Form | None) -> Value:
    """The same reference, `Box` or `Rc`, at another type."""
    if type(pointer) is Pointer:
        return Pointer(pointer.cells, pointer.index, pointer.owner, concrete or pointer.concrete)
    return Data(form, 0, [repoint(pointer.fields[0], form if form.is_box else form.fields(0)[0], concrete)])


def failed_downcast(variant: Type) -> str:
    return f"downcast of another variant to `{show_name(variant.args[0].label)}::{variant.label}`"


def _downcast(frame: Frame, value: Data, target: Form) -> Value:
    if target.is_untagged:
        from semantics.interpreter.untagged import reinterpret

        return reinterpret(value, target)
    if not target.accepts(value):
        try:
            raise Panic(failed_downcast(target.type))
        finally:
            drop_all(frame.machine, [value])
    value.form = target
    return value


@evaluates(core.Convert)
def _convert(frame: Frame, expr: core.Convert) -> Value:
    value = evaluate(frame, expr.operand)
    source, target = frame.forms[expr.operand.type], frame.forms[expr.type]
    before = describe(value, source) if frame.is_traced else ""
    converted = value if expr.in_place else convert(value, expr.plan, source, target)
    if before and not isinstance(expr.plan, plans.Same):
        name = type(expr.plan).__name__.lower()
        frame.note(expr.span, f"{name}: {before} becomes {describe(converted, target)}")
    return converted


def convert(value: Value, plan: plans.Conversion, source: Form, target: Form) -> Value:
    if type(plan) is plans.Assign:
        index = plan.index
        if not target.fields(index)[0].accepts(value):
            raise target.fields(index)[0].misfit(value)
        return Data(target, index, [value])
    if type(plan) is plans.Transform:
        variants = plan.variants
        return convert(value.fields[0], variants[value.variant], source.fields(value.variant)[0], target)
    if type(plan) is plans.Upcast:
        value.form = target
        return value
    return _widen(value, source, target)


def _widen(value: Value, source: Form, target: Form) -> Value:
    """After substitution either side may have collapsed to a type that is no set."""
    if source.is_set == target.is_set:
        return value
    if target.is_set:
        return Member(source, 0, [value])
    if value.form is not target:
        raise stuck("wrong-type", f"the member `{value.form.type}` is taken as `{target.type}`")
    return value.fields[0]
