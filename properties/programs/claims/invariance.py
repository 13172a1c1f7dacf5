"""Properties that change a program in a way that should not matter, and compare the two."""

from collections.abc import Callable

from properties.programs import transforms
from properties.programs.cases import cases_of, programs
from properties.programs.claims.behaviour import alike, run
from properties.programs.generator.features import NEED_IMPLS, Profile
from properties.programs.generator.programs import draw_program
from properties.programs.model.program import Program
from properties.stating import Cases, Missed, Outcome, Property, has_sums, is_proposal
from semantics.dialects import RUST, Dialect


def _unchanged_by(
    change: Callable[[Program], Program], titles: tuple[str, str]
) -> Callable[[Program, Dialect], Outcome]:
    """The check that an accepted program stays accepted after `change`, and does the same."""

    def compare(program: Program, dialect: Dialect) -> Outcome:
        text, changed = program.text, change(program).text
        if changed == text:
            return Missed("nothing to change")
        before = run(text, dialect)
        return alike(before, run(changed, dialect), titles) if before.is_complete else Missed(before.outcome)

    return compare


_SMALL = Profile(rarity=0.6, size=3, functions=1)
_GENERIC = _SMALL._replace(always=("generics",), rarity=0.3)

MEMBER_ORDER = Property(
    "member-order",
    "Reordering members, with one permutation for each width and indexes left as written, changes no verdict or output",
    'union, "Detailed design", and type-set, "Explanation"',
    has_sums,
)
MEMBER_ORDER_BY_TYPE = Property(
    "member-order-by-type",
    "In a program that writes no index, reordering members changes no verdict or output",
    'anon-enum, "Type Matching"',
    has_sums,
)
_same_in_any_order = _unchanged_by(transforms.reorder_members, ("as written", "with its members reordered"))
MEMBER_ORDER.test(programs(_SMALL._replace(always=("indexes",))), examples=80)(_same_in_any_order)
MEMBER_ORDER_BY_TYPE.test(programs(_SMALL._replace(never=("indexes",))), examples=80)(_same_in_any_order)

ARM_ORDER = Property(
    "arm-order",
    "Arms that each name different member types, with no `+ ?`, commute",
    'type-set, "Generic code"',
    has_sums,
)
ARM_ORDER.test(programs(_GENERIC._replace(never=("indexes",))), examples=100)(
    _unchanged_by(transforms.reorder_arms, ("as written", "with its arms reversed"))
)

SUBSTITUTION = Property(
    "substitution",
    "Writing a generic function's arguments into its text keeps it accepted, with the same output",
    'type-set, "Generic code", and anon-enum, "Coercion"',
    is_proposal,
)
SUBSTITUTION.test(programs(_GENERIC._replace(never=("inferred members",), rarity=0.6)), examples=80)(
    _unchanged_by(transforms.write_in_arguments, ("with the generic function", "with its arguments written in"))
)

ENUM_AS_SET = Property(
    "enum-as-set",
    "An enum behaves as the set of one struct for each variant",
    'type-set, "TLS as a generalized enum"',
    lambda dialect: dialect.conversion == "become",
)
# A set has no impls and no constructor functions of its own, so the programs use none.
_PLAIN_ENUMS = _SMALL._replace(always=("enums",), never=(*NEED_IMPLS, "closures", "pattern forms", "inferred members"))
ENUM_AS_SET.test(programs(_PLAIN_ENUMS), examples=80)(
    _unchanged_by(transforms.enums_as_sets, ("with enums", "with sets of structs"))
)

INFERENCE_COHERENCE = Property(
    "inference-coherence",
    "Two valid typings of one program behave alike",
    'variant-cast, "Constructors", and type-set, "Type inference"',
    is_proposal,
)
_INFERRED = _SMALL._replace(always=("inference", "bold inference", "traits", "impls on variants"), rarity=0.4)


@INFERENCE_COHERENCE.test(programs(_INFERRED._replace(size=1, functions=0, rarity=0.1)), examples=130)
@INFERENCE_COHERENCE.test(programs(_INFERRED), examples=50)
def _typings_agree(program: Program, dialect: Dialect) -> Outcome:
    """One typing is what inference finds, and the other is what the generator had in mind."""
    text, annotated = program.text, transforms.write_annotations(program).text
    if annotated == text:
        return Missed("nothing to change")
    inferred, written = run(text, dialect), run(annotated, dialect)
    if not (inferred.is_complete and written.is_complete):
        return Missed(written.outcome if inferred.is_complete else inferred.outcome)
    return alike(written, inferred, ("with its types written", "with its types inferred"))


COMPATIBILITY = Property(
    "compatibility",
    "Every accepted `rust` program is accepted, with the same output",
    'variant-infer, "Summary", and variant-cast, "Constructors"',
    is_proposal,
)


_REASSIGNED = Profile(always=("inference", "mutation", "enums"), rarity=0.4, size=2, functions=0)
_THROUGH_TRAITS = Profile(always=("inference", "methods that return Self", "enums"), rarity=0.15, size=1, functions=0)


def _rust_programs(profile: Profile) -> Cases[Program]:
    return cases_of(lambda choices, _: draw_program(choices, RUST, profile))


@COMPATIBILITY.test(_rust_programs(_THROUGH_TRAITS), examples=150, where=lambda dialect: dialect.variant_types)
@COMPATIBILITY.test(_rust_programs(_REASSIGNED), examples=80, where=lambda dialect: dialect.variant_types)
@COMPATIBILITY.test(_rust_programs(Profile()), examples=60)
def _keeps_its_meaning(program: Program, dialect: Dialect) -> Outcome:
    today = run(text := program.text, RUST)
    if not today.is_complete:
        return Missed(today.outcome)
    return alike(today, run(text, dialect), ("in today's Rust", f"under {dialect.name}"))
