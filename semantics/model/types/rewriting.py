"""Walking and rebuilding terms. A part that is shared is visited once."""

from collections.abc import Callable, Iterator, Mapping

from semantics.model.types.rust import ERASED, Lifetime
from semantics.model.types.terms import HAS_LIFETIME, HAS_PARAM, Type


def rewrite(term: Type, flags: int, replace: Callable[[Type], Type | None]) -> Type:
    """Rebuild the parts of `term` that have one of `flags`, from the top. Where `replace` gives None, go inside."""
    if not term.flags & flags:
        return term
    done: dict[Type, Type] = {}

    def visit(part: Type) -> Type:
        result = done.get(part)
        if result is None:
            result = replace(part)
            if result is None:
                result = part.with_args(tuple([visit(arg) if arg.flags & flags else arg for arg in part.args]))
            done[part] = result
        return result

    return visit(term)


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
