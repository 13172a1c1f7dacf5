"""Types in source syntax."""

from semantics.model.types import Type


def show_type(term: Type) -> str:
    return f"{type(term).__name__}({term.label!r}, {', '.join(map(show_type, term.args))})"
