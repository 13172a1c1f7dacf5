"""Literals, operators, coercions and conversions, and the expressions that build a value from its parts."""

from semantics.desugar import code
from semantics.desugar.code import BRACED, LEVELS, LOOSE, POSTFIX, PREFIX, RANGE, Code, angled, tupled
from semantics.desugar.constructors import adt_in, constructor_path, is_untagged, overlay, position_of, with_fields
from semantics.desugar.conversions import between_sets, borrowed_as, by_index, injected, transmuted, variant_pattern
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.demands import demand
from semantics.desugar.literals import literal
from semantics.desugar.places import place, without_no_ops
from semantics.desugar.printer import beside_another, expression, hides_its_type, prints
from semantics.desugar.site import Site
from semantics.desugar.sums import sum_of
from semantics.desugar.types import Spelling, in_body, parameter_name
from semantics.interpreter.conversions import failed_downcast
from semantics.model import conversions as plans
from semantics.model import core
from semantics.model import types as ty
from semantics.model.declarations import VariantDef
from semantics.rules.names import DROP

_RANGES = {
    "Range": "{}..{}",
    "RangeInclusive": "{}..={}",
    "RangeFrom": "{}..",
    "RangeTo": "..{}",
    "RangeToInclusive": "..={}",
    "RangeFull": "..",
}


@prints(core.Constant)
def _constant(site: Site, expr: core.Constant, known: bool) -> Code:
    text = literal(expr.value, site.concrete(expr.type), with_suffix=not known)
    return Code(text, PREFIX if text.startswith("-") else POSTFIX)


@prints(core.ConstParamValue)
def _const_parameter(site: Site, expr: core.ConstParamValue, known: bool) -> Code:
    value = site.concrete(expr.param)
    if type(value) is ty.Const:
        return _constant(site, core.Constant(expr.type, expr.span, value.value), known)
    return Code(parameter_name(site, expr.param))


@prints(core.Unary)
def _unary(site: Site, expr: core.Unary, known: bool) -> Code:
    operand = expression(site, expr.operand, known and isinstance(expr.operand, core.Constant))
    return Code(expr.operator + operand.at(POSTFIX if operand.text.startswith("-") else PREFIX), PREFIX)


def binary(left: Code, symbol: str, right: Code) -> Code:
    level = LEVELS[symbol]
    return Code(f"{left.at(level + (level == LEVELS['==']))} {symbol} {right.at(level + 1)}", level)


def _right_operand(site: Site, symbol: str, operand: core.Expr) -> Code:
    return expression(site, operand) if symbol in ("<<", ">>") else beside_another(site, operand)


@prints(core.Binary)
def _binary(site: Site, expr: core.Binary, known: bool) -> Code:
    return binary(expression(site, expr.left), expr.operator, _right_operand(site, expr.operator, expr.right))


@prints(core.Assignment)
def _assignment(site: Site, expr: core.Assignment, known: bool) -> Code:
    target = place(site, expr.place, "ref mut")
    if expr.operator:
        value = _right_operand(site, expr.operator, expr.value)
    else:
        value = expression(site, expr.value, isinstance(expr.value, core.Constant))
    return Code(f"{target.at(PREFIX)} {expr.operator}= {value.text}", LOOSE)


@prints(core.Sequence)
def _sequence(site: Site, expr: core.Sequence, known: bool) -> Code:
    if type(expr.type) is ty.Tuple:
        return Code(tupled([expression(site, element, known).text for element in expr.elements]))
    is_vec, element = type(expr.type) is ty.Adt, expr.type.args[0]
    if not expr.elements and not known:
        return (
            Code(f"{site.out.names.in_std(expr.type.label)}::<{in_body(site, element)}>::new()")
            if is_vec
            else code.cast(Code("[]"), in_body(site, expr.type))
        )
    parts = [
        expression(site, each, known or (position > 0 and isinstance(each, core.Constant))).text
        for position, each in enumerate(expr.elements)
    ]
    return Code(f"{'vec!' * is_vec}[{', '.join(parts)}]")


@prints(core.Repeat)
def _repeat(site: Site, expr: core.Repeat, known: bool) -> Code:
    is_const_block = isinstance(expr.element, core.Block) and site.program.source.text.startswith(
        "const", expr.element.span[0]
    )
    return Code(
        f"[{'const ' * is_const_block}{expression(site, expr.element, known).text}; {in_body(site, expr.type.args[1])}]"
    )


def _constructed(
    site: Site, whole: ty.Type, position: int, fields: list[tuple[int, str]], rest: str, known: bool
) -> Code:
    adt = adt_in(whole)
    definition = site.program.adt(adt.name)
    spelled = [] if known else Spelling(site, in_body=True).adt_arguments(adt)
    arguments = angled([each for each in spelled if not each.startswith("'")], "::")
    if is_untagged(definition):
        member, struct, is_copy = overlay(site, definition, position)
        inside = with_fields(struct, definition.variants[position], fields, rest)
        inside = inside if is_copy else f"std::mem::ManuallyDrop::new({inside})"
        value = Code(f"{constructor_path(site, adt, position).rpartition('::')[0]}{arguments} {{ {member}: {inside} }}")
    else:
        path = constructor_path(site, adt, position) + arguments
        value = Code(with_fields(path, definition.variants[position], fields, rest))
    return injected(site, value, whole, 0, True) if sum_of(site, whole) else value


def _shows_its_arguments(site: Site, adt: ty.Adt, variant: VariantDef, given: list[core.Expr]) -> bool:
    """Whether the fields alone tell the type's arguments."""
    if any(map(hides_its_type, given)):
        return False
    mentioned = set(ty.subterms(*(field.type for field in variant.fields if not field.type.flags & ty.HAS_PROJECTION)))
    return all(param in mentioned or type(param) is ty.Lifetime for param in site.program.adt(adt.name).generics.params)


