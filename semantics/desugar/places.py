"""Places and borrows. What the checker put in by itself is left out wherever rustc would put it back."""

from collections.abc import Iterable
from typing import Literal

from semantics.desugar import code
from semantics.desugar.code import BRACED, POSTFIX, UNREACHABLE, Code
from semantics.desugar.constructors import (
    adt_in,
    constructor_path,
    is_untagged,
    is_variant_field,
    overlay,
    pattern_with,
    position_of,
)
from semantics.desugar.conversions import borrowed_as
from semantics.desugar.demands import demand, demand_all
from semantics.desugar.names import escaped
from semantics.desugar.patterns import variable_name
from semantics.desugar.printer import beside_another, expression, prints
from semantics.desugar.site import Site
from semantics.desugar.sums import is_set, sum_of
from semantics.interpreter.membership import forget_variants
from semantics.model import core
from semantics.model import types as ty
from semantics.model.patterns import Pattern
from semantics.model.traversal import bindings
from semantics.rules.names import CLONE
from semantics.rules.sets import members

Mode = Literal["move", "ref", "ref mut"]
"""What is done with a place, which a variant's field must know since it is reached by a pattern."""


def without_no_ops(site: Site, expr: core.Expr) -> core.Expr:
    """Past the conversions that change nothing once sets have collapsed and variants are their enums."""
    while isinstance(expr, core.Coerce | core.Convert) and _changes_nothing(site, expr):
        expr = expr.operand
    return expr


def _changes_nothing(site: Site, expr: core.Coerce | core.Convert) -> bool:
    if isinstance(expr, core.Coerce):
        return expr.kind == "ascribe" and expr.written is None
    source, target = site.concrete(expr.operand.type), site.concrete(expr.type)
    source, target = (source.args[1], target.args[1]) if expr.in_place else (source, target)
    if ty.Variant in (type(source), type(target)) and forget_variants(source) is forget_variants(target):
        return source is target or not (sum_of(site, source) or sum_of(site, target))
    return source is target and not any(site.merges(expr.type, member) for member in members(source))


def without_implicit_derefs(site: Site, expr: core.Expr) -> core.Expr:
    """One that the user wrote has a wider span than its operand."""
    while isinstance(expr := without_no_ops(site, expr), core.Deref):
        pointer = _operand(site, expr)
        is_indexing = isinstance(expr.base, core.Call) and expr.base.spelling == "index"
        if pointer.span != expr.span or is_indexing or _is_lent_by_a_variant(site, pointer):
            break
        expr = pointer
    return expr


def receiver(site: Site, expr: core.Expr) -> Code:
    """An operand that rustc borrows and dereferences by itself."""
    mode = by_value(site, expr)
    while True:
        expr = without_no_ops(site, expr)
        if isinstance(expr, core.Coerce) and expr.kind == "unsize" and expr.span == expr.operand.span:
            expr = expr.operand
        elif isinstance(expr, core.Borrow) and expr.implicit:
            mode = "ref mut" if expr.mutable else "ref"
            expr = expr.operand
        else:
            return _through(site, expr, mode)


def _through(site: Site, expr: core.Expr, mode: Mode) -> Code:
    written = without_implicit_derefs(site, expr)
    if isinstance(written, core.Borrow) and written.implicit:
        return receiver(site, written)
    is_shared = type(written.type) is ty.Ref and not written.type.mutable
    return place(site, written, "ref" if is_shared else mode)


def _operand(site: Site, expr: core.Deref) -> core.Expr:
    """What `*` or `[]` is applied to, whether or not it is overloaded."""
    call = expr.base
    if not (isinstance(call, core.Call) and call.spelling in ("deref", "index")):
        return call
    assert isinstance(call.callee, core.FunctionValue)
    demand_all(site, site.program.function(call.callee.name).generics, call.callee.args)
    borrow = call.args[0].operand if isinstance(call.args[0], core.Coerce) else call.args[0]
    return borrow.operand if isinstance(borrow, core.Borrow) else borrow


def by_value(site: Site, expr: core.Expr) -> Mode:
    can_matter = site.program.dialect.variant_types or site.out.traits_of_unions
    return "move" if can_matter and not site.is_copy(expr.type) else "ref"


def scrutinee(site: Site, expr: core.Expr, patterns: Iterable[Pattern]) -> Code:
    found = [each for pattern in patterns for each in bindings(pattern)]
    if any(each.mode == "move" and not site.is_copy(each.variable.type) for each in found):
        return place(site, expr, "move")
    return place(site, expr, "ref mut" if any(each.mode == "ref mut" for each in found) else "ref")


def place(site: Site, expr: core.Expr, mode: Mode) -> Code:
    if is_converted_place(site, expr) and (mode == "ref mut" or not site.is_copy(expr.type)):
        return Code(f"{{ {expression(site, expr).text} }}", BRACED)
    match expr := without_no_ops(site, expr):
        case core.Local():
            return Code(variable_name(site, expr.variable))
        case core.Field():
            return _field(site, expr, mode)
        case core.Index():
            return Code(f"{_through(site, expr.base, mode).at(POSTFIX)}[{beside_another(site, expr.index).text}]")
        case core.Deref(base=core.Call(spelling="index", args=[items, index])):
            is_plain = index.type is ty.USIZE and items.type.args[1].label == "std::vec::Vec"
            key = beside_another(site, index) if is_plain else expression(site, index)
            return Code(f"{_through(site, _operand(site, expr), mode).at(POSTFIX)}[{key.text}]")
        case core.Deref():
            pointer = _operand(site, expr)
            if isinstance(pointer, core.Field) and _is_lent_by_a_variant(site, pointer):
                return _field(site, pointer, "ref mut" if mode == "ref mut" else "ref", "&mut ")
            is_shared = type(pointer.type) is ty.Ref and not pointer.type.mutable
            return code.dereferenced(place(site, pointer, "ref" if is_shared else mode))
        case core.Convert(operand=operand) if mode != "move" and _is_overlap_as_a_member(site, expr):
            lent = code.borrowed(place(site, operand, mode), mode == "ref mut")
            return code.dereferenced(borrowed_as(site, lent, site.concrete(operand.type), site.concrete(expr.type)))
    return expression(site, expr)


