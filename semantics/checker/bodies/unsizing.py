"""Which pointees a coercion can unsize: arrays to slices, values to trait objects, and the tails of structs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.library import PHANTOM_DATA, SIZED
from semantics.checker.bodies.signatures import field_type
from semantics.diagnostics import Span
from semantics.model.types import Adt, Array, Bound, Dyn, Slice, Type, subterms
from semantics.rules.environment import elaborate
from semantics.rules.names import AUTO_TRAITS
from semantics.rules.traits.object_safety import object_safety_violations

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


def unsizes(cx: Context, source: Type, target: Type, span: Span) -> bool:
    """Whether a pointer to `source` is unsized into one to `target`. If so, what that needs is required."""
    if isinstance(target, Slice):
        return isinstance(source, Array) and cx.unify(source.element, target.element, span)
    if isinstance(target, Dyn):
        return _upcasts(cx, source, target, span) if isinstance(source, Dyn) else _to_object(cx, source, target, span)
    if isinstance(target, Adt) and target.args and source is not target and source.head == target.head:
        return _unsizes_tail(cx, source, target, span)
    return False


def _to_object(cx: Context, source: Type, target: Dyn, span: Span) -> bool:
    if cx.is_unknown(source) and not any(cx.shallow(sized) is source for sized, _ in cx.obligations.sized):
        return False
    if object_safety_violations(cx.program, target.bounds[0].name):
        return True  # The type is reported where it is written, and nothing could meet its bounds.
    for bound in (*target.bounds, SIZED):
        cx.require(source, bound, span)
    return True


def _upcasts(cx: Context, source: Dyn, target: Dyn, span: Span) -> bool:
    if cx.infer.can_unify(source, target):
        return False
    offered = [implied for bound in source.bounds for implied in elaborate(cx.program, source, bound)]
    for wanted in target.bounds:
        plain = Bound(wanted.name, wanted.trait_args)
        fitting = (Bound(bound.name, bound.trait_args) for bound in offered if bound.name == wanted.name)
        if not any(cx.infer.can_unify(cx.normalize(bound, span), plain) for bound in fitting):
            return False
    for wanted in target.bounds:
        if wanted.name not in AUTO_TRAITS:
            cx.require(source, wanted, span)
    return True


def _unsizes_tail(cx: Context, source: Type, target: Adt, span: Span) -> bool:
    adt = cx.program.adt(target.name)
    if adt.is_enum or not adt.variants[0].fields or not any(type(part) in (Slice, Dyn) for part in subterms(target)):
        return False
    *others, tail = adt.variants[0].fields
    if adt.crate == "std":  # The prelude's cells get their variance from a marker, which the real ones do not have.
        others = [field for field in others if field.type.label != PHANTOM_DATA]
    free = set(subterms(tail.type)).difference(subterms(*(field.type for field in others)))
    kept = [
        (a, b) for param, a, b in zip(adt.generics.params, source.args, target.args, strict=True) if param not in free
    ]
    if not all(cx.infer.can_unify(*pair) for pair in kept):
        return False
    tails = (cx.resolve(field_type(cx, whole, tail, span)) for whole in (source, target))
    return unsizes(cx, next(tails), next(tails), span) and all(cx.unify(a, b, span) for a, b in kept)
