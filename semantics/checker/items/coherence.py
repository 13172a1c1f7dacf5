"""No two impls apply to one type, and no two inherent impls of a type give it one name twice."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, islice

from semantics.checker.items.context import ItemChecker
from semantics.checker.items.ownership import may_exist
from semantics.checker.items.special import check_implementable
from semantics.diagnostics import Unsupported
from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.types import HAS_PARAM, HAS_PROJECTION, Type
from semantics.resolve import library
from semantics.rules.environment import instantiate
from semantics.rules.traits.coherence import impls_overlap

_Row = tuple[int, tuple[Type, ...]]
_OPEN = HAS_PARAM | HAS_PROJECTION
_SIFTING_STEPS = 24


def check_coherence(cx: ItemChecker) -> None:
    by_trait: dict[str, list[ImplDef]] = {}
    by_member: dict[str, list[ImplDef]] = {}
    for impl in cx.program.impls:
        errors = len(cx.diagnostics)
        exists = may_exist(cx, impl)
        if impl.trait:
            if exists:
                by_trait.setdefault(impl.trait.name, []).append(impl)
            check_implementable(cx, cx.program.entry(impl.name, "impl"))
            if len(cx.diagnostics) > errors and cx.dialect.sums == "none" and type(impl.subject) is not ty.Variant:
                cx.incoherent.add(impl.trait.name)
        elif exists:
            for name in (*impl.functions, *impl.consts):
                by_member.setdefault(name, []).append(impl)
    for trait, impls in by_trait.items():
        _check_trait(cx, trait, impls)
    for name, impls in by_member.items():
        for _, first in _overlapping(cx, impls[::-1]):
            span = cx.program.entry(first.functions.get(name) or first.consts[name], "value").node.span
            cx.error("E0592", f"duplicate definitions with name `{name}`", span, "rename or remove one of them")


def _check_trait(cx: ItemChecker, trait: str, impls: list[ImplDef]) -> None:
    rivals = {second: first for first, second in _overlapping(cx, impls)}
    for impl in impls:
        if trait.startswith("std::") and not impl.is_derived and impl not in rivals:
            subject = None if type(impl.subject) in (ty.Param, ty.Union, ty.Projection) else impl.subject
            found = (each for each in library.impls(trait, subject) if impls_overlap(cx.program, each, impl))
            rivals.update((impl, each) for each in islice(found, 1))
        if first := rivals.get(impl):
            place = "the standard library" if first.crate == "std" else f"line {_line(cx, first)}"
            message = f"conflicting implementations of trait `{impl.trait}` for type `{impl.subject}`"
            cx.error("E0119", message, impl.span, notes=(f"the other one is in {place}",))
            cx.incoherent.add(trait)
        if cx.dialect.impls_on_sums and impl.subject.flags & ty.HAS_UNION:
            from semantics.checker.items.proposals import check_sum_overlap

            check_sum_overlap(cx, impl, impl in rivals)


def _line(cx: ItemChecker, impl: ImplDef) -> int:
    return cx.program.source.line_column(impl.span[0])[0]


def _overlapping(cx: ItemChecker, impls: Sequence[ImplDef]) -> Iterator[tuple[ImplDef, ImplDef]]:
    """Each impl that overlaps an earlier one, after one such."""
    if len(impls) < 2:
        return
    headers = [ty.Tuple((impl.subject, *(impl.trait.args if impl.trait else ()))) for impl in impls]
    found: set[int] = set()
    for earlier, later in _suspects([(n, instantiate(header, {}).args) for n, header in enumerate(headers)], 0):
        if later not in found and impls_overlap(cx.program, impls[earlier], impls[later]):
            if headers[earlier] is not headers[later] and _binds_lifetimes(headers[earlier], headers[later]):
                raise Unsupported("impls that may differ only in the lifetimes that they bind", impls[later].span)
            found.add(later)
            yield impls[earlier], impls[later]


def _binds_lifetimes(*headers: Type) -> bool:
    return any(type(part) is ty.Lifetime and part.name.startswith("'^") for part in ty.subterms(*headers))


def _suspects(rows: list[_Row], steps: int) -> Iterable[tuple[int, int]]:
    """The pairs of rows that their constructors do not tell apart, so that most pairs need never be tried."""
    if len(rows) < 2:
        return
    if not rows[0][1] or steps == _SIFTING_STEPS:
        yield from combinations([number for number, _ in rows], 2)
        return
    is_closed = not any(terms[0].flags & _OPEN for _, terms in rows)
    groups: dict[object, list[_Row]] = {}
    for number, (first, *rest) in rows:
        if is_closed or type(first) is ty.Union or type(first) in (ty.Param, ty.Projection):
            key: object = first if is_closed else None if first.flags & _OPEN else ty.Union
            groups.setdefault(key, []).append((number, tuple(rest)))
        else:
            groups.setdefault(first.head, []).append((number, (*first.args, *rest)))
    for key, group in groups.items():
        yield from _suspects(group, steps + 1)
        for wild, _ in groups.get(None, ()) if key is not None else ():
            yield from ((min(wild, number), max(wild, number)) for number, _ in group)
