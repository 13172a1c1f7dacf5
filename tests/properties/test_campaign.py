import tracemalloc

import pytest

from properties.campaign import Settings, run_campaign
from semantics.diagnostics import InputError
from semantics.dialects import DIALECTS

pytestmark = pytest.mark.usefixtures("with_toys")
UNION = DIALECTS["union"]


def decide(name, **settings):
    (result,) = run_campaign(Settings((UNION,), (name,), **{"seed": 1, **settings})).results
    return result


def test_examples_count_only_cases_that_met_the_premises():
    result = decide("toy-true", examples=130)
    drawn = result.distribution
    assert (result.verdict, result.examples, result.complete) == ("tested", 130, True)
    assert drawn.generated == 130 + drawn.missed["empty"] == sum(drawn.sizes.values())
    assert 0 < drawn.features["odd"] <= 130


def test_a_property_that_met_no_premises_is_unknown():
    result = decide("toy-vacuous")
    assert (result.verdict, result.examples) == ("unknown", 0)
    assert "met the premises" in result.reason


def test_a_crash_is_never_success():
    result = decide("toy-crashing")
    assert result.verdict == "unknown"
    assert result.examples > 0
    assert [fault.split()[0] for fault in result.faults] == ["IndexError"]


def test_a_failing_case_outweighs_a_proof():
    assert decide("toy-misproved").verdict == "refuted"


def test_each_cause_is_shrunk_apart_and_knows_its_readings():
    found = {each.cause: each for each in decide("toy-two-causes").counterexamples}
    assert found["large"].source == "//@ dialect: union\n// [97]\n"
    assert found["long"].source == "//@ dialect: union\n// [0, 0, 0, 0, 0, 0, 0]\n"
    assert found["large"].needs == {"lifetimes": "erased"}
    assert found["long"].repaired_by == ({"auto-impl": "dispatchable"}, {"auto-impl": "none"})
    assert found["large"].command == f"sumlab check {found['large'].file}"


def test_a_repair_ends_every_cause():
    assert [repair.readings for repair in decide("toy-two-causes").repairs] == [
        {"auto-impl": "dispatchable", "lifetimes": "static-only"},
        {"auto-impl": "none", "lifetimes": "static-only"},
    ]


def test_a_repair_is_searched_in_full_however_few_examples_are_asked_for():
    repairs = decide("toy-two-causes", examples=40).repairs
    assert {repair.examples for repair in repairs} == {120}
    assert decide("toy-two-causes", seconds=1e-9).repairs == ()


def test_a_reading_that_spares_one_case_is_no_repair():
    result = decide("toy-hidden")
    assert result.repairs == ()
    assert result.counterexamples[0].repaired_by == ()


def test_seeds_differ_and_a_random_one_is_recorded():
    first = run_campaign(Settings((UNION,), ("toy-true",)))
    drawn = first.results[0].distribution
    assert decide("toy-true", seed=first.seed).distribution == drawn
    assert decide("toy-true", seed=first.seed + 1).distribution != drawn


def test_a_time_limit_ends_a_search_that_has_no_other_end():
    result = decide("toy-true", seconds=0.05)
    assert (result.verdict, result.complete) == ("tested", True)


def test_progress_gives_each_result_once():
    seen = []
    results = run_campaign(Settings(properties=("toy-true",), seed=1), seen.append).results
    finals = [each for each in seen if each.result]
    assert [each.result for each in finals] == list(results)
    assert [(each.done, each.total) for each in finals] == [(done, 6) for done in range(1, 7)]


def test_memory_does_not_grow_with_the_examples():
    def peak(examples):
        tracemalloc.start()
        decide("toy-true", examples=examples)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(5_000) < peak(500) + 100_000


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"properties": ("comutative",)}, "unknown property"),
        ({"properties": ("index-unique",), "dialects": (UNION,)}, "does not apply to union"),
        ({"examples": 0}, "above zero"),
        ({"seconds": float("nan")}, "above zero"),
        ({"jobs": -1}, "above zero"),
        ({"resume": True}, "nothing to resume"),
    ],
)
def test_wrong_settings_are_named(settings, message):
    with pytest.raises(InputError, match=message):
        run_campaign(Settings(**settings))
