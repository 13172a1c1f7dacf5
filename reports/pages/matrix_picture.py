"""The matrix as one image, for a README or a post."""

from reports.findings import Matrix
from reports.pages.svg import ROW, Canvas, width_of

_STYLE = """svg{background:#fff}text{font:13px ui-monospace,Menlo,Consolas,monospace;fill:#1c1e21}
rect{fill:#fff;stroke:#6a7078}rect.proved{fill:#17633a;stroke:#17633a}text.proved{fill:#fff;font-weight:700}
rect.bounded{fill:#d9efe1;stroke:#17633a}rect.tested{stroke:#17633a;stroke-dasharray:3 3}text.tested{fill:#17633a}
rect.refuted{fill:#fdeceb;stroke:#b3261e;stroke-width:2}text.refuted{fill:#b3261e;font-weight:700}"""
_GAP = 6


def matrix_picture(matrix: Matrix) -> str:
    """Only the properties that compare dialects are shown, unless there are none."""
    rows = {name: row for name, row in matrix.rows.items() if len(row) > 2} or matrix.rows
    canvas, left, width = Canvas(), width_of(*rows), width_of("refuted", *matrix.dialects) - 12
    for column, dialect in enumerate(matrix.dialects):
        x = left + column * (width + _GAP)
        canvas.label(x + (width + 20 - width_of(dialect)) / 2, 0, dialect)
        for position, row in enumerate(rows.values(), 1):
            if result := row.get(dialect):
                canvas.box(x, position * (ROW + _GAP), width, result.verdict, result.verdict)
    for position, name in enumerate(rows, 1):
        canvas.label(0, position * (ROW + _GAP), name)
    return f"{canvas.finished('The verdict on each property in each dialect', _STYLE)}\n"
