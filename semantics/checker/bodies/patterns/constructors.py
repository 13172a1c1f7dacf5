"""Patterns for structs and variants."""

from __future__ import annotations

from typing import TYPE_CHECKING

from semantics.checker.bodies.context import Context
from semantics.checker.bodies.fields import check_privacy, is_open_to_additions, listed
from semantics.checker.bodies.mismatches import counted
from semantics.checker.bodies.obligations import Use
from semantics.checker.bodies.patterns.sequences import spread
from semantics.checker.bodies.resolution import describe_variant, resolve_path, resolve_struct_path, use_adt
from semantics.checker.bodies.signatures import field_type
from semantics.diagnostics import Span, Unsupported, did_you_mean
from semantics.model.declarations import TraitDef, VariantDef
from semantics.model.patterns import AdtPattern, Pattern, Wildcard
from semantics.model.types import ERROR, HAS_LIFETIME, Infer, Type, Variant
from semantics.resolve.targets import ConstPath, ConstructorPath, FunctionPath
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.checker.bodies.patterns.checker import PatternChecker


def _variant(cx: Context, target: ConstructorPath) -> VariantDef:
    return cx.program.adt(target.adt.name).variants[target.variant]


def _field_types(cx: Context, target: ConstructorPath, subject: Type, span: Span) -> list[Type]:
    """Require the value to be of the constructor's type, and give the types of the fields."""
    fields = _variant(cx, target).fields
    adt = subject.enum if type(subject) is Variant else subject
    if adt is target.adt and not adt.args:
        return [field_type(cx, adt, field, span) for field in fields] if fields else []
    if adt.head == target.adt.head and all(type(arg) is Infer for arg in target.adt.args):
        cx.unify(target.adt, adt)
    else:
        written = use_adt(cx, target.adt, Use(span, target.adt.name, {}))
        if adt is ERROR or not cx.demand(written, adt, span):
            declared = [field_type(cx, written, field, span) for field in fields]
            return [ERROR if cx.is_unknown(each) else each for each in declared]
        adt = written
    return [field_type(cx, adt, field, span) for field in fields]


def unit(
    checker: PatternChecker, node: tree.NamePattern | tree.PathPattern, target: ConstructorPath, subject: Type
) -> Pattern:
    cx = checker.cx
    shape = _variant(cx, target).shape
    if shape != "unit":
        is_late = shape == "struct" or (isinstance(node, tree.PathPattern) and _is_relative(node.path, target))
        message = f"expected unit struct, unit variant or constant, found {shape} {describe_variant(cx, target)}"
        advice = f"write its fields: `{'(..)' if shape == 'tuple' else '{ .. }'}`"
        cx.error("E0533" if is_late else "E0532", message, node.span, help=advice)
        return checker.give_up(())
    _field_types(cx, target, subject, node.span)
    return _pattern(cx, target, ())


def _pattern(cx: Context, target: ConstructorPath, fields: tuple[Pattern, ...]) -> Pattern:
    if not target.adt.flags & HAS_LIFETIME:
        return AdtPattern(target.adt.name, target.variant, fields)
    cx.has_written_patterns = True
    return AdtPattern(target.adt.name, target.variant, fields, target.adt)


def _is_relative(path: tree.Path, target: ConstructorPath) -> bool:
    """Whether a path goes through a type, in which case it is rustc's type checker that reports it."""
    through = path.segments[-2:][0].name
    return bool(path.self_type) or through == "Self" or (len(path.segments) > 1 and through not in target.adt.name)


def tuple_struct(checker: PatternChecker, node: tree.TupleStructPattern, subject: Type) -> Pattern:
    cx = checker.cx
    target = resolve_path(cx, node.path, in_pattern=True)
    if not isinstance(target, ConstructorPath) or (variant := _variant(cx, target)).shape != "tuple":
        if target:
            _report_not_tuple(cx, node, target)
        return checker.give_up(node.elements)
    types = _field_types(cx, target, subject, node.span)
    elements = spread(node.elements, len(types))
    if len(elements) != len(types):
        given, held = counted(len(elements), "field"), counted(len(types), "field")
        message = f"this pattern has {given}, but {describe_variant(cx, target)} has {held}"
        span = elements[-1].span if elements else node.span
        cx.error("E0023", message, span, help="use `_` to ignore a field, or `..` to ignore the rest")
        return checker.give_up(node.elements)
    if len(node.path.segments) == 1 and not all(cx.scope.can_see(each.visible_in) for each in variant.fields):
        cx.error("E0532", "cannot match against a tuple struct which contains private fields", node.path.span)
    return _pattern(cx, target, tuple(map(checker.part, range(len(types)), elements, types)))


