"""The sets of dialects that properties and slips are for."""

from semantics.dialects import Dialect


def has_sums(dialect: Dialect) -> bool:
    return dialect.sums != "none"


def is_proposal(dialect: Dialect) -> bool:
    return has_sums(dialect) or dialect.variant_types
