"""The data behind the report's pictures. Types are in source syntax."""

from typing import Literal, NamedTuple


class ConversionGraph(NamedTuple):
    """Conversions as (source, target) edges, with paths through them and the value that each path gives."""

    edges: tuple[tuple[str, str], ...]
    paths: tuple[tuple[str, ...], ...]
    values: tuple[str, ...]
    kind: Literal["conversions"] = "conversions"


class Region(NamedTuple):
    """The values that fit exactly `members`, and the position of the arm that takes them, if one does."""

    members: tuple[str, ...]
    arm: int | None
    possible: bool = True


class OverlapMap(NamedTuple):
    """Which overlaps of a union's members a match covers and misses."""

    members: tuple[str, ...]
    arms: tuple[str, ...]
    regions: tuple[Region, ...]
    kind: Literal["overlaps"] = "overlaps"


class IndexMap(NamedTuple):
    """The position in `targets` that each of `sources` goes to, or None where it has none."""

    source_type: str
    target_type: str
    sources: tuple[str, ...]
    targets: tuple[str, ...]
    indexes: tuple[int | None, ...]
    kind: Literal["indexes"] = "indexes"


class FieldBytes(NamedTuple):
    """Where one field lies."""

    label: str
    offset: int
    size: int


class VariantBytes(NamedTuple):
    """One variant's fields. The bytes outside them are padding."""

    name: str
    fields: tuple[FieldBytes, ...]


class ByteLayout(NamedTuple):
    """The bytes of an untagged enum."""

    type: str
    size: int
    alignment: int
    variants: tuple[VariantBytes, ...]
    kind: Literal["bytes"] = "bytes"


Picture = ConversionGraph | OverlapMap | IndexMap | ByteLayout
