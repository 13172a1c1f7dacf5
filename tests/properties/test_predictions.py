"""The whole catalogue against the expected verdicts, which are model-labelled. The product never sees them."""

import os

import pytest

import sumlab
from properties.campaign import Settings, run_campaign
from properties.campaign.sampling import Sample
from properties.catalogue import catalogue
from properties.claims.values import stuck_because
from properties.results.codec import from_json, to_json
from properties.results.model import PropertyResult
from semantics.dialects import DIALECTS
from tests.cases import ROOT

SEED = int(os.environ.get("SUMLAB_SEED", "1"))
FEW_EXAMPLES = None if "SUMLAB_SEED" in os.environ else 20
"""Enough for a property that is expected to hold, and for most that are not. With SUMLAB_SEED, each has its default."""

# P: proved. H: holds, however that is shown. R: refuted. ?: no expectation. A dot: does not apply.
MATRIX = """
                      rust union anon-enum type-set variant-cast variant-infer
commutative           .    P     R         P        .            .
associative           .    P     R         P        .            .
idempotent            .    P     R         P        .            .
cancellative          .    R     P         R        .            .
normal-form           .    H     H         H        .            .
coercion-transitive   .    P     R         P        P            P
encoding-agreement    .    H     H         H        H            H
coercion-coherence    .    H     R         H        H            H
soundness             H    R     H         R        H            R
member-order          .    H     R         H        .            .
member-order-by-type  .    H     H         H        .            .
arm-order             .    H     H         R        .            .
round-trip            .    R     P         R        .            .
substitution          .    ?     R         ?        ?            ?
exhaustiveness        H    H     H         H        H            H
impl-coherence        H    R     H         H        H            H
impl-monotone         .    R     R         ?        ?            ?
principal-inference   .    R     H         R        .            .
inference-coherence   .    ?     H         ?        R            ?
compatibility         .    H     H         H        H            ?
desugaring            H    H     H         H        H            H
regions-partition     .    H     .         .        .            .
region-count          .    R     .         .        .            .
auto-impl-total       .    R     .         .        .            .
index-unique          .    .     P         .        .            .
index-stable          .    .     P         .        .            .
merge-shortens        .    .     H         .        .            .
error-evolution       .    .     H         .        .            .
never-is-unit         .    .     .         P        .            .
first-arm-wins        .    .     .         H        .            .
tag-widening          .    .     .         H        .            .
enum-as-set           .    .     .         H        .            .
downcast-exact        .    .     .         .        H            .
untagged-size         .    .     .         .        H            .
same-representation   .    .     .         .        H            H
irrefutable           .    .     .         .        .            H
no-subtyping          .    .     .         .        .            P
"""
BOTH_REPAIRS = {"auto-impl": "dispatchable", "lifetimes": "static-only"}
REPAIRED = [
    ("soundness", "type-set", BOTH_REPAIRS, "H"),
    ("soundness", "variant-infer", {"variant-bounds": "none"}, "H"),
    ("compatibility", "variant-infer", {"variant-inference": "annotated-only"}, "H"),
]
REFUTED_UNDER = [
    # An impl on a whole union is lost when the union is flattened into another, and no reading forbids such impls.
    ("soundness", "union", BOTH_REPAIRS),
    ("soundness", "union", {"auto-impl": "none", "lifetimes": "static-only"}),
    ("soundness", "union", {"auto-impl": "dispatchable"}),
    ("soundness", "union", {"lifetimes": "static-only"}),
    ("soundness", "type-set", {"auto-impl": "dispatchable"}),
    ("soundness", "type-set", {"lifetimes": "static-only"}),
    ("soundness", "variant-cast", {"mut-receiver": "in-place"}),
    ("compatibility", "variant-infer", {"variant-inference": "at-binding"}),
]
FOUND_REPAIRS = {
    ("soundness", "type-set"): BOTH_REPAIRS,
    ("soundness", "variant-infer"): {"variant-bounds": "none"},
}
UNION_SOUNDNESS = ("soundness", "union", {}, "R")
"""The slowest cell has a test of its own, so that it is decided once."""
HOLDING = {"proved", "bounded", "tested"}
VERDICTS = {"P": {"proved"}, "H": HOLDING, "R": {"refuted"}, "?": {*HOLDING, "refuted"}}

