"""How the values of Rust's own types, variant types and indexed enums split into cases."""

from collections.abc import Iterator, Sequence
from functools import partial

from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.types import Type
from semantics.registry import rule
from semantics.rules.coverage.cases import WILDCARD, WITNESSES, Build, Case, Place, Scope, Tests
from semantics.rules.coverage.scalars import is_scalar, scalar_cases

ONLY_VARIANT = rule(
    "variant-values",
    "A variant type has the values of that variant alone, so its own pattern covers it and no other matches.",
    conclusion="exhaustive(E::V; E::V(..))",
    sections={"variant-infer": "Guide-level explanation", "variant-cast": "Motivation"},
    can_refuse=False,
)
BY_INDEX = rule(
    "index-values",
    "A value of an anonymous enum lies at exactly one index.",
    conclusion="exhaustive(enum(T0, .., Tn); enum.0(_), .., enum.n(_))",
    sections={"anon-enum": "Index level syntax"},
    can_refuse=False,
)


def split(scope: Scope, place: Place, tests: Tests) -> list[Case]:
    """Cases that cover the place without overlap. Each test takes all of a case or none, its fields aside."""
    subject = place.type
    match subject:
        case ty.Adt() | ty.Variant():
            cases = _variant_cases(scope, place, tests)
        case ty.Tuple(elements):
            taken = [(row, test.fields) for row, test in tests if type(test) is p.TuplePattern]
            cases = [_case(place, elements, lambda fields: p.TuplePattern(tuple(fields)), taken)]
        case ty.Ref(_, target):
            taken = [(row, (inner,)) for row, test in tests if (inner := _behind_reference(test))]
            cases = [_case(Place(subject, False), (target,), lambda fields: p.DerefPattern(fields[0]), taken)]
        case ty.AnonEnum():
            scope.rules_used.setdefault(BY_INDEX, subject)
            cases = _index_cases(place, subject.args, tests)
        case ty.Opaque() if (variants := scope.variants(subject)) is not None:
            cases = _index_cases(place, variants, tests)
            for case, variant in zip(cases, variants, strict=True):
                case.build = partial(build_typed, variant)
            if not scope.sees_all_variants(subject):
                cases.append(Case((), lambda _: WILDCARD))
            return cases
        case ty.Slice() | ty.Array():
            cases = list(_length_cases(place, [(row, test) for row, test in tests if type(test) is p.SlicePattern]))
        case _ if is_scalar(subject):
            cases = scalar_cases(subject, tests)
        case _:
            cases = []
    return cases or [Case((), lambda _: WILDCARD)]


def _case(
    place: Place, fields: Sequence[Type], build: Build, taken: Sequence[tuple[int, Sequence[p.Pattern]]] = ()
) -> Case:
    fitting = [(row, inner) for row, inner in taken if len(inner) == len(fields)]
    return Case([Place(each, place.by_value) for each in fields], build, list(fitting))


def _behind_reference(test: p.Pattern) -> p.Pattern | None:
    match test:
        case p.DerefPattern(inner):
            return inner
        case p.LiteralPattern(bytes() as content):
            return p.SlicePattern(tuple([p.LiteralPattern(byte) for byte in content]))
        case p.LiteralPattern(str()):
            return test
    return None


def _variant_cases(scope: Scope, place: Place, tests: Tests) -> list[Case]:
    subject = place.type
    whole, only = (subject.enum, subject.name) if type(subject) is ty.Variant else (subject, None)
    if only:
        scope.rules_used.setdefault(ONLY_VARIANT, subject)
    adt = scope.env.program.adt(whole.label)
    possible = [adt.variant_positions[only]] if only else range(len(adt.variants))

    def case_of(index: int) -> Case:
        declared = adt.variants[index].fields
        types = scope.field_types(whole, declared) if declared else ()
        fields = [Place(t, place.by_value and scope.sees(f)) for t, f in zip(types, declared, strict=True)]
        return Case(fields, partial(_build_variant, adt.name, index))

    cases: dict[int, Case] = {}
    for row, test in tests:
        if type(test) is p.AdtPattern and test.adt == adt.name and test.variant in possible:
            if test.variant not in cases:
                cases[test.variant] = case_of(test.variant)
            cases[test.variant].taken.append((row, test.fields))
    # The variants that no test names all behave alike, so a few that have values stand for the rest.
    untested = 0
    for index in possible:
        if untested == WITNESSES:
            break
        if index not in cases:
            cases[index] = case_of(index)
            untested += not any(map(scope.has_no_values, cases[index].fields))
    return [cases[index] for index in sorted(cases)]


def _build_variant(adt: str, index: int, fields: Sequence[p.Pattern]) -> p.Pattern:
    return p.AdtPattern(adt, index, tuple(fields))


def _index_cases(place: Place, variants: Sequence[Type], tests: Tests) -> list[Case]:
    cases = [_case(place, (each,), partial(_build_index, index)) for index, each in enumerate(variants)]
    for row, test in tests:
        if type(test) is p.IndexPattern and test.index < len(cases):
            cases[test.index].taken.append((row, (test.inner,)))
    return cases


def build_typed(of_type: Type, fields: Sequence[p.Pattern]) -> p.Pattern:
    return p.TypePattern(fields[0], of_type)


def _build_index(index: int, fields: Sequence[p.Pattern]) -> p.Pattern:
    return p.IndexPattern(index, fields[0])


def _length_cases(place: Place, tests: Sequence[tuple[int, p.SlicePattern]]) -> Iterator[Case]:
    """One case for each length that some pattern tells apart, and one for all the longer."""
    subject, element = place.type, place.type.args[0]
    before = max((len(test.before) for _, test in tests if test.rest), default=0)
    after = max((len(test.after) for _, test in tests if test.rest), default=0)
    longest = max((len(test.before) for _, test in tests if not test.rest), default=-1)
    before = max(before, longest + 1 - after)
    lengths = [(length, False) for length in range(before + after)] + [(before + after, True)]
    if type(subject) is ty.Array and type(subject.length) is ty.Const:
        lengths = [(min(subject.length.value, before + after), subject.length.value > before + after)]
    for length, or_more in lengths:
        taken = [
            (row, (*test.before, *[WILDCARD] * (length - written), *test.after))
            for row, test in tests
            if (written := len(test.before) + len(test.after)) <= length
            and (test.rest or (written == length and not or_more))
        ]
        yield _case(place, [element] * length, partial(_build_slice, before if or_more else None), taken)


def _build_slice(gap: int | None, fields: Sequence[p.Pattern]) -> p.Pattern:
    if gap is None:
        return p.SlicePattern(tuple(fields))
    return p.SlicePattern(tuple(fields[:gap]), WILDCARD, tuple(fields[gap:]))
