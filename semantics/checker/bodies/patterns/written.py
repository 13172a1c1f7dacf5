"""What can be told from a pattern as it is written."""

from collections.abc import Sequence

from semantics.syntax import tree


def subpatterns(node: tree.Pattern) -> Sequence[tree.Pattern]:
    """The patterns written directly inside one."""
    match node:
        case tree.NamePattern(sub=sub):
            return (sub,) if sub else ()
        case tree.TuplePattern() | tree.SlicePattern() | tree.TupleStructPattern():
            return node.elements
        case tree.StructPattern():
            return [field.pattern for field in node.fields]
        case tree.OrPattern():
            return node.alternatives
        case tree.RefPattern():
            return (node.target,)
        case tree.AsPattern() | tree.TypedPattern() | tree.TraitPattern() | tree.IndexPattern():
            return (node.pattern,)
    return ()


def explicit_borrow(node: tree.Pattern) -> bool | None:
    """True if a pattern has a `ref mut` binding, False if it has only `ref` ones, and None if it has neither."""
    own = None
    if type(node) is tree.NamePattern:
        own = node.mutable if node.by_ref else None
        if node.sub is None:
            return own
    for part in subpatterns(node):
        found = explicit_borrow(part)
        own = own if found is None else found or bool(own)
    return own
