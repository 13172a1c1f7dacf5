"""The positions of an anonymous enum's variants."""

from semantics.model.types import Type, kept_with_term


@kept_with_term
def indexes_by_type(enum: Type) -> dict[Type, list[int]]:
    """Where each type stands among the top-level variants."""
    found: dict[Type, list[int]] = {}
    for index, variant in enumerate(enum.args):
        found.setdefault(variant, []).append(index)
    return found
