"""Equations between sets that have several solutions: an error that lists them, or the smallest."""

from collections.abc import Sequence

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.obligations import span_of
from semantics.diagnostics import Span
from semantics.model.types import ERROR, Type
from semantics.registry import rule
from semantics.rules.equations import TooOpen, solutions
from semantics.rules.sets import members, union_of
from semantics.rules.table import Equation, unknowns
from semantics.rules.traits.inference import Obligation

SET_INFERENCE = rule(
    "set-inference",
    "An unknown in a set is inferred if its equations have one solution, or under `set-inference=minimal` a least one.",
    premises=("T := A is the only solution, or the least, of T | B == S",),
    conclusion="T is inferred as A",
    sections={"union": "Unresolved questions", "type-set": "Type inference"},
)

_LOOKED_AT = 256
_LISTED = 4
Solution = dict[Type, Type]


def solve_unknown_members(cx: Context, source: Type, target: Type, span: Span) -> bool:
    """Find the unknown members of `target` from the value that goes into it. They hold nothing that it lacks."""
    given = set(members(source))
    reachable = union_of([member for member in members(target) if member in given or cx.is_unknown(member)])
    equations = [(reachable, source)]
    try:
        return _choose(cx, equations, solutions(cx.infer, equations, _LOOKED_AT), span)
    except TooOpen:
        return _choose(cx, equations, [], span)


def solve_equations(cx: Context, *, is_last: bool) -> bool:
    """Decide the equations that still wait, taking together those that share an unknown. True if there were any."""
    is_decided = False
    for group in _groups(cx, [each for each in cx.infer.unsettled() if each.is_equation]):
        equations = [(each.subject, each.other) for each in group]
        try:
            found = solutions(cx.infer, equations, _LOOKED_AT)
        except TooOpen:
            if not is_last:
                continue
            found = []
        for each in group:
            cx.infer.discharge(each)
        _choose(cx, equations, found, span_of(cx, group[0].origin or cx.definition.span, *equations[0]))
        is_decided = True
    return is_decided


def _groups(cx: Context, equations: Sequence[Obligation]) -> list[list[Obligation]]:
    if len(equations) < 2:
        return [list(equations)] if equations else []
    from networkx.utils import UnionFind

    linked: UnionFind[object] = UnionFind()
    for each in equations:
        linked.union(each, *unknowns(cx.resolve(each.subject), cx.resolve(each.other)))
    groups: dict[object, list[Obligation]] = {}
    for each in equations:
        groups.setdefault(linked[each], []).append(each)
    return list(groups.values())


def _choose(cx: Context, equations: Sequence[Equation], found: list[Solution], span: Span) -> bool:
    if len(found) > 1 and cx.dialect.set_inference == "minimal":
        found = [each for each in found if not any(_is_smaller(other, each) for other in found)]
    if len(found) == 1:
        SET_INFERENCE.fire()
        cx.infer.adopt(found[0])
        return True
    left, right = (cx.show(side) for side in equations[0])
    listed = [", ".join(f"`{cx.show(value)}`" for value in each.values()) for each in found[:_LISTED]]
    notes = [f"the unknown could be {each}" for each in listed] + ["and there are more"] * (len(found) > _LISTED)
    message = f"`{left}` can be `{right}` in more than one way" if found else f"cannot solve `{left}` for `{right}`"
    if not cx.has_error(*equations[0]):
        cx.report(SET_INFERENCE.refuse(message, span, notes=tuple(notes), help="write the type arguments: `::<T>`"))
    for unknown in unknowns(*[cx.resolve(side) for equation in equations for side in equation]):
        cx.unify(unknown, ERROR)
    return False


def _is_smaller(one: Solution, other: Solution) -> bool:
    return one != other and all(set(members(one[unknown])) <= set(members(other[unknown])) for unknown in one)
