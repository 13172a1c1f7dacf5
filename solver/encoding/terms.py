"""The terms that constraints speak of: types with unknowns in them, and their members."""

from collections.abc import Iterable, Iterator
from typing import Self

from semantics.model.printing import show_type
from semantics.model.types import HAS_LIFETIME, NEVER, Lifetime, Param, Type, Union, rewrite, subterms

HAS_UNKNOWN = 1 << 16
HAS_UNNAMED = 1 << 17


class _Numbered(Type):
    __slots__ = ()

    def __new__(cls, number: int) -> Self:
        return cls._make(number)


class Unknown(_Numbered):
    """A type variable of a `for` or `exists`, or a part of one that an impl looks into."""

    __slots__ = ()
    OWN_FLAGS = HAS_UNKNOWN


class UnknownConst(_Numbered):
    """A const variable."""

    __slots__ = ()
    OWN_FLAGS = HAS_UNKNOWN


class Unnamed(_Numbered):
    """Some type that the judgment does not name. It is no set, and it differs from every other slot."""

    __slots__ = ()
    OWN_FLAGS = HAS_UNNAMED


def is_open(term: Type) -> bool:
    return bool(term.flags & HAS_UNKNOWN)


def is_set(term: Type) -> bool:
    """Whether a term's constructor can be told only from its members."""
    return type(term) is Unknown or type(term) is Union


def is_bound_lifetime(term: Type) -> bool:
    return type(term) is Lifetime and term.name.startswith("'^")


def binds_lifetimes(term: Type) -> bool:
    return bool(term.flags & HAS_LIFETIME) and any(map(is_bound_lifetime, subterms(term)))


def unknowns_in(term: Type) -> list[Type]:
    return [part for part in subterms(term) if type(part) is Unknown] if is_open(term) else []


def set_of(members: Iterable[Type]) -> Type:
    """The set of some members, none of which is itself a written set."""
    distinct = tuple(dict.fromkeys(members))
    return NEVER if not distinct else distinct[0] if len(distinct) == 1 else Union(distinct)


def flatten(union: Type) -> Iterator[Type]:
    """The members of nested sets, visiting each shared part once."""
    seen = {union}
    pending = [union]
    while pending:
        part = pending.pop()
        if type(part) is Union:
            fresh = [member for member in reversed(part.args) if member not in seen]
            seen.update(fresh)
            pending += fresh
        elif part is not NEVER:
            yield part


def describe(term: Type, names: dict[Type, Type]) -> str:
    """A term for a comment, with the judgment's own names for its variables."""

    def spell(part: Type) -> Type | None:
        if isinstance(part, _Numbered):
            return names.get(part) or Param(f"{'unnamed' if type(part) is Unnamed else 'part'}#{part.label}")
        return None

    return show_type(rewrite(term, HAS_UNKNOWN | HAS_UNNAMED, spell))


class Lookalikes:
    """Terms, indexed so as to find quickly those that some substitution might make equal to a given one."""

    def __init__(self, terms: Iterable[Type], known: dict[tuple[Type, Type], bool]) -> None:
        self.terms = dict.fromkeys(terms)
        self._known = known
        self._by_head: dict[object, list[Type]] = {}
        self._open_by_head: dict[object, list[Type]] = {}
        for term in self.terms:
            if term.args:
                self._by_head.setdefault(term.head, []).append(term)
                if is_open(term):
                    self._open_by_head.setdefault(term.head, []).append(term)

    def like(self, term: Type) -> list[Type]:
        """The candidates, with `term` first if it is here."""
        found = [term] if term in self.terms else []
        if term.args:
            others = (self._by_head if is_open(term) else self._open_by_head).get(term.head, ())
            found += [other for other in others if other is not term and may_be_equal(term, other, self._known)]
        return found


def may_be_equal(left: Type, right: Type, known: dict[tuple[Type, Type], bool]) -> bool:
    """False only if no substitution makes two normal terms equal. `known` keeps shared parts from being revisited."""
    if left is right:
        return True
    if not (left.flags | right.flags) & HAS_UNKNOWN:
        return False
    if _is_flexible(left) or _is_flexible(right):
        return True
    if type(left) is not type(right) or left.label != right.label or len(left.args) != len(right.args):
        return False
    answer = known.get((left, right))
    if answer is None:
        answer = all(may_be_equal(mine, theirs, known) for mine, theirs in zip(left.args, right.args, strict=True))
        if left.depth > 3:
            known[left, right] = answer
    return answer


def _is_flexible(term: Type) -> bool:
    return type(term) is UnknownConst or (is_set(term) and is_open(term))