@prints(core.Construct)
def _construct(site: Site, expr: core.Construct, known: bool) -> Code:
    whole = site.concrete(expr.type)
    adt, values = adt_in(whole), [value for _, value in expr.fields]
    if adt.name.startswith("std::ops::Range"):
        ends = [(beside_another if at else expression)(site, end).at(RANGE + 1) for at, end in enumerate(values[:2])]
        return Code(_RANGES[adt.name.rpartition("::")[2]].format(*ends), RANGE)
    variant = site.program.adt(adt.name).variants[expr.variant]
    is_shown = not known and _shows_its_arguments(site, adt, variant, values)
    is_fixed = known or (not is_shown and site.is_nameable(whole))
    fields = [
        (at, expression(site, value, is_fixed or not variant.fields[at].type.flags & ty.HAS_PARAM).text)
        for at, value in expr.fields
    ]
    rest = f"..{expression(site, expr.base).at(POSTFIX)}" if expr.base else ""
    return _constructed(site, whole, expr.variant, fields, rest, known or is_shown)


@prints(core.ConstructorValue)
def _constructor(site: Site, expr: core.ConstructorValue, known: bool) -> Code:
    whole = site.concrete(expr.result)
    definition = site.program.adt(adt_in(whole).name)
    names = [site.out.names.local(f"field{at}") for at in range(len(definition.variants[expr.variant].fields))]
    built = _constructed(site, whole, expr.variant, list(enumerate(names)), "", False).text
    if sum_of(site, whole) or is_untagged(definition):
        return Code(f"|{', '.join(names)}| {built}", LOOSE)
    return Code(built.removesuffix(f"({', '.join(names)})"))


def _absurd(site: Site, value: core.Expr) -> Code:
    """Only a function's result can be `!`. Anywhere else that type is an empty enum, which a match eliminates."""
    written = expression(site, value)
    match value:
        case core.Call(callee=core.FunctionValue(name=name)) if site.program.function(name).result is not ty.NEVER:
            return code.match(written, [])
    return code.match(written, []) if isinstance(value, core.PLACES) or value.type is not ty.NEVER else written


@prints(core.Coerce)
def _coerce(site: Site, expr: core.Coerce, known: bool) -> Code:
    operand = expr.operand
    match expr.kind:
        case "never":
            return _absurd(site, operand)
        case "numeric":
            return code.cast(expression(site, operand), in_body(site, expr.type))
        case "unsize" | "fn-pointer":
            _demand_object(site, site.concrete(operand.type), site.concrete(expr.type))
            return (
                expression(site, operand) if known else code.cast(expression(site, operand), in_body(site, expr.type))
            )
        case "downcast" | "reinterpret":
            return _downcast(site, expr)
        case "reveal":
            for part in ty.subterms(operand.type):
                if type(part) is ty.Opaque:
                    site.out.decisions.reveal(part.name)
        case "ascribe" if expr.written and isinstance(without_no_ops(site, operand), core.PLACES):
            return Code(f"{{ {expression(site, operand).text} }}", BRACED)
    return expression(site, operand, known)


def _demand_object(site: Site, source: ty.Type, target: ty.Type) -> None:
    while target.args and source.head == target.head and type(target) is not ty.Dyn:
        source, target = source.args[-1], target.args[-1]
    for bound in target.bounds if type(target) is ty.Dyn else ():
        demand(site, source, bound)


def _downcast(site: Site, expr: core.Coerce) -> Code:
    source, target = site.concrete(expr.operand.type), site.concrete(expr.type)
    value = _as_enum(site, expression(site, expr.operand), source)
    adt = adt_in(target)
    if type(target) is not ty.Variant or is_untagged(site.program.adt(adt.name)):
        return injected(site, value, target, 0, True) if sum_of(site, target) else value
    name = site.out.names.local("value")
    taken = variant_pattern(site, target, 0, name) if sum_of(site, target) else name
    pattern = f"{name} @ {constructor_path(site, adt, position_of(site, target))} {{ .. }}"
    refusal = f'panic!("{failed_downcast(target)}")'
    # The value is moved first, so that a failed cast drops it as it unwinds.
    return code.match(
        Code(f"{{ {value.text} }}") if not site.is_copy(source) else value, [(pattern, taken), ("_", refusal)]
    )


def _as_enum(site: Site, value: Code, source: ty.Type) -> Code:
    if not sum_of(site, source):
        return value
    if any(impl.subject.label == source.label for impl in site.program.impls_of(DROP, source)):
        raise NoTranslation(f"`{source}` has a destructor of its own, which it loses when it is taken as its enum")
    return Code(f"{value.at(POSTFIX)}.0")


@prints(core.Convert)
def _convert(site: Site, expr: core.Convert, known: bool) -> Code:
    if (plain := without_no_ops(site, expr)) is not expr:
        return expression(site, plain, known)
    operand = expr.operand
    source, target = site.concrete(operand.type), site.concrete(expr.type)
    if expr.in_place:
        whole = expression(site, operand)
        if type(target.args[1]) is ty.Variant:
            return transmuted(site, whole, source, target)
        if type(source.args[1]) is not ty.Variant:
            return borrowed_as(site, whole, source.args[1], target.args[1])
        return code.borrowed(Code(f"{whole.at(POSTFIX)}.0"), source.label)
    if isinstance(expr.plan, plans.Upcast):
        return _as_enum(site, expression(site, operand), source)
    if isinstance(expr.plan, plans.Assign | plans.Transform):
        return by_index(site, expression(site, operand), expr.plan, source, target, known)
    if source is ty.NEVER:
        return _absurd(site, operand)
    return between_sets(site, expression(site, operand), operand.type, expr.type, known)
