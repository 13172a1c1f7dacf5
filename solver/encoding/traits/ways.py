"""One way in which a type may have a trait."""

from collections.abc import Callable

from semantics.model.types import Type
from semantics.records import record


@record
class Way:
    """When the way `applies`, by which rule, and the associated type that it gives each name, not yet normalized.

    An unnamed type's associated types are no terms, so for its own impls `associated` is None.
    """

    rule: str
    applies: str
    associated: Callable[[str], Type] | None = None
