"""The impls that the language has rules of its own for: `Copy`, `Drop`, and those that are derived."""

from semantics.checker.items.context import ItemChecker
from semantics.checker.items.signatures import with_implied_bounds
from semantics.diagnostics import Span
from semantics.model import types as ty
from semantics.model.declarations import AdtDef, FieldDef, Generics, ImplDef
from semantics.model.judgments import Implements
from semantics.model.types import Bound, Type, substitute
from semantics.resolve.entries import Entry
from semantics.resolve.wellformed import instantiated
from semantics.rules.names import COPY, DROP


def check_implementable(cx: ItemChecker, entry: Entry) -> None:
    """What is asked of the header of a trait's impl before its items are looked at."""
    impl: ImplDef = entry.definition
    assert impl.trait
    trait = cx.program.entry(impl.trait.name, "type")
    if entry.kind == "impl" and entry.node.is_unsafe != trait.node.is_unsafe:
        code, advice = ("E0199", "remove `unsafe`") if entry.node.is_unsafe else ("E0200", "write `unsafe impl`")
        cx.error(code, f"an impl of {trait.described} must be unsafe just if the trait is", impl.span, advice)
    if impl.subject.flags & ty.HAS_ERROR:
        return
    nominal = _nominal(impl.subject)
    if trait.name == COPY:
        _check_copy(cx, impl, entry.parent.node.name_span if entry.parent else entry.node.self_type.span)
    elif trait.name == DROP and (nominal is None or cx.program.adt(nominal.name).crate != impl.crate):
        message = "the `Drop` trait may only be implemented for local structs and enums"
        cx.error("E0120", message, entry.node.self_type.span)


def check_special_impl(cx: ItemChecker, entry: Entry) -> None:
    impl: ImplDef = entry.definition
    assert impl.trait
    if impl.trait.name == DROP and (nominal := _nominal(impl.subject)):
        _check_drop(cx, entry, impl, nominal)
    elif entry.parent and impl.trait.name != COPY:
        _check_derive(cx, entry.parent, impl, impl.trait)


def _nominal(subject: Type) -> ty.Adt | None:
    return subject.enum if type(subject) is ty.Variant else subject if type(subject) is ty.Adt else None


def _fields(adt: AdtDef, subject: Type) -> list[FieldDef]:
    variants = [adt.variant(subject.name)] if type(subject) is ty.Variant else adt.variants
    return [field for variant in variants for field in variant.fields]


def _check_copy(cx: ItemChecker, impl: ImplDef, span: Span) -> None:
    nominal, env = _nominal(impl.subject), cx.env(impl.generics)
    if nominal is None:
        is_shared = type(impl.subject) is ty.Ref and not impl.subject.mutable
        if is_shared or (type(impl.subject) in (ty.Prim, ty.Array) and impl.subject is not ty.STR):
            return
        if type(impl.subject) is not ty.Union:
            cx.error("E0206", "the trait `Copy` can only be implemented for a struct or an enum", span)
        elif any(cx.unmet(env, member, Bound(COPY)) for member in impl.subject.args):
            cx.error("E0204", "the trait `Copy` cannot be implemented for a union with a member that is not", span)
        return
    adt = cx.program.adt(nominal.name)
    values = adt.generics.bind(nominal.args)
    moved = [each for each in _fields(adt, impl.subject) if cx.unmet(env, substitute(each.type, values), Bound(COPY))]
    if moved:
        notes = tuple([f"the field `{field.name}`, of type `{field.type}`, is not `Copy`" for field in moved[:5]])
        cx.error("E0204", "the trait `Copy` cannot be implemented for this type", span, notes=notes)
    elif cx.program.declared_impls(DROP, impl.subject):
        cx.error("E0184", "the trait `Copy` cannot be implemented for a type that has a destructor", span)


def _check_drop(cx: ItemChecker, entry: Entry, impl: ImplDef, nominal: ty.Adt) -> None:
    adt = cx.program.adt(nominal.name)
    if "union" in adt.repr:
        from semantics.checker.items.proposals import check_untagged_destructor

        check_untagged_destructor(cx, impl)
    if len({*nominal.args}) < len(nominal.args) or not {*nominal.args} <= {*impl.generics.params}:
        cx.error("E0366", "`Drop` impls cannot be specialized", impl.span, "use a parameter for each of the type's")
        return
    assumed = tuple(instantiated(adt.generics.predicates, adt.generics.bind(nominal.args)))
    env, written = cx.env(Generics(impl.generics.params, assumed)), dict(entry.bounds)
    for each in impl.generics.predicates:
        if isinstance(each, Implements):
            holds = each.subject not in nominal.args and type(each.subject) is ty.Param
            holds = holds or cx.unmet(env, each.subject, each.bound) is None
        else:
            from semantics.rules.outlives import derive_outlives

            holds = bool(
                derive_outlives(with_implied_bounds(cx, env.generics, (nominal,)), each.subject, each.lifetime)
            )
        if not holds:
            message = f"the `Drop` impl has a bound on `{each.subject}` that `{adt.name}` does not"
            cx.error("E0367", message, written.get(each, impl.span), "put the same bound on the type")


def _check_derive(cx: ItemChecker, holder: Entry, impl: ImplDef, trait: Bound) -> None:
    adt: AdtDef = holder.definition
    word, fields = trait.name.rpartition("::")[2], _fields(adt, impl.subject)
    if word == "Default" and adt.is_enum:
        _check_default_variant(cx, adt, impl)
        return
    env = cx.env(impl.generics)
    for field in () if adt.is_union else fields:
        bound = Bound(trait.name, (field.type,) if trait.args else ())
        if word == "PartialEq" and cx.unmet(env, field.type, bound):
            message = f"binary operation `==` cannot be applied to type `{field.type}`"
            cx.error("E0369", message, field.span, f"derive or implement `PartialEq` for `{field.type}`")
        elif word != "PartialEq":
            cx.require(env, (Implements(field.type, bound),), field.span, f"required by `#[derive({word})]`")


def _check_default_variant(cx: ItemChecker, adt: AdtDef, impl: ImplDef) -> None:
    marked = [variant for variant in adt.variants if variant.is_default]
    if not marked:
        message = "`#[derive(Default)]` on an enum with no `#[default]`"
        cx.error("E0665", message, impl.span, "put `#[default]` on a unit variant")
    elif len(marked) > 1:
        cx.error(None, "multiple declared defaults", impl.span, "keep one `#[default]`")
    elif marked[0].shape != "unit" or marked[0].non_exhaustive:
        cx.error(None, "`#[default]` may only be used on an exhaustive unit variant", marked[0].span)