def _report_not_tuple(cx: Context, node: tree.TupleStructPattern, target: object) -> None:
    code, found = "E0532", f"`{node.path}`"
    if isinstance(target, ConstructorPath):
        shape = _variant(cx, target).shape
        found = f"{shape} {describe_variant(cx, target)}"
        is_late = (shape == "struct" and len(node.path.segments) > 1) or _is_relative(node.path, target)
        code = "E0164" if is_late else code
    elif isinstance(target, (FunctionPath, ConstPath)):
        owner = target.function.owner if isinstance(target, FunctionPath) else target.const.owner
        is_through_trait = isinstance(owner, TraitDef) and owner.name.endswith(node.path.segments[-2:][0].name)
        code = "E0164" if owner and not is_through_trait else code
    cx.error(code, f"expected tuple struct or tuple variant, found {found}", node.path.span)


def struct(checker: PatternChecker, node: tree.StructPattern, subject: Type) -> Pattern:
    cx = checker.cx
    target = resolve_struct_path(cx, node.path)
    if target is None:
        return checker.give_up([field.pattern for field in node.fields])
    if cx.program.adt(target.adt.name).is_union:
        raise Unsupported("a pattern for a union", node.span)
    declared, types = _variant(cx, target).fields, _field_types(cx, target, subject, node.span)
    positions = {field.name: position for position, field in enumerate(declared)}
    parts: dict[int, Pattern] = {}
    strays = []
    for field in node.fields:
        position = positions.get(field.name)
        if position is None:
            strays.append(field)
            checker.give_up([field.pattern])
        elif position in parts:
            cx.error("E0025", f"field `{field.name}` bound multiple times in the pattern", field.span)
            checker.give_up([field.pattern])
        else:
            check_privacy(cx, target, declared[position], field.span)
            parts[position] = checker.part(position, field.pattern, types[position])
    if not node.has_rest and is_open_to_additions(cx, target):
        cx.error("E0638", f"`..` required with {describe_variant(cx, target)} marked as non-exhaustive", node.span)
    unmentioned = [] if node.has_rest else [field.name for n, field in enumerate(declared) if n not in parts]
    if strays or unmentioned:
        _report_fields(cx, node, target, strays, unmentioned)
    return _pattern(cx, target, tuple([parts.get(n) or Wildcard() for n in range(len(declared))]))


def _report_fields(
    cx: Context, node: tree.StructPattern, target: ConstructorPath, strays: list[tree.FieldPattern], missed: list[str]
) -> None:
    variant, described = _variant(cx, target), describe_variant(cx, target)
    is_numbered = bool(node.fields) and all(field.name.isdecimal() for field in node.fields)
    if variant.shape == "tuple" and missed and not is_numbered:
        cx.error("E0769", f"tuple {described} written as a struct", node.span, help="put its fields in parentheses")
        return
    if strays:
        advice = did_you_mean(strays[-1].name, missed or [field.name for field in variant.fields])
        message = f"{described} does not have {listed([field.name for field in strays])}"
        cx.error("E0026", message, strays[-1].span, help=advice)
        missed = [] if len(missed) == 1 and _is_slip(strays[-1].name, missed[0]) else missed
    hidden = {field.name for field in variant.fields if not cx.scope.can_see(field.visible_in)}
    if missed and hidden.issuperset(missed):
        cx.error(None, "pattern requires `..` due to inaccessible fields", node.span)
    elif missed:
        advice = "name the rest, or ignore them with `..`"
        cx.error("E0027", f"pattern does not mention {listed(missed)}", node.span, help=advice)


def _is_slip(written: str, meant: str) -> bool:
    """Whether rustc takes one name for a misspelling of the other: at most one edit for every three letters."""
    distances = list(range(len(meant) + 1))
    for row, letter in enumerate(written, 1):
        above, distances = distances, [row]
        for column, other in enumerate(meant):
            distances.append(min(above[column] + (letter != other), above[column + 1] + 1, distances[-1] + 1))
    is_near = distances[-1] <= max(len(written), 3) // 3 or written.lower() == meant.lower()
    return is_near and not meant.isdecimal()
