"""The forms of expression. Importing this package registers a checker for each."""

from semantics.checker.bodies.expressions import (
    assignments,
    blocks,
    branches,
    calls,
    casts,
    closures,
    literals,
    loops,
    macros,
    operators,
    paths,
    places,
    propagation,
    structs,
)

__all__ = [
    "assignments",
    "blocks",
    "branches",
    "calls",
    "casts",
    "closures",
    "literals",
    "loops",
    "macros",
    "operators",
    "paths",
    "places",
    "propagation",
    "structs",
]
