"""An accepted program does not go wrong."""

from properties.choices import Choices
from properties.claims.values import stuck_because
from properties.programs.cases import NEAR_MISSES, PROGRAMS, cases_of, programs
from properties.programs.claims.behaviour import run
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import draw_program
from properties.programs.model.program import Program
from properties.programs.near_misses.drawing import draw_near_miss_about
from properties.stating import HOLDS, Fails, Missed, Outcome, Property, has_sums
from semantics.dialects import Dialect

SOUNDNESS = Property(
    "soundness",
    "An accepted program without `unsafe` is never stuck or undefined",
    "Rust's own promise",
)

# Breaches of the rules of ownership, which the checker does not apply. A near miss may be one.
_OWNERSHIP = ("moved-value", "uninitialised-variable")

_LIFETIMES = Profile(always=("generics", "borrowed locals"), rarity=0.1, size=3, functions=1)
_INFERRED_LIFETIMES = _LIFETIMES._replace(always=(*_LIFETIMES.always, "inferred members"))
_BOUNDS = Profile(always=("generics", "receiverless methods", "binary methods"), rarity=0.15, size=2, functions=1)
_IMPLS_ON_SUMS = Profile(always=("generics", "impls on sums"), rarity=0.1, size=2, functions=1)
_TRAIT_MEMBERS = _IMPLS_ON_SUMS._replace(always=("generics", "impls on sums", "trait members"))
_FORWARDING = _IMPLS_ON_SUMS._replace(always=("impl trait", "methods that return Self"))
_ERROR_CHAINS = Profile(always=("error chains",), rarity=0.1, size=1, functions=0)
_MUTATION = Profile(always=("mutation",), never=("untagged enums",), rarity=0.5, size=2, functions=0)


def _draw_borrows(choices: Choices, dialect: Dialect) -> Program:
    """Most are written as if members could borrow, so that a reading which forbids that has to reject them."""
    profile = _INFERRED_LIFETIMES if choices.chance(0.7) else _LIFETIMES
    return draw_program(choices, dialect._replace(lifetimes="erased") if choices.chance(0.75) else dialect, profile)


def _draw_wrong_borrows(choices: Choices, dialect: Dialect) -> Program:
    return draw_near_miss_about("borrowed locals", choices, dialect, Profile(rarity=0.1, size=2, functions=1))


@SOUNDNESS.test(programs(_ERROR_CHAINS), examples=60, where=lambda dialect: dialect.sums == "indexed")
@SOUNDNESS.test(programs(_FORWARDING), examples=30, where=lambda dialect: dialect.sums == "indexed")
@SOUNDNESS.test(cases_of(_draw_wrong_borrows), examples=30)
@SOUNDNESS.test(programs(_TRAIT_MEMBERS), examples=160, where=lambda dialect: dialect.trait_members)
@SOUNDNESS.test(programs(_IMPLS_ON_SUMS), examples=160, where=lambda dialect: dialect.impls_on_sums)
@SOUNDNESS.test(NEAR_MISSES, examples=50)
@SOUNDNESS.test(programs(_MUTATION), examples=100)
@SOUNDNESS.test(programs(_BOUNDS), examples=60)
@SOUNDNESS.test(cases_of(_draw_borrows), examples=180, where=has_sums)
@SOUNDNESS.test(PROGRAMS, examples=60)
def _never_goes_wrong(program: Program, dialect: Dialect) -> Outcome:
    ran = run(text := program.text, dialect)
    if ran.execution is None or "unsafe" in text:
        return Missed("rejected" if ran.errors else "has `unsafe`")
    if ran.outcome not in ("stuck", "undefined"):
        return HOLDS
    cause = ran.execution.cause
    if cause in _OWNERSHIP and "near misses" in program.features:
        return Missed("uses a moved value")
    return Fails(stuck_because(cause), lambda: ran.counterexample("it runs to its end, or panics"))
