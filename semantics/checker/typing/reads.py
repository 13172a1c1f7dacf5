"""Values that a body reads from behind a reference. Were one a `&mut`, it would be reborrowed, which may fail."""

from collections.abc import Iterator

from semantics.checker.typing.watching import has_open_shape
from semantics.model import core
from semantics.model.traversal import walk
from semantics.model.types import Ref, Type


def open_types_read_through_references(body: core.Body) -> list[Type]:
    nodes = walk(body.value)
    left_in_place = {place for node in nodes for place in _places_of(node)}
    read = [node for node in nodes if has_open_shape(node.type) and node not in left_in_place]
    return [node.type for node in read if _is_behind_reference(node)]


def _places_of(node: core.Expr) -> Iterator[core.Expr]:
    match node:
        case core.Field(base=place) | core.Index(base=place) | core.Deref(base=place) | core.Borrow(operand=place):
            yield place
        case core.Assignment(place=place) | core.Match(scrutinee=place) | core.Matches(scrutinee=place):
            yield place


def _is_behind_reference(place: core.Expr) -> bool:
    while isinstance(place, core.Field | core.Index | core.Deref):
        if type(place) is core.Deref and type(place.base.type) is Ref:
            return True
        place = place.base
    return False