_COLUMNS, *_ROWS = (line.split() for line in MATRIX.strip().splitlines())
CELLS = [
    (name, dialect, {}, mark)
    for name, *marks in _ROWS
    for dialect, mark in zip(_COLUMNS, marks, strict=True)
    if mark != "."
]


def test_the_catalogue_has_just_these_cells():
    applying = {(name, d.name) for name, each in catalogue().items() for d in DIALECTS.values() if each.applies(d)}
    assert applying == {(name, dialect) for name, dialect, _, _ in CELLS}


def test_the_docs_name_every_property():
    page = (ROOT / "docs/properties.md").read_text(encoding="utf-8")
    assert [name for name in catalogue() if f"`{name}`" not in page] == []


@pytest.mark.parametrize(
    ("name", "dialect", "readings", "mark"),
    [
        pytest.param(*cell, id="-".join([*cell[:2], *cell[2].values()]))
        for cell in CELLS + REPAIRED
        if cell != UNION_SOUNDNESS
    ],
)
def test_verdict(name, dialect, readings, mark):
    repair = None if readings else FOUND_REPAIRS.get((name, dialect))
    settings = Settings((DIALECTS[dialect].with_readings(readings),), (name,), seed=SEED)
    (result,) = run_campaign(settings._replace(examples=None if repair else FEW_EXAMPLES)).results
    if mark == "R" and result.verdict == "tested":
        (result,) = run_campaign(settings).results
    assert_verdict(result, mark)
    if repair:
        assert len(result.counterexamples) >= len(repair)
        assert repair in [each.readings for each in result.repairs]


def assert_verdict(result, mark):
    shown = [f"{each.cause}: {each.observed}\n{each.source}" for each in result.counterexamples]
    assert not result.faults, result.faults[0]
    assert result.verdict in VERDICTS[mark], "\n".join([result.reason, *shown])
    assert from_json(PropertyResult, to_json(result)) == result
    for found in result.counterexamples:
        assert_reproduces(found, result.dialect)


@pytest.mark.parametrize(
    ("name", "dialect", "readings"),
    [pytest.param(*cell, id="-".join([*cell[:2], *cell[2].values()])) for cell in REFUTED_UNDER],
)
def test_refuted_under_readings(name, dialect, readings):
    chosen = DIALECTS[dialect].with_readings(readings)
    searches = [search for search in catalogue()[name].searches if search.where(chosen) and not search.needs_rustc]
    samples = (Sample(search, chosen, f"{SEED}/{place}") for place, search in enumerate(searches))
    assert any(sample.fill(sample.search.examples, until_failure=True).failures for sample in samples)


def test_union_is_unsound_for_several_causes_and_no_readings_repair_them_all():
    (result,) = run_campaign(Settings((DIALECTS["union"],), ("soundness",), seed=SEED)).results
    assert_verdict(result, "R")
    repairs = {found.cause: found.repaired_by for found in result.counterexamples}
    assert {"auto-impl": "dispatchable"} in repairs[stuck_because("no-receiver")]
    assert {"lifetimes": "static-only"} in repairs[stuck_because("dangling-reference")]
    assert {"auto-impl": "dispatchable"} not in repairs[stuck_because("no-impl")]
    assert result.repairs == ()


def assert_reproduces(found, dialect):
    assert found.source.startswith(f"//@ dialect: {dialect}\n")
    assert found.line is None or 1 <= found.line <= found.source.count("\n")
    if found.action == "prove":
        assert sumlab.prove(found.source).verdict == "refuted"
    elif found.action == "check":
        assert sumlab.check(found.source).verdict in ("accepted", "rejected")
    elif found.observed.startswith(("stuck", "undefined")):
        assert found.observed.startswith(sumlab.run(found.source).outcome)
    else:
        assert sumlab.run(found.source).verdict != "unsupported"
