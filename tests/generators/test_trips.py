"""What a generated round trip expects of its match."""

from properties.choices import SeededChoices
from properties.programs.claims.behaviour import run
from properties.programs.generator.trips import draw_trip
from properties.programs.model.printing import label_text
from semantics.dialects import DIALECTS


def test_a_value_that_passes_through_two_enums_is_expected_at_the_arm_it_takes():
    dialect = DIALECTS["anon-enum"]
    trips = [draw_trip(SeededChoices(seed), dialect) for seed in range(1500)]
    runs = [(trip, run(trip.text, dialect)) for trip in trips if "let other" in trip.text]
    # Where no value of the type can be built, `main` panics before the match.
    finished = [(trip, ran) for trip, ran in runs if ran.outcome == "ok" and trip.own_arm() is not None]
    assert len(finished) > 50
    for trip, ran in finished:
        assert ran.stdout == label_text(trip.own_arm()) + "\n", trip.text
