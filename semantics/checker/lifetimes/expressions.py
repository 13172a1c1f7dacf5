"""The regions of each expression's value, and the constraints that evaluating it adds."""

from collections.abc import Callable
from typing import Any

from semantics.checker.lifetimes import calls, closures, control, sums
from semantics.checker.lifetimes.constraints import Cause
from semantics.checker.lifetimes.positions import Regions
from semantics.checker.lifetimes.promotion import is_promoted
from semantics.checker.lifetimes.schemes import Typed, as_pointer, unsizing
from semantics.checker.lifetimes.screening import names_a_lifetime
from semantics.checker.lifetimes.state import Place, Target, Walk
from semantics.checker.places.divergence import never_returns
from semantics.model import core
from semantics.model import types as ty
from semantics.model.traversal import children

NOWHERE = Target((ty.UNIT, ()))


def value(w: Walk, expr: core.Expr) -> Regions:
    if not w.flow.frontier:
        return w.positions.unknown(expr.type)
    regions = _EVALUATORS[type(expr)](w, expr)
    if never_returns(w.program, expr):
        w.flow.frontier = []
    return regions


def store(w: Walk, expr: core.Expr, target: Target) -> None:
    """Evaluate into a target. Each branch goes there on its own, so that an error points at the branch."""
    expr = _unwrapped(expr)
    branching = control.BRANCHING.get(type(expr))
    if branching is None or _is_reborrowed(w, expr, target):
        give(w, expr, target.typed, Cause(target.kind, expr.span))
    elif w.flow.frontier:
        branching(w, expr, target)


def _is_reborrowed(w: Walk, expr: core.Expr, target: Target) -> bool:
    """Whether rustc reborrows the reference that comes out of some branches, and so blames them as a whole."""
    if target.kind == "step" or not isinstance(expr.type, ty.Ref) or not isinstance(expr, core.If | core.Match):
        return False
    if expr.type.mutable or isinstance(expr, core.If):
        return expr.type.mutable
    for arm in expr.arms[1:]:
        body = arm.body
        while isinstance(body, core.Borrow | core.Deref | core.Coerce) and body.span == arm.body.span:
            body = children(body)[0]
        slot = w.slots.get(body.variable) if isinstance(body, core.Local) else None
        if not (type(body) is core.Block or body.type is ty.NEVER or (slot and slot.regions == target.typed[1])):
            return True
    return False


def give(w: Walk, expr: core.Expr, wanted: Typed, cause: Cause) -> None:
    """Evaluate an expression whose type must be a subtype of the wanted one."""
    made_pointer = expr.operand.type if isinstance(expr, core.Coerce) and expr.kind == "fn-pointer" else None
    if isinstance(expr, core.Coerce) and expr.kind in ("fn-pointer", "unsize") and wanted[0] is expr.type:
        closures.expect_from_coercion(w, expr.operand.type, wanted)
    found = (expr.type, value(w, expr))
    if found[1] and type(made_pointer) is ty.FnItem and w.flow.frontier:
        [found] = w.graph.instantiate(w.schemes.get(as_pointer, made_pointer), cause)
    if found[1]:
        w.graph.subtype(found, wanted, cause)


def _unwrapped(expr: core.Expr) -> core.Expr:
    """An expression without the coercions around it that change nothing."""
    match expr:
        case core.Coerce(kind="ascribe", written=None) if expr.operand.type is expr.type:
            return _unwrapped(expr.operand)
        case core.Borrow(implicit=True, operand=core.Deref(base=base)) if base.type is expr.type:
            return base if type(base) in control.BRANCHING else expr
    return expr


def _joined(w: Walk, expr: core.Expr) -> Regions:
    regions = w.graph.fresh(expr.type)
    store(w, expr, Target((expr.type, regions)))
    return regions


def place(w: Walk, expr: core.Expr, mutable: bool = False) -> Place:
    """The place that an expression names, or else a temporary that holds its value."""
    match expr:
        case core.Local():
            slot = w.slots.get(expr.variable)
            if slot is None:
                return Place(expr.type, w.positions.unknown(expr.type))
            return Place(expr.type, w.positions.transfer(slot.regions, expr.variable.type, expr.type), slot)
        case core.Deref(base=base):
            is_value = type(base.type) is ty.Ref and not isinstance(base, core.PLACES)
            return w.dereferenced(Place(base.type, value(w, base)) if is_value else place(w, base, mutable))
        case core.Field():
            whole = place(w, expr.base, mutable)
            return whole.part(_field(w, whole, expr))
        case core.Index():
            whole = place(w, expr.base, mutable)
            value(w, expr.index)
            return whole.part((expr.type, whole.regions))
    return _temporary(w, expr, mutable)


def _field(w: Walk, whole: Place, expr: core.Field) -> tuple[ty.Type, Regions]:
    if not w.positions.width(expr.type):
        return expr.type, ()
    variant = 0
    if isinstance(whole.type, ty.Variant):
        variant = w.program.adt(whole.type.enum.name).variant_positions[whole.type.name]
    term, regions = w.fields(whole, variant, expr.span)[expr.position]
    return expr.type, w.positions.transfer(regions, term, expr.type)


