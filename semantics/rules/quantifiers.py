"""The rules that only the solver can apply, as they speak of every substitution."""

from semantics.registry import rule

EVERY_TYPE = rule(
    "for-all",
    "A judgment holds for all types when Z3 finds that the constraints on a counterexample cannot be met.",
    premises=("no substitution meets the bounds and fails J",),
    conclusion="for<T> J",
    can_refuse=False,
)
SOME_TYPE = rule(
    "exists",
    "A judgment holds for some type when a witness replays. It fails when Z3 finds that there can be none.",
    premises=("some substitution meets the bounds and J",),
    conclusion="exists<T> J",
)
