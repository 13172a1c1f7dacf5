"""Plans for the dialects' own conversions: what each does to a value."""

from semantics.records import record


@record
class Same:
    """The value stays as it is."""


@record
class Widen:
    """A member or subset goes into a set."""


@record
class Assign:
    """The value becomes the variant at `index` of an indexed sum."""

    index: int


@record
class Transform:
    """Each variant of an indexed sum goes by its own plan: to an index, or flattened further."""

    variants: tuple["Assign | Transform", ...]


@record
class Upcast:
    """A variant is taken as its enum."""


Conversion = Same | Widen | Assign | Transform | Upcast
