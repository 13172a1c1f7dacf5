"""What the dialects' conversions and sets ask of lifetimes."""

from collections import Counter
from collections.abc import Iterator

from semantics.checker.lifetimes.constraints import Cause
from semantics.checker.lifetimes.positions import STATIC_REGION, Regions
from semantics.checker.lifetimes.schemes import Typed
from semantics.checker.lifetimes.state import Walk
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model import types as ty
from semantics.model.conversions import Assign, Transform, Widen
from semantics.registry import rule
from semantics.resolve.sums import STATIC_MEMBERS
from semantics.rules.conversions import MERGE

TAG_IGNORES_LIFETIMES = rule(
    "tag-ignores-lifetimes",
    "Under `lifetimes=erased` a value's tag is that of its type without lifetimes, and nothing checks that two "
    "members stay apart. An arm may so give a borrow a longer lifetime than it has.",
    premises=("e : S", "S is a member of T"),
    conclusion="e goes into T under the tag of erase(S)",
    sections=STATIC_MEMBERS.sections,
    can_refuse=False,
)


def convert(w: Walk, expr: core.Convert, regions: Regions) -> Regions:
    source = (expr.operand.type, regions)
    if expr.in_place:
        return regions
    target = (expr.type, w.graph.fresh(expr.type))
    if isinstance(expr.plan, Assign | Transform):
        if type(expr.type) is ty.AnonEnum:
            _to_indexes(w, list(_routes(w, source, expr.plan)), target, expr.span)
    else:
        w.graph.subtype(source, target, Cause("step", expr.span))
    if isinstance(expr.plan, Widen):
        if w.program.dialect.lifetimes == "static-only":
            w.must_outlive(source, STATIC_REGION, Cause("bound", expr.span, STATIC_MEMBERS))
        elif regions or source[0].flags & ty.HAS_PARAM:
            TAG_IGNORES_LIFETIMES.fire()
    w.annotate(target, expr.written, Cause("annotation", expr.span))
    return target[1]


def _routes(w: Walk, source: Typed, plan: Assign | Transform) -> Iterator[tuple[Typed, int]]:
    """Each variant that a plan moves, and the index that it goes to."""
    if isinstance(plan, Assign):
        yield source, plan.index
    elif type(source[0]) is ty.AnonEnum:
        for term, regions, inner in zip(source[0].args, w.positions.split(*source), plan.variants, strict=True):
            yield from _routes(w, (term, regions), inner)


def _to_indexes(w: Walk, routes: list[tuple[Typed, int]], target: Typed, span: Span) -> None:
    variants = w.positions.split(*target)
    arrivals = Counter(index for _, index in routes)
    for source, index in routes:
        cause = Cause("step", span, MERGE if arrivals[index] > 1 else None)
        w.graph.subtype(source, (target[0].args[index], variants[index]), cause)
