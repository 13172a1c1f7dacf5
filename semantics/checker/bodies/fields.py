"""What struct expressions and struct patterns both ask about fields."""

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.resolution import describe_variant
from semantics.diagnostics import Diagnostic, Span
from semantics.model.declarations import FieldDef
from semantics.resolve.targets import ConstructorPath


def check_privacy(cx: Context, target: ConstructorPath, field: FieldDef, span: Span) -> None:
    if field.visible_in and not cx.scope.can_see(field.visible_in):
        message = f"field `{field.name}` of {describe_variant(cx, target)} is private"
        cx.late.append(Diagnostic("E0451", message, span, "private field"))


def is_open_to_additions(cx: Context, target: ConstructorPath) -> bool:
    """Whether another crate has marked the struct or variant `#[non_exhaustive]`."""
    adt = cx.program.adt(target.adt.name)
    is_marked = adt.variants[target.variant].non_exhaustive or (adt.non_exhaustive and not adt.is_enum)
    return is_marked and adt.crate != cx.definition.crate


def listed(names: list[str]) -> str:
    shown = ", ".join(f"`{name}`" for name in names[:4]) + (f" and {len(names) - 4} more" if len(names) > 4 else "")
    return f"field{'s' if len(names) > 1 else ''} {shown}"
