"""Types that inference could not find: which error rustc gives for them, and where it asks for an annotation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from semantics.checker.bodies.annotations import cheapest_site
from semantics.checker.bodies.library import FROM, INTO_ITERATOR, SIZED, short_name
from semantics.checker.bodies.obligations import Use
from semantics.diagnostics import Span
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.prelude.roles import CELLS
from semantics.rules.environment import instantiate
from semantics.rules.table import rename, unknowns
from semantics.rules.traits.inference import Obligation
from semantics.rules.traits.queries import implements

if TYPE_CHECKING:
    from semantics.checker.bodies.context import Context


def report_unknown(cx: Context, unknown: Type, span: Span, code: str, note: str) -> None:
    wanted = _open_variables(cx, unknown)[:1]
    message, advice = "type annotations needed", "write the type arguments, as in `::<T>`"
    if site := wanted and cheapest_site(cx, wanted[0]):
        span = site.span
        if site.is_binding:
            message += "" if type(site.terms[0]) is ty.Infer else f" for `{cx.show(site.terms[0])}`"
            advice = "give this binding a type"
    if code == "E0282" and wanted and any(_is_const_argument(cx, wanted[0], use) for use in cx.obligations.uses):
        code = "E0284"
    cx.error(code, message, span, "cannot infer type", (note,) if note else (), advice)


def _open_variables(cx: Context, *terms: Type) -> list[Type]:
    return [part for part in unknowns(*map(cx.resolve, terms)) if cx.is_unknown(part)]


def _is_const_argument(cx: Context, unknown: Type, use: Use) -> bool:
    return any(cx.shallow(use.values[param]) is unknown for param in use.generics.const_types)


def report_undecided(cx: Context, obligations: Sequence[Obligation]) -> None:
    """Report the first thing that waits on an unknown type: a bound, or else a coercion."""
    telling = [each for each in obligations if not _is_on_hidden_type(cx, each) and not _waits_only_for_sized(cx, each)]
    _report_first(cx, telling, obligations)
    reported = cx.diagnostics[-1]
    for each in telling:
        if not each.is_equation and _has_few_rivals(cx, each) and reported.code == "E0282":
            note = f"several impls satisfy `{cx.show(each.subject)}: {cx.show(each.bound)}`"
            cx.error("E0283", "type annotations needed", _span(cx, each), "cannot infer type", (note,))


def _has_few_rivals(cx: Context, obligation: Obligation) -> bool:
    """rustc reports a choice among a few impls even after another ambiguity."""
    subject, bound = cx.resolve(obligation.subject), obligation.bound
    if type(subject) is ty.Infer or bound.name.startswith("std::") or bound.associated:
        return False
    rivals = 0
    for impl in cx.program.impls_of(bound.name, subject):
        header = instantiate(ty.Tuple((impl.subject, impl.trait or bound)), cx.infer.fresh_args(impl.generics))
        rivals += cx.infer.can_unify(header, ty.Tuple((subject, bound)))
    return 1 < rivals < 10


def _report_first(cx: Context, telling: Sequence[Obligation], obligations: Sequence[Obligation]) -> None:
    first = next((each for each in telling if not _is_from_expansion(cx, each)), None)
    if first is None and telling and not _waiting_for_sized(cx):
        first = telling[0]
    position = cx.infer.obligations.index(first) if first else len(cx.infer.obligations)
    for source, span, earlier in cx.open_coercions:
        if earlier <= position and _may_be_subtyped(cx, cx.resolve(source)):
            report_unknown(cx, source, span, "E0282", "")
            return
    if first is None and telling and (waiting := _waiting_for_sized(cx)):
        report_unknown(cx, *waiting, "E0282", "")
    elif first is None or first.is_equation:
        first = first or obligations[0]
        report_unknown(cx, ty.Tuple((first.subject, first.other)), _span(cx, first), "E0282", "")
    else:
        _report_bound(cx, _enclosing_operator(cx, first, obligations) or first, obligations)


def _may_be_subtyped(cx: Context, term: Type) -> bool:
    """Whether an unknown stands where a coercion relates it to another by subtyping, and not by equality."""
    if isinstance(term, (ty.FnItem, ty.Constructor, ty.Closure, ty.Dyn)) or (type(term) is ty.Ref and term.mutable):
        return False
    if type(term) is ty.Array:
        return _may_be_subtyped(cx, term.element)
    return cx.is_unknown(term) or (term.label not in CELLS and any(_may_be_subtyped(cx, arg) for arg in term.args))


def _is_from_expansion(cx: Context, obligation: Obligation) -> bool:
    """Whether a macro, a `for` or a `?` requires this, and so rustc comes to it last."""
    if obligation.is_equation or type(obligation.origin) is not tuple:
        return False
    name = obligation.bound.name
    if name.startswith("std::fmt::") or name in (INTO_ITERATOR.name, FROM):
        return True
    return cx.program.source.text.startswith(("assert", "debug_assert"), obligation.origin[0])


def _waiting_for_sized(cx: Context) -> tuple[Type, Span] | None:
    """The first type argument that is unknown and has to be `Sized`."""
    for subject, origin in cx.obligations.sized:
        if isinstance(origin, Use) and cx.is_unknown(cx.shallow(subject)):
            return subject, origin.span
    return None


def _is_on_hidden_type(cx: Context, obligation: Obligation) -> bool:
    """rustc does not blame the bounds of an `impl Trait` result for a type that is not known."""
    result = getattr(cx.definition.syntax, "result", None)
    return bool(cx.hidden and result and obligation.origin == result.span)


def _span(cx: Context, obligation: Obligation) -> Span:
    origin = obligation.origin or cx.definition.span
    return origin.span if isinstance(origin, Use) else cast(Span, origin)


def _waits_only_for_sized(cx: Context, obligation: Obligation) -> bool:
    if obligation.is_equation:
        return False
    names: dict[Type, Type] = {
        each: ty.Param(f"?{each.label}") for each in _open_variables(cx, obligation.subject, obligation.other)
    }
    env = cx.env.assuming([(name, SIZED) for name in names.values()])
    subject, bound = (rename(cx.resolve(term), names) for term in (obligation.subject, obligation.bound.trait))
    return isinstance(bound, ty.Bound) and implements(env, subject, bound)


def _enclosing_operator(cx: Context, first: Obligation, obligations: Sequence[Obligation]) -> Obligation | None:
    """An operator's trait is required before its right operand is checked, so it is the one reported."""
    shared = set(_open_variables(cx, first.subject, first.other))
    for each in obligations:
        is_operator = not each.is_equation and each.bound.name.startswith(("std::ops::", "std::cmp::Partial"))
        is_earlier = is_operator and type(each.origin) is tuple and _span(cx, each) < _span(cx, first)
        if is_earlier and shared.intersection(_open_variables(cx, *each.bound.trait_args)):
            return each
    return None


def _report_bound(cx: Context, first: Obligation, obligations: Sequence[Obligation]) -> None:
    subject, bound, use, span = cx.resolve(first.subject), first.bound, first.origin, _span(cx, first)
    if isinstance(use, Use) and use.leaves_self_open(bound.name) and subject.flags & ty.HAS_INFER:
        message = "cannot use an associated item of a trait without specifying the corresponding `impl` type"
        cx.error("E0790", message, span, help=f"name the type: `<Type as {short_name(bound.name)}>::..`")
        return
    # The signature of a method or an operator is worked out before its bounds are required.
    is_signature_first = not isinstance(use, Use) or use.is_method_call
    has_projection = is_signature_first and any(
        each.origin == span and not each.is_equation and each.bound.associated and not _waits_only_for_sized(cx, each)
        for each in obligations
    )
    note = f"cannot satisfy `{cx.show(subject)}: {cx.show(bound)}`"
    report_unknown(cx, ty.Tuple((subject, bound.trait)), span, "E0284" if has_projection else "E0283", note)
