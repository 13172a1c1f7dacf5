"""A canvas of boxes, labels and arrows. Text is monospaced, so that its width is known without a font."""

import math

from markupsafe import Markup

CHARACTER = 8
ROW = 30

Point = tuple[float, float]


def width_of(*texts: str) -> int:
    """The width of a box that fits the longest of the texts."""
    return CHARACTER * max(map(len, texts), default=0) + 20


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[Markup] = []
        self.width = self.height = 0.0

    def label(self, x: float, y: float, text: str, style: str = "") -> None:
        """Text that starts at `x`, in the row whose top is `y`."""
        self._add(
            x + CHARACTER * len(text), y + ROW, '<text x="{:g}" y="{:g}" class="{}">{}</text>', x, y + 20, style, text
        )

    def box(self, x: float, y: float, width: float, text: str = "", style: str = "") -> None:
        shape = '<rect x="{:g}" y="{:g}" width="{:g}" height="{}" rx="3" class="{}"/>'
        self._add(x + width, y + ROW, shape, x, y, width, ROW, style)
        if text:
            self.label(x + (width - CHARACTER * len(text)) / 2, y, text, style)

    def arrow(self, start: Point, end: Point, style: str = "", bend: float = 0) -> None:
        """`bend` pushes the middle to the right, past whatever lies between the ends."""
        control = ((start[0] + end[0]) / 2 + bend, (start[1] + end[1]) / 2)
        angle = math.atan2(end[1] - control[1], end[0] - control[0])
        barbs = [(end[0] - 9 * math.cos(angle + turn), end[1] - 9 * math.sin(angle + turn)) for turn in (0.45, -0.45)]
        line = "M{:.0f} {:.0f}Q{:.0f} {:.0f} {:.0f} {:.0f}".format(*start, *control, *end)
        head = "M{:.0f} {:.0f}L{:.0f} {:.0f}L{:.0f} {:.0f}".format(*barbs[0], *end, *barbs[1])
        reach = max(start[0], end[0], control[0] - bend / 2)
        shape = '<path d="{0}" class="{2}"/><path d="{1}" class="{2} head"/>'
        self._add(reach, max(start[1], end[1]), shape, line, head, style)

    def _add(self, right: float, bottom: float, shape: str, *values: object) -> None:
        self.width, self.height = max(self.width, right), max(self.height, bottom)
        self.shapes.append(Markup(shape).format(*values))

    def finished(self, title: str, style_sheet: str = "") -> Markup:
        frame = Markup(
            '<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="-8 -8 {0:g} {1:g}" width="{0:g}" '
            'height="{1:g}"><title>{2}</title>{3}{4}</svg>'
        )
        style = Markup("<style>{}</style>").format(style_sheet) if style_sheet else ""
        return frame.format(self.width + 16, self.height + 16, title, style, Markup("\n").join(self.shapes))
