"""What the union proposal says of members that overlap."""

from collections.abc import Sequence
from itertools import combinations, groupby

from properties.claims.scrutinees import Scrutinee, draw_sum
from properties.claims.values import execute, first_error, line_at
from properties.judgments.deciding import prove_law, resolve
from properties.judgments.formulas import Stated
from properties.judgments.patterns import may_overlap, region_arm
from properties.judgments.vocabulary import spell
from properties.results.model import Counterexample
from properties.results.pictures import OverlapMap, Region
from properties.stating import Cases, Fails, Holds, Outcome, Property, Ruling
from semantics.dialects import Dialect
from semantics.model.types import Param, Type, Union
from solver.decide import decide

_CLAIMED_VARIANTS = 120


def _has_regions(dialect: Dialect) -> bool:
    return dialect.arms == "regions"


def _subsets(members: Sequence[Type]) -> list[tuple[Type, ...]]:
    return [named for count in range(1, len(members) + 1) for named in combinations(members, count)]


def _is_useful(scrutinee: Scrutinee, arms: Sequence[str], dialect: Dialect) -> bool:
    return decide(*resolve(scrutinee.judgment("useful", arms), dialect)).verdict == "proved"


def overlap_map(scrutinee: Scrutinee, arms: Sequence[str], dialect: Dialect) -> OverlapMap:
    """For each overlap of a union's members, whether it has values and which unguarded arm is first to take them."""
    unguarded = [(place, arm) for place, arm in enumerate(arms) if " if " not in arm]
    regions = []
    for named in _subsets(scrutinee.core):
        exact = region_arm(named)
        possible = _is_useful(scrutinee, [exact], dialect)
        takers = (place for place, arm in unguarded if not _is_useful(scrutinee, [arm, exact], dialect))
        regions.append(Region(tuple(map(spell, named)), next(takers, None) if possible else None, possible))
    return OverlapMap(tuple(map(spell, scrutinee.core)), tuple(arms), tuple(regions))


REGIONS_PARTITION = Property(
    "regions-partition",
    "Exact arms are disjoint and together cover the union",
    'union, "Matching Unions and Bounds"',
    _has_regions,
)


@REGIONS_PARTITION.test(Cases(draw_sum, shrink_tries=50), examples=50)
def _one_exact_arm_takes_each_value(scrutinee: Scrutinee, dialect: Dialect) -> Outcome:
    arms = [region_arm(named) for named in _subsets(scrutinee.core) if may_overlap(named)]
    whole = dialect.header + scrutinee.alone(scrutinee.function("taken", [(arm, 1) for arm in arms]))
    if error := first_error(whole, dialect):
        line = line_at(whole, whole.index("match "))
        return Fails("the exact arms leave a gap", lambda: Counterexample(whole, "check", "accepted", error, line))

    def not_taken_once(call: str) -> str:
        return " + ".join(f"arm{place}{call}" for place in range(len(arms))) + " != 1"

    singles = "".join(scrutinee.function(f"arm{place}", [(arm, 1), ("_", 0)]) for place, arm in enumerate(arms))
    for probe in scrutinee.offering_every_value(singles, not_taken_once, dialect):
        execution = execute(probe, dialect)
        if execution is None or execution.stdout or execution.outcome != "ok":
            observed = (execution.stdout or execution.message) if execution else "rejected"
            found = Counterexample(dialect.header + probe, "run", "no output: one arm takes each value", observed)
            return Fails("a value has no exact arm, or two", found._replace)
    is_telling = len(scrutinee.core) < len(arms) < len(_subsets(scrutinee.core))
    return Holds((lambda: overlap_map(scrutinee, arms, dialect)) if is_telling else None)


REGION_COUNT = Property(
    "region-count", f"Five overlapping members need {_CLAIMED_VARIANTS} variants", 'union, "Drawbacks"', _has_regions
)


@REGION_COUNT.law()
def _fewer_cases_leave_a_gap(dialect: Dialect) -> Ruling:
    """If so many variants were needed, one arm for each overlap that has a value could not cover the union."""
    members = tuple(map(Param, "TUVWX"))
    subject = spell(Union(members))
    binder = f"generic<{', '.join(map(spell, members))}>"
    useful = {named: Stated(f"{binder} useful({subject}; {region_arm(named)})") for named in _subsets(members)}
    inhabited = [named for named, stated in useful.items() if decide(*resolve(stated, dialect)).verdict == "proved"]
    rows = ",\n".join("    " + ", ".join(map(region_arm, row)) for _, row in groupby(inhabited, len))
    ruling = prove_law(Stated(f"{binder} not exhaustive({subject};\n{rows})"), dialect, "overlaps are sets, not orders")
    if ruling.counterexample is None:
        return Ruling("unknown", detail=ruling.detail or f"{len(inhabited)} exact arms leave a gap")
    regions = tuple(Region(tuple(map(spell, named)), place) for place, named in enumerate(inhabited))
    found = ruling.counterexample._replace(
        expected=f"{_CLAIMED_VARIANTS} cases are needed",
        observed=f"{len(inhabited)} cases cover every value",
        pictures=(OverlapMap(tuple(map(spell, members)), tuple(map(region_arm, inhabited)), regions),),
    )
    return ruling._replace(counterexample=found)
