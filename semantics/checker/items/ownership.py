"""Which crate may write an impl: the orphan rule, and its like for inherent impls."""

from semantics.checker.items.context import ItemChecker
from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.types import HAS_ERROR, Type
from semantics.rules.environment import elaborate
from semantics.rules.names import AUTO_TRAITS, SIZED
from semantics.rules.traits.object_safety import object_safety_violations
from semantics.rules.traits.orphans import is_local, uncovered
from semantics.rules.traits.queries import normalize
from semantics.syntax import tree


def may_exist(cx: ItemChecker, impl: ImplDef) -> bool:
    """Whether an impl is allowed at all. If not, and if it has no other error, say why."""
    if impl.is_derived:
        return True
    node: tree.Impl = cx.program.entry(impl.name, "impl").node
    if impl.subject.flags & HAS_ERROR or (node.trait and (impl.trait is None or impl.trait.flags & HAS_ERROR)):
        return False
    subject = normalize(cx.env(impl.generics), impl.subject) if impl.trait else impl.subject
    if impl.subject.flags & ty.HAS_UNION or type(subject) is ty.Variant:
        from semantics.checker.items.proposals import allows_impl

        if not allows_impl(cx, impl, normalize(cx.env(impl.generics), subject), node):
            return False
    if impl.trait is None:
        return _owns_type(cx, impl, subject)
    if not _meets_orphan_rule(cx, impl, impl.trait, node):
        return impl.trait.name == SIZED and _is_implementable(cx, impl, impl.trait, subject)
    return _is_implementable(cx, impl, impl.trait, subject)


def _owns_type(cx: ItemChecker, impl: ImplDef, subject: Type) -> bool:
    advice = "declare a trait, and implement that for the type"
    if type(subject) in (ty.Adt, ty.Variant) or (type(subject) is ty.Dyn and subject.args[0].label not in AUTO_TRAITS):
        if subject.label != "std::boxed::Box" and is_local(cx.program, subject, impl.crate):
            return True
        cx.error("E0116", "cannot define an inherent `impl` for a type outside of its crate", impl.span, advice)
    elif type(subject) is ty.Dyn:
        cx.error("E0785", "cannot define an inherent `impl` for a `dyn` of auto traits", impl.span, advice)
    elif type(subject) in (ty.Param, ty.Projection, ty.AnonEnum):
        cx.error("E0118", "no nominal type found for inherent implementation", impl.span, advice)
    else:
        cx.error("E0390", "cannot define an inherent `impl` for a primitive type", impl.span, advice)
    return False


def _is_implementable(cx: ItemChecker, impl: ImplDef, trait: ty.Bound, subject: Type) -> bool:
    if trait.name == SIZED:
        cx.error("E0322", "explicit impls for the `Sized` trait are not permitted", impl.span)
        return False
    if type(subject) is ty.Dyn:
        implied = [each.name for bound in subject.bounds for each in elaborate(cx.program, subject, bound)]
        if trait.name in implied and not object_safety_violations(cx.program, trait.name):
            cx.error("E0371", f"the object type `{subject}` automatically implements `{trait.name}`", impl.span)
            return False
    is_own = type(subject) is ty.Adt and cx.program.adt(subject.name).crate == impl.crate
    if trait.name in AUTO_TRAITS and not is_own:
        cx.error("E0321", f"`{trait.name}` can only be implemented for a struct or an enum", impl.span)
        return False
    return True


def _meets_orphan_rule(cx: ItemChecker, impl: ImplDef, trait: ty.Bound, node: tree.Impl) -> bool:
    """A foreign trait needs a local type among its inputs, with no bare parameter before it."""
    if cx.program.entry(trait.name, "type").module.root.path == impl.crate:
        return True
    bare: list[Type] = []
    for written in (impl.subject, *trait.args):
        term = normalize(cx.env(impl.generics), written)
        if is_local(cx.program, term, impl.crate):
            if not bare:
                return True
            break
        bare += [part for part in uncovered(term) if type(part) is ty.Param and part not in impl.generics.const_types]
    if bare:
        span = next((param.span for param in node.generics.params if ty.Param(param.name) in bare), impl.span)
        message = "each type parameter must be covered by another type until a local type comes"
        cx.error("E0210", message, span, "implement the trait for a local type that wraps the parameter")
    else:
        message = "only traits defined in the current crate can be implemented for types defined outside of it"
        cx.error("E0117", message, impl.span, "declare a trait or a new type in this crate")
    return False
