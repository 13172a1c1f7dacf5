"""Walking and rebuilding terms. A part that is shared is visited once."""

from collections.abc import Callable, Iterator, Mapping

from semantics.model.types.rust import ERASED, Lifetime
from semantics.model.types.terms import HAS_LIFETIME, HAS_PARAM, Type


def rewrite(term: Type, flags: int, replace: Callable[[Type], Type | None]) -> Type:
    """Rebuild the parts of `term` that have one of `flags`, from the top. Where `replace` gives None, go inside."""
    return _rewrite(term, flags, replace, {}) if term.flags & flags else term


def _rewrite(term: Type, flags: int, replace: Callable[[Type], Type | None], done: dict[Type, Type]) -> Type:
    result = replace(term)
    if result is None:
        args = [
            (done.get(arg) or _rewrite(arg, flags, replace, done)) if arg.flags & flags else arg for arg in term.args
        ]
        result = term.with_args(tuple(args))
    done[term] = result
    return result


def substitute(term: Type, values: Mapping[Type, Type]) -> Type:
    """Replace parameters and lifetimes, all at once. Unions keep the shape in which they were written."""
    return rewrite(term, HAS_PARAM | HAS_LIFETIME, values.get) if values else term


def erase_lifetimes(term: Type) -> Type:
    return rewrite(term, HAS_LIFETIME, lambda part: ERASED if type(part) is Lifetime else None)


def subterms(*terms: Type) -> Iterator[Type]:
    """Each distinct part of the terms, parents first."""
    seen: set[Type] = set()
    pending = list(reversed(terms))
    while pending:
        part = pending.pop()
        if part not in seen:
            seen.add(part)
            yield part
            pending.extend(reversed(part.args))
