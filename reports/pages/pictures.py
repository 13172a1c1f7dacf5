"""Pictures of conversions, overlaps, indexes and bytes, as inline SVG."""

from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from properties.results.pictures import ByteLayout, ConversionGraph, IndexMap, OverlapMap, Picture
from reports.pages.svg import ROW, Canvas, Point, width_of

_GAP = 8
_LEVEL = 3 * ROW
_PATH_STYLES = ("first", "second")


class Figure(NamedTuple):
    svg: Markup
    caption: str


def draw(picture: Picture) -> Figure:
    canvas = Canvas()
    match picture:
        case ConversionGraph():
            caption = _conversions(canvas, picture)
        case OverlapMap():
            caption = _overlaps(canvas, picture)
        case IndexMap():
            caption = _indexes(canvas, picture)
        case ByteLayout():
            caption = _bytes(canvas, picture)
    return Figure(canvas.finished(caption.replace("`", "")), caption)


def _conversions(canvas: Canvas, picture: ConversionGraph) -> str:
    import networkx

    paths = [set(pairwise(path)) for path in picture.paths]
    graph: networkx.DiGraph[str] = networkx.DiGraph(
        [*picture.edges, *(step for path in paths for step in sorted(path))]
    )
    # Types that convert both ways share a level.
    groups = networkx.condensation(graph)
    levels = [
        sorted(node for group in level for node in groups.nodes[group]["members"])
        for level in networkx.topological_generations(groups)
    ]
    width, widest = width_of(*graph), max(map(len, levels), default=0)
    places = {
        node: ((width + 4 * _GAP) * (column + (widest - len(level)) / 2), _LEVEL * depth)
        for depth, level in enumerate(levels)
        for column, node in enumerate(level)
    }
    for source, target in graph.edges:
        styles = [style for style, path in zip(_PATH_STYLES, paths, strict=False) if (source, target) in path]
        for shift, style in enumerate(styles or ["faint"]):
            _connect(canvas, places[source], places[target], width, style, shift * 2 * _GAP)
    for node, (x, y) in places.items():
        canvas.box(x, y, width, node)
    for style, value in zip(_PATH_STYLES, picture.values, strict=False):
        top = canvas.height + _GAP
        canvas.arrow((0, top + ROW / 2), (44, top + ROW / 2), style)
        canvas.label(54, top, f"gives {value}")
    values = "the same value" if len(set(picture.values)) < 2 else "different values"
    return f"The conversions between these types. The marked paths give {values}."


def _connect(canvas: Canvas, source: Point, target: Point, width: int, style: str, shift: int) -> None:
    (x1, y1), (x2, y2) = source, target
    if y1 == y2:
        start, end, y = (x1 + width, x2, y1 + 10) if x1 < x2 else (x1, x2 + width, y1 + 20)
        canvas.arrow((start, y), (end, y), style)
    elif y2 - y1 > _LEVEL:
        canvas.arrow((x1 + width, y1 + ROW / 2), (x2 + width, y2 + ROW / 2), style, bend=_LEVEL + 2 * shift)
    else:
        canvas.arrow((x1 + width / 2 + shift, y1 + ROW), (x2 + width / 2 + shift, y2), style)


def _overlaps(canvas: Canvas, picture: OverlapMap) -> str:
    width = width_of(*picture.members)
    for column, member in enumerate(picture.members):
        canvas.label(column * (width + _GAP) + (width + 20 - width_of(member)) / 2, 0, member)
    for row, region in enumerate(picture.regions, 1):
        y = row * (ROW + 4)
        style = "faint" if not region.possible else "missed" if region.arm is None else "filled"
        for column, member in enumerate(picture.members):
            fits = member in region.members
            canvas.box(column * (width + _GAP), y, width, "fits" * fits, style if fits else "empty")
        taken = "no arm takes it" if region.arm is None else f"arm {region.arm + 1}: {picture.arms[region.arm]}"
        canvas.label(
            len(picture.members) * (width + _GAP) + _GAP, y, taken if region.possible else "cannot happen", style
        )
    return "Each row is a set of members that one value could fit at once, with the arm that takes it."


def _indexes(canvas: Canvas, picture: IndexMap) -> str:
    columns = [[f"{index}: {name}" for index, name in enumerate(names)] for names in (picture.sources, picture.targets)]
    width = width_of(*columns[0], *columns[1])
    right = width + _LEVEL
    for x, names in zip((0, right), columns, strict=True):
        for row, name in enumerate(names):
            canvas.box(x, row * (ROW + _GAP), width, name)
    for row, index in enumerate(picture.indexes):
        y = row * (ROW + _GAP)
        if index is None:
            canvas.label(width + _GAP, y, "no index", "missed")
        else:
            canvas.arrow((width, y + ROW / 2), (right, index * (ROW + _GAP) + ROW / 2), "first")
    return f"Where each variant of `{picture.source_type}` goes in `{picture.target_type}`."


def _bytes(canvas: Canvas, picture: ByteLayout) -> str:
    left = width_of(*(variant.name for variant in picture.variants))
    fields = [field for variant in picture.variants for field in variant.fields if field.size]
    byte = max([ROW // 2, *(-(-width_of(field.label) // field.size) for field in fields)])
    for offset in sorted({0, picture.size, *(field.offset for field in fields)}):
        canvas.label(left + offset * byte - 4, 0, str(offset), "faint")
    for row, variant in enumerate(picture.variants, 1):
        y = row * (ROW + _GAP) - _GAP
        canvas.label(0, y, variant.name)
        canvas.box(left, y, picture.size * byte, style="empty")
        for field in variant.fields:
            if field.size:
                canvas.box(left + field.offset * byte, y, field.size * byte, field.label, "filled")
    return (
        f"The {picture.size} bytes of `{picture.type}`, aligned to {picture.alignment}. The dashed parts are padding."
    )
