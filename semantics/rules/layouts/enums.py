"""The layout of an enum: with a tag of its own, or with the tag in a niche of its largest variant."""

from collections.abc import Sequence

from semantics.rules.layouts.structs import Layout, Niche, after_tag, c_struct, c_union, round_up, rust_struct

Variants = Sequence[Sequence[Layout]]
"""The fields of each variant."""


def rust_enum(variants: Variants, discriminants: Sequence[int]) -> Layout:
    """The smaller of the two layouts. At equal sizes, the one with more values to spare."""
    present = [at for at, fields in enumerate(variants) if not is_absent(fields)]
    if len(present) < 2:
        only = rust_struct(variants[present[0]]) if present else Layout(0, 1, is_empty=True)
        offsets = [only.offsets[0] if at in present else (0,) * len(fields) for at, fields in enumerate(variants)]
        return only._replace(offsets=tuple(offsets))
    tagged = tagged_enum(variants, discriminants)
    filled = _niche_filling(variants, present)
    return filled if filled and (filled.size, -filled.spare) < (tagged.size, -tagged.spare) else tagged


def is_absent(fields: Sequence[Layout]) -> bool:
    """Whether a variant can be left out: it has no values, and nothing that could be half built."""
    return any(field.is_empty for field in fields) and all(field.takes_no_room for field in fields)


def tagged_enum(variants: Variants, discriminants: Sequence[int], tag_size: int = 0, is_c: bool = False) -> Layout:
    """The tag comes first. `tag_size` and `is_c` are those of a `#[repr]`, which keeps the fields in order."""
    used = [value for value, fields in zip(discriminants, variants, strict=True) if not any(f.is_empty for f in fields)]
    low, high = min(used, default=0), max(used, default=0)
    if is_c:
        size = tag_size or max(4, _narrowest(low, high))
        body = c_union([c_struct(fields) for fields in variants], start=size)
    elif tag_size:
        size = tag_size
        body = c_union([c_struct(fields, start=size) for fields in variants])
    else:
        size = _narrowest(low, high)
        body = c_union([after_tag(fields, size) for fields in variants])
        size = max(size, _room_for_tag(variants, body))
    align, modulus = max(body.align, size if tag_size or is_c else _narrowest(low, high)), 1 << 8 * size
    niche = Niche(0, size, low % modulus, high % modulus)
    values = tuple([value % modulus for value in discriminants])
    total = round_up(max(body.size, size), align)
    return Layout(total, align, body.offsets, (0, size), values, niche if niche.spare else None, not used)


def _narrowest(low: int, high: int) -> int:
    bits = max((-low - 1).bit_length(), max(high, 0).bit_length()) + 1 if low < 0 else high.bit_length()
    return next(size for size in (1, 2, 4, 8, 16) if bits <= 8 * size or size == 16)


def _room_for_tag(variants: Variants, body: Layout) -> int:
    """A tag grows to fill the padding that every variant has before its first field."""
    firsts = [
        min(placed)[1]
        for fields, offsets in zip(variants, body.offsets, strict=True)
        if (placed := [(at, field.align) for at, field in zip(offsets, fields, strict=True) if not field.takes_no_room])
    ]
    return min(firsts) if firsts and min(firsts) <= 16 else 1


def _niche_filling(variants: Variants, present: list[int]) -> Layout | None:
    layouts = [rust_struct(fields) for fields in variants]
    largest = max(range(len(layouts)), key=lambda at: (layouts[at].size, at))
    others = [at for at in present if at != largest]
    niche, count = layouts[largest].niche, others[-1] - others[0] + 1
    if niche is None or count > niche.spare:
        return None
    align = max(layout.align for layout in layouts)
    size = round_up(layouts[largest].size, align)
    offsets = []
    for at, layout in enumerate(layouts):
        fits_before = at == largest or layout.size <= niche.offset
        shift = 0 if fits_before else round_up(niche.offset + niche.size, layout.align)
        if shift + layout.size > size:
            return None
        offsets.append(tuple([shift + offset for offset in layout.offsets[0]]))
    start, left = _reserve(niche, count)
    values = [None if at == largest else (start + at - others[0]) % (1 << 8 * niche.size) for at in range(len(layouts))]
    is_empty = all(layout.is_empty for layout in layouts)
    tag = (niche.offset, niche.size)
    return Layout(size, align, tuple(offsets), tag, tuple(values), left if left.spare else None, is_empty)


def _reserve(niche: Niche, count: int) -> tuple[int, Niche]:
    """The first of `count` invalid values, as near to zero as may be, and the niche that is left."""
    modulus = 1 << 8 * niche.size
    below, above = (niche.first - count) % modulus, (niche.last + count) % modulus
    if niche.first > niche.last:
        goes_below = False
    elif niche.first < modulus - niche.last:
        goes_below = count <= niche.first
    else:
        goes_below = 1 <= above <= niche.first
    return (below, niche._replace(first=below)) if goes_below else (niche.last + 1, niche._replace(last=above))
