"""What the proposals say of impls on their types."""

from semantics.checker.items.context import ItemChecker
from semantics.model import types as ty
from semantics.model.declarations import ImplDef
from semantics.model.types import Type
from semantics.registry import rule
from semantics.rules.traits.coherence import overlaps_automatic
from semantics.rules.traits.orphans import is_local
from semantics.syntax import tree

SUM_IMPL = rule(
    "sum-impl",
    "A union may have impls of traits, and no inherent ones. A type-level set has no impls of its own.",
    premises=("the dialect has impls on sums", "the impl is of a trait"),
    conclusion="impl Trait for A | B",
    sections={"union": "Traits and unions", "type-set": "Explanation"},
)
SUM_ORPHAN = rule(
    "sum-orphan",
    "An impl for a union belongs to the crate of its trait, or of at least one of its members.",
    premises=("Trait or some Mi is declared in this crate",),
    conclusion="impl Trait for M1 | .. | Mn may be written here",
    sections={"union": "Traits and unions"},
)
SUM_IMPL_OVERLAP = rule(
    "sum-impl-overlap",
    "An impl for a union overlaps no other, modulo the set laws, nor the automatic impl from its members.",
    premises=("no other impl of Trait has an instance equal to S", "not every member of S implements Trait"),
    conclusion="impl Trait for S is the only one",
    sections={"union": "Automatic Trait Implementation"},
)
VARIANT_IMPL = rule(
    "variant-impl",
    "A variant type may have impls of its own only where the dialect says so.",
    premises=("the dialect has impls on variants",),
    conclusion="impl E::V, and impl Trait for E::V",
    sections={"variant-cast": "impls", "variant-infer": "Guide-level explanation"},
)
UNTAGGED_DESTRUCTOR = rule(
    "untagged-destructor",
    "An untagged enum may implement `Drop`, and none of its variants may.",
    premises=("T is not a variant of an untagged enum",),
    conclusion="impl Drop for T",
    sections={"variant-cast": "Destructors"},
)


def allows_impl(cx: ItemChecker, impl: ImplDef, subject: Type, node: tree.Impl) -> bool:
    """Whether the dialect allows an impl for a normal type that may be one of its own."""
    if type(subject) is ty.Variant:
        return _allows_variant_impl(cx, subject, node)
    if type(subject) is not ty.Union:
        return True
    if impl.trait is None or not cx.dialect.impls_on_sums:
        fault = "an inherent impl" if cx.dialect.impls_on_sums else "impls of its own"
        advice = "implement a trait for each member, and the set has it automatically"
        code = "" if impl.trait else "E0118"
        cx.diagnostics.append(SUM_IMPL.refuse(f"`{subject}` cannot have {fault}", impl.span, code=code, help=advice))
        return False
    SUM_IMPL.fire()
    inputs = (subject, *impl.trait.args)
    if cx.program.trait(impl.trait.name).crate == impl.crate or any(
        is_local(cx.program, t, impl.crate) for t in inputs
    ):
        SUM_ORPHAN.fire()
    elif not subject.flags & ty.HAS_PARAM:
        message = f"neither `{impl.trait}` nor any member of `{subject}` is defined in this crate"
        cx.diagnostics.append(SUM_ORPHAN.refuse(message, impl.span, code="E0117", help="add a member of this crate"))
        return False
    return True


def _allows_variant_impl(cx: ItemChecker, subject: ty.Variant, node: tree.Impl) -> bool:
    if cx.dialect.impls_on_variants:
        VARIANT_IMPL.fire()
        return True
    message, label = "variant types may not have specific implementations", f"`{subject}` is a variant type"
    advice = f"implement it for the variant's enum, `{subject.enum}`"
    cx.diagnostics.append(VARIANT_IMPL.refuse(message, node.self_type.span, label=label, help=advice))
    return False


def check_sum_overlap(cx: ItemChecker, impl: ImplDef, has_rival: bool) -> None:
    if has_rival:
        SUM_IMPL_OVERLAP.refused += 1
    elif overlaps_automatic(cx.program, impl):
        message = f"conflicting implementations of trait `{impl.trait}` for type `{impl.subject}`"
        notes = ("every member implements the trait, so the union has it automatically",)
        cx.diagnostics.append(SUM_IMPL_OVERLAP.refuse(message, impl.span, code="E0119", notes=notes))
    else:
        SUM_IMPL_OVERLAP.fire()


def check_untagged_destructor(cx: ItemChecker, impl: ImplDef) -> None:
    if type(impl.subject) is ty.Variant:
        message = "a variant of an untagged enum cannot implement `Drop`"
        advice = f"implement it for `{impl.subject.enum}`"
        cx.diagnostics.append(UNTAGGED_DESTRUCTOR.refuse(message, impl.span, help=advice))
    else:
        UNTAGGED_DESTRUCTOR.fire()
