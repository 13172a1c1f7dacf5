"""Where an unmet bound of a generic item is reported: at the argument, written type or name that rustc points to."""

from collections.abc import Iterator, Sequence

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.obligations import Use
from semantics.diagnostics import Span
from semantics.model import core
from semantics.model.declarations import TraitDef
from semantics.model.judgments import Implements
from semantics.model.types import HAS_PROJECTION, SELF, Lifetime, Param, Projection, Tuple, Type, subterms
from semantics.rules.environment import instantiate
from semantics.rules.names import AUTO_TRAITS, CLONE, COPY, SIZED
from semantics.syntax import tree


def blame(cx: Context, use: Use, subject: Type, bound: Type, *, is_nested: bool = False) -> Span:
    """`is_nested` says that what fails is a premise of the impl for `subject: bound`."""
    predicate = _declared(cx, use, subject, bound)
    if predicate is None or (use.is_method_call and _is_met_earlier(use, predicate, is_nested)):
        return use.span
    if written := _written_argument(use, predicate.subject):
        return written
    params = _suspects(use, predicate)
    for param in params if use.is_method_call else (predicate.subject, *params):
        deciding = [span for formal, span in zip(use.formals, use.arguments, strict=False) if _decides(formal, param)]
        if len(deciding) == 1 and not (use.is_method_call and deciding[0] is use.arguments[0]):
            return deciding[0]
    return next(filter(None, (_written_argument(use, param) for param in params)), use.span)


def _declared(cx: Context, use: Use, subject: Type, bound: Type) -> Implements | None:
    """The predicate of the item that became this goal."""
    for predicate in use.generics.predicates:
        if type(predicate) is Implements and predicate.bound.name == bound.label:
            goal = instantiate(Tuple((predicate.subject, predicate.bound)), use.values)
            if goal.flags & HAS_PROJECTION or cx.resolve(goal) is cx.resolve(Tuple((subject, bound))):
                return predicate
    return None


def _is_met_earlier(use: Use, predicate: Implements, is_nested: bool) -> bool:
    """Looking a method up requires its own trait, and working out its signature the bounds of the projections there."""
    assert use.function
    owner = use.function.owner
    if predicate.subject is SELF and isinstance(owner, TraitDef) and predicate.bound.name == owner.name:
        return True
    is_projected = any(
        type(part) is Projection and part.subject is predicate.subject and part.bound.name == predicate.bound.name
        for part in subterms(use.function.result)
    )
    return is_projected and (is_nested or _written_argument(use, predicate.subject) is not None)


def _suspects(use: Use, predicate: Implements) -> list[Type]:
    """The predicate's first parameter of the item itself, its first of the impl or trait, and `Self`."""
    named: list[Type] = [
        part for part in _in_order(predicate.subject, *predicate.bound.trait_args) if type(part) is Param
    ]
    own = use.function.generics.params[use.function.generics.inherited :] if use.function else named
    groups = [each for each in named if each in own], [each for each in named if each not in own and each is not SELF]
    return [group[0] for group in groups if group] + [SELF] * (SELF in named)


def _in_order(*terms: Type) -> Iterator[Type]:
    for term in terms:
        yield term
        yield from _in_order(*term.args)


def _decides(formal: Type, param: Type) -> bool:
    return formal is param or (type(formal) is not Projection and any(_decides(arg, param) for arg in formal.args))


def _written_argument(use: Use, param: Type) -> Span | None:
    """Where a type is given for one of the function's own parameters."""
    written = use.path.segments[-1].args if use.path else use.method_args
    if written is None or use.function is None:
        return None
    own = use.function.generics.params[use.function.generics.inherited :]
    given = [arg for arg in written.args if not isinstance(arg, tree.Lifetime)]
    pairs = zip([each for each in own if type(each) is not Lifetime], given, strict=False)
    return next((arg.span for each, arg in pairs if each is param and not isinstance(arg, tree.InferType)), None)


def narrow_blame(cx: Context, parts: Sequence[core.Expr]) -> None:
    """Move each error about an argument to the one field or operand of it whose type lacks the trait."""
    by_span = {part.span: part for part in reversed(parts)}
    for error, lacking, trait in cx.blamed_arguments:
        value = by_span.get(error.span)
        while value and value.type is not lacking:
            inner = [each for each in _operands(value, trait) if lacking in subterms(cx.resolve(each.type))]
            value = inner[0] if len(inner) == 1 else None
            error.span = value.span if value else error.span


def _operands(value: core.Expr, trait: str) -> Sequence[core.Expr]:
    """Only a written impl says which part is at fault."""
    if trait == SIZED or trait in AUTO_TRAITS:
        return ()
    if isinstance(value, core.Construct):
        return [field for _, field in value.fields]
    if isinstance(value, core.Sequence) and type(value.type) is Tuple and trait not in (COPY, CLONE):
        return value.elements
    return [value.operand] if isinstance(value, core.Borrow) else ()
