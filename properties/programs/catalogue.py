"""The properties of programs, in the order of the matrix."""

from properties.programs.cases import PROGRAMS
from properties.programs.claims import arms, desugaring, errors, impls, invariance, soundness, variants

__all__ = ["PROGRAMS", "PROPERTIES"]

PROPERTIES = (
    soundness.SOUNDNESS,
    invariance.MEMBER_ORDER,
    invariance.MEMBER_ORDER_BY_TYPE,
    invariance.ARM_ORDER,
    arms.ROUND_TRIP,
    invariance.SUBSTITUTION,
    impls.IMPL_COHERENCE,
    impls.IMPL_MONOTONE,
    invariance.INFERENCE_COHERENCE,
    invariance.COMPATIBILITY,
    desugaring.DESUGARING,
    errors.ERROR_EVOLUTION,
    arms.FIRST_ARM_WINS,
    invariance.ENUM_AS_SET,
    variants.DOWNCAST_EXACT,
    variants.SAME_REPRESENTATION,
)
