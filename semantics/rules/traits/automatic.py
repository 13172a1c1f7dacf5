"""The impls that a proposal adds: a sum's from its members, and a variant's from its enum."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from semantics.model import types as ty
from semantics.model.types import Bound, Type
from semantics.rules.environment import Environment, instantiate_bound, trait_values, with_equalities
from semantics.rules.names import SIZED
from semantics.rules.sets import members
from semantics.rules.traits.object_safety import is_dispatchable, object_safety_violations
from semantics.rules.traits.selection import Selection

if TYPE_CHECKING:
    from semantics.rules.traits.inference import Inference


def automatic_candidates(table: "Inference", subject: Type, trait: Bound) -> Iterator[Selection | None]:
    env = table.env
    if trait.name == SIZED:
        return
    if type(subject) is ty.Variant and env.dialect.variant_bounds == "inherit":
        yield _forward(table, subject, trait, (subject.enum,))
    elif type(subject) is ty.Overlap:
        for part in subject.args:
            if type(part) is not ty.TraitMember and table.may_hold(part, trait):
                yield _forward(table, subject, trait, (part,))
                return
    elif (parts := forwarding_parts(env, subject)) is not None and is_forwarded(env, trait.name):
        yield _forward(table, subject, trait, parts)


def forwarding_parts(env: Environment, subject: Type) -> Sequence[Type] | None:
    """The types from which a sum gets its automatic impls, or None if it gets none."""
    match subject:
        case ty.ConstMember(_, of_type):
            return (of_type,)
        case ty.AnonEnum(variants):
            return variants if subject.is_inferred else None
    is_set = type(subject) is ty.Union or (subject is ty.NEVER and env.dialect.sums == "set")
    return members(subject) if is_set else None


def is_forwarded(env: Environment, trait: str) -> bool:
    """Whether the reading of `auto-impl` lets a sum have this trait from its members."""
    match env.dialect.auto_impl:
        case "object-safe":
            return not object_safety_violations(env.program, trait)
        case "dispatchable":
            return is_dispatchable(env.program, trait)
    return env.dialect.auto_impl == "all"


def _forward(table: "Inference", subject: Type, trait: Bound, parts: Sequence[Type]) -> Selection | None:
    """Each part has the trait, and they agree on its associated types."""
    env = table.env
    definition = env.program.trait(trait.name)
    is_variant = type(subject) is ty.Variant
    follows_self = [
        definition.generics.defaults.get(param) is ty.SELF and (is_variant or env.dialect.auto_impl == "all")
        for param in definition.generics.params[1:]
    ]
    if any(follows and table.is_open(arg) for follows, arg in zip(follows_self, trait.args, strict=False)):
        return None
    shared: dict[str, Type] = {name: table.fresh() for name in definition.associated_types} if parts else {}

    def bound_on(part: Type) -> Bound:
        args = [
            part
            if follows and (arg is subject or (is_variant and type(arg) is ty.Variant and arg.enum is part))
            else arg
            for follows, arg in zip(follows_self, trait.args, strict=False)
        ]
        return with_equalities(trait.with_args(tuple(args)), shared)

    premises = [(part, bound_on(part)) for part in parts]
    if not is_variant and type(subject) is not ty.Overlap:
        values = trait_values(env.program, subject, trait)
        premises += [(subject, instantiate_bound(parent, values)) for parent in definition.supertraits]
    bound = with_equalities(trait, shared)
    return Selection("enum" if is_variant else "members", subject, bound, tuple(premises), forwarded=len(parts))
