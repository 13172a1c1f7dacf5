"""Which arm takes a value in generic code."""

from properties.claims.indexes import round_trip_law
from properties.programs.cases import measure
from properties.programs.claims.behaviour import Behaviour, check, describe, run
from properties.programs.generator.trips import Trip, draw_trip
from properties.programs.model.printing import label_text
from properties.programs.transforms import write_in_arguments
from properties.stating import HOLDS, Cases, Fails, Missed, Outcome, Property, has_sums
from semantics.dialects import Dialect

_TRIPS = Cases(draw_trip, lambda trip: measure(trip.program), shrink_tries=150)


def _takes_arm(ran: Behaviour, position: int, why: str) -> Outcome:
    if ran.outcome in ("rejected", "panic"):
        return Missed(ran.outcome)
    wanted = f"{label_text(position)}\n"
    if ran.stdout == wanted:
        return HOLDS
    return Fails("another arm takes the value", lambda: ran.counterexample(f"{describe('ok', wanted)}, {why}"))


ROUND_TRIP = Property(
    "round-trip",
    "A value leaves by the arm of the type it came in as, in every instantiation",
    'anon-enum, "Type Matching"',
    has_sums,
)
ROUND_TRIP.law(where=lambda dialect: dialect.sums == "indexed")(round_trip_law)


@ROUND_TRIP.test(_TRIPS, examples=100)
def _leaves_as_it_came(trip: Trip, dialect: Dialect) -> Outcome:
    own = trip.own_arm()
    if own is None:
        return Missed("no arm names the type")
    return _takes_arm(run(trip.text, dialect), own, "from the arm of the type that the value came in as")


FIRST_ARM_WINS = Property(
    "first-arm-wins",
    "An exhaustive generic match stays exhaustive after any substitution, and its first fitting arm runs",
    'type-set, "Generic code"',
    lambda dialect: dialect.arms == "first-fit",
)


@FIRST_ARM_WINS.test(_TRIPS, examples=150)
def _first_fitting_arm_runs(trip: Trip, dialect: Dialect) -> Outcome:
    ran = run(trip.text, dialect)
    written_in = check(write_in_arguments(trip.program).text, dialect)
    if not ran.errors and any(error.code == "E0004" for error in written_in.errors):
        return Fails("the match is no longer exhaustive", lambda: written_in.counterexample("it is accepted"))
    return _takes_arm(ran, trip.first_fitting_arm(), "from the first arm that fits after substitution")
