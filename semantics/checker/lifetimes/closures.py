"""Closures: their signatures, their bodies and what they capture."""

from itertools import count

from semantics.checker.lifetimes import calls
from semantics.checker.lifetimes.constraints import Cause, blame
from semantics.checker.lifetimes.positions import STATIC_REGION, UNKNOWN, Regions
from semantics.checker.lifetimes.schemes import Typed, well_formed
from semantics.checker.lifetimes.state import Exit, Frame, Target, Walk
from semantics.model import core
from semantics.model import types as ty
from semantics.rules.names import FN_TRAITS


def closure(w: Walk, expr: core.ClosureValue) -> Regions:
    pointer = expr.type.args[0]
    captures, regions = w.graph.region(), _signature(w, expr, pointer)
    w.closures[expr.type] = regions
    boundary = w.graph.region()
    types, bound = w.graph.opened(pointer, regions)
    w.placeholders |= dict.fromkeys((boundary, *bound), boundary)
    frame = Frame(boundary, Exit(len(w.flow.scopes), Target(types[-1], "return")), expr)
    if expr.written and w.signatures.get(expr.type):
        for typed, written in zip(types, expr.written.args, strict=True):
            w.annotate(typed, written, Cause("annotation", expr.span))
    outside, w.flow.frontier = w.flow.frontier, [0]
    calls.enter(w, frame, expr.params, types, expr.body)
    w.flow.frontier = outside
    for term, inner in types[:-1] if bound else ():
        if len(inner) > 1:
            w.implied.instantiate(w.schemes.get(well_formed, term), Cause("step", expr.span), inner)
    parameters = [region for _, inner in types[:-1] for region in inner]
    if bound and set(parameters) <= set(bound) and not pointer.flags & ty.HAS_PARAM:
        _outlive_every_call(w, frame, bound)
    _capture(w, expr, frame, captures)
    return (captures, *[max(region, UNKNOWN) for region in w.positions.split(pointer, regions)[-1]])


def expect_from_coercion(w: Walk, source: ty.Type, target: Typed) -> None:
    """Note the signature of a closure that becomes a function pointer, or an object behind a pointer."""
    if type(source) is ty.Closure:
        w.signatures[source] = target
    elif source.args and type(source.args[-1]) is ty.Closure and isinstance(target[0].args[-1], ty.Dyn):
        made, dyn = source.args[-1], target[0].args[-1]
        regions = w.positions.split(dyn, w.positions.split(*target)[-1])[0]
        if dyn.args[0].label in FN_TRAITS and len(regions) == w.positions.width(made.args[0]):
            w.signatures[made] = (made.args[0], regions)


def _signature(w: Walk, expr: core.ClosureValue, pointer: ty.Type) -> Regions:
    """The signature comes from the bound that the closure is passed to. If there is surely none, it is as written."""
    expected = w.signatures.get(expr.type)
    if expected and expected[0] is pointer:
        return expected[1]
    if expected or expr.type not in w.signatures:
        # Whatever the signature is, the result outlasts the call, so it cannot borrow from the closure's variables.
        return (*w.positions.unknown(ty.Tuple(pointer.args[:-1])), *w.graph.fresh(pointer.args[-1]))
    found: list[int] = []
    marks = count(UNKNOWN - 1, -1)

    def parameter_region(lifetime: ty.Type) -> int:
        if lifetime is not ty.ERASED:
            return w.schemes.free.get(lifetime, UNKNOWN)
        return next(marks)

    for index, term in enumerate(pointer.args[:-1]):
        written = expr.written.args[index] if expr.written else ty.ERROR
        if not written.flags & (ty.HAS_LIFETIME | ty.HAS_ERASED):
            found += w.graph.fresh(term)
            continue
        regions = zip(w.positions.read(written, term, parameter_region), w.positions.shape(term).bindable, strict=True)
        found += [UNKNOWN if is_bindable else region for region, is_bindable in regions]
    result = (pointer.args[-1], w.graph.fresh(pointer.args[-1]))
    w.annotate(result, expr.written.args[-1] if expr.written else None, Cause("step", expr.span))
    return (*found, *result[1])


def _outlive_every_call(w: Walk, frame: Frame, bound: list[int]) -> None:
    """What comes from outside, and must outlive an argument however long a caller makes that, is `'static`."""
    for region in dict.fromkeys(each for use in frame.captures for each in (use.needed, *use.place.regions)):
        trail = w.graph.search(region, lambda other: other < frame.boundary)
        for placeholder in bound:
            if placeholder in trail:
                w.graph.outlives(region, STATIC_REGION, Cause("step", blame(trail, placeholder).span))


def _capture(w: Walk, expr: core.ClosureValue, frame: Frame, captures: int) -> None:
    """A closure borrows, or takes, just the places that it uses."""
    moved = {w.slots.get(capture.variable) for capture in expr.captures if capture.mode == "move"}
    for place, needed, span, mutable in frame.captures:
        cause = Cause("step", span)
        w.must_outlive((place.type, place.regions), captures, cause)
        if expr.is_move or place.root in moved:
            w.read(place, span)
            for longer in place.behind:
                w.graph.outlives(longer, captures, cause)
        else:
            region = w.borrow(place, span, mutable, closure=expr.span)
            w.graph.outlives(region, captures, cause)
            # Where the owner is, a second loan tells a borrow that the body hands out from the closure's own.
            is_owner_here = place.root and place.root.boundary == w.frames[-1].boundary
            w.graph.outlives(w.borrow(place, span, mutable) if is_owner_here else region, needed, cause)
