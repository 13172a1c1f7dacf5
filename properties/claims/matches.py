"""Properties of matches. The checker's verdict is held to what the interpreter does with every value."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from properties.choices import Choices
from properties.claims.overlaps import overlap_map
from properties.claims.scrutinees import TRAITS, Scrutinee, draw_scrutinee
from properties.claims.values import execute, first_error, line_at
from properties.judgments.deciding import prove_case, resolve
from properties.judgments.formulas import with_vocabulary
from properties.judgments.patterns import Patterns
from properties.judgments.types import Types
from properties.judgments.vocabulary import construct, declarations_for, spell, variants_of
from properties.results.model import Counterexample, Side
from properties.stating import HOLDS, Cases, Fails, Holds, Missed, Outcome, Property
from semantics.dialects import Dialect
from semantics.model import types as ty
from semantics.pipeline import check_text
from solver.decide import decide

EXHAUSTIVENESS = Property(
    "exhaustiveness",
    "A match is accepted just when every value has an unguarded arm, counting values that further impls, "
    "instantiations or upstream errors could add",
    "Rust's rule for `match`, which each proposal extends",
)


class Match(NamedTuple):
    """Arms, with their guards, for a type."""

    scrutinee: Scrutinee
    arms: tuple[str, ...]


def _draw_match(choices: Choices, dialect: Dialect) -> Match:
    scrutinee = draw_scrutinee(choices, dialect)
    patterns = Patterns(choices, dialect, TRAITS)
    arms = patterns.arms(scrutinee.type)
    if choices.chance(0.12):  # An arm meant for another type is either refused or must do no harm.
        arms.insert(choices.below(len(arms) + 1), patterns.stray(draw_scrutinee(choices, dialect).type))
    return Match(scrutinee, tuple(f"{arm} if false" if choices.chance(0.04) else arm for arm in arms))


def _measure_match(case: Match) -> tuple[int, Iterable[str]]:
    kinds = {ty.Param: "generic", ty.TraitMember: "trait member", ty.Variant: "variant", ty.Tuple: "tuple"}
    features = [kinds[type(part)] for part in ty.subterms(case.scrutinee.type) if type(part) in kinds]
    return len(case.arms), features + ["guard" for arm in case.arms if " if " in arm]


@EXHAUSTIVENESS.test(Cases(_draw_match, _measure_match, shrink_tries=100), examples=100)
def _every_value_has_an_arm(case: Match, dialect: Dialect) -> Outcome:
    scrutinee, arms = case.scrutinee, [(arm, 1) for arm in case.arms]
    written = scrutinee.alone(scrutinee.function("taken", arms))
    with_default = scrutinee.function("taken", [*arms, ("_rest", 0)])
    outcome = _compare(written, scrutinee.offering_every_value(with_default, "taken{} == 0".format, dialect), dialect)
    if outcome is HOLDS and dialect.arms == "regions" and type(scrutinee.type) is ty.Union:
        is_telling = any(" + " in arm for arm in case.arms) and first_error(written, dialect)
        return Holds(lambda: overlap_map(scrutinee, case.arms, dialect)) if is_telling else HOLDS
    return outcome


@EXHAUSTIVENESS.test(Cases(_draw_match, _measure_match, shrink_tries=100), examples=100)
def _z3_finds_the_same_gaps(case: Match, dialect: Dialect) -> Outcome:
    """The checker and the interpreter share the expansion of arms, so they could be wrong together."""
    scrutinee, unguarded = case.scrutinee, [arm for arm in case.arms if " if " not in arm]
    written = dialect.header + scrutinee.alone(scrutinee.function("taken", [(arm, 1) for arm in case.arms]))
    errors = [each for each in check_text(written, dialect).diagnostics if each.severity == "error"]
    if not unguarded or any(error.code != "E0004" for error in errors):
        return Missed("an arm is illegal" if unguarded else "every arm has a guard")
    stated = scrutinee.judgment("exhaustive", unguarded)
    verdict = decide(*resolve(stated, dialect)).verdict
    if verdict not in ("proved", "refuted"):
        return Missed("Z3 gave up")
    if (verdict == "refuted") == bool(errors):
        return HOLDS
    observed = f"rejected: {errors[0].message}" if errors else "accepted"
    sides = (Side("The match", written, observed), Side("The judgment", dialect.header + stated.text, verdict))
    line = line_at(written, written.index("match "))
    found = Counterexample(written, "check", f"the checker's verdict fits Z3's: {verdict}", observed, line, sides)
    return Fails("the checker and Z3 differ", found._replace)


class UpstreamMatch(NamedTuple):
    """A match on an inferred enum of some errors, from inside the crate that returns it or from another."""

    errors: tuple[str, ...]
    arms: tuple[str, ...]
    same_crate: bool

    def program(self, errors: tuple[str, ...], arms: tuple[str, ...], main: str) -> str:
        structs = "".join(f"    pub struct {e};\n    impl Fault for {e} {{}}\n" for e in (*self.errors, "Later"))
        exits = "".join(f"        if n == {n} {{ Err({error})?; }}\n" for n, error in enumerate(errors))
        attempt = f"    pub fn attempt(n: u8) -> Result<(), enum impl Fault> {{\n{exits}        Ok(())\n    }}\n"
        listed = "".join(f"        {arm},\n" for arm in ("Ok(()) => 1", *arms))
        return (
            f"{'mod' if self.same_crate else 'crate'} store {{\n    pub trait Fault {{}}\n{structs}{attempt}}}\n"
            f"use store::*;\nfn taken(n: u8) -> u8 {{\n    match attempt(n) {{\n{listed}    }}\n}}\n"
            f"fn main() {{{main}}}\n"
        )


def _draw_upstream_match(choices: Choices, _: Dialect) -> UpstreamMatch:
    errors = ("Full", "Torn", "Late")[: choices.between(1, 3)]
    named = [*choices.subset(errors, 0.75), *choices.subset(["impl Fault"], 0.3)]
    return UpstreamMatch(errors, tuple(f"Err(_: {each}) => 1" for each in named), choices.chance(0.5))


@EXHAUSTIVENESS.test(Cases(_draw_upstream_match), examples=15, where=lambda dialect: dialect.sums == "indexed")
def _every_error_has_an_arm(case: UpstreamMatch, dialect: Dialect) -> Outcome:
    errors = case.errors if case.same_crate else (*case.errors, "Later")
    main = "".join(f' if taken({n}) == 0 {{ println!("{error}"); }}' for n, error in enumerate(errors))
    probe = case.program(errors, (*case.arms, "_ => 0"), main)
    return _compare(case.program(case.errors, case.arms, ""), iter([probe]), dialect)


def _compare(written: str, probes: Iterator[str], dialect: Dialect) -> Outcome:
    """Each probe has the same match with a default arm added, and prints the values that reach it."""
    error = first_error(written, dialect)
    for probe in probes:
        execution = execute(probe, dialect)
        if execution is None:
            return Missed("an arm is illegal")
        if execution.outcome != "ok":
            return _disagreement("a match goes wrong", written, error, probe, execution.message, dialect)
        if execution.stdout:
            left = f"no arm takes {execution.stdout.splitlines()[0]}"
            return HOLDS if error else _disagreement("a gap is accepted", written, error, probe, left, dialect)
    if error:
        return _disagreement("a full match is rejected", written, error, probe, "every value has an arm", dialect)
    return HOLDS


def _disagreement(cause: str, written: str, error: str | None, probe: str, observed: str, dialect: Dialect) -> Fails:
    source, verdict = dialect.header + written, error or "accepted"
    sides = (Side("The match", source, verdict), Side("Given every value", dialect.header + probe, observed))
    line = line_at(source, source.index("match "))
    expected = f"the checker's verdict fits what happens: {observed}"
    return Fails(cause, lambda: Counterexample(source, "check", expected, verdict, line, sides))


IRREFUTABLE = Property(
    "irrefutable",
    "A variant's own pattern covers its type",
    'variant-infer, "Guide-level explanation"',
    lambda dialect: dialect.variant_types and not dialect.downcasts,
)


def _draw_variant(choices: Choices, dialect: Dialect) -> ty.Variant:
    return Types(choices, dialect, [ty.Param("T")]).variant(2)


@IRREFUTABLE.test(Cases(_draw_variant), examples=100)
def _own_pattern_covers(variant: ty.Variant, dialect: Dialect) -> Outcome:
    pattern = construct(variant.enum, variant.name, ["_"] * len(variants_of(variant.enum)[variant.name]))
    function = f"fn take<T>(x: {spell(variant)}) {{ let {pattern} = x; }}\n"
    source = f"{dialect.header}{declarations_for(function)}{function}fn main() {{}}\n"
    if first_error(source.replace(f"let {pattern}", "let _"), dialect):
        return Missed("the type is not well formed")
    if error := first_error(source, dialect):
        line = line_at(source, source.index("fn take"))
        return Fails("`let` refuses the pattern", lambda: Counterexample(source, "check", "accepted", error, line))
    covered = with_vocabulary(f"for<T> exhaustive({spell(variant)}; {pattern})")
    return prove_case(covered, dialect, "the pattern leaves a gap")
