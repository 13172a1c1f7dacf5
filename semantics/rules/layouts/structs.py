"""Layouts, and those of structs and C unions. Fields are ordered as rustc orders them."""

from collections.abc import Sequence
from typing import NamedTuple


class Niche(NamedTuple):
    """A scalar inside a value that is valid only from `first` to `last`, wrapping round. An enum can use the rest."""

    offset: int
    size: int
    first: int
    last: int

    @property
    def spare(self) -> int:
        return (self.first - self.last - 1) % (1 << 8 * self.size)


class Layout(NamedTuple):
    """`offsets[variant][field]` is in bytes. `tag` is an offset and a size, and `tag_values` says what it holds.

    The variant that has None there is the one whose own field holds the tag as a niche.
    """

    size: int
    align: int
    offsets: tuple[tuple[int, ...], ...] = ()
    tag: tuple[int, int] | None = None
    tag_values: tuple[int | None, ...] = ()
    niche: Niche | None = None
    is_empty: bool = False

    @property
    def spare(self) -> int:
        return self.niche.spare if self.niche else 0

    @property
    def takes_no_room(self) -> bool:
        return self.size == 0 and self.align == 1


def round_up(offset: int, align: int) -> int:
    return -(-offset // align) * align


def in_order(fields: Sequence[Layout], order: Sequence[int], *, start: int = 0, prefers_last: bool = False) -> Layout:
    """Place the fields in the order given, after `start` bytes, with C's padding."""
    offsets = [0] * len(fields)
    end, niche = start, None
    for position in order:
        field = fields[position]
        offsets[position] = round_up(end, field.align)
        end = offsets[position] + field.size
        if field.niche and field.spare + prefers_last > (niche.spare if niche else 0):
            niche = field.niche._replace(offset=offsets[position] + field.niche.offset)
    align = max([field.align for field in fields], default=1)
    is_empty = any(field.is_empty for field in fields)
    return Layout(round_up(end, align), align, (tuple(offsets),), niche=niche, is_empty=is_empty)


def c_struct(fields: Sequence[Layout], start: int = 0) -> Layout:
    return in_order(fields, range(len(fields)), start=start)


def c_union(variants: Sequence[Layout], start: int = 0) -> Layout:
    """The variants laid over each other, after `start` bytes."""
    align = max([variant.align for variant in variants], default=1)
    start = round_up(start, align)
    size = round_up(start + max([variant.size for variant in variants], default=0), align)
    return Layout(size, align, tuple([tuple([start + at for at in variant.offsets[0]]) for variant in variants]))


def rust_struct(fields: Sequence[Layout], keeps_last: bool = False) -> Layout:
    """Fields by falling alignment, with the best niche near one end. A tuple's last element stays last."""
    movable = len(fields) - (keeps_last and bool(fields))
    tail = range(movable, len(fields))
    layout = in_order(fields, [*_falling(fields[:movable], at_end=False), *tail])
    if layout.niche and len(fields) > 1 and not keeps_last:
        head_room, tail_room = layout.niche.offset, layout.size - layout.niche.offset - layout.niche.size
        if head_room and tail_room:
            other = in_order(fields, _falling(fields, at_end=True), prefers_last=True)
            if other.niche and other.niche.offset > max(head_room, tail_room):
                return other
    return layout


def after_tag(fields: Sequence[Layout], tag_size: int) -> Layout:
    """A variant's fields by rising alignment, so that the small ones fill the gap after the tag."""
    groups = _alignment_groups(fields, at_end=False)
    return in_order(fields, sorted(range(len(fields)), key=lambda at: (groups[at], fields[at].spare)), start=tag_size)


def _falling(fields: Sequence[Layout], at_end: bool) -> list[int]:
    groups = _alignment_groups(fields, at_end)

    def key(position: int) -> tuple[int, int, int]:
        field = fields[position]
        if field.niche is None:
            return -groups[position], 0, 0
        if at_end:
            return -groups[position], field.spare, field.niche.offset + field.niche.size - field.size
        return -groups[position], -field.spare, field.niche.offset

    return sorted(range(len(fields)), key=key)


def _alignment_groups(fields: Sequence[Layout], at_end: bool) -> list[int]:
    """The alignment by which each field is sorted. `[u8; 4]` goes with the fields that are aligned to four."""
    most_spare = max([field.spare for field in fields], default=0)
    strictest = max([field.align for field in fields], default=1)

    def group(field: Layout) -> int:
        extent = max(field.size, field.align)
        by_size = extent & -extent
        if not most_spare:
            return by_size
        return (field.align if field.spare == most_spare else by_size) if at_end else min(by_size, strictest)

    return [group(field) for field in fields]
