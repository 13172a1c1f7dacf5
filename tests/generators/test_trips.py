"""What a generated round trip expects of its match."""

from properties.choices import SeededChoices
from properties.programs.claims.behaviour import run
from properties.programs.generator.trips import draw_trip
from properties.programs.model.printing import label_text
from properties.programs.model.types import Sum
from semantics.dialects import DIALECTS


def test_an_enum_that_is_a_variant_of_the_next_is_expected_at_its_own_arm():
    dialect = DIALECTS["anon-enum"]
    trips = [draw_trip(SeededChoices(seed), dialect) for seed in range(1500)]
    whole = [trip for trip in trips if isinstance(trip.written, Sum) and trip.own_arm() is not None]
    runs = [(trip, run(trip.text, dialect)) for trip in whole[:20]]
    # Where no value of the type can be built, `main` panics before the match.
    finished = [(trip, ran) for trip, ran in runs if ran.outcome != "panic"]
    assert finished
    for trip, ran in finished:
        assert ran.stdout == label_text(trip.own_arm()) + "\n", trip.text
