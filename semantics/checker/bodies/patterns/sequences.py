"""Tuple, array and slice patterns."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.mismatches import counted
from semantics.model.patterns import Pattern, SlicePattern, TuplePattern, Wildcard
from semantics.model.types import ERROR, USIZE, Array, Const, Slice, Tuple, Type
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker


def spread(elements: Sequence[tree.Pattern], width: int) -> Sequence[tree.Pattern]:
    """The elements, with a `..` among them replaced by as many wildcards as make up `width`."""
    for position, element in enumerate(elements):
        if type(element) is tree.RestPattern:
            filler = [tree.WildPattern(element.span)] * (width - len(elements) + 1)
            return [*elements[:position], *filler, *elements[position + 1 :]]
    return elements


def tuple_pattern(checker: PatternChecker, node: tree.TuplePattern, subject: Type) -> Pattern:
    cx = checker.cx
    if any(type(element) is tree.RestPattern for element in node.elements):
        subject = cx.known(subject, node.span)
    elements = spread(node.elements, len(subject.args) if type(subject) is Tuple else 0)
    if type(subject) is not Tuple or len(subject.args) != len(elements):
        written = Tuple(tuple([cx.fresh() for _ in elements]))
        if subject is ERROR or not cx.demand(written, subject, node.span):
            return checker.give_up(node.elements)
        subject = written
    return TuplePattern(tuple(map(checker.part, range(len(elements)), elements, subject.args)))


def slice_pattern(checker: PatternChecker, node: tree.SlicePattern, subject: Type) -> Pattern:
    cx, elements = checker.cx, node.elements
    at = next((position for position, element in enumerate(elements) if tree.is_rest(element)), None)
    if at is None and checker.site == "let" and cx.is_unknown(subject):
        cx.unify(subject, Array(cx.fresh(), Const(len(elements), USIZE)))
    subject = cx.known(subject, node.span)
    element_type: Type = ERROR
    rest_type: Type = ERROR
    if isinstance(subject, Slice):
        element_type, rest_type = subject.element, subject
    elif isinstance(subject, Array):
        element_type, rest_type = subject.element, _rest_of_array(cx, node, subject, at is not None)
    elif subject is not ERROR:
        message = f"expected an array or slice, found `{cx.show(subject)}`"
        cx.error("E0529", message, node.span, help="a `Vec` is matched through a slice of it, `&v[..]`")
    parts = {n: checker.part(n, element, element_type) for n, element in enumerate(elements) if n != at}
    if at is None:
        return SlicePattern(tuple(parts.values()))
    named = elements[at]
    rest: Pattern = checker.bind(named, rest_type, None) if isinstance(named, tree.NamePattern) else Wildcard()
    fixed = tuple(parts.values())
    return SlicePattern(fixed[:at], rest, fixed[at:])


def _rest_of_array(cx: Context, node: tree.SlicePattern, array: Array, has_rest: bool) -> Type:
    fixed, length = len(node.elements) - has_rest, array.length
    if not isinstance(length, Const):
        if not has_rest and cx.is_unknown(length):
            cx.unify(length, Const(fixed, USIZE))
        elif not has_rest:
            cx.demand(Array(array.element, Const(fixed, USIZE)), array, node.span)
        elif length is not ERROR:
            cx.error("E0730", "cannot pattern-match on an array without a fixed length", node.span)
    elif has_rest and fixed <= length.value:
        return Array(array.element, Const(length.value - fixed, USIZE))
    elif fixed != length.value:
        needed = f"{'at least ' if has_rest else ''}{counted(fixed, 'element')}"
        cx.error("E0528" if has_rest else "E0527", f"pattern requires {needed} but array has {length.value}", node.span)
    return ERROR