def _temporary(w: Walk, expr: core.Expr, mutable: bool) -> Place:
    regions = value(w, expr)
    scope = w.extended.get(expr, w.temporaries[-1])
    is_static = isinstance(expr, core.ConstValue) and w.program.const(expr.name).is_static
    if scope is None or is_static or is_promoted(w.schemes.env, expr, mutable, w.is_in_const):
        return Place(expr.type, regions)
    slot = w.new_slot("", expr.span, (expr.type, regions), scope)
    w.store(slot)
    return Place(expr.type, regions, slot)


def _read(w: Walk, expr: core.Expr) -> Regions:
    return w.read(place(w, expr), expr.span)


def _borrow(w: Walk, expr: core.Borrow) -> Regions:
    borrowed = place(w, expr.operand, expr.mutable)
    region = w.borrow(borrowed, expr.span, expr.mutable)
    return (region, *w.positions.transfer(borrowed.regions, borrowed.type, expr.type.args[1]))


def _nothing_known(w: Walk, expr: core.Expr) -> Regions:
    return w.positions.unknown(expr.type)


def _unary(w: Walk, expr: core.Unary) -> Regions:
    value(w, expr.operand)
    return ()


def _binary(w: Walk, expr: core.Binary) -> Regions:
    if expr.operator in ("&&", "||"):
        control.condition(w, expr.left)
        skipped = w.flow.frontier
        control.condition(w, expr.right)
        w.flow.join(skipped)
    else:
        value(w, expr.left)
        value(w, expr.right)
    return ()


def _sequence(w: Walk, expr: core.Sequence | core.Repeat) -> Regions:
    regions = w.graph.fresh(expr.type)
    elements = expr.elements if isinstance(expr, core.Sequence) else [expr.element]
    if type(expr.type) is ty.Tuple:
        targets = list(zip(expr.type.args, w.positions.split(expr.type, regions), strict=True))
    else:
        targets = [(expr.type.args[0], regions)] * len(elements)
    for element, typed in zip(elements, targets, strict=True):
        store(w, element, Target(typed))
    return regions


def _assignment(w: Walk, expr: core.Assignment) -> Regions:
    start = w.flow.next_point
    regions = value(w, expr.value)
    assigned = place(w, expr.place, mutable=True)
    if regions:
        w.graph.subtype((expr.value.type, regions), (assigned.type, assigned.regions), Cause("assignment", expr.span))
    is_whole = isinstance(expr.place, core.Local) and not expr.operator
    if is_whole and assigned.root and assigned.root.boundary == w.frames[-1].boundary:
        w.store(assigned.root)
    else:
        w.touch(assigned, expr.place.span, mutable=True)
    w.flow.end_statement(start)
    return ()


def _coercion(w: Walk, expr: core.Coerce) -> Regions:
    if expr.kind == "hide" and expr.type in w.revealed:
        store(w, expr.operand, Target(w.revealed[expr.type], "return"))
        return w.positions.unknown(expr.type)
    source = (expr.operand.type, value(w, expr.operand))
    if expr.kind == "unsize":
        cause = Cause("cast", expr.span)
        before, after = w.graph.instantiate(w.schemes.get(unsizing, source[0], expr.type), cause)
        w.graph.subtype(source, before, cause)
        source = after
    elif expr.kind == "reveal":
        source = w.hidden_part(source[1], expr.type, expr.span)
    regions = w.positions.transfer(source[1], source[0], expr.type)
    if expr.written is None or not names_a_lifetime(expr.written):
        return regions
    cast = (expr.type, w.graph.fresh(expr.type, w.written(expr.written, expr.type, Cause("annotation", expr.span))))
    w.graph.subtype((expr.type, regions), cast, Cause("step", expr.span))
    w.annotate(cast, expr.written, Cause("annotation", expr.span))
    return cast[1]


def _format_arguments(w: Walk, expr: core.FormatArguments) -> Regions:
    region = w.graph.region()
    for argument in expr.arguments:
        for longer in value(w, argument)[:1]:
            w.graph.outlives(longer, region, Cause("step", argument.span))
    return (region,)


_EVALUATORS: dict[type[core.Expr], Callable[[Walk, Any], Regions]] = {
    **dict.fromkeys(core.PLACES, _read),
    **dict.fromkeys((core.Constant, core.ConstParamValue, core.ConstructorValue), _nothing_known),
    **dict.fromkeys((core.Block, core.If, core.Match, core.While, core.For, core.Jump), _joined),
    core.FunctionValue: lambda w, expr: calls.item(w, expr),
    core.ConstValue: lambda w, expr: calls.item(w, expr),
    core.Call: lambda w, expr: calls.call(w, expr),
    core.Construct: lambda w, expr: calls.construct(w, expr),
    core.ClosureValue: lambda w, expr: closures.closure(w, expr),
    core.Convert: lambda w, expr: sums.convert(w, expr, value(w, expr.operand)),
    core.Borrow: _borrow,
    core.Unary: _unary,
    core.Binary: _binary,
    core.Sequence: _sequence,
    core.Repeat: _sequence,
    core.Assignment: _assignment,
    core.Coerce: _coercion,
    core.FormatArguments: _format_arguments,
}