def _is_overlap_as_a_member(site: Site, expr: core.Convert) -> bool:
    """Whether a place that fits several members is taken as one of them, to reach its fields or match on it."""
    is_place = isinstance(expr.operand, core.PLACES) and type(expr.operand.type) is ty.Overlap
    return is_place and is_set(site.concrete(expr.operand.type)) and not is_set(site.concrete(expr.type))


def is_converted_place(site: Site, expr: core.Expr) -> bool:
    """A conversion makes a new value even where it changes nothing, so that its operand is moved."""
    inner, is_converted = without_no_ops(site, expr), False
    while expr is not inner and isinstance(expr, core.Coerce | core.Convert):
        if type(expr.operand.type) is ty.Overlap or (isinstance(expr, core.Convert) and expr.in_place):
            return False
        expr, is_converted = expr.operand, True
    return is_converted and isinstance(inner, core.PLACES)


def _is_lent_by_a_variant(site: Site, pointer: core.Expr) -> bool:
    """What a `&mut` field points to must be borrowed by the pattern itself, or it would not outlive the variant."""
    return is_variant_field(site, pointer) and type(pointer.type) is ty.Ref and pointer.type.mutable


def _field(site: Site, expr: core.Field, mode: Mode, through: str = "") -> Code:
    owner = site.concrete(expr.base.type)
    if type(owner) is ty.Variant:
        return _variant_field(site, expr, owner, mode, through)
    name = site.program.adt(owner.label).variants[0].fields[expr.position].name if owner.label else str(expr.position)
    return Code(f"{_through(site, expr.base, mode).at(POSTFIX)}.{escaped(name)}")


def _variant_field(site: Site, expr: core.Field, owner: ty.Variant, mode: Mode, through: str) -> Code:
    adt, position = site.program.adt(owner.enum.name), position_of(site, owner)
    whole, variant = place(site, expr.base, mode), adt.variants[position]
    whole = Code(f"{whole.at(POSTFIX)}.0") if sum_of(site, owner) else whole
    is_read = mode == "move"
    if is_untagged(adt):
        member, _, is_copy = overlay(site, adt, position)
        fields = f"{whole.at(POSTFIX)}.{member}"
        if not is_copy:
            fields = f"std::mem::ManuallyDrop::into_inner({fields})" if is_read else f"(*{fields})"
        field = Code(f"{fields}.{escaped(variant.fields[expr.position].name)}")
        found = Code(f"unsafe {{ {(field if is_read else code.borrowed(field, mode == 'ref mut')).text} }}", BRACED)
    else:
        name = site.out.names.local("field")
        parts = ["_"] * len(variant.fields)
        parts[expr.position] = name if is_read else f"{through}{mode} {name}"
        pattern = pattern_with(constructor_path(site, adt_in(owner), position), variant, parts)
        found = Code(f"match {whole.as_head} {{ {pattern} => {name}, _ => {UNREACHABLE} }}", BRACED)
    return found if is_read else code.dereferenced(found)


def _has_lost_copy(site: Site, term: ty.Type) -> bool:
    """Whether a type is `Copy` only in the source, because a set in it shares the enum of one that is not."""
    whole = site.concrete(term)
    parts = ty.subterms(whole) if site.out.decisions.has_shared_enums and type(whole) is not ty.Ref else ()
    sharing = [site.out.decisions.sharing_with(part) for part in parts]
    return any(len(sets) > 1 and not all(map(site.is_copy, sets)) for sets in sharing) and site.is_copy(whole)


@prints(*core.PLACES)
def _read(site: Site, expr: core.Expr, known: bool) -> Code:
    if _has_lost_copy(site, expr.type):
        demand(site, expr.type, ty.Bound(CLONE))
        return Code(f"{site.out.names.in_std(CLONE)}::clone(&{place(site, expr, 'ref').at(POSTFIX)})")
    match expr:
        case core.Field(base=core.Local(type=ty.Variant() as variant)):
            adt = site.program.adt(variant.enum.name)
            if not is_untagged(adt) or overlay(site, adt, position_of(site, variant))[2]:
                return place(site, expr, "move")
    return place(site, expr, by_value(site, expr))


@prints(core.Borrow)
def _borrow(site: Site, expr: core.Borrow, known: bool) -> Code:
    match expr.operand:
        case core.Deref(base=core.Borrow() as inner) if expr.implicit and inner.mutable == expr.mutable:
            return expression(site, inner)
    if known and expr.implicit:
        pointer = without_implicit_derefs(site, expr.operand)
        if pointer is not expr.operand and type(pointer.type) is ty.Ref and not isinstance(pointer, core.Field):
            return expression(site, pointer)
    if known and isinstance(expr.operand, core.Constant):
        return code.borrowed(expression(site, expr.operand, True), expr.mutable)
    return code.borrowed(place(site, expr.operand, "ref mut" if expr.mutable else "ref"), expr.mutable)
